/* Trying a claim on instances of its integer symbols, each by the same trial as any other claim. */
#include "lang/integers/integers.h"

enum {
    GUARD_SHELLS = 4, /* after a proof */
    MOST_SHELLS = 64,
    MOST_UNMET = 5000,
    PATIENCE = 1000 /* milliseconds, after which the instance under way is ended */
};

void pf_instances_clear(pf_instances *s)
{
    pf_text_clear(&s->whole_range);
    pf_text_clear(&s->skipped);
    pf_premises_clear(&s->premises);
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

static void print_range(pf_text *out, const pf_instances *s)
{
    const pf_vec_struct *integers = s->inquiry->integers;
    for (slong v = 0; v < integers->length && s->tried > 0; v++) {
        pf_text_printf(out, "%s%s = %ld", v > 0 ? ", " : "",
                       pf_num_symbol_name(integers->entries + v), s->low[v]);
        if (s->high[v] > s->low[v])
            pf_text_printf(out, "..%ld", s->high[v]);
    }
}

static void record(pf_instances *s, const slong *point, const pf_trial *trial)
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
    pf_instances *s = context;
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
                          pf_thread_milliseconds() > s->start + s->time)))
        return false;
    pf_vec_set(at.symbols, inquiry->integers);
    pf_vec_resize(at.values, at.symbols->length);
    for (slong v = 0; v < at.symbols->length; v++) {
        pf_num_set_si(at.values->entries + v, point[v]);
        pf_text_printf(&words, "%s%s = %ld", v > 0 ? ", " : "",
                       pf_num_symbol_name(at.symbols->entries + v), point[v]);
    }
    pf_node truth = {.kind = NODE_TRUE, .next = inquiry->statement->first->next};
    pf_node hypotheses = *inquiry->statement;
    hypotheses.first = &truth;
    if (s->skips_body)
        trial.statement = &hypotheses;
    inquiry->session->integers->deadline = s->start + PATIENCE;
    if (run_instance(&trial, &at, s->waits)) {
        s->is_open = true;
        pf_text_add(&s->skipped, pf_error_code() == PF_ERROR_LIMIT ? words.data : "");
        s->has_error = pf_check_stop() ||
                       (pf_error_code() != PF_ERROR_LIMIT && pf_error_code() != PF_ERROR_UNDECIDED);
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

bool pf_try_instances(pf_instances *s, const pf_cell *cell)
{
    s->start = pf_thread_milliseconds();
    s->is_open = false;
    return pf_visit_points(cell, s->inquiry->integers->length, try_instance, s);
}
