/* The parts of a spline or simplex, and its values. */
#include "lang/builtin.h"

#include <polarform/algebra.h>

static pf_status run_points(pf_value *res, const pf_call *call)
{
    const pf_shape_struct *f = NULL;
    return pf_arg_shape(&f, call, 0) || pf_value_lend_points(res, pf_arg(call, 0));
}

static pf_status run_weights(pf_value *res, const pf_call *call)
{
    const pf_shape_struct *f = NULL;
    return pf_arg_shape(&f, call, 0) || pf_value_lend_weights(res, pf_arg(call, 0));
}

/* A curve's part, or a pair of them for a surface. */
static pf_status for_axes(pf_value *res, const pf_call *call,
                          pf_status (*part)(pf_value *, const pf_value *, slong))
{
    const pf_spline_struct *f = NULL;
    LOCAL_VALUE(item);
    if (pf_arg_spline(&f, call, 0))
        return PF_FAILED;
    if (f->axes == 1)
        return part(res, pf_arg(call, 0), PF_AXIS_U);
    pf_value_make_list(res, 2);
    return part(&item, pf_arg(call, 0), PF_AXIS_U) || pf_list_take(res, &item) ||
           part(&item, pf_arg(call, 0), PF_AXIS_V) || pf_list_take(res, &item);
}

static pf_status degree_along(pf_value *res, const pf_value *f, slong axis)
{
    pf_value_set_si(res, pf_spline_degree(pf_value_shape(f)->as.spline, axis));
    return PF_OK;
}

static pf_status domain_along(pf_value *res, const pf_value *f, slong axis)
{
    LOCAL_VEC(ends);
    pf_vec_resize(ends, 2);
    pf_spline_domain(ends->entries, ends->entries + 1, pf_value_shape(f)->as.spline, axis);
    return pf_value_take_vec(res, ends);
}

static pf_status spans_along(pf_value *res, const pf_value *f, slong axis)
{
    LOCAL_VALUE(index);
    pf_value_make_list(res, 0);
    FOR_SPANS (k, pf_value_shape(f)->as.spline->knots + axis) {
        pf_value_set_si(&index, k);
        if (pf_list_take(res, &index))
            return PF_FAILED;
    }
    return PF_OK;
}

static const pf_simplex_struct *given_simplex(const pf_call *call)
{
    const pf_shape_struct *f = pf_value_shape(pf_arg(call, 0));
    return f ? pf_shape_simplex(f) : NULL;
}

static pf_status run_knots(pf_value *res, const pf_call *call)
{
    return for_axes(res, call, pf_value_lend_knots);
}

static pf_status run_degree(pf_value *res, const pf_call *call)
{
    if (!given_simplex(call))
        return for_axes(res, call, degree_along);
    pf_value_set_si(res, given_simplex(call)->degree);
    return PF_OK;
}

static pf_status degree_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_VEC(symbols);
    slong degree = 0;
    if (pf_arg_symbols(symbols, call, 1) || pf_num_degree(&degree, e, symbols))
        return PF_FAILED;
    pf_value_set_si(res, degree);
    return PF_OK;
}

static pf_status run_degree_in(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, degree_of);
}

static pf_status run_vertices(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(vertices);
    if (!given_simplex(call))
        return pf_arg_refuse(call, 0, "a simplex");
    pf_simplex_vertices(vertices, given_simplex(call));
    return pf_value_take_mat(res, vertices);
}

static pf_status run_domain(pf_value *res, const pf_call *call)
{
    return given_simplex(call) ? run_vertices(res, call) : for_axes(res, call, domain_along);
}

static pf_status run_spans(pf_value *res, const pf_call *call)
{
    return for_axes(res, call, spans_along);
}

