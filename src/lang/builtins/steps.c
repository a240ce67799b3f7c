/* steps(call): makes the call, then hands its arguments and its result to a working. */
#include "show/steps/steps.h"
#include "lang/builtin.h"

/* The call has succeeded, so its arguments are sound. */
typedef pf_status explainer(pf_working *w, const pf_call *call, const pf_value *result);

static const pf_spline_struct *spline_of(const pf_value *value)
{
    return pf_shape_spline(pf_value_shape(value));
}

static void append_numbers(pf_vec_t res, const pf_value *value)
{
    if (value->kind == VALUE_NUMBER)
        pf_vec_append(res, value->number);
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        append_numbers(res, pf_item(value, i));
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

static pf_status explain_value(pf_working *w, const pf_shape_t f, const pf_call *call)
{
    LOCAL_VEC(at);
    pf_call named = {call->session, NULL, 0, "span=", {NULL}};
    for (const pf_argument *given = call->given; given < call->given + call->count; given++)
        if (given->keyword)
            named.slots[0] = given;
        else
            append_numbers(at, &given->value);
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
    append_numbers(args, pf_arg(call, 1));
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
    slong axis = 0;
    slong span = PF_ANY_SPAN;
    if (pf_arg_along(&f, &axis, call))
        return PF_FAILED;
    if (pf_arg(call, 1)->kind == VALUE_LIST)
        append_numbers(knots, pf_arg(call, 1));
    else
        pf_vec_append_copies(knots, pf_arg(call, 1)->number,
                             pf_spline_count(spline_of(result), axis) - pf_spline_count(f, axis));
    return pf_arg_spans(&span, 1, call, 4) || pf_steps_insertion(w, f, axis, knots, span);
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
    (void)result;
    const pf_spline_struct *f = NULL;
    slong order = 0;
    return arg_only_curve(&f, call) || pf_arg_orders(&order, call, 1) ||
           pf_steps_derivative(w, f, order);
}

static pf_status explain_elevation(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    return arg_only_curve(&f, call) ||
           pf_steps_elevation(w, f, spline_of(result)->knots->degree - f->knots->degree);
}

static pf_status explain_split(pf_working *w, const pf_call *call, const pf_value *result)
{
    const pf_spline_struct *f = NULL;
    slong span = PF_ANY_SPAN;
    return arg_only_curve(&f, call) || pf_arg_spans(&span, 1, call, 3) ||
           pf_steps_split(w, f, pf_arg(call, 1)->number, span, spline_of(pf_item(result, 0)),
                          spline_of(pf_item(result, 1)));
}

static pf_status explain_pieces(pf_working *w, const pf_call *call, const pf_value *result)
{
    LOCAL_VEC(breaks);
    LOCAL_MAT(pieces);
    return pf_arg_vec(breaks, call, 0) || pf_arg_points(pieces, call, 1) ||
           pf_steps_from_pieces(w, breaks, pieces, pf_arg(call, 2)->number, spline_of(result));
}

static pf_status explain_composition(pf_working *w, const pf_call *call, const pf_value *result)
{
    return pf_steps_composition(w, pf_value_shape(pf_arg(call, 0)), pf_value_shape(pf_arg(call, 1)),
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
    explainer *explain;
} workings[] = {
    {"blossom", explain_blossom},
    {"basis", explain_basis},
    {"basis_pieces", explain_basis},
    {"span_basis", explain_span_basis},
    {"insert_knot", explain_insertion},
    {"refine", explain_insertion},
    {"split", explain_split},
    {"derivative", explain_derivative},
    {"elevate", explain_elevation},
    {"from_pieces", explain_pieces},
    {"compose", explain_composition},
    {"bernstein_matrix", explain_matrices},
    {"subdivision_matrices", explain_matrices},
};

static pf_status hint_at_workings(void)
{
    LOCAL_TEXT(names);
    for (slong i = 0; i < COUNT_OF(workings); i++)
        pf_text_printf(&names, ", %s", workings[i].name);
    return pf_hint("these have one: F(t)%s", names.data);
}

/* A shape needs no explainer. */
static pf_status find_explainer(explainer **res, const pf_value *callee)
{
    for (slong i = 0; i < COUNT_OF(workings) && callee->kind == VALUE_BUILTIN; i++)
        if (strcmp(workings[i].name, callee->builtin->name) == 0)
            *res = workings[i].explain;
    return !*res && callee->kind != VALUE_SHAPE &&
           pf_fail("there is no working for a call of %s", pf_describe(callee)) &&
           hint_at_workings();
}

/* A number, a point, a shape, or the two parts of a curve. */
static pf_status typeset_result(pf_working *w, const pf_value *result)
{
    LOCAL_VEC(point);
    slong start = w->flow.length;
    if (result->kind == VALUE_SHAPE)
        return pf_latex_unnamed_shape(&w->flow, pf_value_shape(result), w->print);
    append_numbers(point, result);
    if (result->kind == VALUE_NUMBER) {
        pf_latex_number(&w->flow, result->number, w->print);
    } else if (point->length > 0) {
        pf_latex_row(&w->flow, point->entries, point->length, w->print);
    } else {
        for (slong i = 0; i < pf_length(result); i++) {
            pf_text_add(&w->flow, i > 0 ? "," NEW_LINE NEW_LINE : "");
            if (typeset_result(w, pf_item(result, i)))
                return PF_FAILED;
        }
        pf_latex_bracket(&w->flow, start);
    }
    return PF_OK;
}

static pf_status put_result(pf_working *w, const pf_value *result)
{
    LOCAL_TEXT(printed);
    const char *gap = w->text.length > 0 ? "\n" : "";
    pf_text_printf(&w->text, "%sResult: ", gap);
    if (pf_value_print(&printed, result, PF_AS_TEXT) || pf_put_printed(w, printed.data))
        return PF_FAILED;
    if (w->shows_result)
        return PF_OK;
    pf_text_printf(&w->flow, "%s\\text{Result: }" MAY_BREAK, gap);
    return pf_check_working(w) || typeset_result(w, result);
}

static pf_status work_out(pf_working *w, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(callee);
    LOCAL_VALUE(result);
    LOCAL_ARGUMENTS(given);
    explainer *explain = NULL;
    if (node->kind != NODE_CALL)
        return pf_fail("steps needs the call itself, as in steps(C(0.8))") && hint_at_workings();
    if (pf_eval(&callee, session, node->first) || find_explainer(&explain, &callee) ||
        pf_eval_arguments(&given, session, &callee, node))
        return PF_FAILED;
    pf_call call = {session, given.items, given.count, "", {NULL}};
    const pf_shape_struct *f = pf_value_shape(&callee);
    return (explain ? pf_call_builtin(&result, callee.builtin, &call) || explain(w, &call, &result)
                    : pf_call_shape(&result, f, &call) || explain_value(w, f, &call)) ||
           put_result(w, &result);
}

static pf_status run_steps(pf_value *res, const pf_call *call)
{
    const pf_value *decimals = pf_arg(call, 1);
    const pf_node *node =
        call->slots[0]->keyword ? call->slots[0]->node->first : call->slots[0]->node;
    if (decimals && decimals->kind != VALUE_TRUTH)
        return pf_arg_refuse(call, 1, "true or false");
    LOCAL_WORKING(w, decimals && decimals->truth.holds ? pf_print_short_decimal : pf_num_print);
    LOCAL_TEXT(text);
    LOCAL_TEXT(latex);
    if (work_out(&w, call->session, node))
        return pf_blame(call->session, node);
    pf_working_finish(&text, &latex, &w);
    pf_value_take_display(res, "working", &text, &latex);
    return PF_OK;
}

const pf_builtin pf_step_builtins[] = {
    {"steps", "call, decimals=false", run_steps,
     "The working of a call such as C(t), line by line. decimals=true writes 13/5 as 2.6.",
     "steps(derivative(bezier([1, 4])))",
     "The derivative of a curve of degree 1\n"
     "Q[i] = 1/(U[i+2] - U[i+1])*(P[i+1] - P[i])\n\n"
     "P[0] = 1\nP[1] = 4\n\n"
     "Q[0] = 1/(1 - 0)*(P[1] - P[0]) = 3\n"
     "The new knots: (0, 1)\n\n"
     "Result: bezier([3])",
     NULL},
    {0},
};
