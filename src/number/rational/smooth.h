/* Gcds with a product of small primes, as a denominator made of gaps between round knots is. */
#ifndef PF_SMOOTH_H
#define PF_SMOOTH_H

#include "number/rational/integers.h"

enum {
    PF_SMALL_PRIMES = 128
};

/* Multiplying by the inverse divides the multiples of an odd prime, and takes all other words past
   the greatest quotient. */
typedef struct {
    ulong prime;
    ulong inverse;
    ulong greatest_quotient;
    slong exponent;
    ulong word; /* the prime powers are packed into words: at the first of each, their product */
} pf_small_factor;

typedef struct {
    slong count;
    pf_small_factor factors[PF_SMALL_PRIMES];
} pf_smooth;

/* False unless the odd number n > 0 is such a product, and each prime's power fits a word. */
bool pf_is_smooth(pf_smooth *res, const fmpz_t n);

/* x is not zero. */
void pf_smooth_gcd(fmpz_t res, const fmpz_t x, const pf_smooth *n);

#endif
