/* Calls of the user's functions, of built-ins and of splines. */
#include "lang/integers/integers.h"

void pf_arguments_clear(pf_arguments *given)
{
    for (slong i = 0; i < given->count; i++)
        pf_value_clear(&given->items[i].value);
    flint_free(given->items);
}

/* Whether the built-in reads the argument's node itself. */
static bool stays_unevaluated(const pf_value *callee, const pf_argument *argument, bool is_first)
{
    if (callee->kind != VALUE_BUILTIN)
        return false;
    const char *parameters = callee->builtin->parameters;
    const char *name = strncmp(parameters, "call,", 5) == 0 ? "call"
                       : strcmp(parameters, "choices") == 0 ? "choices"
                                                            : NULL;
    return name && (argument->keyword ? strcmp(argument->keyword, name) == 0 : is_first);
}

static void list_arguments(pf_arguments *res, const pf_value *callee, const pf_node *call)
{
    bool solves = callee->kind == VALUE_BUILTIN && strcmp(callee->builtin->name, "solve") == 0;
    res->items = pf_alloc(call->count - 1, sizeof(pf_argument));
    for (const pf_node *node = call->first->next; node; node = node->next)
        res->items[res->count++] = (pf_argument){
            node->kind == NODE_KEYWORD ? node->text : NULL, node, {.kind = VALUE_NONE}, solves};
}

pf_status pf_eval_argument(pf_argument *argument, pf_session *session)
{
    return (argument->takes_equations ? pf_eval_equations : pf_eval)(
        &argument->value, session, argument->keyword ? argument->node->first : argument->node);
}

/* Where paths part, `all` and `any` stop at the entry that settles them, or n entries could make
   2^n paths. */
static bool may_stop_early(const pf_session *session, const pf_value *callee, const pf_node *node)
{
    return node->kind == NODE_COMPREHENSION && callee->kind == VALUE_BUILTIN && session->judge &&
           session->judge->reading > PF_GENERIC &&
           (!strcmp(callee->builtin->name, "all") || !strcmp(callee->builtin->name, "any"));
}

