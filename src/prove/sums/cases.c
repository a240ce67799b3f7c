/* The course of a proof: split the region until every guard is plain, close the sums that can be
   closed, and go by induction on the others. */
#include "prove/sums/proof.h"

enum {
    HIGHEST_ORDER = 4,
    LONGEST_SUM = 600, /* that is written out when nothing else helps */
    WIDEST_STRIP = 128 /* that is then tried plane by plane */
};

pf_status pf_backtrack(pf_prover *p, slong proof_length)
{
    if (p->proof)
        pf_text_truncate(p->proof, proof_length);
    return p->refuted || p->steps < 0 || pf_cells_overflowed || pf_check_stop();
}

pf_status pf_prove_within(pf_prover *p, const pf_terms *terms, const pf_case *c,
                          const pf_cell *cell, const char *heading)
{
    pf_case part = *c;
    pf_cell_meet(&part.region, cell);
    pf_cell_meet(&part.path, cell);
    if (pf_cell_is_empty(&part.region))
        return PF_OK;
    pf_tell(p, "%S %C:", heading, cell);
    p->depth++;
    pf_status status = pf_prove_case(p, terms, &part);
    p->depth--;
    return status;
}

/* The side with the smaller values comes first, so that a failure points to a least counterexample.
 */
static pf_status split(pf_prover *p, const pf_terms *terms, const pf_case *c, pf_form f)
{
    if (pf_form_variables(f) && f.of[__builtin_ctz(pf_form_variables(f))] > 0)
        f = pf_form_opposite(f);
    for (slong side = 0; side < 2; side++, f = pf_form_opposite(f)) {
        pf_cell half = {.length = 0};
        pf_cell_add(&half, f);
        if (pf_cell_implies(&c->region, pf_form_negate(f)))
            pf_cell_add_zero(&half, f);
        if (pf_prove_within(p, terms, c, &half, "Case"))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status substitute(pf_terms *terms, pf_prover *p, pf_case *c, slong v, pf_form value)
{
    if (pf_terms_tidy(terms, p, &c->region, 1))
        return PF_FAILED;
    pf_cell_subs(&c->region, v, value);
    for (slong i = 0; i < terms->length; i++)
        if (pf_term_subs(terms->items + i, p, v, value))
            return PF_FAILED;
    return PF_OK;
}

/* Each facet that is 0 on all of the region takes a variable away. */
static pf_status solve_equations(pf_terms *terms, pf_prover *p, pf_case *c)
{
    for (slong i = 0; i < c->region.length; i++) {
        pf_form f = c->region.facets[i];
        slong v = PF_MOST_INTEGERS - 1;
        while (v >= 0 && abs(f.of[v]) != 1)
            v--;
        if (v < 0 || !pf_cell_implies(&c->region, pf_form_negate(f)))
            continue;
        if (substitute(terms, p, c, v, pf_form_solve(f, v)))
            return PF_FAILED;
        i = -1;
    }
    pf_cell_prune(&c->region, &(pf_cell){.length = 0});
    return PF_OK;
}

/* A facet of some guard that holds no bound variable. */
static bool find_free_facet(pf_form *res, const pf_terms *terms)
{
    for (const pf_term *term = terms->items; term < terms->items + terms->length; term++)
        for (slong i = 0; i < term->guard.length; i++)
            if (!(pf_form_variables(term->guard.facets[i]) & term->bound)) {
                *res = term->guard.facets[i];
                return true;
            }
    return false;
}

/* For two bounds on one side of a bound variable, the form that tells which is the tighter. */
static bool find_rival_bounds(pf_form *res, const pf_term *term)
{
    const pf_form *facets = term->guard.facets;
    for (slong k = PF_MOST_INTEGERS - 1; k >= 0; k--)
        for (slong i = 0; term->bound >> k & 1 && i < term->guard.length; i++)
            for (slong j = 0; abs(facets[i].of[k]) == 1 && j < i; j++)
                if (facets[j].of[k] == facets[i].of[k]) {
                    *res = pf_form_minus(facets[i], facets[j]);
                    return true;
                }
    return false;
}

/* A bound such as 2 k <= n becomes plain once n is 2 m or 2 m + 1. */
static bool find_modulus(slong *modulus, slong *v, const pf_term *term)
{
    for (const pf_form *f = term->guard.facets; f < term->guard.facets + term->guard.length; f++)
        for (slong k = 0; k < PF_MOST_INTEGERS; k++) {
            *modulus = term->bound >> k & 1 ? abs(f->of[k]) : 0;
            for (*v = 0; *modulus > 1 && *modulus <= PF_SHORT_SUM && *v < PF_MOST_INTEGERS; ++*v)
                if (!(term->bound >> *v & 1) && f->of[*v] % *modulus != 0)
                    return true;
        }
    return false;
}

static pf_status split_by_residue(pf_prover *p, const pf_terms *terms, const pf_case *c, slong v,
                                  slong modulus)
{
    slong m = 0;
    if (pf_spare_variable(&m, p, pf_terms_variables(p, terms) | pf_cell_variables(&c->path)))
        return PF_FAILED;
    for (slong residue = 0; residue < modulus; residue++) {
        pf_cell plane = {.length = 0};
        pf_form rest = pf_form_combine(1, pf_form_variable(v), -modulus, pf_form_variable(m));
        pf_cell_add_zero(&plane, pf_form_plus(rest, -residue));
        if (pf_prove_within(p, terms, c, &plane, "Case"))
            return PF_FAILED;
    }
    return PF_OK;
}

/* pf_prove_case, with other terms in the place of number i. */
static pf_status prove_replaced(pf_prover *p, const pf_terms *terms, const pf_case *c, slong i,
                                pf_terms *others)
{
    for (slong j = 0; j < terms->length; j++)
        if (j != i)
            pf_terms_add(others, terms->items + j);
    return pf_prove_case(p, others, c);
}

/* Goes on from the first sum that can be closed or made plainer. False if there is none. */
static bool rewrite_sum(pf_status *status, pf_prover *p, const pf_terms *terms, const pf_case *c)
{
    for (slong i = 0; i < terms->length; i++) {
        const pf_term *term = terms->items + i;
        pf_form gap;
        slong modulus = 0;
        slong v = 0;
        for (slong k = PF_MOST_INTEGERS - 1; k >= 0; k--) {
            LOCAL_TERMS(closed);
            slong mark = pf_proof_length(p);
            if (!(term->bound >> k & 1))
                continue;
            bool is_closed = pf_close_sum(&closed, p, term, k, &c->region) == PF_OK;
            *status = is_closed ? prove_replaced(p, terms, c, i, &closed) : pf_backtrack(p, mark);
            if (is_closed || *status)
                return true;
        }
        if (find_rival_bounds(&gap, term)) {
            LOCAL_TERMS(halves);
            pf_cell_add(&pf_terms_add(&halves, term)->guard, gap);
            pf_cell_add(&pf_terms_add(&halves, term)->guard, pf_form_opposite(gap));
            *status = prove_replaced(p, terms, c, i, &halves);
            return true;
        }
        if (find_modulus(&modulus, &v, term)) {
            *status = split_by_residue(p, terms, c, v, modulus);
            return true;
        }
    }
    return false;
}

/* Tries the recurrences of the lowest order that there is, along the length of the sum first. */
static pf_status induct(pf_prover *p, const pf_terms *terms, const pf_case *c, const pf_term *sum)
{
    LOCAL_CERTIFICATE(recurrence);
    pf_form ends[2];
    bool found = false;
    recurrence.k = __builtin_ctz(sum->bound);
    if (sum->bound != 1U << recurrence.k || !pf_term_range(ends, ends + 1, sum, recurrence.k))
        return pf_give_up("an inner sum has no closed form that the method finds");
    pf_form length = pf_form_minus(ends[1], ends[0]);
    if (!pf_cell_implies(&c->region, pf_form_plus(length, 1)))
        return split(p, terms, c, length);
    pf_variables parameters = pf_term_variables(p, sum) & ~sum->bound;
    for (slong order = 1; order <= HIGHEST_ORDER && !found; order++)
        for (slong turn = 0; turn < 2 * PF_MOST_INTEGERS; turn++) {
            slong v = recurrence.v = turn % PF_MOST_INTEGERS;
            slong mark = pf_proof_length(p);
            if (!(parameters >> v & 1) || (length.of[v] != 0) != (turn < PF_MOST_INTEGERS))
                continue;
            recurrence.step = length.of[v] < 0 ? -1 : 1;
            if (!pf_is_well_founded(&recurrence, &c->region))
                recurrence.step = -recurrence.step;
            if (!pf_is_well_founded(&recurrence, &c->region))
                continue;
            bool has_one =
                !pf_find_recurrence(&recurrence, p, sum, order) && recurrence.weights->length > 0;
            found |= has_one;
            if (has_one && pf_prove_by_induction(p, terms, c, sum, &recurrence) == PF_OK)
                return PF_OK;
            if (pf_backtrack(p, mark))
                return PF_FAILED;
        }
    return found || pf_give_up("a sum has no recurrence of order up to %d", HIGHEST_ORDER);
}

/* Terms that differ as formulas may still cancel on each of a few planes. */
static bool try_planes(pf_status *status, pf_prover *p, const pf_terms *terms, const pf_case *c)
{
    pf_variables used = pf_terms_variables(p, terms);
    for (const pf_form *f = c->region.facets; f < c->region.facets + c->region.length; f++) {
        pf_form rest = pf_form_negate(*f);
        if (!(pf_form_variables(*f) & used) || pf_cell_implies(&c->region, rest) ||
            !pf_cell_implies(&c->region, pf_form_plus(rest, WIDEST_STRIP)))
            continue;
        bool rises = f->of[__builtin_ctz(pf_form_variables(*f))] > 0;
        *status = PF_OK;
        for (slong i = 0; i <= WIDEST_STRIP && !*status; i++) {
            pf_cell plane = {.length = 0};
            pf_cell_add_zero(&plane, pf_form_plus(rest, rises ? i : WIDEST_STRIP - i));
            *status = pf_prove_within(p, terms, c, &plane, "Case");
        }
        return true;
    }
    return false;
}

static const pf_term *first_sum(const pf_terms *terms)
{
    for (slong i = 0; i < terms->length; i++)
        if (terms->items[i].bound)
            return terms->items + i;
    return NULL;
}

static pf_status prove_plain(pf_prover *p, pf_terms *terms, const pf_case *c)
{
    pf_status status = PF_OK;
    slong mark = pf_proof_length(p);
    if (rewrite_sum(&status, p, terms, c))
        return status;
    if (c->finish)
        return c->finish(c, p, terms);
    const pf_term *sum = first_sum(terms);
    p->suspect = c->path;
    if (sum && induct(p, terms, c, sum) == PF_OK)
        return PF_OK;
    if (sum && pf_backtrack(p, mark))
        return PF_FAILED;
    if (try_planes(&status, p, terms, c))
        return status;
    if (!sum) {
        p->refuted = true;
        return pf_give_up("the two sides do not cancel");
    }
    return pf_terms_tidy(terms, p, &c->region, LONGEST_SUM) || first_sum(terms) ||
           pf_prove_case(p, terms, c);
}

pf_status pf_prove_case(pf_prover *p, const pf_terms *given, const pf_case *whole)
{
    LOCAL_TERMS(terms);
    LOCAL_TERMS(before);
    pf_case c = *whole;
    pf_form facet;
    if (pf_cell_is_empty(&c.region))
        return PF_OK;
    pf_terms_join(&terms, given);
    if (pf_prover_step(p) || solve_equations(&terms, p, &c))
        return PF_FAILED;
    if (p->proof)
        pf_terms_join(&before, &terms);
    if (pf_terms_tidy(&before, p, &c.region, PF_SHORT_SUM) || pf_terms_merge(&terms, p, &c.region))
        return PF_FAILED;
    if (terms.length == 0 && !c.finish) {
        bool is_short = before.length > 0 && before.length <= 4 && !first_sum(&before);
        pf_tell(p, is_short ? "%L = 0." : "The terms cancel.", &before);
        return PF_OK;
    }
    return find_free_facet(&facet, &terms) ? split(p, &terms, &c, facet)
                                           : prove_plain(p, &terms, &c);
}
