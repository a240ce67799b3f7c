/* Taking a claim through all of its cases, and each case along all of its paths.

   Every clause has a walk of its own, so what one case takes for granted does not narrow the next.
   Hypotheses that name no loop variable come before the loops, whose lists may need them. */
#include "lang/claims/claim.h"

enum {
    MOST_DOUBTS = 4,     /* false paths without values, after which the search ends */
    MOST_EXCEPTIONS = 8, /* more would not be read */
    SPARE_PATHS = 48     /* for finding those, besides two for each case */
};

typedef struct {
    pf_trial *trial;
    pf_session *session;
    pf_judge *judge;
    const pf_node *clauses;
    const pf_node *where; /* or NULL; either way, what follows the clauses */
    slong started;        /* cases, on all paths */
    slong doubts;
    slong exceptions;
    bool is_met;      /* some values are known to meet the hypotheses */
    bool is_unmet;    /* a path failed them */
    bool is_placed;   /* the failure's message has its values */
    pf_text no_value; /* the first failure that was skipped, and its place */
    pf_site no_value_site;
} run;

typedef struct {
    slong cases;
    slong false_cases;
} tally;

void pf_trial_clear(pf_trial *trial)
{
    pf_premises_clear(&trial->premises);
    pf_text_clear(&trial->doubt);
    pf_text_clear(&trial->exceptions);
}

static void run_clear(run *r)
{
    pf_text_clear(&r->no_value);
}

static void doubt(run *r, const char *words)
{
    pf_text *out = &r->trial->doubt;
    r->doubts++;
    if (out->length > 0)
        return;
    pf_text_add(out, words);
    if (r->judge->tried) {
        pf_text_add(out, "; tried ");
        pf_methods_print(out, r->judge->tried);
    }
}

static bool has_given_up(const run *r)
{
    return r->doubts >= (r->judge->reading == PF_AT_ZEROS ? 1 : MOST_DOUBTS);
}

typedef enum {
    BEFORE_LOOPS = 1,
    INSIDE_LOOPS = 2
} stage;

/* The turns that hypotheses take are forgotten: they say where the claim is meant, and do not part
   it into pieces. */
static pf_status test_hypotheses(bool *hold, run *r, int stages)
{
    LOCAL_VALUE(truth);
    slong turns = r->session->judge->turns.length;
    *hold = true;
    for (const pf_node *h = r->where ? r->where->first : NULL; h && *hold; h = h->next) {
        if (!(stages & (pf_names_a_loop_variable(h, r->clauses) ? INSIDE_LOOPS : BEFORE_LOOPS)))
            continue;
        if (pf_eval_truth(&truth, r->session, h))
            return PF_FAILED;
        *hold = truth.truth.holds;
        r->trial->trace |= truth.trace;
    }
    r->is_unmet |= !*hold;
    pf_conditions_truncate(&r->session->judge->turns, turns);
    return PF_OK;
}

/* Evaluates the hypotheses and the claim again, with every question answered at the witness. */
static pf_status confirm(bool *is_false, run *r)
{
    LOCAL_VALUE(truth);
    LOCAL_SESSION_JUDGE(again, r->session, PF_AT_POINT);
    bool met = false;
    pf_point_set(&again.judge.point, r->judge->witness);
    *is_false = test_hypotheses(&met, r, BEFORE_LOOPS | INSIDE_LOOPS) == PF_OK && met &&
                pf_eval_truth(&truth, r->session, r->trial->statement->first) == PF_OK &&
                !truth.truth.holds;
    pf_forget_failure(r->session);
    pf_premises_join(&again.judge.premises, &r->judge->premises);
    for (slong i = 0; i < again.judge.premises.length; i++) {
        pf_point_extend(&again.judge.point, again.judge.premises.items[i].formula);
        *is_false &= again.judge.premises.items[i].reason != PF_IN_WORDS; /* it cannot be tested */
    }
    return pf_check_stop() ||
           (*is_false &&
            pf_premises_hold_at(is_false, &again.judge.premises, &again.judge.point)) ||
           (*is_false && r->trial->claim->finding_count == 0 &&
            pf_claim_explain(r->trial->claim, r->session, &truth, NULL));
}

static void add_exception(run *r, const char *lead, const pf_conditions *zeros)
{
    LOCAL_TEXT(line);
    pf_text_add(&line, lead);
    pf_conditions_print(&line, zeros, " and ");
    pf_text_add_char(&line, '\n');
    if (strstr(pf_text_str(&r->trial->exceptions), line.data))
        return;
    pf_text_add(&r->trial->exceptions, line.data);
    if (++r->exceptions > MOST_EXCEPTIONS)
        doubt(r, "too many exceptions");
}

