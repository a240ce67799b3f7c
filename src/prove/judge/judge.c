/* Answering a question or a grant: first through the views, and then by the judge's reading. */
#include "prove/judge/court.h"

static _Thread_local pf_judge *sitting;

void pf_judge_start(pf_judge *judge, pf_reading reading, const pf_assumed *assumed)
{
    static const pf_assumed everywhere;
    assumed = assumed ? assumed : &everywhere;
    *judge = (pf_judge){.reading = reading, .assumed = assumed, .outer = sitting};
    judge->witness = assumed->count == 0 || assumed->has_point ? &assumed->point : NULL;
    sitting = judge;
}

void pf_judge_end(pf_judge *judge)
{
    pf_premises_clear(&judge->premises);
    pf_vec_clear(judge->chosen);
    pf_conditions_clear(&judge->path);
    pf_conditions_clear(&judge->turns);
    pf_point_clear(&judge->point);
    sitting = judge->outer;
}

pf_judge *pf_current_judge(void)
{
    return sitting;
}

pf_status pf_no_value_here(void)
{
    if (sitting)
        sitting->failure = PF_NO_VALUE;
    return PF_FAILED;
}

static pf_status fail_undecided(const pf_num_t x)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell the sign of %s, which holds a symbol",
                      pf_show(x)) &&
           pf_hint("say where the symbols lie with `assume`, or give them values with subs");
}

static pf_status has_signs(bool *res, const pf_num_t constant, pf_signs signs)
{
    pf_order order = PF_SAME;
    bool zero = false;
    if (signs == PF_ZERO || signs == PF_NOT_ZERO) {
        pf_status status = pf_num_equal(&zero, constant, pf_zero);
        *res = zero == (signs == PF_ZERO);
        return status;
    }
    pf_status status = pf_num_order(&order, constant, pf_zero);
    *res = (pf_signs_of(order) & signs) != 0;
    return status;
}

static pf_status has_signs_at_point(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs)
{
    pf_signs sign = PF_NO_SIGN;
    pf_point_extend(&judge->point, x);
    if (pf_sign_at(&sign, x, &judge->point))
        return PF_FAILED;
    *res = (sign & signs) != 0;
    return (sign == PF_NO_SIGN || sign == PF_ANY_SIGN) && fail_undecided(x);
}

static pf_status find_outcome(pf_outcome *res, pf_judge *judge, const pf_num_t x, pf_signs signs,
                              pf_effort effort)
{
    LOCAL_ANSWER(answer);
    pf_status status =
        pf_judge_meet(&answer, judge, &(pf_conditions){&(pf_condition){{*x}, signs}, 1, 1}, effort);
    *res = answer.outcome;
    return status;
}

static pf_status fail_grant(const pf_num_t x, pf_signs signs)
{
    LOCAL_TEXT(words);
    pf_condition_print(&words, x, signs);
    return pf_fail("this takes for granted that %s, which the hypotheses rule out", words.data);
}

/* A grant on symbols that stand for themselves. */
static pf_status grant_here(pf_judge *judge, const pf_num_t x, pf_signs signs, pf_reason reason)
{
    bool possible = true;
    bool narrowed = true;
    pf_outcome outcome = PF_OPEN;
    bool is_condition = reason != PF_NO_NEGATIVE_INTEGER;
    bool may_fall = true; /* if not, all that is granted of x > 0 is x != 0 */
    if (signs == PF_POSITIVE && reason != PF_CHOSEN && pf_judge_follows_paths(judge) &&
        pf_walk_narrow(NULL, &may_fall, judge, x, PF_NOT_NEGATIVE))
        return PF_FAILED;
    if (is_condition &&
        (pf_judge_follows_paths(judge) ? pf_walk_narrow(&possible, &narrowed, judge, x, signs)
         : judge->reading == PF_AT_POINT
             ? has_signs_at_point(&possible, judge, x, signs)
             : judge->assumed->count > 0 && find_outcome(&outcome, judge, x, signs, PF_GLANCE)))
        return PF_FAILED;
    if (narrowed)
        pf_premises_add(&judge->premises, x, may_fall ? signs : PF_NOT_ZERO, reason);
    if (possible && outcome != PF_NEVER)
        return PF_OK;
    judge->failure = PF_RULED_OUT;
    return fail_grant(x, signs);
}

static pf_status grant_denominator(pf_judge *judge, const pf_num_t x)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    return pf_num_fraction(top, bottom, x) ||
           (!pf_num_is_constant(bottom) && grant_here(judge, bottom, PF_NOT_ZERO, PF_DEFINED));
}

/* The body of a sum or an integral is left out, since a grant cannot speak of its variable. So are
 * the branches of a choice, which need not both have a value. */
pf_status pf_judge_grant_a_value(pf_judge *judge, const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        const pf_function *function = pf_call_function(call);
        const pf_vec_struct *args = pf_call_arguments(call);
        bool chooses = function->replace && !function->binds;
        for (slong i = function->binds; i < (chooses ? 1 : args->length); i++)
            if (pf_judge_grant_a_value(judge, args->entries + i))
                return PF_FAILED;
        if (function == &pf_sqrt_function && !pf_num_is_constant(args->entries) &&
            grant_here(judge, args->entries, PF_NOT_NEGATIVE, PF_DEFINED))
            return PF_FAILED;
    }
    return grant_denominator(judge, x);
}

