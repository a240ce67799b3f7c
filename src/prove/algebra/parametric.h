/* The real roots of polynomials whose coefficients hold parameters. */
#ifndef PF_PARAMETRIC_H
#define PF_PARAMETRIC_H

#include "prove/judge/judge.h"

/* Fills an empty vector, in the order that pf_solve_for describes. Unless they are to be
   `distinct`, each root stands there as often as its multiplicity says. */
MUST_CHECK pf_status pf_parametric_roots(pf_vec_t res, const pf_num_t polynomial, const pf_num_t x,
                                         bool distinct);

#endif