/* The formulas that are zero on this path name it; one in a single symbol, by its roots. */
static pf_status name_exception(run *r)
{
    LOCAL_CONDITIONS(zeros);
    LOCAL_VEC(symbols);
    LOCAL_VEC(roots);
    for (slong i = 0; i < r->judge->turns.length; i++)
        if (r->judge->turns.items[i].signs == PF_ZERO) {
            pf_conditions_add(&zeros, r->judge->turns.items[i].formula, PF_ZERO);
            pf_num_collect_symbols(symbols, r->judge->turns.items[i].formula);
        }
    if (!r->judge->witness || zeros.length == 0)
        doubt(r, "an exception has no name");
    else if (symbols->length > 1 ||
             pf_num_real_roots(roots, zeros.items->formula, symbols->entries))
        add_exception(r, "where ", &zeros);
    for (slong i = 0; i < roots->length; i++) {
        LOCAL_ANSWER(answer);
        pf_conditions_truncate(&zeros, 1);
        if (pf_num_sub(zeros.items->formula, symbols->entries, roots->entries + i) ||
            pf_judge_meet(&answer, r->judge, &zeros, PF_GLANCE))
            return PF_FAILED;
        if (answer.outcome != PF_NEVER)
            add_exception(r, "at ", &zeros);
    }
    return PF_OK;
}

/* That a parameter was taken to lie among the knots, or a radicand to be positive, is no ground for
   a counterexample, nor for a claim that is left no room. */
static pf_status check_preferences(const pf_premises *premises, bool holds)
{
    bool prefers = false;
    bool tight = false;
    for (slong i = 0; i < premises->length; i++)
        prefers |=
            pf_premise_is_order(premises->items + i) &&
            (premises->items[i].reason == PF_CHOSEN || premises->items[i].reason == PF_DEFINED);
    return prefers && ((holds && pf_premises_are_tight(&tight, premises)) ||
                       ((tight || !holds) &&
                        pf_fail_as(PF_ERROR_UNDECIDED, "this depends on where the symbols lie")));
}

static pf_status try_case(tally *res, run *r)
{
    LOCAL_VALUE(truth);
    bool met = false;
    bool is_false = false;
    if (test_hypotheses(&met, r, INSIDE_LOOPS))
        return PF_FAILED;
    if (!met)
        return PF_OK;
    if (pf_eval_truth(&truth, r->session, r->trial->statement->first) ||
        (r->judge->reading == PF_GENERIC &&
         check_preferences(&r->judge->premises, truth.truth.holds)))
        return PF_FAILED;
    r->trial->trace |= truth.trace;
    r->is_met |= r->judge->witness != NULL;
    res->cases = 1;
    if (truth.truth.holds)
        return PF_OK;
    if (r->judge->reading == PF_AT_ZEROS)
        return name_exception(r);
    if (r->judge->reading == PF_GENERIC) {
        LOCAL_JUDGE(aside, PF_GENERIC, NULL);
        res->false_cases = 1;
        return r->trial->false_cases++ == 0 &&
               pf_claim_explain(r->trial->claim, r->session, &truth, &r->judge->premises);
    }
    if (r->judge->witness && confirm(&is_false, r))
        return PF_FAILED;
    res->false_cases = is_false;
    if (!is_false)
        doubt(r, "no proof, and no counterexample");
    return PF_OK;
}

static pf_status try_paths(tally *res, run *r, const pf_node *clause, bool outermost);

typedef struct {
    run *r;
    tally *sum;
} entry_visit;

/* A false case does not end the run: a later one may be an error, and that must be heard of. */
static pf_status try_entry(pf_loop *loop)
{
    const entry_visit *visit = loop->context;
    tally found = {0, 0};
    pf_status status = try_paths(&found, visit->r, loop->end, false);
    visit->sum->cases += found.cases;
    visit->sum->false_cases += found.false_cases;
    loop->done = visit->r->judge->reading == PF_AT_ZEROS && has_given_up(visit->r);
    return status;
}

static pf_status try_path(tally *res, run *r, const pf_node *clause, bool outermost)
{
    bool met = true;
    if (outermost && test_hypotheses(&met, r, BEFORE_LOOPS))
        return PF_FAILED;
    if (!met || clause == r->where)
        return met && try_case(res, r);
    pf_loop loop = {.visit = try_entry,
                    .session = r->session,
                    .context = &(entry_visit){r, res},
                    .end = clause->next};
    pf_status status = pf_run_loop(&loop, clause);
    r->trial->trace |= loop.trace;
    if (!status && res->cases == 0 && r->judge->turns.length > r->judge->walk->turn_count)
        pf_premises_add_words(&r->judge->premises, "that its loops have a case");
    return status;
}

