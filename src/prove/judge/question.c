/* The questions and grants of judge.h, in terms of the sign of one formula. */
#include "prove/judge/court.h"

pf_status pf_grant(const pf_num_t x, pf_signs signs)
{
    return pf_judge_grant(x, signs, PF_DEFINED);
}

pf_status pf_grant_between(const pf_num_t low, const pf_num_t t, const pf_num_t high,
                           bool continues)
{
    LOCAL_NUM(gap);
    pf_reason reason = continues ? PF_IN_SPAN : PF_IN_DOMAIN;
    if (!pf_current_judge() ||
        (pf_num_is_constant(low) && pf_num_is_constant(t) && pf_num_is_constant(high)))
        return PF_OK;
    return pf_num_sub(gap, t, low) || pf_judge_grant(gap, PF_NOT_NEGATIVE, reason) ||
           pf_num_sub(gap, high, t) || pf_judge_grant(gap, PF_NOT_NEGATIVE, reason);
}

pf_status pf_grant_independent(const pf_mat_t a)
{
    LOCAL_MAT(square);
    LOCAL_NUM(det);
    if (!pf_current_judge() || pf_row_is_constant(a->entries, pf_mat_size(a)))
        return PF_OK;
    pf_mat_transpose(square, a);
    if ((a->rows == a->cols || pf_mat_mul(square, square, a) == PF_OK) &&
        pf_mat_det(det, square) == PF_OK)
        return pf_grant(det, PF_NOT_ZERO);
    pf_grant_words("a matrix of full rank");
    return pf_check_stop();
}

pf_status pf_decide_signs(bool *res, const pf_num_t x, pf_signs signs)
{
    return pf_judge_ask(res, x, signs, false);
}

pf_status pf_prefer(bool *res, const pf_num_t x, pf_signs signs)
{
    return pf_judge_ask(res, x, signs, true);
}

pf_status pf_decide_at_end(bool *res, const pf_num_t x, pf_signs signs, bool hopeful)
{
    pf_judge *judge = pf_current_judge();
    if (judge)
        judge->asks_at_end = true;
    pf_status status = pf_judge_ask(res, x, signs, hopeful);
    if (judge)
        judge->asks_at_end = false;
    return status;
}

static pf_status fail_to_order(const pf_num_t x, const pf_num_t y)
{
    return pf_error_code() != PF_ERROR_UNDECIDED || pf_current_judge()->view ||
           (pf_fail_as(PF_ERROR_UNDECIDED,
                       "cannot order %s and %s: the sign of their difference holds a symbol",
                       pf_show(x), pf_show(y)) &&
            pf_hint("say where the symbols lie with `assume`, or give them values with subs"));
}

pf_status pf_decide_gap(bool *res, const pf_num_t x, const pf_num_t y, pf_signs signs)
{
    LOCAL_NUM(gap);
    pf_order order = PF_UNKNOWN;
    if (pf_num_is_constant(x) && pf_num_is_constant(y)) {
        pf_status status = pf_num_order(&order, x, y);
        *res = (pf_signs_of(order) & signs) != 0;
        return status;
    }
    return pf_num_sub(gap, x, y) ||
           (pf_decide_signs(res, gap, signs) && (!pf_current_judge() || fail_to_order(x, y)));
}

pf_status pf_decide_order(pf_order *res, const pf_num_t x, const pf_num_t y)
{
    const pf_judge *judge = pf_current_judge();
    bool below = false;
    bool above = false;
    if (pf_num_order(res, x, y))
        return PF_FAILED;
    if (*res != PF_UNKNOWN || !judge || pf_judge_reads_formulas(judge) ||
        judge->reading == PF_AT_ZEROS)
        return PF_OK;
    if (pf_decide_gap(&below, x, y, PF_NEGATIVE) ||
        (!below && pf_decide_gap(&above, x, y, PF_POSITIVE)))
        return pf_error_code() != PF_ERROR_UNDECIDED;
    *res = below ? PF_BELOW : above ? PF_ABOVE : PF_SAME;
    return PF_OK;
}

/* One alternative for each entry, in place of the 2^n paths of comparing them in turn. */
static pf_status choose_extreme(slong *res, pf_judge *judge, pf_num_srcptr row, slong length,
                                pf_signs beats)
{
    LOCAL_ARRAY(pf_conditions, alternatives, length);
    LOCAL_NUM(gap);
    pf_status status = PF_OK;
    for (slong i = 0; i < length && !status; i++) {
        pf_num_collect_symbols(judge->chosen, row + i);
        status = pf_judge_grant_a_value(judge, row + i);
        for (slong j = 0; j < length && !status; j++) {
            status = pf_num_sub(gap, row + i, row + j);
            if (j != i)
                pf_conditions_add(alternatives + i, gap, j < i ? beats : beats | PF_ZERO);
        }
    }
    status = status || pf_walk_choose(res, judge, alternatives, length);
    for (slong i = 0; i < length; i++)
        pf_conditions_clear(alternatives + i);
    return status;
}

