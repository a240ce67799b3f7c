/* The verdict on a claim with integer symbols. Its instances go through the same trial as any other
   claim: a few of them as a guard on a proof, and many in search of the least counterexample. */
#include <time.h>

#include "lang/integers/integers.h"

enum {
    GUARDS = 16,     /* instances of a proved identity */
    SIGN_GUARDS = 4, /* of a proved inequality, each of which may need Z3 */
    GUARD_SHELLS = 4,
    MOST_TRIED = 2000,
    MOST_SHELLS = 64, /* without a proof, in order */
    SUSPECTS = 50,    /* and then where the proof failed */
    MOST_UNMET = 5000,
    LARGEST_GUARD = 60, /* the size of the integers, in a claim with sums */
    LARGEST_FIRST = 1200,
    MILLISECONDS = 500 /* of this thread's time, after which no more are started */
};

typedef struct {
    pf_inquiry *inquiry;
    bool waits;
    slong wanted;
    slong tried;
    slong unmet;
    double deadline;
    double cost;   /* of the latest instance */
    slong largest; /* the size of the integers past which one would take too long */
    pf_text skipped;
    bool is_open;   /* an instance was not decided */
    bool has_error; /* or could not be evaluated */
    slong low[PF_MOST_INTEGERS];
    slong high[PF_MOST_INTEGERS];
    slong shell; /* the latest; the next two are as they were before it */
    slong whole_count;
    pf_text whole_range;
    pf_premises premises;
    uint64_t trace;
} search;

static void search_clear(search *s)
{
    pf_text_clear(&s->whole_range);
    pf_text_clear(&s->skipped);
    pf_premises_clear(&s->premises);
}

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

/* The assumptions at an instance. It leaves `res` without parts if nothing meets them. */
static pf_status narrow_assumptions(pf_assumed *res, const pf_assumed *assumed, const pf_point *at)
{
    LOCAL_NUM(x);
    for (const pf_conditions *part = assumed->parts; part < assumed->parts + assumed->count;
         part++) {
        LOCAL_ANSWER(answer);
        LOCAL_CONDITIONS(narrower);
        bool has_value = true;
        for (slong i = 0; i < part->length && has_value; i++) {
            has_value = pf_num_subs(x, part->items[i].formula, at->symbols, at->values) == PF_OK;
            pf_conditions_add(&narrower, x, part->items[i].signs);
        }
        if (pf_satisfy(&answer, &narrower, PF_THOROUGH))
            return PF_FAILED;
        if (!has_value || answer.outcome == PF_NEVER)
            continue;
        res->parts = pf_grow(res->parts, res->count, &res->capacity, sizeof narrower);
        res->parts[res->count] = (pf_conditions){NULL, 0, 0};
        pf_conditions_join(res->parts + res->count++, &narrower);
        if (answer.outcome == PF_MET && !res->has_point)
            pf_point_set(&res->point, &answer.point);
        res->has_point |= answer.outcome == PF_MET;
    }
    return PF_OK;
}

static pf_status run_instance(pf_trial *trial, const pf_point *at, bool waits)
{
    pf_session *session = trial->session;
    pf_assumed narrower SCOPED(pf_assumed_clear) = {.parts = NULL};
    pf_assumed whole = session->assumed;
    if (narrow_assumptions(&narrower, &whole, at))
        return PF_FAILED;
    if (whole.count > 0 && narrower.count == 0)
        return PF_OK;
    session->assumed = narrower;
    session->integers->instance = at;
    session->integers->waits = waits;
    pf_status status = pf_trial_run(trial, PF_POINTWISE);
    session->integers->instance = NULL;
    session->assumed = whole;
    return status;
}

/* The integers lead the values of the claim's own loops. */
static void name_case(pf_claim *claim, pf_text *words)
{
    pf_finding *findings = claim->findings;
    if (claim->finding_count > 0 && strcmp(findings->key, "case") == 0) {
        pf_text_printf(words, ", %s", findings->words);
        flint_free(findings->words);
    } else {
        memmove(findings + 1, findings, (size_t)claim->finding_count++ * sizeof *findings);
    }
    *findings = (pf_finding){.key = "case", .caption = "case", .words = pf_text_release(words)};
}

static void print_range(pf_text *out, const search *s)
{
    const pf_vec_struct *integers = s->inquiry->integers;
    for (slong v = 0; v < integers->length && s->tried > 0; v++) {
        pf_text_printf(out, "%s%s = %ld", v > 0 ? ", " : "",
                       pf_num_symbol_name(integers->entries + v), s->low[v]);
        if (s->high[v] > s->low[v])
            pf_text_printf(out, "..%ld", s->high[v]);
    }
}

static void record(search *s, const slong *point, const pf_trial *trial)
{
    for (slong v = 0; v < s->inquiry->integers->length; v++) {
        s->low[v] = s->tried > 0 ? FLINT_MIN(s->low[v], point[v]) : point[v];
        s->high[v] = s->tried > 0 ? FLINT_MAX(s->high[v], point[v]) : point[v];
    }
    s->tried++;
    s->trace |= trial->trace;
    pf_premises_join(&s->premises, &trial->premises);
}

