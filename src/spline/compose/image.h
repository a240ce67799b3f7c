/* A composition modulo one prime. */
#ifndef PF_IMAGE_H
#define PF_IMAGE_H

#include "spline/compose/monomials.h"

/* The primes lie just above 2 to this power. */
enum {
    PF_PRIME_BITS = 56
};

/* Polynomials with integer coefficients, a row for each. */
typedef struct {
    const pf_monomials *terms;
    fmpz_mat_t coefficients;
} pf_forms;

/* The inner forms are to take the place of the variables of the outer ones. */
typedef struct {
    pf_forms inner;
    pf_forms outer;
    pf_monomials terms; /* of the result */
    slong *next;        /* for each axis and term, the term one step along the axis, or 0 */
} pf_substitution;

/* Fills `next`, which the caller releases with flint_free. */
void pf_link_lines(pf_substitution *s);

/* The coefficients of the result, a row for each outer form. */
void pf_substitute_modulo(ulong *res, const pf_substitution *s, ulong prime);

#endif
