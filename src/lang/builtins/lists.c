/* Functions of whole lists. */
#include "lang/builtin.h"

static pf_status fold_items(pf_value *res, const pf_value *items, slong count,
                            pf_token_kind operation)
{
    pf_value_set_si(res, operation == TOKEN_STAR);
    for (slong i = 0; i < count; i++)
        if (pf_value_operate(res, res, operation, items + i))
            return PF_FAILED;
    return PF_OK;
}

/* Operands of like size make a long sum or product of constants nearly linear, not quadratic. */
static pf_status fold_halves(pf_value *res, const pf_value *items, slong count,
                             pf_token_kind operation)
{
    enum {
        SHORT_RUN = 16
    };
    if (count <= SHORT_RUN)
        return fold_items(res, items, count, operation);
    LOCAL_VALUE(right);
    slong half = count / 2;
    return fold_halves(res, items, half, operation) ||
           fold_halves(&right, items + half, count - half, operation) ||
           pf_value_operate(res, res, operation, &right);
}

static pf_status fold(pf_value *res, const pf_call *call, pf_token_kind operation)
{
    const pf_value *list = pf_arg(call, 0);
    if (pf_arg_list(call, 0))
        return PF_FAILED;
    bool constant = true;
    for (slong i = 0; i < pf_length(list) && constant; i++)
        constant =
            pf_item(list, i)->kind == VALUE_NUMBER && pf_num_is_constant(pf_item(list, i)->number);
    return (constant ? fold_halves : fold_items)(res, pf_item(list, 0), pf_length(list), operation);
}

static pf_status run_sum(pf_value *res, const pf_call *call)
{
    return fold(res, call, TOKEN_PLUS);
}

static pf_status run_prod(pf_value *res, const pf_call *call)
{
    return fold(res, call, TOKEN_STAR);
}

static pf_status run_len(pf_value *res, const pf_call *call)
{
    if (pf_arg_list(call, 0))
        return PF_FAILED;
    pf_value_set_si(res, pf_length(pf_arg(call, 0)));
    return PF_OK;
}

static pf_status reverse_spline(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    slong axis = 0;
    return pf_arg_along(&f, &axis, call) || pf_spline_reverse(pf_value_make_spline(res), f, axis);
}

static pf_status reverse_list(pf_value *res, const pf_call *call)
{
    const pf_value *list = pf_arg(call, 0);
    if (pf_arg_list(call, 0))
        return PF_FAILED;
    pf_value_make_list(res, pf_length(list));
    for (slong i = pf_length(list) - 1; i >= 0; i--)
        if (pf_list_add(res, pf_item(list, i)))
            return PF_FAILED;
    return PF_OK;
}

/* The operands of f(a, b, c), or of f([a, b, c]). */
static bool is_packed(const pf_call *call)
{
    return call->count == 1 && call->given->value.kind == VALUE_LIST;
}

static slong operand_count(const pf_call *call)
{
    return is_packed(call) ? pf_length(&call->given->value) : call->count;
}

static const pf_value *operand(const pf_call *call, slong i)
{
    return is_packed(call) ? pf_item(&call->given->value, i) : &call->given[i].value;
}

static pf_status run_concat(pf_value *res, const pf_call *call)
{
    if (is_packed(call) && pf_value_rank(&call->given->value) == 1) {
        pf_value_set(res, &call->given->value);
        return PF_OK;
    }
    slong length = 0;
    slong weight = 0;
    for (slong i = 0; i < operand_count(call); i++) {
        const pf_value *list = operand(call, i);
        if (list->kind != VALUE_LIST)
            return pf_fail("concat joins lists, not %s", pf_describe(list)) &&
                   pf_hint("put a single entry in brackets: concat(list, [x])");
        length += pf_length(list);
        weight += list->list->weight;
    }
    if (pf_check_weight(weight))
        return PF_FAILED;
    pf_value_make_list(res, length);
    for (slong i = 0; i < operand_count(call); i++)
        pf_list_join(res, operand(call, i));
    return PF_OK;
}

