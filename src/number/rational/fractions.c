/* Sums and products take the gcds of the operands' parts, which are shorter than those of the
   result (Knuth, The Art of Computer Programming, 4.5.1). */
#include "number/rational/integers.h"

void pf_int_reduce(fmpq_t res, const fmpz_t top, const fmpz_t bottom)
{
    if (pf_int_is_word(top) && pf_int_is_word(bottom)) {
        slong common = (slong)pf_word_gcd((ulong)FLINT_ABS(*top), (ulong)FLINT_ABS(*bottom));
        common = *bottom < 0 ? -common : common;
        slong below = *bottom / common;
        fmpz_set_si(&res->num, *top / common);
        fmpz_set_si(&res->den, below);
        return;
    }
    LOCAL_FMPZ(common);
    LOCAL_FMPZ(below);
    pf_int_gcd(common, top, bottom);
    if (fmpz_sgn(bottom) < 0)
        fmpz_neg(common, common);
    pf_int_divexact(below, bottom, common);
    pf_int_divexact(&res->num, top, common);
    fmpz_swap(&res->den, below);
}

/* FLINT has ways of its own for words, and for long numbers the calls cost nothing. */
static bool is_for_flint(const fmpq_t x, const fmpq_t y)
{
    const fmpz parts[] = {x->num, x->den, y->num, y->den};
    bool words = true;
    for (slong i = 0; i < COUNT_OF(parts); i++) {
        ulong room = 0;
        if (pf_limbs_of(parts + i, &room).count >= PF_FEW_LIMBS / 2)
            return true;
        words &= pf_int_is_word(parts + i);
    }
    return words;
}

void pf_rational_add(fmpq_t res, const fmpq_t x, const fmpq_t y, bool subtracts)
{
    if (is_for_flint(x, y)) {
        (subtracts ? fmpq_sub : fmpq_add)(res, x, y);
        return;
    }
    LOCAL_FMPZ(common);
    LOCAL_FMPZ(x_part);
    LOCAL_FMPZ(y_part);
    pf_int_gcd(common, &x->den, &y->den);
    pf_int_divexact(x_part, &x->den, common);
    pf_int_divexact(y_part, &y->den, common);
    if (subtracts)
        fmpz_neg(x_part, x_part);
    pf_int_mix(&res->num, &x->num, y_part, &y->num, x_part);
    fmpz_abs(x_part, x_part);
    pf_int_gcd(common, common, &res->num);
    pf_int_divexact(&res->num, &res->num, common);
    pf_int_divexact(y_part, &y->den, common);
    pf_int_mul(&res->den, x_part, y_part);
}

void pf_rational_mul(fmpq_t res, const fmpq_t x, const fmpq_t y, bool divides)
{
    if (divides && fmpz_is_one(&x->den) && fmpz_is_one(&y->den)) {
        pf_int_reduce(res, &x->num, &y->num);
    } else if (is_for_flint(x, y)) {
        (divides ? fmpq_div : fmpq_mul)(res, x, y);
    } else {
        LOCAL_FMPQ(left);
        LOCAL_FMPQ(right);
        pf_int_reduce(left, &x->num, divides ? &y->num : &y->den);
        pf_int_reduce(right, divides ? &y->den : &y->num, &x->den);
        pf_int_mul(&res->num, &left->num, &right->num);
        pf_int_mul(&res->den, &left->den, &right->den);
    }
}
