#include <math.h>

#include "data/bulk/twofold.h"

/* The integer (upper, lower) has at most 107 bits. */
static pf_twofold from_bits(int sign, ulong upper, ulong lower, slong unit)
{
    int bits = upper ? 128 - __builtin_clzl(upper) : 64 - __builtin_clzl(lower | 1);
    int cut = FLINT_MAX(bits - 53, 0);
    double high = pf_ldexp((double)(slong)(upper << 1 << (63 - cut) | lower >> cut), unit + cut);
    double low = pf_ldexp((double)(slong)(lower & ((UWORD(1) << cut) - 1)), unit);
    return (pf_twofold){sign * high, sign * low, high + PF_LEAST_SIZE};
}

pf_twofold pf_twofold_ratio(const fmpz_t top, const fmpz_t bottom)
{
    LOCAL_FMPZ(bits);
    ulong upper = 0;
    ulong lower = 0;
    slong unit = (slong)fmpz_bits(top) - (slong)fmpz_bits(bottom) - 106;
    if (unit < 0)
        fmpz_mul_2exp(bits, top, (ulong)-unit);
    else
        fmpz_tdiv_q_2exp(bits, top, (ulong)unit);
    fmpz_tdiv_q(bits, bits, bottom);
    int sign = fmpz_sgn(bits);
    fmpz_abs(bits, bits);
    fmpz_get_uiui(&upper, &lower, bits);
    return from_bits(sign, upper, lower, unit);
}

/* A float, or the product of two, needs no division. */
static pf_twofold twofold_rational(const fmpq_t x)
{
    slong places = pf_binary_places(x);
    if (places < 0 || fmpz_bits(&x->num) > 106)
        return pf_twofold_ratio(&x->num, &x->den);
    if (!COEFF_IS_MPZ(x->num))
        return from_bits(fmpz_sgn(&x->num), 0, (ulong)FLINT_ABS(x->num), -places);
    mpz_srcptr top = COEFF_TO_PTR(x->num);
    return from_bits(mpz_sgn(top), mpz_getlimbn(top, 1), mpz_getlimbn(top, 0), -places);
}

pf_twofold pf_twofold_number(const pf_num_t x)
{
    double terms[2];
    if (pf_num_is_rational(x))
        return twofold_rational(pf_num_fmpq(x));
    if (!pf_num_is_constant(x) || pf_expand_in_doubles(terms, 2, x))
        return (pf_twofold){NAN, NAN, NAN};
    return (pf_twofold){terms[0], terms[1], fabs(terms[0]) + PF_LEAST_SIZE};
}

pf_accuracy pf_product_accuracy(pf_accuracy x, pf_accuracy y)
{
    double a = x.a + y.a + 1;
    return (pf_accuracy){a, x.e + y.e + x.a * y.a + 2 * a + 1};
}

pf_accuracy pf_sum_accuracy(pf_accuracy term, slong count)
{
    double additions = (double)count - 1;
    double a = term.a + additions;
    return (pf_accuracy){a, term.e + 2 * additions * a};
}

pf_accuracy pf_reciprocal_accuracy(pf_accuracy x)
{
    return (pf_accuracy){2, x.e * (1 + 0x1p-12) + 12};
}
