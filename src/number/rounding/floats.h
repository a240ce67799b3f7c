/* Binary floating-point formats: exact rounding to them, and their shortest text. A binary32
   number is held in a double. */
#ifndef PF_FLOATS_H
#define PF_FLOATS_H

#include <math.h>

#include "number/internal.h"

typedef struct {
    const char *name;
    int digits;        /* bits in the significand */
    int least_unit;    /* the exponent of the least subnormal */
    int most_exponent; /* finite numbers are below this power of 2 */
} pf_float_format;

extern const pf_float_format pf_binary64;
extern const pf_float_format pf_binary32;

/* ldexp, for any exponent. */
static inline double pf_ldexp(double x, slong exponent)
{
    union {
        ulong bits;
        double value;
    } power = {(ulong)(exponent + 1023) << 52};
    return FLINT_ABS(exponent) <= 1022 ? x * power.value
                                       : ldexp(x, (int)FLINT_MAX(FLINT_MIN(exponent, 4000), -4000));
}

/* Whether x is exactly a double, which is then in *res. */
bool pf_num_is_double(double *res, const pf_num_t x);

/* Doubles whose sum approaches a constant: each is the nearest to what those before it leave. */
MUST_CHECK pf_status pf_expand_in_doubles(double *res, slong count, const pf_num_t x);

/* The exponent of the last place of numbers the size of top / bottom. */
slong pf_ulp_exponent(const fmpz_t top, const fmpz_t bottom, const pf_float_format *format);

/* The nearest number, ties to even, or an infinity. An exact zero is +0. */
double pf_round_ratio(const fmpz_t top, const fmpz_t bottom, const pf_float_format *format);
MUST_CHECK pf_status pf_round_number(double *res, const pf_num_t x, const pf_float_format *format);

/* The same, but an overflow is a failure. */
MUST_CHECK pf_status pf_round_input(double *res, const pf_num_t x, const pf_float_format *format);

/* pf_num_set_literal, for a caller that will round the number to `format`, unless that is NULL.
   Where it is quicker, this rounds at once, but never to zero or beyond the floats (literal.c). */
MUST_CHECK pf_status pf_num_set_literal_as(pf_num_t res, const char *text, slong length,
                                           const pf_float_format *format);

/* The neighbour of x on the side of `towards`. */
double pf_next_float(double x, double towards, const pf_float_format *format);

/* The nearest numbers that are strictly below and strictly above x. */
MUST_CHECK pf_status pf_floats_around(double res[2], const pf_num_t x,
                                      const pf_float_format *format);

/* Adds the decimal with the fewest digits that reads back as x (shortest.c). */
void pf_float_print(pf_text *out, double x, const pf_float_format *format);

#endif
