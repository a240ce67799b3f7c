/* New splines from old: reversed, mapped, cut across and extruded. */
#include "spline/tensor/spline.h"

pf_status pf_spline_reverse(pf_spline_t res, const pf_spline_t f, slong axis)
{
    LOCAL_OPERATION(op);
    LOCAL_NUM(sum);
    LOCAL_NUM(mirrored);
    if (pf_operation_start(&op, f, axis) ||
        pf_num_add(sum, pf_knot(op.knots, op.knots->degree), pf_knot(op.knots, op.points->rows)))
        return PF_FAILED;
    for (slong i = op.knots->values->length - 1; i >= 0;) {
        slong times = i + 1 - pf_knots_run_start(op.knots, i);
        if (pf_num_sub(mirrored, sum, pf_knot(op.knots, i)))
            return PF_FAILED;
        pf_knots_append(op.out->knots, mirrored, times);
        i -= times;
    }
    pf_mat_set(op.out->net.entries, op.points);
    pf_mat_reverse_rows(op.out->net.entries);
    return pf_operation_finish(res, &op);
}

pf_status pf_spline_transform(pf_spline_t res, const pf_spline_t f, const pf_mat_t a,
                              const pf_vec_t shift)
{
    LOCAL_SPLINE(g);
    pf_spline_set(g, f);
    if (pf_net_transform(&g->net, a, shift))
        return PF_FAILED;
    pf_spline_swap(res, g);
    return PF_OK;
}

static bool weights_vanish(const pf_net_struct *net)
{
    bool vanish = net->weighted;
    for (slong i = 0; vanish && i < pf_net_count(net); i++)
        vanish = pf_num_is_zero(pf_net_point(net, i) + net->dimension);
    return vanish;
}

pf_status pf_spline_isocurve(pf_spline_t res, const pf_spline_t f, slong axis, const pf_num_t t,
                             slong span)
{
    LOCAL_OPERATION(op);
    LOCAL_SPLINE(curve);
    if (f->axes != 2)
        return pf_fail("only a surface has isocurves");
    if (pf_operation_start(&op, f, axis) || pf_knots_locate(&span, op.knots, t, false))
        return PF_FAILED;
    pf_mat_struct *points = curve->net.entries;
    pf_spline_window(points, op.f, span);
    if (pf_window_blossom(points, pf_window_knots(op.knots, span), 0, t, 0))
        return PF_FAILED;
    pf_knots_set(curve->knots, op.f->knots + 1);
    pf_net_set_kind(&curve->net, &f->net);
    pf_mat_set_rows(points, points, 0, 1);
    pf_mat_reshape(points, pf_knots_count(curve->knots));
    if (weights_vanish(&curve->net))
        return pf_fail_as(PF_ERROR_DIVISION,
                          "division by zero: the weights cancel all along %c = %s", "uv"[axis],
                          pf_show(t));
    pf_spline_swap(res, curve);
    return PF_OK;
}

pf_status pf_spline_extrude(pf_spline_t res, const pf_spline_t curve, const pf_vec_t vector)
{
    const pf_net_struct *net = &curve->net;
    if (curve->axes != 1)
        return pf_fail("only a curve can be extruded");
    if (vector->length != net->dimension && (net->dimension != 2 || vector->length != 3))
        return pf_fail("a curve with %ld coordinate%s cannot be extruded along a vector with %ld",
                       net->dimension, pf_plural(net->dimension), vector->length);
    LOCAL_SPLINE(surface);
    surface->axes = 2;
    pf_knots_set(surface->knots, curve->knots);
    surface->knots[1].degree = 1;
    pf_knots_append(surface->knots + 1, pf_zero, 2);
    pf_knots_append(surface->knots + 1, pf_one, 2);
    pf_net_set_kind(&surface->net, net);
    surface->net.dimension = vector->length;
    slong width = pf_net_width(&surface->net);
    if (pf_mat_reset(surface->net.entries, pf_net_count(net), 2 * width))
        return PF_FAILED;
    for (slong i = 0; i < pf_net_count(net); i++) {
        pf_num_srcptr weight = net->weighted ? pf_net_point(net, i) + net->dimension : pf_one;
        pf_num_ptr start = pf_net_point(&surface->net, 2 * i);
        pf_row_set(start, pf_net_point(net, i), net->dimension);
        pf_row_set(start + vector->length, weight, net->weighted);
        pf_row_set(start + width, start, width);
        if (pf_row_addmul(start + width, vector->entries, vector->length, weight))
            return PF_FAILED;
    }
    pf_spline_swap(res, surface);
    return PF_OK;
}
