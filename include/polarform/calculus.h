/* A number seen as a function of its symbols. Every `x` here must be a symbol. */
#ifndef POLARFORM_CALCULUS_H
#define POLARFORM_CALCULUS_H

#include <polarform/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Replaces distinct symbols by values, all at once. Fails at a pole. */
PF_CHECKED pf_status pf_num_subs(pf_num_t res, const pf_num_t e, const pf_vec_t symbols,
                                 const pf_vec_t values);

/* The derivative of e with respect to x, of an order that is at least 0. */
PF_CHECKED pf_status pf_num_diff(pf_num_t res, const pf_num_t e, const pf_num_t x, slong order);

/* The coefficients of a polynomial in x, lowest power first. Zero has the one coefficient 0. */
PF_CHECKED pf_status pf_num_coeffs(pf_vec_t res, const pf_num_t e, const pf_num_t x);

/* The integral from a to b of a polynomial in x, and in cos and sin of what is linear in x. */
PF_CHECKED pf_status pf_num_integrate(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                      const pf_num_t a, const pf_num_t b);

/* The divided difference [nodes]e in x, where repeated nodes stand for derivatives. Fails if there
   is no node, or if one is a pole. */
PF_CHECKED pf_status pf_num_divided_difference(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                               const pf_vec_t nodes);

/* The blossom of a polynomial in `symbols`. Each row of `args` is one argument, with a
   coordinate for each symbol, and their count is the degree. */
PF_CHECKED pf_status pf_num_blossom(pf_num_t res, const pf_num_t e, const pf_vec_t symbols,
                                    const pf_mat_t args);

/* The distinct real roots in rising order, and number k of them, from 0. The coefficients are
   algebraic; other constants may stand in factors up to degree 2, and other symbols in the constant
   term of a linear e. x may stand in sqrt and abs. Fails on anything else, and if e is 0. */
PF_CHECKED pf_status pf_num_real_roots(pf_vec_t res, const pf_num_t e, const pf_num_t x);
PF_CHECKED pf_status pf_num_real_root(pf_num_t res, const pf_num_t e, const pf_num_t x, slong k);

/* Rows (factor, exponent) whose product is e: primes for a rational, otherwise a constant unless
   it is 1, then polynomials irreducible over the rationals. Fails where algebraic coefficients
   might hide a factor. */
PF_CHECKED pf_status pf_num_factors(pf_mat_t res, const pf_num_t e);

#ifdef __cplusplus
}
#endif

#endif
