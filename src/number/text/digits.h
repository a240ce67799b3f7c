/* Rationals in decimal figures, which are most of what a large result prints. */
#ifndef PF_DIGITS_H
#define PF_DIGITS_H

#include "base/text.h"
#include "number/compat.h"

void pf_integer_print(pf_text *out, const fmpz_t n);
void pf_fraction_print(pf_text *out, const fmpq_t x);

#endif
