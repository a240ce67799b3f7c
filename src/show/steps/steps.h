/* Workings, as a textbook lays them out.

   None of these computes a point from the points before it. Each one shown is a value that the
   library gives, such as that of a blossom, and only ratios are worked out here. All assume that
   the call they explain has succeeded, and `result` is what it gave. */
#ifndef PF_STEPS_H
#define PF_STEPS_H

#include "show/steps/working.h"

#include <polarform/interpolate.h>

/* De Casteljau's and de Boor's triangles (triangle.c). `args` holds a parameter for each axis if
   `diagonal`, and else the blossom's arguments. A span may be PF_ANY_SPAN. */
MUST_CHECK pf_status pf_steps_spline(pf_working *w, const pf_spline_t f, const pf_vec_t args,
                                     bool diagonal, const slong *spans);

/* If the triangle at t of a curve without weights has that point at those arguments, adds its name
   and " = ". */
MUST_CHECK pf_status pf_put_triangle_name(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                          slong span, pf_num_srcptr args, pf_num_srcptr point);

/* The scheme of a simplex (simplex.c). `args` has a row for each argument, or one if `diagonal`. */
MUST_CHECK pf_status pf_steps_simplex(pf_working *w, const pf_simplex_t f, const pf_mat_t args,
                                      bool diagonal);

/* The Cox-de Boor scheme (basis.c), with the arguments of pf_basis and its kin. */
typedef enum {
    BASIS_VALUE,
    BASIS_PIECES,
    BASIS_ON_SPAN
} pf_basis_form;

MUST_CHECK pf_status pf_steps_basis(pf_working *w, pf_basis_form form, const pf_vec_t knots,
                                    slong degree, slong index, const pf_num_t t);

/* New control points (insertion.c, elevation.c). `span` is that of the first knot, and `res` gets
   the refined spline, facing along the axis. */
MUST_CHECK pf_status pf_steps_insertion(pf_spline_t res, pf_working *w, const pf_spline_t f,
                                        slong axis, const pf_vec_t knots, slong span);
MUST_CHECK pf_status pf_steps_elevation(pf_working *w, const pf_spline_t f,
                                        const pf_spline_t result);

/* The parts of a curve (parts.c). */
MUST_CHECK pf_status pf_steps_split(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                    slong span, const pf_spline_t left, const pf_spline_t right);
MUST_CHECK pf_status pf_steps_bezier_pieces(pf_working *w, const pf_spline_t f);

/* Derivatives of a curve (derivative.c, curvature.c). */
MUST_CHECK pf_status pf_steps_derivative(pf_working *w, const pf_spline_t f, slong order,
                                         const pf_spline_t result);
MUST_CHECK pf_status pf_steps_derivative_at(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                            slong span, slong order);
MUST_CHECK pf_status pf_steps_curvature(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                        slong span, bool with_sign, const pf_num_t result);

/* The points `first` to `last`, and their differences up to that order (differences.c). */
MUST_CHECK pf_status pf_put_differences(pf_working *w, const pf_spline_t f, slong order,
                                        slong first, slong last);

/* Ends a heading with " of a curve ...", and works out the derivatives of those orders. */
MUST_CHECK pf_status pf_put_derivatives(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                        slong span, slong lowest, slong highest);

MUST_CHECK pf_status pf_steps_from_pieces(pf_working *w, const pf_vec_t breaks,
                                          const pf_mat_t pieces, const pf_num_t t,
                                          const pf_spline_t result);
MUST_CHECK pf_status pf_steps_composition(pf_working *w, const pf_shape_t f, const pf_shape_t g,
                                          const pf_shape_t result);

MUST_CHECK pf_status pf_steps_interpolation(pf_working *w, const pf_vec_t params, bool knots_given,
                                            const pf_end ends[2], const pf_spline_t result);

/* The matrices of subdivision (subdivision.c). */
MUST_CHECK pf_status pf_steps_bernstein_matrix(pf_working *w, const pf_vec_t basis,
                                               const pf_num_t t);
MUST_CHECK pf_status pf_steps_subdivision(pf_working *w, const pf_vec_t basis, const pf_num_t t,
                                          const pf_num_t c, const pf_mat_t left,
                                          const pf_mat_t right);

/* Control points and their weights (points.c). */

/* The same entries as points without weights. It shares them, so it is not cleared. */
static inline pf_net_struct pf_net_homogeneous(const pf_net_struct *net)
{
    pf_net_struct view = *net;
    view.dimension = pf_net_width(net);
    view.weighted = false;
    return view;
}

/* These add nothing if the net has no weights. The second divides a value by its weight. */
void pf_say_homogeneous(pf_working *w, const pf_net_struct *net);
MUST_CHECK pf_status pf_put_projection(pf_working *w, const pf_net_struct *net,
                                       pf_num_srcptr value);

/* Adds a homogeneous point, and what it stands for if the net has weights. */
MUST_CHECK pf_status pf_put_control_point(pf_working *w, const pf_net_struct *net,
                                          pf_num_srcptr point);

/* Starts a term of a sum, with " = " if it is the first. */
void pf_put_factor(pf_working *w, bool first, const pf_num_t factor);

/* Adds " = " and the points of a generation from index `first` on, each times its factor. */
void pf_put_combination(pf_working *w, pf_num_srcptr factors, slong count, slong generation,
                        slong first);

/* Ends a line, and lists these homogeneous points, which it calls P. */
MUST_CHECK pf_status pf_put_polygon(pf_working *w, const pf_net_struct *net, slong first,
                                    slong last);

#endif