static pf_status part_paths(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs)
{
    pf_condition both[] = {{{*x}, signs}, {{*x}, PF_ANY_SIGN & ~signs}};
    slong index = 0;
    pf_status status =
        pf_judge_grant_a_value(judge, x) ||
        pf_walk_choose(&index, judge, (pf_conditions[]){{both, 1, 1}, {both + 1, 1, 1}}, 2);
    *res = index == 0;
    return status;
}

static bool shares_a_symbol(const pf_num_t x, const pf_num_t y)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, x);
    for (slong i = 0; i < symbols->length; i++)
        if (pf_num_depends_on(y, symbols->entries + i))
            return true;
    return false;
}

/* There is no generic order among symbols that are assumed to lie somewhere, and no generic value
   of one that is assumed to solve an equation. */
static bool has_generic_answer(const pf_assumed *assumed, const pf_num_t x, pf_signs signs)
{
    for (const pf_conditions *part = assumed->parts; part < assumed->parts + assumed->count; part++)
        for (slong i = 0; i < part->length; i++)
            if ((signs != PF_NOT_ZERO || part->items[i].signs == PF_ZERO) &&
                shares_a_symbol(x, part->items[i].formula))
                return false;
    return true;
}

/* Whether x may be zero on a whole region, as abs(a) - a is. A proof that fails is no proof. */
static bool may_be_often_zero(const pf_num_t x)
{
    LOCAL_VEC(calls);
    bool seldom = false;
    pf_num_collect_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call && call < calls->entries + calls->length; call++)
        if (!pf_num_is_constant(call) && (pf_call_function(call) == &pf_sqrt_function ||
                                          pf_call_function(call) == &pf_abs_function))
            return pf_num_is_seldom_zero(&seldom, x) || !seldom;
    return false;
}

static pf_status fail_often_zero(const pf_num_t x)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell where %s is zero", pf_show(x)) &&
           pf_hint("say where the symbols lie with `assume`, or give them values with subs");
}

/* Outside claims. An answer that rests on the assumptions is a premise of the value. */
static pf_status settle(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs, bool hopeful)
{
    bool assumes = judge->assumed->count > 0;
    bool has_calls = pf_num_has_calls(x);
    hopeful &= has_generic_answer(judge->assumed, x, signs);
    pf_outcome yes = PF_MET;
    pf_outcome no = PF_MET;
    if ((signs != PF_NOT_ZERO || !hopeful || assumes || has_calls) &&
        find_outcome(&yes, judge, x, signs, PF_THOROUGH))
        return PF_FAILED;
    bool often_zero = yes != PF_NEVER && hopeful && signs == PF_NOT_ZERO &&
                      !judge->compares_formulas && may_be_often_zero(x);
    hopeful &= !often_zero;
    if (yes != PF_NEVER && !hopeful &&
        find_outcome(&no, judge, x, PF_ANY_SIGN & ~signs, PF_THOROUGH))
        return PF_FAILED;
    if (yes != PF_NEVER && (hopeful ? yes == PF_OPEN && has_calls : no != PF_NEVER))
        return often_zero ? fail_often_zero(x) : fail_undecided(x);
    *res = yes != PF_NEVER;
    if (assumes || (hopeful && *res))
        pf_premises_add(&judge->premises, x, *res ? signs : PF_ANY_SIGN & ~signs, PF_CHOSEN);
    return PF_OK;
}

/* A form with calls may be zero on a whole interval, so there is no generic answer for it. */
static pf_status answer_generically(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs,
                                    bool hopeful)
{
    pf_outcome outcome = PF_MET;
    if (!hopeful || pf_num_has_calls(x))
        return fail_undecided(x);
    if (signs == PF_NOT_ZERO && judge->reading == PF_AT_ZEROS)
        return part_paths(res, judge, x, signs);
    if (signs != PF_NOT_ZERO && find_outcome(&outcome, judge, x, signs, PF_GLANCE))
        return PF_FAILED;
    *res = outcome != PF_NEVER;
    return *res && grant_here(judge, x, signs, PF_CHOSEN);
}

static pf_status ask_here(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs,
                          bool hopeful)
{
    pf_num_collect_symbols(judge->chosen, x);
    switch (judge->reading) {
    case PF_SETTLED:
        return settle(res, judge, x, signs, hopeful);
    case PF_POINTWISE:
        return part_paths(res, judge, x, signs);
    case PF_AT_POINT:
        return has_signs_at_point(res, judge, x, signs);
    default:
        return answer_generically(res, judge, x, signs, hopeful);
    }
}

