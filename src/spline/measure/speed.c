/* The speed of a curve on each span: exactly where that is needed, and else in balls. */
#include "spline/measure/speed.h"

void pf_speeds_clear(pf_speeds *all)
{
    for (pf_speed *s = all->items; s < all->items + all->count; s++) {
        pf_path_clear(&s->path);
        pf_vec_clear(s->plain);
        pf_vec_clear(s->radicand);
        pf_vec_clear(s->weight);
        pf_vec_clear(s->cuts);
    }
    flint_free(all->items);
}

static pf_status repeated_part(pf_num_t res, const pf_num_t e, const pf_num_t u)
{
    return pf_num_diff(res, e, u, 1) || pf_num_gcd_in(res, e, res, u);
}

/* Moves square factors out from under the root. */
static pf_status extract_squares(pf_num_t plain, pf_num_t radicand, const pf_num_t u)
{
    LOCAL_NUM(factor);
    LOCAL_NUM(excess);
    pf_num_set(plain, pf_one);
    for (;;) {
        if (repeated_part(factor, radicand, u))
            return PF_FAILED;
        if (pf_num_is_one(factor))
            return PF_OK;
        if (repeated_part(excess, factor, u) || pf_num_quotient_in(factor, factor, excess, u) ||
            pf_num_mul(plain, plain, factor) || pf_num_mul(factor, factor, factor) ||
            pf_num_quotient_in(radicand, radicand, factor, u))
            return PF_FAILED;
    }
}

/* On a circle the radicand is a constant times the square of the weight, which a gcd would be slow
   to find in a large field. */
static pf_status extract_weight(pf_num_t plain, pf_num_t radicand, const pf_leg *p)
{
    LOCAL_NUM(square);
    LOCAL_NUM(rest);
    LOCAL_NUM(above);
    LOCAL_NUM(below);
    if (pf_num_mul(square, pf_leg_weight(p), pf_leg_weight(p)) ||
        pf_num_subs_one(above, radicand, p->variable, pf_zero) ||
        pf_num_subs_one(below, square, p->variable, pf_zero) || pf_num_mul(rest, radicand, below) ||
        pf_num_submul(rest, square, above))
        return PF_FAILED;
    if (!pf_num_is_zero(rest))
        return extract_squares(plain, radicand, p->variable);
    pf_num_set(plain, pf_leg_weight(p));
    return pf_num_div(radicand, above, below);
}

static pf_status set_speed(pf_speed *s, const pf_leg *p)
{
    LOCAL_VEC(hodograph);
    LOCAL_NUM(plain);
    LOCAL_NUM(radicand);
    return p->degree > 0 &&
           (pf_leg_hodograph(hodograph, p) ||
            pf_row_dot(radicand, hodograph->entries, hodograph->entries, hodograph->length) ||
            (p->large_field ? extract_weight(plain, radicand, p)
                            : extract_squares(plain, radicand, p->variable)) ||
            (!s->regular && pf_leg_solve(s->cuts, p, plain, 1)) ||
            pf_sorted_insert(s->cuts, pf_zero, 1) || pf_sorted_insert(s->cuts, pf_one, 1) ||
            pf_num_coeffs(s->plain, plain, p->variable) ||
            pf_num_coeffs(s->radicand, radicand, p->variable) ||
            pf_num_coeffs(s->weight, pf_leg_weight(p), p->variable));
}

pf_status pf_speed_make_exact(pf_speed *s)
{
    LOCAL_PATH(path);
    if (s->path.count > 0)
        return PF_OK;
    if (pf_path_set_span(&path, s->curve, s->span) || set_speed(s, path.legs))
        return PF_FAILED;
    s->path = path;
    path = (pf_path){NULL, 0, 0};
    return PF_OK;
}

static pf_status classify(pf_speed *s)
{
    enum {
        TRIAL_BITS = 32
    };
    const pf_spline_struct *c = s->curve;
    slong p = c->knots->degree;
    LOCAL_INTEGRAND(f, TRIAL_BITS, p);
    if (c->knots->constant &&
        pf_row_is_constant(pf_net_point(&c->net, s->span - p), (p + 1) * pf_net_width(&c->net))) {
        if (pf_integrand_set_speed(&f, c, s->span))
            return PF_FAILED;
        s->regular = pf_integrand_is_regular(&f);
    }
    return !s->regular && pf_speed_make_exact(s);
}

/* At many digits the exact parts repay their cost, since a root that they remove is not integrated.
 */
pf_status pf_speeds_set(pf_speeds *res, const pf_spline_t c, slong digits)
{
    enum {
        MANY_DIGITS = 100
    };
    if (pf_check_integral_digits(digits) || pf_check_curve(c))
        return PF_FAILED;
    res->items = pf_alloc(pf_count_spans(c->knots), sizeof(pf_speed));
    FOR_SPANS (k, c->knots) {
        res->items[res->count] = (pf_speed){.curve = c, .span = k};
        if ((digits < MANY_DIGITS ? classify : pf_speed_make_exact)(res->items + res->count++))
            return PF_FAILED;
    }
    return PF_OK;
}

static void set_balls(acb_poly_t res, const pf_vec_t coeffs, slong precision)
{
    acb_poly_fit_length(res, coeffs->length);
    _acb_poly_set_length(res, coeffs->length);
    for (slong i = 0; i < coeffs->length; i++)
        pf_num_enclose(acb_realref(res->coeffs + i), coeffs->entries + i, precision);
}

pf_status pf_speed_enclose(pf_integrand *f, const pf_speed *s)
{
    if (s->regular)
        return pf_integrand_set_speed(f, s->curve, s->span);
    set_balls(f->plain, s->plain, f->precision);
    set_balls(f->radicand, s->radicand, f->precision);
    set_balls(f->weight, s->weight, f->precision);
    return pf_check_stop();
}

void pf_speed_integrate(arb_t res, const pf_speed *s, const pf_integrand *f, const arb_t a,
                        const arb_t b)
{
    LOCAL_ARB(from);
    LOCAL_ARB(to);
    LOCAL_ARB(part);
    if (s->regular) {
        pf_integrate(res, f, a, b);
        return;
    }
    arb_zero(res);
    for (slong i = 0; i + 1 < s->cuts->length; i++) {
        pf_num_enclose(from, s->cuts->entries + i, f->precision);
        pf_num_enclose(to, s->cuts->entries + i + 1, f->precision);
        arb_max(from, from, a, f->precision);
        arb_min(to, to, b, f->precision);
        if (arb_ge(from, to))
            continue;
        pf_integrate(part, f, from, to);
        arb_abs(part, part);
        arb_add(res, res, part, f->precision);
    }
}

pf_status pf_speed_add_ball(arb_t sum, const pf_speed *s, slong goal)
{
    LOCAL_INTEGRAND(f, goal, s->curve->knots->degree);
    LOCAL_ARB(zero);
    LOCAL_ARB(one);
    LOCAL_ARB(length);
    arb_one(one);
    if (pf_speed_enclose(&f, s))
        return PF_FAILED;
    pf_speed_integrate(length, s, &f, zero, one);
    arb_add(sum, sum, length, f.precision);
    return PF_OK;
}
