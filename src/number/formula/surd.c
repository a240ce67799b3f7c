/* Square roots and absolute values of formulas. Both go factor by factor, so sqrt(9*a^2) is
   3*abs(a). */
#include "number/formula/formula.h"

static bool is_nonnegative_atom(const pf_atom *atom)
{
    return atom->kind == ATOM_CALL
               ? atom->function == &pf_sqrt_function || atom->function == &pf_abs_function
               : atom->kind != ATOM_SYMBOL && atom->kind != ATOM_ROOT;
}

/* Each term must have that sign, but for cosines and sines that the constant term outweighs. */
static bool has_evident_sign(const fmpz_mpoly_t poly, const pf_ring *ring, int sign)
{
    LOCAL_ARRAY(ulong, powers, ring->length);
    LOCAL_FMPZ(margin);
    for (slong term = 0; term < poly->length; term++) {
        const fmpz *coefficient = poly->coeffs + term;
        bool fits = fmpz_sgn(coefficient) == sign;
        bool bounded = true;
        bool constant = true;
        fmpz_mpoly_get_term_exp_ui(powers, poly, term, ring->ctx);
        for (slong i = 0; i < ring->length; i++) {
            fits &= powers[i] % 2 == 0 || is_nonnegative_atom(ring->atoms[i]);
            bounded &= powers[i] == 0 || pf_is_circular(ring->atoms[i]->function);
            constant &= powers[i] == 0;
        }
        if (!fits && !bounded)
            return false;
        if (!fits || constant)
            (fits == (fmpz_sgn(coefficient) > 0) ? fmpz_add : fmpz_sub)(margin, margin,
                                                                        coefficient);
    }
    return fmpz_sgn(margin) >= 0;
}

static int evident_sign(const fmpz_mpoly_t poly, const pf_ring *ring)
{
    return has_evident_sign(poly, ring, 1) ? 1 : has_evident_sign(poly, ring, -1) ? -1 : 0;
}

int pf_num_evident_sign(const pf_num_t x)
{
    const pf_formula *f = x->formula;
    return f ? evident_sign(pf_top(f), f->ring) * evident_sign(pf_bottom(f), f->ring)
             : fmpq_sgn(&x->rational);
}

/* The factor is primitive, with a positive leading coefficient. */
static pf_status abs_of_factor(pf_num_t res, const pf_num_t factor)
{
    int sign = pf_num_evident_sign(factor);
    return pf_num_is_constant(factor) ? pf_num_abs(res, factor)
           : sign != 0                ? pf_num_mul_si(res, factor, sign)
                                      : pf_num_set_call(res, &pf_abs_function, factor, 1);
}

/* Multiplies res by |factor|^exponent. */
static pf_status multiply_by_abs(pf_num_t res, const pf_num_t factor, slong exponent)
{
    LOCAL_NUM(power);
    pf_num_set(power, factor);
    return (exponent % 2 != 0 && abs_of_factor(power, factor)) ||
           pf_num_pow_si(power, power, exponent) || pf_num_mul(res, res, power);
}

pf_status pf_formula_abs(pf_num_t res, const pf_num_t x)
{
    LOCAL_FACTORS(factors);
    LOCAL_NUM(result);
    if (pf_num_split(&factors, x) || pf_num_abs(result, factors.constant))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        if (multiply_by_abs(result, factors.bases->entries + i, factors.exponents[i]))
            return PF_FAILED;
    pf_num_swap(res, result);
    return PF_OK;
}

/* The place of a base with an odd exponent that is `cosine` + `shift`, or -1. */
static slong find_odd_factor(const pf_factors *factors, const pf_num_t cosine, slong shift)
{
    LOCAL_NUM(gap);
    slong size = 0;
    for (slong i = 0; i < factors->bases->length; i++)
        if (factors->exponents[i] & 1 && pf_num_terms(factors->bases->entries + i) <= 3 &&
            pf_num_sub(gap, factors->bases->entries + i, cosine) == PF_OK &&
            pf_num_get_si(&size, gap) && size == shift)
            return i;
    return -1;
}

