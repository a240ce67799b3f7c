/* The verdict on a claim with integer symbols. A few instances guard a proof. Without one, many are
   tried in order, for a small counterexample, and then those at which the proof failed. */
#include "lang/integers/integers.h"

enum {
    GUARDS = 16,
    SIGN_GUARDS = 4, /* each of which may need Z3 */
    MOST_TRIED = 2000,
    SUSPECTS = 50,
    MILLISECONDS = 500
};

static void name_symbols(pf_inquiry *inquiry, uint64_t trace)
{
    pf_claim *claim = inquiry->claim;
    uint64_t integers = 0;
    for (slong v = 0; v < inquiry->integers->length; v++) {
        pf_num_srcptr symbol = inquiry->integers->entries + v;
        pf_text_printf(&claim->integers, "%s%s", v > 0 ? ", " : "", pf_num_symbol_name(symbol));
        integers |= pf_trace_of_number(inquiry->session, symbol);
    }
    trace |= trace >> TRACE_HALF;
    pf_trace_print(&claim->symbols, inquiry->session, trace | integers);
    pf_trace_print(&claim->arbitrary, inquiry->session, trace & ~integers);
}

static void doubt(pf_inquiry *inquiry, const pf_instances *s, const pf_instances *near)
{
    pf_text *out = &inquiry->claim->doubt;
    if (inquiry->is_proved) {
        pf_text_add(out, "no values were found that meet the hypotheses");
        return;
    }
    pf_text_printf(out, "no proof, since %s; ", pf_text_str(&inquiry->obstacle));
    if (s->whole_count == 0)
        pf_text_add(out, "no range of instances could be tried");
    else
        pf_text_printf(out, "it holds in the %ld instance%s with %s", s->whole_count,
                       pf_plural(s->whole_count), s->whole_range.data);
    if (near->skipped.length > 0 && near->tried == 0)
        pf_text_printf(out, "; it may fail at %s, which is too large to try", near->skipped.data);
}

static pf_status give_verdict(pf_inquiry *inquiry, bool waits)
{
    pf_claim *claim = inquiry->claim;
    slong guards = inquiry->has_signs ? SIGN_GUARDS : GUARDS;
    pf_instances s SCOPED(pf_instances_clear) = {.inquiry = inquiry,
                                                 .waits = waits,
                                                 .wanted = inquiry->is_proved ? guards : MOST_TRIED,
                                                 .time = MILLISECONDS};
    pf_instances near SCOPED(pf_instances_clear) = {
        .inquiry = inquiry, .waits = waits, .wanted = SUSPECTS, .time = MILLISECONDS / 4.0};
    bool may_try = !waits || inquiry->is_readable;
    bool is_whole = may_try && pf_try_instances(&s, &inquiry->cell);
    s.skips_body = inquiry->is_proved && s.tried == 0 && s.is_open;
    if (s.skips_body && !s.has_error)
        pf_try_instances(&s, &inquiry->cell);
    if (may_try && !is_whole && !inquiry->is_proved && !s.has_error && !claim->false_cases)
        pf_try_instances(&near, &inquiry->suspect);
    if (s.has_error || near.has_error || pf_check_stop())
        return PF_FAILED;
    pf_forget_failure(inquiry->session);
    if (is_whole && s.tried == 0)
        return pf_fail("no integers meet the hypotheses, so this claim would show nothing");
    name_symbols(inquiry, inquiry->trace | s.trace);
    claim->cases = 1;
    claim->passed = claim->is_erratum;
    if (claim->false_cases > 0 && inquiry->is_proved && claim->finding_count < MOST_FINDINGS)
        claim->findings[claim->finding_count++] = (pf_finding){
            .key = "fault",
            .caption = "fault",
            .words = pf_strdup("this case refutes a proof that polarform found; please report it")};
    if (claim->false_cases > 0 || !inquiry->is_proved)
        pf_text_truncate(&claim->proof, 0);
    if (claim->false_cases > 0)
        return PF_OK;
    claim->passed = false;
    if (!is_whole && (!inquiry->is_proved || s.tried == 0)) {
        doubt(inquiry, &s, &near);
        return PF_OK;
    }
    if (!inquiry->is_proved)
        pf_text_printf(&claim->methods, "trying each of its %ld instance%s", s.tried,
                       pf_plural(s.tried));
    pf_premises *premises = inquiry->is_proved ? &inquiry->premises : &s.premises;
    if (!inquiry->is_proved && pf_premises_reduce(premises, "each parameter in its span"))
        return PF_FAILED;
    pf_premises_print(&claim->given, premises);
    claim->passed = !claim->is_erratum;
    return PF_OK;
}

static void inquiry_clear(pf_inquiry *inquiry)
{
    pf_vec_clear(inquiry->integers);
    pf_text_clear(&inquiry->obstacle);
    pf_premises_clear(&inquiry->premises);
}

pf_status pf_decide_for_all_integers(bool *decided, pf_claim *claim, pf_session *session,
                                     const pf_node *statement)
{
    pf_inquiry inquiry SCOPED(inquiry_clear) = {session, statement, .claim = claim};
    bool substitutes = false;
    if (session->integers)
        pf_find_integers(inquiry.integers, &substitutes, session, statement);
    *decided = inquiry.integers->length > 0;
    if (inquiry.integers->length > PF_MOST_INTEGERS)
        return pf_fail("a claim can have at most %d integer symbols", PF_MOST_INTEGERS);
    claim->is_pointwise = *decided;
    return *decided && (pf_seek_proof(&inquiry) || give_verdict(&inquiry, substitutes));
}
