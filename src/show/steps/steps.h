/* Workings, as a textbook lays them out.

   None of these computes a point from the points before it. Each one shown is a value that the
   library gives, such as that of a blossom, and only ratios are worked out here. All assume that
   the call they explain has succeeded, and `result` is what it gave. */
#ifndef PF_STEPS_H
#define PF_STEPS_H

#include "show/steps/working.h"

/* De Casteljau's and de Boor's triangles (triangle.c). `args` holds a parameter for each axis if
   `diagonal`, and else the blossom's arguments. A span may be PF_ANY_SPAN. */
MUST_CHECK pf_status pf_steps_spline(pf_working *w, const pf_spline_t f, const pf_vec_t args,
                                     bool diagonal, const slong *spans);

/* The same for a simplex (simplex.c). `args` has a row for each argument, or one if `diagonal`. */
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

/* New control points (insertion.c, change.c). `span` is that of the first knot. */
MUST_CHECK pf_status pf_steps_insertion(pf_working *w, const pf_spline_t f, slong axis,
                                        const pf_vec_t knots, slong span);
MUST_CHECK pf_status pf_steps_derivative(pf_working *w, const pf_spline_t f, slong order);
MUST_CHECK pf_status pf_steps_elevation(pf_working *w, const pf_spline_t f, slong by);
MUST_CHECK pf_status pf_steps_split(pf_working *w, const pf_spline_t f, const pf_num_t t,
                                    slong span, const pf_spline_t left, const pf_spline_t right);

MUST_CHECK pf_status pf_steps_from_pieces(pf_working *w, const pf_vec_t breaks,
                                          const pf_mat_t pieces, const pf_num_t t,
                                          const pf_spline_t result);
MUST_CHECK pf_status pf_steps_composition(pf_working *w, const pf_shape_t f, const pf_shape_t g,
                                          const pf_shape_t result);

/* The matrices of subdivision (subdivision.c). */
MUST_CHECK pf_status pf_steps_bernstein_matrix(pf_working *w, const pf_vec_t basis,
                                               const pf_num_t t);
MUST_CHECK pf_status pf_steps_subdivision(pf_working *w, const pf_vec_t basis, const pf_num_t t,
                                          const pf_num_t c, const pf_mat_t left,
                                          const pf_mat_t right);

/* Weights (weights.c). */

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

#endif
