/* What tables and grades share: a shape as the job sees it, and the names of its columns. */
#ifndef PF_JOB_H
#define PF_JOB_H

#include "data/bulk/evaluator.h"

/* A row holds the parameters; with basis functions, the span along each axis; then the results. */
typedef struct {
    pf_shape_t shape;
    pf_evaluator evaluator;
    const pf_float_format *format; /* to which all input is rounded, or NULL */
    slong first_result;
    slong width;
    pf_text notes; /* what was assumed about a file of rows, a line each */
} pf_job;

/* Clear the job after a failure too. `orders` may be NULL. */
MUST_CHECK pf_status pf_job_init(pf_job *job, const pf_shape_t f, const pf_float_format *format,
                                 const slong *orders, bool basis);
void pf_job_clear(pf_job *job);
#define LOCAL_JOB(name) pf_job name SCOPED(pf_job_clear) = {.format = NULL}

void pf_job_column_name(pf_text *out, const pf_job *job, slong column);

/* The names of the first `count` columns, with `quote` around each and `comma` between them. */
void pf_job_column_names(pf_text *out, const pf_job *job, slong count, const char *quote,
                         const char *comma);

#endif
