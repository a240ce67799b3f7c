/* Exact geometry of curves: where they meet, their equations, extremes and lengths.

   Unless a function says otherwise, the Bezier points of a curve must be free of symbols, and its
   weight must not vanish in the domain. A function that would need the roots of an equation with
   pi in it, or of one past the algebraic limit, fails. No result is ever partial.

   A plane curve has two coordinates, or three of which the last is constant. */
#ifndef POLARFORM_GEOMETRY_H
#define POLARFORM_GEOMETRY_H

#include <polarform/spline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rows (low, high): the maximal intervals of [a, b] on which every entry of `es` is at least 0.
   The entries are rational functions of the symbol x. Fails if one has a pole in [a, b]. */
PF_CHECKED pf_status pf_nonnegative_on(pf_mat_t res, const pf_vec_t es, const pf_num_t x,
                                       const pf_num_t a, const pf_num_t b);

/* Where two plane curves meet, as rows (s0, s1, t0, t1) sorted by s0 and then t0.

   A point c(s) = d(t) has s0 = s1 and t0 = t1. In a shared arc, c runs from s0 to s1 > s0 while d
   runs from t0 to t1, upwards or downwards. If a curve rests at one point, the row has the whole
   interval of its rest. An end that lies on a jump is a limit from within. Two curves in space meet
   only if they have the same z, and one without a z is taken to lie in the other's plane. */
PF_CHECKED pf_status pf_spline_intersect(pf_mat_t res, const pf_spline_t c, const pf_spline_t d);

/* The same for c(s) = c(t) with s < t. */
PF_CHECKED pf_status pf_spline_self_intersections(pf_mat_t res, const pf_spline_t c);

/* The irreducible polynomial in the symbols x and y that vanishes on a plane curve, which may hold
   other symbols and poles. Fails unless one such polynomial serves all spans. */
PF_CHECKED pf_status pf_spline_implicitize(pf_num_t res, const pf_spline_t c, const pf_num_t x,
                                           const pf_num_t y);

/* The least closed box around a curve, as two rows: its lowest corner and its highest. */
PF_CHECKED pf_status pf_spline_bounds(pf_mat_t res, const pf_spline_t c);

/* The parameters nearest to a point, as rising rows (low, high). These two differ only where a
   whole interval is equally near. Fails if the least distance is only approached, at a jump. */
PF_CHECKED pf_status pf_spline_closest(pf_mat_t res, const pf_spline_t c, const pf_vec_t point);

/* The curvature at t, on a span or on PF_ANY_SPAN. With a sign, which needs a plane curve, it is
   positive in a turn to the left. Fails where the first derivative vanishes. */
PF_CHECKED pf_status pf_spline_curvature(pf_num_t res, const pf_spline_t c, const pf_num_t t,
                                         slong span, bool with_sign);

/* The length, rounded once as by pf_num_get_decimal. Jumps add nothing. Fails as undecided if the
   length can neither be told from a rounding tie nor found exactly. Release it with flint_free. */
PF_CHECKED pf_status pf_spline_arc_length(char **res, const pf_spline_t c, slong digits);

/* The least parameter at which the length from the start is `length`, rounded in the same way.
   Fails if the curve is shorter, and as undecided if that or a tie cannot be told. */
PF_CHECKED pf_status pf_spline_at_length(char **res, const pf_spline_t c, const pf_num_t length,
                                         slong digits);

/* The area inside a closed plane curve without jumps: positive where it runs anticlockwise, and
   counted as often as it winds. The curve may hold symbols. Fails if its weights differ. */
PF_CHECKED pf_status pf_spline_area(pf_num_t res, const pf_spline_t c);

/* That area, with any weights, rounded as the length is. Release it with flint_free. */
PF_CHECKED pf_status pf_spline_area_decimal(char **res, const pf_spline_t c, slong digits);

/* Where a curve with one coordinate is 0, as rising rows (low, high). These two differ only for a
   whole interval of zeros, whose end is a limit if it lies on a jump. Knots may hold symbols. */
PF_CHECKED pf_status pf_spline_real_roots(pf_mat_t res, const pf_spline_t c);

#ifdef __cplusplus
}
#endif

#endif
