/* Equations, series and other algebra on formulas. Every `x` here must be a symbol. Other symbols
   are parameters, and a result holds for all but special values of them. */
#ifndef POLARFORM_ALGEBRA_H
#define POLARFORM_ALGEBRA_H

#include <polarform/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The same number, which prints term by term. What is computed from it prints as usual. */
PF_API void pf_num_expand(pf_num_t res, const pf_num_t e);

/* The total degree of a polynomial in `symbols`; -1 for 0. */
PF_CHECKED pf_status pf_num_degree(slong *res, const pf_num_t e, const pf_vec_t symbols);

/* a - b floor(a / b), which has the sign of b. */
PF_CHECKED pf_status pf_num_mod(pf_num_t res, const pf_num_t a, const pf_num_t b);

/* The remainder of two polynomials in x. */
PF_CHECKED pf_status pf_num_remainder(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                      const pf_num_t x);

/* An antiderivative of a polynomial in x, and in cosines and sines of angles that are linear in x.
   That of a polynomial in x alone is 0 at x = 0. */
PF_CHECKED pf_status pf_num_antiderivative(pf_num_t res, const pf_num_t e, const pf_num_t x);

/* The terms of e's Taylor or Laurent series in x - at, with powers below `order`. */
PF_CHECKED pf_status pf_num_series(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                   const pf_num_t at, slong order);

/* The distinct real x at which all the formulas are zero, in rising order; where that is not known,
   constants come first. With parameters, the factors must be linear or quadratic in x, and a
   discriminant whose sign is not known is taken to be positive. */
PF_CHECKED pf_status pf_solve_for(pf_vec_t res, const pf_vec_t formulas, const pf_num_t x);

/* The values of `unknowns` at which formulas whose numerators are linear in them are all zero.
   Fails unless there is exactly one solution. */
PF_CHECKED pf_status pf_solve_linear(pf_vec_t res, const pf_vec_t formulas,
                                     const pf_vec_t unknowns);

/* The real eigenvalues, each as often as it is a root of the characteristic polynomial. Their
   order, and what is done with parameters, are as in pf_solve_for. */
PF_CHECKED pf_status pf_mat_eigenvalues(pf_vec_t res, const pf_mat_t a);

/* The Euclidean length. */
PF_CHECKED pf_status pf_vec_norm(pf_num_t res, const pf_vec_t v);

#ifdef __cplusplus
}
#endif

#endif
