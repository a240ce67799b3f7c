/* That a formula is 0. One that holds families is a polynomial in their entries, and each of its
   coefficients is proved to be 0 in turn. */

#include "prove/sums/setting.h"

enum {
    MOST_ENTRIES = 4 /* in one term */
};

/* Solves an equation for a real symbol in which it is linear, with a constant coefficient. */
static pf_status solve_for_a_real(pf_num_t symbol, pf_num_t value, const pf_prover *p,
                                  const pf_num_t equation)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(coeffs);
    pf_num_collect_symbols(symbols, equation);
    for (slong i = symbols->length - 1; i >= 0 && !pf_num_has_calls(equation); i--) {
        pf_num_srcptr x = symbols->entries + i;
        if (pf_number_variables(p, x) || pf_num_coeffs(coeffs, equation, x) ||
            coeffs->length != 2 || !pf_num_is_constant(coeffs->entries + 1))
            continue;
        pf_num_set(symbol, x);
        pf_num_neg(value, coeffs->entries);
        return pf_num_div(value, value, coeffs->entries + 1);
    }
    return PF_OK;
}

/* Hypotheses such as u + v + w == 1. */
static pf_status use_equations(pf_num_t x, const pf_setting *s)
{
    LOCAL_VEC(rest);
    pf_vec_append(rest, x);
    for (slong i = s->others->length - 1; i >= 0; i--)
        if (s->others->items[i].signs == PF_ZERO)
            pf_vec_append(rest, s->others->items[i].formula);
    for (slong last = rest->length - 1; last > 0; last--) {
        LOCAL_NUM(symbol);
        LOCAL_NUM(value);
        if (solve_for_a_real(symbol, value, s->prover, rest->entries + last))
            return PF_FAILED;
        for (slong i = 0; i < last && !pf_num_is_zero(symbol); i++)
            if (pf_num_subs_one(rest->entries + i, rest->entries + i, symbol, value))
                return PF_FAILED;
    }
    pf_num_swap(x, rest->entries);
    return PF_OK;
}

/* What holds for every real symbol holds for sqrt(t) or cos(t) in its place. */
static pf_status hide_real_calls(pf_num_t x, pf_prover *p)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(symbol);
    pf_num_collect_calls(calls, x);
    for (pf_num_srcptr call = calls->entries + calls->length; call-- > calls->entries;) {
        pf_num_set_fresh(symbol);
        if (!pf_num_has_indexed(call) && !pf_number_variables(p, call) &&
            pf_num_replace(x, x, call, symbol, 1))
            return PF_FAILED;
        if (pf_num_depends_on(x, symbol))
            pf_tell(p, "Write %N for %N.", symbol, call);
    }
    return PF_OK;
}

/* A denominator that is no term is left out: where x has a value, it is 0 if its numerator is. */
static pf_status expand(pf_terms *res, const pf_setting *s, const pf_num_t given)
{
    LOCAL_NUM(x);
    LOCAL_NUM(bottom);
    LOCAL_TERMS(whole);
    pf_num_set(x, given);
    if (use_equations(x, s) || (pf_num_has_calls(x) && hide_real_calls(x, s->prover)))
        return PF_FAILED;
    if (pf_expand(&whole, s->prover, x, &s->scope) == PF_OK) {
        pf_terms_swap(res, &whole);
        return PF_OK;
    }
    return pf_check_stop() || pf_num_fraction(x, bottom, x) ||
           pf_expand(res, s->prover, x, &s->scope);
}

/* The entries of a settled term, whose indices are its last factors. */
typedef struct {
    slong count;
    slong first;
    const pf_term_factor *starts[MOST_ENTRIES];
    slong ranks[MOST_ENTRIES];
} entries;