static pf_status surface_blossom_arguments(pf_vec_t res, const pf_spline_t f, const pf_call *call)
{
    const pf_value *pair = pf_arg(call, 1);
    LOCAL_VEC(args);
    if (pf_value_rank(pair) != 2 || pf_length(pair) != 2)
        return pf_arg_refuse(call, 1, "a pair of lists, for u and for v");
    for (slong axis = 0; axis < 2; axis++) {
        slong degree = pf_spline_degree(f, axis);
        if (pf_value_get_vec(args, pf_item(pair, axis), axis == 0 ? "args[0]" : "args[1]"))
            return PF_FAILED;
        if (args->length != degree)
            return pf_fail("along %c, the blossom takes %ld argument%s; got %ld", "uv"[axis],
                           degree, pf_plural(degree), args -> length);
        for (slong i = 0; i < degree; i++)
            pf_vec_append(res, args->entries + i);
    }
    return PF_OK;
}

/* An empty list does not tell the dimension of its points. */
static pf_status arg_blossom_points(pf_mat_t res, slong dimension, const pf_call *call, slong i)
{
    return pf_arg_points(res, call, i) || (res->rows == 0 && pf_mat_reset(res, 0, dimension));
}

static pf_status blossom_of_shape(pf_value *res, const pf_call *call)
{
    const pf_shape_struct *f = NULL;
    LOCAL_MAT(points);
    LOCAL_VEC(args);
    LOCAL_VEC(value);
    slong spans[2];
    if (pf_arg_shape(&f, call, 0))
        return PF_FAILED;
    slong count = pf_shape_parameters(f);
    if (f->is_simplex && pf_arg(call, 2))
        return pf_fail("a simplex has no spans");
    if (f->is_simplex ? arg_blossom_points(points, count, call, 1) ||
                            pf_simplex_blossom(value, f->as.simplex, points)
                      : (count == 1 ? pf_arg_vec(args, call, 1)
                                    : surface_blossom_arguments(args, f->as.spline, call)) ||
                            pf_arg_spans(spans, count, call, 2) ||
                            pf_spline_blossom(value, f->as.spline, args, spans))
        return PF_FAILED;
    return pf_value_take_point(res, value, f);
}

static pf_status blossom_of_number(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_VEC(symbols);
    LOCAL_MAT(args);
    return pf_arg_point(symbols, -1, call, 1) ||
           arg_blossom_points(args, symbols->length, call, 2) ||
           pf_num_blossom(pf_value_make_number(res), e, symbols, args);
}

static pf_status blossom_of_formula(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, blossom_of_number);
}

static pf_status run_piece(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_VEC(at);
    LOCAL_VEC(value);
    slong spans[2];
    return pf_arg_spline(&f, call, 0) || pf_arg_spans(spans, f->axes, call, 1) ||
           pf_arg_point(at, f->axes, call, 2) || pf_spline_piece(value, f, at->entries, spans) ||
           pf_value_take_point(res, value, pf_value_shape(pf_arg(call, 0)));
}

