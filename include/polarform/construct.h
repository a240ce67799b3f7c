/* Constructing splines: arcs and revolutions, interpolation, arithmetic and integrals. */
#ifndef POLARFORM_CONSTRUCT_H
#define POLARFORM_CONSTRUCT_H

#include <polarform/spline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A circular arc as a quadratic NURBS on [0, 1]. The angles are distinct, and at most a full turn
   apart unless by a rational multiple of pi, and it runs clockwise if to < from. A centre in space
   gives an arc parallel to the xy plane. */
PF_CHECKED pf_status pf_spline_arc(pf_spline_t res, const pf_vec_t center, const pf_num_t radius,
                                   const pf_num_t from, const pf_num_t to);

/* curve(u) turned about the z axis, through `angle` as v runs over [0, 1]. The coordinates of a
   plane curve are x and z. */
PF_CHECKED pf_status pf_spline_revolve(pf_spline_t res, const pf_spline_t curve,
                                       const pf_num_t angle);

/* A parameter for each row of `points`: 0, then the running sums of the distances between them,
   each distance to a rational power of at least 0. Each exact sum is rounded to binary64. */
PF_CHECKED pf_status pf_chord_params(pf_vec_t res, const pf_mat_t points, const pf_num_t power);

/* The curve that is at row i of `points` at parameter i. The parameters rise. If `knots` is NULL,
   they are averages of the parameters. */
PF_CHECKED pf_status pf_spline_interpolate(pf_spline_t res, slong degree, const pf_vec_t params,
                                           const pf_mat_t points, const pf_vec_t knots);

/* The curve on these knots with the least sum of squared distances. The parameters may repeat, and
   come in any order. Both functions fail where the Schoenberg-Whitney condition does. */
PF_CHECKED pf_status pf_spline_fit(pf_spline_t res, slong degree, const pf_vec_t knots,
                                   const pf_vec_t params, const pf_mat_t points);

/* f + g, f - g, f g and f / g: arithmetic on the values of two curves, or two surfaces, on one
   domain. The result has the fewest knots that the operands' knots guarantee. A divisor and one of
   two factors have one coordinate. A quotient fails if it would have a weight of zero. */
PF_CHECKED pf_status pf_spline_add(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);
PF_CHECKED pf_status pf_spline_sub(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);
PF_CHECKED pf_status pf_spline_mul(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);
PF_CHECKED pf_status pf_spline_div(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);

/* f^exponent, for an f with one coordinate. A negative exponent divides, as pf_spline_div does. */
PF_CHECKED pf_status pf_spline_pow_si(pf_spline_t res, const pf_spline_t f, slong exponent);

/* The antiderivative that is 0 where the domain starts. Fails if weights vary along the axis. */
PF_CHECKED pf_status pf_spline_integral(pf_spline_t res, const pf_spline_t f, slong axis);

/* Entry (i, j) is the product of the derivatives of N(i) and N(j) of that order, integrated over
   each span of the domain. Order 0 gives the mass matrix, and order 1 the stiffness matrix. */
PF_CHECKED pf_status pf_gram(pf_mat_t res, const pf_vec_t knots, slong degree, slong order);

#ifdef __cplusplus
}
#endif

#endif