static bool try_instance(const slong *point, slong shell, void *context)
{
    search *s = context;
    pf_inquiry *inquiry = s->inquiry;
    pf_claim *claim = inquiry->claim;
    pf_trial trial SCOPED(pf_trial_clear) = {.session = inquiry->session,
                                             .statement = inquiry->statement,
                                             .claim = claim,
                                             .may_be_empty = true};
    LOCAL_POINT(at);
    LOCAL_TEXT(words);
    if (shell > s->shell) {
        s->shell = shell;
        s->whole_count = s->tried;
        pf_text_truncate(&s->whole_range, 0);
        print_range(&s->whole_range, s);
    }
    if (s->tried >= s->wanted || s->unmet > MOST_UNMET ||
        (s->tried > 0 && (shell > (inquiry->is_proved ? GUARD_SHELLS : MOST_SHELLS) ||
                          milliseconds() > s->deadline)))
        return false;
    pf_vec_set(at.symbols, inquiry->integers);
    pf_vec_resize(at.values, at.symbols->length);
    slong size = 0;
    for (slong v = 0; v < at.symbols->length; v++) {
        size = FLINT_MAX(size, FLINT_ABS(point[v]));
        pf_num_set_si(at.values->entries + v, point[v]);
        pf_text_printf(&words, "%s%s = %ld", v > 0 ? ", " : "",
                       pf_num_symbol_name(at.symbols->entries + v), point[v]);
    }
    pf_node truth = {.kind = NODE_TRUE, .next = inquiry->statement->first->next};
    pf_node hypotheses = *inquiry->statement;
    hypotheses.first = &truth;
    if (size > s->largest && inquiry->is_proved) {
        trial.statement = &hypotheses; /* they must still be met */
    } else if (size > s->largest) {
        pf_text_add(&s->skipped, s->tried == 0 ? words.data : "");
        return false;
    }
    double start = milliseconds();
    pf_status status = run_instance(&trial, &at, s->waits);
    s->cost = milliseconds() - start;
    if (status) {
        s->is_open = true;
        s->has_error =
            pf_check_stop() ||
            (pf_error_code() != PF_ERROR_LIMIT && pf_error_code() != PF_ERROR_UNDECIDED) ||
            (s->tried == 0 && !inquiry->is_proved && s->wanted != SUSPECTS);
        pf_error_prefix("at %s: ", words.data);
        if (!s->has_error)
            pf_forget_failure(inquiry->session);
        return false;
    }
    if (trial.false_cases > 0) {
        claim->cases = claim->false_cases = 1;
        s->trace |= trial.trace;
        name_case(claim, &words);
        return false;
    }
    s->is_open |= trial.doubt.length > 0;
    s->unmet += trial.cases == 0;
    if (trial.cases > 0 && trial.doubt.length == 0)
        record(s, point, &trial);
    return !s->is_open;
}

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

/* How far the integers may go in a few seconds, if the time grows as their cube. */
static slong affordable_size(const search *s)
{
    slong size = 1;
    for (slong v = 0; v < s->inquiry->integers->length && s->tried > 0; v++)
        size = FLINT_MAX(size, FLINT_MAX(s->high[v], -s->low[v]));
    slong times = 1;
    while (times < 100 && s->cost * (double)(times * times * times) < 20 * MILLISECONDS)
        times++;
    return s->inquiry->has_sums ? size * times : WORD_MAX;
}

static void doubt(pf_inquiry *inquiry, const search *s, const search *near)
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
    if (near->skipped.length > 0)
        pf_text_printf(out, "; it may fail at %s, which is too large to try", near->skipped.data);
}

static pf_status give_verdict(pf_inquiry *inquiry, bool waits)
{
    pf_claim *claim = inquiry->claim;
    slong count = inquiry->integers->length;
    slong guards = inquiry->has_signs ? SIGN_GUARDS : GUARDS;
    search s SCOPED(search_clear) = {.inquiry = inquiry,
                                     .waits = waits,
                                     .wanted = inquiry->is_proved ? guards : MOST_TRIED,
                                     .largest = !inquiry->has_sums   ? WORD_MAX
                                                : inquiry->is_proved ? LARGEST_GUARD
                                                                     : LARGEST_FIRST,
                                     .deadline = milliseconds() + MILLISECONDS};
    search near SCOPED(search_clear) = {.inquiry = inquiry, .waits = waits, .wanted = SUSPECTS};
    bool may_try = !waits || inquiry->is_readable;
    bool is_whole = may_try && pf_visit_points(&inquiry->cell, count, try_instance, &s);
    near.deadline = milliseconds() + MILLISECONDS / 4.0;
    near.largest = affordable_size(&s);
    if (may_try && !is_whole && !inquiry->is_proved && !s.has_error && !claim->false_cases)
        pf_visit_points(&inquiry->suspect, count, try_instance, &near);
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
