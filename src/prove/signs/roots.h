/* The real roots of a set of polynomials in one symbol. */
#ifndef PF_ROOTS_H
#define PF_ROOTS_H

#include "prove/signs/search.h"

/* Those of the facts of `set`, in rising order, within the bounds that the task has on x. A root
   that cannot be written is given by two rationals, with no other root from one to the other, and
   *are_exact is then false. */
MUST_CHECK pf_status pf_gather_roots(pf_vec_t res, bool *are_exact, const pf_system *set,
                                     const pf_num_t x, pf_task *task);

/* Measures of cost: the degree in a letter, that of the number field, and the size of the
   coefficients in steps of a few hundred bits. */
slong pf_degree_in(const pf_num_t poly, const pf_num_t x);
slong pf_field_degree(const pf_num_t x);
slong pf_height_steps(const pf_num_t x);

#endif
