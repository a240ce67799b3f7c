/* Arithmetic on the values of splines. With weights it is that of fractions: numerator and
   denominator are splines without weights, which add up to the homogeneous form once each stands in
   its own columns. */
#include "spline/construct/combine.h"

/* A spline without weights on f's knots. It has `width` coordinates: from `to` on, `count` of f's
   homogeneous ones from `from` on, and otherwise zeros. */
static pf_status select_columns(pf_spline_t res, const pf_spline_t f, slong from, slong count,
                                slong to, slong width)
{
    res->axes = f->axes;
    res->net.dimension = width;
    for (slong axis = 0; axis < f->axes; axis++)
        pf_knots_set(res->knots + axis, f->knots + axis);
    if (pf_mat_reset(res->net.entries, pf_net_count(&f->net), width))
        return PF_FAILED;
    for (slong i = 0; i < pf_net_count(&f->net); i++)
        pf_row_set(pf_net_point(&res->net, i) + to, pf_net_point(&f->net, i) + from, count);
    pf_mat_reshape(res->net.entries, f->net.entries->rows);
    return PF_OK;
}

/* The point (0, ..., 0, 1), at degree 0 on f's domain. */
static pf_status set_unit(pf_spline_t res, const pf_spline_t f, slong width)
{
    res->axes = f->axes;
    res->net.dimension = width;
    for (slong axis = 0; axis < f->axes; axis++) {
        const pf_knots *knots = f->knots + axis;
        pf_knots_append(res->knots + axis, pf_knot(knots, knots->degree), 1);
        pf_knots_append(res->knots + axis, pf_knot(knots, pf_knots_count(knots)), 1);
    }
    if (pf_mat_reset(res->net.entries, 1, width))
        return PF_FAILED;
    pf_num_set(pf_mat_entry(res->net.entries, 0, width - 1), pf_one);
    return PF_OK;
}

/* These fill an empty spline of `width` coordinates: from the first on, and in the last. */

static pf_status numerator(pf_spline_t res, const pf_spline_t f, slong width)
{
    return select_columns(res, f, 0, f->net.dimension, 0, width);
}

static pf_status denominator(pf_spline_t res, const pf_spline_t f, slong width)
{
    return f->net.weighted ? select_columns(res, f, f->net.dimension, 1, width - 1, width)
                           : set_unit(res, f, width);
}

/* Moves a result to res. Its last coordinate is the weight if it has one more than `dimension`. */
static pf_status finish(pf_spline_t res, pf_spline_t result, slong dimension, bool scalar)
{
    result->net.weighted = result->net.dimension > dimension;
    result->net.dimension = dimension;
    result->net.scalar = scalar;
    pf_spline_swap(res, result);
    return PF_OK;
}

/* Fills an empty spline with the homogeneous form of f + sign g. */
static pf_status add_fractions(pf_spline_t res, const pf_spline_t f, const pf_spline_t g,
                               slong sign)
{
    LOCAL_SPLINE(top);
    LOCAL_SPLINE(under_f);
    LOCAL_SPLINE(under_g);
    LOCAL_SPLINE(bottom);
    slong width = f->net.dimension + 1;
    bool same = false;
    if (numerator(res, f, width) || numerator(top, g, width) || denominator(bottom, f, width) ||
        denominator(under_f, f, 1) || denominator(under_g, g, 1) ||
        pf_common_sum(res, res, bottom, 1) || pf_spline_equal(&same, under_f, under_g))
        return PF_FAILED;
    if (!same && (pf_common_product(res, res, under_g) || pf_common_product(top, top, under_f)))
        return PF_FAILED;
    return pf_common_sum(res, res, top, sign);
}

static pf_status add(pf_spline_t res, const pf_spline_t f, const pf_spline_t g, slong sign)
{
    LOCAL_SPLINE(sum);
    if (f->net.dimension != g->net.dimension)
        return pf_fail("values with %ld and %ld coordinates cannot be %s", f->net.dimension,
                       g->net.dimension, sign > 0 ? "added" : "subtracted");
    return pf_check_common_domain(f, g) ||
           (f->net.weighted || g->net.weighted ? add_fractions : pf_common_sum)(sum, f, g, sign) ||
           finish(res, sum, f->net.dimension, f->net.scalar && g->net.scalar);
}

