/* The calls that have a working, and how each hands its arguments to it. */
#include "lang/builtins/workings.h"

static const pf_spline_struct *spline_of(const pf_value *value)
{
    return pf_shape_spline(pf_value_shape(value));
}

void pf_append_numbers(pf_vec_t res, const pf_value *value)
{
    if (value->kind == VALUE_NUMBER)
        pf_vec_append(res, value->number);
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        pf_append_numbers(res, pf_item(value, i));
}

/* `span=` is parameter `span` of the call. */
static pf_status explain_scheme(pf_working *w, const pf_shape_t f, const pf_vec_t args,
                                bool diagonal, const pf_call *call, slong span)
{
    slong count = pf_shape_parameters(f);
    slong spans[2];
    if (f->is_simplex)
        return pf_steps_simplex(w, f->as.simplex,
                                &(pf_mat_struct){args->entries, args->length / count, count},
                                diagonal);
    return pf_arg_spans(spans, count, call, span) ||
           pf_steps_spline(w, f->as.spline, args, diagonal, spans);
}

pf_status pf_explain_value(pf_working *w, const pf_shape_t f, const pf_call *call)
{
    LOCAL_VEC(at);
    pf_call named = {call->session, NULL, 0, "span=", {NULL}};
    for (const pf_argument *given = call->given; given < call->given + call->count; given++)
        if (given->keyword)
            named.slots[0] = given;
        else
            pf_append_numbers(at, &given->value);
    return explain_scheme(w, f, at, true, &named, 0);
}

static pf_status explain_blossom(pf_working *w, const pf_call *call, const pf_value *result)
{
    (void)result;
    LOCAL_VEC(args);
    const pf_shape_struct *f = pf_value_shape(pf_arg(call, 0));
    if (!f)
        return pf_fail("there is no working for the blossom of a formula") &&
               pf_hint("make it a curve first, as in steps(blossom(to_bezier(e, t), args))");
    pf_append_numbers(args, pf_arg(call, 1));
    return explain_scheme(w, f, args, false, call, 2);
}

static pf_status explain_functions(pf_working *w, const pf_call *call, pf_basis_form form)
{
    LOCAL_VEC(knots);
    slong degree = 0;
    slong index = 0;
    return pf_arg_vec(knots, call, 0) || pf_arg_si(&degree, call, 1) ||
           pf_arg_si(&index, call, 2) ||
           pf_steps_basis(w, form, knots, degree, index, pf_arg(call, 3)->number);
}

static pf_status explain_basis(pf_working *w, const pf_call *call, const pf_value *result)
{
    return explain_functions(w, call, result->kind == VALUE_LIST ? BASIS_PIECES : BASIS_VALUE);
}

static pf_status explain_span_basis(pf_working *w, const pf_call *call, const pf_value *result)
{
    (void)result;
    return explain_functions(w, call, BASIS_ON_SPAN);
}

/* insert_knot and refine. */
static pf_status explain_insertion(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    LOCAL_VEC(knots);
    LOCAL_SPLINE(refined);
    slong axis = 0;
    slong span = PF_ANY_SPAN;
    if (pf_arg_along(&f, &axis, call))
        return PF_FAILED;
    if (pf_arg(call, 1)->kind == VALUE_LIST)
        pf_append_numbers(knots, pf_arg(call, 1));
    else
        pf_vec_append_copies(knots, pf_arg(call, 1)->number,
                             pf_spline_count(spline_of(result), axis) - pf_spline_count(f, axis));
    return pf_arg_spans(&span, 1, call, 4) || pf_steps_insertion(refined, w, f, axis, knots, span);
}

static pf_status arg_only_curve(const pf_spline_struct **res, const pf_call *call)
{
    *res = spline_of(pf_arg(call, 0));
    return (!*res || (*res)->axes != 1) &&
           pf_fail("this call has a working for a curve only, not for %s",
                   pf_describe(pf_arg(call, 0)));
}

static pf_status explain_derivative(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    slong order = 0;
    return arg_only_curve(&f, call) || pf_arg_orders(&order, call, 1) ||
           pf_steps_derivative(w, f, order, spline_of(result));
}

static pf_status explain_derivative_at(pf_working *w, const pf_call *call, const pf_value *result)
{
    (void)result;
    const pf_spline_struct *f = NULL;
    LOCAL_VEC(at);
    slong order = 0;
    slong span = PF_ANY_SPAN;
    return arg_only_curve(&f, call) || pf_arg_point(at, 1, call, 1) ||
           pf_arg_orders(&order, call, 2) || pf_arg_sides(&span, f, at->entries, call) ||
           pf_steps_derivative_at(w, f, at->entries, span, order);
}

