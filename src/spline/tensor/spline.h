/* The inside of a spline.

   The net has a row for each index along u, so a surface is a curve along u whose points are long.
   Every operation is written for that axis. Along v, it works on the transposed surface. */
#ifndef PF_SPLINE_H
#define PF_SPLINE_H

#include "spline/tensor/blossom.h"

#include <polarform/basis.h>

static inline void pf_spline_scoped(pf_spline_t *f)
{
    pf_spline_clear(*f);
}

/* An empty spline, fit only to be an output. */
#define LOCAL_SPLINE(name) pf_spline_t name SCOPED(pf_spline_scoped) = {{.axes = 1}}

MUST_CHECK pf_status pf_check_axis(const pf_spline_t f, slong axis);
MUST_CHECK pf_status pf_check_knot_count(slong count, slong degree, slong knots);

/* Fails if a >= b can be told. */
MUST_CHECK pf_status pf_check_interval(const pf_num_t a, const pf_num_t b);

/* Exchanges u and v. */
void pf_spline_transpose(pf_spline_t res, const pf_spline_t f);

/* An operation along one axis. It reads `f`, which faces that way, and fills the knots and the net
   of `out`, whose other parts are set. */
typedef struct {
    const pf_spline_struct *f;
    const pf_knots *knots;
    const pf_mat_struct *points;
    pf_spline_t out;
    pf_spline_t turned;
    slong axis;
} pf_operation;

void pf_operation_clear(pf_operation *op);
#define LOCAL_OPERATION(name) pf_operation name SCOPED(pf_operation_clear) = {.f = NULL}

MUST_CHECK pf_status pf_operation_start(pf_operation *op, const pf_spline_t f, slong axis);

/* Makes room for the points that the knots of `out` call for. */
MUST_CHECK pf_status pf_operation_make_net(pf_operation *op);

/* Moves the result to res, and succeeds. */
pf_status pf_operation_finish(pf_spline_t res, pf_operation *op);

/* The control points of one span along u, and its Bezier points. */
void pf_spline_window(pf_mat_t res, const pf_spline_t f, slong span);
MUST_CHECK pf_status pf_spline_bezier_window(pf_mat_t res, const pf_spline_t f, slong span);

/* Writes the control points of `span` from the Bezier points of its polynomial on [a, b], which
   lies in that span. This spoils the window. */
MUST_CHECK pf_status pf_spline_put_bezier(pf_spline_t f, slong span, pf_mat_t window,
                                          const pf_num_t a, const pf_num_t b);

/* The same function on clamped knots, whose breaks are some of the old ones. Their degree and
   multiplicities must be enough for it; only a degree that is too low is detected. */
MUST_CHECK pf_status pf_spline_convert(pf_spline_t res, const pf_spline_t f, slong axis,
                                       const pf_knots *knots);

/* Clamped knots of a new degree on the same breaks, with `extra` more copies of each inner one:
   at least none, and at most degree + 1. */
MUST_CHECK pf_status pf_knots_regrade(pf_knots *res, const pf_knots *knots, slong degree,
                                      slong extra);

/* The broken form has every break at full multiplicity. In the product, neither has weights, both
   have the same breaks, and g has one coordinate. */
MUST_CHECK pf_status pf_spline_break_up(pf_spline_t res, const pf_spline_t f);
MUST_CHECK pf_status pf_broken_product(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);

/* The same along u alone, and its pieces. A piece borrows its numbers, and is never cleared. */
MUST_CHECK pf_status pf_spline_break_along_u(pf_spline_t res, const pf_spline_t f);
slong pf_broken_count(const pf_spline_t broken);
pf_spline_struct pf_broken_piece(const pf_spline_t broken, slong i);

/* The Bezier points on [a, b] of polynomials in t, a column for each. */
MUST_CHECK pf_status pf_bezier_of_polynomials(pf_mat_t res, pf_num_srcptr polynomials, slong count,
                                              const pf_num_t t, slong degree, const pf_num_t a,
                                              const pf_num_t b);

#endif
