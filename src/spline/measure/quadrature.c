/* The integrands of length and area, in balls. Arb integrates them with a proved error bound. */
#include "spline/measure/quadrature.h"

#if PF_FLINT_HAS_ARB
#include <flint/acb_calc.h>
#else
#include <acb_calc.h>
#endif

enum {
    GUARD = 32
};

void pf_integrand_init(pf_integrand *f, slong goal, slong degree)
{
    acb_poly_struct *all[] = {f->plain, f->radicand, f->weight};
    for (slong k = 0; k < COUNT_OF(all); k++) {
        acb_poly_init(all[k]);
        acb_poly_one(all[k]);
    }
    f->goal = goal;
    f->precision = goal + GUARD + 4 * degree;
}

void pf_integrand_clear(pf_integrand *f)
{
    acb_poly_clear(f->plain);
    acb_poly_clear(f->radicand);
    acb_poly_clear(f->weight);
}

static void poly_scoped(acb_poly_t *poly)
{
    acb_poly_clear(*poly);
}

#define LOCAL_POLY(name)                                                                           \
    acb_poly_t name SCOPED(poly_scoped);                                                           \
    acb_poly_init(name)

/* One homogeneous coordinate of a span. Its control points may be very long, so they are rounded
   first. Bezier points are averages of them, and so no further off. */
static pf_status enclose_coordinate(acb_poly_t res, const pf_spline_t c, slong span, slong k,
                                    slong precision)
{
    LOCAL_MAT(window);
    LOCAL_ARB(ball);
    LOCAL_ARB(error);
    LOCAL_FMPZ(ways);
    slong p = c->knots->degree;
    if (pf_mat_reset(window, p + 1, 1))
        return PF_FAILED;
    for (slong i = 0; i <= p; i++) {
        pf_num_enclose(ball, pf_net_point(&c->net, span - p + i) + k, precision);
        if (!arb_is_finite(ball))
            arb_zero_pm_inf(ball);
        mag_max(arb_radref(error), arb_radref(error), arb_radref(ball));
        mag_zero(arb_radref(ball));
        pf_num_set_ball_end(window->entries + i, ball, false);
    }
    if (pf_window_to_bezier(window, pf_window_knots(c->knots, span), pf_knot(c->knots, span),
                            pf_knot(c->knots, span + 1)))
        return PF_FAILED;
    acb_poly_zero(res);
    acb_poly_fit_length(res, p + 1);
    _acb_poly_set_length(res, p + 1);
    for (slong i = 0; i <= p; i++) {
        pf_num_enclose(ball, window->entries + i, precision);
        arb_add(ball, ball, error, precision);
        acb_set_arb(res->coeffs + i, ball);
    }
    for (slong level = 1; level <= p; level++) {
        for (slong i = p; i >= level; i--)
            acb_sub(res->coeffs + i, res->coeffs + i, res->coeffs + i - 1, precision);
    }
    for (slong i = 1; i < p; i++) {
        fmpz_bin_uiui(ways, (ulong)p, (ulong)i);
        acb_mul_fmpz(res->coeffs + i, res->coeffs + i, ways, precision);
    }
    _acb_poly_normalise(res);
    return PF_OK;
}

/* a b' - a' b. */
static void wronskian(acb_poly_t res, const acb_poly_t a, const acb_poly_t b, slong precision)
{
    LOCAL_POLY(term);
    acb_poly_derivative(term, a, precision);
    acb_poly_mul(term, term, b, precision);
    acb_poly_derivative(res, b, precision);
    acb_poly_mul(res, res, a, precision);
    acb_poly_sub(res, res, term, precision);
}

/* Twice the precision leaves room for a span that is small beside its distance from the origin. */
static pf_status enclose_weight(pf_integrand *f, const pf_spline_t c, slong span)
{
    return c->net.weighted &&
           enclose_coordinate(f->weight, c, span, c->net.dimension, 2 * f->precision);
}

pf_status pf_integrand_set_speed(pf_integrand *f, const pf_spline_t c, slong span)
{
    LOCAL_POLY(x);
    if (enclose_weight(f, c, span))
        return PF_FAILED;
    acb_poly_zero(f->radicand);
    for (slong k = 0; k < c->net.dimension; k++) {
        if (enclose_coordinate(x, c, span, k, 2 * f->precision))
            return PF_FAILED;
        wronskian(x, f->weight, x, 2 * f->precision);
        acb_poly_mul(x, x, x, f->precision);
        acb_poly_add(f->radicand, f->radicand, x, f->precision);
    }
    return PF_OK;
}

pf_status pf_integrand_set_sweep(pf_integrand *f, const pf_spline_t c, slong span)
{
    LOCAL_POLY(x);
    LOCAL_POLY(y);
    if (enclose_weight(f, c, span) || enclose_coordinate(x, c, span, 0, 2 * f->precision) ||
        enclose_coordinate(y, c, span, 1, 2 * f->precision))
        return PF_FAILED;
    wronskian(f->plain, x, y, 2 * f->precision);
    return PF_OK;
}

