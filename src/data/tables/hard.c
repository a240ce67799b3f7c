#include <math.h>

#include "data/tables/hard.h"

/* x, between the floats that are next to it. One that is infinite gives way to x. */
static pf_status with_neighbours(pf_vec_t res, const pf_num_t x, const pf_float_format *format)
{
    double around[2];
    pf_vec_resize(res, 0);
    pf_vec_append_copies(res, x, 3);
    return pf_floats_around(around, x, format) ||
           (isfinite(around[0]) && pf_num_set_d(res->entries, around[0])) ||
           (isfinite(around[1]) && pf_num_set_d(res->entries + 2, around[1]));
}

/* The list stays in rising order, without repeats. */
static pf_status add_between(pf_vec_t list, const pf_num_t x, const pf_num_t end)
{
    int after_last = 0;
    int after_end = 0;
    if (pf_num_cmp(&after_last, x, list->entries + list->length - 1) ||
        pf_num_cmp(&after_end, x, end))
        return PF_FAILED;
    if (after_last > 0 && after_end < 0)
        pf_vec_append(list, x);
    return PF_OK;
}

static pf_status hard_along(pf_vec_t res, const pf_knots *knots, const pf_float_format *format)
{
    LOCAL_VEC(start);
    LOCAL_VEC(end);
    pf_vec_append(res, pf_knot(knots, knots->degree));
    FOR_SPANS (k, knots) {
        if (with_neighbours(start, pf_knot(knots, k), format) ||
            with_neighbours(end, pf_knot(knots, k + 1), format) ||
            add_between(res, start->entries + 2, end->entries + 1) ||
            add_between(res, end->entries, end->entries + 1))
            return PF_FAILED;
        pf_vec_append(res, end->entries + 1);
    }
    return PF_OK;
}

static pf_status around_vertices(pf_visit *visit, void *context, const pf_mat_t vertices,
                                 const pf_float_format *format)
{
    LOCAL_VEC(at);
    LOCAL_VEC(near);
    for (slong v = 0; v < vertices->rows; v++) {
        pf_vec_set_row(at, pf_mat_row(vertices, v), vertices->cols);
        if (visit(context, at->entries))
            return PF_FAILED;
        for (slong k = 0; k < 2 * at->length; k++) {
            if (with_neighbours(near, pf_mat_row(vertices, v) + k / 2, format))
                return PF_FAILED;
            pf_num_set(at->entries + k / 2, near->entries + 2 * (k % 2));
            if (visit(context, at->entries))
                return PF_FAILED;
            pf_num_set(at->entries + k / 2, near->entries + 1);
        }
    }
    return PF_OK;
}

pf_status pf_visit_hard(pf_visit *visit, void *context, const pf_shape_t f,
                        const pf_float_format *format)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    if (f->is_simplex)
        return around_vertices(visit, context, f->as.simplex->vertices, format);
    if (f->as.spline->axes == 1)
        pf_vec_resize(v, 1);
    else if (hard_along(v, f->as.spline->knots + 1, format))
        return PF_FAILED;
    if (hard_along(u, f->as.spline->knots, format))
        return PF_FAILED;
    for (slong i = 0; i < u->length; i++)
        for (slong j = 0; j < v->length; j++)
            if (visit(context, (pf_num_struct[]){u->entries[i], v->entries[j]}))
                return PF_FAILED;
    return PF_OK;
}
