/* The derivative of a spline, as a spline. With points P of degree p on the knots u, it has degree
   p - 1 on the same knots without the first and the last, and for i >= 1 the points

       p (P[i] - P[i - 1]) / (u[i + p] - u[i]).

   With weights, f = top / w, and the quotient rule runs on the Bezier pieces of both. */
#include "spline/tensor/spline.h"

/* The derivative of every entry, weights included. A knot of full multiplicity loses a copy, along
   with the point that would stand for the jump. */
static pf_status hodograph(pf_spline_t res, const pf_spline_t f, slong axis)
{
    LOCAL_OPERATION(op);
    if (pf_operation_start(&op, f, axis))
        return PF_FAILED;
    slong p = op.knots->degree;
    slong count = op.points->rows;
    pf_knots *knots = op.out->knots;
    if (p == 0) {
        pf_knots_set(knots, op.knots);
        return pf_operation_make_net(&op) || pf_operation_finish(res, &op);
    }
    knots->degree = p - 1;
    for (slong i = 1; i < count + p; i++)
        if (i >= count || pf_knots_run_end(op.knots, i) < i + p)
            pf_knots_append(knots, pf_knot(op.knots, i), 1);
    if (pf_operation_make_net(&op))
        return PF_FAILED;

    LOCAL_NUM(gap);
    pf_num_ptr row = op.out->net.entries->entries;
    for (slong i = 1; i < count; i++) {
        if (pf_knots_run_end(op.knots, i) >= i + p)
            continue;
        for (slong k = 0; k < op.points->cols; k++)
            if (pf_num_sub(row + k, pf_mat_row(op.points, i) + k, pf_mat_row(op.points, i - 1) + k))
                return PF_FAILED;
        if (pf_num_sub(gap, pf_knot(op.knots, i + p), pf_knot(op.knots, i)) ||
            pf_num_div_si(gap, gap, p) || pf_row_divide(row, row, op.points->cols, gap))
            return PF_FAILED;
        row += op.points->cols;
    }
    return pf_operation_finish(res, &op);
}

/* Some columns of the homogeneous points, as a spline without weights. */
static void take_columns(pf_spline_t res, const pf_spline_t f, slong first, slong count)
{
    LOCAL_MAT(points);
    pf_mat_init(points, pf_net_count(&f->net), count);
    for (slong i = 0; i < points->rows; i++)
        pf_row_set(pf_mat_row(points, i), pf_net_point(&f->net, i) + first, count);
    pf_mat_reshape(points, f->net.entries->rows);
    pf_spline_set(res, f);
    pf_mat_swap(res->net.entries, points);
    res->net.dimension = count;
    res->net.weighted = false;
}

/* Gives the spline `top` the weights `bottom`, on the same knots, as its homogeneous form. */
static pf_status join_columns(pf_spline_t top, const pf_spline_t bottom)
{
    LOCAL_MAT(points);
    slong dimension = top->net.dimension;
    if (pf_mat_reset(points, pf_net_count(&top->net), dimension + 1))
        return PF_FAILED;
    for (slong i = 0; i < points->rows; i++) {
        pf_row_set(pf_mat_row(points, i), pf_net_point(&top->net, i), dimension);
        pf_num_set(pf_mat_row(points, i) + dimension, pf_net_point(&bottom->net, i));
    }
    pf_mat_reshape(points, top->net.entries->rows);
    pf_mat_swap(top->net.entries, points);
    top->net.weighted = true;
    return PF_OK;
}

/* (top / w^k)' = (top' w - k top w') / w^(k+1) */
static pf_status quotient_rule(pf_spline_t top, const pf_spline_t w, slong k, slong axis)
{
    LOCAL_SPLINE(first);
    LOCAL_SPLINE(second);
    LOCAL_NUM(factor);
    pf_num_set_si(factor, -k);
    return hodograph(second, w, axis) || pf_broken_product(second, top, second) ||
           hodograph(first, top, axis) || pf_broken_product(top, first, w) ||
           pf_row_addmul(top->net.entries->entries, second->net.entries->entries,
                         pf_mat_size(top->net.entries), factor);
}

/* The quotient rule builds a net for each order, none larger than the last. */
static pf_status check_work(const pf_spline_t f, slong order)
{
    slong points = order;
    if (pf_check_limit(PF_LIMIT_DEGREE, order, "the order of this derivative"))
        return PF_FAILED;
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++) {
        slong count = 0;
        if (pf_check_degree((order + 1) * knots->degree))
            return PF_FAILED;
        FOR_SPANS (k, knots)
            count += (order + 1) * knots->degree + 1;
        points = pf_size_mul(points, count);
    }
    return pf_check_limit(PF_LIMIT_LENGTH, points, "the work for this derivative");
}

static pf_status rational_derivative(pf_spline_t res, const pf_spline_t f, slong axis, slong order)
{
    LOCAL_SPLINE(top);
    LOCAL_SPLINE(bottom);
    LOCAL_SPLINE(w);
    LOCAL_KNOTS(knots);
    if (check_work(f, order) || pf_spline_break_up(top, f))
        return PF_FAILED;
    take_columns(w, top, f->net.dimension, 1);
    take_columns(top, top, 0, f->net.dimension);
    pf_spline_set(bottom, w);
    for (slong k = 1; k <= order; k++)
        if (quotient_rule(top, w, k, axis) || pf_broken_product(bottom, bottom, w))
            return PF_FAILED;

    /* Back on the fewest knots that the smoothness of f guarantees. */
    for (slong a = 0; a < f->axes; a++) {
        slong p = f->knots[a].degree;
        if (pf_knots_regrade(&knots, f->knots + a, (order + 1) * p,
                             order * p + (a == axis ? order : 0)) ||
            pf_spline_convert(top, top, a, &knots) || pf_spline_convert(bottom, bottom, a, &knots))
            return PF_FAILED;
    }
    if (join_columns(top, bottom))
        return PF_FAILED;
    pf_spline_swap(res, top);
    return PF_OK;
}

pf_status pf_spline_derivative(pf_spline_t res, const pf_spline_t f, slong axis, slong order)
{
    if (pf_check_axis(f, axis))
        return PF_FAILED;
    if (order < 0)
        return pf_fail("the order of a derivative cannot be negative; got %ld", order);
    if (f->net.weighted && order > 0)
        return rational_derivative(res, f, axis, order);
    LOCAL_SPLINE(g);
    pf_spline_set(g, f);
    for (slong k = FLINT_MIN(order, f->knots[axis].degree + 1); k > 0; k--)
        if (hodograph(g, g, axis))
            return PF_FAILED;
    pf_spline_swap(res, g);
    return PF_OK;
}
