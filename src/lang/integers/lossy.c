/* Definitions that lose a duty. x = 0*factorial(n - 1) is stored as 0, which has a value at n = 0.
   So a claim that names x reads its definition instead. */
#include "lang/integers/integers.h"

static bool is_among(const pf_statement *duty, const pf_statements *others)
{
    for (const pf_statement *s = others->items; s < others->items + others->length; s++)
        if (s->signs == duty->signs && s->conditions.length == duty->conditions.length &&
            pf_same_form(s->formula, duty->formula))
            return true;
    return false;
}

static bool loses_a_duty(pf_session *session, const pf_node *expression, const pf_value *value)
{
    pf_statements written SCOPED(pf_statements_clear) = {NULL, 0, 0};
    pf_statements kept SCOPED(pf_statements_clear) = {NULL, 0, 0};
    LOCAL_SESSION_JUDGE(seat, session, PF_GENERIC);
    LOCAL_VALUE(again);
    session->integers->duties = &written;
    bool loses = pf_eval(&again, session, expression) != PF_OK;
    session->integers->duties = &kept;
    loses = loses || pf_note_value(session, value, NULL);
    session->integers->duties = NULL;
    pf_forget_failure(session);
    for (slong i = 0; i < written.length && !loses; i++)
        loses = !is_among(written.items + i, &kept);
    return loses;
}

pf_status pf_check_definition(pf_session *session, const pf_node *expression, const pf_value *value)
{
    pf_integers *z = session->integers;
    LOCAL_VEC(integers);
    bool substitutes = false;
    if (z)
        pf_find_integers(integers, &substitutes, session,
                         &(pf_node){.first = (pf_node *)expression});
    if (integers->length == 0 || (substitutes && !pf_holds_integers(session, value)) ||
        !loses_a_duty(session, expression, value))
        return pf_check_stop();
    z->lossy = pf_grow(z->lossy, z->lossy_count, &z->lossy_capacity, sizeof(pf_lossy));
    pf_lossy *added = z->lossy + z->lossy_count++;
    *added = (pf_lossy){.statement = session->statements, .substitutes = substitutes};
    pf_vec_set(added->integers, integers);
    session->last_to_recall = session->statements;
    return pf_check_stop();
}

const pf_lossy *pf_find_lossy(const pf_session *session, const pf_global *global)
{
    const pf_integers *z = session->integers;
    for (slong i = 0; z && global->definition && i < z->lossy_count; i++)
        if (z->lossy[i].statement == global->statement)
            return z->lossy + i;
    return NULL;
}
