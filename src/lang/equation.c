/* Equations, as `solve` reads them. Written in its argument, `a == b` is not decided: it stands for
   the formula a - b. One that was given a name before is a truth value that kept its sides. */
#include "lang/builtin.h"

static bool holds_equation(const pf_node *node)
{
    if (node->kind == NODE_COMPREHENSION)
        return holds_equation(node->first);
    for (const pf_node *part = node->first; part && node->kind == NODE_LIST; part = part->next)
        if (holds_equation(part))
            return true;
    return node->kind == NODE_COMPARISON || node->kind == NODE_AND;
}

static pf_status add_difference(pf_vec_t res, const pf_value *left, const pf_value *right)
{
    LOCAL_VALUE(difference);
    return pf_value_operate(&difference, left, TOKEN_MINUS, right) ||
           pf_value_add_equations(res, &difference);
}

static pf_status fail_no_equation(void)
{
    return pf_fail("this is a condition, but no equation") &&
           pf_hint("write a == b, and put several in a list");
}

pf_status pf_value_add_equations(pf_vec_t res, const pf_value *value)
{
    if (value->kind == VALUE_NUMBER) {
        pf_vec_append(res, value->number);
    } else if (value->kind == VALUE_TRUTH) {
        const pf_list *sides = value->truth.sides;
        if (!value->truth.is_equation || (!value->truth.holds && !sides))
            return fail_no_equation();
        if (!value->truth.holds)
            return add_difference(res, sides->items, sides->items + 1);
        pf_vec_append(res, pf_zero);
    } else if (value->kind != VALUE_LIST) {
        return pf_fail("expected an equation or a formula, but found %s", pf_describe(value));
    }
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        if (pf_value_add_equations(res, pf_item(value, i)))
            return PF_FAILED;
    return PF_OK;
}

static pf_status gather_chain(pf_loop *loop, const pf_node *chain)
{
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    for (const pf_node *side = chain->first; side; side = side->next) {
        if (side != chain->first && side->joint != TOKEN_EQ)
            return fail_no_equation();
        if (pf_eval(&right, loop->session, side) ||
            (side != chain->first && add_difference(loop->context, &left, &right)))
            return PF_FAILED;
        loop->trace |= right.trace;
        pf_value_move(&left, &right);
    }
    return PF_OK;
}

/* Adds the equations of the loop's body to the vector that is its context. */
static pf_status gather(pf_loop *loop)
{
    const pf_node *node = loop->body;
    pf_loop inner = {
        .visit = gather, .session = loop->session, .body = node->first, .context = loop->context};
    LOCAL_VALUE(value);
    pf_status status = PF_OK;
    if (!holds_equation(node))
        status =
            pf_eval(&value, loop->session, node) || pf_value_add_equations(loop->context, &value);
    else if (node->kind == NODE_COMPARISON)
        status = gather_chain(&inner, node);
    else if (node->kind == NODE_COMPREHENSION)
        status = pf_run_loop(&inner, node->first->next);
    else
        for (; inner.body && !status; inner.body = inner.body->next)
            status = gather(&inner);
    loop->trace |= inner.trace | value.trace;
    const pf_vec_struct *formulas = loop->context;
    return (status ||
            pf_check_limit(PF_LIMIT_LENGTH, formulas->length, "the count of equations")) &&
           pf_blame(loop->session, node);
}

pf_status pf_eval_equations(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VEC(formulas);
    pf_loop loop = {.visit = gather, .session = session, .body = node, .context = formulas};
    if (!holds_equation(node))
        return pf_eval(res, session, node);
    if (gather(&loop) || pf_value_take_vec(res, formulas))
        return PF_FAILED;
    res->trace = loop.trace;
    return PF_OK;
}
