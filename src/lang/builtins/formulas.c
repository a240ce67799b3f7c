/* Substitution and calculus. */
#include "lang/builtin.h"
#include "number/integer/indexed.h"

#include <polarform/algebra.h>

static bool is_symbolic_name(const pf_value *value)
{
    while (value && value->kind == VALUE_LIST && pf_length(value) > 0)
        value = pf_item(value, 0);
    return value && value->kind == VALUE_NUMBER && pf_num_is_symbol(value->number);
}

/* In subs(e, x = v), x is the symbol declared by that name, or else the one that x holds. */
static pf_status find_target(const pf_value **res, pf_session *session, const pf_argument *argument)
{
    const char *name = argument->keyword;
    const pf_global *global = pf_find_global(session, name);
    const pf_value *held = pf_lookup(session, name);
    const pf_node *value = argument->node->first;
    if (!held)
        return pf_fail_unknown(session, name);
    *res = global && global->order > 0 ? &global->declared : held;
    if (!is_symbolic_name(*res))
        return pf_fail("`%s` is %s, not a symbol", name, pf_describe(held));
    if (!is_symbolic_name(held) || (value->kind == NODE_NAME && strcmp(value->text, name) == 0))
        return PF_OK;
    LOCAL_JUDGE(by_form, PF_GENERIC, NULL);
    pf_difference difference;
    return (pf_value_difference(&difference, NULL, *res, held) || difference.left) &&
           pf_fail("`%s` is a symbol, and here it also names %s", name, pf_describe(held)) &&
           pf_hint("give the variable another name");
}

typedef struct {
    pf_vec_struct *symbols;
    pf_vec_struct *values;
} substitution;

static pf_status add_pairs(substitution s, const pf_value *target, const pf_value *value)
{
    if (target->kind == VALUE_NUMBER && pf_is_family(target->number))
        return pf_fail("nothing can take the place of the whole family %s",
                       pf_show(target->number));
    if (target->kind == VALUE_NUMBER && value->kind == VALUE_NUMBER) {
        pf_vec_append(s.symbols, target->number);
        pf_vec_append(s.values, value->number);
        return PF_OK;
    }
    if (target->kind != VALUE_LIST || value->kind != VALUE_LIST ||
        pf_length(target) != pf_length(value))
        return pf_fail("cannot put %s in the place of %s", pf_describe(value), pf_describe(target));
    for (slong i = 0; i < pf_length(target); i++)
        if (add_pairs(s, pf_item(target, i), pf_item(value, i)))
            return PF_FAILED;
    return PF_OK;
}

static pf_status substitute(pf_value *res, const pf_value *entry, const void *context)
{
    const substitution *s = context;
    if (entry->kind == VALUE_NUMBER)
        return pf_num_subs(pf_value_make_number(res), entry->number, s->symbols, s->values);
    if (entry->kind == VALUE_SHAPE)
        return pf_shape_subs(pf_value_make_shape(res), pf_value_shape(entry), s->symbols,
                             s->values);
    pf_error_set(PF_ERROR_INPUT, "subs works on numbers and splines, not %s", pf_describe(entry));
    return entry->kind == VALUE_TRUTH ? pf_hint("substitute in each side, then compare")
                                      : PF_FAILED;
}

pf_status pf_read_substitution(pf_vec_t symbols, pf_vec_t values, const pf_call *call)
{
    for (const pf_argument *pair = call->given + 1; pair < call->given + call->count; pair++) {
        const pf_value *target = NULL;
        if (find_target(&target, call->session, pair) ||
            add_pairs((substitution){symbols, values}, target, &pair->value))
            return pf_blame(call->session, pair->node);
    }
    return pf_check_symbols(symbols->entries, symbols->length);
}

static pf_status run_subs(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(values);
    substitution s = {symbols, values};
    uint64_t trace = pf_arg(call, 0)->trace;
    uint64_t replaced = 0;
    uint64_t kept = 0;
    uint64_t added = 0;
    if (pf_read_substitution(symbols, values, call))
        return PF_FAILED;
    for (const pf_argument *pair = call->given + 1; pair < call->given + call->count; pair++) {
        const pf_value *target = NULL;
        if (find_target(&target, call->session, pair))
            return PF_FAILED;
        const pf_global *global = pf_find_global(call->session, pair->keyword);
        if (global && global->array) /* the others of its list may have cancelled */
            kept |= trace & target->trace;
        replaced |= target->trace;
        added |= pair->value.trace;
    }
    if (pf_value_map(res, pf_arg(call, 0), substitute, &s))
        return PF_FAILED;
    res->trace = pf_trace_replace(trace, replaced, added) | kept;
    return PF_OK;
}

