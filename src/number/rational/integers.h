/* Arithmetic for hot loops on integers of a word or a few. At those sizes a call of FLINT or GMP
   spends more on finding its way than on the digits. Each function gives what its namesake among
   FLINT's does, and leaves long numbers to it. */
#ifndef PF_RATIONAL_INTEGERS_H
#define PF_RATIONAL_INTEGERS_H

#include <stdint.h>

#include "number/compat.h"

typedef __int128 pf_wide;
typedef unsigned __int128 pf_uwide;

enum {
    PF_FEW_LIMBS = 24 /* about where the methods of GMP start to win */
};

static inline bool pf_int_is_word(const fmpz_t x)
{
    return !COEFF_IS_MPZ(*x);
}

/* False, with nothing done, if that takes FLINT. */
static inline bool pf_int_set_word(fmpz_t res, pf_wide x)
{
    if (x < COEFF_MIN || x > COEFF_MAX || !pf_int_is_word(res))
        return false;
    *res = (slong)x;
    return true;
}

/* The digits of |x|, lowest first. Those of a word are kept in `room`. */
typedef struct {
    const ulong *at;
    slong count;
    bool negative;
} pf_limbs;

static inline pf_limbs pf_limbs_of(const fmpz_t x, ulong *room)
{
    if (pf_int_is_word(x)) {
        *room = (ulong)FLINT_ABS(*x);
        return (pf_limbs){room, *x != 0, *x < 0};
    }
    mpz_srcptr z = COEFF_TO_PTR(*x);
    return (pf_limbs){z->_mp_d, FLINT_ABS(z->_mp_size), z->_mp_size < 0};
}

/* Of an x that is not zero. */
static inline slong pf_limbs_twos(pf_limbs x)
{
    slong i = 0;
    while (x.at[i] == 0)
        i++;
    return i * FLINT_BITS + __builtin_ctzl(x.at[i]);
}

/* The k of a fraction whose denominator is 2^k, and -1 for any other. */
static inline slong pf_binary_places(const fmpq_t x)
{
    ulong room = 0;
    pf_limbs bottom = pf_limbs_of(&x->den, &room);
    slong twos = pf_limbs_twos(bottom);
    return twos / FLINT_BITS == bottom.count - 1 &&
                   bottom.at[bottom.count - 1] >> twos % FLINT_BITS == 1
               ? twos
               : -1;
}

/* Writes |x| / 2^twos, an integer above zero, and tells its length. */
static inline slong pf_limbs_shift_down(ulong *res, pf_limbs x, slong twos)
{
    const ulong *at = x.at + (ulong)twos / FLINT_BITS;
    slong top = x.count - 1 - (at - x.at);
    ulong bits = (ulong)twos % FLINT_BITS;
    for (slong i = 0; i < top; i++)
        res[i] = at[i] >> bits | at[i + 1] << 1 << (FLINT_BITS - 1 - bits);
    res[top] = at[top] >> bits;
    return top + (res[top] != 0);
}

/* Modulo 2^64. The first guess is right to 5 bits, which each of Newton's steps doubles. */
static inline ulong pf_word_inverse(ulong odd)
{
    ulong inverse = 3 * odd ^ 2;
    for (int bits = 5; bits < FLINT_BITS; bits *= 2)
        inverse *= 2 - odd * inverse;
    return inverse;
}

/* Zeros may stand at the top. */
void pf_int_set_limbs(fmpz_t res, pf_limbs x);

/* The sum of x[i] * y[i]. They may be shallow copies, also of `res`. */
void pf_int_dot(fmpz_t res, const fmpz *x, const fmpz *y, slong count);

/* a x + b y */
static inline void pf_int_mix(fmpz_t res, const fmpz_t a, const fmpz_t x, const fmpz_t b,
                              const fmpz_t y)
{
    if (!pf_int_is_word(a) || !pf_int_is_word(x) || !pf_int_is_word(b) || !pf_int_is_word(y) ||
        !pf_int_set_word(res, (pf_wide)*a * *x + (pf_wide)*b * *y))
        pf_int_dot(res, (fmpz[]){*a, *b}, (fmpz[]){*x, *y}, 2);
}

static inline void pf_int_mul(fmpz_t res, const fmpz_t x, const fmpz_t y)
{
    if (!pf_int_is_word(x) || !pf_int_is_word(y) || !pf_int_set_word(res, (pf_wide)*x * *y))
        fmpz_mul(res, x, y);
}

static inline void pf_int_sub(fmpz_t res, const fmpz_t x, const fmpz_t y)
{
    if (!pf_int_is_word(x) || !pf_int_is_word(y) || !pf_int_set_word(res, *x - *y))
        fmpz_sub(res, x, y);
}

static inline bool pf_int_equal(const fmpz_t x, const fmpz_t y)
{
    return *x == *y || (!pf_int_is_word(x) && !pf_int_is_word(y) && fmpz_equal(x, y));
}

void pf_int_divexact_long(fmpz_t res, const fmpz_t x, const fmpz_t y);

static inline void pf_int_divexact(fmpz_t res, const fmpz_t x, const fmpz_t y)
{
    if (!pf_int_is_word(x) || !pf_int_is_word(y) || !pf_int_set_word(res, *x / *y))
        pf_int_divexact_long(res, x, y);
}

/* Greatest common divisors (gcd.c). */

ulong pf_word_gcd(ulong x, ulong y);
void pf_int_gcd(fmpz_t res, const fmpz_t x, const fmpz_t y);

/* The odd part of that of x, which is not zero, and the product of those factors that are not. */
void pf_int_gcd_with_product(fmpz_t res, const fmpz_t x, const fmpz *factors, slong count);

/* Fractions in lowest terms (fractions.c). No divisor is zero. */

void pf_int_reduce(fmpq_t res, const fmpz_t top, const fmpz_t bottom);
void pf_rational_add(fmpq_t res, const fmpq_t x, const fmpq_t y, bool subtracts);
void pf_rational_mul(fmpq_t res, const fmpq_t x, const fmpq_t y, bool divides);

#endif
