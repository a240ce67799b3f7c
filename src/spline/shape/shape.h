/* What joins splines and simplices. */
#ifndef PF_GEOMETRY_H
#define PF_GEOMETRY_H

#include "spline/simplex/simplex.h"
#include "spline/tensor/spline.h"

#include <polarform/construct.h>
#include <polarform/shape.h>

/* The weight of control point i, which is 1 in a net without weights. */
static inline pf_num_srcptr pf_weight_of(const pf_net_struct *net, slong i)
{
    return net->weighted ? pf_net_point(net, i) + net->dimension : pf_one;
}

/* The order of continuity that the knots guarantee where an inner span starts; -1 if none. */
static inline slong pf_smoothness_before(const pf_knots *knots, slong span)
{
    return knots->degree - (span + 1 - pf_knots_run_start(knots, span));
}

static inline void pf_shape_scoped(pf_shape_t *f)
{
    pf_shape_clear(*f);
}

/* An empty shape, fit only to be an output. */
#define LOCAL_SHAPE(name) pf_shape_t name SCOPED(pf_shape_scoped) = {{.as.spline = {{.axes = 1}}}}

/* These empty a shape, and return the place for its new contents. */
pf_spline_struct *pf_shape_make_spline(pf_shape_t f);
pf_simplex_struct *pf_shape_make_simplex(pf_shape_t f);

pf_net_struct *pf_shape_net(const pf_shape_t f);

/* "curve", "surface" or "simplex". */
const char *pf_shape_type(const pf_shape_t f);

/* The sizes of the nested lists that hold the points, outermost first, and how many there are.
   The last size is the points' dimension. */
slong pf_shape_layout(slong sizes[3], const pf_shape_t f);

/* `at` and `orders` have an entry for each parameter. Without `orders`, this is the value. */
MUST_CHECK pf_status pf_shape_evaluate(pf_vec_t res, const pf_shape_t f, const pf_vec_t at,
                                       const slong *orders);
MUST_CHECK pf_status pf_shape_equal(bool *res, const pf_shape_t f, const pf_shape_t g);
MUST_CHECK pf_status pf_shape_subs(pf_shape_t res, const pf_shape_t f, const pf_vec_t symbols,
                                   const pf_vec_t values);
MUST_CHECK pf_status pf_shape_transform(pf_shape_t res, const pf_shape_t f, const pf_mat_t a,
                                        const pf_vec_t shift);
void pf_shape_collect_symbols(pf_vec_t symbols, const pf_shape_t f);

/* Fails unless f is a single Bezier curve or patch, on whatever knots. */
MUST_CHECK pf_status pf_check_one_span(const pf_spline_t f);

#endif
