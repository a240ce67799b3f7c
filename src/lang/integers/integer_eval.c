/* Choices, powers and quotients at integer symbols. */
#include "lang/integers/integers.h"

static bool is_number(const pf_value *value)
{
    return value->kind == VALUE_NUMBER;
}

/* `yes` where the test is 1, and `no` where it is 0. */
static pf_status choose_number(pf_num_t res, const pf_num_t test, const pf_num_t yes,
                               const pf_num_t no)
{
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    if (pf_num_is_constant(test)) {
        pf_num_set(res, pf_num_is_zero(test) ? no : yes);
        return PF_OK;
    }
    pf_num_srcptr args = pf_call_argument(test);
    return choose_number(a, args + 1, yes, no) || choose_number(b, args + 2, yes, no) ||
           pf_indexed_choice(res, pf_call_function(test), args, a, b);
}

static bool is_zero(const pf_value *value)
{
    return is_number(value) && pf_num_is_zero(value->number);
}

pf_status pf_choose_value(pf_value *res, const pf_num_t test, const pf_value *yes,
                          const pf_value *no)
{
    LOCAL_VALUE(result);
    LOCAL_VALUE(item);
    const pf_value *list = yes->kind == VALUE_LIST ? yes : no;
    const pf_value *other = list == yes ? no : yes;
    if (is_number(yes) && is_number(no)) {
        if (choose_number(pf_value_make_number(&result), test, yes->number, no->number))
            return PF_FAILED;
    } else if (list->kind != VALUE_LIST ||
               !(is_zero(other) ||
                 (other->kind == VALUE_LIST && pf_length(other) == pf_length(list)))) {
        return pf_fail_as(PF_ERROR_UNDECIDED, "an integer symbol cannot choose between %s and %s",
                          pf_describe(yes), pf_describe(no));
    } else {
        pf_value_make_list(&result, pf_length(list));
        for (slong i = 0; i < pf_length(list); i++)
            if (pf_choose_value(&item, test, is_zero(yes) ? yes : pf_item(yes, i),
                                is_zero(no) ? no : pf_item(no, i)) ||
                pf_list_take(&result, &item))
                return PF_FAILED;
    }
    result.trace = yes->trace | no->trace;
    pf_value_move(res, &result);
    return PF_OK;
}

static void set_test(pf_value *res, const pf_value *truth)
{
    uint64_t trace = truth->trace;
    pf_value_set_si(res, truth->truth.holds);
    res->trace = trace;
}

static pf_status compare(pf_value *res, pf_session *session, const pf_value *a,
                         pf_token_kind relation, const pf_value *b)
{
    LOCAL_NUM(gap);
    if (is_number(a) && is_number(b) && pf_num_sub(gap, a->number, b->number))
        return PF_FAILED;
    if (pf_num_is_constant(gap) || pf_has_real_symbols(session, gap)) {
        if (pf_value_compare(res, a, relation, b))
            return PF_FAILED;
        set_test(res, res);
        return PF_OK;
    }
    bool is_equation = relation == TOKEN_EQ || relation == TOKEN_NE;
    bool is_negated = relation == TOKEN_NE || relation == TOKEN_LT || relation == TOKEN_GT;
    if (relation == TOKEN_LE || relation == TOKEN_GT)
        pf_num_neg(gap, gap);
    pf_status status =
        pf_indexed_choice(pf_value_make_number(res),
                          is_equation ? &pf_if_zero_function : &pf_unless_negative_function, gap,
                          is_negated ? pf_zero : pf_one, is_negated ? pf_one : pf_zero);
    res->trace = a->trace | b->trace;
    return status;
}

/* The operands of `and`, of `or` and of a chain of comparisons, each where those before leave it
   open. */
static pf_status eval_joined(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_MARK(mark, session);
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    LOCAL_VALUE(next);
    bool is_or = node->kind == NODE_OR;
    bool is_chain = node->kind == NODE_COMPARISON;
    pf_value_set_si(res, !is_or);
    if (is_chain && pf_eval(&left, session, node->first))
        return PF_FAILED;
    for (const pf_node *operand = is_chain ? node->first->next : node->first;
         operand && !(is_or ? pf_num_is_one : pf_num_is_zero)(res->number);
         operand = operand->next) {
        if (is_chain ? pf_eval(&right, session, operand) ||
                           compare(&next, session, &left, operand->joint, &right)
                     : pf_eval_test(&next, session, operand))
            return pf_blame(session, operand);
        if (choose_number(res->number, res->number, is_or ? pf_one : next.number,
                          is_or ? next.number : pf_zero) ||
            (!pf_num_is_constant(next.number) &&
             pf_suppose(session, next.number, is_or ? PF_ZERO : PF_POSITIVE)))
            return PF_FAILED;
        res->trace |= next.trace;
        pf_value_move(&left, &right);
    }
    return PF_OK;
}

