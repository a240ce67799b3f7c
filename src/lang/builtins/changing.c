/* Operations that make one spline from another. */
#include "lang/builtin.h"

static pf_status run_derivative(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    slong orders[2];
    if (pf_arg_spline(&f, call, 0))
        return pf_arg(call, 0)->kind == VALUE_SHAPE
                   ? pf_hint("a simplex has derivative_at(T, x, order), where x may be symbols")
                   : pf_hint("a formula has diff(e, x)");
    pf_spline_struct *g = pf_value_make_spline(res);
    return pf_arg_orders(orders, call, 1) || pf_spline_derivative(g, f, PF_AXIS_U, orders[0]) ||
           (f->axes == 2 && pf_spline_derivative(g, g, PF_AXIS_V, orders[1]));
}

static pf_status run_insert_knot(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_NUM(t);
    slong axis = 0;
    slong times = 1;
    slong span = PF_ANY_SPAN;
    return pf_arg_along(&f, &axis, call) || pf_arg_number(t, call, 1) ||
           pf_arg_si(&times, call, 2) || pf_arg_spans(&span, 1, call, 4) ||
           pf_spline_insert_knot(pf_value_make_spline(res), f, axis, t, times, span);
}

static pf_status run_refine(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_VEC(knots);
    slong axis = 0;
    return pf_arg_along(&f, &axis, call) || pf_arg_vec(knots, call, 1) ||
           pf_spline_refine(pf_value_make_spline(res), f, axis, knots);
}

static pf_status run_remove_knot(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_NUM(t);
    slong axis = 0;
    slong times = 1;
    return pf_arg_along(&f, &axis, call) || pf_arg_number(t, call, 1) ||
           pf_arg_si(&times, call, 2) ||
           pf_spline_remove_knot(pf_value_make_spline(res), f, axis, t, times);
}

static pf_status run_split(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    LOCAL_NUM(t);
    slong axis = 0;
    slong span = PF_ANY_SPAN;
    pf_value_make_list(res, 2);
    return pf_arg_along(&f, &axis, call) || pf_arg_number(t, call, 1) ||
           pf_arg_spans(&span, 1, call, 3) ||
           pf_spline_split(pf_value_make_spline(&left), pf_value_make_spline(&right), f, axis, t,
                           span) ||
           pf_list_take(res, &left) || pf_list_take(res, &right);
}

static pf_status run_segment(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    slong axis = 0;
    return pf_arg_along(&f, &axis, call) || pf_arg_number(a, call, 1) ||
           pf_arg_number(b, call, 2) || pf_spline_segment(pf_value_make_spline(res), f, axis, a, b);
}

static pf_status pieces_along_u(pf_value *res, const pf_spline_t f)
{
    LOCAL_VALUE(broken);
    return pf_spline_break_along_u(pf_value_make_spline(&broken), f) ||
           pf_value_lend_pieces(res, &broken);
}

