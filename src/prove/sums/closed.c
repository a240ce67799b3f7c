/* Closed forms of sums. Telescoping takes a summand down to a multiple of its factors H alone. If
   their sum has a recurrence of first order, that suggests a product, which is then proved. */
#include "prove/sums/proof.h"

static pf_status fail_open(void)
{
    return pf_give_up("a sum has no closed form that the method finds");
}

static pf_status prove_product(pf_terms *res, pf_prover *p, const pf_term *sum, pf_form low,
                               pf_form d, pf_certificate *recurrence, const pf_cell *domain)
{
    LOCAL_TERMS(gap);
    if (pf_find_recurrence(recurrence, p, sum, 1))
        return PF_FAILED;
    if (recurrence->weights->length != 2)
        return fail_open();
    if (pf_guess_product(res, p, sum, low, d, recurrence, domain))
        return PF_FAILED;
    pf_terms_add(&gap, sum);
    for (slong i = 0; i < res->length; i++) {
        pf_term *term = pf_terms_add(&gap, res->items + i);
        pf_num_neg(term->coefficient, term->coefficient);
        if (pf_check_term(p, term, domain))
            return PF_FAILED;
        if (pf_term_variables(p, term) & ~(pf_term_variables(p, sum) & ~sum->bound))
            return fail_open();
    }
    pf_tell(p, "Lemma: %T = %L, where %C.", sum, res, domain);
    p->depth++;
    pf_cell suspect = p->suspect;
    pf_status status =
        pf_prove_by_induction(p, &gap, &(pf_case){*domain, *domain, NULL, NULL}, sum, recurrence);
    p->suspect = suspect;
    p->refuted = false;
    p->depth--;
    return status;
}

/* Where the range is not empty, and the factorials exist at both its ends, and so all along it. */
static pf_cell natural_domain(const pf_term *h, slong k, const pf_form ends[2])
{
    pf_cell domain = {.length = 0};
    pf_cell_add(&domain, pf_form_minus(ends[1], ends[0]));
    for (const pf_term_factor *f = h->factors; f < h->factors + h->length; f++)
        for (slong end = 0; end < 2 && f->kind == FACTOR_FACTORIAL; end++)
            pf_cell_add(&domain, pf_form_subs(f->form, k, ends[end]));
    return domain;
}

static bool lies_in(const pf_cell *cell, const pf_cell *other)
{
    for (slong i = 0; i < other->length; i++)
        if (!pf_cell_implies(cell, other->facets[i]))
            return false;
    return true;
}

/* Moves each end out to where a factorial in the denominator ends the terms, if that is near. */
static void widen(pf_form ends[2], const pf_term *h, slong k, const pf_cell *around)
{
    for (const pf_term_factor *f = h->factors; f < h->factors + h->length; f++) {
        if (f->kind != FACTOR_FACTORIAL || f->tag > 0 || abs(f->form.of[k]) != 1)
            continue;
        slong end = f->form.of[k] < 0;
        pf_form wider[2] = {ends[0], ends[1]};
        pf_form gap = pf_form_subs(f->form, k, ends[end]);
        wider[end] = pf_form_solve(f->form, k);
        pf_cell domain = natural_domain(h, k, wider);
        if (!pf_form_variables(gap) && gap.constant > 0 && gap.constant < PF_SHORT_SUM &&
            lies_in(around, &domain))
            ends[end] = wider[end];
    }
}

static pf_cell range_of(slong k, const pf_form ends[2])
{
    pf_cell range = {.length = 0};
    pf_cell_add(&range, pf_form_minus(pf_form_variable(k), ends[0]));
    pf_cell_add(&range, pf_form_minus(ends[1], pf_form_variable(k)));
    return range;
}

static pf_status find_product(pf_terms *res, pf_prover *p, const pf_term *sum, slong k,
                              const pf_form ends[2], const pf_cell *domain)
{
    pf_form d = pf_form_minus(ends[1], ends[0]);
    for (slong v = 0; v < p->integers->length; v++) {
        LOCAL_CERTIFICATE(recurrence);
        LOCAL_TERMS(product);
        slong mark = pf_proof_length(p);
        recurrence.k = k;
        recurrence.v = v;
        recurrence.step = d.of[v];
        if (abs(d.of[v]) != 1)
            continue;
        if (prove_product(&product, p, sum, ends[0], d, &recurrence, domain) == PF_OK) {
            pf_terms_join(res, &product);
            return PF_OK;
        }
        if (pf_backtrack(p, mark))
            return PF_FAILED;
    }
    return fail_open();
}

