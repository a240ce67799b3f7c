/* Running a `check`, an `erratum` or a `slip`: choosing how it is read, and giving the verdict. */
#include "lang/integers/integers.h"

static void claim_clear(pf_claim *claim)
{
    pf_text *texts[] = {&claim->statement,  &claim->symbols,    &claim->generic,  &claim->arbitrary,
                        &claim->exceptions, &claim->hypotheses, &claim->given,    &claim->methods,
                        &claim->doubt,      &claim->error,      &claim->integers, &claim->proof};
    for (slong i = 0; i < COUNT_OF(texts); i++)
        pf_text_clear(texts[i]);
    pf_claim_drop_findings(claim);
}

const pf_node *pf_claim_hypotheses(const pf_node *statement)
{
    const pf_node *last = statement->first;
    while (last->next)
        last = last->next;
    return last->kind == NODE_WHERE ? last : NULL;
}

#define LOCAL_TRIAL(name, of_claim)                                                                \
    pf_trial name SCOPED(pf_trial_clear) = {                                                       \
        .session = session, .statement = statement, .claim = (of_claim)}

/* Moves the generic premises out. They are no grants: without them the claim may be false. */
static void part_premises(pf_premises *generic, pf_premises *premises)
{
    LOCAL_PREMISES(rest);
    for (slong i = 0; i < premises->length; i++) {
        const pf_premise *p = premises->items + i;
        bool is_generic = pf_premise_is_generic(p) || p->reason == PF_NO_NEGATIVE_INTEGER ||
                          p->reason == PF_FORMAL;
        pf_premises_join(is_generic ? generic : &rest, &(pf_premises){(pf_premise *)p, 1, 1});
    }
    pf_premises_truncate(premises, 0);
    pf_premises_join(premises, &rest);
}

static bool is_worth_following(const pf_premises *generic)
{
    enum {
        MOST_PREMISES = 64,
        MOST_TERMS = 200
    };
    bool has_zeros = false;
    for (slong i = 0; i < generic->length; i++) {
        has_zeros |= pf_premise_is_generic(generic->items + i);
        if (pf_num_terms(generic->items[i].formula) > MOST_TERMS)
            return false;
    }
    return has_zeros && generic->length <= MOST_PREMISES;
}

/* A claim that held for generic values is run again with each of their zeros. That finds its
   exceptions, or shows that it has none. */
static pf_status find_exceptions(pf_claim *claim, pf_trial *first, pf_premises *generic)
{
    pf_session *session = first->session;
    const pf_node *statement = first->statement;
    LOCAL_TRIAL(second, NULL);
    LOCAL_PREMISES(none);
    uint64_t trace = 0;
    bool named = !is_worth_following(generic) || pf_trial_run(&second, PF_AT_ZEROS) == PF_OK;
    pf_forget_failure(session);
    for (slong i = 0; i < generic->length; i++) {
        const pf_premise *p = generic->items + i;
        if (pf_premise_is_generic(p))
            named &= second.cases > 0 && second.doubt.length == 0;
        else if (p->reason == PF_FORMAL)
            named = false;
        else
            pf_text_printf(&second.exceptions, "where %s is a negative integer\n",
                           pf_show(p->formula));
        trace |= pf_trace_of_number(session, p->formula);
    }
    if (named) {
        pf_premises_join(&first->premises, &second.premises);
        part_premises(&none, &first->premises);
        for (const char *line = pf_text_str(&second.exceptions); *line;
             line += strcspn(line, "\n") + 1)
            pf_text_printf(&claim->exceptions, "%s%.*s", claim->exceptions.length ? " or " : "",
                           (int)strcspn(line, "\n"), line);
        claim->is_pointwise |= second.cases > 0 && claim->exceptions.length == 0;
        trace = claim->exceptions.length > 0 ? trace : 0;
    }
    pf_text_truncate(&claim->symbols, 0);
    pf_trace_print(&claim->symbols, session, first->trace | trace);
    pf_trace_print(&claim->generic, session, trace);
    pf_trace_print(&claim->arbitrary, session, first->trace & ~trace);
    return pf_check_stop();
}