static pf_status find_entries(entries *res, const pf_prover *p, const pf_term *term)
{
    slong i = 0;
    while (i < term->length && term->factors[i].kind != FACTOR_INDEX)
        i++;
    for (*res = (entries){.first = i}; i < term->length; i += res->ranks[res->count++]) {
        if (res->count == MOST_ENTRIES)
            return pf_give_up("a term has more than %d entries of families", MOST_ENTRIES);
        res->starts[res->count] = term->factors + i;
        res->ranks[res->count] = pf_family_rank(p->names->entries + term->factors[i].tag);
    }
    return PF_OK;
}

/* Adds the term's share in the coefficient of the wanted product of entries, once for each way of
   pairing its own entries with those. A product that repeats a family is thereby counted a fixed
   number of times, which does not change whether its coefficient is 0. */
static void add_shares(pf_terms *res, const pf_term *term, const entries *own,
                       const entries *wanted, unsigned paired, const pf_cell *guard)
{
    slong next = __builtin_popcount(paired);
    if (next == wanted->count) {
        pf_term *share = pf_terms_add(res, term);
        share->length = own->first;
        share->guard = *guard;
        return;
    }
    for (slong i = 0; i < own->count; i++) {
        if (paired >> i & 1 || own->starts[i]->tag != wanted->starts[next]->tag)
            continue;
        pf_cell narrower = *guard;
        for (slong k = 0; k < own->ranks[i]; k++)
            pf_cell_add_zero(&narrower,
                             pf_form_minus(own->starts[i][k].form, wanted->starts[next][k].form));
        add_shares(res, term, own, wanted, paired | 1U << i, &narrower);
    }
}

/* Takes out the terms with the same families as the first, and proves that they add up to 0. */
static pf_status prove_coefficient(pf_terms *terms, const pf_setting *s, pf_variables used)
{
    pf_prover *p = s->prover;
    LOCAL_TERM(product);
    LOCAL_TERMS(shares);
    LOCAL_TERMS(rest);
    LOCAL_TEXT(words);
    entries wanted;
    entries own;
    pf_term_set(&product, terms->items);
    if (find_entries(&wanted, p, &product))
        return PF_FAILED;
    for (slong i = wanted.first, v = 0, entry = 0; i < product.length; i++) {
        if (pf_spare_variable(&v, p, used))
            return PF_FAILED;
        used |= 1U << v;
        product.factors[i].form = pf_form_variable(v);
        const char *name = pf_num_symbol_name(p->names->entries + product.factors[i].tag);
        if (entry < wanted.count && wanted.starts[entry] == product.factors + i)
            pf_text_printf(&words, "%s%.*s", entry++ > 0 ? "*" : "", (int)strcspn(name, "["), name);
        pf_phrase(&words, p, "[%N]", p->integers->entries + v);
    }
    for (const pf_term *term = terms->items; term < terms->items + terms->length; term++) {
        slong before = shares.length;
        if (find_entries(&own, p, term))
            return PF_FAILED;
        if (own.count == wanted.count)
            add_shares(&shares, term, &own, &wanted, 0, &term->guard);
        if (shares.length == before)
            pf_terms_add(&rest, term);
    }
    pf_terms_swap(terms, &rest);
    if (wanted.count > 0)
        pf_tell(p, "The coefficient of %S:", words.data);
    p->depth += wanted.count > 0;
    pf_status status =
        pf_prove_case(p, &shares, &(pf_case){s->scope.cell, s->scope.cell, NULL, NULL});
    p->depth -= wanted.count > 0;
    return status;
}

pf_status pf_prove_identity(const pf_setting *s, const pf_num_t x)
{
    LOCAL_TERMS(terms);
    if (expand(&terms, s, x) || pf_terms_tidy(&terms, s->prover, &s->scope.cell, 1))
        return PF_FAILED;
    if (terms.length == 0)
        pf_tell(s->prover, "Each term is 0, or the two sides are written alike.");
    pf_variables used = s->scope.open | pf_terms_variables(s->prover, &terms);
    while (terms.length > 0)
        if (prove_coefficient(&terms, s, used))
            return PF_FAILED;
    return PF_OK;
}
