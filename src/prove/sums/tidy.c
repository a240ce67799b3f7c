/* Lists of terms, and the rewritings that keep their value at every point of a region. */
#include "prove/sums/term.h"

void pf_terms_clear(pf_terms *terms)
{
    for (slong i = 0; i < terms->length; i++)
        pf_term_clear(terms->items + i);
    flint_free(terms->items);
}

pf_term *pf_terms_add(pf_terms *terms, const pf_term *term)
{
    terms->items = pf_grow(terms->items, terms->length, &terms->capacity, sizeof(pf_term));
    pf_term *copy = terms->items + terms->length++;
    pf_num_init(copy->coefficient);
    pf_term_set(copy, term);
    return copy;
}

void pf_terms_join(pf_terms *terms, const pf_terms *more)
{
    for (slong i = 0; i < more->length; i++)
        pf_terms_add(terms, more->items + i);
}

void pf_terms_swap(pf_terms *a, pf_terms *b)
{
    pf_terms other = *a;
    *a = *b;
    *b = other;
}

/* Moves term i out of the list, whose last term takes its place. */
static void take(pf_term *res, pf_terms *terms, slong i)
{
    pf_term_clear(res);
    *res = terms->items[i];
    if (i < --terms->length)
        terms->items[i] = terms->items[terms->length];
}

pf_variables pf_terms_variables(const pf_prover *p, const pf_terms *terms)
{
    pf_variables set = 0;
    for (slong i = 0; i < terms->length; i++)
        set |= pf_term_variables(p, terms->items + i);
    return set;
}

/* Part i breaks facet i, and none before it. */
void pf_terms_add_outside(pf_terms *res, const pf_term *term, const pf_cell *cell)
{
    pf_cell inside = term->guard;
    for (slong i = 0; i < cell->length; i++) {
        if (pf_cell_implies(&inside, cell->facets[i]))
            continue;
        pf_term *part = pf_terms_add(res, term);
        part->guard = inside;
        pf_cell_add(&part->guard, pf_form_opposite(cell->facets[i]));
        pf_cell_add(&inside, cell->facets[i]);
    }
}

static void add_avoiding(pf_terms *res, const pf_term *term, const pf_cell *guard,
                         const pf_form *planes, slong count, const pf_cell *region)
{
    pf_cell support = *region;
    pf_cell_meet(&support, guard);
    if (pf_cell_is_empty(&support))
        return;
    if (count == 0)
        pf_terms_add(res, term)->guard = *guard;
    for (slong side = -1; count > 0 && side <= 1; side += 2) {
        pf_cell half = *guard;
        pf_cell_add(&half, pf_form_combine(side, *planes, -1, (pf_form){.constant = 1}));
        add_avoiding(res, term, &half, planes + 1, count - 1, region);
    }
}

void pf_terms_add_avoiding(pf_terms *res, const pf_term *term, const pf_planes *planes,
                           const pf_cell *region)
{
    add_avoiding(res, term, &term->guard, planes->forms, planes->length, region);
}

bool pf_term_range(pf_form *low, pf_form *high, const pf_term *term, slong k)
{
    slong counts[2] = {0, 0};
    for (const pf_form *f = term->guard.facets; f < term->guard.facets + term->guard.length; f++) {
        if (abs(f->of[k]) > 1)
            return false;
        if (f->of[k] == 0)
            continue;
        counts[f->of[k] > 0]++;
        *(f->of[k] > 0 ? low : high) = pf_form_solve(*f, k);
    }
    return counts[0] == 1 && counts[1] == 1;
}

/* A facet that takes fewer than `width` values on the support, and a bound variable for which it
   can be solved. */
static bool find_thin_facet(pf_form *res, slong *k, const pf_term *term, const pf_cell *support,
                            slong width)
{
    for (slong i = 0; i < term->guard.length; i++) {
        *res = term->guard.facets[i];
        for (*k = PF_MOST_INTEGERS - 1; *k >= 0; --*k)
            if (term->bound >> *k & 1 && abs(res->of[*k]) == 1)
                break;
        if (*k >= 0 && pf_cell_implies(support, pf_form_plus(pf_form_negate(*res), width - 1)))
            return true;
    }
    return false;
}

/* Adds the term to `done`, or else its first slice and its remainder to `work`. */
static pf_status tidy_term(pf_terms *done, pf_terms *work, pf_prover *p, pf_term *term,
                           const pf_cell *region, slong longest)
{
    pf_cell support = pf_term_support(term, region);
    pf_form facet;
    slong k = 0;
    if (pf_num_is_zero(term->coefficient) || pf_cell_is_empty(&support))
        return PF_OK;
    pf_cell_prune(&term->guard, region);
    if (!term->bound || !find_thin_facet(&facet, &k, term, &support, longest)) {
        if (pf_term_settle(term, p))
            return PF_FAILED;
        pf_terms_add(done, term);
        return PF_OK;
    }
    pf_form single;
    slong j = 0;
    if (find_thin_facet(&single, &j, term, &support, 1)) {
        facet = single;
        k = j;
    } else {
        pf_cell_add(&pf_terms_add(work, term)->guard, pf_form_plus(facet, -1));
    }
    if (pf_cell_misses(&support, facet))
        return PF_OK;
    term->bound &= ~(1U << k);
    return pf_term_subs(pf_terms_add(work, term), p, k, pf_form_solve(facet, k));
}

