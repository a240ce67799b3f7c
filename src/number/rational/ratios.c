/* Between rows of fractions and integers over one denominator. */
#include "number/internal.h"
#include "number/rational/smooth.h"

/* Doubles take shifts only. False, with nothing done, if a denominator is no power of two. */
static bool clear_twos(fmpz *integers, fmpz_t denominator, pf_num_srcptr row, slong length)
{
    slong most = 0;
    for (slong i = 0; i < length; i++) {
        slong places = pf_binary_places(pf_num_fmpq(row + i));
        if (places < 0)
            return false;
        most = FLINT_MAX(most, places);
    }
    for (slong i = 0; i < length; i++)
        fmpz_mul_2exp(integers + i, &row[i].rational.num,
                      (ulong)(most - pf_binary_places(pf_num_fmpq(row + i))));
    fmpz_mul_2exp(denominator, &pf_one->rational.num, (ulong)most);
    return true;
}

void pf_row_clear_denominators(fmpz *integers, fmpz_t denominator, pf_num_srcptr row, slong length)
{
    if (clear_twos(integers, denominator, row, length))
        return;
    LOCAL_FMPZ(part);
    fmpz_one(denominator);
    for (slong i = 0; i < length; i++) {
        const fmpz *own = &row[i].rational.den;
        if (fmpz_is_one(own) || pf_int_equal(denominator, own))
            continue;
        pf_int_gcd(part, denominator, own);
        pf_int_divexact(part, own, part);
        pf_int_mul(denominator, denominator, part);
    }
    for (slong i = 0; i < length; i++) {
        pf_int_divexact(part, denominator, &row[i].rational.den);
        pf_int_mul(integers + i, part, &row[i].rational.num);
    }
}

/* What any numerator has in common with the denominator divides what their product has, and that
   is mostly small. So one long gcd serves them all, and a product modulo the denominator costs a
   tenth of a gcd. The twos are counted apart. */
void pf_row_set_ratios(pf_num_ptr res, const fmpz *tops, slong count, const fmpz_t bottom)
{
    enum {
        WORTH_FACTORING = 10 /* numerators */
    };
    if (count == 1 || pf_int_is_word(bottom)) {
        for (slong i = 0; i < count; i++)
            pf_num_set_ratio(res + i, tops + i, bottom);
        return;
    }
    LOCAL_FMPZ(shared);
    LOCAL_FMPZ(common);
    ulong room = 0;
    slong most_twos = pf_limbs_twos(pf_limbs_of(bottom, &room));
    pf_int_gcd_with_product(shared, bottom, tops, count);
    pf_smooth factors;
    bool factored = count >= WORTH_FACTORING && pf_is_smooth(&factors, shared);
    for (slong i = 0; i < count; i++) {
        if (res[i].formula || fmpz_is_zero(tops + i))
            pf_num_set_si(res + i, 0);
        if (fmpz_is_zero(tops + i))
            continue;
        slong twos = pf_limbs_twos(pf_limbs_of(tops + i, &room));
        if (factored)
            pf_smooth_gcd(common, tops + i, &factors);
        else
            pf_int_gcd_with_product(common, shared, tops + i, 1);
        fmpz_mul_2exp(common, common, (ulong)FLINT_MIN(twos, most_twos));
        if (fmpz_sgn(bottom) < 0)
            fmpz_neg(common, common);
        pf_int_divexact(&res[i].rational.num, tops + i, common);
        pf_int_divexact(&res[i].rational.den, bottom, common);
    }
}
