/* Calls that treat a symbol as a variable: subs, diff, integrate, coeffs and their kin.

   The variable is evaluated first, and then the formula under a view (prove/judge/court.h). So a
   choice in subs(max(t, 0), t = -1) is made at -1, and an integral goes piece by piece. */
#include "lang/binding.h"

static void binding_clear(pf_binding *b)
{
    pf_vec_clear(b->view.variables);
    pf_vec_clear(b->view.values);
    pf_num_clear(b->view.tie);
    pf_conditions_clear(&b->view.needs);
}

static bool is_called(const pf_builtin *builtin, const char *name)
{
    return strcmp(builtin->name, name) == 0;
}

/* The position of the parameter that holds the variable, before which come the formulas. */
static slong place_of_variable(const pf_builtin *form)
{
    if (!form->bound && form->parameters[0] != 'e')
        return -1;
    if (is_called(form, "subs"))
        return 1;
    return strncmp(form->parameters, "e, x", 4) == 0 ? 1
           : form->bound ? pf_parameter_index(form->parameters, form->bound)
                         : -1;
}

static const pf_builtin *find_form(pf_call *call, const pf_builtin *builtin)
{
    for (const pf_builtin *form = builtin; form->name && is_called(form, builtin->name); form++) {
        call->parameters = form->parameters;
        if (place_of_variable(form) > 0 && pf_call_match(call, form->name) == PF_OK)
            return form;
    }
    return NULL;
}

static bool is_formula(const pf_argument *argument, const pf_call *call, slong place)
{
    for (slong i = 0; i < place; i++)
        if (call->slots[i] == argument)
            return true;
    return false;
}

static pf_status eval_some(pf_arguments *given, const pf_call *call, slong place, bool formulas)
{
    for (pf_argument *argument = given->items; argument < given->items + given->count; argument++)
        if (is_formula(argument, call, place) == formulas &&
            pf_eval_argument(argument, call->session))
            return PF_FAILED;
    return PF_OK;
}

static bool is_number(const pf_call *call, slong i)
{
    return call->slots[i] && pf_arg(call, i)->kind == VALUE_NUMBER;
}

static bool are_numbers(const pf_value *list)
{
    for (slong i = 0; list->kind == VALUE_LIST && i < pf_length(list); i++)
        if (pf_item(list, i)->kind != VALUE_NUMBER)
            return false;
    return list->kind == VALUE_LIST && pf_length(list) > 0;
}

/* Arguments that make no sense leave it without variables, and the built-in then refuses them. */
static void set_view(pf_view *view, const pf_builtin *form, const pf_call *call)
{
    slong place = place_of_variable(form);
    if (is_called(form, "subs")) {
        view->kind = PF_REPLACED;
        if (pf_read_substitution(view->variables, view->values, call))
            pf_vec_resize(view->variables, 0);
        pf_forget_failure(call->session);
        return;
    }
    if (is_called(form, "solve") && pf_arg_symbols(view->variables, call, place)) {
        pf_vec_resize(view->variables, 0); /* it is the b of solve(A, b) */
        pf_forget_failure(call->session);
    } else if (call->slots[place]) {
        pf_value_collect_symbols(view->variables, pf_arg(call, place));
    }
    bool at_a_point =
        is_called(form, "diff") || is_called(form, "coeffs") || is_called(form, "degree");

    view->kind = at_a_point && view->variables->length == 1 ? PF_VARIED : PF_BOUND;
    if (is_called(form, "divided_difference") && view->variables->length == 1 &&
        are_numbers(pf_arg(call, 2)))
        view->kind = PF_REPLACED;
    if (is_called(form, "integrate") && view->variables->length == 1 && is_number(call, 2) &&
        is_number(call, 3)) {
        view->kind = PF_SWEPT;
        pf_vec_append(view->values, pf_arg(call, 2)->number);
        pf_vec_append(view->values, pf_arg(call, 3)->number);
    }
}

pf_status pf_eval_in_view(pf_binding *b)
{
    pf_session *session = b->call.session;
    b->outer = session->binding;
    b->view.outer = session->judge->view;
    session->binding = b;
    session->judge->view = &b->view;
    pf_status status = eval_some(b->given, &b->call, b->place, true);
    session->binding = b->outer;
    session->judge->view = b->view.outer;
    return status;
}

