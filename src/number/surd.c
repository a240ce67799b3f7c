/* Square roots and absolute values of formulas. Both go factor by factor, so sqrt(9*a^2) is
   3*abs(a). */
#include "number/formula.h"

static bool is_nonnegative_atom(const pf_atom *atom)
{
    return atom->kind == ATOM_CALL
               ? atom->function == &pf_sqrt_function || atom->function == &pf_abs_function
               : atom->kind != ATOM_SYMBOL && atom->kind != ATOM_ROOT;
}

static int evident_sign(const fmpz_mpoly_t poly, const pf_ring *ring)
{
    LOCAL_ARRAY(ulong, powers, ring->length);
    int sign = fmpz_sgn(poly->coeffs);
    for (slong term = 0; term < poly->length; term++) {
        if (fmpz_sgn(poly->coeffs + term) != sign)
            return 0;
        fmpz_mpoly_get_term_exp_ui(powers, poly, term, ring->ctx);
        for (slong i = 0; i < ring->length; i++)
            if (powers[i] % 2 && !is_nonnegative_atom(ring->atoms[i]))
                return 0;
    }
    return sign;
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

/* The rational content of a constant has an algebraic root, and the rest stays under the sign. */
static pf_status sqrt_of_constant(pf_num_t res, const pf_num_t x)
{
    LOCAL_FMPQ(content);
    LOCAL_NUM(outside);
    LOCAL_NUM(inside);
    pf_num_content(content, x);
    pf_num_set_fmpq(outside, content);
    return pf_num_div(inside, x, outside) || pf_num_sqrt(outside, outside) ||
           pf_num_set_call(inside, &pf_sqrt_function, inside, 1) ||
           pf_num_mul(res, outside, inside);
}

/* A factor with the odd exponent 2k + 1 leaves its k-th power outside, also where k < 0. */
pf_status pf_formula_sqrt(pf_num_t res, const pf_num_t x)
{
    if (pf_num_is_constant(x))
        return sqrt_of_constant(res, x);
    LOCAL_FACTORS(factors);
    LOCAL_NUM(outside);
    LOCAL_NUM(inside);
    int sign = 0;
    if (pf_num_split(&factors, x) || pf_num_sign(&sign, factors.constant) ||
        pf_num_abs(outside, factors.constant) || pf_num_sqrt(outside, outside))
        return PF_FAILED;
    pf_num_set_si(inside, sign);
    for (slong i = 0; i < factors.bases->length; i++) {
        slong odd = factors.exponents[i] & 1;
        if (multiply_by_abs(outside, factors.bases->entries + i,
                            (factors.exponents[i] - odd) / 2) ||
            (odd && pf_num_mul(inside, inside, factors.bases->entries + i)))
            return PF_FAILED;
    }
    if (pf_num_evident_sign(inside) < 0)
        return pf_fail("%s is never positive, so it has no real square root", pf_show(x));
    return (pf_num_is_constant(inside) ? pf_num_sqrt(inside, inside)
                                       : pf_num_set_call(inside, &pf_sqrt_function, inside, 1)) ||
           pf_num_mul(res, outside, inside);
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

const pf_function pf_sqrt_function = {.name = "sqrt",
                                      .apply = pf_num_sqrt,
                                      .derive = derive_sqrt,
                                      .square = square_sqrt,
                                      .enclose = arb_sqrtpos};
const pf_function pf_abs_function = {
    .name = "abs", .apply = pf_num_abs, .derive = derive_abs, .square = square_abs};
