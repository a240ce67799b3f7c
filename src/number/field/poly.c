/* Polynomials in one variable whose coefficients are any numbers. */
#include "number/field/field.h"
#include "number/formula/formula.h"

static void trim(pf_vec_t poly)
{
    slong length = poly->length;
    while (length > 0 && pf_num_is_zero(poly->entries + length - 1))
        length--;
    pf_vec_resize(poly, length);
}

void pf_poly_set_fmpz_poly(pf_vec_t res, const fmpz_poly_t poly)
{
    pf_vec_resize(res, poly->length);
    for (slong i = 0; i < poly->length; i++)
        pf_num_set_fmpz(res->entries + i, poly->coeffs + i);
}

void pf_poly_get_fmpz_poly(fmpz_poly_t res, const pf_vec_t poly)
{
    LOCAL_FMPZ(denominator);
    fmpz_poly_fit_length(res, poly->length);
    pf_row_clear_denominators(res->coeffs, denominator, poly->entries, poly->length);
    _fmpz_poly_set_length(res, poly->length);
}

pf_status pf_poly_divide(pf_vec_t quotient, pf_vec_t poly, const pf_vec_t divisor)
{
    enum {
        FEW_STEPS = 3
    };
    LOCAL_NUM(inverse);
    LOCAL_NUM(factor);
    slong degree = divisor->length - 1;
    if (quotient)
        pf_vec_resize(quotient, FLINT_MAX(poly->length - degree, 0));
    pf_num_srcptr lead = divisor->entries + degree;
    /* In a large field an inverse is long, where an exact quotient may be short. */
    bool direct = poly->length - degree <= FEW_STEPS && pf_row_is_in_large_field(lead, 1);
    if (!direct && pf_num_div(inverse, pf_one, lead))
        return PF_FAILED;
    for (slong shift = poly->length - degree - 1; shift >= 0; shift--) {
        pf_num_srcptr top = poly->entries + shift + degree;
        if (direct ? pf_num_div(factor, top, lead) : pf_num_mul(factor, top, inverse))
            return PF_FAILED;
        if (quotient)
            pf_num_set(quotient->entries + shift, factor);
        pf_num_neg(factor, factor);
        if (pf_row_addmul(poly->entries + shift, divisor->entries, degree, factor))
            return PF_FAILED;
        pf_vec_resize(poly, shift + degree);
    }
    trim(poly);
    return PF_OK;
}

pf_status pf_poly_make_monic(pf_vec_t poly)
{
    LOCAL_NUM(lead);
    slong degree = poly->length - 1;
    if (degree < 0)
        return PF_OK;
    pf_num_set(lead, pf_one);
    pf_num_swap(lead, poly->entries + degree);
    return degree > 0 && (degree == 1 ? pf_num_div(poly->entries, poly->entries, lead)
                                      : pf_row_divide(poly->entries, poly->entries, degree, lead));
}

/* Leaves the gcd in a, and 0 in b. */
static void rational_gcd(pf_vec_t a, pf_vec_t b)
{
    LOCAL_FMPZ_POLY(first);
    LOCAL_FMPZ_POLY(second);
    pf_poly_get_fmpz_poly(first, a);
    pf_poly_get_fmpz_poly(second, b);
    fmpz_poly_gcd(first, first, second);
    pf_poly_set_fmpz_poly(a, first);
    pf_vec_resize(b, 0);
}

/* Replaces a by its remainder times lead(b)^(deg a - deg b + 1), which takes no division. */
static pf_status pseudo_remainder(pf_vec_t a, const pf_vec_t b)
{
    LOCAL_NUM(factor);
    slong degree = b->length - 1;
    for (slong top = a->length - 1; top >= degree; top--) {
        pf_num_neg(factor, a->entries + top);
        pf_vec_resize(a, top);
        if (pf_row_scale(a->entries, a->entries, top, b->entries + degree) ||
            pf_row_addmul(a->entries + top - degree, b->entries, degree, factor))
            return PF_FAILED;
    }
    trim(a);
    return PF_OK;
}

/* Runs Euclid's algorithm until b is constant, keeping to subresultants so that the coefficients
   stay small and free of fractions. See Knuth, "The Art of Computer Programming", 4.6.1. */