/* In solve(A, b) and blossom(F, args, span), the symbols in second place are no variables. */
static bool takes_no_variable(const pf_binding *b)
{
    const pf_value *first = pf_arg(&b->call, 0);
    return first->kind == VALUE_SHAPE ||
           (is_called(b->builtin, "solve") && pf_value_rank(first) > 1);
}

static pf_status call_in_view(pf_value *res, pf_binding *b)
{
    pf_status status = pf_eval_in_view(b);
    bool may_be_plain = b->view.kind == PF_BOUND && b->view.variables->length > 0 &&
                        (is_called(b->builtin, "solve") || is_called(b->builtin, "blossom"));
    if (may_be_plain && (status ? pf_error_code() == PF_ERROR_UNDECIDED : takes_no_variable(b))) {
        pf_forget_failure(b->call.session);
        status = eval_some(b->given, &b->call, b->place, true);
        if (status || takes_no_variable(b))
            return status || pf_call_builtin(res, b->builtin, &b->call);
        status = pf_eval_in_view(b);
    }
    return status || pf_call_builtin(res, b->builtin, &b->call) ||
           (is_called(b->builtin, "solve") && pf_keep_true_solutions(res, b));
}

pf_status pf_call_with_variable(bool *called, pf_value *res, pf_session *session,
                                const pf_builtin *builtin, pf_arguments *given)
{
    pf_call call = {session, given->items, given->count, "", {NULL}};
    const pf_builtin *form = session->judge && given->count > 1 ? find_form(&call, builtin) : NULL;
    *called = form != NULL;
    if (!form)
        return PF_OK;
    pf_binding b SCOPED(binding_clear) = {.view.tie = {*pf_zero},
                                          .builtin = builtin,
                                          .given = given,
                                          .call = call,
                                          .place = place_of_variable(form),
                                          .locals = session->local_count};
    if (eval_some(given, &call, b.place, false))
        return PF_FAILED;
    set_view(&b.view, form, &call);
    for (slong i = 0; i < b.view.variables->length; i++)
        b.choices |= pf_trace_as_choice(pf_trace_of_number(session, b.view.variables->entries + i));
    if (b.view.kind == PF_SWEPT)
        return pf_integrate_by_pieces(res, &b);
    if (b.view.kind == PF_VARIED && is_called(form, "diff"))
        return pf_differentiate_on_both_sides(res, &b);
    if (b.view.kind == PF_REPLACED && is_called(form, "divided_difference"))
        return pf_divide_differences_at_nodes(res, &b);
    return call_in_view(res, &b);
}

/* A piece that was chosen outside is the function itself only away from its ends. */
static pf_status grant_inside_of_piece(pf_judge *judge, const pf_num_t variable)
{
    LOCAL_CONDITIONS(ends);
    pf_view *view = judge->view;
    pf_status status = PF_OK;
    pf_conditions_join(&ends, &judge->turns);
    for (slong i = 0; i < judge->path.length; i++)
        if (judge->path.items[i].signs == PF_ZERO)
            pf_conditions_add(&ends, judge->path.items[i].formula, PF_ZERO);
    judge->view = NULL;
    for (slong i = 0; i < ends.length && !status; i++)
        status = pf_num_depends_on(ends.items[i].formula, variable) &&
                 pf_grant(ends.items[i].formula, PF_NOT_ZERO);
    judge->view = view;
    return status;
}

pf_status pf_check_condition(const pf_session *session, const pf_value *condition)
{
    for (const pf_binding *b = session->binding; b; b = b->outer)
        if (is_called(b->builtin, "solve") && !pf_num_is_zero(b->view.tie) &&
            (pf_trace_as_choice(condition->trace) & b->choices))
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "one formula in %s is needed here, but this is another where %s is "
                              "zero",
                              pf_show(b->view.variables->entries), pf_show(b->view.tie));
    return PF_OK;
}

pf_status pf_check_local(const pf_session *session, const pf_local *local)
{
    for (const pf_binding *b = session->binding; b; b = b->outer) {
        if (local - session->locals >= b->locals || !(local->value.trace & b->choices) ||
            pf_judge_reads_formulas(session->judge))
            continue;
        if (b->view.kind != PF_VARIED)
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "`%s` is one piece of a function of %s, chosen outside this call",
                              local->name, pf_show(b->view.variables->entries)) &&
                   pf_hint("write the function itself here, so that its pieces can be followed");
        if (grant_inside_of_piece(session->judge, b->view.variables->entries))
            return PF_FAILED;
    }
    return PF_OK;
}
