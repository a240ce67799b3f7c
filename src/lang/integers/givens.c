/* Duties that a verdict takes for granted, as in "given k != t for k in 0..n". */
#include "lang/integers/integers.h"
#include "number/formula/formula.h"

static bool holds_one_of(const pf_num_t x, const pf_vec_t symbols)
{
    for (slong i = 0; i < symbols->length; i++)
        if (pf_num_depends_on(x, symbols->entries + i))
            return true;
    return false;
}

static bool holds_integers(const pf_session *session, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, x);
    for (slong i = 0; i < symbols->length; i++)
        if (!pf_has_real_symbols(session, symbols->entries + i))
            return true;
    return false;
}

static pf_status suppose_positive(pf_statements *rules, const pf_num_t family)
{
    LOCAL_VEC(args);
    LOCAL_VEC(indices);
    LOCAL_NUM(x);
    pf_vec_append(args, family);
    for (slong i = 0; i < pf_family_rank(family); i++) {
        pf_num_set_primed(x, "index", i + 1);
        pf_vec_append(args, x);
        pf_vec_append(indices, x);
    }
    if (pf_indexed_entry(x, args))
        return PF_FAILED;
    pf_statements_add(rules, x, PF_POSITIVE, indices, &(pf_conditions){NULL, 0, 0});
    return PF_OK;
}

/* Gives each entry that stands in no call the value of its first index, as for uniform knots. */
static pf_status make_uniform(pf_num_t x)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(args);
    LOCAL_POINT(at);
    LOCAL_VEC(calls);
    pf_num_collect_symbols(letters, x);
    pf_num_outer_calls(calls, x);
    for (slong i = 0; i < calls->length; i++)
        pf_vec_append(letters, calls->entries + i);
    for (slong i = 0; i < letters->length; i++)
        if (pf_entry_arguments(args, letters->entries + i)) {
            pf_vec_append(at.symbols, letters->entries + i);
            pf_vec_append(at.values, args->entries + 1);
        }
    if (pf_num_replace_outer(x, x, at.symbols->entries, at.values->entries, at.symbols->length))
        return PF_FAILED;
    pf_vec_resize(letters, 0);
    pf_num_collect_symbols(letters, x);
    for (slong i = 0; i < letters->length; i++)
        if (pf_is_family(letters->entries + i) || pf_entry_arguments(args, letters->entries + i))
            return pf_fail_as(PF_ERROR_UNDECIDED, "a family stands in a call");
    return PF_OK;
}

/* Real symbols get the values first, first ratio, ...; families are uniform, or else positive. */
typedef struct {
    slong first, ratio; /* in halves */
    bool is_uniform;
} sample;
static pf_status prove_at_sample(const pf_session *session, const pf_vec_t integers,
                                 const pf_statement *duty, sample where)
{
    pf_statements rules SCOPED(pf_statements_clear) = {NULL, 0, 0};
    pf_statements goals SCOPED(pf_statements_clear) = {NULL, 0, 0};
    LOCAL_CONDITIONS(conditions);
    LOCAL_VEC(symbols);
    LOCAL_POINT(at);
    LOCAL_NUM(x);
    LOCAL_NUM(value);
    pf_num_set(x, duty->formula);
    if (where.is_uniform && make_uniform(x))
        return PF_FAILED;
    pf_num_collect_symbols(symbols, x);
    pf_num_set_si(value, where.first);
    for (pf_num_srcptr s = symbols->entries; s < symbols->entries + symbols->length; s++) {
        if (pf_is_family(s) && suppose_positive(&rules, s))
            return PF_FAILED;
        if (pf_is_family(s) || !pf_has_real_symbols(session, s))
            continue;
        if (pf_num_div_si(value, value, 2))
            return PF_FAILED;
        pf_vec_append(at.symbols, s);
        pf_vec_append(at.values, value);
        if (pf_num_mul_si(value, value, where.ratio))
            return PF_FAILED;
    }
    for (slong i = 0; i < duty->conditions.length; i++) {
        const pf_condition *c = duty->conditions.items + i;
        if (!pf_has_real_symbols(session, c->formula))
            pf_conditions_add(&conditions, c->formula, c->signs);
    }
    if (pf_num_subs(x, x, at.symbols, at.values))
        return PF_FAILED;
    pf_statement *goal = pf_statements_add(&goals, x, duty->signs, integers, &conditions);
    for (slong i = 0; i < duty->integers->length; i++)
        pf_vec_append(goal->integers, duty->integers->entries + i);
    pf_attempt attempt = {.rules = &rules, .effort = PF_GLANCE};
    pf_status status = pf_prove_always(&attempt, goal);
    for (int sign = 1; status && duty->signs == PF_NOT_ZERO && sign >= -1; sign -= 2) {
        goal->signs = pf_signs_of(sign);
        status = pf_prove_always(&attempt, goal);
    }
    return status;
}

