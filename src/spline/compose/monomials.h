/* The monomials of one degree in each of one or two groups of variables, and a program of
   products that computes them all. A curve has one group of two barycentric coordinates, a
   surface two such groups, and a simplex one of any size. */
#ifndef PF_MONOMIALS_H
#define PF_MONOMIALS_H

#include "spline/shape/shape.h"

typedef struct {
    slong left;
    slong right;
} pf_product;

/* Slot 0 holds 1, then come the variables, then the products in order. */
typedef struct {
    slong groups;
    slong group_size;
    slong degrees[2];
    slong variables;
    slong terms;      /* in the order of a control net */
    ulong *exponents; /* a row for each term */
    slong *term_slots;
    fmpz *multinomials;
    pf_product *products;
    slong product_count;
    slong capacity;
} pf_monomials;

/* The count of terms, or WORD_MAX. */
slong pf_monomial_count(slong groups, slong group_size, const slong *degrees);

void pf_monomials_init(pf_monomials *m, slong groups, slong group_size, const slong *degrees);
void pf_monomials_clear(pf_monomials *m);

static inline slong pf_slot_count(const pf_monomials *m)
{
    return 1 + m->variables + m->product_count;
}

#endif
