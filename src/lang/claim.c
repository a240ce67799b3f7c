/* Running a `check` or an `erratum` through all of its cases. */
#include "lang/claim.h"

static void claim_clear(pf_claim *claim)
{
    pf_text_clear(&claim->statement);
    pf_text_clear(&claim->symbols);
    pf_text_clear(&claim->generic);
    pf_text_clear(&claim->arbitrary);
    pf_text_clear(&claim->error);
    for (slong i = 0; i < claim->finding_count; i++) {
        flint_free(claim->findings[i].words);
        pf_value_clear(&claim->findings[i].value);
    }
}

/* The text from the colon on, without comments or runs of blanks. */
static void copy_statement(pf_text *out, const pf_source *source, const pf_node *statement)
{
    const char *text = source->text.data + statement->offset;
    pf_lexer lexer = pf_lexer_start(text);
    slong end = -1;
    while (pf_lexer_next(&lexer) == PF_OK && lexer.token.offset < statement->length) {
        if (lexer.token.kind == TOKEN_NEWLINE)
            continue;
        pf_text_add(out, out->length > 0 && lexer.token.offset > end ? " " : "");
        if (end >= 0)
            pf_text_add_bytes(out, text + lexer.token.offset, lexer.token.length);
        if (end >= 0 || lexer.token.kind == TOKEN_COLON)
            end = lexer.token.offset + lexer.token.length;
    }
}

/* A false case does not end the run: a later one may be an error, and that must be heard of. */
static pf_status try_case(pf_loop *loop)
{
    pf_claim *claim = loop->context;
    LOCAL_VALUE(truth);
    if (pf_eval_truth(&truth, loop->session, loop->body))
        return PF_FAILED;
    loop->trace |= truth.trace;
    claim->cases++;
    return !truth.truth.holds && claim->false_cases++ == 0 &&
           pf_claim_explain(claim, loop->session, &truth);
}

static pf_status try_cases(pf_claim *claim, pf_session *session, const pf_node *statement)
{
    pf_loop loop = {try_case, session, statement->first, claim, 0};
    for (const pf_node *clause = statement->first; clause; clause = clause->next)
        if (clause->kind == NODE_WHERE)
            return pf_fail("hypotheses are not supported");
    if (pf_run_loop(&loop, statement->first->next) || pf_check_stop())
        return PF_FAILED;
    if (claim->cases == 0)
        return pf_fail("the loops of this claim are empty, so it would show nothing") &&
               pf_blame(session, statement->first->next);
    uint64_t generic = loop.trace >> TRACE_HALF;
    pf_trace_print(&claim->symbols, session, loop.trace | generic);
    pf_trace_print(&claim->generic, session, generic);
    pf_trace_print(&claim->arbitrary, session, loop.trace & ~generic);
    claim->passed = (claim->false_cases > 0) == claim->is_erratum;
    return PF_OK;
}

pf_status pf_run_claim(pf_session *session, const pf_node *statement)
{
    const pf_source *source = &session->unit->source;
    pf_claim claim SCOPED(claim_clear) = {
        .file = source->name,
        .line = pf_source_position(source, statement->offset).line,
        .source = session->citation,
        .label = statement->text,
        .is_erratum = statement->kind == NODE_ERRATUM,
    };
    copy_statement(&claim.statement, source, statement);
    if (try_cases(&claim, session, statement) && pf_blame(session, statement)) {
        if (!session->host.outlasts_claims || pf_check_stop())
            return PF_FAILED;
        pf_session_explain(&claim.error, session);
        session->failure = session->failed_call = (pf_site){NULL, 0, 0};
    }
    return session->host.on_claim(session->host.context, &claim);
}

void pf_claim_print_scope(pf_text *out, const pf_claim *claim)
{
    if (claim->false_cases > 0) {
        pf_text_add(out, "false");
        if (claim->cases > 1)
            pf_text_printf(out, " in %ld of %ld cases", claim->false_cases, claim->cases);
        return;
    }
    if (claim->is_erratum)
        pf_text_add(out, "no misprint, for it holds: ");
    if (claim->arbitrary.length > 0)
        pf_text_printf(out, "identity in %s", claim->arbitrary.data);
    if (claim->generic.length > 0)
        pf_text_printf(out, "%sfor generic %s", claim->arbitrary.length > 0 ? " " : "",
                       claim->generic.data);
    if (claim->symbols.length == 0)
        pf_text_printf(out, "%ld case%s", claim->cases, pf_plural(claim->cases));
    else if (claim->cases > 1)
        pf_text_printf(out, "; %ld cases", claim->cases);
}
