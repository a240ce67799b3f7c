/* `assume` and `forget`, and the judge that a statement runs under. */
#include "lang/session.h"

void pf_seat_take(pf_seat *seat, pf_session *session, pf_reading reading)
{
    seat->session = session;
    seat->before = session->judge;
    pf_judge_start(&seat->judge, reading, reading == PF_AT_POINT ? NULL : &session->assumed);
    session->judge = &seat->judge;
}

void pf_seat_leave(pf_seat *seat)
{
    pf_judge_end(&seat->judge);
    seat->session->judge = seat->before;
}

void pf_forget_assumptions(pf_session *session)
{
    pf_assumed_clear(&session->assumed);
    pf_text_clear(&session->assumptions);
}

static pf_status add_path(pf_assumed *region, pf_session *session, const pf_node *hypotheses)
{
    LOCAL_VALUE(truth);
    for (const pf_node *hypothesis = hypotheses->first; hypothesis; hypothesis = hypothesis->next) {
        if (pf_eval_truth(&truth, session, hypothesis))
            return session->judge->failure < PF_RULED_OUT || pf_check_stop();
        if (!truth.truth.holds)
            return PF_OK;
    }
    for (slong i = 0; i < session->judge->premises.length; i++)
        if (session->judge->premises.items[i].reason >= PF_NO_NEGATIVE_INTEGER)
            return pf_fail("this cannot be assumed: it rests on more than the signs of formulas") &&
                   pf_hint("put it after the `where` of each claim");
    pf_assumed_add_path(region, session->judge);
    return PF_OK;
}

/* The paths on which all hypotheses are true. */
static pf_status find_region(pf_assumed *res, pf_session *session, const pf_node *hypotheses)
{
    LOCAL_SESSION_JUDGE(seat, session, PF_POINTWISE);
    LOCAL_WALK(walk, &seat.judge);
    do {
        if (pf_check_limit(PF_LIMIT_PATHS, seat.judge.paths, "the count of pieces in these") ||
            add_path(res, session, hypotheses))
            return PF_FAILED;
        pf_forget_failure(session);
    } while (pf_walk_next(&walk));
    return PF_OK;
}

pf_status pf_assume(pf_session *session, const pf_node *hypotheses)
{
    pf_assumed region SCOPED(pf_assumed_clear) = {.parts = NULL};
    if (find_region(&region, session, hypotheses))
        return PF_FAILED;
    if (region.count == 0)
        return pf_fail("no values meet these hypotheses%s",
                       session->assumed.count > 0 ? " and the earlier ones" : "") &&
               (session->assumed.count == 0 || pf_hint("`forget` drops the earlier ones"));
    pf_assumed earlier = session->assumed;
    session->assumed = region;
    region = earlier;
    pf_text_add(&session->assumptions, session->assumptions.length > 0 ? ", " : "");
    pf_copy_source(&session->assumptions, session, hypotheses, TOKEN_NAME);
    return PF_OK;
}

static pf_status simplify_entry(pf_value *res, const pf_value *entry, const void *context)
{
    (void)context;
    pf_value_set(res, entry);
    return entry->kind == VALUE_NUMBER && pf_decide_abs(res->number, res->number, NULL);
}

pf_status pf_apply_assumptions(pf_value *value, const pf_session *session)
{
    LOCAL_VALUE(simpler);
    if (session->assumed.count == 0)
        return PF_OK;
    if (pf_value_map(&simpler, value, simplify_entry, NULL))
        return PF_FAILED;
    pf_value_move(value, &simpler);
    return PF_OK;
}
