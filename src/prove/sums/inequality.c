/* That a formula has a sign: by the bounds of its letters as it stands, or once a family is
   measured from its bound, or once its sums are closed and its terms added. */
#include "number/formula.h"
#include "prove/sums/setting.h"

static pf_status fail_open(void)
{
    return pf_give_up("the signs of its terms do not settle it");
}

static pf_status require(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    bool shown = false;
    return pf_bounds_show(&shown, s, x, signs) || (!shown && fail_open());
}

static void say_sign(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    static const char *const relations[] = {"", "<", "==", "<=", ">", "!=", ">="};
    pf_tell(s->prover, "%N %S 0, by the bounds of its parts.", x, relations[signs]);
}

/* Terms are equal to a formula only as fractions in the real symbols. They have its value at the
   points where they have one. */
static pf_status require_a_value(const pf_setting *s, const pf_term *given)
{
    LOCAL_TERM(term);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_setting inner = *s;
    pf_cell_meet(&inner.scope.cell, &given->guard);
    inner.scope.open |= given->bound;
    pf_term_set(&term, given);
    if (pf_term_absorb(&term, s->prover) || pf_num_fraction(top, bottom, term.coefficient) ||
        require(&inner, bottom, PF_NOT_ZERO))
        return PF_FAILED;
    for (const pf_term_factor *f = term.factors; f < term.factors + term.length; f++)
        if (f->kind == FACTOR_POWER && !pf_cell_implies(&inner.scope.cell, f->form) &&
            require(&inner, s->prover->names->entries + f->tag, PF_NOT_ZERO))
            return PF_FAILED;
    return PF_OK;
}

typedef struct {
    const pf_setting *setting;
    pf_signs signs;
} goal;

static pf_status finish(const pf_case *c, pf_prover *p, const pf_terms *terms)
{
    const goal *g = c->context;
    pf_setting s = *g->setting;
    LOCAL_NUM(total);
    LOCAL_NUM(part);
    s.scope.cell = p->suspect = c->path;
    s.scope.open |= pf_cell_variables(&c->path);
    for (slong i = 0; i < terms->length; i++)
        if (pf_term_number(part, p, terms->items + i) || require_a_value(&s, terms->items + i) ||
            pf_num_add(total, total, part))
            return PF_FAILED;
    say_sign(&s, total, g->signs);
    return require(&s, total, g->signs);
}

static pf_status prove_by_terms(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    LOCAL_TERMS(terms);
    if (pf_expand(&terms, s->prover, x, &s->scope))
        return PF_FAILED;
    for (const pf_term *term = terms.items; term < terms.items + terms.length; term++)
        for (slong i = 0; i < term->length; i++)
            if (term->factors[i].kind == FACTOR_INDEX)
                return fail_open();
    return pf_prove_case(s->prover, &terms,
                         &(pf_case){s->scope.cell, s->scope.cell, finish, &(goal){s, signs}});
}

static bool is_entry_of(const pf_num_t x, const pf_num_t family)
{
    LOCAL_VEC(entry);
    return pf_entry_arguments(entry, x) && pf_num_depends_on(entry->entries, family);
}

/* Writes x as gap + rest. Where x is linear in a family, through any sums, `gap` has P[k] - level
   in the place of each P[k], and `rest` has the level. */
static pf_status measure_from(pf_num_t gap, pf_num_t rest, const pf_num_t x, const pf_num_t family,
                              const pf_num_t level)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_NUM(k);
    LOCAL_NUM(body);
    pf_num_set(gap, pf_zero);
    if (pf_check_stack() || pf_num_fraction(top, bottom, x))
        return PF_FAILED;
    pf_num_collect_symbols(letters, top);
    pf_num_outer_calls(coeffs, top);
    for (slong i = 0; i < coeffs->length; i++)
        pf_vec_append(letters, coeffs->entries + i);
    for (pf_num_srcptr letter = letters->entries; letter < letters->entries + letters->length;
         letter++) {
        LOCAL_NUM(above);
        LOCAL_NUM(below);
        pf_num_srcptr args = pf_num_has_calls(letter) ? pf_call_argument(letter) : NULL;
        pf_num_set_fresh(k);
        if (is_entry_of(letter, family)) {
            pf_num_set(below, level);
            if (pf_num_sub(above, letter, level))
                return PF_FAILED;
        } else if (pf_call_function(letter) != &pf_sum_function ||
                   !pf_num_depends_on(letter, family)) {
            continue;
        } else if (pf_binder_open(body, letter, k) ||
                   measure_from(above, below, body, family, level) ||
                   pf_indexed_sum(above, above, k, args + 1, args + 2) ||
                   pf_indexed_sum(below, below, k, args + 1, args + 2)) {
            return PF_FAILED;
        }
        if (pf_num_coeffs_in(coeffs, top, letter))
            return PF_FAILED;
        if (coeffs->length == 2 &&
            (pf_num_addmul(gap, above, coeffs->entries + 1) ||
             pf_num_mul(top, below, coeffs->entries + 1) || pf_num_add(top, top, coeffs->entries)))
            return PF_FAILED;
    }
    return pf_num_div(gap, gap, bottom) || pf_num_div(rest, top, bottom);
}

/* If a rule bounds all entries by one level, as P[k] >= a does, sets those two. */
static bool read_bound(pf_num_t family, pf_num_t level, const pf_statement *rule)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(entry);
    LOCAL_VEC(coeffs);
    pf_num_outer_calls(calls, rule->formula);
    if (calls->length != 1 || !pf_entry_arguments(entry, calls->entries) ||
        pf_num_coeffs_in(coeffs, rule->formula, calls->entries) || coeffs->length != 2 ||
        pf_num_div(level, coeffs->entries, coeffs->entries + 1))
        return false;
    pf_num_neg(level, level);
    pf_num_set(family, entry->entries);
    for (slong i = 0; i < rule->integers->length; i++)
        if (pf_num_depends_on(level, rule->integers->entries + i))
            return false;
    return pf_num_is_constant(coeffs->entries + 1);
}

/* Forgets a way that failed. True if the proof must end. */
static bool must_end(const pf_setting *s, slong mark)
{
    s->prover->refuted = false;
    return pf_backtrack(s->prover, mark);
}

static pf_status prove_without_rules(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    slong mark = pf_proof_length(s->prover);
    if (require(s, x, signs) == PF_OK) {
        say_sign(s, x, signs);
        return PF_OK;
    }
    if (must_end(s, mark))
        return PF_FAILED;
    if (signs & PF_ZERO && pf_prove_identity(s, x) == PF_OK)
        return PF_OK;
    return must_end(s, mark) || prove_by_terms(s, x, signs);
}

pf_status pf_prove_inequality(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    const pf_statements *rules = s->attempt->rules;
    slong mark = pf_proof_length(s->prover);
    if (prove_without_rules(s, x, signs) == PF_OK)
        return PF_OK;
    for (slong i = 0; i < rules->length && signs != PF_NOT_ZERO; i++) {
        LOCAL_NUM(family);
        LOCAL_NUM(level);
        LOCAL_NUM(gap);
        LOCAL_NUM(rest);
        if (must_end(s, mark))
            return PF_FAILED;
        if (!read_bound(family, level, rules->items + i) ||
            measure_from(gap, rest, x, family, level) || require(s, gap, signs | PF_ZERO))
            continue;
        say_sign(s, gap, signs | PF_ZERO);
        pf_tell(s->prover, "What is left is %N.", rest);
        if (prove_without_rules(s, rest, signs) == PF_OK)
            return PF_OK;
    }
    return PF_FAILED;
}
