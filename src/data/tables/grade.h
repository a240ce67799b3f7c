/* Another program's results, measured against the exact values. */
#ifndef PF_GRADE_H
#define PF_GRADE_H

#include "data/tables/job.h"

/* One result. Its sizes are doubles for the report; whether it fails was decided exactly. */
typedef struct {
    slong line; /* or row, in a .npy file */
    slong column;
    double *at;
    double got;
    pf_num_struct exact;
    double ulps;
    bool near_zero;
    bool missing;
} pf_graded;

enum {
    PF_ULP_BUCKETS = 1 << 18 /* the exponent and first seven bits of a double */
};

typedef struct {
    pf_job *job;
    const pf_num_struct *max_ulps;  /* rational, or NULL */
    const pf_num_struct *near_zero; /* rational: the share of its scale below which a value is */
    slong most_shown;

    const char *unit; /* "line" or "row" */
    pf_text missing_columns;
    slong rows;
    slong values;
    slong correctly_rounded;
    slong not_finite;
    slong missing;
    slong too_large;
    slong near_zeros;
    slong most_digits; /* in any result's text */
    double worst;
    double worst_near_zero_own; /* in the value's own ulps */
    double worst_of_scale;
    double worst_absolute;
    slong *histogram;
    pf_graded *shown; /* the worst result of each of the worst rows, worst first */
    slong shown_count;
} pf_grade;

/* The first four members are set, and the rest are zeros. The job has a format. */
MUST_CHECK pf_status pf_grade_file(pf_grade *grade, const char *path, const char *encoding);
void pf_grade_clear(pf_grade *grade);
bool pf_grade_passes(const pf_grade *grade);

/* The least error that `share` of the results stay within, cut to two digits or more. */
double pf_grade_quantile(const pf_grade *grade, double share);

/* The report (grade_report.c). */
MUST_CHECK pf_status pf_grade_print(pf_text *out, const pf_grade *grade);
MUST_CHECK pf_status pf_grade_print_json(pf_text *out, const pf_grade *grade);

#endif
