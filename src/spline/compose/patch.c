/* Composition of single pieces, where the inner one is a curve, a patch or a simplex. */
#include "spline/compose/partition.h"

pf_status pf_spline_patch(pf_spline_t res, const pf_spline_t f, const slong *spans)
{
    return pf_spline_bezier_piece(res, f, PF_AXIS_U, spans[0]) ||
           (f->axes == 2 && pf_spline_bezier_piece(res, res, PF_AXIS_V, spans[1]));
}

slong pf_total_degree(const pf_shape_t f)
{
    if (f->is_simplex)
        return f->as.simplex->degree;
    const pf_knots *knots = f->as.spline->knots;
    return knots[0].degree + (f->as.spline->axes == 2 ? knots[1].degree : 0);
}

const pf_spline_struct *pf_shape_with_breaks(const pf_shape_t f)
{
    const pf_spline_struct *spline = pf_shape_spline(f);
    for (slong axis = 0; spline && axis < spline->axes; axis++)
        if (pf_first_span(spline->knots + axis) != pf_last_span(spline->knots + axis))
            return spline;
    return NULL;
}

slong pf_span_past_jump(const pf_knots *knots, slong span)
{
    slong next = pf_next_span(knots, span);
    return next >= 0 && pf_smoothness_before(knots, next) < 0 ? next : -1;
}

static pf_status compose_pieces(pf_simplex_t res, const pf_shape_t f, const pf_simplex_t g)
{
    return f->is_simplex ? pf_simplex_compose(res, f->as.simplex, g)
                         : pf_spline_compose_simplex(res, f->as.spline, g);
}

/* A simplex cannot be cut, so its control points must keep it to one span. */
static pf_status find_only_span(slong *res, const pf_knots *knots, const pf_net_struct *net,
                                slong coordinate)
{
    pf_reach reach;
    if (pf_net_reach(&reach, net, coordinate, knots))
        return PF_FAILED;
    if (!pf_reach_is_one_span(reach))
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "the control points of the inner simplex do not keep it within one span "
                          "of the outer function") &&
               pf_hint("a simplex has no knots to split at; compose with one of bezier_pieces(F)");
    *res = reach.spans.first;
    pf_num_srcptr end = pf_knot(knots, *res + 1);
    for (slong i = 0; pf_span_past_jump(knots, *res) >= 0 && i < pf_net_count(net); i++) {
        LOCAL_NUM(gap);
        pf_num_set(gap, pf_net_point(net, i) + coordinate);
        if (pf_num_submul(gap, end, pf_weight_of(net, i)))
            return PF_FAILED;
        if (pf_num_is_zero(gap))
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "the inner simplex may reach the knot %s, where the outer function "
                              "may jump",
                              pf_show(end)) &&
                   pf_hint("compose with one of bezier_pieces(F)");
    }
    return PF_OK;
}

pf_status pf_compose_with_simplex(pf_simplex_t res, const pf_shape_t f, const pf_simplex_t g)
{
    LOCAL_SPLINE(piece);
    const pf_spline_struct *outer = pf_shape_with_breaks(f);
    slong spans[2] = {0, 0};
    if (!outer)
        return compose_pieces(res, f, g);
    for (slong axis = 0; axis < outer->axes; axis++)
        if (find_only_span(spans + axis, outer->knots + axis, &g->net, axis))
            return PF_FAILED;
    return pf_spline_patch(piece, outer, spans) || pf_spline_compose_simplex(res, piece, g);
}

/* A patch of degrees m and n is a triangle of degree m + n with weights, after a projective change
   of each parameter: both have one scaled form. Point (i, j) of the patch, times this ratio, is
   point (i, j, m + n - i - j) of the triangle, whose other points are zero. */
static pf_status triangle_ratio(pf_num_t res, const slong *degrees, const slong *index)
{
    LOCAL_NUM(ways);
    LOCAL_NUM(multinomial);
    pf_num_binomial_si(res, degrees[0], index[0]);
    pf_num_binomial_si(ways, degrees[1], index[1]);
    return pf_num_mul(res, res, ways) || pf_multinomial(multinomial, index, 3) ||
           pf_num_div(res, res, multinomial);
}

static pf_status patch_to_triangle(pf_simplex_t res, const pf_spline_t g)
{
    LOCAL_MAT(vertices);
    LOCAL_NUM(ratio);
    slong degrees[2] = {g->knots[0].degree, g->knots[1].degree};
    slong dimension = g->net.dimension;
    slong index[3];
    res->degree = degrees[0] + degrees[1];
    res->net.dimension = dimension;
    res->net.weighted = true;
    pf_mat_init(vertices, 3, 2);
    pf_num_set(pf_mat_entry(vertices, 0, 0), pf_one);
    pf_num_set(pf_mat_entry(vertices, 1, 1), pf_one);
    if (pf_simplex_set_domain(res, vertices) || pf_simplex_make_net(res))
        return PF_FAILED;
    pf_first_index(index, 3, res->degree);
    for (slong k = 0; k < pf_net_count(&res->net); k++, pf_next_index(index, 3)) {
        if (index[0] > degrees[0] || index[1] > degrees[1])
            continue;
        slong from = index[0] * (degrees[1] + 1) + index[1];
        pf_num_ptr point = pf_net_point(&res->net, k);
        if (triangle_ratio(ratio, degrees, index) ||
            pf_row_scale(point, pf_net_point(&g->net, from), dimension, ratio) ||
            pf_num_mul(point + dimension, pf_weight_of(&g->net, from), ratio))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status triangle_to_patch(pf_mat_t res, const pf_simplex_t f, const slong *degrees,
                                   slong width)
{
    LOCAL_NUM(ratio);
    slong index[3];
    if (pf_mat_reset(res, degrees[1] + 1, (degrees[0] + 1) * width))
        return PF_FAILED;
    pf_first_index(index, 3, f->degree);
    for (slong k = 0; k < pf_net_count(&f->net); k++, pf_next_index(index, 3))
        if (index[0] <= degrees[0] && index[1] <= degrees[1] &&
            (triangle_ratio(ratio, degrees, index) ||
             pf_row_divide(pf_mat_entry(res, index[1], index[0] * width), pf_net_point(&f->net, k),
                           width, ratio)))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_compose_with_patch(pf_mat_t res, const pf_shape_t f, const pf_spline_t g)
{
    LOCAL_SIMPLEX(h);
    if (g->axes == 1) {
        if (pf_simplex_from_curve(h, g) || compose_pieces(h, f, h))
            return PF_FAILED;
        pf_mat_reverse_rows(h->net.entries);
        pf_mat_reshape(h->net.entries, 1);
        pf_mat_swap(res, h->net.entries);
        return PF_OK;
    }
    const pf_net_struct *outer = pf_shape_net(f);
    slong degrees[2] = {pf_total_degree(f) * g->knots[0].degree,
                        pf_total_degree(f) * g->knots[1].degree};
    return patch_to_triangle(h, g) || compose_pieces(h, f, h) ||
           triangle_to_patch(res, h, degrees,
                             outer->dimension + (outer->weighted || g->net.weighted));
}
