/* Bezier, B-spline and NURBS curves and tensor-product surfaces: one type.

   n points of degree p take n + p + 1 knots U, and the domain is [U[p], U[n]]. Span k is
   [U[k], U[k+1]), and the domain's right end belongs to the last span. Symbolic knots are taken
   to rise in the order given. Points are Cartesian, one to a row; point (i, j) of a surface is
   row i * count(v) + j. `weights` may be NULL. */
#ifndef POLARFORM_SPLINE_H
#define POLARFORM_SPLINE_H

#include <polarform/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    slong degree;
    pf_vec_t values;
    bool constant;
} pf_knots_struct;

typedef struct {
    pf_mat_t entries;
    slong dimension;
    bool weighted;
    bool scalar;
} pf_net_struct;

typedef struct {
    slong axes;
    pf_knots_struct knots[2];
    pf_net_struct net;
} pf_spline_struct;

typedef pf_spline_struct pf_spline_t[1];

enum {
    PF_AXIS_U = 0, /* the only axis of a curve */
    PF_AXIS_V = 1,
    PF_ANY_SPAN = -1 /* find the span from the parameter, or fail if that cannot be told */
};

/* A new spline is the constant 0 on [0, 1]. Clear it to release its memory. */
PF_API void pf_spline_init(pf_spline_t f);
PF_API void pf_spline_clear(pf_spline_t f);

/* Exchanges two splines without copying. */
PF_API void pf_spline_swap(pf_spline_t f, pf_spline_t g);

/* A copy of f. */
PF_API void pf_spline_set(pf_spline_t res, const pf_spline_t f);

/* The curve of degree p with n > p points. Fails unless there are n + p + 1 knots that never fall,
   none stands more than p + 1 times, and the domain is more than a point. Weights, if given, are
   one for each point, and none is 0. */
PF_CHECKED pf_status pf_spline_set_curve(pf_spline_t res, slong degree, const pf_vec_t knots,
                                         const pf_mat_t points, const pf_vec_t weights);

/* The Bezier curve on [a, b], whose degree is one less than the count of points. Needs a < b. */
PF_CHECKED pf_status pf_spline_set_bezier(pf_spline_t res, const pf_mat_t points,
                                          const pf_vec_t weights, const pf_num_t a,
                                          const pf_num_t b);

/* The surface with count(u) * count(v) points. Each axis follows the rules for a curve. */
PF_CHECKED pf_status pf_spline_set_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                           const pf_vec_t u_knots, const pf_vec_t v_knots,
                                           const pf_mat_t points, const pf_vec_t weights);

enum {
    PF_LEAST_DEGREE = -1 /* the least degree that the polynomials allow */
};

/* The curve with the fewest knots that is row i of `pieces`, a polynomial in t, between breaks i
   and i + 1. One piece gives a Bezier curve. */
PF_CHECKED pf_status pf_spline_from_pieces(pf_spline_t res, const pf_vec_t breaks,
                                           const pf_mat_t pieces, const pf_num_t t, slong degree);

/* 1 for a curve and 2 for a surface. Below, `axis` must be less than this. */
PF_API slong pf_spline_axes(const pf_spline_t f);

/* The count of coordinates of a point. */
PF_API slong pf_spline_dimension(const pf_spline_t f);

/* Whether f has weights, even if all are 1. */
PF_API bool pf_spline_is_weighted(const pf_spline_t f);

/* Along an axis: the degree p, the count n of control points, and all n + p + 1 knots. */
PF_API slong pf_spline_degree(const pf_spline_t f, slong axis);
PF_API slong pf_spline_count(const pf_spline_t f, slong axis);
PF_API void pf_spline_knots(pf_vec_t res, const pf_spline_t f, slong axis);

/* The ends a = U[p] and b = U[n] of the domain along an axis. */
PF_API void pf_spline_domain(pf_num_t a, pf_num_t b, const pf_spline_t f, slong axis);

/* The domain's first non-empty span after span `after`, or -1. Start with after = -1. */
PF_API slong pf_spline_next_span(const pf_spline_t f, slong axis, slong after);

/* A weight for each control point: ones if f has none. */
PF_API void pf_spline_weights(pf_vec_t res, const pf_spline_t f);

/* The control points. Refining negative weights can make a weight zero. Such a spline still has its
   values, but a point at infinity, and this fails. */
PF_CHECKED pf_status pf_spline_points(pf_mat_t res, const pf_spline_t f);

/* The value at `at`. Here and below, `at`, `orders` and `spans` have an entry for each axis, and
   `spans` may be NULL. A parameter must lie in the domain, and in the closure of its span if one is
   given. Fails at a pole. */
PF_CHECKED pf_status pf_spline_evaluate(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                        const slong *spans);

/* The derivative of orders >= 0 there. At a knot, it is that of the span given or found. */
PF_CHECKED pf_status pf_spline_derivative_at(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                             const slong *orders, const slong *spans);

/* The span that holds t; at a knot inside the domain, the one on the chosen side. Fails if t is
   outside the domain, or if symbols leave the span open. */
