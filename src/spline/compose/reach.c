/* Which knots one piece of an inner function reaches, and where. */
#include "spline/compose/partition.h"

/* The points' convex hull holds the values if all weights have one sign. */
static pf_status has_hull(bool *res, const pf_net_struct *net)
{
    pf_order first = PF_UNKNOWN;
    *res = true;
    for (slong i = 0; *res && i < pf_net_count(net); i++) {
        pf_order sign = PF_UNKNOWN;
        if (pf_num_order(&sign, pf_weight_of(net, i), pf_zero))
            return PF_FAILED;
        first = i == 0 ? sign : first;
        *res = sign == first && (sign == PF_ABOVE || sign == PF_BELOW);
    }
    return PF_OK;
}

pf_status pf_net_reach(pf_reach *res, const pf_net_struct *net, slong coordinate,
                       const pf_knots *knots)
{
    LOCAL_NUM(x);
    *res = (pf_reach){{pf_first_span(knots), pf_last_span(knots)}, false};
    if (has_hull(&res->inside, net))
        return PF_FAILED;
    if (!res->inside)
        return PF_OK;
    pf_span_range spans = {WORD_MAX, 0};
    for (slong i = 0; i < pf_net_count(net); i++) {
        pf_place place;
        if (pf_num_div(x, pf_net_point(net, i) + coordinate, pf_weight_of(net, i)) ||
            pf_knots_decide_place(&place, knots, x))
            return PF_FAILED;
        res->inside &= !pf_place_is_outside(place, knots);
        if (place.least != place.most && res->inside &&
            pf_grant_between(pf_knot(knots, knots->degree), x,
                             pf_knot(knots, pf_knots_count(knots)), true))
            return PF_FAILED;
        spans.first = FLINT_MIN(spans.first, pf_place_spans(place, knots, false).first);
        spans.last = FLINT_MAX(spans.last, pf_place_spans(place, knots, true).last);
    }
    /* If all points lie on one knot, the span to its right has them. */
    res->spans = (pf_span_range){spans.first, FLINT_MAX(spans.first, spans.last)};
    return PF_OK;
}

pf_status pf_patch_value(pf_vec_t res, const pf_spline_t patch, const pf_num_t u, const pf_num_t v)
{
    LOCAL_VEC(at);
    pf_spline_struct lifted = *patch;
    slong spans[2] = {patch->knots[0].degree, patch->knots[1].degree};
    lifted.net.dimension = pf_net_width(&patch->net);
    lifted.net.weighted = false;
    pf_vec_resize(at, 2);
    for (slong axis = 0; axis < patch->axes; axis++) {
        pf_num_srcptr ends = pf_knot(patch->knots + axis, spans[axis]);
        if (pf_num_lerp(at->entries + axis, ends, ends + 1, axis == PF_AXIS_U ? u : v))
            return PF_FAILED;
    }
    if (pf_spline_piece(res, &lifted, at->entries, spans))
        return PF_FAILED;
    pf_vec_append_copies(res, pf_one, !patch->net.weighted);
    return PF_OK;
}

/* One coordinate of a patch, as a quotient of polynomials in the share along one axis. */
typedef struct {
    pf_num_t share;
    pf_num_t top;
    pf_num_t bottom;
    slong axis; /* -1 if it varies along both */
} profile;

static void profile_clear(profile *p)
{
    pf_num_clear(p->share);
    pf_num_clear(p->top);
    pf_num_clear(p->bottom);
}

/* The coordinate varies along one axis only if it equals its values on an edge. */
static pf_status find_profile(profile *p, const pf_spline_t patch, slong coordinate)
{
    LOCAL_VEC(s);
    LOCAL_VEC(whole);
    LOCAL_VEC(edge);
    slong weight = patch->net.dimension;
    pf_vec_set_scratch(s, 'k', 2);
    if (pf_patch_value(whole, patch, s->entries, s->entries + 1))
        return PF_FAILED;
    for (p->axis = patch->axes - 1; p->axis >= 0; p->axis--) {
        LOCAL_NUM(difference);
        pf_num_set(p->share, s->entries + p->axis);
        if (pf_patch_value(edge, patch, p->axis == PF_AXIS_U ? p->share : pf_zero, p->share) ||
            pf_num_mul(difference, whole->entries + coordinate, edge->entries + weight) ||
            pf_num_submul(difference, edge->entries + coordinate, whole->entries + weight))
            return PF_FAILED;
        pf_num_set(p->top, edge->entries + coordinate);
        pf_num_set(p->bottom, edge->entries + weight);
        if (pf_num_is_zero(difference) && !pf_num_is_zero(p->bottom))
            break;
    }
    return PF_OK;
}

static pf_status add_roots(pf_vec_t shares, const pf_num_t polynomial, const pf_num_t s)
{
    LOCAL_VEC(roots);
    if (!pf_num_is_zero(polynomial) && pf_num_roots_between(roots, polynomial, s, pf_zero, pf_one))
        return PF_FAILED;
    for (slong i = 0; i < roots->length; i++)
        if (pf_sorted_insert(shares, roots->entries + i, 1))
            return PF_FAILED;
    return PF_OK;
}

/* Where the coordinate is on a knot that it can reach, or has a pole. */
static pf_status add_crossings(pf_vec_t shares, const profile *p, const pf_knots *knots,
                               pf_reach reach)
{
    LOCAL_NUM(gap);
    for (slong k = reach.spans.first; k <= reach.spans.last + 1; k++) {
        if (k > reach.spans.first && pf_span_is_empty(knots, k - 1))
            continue;
        pf_num_set(gap, p->top);
        if (pf_num_submul(gap, pf_knot(knots, k), p->bottom) || add_roots(shares, gap, p->share))
            return PF_FAILED;
    }
    return !reach.inside && add_roots(shares, p->bottom, p->share);
}

static pf_status fail_across_patch(const pf_spline_t patch)
{
    pf_num_srcptr u = pf_knot(patch->knots, patch->knots[0].degree);
    pf_num_srcptr v = pf_knot(patch->knots + 1, patch->knots[1].degree);
    return pf_fail_as(PF_ERROR_UNDECIDED,
                      "the control points of the inner patch on [%s, %s]×[%s, %s] do not keep it "
                      "within one span of the outer function",
                      pf_show(u), pf_show(u + 1), pf_show(v), pf_show(v + 1)) &&
           pf_hint("a composition is a surface only if knots are crossed along lines of constant "
                   "u or v; if none is crossed, refine the inner surface");
}

pf_status pf_patch_crossings(pf_vec_struct *const shares[2], const pf_spline_t patch,
                             slong coordinate, const pf_knots *knots, pf_reach reach)
{
    profile p SCOPED(profile_clear) = {{*pf_zero}, {*pf_zero}, {*pf_zero}, -1};
    bool constant = knots->constant;
    for (slong i = 0; i < pf_net_count(&patch->net); i++)
        constant &= pf_num_is_constant(pf_net_point(&patch->net, i) + coordinate) &&
                    pf_num_is_constant(pf_weight_of(&patch->net, i));
    if (!constant)
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "cannot tell where the inner function meets the knots of the outer: "
                          "that depends on symbols") &&
               pf_hint("give them values with subs, or compose with one of bezier_pieces(F)");
    return find_profile(&p, patch, coordinate) ||
           (p.axis < 0 ? fail_across_patch(patch)
                       : add_crossings(shares[p.axis], &p, knots, reach));
}