pf_status pf_judge_ask(bool *res, const pf_num_t x, pf_signs signs, bool hopeful)
{
    if (pf_num_is_constant(x))
        return has_signs(res, x, signs);
    if (sitting)
        return sitting->view ? pf_view_ask(res, sitting, x, signs, hopeful)
                             : ask_here(res, sitting, x, signs, hopeful);
    LOCAL_JUDGE(judge, PF_SETTLED, NULL);
    return ask_here(res, &judge, x, signs, hopeful);
}

pf_status pf_judge_grant(const pf_num_t x, pf_signs signs, pf_reason reason)
{
    bool holds = true;
    if (!sitting)
        return PF_OK;
    if (pf_num_is_constant(x))
        return reason == PF_IN_DOMAIN &&
               (has_signs(&holds, x, signs) ||
                (!holds && pf_fail("the parameter leaves the domain of the spline") &&
                 pf_no_value_here()));
    if (pf_holds_scratch(x))
        return PF_OK;
    if (sitting->view)
        return pf_view_grant(sitting, x, signs, reason);
    return (pf_judge_follows_paths(sitting) && pf_judge_grant_a_value(sitting, x)) ||
           grant_here(sitting, x, signs, reason);
}

static pf_status grant_positive_gap(bool *same, const pf_num_t gap);

/* With hypotheses, the knots must rise for the values that `subs` puts in. */
static pf_status grant_replaced_gap(bool *same, pf_view *view, const pf_num_t gap)
{
    LOCAL_NUM(translated);
    int sign = 1;
    if (pf_num_subs(translated, gap, view->variables, view->values) ||
        (pf_num_is_constant(translated) && pf_num_sign(&sign, translated)))
        return PF_FAILED;
    if (sign < 0 || (sign == 0 && !same))
        return pf_fail("the knots do not rise at these values") && pf_no_value_here();
    if (sign == 0) {
        *same = true;
        return PF_OK;
    }
    sitting->view = view->outer;
    pf_status status = grant_positive_gap(same, translated);
    sitting->view = view;
    return status;
}

static pf_status grant_positive_gap(bool *same, const pf_num_t gap)
{
    bool may_fall = true;
    bool rises = true;
    if (same)
        *same = false;
    if (!sitting || pf_num_is_constant(gap) || pf_holds_scratch(gap))
        return PF_OK;
    if (sitting->view && sitting->view->kind == PF_REPLACED && !pf_judge_reads_formulas(sitting) &&
        sitting->reading != PF_AT_ZEROS)
        return grant_replaced_gap(same, sitting->view, gap);
    if (!same || sitting->view)
        return pf_judge_grant(gap, PF_POSITIVE, PF_RISING);
    pf_outcome apart = PF_OPEN;
    if (sitting->reading == PF_POINTWISE) {
        if (pf_judge_grant_a_value(sitting, gap) ||
            pf_walk_narrow(NULL, &may_fall, sitting, gap, PF_NOT_NEGATIVE))
            return PF_FAILED;
    } else if (sitting->reading == PF_SETTLED && sitting->assumed->count > 0) {
        if (find_outcome(&apart, sitting, gap, PF_NOT_ZERO, PF_GLANCE))
            return PF_FAILED;
    }
    if (may_fall && apart != PF_NEVER && sitting->reading != PF_AT_POINT)
        return pf_judge_grant(gap, PF_POSITIVE, PF_RISING);
    pf_status status = pf_judge_ask(&rises, gap, PF_NOT_ZERO, true);
    *same = !rises;
    return status || (rises && pf_judge_grant(gap, PF_POSITIVE, PF_RISING));
}

pf_status pf_grant_rising(bool *same, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(gap);
    bool is_needless = !sitting || (pf_num_is_constant(a) && pf_num_is_constant(b));
    return (!is_needless && pf_num_sub(gap, b, a)) || grant_positive_gap(same, gap);
}

void pf_grant_words(const char *words)
{
    if (sitting)
        pf_premises_add_words(&sitting->premises, words);
}

static pf_status recall(bool *stands, const pf_premise *p)
{
    bool same = false;
    switch (p->reason) {
    case PF_CHOSEN:
        if (pf_prefer(stands, p->formula, p->signs) == PF_OK)
            return PF_OK;
        /* A comparison of formulas may be answered anew where this question cannot. */
        *stands = false;
        return pf_error_code() != PF_ERROR_UNDECIDED || sitting->reading != PF_SETTLED ||
               p->signs != PF_NOT_ZERO || !pf_num_has_calls(p->formula);
    case PF_RISING: {
        pf_status status = grant_positive_gap(&same, p->formula);
        *stands = !same;
        return status;
    }
    case PF_NO_NEGATIVE_INTEGER:
        return pf_decide_no_negative_integer(stands, p->formula);
    case PF_FORMAL:
        *stands = false;
        return PF_OK;
    case PF_IN_WORDS:
        pf_grant_words(p->words);
        return PF_OK;
    default:
        return pf_judge_grant(p->formula, p->signs, p->reason);
    }
}

pf_status pf_judge_recall(bool *stands, const pf_premises *premises)
{
    *stands = true;
    for (slong i = 0; i < premises->length && *stands; i++)
        if (recall(stands, premises->items + i))
            return PF_FAILED;
    return PF_OK;
}
