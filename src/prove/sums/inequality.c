/* That a formula has a sign: by the bounds of its letters as it stands, or once a family is
   measured from its bound, or once its sums are closed and its terms added. */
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
    bool may_induct;
} goal;

static pf_status prove_by_terms(const pf_setting *s, const pf_num_t x, pf_signs signs,
                                bool may_induct);

/* Forgets a way that failed. True if the proof must end. */
static bool must_end(const pf_setting *s, slong mark)
{
    s->prover->refuted = false;
    return pf_backtrack(s->prover, mark);
}

static void keep_rules_without(pf_statements *res, const pf_statements *rules, const pf_num_t v)
{
    for (const pf_statement *rule = rules->items; rule < rules->items + rules->length; rule++) {
        bool holds = pf_num_depends_on(rule->formula, v);
        for (slong i = 0; i < rule->conditions.length; i++)
            holds |= pf_num_depends_on(rule->conditions.items[i].formula, v);
        if (!holds)
            pf_statements_add(res, rule->formula, rule->signs, rule->integers, &rule->conditions);
    }
}

/* If x(v + 1) - ratio x(v) has the signs or is 0, for a ratio that is not negative, they pass from
   v to v + 1. The cell must bound v from below, and x has a value all over it. */
static pf_status induct(const pf_setting *s, const pf_num_t x, pf_signs signs, slong v,
                        const pf_num_t ratio)
{
    pf_prover *p = s->prover;
    const pf_cell *cell = &s->scope.cell;
    pf_form next = pf_form_plus(pf_form_variable(v), 1);
    pf_setting part = *s;
    LOCAL_NUM(step);
    bool has_start = false;
    for (slong i = 0; i < s->others->length; i++)
        if (pf_number_variables(p, s->others->items[i].formula) >> v & 1)
            return fail_open();
    pf_tell(p, "Induction on %N, with the ratio %N.", p->integers->entries + v, ratio);
    for (const pf_form *f = cell->facets; f < cell->facets + cell->length; f++) {
        has_start |= f->of[v] > 0;
        part.scope.cell = *cell;
        pf_cell_add(&part.scope.cell, pf_form_plus(pf_form_negate(*f), f->of[v] - 1));
        if (f->of[v] > 0 && prove_by_terms(&part, x, signs, false))
            return PF_FAILED;
    }
    part.scope.cell = *cell;
    pf_cell_subs(&part.scope.cell, v, next);
    pf_cell_meet(&part.scope.cell, cell);
    pf_form_number(step, p, next);
    return (!has_start && fail_open()) ||
           require(s, ratio, signs & PF_ZERO ? PF_NOT_NEGATIVE : PF_POSITIVE) ||
           pf_num_subs_one(step, x, p->integers->entries + v, step) ||
           pf_num_submul(step, ratio, x) || prove_by_terms(&part, step, signs | PF_ZERO, false);
}

/* A rule on v is given at one value of it, and says nothing of those below. */
static pf_status induct_without_rules_on(const pf_setting *s, const pf_num_t x, pf_signs signs,
                                         slong v, const pf_num_t ratio)
{
    pf_statements kept SCOPED(pf_statements_clear) = {NULL, 0, 0};
    const pf_statements *rules = s->attempt->rules;
    keep_rules_without(&kept, rules, s->prover->integers->entries + v);
    s->attempt->rules = &kept;
    pf_status status = induct(s, x, signs, v, ratio);
    s->attempt->rules = rules;
    return status;
}

/* The ratios that are tried are 1 and the bases of powers. */
static pf_status try_inductions(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    LOCAL_VEC(calls);
    slong mark = pf_proof_length(s->prover);
    pf_variables variables = pf_number_variables(s->prover, x);
    pf_num_outer_calls(calls, x);
    for (slong v = 0; v < PF_MOST_INTEGERS && signs != PF_NOT_ZERO; v++)
        for (slong i = -1; variables >> v & 1 && i < calls->length; i++) {
            if (i >= 0 && pf_call_function(calls->entries + i) != &pf_power_function)
                continue;
            if (!induct_without_rules_on(s, x, signs, v,
                                         i < 0 ? pf_one : pf_call_argument(calls->entries + i)))
                return PF_OK;
            if (must_end(s, mark))
                return PF_FAILED;
        }
    return fail_open();
}