static pf_status fail_on_path(run *r)
{
    LOCAL_TEXT(words);
    pf_conditions_print(&words, &r->judge->turns, ", ");
    pf_text_abridge(&words, 100);
    if (words.length > 0 && !r->is_placed && pf_error_code() == PF_ERROR_INPUT)
        pf_error_prefix("where %s: ", words.data);
    r->is_placed = true;
    return PF_FAILED;
}

static pf_status fail_without_value(run *r)
{
    r->session->failure = r->no_value_site;
    return pf_fail_as(PF_ERROR_DIVISION, "%s", r->no_value.data);
}

/* A claim is meant only where it has a value, so such a path is skipped, and named. */
static pf_status excuse_failure(bool *lacks_value, run *r)
{
    LOCAL_TEXT(words);
    pf_judge *judge = r->judge;
    bool lacks = judge->turns.length > 0 &&
                 (judge->failure == PF_NO_VALUE || pf_error_code() == PF_ERROR_DIVISION);
    if (!pf_judge_follows_paths(judge) || pf_check_stop())
        return PF_FAILED;
    if (lacks || judge->failure == PF_RULED_OUT) {
        *lacks_value = true;
        if (r->no_value.length == 0) {
            pf_text_add(&r->no_value, pf_error_message());
            r->no_value_site = r->session->failure;
        }
    } else if (judge->failure == PF_NOT_KNOWN) {
        doubt(r, pf_error_message());
    } else if (judge->failure != PF_DEAD_END) {
        if (judge->witness || judge->turns.length == 0)
            return fail_on_path(r);
        pf_text_printf(&words, "it may be that %s", pf_error_message());
        doubt(r, words.data);
    }
    if (lacks && judge->failure != PF_RULED_OUT) {
        pf_text_add(&words, "not (");
        pf_conditions_print(&words, &judge->turns, " and ");
        pf_text_add_char(&words, ')');
        pf_premises_add_words(&judge->premises, words.data);
    }
    pf_forget_failure(r->session);
    return PF_OK;
}

static bool has_paths_left(run *r)
{
    LOCAL_TEXT(words);
    slong most = r->judge->reading == PF_AT_ZEROS ? 2 * r->started + SPARE_PATHS
                                                  : pf_limit_get(PF_LIMIT_PATHS);
    if (r->judge->paths <= most)
        return !has_given_up(r);
    pf_text_printf(&words, "it parts into more than %ld pieces, the limit `paths`", most);
    doubt(r, words.data);
    return false;
}

/* The same cases recur on each path, so they are counted on the path that has most. */
static pf_status try_paths(tally *res, run *r, const pf_node *clause, bool outermost)
{
    LOCAL_WALK(walk, r->judge);
    bool lacks_value = false;
    r->started += clause == r->where && r->judge->turns.length == 0;
    do {
        tally found = {0, 0};
        if (try_path(&found, r, clause, outermost) && excuse_failure(&lacks_value, r))
            return PF_FAILED;
        pf_premises_join(&r->trial->premises, &r->judge->premises);
        res->cases = FLINT_MAX(res->cases, found.cases);
        res->false_cases = found.false_cases;
    } while (res->false_cases == 0 && pf_walk_next(&walk) && has_paths_left(r));
    return res->cases == 0 && lacks_value && r->doubts == 0 && fail_without_value(r);
}

static pf_status fail_without_cases(run *r)
{
    if (r->no_value.length > 0)
        return fail_without_value(r);
    if (r->is_unmet || r->clauses == r->where)
        return pf_fail("no values meet the hypotheses, so this claim would show nothing") &&
               pf_blame(r->session, r->where ? r->where : r->trial->statement);
    return pf_fail("the loops of this claim are empty, so it would show nothing") &&
           pf_blame(r->session, r->clauses);
}

pf_status pf_trial_run(pf_trial *trial, pf_reading reading)
{
    LOCAL_SESSION_JUDGE(seat, trial->session, reading);
    run r SCOPED(run_clear) = {.trial = trial,
                               .session = trial->session,
                               .judge = &seat.judge,
                               .clauses = trial->statement->first->next,
                               .where = pf_claim_hypotheses(trial->statement)};
    tally found = {0, 0};
    if (try_paths(&found, &r, r.clauses, true) || pf_check_stop())
        return PF_FAILED;
    trial->cases = found.cases;
    trial->false_cases = found.false_cases;
    trial->methods = seat.judge.methods;
    if (found.cases > 0 && !r.is_met)
        doubt(&r, "no values were found that meet the hypotheses");
    return found.cases == 0 && r.doubts == 0 && (!trial->may_be_empty || r.no_value.length > 0) &&
           fail_without_cases(&r);
}