static pf_status eval_listed(pf_arguments *given, pf_session *session, const pf_value *callee)
{
    for (pf_argument *argument = given->items; argument < given->items + given->count; argument++) {
        if (stays_unevaluated(callee, argument, argument == given->items))
            continue;
        if (may_stop_early(session, callee, argument->node)
                ? pf_eval_until(&argument->value, session, argument->node,
                                strcmp(callee->builtin->name, "any") == 0)
                : pf_eval_argument(argument, session))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_eval_arguments(pf_arguments *res, pf_session *session, const pf_value *callee,
                            const pf_node *call)
{
    list_arguments(res, callee, call);
    return eval_listed(res, session, callee);
}

/* Moves each parameter's argument to the stack of locals. */
static pf_status pass_arguments(pf_session *session, const pf_node *definition, pf_arguments given)
{
    const pf_node *parameters = definition->first;
    if (given.count != parameters->count)
        return pf_fail("%s takes %d argument%s; got %ld", definition->text, parameters->count,
                       pf_plural(parameters->count), given.count);
    slong i = 0;
    for (const pf_node *parameter = parameters->first; parameter; parameter = parameter->next) {
        slong k = i++;
        if (given.items[k].keyword)
            for (k = 0; k < given.count; k++)
                if (given.items[k].keyword && strcmp(given.items[k].keyword, parameter->text) == 0)
                    break;
        if (k == given.count || given.items[k].value.kind == VALUE_NONE)
            return pf_fail("%s needs the argument `%s`", definition->text, parameter->text);
        pf_push_local(session, parameter->text, &given.items[k].value);
    }
    return PF_OK;
}

pf_status pf_enter_function(pf_value *res, pf_session *session, const pf_value *function,
                            const pf_node *call, pf_arguments given, pf_body_reader *read,
                            void *context)
{
    const pf_node *definition = function->function.definition;
    const pf_unit *unit = session->unit;
    slong frame = session->frame;
    slong outer = session->local_count;
    pf_status status = pf_check_limit(PF_LIMIT_RECURSION, ++session->calls, "the depth of calls") ||
                       pass_arguments(session, definition, given);
    if (!status) {
        session->frame = outer;
        session->unit = function->function.unit;
        status = read ? read(session, definition->first->next, context)
                      : pf_eval(res, session, definition->first->next);
        if (status)
            session->failed_call = (pf_site){unit, call->offset, call->length};
    }
    pf_pop_locals(session, outer);
    session->calls--;
    session->frame = frame;
    session->unit = unit;
    return status;
}

static bool suits_first_argument(const pf_builtin *form, const pf_call *call)
{
    if (call->count == 0 || call->given->keyword)
        return true;
    const pf_value *first = &call->given->value;
    if (pf_parameter_index(form->parameters, "A") == 0)
        return pf_value_rank(first) > 1 && pf_length(pf_item(first, 0)) > 0 &&
               pf_item(pf_item(first, 0), 0)->kind != VALUE_TRUTH;
    return pf_parameter_index(form->parameters, "F") != 0 || first->kind == VALUE_SHAPE;
}

static bool has_another_form(const pf_builtin *form)
{
    return form[1].name && strcmp(form[1].name, form->name) == 0;
}

/* Chooses among the forms of a built-in, and matches the arguments to it. */
static pf_status choose_form(const pf_builtin **builtin, pf_call *call)
{
    const pf_builtin *form = *builtin;
    for (; has_another_form(form); form++) {
        if (!suits_first_argument(form, call))
            continue;
        call->parameters = form->parameters;
        *builtin = form;
        if (pf_call_match(call, form->name) == PF_OK)
            return PF_OK;
        if (pf_parameter_index(form->parameters, "F") == 0 ||
            (pf_parameter_index(form->parameters, "A") == 0 && call->count > 0 &&
             !call->given->keyword))
            break;
    }
    *builtin = form;
    call->parameters = form->parameters;
    return pf_call_match(call, form->name);
}

static uint64_t trace_of_call(const pf_call *call, const char *bound)
{
    slong place = bound ? pf_parameter_index(call->parameters, bound) : -1;
    const pf_argument *variables = place >= 0 ? call->slots[place] : NULL;
    uint64_t before = 0;
    uint64_t after = 0;
    for (slong i = 0; i < call->count && !variables; i++)
        after |= call->given[i].value.trace;
    for (slong i = 0; i < MOST_PARAMETERS && variables; i++)
        if (call->slots[i] && i != place)
            *(i < place ? &before : &after) |= call->slots[i]->value.trace;
    return pf_trace_replace(before, variables ? variables->value.trace : 0, after);
}

pf_status pf_call_builtin(pf_value *res, const pf_builtin *builtin, pf_call *call)
{
    pf_value_clear(res);
    bool called = false;
    if (choose_form(&builtin, call) ||
        (pf_meets_integers(call->session) && pf_call_on_integers(&called, res, builtin, call)) ||
        (!called && builtin->run(res, call)))
        return PF_FAILED;
    pf_integers *z = call->session->integers;
    if (z && z->instance && strcmp(builtin->name, "sum") == 0 && pf_arg(call, 0) &&
        pf_arg(call, 0)->kind == VALUE_LIST && pf_length(pf_arg(call, 0)) == 0)
        z->empty_sums++;
    /* A function whose variables are no parameter of it, as in subs, sets the trace itself. */
    if (!builtin->bound || pf_parameter_index(builtin->parameters, builtin->bound) >= 0)
        res->trace |= trace_of_call(call, builtin->bound);
    /* A list of symbols shares one bit, so a bound variable may have taken others with it. */
    if (builtin->bound && res->trace != trace_of_call(call, NULL))
        res->trace |= pf_trace_of_symbols(call->session, res);
    return PF_OK;
}

static bool looks_like_decimal_comma(const pf_call *call)
{
    return call->count == 2 && call->given[1].node->kind == NODE_NUMBER &&
           call->given[0].value.kind == VALUE_NUMBER &&
           pf_num_is_integer(call->given[0].value.number) &&
           pf_num_is_integer(call->given[1].value.number);
}

static pf_status fail_parameter_count(const pf_shape_t f, const pf_call *call, slong count)
{
    slong wanted = pf_shape_parameters(f);
    pf_error_set(PF_ERROR_INPUT, "this %s takes %ld parameter%s; got %ld", pf_shape_type(f), wanted,
                 pf_plural(wanted), count);
    if (wanted == 1 && looks_like_decimal_comma(call))
        return pf_hint("a decimal takes a point: %s.%.*s", pf_show(call->given[0].value.number),
                       FLINT_MIN(call->given[1].node->length, 40), call->given[1].node->text);
    if (wanted == 1 && call->count == 1)
        return pf_hint("for several values, write [F(t) for t in list]");
    return PF_FAILED;
}

pf_status pf_call_shape(pf_value *res, const pf_shape_t f, pf_call *call)
{
    LOCAL_VEC(at);
    LOCAL_VEC(point);
    slong spans[2];
    slong count = 0;
    for (; count < call->count && !call->given[count].keyword; count++) {
        const pf_value *value = &call->given[count].value;
        if (value->kind == VALUE_NUMBER)
            pf_vec_append(at, value->number);
        else if (value->kind != VALUE_LIST || count > 0)
            return pf_fail("a parameter must be a number, not %s", pf_describe(value));
        else if (pf_value_get_vec(at, value, "the parameter"))
            return PF_FAILED;
    }
    if (at->length != pf_shape_parameters(f))
        return fail_parameter_count(f, call, at->length);

    pf_call named = {call->session,
                     call->given + count,
                     call->count - count,
                     f->is_simplex ? "" : "span=",
                     {NULL}};
    if (pf_call_match(&named, f->is_simplex ? "a simplex" : "a spline"))
        return pf_hint("write C(t), C(t, span=k), S(u, v) or T(x)");
    if (f->is_simplex ? pf_simplex_evaluate(point, f->as.simplex, at)
                      : pf_arg_spans(spans, at->length, &named, 0) ||
                            pf_spline_evaluate(point, f->as.spline, at->entries, spans))
        return PF_FAILED;
    return pf_value_take_point(res, point, f);
}

static pf_status fail_not_callable(const pf_value *callee, const pf_node *node)
{
    pf_error_set(PF_ERROR_INPUT, "%s cannot be called", pf_describe(callee));
    if (node->kind == NODE_NAME && pf_find_builtin(node->text))
        return pf_hint("your `%s` hides the built-in of that name", node->text);
    if (callee->kind == VALUE_LIST)
        return pf_hint("an index takes square brackets, as in P[0], and a product needs its *");
    if (callee->kind == VALUE_NUMBER && node->kind == NODE_NAME &&
        !pf_num_is_symbol(callee->number))
        return pf_hint("a product needs its *, and a formula's value is subs(%s, x = ...)",
                       node->text);
    return pf_hint("a product needs its *, as in 2*(t + 1)");
}

/* Numbers print as root(e, x, k), which must read back whatever x is or is not. So within the
   arguments, a name in the second place is a symbol, unless it holds one already. */
static pf_status bind_root_variable(pf_session *session, const pf_value *callee,
                                    const pf_node *call)
{
    if (callee->kind != VALUE_BUILTIN || strcmp(callee->builtin->name, "root") != 0 ||
        call->count < 3 || call->first->next->next->kind != NODE_NAME)
        return PF_OK;
    const pf_node *variable = call->first->next->next;
    const pf_value *held = pf_lookup(session, variable->text);
    if (held && held->kind == VALUE_NUMBER && pf_num_is_symbol(held->number))
        return PF_OK;
    LOCAL_VALUE(symbol);
    if (pf_num_set_symbol(pf_value_make_number(&symbol), variable->text))
        return pf_blame(session, variable);
    pf_push_local(session, variable->text, &symbol);
    return PF_OK;
}

bool pf_is_call_on_loop(const pf_value *callee, const pf_node *call, const char *name)
{
    return callee->kind == VALUE_BUILTIN && strcmp(callee->builtin->name, name) == 0 &&
           call->count == 2 && call->first->next->kind == NODE_COMPREHENSION;
}

pf_status pf_eval_call(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(callee);
    LOCAL_ARGUMENTS(given);
    if (node->first->kind == NODE_NAME && !pf_lookup(session, node->first->text))
        return pf_fail_unknown_function(session, node->first->text) &&
               pf_blame(session, node->first);
    if (pf_eval(&callee, session, node->first))
        return PF_FAILED;
    if (callee.kind < VALUE_SHAPE)
        return fail_not_callable(&callee, node->first);
    if (pf_meets_integers(session) && pf_is_call_on_loop(&callee, node, "sum"))
        return pf_eval_sum(res, session, node->first->next);
    slong outer = session->local_count;
    bool called = false;
    if (pf_meets_integers(session) && pf_is_call_on_loop(&callee, node, "prod") &&
        pf_eval_product(&called, res, session, node->first->next))
        return PF_FAILED;
    if (called)
        return PF_OK;
    list_arguments(&given, &callee, node);
    pf_status status = bind_root_variable(session, &callee, node) ||
                       (callee.kind == VALUE_BUILTIN &&
                        pf_call_with_variable(&called, res, session, callee.builtin, &given)) ||
                       (!called && eval_listed(&given, session, &callee));
    pf_pop_locals(session, outer);
    if (status || called)
        return status;
    pf_call call = {session, given.items, given.count, "", {NULL}};
    if (callee.kind == VALUE_FUNCTION
            ? pf_enter_function(res, session, &callee, node, given, NULL, NULL)
        : callee.kind == VALUE_BUILTIN ? pf_call_builtin(res, callee.builtin, &call)
                                       : pf_call_shape(res, pf_value_shape(&callee), &call))
        return PF_FAILED;
    if (callee.kind == VALUE_SHAPE)
        res->trace = callee.trace | trace_of_call(&call, NULL);
    res->trace |= callee.trace & TRACE_CHOICES;
    return PF_OK;
}
