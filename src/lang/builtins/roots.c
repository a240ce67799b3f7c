/* Real roots, intersections, and the other exact questions about a curve. */
#include "lang/builtin.h"

#include <polarform/geometry.h>

/* The other symbols of e may make it vanish altogether, or put a pole on a root. */
static pf_status drop_poles(pf_vec_t roots, const pf_num_t e, const pf_num_t x)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_NUM(value);
    LOCAL_VEC(coeffs);
    slong kept = 0;
    if (pf_num_fraction(top, bottom, e) || pf_num_coeffs(coeffs, top, x) ||
        pf_grant(coeffs->entries + coeffs->length - 1, PF_NOT_ZERO))
        return PF_FAILED;
    for (slong i = 0; i < roots->length; i++) {
        bool is_pole = false;
        if (pf_num_subs_one(value, bottom, x, roots->entries + i) ||
            pf_decide_zero(&is_pole, value))
            return PF_FAILED;
        if (!is_pole)
            pf_num_swap(roots->entries + kept++, roots->entries + i);
    }
    pf_vec_resize(roots, kept);
    return PF_OK;
}

static bool has_parameters(const pf_num_t e)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, e);
    return symbols->length > 1;
}

static pf_status real_roots_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_VEC(roots);
    return pf_arg_symbol(x, call, 1) || pf_num_real_roots(roots, e, x) ||
           ((has_parameters(e) || !pf_num_depends_on(e, x)) && drop_poles(roots, e, x)) ||
           pf_value_take_vec(res, roots);
}

static pf_status run_real_roots(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, real_roots_of);
}

static pf_status root_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_VEC(roots);
    slong k = 0;
    if (pf_arg_symbol(x, call, 1) || pf_arg_si(&k, call, 2) ||
        pf_num_real_root(pf_value_make_number(res), e, x, k) ||
        (has_parameters(e) && (pf_num_real_roots(roots, e, x) || drop_poles(roots, e, x))))
        return PF_FAILED;
    if (has_parameters(e) && k >= roots->length)
        return pf_fail_as(PF_ERROR_DIVISION, "there is no root %ld where a pole takes one", k);
    if (has_parameters(e))
        pf_num_set(res->number, roots->entries + k);
    return PF_OK;
}

static pf_status run_root(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, root_of);
}

/* Gathers the numbers at every depth. False if something else is among them. */
static bool flatten(pf_vec_t res, const pf_value *value)
{
    if (value->kind == VALUE_NUMBER)
        pf_vec_append(res, value->number);
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        if (!flatten(res, pf_item(value, i)))
            return false;
    return value->kind == VALUE_NUMBER || value->kind == VALUE_LIST;
}

static pf_status run_nonnegative_on(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(es);
    LOCAL_NUM(x);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_MAT(intervals);
    return (!flatten(es, pf_arg(call, 0)) &&
            pf_arg_refuse(call, 0, "a formula or lists of formulas")) ||
           pf_arg_symbol(x, call, 1) || pf_arg_number(a, call, 2) || pf_arg_number(b, call, 3) ||
           pf_nonnegative_on(intervals, es, x, a, b) || pf_value_take_mat(res, intervals);
}