static pf_status pieces_along_v(pf_value *res, const pf_spline_t f)
{
    LOCAL_SPLINE(turned);
    LOCAL_VALUE(item);
    pf_spline_transpose(turned, f);
    if (pf_spline_break_along_u(turned, turned))
        return PF_FAILED;
    pf_value_make_list(res, pf_broken_count(turned));
    for (slong i = 0; i < pf_broken_count(turned); i++) {
        pf_spline_t piece = {pf_broken_piece(turned, i)};
        pf_spline_transpose(pf_value_make_spline(&item), piece);
        if (pf_list_take(res, &item))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status patches(pf_value *res, const pf_spline_t f)
{
    LOCAL_SPLINE(broken);
    LOCAL_VALUE(row);
    if (pf_spline_break_along_u(broken, f))
        return PF_FAILED;
    pf_value_make_list(res, pf_broken_count(broken));
    for (slong i = 0; i < pf_broken_count(broken); i++) {
        pf_spline_t strip = {pf_broken_piece(broken, i)};
        if (pieces_along_v(&row, strip) || pf_list_take(res, &row))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status run_bezier_pieces(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    slong axis = 0;
    if (pf_arg(call, 1))
        return pf_arg_along(&f, &axis, call) ||
               (axis == PF_AXIS_U ? pieces_along_u : pieces_along_v)(res, f);
    return pf_arg_spline(&f, call, 0) || (f->axes == 1 ? pieces_along_u : patches)(res, f);
}

static pf_status change_degree(pf_value *res, const pf_call *call, bool upwards)
{
    const pf_shape_struct *shape = NULL;
    const pf_spline_struct *f = NULL;
    slong axis = 0;
    slong by = 1;
    if (pf_arg_shape(&shape, call, 0) || pf_arg_si(&by, call, 1))
        return PF_FAILED;
    if (!shape->is_simplex)
        return pf_arg_along(&f, &axis, call) ||
               (upwards ? pf_spline_elevate : pf_spline_reduce_degree)(pf_value_make_spline(res), f,
                                                                       axis, by);
    if (pf_arg(call, 2))
        return pf_fail("a simplex has one degree, so it takes no direction");
    return (upwards ? pf_simplex_elevate : pf_simplex_reduce_degree)(pf_value_make_simplex(res),
                                                                     shape->as.simplex, by);
}

static pf_status run_elevate(pf_value *res, const pf_call *call)
{
    return change_degree(res, call, true);
}

static pf_status run_reduce_degree(pf_value *res, const pf_call *call)
{
    return change_degree(res, call, false);
}

/* A number stands for that multiple of the identity. */
static pf_status arg_linear_map(pf_mat_t res, slong dimension, const pf_call *call, slong i)
{
    const pf_value *map = pf_arg(call, i);
    if (map->kind != VALUE_NUMBER)
        return pf_arg_mat(res, call, i);
    return pf_mat_identity(res, dimension) ||
           pf_row_scale(res->entries, res->entries, pf_mat_size(res), map->number);
}

static pf_status run_transform(pf_value *res, const pf_call *call)
{
    const pf_shape_struct *f = NULL;
    LOCAL_MAT(a);
    LOCAL_VEC(shift);
    if (pf_arg_shape(&f, call, 0) || arg_linear_map(a, pf_shape_net(f)->dimension, call, 1))
        return PF_FAILED;
    pf_vec_resize(shift, a->rows);
    if (pf_arg_point(shift, -1, call, 2))
        return PF_FAILED;
    return f->is_simplex ? pf_simplex_transform(pf_value_make_simplex(res), f->as.simplex, a, shift)
                         : pf_spline_transform(pf_value_make_spline(res), f->as.spline, a, shift);
}

const pf_builtin pf_changing_builtins[] = {
    {"derivative", "F, order=1, along=", run_derivative,
     "The derivative as a spline, with weights too. A surface takes along=, or orders [i, j].",
     "derivative(bezier([0, 1, 4]))", "bezier([2, 6])", NULL},
    {"insert_knot", "F, t, times=1, along=, span=", run_insert_knot,
     "The same function, with the knot t once more, or so many times more.",
     "points(insert_knot(bezier([0, 2, 8]), 1/2))", "[0, 1, 5, 8]", NULL},
    {"refine", "F, knots, along=", run_refine, "The same function, with all these knots added.",
     "points(refine(bezier([0, 6]), [1/2, 1/3]))", "[0, 2, 3, 6]", NULL},
    {"remove_knot", "F, t, times=1, along=", run_remove_knot,
     "The same function without the knot, or an error if there is none.",
     "remove_knot(bspline(1, [0, 0, 1/2, 1, 1], [0, 1, 2]), 1/2)", "bezier([0, 2])", NULL},
    {"split", "F, t, along=, span=", run_split,
     "The parts before and after t, clamped, with their parameters kept.",
     "split(bezier([0, 2, 8]), 1/2)[1]", "bezier([3, 5, 8], domain=[1/2, 1])", NULL},
    {"segment", "F, a, b, along=", run_segment, "The part between a and b, clamped.",
     "segment(bezier([0, 6]), 1/3, 1/2)", "bezier([2, 3], domain=[1/3, 1/2])", NULL},
    {"bezier_pieces", "F, along=", run_bezier_pieces,
     "A Bézier curve for each span. A surface gives rows of patches, or strips with along=.",
     "[points(B) for B in bezier_pieces(bspline(2, 0..6, [0, 2, 6, 0]))]", "[[1, 2, 4], [4, 6, 3]]",
     NULL},
    {"elevate", "F, by=1, along=", run_elevate,
     "The same function at a higher degree, with the same continuity.",
     "elevate(bezier([0, 3]), 2)", "bezier([0, 1, 2, 3])", NULL},
    {"reduce_degree", "F, by=1, along=", run_reduce_degree,
     "The same function at a lower degree, or an error if there is none.",
     "reduce_degree(bezier([0, 1, 2]))", "bezier([0, 2])", NULL},
    {"transform", "F, A, v=", run_transform, "The image under x -> A*x + v. A may be a number.",
     "transform(bezier([(1, 0), (0, 2)]), [[0, -1], [1, 0]], (5, 0))", "bezier([[5, 1], [3, 0]])",
     NULL},
    {0},
};