pf_status pf_arg_sides(slong *spans, const pf_spline_t f, pf_num_srcptr at, const pf_call *call)
{
    static const char *const sides[] = {"right", "left", NULL};
    const pf_value *side = pf_arg(call, 3);
    if (pf_arg_spans(spans, f->axes, call, 4))
        return PF_FAILED;
    if (side && pf_arg(call, 4))
        return pf_fail("give side= or span=, not both");
    for (slong axis = 0; side && axis < f->axes; axis++) {
        bool each = side->kind == VALUE_LIST && pf_length(side) == f->axes;
        slong left = 0;
        if (pf_value_get_choice(&left, each ? pf_item(side, axis) : side, "side", sides))
            return pf_arg_blame(call, 3);
        if (pf_spline_find_span(spans + axis, f, axis, at + axis, left))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status run_derivative_at(pf_value *res, const pf_call *call)
{
    const pf_shape_struct *f = NULL;
    LOCAL_VEC(at);
    LOCAL_VEC(value);
    slong spans[2];
    if (pf_arg_shape(&f, call, 0) || pf_arg_point(at, pf_shape_parameters(f), call, 1))
        return PF_FAILED;
    LOCAL_ARRAY(slong, orders, at->length);
    if (pf_arg_orders(orders, call, 2))
        return PF_FAILED;
    if (f->is_simplex && (pf_arg(call, 3) || pf_arg(call, 4)))
        return pf_fail("a simplex has no spans or sides");
    if (f->is_simplex
            ? pf_simplex_derivative_at(value, f->as.simplex, at, orders)
            : pf_arg_sides(spans, f->as.spline, at->entries, call) ||
                  pf_spline_derivative_at(value, f->as.spline, at->entries, orders, spans))
        return PF_FAILED;
    return pf_value_take_point(res, value, f);
}

static pf_status run_continuity(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    LOCAL_NUM(t);
    slong axis = 0;
    slong order = 0;
    if (pf_arg_along(&f, &axis, call) || pf_arg_number(t, call, 1) ||
        pf_spline_continuity(&order, f, axis, t))
        return PF_FAILED;
    if (order == PF_NO_BREAK) {
        pf_value_set_text(res, "inf");
        return PF_OK;
    }
    pf_value_set_si(res, order);
    return PF_OK;
}

const pf_builtin pf_reading_builtins[] = {
    {"points", "F", run_points, "The control points, never multiplied by their weights.",
     "points(elevate(bezier([0, 2])))", "[0, 1, 2]", NULL},
    {"weights", "F", run_weights, "The weights; ones where there are none.",
     "weights(bezier([0, 2]))", "[1, 1]", NULL},
    {"knots", "F", run_knots, "The knots; a pair of lists for a surface.", "knots(bezier([0, 2]))",
     "[0, 0, 1, 1]", NULL},
    {"degree", "F", run_degree, "The degree; a pair for a surface.", "degree(bezier([0, 2, 1]))",
     "2", "F"},
    {"degree", "e, x", run_degree_in,
     "The degree of a polynomial in a symbol, or its total degree in a list of them; -1 for 0.",
     "symbols x, a; degree((a*x + 1)^3, x)", "3", "x"},
    {"domain", "F", run_domain, "[a, b]; a pair of those for a surface; a simplex's vertices.",
     "domain(bspline(2, 0..6, 1..4))", "[2, 4]", NULL},
    {"vertices", "T", run_vertices, "The vertices of a simplex's domain.",
     "vertices(simplex(0, [(1, 0), (0, 1), (0, 0)], [7]))", "[[1, 0], [0, 1], [0, 0]]", NULL},
    {"spans", "F", run_spans, "The indices of the domain's non-empty spans; a pair for a surface.",
     "spans(bspline(1, [0, 0, 1, 1, 2, 2], 1..4))", "[1, 3]", "F"},
    {"blossom", "F, args, span=", blossom_of_shape,
     "The blossom of a spline's piece, or of a simplex. A surface takes a pair for each.",
     "blossom(bezier([0, 1, 4]), [0, 1])", "1", NULL},
    {"blossom", "e, t, args", blossom_of_formula,
     "The blossom of a polynomial at degree len(args). t may be a list, and args points.",
     "symbols t; blossom(t^2, t, [1, 2, 3])", "11/3", "t"},
    {"piece", "F, span, t", run_piece, "The formula of one span, at any parameter.",
     "symbols t; piece(bspline(1, [0, 0, 1, 3, 3], [0, 2, 8]), 2, t)", "3*t - 1", NULL},
    {"derivative_at", "F, t, order=1, side=\"right\", span=, along=", run_derivative_at,
     "A derivative's value. A surface or simplex takes a list for t and for order.",
     "derivative_at(bspline(1, [0, 0, 1, 3, 3], [0, 2, 8]), 1, side=\"left\")", "2", NULL},
    {"continuity", "C, t, along=", run_continuity,
     "The highest derivative that is continuous at t: -1 at a jump, \"inf\" at no break.",
     "continuity(bspline(2, [0, 0, 0, 1, 2, 2, 2], [0, 0, 0, 1]), 1)", "1", NULL},
    {0},
};
