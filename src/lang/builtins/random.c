/* random: the one built-in whose value is not a function of its argument. */
#include "lang/builtin.h"

/* Claims, hypotheses and the formulas of diff and its kin are evaluated once for each path, and a
   definition again where its premises fail. A second draw would then mix two problems. */
static pf_status check_runs_once(const pf_session *session)
{
    const char *place = session->horizon > 0 ? "a definition that depends on a span or a sign"
                        : session->binding   ? "the formula of a function such as diff or subs"
                        : session->judge && session->judge->reading != PF_SETTLED
                            ? "a claim or a hypothesis"
                            : NULL;
    return place &&
           pf_fail("random cannot stand in %s, which may be evaluated more than once", place) &&
           pf_hint("name the draw first, as in a = random(1..9)");
}

static pf_status eval_end(pf_value *res, pf_session *session, const pf_node *node)
{
    return pf_eval(res, session, node) ||
           ((res->kind != VALUE_NUMBER || !pf_num_is_integer(res->number)) &&
            pf_fail("a range needs integers, not %s", pf_describe(res)) && pf_blame(session, node));
}

/* The list is never made, so it may be longer than any list can be. */
static pf_status draw_from_range(pf_value *res, pf_session *session, const pf_node *range)
{
    LOCAL_VALUE(first);
    LOCAL_VALUE(last);
    LOCAL_NUM(step);
    slong most = 0;
    if (eval_end(&first, session, range->first) || eval_end(&last, session, range->first->next) ||
        pf_num_sub(step, last.number, first.number))
        return PF_FAILED;
    if (fmpq_sgn(pf_num_fmpq(step)) < 0)
        return pf_fail("this range is empty, so there is nothing to draw");
    if (!pf_num_get_si(&most, step))
        return pf_fail_as(PF_ERROR_LIMIT, "this range is past the limit of 2^62 choices");
    pf_num_set_si(step, (slong)pf_random_below(&session->draws, (uint64_t)most + 1));
    pf_status status = pf_num_add(pf_value_make_number(res), first.number, step);
    res->trace = (first.trace | last.trace) & TRACE_CHOICES;
    return status;
}

static pf_status run_random(pf_value *res, const pf_call *call)
{
    LOCAL_VALUE(list);
    pf_session *session = call->session;
    const pf_node *node = call->slots[0]->node;
    node = call->slots[0]->keyword ? node->first : node;
    if (check_runs_once(session))
        return PF_FAILED;
    if (node->kind == NODE_RANGE)
        return draw_from_range(res, session, node);
    if (pf_eval(&list, session, node))
        return PF_FAILED;
    if (list.kind != VALUE_LIST)
        return pf_fail("choices must be a range or a list, not %s", pf_describe(&list)) &&
               pf_hint("write random(1..6), or random([1/3, 1/2])");
    if (pf_length(&list) == 0)
        return pf_fail("this list is empty, so there is nothing to draw");
    pf_value_set_item(res, &list,
                      (slong)pf_random_below(&session->draws, (uint64_t)pf_length(&list)));
    return PF_OK;
}

const pf_builtin pf_random_builtins[] = {
    {"random", "choices", run_random,
     "An integer of a range, or an entry of a list. `--seed` fixes the draws, and is 0 by default.",
     "[random(1..6), random([1/3, 1/2, 2/3])]", "[2, 1/3]", NULL},
    {0},
};
