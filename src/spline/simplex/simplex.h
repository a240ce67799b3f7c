/* The inside of a Bezier simplex.

   Its scaled form is the polynomial in y with coefficients multinomial(I) P(I), where y stands for
   all barycentric coordinates but the last, which is set to 1. Scaled forms multiply as the
   functions do, and that makes composition and changes of degree plain algebra. */
#ifndef PF_SIMPLEX_H
#define PF_SIMPLEX_H

#include "spline/net/net.h"

#include <polarform/simplex.h>

static inline void pf_simplex_scoped(pf_simplex_t *f)
{
    pf_simplex_clear(*f);
}

/* An empty simplex, fit only to be an output. */
#define LOCAL_SIMPLEX(name) pf_simplex_t name SCOPED(pf_simplex_scoped) = {{.degree = 0}}

/* The count of multi-indices, or WORD_MAX. */
static inline slong pf_index_count(slong length, slong degree)
{
    return pf_size_binomial(degree + length - 1, length - 1);
}

void pf_first_index(slong *index, slong length, slong degree);

/* False after the last. */
bool pf_next_index(slong *index, slong length);

MUST_CHECK pf_status pf_simplex_set_domain(pf_simplex_t f, const pf_mat_t vertices);
void pf_simplex_copy_domain(pf_simplex_t res, const pf_simplex_t f);

/* The barycentric coordinates of the point x / weight, times the weight. */
MUST_CHECK pf_status pf_simplex_coordinates(pf_vec_t res, const pf_simplex_t f, pf_num_srcptr x,
                                            const pf_num_t weight);

/* The sum of multinomial(I) u^I times row I of `points`, for any u, polynomials too. */
MUST_CHECK pf_status pf_bernstein_sum(pf_vec_t res, const pf_mat_t points, slong degree,
                                      const pf_vec_t u);

/* The variables y of f's scaled form, followed by 1. */
void pf_scaled_variables(pf_vec_t res, const pf_simplex_t f);

/* The first makes room for the net of f, whose domain, degree and kind are set. The second fills
   it from the scaled form of each coordinate. */
MUST_CHECK pf_status pf_simplex_make_net(pf_simplex_t f);
MUST_CHECK pf_status pf_simplex_set_scaled(pf_simplex_t f, const pf_vec_t forms);

#endif
