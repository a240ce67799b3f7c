/* Circular arcs and surfaces of revolution. Angles are kept as multiples of pi. */
#include "spline/shape/shape.h"

enum {
    FINEST_ANGLE = 360 /* pi over this is half of one degree */
};

static pf_status read_angle(pf_num_t res, const pf_num_t angle)
{
    pf_num_pi(res);
    return pf_num_div(res, angle, res);
}

static pf_status direction(pf_num_ptr res, const pf_num_t angle)
{
    LOCAL_NUM(radians);
    pf_num_pi(radians);
    return pf_num_mul(radians, radians, angle) || pf_num_cos(res, radians) ||
           pf_num_sin(res + 1, radians);
}

/* Whether an angle, which is no multiple of pi here, is at most so many quarter turns either way.
 */
static pf_status is_within(bool *res, const pf_num_t angle, slong quarters)
{
    LOCAL_NUM(bound);
    LOCAL_NUM(gap);
    pf_num_pi(bound);
    return pf_num_mul_si(bound, bound, quarters) || pf_num_div_si(bound, bound, 2) ||
           pf_num_sub(gap, bound, angle) || pf_prefer(res, gap, PF_NOT_NEGATIVE) ||
           (*res && (pf_num_add(gap, bound, angle) || pf_prefer(res, gap, PF_NOT_NEGATIVE)));
}