/* Horner's rule on a wide ball would hide how far a root is, so that is done about its centre. */
static void evaluate(acb_t res, const acb_poly_t poly, const acb_t z, slong precision)
{
    enum {
        NARROW = -40
    };
    if (poly->length <= 2 ||
        mag_cmp_2exp_si(arb_radref(acb_realref(z)), FLINT_MIN(NARROW, -precision / 2)) < 0) {
        acb_poly_evaluate(res, poly, z, precision);
        return;
    }
    LOCAL_POLY(shifted);
    acb_get_mid(res, z);
    acb_poly_taylor_shift(shifted, poly, res, precision);
    acb_sub(res, z, res, precision);
    acb_poly_evaluate(res, shifted, res, precision);
}

/* On part `index` of the 2^depth equal parts of [0, 1]. */
static bool keeps_off_zero(const acb_poly_t poly, slong index, slong depth, slong precision)
{
    enum {
        DEEPEST = 30
    };
    acb_ptr z = _acb_vec_init(2);
    acb_set_si(z, 2 * index + 1);
    mag_one(arb_radref(acb_realref(z)));
    acb_mul_2exp_si(z, z, -depth - 1);
    evaluate(z + 1, poly, z, precision);
    bool shown = !acb_contains_zero(z + 1);
    _acb_vec_clear(z, 2);
    return shown || (depth < DEEPEST && keeps_off_zero(poly, 2 * index, depth + 1, precision) &&
                     keeps_off_zero(poly, 2 * index + 1, depth + 1, precision));
}

/* Whether a polynomial is known to so many bits at u = 1, where all its radii add up. */
static bool is_narrow(const acb_poly_t poly, slong bits, slong precision)
{
    acb_t value;
    acb_init(value);
    acb_one(value);
    acb_poly_evaluate(value, poly, value, precision);
    bool narrow = acb_rel_accuracy_bits(value) >= bits;
    acb_clear(value);
    return narrow;
}

bool pf_integrand_is_regular(const pf_integrand *f)
{
    return is_narrow(f->radicand, f->goal + GUARD / 4, f->precision) &&
           is_narrow(f->weight, f->goal + GUARD / 4, f->precision) &&
           keeps_off_zero(f->radicand, 0, 0, f->precision) &&
           keeps_off_zero(f->weight, 0, 0, f->precision);
}

static int complex_value(acb_ptr res, const acb_t z, void *context, slong order, slong precision)
{
    const pf_integrand *f = context;
    acb_t factor;
    acb_init(factor);
    evaluate(res, f->radicand, z, precision);
    acb_sqrt_analytic(res, res, order != 0, precision);
    if (!acb_poly_is_one(f->plain)) {
        evaluate(factor, f->plain, z, precision);
        acb_mul(res, res, factor, precision);
    }
    if (!acb_poly_is_one(f->weight)) {
        evaluate(factor, f->weight, z, precision);
        acb_div(res, res, factor, precision);
        acb_div(res, res, factor, precision);
    }
    acb_clear(factor);
    return 0;
}

void pf_integrand_value(arb_t res, const pf_integrand *f, const arb_t u)
{
    acb_ptr z = _acb_vec_init(2);
    acb_set_arb(z, u);
    complex_value(z + 1, z, (void *)f, 0, f->precision);
    arb_swap(res, acb_realref(z + 1));
    _acb_vec_clear(z, 2);
}

/* The tolerance comes from the values at two places that no symmetry relates. With none at all, Arb
   would subdivide for as long as it may. */
void pf_integrate(arb_t res, const pf_integrand *f, const arb_t a, const arb_t b)
{
    if (f->plain->length == 0) {
        arb_zero(res);
        return;
    }
    LOCAL_ARB(width);
    LOCAL_ARB(size);
    acb_ptr z = _acb_vec_init(3);
    mag_t tolerance;
    mag_init(tolerance);
    arb_sub(width, b, a, f->precision);
    for (slong sevenths = 2; sevenths <= 4; sevenths += 2) {
        arb_mul_si(size, width, sevenths, f->precision);
        arb_div_si(size, size, 7, f->precision);
        arb_add(size, size, a, f->precision);
        pf_integrand_value(size, f, size);
        arb_mul(size, size, width, f->precision);
        arb_get_mag(arb_radref(size), size);
        if (arb_is_finite(size))
            mag_max(tolerance, tolerance, arb_radref(size));
    }
    mag_mul_2exp_si(tolerance, tolerance, -f->goal);
    acb_set_arb(z, a);
    acb_set_arb(z + 1, b);
    acb_calc_integrate(z + 2, complex_value, (void *)f, z, z + 1, f->goal, tolerance, NULL,
                       f->precision);
    arb_swap(res, acb_realref(z + 2));
    mag_clear(tolerance);
    _acb_vec_clear(z, 3);
}
