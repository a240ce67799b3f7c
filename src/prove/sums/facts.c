/* What is known of each letter at integer symbols, wherever it has a value. */
#include "prove/judge/premise.h"
#include "prove/sums/setting.h"

typedef struct {
    const pf_setting *setting;
    pf_conditions *facts;
} knowledge;

static bool shows(const pf_setting *s, const pf_num_t x, slong level, pf_signs signs)
{
    LOCAL_NUM(gap);
    bool shown = false;
    pf_num_set_si(gap, level);
    return !pf_num_sub(gap, x, gap) && !pf_bounds_show(&shown, s, gap, signs) && shown;
}

static pf_status learn(knowledge *k, bool holds, const pf_num_t x, slong level, pf_signs signs)
{
    LOCAL_NUM(gap);
    pf_num_set_si(gap, level);
    if (!holds || pf_num_sub(gap, x, gap))
        return holds;
    pf_conditions_add(k->facts, gap, signs);
    return PF_OK;
}

static bool is_in_range(const pf_setting *s, pf_num_srcptr args)
{
    pf_form n;
    pf_form k;
    return pf_form_read(&n, s->prover, args) && pf_form_read(&k, s->prover, args + 1) &&
           pf_cell_implies(&s->scope.cell, k) &&
           pf_cell_implies(&s->scope.cell, pf_form_minus(n, k));
}

/* The Bernstein polynomials of one degree are not negative on [0, 1], and add up to 1. */
static pf_status study_bernstein(knowledge *k, const pf_num_t x, pf_num_srcptr args)
{
    const pf_setting *s = k->setting;
    bool within = shows(s, args + 2, 0, PF_NOT_NEGATIVE) && shows(s, args + 2, 1, PF_NOT_POSITIVE);
    bool inside = within && is_in_range(s, args) && shows(s, args + 2, 0, PF_POSITIVE) &&
                  shows(s, args + 2, 1, PF_NEGATIVE);
    return learn(k, within, x, 0, inside ? PF_POSITIVE : PF_NOT_NEGATIVE) ||
           learn(k, within, x, 1, PF_NOT_POSITIVE);
}

static pf_status study_power(knowledge *k, const pf_num_t x, pf_num_srcptr args)
{
    const pf_setting *s = k->setting;
    pf_form exponent;
    if (!pf_form_read(&exponent, s->prover, args + 1))
        return learn(k, shows(s, args, 0, PF_NOT_NEGATIVE), x, 0, PF_NOT_NEGATIVE);
    bool is_even = exponent.constant % 2 == 0;
    for (slong v = 0; v < PF_MOST_INTEGERS; v++)
        is_even &= exponent.of[v] % 2 == 0;
    bool rises = pf_cell_implies(&s->scope.cell, exponent);
    bool is_small =
        rises && shows(s, args, -1, PF_NOT_NEGATIVE) && shows(s, args, 1, PF_NOT_POSITIVE);
    return learn(k, is_even || shows(s, args, 0, PF_NOT_NEGATIVE), x, 0, PF_NOT_NEGATIVE) ||
           learn(k, shows(s, args, 0, PF_NOT_ZERO), x, 0, PF_NOT_ZERO) ||
           learn(k, rises && shows(s, args, 1, PF_NOT_NEGATIVE), x, 1, PF_NOT_NEGATIVE) ||
           learn(k, is_small, x, 1, PF_NOT_POSITIVE) || learn(k, is_small, x, -1, PF_NOT_NEGATIVE);
}

/* Whether a summand runs through some Bernstein polynomials of one degree, at a point of [0, 1]. */
static bool is_part_of_unity(const pf_setting *s, const pf_num_t summand, const pf_num_t k)
{
    LOCAL_NUM(offset);
    if (pf_call_function(summand) != &pf_bernstein_function)
        return false;
    pf_num_srcptr args = pf_call_argument(summand);
    return !pf_num_sub(offset, args + 1, k) && !pf_num_depends_on(offset, k) &&
           !pf_num_depends_on(args, k) && !pf_num_depends_on(args + 2, k) &&
           shows(s, args + 2, 0, PF_NOT_NEGATIVE) && shows(s, args + 2, 1, PF_NOT_POSITIVE);
}

/* Whether a summand is w(k) B(n, k, t) with w > 0, from 0 to n >= 0 and at a point of [0, 1]. Then
   some term is positive, even at the ends. */
static bool is_weighted_unity(const pf_setting *outer, const pf_setting *inner,
                              const pf_num_t summand, const pf_num_t k, pf_num_srcptr ends)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(weight);
    pf_num_outer_calls(calls, summand);
    for (pf_num_srcptr b = calls->entries; b < calls->entries + calls->length; b++)
        if (is_part_of_unity(outer, b, k) && pf_same_form(pf_call_argument(b) + 1, k) &&
            pf_num_is_zero(ends) && pf_same_form(pf_call_argument(b), ends + 1) &&
            !pf_num_div(weight, summand, b) && !pf_num_depends_on(weight, b) &&
            shows(inner, weight, 0, PF_POSITIVE))
            return shows(outer, ends + 1, 0, PF_NOT_NEGATIVE);
    return false;
}

