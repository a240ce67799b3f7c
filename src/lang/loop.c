/* The `for` and `if` clauses of claims and comprehensions. */
#include "lang/session.h"

pf_status pf_run_loop(pf_loop *loop, const pf_node *clause)
{
    pf_session *session = loop->session;
    LOCAL_VALUE(value);
    LOCAL_VALUE(item);
    if (clause == loop->end)
        return loop->visit(loop);
    if (clause->kind == NODE_IF) {
        if (pf_eval_truth(&value, session, clause->first) || pf_check_condition(session, &value))
            return PF_FAILED;
        loop->trace |= value.trace;
        return value.truth.holds && pf_run_loop(loop, clause->next);
    }

    if (pf_eval(&value, session, clause->first->next))
        return PF_FAILED;
    if (value.kind != VALUE_LIST)
        return pf_fail("`for` runs over a list, not %s", pf_describe(&value)) &&
               pf_hint("a range is a..b, with both ends included") &&
               pf_blame(session, clause->first->next);
    loop->trace |= value.trace & TRACE_CHOICES;
    slong outer = session->local_count;
    pf_status status = PF_OK;
    for (slong i = 0; i < pf_length(&value) && !status && !loop->done; i++) {
        pf_value_set_item(&item, &value, i);
        if (value.list->references == 1 && !value.list->loan) /* its memory can be used again */
            pf_value_clear(value.list->items + i);
        status = pf_check_stop() || pf_bind(session, clause->first, &item, false) ||
                 pf_run_loop(loop, clause->next);
        pf_pop_locals(session, outer);
    }
    return status;
}

/* Forecasts are lower bounds, from the ranges and named lists that are the same in every case.
   The first case has evaluated all that they look at. */

typedef struct scope {
    const pf_node *clauses;
    const struct scope *outer;
} scope;

static bool mentions(const pf_node *node, const char *name)
{
    if ((node->kind == NODE_NAME || node->kind == NODE_KEYWORD) && strcmp(node->text, name) == 0)
        return true;
    for (const pf_node *child = node->first; child; child = child->next)
        if (mentions(child, name))
            return true;
    return false;
}

static bool mentions_any(const pf_node *node, const pf_node *pattern)
{
    for (const pf_node *part = pattern->first; part; part = part->next)
        if (mentions_any(node, part))
            return true;
    return pattern->kind == NODE_NAME && mentions(node, pattern->text);
}

bool pf_names_a_loop_variable(const pf_node *node, const pf_node *clauses)
{
    for (const pf_node *clause = clauses; clause; clause = clause->next)
        if (clause->kind == NODE_FOR && mentions_any(node, clause->first))
            return true;
    return false;
}

static bool may_vary(const pf_node *node, const scope *loops)
{
    for (; loops; loops = loops->outer)
        if (pf_names_a_loop_variable(node, loops->clauses))
            return true;
    return false;
}

static pf_status forecast_length(slong *res, pf_session *session, const pf_node *node,
                                 const scope *loops)
{
    LOCAL_VALUE(value);
    *res = 0;
    if ((node->kind != NODE_RANGE && node->kind != NODE_NAME) || may_vary(node, loops))
        return PF_OK;
    if (node->kind == NODE_RANGE)
        return pf_measure_range(&value, res, session, node);
    if (pf_eval(&value, session, node))
        return PF_FAILED;
    *res = value.kind == VALUE_LIST ? pf_length(&value) : 0;
    return PF_OK;
}

static pf_status forecast_weight(slong *res, pf_session *session, const pf_node *node,
                                 const scope *loops)
{
    slong weight = 0;
    slong part = 0;
    if (node->kind == NODE_LIST) {
        for (const pf_node *entry = node->first; entry; entry = entry->next) {
            if (forecast_weight(&part, session, entry, loops))
                return PF_FAILED;
            weight = pf_weight_add(weight, part);
        }
    } else if (node->kind == NODE_COMPREHENSION) {
        scope inner = {node->first->next, loops};
        weight = 1;
        for (const pf_node *clause = inner.clauses; clause && weight > 0; clause = clause->next) {
            if (clause->kind == NODE_FOR &&
                forecast_length(&part, session, clause->first->next, &inner))
                return PF_FAILED;
            weight = clause->kind == NODE_FOR ? pf_size_mul(weight, part) : 0;
        }
        if (weight > 0 && forecast_weight(&part, session, node->first, &inner))
            return PF_FAILED;
        weight = pf_size_mul(weight, part);
    } else if (forecast_length(&weight, session, node, loops)) {
        return PF_FAILED;
    }
    *res = FLINT_MAX(weight, 1);
    return PF_OK;
}

typedef struct {
    pf_value *list;
    const pf_node *node; /* NULL once its weight has been forecast */
    const bool *last;    /* the truth value at which it ends, or NULL */
} comprehension;

static pf_status add_case(pf_loop *loop)
{
    enum {
        WORTH_A_FORECAST = 1000
    };
    comprehension *c = loop->context;
    LOCAL_VALUE(item);
    if (pf_eval(&item, loop->session, loop->body))
        return PF_FAILED;
    loop->done = c->last && item.kind == VALUE_TRUTH && item.truth.holds == *c->last;
    if (pf_list_take(c->list, &item))
        return PF_FAILED;
    const pf_node *node = c->node;
    if (!node || pf_value_weight(c->list) < WORTH_A_FORECAST)
        return PF_OK;
    c->node = NULL;
    slong weight = 0;
    return forecast_weight(&weight, loop->session, node, NULL) || pf_check_weight(weight);
}

static pf_status run_comprehension(pf_session *session, comprehension c)
{
    pf_loop loop = {.visit = add_case, .session = session, .body = c.node->first, .context = &c};
    pf_value_make_list(c.list, 0);
    pf_status status = pf_run_loop(&loop, c.node->first->next);
    c.list->trace |= loop.trace;
    return status;
}

pf_status pf_eval_comprehension(pf_value *res, pf_session *session, const pf_node *node)
{
    return run_comprehension(session, (comprehension){res, node, NULL});
}

pf_status pf_eval_until(pf_value *res, pf_session *session, const pf_node *node, bool last)
{
    return run_comprehension(session, (comprehension){res, node, &last}) && pf_blame(session, node);
}