/* A row holds an interval for each of one or two curves. If all are points, it shows only those. */
static pf_status take_places(pf_value *res, pf_mat_t rows)
{
    LOCAL_VALUE(item);
    slong curves = rows->cols / 2;
    const slong sizes[] = {2, 2};
    pf_value_make_list(res, rows->rows);
    for (slong i = 0; i < rows->rows; i++) {
        pf_num_ptr row = pf_mat_row(rows, i);
        bool is_point = true;
        for (slong k = 0; k < curves && is_point; k++)
            if (pf_num_equal(&is_point, row + 2 * k, row + 2 * k + 1))
                return PF_FAILED;
        if (pf_value_take_array(&item, row + (is_point && curves == 2), sizes, curves - is_point) ||
            pf_list_take(res, &item))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status run_spline_roots(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_MAT(rows);
    if (pf_arg(call, 0)->kind != VALUE_SHAPE)
        return pf_fail("real_roots needs the argument `x`, except of a curve") &&
               pf_hint("write real_roots(e, x)");
    return pf_arg_curve(&c, call, 0) || pf_spline_real_roots(rows, c) || take_places(res, rows);
}

static pf_status run_intersect(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    const pf_spline_struct *d = NULL;
    LOCAL_MAT(rows);
    return pf_arg_curve(&c, call, 0) || pf_arg_curve(&d, call, 1) ||
           pf_spline_intersect(rows, c, d) || take_places(res, rows);
}

static pf_status run_self_intersections(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_MAT(rows);
    return pf_arg_curve(&c, call, 0) || pf_spline_self_intersections(rows, c) ||
           take_places(res, rows);
}

static pf_status run_implicitize(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    if (pf_arg_curve(&c, call, 0) || pf_arg_symbol(x, call, 1) || pf_arg_symbol(y, call, 2))
        return PF_FAILED;
    if (!pf_row_is_constant(c->net.entries->entries, pf_mat_size(c->net.entries)))
        pf_grant_words("control points in general position");
    return pf_spline_implicitize(pf_value_make_number(res), c, x, y);
}

static pf_status run_bounds(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_MAT(corners);
    return pf_arg_curve(&c, call, 0) || pf_spline_bounds(corners, c) ||
           pf_value_take_array(res, corners->entries, (const slong[]){2, corners->cols},
                               2 - c->net.scalar);
}

static pf_status run_closest(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_VEC(point);
    LOCAL_MAT(rows);
    return pf_arg_curve(&c, call, 0) || pf_arg_point(point, c->net.dimension, call, 1) ||
           pf_spline_closest(rows, c, point) || take_places(res, rows);
}

static pf_status run_curvature(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    const pf_value *with_sign = pf_arg(call, 2);
    LOCAL_NUM(t);
    slong span = PF_ANY_SPAN;
    return pf_arg_curve(&c, call, 0) || pf_arg_number(t, call, 1) ||
           (with_sign && with_sign->kind != VALUE_TRUTH &&
            pf_arg_refuse(call, 2, "true or false")) ||
           pf_arg_sides(&span, c, t, call) ||
           pf_spline_curvature(pf_value_make_number(res), c, t, span,
                               with_sign && with_sign->truth.holds);
}

static pf_status take_text(pf_value *res, char *text)
{
    pf_value_set_text(res, text);
    flint_free(text);
    return PF_OK;
}

static pf_status run_arc_length(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    char *text = NULL;
    slong digits = 0;
    return pf_arg_curve(&c, call, 0) || pf_arg_si(&digits, call, 1) ||
           pf_spline_arc_length(&text, c, digits) || take_text(res, text);
}

static pf_status run_at_length(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    LOCAL_NUM(length);
    char *text = NULL;
    slong digits = 0;
    return pf_arg_curve(&c, call, 0) || pf_arg_number(length, call, 1) ||
           pf_arg_si(&digits, call, 2) || pf_spline_at_length(&text, c, length, digits) ||
           take_text(res, text);
}

static pf_status run_area(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *c = NULL;
    char *text = NULL;
    slong digits = 0;
    return pf_arg_curve(&c, call, 0) || pf_arg_si(&digits, call, 1) ||
           (pf_arg(call, 1) ? pf_spline_area_decimal(&text, c, digits) || take_text(res, text)
                            : pf_spline_area(pf_value_make_number(res), c));
}

const pf_builtin pf_root_builtins[] = {
    {"real_roots", "C", run_spline_roots,
     "Where a curve with one coordinate is 0, ascending, with [a, b] for an interval of zeros.",
     "real_roots(bspline(1, [0, 0, 1, 2, 3, 3], [-1, 1, 0, 0]))", "[1/2, [2, 3]]", NULL},
    {"real_roots", "e, x", run_real_roots, "The distinct real roots in the symbol x, ascending.",
     "symbols x; real_roots(x^3 - 2*x, x)", "[-sqrt(2), 0, sqrt(2)]", "x"},
    {"root", "e, x, k", run_root,
     "Distinct real root number k, ascending from 0. The variable needs no declaration.",
     "root(x^3 - x - 1, x, 0)^3", "1 + root(x^3 - x - 1, x, 0)", "x"},
    {"nonnegative_on", "es, x, a, b", run_nonnegative_on,
     "The closed intervals of [a, b] on which every entry is at least 0.",
     "symbols x; nonnegative_on([x^2 - 1, 2 - x], x, -3, 3)", "[[-3, -1], [1, 2]]", "x"},
    {"intersect", "C, D", run_intersect,
     "Where plane curves meet: pairs [s, t], and [[s0, s1], [t0, t1]] for a shared arc.",
     "intersect(bezier([(0, 0), (1, 2), (2, 0)]), bezier([(0, 1), (3, 1)]))", "[[1/2, 1/3]]", NULL},
    {"self_intersections", "C", run_self_intersections, "The same for one plane curve, with s < t.",
     "self_intersections(bspline(1, [0, 0, 1, 2, 3, 3], [(0, 0), (2, 2), (2, 0), (0, 2)]))",
     "[[1/2, 5/2]]", NULL},
    {"implicitize", "C, x, y", run_implicitize,
     "The irreducible polynomial in the symbols x and y that vanishes on a plane curve.",
     "symbols x, y; implicitize(bezier([(0, 0), (1/2, 0), (1, 1)]), x, y)", "x^2 - y", NULL},
    {"bounds", "C", run_bounds,
     "The lowest and the highest corner of the least box around a curve.",
     "bounds(bezier([(0, 0), (1, 3), (2, 0)]))", "[[0, 0], [2, 3/2]]", NULL},
    {"closest", "C, point", run_closest,
     "Every parameter nearest to a point, and [a, b] for an interval of them.",
     "closest(bezier([(0, 0), (4, 0)]), (1, 5))", "[1/4]", NULL},
    {"curvature", "C, t, signed=false, side=\"right\", span=", run_curvature,
     "One over the radius of curvature. In the plane, a sign can tell left (+) from right.",
     "curvature(bezier([(0, 0), (1/2, 0), (1, 1)]), 0)", "2", NULL},
    {"arc_length", "C, digits", run_arc_length,
     "The length as text with so many significant digits, correctly rounded.",
     "arc_length(bezier([(0, 0), (1, 1)]), 6)", "\"1.41421\"", NULL},
    {"at_length", "C, s, digits", run_at_length,
     "The first parameter at which the length from the start is s, as correctly rounded text.",
     "at_length(bezier([(0, 0), (0, 0), (3, 4)]), 5/2, 6)", "\"0.707107\"", NULL},
    {"area", "C, digits=", run_area,
     "The area inside a closed plane curve, positive if it runs anticlockwise. With digits, which "
     "weights need, it is correctly rounded text.",
     "area(bspline(1, [0, 0, 1, 2, 3, 3], [(0, 0), (3, 0), (0, 1), (0, 0)]))", "3/2", NULL},
    {0},
};
