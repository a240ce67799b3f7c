/* Proving a claim for all values of its integer symbols. It is read once with those as they stand,
   which gives statements for the prover: its own, and its duties. */
#include "lang/integers/integers.h"

typedef struct {
    pf_inquiry *inquiry;
    pf_statements rules;
    pf_statements goals;
    pf_statements duties;
} reading;

static void reading_clear(reading *r)
{
    pf_statements_clear(&r->rules);
    pf_statements_clear(&r->goals);
    pf_statements_clear(&r->duties);
}

/* A statement that holds wherever we are is a condition, and one with variables or conditions of
   its own is a rule, which keeps only those. */
static pf_status take_statement(reading *r, const pf_statement *s, pf_mark start)
{
    pf_vec_struct own = {s->integers->entries + start.running, s->integers->length - start.running,
                         0};
    pf_conditions range = {s->conditions.items + start.conditions,
                           s->conditions.length - start.conditions, 0};
    if (range.length == 0)
        return pf_suppose(r->inquiry->session, s->formula, s->signs);
    pf_statements_add(&r->rules, s->formula, s->signs, &own, &range);
    return PF_OK;
}

/* One that cannot be read is left out, which only asks more of the proof. */
static pf_status take_hypothesis(reading *r, const pf_node *node)
{
    pf_session *session = r->inquiry->session;
    pf_statements found SCOPED(pf_statements_clear) = {NULL, 0, 0};
    pf_mark start = pf_mark_here(session);
    slong premises = session->judge->premises.length;
    LOCAL_VALUE(test);
    bool is_test = node->kind == NODE_OR || node->kind == NODE_CONDITIONAL;
    bool is_read = is_test ? pf_eval_test(&test, session, node) == PF_OK
                           : pf_read_statements(&found, session, node) == PF_OK;
    for (slong i = premises; i < session->judge->premises.length; i++)
        is_read &= session->judge->premises.items[i].reason == PF_DEFINED;
    pf_premises_truncate(&session->judge->premises, premises);
    pf_forget_failure(session);
    for (slong i = 0; is_read && i < found.length; i++)
        if (take_statement(r, found.items + i, start))
            return PF_FAILED;
    return pf_check_stop() || (is_read && is_test && pf_suppose(session, test.number, PF_POSITIVE));
}

static pf_status take_hypotheses(reading *r, const pf_node *clauses, bool inside)
{
    pf_integers *z = r->inquiry->session->integers;
    const pf_node *where = pf_claim_hypotheses(r->inquiry->statement);
    pf_statements *duties = z->duties;
    pf_statements dropped SCOPED(pf_statements_clear) = {NULL, 0, 0};
    pf_status status = PF_OK;
    z->duties = &dropped;
    for (const pf_node *h = where ? where->first : NULL; h && !status; h = h->next)
        status = pf_names_a_loop_variable(h, clauses) == inside && take_hypothesis(r, h);
    z->duties = duties;
    return status;
}

static pf_status prove(reading *r, const pf_statement *given, pf_attempt *attempt)
{
    LOCAL_VEC(integers);
    pf_vec_set(integers, r->inquiry->integers);
    for (slong i = 0; i < given->integers->length; i++)
        pf_vec_append(integers, given->integers->entries + i);
    attempt->rules = &r->rules;
    return pf_prove_always(
        attempt, &(pf_statement){{*given->formula}, given->signs, {*integers}, given->conditions});
}

static void give_up(pf_inquiry *inquiry, const char *reason, const pf_attempt *attempt)
{
    if (inquiry->is_proved) {
        pf_text_add(&inquiry->obstacle, reason);
        inquiry->suspect = attempt ? attempt->suspect : inquiry->cell;
    }
    inquiry->is_proved = false;
}

static bool is_on_an_integrand(const pf_statement *duty)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, duty->formula);
    for (slong i = 0; i < symbols->length; i++)
        if (pf_num_symbol_name(symbols->entries + i)[0] == '#')
            return true;
    return false;
}

/* One on real symbols may be taken for granted, and the verdict then names it. One that a formula
   be an integer is done only if its case cannot arise. */
static void do_duty(reading *r, const pf_statement *duty)
{
    pf_inquiry *inquiry = r->inquiry;
    pf_attempt attempt = {.effort = PF_GLANCE};
    pf_statement never = {{*pf_zero}, PF_NOT_ZERO, {*duty->integers}, duty->conditions};
    bool is_sign = duty->signs != PF_IS_INTEGER;
    LOCAL_TEXT(words);
    if (prove(r, is_sign ? duty : &never, &attempt) == PF_OK ||
        (is_sign && !is_on_an_integrand(duty) &&
         pf_take_for_granted(&inquiry->premises, inquiry->session, inquiry->integers, duty)))
        return;
    LOCAL_TEXT(condition);
    if (!is_sign)
        pf_text_printf(&condition, "%s is an integer", pf_show(duty->formula));
    else if (pf_num_is_zero(duty->formula))
        pf_text_add(&condition, "0 is never a divisor");
    else if (is_on_an_integrand(duty))
        pf_text_add(&condition, "an integrand has one between its limits");
    else
        pf_condition_print(&condition, duty->formula, duty->signs);
    pf_text_add(&words, "it may have no value, for no proof was found that ");
    for (const char *c = pf_text_str(&condition); *c; c++)
        if (*c != '\'') /* the mark of a loop's variable */
            pf_text_add_char(&words, *c);
    give_up(inquiry, words.data, &attempt);
}

