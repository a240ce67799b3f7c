/* Curves and surfaces from data: end conditions, grids, and cubics with given or estimated slopes.

   Row i of `points` belongs to parameter i, and the parameters rise. Both may hold symbols.
   construct.h has interpolation on given knots, least squares and parameters by chord length. */
#ifndef POLARFORM_INTERPOLATE_H
#define POLARFORM_INTERPOLATE_H

#include <polarform/construct.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What holds at one end of a spline of odd degree 2m - 1, whose knots are its parameters. */
typedef enum {
    PF_END_NONE,       /* nothing: the knots are given or averaged, as in pf_spline_interpolate */
    PF_END_NOT_A_KNOT, /* the m - 1 parameters next to the end are no knots */
    PF_END_NATURAL,    /* the derivatives of orders m to 2m - 2 are 0 */
    PF_END_SLOPE,      /* the first derivative is given, and those of orders m to 2m - 3 are 0 */
    PF_END_PERIODIC    /* the curve joins its other end as smoothly as it passes a knot */
} pf_end;

/* The curve of odd degree through the points, with a condition at its start and one at its end.
   PF_END_NONE and PF_END_PERIODIC stand at both or at neither, and a periodic curve's last point
   repeats its first. `slopes` has a row for each end, and may be NULL if neither is PF_END_SLOPE.
   Where natural or not-a-knot ends leave a choice, the polynomial of least degree is taken. */
PF_CHECKED pf_status pf_spline_interpolate_ends(pf_spline_t res, slong degree,
                                                const pf_vec_t params, const pf_mat_t points,
                                                pf_end start, pf_end end, const pf_mat_t slopes);

/* The surface that is at row i * length(vs) + j of `points` at (us[i], vs[j]). Each direction has
   one condition for both its ends, other than PF_END_SLOPE. Its knots may be NULL, and must be
   unless that is PF_END_NONE. */
PF_CHECKED pf_status pf_spline_interpolate_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                                   const pf_vec_t us, const pf_vec_t vs,
                                                   const pf_mat_t points, const pf_vec_t u_knots,
                                                   const pf_vec_t v_knots, pf_end u_ends,
                                                   pf_end v_ends);

/* The surface on these knots with the least sum of squared distances from such a grid of points.
   Each direction follows the rules of pf_spline_fit. */
PF_CHECKED pf_status pf_spline_fit_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                           const pf_vec_t u_knots, const pf_vec_t v_knots,
                                           const pf_vec_t us, const pf_vec_t vs,
                                           const pf_mat_t points);

/* The cubic, with a double knot at each inner parameter, whose derivative at parameter i is row i
   of `slopes`. This and the functions below need two points or more. */
PF_CHECKED pf_status pf_spline_hermite(pf_spline_t res, const pf_vec_t params,
                                       const pf_mat_t points, const pf_mat_t slopes);

/* The Hermite cubic through all but the first and the last of four points or more. Each slope is
   that of the parabola through a point and its neighbours. NULL stands for parameters 0, 1, ... */
PF_CHECKED pf_status pf_spline_catmull_rom(pf_spline_t res, const pf_vec_t params,
                                           const pf_mat_t points);

/* The Hermite cubics of SciPy's PchipInterpolator, which is monotone between any two points, and of
   its Akima1DInterpolator. They work on each coordinate, and fail as undecided where symbols leave
   a sign open that they need. */
PF_CHECKED pf_status pf_spline_pchip(pf_spline_t res, const pf_vec_t params, const pf_mat_t points);
PF_CHECKED pf_status pf_spline_akima(pf_spline_t res, const pf_vec_t params, const pf_mat_t points);

#ifdef __cplusplus
}
#endif

#endif