/* A linear form shows where it has the wrong sign. */
static void suspect_roots(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    pf_cell *suspect = &s->prover->suspect;
    pf_form f;
    *suspect = s->scope.cell;
    if (!pf_form_read_scaled(&f, s->prover, x))
        return;
    if (signs & PF_POSITIVE)
        pf_cell_add(suspect, pf_form_negate(f));
    if (signs & PF_NEGATIVE)
        pf_cell_add(suspect, f);
}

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
    slong mark = pf_proof_length(p);
    say_sign(&s, total, g->signs);
    if (require(&s, total, g->signs) == PF_OK ||
        (g->may_induct && !must_end(&s, mark) && try_inductions(&s, total, g->signs) == PF_OK))
        return PF_OK;
    suspect_roots(&s, total, g->signs);
    return PF_FAILED;
}

static pf_status prove_by_terms(const pf_setting *s, const pf_num_t x, pf_signs signs,
                                bool may_induct)
{
    LOCAL_TERMS(terms);
    if (pf_expand(&terms, s->prover, x, &s->scope))
        return PF_FAILED;
    for (const pf_term *term = terms.items; term < terms.items + terms.length; term++)
        for (slong i = 0; i < term->length; i++)
            if (term->factors[i].kind == FACTOR_INDEX)
                return fail_open();
    return pf_prove_case(
        s->prover, &terms,
        &(pf_case){s->scope.cell, s->scope.cell, finish, &(goal){s, signs, may_induct}});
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
    return must_end(s, mark) || prove_by_terms(s, x, signs, true);
}

static pf_status prove_as_written(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    const pf_statements *rules = s->attempt->rules;
    slong mark = pf_proof_length(s->prover);
    if (prove_without_rules(s, x, signs) == PF_OK)
        return PF_OK;
    for (slong i = 0; i < rules->length && signs != PF_NOT_ZERO; i++) {
        pf_level level SCOPED(pf_level_clear) = {{*pf_zero}, {*pf_zero}, 0};
        LOCAL_NUM(gap);
        LOCAL_NUM(rest);
        if (must_end(s, mark))
            return PF_FAILED;
        if (!pf_read_bound(&level, rules->items + i) || pf_measure_from(gap, rest, x, &level) ||
            require(s, gap, signs | PF_ZERO))
            continue;
        say_sign(s, gap, signs | PF_ZERO);
        pf_tell(s->prover, "What is left is %N.", rest);
        if (prove_without_rules(s, rest, signs) == PF_OK)
            return PF_OK;
    }
    return PF_FAILED;
}

/* Only a polynomial in the real symbols is sure to have a value wherever its equal has. */
static bool is_polynomial(const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_num_collect_calls(calls, x);
    bool plain = !pf_num_fraction(top, bottom, x) && pf_num_is_constant(bottom);
    for (pf_num_srcptr call = calls->entries; plain && call < calls->entries + calls->length;
         call++) {
        const pf_function *function = pf_call_function(call);
        const pf_vec_struct *args = pf_call_arguments(call);
        plain = function == &pf_bernstein_function || function == &pf_sum_function ||
                function == &pf_family_function;
        for (slong i = 0; plain && i < args->length; i++)
            plain = !pf_num_fraction(top, bottom, args->entries + i) && pf_num_is_constant(bottom);
    }
    return plain;
}

pf_status pf_prove_inequality(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    LOCAL_NUM(other);
    LOCAL_NUM(gap);
    slong mark = pf_proof_length(s->prover);
    if (prove_as_written(s, x, signs) == PF_OK)
        return PF_OK;
    if (s->attempt->rules->length == 0 || must_end(s, mark) || pf_regroup(other, x) ||
        pf_num_sub(gap, x, other) || pf_num_is_zero(gap) || !is_polynomial(other))
        return PF_FAILED;
    pf_tell(s->prover, "It equals %N:", other);
    s->prover->depth++;
    pf_status status = pf_prove_identity(s, gap);
    s->prover->depth--;
    return status || prove_as_written(s, other, signs);
}