static void prove_goal(reading *r, const pf_statement *goal)
{
    pf_inquiry *inquiry = r->inquiry;
    pf_attempt attempt = {.effort = PF_THOROUGH};
    if (inquiry->session->host.wants_proofs)
        attempt.proof = &inquiry->claim->proof;
    inquiry->has_signs |= goal->signs != PF_ZERO;

    if (inquiry->is_proved && prove(r, goal, &attempt))
        give_up(inquiry, pf_error_message(), &attempt);
}

/* What the judge was told becomes a duty. An answer that it only preferred is no ground for a
 * proof. */
static pf_status take_premises(reading *r)
{
    pf_session *session = r->inquiry->session;
    pf_premises *premises = &session->judge->premises;
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++) {
        if (p->reason != PF_DEFINED)
            return pf_fail_as(PF_ERROR_UNDECIDED, "it is no one formula in its symbols");
        if (p->signs == PF_NOT_ZERO ? pf_note_divisor(session, p->formula) : PF_OK)
            return PF_FAILED;
        if (p->signs != PF_NOT_ZERO)
            pf_state(&r->duties, session, p->formula, p->signs);
    }
    return PF_OK;
}

static pf_status prove_case(pf_loop *loop)
{
    reading *outer = loop->context;
    pf_session *session = loop->session;
    reading r SCOPED(reading_clear) = {.inquiry = outer->inquiry};
    LOCAL_MARK(mark, session);
    for (const pf_statement *s = outer->rules.items; s < outer->rules.items + outer->rules.length;
         s++)
        pf_statements_add(&r.rules, s->formula, s->signs, s->integers, &s->conditions);
    session->integers->duties = &r.duties;
    pf_status status = take_hypotheses(&r, loop->body->next, true) ||
                       pf_read_statements(&r.goals, session, loop->body) || take_premises(&r);
    session->integers->duties = &outer->duties;
    for (slong i = 0; !status && i < r.duties.length; i++)
        do_duty(&r, r.duties.items + i);
    for (slong i = 0; !status && i < r.goals.length; i++)
        prove_goal(&r, r.goals.items + i);
    return status || pf_check_stop();
}

/* Widens the cell of the instances, so that it holds those of another part of the assumptions. */
static pf_status join_cell(pf_inquiry *inquiry, bool is_first)
{
    pf_cell part;
    if (pf_conditions_cell(&part, inquiry->integers, &inquiry->session->integers->conditions))
        return PF_FAILED;
    pf_cell before = is_first ? part : inquiry->cell;
    inquiry->cell.length = 0;
    for (slong i = 0; i < before.length; i++)
        if (pf_cell_implies(&part, before.facets[i]))
            pf_cell_add(&inquiry->cell, before.facets[i]);
    return PF_OK;
}

static pf_status prove_part(pf_inquiry *inquiry, slong part)
{
    pf_session *session = inquiry->session;
    const pf_node *body = inquiry->statement->first;
    reading r SCOPED(reading_clear) = {.inquiry = inquiry};
    LOCAL_MARK(mark, session);
    LOCAL_SESSION_JUDGE(seat, session, PF_GENERIC);
    if (session->assumed.count > 0)
        pf_conditions_join(&session->integers->conditions, session->assumed.parts + part);
    if (take_hypotheses(&r, body->next, false) || join_cell(inquiry, part == 0)) {
        inquiry->cell.length = 0;
        return PF_FAILED;
    }
    pf_loop loop = {.visit = prove_case,
                    .session = session,
                    .body = body,
                    .context = &r,
                    .end = pf_claim_hypotheses(inquiry->statement)};
    session->integers->duties = &r.duties;
    pf_status status = pf_run_clauses(&loop, body->next) || take_premises(&r);
    session->integers->duties = NULL;
    for (slong i = 0; !status && i < r.duties.length; i++)
        do_duty(&r, r.duties.items + i);
    return status;
}

pf_status pf_seek_proof(pf_inquiry *inquiry)
{
    pf_session *session = inquiry->session;
    inquiry->is_proved = inquiry->is_readable = true;
    session->integers->trace = 0;
    for (slong i = 0; i < FLINT_MAX(session->assumed.count, 1); i++) {
        if (prove_part(inquiry, i) == PF_OK)
            continue;
        give_up(inquiry, pf_error_message(), NULL);
        inquiry->is_readable = false;
        pf_forget_failure(session);
    }
    inquiry->trace = session->integers->trace;
    return pf_check_stop();
}