/* Whether entry i is no worse than any other. An open order counts as no. */
static pf_status is_extreme(bool *res, pf_num_srcptr row, slong length, slong i, pf_signs beats)
{
    *res = true;
    for (slong j = 0; j < length && *res; j++)
        if (pf_decide_gap(res, row + i, row + j, beats | PF_ZERO)) {
            *res = false;
            return pf_error_code() != PF_ERROR_UNDECIDED;
        }
    return PF_OK;
}

pf_status pf_decide_extreme(slong *res, pf_num_srcptr row, slong length, int direction)
{
    pf_judge *judge = pf_current_judge();
    pf_signs beats = pf_signs_of(direction);
    bool symbolic = !pf_row_is_constant(row, length);
    bool found = false;
    if (symbolic && judge && judge->reading == PF_POINTWISE && !judge->view)
        return choose_extreme(res, judge, row, length, beats);
    for (*res = 0;
         symbolic && judge && judge->reading == PF_SETTLED && !judge->view && *res < length; ++*res)
        if (is_extreme(&found, row, length, *res, beats) || found)
            return !found;
    *res = 0;
    for (slong i = 1; i < length; i++) {
        if (pf_decide_gap(&found, row + i, row + *res, beats))
            return PF_FAILED;
        *res = found ? i : *res;
    }
    return PF_OK;
}

/* The nearest values are asked about first, so that a small counterexample is found early. */
pf_status pf_decide_floor(pf_num_t res, const pf_num_t x)
{
    enum {
        FARTHEST = 1 << 12
    };
    LOCAL_NUM(bound);
    bool negative = false;
    bool within = false;
    slong near = 0;
    slong far = 1;
    if (pf_num_is_constant(x))
        return pf_num_floor(res, x);
    if (pf_decide_signs(&negative, x, PF_NEGATIVE))
        return PF_FAILED;
    for (bool bounded = false; !bounded || far - near > 1;) {
        slong trial = bounded ? (near + far) / 2 : far;
        pf_num_set_si(bound, negative ? -trial : trial);
        if (trial > FARTHEST)
            return pf_fail_as(PF_ERROR_UNDECIDED, "floor(%s) takes too many values", pf_show(x)) &&
                   pf_hint("give it bounds with `where`");
        if (pf_decide_gap(&within, x, bound, negative ? PF_NOT_NEGATIVE : PF_NEGATIVE))
            return PF_FAILED;
        bounded |= within;
        near = within ? near : trial;
        far = within ? trial : bounded ? far : 2 * far;
    }
    pf_num_set_si(res, negative ? -far : near);
    return PF_OK;
}

pf_status pf_decide_no_negative_integer(bool *res, const pf_num_t n)
{
    enum {
        TRIED = 8 /* those below are granted */
    };
    const pf_judge *judge = pf_current_judge();
    LOCAL_NUM(gap);
    LOCAL_NUM(plain);
    bool above = false;
    *res = true;
    if (judge && !pf_judge_reads_formulas(judge) && judge->view &&
        judge->view->kind == PF_REPLACED &&
        pf_num_subs(plain, n, judge->view->variables, judge->view->values) == PF_OK &&
        pf_num_is_constant(plain))
        n = plain;
    if (pf_num_is_constant(n)) {
        *res = !pf_num_is_integer(n) || fmpq_sgn(pf_num_fmpq(n)) >= 0;
        return PF_OK;
    }
    pf_num_set(gap, n);
    if (judge && judge->reading == PF_SETTLED && judge->assumed->count > 0) {
        LOCAL_NUM(bound);
        pf_num_set_si(bound, -1);
        if (pf_decide_gap(&above, n, bound, PF_POSITIVE) == PF_OK && above)
            return PF_OK;
        for (slong k = 1; k <= TRIED; k++) {
            pf_num_set_si(bound, -k);
            if (pf_decide_gap(res, n, bound, PF_NOT_ZERO) == PF_OK && !*res)
                return PF_OK;
        }
        *res = true;
    }
    for (slong k = 0; judge && judge->reading >= PF_POINTWISE && k < TRIED; k++) {
        if (pf_num_add(gap, gap, pf_one) || pf_prefer(&above, gap, PF_POSITIVE) ||
            (!above && pf_prefer(res, gap, PF_NOT_ZERO)))
            return PF_FAILED;
        if (above || !*res)
            return PF_OK;
    }
    return pf_judge_grant(n, PF_ANY_SIGN, PF_NO_NEGATIVE_INTEGER);
}

/* Whether `call` stands in x at some place where no sum or integral binds one of its symbols. */
static bool stands_free(const pf_num_t call, const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr outer = calls->entries; outer < calls->entries + calls->length; outer++) {
        const pf_vec_struct *args = pf_call_arguments(outer);
        bool is_bound = pf_call_function(outer)->binds &&
                        pf_num_depends_on(call, args->entries + args->length - 1);
        if (pf_same_form(outer, call))
            return true;
        for (slong i = 0; !is_bound && i < args->length; i++)
            if (stands_free(call, args->entries + i))
                return true;
    }
    return false;
}

