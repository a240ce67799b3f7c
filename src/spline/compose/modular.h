/* Composition of rational data, by evaluation and interpolation modulo primes. */
#ifndef PF_MODULAR_H
#define PF_MODULAR_H

#include "spline/compose/monomials.h"

/* Fills the net of `res`, whose domain, degree and size are set. `outer` has a row for each term
   of `outer_terms`. `inner` has a row for each control point of the inner function, whose degree
   is `inner_degree`, and holds there the outer function's variables. */
MUST_CHECK pf_status pf_compose_modular(pf_simplex_t res, const pf_mat_t outer,
                                        const pf_monomials *outer_terms, const pf_mat_t inner,
                                        slong inner_degree);

#endif
