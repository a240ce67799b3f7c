/* Calls that treat a symbol as a variable: subs, diff, integrate, coeffs and their kin.

   The variable is evaluated first, and then the formula under a view (prove/court.h). So a choice
   in subs(max(t, 0), t = -1) is made at -1, and an integral goes piece by piece. */
#include "lang/builtin.h"

struct pf_binding {
    pf_view view;
    uint64_t choices; /* the trace of a choice on the variables */
    slong locals;     /* those that were made outside */
    const pf_binding *outer;
};

static void binding_clear(pf_binding *binding)
{
    pf_vec_clear(binding->view.variables);
    pf_vec_clear(binding->view.values);
}

static bool is_called(const pf_builtin *builtin, const char *name)
{
    return strcmp(builtin->name, name) == 0;
}

/* The position of the parameter that holds the variable, before which come the formulas. */
static slong place_of_variable(const pf_builtin *form)
{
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
    view->kind = is_called(form, "diff") ? PF_VARIED : PF_BOUND;
    if (is_called(form, "integrate") && view->variables->length == 1 && is_number(call, 2) &&
        is_number(call, 3)) {
        view->kind = PF_SWEPT;
        pf_vec_append(view->values, pf_arg(call, 2)->number);
        pf_vec_append(view->values, pf_arg(call, 3)->number);
    }
}

static pf_status resolve_abs(pf_value *res, const pf_value *entry, const void *variables)
{
    pf_value_set(res, entry);
    return entry->kind == VALUE_NUMBER && pf_decide_abs(res->number, res->number, variables);
}

static pf_status eval_in_view(pf_arguments *given, pf_binding *binding, const pf_call *call,
                              slong place)
{
    LOCAL_VALUE(resolved);
    pf_session *session = call->session;
    pf_value *formula = &given->items[call->slots[0] - call->given].value;
    binding->outer = session->binding;
    binding->view.outer = session->judge->view;
    session->binding = binding;
    session->judge->view = &binding->view;
    pf_status status = eval_some(given, call, place, true);
    if (!status && binding->view.kind == PF_SWEPT) {
        status = pf_value_map(&resolved, formula, resolve_abs, binding->view.variables);
        resolved.trace = formula->trace;
        pf_value_move(formula, &resolved);
    }
    session->binding = binding->outer;
    session->judge->view = binding->view.outer;
    return status;
}

/* Each evaluation draws the far end in, to where its formula stops being the right one. */
static pf_status integrate_by_pieces(pf_value *res, pf_arguments *given, pf_binding *binding,
                                     const pf_builtin *builtin, pf_call *call)
{
    LOCAL_NUM(end);
    LOCAL_VALUE(part);
    pf_num_ptr ends = binding->view.values->entries;
    pf_value *from = &given->items[call->slots[2] - call->given].value;
    pf_value *to = &given->items[call->slots[3] - call->given].value;
    pf_num_set(end, ends + 1);
    for (slong pieces = 0;; pieces++) {
        if (pf_check_limit(PF_LIMIT_PATHS, pieces, "the count of pieces in this integral") ||
            eval_in_view(given, binding, call, 1))
            return PF_FAILED;
        pf_num_set(from->number, ends);
        pf_num_set(to->number, ends + 1);
        if (pf_call_builtin(pieces > 0 ? &part : res, builtin, call) ||
            (pieces > 0 && pf_value_operate(res, res, TOKEN_PLUS, &part)))
            return PF_FAILED;
        if (pf_same_form(ends + 1, end))
            return PF_OK;
        pf_num_set(ends, ends + 1);
        pf_num_set(ends + 1, end);
    }
}

pf_status pf_call_with_variable(bool *called, pf_value *res, pf_session *session,
                                const pf_builtin *builtin, pf_arguments *given)
{
    pf_call call = {session, given->items, given->count, "", {NULL}};
    const pf_builtin *form = session->judge && given->count > 1 ? find_form(&call, builtin) : NULL;
    *called = form != NULL;
    if (!form)
        return PF_OK;
    pf_binding binding SCOPED(binding_clear) = {.locals = session->local_count};
    if (eval_some(given, &call, place_of_variable(form), false))
        return PF_FAILED;
    set_view(&binding.view, form, &call);
    for (slong i = 0; i < binding.view.variables->length; i++)
        binding.choices |=
            pf_trace_as_choice(pf_trace_of_number(session, binding.view.variables->entries + i));
    if (binding.view.kind == PF_SWEPT)
        return integrate_by_pieces(res, given, &binding, builtin, &call);
    if (eval_in_view(given, &binding, &call, place_of_variable(form)))
        return PF_FAILED;
    /* The symbols in the b of solve(A, b) were no variables after all. */
    bool is_matrix = is_called(form, "solve") && pf_value_rank(pf_arg(&call, 0)) > 1;
    return (is_matrix && binding.view.variables->length > 0 && eval_some(given, &call, 1, true)) ||
           pf_call_builtin(res, builtin, &call);
}

pf_status pf_check_local(const pf_session *session, const pf_local *local)
{
    for (const pf_binding *b = session->binding; b; b = b->outer) {
        if (local - session->locals >= b->locals || !(local->value.trace & b->choices))
            continue;
        if (b->view.kind == PF_VARIED)
            pf_grant_words("each derivative taken within its piece");
        else if (pf_judge_reads_formulas(session->judge))
            return PF_OK; /* as a formula, whose premises are on record */
        else
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "`%s` is one piece of a function of %s, chosen outside this call",
                              local->name, pf_show(b->view.variables->entries)) &&
                   pf_hint("write the function itself here, so that its pieces can be followed");
    }
    return PF_OK;
}