pf_status pf_decide_abs(pf_num_t res, const pf_num_t x, const pf_vec_struct *variables)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(value);
    pf_num_collect_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        pf_num_srcptr inside = pf_call_argument(call);
        bool kept = false;
        if (pf_call_function(call) != &pf_abs_function ||
            (variables && !pf_num_depends_on(inside, variables->entries)) || !stands_free(call, x))
            continue;
        pf_status status = pf_decide_signs(&kept, inside, PF_NOT_NEGATIVE);
        if (status && !variables && pf_error_code() == PF_ERROR_UNDECIDED) {
            status = pf_decide_signs(&kept, inside, PF_POSITIVE);
            if (status && pf_error_code() == PF_ERROR_UNDECIDED)
                continue;
        }
        return status || pf_num_mul_si(value, inside, kept ? 1 : -1) ||
               pf_num_replace(value, x, call, value, 1) || pf_decide_abs(res, value, variables);
    }
    pf_num_set(res, x);
    return PF_OK;
}

static void collect_scratch(pf_vec_t res, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, x);
    for (slong i = 0; i < symbols->length; i++)
        if (pf_num_symbol_name(symbols->entries + i)[0] == '#')
            pf_vec_append(res, symbols->entries + i);
}

bool pf_holds_scratch(const pf_num_t x)
{
    LOCAL_VEC(scratch);
    collect_scratch(scratch, x);
    return scratch->length > 0;
}

pf_status pf_decide_zero_for_all(bool *res, const pf_num_t x, const pf_vec_t variables)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_VEC(coeffs);
    bool differs = false;
    if (variables->length == 0) {
        pf_status status = pf_prefer(&differs, x, PF_NOT_ZERO);
        *res = !differs;
        return status;
    }
    const pf_vec_struct rest = {variables->entries + 1, variables->length - 1, 0};
    if (pf_num_fraction(top, bottom, x) || pf_num_coeffs(coeffs, top, variables->entries))
        return PF_FAILED;
    *res = true;
    for (slong i = 0; i < coeffs->length && *res; i++)
        *res = !pf_num_is_rational(coeffs->entries + i) || pf_num_is_zero(coeffs->entries + i);
    for (slong i = 0; i < coeffs->length && *res; i++)
        if (pf_decide_zero_for_all(res, coeffs->entries + i, &rest))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_decide_zero(bool *res, const pf_num_t x)
{
    LOCAL_VEC(scratch);
    bool seldom = false;
    if (pf_num_is_constant(x) || (!pf_current_judge() && !pf_num_has_calls(x)))
        return pf_num_equal(res, x, pf_zero);
    if (!pf_current_judge()) {
        if (pf_num_equal(res, x, pf_zero) || (!*res && pf_num_is_seldom_zero(&seldom, x)))
            return PF_FAILED;
        if (*res || seldom)
            return PF_OK;
    }
    collect_scratch(scratch, x);
    return pf_decide_zero_for_all(res, x, scratch);
}

static pf_status decide_pair(bool *res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(gap);
    pf_judge *judge = pf_current_judge();
    bool has_calls = pf_num_has_calls(x) || pf_num_has_calls(y);
    *res = false;
    if (!judge || (pf_num_is_constant(x) && pf_num_is_constant(y)))
        return pf_num_equal(res, x, y);
    /* Outside claims no grant says where the sides have values, and their gap may not show it. */
    bool by_witness = judge->reading == PF_SETTLED && judge->assumed->count == 0;
    if ((!has_calls || by_witness) && (pf_num_equal(res, x, y) || *res))
        return !*res;
    if (pf_num_sub(gap, x, y) == PF_OK) {
        judge->compares_formulas = true;
        pf_status status = pf_decide_zero(res, gap);
        judge->compares_formulas = false;
        return status;
    }
    /* The sides may be known to differ, and their difference still be past a limit. */
    pf_grant_words("values at which two long formulas differ");
    return has_calls || judge->reading > PF_GENERIC || pf_check_stop();
}

pf_status pf_decide_equal(bool *res, pf_num_srcptr a, pf_num_srcptr b, slong length)
{
    *res = true;
    for (slong i = 0; i < length && *res; i++)
        if (decide_pair(res, a + i, b + i))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_decide_rank(slong *res, const pf_mat_t a)
{
    const pf_judge *judge = pf_current_judge();
    bool has_calls = false;
    for (slong i = 0; i < pf_mat_size(a); i++)
        has_calls |= pf_num_has_calls(a->entries + i);
    /* Where no paths are followed, a pivot such as abs(a) - a has no generic answer. */
    bool is_generic = !judge || (judge->reading == PF_SETTLED && judge->assumed->count == 0);
    return (has_calls && is_generic && pf_mat_rank(res, a)) ||
           pf_mat_rank_by(res, a, pf_decide_zero);
}
