/* Making curves and surfaces. */
#include "lang/builtin.h"

static pf_status arg_domain(pf_vec_t res, const pf_call *call, slong i)
{
    pf_vec_append(res, pf_zero);
    pf_vec_append(res, pf_one);
    return pf_arg_point(res, 2, call, i);
}

static pf_status run_bezier(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    LOCAL_VEC(ends);
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_arg_points(points, call, 0) || pf_arg_vec(weights, call, 1) ||
        arg_domain(ends, call, 2) ||
        pf_spline_set_bezier(f, points, pf_arg(call, 1) ? weights : NULL, ends->entries,
                             ends->entries + 1))
        return PF_FAILED;
    f->net.scalar = pf_arg_is_bare(call, 0);
    return PF_OK;
}

static pf_status run_bspline(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    slong degree = 0;
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_arg_si(&degree, call, 0) || pf_arg_vec(knots, call, 1) ||
        pf_arg_points(points, call, 2) || pf_arg_vec(weights, call, 3) ||
        pf_spline_set_curve(f, degree, knots, points, pf_arg(call, 3) ? weights : NULL))
        return PF_FAILED;
    f->net.scalar = pf_arg_is_bare(call, 2);
    return PF_OK;
}

/* A net and its weights, which are arguments i and i + 1. */
static pf_status arg_net(pf_mat_t points, pf_vec_t weights, slong counts[2], const pf_call *call,
                         slong i)
{
    slong sizes[2] = {0, 0};
    if (pf_arg_net(points, counts, call, i))
        return PF_FAILED;
    if (!pf_arg(call, i + 1))
        return PF_OK;
    return (pf_value_get_array(weights, sizes, 2, pf_arg(call, i + 1), "weights") ||
            ((sizes[0] != counts[0] || sizes[1] != counts[1]) &&
             pf_fail("%ld×%ld points need as many weights; got %ld×%ld", counts[0], counts[1],
                     sizes[0], sizes[1]))) &&
           pf_arg_blame(call, i + 1);
}

/* Without degrees, the surface is one Bezier patch. */
static pf_status make_surface(pf_value *res, const slong *degrees, pf_vec_struct *const knots[2],
                              const pf_call *call, slong net)
{
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    slong counts[2] = {0, 0};
    slong p[2];
    if (arg_net(points, weights, counts, call, net))
        return PF_FAILED;
    for (slong axis = 0; axis < 2; axis++) {
        p[axis] = degrees ? degrees[axis] : counts[axis] - 1;
        pf_vec_append_copies(knots[axis], pf_zero, degrees ? 0 : counts[axis]);
        pf_vec_append_copies(knots[axis], pf_one, degrees ? 0 : counts[axis]);
        if (pf_check_knot_count(counts[axis], p[axis], knots[axis]->length))
            return pf_fail_within("along %c: ", "uv"[axis]);
    }
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_spline_set_surface(f, p[0], p[1], knots[0], knots[1], points,
                              pf_arg(call, net + 1) ? weights : NULL))
        return PF_FAILED;
    f->net.scalar = pf_value_rank(pf_arg(call, net)) == 2;
    return PF_OK;
}

static pf_status run_bezier_surface(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    return make_surface(res, NULL, (pf_vec_struct *[]){u, v}, call, 0);
}

static pf_status run_surface(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    slong degrees[2];
    return pf_arg_integers(degrees, 2, call, 0) ||
           pf_arg_vec_pair(u, v, "a pair of knot lists", call, 1) ||
           make_surface(res, degrees, (pf_vec_struct *[]){u, v}, call, 2);
}

static pf_status run_to_bezier(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(polynomials);
    LOCAL_VEC(ends);
    LOCAL_MAT(piece);
    LOCAL_NUM(t);
    slong degree = PF_LEAST_DEGREE;
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_arg_point(polynomials, -1, call, 0) || pf_arg_symbol(t, call, 1) ||
        pf_arg_degree(&degree, call, 2) || arg_domain(ends, call, 3))
        return PF_FAILED;
    pf_mat_take_vec(piece, polynomials, 1, polynomials->length);
    if (pf_spline_from_pieces(f, ends, piece, t, degree))
        return PF_FAILED;
    f->net.scalar = pf_arg(call, 0)->kind == VALUE_NUMBER;
    return PF_OK;
}