/* A sum, or an integral from left to right, has any sign that its body keeps throughout. */
static pf_status study_binder(knowledge *k, const pf_num_t x, pf_num_srcptr args)
{
    pf_setting inner = *k->setting;
    bool is_sum = pf_call_function(x) == &pf_sum_function;
    LOCAL_CONDITIONS(others);
    LOCAL_NUM(variable);
    LOCAL_NUM(gap);
    LOCAL_NUM(body);
    slong v = 0;
    pf_num_set_fresh(variable);
    if (is_sum && pf_spare_variable(&v, inner.prover, inner.scope.open))
        return PF_FAILED;
    if (is_sum)
        pf_num_set(variable, inner.prover->integers->entries + v);
    inner.scope.open |= (pf_variables)is_sum << v;
    inner.others = &others;
    pf_conditions_join(&others, k->setting->others);
    for (slong end = 1; end <= 2; end++) {
        pf_form f;
        if (end == 1 ? pf_num_sub(gap, variable, args + 1) : pf_num_sub(gap, args + 2, variable))
            return PF_FAILED;
        if (pf_form_read(&f, inner.prover, gap))
            pf_cell_add(&inner.scope.cell, f);
        else
            pf_conditions_add(&others, gap, PF_NOT_NEGATIVE);
    }
    if (pf_binder_open(body, x, variable) || pf_num_sub(gap, args + 2, args + 1))
        return PF_FAILED;
    if (learn(k, is_sum && is_part_of_unity(k->setting, body, variable), x, 1, PF_NOT_POSITIVE) ||
        learn(k, is_sum && is_weighted_unity(k->setting, &inner, body, variable, args + 1), x, 0,
              PF_POSITIVE))
        return PF_FAILED;
    bool is_forward = shows(k->setting, gap, 0, PF_NOT_NEGATIVE);
    for (int sign = 1; sign >= -1 && (is_sum || is_forward); sign -= 2)
        if (shows(&inner, body, 0, pf_signs_of(sign) | PF_ZERO)) {
            bool is_strict = is_sum && is_forward && shows(&inner, body, 0, pf_signs_of(sign));
            return learn(k, true, x, 0, pf_signs_of(sign) | (is_strict ? 0 : PF_ZERO));
        }
    return PF_OK;
}

/* The values of a rule's integers at which its entry `pattern` is the given one, if there are such.
 */
static bool match(pf_vec_t values, const pf_statement *rule, const pf_vec_t pattern,
                  const pf_vec_t entry)
{
    LOCAL_NUM(gap);
    LOCAL_VEC(coeffs);
    bool same = false;
    if (pf_num_equal(&same, pattern->entries, entry->entries) || !same)
        return false;
    pf_vec_set(values, rule->integers);
    for (slong i = 1; i < entry->length; i++)
        for (slong v = 0; v < values->length; v++)
            if (!pf_num_sub(gap, pattern->entries + i, entry->entries + i) &&
                !pf_num_coeffs(coeffs, gap, rule->integers->entries + v) && coeffs->length == 2 &&
                pf_num_is_one(coeffs->entries + 1))
                pf_num_neg(values->entries + v, coeffs->entries);
    return true;
}

/* A rule holds at any integers that meet its conditions. */
static pf_status apply_rule(knowledge *k, const pf_statement *rule, const pf_vec_t values)
{
    const pf_setting *s = k->setting;
    LOCAL_NUM(x);
    pf_form f;
    for (slong i = 0; i < values->length; i++)
        if (!pf_form_read(&f, s->prover, values->entries + i))
            return PF_OK;
    for (slong i = 0; i < rule->conditions.length; i++) {
        const pf_condition *c = rule->conditions.items + i;
        if (pf_num_subs(x, c->formula, rule->integers, values))
            return PF_FAILED;
        if (c->signs != PF_NOT_NEGATIVE || !pf_form_read(&f, s->prover, x) ||
            !pf_cell_implies(&s->scope.cell, f))
            return PF_OK;
    }
    return pf_num_subs(x, rule->formula, rule->integers, values) ||
           learn(k, true, x, 0, rule->signs);
}

static pf_status study_entry(knowledge *k, const pf_vec_t entry)
{
    const pf_statements *rules = k->setting->attempt->rules;
    LOCAL_VEC(pattern);
    LOCAL_VEC(values);
    for (const pf_statement *rule = rules->items; rule < rules->items + rules->length; rule++) {
        LOCAL_VEC(calls);
        pf_num_collect_calls(calls, rule->formula);
        for (slong i = 0; i < calls->length; i++)
            if (pf_entry_arguments(pattern, calls->entries + i) &&
                match(values, rule, pattern, entry) && apply_rule(k, rule, values))
                return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_add_facts(pf_conditions *facts, const pf_setting *s, const pf_num_t x)
{
    knowledge *k = &(knowledge){s, facts};
    LOCAL_VEC(entry);
    const pf_function *function = pf_call_function(x);
    if (pf_entry_arguments(entry, x))
        return study_entry(k, entry);
    if (!function)
        return PF_OK;
    pf_num_srcptr args = pf_call_argument(x);
    pf_form n;
    if (function == &pf_binomial_function)
        return learn(k, pf_form_read(&n, k->setting->prover, args), x,
                     is_in_range(k->setting, args), PF_NOT_NEGATIVE);
    return function == &pf_bernstein_function ? study_bernstein(k, x, args)
           : function == &pf_power_function   ? study_power(k, x, args)
           : function->binds                  ? study_binder(k, x, args)
                             : learn(k, function == &pf_factorial_function, x, 1, PF_NOT_NEGATIVE);
}
