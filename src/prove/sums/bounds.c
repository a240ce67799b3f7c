/* Signs from bounds. Each letter at integer symbols becomes a real symbol, of which a few facts are
   known, such as 0 <= bernstein(n, k, t) <= 1. What then holds for all reals holds for the letters.
 */

#include "prove/judge/premise.h"
#include "prove/sums/setting.h"

/* Adds the letters at integer symbols that stand in no other such letter. */
static void collect_letters(pf_vec_t res, const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        bool is_new = pf_is_indexed(pf_call_function(call));
        for (slong i = 0; !is_new && i < pf_call_arguments(call)->length; i++)
            collect_letters(res, pf_call_argument(call) + i);
        for (slong i = 0; is_new && i < res->length; i++)
            is_new = !pf_same_form(call, res->entries + i);
        if (is_new)
            pf_vec_append(res, call);
    }
}

/* Whether the facts and the setting leave no real values, with the letters as symbols. */
static pf_status is_impossible(bool *res, const pf_setting *s, pf_conditions *all)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(symbols);
    LOCAL_ANSWER(answer);
    LOCAL_NUM(facet);
    pf_conditions_join(all, s->others);
    for (slong i = 0; i < all->length; i++)
        collect_letters(letters, all->items[i].formula);
    pf_vec_set_scratch(symbols, 'w', letters->length);
    for (pf_condition *c = all->items; c < all->items + all->length; c++)
        if (pf_num_replace(c->formula, c->formula, letters->entries, symbols->entries,
                           letters->length))
            return PF_FAILED;
    for (slong i = 0; i < s->scope.cell.length; i++) {
        pf_form_number(facet, s->prover, s->scope.cell.facets[i]);
        pf_conditions_add(all, facet, PF_NOT_NEGATIVE);
    }
    if (pf_satisfy(&answer, all, s->attempt->effort))
        return PF_FAILED;
    *res = answer.outcome == PF_NEVER;
    s->attempt->methods |= *res ? answer.methods : 0;
    return PF_OK;
}

static pf_status show_within(bool *res, const pf_setting *s, const pf_cell *cell, const pf_num_t x,
                             pf_signs signs)
{
    pf_setting part = *s;
    pf_cell_meet(&part.scope.cell, cell);
    return pf_bounds_show(res, &part, x, signs);
}

/* The reals between two integers may spoil a sign, as those in (0, 1) do for n (n - 1). */
static pf_status show_between_roots(bool *res, const pf_setting *s, const pf_num_t x,
                                    pf_signs signs)
{
    LOCAL_FACTORS(factors);
    pf_form f;
    if (pf_num_is_constant(x) || pf_num_split(&factors, x))
        return !pf_num_is_constant(x);
    for (slong i = 0; i < factors.bases->length && factors.bases->length > 1; i++) {
        if (!pf_form_read(&f, s->prover, factors.bases->entries + i) ||
            pf_cell_implies(&s->scope.cell, f) ||
            pf_cell_implies(&s->scope.cell, pf_form_negate(f)))
            continue;
        return show_within(res, s, &(pf_cell){1, {f}}, x, signs) ||
               (*res && show_within(res, s, &(pf_cell){1, {pf_form_opposite(f)}}, x, signs));
    }
    return PF_OK;
}

/* What the cell alone can tell of a polynomial in the integers. */
static bool cell_shows(const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    const pf_cell *cell = &s->scope.cell;
    pf_planes zeros = {.length = 0};
    pf_form f;
    if (pf_form_read_scaled(&f, s->prover, x))
        return (signs & PF_NEGATIVE || pf_cell_implies(cell, f)) &&
               (signs & PF_POSITIVE || pf_cell_implies(cell, pf_form_negate(f))) &&
               (signs & PF_ZERO || pf_cell_misses(cell, f));
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, x);
    return signs == PF_NOT_ZERO && symbols->length == 1 && pf_number_variables(s->prover, x) &&
           !pf_cover_zeros(&zeros, s->prover, x, cell) && zeros.length == 0;
}

pf_status pf_bounds_show(bool *res, const pf_setting *s, const pf_num_t x, pf_signs signs)
{
    LOCAL_CONDITIONS(facts);
    LOCAL_VEC(letters);
    LOCAL_NUM(choice);
    LOCAL_NUM(chosen);
    pf_cell sides[3];
    *res = true;
    if (pf_prover_step(s->prover))
        return PF_FAILED;
    if (pf_cell_is_empty(&s->scope.cell) || cell_shows(s, x, signs))
        return PF_OK;
    if (pf_num_is_rational(x)) {
        *res = pf_signs_of(fmpq_sgn(pf_num_fmpq(x))) & signs;
        return PF_OK;
    }
    if (pf_split_choice(sides, choice, s->prover, x, &s->scope.cell)) {
        for (slong i = 0; i < 3 && *res; i++)
            if (!pf_cell_is_empty(sides + i) &&
                (pf_choose(chosen, x, choice, i) || show_within(res, s, sides + i, chosen, signs)))
                return PF_FAILED;
        return PF_OK;
    }
    pf_num_collect_symbols(letters, x);
    collect_letters(letters, x);
    for (slong i = 0; i < letters->length; i++)
        if (pf_add_facts(&facts, s, letters->entries + i))
            return PF_FAILED;
    pf_conditions_add(&facts, x, PF_ANY_SIGN & ~signs);
    return is_impossible(res, s, &facts) || (!*res && show_between_roots(res, s, x, signs));
}
