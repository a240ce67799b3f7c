/* B-spline bases, and subdivision in any polynomial basis. */
#ifndef POLARFORM_BASIS_H
#define POLARFORM_BASIS_H

#include <polarform/spline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The knots for `count` > degree points: 0 (degree + 1 times), 1, 2, ..., count - degree (degree +
   1 times). */
PF_CHECKED pf_status pf_clamped_knots(pf_vec_t res, slong count, slong degree);

/* N(i, degree) at t: 0 outside the knots, and the last knot belongs to the last span. In these
   four functions a knot may repeat any number of times. */
PF_CHECKED pf_status pf_basis(pf_num_t res, const pf_vec_t knots, slong degree, slong i,
                              const pf_num_t t);

/* N(i, degree) on each of the spans i .. i + degree, with 0 on an empty one. */
PF_CHECKED pf_status pf_basis_pieces(pf_vec_t res, const pf_vec_t knots, slong degree, slong i,
                                     const pf_num_t t);

/* N(span - degree .. span) on a non-empty span of the domain. */
PF_CHECKED pf_status pf_span_basis(pf_vec_t res, const pf_vec_t knots, slong degree, slong span,
                                   const pf_num_t t);

/* The extraction operators of the domain's non-empty spans, one under the other. Each has a row
   for each of its degree + 1 B-splines, and a column for each Bernstein polynomial. */
PF_CHECKED pf_status pf_extraction(pf_mat_t res, const pf_vec_t knots, slong degree);

/* The four cubics in t of a Beta-spline's span, with bias b1 and tension b2. Fails if their
   denominator b2 + 2 b1^3 + 4 b1^2 + 4 b1 + 2 is 0. */
PF_CHECKED pf_status pf_beta_basis(pf_vec_t res, const pf_num_t b1, const pf_num_t b2,
                                   const pf_num_t t);

/* The Beta-spline of count >= 4 points on [0, count - 3], as a cubic with triple knots. */
PF_CHECKED pf_status pf_beta_spline(pf_spline_t res, const pf_mat_t points, const pf_num_t b1,
                                    const pf_num_t b2);

/* C with basis = b C, where b is the row of Bernstein polynomials in the symbol t of degree length
   - 1. Fails if an entry of `basis` is no polynomial of at most that degree. */
PF_CHECKED pf_status pf_bernstein_matrix(pf_mat_t res, const pf_vec_t basis, const pf_num_t t);

/* The matrices with basis(c t) = basis(t) left, and basis(c + (1 - c) t) = basis(t) right. Fails if
   the polynomials are linearly dependent, or if c holds t. */
PF_CHECKED pf_status pf_subdivision_matrices(pf_mat_t left, pf_mat_t right, const pf_vec_t basis,
                                             const pf_num_t t, const pf_num_t c);

/* Subdivides at c, `steps` times over. For each run of as many points as the basis has polynomials,
   res gets its 2^steps polygons from left to right, one under the other. */
PF_CHECKED pf_status pf_subdivide(pf_mat_t res, const pf_vec_t basis, const pf_num_t t,
                                  const pf_mat_t points, const pf_num_t c, slong steps);

#ifdef __cplusplus
}
#endif

#endif
