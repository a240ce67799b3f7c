/* Values beyond the domain, where the piece of the nearest cell goes on. They are all computed
   exactly, so the evaluator and its error bounds never meet such a parameter. */
#include <math.h>

#include "data/tables/job.h"
#include "spline/tensor/evaluate.h"

/* Only splines have a domain to leave. */
static slong bounded_axes(const pf_job *job)
{
    return pf_span_axes(&job->evaluator);
}

static pf_num_srcptr domain_end(const pf_job *job, slong axis, bool last)
{
    const pf_knots *knots = job->shape->as.spline->knots + axis;
    return pf_knot(knots, last ? pf_knots_count(knots) : knots->degree);
}

/* The nearest parameter in the domain, and whether that is another. */
static pf_status clamp(pf_vec_t res, bool *moved, const pf_job *job, pf_num_srcptr at)
{
    pf_vec_set_row(res, at, job->evaluator.parameters);
    *moved = false;
    for (slong k = 0; k < 2 * bounded_axes(job); k++) {
        pf_num_srcptr end = domain_end(job, k / 2, k % 2);
        int order = 0;
        if (pf_num_cmp(&order, at + k / 2, end))
            return PF_FAILED;
        if (k % 2 ? order > 0 : order < 0) {
            pf_num_set(res->entries + k / 2, end);
            *moved = true;
        }
    }
    return PF_OK;
}

/* The knots of a job with a format are floats, so this is exact. What is not finite stays. */
static double clamp_d(const pf_job *job, slong axis, double t)
{
    if (axis >= bounded_axes(job) || !isfinite(t))
        return t;
    return fmin(fmax(t, fmpq_get_d(pf_num_fmpq(domain_end(job, axis, false)))),
                fmpq_get_d(pf_num_fmpq(domain_end(job, axis, true))));
}

bool pf_job_is_beyond(const pf_job *job, const double *at)
{
    for (slong axis = 0; axis < bounded_axes(job); axis++)
        if (isfinite(at[axis]) && clamp_d(job, axis, at[axis]) != at[axis])
            return true;
    return false;
}

static pf_status offer_to_extrapolate(bool beyond)
{
    return beyond ? pf_hint("--extrapolate continues the end spans, as SciPy does") : PF_FAILED;
}

pf_status pf_job_find_cell(slong *cell, const pf_job *job, pf_num_srcptr at)
{
    LOCAL_VEC(near);
    bool moved = false;
    if (!job->extrapolate)
        return pf_find_cell(cell, &job->evaluator, at) &&
               offer_to_extrapolate(!clamp(near, &moved, job, at) && moved);
    return clamp(near, &moved, job, at) || pf_find_cell(cell, &job->evaluator, near->entries);
}

pf_status pf_job_find_cell_d(slong *cell, const pf_job *job, const double *at)
{
    double near[2] = {0, 0};
    if (!job->extrapolate || bounded_axes(job) == 0)
        return pf_find_cells_d(cell, &job->evaluator, at, 0, 1) &&
               offer_to_extrapolate(pf_job_is_beyond(job, at));
    for (slong axis = 0; axis < bounded_axes(job); axis++)
        near[axis] = clamp_d(job, axis, at[axis]);
    return pf_find_cells_d(cell, &job->evaluator, near, 0, 1);
}

static pf_status continue_piece(pf_num_ptr res, const pf_evaluator *e, slong cell, pf_num_srcptr at)
{
    LOCAL_SHAPE(local);
    LOCAL_VEC(values);
    slong spans[2] = {0, 0};
    if (pf_cell_shape(local, e, cell))
        return PF_FAILED;
    const pf_spline_struct *f = local->as.spline;
    for (slong axis = 0; axis < f->axes; axis++)
        spans[axis] = pf_first_span(f->knots + axis);
    if (pf_piece_derivative_at(values, f, at, e->orders, spans))
        return pf_fail_within("beyond the domain, at %s: ", pf_show(at));
    pf_row_set(res, values->entries, e->columns);
    return PF_OK;
}

pf_status pf_job_exact_row(pf_num_ptr res, const pf_job *job, pf_worker *w, slong cell,
                           pf_num_srcptr at)
{
    LOCAL_VEC(near);
    bool moved = false;
    if (job->extrapolate && clamp(near, &moved, job, at))
        return PF_FAILED;
    return moved ? continue_piece(res, w->evaluator, cell, at) : pf_exact_row(res, w, cell, at);
}

static pf_status round_beyond(const pf_evaluator *e, const pf_rows *rows, slong cell)
{
    LOCAL_VEC(at);
    LOCAL_VEC(exact);
    pf_vec_resize(at, e->parameters);
    pf_vec_resize(exact, e->columns);
    for (slong i = 0; i < e->parameters; i++)
        if (pf_num_set_d(at->entries + i, rows->at[i]))
            return PF_FAILED;
    if (continue_piece(exact->entries, e, cell, at->entries))
        return PF_FAILED;
    for (slong c = 0; c < e->columns; c++)
        if (pf_round_number(rows->values + c, exact->entries + c, rows->format))
            return PF_FAILED;
    return PF_OK;
}

/* Each run of rows in the domain goes to the evaluator at once. */
pf_status pf_job_rounded_rows(slong *cells, const pf_job *job, pf_worker *w, const pf_rows *rows,
                              slong count)
{
    for (slong first = 0, run = 0; first < count; first += FLINT_MAX(run, 1)) {
        pf_rows rest = *rows;
        rest.at += first * rows->at_stride;
        rest.values += first * rows->stride;
        run = job->extrapolate ? 0 : count;
        while (first + run < count && !pf_job_is_beyond(job, rest.at + run * rest.at_stride))
            run++;
        if (run > 0 ? pf_find_cells_d(cells + first, w->evaluator, rest.at, rest.at_stride, run) ||
                          pf_rounded_rows(w, &rest, cells + first, run)
                    : pf_job_find_cell_d(cells + first, job, rest.at) ||
                          round_beyond(w->evaluator, &rest, cells[first]))
            return PF_FAILED;
    }
    return PF_OK;
}
