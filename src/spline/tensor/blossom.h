/* The one triangular scheme behind evaluation, derivatives, extraction and changes of basis.

   A window is the p + 1 control points of one span, a row each, with the 2p knots around it.
   Point i is the blossom's value at knots i .. i + p - 1, and the span lies between knots p - 1
   and p. */
#ifndef PF_KERNEL_H
#define PF_KERNEL_H

#include "spline/tensor/knots.h"

static inline pf_num_srcptr pf_window_knots(const pf_knots *knots, slong span)
{
    return pf_knot(knots, span - knots->degree + 1);
}

/* Leaves in row 0 the blossom of the derivative of that order, at p - order arguments.
   `step` is 1 to read them from `args`, and 0 to take *args for each. */
MUST_CHECK pf_status pf_window_blossom(pf_mat_t window, pf_num_srcptr knots, slong order,
                                       pf_num_srcptr args, slong step);

/* Leaves in row 0 of res, which is not the window, the blossom times some positive rational. That
   spares reducing it, and homogeneous coordinates stand for the same point. */
MUST_CHECK pf_status pf_window_blossom_times(pf_mat_t res, const pf_mat_t window,
                                             pf_num_srcptr knots, pf_num_srcptr args, slong step);

/* Turns the window into that of the same polynomial on other knots, whose span overlaps the old
   one. */
MUST_CHECK pf_status pf_window_rebase(pf_mat_t window, pf_num_srcptr from, pf_num_srcptr to);

/* The same, to and from the Bezier points on [a, b]. */
MUST_CHECK pf_status pf_window_to_bezier(pf_mat_t window, pf_num_srcptr knots, const pf_num_t a,
                                         const pf_num_t b);
MUST_CHECK pf_status pf_window_from_bezier(pf_mat_t window, const pf_num_t a, const pf_num_t b,
                                           pf_num_srcptr knots);

#endif
