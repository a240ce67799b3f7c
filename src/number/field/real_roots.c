/* Real roots of polynomials, as square roots and other radicals where that is short, and
   otherwise as atoms that print as root(e, x, k). */
#include "number/field/field.h"
#include "number/field/tower.h"

enum {
    RADICAL_DEGREE = 8, /* past it, nested radicals read worse than root() */
    FACTORING_SLACK = 4 /* a polynomial may pass the algebraic limit, as its factors need not */
};

/* The roots found so far, and the range wanted. Its ends may both be NULL. */
typedef struct {
    pf_vec_struct *roots;
    pf_num_srcptr low;
    pf_num_srcptr high;
} harvest;

static pf_status offer(harvest *h, const pf_num_t root)
{
    int to_low = 0;
    int to_high = 0;
    if (h->low && (pf_num_cmp(&to_low, root, h->low) || pf_num_cmp(&to_high, root, h->high)))
        return PF_FAILED;
    return to_low >= 0 && to_high <= 0 && pf_sorted_insert(h->roots, root, 1);
}

static bool is_out_of_range(const harvest *h, const arb_t ball)
{
    if (!h->low)
        return false;
    LOCAL_ARB(low);
    LOCAL_ARB(high);
    pf_num_enclose(low, h->low, PF_ROOT_ACCURACY);
    pf_num_enclose(high, h->high, PF_ROOT_ACCURACY);
    return arb_lt(ball, low) || arb_gt(ball, high);
}

/* Writes a monic polynomial as inner((x - centre)^step), with the step as large as can be. */
static pf_status deflate(pf_vec_t inner, pf_num_t centre, slong *step, const pf_vec_t poly)
{
    LOCAL_NUM(y);
    LOCAL_NUM(moved);
    slong degree = poly->length - 1;
    pf_num_set_scratch(y, 'r', 0);
    if (pf_num_div_si(centre, poly->entries + degree - 1, -degree) ||
        pf_num_add(moved, y, centre) || pf_num_horner(moved, poly, moved) ||
        pf_num_coeffs(inner, moved, y))
        return PF_FAILED;
    *step = degree;
    for (slong i = 1; i < degree; i++)
        if (!pf_num_is_zero(inner->entries + i))
            *step = (slong)n_gcd((ulong)*step, (ulong)i);
    for (slong i = 1; i <= degree / *step; i++)
        pf_num_swap(inner->entries + i, inner->entries + i * *step);
    pf_vec_resize(inner, degree / *step + 1);
    return PF_OK;
}

/* All real roots of a monic polynomial, if shifts and n-th roots alone reach them. */
static pf_status solve_by_radicals(pf_vec_t res, bool *solved, const pf_vec_t poly)
{
    LOCAL_VEC(inner);
    LOCAL_VEC(powers);
    LOCAL_NUM(centre);
    LOCAL_NUM(root);
    slong step = 1;
    *solved = poly->length == 2;
    if (*solved) {
        pf_num_neg(root, poly->entries);
        pf_vec_append(res, root);
        return PF_OK;
    }
    if (poly->length - 1 > RADICAL_DEGREE)
        return PF_OK;
    if (deflate(inner, centre, &step, poly) ||
        (step > 1 && solve_by_radicals(powers, solved, inner)))
        return PF_FAILED;
    for (slong i = 0; i < powers->length; i++) {
        int sign = 0;
        if (pf_num_sign(&sign, powers->entries + i))
            return PF_FAILED;
        if (sign < 0 && step % 2 == 0)
            continue;
        if (pf_num_root(root, powers->entries + i, step))
            return PF_FAILED;
        for (int side = 0; side < (step % 2 == 0 ? 2 : 1); side++) {
            pf_vec_append(res, centre);
            pf_num_ptr last = res->entries + res->length - 1;
            if ((side == 0 ? pf_num_add : pf_num_sub)(last, last, root))
                return PF_FAILED;
        }
    }
    return PF_OK;
}

/* Radicals can need a far larger field than the root itself, so a limit is no failure here. */
static pf_status offer_radicals(harvest *h, bool *solved, const pf_vec_t poly)
{
    LOCAL_VEC(roots);
    if (solve_by_radicals(roots, solved, poly)) {
        *solved = false;
        return pf_error_code() != PF_ERROR_LIMIT;
    }
    for (slong i = 0; i < roots->length; i++)
        if (offer(h, roots->entries + i))
            return PF_FAILED;
    return PF_OK;
}

