#include <math.h>

#include "data/bulk/folds.h"
#include "number/rational/integers.h"

/* The 53 bits of three words that end at bit `end`, which may lie below the first. */
static double piece_of(const ulong words[3], slong end, slong unit)
{
    slong start = FLINT_MAX(end - 53, 0);
    slong i = start / 64;
    if (end <= 0)
        return 0;
    ulong bits = words[i] >> start % 64 | (i < 2 ? words[i + 1] << 1 << (63 - start % 64) : 0);
    return pf_ldexp((double)(slong)(bits & ((UWORD(1) << (end - start)) - 1)), unit + start);
}

/* x 2^unit, for an integer x of up to three words. */
static pf_folded from_integer(const fmpz_t x, slong unit)
{
    ulong words[3] = {(ulong)FLINT_ABS(*x), 0, 0};
    for (int i = 0; i < 3 && COEFF_IS_MPZ(*x); i++)
        words[i] = mpz_getlimbn(COEFF_TO_PTR(*x), i);
    int top = words[2] ? 2 : words[1] != 0;
    slong end = 64 * top + 64 - __builtin_clzl(words[top] | 1);
    double sign = fmpz_sgn(x);
    double high = piece_of(words, end, unit);
    return (pf_folded){sign * high, sign * piece_of(words, end - 53, unit), high + PF_LEAST_SIZE,
                       sign * piece_of(words, end - 106, unit)};
}

pf_folded pf_fold_ratio(const fmpz_t top, const fmpz_t bottom)
{
    LOCAL_FMPZ(bits);
    slong unit = (slong)fmpz_bits(top) - (slong)fmpz_bits(bottom) - 170;
    if (unit < 0)
        fmpz_mul_2exp(bits, top, (ulong)-unit);
    else
        fmpz_tdiv_q_2exp(bits, top, (ulong)unit);
    fmpz_tdiv_q(bits, bits, bottom);
    return from_integer(bits, unit);
}

/* A float, or the product of two, needs no division. */
pf_folded pf_fold_number(const pf_num_t x)
{
    double terms[3];
    if (pf_num_is_rational(x)) {
        const fmpq *q = pf_num_fmpq(x);
        slong places = pf_binary_places(q);
        return places >= 0 && fmpz_size(&q->num) <= 3 ? from_integer(&q->num, -places)
                                                      : pf_fold_ratio(&q->num, &q->den);
    }
    if (!pf_num_is_constant(x) || pf_expand_in_doubles(terms, 3, x))
        return (pf_folded){NAN, NAN, NAN, NAN};
    return (pf_folded){terms[0], terms[1], fabs(terms[0]) + PF_LEAST_SIZE, terms[2]};
}

pf_accuracy pf_product_accuracy(pf_accuracy x, pf_accuracy y)
{
    double a = x.a + y.a + 1;
    double e = x.e + y.e + x.a * y.a + 3 * a;
    return (pf_accuracy){a, e, x.f + y.f + x.a * y.e + x.e * y.a + 6 * e + 1};
}

pf_accuracy pf_sum_accuracy(pf_accuracy term, slong count)
{
    double additions = (double)count - 1;
    double a = term.a + additions;
    double e = term.e + 2 * additions * a;
    return (pf_accuracy){a, e, term.f + 3 * additions * e};
}

pf_accuracy pf_reciprocal_accuracy(pf_accuracy x)
{
    return (pf_accuracy){2, x.e * (1 + 0x1p-12) + 12, x.f * (1 + 0x1p-12) + 256};
}
