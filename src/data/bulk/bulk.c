/* The bulk evaluator for C callers. */
#include "base/threads.h"
#include "data/bulk/evaluator.h"

#include <polarform/bulk.h>

enum {
    BLOCK = 8192
};

typedef struct {
    pf_evaluator *evaluator;
    pf_rows rows;
    slong count;
    atomic_long next;
} bulk;

static pf_status evaluate_blocks(void *context, slong *first)
{
    bulk *job = context;
    LOCAL_WORKER(worker, job->evaluator);
    LOCAL_ARRAY(slong, cells, FLINT_MIN(BLOCK, job->count));
    while ((*first = atomic_fetch_add(&job->next, BLOCK)) < job->count) {
        slong count = FLINT_MIN(BLOCK, job->count - *first);
        pf_rows rows = job->rows;
        rows.at += *first * rows.at_stride;
        rows.values += *first * rows.stride;
        if (pf_check_stop() ||
            pf_find_cells_d(cells, job->evaluator, rows.at, rows.at_stride, count) ||
            pf_rounded_rows(&worker, &rows, cells, count)) {
            atomic_store(&job->next, job->count);
            return PF_FAILED;
        }
    }
    return PF_OK;
}

static pf_status evaluate_all(double *values, const pf_shape_t f, const double *at, slong count,
                              const slong *orders)
{
    LOCAL_EVALUATOR(e);
    if (pf_evaluator_init(&e, f, orders, false))
        return PF_FAILED;
    bulk job = {&e, {at, e.parameters, values, e.columns, &pf_binary64}, count, 0};
    return pf_run_threads(evaluate_blocks, &job, count / BLOCK);
}

/* Only the cell of this parameter is prepared. */
static pf_status evaluate_one(double *values, const pf_shape_t f, const double *at,
                              const slong *orders)
{
    const pf_evaluator whole = {
        .f = f, .parameters = f->as.spline->axes, .columns = pf_shape_net(f)->dimension};
    LOCAL_SHAPE(local);
    LOCAL_NUM(t);
    slong spans[2] = {0, 0};
    for (slong axis = 0; axis < whole.parameters; axis++)
        if (pf_num_set_d(t, at[axis]) ||
            pf_spline_find_span(spans + axis, f->as.spline, axis, t, false))
            return pf_error_code() != PF_ERROR_INPUT || pf_fail_outside(f, axis, at[axis]);
    return pf_cell_shape(local, &whole, pf_cell_of_spans(&whole, spans)) ||
           evaluate_all(values, local, at, 1, orders);
}

/* Whether the rows are so few that preparing the whole spline would cost more than they do. */
static bool is_sparse(const pf_shape_t f, slong count)
{
    enum {
        OVERHEAD = 40 /* of a row by itself, in control points */
    };
    if (f->is_simplex)
        return false;
    slong points = 1;
    for (slong axis = 0; axis < f->as.spline->axes; axis++) {
        if (!f->as.spline->knots[axis].constant)
            return false;
        points *= f->as.spline->knots[axis].degree + 1;
    }
    return count > 0 && count < pf_net_count(pf_shape_net(f)) / (OVERHEAD + 4 * points);
}

static pf_status evaluate(double *values, const pf_shape_t f, const double *at, slong count,
                          const slong *orders)
{
    BY_DEFAULT_RULES;
    if (count < 0)
        return pf_fail("the count of parameters cannot be negative; got %ld", count);
    if (!is_sparse(f, count))
        return evaluate_all(values, f, at, count, orders);
    for (slong i = 0; i < count; i++)
        if (evaluate_one(values + i * pf_shape_net(f)->dimension, f, at + i * f->as.spline->axes,
                         orders))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_evaluate_d(double *values, const pf_spline_t f, const double *at, slong count,
                               const slong *orders)
{
    const pf_shape_t borrowed = {{.as.spline = {*f}}};
    return evaluate(values, borrowed, at, count, orders);
}

pf_status pf_simplex_evaluate_d(double *values, const pf_simplex_t f, const double *at, slong count,
                                const slong *orders)
{
    const pf_shape_t borrowed = {{.is_simplex = true, .as.simplex = {*f}}};
    return evaluate(values, borrowed, at, count, orders);
}