/* Exactly one of `own` and `foreign` vanishes at this root of `poly`. */
static pf_status is_own_root(bool *res, pf_bracket *bracket, const fmpz_poly_t poly,
                             const pf_vec_t own, const pf_vec_t foreign)
{
    LOCAL_ARB(root);
    LOCAL_ARB(value);
    for (slong precision = PF_ROOT_ACCURACY;;) {
        pf_bracket_narrow(root, bracket, poly, precision);
        pf_poly_enclose(value, foreign, root, precision);
        *res = arb_is_nonzero(value);
        if (*res)
            return PF_OK;
        pf_poly_enclose(value, own, root, precision);
        if (arb_is_nonzero(value))
            return PF_OK;
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    }
}

static pf_status offer_atoms(harvest *h, const fmpz_poly_t poly, const pf_vec_t own,
                             const pf_vec_t foreign)
{
    LOCAL_BRACKETS(brackets);
    LOCAL_ARB(ball);
    LOCAL_NUM(root);
    if (pf_isolate(&brackets, poly))
        return PF_FAILED;
    for (slong k = 0; k < brackets.length; k++) {
        pf_bracket *bracket = brackets.items + k;
        bool wanted = false;
        pf_bracket_narrow(ball, bracket, poly, PF_ROOT_ACCURACY);
        if (!is_out_of_range(h, ball) && is_own_root(&wanted, bracket, poly, own, foreign))
            return PF_FAILED;
        if (wanted && (pf_num_set_root_atom(root, poly, k, bracket, own) || offer(h, root)))
            return PF_FAILED;
    }
    return PF_OK;
}

static bool may_vanish_in_range(const harvest *h, const fmpz_poly_t poly)
{
    return !h->low || !pf_num_is_rational(h->low) || !pf_num_is_rational(h->high) ||
           pf_may_vanish(poly, pf_num_fmpq(h->low), pf_num_fmpq(h->high));
}

/* Whether it is a cubic that no shift turns into x^3 + c, so that radicals need not be tried. */
static bool is_general_cubic(const fmpz_poly_t poly)
{
    LOCAL_FMPZ(gap);
    if (poly->length != 4)
        return false;
    fmpz_mul(gap, poly->coeffs + 3, poly->coeffs + 1);
    fmpz_mul_ui(gap, gap, 3);
    fmpz_submul(gap, poly->coeffs + 2, poly->coeffs + 2);
    return !fmpz_is_zero(gap);
}

/* Offers the roots of `poly` that belong to one irreducible factor of its norm, which is `poly`
   times `conjugates`. If that factor stands there once, each of its roots is a root of just one
   of the two, and the costly gcd is needed only in the hope of radicals. */
static pf_status offer_factor(harvest *h, const fmpz_poly_t factor, bool repeated,
                              const pf_vec_t poly, const pf_vec_t conjugates)
{
    if (!may_vanish_in_range(h, factor))
        return PF_OK;
    slong field = 1 + (conjugates->length - 1) / (poly->length - 1);
    if ((!repeated && fmpz_poly_degree(factor) > FLINT_MAX(2 * field, RADICAL_DEGREE)) ||
        (field == 1 && is_general_cubic(factor)))
        return offer_atoms(h, factor, poly, conjugates);
    LOCAL_VEC(whole);
    LOCAL_VEC(own);
    LOCAL_VEC(foreign);
    bool solved = false;
    pf_poly_set_fmpz_poly(whole, factor);
    return pf_poly_monic_gcd(own, whole, poly) || offer_radicals(h, &solved, own) ||
           (!solved &&
            (pf_poly_divide(foreign, whole, own) || offer_atoms(h, factor, own, foreign)));
}

/* Factoring takes many gcds of the coefficients, where a proof modulo primes takes none. */
static bool is_long_and_irreducible(const pf_vec_t poly)
{
    enum {
        LONG = 1000 /* bits */
    };
    return poly->length - 1 <= RADICAL_DEGREE && pf_row_is_rational(poly->entries, poly->length) &&
           pf_row_height_bits(poly->entries, poly->length) > LONG && !pf_may_factor(poly, NULL);
}

