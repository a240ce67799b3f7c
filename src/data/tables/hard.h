/* The parameters at which programs go wrong: both ends, every knot, and the floats on either side
   of each that lie in the domain. For a simplex, the vertices and their neighbours on each axis. */
#ifndef PF_HARD_H
#define PF_HARD_H

#include "number/rounding/floats.h"
#include "spline/shape/shape.h"

typedef pf_status pf_visit(void *context, pf_num_srcptr at);

/* Calls `visit` with each. The knots must be constants. */
MUST_CHECK pf_status pf_visit_hard(pf_visit *visit, void *context, const pf_shape_t f,
                                   const pf_float_format *format);

#endif
