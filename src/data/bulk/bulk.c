/* The bulk evaluator for C callers. */
#include <fenv.h>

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

static pf_status evaluate(double *values, const pf_shape_t f, const double *at, slong count,
                          const slong *orders)
{
    LOCAL_EVALUATOR(e);
    if (count < 0)
        return pf_fail("the count of parameters cannot be negative; got %ld", count);
    if (pf_evaluator_init(&e, f, orders, false))
        return PF_FAILED;
    bulk job = {&e, {at, e.parameters, values, e.columns, &pf_binary64}, count, 0};
    return pf_run_threads(evaluate_blocks, &job, count / BLOCK);
}

/* The caller may round in another direction, flush subnormals, or trap on overflow. New threads
   inherit the default that is set here. */
static pf_status evaluate_by_default_rules(double *values, const pf_shape_t f, const double *at,
                                           slong count, const slong *orders)
{
    fenv_t callers;
    fegetenv(&callers);
    fesetenv(FE_DFL_ENV);
    pf_status status = evaluate(values, f, at, count, orders);
    fesetenv(&callers);
    return status;
}

pf_status pf_spline_evaluate_d(double *values, const pf_spline_t f, const double *at, slong count,
                               const slong *orders)
{
    const pf_shape_t borrowed = {{.as.spline = {*f}}};
    return evaluate_by_default_rules(values, borrowed, at, count, orders);
}

pf_status pf_simplex_evaluate_d(double *values, const pf_simplex_t f, const double *at, slong count,
                                const slong *orders)
{
    const pf_shape_t borrowed = {{.is_simplex = true, .as.simplex = {*f}}};
    return evaluate_by_default_rules(values, borrowed, at, count, orders);
}
