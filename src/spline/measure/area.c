/* The signed area inside a closed plane curve: by Green's theorem, the integral of x dy. */
#include "spline/measure/quadrature.h"

static pf_status check_joined(const pf_spline_t c, slong span, slong next)
{
    LOCAL_VEC(end);
    LOCAL_VEC(start);
    bool same = false;
    if (pf_spline_evaluate(end, c, pf_knot(c->knots, span + 1), &span) ||
        pf_spline_evaluate(start, c, pf_knot(c->knots, next), &next) ||
        pf_decide_equal(&same, end->entries, start->entries, 2))
        return PF_FAILED;
    if (same)
        return PF_OK;
    if (next > span)
        return pf_fail("an area needs a closed curve, but this one jumps at %s",
                       pf_show(pf_knot(c->knots, next))) &&
               pf_no_value_here();
    return pf_fail("an area needs a closed curve, but this one runs from (%s, %s) to (%s, %s)",
                   pf_show(start->entries), pf_show(start->entries + 1), pf_show(end->entries),
                   pf_show(end->entries + 1)) &&
           pf_no_value_here();
}

static pf_status check_closed(const pf_spline_t c)
{
    FOR_SPANS (k, c->knots) {
        slong next = pf_next_span(c->knots, k);
        if ((next < 0 || next - k > c->knots->degree) &&
            check_joined(c, k, next < 0 ? pf_first_span(c->knots) : next))
            return PF_FAILED;
    }
    return PF_OK;
}

/* For Bezier points, the integral of x dy is the sum over i <= p and j < p of
   x[i] (y[j + 1] - y[j]) C(p, i) C(p - 1, j) / (2 C(2p - 1, i + j)). */
static pf_status span_area(pf_num_t res, const pf_spline_t c, slong span)
{
    LOCAL_MAT(points);
    LOCAL_NUM(mean);
    LOCAL_NUM(share);
    LOCAL_NUM(ways);
    LOCAL_NUM(rise);
    slong p = c->knots->degree;
    if (pf_spline_bezier_window(points, c, span))
        return PF_FAILED;
    for (slong j = 0; j < p; j++) {
        pf_num_set(mean, pf_zero);
        for (slong i = 0; i <= p; i++) {
            pf_num_binomial_si(share, p, i);
            pf_num_binomial_si(ways, 2 * p - 1, i + j);
            if (pf_num_div(share, share, ways) || pf_num_addmul(mean, share, pf_mat_row(points, i)))
                return PF_FAILED;
        }
        pf_num_binomial_si(ways, p - 1, j);
        if (pf_num_sub(rise, pf_mat_row(points, j + 1) + 1, pf_mat_row(points, j) + 1) ||
            pf_num_mul(rise, rise, ways) || pf_num_addmul(res, mean, rise))
            return PF_FAILED;
    }
    return pf_num_div_si(res, res, 2);
}

/* Sums by halves, so that most sums have short denominators. `res` starts as 0. */
static pf_status sum_spans(pf_num_t res, const pf_spline_t c, slong first, slong end)
{
    LOCAL_NUM(second);
    slong middle = (first + end) / 2;
    if (end - first == 1)
        return !pf_span_is_empty(c->knots, first) && span_area(res, c, first);
    return sum_spans(res, c, first, middle) || sum_spans(second, c, middle, end) ||
           pf_num_add(res, res, second);
}

/* An interpolant's points share one long denominator, and without it no long gcd is needed. Where
   each point has its own, this stops early. */
static void shared_denominator(pf_num_t res, const pf_mat_t points)
{
    LOCAL_FMPZ(multiple);
    slong height = pf_row_height_bits(points->entries, pf_mat_size(points));
    fmpz_one(multiple);
    for (slong k = 0; k < pf_mat_size(points) && (slong)fmpz_bits(multiple) < 2 * height; k++)
        if (pf_num_is_rational(points->entries + k))
            fmpz_lcm(multiple, multiple, &pf_num_fmpq(points->entries + k)->den);
    pf_num_set_fmpz(res, multiple);
}

static pf_status polynomial_area(pf_num_t res, const pf_spline_t c)
{
    LOCAL_SPLINE(scaled);
    LOCAL_NUM(scale);
    LOCAL_NUM(area);
    pf_mat_struct *points = scaled->net.entries;
    scaled->net.dimension = 2;
    pf_knots_set(scaled->knots, c->knots);
    if (pf_net_points(points, &c->net))
        return PF_FAILED;
    shared_denominator(scale, points);
    return pf_row_scale(points->entries, points->entries, pf_mat_size(points), scale) ||
           sum_spans(area, scaled, c->knots->degree, pf_knots_count(c->knots)) ||
           pf_num_mul(scale, scale, scale) || pf_num_div(res, area, scale);
}

static pf_status weights_vary(bool *res, const pf_net_struct *net)
{
    bool same = true;
    for (slong i = 1; net->weighted && same && i < pf_net_count(net); i++)
        if (pf_num_equal(&same, pf_net_point(net, i) + 2, pf_net_point(net, 0) + 2))
            return PF_FAILED;
    *res = !same;
    return PF_OK;
}

pf_status pf_spline_area(pf_num_t res, const pf_spline_t c)
{
    LOCAL_PLANE(plane);
    bool rational = false;
    return pf_plane_set(&plane, c) || check_closed(plane.curve) ||
           weights_vary(&rational, &plane.curve->net) ||
           (rational && pf_fail("with weights, an area is in general no exact number") &&
            pf_hint("ask for so many digits, as in area(C, 20)")) ||
           polynomial_area(res, plane.curve);
}

pf_status pf_spline_area_decimal(char **res, const pf_spline_t c, slong digits)
{
    LOCAL_PLANE(plane);
    LOCAL_NUM(area);
    bool rational = false;
    return pf_check_digits(digits) || pf_plane_set(&plane, c) || check_closed(plane.curve) ||
           weights_vary(&rational, &plane.curve->net) ||
           (rational ? pf_round_weighted_area(res, plane.curve, digits)
                     : polynomial_area(area, plane.curve) || pf_num_get_decimal(res, area, digits));
}
