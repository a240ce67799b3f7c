/* steps(call): makes the call, then hands its arguments and its result to a working. */
#include "lang/builtins/workings.h"

/* A number, a point, a shape, or the two parts of a curve. */
static pf_status typeset_result(pf_working *w, const pf_value *result)
{
    LOCAL_VEC(point);
    slong start = w->flow.length;
    if (result->kind == VALUE_SHAPE)
        return pf_latex_control_form(&w->flow, pf_value_shape(result), false, w->print);
    pf_append_numbers(point, result);
    if (result->kind == VALUE_NUMBER) {
        /* After words, TeX would space a minus sign as if it subtracted. */
        pf_text_add(&w->flow, *pf_show(result->number) == '-' ? "\\mathopen{}" : "");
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
    pf_explainer *explain = NULL;
    if (node->kind != NODE_CALL)
        return pf_fail("steps needs the call itself, as in steps(C(0.8))") && pf_hint_at_workings();
    if (pf_eval(&callee, session, node->first) || pf_find_explainer(&explain, &callee) ||
        pf_eval_arguments(&given, session, &callee, node))
        return PF_FAILED;
    pf_call call = {session, given.items, given.count, "", {NULL}};
    const pf_shape_struct *f = pf_value_shape(&callee);
    return (explain ? pf_call_builtin(&result, callee.builtin, &call) || explain(w, &call, &result)
                    : pf_call_shape(&result, f, &call) || pf_explain_value(w, f, &call)) ||
           put_result(w, &result);
}

static pf_status read_options(pf_working *w, const pf_call *call)
{
    for (slong i = 1; i <= 2; i++)
        if (pf_arg(call, i) && pf_arg(call, i)->kind != VALUE_TRUTH)
            return pf_arg_refuse(call, i, "true or false");
    if (pf_arg(call, 1) && pf_arg(call, 1)->truth.holds)
        w->print = pf_print_short_decimal;
    w->hides_blossoms = pf_arg(call, 2) && !pf_arg(call, 2)->truth.holds;
    return pf_arg_si(&w->first_index, call, 3) ||
           (w->first_index != 0 && w->first_index != 1 && pf_arg_refuse(call, 3, "0 or 1"));
}

static pf_status run_steps(pf_value *res, const pf_call *call)
{
    const pf_node *node =
        call->slots[0]->keyword ? call->slots[0]->node->first : call->slots[0]->node;
    LOCAL_WORKING(w, pf_num_print);
    LOCAL_TEXT(text);
    LOCAL_TEXT(latex);
    if (read_options(&w, call))
        return PF_FAILED;
    if (work_out(&w, call->session, node))
        return pf_blame(call->session, node);
    pf_working_finish(&text, &latex, &w);
    pf_value_take_display(res, "working", &text, &latex);
    return PF_OK;
}

const pf_builtin pf_step_builtins[] = {
    {"steps", "call, decimals=false, blossom=true, first_index=0", run_steps,
     "The working of a call such as C(t), line by line. decimals=true writes 13/5 as 2.6, "
     "blossom=false leaves the blossoms out, and first_index=1 counts from 1.",
     "steps(derivative(bezier([1, 4])))",
     "The derivative of a curve of degree 1\n\n"
     "P[0] = 1\nP[1] = 4\n\n"
     "The points of derivative 1:\n"
     "Q[i] = 1*(P[i+1] - P[i])\n"
     "Q[0] = 1*(P[1] - P[0]) = 3\n"
     "The new knots: (0, 1)\n\n"
     "Result: bezier([3])",
     NULL},
    {0},
};