static pf_status run_zip(pf_value *res, const pf_call *call)
{
    LOCAL_VALUE(tuple);
    slong length = 0;
    for (slong k = 0; k < call->count; k++) {
        const pf_value *list = &call->given[k].value;
        if (list->kind != VALUE_LIST)
            return pf_fail("zip pairs lists, not %s", pf_describe(list)) &&
                   pf_blame(call->session, call->given[k].node);
        if (k > 0 && pf_length(list) != length)
            return pf_fail("this is %s, but the first has %ld", pf_describe(list), length) &&
                   pf_blame(call->session, call->given[k].node);
        length = pf_length(list);
    }
    pf_value_make_list(res, length);
    for (slong i = 0; i < length; i++) {
        pf_value_make_list(&tuple, call->count);
        for (slong k = 0; k < call->count; k++)
            if (pf_list_add(&tuple, pf_item(&call->given[k].value, i)))
                return PF_FAILED;
        if (pf_list_take(res, &tuple))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status extreme(pf_value *res, const pf_call *call, int direction)
{
    if (operand_count(call) == 0)
        return pf_fail("no numbers were given, so none is the %s",
                       direction < 0 ? "least" : "greatest");
    LOCAL_ARRAY(pf_num_struct, numbers, operand_count(call)); /* borrowed */
    slong count = 0;
    slong best = 0;
    for (; count < operand_count(call) && operand(call, count)->kind == VALUE_NUMBER; count++)
        numbers[count] = *operand(call, count)->number;
    if (count == operand_count(call)) {
        pf_status status = pf_decide_extreme(&best, numbers, count, direction);
        pf_value_set(res, operand(call, status ? 0 : best));
        return status;
    }
    pf_value_set(res, operand(call, 0));
    for (slong i = 0; i < operand_count(call); i++) { /* "inf" is among them */
        int order = 0;
        if (pf_value_order(&order, operand(call, i), res))
            return PF_FAILED;
        if (order == direction)
            pf_value_set(res, operand(call, i));
    }
    return PF_OK;
}

static pf_status run_min(pf_value *res, const pf_call *call)
{
    return extreme(res, call, -1);
}

static pf_status run_max(pf_value *res, const pf_call *call)
{
    return extreme(res, call, 1);
}

/* The result is the first entry that settles it, so a false one keeps its evidence. */
static pf_status settle(pf_value *res, const pf_call *call, bool unsettled)
{
    const pf_value *list = pf_arg(call, 0);
    if (pf_arg_list(call, 0))
        return PF_FAILED;
    pf_value_set_truth(res, unsettled);
    for (slong i = 0; i < pf_length(list); i++) {
        if (pf_item(list, i)->kind != VALUE_TRUTH)
            return pf_fail("list[%ld] must be true or false, not %s", i,
                           pf_describe(pf_item(list, i)));
        if (res->truth.holds == unsettled)
            pf_value_set(res, pf_item(list, i));
    }
    res->truth.is_equation = false;
    return PF_OK;
}

static pf_status run_all(pf_value *res, const pf_call *call)
{
    return settle(res, call, true);
}

static pf_status run_any(pf_value *res, const pf_call *call)
{
    return settle(res, call, false);
}

const pf_builtin pf_list_builtins[] = {
    {"sum", "list", run_sum, "The sum of numbers, points or matrices; 0 for an empty list.",
     "sum(k^2 for k in 1..4)", "30", NULL},
    {"prod", "list", run_prod, "The product, from left to right; 1 for an empty list.",
     "prod(1..5)", "120", NULL},
    {"len", "list", run_len, "The count of entries.", "len({0[3], 1[3]})", "6", "list"},
    {"reverse", "F, along=", reverse_spline, "The spline run backwards, on the same domain.",
     "reverse(bezier([0, 1, 4]))", "bezier([4, 1, 0])", NULL},
    {"reverse", "list", reverse_list, "The entries from last to first.", "reverse(1..3)",
     "[3, 2, 1]", NULL},
    {"concat", "lists...", run_concat, "Joins lists, given one by one or in a list.",
     "concat([1, 2], [3])", "[1, 2, 3]", NULL},
    {"zip", "lists...", run_zip,
     "The first entries of lists of one length, then the second, and so on.", "zip(1..2, [4, 9])",
     "[[1, 4], [2, 9]]", NULL},
    {"min", "numbers...", run_min, "The least, of numbers given one by one or in a list.",
     "min(3/2, sqrt(2))", "sqrt(2)", NULL},
    {"max", "numbers...", run_max, "The greatest, of numbers given one by one or in a list.",
     "max([3, pi])", "pi", NULL},
    {"all", "list", run_all, "Whether every entry is true.", "all(k < 3 for k in 1..3)", "false",
     NULL},
    {"any", "list", run_any, "Whether some entry is true.", "any(k < 3 for k in 1..3)", "true",
     NULL},
    {0},
};
