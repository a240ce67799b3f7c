/* Another program's results, measured against the exact values. A grade is the tally (grade.c),
   a grader finds the truth for one job's rows (grader.c), and the rows come from a file
   (grade_file.c) or from arrays (grade_arrays.c). */
#ifndef PF_GRADE_H
#define PF_GRADE_H

#include "data/bulk/direct.h"
#include "data/tables/columns.h"

#include <polarform/grade.h>

/* One result. Its sizes are doubles for the report; whether it fails was decided exactly. */
typedef struct {
    slong line;  /* or row */
    slong index; /* of its spline, or -1 */
    char *column;
    double *at;
    slong parameters;
    double got;
    pf_num_struct exact;
    double ulps;
    bool near_zero;
    bool missing;
} pf_graded;

struct pf_grade {
    const pf_float_format *format;
    bool bounded;
    pf_num_struct max_ulps;
    pf_num_struct near_zero; /* the share of its scale below which a value is */
    slong most_shown;

    const char *unit; /* "line" or "row" */
    pf_text missing_columns;
    pf_text missing_splines;
    slong splines; /* 0 unless the rows have indices */
    slong rows;
    slong values;
    slong correctly_rounded;
    slong not_finite;
    slong missing;
    slong too_large;
    slong near_zeros;
    slong extrapolated; /* rows */
    slong most_digits;  /* in any result's text */
    bool wide;          /* some result is no binary32 number */
    bool rescaled;      /* the worst result is right for knots that were rescaled to [0, 1] */
    double worst;
    double worst_near_zero_own; /* in the value's own ulps */
    double worst_of_scale;
    double worst_absolute;
    slong *histogram;
    pf_graded *shown; /* the worst result of each of the worst rows, worst first */
    slong shown_count;
};

static inline void pf_grade_scoped(pf_grade **grade)
{
    pf_grade_free(*grade);
}

#define LOCAL_GRADE(name, type) pf_grade *name SCOPED(pf_grade_scoped) = pf_grade_new(type)

static inline const pf_float_format *pf_format_of_type(pf_float_type type)
{
    return type == PF_BINARY32 ? &pf_binary32 : &pf_binary64;
}

/* How many values were there and finite. */
static inline slong pf_grade_compared(const pf_grade *grade)
{
    return grade->values - grade->not_finite - grade->missing;
}

/* Counts mark->got against the exact top / bottom, and sets the rest of the mark's sizes. */
void pf_grade_measure(pf_graded *mark, pf_grade *grade, const fmpz_t top, const fmpz_t bottom,
                      double scale);

/* What the counts need to know of a result. */
typedef struct {
    double ulps; /* near enough for the histogram */
    bool near_zero;
    bool too_large;
} pf_estimate;

ulong pf_grade_bucket(double ulps);
void pf_grade_count(pf_grade *grade, pf_estimate estimate, double got, double nearest);

/* False unless the enclosure from pf_enclose_row settles all that, and shows that the result is
   none of the worst (grade_estimate.c). */
bool pf_grade_estimate(pf_estimate *res, const pf_grade *grade, double got, pf_folded truth,
                       double scale);

/* The place for a mark with that error among the worst rows, or NULL if it is not one of them. The
   caller fills it, and the grade then owns its memory. */
pf_graded *pf_grade_make_room(pf_grade *grade, double ulps);

/* A row of results. For a cell that is missing, `missing` is true; it may be NULL. */
typedef struct {
    slong line;
    const double *at;
    const double *values;
    const bool *missing;
} pf_result_row;

typedef struct {
    pf_grade *grade;
    const pf_job *job;
    slong index;    /* for the report, or -1 */
    bool all_basis; /* a row has every basis function */
    pf_evaluator basis;
    pf_worker worker;
    pf_worker basis_worker;
    double *functions; /* the basis functions at the row, with the derivative that is graded */
    pf_vec_t parameters;
    fmpz *ratios; /* the exact results at the row, then their denominator */
    fmpz *continued;
    slong cell;
    double *largest; /* for each column: the size of the cell's largest control coordinate */
    slong largest_cell;
    double *coordinates; /* of the control points that are `known` */
    bool *known;
    double *nearest; /* for each column: the truth rounded, enclosed, and what that tells */
    pf_folded *enclosures;
    pf_estimate *estimates;
    pf_graded worst; /* of all this job's results; only its sizes and `at` are set */
    slong worst_column;
} pf_grader;

/* The job has the grade's format. Clear the grader after a failure too. */
MUST_CHECK pf_status pf_grader_init(pf_grader *g, pf_grade *grade, pf_job *job, bool all_basis);
void pf_grader_clear(pf_grader *g);
#define LOCAL_GRADER(name) pf_grader name SCOPED(pf_grader_clear) = {.job = NULL}

/* How many results a row has. */
slong pf_grader_width(const pf_grader *g);

/* Tallies a row of numbers in the grade's format, and leaves its cell in the grader. */
MUST_CHECK pf_status pf_grader_add(pf_grader *g, const pf_result_row *row);

/* Looks for the cause of gross errors, after the last row. */
void pf_grader_diagnose(const pf_grader *g);

/* Grades the rows of a file that has been started. */
MUST_CHECK pf_status pf_grade_records(pf_grade *grade, pf_model *model, pf_records *records);

/* The report (grade_report.c). */
MUST_CHECK pf_status pf_grade_print(pf_text *out, const pf_grade *grade);
MUST_CHECK pf_status pf_grade_print_json(pf_text *out, const pf_grade *grade);

#endif
