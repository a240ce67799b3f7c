/* Reading a condition as a list of statements on signs, which together say the same. */
#include "lang/integers/integers.h"

static pf_status fail_unreadable(const char *what)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "the method does not take %s", what);
}

static pf_status visit_rest(pf_loop *single)
{
    return pf_run_clauses(single->context, single->end);
}

static pf_status run_clause(pf_loop *loop, const pf_node *clause, pf_value ends[2])
{
    pf_session *session = loop->session;
    bool entered = false;
    if (clause->kind == NODE_IF)
        return pf_eval_test(ends, session, clause->first) ||
               (!pf_num_is_zero(ends->number) && (pf_suppose(session, ends->number, PF_POSITIVE) ||
                                                  pf_run_clauses(loop, clause->next)));
    pf_loop single = {
        .visit = visit_rest, .session = session, .context = loop, .end = clause->next};
    return pf_enter_range(&entered, ends, session, clause) ||
           (entered ? pf_run_clauses(loop, clause->next) : pf_run_loop(&single, clause));
}

pf_status pf_run_clauses(pf_loop *loop, const pf_node *clause)
{
    if (clause == loop->end)
        return loop->visit(loop);
    LOCAL_MARK(mark, loop->session);
    pf_value ends[2] = {{.kind = VALUE_NONE}, {.kind = VALUE_NONE}};
    slong outer = loop->session->local_count;
    pf_status status = run_clause(loop, clause, ends);
    pf_pop_locals(loop->session, outer);
    pf_value_clear(ends);
    pf_value_clear(ends + 1);
    return status;
}

/* c |f| + g is negative, for c > 0, just if both c f + g and g - c f are. */
static pf_status state_sign(pf_statements *res, pf_session *session, const pf_num_t x,
                            pf_signs signs)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(top);
    LOCAL_NUM(side);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        if (pf_call_function(call) != &pf_abs_function || !pf_num_has_indexed(call))
            continue;
        if (pf_num_fraction(top, side, x) || pf_num_coeffs_in(coeffs, top, call))
            return PF_FAILED;
        if (!pf_num_is_rational(side))
            break;
        pf_num_srcptr c = coeffs->entries + coeffs->length - 1;
        if (coeffs->length != 2 || !pf_num_is_rational(c) ||
            (signs & ~PF_ZERO) != pf_signs_of(-fmpq_sgn(pf_num_fmpq(c))))
            continue;
        return pf_num_mul(side, c, pf_call_argument(call)) ||
               pf_num_add(coeffs->entries + 1, coeffs->entries, side) ||
               pf_num_sub(side, coeffs->entries, side) || pf_check_stack() ||
               state_sign(res, session, coeffs->entries + 1, signs) ||
               state_sign(res, session, side, signs);
    }
    pf_state(res, session, x, signs);
    return PF_OK;
}

static pf_status read_relation(pf_statements *res, pf_session *session, const pf_value *a,
                               pf_signs signs, const pf_value *b)
{
    LOCAL_NUM(gap);
    if (a->kind == VALUE_NUMBER && b->kind == VALUE_NUMBER) {
        if (pf_note_formula(session, a->number, NULL) ||
            pf_note_formula(session, b->number, NULL) || pf_num_sub(gap, a->number, b->number))
            return PF_FAILED;
        return state_sign(res, session, gap, signs);
    }
    if (signs != PF_ZERO || a->kind != VALUE_LIST || b->kind != VALUE_LIST ||
        pf_length(a) != pf_length(b))
        return fail_unreadable("this kind of comparison");
    for (slong i = 0; i < pf_length(a); i++)
        if (read_relation(res, session, pf_item(a, i), signs, pf_item(b, i)))
            return PF_FAILED;
    return PF_OK;
}