/* Where abs and sqrt have no derivative, the formula for it divides by zero. That may cancel later.
 */
static pf_status grant_derivatives(const pf_num_t e, const pf_num_t x, slong order)
{
    LOCAL_NUM(derivative);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_VEC(calls);
    bool has_corners = false;
    pf_num_collect_calls(calls, e);
    for (slong i = 0; i < calls->length; i++)
        has_corners |= pf_call_function(calls->entries + i) == &pf_abs_function ||
                       pf_call_function(calls->entries + i) == &pf_sqrt_function;
    pf_num_set(derivative, e);
    for (slong k = 0; has_corners && k < order && !pf_num_is_zero(derivative); k++)
        if (pf_num_diff(derivative, derivative, x, 1) || pf_num_fraction(top, bottom, derivative) ||
            pf_grant(bottom, PF_NOT_ZERO))
            return PF_FAILED;
    return PF_OK;
}

static pf_status derivative_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    slong order = 1;
    return pf_arg_symbol(x, call, 1) || pf_arg_si(&order, call, 2) ||
           pf_num_diff(pf_value_make_number(res), e, x, order) || grant_derivatives(e, x, order);
}

static pf_status run_diff(pf_value *res, const pf_call *call)
{
    if (pf_arg(call, 0)->kind == VALUE_SHAPE)
        return pf_arg_refuse(call, 0, "a formula") && pf_hint("a spline has derivative(F)");
    return pf_map_numbers(res, call, derivative_of);
}

/* The rate of an angle goes below the line. Wherever the result has a value, it is right. */
static pf_status grant_rates(const pf_num_t integral, const pf_num_t e)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    return pf_num_has_calls(e) &&
           (pf_num_fraction(top, bottom, integral) || pf_grant(bottom, PF_NOT_ZERO));
}

static pf_status integral_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    return pf_arg_symbol(x, call, 1) || pf_arg_number(a, call, 2) || pf_arg_number(b, call, 3) ||
           pf_num_integrate(pf_value_make_number(res), e, x, a, b) || grant_rates(res->number, e);
}

static pf_status run_integrate(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, integral_of);
}

static pf_status antiderivative_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    return pf_arg_symbol(x, call, 1) || pf_num_antiderivative(pf_value_make_number(res), e, x) ||
           grant_rates(res->number, e);
}

static pf_status run_antiderivative(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, antiderivative_of);
}

static pf_status coeffs_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_VEC(coeffs);
    return pf_arg_symbol(x, call, 1) || pf_num_coeffs(coeffs, e, x) ||
           pf_value_take_vec(res, coeffs);
}

static pf_status run_coeffs(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, coeffs_of);
}

static pf_status divided_difference_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_VEC(nodes);
    return pf_arg_symbol(x, call, 1) || pf_arg_vec(nodes, call, 2) ||
           pf_num_divided_difference(pf_value_make_number(res), e, x, nodes);
}

static pf_status run_divided_difference(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, divided_difference_of);
}

const pf_builtin pf_formula_builtins[] = {
    {"subs", "e, symbol=value...", run_subs,
     "Replaces symbols, or lists of them, all at once; in splines too.",
     "symbols x, y; subs(x - 2*y, x = y, y = 1)", "y - 2", "symbol"},
    {"diff", "e, x, n=1", run_diff, "The n-th derivative in the symbol x.",
     "symbols x; diff(x^4, x, 2)", "12*x^2", NULL},
    {"integrate", "e, x", run_antiderivative,
     "An antiderivative of a polynomial in x, and in cos and sin of what is linear in x.",
     "symbols x; integrate(3*x^2 + cos(x), x)", "x^3 + sin(x)", NULL},
    {"integrate", "e, x, a, b", run_integrate, "The integral of the same from a to b.",
     "symbols x; integrate(x^2, x, 0, 1)", "1/3", "x"},
    {"coeffs", "e, x", run_coeffs, "The coefficients of a polynomial in x, lowest power first.",
     "symbols x; coeffs((1 + 2*x)^2, x)", "[1, 4, 4]", NULL},
    {"divided_difference", "e, x, nodes", run_divided_difference,
     "The divided difference, where repeated nodes stand for derivatives.",
     "symbols x; divided_difference(x^3, x, [1, 1, 2])", "4", "x"},
    {0},
};
