#include "number/rational/integers.h"

void pf_int_set_limbs(fmpz_t res, pf_limbs x)
{
    while (x.count > 0 && x.at[x.count - 1] == 0)
        x.count--;
    if (x.count == 0 || (x.count == 1 && x.at[0] <= COEFF_MAX)) {
        slong size = x.count == 0 ? 0 : (slong)x.at[0];
        fmpz_set_si(res, x.negative ? -size : size);
        return;
    }
    mpz_ptr z = pf_int_is_word(res) ? _fmpz_promote(res) : COEFF_TO_PTR(*res);
    ulong *limbs = z->_mp_alloc >= x.count ? z->_mp_d : mpz_limbs_write(z, x.count + 1);
    for (slong i = 0; i < x.count; i++)
        limbs[i] = x.at[i];
    z->_mp_size = (int)(x.negative ? -x.count : x.count);
}

/* Adds x y to a sum of `size` limbs in two's complement. To subtract, it adds to the complement
   of the sum, since ~(~s + p) = s - p. */
static inline void add_product(ulong *sum, slong size, pf_limbs x, pf_limbs y)
{
    ulong flip = x.negative == y.negative ? 0 : UWORD_MAX;
    for (slong j = 0; j < y.count; j++) {
        ulong carry = 0;
        slong i = 0;
        for (; i < x.count; i++) {
            pf_uwide limb = (pf_uwide)x.at[i] * y.at[j] + (sum[i + j] ^ flip) + carry;
            sum[i + j] = (ulong)limb ^ flip;
            carry = (ulong)(limb >> FLINT_BITS);
        }
        for (i += j; i < size; i++) {
            carry = __builtin_add_overflow(sum[i] ^ flip, carry, sum + i);
            sum[i] ^= flip;
        }
    }
}

static void long_dot(fmpz_t res, const fmpz *x, const fmpz *y, slong count)
{
    LOCAL_FMPZ(sum);
    for (slong i = 0; i < count; i++)
        fmpz_addmul(sum, x + i, y + i);
    fmpz_swap(res, sum);
}

void pf_int_dot(fmpz_t res, const fmpz *x, const fmpz *y, slong count)
{
    ulong sum[PF_FEW_LIMBS];
    ulong room[2];
    slong size = 1;
    sum[0] = 0;
    for (slong i = 0; i < count; i++) {
        pf_limbs a = pf_limbs_of(x + i, room);
        pf_limbs b = pf_limbs_of(y + i, room + 1);
        if (a.count + b.count >= PF_FEW_LIMBS) {
            long_dot(res, x, y, count);
            return;
        }
        for (; size <= a.count + b.count; size++) /* one more limb takes the sign and all carries */
            sum[size] = (slong)sum[size - 1] < 0 ? UWORD_MAX : 0;
        add_product(sum, size, a.count < b.count ? b : a, a.count < b.count ? a : b);
    }
    bool negative = (slong)sum[size - 1] < 0;
    if (negative)
        mpn_neg(sum, sum, size);
    pf_int_set_limbs(res, (pf_limbs){sum, size, negative});
}

/* Hensel's division finds the limbs of an exact quotient from the lowest up. */
void pf_int_divexact_long(fmpz_t res, const fmpz_t x, const fmpz_t y)
{
    ulong room[2];
    ulong rest[PF_FEW_LIMBS];
    ulong odd[PF_FEW_LIMBS];
    pf_limbs top = pf_limbs_of(x, room);
    pf_limbs bottom = pf_limbs_of(y, room + 1);
    if (fmpz_is_one(y)) {
        if (res != x)
            pf_int_set_limbs(res, top);
        return;
    }
    if (top.count == 0 || top.count > PF_FEW_LIMBS) {
        fmpz_divexact(res, x, y);
        return;
    }
    slong twos = pf_limbs_twos(bottom);
    slong size = pf_limbs_shift_down(odd, bottom, twos);
    slong count = pf_limbs_shift_down(rest, top, twos) - size + 1;
    bool is_done = size == 1 && odd[0] == 1;
    ulong inverse = is_done ? 1 : pf_word_inverse(odd[0]);
    for (slong i = 0; i < count && !is_done; i++) {
        rest[i] *= inverse;
        ulong borrow = (ulong)((pf_uwide)rest[i] * odd[0] >> FLINT_BITS);
        for (slong j = 1; i + j < count && (j < size || borrow > 0); j++) {
            pf_uwide part = (pf_uwide)rest[i] * (j < size ? odd[j] : 0) + borrow;
            borrow = (ulong)(part >> FLINT_BITS) +
                     __builtin_sub_overflow(rest[i + j], (ulong)part, rest + i + j);
        }
    }
    pf_int_set_limbs(res, (pf_limbs){rest, count, top.negative != bottom.negative});
}
