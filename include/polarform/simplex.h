/* Multi-indices, Bernstein polynomials, Bezier simplices of any dimension, and composition.

   A multi-index is an array of `length` integers. Those of one sum are ordered lexicographically,
   from (0, ..., 0, sum) up, and a simplex lists its points in that order. */
#ifndef POLARFORM_SIMPLEX_H
#define POLARFORM_SIMPLEX_H

#include <polarform/spline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A row for each multi-index with dimension + 1 entries that sum to `degree`. */
PF_CHECKED pf_status pf_multi_indices(pf_mat_t res, slong dimension, slong degree);

/* The place of an index in that order, from 0. Fails if an entry is negative. */
PF_CHECKED pf_status pf_index_rank(pf_num_t res, const slong *index, slong length);

/* |I|! / (I[0]! I[1]! ...), where |I| is the sum of the index I. It is 0 if an entry is
   negative. */
PF_CHECKED pf_status pf_multinomial(pf_num_t res, const slong *index, slong length);

/* The Bernstein polynomial multinomial(I) u[0]^I[0] u[1]^I[1] ..., for `length` numbers u. */
PF_CHECKED pf_status pf_bernstein(pf_num_t res, const slong *index, pf_num_srcptr u, slong length);

/* K(I): the product of the multinomials of `count` multi-indices, over the multinomial of their
   sum. They lie end to end in `indices`. Fails if an entry is negative. */
PF_CHECKED pf_status pf_composition_coefficient(pf_num_t res, const slong *indices, slong count,
                                                slong length);

/* A row for each way to write `sum` as `count` multi-indices of one degree, laid end to end. */
PF_CHECKED pf_status pf_hyper_indices(pf_mat_t res, slong degree, slong count, const slong *sum,
                                      slong length);

/* The barycentric coordinates of x, one for each row of `vertices`. The vertices must be in general
   position, and x in their affine hull. */
PF_CHECKED pf_status pf_barycentric(pf_vec_t res, const pf_mat_t vertices, const pf_vec_t x);

typedef struct {
    slong degree;
    pf_mat_t vertices;
    pf_mat_t to_barycentric;
    pf_net_struct net;
} pf_simplex_struct;

typedef pf_simplex_struct pf_simplex_t[1];

/* A new simplex is the constant 0 on [0, 1]. Clear it to release its memory. */
PF_API void pf_simplex_init(pf_simplex_t f);
PF_API void pf_simplex_clear(pf_simplex_t f);

/* Exchanges two simplices without copying. */
PF_API void pf_simplex_swap(pf_simplex_t f, pf_simplex_t g);

/* A copy of f. */
PF_API void pf_simplex_set(pf_simplex_t res, const pf_simplex_t f);

/* The simplex over n + 1 vertices in general position, with n coordinates each. It takes a point
   for each multi-index of that degree. `weights` is NULL, or has one for each point, and none 0. */
PF_CHECKED pf_status pf_simplex_set_points(pf_simplex_t res, slong degree, const pf_mat_t vertices,
                                           const pf_mat_t points, const pf_vec_t weights);

/* The Bezier form of polynomials in `symbols`. The degree may be PF_LEAST_DEGREE. */
PF_CHECKED pf_status pf_simplex_from_polynomials(pf_simplex_t res, const pf_vec_t polynomials,
                                                 const pf_vec_t symbols, const pf_mat_t vertices,
                                                 slong degree);

/* The total degree. */
PF_API slong pf_simplex_degree(const pf_simplex_t f);

/* The count of coordinates of a value, which need not be that of the domain. */
PF_API slong pf_simplex_dimension(const pf_simplex_t f);

/* Whether f has weights, even if all are 1. */
PF_API bool pf_simplex_is_weighted(const pf_simplex_t f);

/* The vertices of the domain, a row each. */
PF_API void pf_simplex_vertices(pf_mat_t res, const pf_simplex_t f);

/* The weights and the control points, as pf_spline_weights and pf_spline_points give them. */
PF_API void pf_simplex_weights(pf_vec_t res, const pf_simplex_t f);
PF_CHECKED pf_status pf_simplex_points(pf_mat_t res, const pf_simplex_t f);

/* Whether f and g are the same function on the same vertices, in any order. */
PF_CHECKED pf_status pf_simplex_equal(bool *res, const pf_simplex_t f, const pf_simplex_t g);

/* The same function, with a degree higher or lower by `by` >= 0. Reduction fails unless it is
   exact; with weights, for the numerator and the denominator each. */
PF_CHECKED pf_status pf_simplex_elevate(pf_simplex_t res, const pf_simplex_t f, slong by);
PF_CHECKED pf_status pf_simplex_reduce_degree(pf_simplex_t res, const pf_simplex_t f, slong by);

/* a f + shift, with the conditions of pf_spline_transform. */
PF_CHECKED pf_status pf_simplex_transform(pf_simplex_t res, const pf_simplex_t f, const pf_mat_t a,
                                          const pf_vec_t shift);

/* Replaces symbols in the vertices, points and weights, as pf_num_subs does. Fails if the vertices
   become degenerate, or a weight becomes 0. */
PF_CHECKED pf_status pf_simplex_subs(pf_simplex_t res, const pf_simplex_t f, const pf_vec_t symbols,
                                     const pf_vec_t values);

/* f(x), where x is Cartesian, inside the simplex or not. Fails at a pole. */
PF_CHECKED pf_status pf_simplex_evaluate(pf_vec_t res, const pf_simplex_t f, const pf_vec_t x);

/* The partial derivative at x, with an order >= 0 in `orders` for each coordinate of x. */
PF_CHECKED pf_status pf_simplex_derivative_at(pf_vec_t res, const pf_simplex_t f, const pf_vec_t x,
                                              const slong *orders);

/* The blossom. `args` has a Cartesian row for each of the `degree` arguments. With weights, it is
   the numerator's blossom over the denominator's. */
PF_CHECKED pf_status pf_simplex_blossom(pf_vec_t res, const pf_simplex_t f, const pf_mat_t args);

/* A curve of one span is a simplex with two vertices, which lists its points in reverse. These
   convert, and fail on any other spline or simplex. */
PF_CHECKED pf_status pf_simplex_from_curve(pf_simplex_t res, const pf_spline_t curve);
PF_CHECKED pf_status pf_spline_from_simplex(pf_spline_t res, const pf_simplex_t f);

/* f after g, on g's domain. A spline f has one span along each axis, and is continued beyond it
   where g leaves its domain. */
PF_CHECKED pf_status pf_simplex_compose(pf_simplex_t res, const pf_simplex_t f,
                                        const pf_simplex_t g);
PF_CHECKED pf_status pf_spline_compose_simplex(pf_simplex_t res, const pf_spline_t f,
                                               const pf_simplex_t g);

#ifdef __cplusplus
}
#endif

#endif