static pf_status give_verdict(pf_claim *claim, pf_trial *trial)
{
    LOCAL_PREMISES(generic);
    const char *pieces =
        claim->is_pointwise ? "each parameter in its span" : "each piece taken as a formula";
    trial->trace |= trial->trace >> TRACE_HALF;
    claim->cases = trial->cases;
    claim->false_cases = trial->false_cases;
    pf_trace_print(&claim->symbols, trial->session, trial->trace);
    if (claim->false_cases == 0 && trial->doubt.length > 0) {
        pf_text_add(&claim->doubt, trial->doubt.data);
        return PF_OK;
    }
    claim->passed = (claim->false_cases > 0) == claim->is_erratum;
    if (claim->false_cases > 0)
        return PF_OK;
    if (pf_premises_reduce(&trial->premises, pieces))
        return PF_FAILED;
    if (!claim->is_pointwise)
        part_premises(&generic, &trial->premises);
    if (find_exceptions(claim, trial, &generic) ||
        (generic.length > 0 && pf_premises_reduce(&trial->premises, pieces)))
        return PF_FAILED;
    pf_premises_print(&claim->given, &trial->premises);
    if (trial->methods)
        pf_methods_print(&claim->methods, trial->methods);
    return PF_OK;
}

/* Without hypotheses a claim is about formulas, unless it asks what formulas cannot tell. */
static pf_status decide(pf_claim *claim, pf_session *session, const pf_node *statement)
{
    bool decided = false;
    pf_status status = pf_decide_for_all_integers(&decided, claim, session, statement);
    if (status || decided)
        return status;
    if (!pf_claim_hypotheses(statement) && session->assumed.count == 0) {
        LOCAL_TRIAL(generic, claim);
        if (pf_trial_run(&generic, PF_GENERIC) == PF_OK)
            return give_verdict(claim, &generic);
        if (pf_error_code() != PF_ERROR_UNDECIDED)
            return PF_FAILED;
        pf_forget_failure(session);
        pf_claim_drop_findings(claim);
    }
    LOCAL_TRIAL(pointwise, claim);
    claim->is_pointwise = true;
    return pf_trial_run(&pointwise, PF_POINTWISE) || give_verdict(claim, &pointwise);
}

static void copy_texts(pf_claim *claim, const pf_session *session, const pf_node *statement)
{
    const pf_node *where = pf_claim_hypotheses(statement);
    pf_copy_source(&claim->statement, session, statement, TOKEN_COLON);
    pf_text_add(&claim->hypotheses, pf_text_str(&session->assumptions));
    if (where && (where->count > 1 || where->first->kind != NODE_TRUE)) {
        pf_text_add(&claim->hypotheses, claim->hypotheses.length > 0 ? ", " : "");
        pf_copy_source(&claim->hypotheses, session, where, TOKEN_NAME);
    }
}

pf_status pf_run_claim(pf_session *session, const pf_node *statement)
{
    const pf_source *source = &session->unit->source;
    pf_claim claim SCOPED(claim_clear) = {
        .file = source->name,
        .line = pf_source_position(source, statement->offset).line,
        .source = session->citation,
        .label = statement->text,
        .is_sample = statement->kind == NODE_SAMPLE,
        .is_aside = statement->kind == NODE_ASIDE,
        .is_erratum = statement->kind == NODE_ERRATUM || statement->kind == NODE_SLIP,
        .is_slip = statement->kind == NODE_SLIP,
    };
    copy_texts(&claim, session, statement);
    if (decide(&claim, session, statement) && pf_blame(session, statement)) {
        if (!session->host.outlasts_claims || pf_check_stop())
            return PF_FAILED;
        claim.passed = false;
        pf_session_explain(&claim.error, session);
        pf_forget_failure(session);
    }
    pf_expect_listener();
    return session->host.on_claim && session->host.on_claim(session->host.context, &claim);
}