pf_status pf_terms_tidy(pf_terms *terms, pf_prover *p, const pf_cell *region, slong longest)
{
    LOCAL_TERMS(all);
    LOCAL_TERMS(work);
    LOCAL_TERM(term);
    pf_terms_swap(&all, terms);
    for (slong i = 0; i < all.length; i++)
        for (pf_terms_add(&work, all.items + i); work.length > 0;) {
            take(&term, &work, work.length - 1);
            if (pf_prover_step(p) || tidy_term(terms, &work, p, &term, region, longest))
                return PF_FAILED;
        }
    return PF_OK;
}

/* Gives the bound variables of b the names of those of a, in their order from number `turn` on. */
static pf_status rename_like(pf_term *b, const pf_prover *p, const pf_term *a, slong turn)
{
    slong from[PF_MOST_INTEGERS];
    slong to[PF_MOST_INTEGERS];
    slong count = 0;
    for (slong v = 0, others = 0; v < PF_MOST_INTEGERS; v++) {
        if (b->bound >> v & 1)
            from[count++] = v;
        if (a->bound >> v & 1)
            to[others++] = v;
    }
    pf_variables used = pf_term_variables(p, b) | a->bound;
    for (slong i = 0; i < count; i++) {
        slong aside = 0;
        if (pf_spare_variable(&aside, p, used) ||
            pf_term_subs(b, p, from[i], pf_form_variable(aside)))
            return PF_FAILED;
        used |= 1U << aside;
        from[i] = aside;
    }
    for (slong i = 0; i < count; i++)
        if (pf_term_subs(b, p, from[i], pf_form_variable(to[(i + turn) % count])))
            return PF_FAILED;
    b->bound = a->bound;
    return pf_term_settle(b, p);
}

/* Tries to make b similar to a by a change of its bound variables, under which a sum over all
   integers keeps its value: another order, or a shift or a reflection that matches the ranges. */
static pf_status align(bool *similar, pf_term *res, const pf_prover *p, const pf_term *a,
                       const pf_term *b)
{
    slong count = __builtin_popcount(a->bound);
    *similar = pf_terms_are_similar(a, b);
    if (*similar)
        pf_term_set(res, b);
    if (*similar || count == 0 || count != __builtin_popcount(b->bound) || a->length != b->length ||
        (pf_term_variables(p, b) & ~b->bound & a->bound))
        return PF_OK;
    for (slong turn = 0; turn < count && !*similar; turn++) {
        pf_term_set(res, b);
        if ((turn > 0 || a->bound != b->bound) && rename_like(res, p, a, turn))
            return PF_FAILED;
        *similar = pf_terms_are_similar(a, res);
    }
    slong k = __builtin_ctz(a->bound);
    pf_form start;
    pf_form ends[2];
    if (*similar || count > 1 || !pf_term_range(&start, ends, a, k) ||
        !pf_term_range(ends, ends + 1, res, k))
        return PF_OK;
    LOCAL_TERM(renamed);
    pf_term_set(&renamed, res);
    for (slong end = 0; end < 2 && !*similar; end++) {
        pf_form offset = pf_form_minus(pf_form_variable(k), start);
        pf_term_set(res, &renamed);
        if (pf_term_subs(res, p, k, pf_form_combine(1, ends[end], 1 - 2 * end, offset)) ||
            pf_term_settle(res, p))
            return PF_FAILED;
        *similar = pf_terms_are_similar(a, res);
    }
    return PF_OK;
}

/* Terms with no sum wait for the split into cases, unless their guards agree already. */
static bool should_overlay(const pf_term *a, const pf_term *b, const pf_cell *region)
{
    if (!a->bound)
        return a->guard.length == b->guard.length &&
               memcmp(a->guard.facets, b->guard.facets,
                      (size_t)a->guard.length * sizeof(pf_form)) == 0;
    pf_cell both = pf_term_support(a, region);
    pf_cell_meet(&both, &b->guard);
    return !pf_cell_is_empty(&both);
}

/* Adds the term to `done`, or else it and its partner there to `work`, as their three parts. */
static pf_status merge_term(pf_terms *done, pf_terms *work, pf_prover *p, const pf_term *term,
                            const pf_cell *region)
{
    LOCAL_TERM(a);
    LOCAL_TERM(b);
    LOCAL_TERMS(parts);
    for (slong i = 0; i < done->length; i++) {
        bool similar = false;
        if (align(&similar, &b, p, done->items + i, term))
            return PF_FAILED;
        if (!similar || !should_overlay(done->items + i, &b, region))
            continue;
        take(&a, done, i);
        pf_terms_add_outside(&parts, &a, &b.guard);
        pf_terms_add_outside(&parts, &b, &a.guard);
        if (pf_term_add(pf_terms_add(&parts, &a), p, &b) ||
            pf_terms_tidy(&parts, p, region, PF_SHORT_SUM))
            return PF_FAILED;
        pf_terms_join(work, &parts);
        return PF_OK;
    }
    pf_terms_add(done, term);
    return PF_OK;
}

pf_status pf_terms_merge(pf_terms *terms, pf_prover *p, const pf_cell *region)
{
    LOCAL_TERMS(all);
    LOCAL_TERMS(work);
    LOCAL_TERM(term);
    if (pf_terms_tidy(terms, p, region, PF_SHORT_SUM))
        return PF_FAILED;
    pf_terms_swap(&all, terms);
    for (slong i = 0; i < all.length; i++)
        for (pf_terms_add(&work, all.items + i); work.length > 0;) {
            take(&term, &work, work.length - 1);
            if (pf_prover_step(p) || merge_term(terms, &work, p, &term, region))
                return PF_FAILED;
        }
    return PF_OK;
}
