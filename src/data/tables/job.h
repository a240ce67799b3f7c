/* What tables and grades share: a shape as the job sees it, and the names of its columns. */
#ifndef PF_JOB_H
#define PF_JOB_H

#include "data/bulk/evaluator.h"

/* A row holds the parameters; with basis functions, the span along each axis; then the results. */
typedef struct {
    pf_shape_t shape;
    pf_evaluator evaluator;
    const pf_float_format *format; /* to which all input is rounded, or NULL */
    bool extrapolate;              /* beyond the domain, the nearest cell's piece goes on */
    slong first_result;
    slong width;
    pf_text notes; /* what was assumed about a file of rows, a line each */
} pf_job;

/* The job takes f, and leaves it empty. Clear the job after a failure too. `orders` may be NULL. */
MUST_CHECK pf_status pf_job_init(pf_job *job, pf_shape_t f, const pf_float_format *format,
                                 const slong *orders, bool basis);
void pf_job_clear(pf_job *job);
#define LOCAL_JOB(name) pf_job name SCOPED(pf_job_clear) = {.format = NULL}

/* As pf_find_cell, pf_find_cells_d, pf_exact_row and pf_rounded_rows, but beyond the domain too if
   the job extrapolates (extrapolate.c). The last finds the cells itself. A worker may be that of
   any evaluator of the job's shape. */
MUST_CHECK pf_status pf_job_find_cell(slong *cell, const pf_job *job, pf_num_srcptr at);
MUST_CHECK pf_status pf_job_find_cell_d(slong *cell, const pf_job *job, const double *at);
MUST_CHECK pf_status pf_job_exact_row(pf_num_ptr res, const pf_job *job, pf_worker *w, slong cell,
                                      pf_num_srcptr at);
MUST_CHECK pf_status pf_job_rounded_rows(slong *cells, const pf_job *job, pf_worker *w,
                                         const pf_rows *rows, slong count);

/* Whether a parameter of a job with a format is beyond the domain. */
bool pf_job_is_beyond(const pf_job *job, const double *at);

/* Maps each knot vector of a spline onto [0, 1], from its first knot to its last, as geomdl does.
 */
MUST_CHECK pf_status pf_rescale_knots(pf_shape_t f);

void pf_axis_name(pf_text *out, slong i, slong count);
void pf_job_column_name(pf_text *out, const pf_job *job, slong column);

/* The name of basis function i among all of them, or among those of a cell. */
void pf_job_function_name(pf_text *out, const pf_job *job, slong i, bool among_all);

/* The names of the first `count` columns, with `quote` around each and `comma` between them. */
void pf_job_column_names(pf_text *out, const pf_job *job, slong count, const char *quote,
                         const char *comma);

#endif