/* Terms with the value of h, whose coefficient is 1. The factors and facets that are free of k
   stand aside meanwhile, and its other bound variables are parameters. */
static pf_status close_factors(pf_terms *res, pf_prover *p, const pf_term *h, slong k,
                               const pf_form ends[2], const pf_cell *region)
{
    LOCAL_TERM(aside);
    LOCAL_TERM(sum);
    LOCAL_TERMS(value);
    for (const pf_term_factor *f = h->factors; f < h->factors + h->length; f++)
        if (pf_term_append(f->form.of[k] ? &sum : &aside, *f))
            return PF_FAILED;
    for (const pf_form *f = h->guard.facets; f < h->guard.facets + h->guard.length; f++)
        if (!f->of[k])
            pf_cell_add(&aside.guard, *f);
    pf_cell_add(&aside.guard, pf_form_minus(ends[1], ends[0]));
    pf_cell around = pf_term_support(&aside, region);
    pf_form wide[2] = {ends[0], ends[1]};
    widen(wide, &sum, k, &around);
    pf_cell domain = natural_domain(&sum, k, wide);
    pf_cell own = range_of(k, ends);
    pf_cell_prune(&domain, &(pf_cell){.length = 0});
    sum.guard = range_of(k, wide);
    sum.bound = 1U << k;
    if (!lies_in(&around, &domain))
        return fail_open();
    if (find_product(&value, p, &sum, k, wide, &domain))
        return PF_FAILED;
    pf_num_neg(sum.coefficient, sum.coefficient);
    pf_terms_add_outside(&value, &sum, &own);
    for (slong i = 0; i < value.length; i++) {
        pf_term *term = pf_terms_add(res, value.items + i);
        term->bound |= h->bound & ~(1U << k);
        if (pf_term_mul(term, &aside))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Adds c times the closed form of H, and -c H, both off the poles of c. That is 0 in all. */
static pf_status trade_factors(pf_terms *res, pf_prover *p, const pf_term *term, const pf_num_t c,
                               slong k, const pf_form ends[2], const pf_cell *region)
{
    LOCAL_TERM(h);
    LOCAL_TERMS(both);
    pf_cell support = pf_term_support(term, region);
    pf_planes poles = {.length = 0};
    pf_term_set(&h, term);
    pf_num_set(h.coefficient, pf_one);
    if (pf_number_variables(p, c) >> k & 1)
        return fail_open();
    if (pf_cover_poles(&poles, p, c, &support) || close_factors(&both, p, &h, k, ends, region))
        return PF_FAILED;
    pf_num_neg(h.coefficient, h.coefficient);
    pf_terms_add(&both, &h);
    for (pf_term *part = both.items; part < both.items + both.length; part++) {
        if (pf_num_mul(part->coefficient, part->coefficient, c))
            return PF_FAILED;
        pf_terms_add_avoiding(res, part, &poles, region);
    }
    return PF_OK;
}

static void describe(pf_prover *p, const pf_term *term, const pf_certificate *reduction,
                     const pf_num_t c)
{
    LOCAL_TERM(g);
    LOCAL_TERM(h);
    pf_form k = pf_form_variable(reduction->k);
    if (!p->proof || pf_num_is_zero(reduction->ratio))
        return;
    pf_term_set(&g, term);
    g.bound = 0;
    pf_term_set(&h, &g);
    pf_num_set(h.coefficient, c);
    pf_tell(p, "Telescoping: %T = G(%F + 1) - G(%F) + %T.", &g, &k, &k, &h);
    pf_num_set(g.coefficient, reduction->ratio);
    pf_tell(p, "Certificate: G(%F) = %T.", &k, &g);
}

pf_status pf_close_sum(pf_terms *res, pf_prover *p, const pf_term *term, slong k,
                       const pf_cell *region)
{
    LOCAL_CERTIFICATE(reduction);
    LOCAL_NUM(c);
    pf_form ends[2];
    reduction.k = k;
    if (!pf_term_range(ends, ends + 1, term, k))
        return fail_open();
    if (pf_find_reduction(&reduction, p, term))
        return PF_FAILED;
    if (reduction.weights->length == 0)
        return fail_open();
    pf_num_neg(c, reduction.weights->entries + 1);
    describe(p, term, &reduction, c);
    pf_terms_add(res, term);
    return (!pf_num_is_zero(c) && trade_factors(res, p, term, c, k, ends, region)) ||
           (!pf_num_is_zero(reduction.ratio) &&
            pf_add_telescope(res, p, term, &reduction, region)) ||
           pf_terms_merge(res, p, region);
}
