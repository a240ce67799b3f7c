/* Many correctly rounded values at once. */
#ifndef POLARFORM_BULK_H
#define POLARFORM_BULK_H

#include <polarform/simplex.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Evaluates f at `count` parameters, in any order. Each result is the exact value at that very
   double, rounded once to the nearest double, ties to even; beyond the largest it is infinite.

   `at` holds the parameters end to end: one double each for a curve, two for a surface. `values`
   gets the points likewise, and must not overlap `at`. `orders` is NULL, or holds the order of a
   derivative for each parameter. A parameter outside the domain, or at a pole, is a failure, and
   `values` is then partly written. The data may be any constants. A call for a few points
   reads only their spans. */
PF_CHECKED pf_status pf_spline_evaluate_d(double *values, const pf_spline_t f, const double *at,
                                          slong count, const slong *orders);

/* The same for a simplex with n + 1 vertices. A parameter is n Cartesian coordinates. */
PF_CHECKED pf_status pf_simplex_evaluate_d(double *values, const pf_simplex_t f, const double *at,
                                           slong count, const slong *orders);

#ifdef __cplusplus
}
#endif

#endif