static pf_status offer_algebraic(harvest *h, const pf_vec_t poly)
{
    LOCAL_FMPZ_POLY(norm);
    LOCAL_FMPZ_POLY(distinct);
    LOCAL_VEC(conjugates);
    if (pf_poly_norm(norm, conjugates, poly))
        return PF_FAILED;
    if (is_long_and_irreducible(poly)) {
        fmpz_poly_primitive_part(norm, norm);
        return offer_factor(h, norm, false, poly, conjugates);
    }
    pf_squarefree_part(distinct, norm);
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, fmpz_poly_degree(distinct) / FACTORING_SLACK,
                       "a quarter of the degree of this equation"))
        return PF_FAILED;
    if (!may_vanish_in_range(h, distinct))
        return PF_OK;

    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, norm);
    pf_status status = PF_OK;
    for (slong i = 0; !status && i < factors->num; i++) {
        fmpz_poly_primitive_part(distinct, factors->p + i);
        status = offer_factor(h, distinct, factors->exp[i] > 1, poly, conjugates);
    }
    fmpz_poly_factor_clear(factors);
    return status;
}

static pf_status fail_with_symbols(const pf_num_t e)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "the real roots of %s depend on its other symbols",
                      pf_show(e)) &&
           pf_hint("give them values with subs, or try solve");
}

/* Whether balls show that a x^2 + b x + c, with this discriminant, has no root in the range with
   this sign before the square root. */
static bool misses_range(const harvest *h, const pf_vec_t poly, const pf_num_t discriminant,
                         int sign)
{
    LOCAL_ARB(root);
    LOCAL_ARB(coefficient);
    pf_num_enclose(root, discriminant, PF_ROOT_ACCURACY);
    arb_sqrtpos(root, root, PF_ROOT_ACCURACY);
    arb_mul_si(root, root, sign, PF_ROOT_ACCURACY);
    pf_num_enclose(coefficient, poly->entries + 1, PF_ROOT_ACCURACY);
    arb_sub(root, root, coefficient, PF_ROOT_ACCURACY);
    pf_num_enclose(coefficient, poly->entries + 2, PF_ROOT_ACCURACY);
    arb_div(root, root, coefficient, PF_ROOT_ACCURACY);
    arb_mul_2exp_si(root, root, -1);
    return is_out_of_range(h, root);
}

/* Over a large field, the school formula is far quicker than the norm. */
static pf_status offer_quadratic(harvest *h, const pf_vec_t poly)
{
    pf_num_srcptr b = poly->entries + 1;
    LOCAL_NUM(discriminant);
    LOCAL_NUM(radical);
    LOCAL_NUM(root);
    int sign = 0;
    if (pf_num_mul(discriminant, poly->entries, poly->entries + 2) ||
        pf_num_mul_si(discriminant, discriminant, -4) || pf_num_addmul(discriminant, b, b) ||
        pf_num_sign(&sign, discriminant))
        return PF_FAILED;
    for (int side = -sign; side <= sign; side += 2)
        if (!misses_range(h, poly, discriminant, side) &&
            ((pf_num_is_zero(radical) && pf_num_sqrt(radical, discriminant)) ||
             pf_num_mul_si(root, radical, side) || pf_num_sub(root, root, b) ||
             pf_num_div(root, root, poly->entries + 2) || pf_num_div_si(root, root, 2) ||
             offer(h, root)))
            return PF_FAILED;
    return PF_OK;
}

static pf_status offer_polynomial(harvest *h, const pf_num_t e, const pf_num_t x, bool may_factor);

/* pi is transcendental, so it stays a letter while the polynomial is factored. */
static pf_status offer_factors_with_pi(harvest *h, const pf_num_t e, const pf_num_t x)
{
    pf_ring *ring = e->formula->ring;
    LOCAL_NUM(factor);
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, ring->ctx);
    pf_status status = !pf_mpoly_factor(factors, pf_top(e->formula), ring) &&
                       pf_fail("FLINT could not factor %s", pf_show(e));
    for (slong i = 0; !status && i < factors->num; i++) {
        pf_num_set_mpoly(factor, factors->poly + i, ring);
        status = offer_polynomial(h, factor, x, false);
    }
    fmpz_mpoly_factor_clear(factors, ring->ctx);
    return status;
}

