/* The evaluator: one function for each kind of expression. */
#include "lang/integers/integers.h"

static pf_status eval_name(pf_value *res, pf_session *session, const pf_node *node)
{
    const pf_local *local = pf_lookup_local(session, node->text);
    if (local) {
        pf_value_set(res, &local->value);
        return (local->premises && pf_recall_guest(session, local->premises)) ||
               (session->binding && pf_check_local(session, local));
    }
    const pf_global *global = pf_lookup_global(session, node->text);
    return global ? pf_recall(res, session, global) || pf_take_instance(res, session, false)
                  : pf_fail_unknown(session, node->text);
}

pf_status pf_eval_truth(pf_value *res, pf_session *session, const pf_node *node)
{
    if (pf_eval(res, session, node))
        return PF_FAILED;
    if (res->kind == VALUE_TRUTH)
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "expected true or false, but this is %s", pf_describe(res));
    pf_error_set_hint(res->kind == VALUE_LIST ? "all(list) and any(list) join truth values"
                                              : "a condition compares, as in x == 0");
    return pf_blame(session, node);
}

static pf_status eval_conditional(pf_value *res, pf_session *session, const pf_node *node)
{
    const pf_node *condition = node->first->next;
    if (pf_meets_integers(session))
        return pf_eval_choice(res, session, node);
    if (pf_eval_truth(res, session, condition) || pf_check_condition(session, res))
        return PF_FAILED;
    uint64_t trace = res->trace;
    pf_status status = pf_eval(res, session, res->truth.holds ? node->first : condition->next);
    res->trace |= trace;
    return status;
}

/* The result is the operand that settles it, so a false one keeps its evidence. */
static pf_status eval_logic(pf_value *res, pf_session *session, const pf_node *node)
{
    uint64_t trace = 0;
    for (const pf_node *operand = node->first; operand; operand = operand->next) {
        if (pf_eval_truth(res, session, operand))
            return PF_FAILED;
        trace |= res->trace;
        if (res->truth.holds == (node->kind == NODE_OR))
            break;
    }
    res->truth.is_equation = false;
    res->trace = trace;
    return PF_OK;
}

static pf_status eval_not(pf_value *res, pf_session *session, const pf_node *node)
{
    if (pf_eval_truth(res, session, node->first))
        return PF_FAILED;
    uint64_t trace = res->trace;
    pf_value_set_truth(res, !res->truth.holds);
    res->trace = trace;
    return PF_OK;
}

/* A value carries the choices that were made for it. */
static void take_choices(pf_value *res, const pf_session *session)
{
    pf_vec_struct *chosen = session->judge->chosen;
    for (slong i = 0; i < chosen->length; i++)
        res->trace |= pf_trace_as_choice(pf_trace_of_number(session, chosen->entries + i));
    if (chosen->length > 0)
        pf_vec_resize(chosen, 0);
}

/* Blames an operator together with its right operand. */
static pf_status blame_joint(pf_session *session, const pf_node *operand)
{
    return pf_blame_at(session, operand->joint_offset,
                       operand->offset + operand->length - operand->joint_offset);
}

static pf_status eval_comparison(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    uint64_t trace = 0;
    const pf_integers *z = session->integers;
    ulong empty_sums = z ? z->empty_sums : 0;
    if (pf_eval(&left, session, node->first) || pf_take_instance(&left, session, true))
        return PF_FAILED;
    for (const pf_node *operand = node->first->next; operand; operand = operand->next) {
        if (pf_eval(&right, session, operand) || pf_take_instance(&right, session, true) ||
            (z && z->empty_sums != empty_sums && pf_widen_zeros(&left, &right)))
            return PF_FAILED;
        if (pf_value_compare(res, &left, operand->joint, &right))
            return blame_joint(session, operand);
        if (session->judge)
            take_choices(res, session);
        trace |= res->trace;
        if (!res->truth.holds)
            break;
        pf_value_move(&left, &right);
    }
    res->truth.is_equation = node->count == 2 && node->first->next->joint == TOKEN_EQ;
    res->trace = trace;
    return PF_OK;
}

static pf_status eval_arithmetic(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(right);
    if (pf_eval(res, session, node->first))
        return PF_FAILED;
    for (const pf_node *operand = node->first->next; operand; operand = operand->next) {
        if (pf_eval(&right, session, operand))
            return PF_FAILED;
        pf_token_kind operation = node->kind == NODE_POWER ? TOKEN_CARET : operand->joint;
        if (pf_meets_integers(session) ? pf_operate_on_integers(res, session, operation, &right)
                                       : pf_value_operate(res, res, operation, &right))
            return node->kind == NODE_POWER || blame_joint(session, operand);
    }
    return PF_OK;
}

static pf_status eval_negation(pf_value *res, pf_session *session, const pf_node *node)
{
    return pf_eval(res, session, node->first) || pf_value_negate(res, res);
}

static pf_status eval_literal(pf_value *res, pf_session *session, const pf_node *node)
{
    (void)session;
    if (node->kind == NODE_NUMBER)
        return pf_num_set_literal(pf_value_make_number(res), node->text, node->length);
    if (node->kind == NODE_STRING)
        pf_value_set_text(res, node->text);
    else
        pf_value_set_truth(res, node->kind == NODE_TRUE);
    return PF_OK;
}

pf_status pf_eval(pf_value *res, pf_session *session, const pf_node *node)
{
    static pf_status (*const evaluators[])(pf_value *, pf_session *, const pf_node *) = {
        [NODE_NUMBER] = eval_literal,
        [NODE_STRING] = eval_literal,
        [NODE_TRUE] = eval_literal,
        [NODE_FALSE] = eval_literal,
        [NODE_NAME] = eval_name,
        [NODE_LIST] = pf_eval_list,
        [NODE_DATA] = pf_eval_data,
        [NODE_BRACES] = pf_eval_braces,
        [NODE_COMPREHENSION] = pf_eval_comprehension,
        [NODE_CONDITIONAL] = eval_conditional,
        [NODE_OR] = eval_logic,
        [NODE_AND] = eval_logic,
        [NODE_NOT] = eval_not,
        [NODE_COMPARISON] = eval_comparison,
        [NODE_RANGE] = pf_eval_range,
        [NODE_SUM] = eval_arithmetic,
        [NODE_PRODUCT] = eval_arithmetic,
        [NODE_POWER] = eval_arithmetic,
        [NODE_NEGATE] = eval_negation,
        [NODE_CALL] = pf_eval_call,
        [NODE_INDEX] = pf_eval_index,
        [NODE_REPEAT] = pf_eval_repeat,
    };
    if ((node->first && pf_check_stack()) || evaluators[node->kind](res, session, node))
        return pf_blame(session, node);
    if (session->judge) {
        session->judge->failure = PF_HAS_VALUE;
        take_choices(res, session);
    }
    return PF_OK;
}
