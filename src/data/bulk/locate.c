/* The cell that holds a parameter. */
#include <math.h>

#include "data/bulk/evaluator.h"

static bool surely_holds(const pf_knots *knots, slong span, const pf_num_t t)
{
    pf_num_srcptr ends = pf_knot(knots, span);
    return pf_num_is_rational(t) && pf_row_is_rational(ends, 2) &&
           fmpq_cmp(pf_num_fmpq(ends), pf_num_fmpq(t)) <= 0 &&
           fmpq_cmp(pf_num_fmpq(t), pf_num_fmpq(ends + 1)) < 0;
}

pf_status pf_find_cell(slong *cell, const pf_evaluator *e, pf_num_srcptr at)
{
    slong spans[2] = {0, 0};
    for (slong axis = 0; axis < pf_span_axes(e); axis++) {
        spans[axis] = pf_cell_span(e, *cell, axis);
        if (!surely_holds(e->f->as.spline->knots + axis, spans[axis], at + axis) &&
            pf_spline_find_span(spans + axis, e->f->as.spline, axis, at + axis, false))
            return PF_FAILED;
    }
    *cell = pf_cell_of_spans(e, spans);
    return PF_OK;
}

pf_status pf_fail_outside(const pf_shape_t f, slong axis, double t)
{
    LOCAL_TEXT(text);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_float_print(&text, t, &pf_binary64);
    if (!isfinite(t))
        return pf_fail("a parameter is %s", text.data);
    pf_spline_domain(a, b, f->as.spline, axis);
    return pf_fail("%s = %s is outside the domain [%s, %s]",
                   f->as.spline->axes == 1 ? "t"
                   : axis == PF_AXIS_U     ? "u"
                                           : "v",
                   text.data, pf_show(a), pf_show(b));
}

/* Each operation here keeps order, so a greater parameter never has an earlier bucket. */
static slong bucket_of(const pf_span_index *index, double t)
{
    double place = (t - index->starts[0]) * index->scale;
    return place < (double)index->count ? (slong)place : index->count;
}

static void fill_buckets(pf_span_index *index)
{
    index->scale = (double)index->count / (index->end - index->starts[0]);
    index->buckets = pf_alloc(index->count + 2, sizeof(slong));
    if (!(index->scale > 0 && isfinite(index->scale)))
        index->scale = 0;
    for (slong k = 1; k < index->count; k++)
        index->buckets[bucket_of(index, index->starts[k]) + 1]++;
    for (slong b = 0; b <= index->count; b++)
        index->buckets[b + 1] += index->buckets[b];
}

pf_status pf_span_index_init(pf_span_index *res, const pf_knots *knots)
{
    res->cells = pf_knots_count(knots) - knots->degree;
    res->count = pf_last_span(knots) + 1 - knots->degree;
    res->starts = pf_alloc(res->count + 1, sizeof(double));
    for (slong k = 0; k <= res->count; k++) {
        pf_num_srcptr knot = pf_knot(knots, knots->degree + k);
        double around[2];
        if (pf_num_is_double(res->starts + k, knot)) {
            res->end = res->starts[k];
            continue;
        }
        if (pf_floats_around(around, knot, &pf_binary64))
            return PF_FAILED;
        res->starts[k] = nextafter(around[0], INFINITY);
        res->end = nextafter(around[1], -INFINITY);
    }
    fill_buckets(res);
    return PF_OK;
}

void pf_span_index_clear(pf_span_index *index)
{
    flint_free(index->starts);
    flint_free(index->buckets);
}

static bool holds(const pf_span_index *index, double t)
{
    return t >= index->starts[0] && t <= index->end && isfinite(t);
}

/* The last span that starts at t or before it, by bisection without branches. */
static slong search(const pf_span_index *index, double t)
{
    const slong *bucket = index->buckets + bucket_of(index, t);
    slong span = bucket[0];
    for (slong count = bucket[1] + 1 - span; count > 1; count -= count / 2)
        span += -(slong)(index->starts[span + count / 2] <= t) & count / 2;
    return span;
}

bool pf_is_in_domain(const pf_evaluator *e, const double *at)
{
    for (slong i = 0; i < e->parameters; i++)
        if (e->f->is_simplex ? !isfinite(at[i]) : !holds(e->spans + i, at[i]))
            return false;
    return true;
}

pf_status pf_find_cells_d(slong *cells, const pf_evaluator *e, const double *at, slong stride,
                          slong count)
{
    memset(cells, 0, (size_t)count * sizeof *cells);
    for (slong k = 0; e->f->is_simplex && k < count * e->parameters; k++)
        if (!isfinite(at[k / e->parameters * stride + k % e->parameters]))
            return pf_fail_outside(e->f, 0, at[k / e->parameters * stride + k % e->parameters]);
    for (slong axis = 0; axis < pf_span_axes(e); axis++) {
        const pf_span_index index = e->spans[axis];
        slong span = 0;
        for (slong i = 0; i < count; i++) {
            double t = at[i * stride + axis];
            if (!((t >= index.starts[span]) & (t < index.starts[span + 1]))) {
                if (!holds(&index, t))
                    return pf_fail_outside(e->f, axis, t);
                span = search(&index, t);
            }
            cells[i] = cells[i] * index.cells + span;
        }
    }
    return PF_OK;
}