static pf_status run_from_pieces(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(breaks);
    LOCAL_MAT(pieces);
    LOCAL_NUM(t);
    slong degree = PF_LEAST_DEGREE;
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_arg_vec(breaks, call, 0) || pf_arg_points(pieces, call, 1) ||
        pf_arg_symbol(t, call, 2) || pf_arg_degree(&degree, call, 3) ||
        pf_spline_from_pieces(f, breaks, pieces, t, degree))
        return PF_FAILED;
    f->net.scalar = pf_arg_is_bare(call, 1);
    return PF_OK;
}

static pf_status run_clamped_knots(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(knots);
    slong count = 0;
    slong degree = 0;
    return pf_arg_si(&count, call, 0) || pf_arg_si(&degree, call, 1) ||
           pf_clamped_knots(knots, count, degree) || pf_value_take_vec(res, knots);
}

static pf_status run_isocurve(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_NUM(t);
    slong span = PF_ANY_SPAN;
    slong axis = pf_arg(call, 1) ? PF_AXIS_U : PF_AXIS_V;
    if (!pf_arg(call, 1) == !pf_arg(call, 2))
        return pf_fail("an isocurve fixes one parameter: give u= or v=");
    return pf_arg_spline(&f, call, 0) || pf_arg_number(t, call, 1 + axis) ||
           pf_arg_spans(&span, 1, call, 3) ||
           pf_spline_isocurve(pf_value_make_spline(res), f, axis, t, span);
}

static pf_status run_extrude(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_VEC(vector);
    return pf_arg_curve(&f, call, 0) || pf_arg_point(vector, -1, call, 1) ||
           pf_spline_extrude(pf_value_make_spline(res), f, vector);
}

const pf_builtin pf_making_builtins[] = {
    {"bezier", "points, weights=, domain=", run_bezier,
     "A Bézier curve, on [0, 1] unless a domain is given. A point may be a bare number.",
     "bezier([(0, 0), (1, 2), (2, 0)])(1/2)", "[1, 1]", NULL},
    {"bspline", "p, knots, points, weights=", run_bspline,
     "A B-spline curve of degree p. n points need n+p+1 knots.",
     "bspline(1, [0, 0, 1, 3, 3], [0, 2, 6])(2)", "4", NULL},
    {"nurbs", "p, knots, points, weights", run_bspline, "A B-spline curve with weights.",
     "nurbs(2, {0[3], 1[3]}, [(1, 0), (1, 1), (0, 1)], [1, 1, 2])(1/2)", "[3/5, 4/5]", NULL},
    {"bezier_surface", "net, weights=", run_bezier_surface,
     "A Bézier patch on the unit square. In net[i][j], i runs along u.",
     "bezier_surface([[0, 0], [0, 8]])(1/2, 1/4)", "1", NULL},
    {"surface", "degrees, knots, net, weights=", run_surface,
     "A tensor-product surface of degrees [p, q] on knots [U, V].",
     "surface([1, 0], [[0, 0, 2, 2], [0, 1]], [[1], [5]])(1, 0)", "3", NULL},
    {"to_bezier", "e, t, degree=, domain=", run_to_bezier,
     "The Bézier form of a polynomial, or of a point of polynomials.",
     "symbols t; to_bezier(t^2, t, degree=3)", "bezier([0, 0, 1/3, 1])", "t"},
    {"from_pieces", "breaks, pieces, t, degree=", run_from_pieces,
     "The B-spline form of a piecewise polynomial, on the fewest knots.",
     "symbols t; from_pieces([0, 1, 2], [0, (t - 1)^2], t)",
     "bspline(2, [0, 0, 0, 1, 2, 2, 2], [0, 0, 0, 1])", "t"},
    {"clamped_knots", "count, p", run_clamped_knots,
     "Evenly spaced knots, clamped at both ends, for so many points.", "clamped_knots(4, 2)",
     "[0, 0, 0, 1, 2, 2, 2]", NULL},
    {"isocurve", "S, u=, v=, span=", run_isocurve,
     "The curve on a surface where u, or v, has the given value.",
     "isocurve(bezier_surface([[0, 2], [4, 8]]), u=1/2)", "bezier([2, 5])", NULL},
    {"extrude", "C, vector", run_extrude,
     "The surface C(u) + v*vector, for v in [0, 1]. A plane curve starts at z = 0.",
     "extrude(bezier([(0, 0), (2, 2)]), (0, 0, 4))(1/2, 1/4)", "[1, 1, 1]", NULL},
    {0},
};