static pf_status explain_curvature(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    pf_num_srcptr t = pf_arg(call, 1)->number;
    bool with_sign = pf_arg(call, 2) && pf_arg(call, 2)->truth.holds;
    slong span = PF_ANY_SPAN;
    return arg_only_curve(&f, call) || pf_arg_sides(&span, f, t, call) ||
           pf_steps_curvature(w, f, t, span, with_sign, result->number);
}

static pf_status explain_elevation(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    return arg_only_curve(&f, call) || pf_steps_elevation(w, f, spline_of(result));
}

static pf_status explain_bezier_pieces(pf_working *w, const pf_call *call, const pf_value *result)
{
    (void)result;
    const pf_spline_struct *f = NULL;
    w->shows_result = true;
    return arg_only_curve(&f, call) || pf_steps_bezier_pieces(w, f);
}

static pf_status explain_split(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    slong span = PF_ANY_SPAN;
    return arg_only_curve(&f, call) || pf_arg_spans(&span, 1, call, 3) ||
           pf_steps_split(w, f, pf_arg(call, 1)->number, span, spline_of(pf_item(result, 0)),
                          spline_of(pf_item(result, 1)));
}

static pf_status explain_interpolation(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = spline_of(result);
    LOCAL_VEC(params);
    pf_end ends[2] = {PF_END_NONE, PF_END_NONE};
    if (f->axes != 1)
        return pf_fail("this call has a working for a curve only, not for a surface");
    return pf_arg_vec(params, call, 1) || pf_arg_curve_ends(ends, f->net.dimension, call) ||
           pf_steps_interpolation(w, params, pf_arg(call, 3) != NULL, ends, f);
}

static pf_status need_blossoms(const pf_working *w)
{
    return w->hides_blossoms &&
           pf_fail("this working consists of values of the blossom, so it cannot leave them out");
}

static pf_status explain_pieces(pf_working *w, const pf_call *call, const pf_value *result)
{
    LOCAL_VEC(breaks);
    LOCAL_MAT(pieces);
    return need_blossoms(w) || pf_arg_vec(breaks, call, 0) || pf_arg_points(pieces, call, 1) ||
           pf_steps_from_pieces(w, breaks, pieces, pf_arg(call, 2)->number, spline_of(result));
}

static pf_status explain_composition(pf_working *w, const pf_call *call, const pf_value *result)
{
    return need_blossoms(w) ||
           pf_steps_composition(w, pf_value_shape(pf_arg(call, 0)), pf_value_shape(pf_arg(call, 1)),
                                pf_value_shape(result));
}

/* bernstein_matrix and subdivision_matrices. */
static pf_status explain_matrices(pf_working *w, const pf_call *call, const pf_value *result)
{
    LOCAL_VEC(basis);
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    pf_num_srcptr t = pf_arg(call, 1)->number;
    if (pf_arg_vec(basis, call, 0))
        return PF_FAILED;
    if (!pf_arg(call, 2))
        return pf_steps_bernstein_matrix(w, basis, t);
    return pf_value_get_mat(left, pf_item(result, 0), "S_L") ||
           pf_value_get_mat(right, pf_item(result, 1), "S_R") ||
           pf_steps_subdivision(w, basis, t, pf_arg(call, 2)->number, left, right);
}

static const struct {
    const char *name;
    pf_explainer *explain;
} workings[] = {
    {"blossom", explain_blossom},
    {"basis", explain_basis},
    {"basis_pieces", explain_basis},
    {"span_basis", explain_span_basis},
    {"insert_knot", explain_insertion},
    {"refine", explain_insertion},
    {"split", explain_split},
    {"derivative", explain_derivative},
    {"derivative_at", explain_derivative_at},
    {"curvature", explain_curvature},
    {"elevate", explain_elevation},
    {"bezier_pieces", explain_bezier_pieces},
    {"interpolate", explain_interpolation},
    {"from_pieces", explain_pieces},
    {"compose", explain_composition},
    {"bernstein_matrix", explain_matrices},
    {"subdivision_matrices", explain_matrices},
};

pf_status pf_hint_at_workings(void)
{
    LOCAL_TEXT(names);
    for (slong i = 0; i < COUNT_OF(workings); i++)
        pf_text_printf(&names, ", %s", workings[i].name);
    return pf_hint("these have one: F(t)%s", names.data);
}

pf_status pf_find_explainer(pf_explainer **res, const pf_value *callee)
{
    for (slong i = 0; i < COUNT_OF(workings) && callee->kind == VALUE_BUILTIN; i++)
        if (strcmp(workings[i].name, callee->builtin->name) == 0)
            *res = workings[i].explain;
    return !*res && callee->kind != VALUE_SHAPE &&
           pf_fail("there is no working for a call of %s", pf_describe(callee)) &&
           pf_hint_at_workings();
}