static pf_status read_chain(pf_statements *res, pf_session *session, const pf_node *node,
                            bool negated)
{
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    if (pf_eval(&left, session, node->first))
        return PF_FAILED;
    for (const pf_node *operand = node->first->next; operand; operand = operand->next) {
        pf_signs signs = negated ? PF_ANY_SIGN & ~pf_signs_of_relation(operand->joint)
                                 : pf_signs_of_relation(operand->joint);
        if (pf_eval(&right, session, operand) || read_relation(res, session, &left, signs, &right))
            return PF_FAILED;
        session->integers->trace |= left.trace | right.trace;
        pf_value_move(&left, &right);
    }
    return PF_OK;
}

/* `node` must hold where the test has the given sign: positive if it is true, and zero if not. */
static pf_status read_where(pf_statements *res, pf_session *session, const pf_node *node,
                            const pf_num_t test, pf_signs sign)
{
    LOCAL_MARK(mark, session);
    if (pf_num_is_constant(test) && pf_num_is_zero(test) != (sign == PF_ZERO))
        return PF_OK;
    return pf_suppose(session, test, sign) || pf_read_statements(res, session, node);
}

/* The longest operand is taken for the claim, and the others for its exceptions. */
static pf_status read_alternatives(pf_statements *res, pf_session *session, const pf_node *node)
{
    LOCAL_MARK(mark, session);
    LOCAL_VALUE(test);
    const pf_node *longest = node->first;
    for (const pf_node *operand = node->first; operand; operand = operand->next)
        longest = operand->length > longest->length ? operand : longest;
    for (const pf_node *operand = node->first; operand; operand = operand->next)
        if (operand != longest &&
            (pf_eval_test(&test, session, operand) || pf_suppose(session, test.number, PF_ZERO)))
            return PF_FAILED;
    return pf_read_statements(res, session, longest);
}

static pf_status read_case(pf_loop *loop)
{
    return pf_read_statements(loop->context, loop->session, loop->body);
}

static pf_status read_body(pf_session *session, const pf_node *body, void *statements)
{
    return pf_read_statements(statements, session, body);
}

static pf_status read_truth(pf_statements *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(test);
    if (pf_eval_test(&test, session, node))
        return PF_FAILED;
    session->integers->trace |= test.trace;
    pf_state(res, session, test.number, PF_POSITIVE);
    return PF_OK;
}

static pf_status read_call(pf_statements *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(callee);
    LOCAL_ARGUMENTS(given);
    if (pf_eval(&callee, session, node->first))
        return PF_FAILED;
    if (callee.kind == VALUE_FUNCTION)
        return pf_eval_arguments(&given, session, &callee, node) ||
               pf_enter_function(NULL, session, &callee, node, given, read_body, res);
    if (!pf_is_call_on_loop(&callee, node, "all"))
        return read_truth(res, session, node);
    const pf_node *body = node->first->next->first;
    return pf_run_clauses(
        &(pf_loop){.visit = read_case, .session = session, .body = body, .context = res},
        body->next);
}

pf_status pf_read_statements(pf_statements *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(test);
    if (pf_check_stack())
        return PF_FAILED;
    switch (node->kind) {
    case NODE_COMPARISON:
        return read_chain(res, session, node, false);
    case NODE_NOT:
        return node->first->kind == NODE_COMPARISON && node->first->count == 2
                   ? read_chain(res, session, node->first, true)
                   : read_truth(res, session, node);
    case NODE_AND:
        for (const pf_node *operand = node->first; operand; operand = operand->next)
            if (pf_read_statements(res, session, operand))
                return PF_FAILED;
        return PF_OK;
    case NODE_OR:
        return read_alternatives(res, session, node);
    case NODE_CONDITIONAL:
        return pf_eval_test(&test, session, node->first->next) ||
               read_where(res, session, node->first, test.number, PF_POSITIVE) ||
               read_where(res, session, node->first->next->next, test.number, PF_ZERO);
    case NODE_CALL:
        return read_call(res, session, node);
    default:
        return read_truth(res, session, node);
    }
}
