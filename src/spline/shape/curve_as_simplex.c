/* A Bezier curve and a simplex with two vertices are the same thing. */
#include "spline/shape/shape.h"

pf_status pf_check_one_span(const pf_spline_t f)
{
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++)
        if (pf_first_span(knots) != pf_last_span(knots))
            return pf_fail("this needs a Bézier %s, but the spline has several spans",
                           f->axes == 1 ? "curve" : "patch") &&
                   pf_hint("work on each of its bezier_pieces");
    return PF_OK;
}

pf_status pf_simplex_from_curve(pf_simplex_t res, const pf_spline_t curve)
{
    LOCAL_SIMPLEX(f);
    LOCAL_MAT(ends);
    if (curve->axes != 1)
        return pf_fail("this needs a Bézier curve or a simplex, not a surface");
    pf_mat_init(ends, 2, 1);
    pf_spline_domain(ends->entries, ends->entries + 1, curve, PF_AXIS_U);
    if (pf_check_one_span(curve) || pf_simplex_set_domain(f, ends) ||
        pf_spline_bezier_window(f->net.entries, curve, pf_first_span(curve->knots)))
        return PF_FAILED;
    f->degree = curve->knots->degree;
    pf_net_set_kind(&f->net, &curve->net);
    pf_mat_reverse_rows(f->net.entries);
    pf_simplex_swap(res, f);
    return PF_OK;
}

pf_status pf_spline_from_simplex(pf_spline_t res, const pf_simplex_t f)
{
    LOCAL_SPLINE(curve);
    pf_order order = PF_UNKNOWN;
    if (f->vertices->rows != 2)
        return pf_fail("only a simplex with two vertices is a curve");
    if (pf_decide_order(&order, f->vertices->entries, f->vertices->entries + 1))
        return PF_FAILED;
    bool falling = order == PF_ABOVE;
    if (pf_grant_rising(NULL, f->vertices->entries + falling, f->vertices->entries + !falling))
        return PF_FAILED;
    curve->knots->degree = f->degree;
    pf_knots_append(curve->knots, f->vertices->entries + falling, f->degree + 1);
    pf_knots_append(curve->knots, f->vertices->entries + !falling, f->degree + 1);
    pf_net_set(&curve->net, &f->net);
    if (!falling)
        pf_mat_reverse_rows(curve->net.entries);
    pf_spline_swap(res, curve);
    return PF_OK;
}