pf_status pf_spline_add(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    return add(res, f, g, 1);
}

pf_status pf_spline_sub(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    return add(res, f, g, -1);
}

/* Fills an empty spline with the homogeneous form of f g, or of f / g. */
static pf_status multiply_fractions(pf_spline_t res, const pf_spline_t f, const pf_spline_t g,
                                    bool divide)
{
    LOCAL_SPLINE(bottom);
    LOCAL_SPLINE(over_g);
    LOCAL_SPLINE(under_g);
    slong width = f->net.dimension + 1;
    return numerator(res, f, width) || denominator(bottom, f, width) || numerator(over_g, g, 1) ||
           denominator(under_g, g, 1) || pf_common_product(res, res, divide ? under_g : over_g) ||
           pf_common_product(bottom, bottom, divide ? over_g : under_g) ||
           pf_common_sum(res, res, bottom, 1);
}

pf_status pf_spline_mul(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    LOCAL_SPLINE(product);
    if (g->net.dimension != 1)
        return f->net.dimension == 1
                   ? pf_spline_mul(res, g, f)
                   : pf_fail("one factor must have a single coordinate; these have %ld and %ld",
                             f->net.dimension, g->net.dimension);
    return pf_check_common_domain(f, g) ||
           (f->net.weighted || g->net.weighted ? multiply_fractions(product, f, g, false)
                                               : pf_common_product(product, f, g)) ||
           finish(res, product, f->net.dimension, f->net.scalar && g->net.scalar);
}

pf_status pf_spline_div(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    LOCAL_SPLINE(quotient);
    if (g->net.dimension != 1)
        return pf_fail("a divisor must have a single coordinate; this has %ld", g->net.dimension);
    if (pf_check_common_domain(f, g) || multiply_fractions(quotient, f, g, true))
        return PF_FAILED;
    for (slong i = 0; i < pf_net_count(&quotient->net); i++)
        if (pf_num_is_zero(pf_net_point(&quotient->net, i) + f->net.dimension))
            return pf_fail_as(PF_ERROR_DIVISION,
                              "division by zero: weight %ld of the quotient would be zero", i) &&
                   pf_hint("if the divisor itself has no zero, refine it first");
    return finish(res, quotient, f->net.dimension, f->net.scalar && g->net.scalar);
}

pf_status pf_spline_pow_si(pf_spline_t res, const pf_spline_t f, slong exponent)
{
    LOCAL_SPLINE(one);
    LOCAL_SPLINE(power);
    if (f->net.dimension != 1)
        return pf_fail("a base must have a single coordinate; this has %ld", f->net.dimension);
    slong size = exponent == WORD_MIN ? WORD_MAX : FLINT_ABS(exponent);
    slong points = 1;
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++) {
        if (pf_check_limit(PF_LIMIT_DEGREE, pf_size_mul(size, FLINT_MAX(knots->degree, 1)),
                           "this power"))
            return PF_FAILED;
        points = pf_size_mul(points, pf_size_mul(pf_count_spans(knots), size * knots->degree + 1));
    }
    if (size > 1 && pf_check_limit(PF_LIMIT_LENGTH, points, "the count of points in Bézier form"))
        return PF_FAILED;
    if (set_unit(one, f, 1))
        return PF_FAILED;
    one->net.scalar = true;
    pf_spline_set(power, size == 0 ? one : f);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)size) - 2; bit >= 0; bit--)
        if (pf_spline_mul(power, power, power) ||
            ((size >> bit & 1) && pf_spline_mul(power, power, f)))
            return PF_FAILED;
    if (exponent < 0 && pf_spline_div(power, one, power))
        return PF_FAILED;
    power->net.scalar = f->net.scalar;
    pf_spline_swap(res, power);
    return PF_OK;
}
