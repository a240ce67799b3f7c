/* The real roots of an integer polynomial, each between two dyadic numbers. */
#ifndef PF_ISOLATE_H
#define PF_ISOLATE_H

#include "number/internal.h"

#if PF_FLINT_HAS_ARB
#include <flint/arb_fmpz_poly.h>
#else
#include <arb_fmpz_poly.h>
#endif

/* Of an irrational algebraic constant. It is primitive, with a positive leading coefficient. */
MUST_CHECK pf_status pf_num_minimal_polynomial(fmpz_poly_t res, const pf_num_t x);

/* An open interval that holds one root and no other. */
typedef struct {
    arf_t low;
    arf_t high;
    bool rises; /* the polynomial does, through the root */
} pf_bracket;

void pf_bracket_init_set(pf_bracket *res, const pf_bracket *from);
void pf_bracket_clear(pf_bracket *bracket);

/* Narrows the bracket until its ball has that relative accuracy. */
void pf_bracket_narrow(arb_t ball, pf_bracket *bracket, const fmpz_poly_t poly, slong precision);

typedef struct {
    pf_bracket *items;
    slong length;
    slong capacity;
} pf_brackets;

void pf_brackets_clear(pf_brackets *brackets);
#define LOCAL_BRACKETS(name) pf_brackets name SCOPED(pf_brackets_clear) = {NULL, 0, 0}

/* Fills an empty list, in rising order. The polynomial is irreducible and not linear. */
MUST_CHECK pf_status pf_isolate(pf_brackets *res, const fmpz_poly_t poly);

/* A quick test on the closed interval, which may say yes where there is no root. */
bool pf_may_vanish(const fmpz_poly_t poly, const fmpq_t a, const fmpq_t b);

#endif