static pf_status run_euclid(pf_vec_t a, pf_vec_t b)
{
    LOCAL_NUM(g);
    LOCAL_NUM(h);
    LOCAL_NUM(power);
    if (pf_row_make_integral(g, a->entries, a->length) ||
        pf_row_make_integral(g, b->entries, b->length))
        return PF_FAILED;
    pf_num_set(g, pf_one);
    pf_num_set(h, pf_one);
    while (b->length > 1) {
        slong drop = a->length - b->length;
        if (pseudo_remainder(a, b))
            return PF_FAILED;
        pf_vec_swap(a, b);
        if (b->length <= 1)
            break;
        if (pf_num_pow_si(power, h, drop) || pf_num_mul(power, power, g) ||
            pf_row_divide(b->entries, b->entries, b->length, power))
            return PF_FAILED;
        pf_num_set(g, a->entries + a->length - 1);
        if (pf_num_pow_si(power, g, drop) || pf_num_pow_si(h, h, 1 - drop) ||
            pf_num_mul(h, h, power))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_poly_monic_gcd(pf_vec_t res, const pf_vec_t a, const pf_vec_t b)
{
    LOCAL_VEC(larger);
    LOCAL_VEC(smaller);
    pf_vec_set(larger, a->length >= b->length ? a : b);
    pf_vec_set(smaller, a->length >= b->length ? b : a);
    if (pf_row_is_rational(a->entries, a->length) && pf_row_is_rational(b->entries, b->length))
        rational_gcd(larger, smaller);
    else if (run_euclid(larger, smaller))
        return PF_FAILED;
    if (smaller->length == 1)
        pf_vec_set_row(larger, pf_one, 1);
    if (pf_poly_make_monic(larger))
        return PF_FAILED;
    pf_vec_swap(res, larger);
    return PF_OK;
}

static pf_status get_poly(pf_vec_t res, const pf_num_t e, const pf_num_t x)
{
    if (pf_num_coeffs(res, e, x))
        return PF_FAILED;
    trim(res);
    return PF_OK;
}

pf_status pf_num_gcd_in(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t x)
{
    LOCAL_VEC(first);
    LOCAL_VEC(second);
    return get_poly(first, a, x) || get_poly(second, b, x) ||
           pf_poly_monic_gcd(first, first, second) || pf_num_horner(res, first, x);
}

pf_status pf_num_quotient_in(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t x)
{
    LOCAL_VEC(dividend);
    LOCAL_VEC(divisor);
    LOCAL_VEC(quotient);
    return get_poly(dividend, a, x) || pf_num_coeffs(divisor, b, x) ||
           pf_poly_divide(quotient, dividend, divisor) || pf_num_horner(res, quotient, x);
}

pf_status pf_num_horner(pf_num_t res, const pf_vec_t coeffs, const pf_num_t x)
{
    enum {
        LONG_WAIT = 64 /* steps, after which a refusal would come late */
    };
    LOCAL_NUM(sum);
    slong degree = coeffs->length - 1;
    while (degree > 0 && pf_num_is_zero(coeffs->entries + degree))
        degree--;
    if (degree > LONG_WAIT && pf_check_power(x, degree))
        return PF_FAILED;
    for (slong i = degree; i >= 0; i--)
        if (pf_num_mul(sum, sum, x) || pf_num_add(sum, sum, coeffs->entries + i))
            return PF_FAILED;
    pf_num_swap(res, sum);
    return PF_OK;
}

pf_status pf_num_evaluate_poly(pf_num_t res, const fmpq_poly_t poly, const pf_num_t x)
{
    if (!pf_num_is_symbol(x)) {
        LOCAL_VEC(coeffs);
        pf_vec_resize(coeffs, poly->length);
        for (slong i = 0; i < poly->length; i++)
            pf_num_set_ratio(coeffs->entries + i, poly->coeffs + i, poly->den);
        return pf_num_horner(res, coeffs, x);
    }
    pf_ring *ring = x->formula->ring;
    slong variable = pf_variable_in(x, x);
    LOCAL_FORMULA(f) = pf_formula_new(ring);
    LOCAL_ARRAY(ulong, powers, ring->length);
    for (slong i = poly->length - 1; i >= 0; i--) {
        powers[variable] = (ulong)i;
        if (!fmpz_is_zero(poly->coeffs + i))
            fmpz_mpoly_push_term_fmpz_ui(pf_top(f), poly->coeffs + i, powers, ring->ctx);
    }
    fmpz_mpoly_set_fmpz(pf_bottom(f), poly->den, ring->ctx);
    return pf_num_adopt_within_limits(res, f);
}