/* A polynomial is not 0 for all values of a real symbol if that is so of a coefficient. */
static bool is_never_void(const pf_session *session, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(coeffs);
    if (!holds_integers(session, x))
        return !pf_num_is_zero(x);
    pf_num_collect_symbols(symbols, x);
    for (slong i = 0; i < symbols->length && !pf_num_has_calls(x); i++) {
        if (!pf_has_real_symbols(session, symbols->entries + i))
            continue;
        bool is_read = pf_num_coeffs(coeffs, x, symbols->entries + i) == PF_OK;
        for (slong k = 0; is_read && k < coeffs->length; k++)
            if (is_never_void(session, coeffs->entries + k))
                return true;
        break;
    }
    return false;
}

static bool can_be_met(const pf_session *session, const pf_vec_t integers, const pf_statement *duty)
{
    static const sample samples[] = {
        {1, 1, false}, {1, 1, true}, {2, 0, false}, {3, 3, false}, {-1, -1, false}};
    bool can = !holds_integers(session, duty->formula) ||
               (duty->signs == PF_NOT_ZERO && is_never_void(session, duty->formula));
    for (slong i = 0; i < COUNT_OF(samples) && !can; i++)
        can = prove_at_sample(session, integers, duty, samples[i]) == PF_OK;
    return can;
}

/* Names for the loop variables that no part of the duty uses. */
static pf_status choose_names(pf_vec_t res, const pf_statement *duty)
{
    LOCAL_NUM(symbol);
    for (slong i = 0; res->length < duty->integers->length; i++) {
        char name[24] = {"kjilmpqr"[i % 8]};
        if (i >= 8)
            snprintf(name + 1, sizeof name - 1, "%ld", i / 8);
        if (pf_num_set_symbol(symbol, name))
            return PF_FAILED;
        bool is_used = pf_num_depends_on(duty->formula, symbol);
        for (slong k = 0; k < duty->conditions.length; k++)
            is_used |= pf_num_depends_on(duty->conditions.items[k].formula, symbol);
        if (!is_used)
            pf_vec_append(res, symbol);
    }
    return PF_OK;
}

/* The first two conditions on a variable are k - first >= 0 and last - k >= 0. */
static pf_status print_with_ranges(pf_text *out, const pf_statement *duty)
{
    LOCAL_VEC(names);
    LOCAL_NUM(x);
    LOCAL_NUM(last);
    if (choose_names(names, duty) || pf_num_subs(x, duty->formula, duty->integers, names))
        return PF_FAILED;
    pf_condition_print(out, x, duty->signs);
    for (slong i = 0; i < names->length; i++) {
        pf_num_srcptr k = duty->integers->entries + i;
        const pf_condition *c = duty->conditions.items;
        while (!pf_num_depends_on(c->formula, k))
            c++;
        if (pf_num_sub(x, k, c[0].formula) || pf_num_subs(x, x, duty->integers, names) ||
            pf_num_add(last, c[1].formula, k) || pf_num_subs(last, last, duty->integers, names))
            return PF_FAILED;
        pf_text_printf(out, " for %s in ", pf_num_symbol_name(names->entries + i));
        pf_num_print(out, x);
        pf_text_add(out, "..");
        pf_num_print(out, last);
    }
    return PF_OK;
}

bool pf_take_for_granted(pf_premises *premises, const pf_session *session, const pf_vec_t integers,
                         const pf_statement *duty)
{
    LOCAL_TEXT(words);
    if (!pf_has_real_symbols(session, duty->formula) || !can_be_met(session, integers, duty))
        return false;
    if (!holds_one_of(duty->formula, duty->integers))
        pf_premises_add(premises, duty->formula, duty->signs, PF_DEFINED);
    else if (print_with_ranges(&words, duty) == PF_OK)
        pf_premises_add_words(premises, words.data);
    else
        return false;
    return true;
}