PF_CHECKED pf_status pf_spline_find_span(slong *res, const pf_spline_t f, slong axis,
                                         const pf_num_t t, bool left_side);

/* The value of the piece on the given spans, continued to any parameter. It needs `spans`, each a
   non-empty span of the domain. */
PF_CHECKED pf_status pf_spline_piece(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                     const slong *spans);

/* The blossom of a piece; with weights, the numerator's over the denominator's. `args` holds
   degree(u) arguments, then degree(v) more for a surface. A span may be left open if all spans
   between the least and the greatest argument give the same value. */
PF_CHECKED pf_status pf_spline_blossom(pf_vec_t res, const pf_spline_t f, const pf_vec_t args,
                                       const slong *spans);

#define PF_NO_BREAK WORD_MAX

/* The order of the highest derivative along an axis that is continuous at t: -1 at a jump, and
   PF_NO_BREAK if all are. Fails at a pole. */
PF_CHECKED pf_status pf_spline_continuity(slong *res, const pf_spline_t f, slong axis,
                                          const pf_num_t t);

/* Whether f and g are the same function on the same domain. */
PF_CHECKED pf_status pf_spline_equal(bool *res, const pf_spline_t f, const pf_spline_t g);

/* The same function, with t as a knot `times` more times. t lies in the domain, and in the closure
   of `span` unless that is PF_ANY_SPAN. Fails if it would stand more than degree + 1 times. */
PF_CHECKED pf_status pf_spline_insert_knot(pf_spline_t res, const pf_spline_t f, slong axis,
                                           const pf_num_t t, slong times, slong span);

/* Inserts each of `knots` once. They may come in any order, and rise as written only where symbols
   leave that open. */
PF_CHECKED pf_status pf_spline_refine(pf_spline_t res, const pf_spline_t f, slong axis,
                                      const pf_vec_t knots);

/* The same function, with the knot t standing `times` fewer times. Fails unless that is exact; with
   weights, for the numerator and the denominator each. */
PF_CHECKED pf_status pf_spline_remove_knot(pf_spline_t res, const pf_spline_t f, slong axis,
                                           const pf_num_t t, slong times);

/* The same function, with a degree higher or lower by `by` >= 0. Reduction must be exact, as
   removal must. The results of these two and the next three are clamped along the axis, and keep
   their parameters. */
PF_CHECKED pf_status pf_spline_elevate(pf_spline_t res, const pf_spline_t f, slong axis, slong by);
PF_CHECKED pf_status pf_spline_reduce_degree(pf_spline_t res, const pf_spline_t f, slong axis,
                                             slong by);

/* The part of f on [a, b], for a < b in the domain. */
PF_CHECKED pf_status pf_spline_segment(pf_spline_t res, const pf_spline_t f, slong axis,
                                       const pf_num_t a, const pf_num_t b);

/* The parts of f before and after t, which lies strictly inside the domain. `span` is as for
   pf_spline_insert_knot. */
PF_CHECKED pf_status pf_spline_split(pf_spline_t left, pf_spline_t right, const pf_spline_t f,
                                     slong axis, const pf_num_t t, slong span);

/* The part of f on one non-empty span of the domain, in Bezier form along the axis. */
PF_CHECKED pf_status pf_spline_bezier_piece(pf_spline_t res, const pf_spline_t f, slong axis,
                                            slong span);

/* The derivative of an order >= 0 along an axis, span by span. Each order lowers the degree there
   by one, down to 0. With weights, each degree is multiplied by order + 1 instead. */
PF_CHECKED pf_status pf_spline_derivative(pf_spline_t res, const pf_spline_t f, slong axis,
                                          slong order);

/* t -> f(a + b - t) along an axis, on the same domain [a, b]. At a jump it takes the other
   limit. */
PF_CHECKED pf_status pf_spline_reverse(pf_spline_t res, const pf_spline_t f, slong axis);

/* a f + shift. The matrix has a column for each coordinate of f, and a row for each entry of
   `shift`, so the dimension may change. */
PF_CHECKED pf_status pf_spline_transform(pf_spline_t res, const pf_spline_t f, const pf_mat_t a,
                                         const pf_vec_t shift);

/* The curve on a surface where the parameter of `axis` is t, with `span` as for
   pf_spline_insert_knot. Fails if the weights cancel all along it. */
PF_CHECKED pf_status pf_spline_isocurve(pf_spline_t res, const pf_spline_t f, slong axis,
                                        const pf_num_t t, slong span);

/* curve(u) + v * vector for v in [0, 1]. A plane curve with a vector in space starts at z = 0. */
PF_CHECKED pf_status pf_spline_extrude(pf_spline_t res, const pf_spline_t curve,
                                       const pf_vec_t vector);

/* Replaces symbols in the knots, points and weights, as pf_num_subs does. Fails if the knots then
   break the rules of pf_spline_set_curve, or a weight becomes 0. */
PF_CHECKED pf_status pf_spline_subs(pf_spline_t res, const pf_spline_t f, const pf_vec_t symbols,
                                    const pf_vec_t values);

#ifdef __cplusplus
}
#endif

#endif
