/* Composition with splines of several spans. The inner function's domain is cut into cells, on each
   of which it is one piece and stays within one piece of the outer function. */
#ifndef PF_PARTITION_H
#define PF_PARTITION_H

#include "spline/shape/shape.h"

/* Spans, along each axis of each function. */
typedef struct {
    slong inner[2];
    slong outer[2];
} pf_cell_spans;

/* A curve has one cell along v. */
typedef struct {
    const pf_spline_struct *outer; /* NULL if it has no knots to cross */
    const pf_spline_struct *inner;
    pf_vec_t cuts[2]; /* parameters, with both ends of the domain */
    slong counts[2];
    pf_cell_spans *cells;
} pf_partition;

void pf_partition_clear(pf_partition *grid);
#define LOCAL_PARTITION(name) pf_partition name SCOPED(pf_partition_clear) = {.cells = NULL}

/* Fills an empty grid. Fails if the inner function leaves the domain of the outer. */
MUST_CHECK pf_status pf_partition_set(pf_partition *res, const pf_spline_struct *outer,
                                      const pf_spline_t inner);

static inline pf_cell_spans *pf_partition_cell(const pf_partition *grid, slong i, slong j)
{
    return grid->cells + i * grid->counts[1] + j;
}

/* The spans that one coordinate of a Bezier net can reach, going by its convex hull. */
typedef struct {
    pf_span_range spans;
    bool inside; /* the domain */
} pf_reach;

MUST_CHECK pf_status pf_net_reach(pf_reach *res, const pf_net_struct *net, slong coordinate,
                                  const pf_knots *knots);

static inline bool pf_reach_is_one_span(pf_reach reach)
{
    return reach.inside && reach.spans.first == reach.spans.last;
}

/* A place on a Bezier curve or patch is given by its share of the domain, from 0 to 1, which is
   free of symbolic knots. This is the homogeneous value there; its weight comes last, and may be 1.
 */
MUST_CHECK pf_status pf_patch_value(pf_vec_t res, const pf_spline_t patch, const pf_num_t u,
                                    const pf_num_t v);

/* Adds to the rising set of shares along u or v those where a coordinate meets a knot, or has a
   pole. Fails if that depends on symbols, or on both parameters. */
MUST_CHECK pf_status pf_patch_crossings(pf_vec_struct *const shares[2], const pf_spline_t patch,
                                        slong coordinate, const pf_knots *knots, pf_reach reach);

/* The Bezier curve or patch on one span of each axis. */
MUST_CHECK pf_status pf_spline_patch(pf_spline_t res, const pf_spline_t f, const slong *spans);

/* f after g, for any f (patch.c and piecewise.c). */
MUST_CHECK pf_status pf_compose_with_simplex(pf_simplex_t res, const pf_shape_t f,
                                             const pf_simplex_t g);
MUST_CHECK pf_status pf_compose_with_spline(pf_spline_t res, const pf_shape_t f,
                                            const pf_spline_t g);

/* The Bezier points of f after g, where both are of one piece. There is a row for each index along
   v, so a curve has just one. */
MUST_CHECK pf_status pf_compose_with_patch(pf_mat_t res, const pf_shape_t f, const pf_spline_t g);

/* The degree by which composing with f multiplies that of the inner function. */
slong pf_total_degree(const pf_shape_t f);

/* f, if it is a spline of several spans; otherwise NULL. */
const pf_spline_struct *pf_shape_with_breaks(const pf_shape_t f);

/* The span after this one, if the knots allow a jump between them; otherwise -1. */
slong pf_span_past_jump(const pf_knots *knots, slong span);

#endif
