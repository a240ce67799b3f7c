/* Where a spline with one coordinate is zero. A span has no more roots inside than its Bezier
   points have changes of sign, so most spans are settled by signs alone, also with symbols. */
#include "spline/measure/legs.h"

/* Adds an interval, or a point as one, and joins it to the one before at a knot. */
static void add_zeros(pf_vec_t ends, const pf_num_t low, const pf_num_t high, bool at_knot)
{
    if (!at_knot || ends->length == 0 || !pf_same_knot(ends->entries + ends->length - 1, low))
        pf_vec_append_copies(ends, low, 2);
    pf_num_set(ends->entries + ends->length - 1, high);
}

/* The signs that occur in a column. Entries that the judge finds to be zero are made so. */
static pf_status find_signs(pf_signs *res, pf_mat_t column)
{
    *res = 0;
    for (pf_num_ptr x = column->entries; x < column->entries + column->rows; x++) {
        bool positive = false;
        bool negative = false;
        if (pf_decide_signs(&positive, x, PF_POSITIVE) ||
            (!positive && pf_decide_signs(&negative, x, PF_NEGATIVE)))
            return PF_FAILED;
        *res |= pf_signs_of(positive - negative);
        if (!positive && !negative)
            pf_num_set(x, pf_zero);
    }
    return PF_OK;
}

/* The roots strictly inside a span whose Bezier points have both signs. On rational knots they are
   sought in the parameter itself, so that each prints as one root and no more. */
static pf_status add_inner_roots(pf_vec_t ends, pf_mat_t points, pf_num_srcptr knots)
{
    LOCAL_NUM(x);
    LOCAL_NUM(lead);
    LOCAL_VEC(range);
    LOCAL_VEC(roots);
    slong p = points->rows - 1;
    bool direct = pf_row_is_rational(knots, 2);
    slong at_start = pf_num_is_zero(points->entries);
    slong at_end = pf_num_is_zero(points->entries + p);
    pf_num_set_scratch(x, 'u', 0);
    pf_vec_append_copies(range, direct ? knots : pf_zero, p);
    pf_vec_append_copies(range, direct ? knots + 1 : pf_one, p);
    pf_num_srcptr low = range->entries + p - 1;
    for (slong i = 0; pf_num_is_zero(lead); i++)
        pf_num_set(lead, points->entries + i);
    if (!pf_row_is_constant(points->entries, p + 1) &&
        pf_row_divide(points->entries, points->entries, p + 1, lead))
        return PF_FAILED;
    bool constant = pf_row_is_constant(points->entries, p + 1);
    if (pf_row_make_integral(lead, points->entries, p + 1) ||
        pf_window_blossom(points, range->entries, 0, x, 0) ||
        (constant ? pf_num_roots_between(roots, points->entries, x, low, low + 1)
                  : pf_num_coeffs(roots, points->entries, x)))
        return PF_FAILED;
    if (!constant) {
        if (roots->length != 2)
            return pf_fail_as(PF_ERROR_UNDECIDED, "the roots between %s and %s depend on symbols",
                              pf_show(knots), pf_show(knots + 1)) &&
                   pf_hint("give them values with subs, or try solve on that piece");
        if (pf_num_div(roots->entries, roots->entries, roots->entries + 1))
            return PF_FAILED;
        pf_num_neg(roots->entries, roots->entries);
        pf_vec_resize(roots, 1);
    }
    for (pf_num_ptr t = roots->entries + at_start; t < roots->entries + roots->length - at_end;
         t++) {
        if (!direct && pf_num_lerp(t, knots, knots + 1, t))
            return PF_FAILED;
        add_zeros(ends, t, t, false);
    }
    return PF_OK;
}

/* A positive multiple of the Bezier points of the numerator. It takes no long gcd. */
static pf_status numerator_points(pf_mat_t res, const pf_spline_t c, slong span)
{
    LOCAL_NUM(factor);
    slong p = c->knots->degree;
    if (pf_mat_reset(res, p + 1, 1))
        return PF_FAILED;
    for (slong i = 0; i <= p; i++)
        pf_num_set(res->entries + i, pf_net_point(&c->net, span - p + i));
    return pf_row_make_integral(factor, res->entries, p + 1) ||
           pf_window_to_bezier(res, pf_window_knots(c->knots, span), pf_knot(c->knots, span),
                               pf_knot(c->knots, span + 1));
}

/* Whether the span's control points are rationals of one sign, which is seen at no cost. */
static bool is_plainly_free(const pf_spline_t c, slong span)
{
    slong sum = 0;
    for (slong i = span - c->knots->degree; i <= span; i++)
        if (pf_num_is_rational(pf_net_point(&c->net, i)))
            sum += fmpq_sgn(pf_num_fmpq(pf_net_point(&c->net, i)));
    return FLINT_ABS(sum) > c->knots->degree;
}

static pf_status add_span(pf_vec_t ends, const pf_spline_t c, slong span)
{
    LOCAL_MAT(points);
    pf_signs signs = 0;
    pf_num_srcptr knots = pf_knot(c->knots, span);
    if (numerator_points(points, c, span) || find_signs(&signs, points))
        return PF_FAILED;
    bool owns_zero_end =
        span == pf_last_span(c->knots) && pf_num_is_zero(points->entries + points->rows - 1);
    if (pf_num_is_zero(points->entries))
        add_zeros(ends, knots, knots + (signs == PF_ZERO), true);
    if ((signs & PF_POSITIVE) && (signs & PF_NEGATIVE) && add_inner_roots(ends, points, knots))
        return PF_FAILED;
    if (owns_zero_end)
        add_zeros(ends, knots + 1, knots + 1, true);
    return PF_OK;
}

pf_status pf_spline_real_roots(pf_mat_t res, const pf_spline_t c)
{
    LOCAL_VEC(ends);
    if (pf_check_curve(c))
        return PF_FAILED;
    if (c->net.dimension != 1)
        return pf_fail("roots need a curve with one coordinate, but its points have %ld",
                       c->net.dimension) &&
               pf_hint("a matrix picks one coordinate, as in [[0, 1]]*C");
    FOR_SPANS (k, c->knots)
        if (pf_check_span_has_no_pole(c, k) || (!is_plainly_free(c, k) && add_span(ends, c, k)))
            return PF_FAILED;
    if (pf_mat_reset(res, ends->length / 2, 2))
        return PF_FAILED;
    pf_row_set(res->entries, ends->entries, ends->length);
    return PF_OK;
}
