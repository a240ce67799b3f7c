/* Fractions as exact decimals (round.c). */
#ifndef PF_DECIMAL_H
#define PF_DECIMAL_H

#include "number/internal.h"

/* Writes 13/5 as 2.6, with no exponent. Adds nothing, and is false, unless the decimal ends within
   so many places. */
bool pf_decimal_print(pf_text *out, const fmpq_t x, slong most_places);

#endif
