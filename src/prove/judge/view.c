/* Questions and grants on the variables of `subs`, `diff` and `integrate`, put in terms of the
   symbols outside. In subs(max(t, 0), t = -1), what the hypotheses say of t has no bearing. */
#include "prove/judge/court.h"

static bool is_about(const pf_view *view, const pf_num_t x)
{
    for (slong i = 0; i < view->variables->length; i++)
        if (pf_num_depends_on(x, view->variables->entries + i))
            return true;
    return false;
}

static pf_status fail_in_pieces(const pf_view *view, const pf_num_t x)
{
    return pf_fail_as(PF_ERROR_UNDECIDED,
                      "one formula in %s is needed here, but this has pieces that meet where %s "
                      "is zero",
                      pf_show(view->variables->entries), pf_show(x));
}

/* Where x can change its sign as the variable runs: at its zeros and poles. */
static pf_status find_breaks(pf_vec_t res, const pf_view *view, const pf_num_t x)
{
    LOCAL_FACTORS(factors);
    LOCAL_VEC(coeffs);
    LOCAL_VEC(roots);
    pf_num_srcptr variable = view->variables->entries;
    if (pf_num_split(&factors, x))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++) {
        pf_num_srcptr base = factors.bases->entries + i;
        bool flat = false;
        pf_vec_resize(roots, 0);
        if (!is_about(view, base))
            continue;
        if (pf_num_coeffs(coeffs, base, variable) ||
            (coeffs->length > 2 && pf_num_real_roots(roots, base, variable)))
            return pf_check_stop() || fail_in_pieces(view, base);
        if (coeffs->length == 2 && pf_decide_zero(&flat, coeffs->entries + 1))
            return PF_FAILED;
        if (coeffs->length == 2 && !flat) {
            pf_num_neg(coeffs->entries, coeffs->entries);
            if (pf_num_div(coeffs->entries, coeffs->entries, coeffs->entries + 1))
                return PF_FAILED;
            pf_vec_append(roots, coeffs->entries);
        }
        for (slong k = 0; k < roots->length; k++)
            pf_vec_append(res, roots->entries + k);
    }
    return PF_OK;
}

static pf_status is_at_most(bool *res, const pf_num_t a, const pf_num_t b, bool hopeful)
{
    LOCAL_NUM(gap);
    return pf_num_sub(gap, b, a) || pf_judge_ask(res, gap, PF_NOT_NEGATIVE, hopeful);
}

/* Draws the far end in to the nearest break, which leaves the earlier answers true. */
static pf_status ask_swept(bool *res, pf_view *view, const pf_num_t x, pf_signs signs, bool hopeful)
{
    LOCAL_VEC(breaks);
    LOCAL_NUM(middle);
    pf_num_ptr ends = view->values->entries;
    bool upwards = true;
    if (find_breaks(breaks, view, x) || is_at_most(&upwards, ends, ends + 1, hopeful))
        return PF_FAILED;
    for (slong i = 0; i < breaks->length; i++) {
        bool outside = false;
        if (is_at_most(&outside, breaks->entries + i, ends + !upwards, false) &&
            pf_error_code() != PF_ERROR_UNDECIDED)
            return PF_FAILED;
        if ((!outside && is_at_most(&outside, ends + upwards, breaks->entries + i, hopeful)) ||
            (!outside && is_at_most(&outside, breaks->entries + i, ends + !upwards, hopeful)))
            return PF_FAILED;
        if (!outside)
            pf_num_set(ends + 1, breaks->entries + i);
    }
    return pf_num_add(middle, ends, ends + 1) || pf_num_div_si(middle, middle, 2) ||
           pf_num_subs_one(middle, x, view->variables->entries, middle) ||
           pf_judge_ask(res, middle, signs, hopeful);
}

/* Without hypotheses, `subs` works on the generic formula: subs(1 if t == 0 else 2, t = 0) is 2. */
static pf_status ask_replaced(bool *res, const pf_view *view, const pf_num_t x, pf_signs signs,
                              bool hopeful)
{
    LOCAL_NUM(translated);
    pf_judge *judge = pf_current_judge();
    pf_status status = pf_num_subs(translated, x, view->variables, view->values);
    if (!pf_judge_reads_formulas(judge) || judge->joins_pieces || !hopeful ||
        signs != PF_NOT_ZERO || pf_num_has_calls(x) || (!status && !pf_num_is_zero(translated)))
        return status || pf_judge_ask(res, translated, signs, hopeful);
    pf_premises_add(&judge->premises, x, PF_ANY_SIGN, PF_FORMAL);
    *res = true;
    return pf_check_stop();
}