static pf_status offer_polynomial(harvest *h, const pf_num_t e, const pf_num_t x, bool may_factor)
{
    LOCAL_VEC(poly);
    bool solved = false;
    if (pf_num_coeffs(poly, e, x))
        return PF_FAILED;
    if (!pf_row_is_constant(poly->entries, poly->length) &&
        (poly->length != 2 || !pf_num_is_constant(poly->entries + 1)))
        return fail_with_symbols(e);
    if (poly->length == 1)
        return pf_num_is_zero(poly->entries) && pf_fail("every number is a root of 0");
    bool rational = false;
    if (pf_row_make_rational(&rational, poly->entries, poly->length))
        return PF_FAILED;
    if (poly->length > 2 && rational)
        return offer_algebraic(h, poly);
    if (poly->length == 3 && pf_row_is_in_large_field(poly->entries, poly->length))
        return offer_quadratic(h, poly);
    if (pf_poly_make_monic(poly))
        return PF_FAILED;
    if (poly->length == 2)
        return offer_radicals(h, &solved, poly);
    if (pf_row_is_algebraic(poly->entries, poly->length))
        return offer_algebraic(h, poly);
    if (may_factor)
        return offer_factors_with_pi(h, e, x);
    if (poly->length == 3 && !h->low) /* geometry, which gives a range, needs exact zero tests */
        return offer_radicals(h, &solved, poly) || !solved;
    return pf_fail_as(PF_ERROR_UNDECIDED,
                      "an equation of degree %ld with %s in it has no exact roots here",
                      poly->length - 1, pf_num_has_calls(e) ? "these constants" : "pi") &&
           pf_hint("put a rational such as round(pi, 20) in its place");
}

pf_status pf_num_roots_between(pf_vec_t res, const pf_num_t e, const pf_num_t x, pf_num_srcptr low,
                               pf_num_srcptr high)
{
    LOCAL_VEC(roots);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    harvest h = {roots, low, high};
    if (pf_check_symbols(x, 1) || pf_num_fraction(top, bottom, e))
        return PF_FAILED;
    if (pf_num_is_zero(e))
        return pf_fail("every number is a root of 0");
    if (pf_check_polynomial(bottom, x) || offer_polynomial(&h, top, x, true))
        return PF_FAILED;
    pf_vec_swap(res, roots);
    return PF_OK;
}

/* Squaring gains roots, and a denominator may share one unseen. So each is tried in e. */
static pf_status roots_with_calls(pf_vec_t res, const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(candidates);
    LOCAL_VEC(roots);
    LOCAL_NUM(value);
    if (pf_check_symbols(x, 1) || pf_num_without_roots(value, e, x))
        return PF_FAILED;
    if (pf_num_is_zero(value))
        return pf_fail_as(PF_ERROR_UNDECIDED, "%s may be zero on a whole interval", pf_show(e));
    if (pf_num_roots_between(candidates, value, x, NULL, NULL))
        return PF_FAILED;
    for (slong i = 0; i < candidates->length; i++) {
        bool is_root = false;
        if (pf_num_subs_one(value, e, x, candidates->entries + i)) {
            if (pf_error_code() != PF_ERROR_DIVISION && pf_error_code() != PF_ERROR_INPUT)
                return PF_FAILED;
            continue; /* e has no value there */
        }
        if (!pf_num_is_constant(value))
            return fail_with_symbols(e);
        if (pf_num_equal(&is_root, value, pf_zero))
            return PF_FAILED;
        if (is_root)
            pf_vec_append(roots, candidates->entries + i);
    }
    pf_vec_swap(res, roots);
    return PF_OK;
}

pf_status pf_num_real_roots(pf_vec_t res, const pf_num_t e, const pf_num_t x)
{
    return pf_num_has_calls(e) ? roots_with_calls(res, e, x)
                               : pf_num_roots_between(res, e, x, NULL, NULL);
}

pf_status pf_num_real_root(pf_num_t res, const pf_num_t e, const pf_num_t x, slong k)
{
    LOCAL_VEC(roots);
    if (pf_num_real_roots(roots, e, x))
        return PF_FAILED;
    if (roots->length == 0)
        return pf_fail("%s has no real root", pf_show(e));
    if (k < 0 || k >= roots->length)
        return pf_fail("there is no root %ld: %s has %ld distinct real root%s, counted from 0", k,
                       pf_show(e), roots->length, pf_plural(roots->length));
    pf_num_swap(res, roots->entries + k);
    return PF_OK;
}