/* For an angle in symbols or in plain radians, which may be at most a full turn. */
static pf_status choose_general_breaks(pf_vec_t res, const pf_num_t sweep)
{
    LOCAL_NUM(angle);
    LOCAL_NUM(turn);
    LOCAL_NUM(back);
    bool within = false;
    slong count = 0;
    pf_num_pi(turn);
    if (pf_num_mul(angle, sweep, turn) || pf_num_mul_si(back, turn, -2) ||
        pf_num_mul_si(turn, turn, 2) || pf_grant(angle, PF_NOT_ZERO) ||
        pf_grant_between(back, angle, turn, true))
        return PF_FAILED;
    while (!within && count < 4)
        if (is_within(&within, angle, ++count))
            return PF_FAILED;
    if (!within)
        return pf_fail("the angle %s is past a full turn, and not a rational multiple of pi",
                       pf_show(angle)) &&
               pf_hint("angles are in radians: 30 degrees is 30*pi/180");
    pf_vec_resize(res, count + 1);
    for (slong i = 1; i <= count; i++) {
        pf_num_set_si(res->entries + i, i);
        if (pf_num_div_si(res->entries + i, res->entries + i, count))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The fewest equal spans of at most a quarter turn, as in Piegl and Tiller, The NURBS Book. Cutting
   an angle raises the degree of its cosine, so for fine angles and past a full turn, whole quarter
   turns come first and the rest last. */
static pf_status choose_breaks(pf_vec_t res, const pf_num_t sweep)
{
    LOCAL_NUM(quarters);
    LOCAL_NUM(step);
    LOCAL_FMPZ(spans);
    if (pf_num_abs(quarters, sweep) || pf_num_mul_si(quarters, quarters, 2))
        return PF_FAILED;
    fmpz_cdiv_q(spans, &quarters->rational.num, &quarters->rational.den);
    slong count = fmpz_fits_si(spans) ? fmpz_get_si(spans) : WORD_MAX;
    if (pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(count, 6), "the size of this arc") ||
        pf_num_div_si(step, sweep, 2 * count))
        return PF_FAILED;
    if (count <= 4 && fmpz_cmp_ui(&step->rational.den, FINEST_ANGLE) <= 0)
        pf_num_set_si(quarters, count);
    pf_vec_resize(res, count);
    for (slong i = 1; i < count; i++) {
        pf_num_set_si(step, i);
        if (pf_num_div(res->entries + i, step, quarters))
            return PF_FAILED;
    }
    pf_vec_append(res, pf_one);
    return PF_OK;
}

/* In homogeneous form, a span's middle point is its middle direction, with the cosine of half its
   angle as the weight. */
static pf_status set_point(pf_num_ptr res, const pf_num_t start, const pf_num_t sweep,
                           const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(half);
    LOCAL_NUM(angle);
    LOCAL_NUM(pi);
    pf_num_pi(pi);
    return pf_num_sub(half, b, a) || pf_num_mul(half, half, sweep) ||
           pf_num_div_si(half, half, 2) || pf_num_add(angle, start, half) ||
           pf_num_addmul(angle, a, sweep) || direction(res, angle) || pf_num_mul(half, half, pi) ||
           pf_num_cos(res + 2, half);
}

/* Fills an empty spline. */
static pf_status unit_arc(pf_spline_t res, const pf_num_t from, const pf_num_t to)
{
    LOCAL_NUM(start);
    LOCAL_NUM(sweep);
    LOCAL_VEC(breaks);
    if (read_angle(start, from) || read_angle(sweep, to) || pf_num_sub(sweep, sweep, start))
        return PF_FAILED;
    if (pf_num_is_zero(sweep))
        return pf_fail("the angle to turn through is zero") && pf_hint("a full turn is 2*pi");
    if ((pf_num_is_rational(sweep) ? choose_breaks : choose_general_breaks)(breaks, sweep) ||
        pf_mat_reset(res->net.entries, 2 * breaks->length - 1, 3))
        return PF_FAILED;
    res->knots->degree = 2;
    res->net.dimension = 2;
    res->net.weighted = true;
    for (slong i = 0; i < breaks->length; i++)
        pf_knots_append(res->knots, breaks->entries + i, i == 0 || i == breaks->length - 1 ? 3 : 2);
    for (slong i = 0; i < res->net.entries->rows; i++)
        if (set_point(pf_net_point(&res->net, i), start, sweep, pf_knot(res->knots, i + 1),
                      pf_knot(res->knots, i + 2)))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_arc(pf_spline_t res, const pf_vec_t center, const pf_num_t radius,
                        const pf_num_t from, const pf_num_t to)
{
    LOCAL_SPLINE(arc);
    LOCAL_MAT(scaling);
    pf_order order = PF_UNKNOWN;
    if (center->length != 2 && center->length != 3)
        return pf_fail("the centre of an arc needs 2 or 3 coordinates; got %ld", center->length);
    if (pf_num_order(&order, radius, pf_zero))
        return PF_FAILED;
    if (order == PF_BELOW)
        return pf_fail("a radius cannot be negative; got %s", pf_show(radius));
    pf_mat_init(scaling, center->length, 2);
    pf_num_set(pf_mat_entry(scaling, 0, 0), radius);
    pf_num_set(pf_mat_entry(scaling, 1, 1), radius);
    return pf_grant(radius, PF_NOT_NEGATIVE) || unit_arc(arc, from, to) ||
           pf_spline_transform(res, arc, scaling, center);
}

/* `turn` is a homogeneous point of the unit arc, and so is the result. */
static pf_status turn_point(pf_num_ptr res, const pf_net_struct *net, slong i, pf_num_srcptr turn)
{
    pf_num_srcptr x = pf_net_point(net, i);
    pf_num_srcptr y = net->dimension == 3 ? x + 1 : pf_zero;
    return pf_row_scale(res, turn, 2, x) || pf_num_submul(res, y, turn + 1) ||
           pf_num_addmul(res + 1, y, turn) ||
           pf_num_mul(res + 2, x + net->dimension - 1, turn + 2) ||
           pf_num_mul(res + 3, pf_weight_of(net, i), turn + 2);
}

pf_status pf_spline_revolve(pf_spline_t res, const pf_spline_t curve, const pf_num_t angle)
{
    LOCAL_SPLINE(arc);
    LOCAL_SPLINE(surface);
    if (curve->axes != 1)
        return pf_fail("only a curve can be revolved");
    if (curve->net.dimension != 2 && curve->net.dimension != 3)
        return pf_fail("a curve to revolve needs 2 or 3 coordinates; this one has %ld",
                       curve->net.dimension);
    if (unit_arc(arc, pf_zero, angle))
        return PF_FAILED;
    slong cols = pf_net_count(&arc->net);
    surface->axes = 2;
    surface->net.dimension = 3;
    surface->net.weighted = true;
    pf_knots_set(surface->knots, curve->knots);
    pf_knots_set(surface->knots + 1, arc->knots);
    if (pf_mat_reset(surface->net.entries, pf_net_count(&curve->net), 4 * cols))
        return PF_FAILED;
    for (slong k = 0; k < pf_net_count(&surface->net); k++)
        if (turn_point(pf_net_point(&surface->net, k), &curve->net, k / cols,
                       pf_net_point(&arc->net, k % cols)))
            return PF_FAILED;
    pf_spline_swap(res, surface);
    return PF_OK;
}