/* Arithmetic has turned the square of a sine into -(cos - 1)(cos + 1). This takes its root, which
   joins `may_vanish` if it stands above the line, and `outside` otherwise. */
static pf_status take_out_sines(pf_num_t outside, pf_num_t may_vanish, pf_factors *factors,
                                const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(sine);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call && call < calls->entries + calls->length;
         call++) {
        slong below =
            pf_call_function(call) == &pf_cos_function ? find_odd_factor(factors, call, -1) : -1;
        slong above = below >= 0 ? find_odd_factor(factors, call, 1) : -1;
        if (above < 0)
            continue;
        bool is_above = factors->exponents[below] > 0 || factors->exponents[above] > 0;
        pf_num_ptr product = is_above && !pf_num_is_constant(call) ? may_vanish : outside;
        factors->exponents[below]--;
        factors->exponents[above]--;
        pf_num_neg(factors->constant, factors->constant);
        if (pf_num_sin(sine, pf_call_argument(call)) || multiply_by_abs(product, sine, 1))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Multiplies res by the root of a constant factor's size. Its sign is known, so it stands alone. */
static pf_status multiply_by_own_root(pf_num_t res, const pf_num_t factor, slong exponent)
{
    LOCAL_NUM(root);
    return multiply_by_abs(res, factor, (exponent - (exponent & 1)) / 2) ||
           (exponent & 1 &&
            (pf_num_abs(root, factor) || pf_num_set_call(root, &pf_sqrt_function, root, 1) ||
             pf_num_mul(res, res, root)));
}

/* Multiplies res by |factor|^exponent, where `radicand` is not negative. If it holds the factor,
   the sign of the rest may tell that of the factor: sqrt(a^3) is a sqrt(a). */
static pf_status multiply_by_size(pf_num_t res, const pf_num_t factor, slong exponent,
                                  const pf_num_t radicand)
{
    LOCAL_NUM(rest);
    if (exponent % 2 != 0 && pf_num_div(rest, radicand, factor))
        return PF_FAILED;
    int sign = pf_num_evident_sign(rest);
    if (sign == 0)
        return multiply_by_abs(res, factor, exponent);
    return pf_num_mul_si(rest, factor, sign) || pf_num_pow_si(rest, rest, exponent) ||
           pf_num_mul(res, res, rest);
}

/* Whether g is evidently not negative at the zeros of f, a primitive factor. */
static bool is_nonnegative_at_zeros(const pf_num_t g, const pf_num_t f)
{
    LOCAL_VEC(symbols);
    LOCAL_NUM(rest);
    if (pf_num_is_constant(f) || pf_num_evident_sign(g) > 0)
        return true;
    if (pf_num_add(rest, f, f) || pf_num_sub(rest, rest, pf_one))
        return false;
    if (pf_num_evident_sign(rest) > 0) /* f has no zeros */
        return true;
    pf_num_collect_symbols(symbols, f);
    if (symbols->length > 1 || pf_num_has_calls(f) || pf_num_has_calls(g) ||
        pf_num_quotient_in(rest, g, f, symbols->entries) || pf_num_mul(rest, rest, f) ||
        pf_num_sub(rest, g, rest))
        return false;
    return pf_num_evident_sign(rest) > 0;
}

/* A factor with the odd exponent 2k + 1 leaves its k-th power outside, also where k < 0. But
   sqrt(f^2 g) has a value where f = 0 and g < 0, which |f| sqrt(g) has not; so f^2 stays inside
   unless there is no such point. `kept` comes as the product of the sizes of sines. */
static pf_status root_of_factors(pf_num_t outside, pf_num_t kept, const pf_factors *factors,
                                 const pf_num_t x)
{
    LOCAL_NUM(inside);
    LOCAL_NUM(size);
    int sign = 0;
    if (pf_num_sign(&sign, factors->constant) || pf_num_abs(size, factors->constant) ||
        pf_num_sqrt(size, size) || pf_num_mul(outside, outside, size))
        return PF_FAILED;
    pf_num_set_si(inside, sign);
    for (slong i = 0; i < factors->bases->length; i++)
        if (factors->exponents[i] & 1 && pf_num_mul(inside, inside, factors->bases->entries + i))
            return PF_FAILED;
    if (pf_num_evident_sign(inside) < 0)
        return pf_fail("%s is never positive, so it has no real square root", pf_show(x));
    if (pf_num_evident_sign(inside) > 0) {
        if (pf_num_mul(outside, outside, kept))
            return PF_FAILED;
        pf_num_set(kept, pf_one);
    }
    for (slong i = 0; i < factors->bases->length; i++) {
        pf_num_srcptr base = factors->bases->entries + i;
        slong odd = factors->exponents[i] & 1;
        slong half = (factors->exponents[i] - odd) / 2;
        bool stays = !odd && half > 0 && !is_nonnegative_at_zeros(inside, base);
        if ((stays && pf_num_mul(kept, kept, base)) ||
            multiply_by_size(outside, base, half - stays, odd ? inside : pf_zero))
            return PF_FAILED;
    }
    if (pf_num_mul(kept, kept, kept) || pf_num_mul(inside, inside, kept))
        return PF_FAILED;
    return (pf_num_is_constant(inside) ? pf_num_sqrt(inside, inside)
                                       : pf_num_set_call(inside, &pf_sqrt_function, inside, 1)) ||
           pf_num_mul(outside, outside, inside);
}

/* The constant is positive, so the signs of its factors cancel. */
static pf_status root_of_constants(pf_num_t outside, const pf_factors *factors)
{
    LOCAL_NUM(size);
    for (slong i = 0; i < factors->bases->length; i++)
        if (multiply_by_own_root(outside, factors->bases->entries + i, factors->exponents[i]))
            return PF_FAILED;
    return pf_num_abs(size, factors->constant) || pf_num_sqrt(size, size) ||
           pf_num_mul(outside, outside, size);
}

pf_status pf_formula_sqrt(pf_num_t res, const pf_num_t x)
{
    LOCAL_FACTORS(factors);
    LOCAL_NUM(root);
    LOCAL_NUM(sines);
    factors.past_constants = pf_num_is_constant(x);
    pf_num_set(root, pf_one);
    pf_num_set(sines, pf_one);
    if (pf_num_split(&factors, x) || take_out_sines(root, sines, &factors, x) ||
        (factors.past_constants ? root_of_constants(root, &factors)
                                : root_of_factors(root, sines, &factors, x)))
        return PF_FAILED;
    pf_num_swap(res, root);
    return PF_OK;
}

static pf_status derive_sqrt(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    return pf_num_diff(res, pf_call_argument(call), x, 1) || pf_num_div(res, res, call) ||
           pf_num_div_si(res, res, 2);
}

static pf_status square_sqrt(pf_num_t res, const pf_num_t call)
{
    pf_num_set(res, pf_call_argument(call));
    return PF_OK;
}

static pf_status derive_abs(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    return pf_num_diff(res, pf_call_argument(call), x, 1) || pf_num_mul(res, res, call) ||
           pf_num_div(res, res, pf_call_argument(call));
}

static pf_status square_abs(pf_num_t res, const pf_num_t call)
{
    return pf_num_pow_si(res, pf_call_argument(call), 2);
}

static void enclose_abs(arb_t res, const arb_t x, slong precision)
{
    arb_abs(res, x);
    arb_set_round(res, res, precision);
    arb_nonnegative_part(res, res);
}

const pf_function pf_sqrt_function = {.name = "sqrt",
                                      .apply = pf_num_sqrt,
                                      .derive = derive_sqrt,
                                      .square = square_sqrt,
                                      .enclose = arb_sqrt};
const pf_function pf_abs_function = {.name = "abs",
                                     .apply = pf_num_abs,
                                     .derive = derive_abs,
                                     .square = square_abs,
                                     .enclose = enclose_abs};
