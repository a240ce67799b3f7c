/* Equality of splines and smoothness at a break. Both compare pieces as formulas. */
#include "spline/tensor/spline.h"

/* The lowest order below `bound` at which the derivatives on two spans differ, or `bound`. */
static pf_status first_difference(slong *bound, const pf_spline_t f, slong axis, pf_num_srcptr at,
                                  const slong *left, const slong *right)
{
    LOCAL_VEC(before);
    LOCAL_VEC(after);
    slong orders[2] = {0, 0};
    for (; orders[axis] < *bound; orders[axis]++) {
        bool same = false;
        if (pf_spline_derivative_at(before, f, at, orders, left) ||
            pf_spline_derivative_at(after, f, at, orders, right) ||
            pf_decide_equal(&same, before->entries, after->entries, before->length))
            return PF_FAILED;
        if (!same)
            *bound = orders[axis];
    }
    return PF_OK;
}

pf_status pf_spline_continuity(slong *res, const pf_spline_t f, slong axis, const pf_num_t t)
{
    slong left[2] = {0, 0};
    slong right[2] = {0, 0};
    if (pf_check_axis(f, axis) || pf_spline_find_span(left + axis, f, axis, t, true) ||
        pf_spline_find_span(right + axis, f, axis, t, false))
        return pf_error_code() != PF_ERROR_UNDECIDED || pf_hint("give a knot, or a number");

    /* Two quotients of degree p that agree to order 2p are the same. With one piece on both sides,
       order 0 still has to be tried, since t may be a pole. */
    slong never = (f->net.weighted ? 2 : 1) * f->knots[axis].degree + 1;
    never = left[axis] == right[axis] ? 1 : never;
    slong order = never;
    LOCAL_VEC(at);
    pf_vec_set_scratch(at, 's', 2);
    pf_num_set(at->entries + axis, t);
    slong other = 1 - axis;
    for (slong k = f->axes == 2 ? pf_first_span(f->knots + other) : 0; k >= 0;
         k = f->axes == 2 ? pf_next_span(f->knots + other, k) : -1) {
        left[other] = right[other] = k;
        if (first_difference(&order, f, axis, at->entries, left, right))
            return PF_FAILED;
    }
    *res = order == never ? PF_NO_BREAK : order - 1;
    return PF_OK;
}

/* Two knot vectors on one domain, walked together. Spans i and j overlap. */
typedef struct {
    const pf_knots *a;
    const pf_knots *b;
    slong i;
    slong j;
} overlap;

static overlap first_overlap(const pf_knots *a, const pf_knots *b)
{
    return (overlap){a, b, pf_first_span(a), pf_first_span(b)};
}

/* Leaves i at -1 after the last. Symbols may leave the order of the two spans' ends open. Then a's
   comes first unless it is a later knot of b: in equal splines, a knot of only one is no break. */
static pf_status next_overlap(overlap *o)
{
    pf_num_srcptr end_a = pf_knot(o->a, o->i + 1);
    slong next_a = pf_next_span(o->a, o->i);
    slong next_b = pf_next_span(o->b, o->j);
    pf_order order = next_a == next_b ? PF_SAME : next_a < 0 ? PF_ABOVE : PF_BELOW;
    if (next_a >= 0 && next_b >= 0 && pf_decide_order(&order, end_a, pf_knot(o->b, o->j + 1)))
        return PF_FAILED;
    if (order == PF_UNKNOWN) {
        pf_place place;
        if (pf_knots_place(&place, o->b, end_a))
            return PF_FAILED;
        order = place.least > o->j + 1 ? PF_ABOVE : PF_BELOW;
    }
    o->i = order == PF_ABOVE ? o->i : next_a;
    o->j = order == PF_BELOW ? o->j : next_b;
    return PF_OK;
}

/* Compares the pieces on all overlaps from `axis` on, the spans before it being fixed. */
static pf_status same_pieces(bool *res, const pf_spline_t f, const pf_spline_t g, slong axis,
                             pf_num_srcptr at, slong spans[2][2])
{
    if (axis == f->axes) {
        LOCAL_VEC(of_f);
        LOCAL_VEC(of_g);
        return pf_spline_piece(of_f, f, at, spans[0]) || pf_spline_piece(of_g, g, at, spans[1]) ||
               pf_decide_equal(res, of_f->entries, of_g->entries, of_f->length);
    }
    for (overlap o = first_overlap(f->knots + axis, g->knots + axis); *res && o.i >= 0;) {
        spans[0][axis] = o.i;
        spans[1][axis] = o.j;
        if (same_pieces(res, f, g, axis + 1, at, spans) || (*res && next_overlap(&o)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status same_domain(bool *res, const pf_knots *a, const pf_knots *b)
{
    return pf_decide_equal(res, pf_knot(a, a->degree), pf_knot(b, b->degree), 1) ||
           (*res &&
            pf_decide_equal(res, pf_knot(a, pf_knots_count(a)), pf_knot(b, pf_knots_count(b)), 1));
}

pf_status pf_spline_equal(bool *res, const pf_spline_t f, const pf_spline_t g)
{
    bool equal = f->axes == g->axes && f->net.dimension == g->net.dimension;
    bool identical = equal;
    for (slong axis = 0; equal && axis < f->axes; axis++)
        if (same_domain(&equal, f->knots + axis, g->knots + axis) ||
            (identical && pf_knots_equal(&identical, f->knots + axis, g->knots + axis)))
            return PF_FAILED;
    if (equal && identical && pf_net_identical(&identical, &f->net, &g->net))
        return PF_FAILED;
    if (equal && !identical) {
        LOCAL_VEC(at);
        slong spans[2][2] = {{0, 0}, {0, 0}};
        pf_vec_set_scratch(at, 's', 2);
        if (same_pieces(&equal, f, g, 0, at->entries, spans))
            return PF_FAILED;
    }
    *res = equal;
    return PF_OK;
}
