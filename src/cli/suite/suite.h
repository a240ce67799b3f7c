/* polarform suite: cases for any spline library, and the grading of its results. docs/suite.md
   specifies the files. */
#ifndef PF_SUITE_H
#define PF_SUITE_H

#include "data/files/json.h"
#include "data/tables/grade.h"

enum {
    SUITE_VERSION = 1,
    LONGEST_NAME = 64
};

typedef enum {
    SUITE_VALUE,
    SUITE_DERIVATIVE,
    SUITE_BASIS,
    SUITE_INSERT,
    SUITE_SPLIT,
    SUITE_ELEVATE,
    SUITE_INTERSECT,
    SUITE_OPERATIONS
} suite_operation;

/* What the files call an operation and its parts. */
typedef struct {
    const char *name;
    const char *count; /* the member that holds its integer, or NULL */
    const char *at;    /* the member that holds its parameters, or NULL */
    const char *answer;
    slong curves; /* in the answer, which is rows of numbers if there are none */
} suite_terms;

extern const suite_terms suite_operations[SUITE_OPERATIONS];

/* Every number in it is a double. */
typedef struct {
    char name[LONGEST_NAME];
    char kind[LONGEST_NAME];
    suite_operation operation;
    pf_spline_t curve;
    pf_spline_t other;
    pf_vec_t at;
    slong count; /* a derivative's order, the times to insert, or the rise in degree */
} suite_case;

void suite_case_clear(suite_case *c);
#define LOCAL_CASE(name)                                                                           \
    suite_case name SCOPED(suite_case_clear) = {.curve = {{.axes = 1}}, .other = {{.axes = 1}}}

/* A curve as a file has it, which need not be a spline. */
typedef struct {
    slong degree;
    pf_vec_t knots;
    pf_mat_t points;
    pf_vec_t weights; /* empty if it has none */
} suite_curve;

void suite_curve_clear(suite_curve *curve);
#define LOCAL_CURVE(name) suite_curve name SCOPED(suite_curve_clear) = {.degree = 0}

/* Ours or another program's. */
typedef struct {
    pf_mat_t rows;
    suite_curve curves[2];
} suite_answer;

void suite_answer_clear(suite_answer *answer);
#define LOCAL_ANSWERS(name) suite_answer name SCOPED(suite_answer_clear) = {.rows = {{NULL, 0, 0}}}

/* Making cases (cases.c). */

typedef pf_status suite_visitor(const suite_case *c, void *context);
MUST_CHECK pf_status suite_each_case(slong seed, suite_visitor *visit, void *context);

/* Exact answers (answers.c). */

MUST_CHECK pf_status suite_curve_set(suite_curve *res, const pf_spline_t f);
MUST_CHECK pf_status suite_curve_get(pf_spline_t res, const suite_curve *curve);

/* `left_side` takes limits from the left at knots. */
MUST_CHECK pf_status suite_solve(suite_answer *res, const suite_case *c, bool left_side);

/* For each of those rows' numbers, the size against which its error is fairly measured. */
MUST_CHECK pf_status suite_find_scales(pf_mat_t res, const suite_case *c, const pf_mat_t rows,
                                       bool left_side);

/* The largest size of each coordinate among `count` points. */
MUST_CHECK pf_status suite_find_sizes(pf_vec_t res, const pf_mat_t points, slong first,
                                      slong count);

/* Files (write.c, read.c). */

MUST_CHECK pf_status suite_write(slong *count, const char *folder, slong seed);

/* A file that holds one object. */
typedef struct {
    pf_reader reader;
    pf_json values;
    const pf_json *object;
} suite_file;

void suite_file_clear(suite_file *file);
#define LOCAL_SUITE_FILE(name) suite_file name SCOPED(suite_file_clear) = {.object = NULL}

MUST_CHECK pf_status suite_file_read(suite_file *res, const char *path);

/* Leaves the list of names in `names`, which points into `index`. */
MUST_CHECK pf_status suite_read_index(suite_file *index, const pf_json **names, const char *folder);
MUST_CHECK pf_status suite_read_case(suite_case *res, const char *folder, const char *name);

/* Fails if it is malformed, or else if a number is not finite, which sets the flag. */
MUST_CHECK pf_status suite_read_answer(suite_answer *res, bool *not_finite, const pf_json *object,
                                       const suite_case *c);

/* Grading (score.c, compare_rows.c, compare_curves.c). */

typedef struct {
    pf_grade *ruler; /* it holds the bounds; its own tally means nothing */
    slong numbers;
    slong correctly_rounded;
    slong too_large;
    double worst;           /* in ulps, for the report; `too_large` is what decides */
    char remark[200];       /* on the worst number */
    const char *convention; /* by which it was read, if that is not ours */
} suite_score;

/* Counts one number. `place` is a format that names it. */
MUST_CHECK pf_status suite_measure(suite_score *score, const pf_num_t got, const pf_num_t exact,
                                   const pf_num_t scale, const char *place, ...) PRINTF_LIKE(5);
void suite_score_add(suite_score *score, const suite_score *part);
bool suite_score_beats(const suite_score *a, const suite_score *b);

/* These fail, with the reason, if the result is no approximation of the answer at all. */
MUST_CHECK pf_status suite_compare_rows(suite_score *score, const pf_mat_t got,
                                        const pf_mat_t exact, const suite_case *c);
MUST_CHECK pf_status suite_compare_curve(suite_score *score, const suite_curve *got,
                                         const suite_curve *exact, const suite_case *c);

/* Grades and their report (grade.c, report.c). */

typedef enum {
    SUITE_PASSED,
    SUITE_WRONG,
    SUITE_NOT_FINITE,
    SUITE_MALFORMED,
    SUITE_REFUSED,
    SUITE_MISSING,
    SUITE_OUTCOMES
} suite_outcome;

typedef struct {
    char name[LONGEST_NAME];
    char kind[LONGEST_NAME];
    suite_operation operation;
    suite_outcome outcome;
    suite_score score;
} suite_mark;

typedef struct {
    pf_grade *ruler;
    suite_mark *marks;
    slong count;
} suite_grade;

static inline void suite_grade_clear(suite_grade *grade)
{
    flint_free(grade->marks);
}

MUST_CHECK pf_status suite_grade_folder(suite_grade *grade, const char *folder,
                                        const char *results);
bool suite_grade_passes(const suite_grade *grade);
void suite_print_grade(pf_text *out, const suite_grade *grade, slong most_shown);
void suite_print_grade_json(pf_text *out, const suite_grade *grade);

#endif