pf_status pf_eval_test(pf_value *res, pf_session *session, const pf_node *node)
{
    if (node->kind == NODE_OR || node->kind == NODE_AND || node->kind == NODE_COMPARISON)
        return pf_check_stack() || eval_joined(res, session, node);
    if (node->kind == NODE_NOT)
        return pf_eval_test(res, session, node->first) ||
               choose_number(res->number, res->number, pf_zero, pf_one);
    if (pf_eval_truth(res, session, node))
        return PF_FAILED;
    set_test(res, res);
    return PF_OK;
}

static pf_status eval_branch(pf_value *res, pf_session *session, const pf_node *node,
                             const pf_num_t test, pf_signs signs)
{
    LOCAL_MARK(mark, session);
    return pf_suppose(session, test, signs) || pf_eval(res, session, node);
}

pf_status pf_eval_choice(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(test);
    LOCAL_VALUE(other);
    const pf_node *condition = node->first->next;
    pf_status status =
        pf_eval_test(&test, session, condition) || pf_check_condition(session, &test) ||
        (pf_num_is_constant(test.number)
             ? pf_eval(res, session, pf_num_is_zero(test.number) ? condition->next : node->first)
             : eval_branch(res, session, node->first, test.number, PF_POSITIVE) ||
                   eval_branch(&other, session, condition->next, test.number, PF_ZERO) ||
                   pf_choose_value(res, test.number, res, &other));
    res->trace |= test.trace;
    return status;
}

static pf_status divide_entry(pf_value *res, const pf_value *entry, const void *divisor)
{
    if (!is_number(entry))
        return pf_fail_as(PF_ERROR_UNDECIDED, "cannot divide %s by an integer symbol here",
                          pf_describe(entry));
    return pf_num_div(pf_value_make_number(res), entry->number, divisor);
}

pf_status pf_operate_on_integers(pf_value *res, pf_session *session, pf_token_kind operation,
                                 const pf_value *right)
{
    const pf_integers *z = session->integers;
    LOCAL_VALUE(result);
    bool is_noted = z->duties || z->running->length > 0;
    bool is_power = operation == TOKEN_CARET && is_number(res) && is_number(right);
    if (is_power && pf_holds_integers(session, right)) {
        if (pf_indexed_power(pf_value_make_number(&result), res->number, right->number) ||
            pf_note_formula(session, result.number, NULL))
            return PF_FAILED;
    } else if (is_power && is_noted && pf_num_is_integer(right->number) &&
               fmpq_sgn(pf_num_fmpq(right->number)) < 0) {
        if (pf_note_divisor(session, res->number) ||
            pf_num_pow(pf_value_make_number(&result), res->number, right->number))
            return PF_FAILED;
    } else if (operation == TOKEN_SLASH && is_noted && is_number(right) &&
               pf_holds_integers(session, right)) {
        if (pf_note_divisor(session, right->number) ||
            pf_value_map(&result, res, divide_entry, right->number))
            return PF_FAILED;
    } else {
        return pf_value_operate(res, res, operation, right);
    }
    result.trace = res->trace | right->trace;
    pf_value_move(res, &result);
    return PF_OK;
}

static pf_status widen_zero(pf_value *x, const pf_value *model)
{
    LOCAL_VALUE(result);
    LOCAL_VALUE(item);
    bool is_list = x->kind == VALUE_LIST;
    if (model->kind != VALUE_LIST || (is_list ? pf_length(x) != pf_length(model) : !is_zero(x)))
        return PF_OK;
    pf_value_make_list(&result, pf_length(model));
    for (slong i = 0; i < pf_length(model); i++) {
        pf_value_set(&item, is_list ? pf_item(x, i) : x);
        if (widen_zero(&item, pf_item(model, i)) || pf_list_take(&result, &item))
            return PF_FAILED;
    }
    result.trace = x->trace;
    pf_value_move(x, &result);
    return PF_OK;
}

pf_status pf_widen_zeros(pf_value *a, pf_value *b)
{
    return widen_zero(a, b) || widen_zero(b, a);
}