/* Just to one side of a zero, x has the sign of its first derivative that is not zero there. */
static pf_status ask_varied(bool *res, pf_view *view, const pf_num_t x, pf_signs signs,
                            bool hopeful)
{
    enum {
        HIGHEST_ORDER = 32
    };
    LOCAL_NUM(derivative);
    const pf_judge *judge = pf_current_judge();
    bool has_sign = false;
    if (judge->asks_at_end || view->side == PF_ON_THE_SPOT ||
        (hopeful && judge->reading < PF_POINTWISE && judge->assumed->count == 0))
        return pf_judge_ask(res, x, signs, hopeful);
    pf_num_set(derivative, x);
    for (slong k = 0; k < HIGHEST_ORDER && !pf_num_is_zero(derivative); k++) {
        if (pf_decide_signs(&has_sign, derivative, PF_NOT_ZERO) &&
            (pf_error_code() != PF_ERROR_UNDECIDED ||
             pf_prefer(&has_sign, derivative, PF_NOT_ZERO)))
            return PF_FAILED;
        if (has_sign)
            return pf_judge_ask(res, derivative, signs, hopeful);
        pf_num_set(view->tie, x);
        signs = view->side == PF_JUST_LEFT ? pf_signs_mirror(signs) : signs;
        if (pf_num_diff(derivative, derivative, view->variables->entries, 1))
            return PF_FAILED;
    }
    *res = signs & PF_ZERO;
    return !pf_num_is_zero(derivative) && fail_in_pieces(view, x);
}

static pf_status ask_outside(bool *res, pf_view *view, const pf_num_t x, pf_signs signs,
                             bool hopeful)
{
    bool zero = false;
    if (!is_about(view, x))
        return pf_judge_ask(res, x, signs, hopeful);
    if (view->kind == PF_REPLACED)
        return ask_replaced(res, view, x, signs, hopeful);
    if (view->kind == PF_VARIED)
        return ask_varied(res, view, x, signs, hopeful);
    if (signs == PF_NOT_ZERO && hopeful) {
        pf_status status = pf_decide_zero_for_all(&zero, x, view->variables);
        *res = !zero;
        if (*res)
            pf_num_set(view->tie, x);
        return status;
    }
    pf_current_judge()->asks_at_end = false; /* the questions from here on are on other things */
    if (view->kind == PF_SWEPT)
        return ask_swept(res, view, x, signs, hopeful);
    if (!hopeful || !pf_judge_reads_formulas(pf_current_judge()))
        return fail_in_pieces(view, x);
    *res = true;
    pf_grant_words("each piece taken as a formula");
    pf_conditions_add(&view->needs, x, signs);
    return PF_OK;
}

pf_status pf_view_ask(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs, bool hopeful)
{
    pf_view *view = judge->view;
    judge->view = view->outer;
    pf_status status = ask_outside(res, view, x, signs, hopeful);
    judge->view = view;
    return status;
}

static pf_status grant_outside(pf_view *view, const pf_num_t x, pf_signs signs, pf_reason reason)
{
    LOCAL_NUM(translated);
    bool holds = true;
    if (!is_about(view, x) || view->kind == PF_VARIED)
        return pf_judge_grant(x, signs, reason);
    if (view->kind == PF_REPLACED) /* where x has a pole, the formula may still have a value */
        return pf_num_subs(translated, x, view->variables, view->values)
                   ? pf_check_stop()
                   : pf_judge_grant(translated, signs, reason);
    if (view->kind == PF_BOUND && reason < PF_NO_NEGATIVE_INTEGER)
        pf_conditions_add(&view->needs, x, signs);
    return view->kind == PF_SWEPT && reason == PF_IN_DOMAIN &&
           (ask_swept(&holds, view, x, signs, false) ||
            (!holds && pf_fail("the parameter leaves the domain of the spline") &&
             pf_no_value_here()));
}

pf_status pf_view_grant(pf_judge *judge, const pf_num_t x, pf_signs signs, pf_reason reason)
{
    pf_view *view = judge->view;
    judge->view = view->outer;
    pf_status status = grant_outside(view, x, signs, reason);
    judge->view = view;
    return status;
}
