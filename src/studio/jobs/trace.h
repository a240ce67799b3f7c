/* The members of a scene that splines of every view share. */
#ifndef STUDIO_TRACE_H
#define STUDIO_TRACE_H

#include "studio/jobs/print.h"

/* Samples (trace.c). `share` is the count of splines that divide one picture's samples. */

slong curve_steps(const pf_spline_t f, slong share);

/* A list of places for each span, with null at a pole. */
MUST_CHECK pf_status trace_curve(pf_text *out, const pf_spline_t f, slong share);

/* Adds to an open list a grid of places for each pair of spans. */
MUST_CHECK pf_status trace_surface(pf_text *out, const pf_spline_t f, slong share);

/* For each span, the graphs of its basis functions over [0, 1], which stands for the domain. */
MUST_CHECK pf_status trace_basis(pf_text *out, const pf_spline_t f);

/* Exact values (probe.c). */

/* Takes the status of computing the point, since a pole is no fault of the design: it is null. */
MUST_CHECK pf_status put_unless_pole(pf_text *out, pf_status computed, const pf_vec_t point);

/* The places of the control points. */
MUST_CHECK pf_status put_polygon(pf_text *out, const char *name, const pf_net_struct *net);

/* "weights": those that an owner holds, rounded, whether or not its kind uses them. */
MUST_CHECK pf_status put_weights(pf_text *out, field owner, slong count);

/* "axes": the degree, knots, domain and parameter along each, and "point": the value there, or
   null at a pole. This also gives the parameters. */
MUST_CHECK pf_status put_probe(pf_text *out, pf_vec_t at, const design *d, const pf_spline_t f);

/* A curve's "levels" of de Boor's construction at t, with the "letter" and "level_starts" that name
   their points, and its basis functions' "values" there. */
MUST_CHECK pf_status put_construction(pf_text *out, const pf_spline_t f, const pf_num_t t);

/* "curves": each part, and all that is laid over the current one (overlay.c). */
MUST_CHECK pf_status put_curves(pf_text *out, const design *d);

/* What the member "show" asks for of the current curve f (derivatives.c). */
MUST_CHECK pf_status put_derivatives(pf_text *out, const design *d, const pf_spline_t f,
                                     const pf_num_t t);

#endif
