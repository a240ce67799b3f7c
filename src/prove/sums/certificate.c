/* The checker. It believes nothing of a certificate.

   Telescoping. If G is any term, the sum of G(k + 1) - G(k) over all integers k is 0, since G is 0
   at all but finitely many. So that sum may be added to any list. Here G has the guard of the
   summand, less the planes on which the certificate has poles. When the list is next merged, a
   right certificate cancels the summand wherever all the guards hold. What is left, at the ends of
   the range and beside the poles, stays in the list to be proved like any other term.

   Induction. Let E be the value of a list, and x + i the point x moved by i steps. Then E is 0 on a
   region if
       (1) no walk x, x - 1, x - 2, ... stays in the region for ever;
       (2) c_0(x) E(x) + ... + c_r(x) E(x + r) = 0 wherever x and x + r are in the region, and with
           them all between, since a cell is convex;
       (3) E(x) = 0 wherever x - r is outside the region;
       (4) E(x + r) = 0 wherever c_r(x) is zero. */
#include "prove/sums/proof.h"

void pf_certificate_clear(pf_certificate *certificate)
{
    pf_vec_clear(certificate->weights);
    pf_num_clear(certificate->ratio);
}

pf_status pf_check_term(const pf_prover *p, const pf_term *term, const pf_cell *region)
{
    pf_cell support = pf_term_support(term, region);
    pf_planes poles = {.length = 0};
    if (pf_cover_poles(&poles, p, term->coefficient, &support))
        return PF_FAILED;
    bool valid = poles.length == 0 && term->bound == 0;
    for (const pf_term_factor *f = term->factors; valid && f < term->factors + term->length; f++)
        valid = f->kind != FACTOR_FACTORIAL || pf_cell_implies(&support, f->form);
    return !valid && pf_give_up("a closed form may be undefined");
}

static pf_form moved(slong v, slong distance)
{
    return pf_form_plus(pf_form_variable(v), distance);
}

pf_status pf_add_telescope(pf_terms *terms, pf_prover *p, const pf_term *term,
                           const pf_certificate *certificate, const pf_cell *region)
{
    LOCAL_TERM(g);
    LOCAL_TERMS(parts);
    slong k = certificate->k;
    pf_cell support = pf_term_support(term, region);
    pf_planes poles = {.length = 0};
    if (!(term->bound >> k & 1) || pf_cell_variables(region) >> k & 1)
        return pf_give_up("a certificate is for another sum");
    if (pf_cover_poles(&poles, p, certificate->ratio, &support))
        return PF_FAILED;
    pf_term_set(&g, term);
    pf_num_set(g.coefficient, certificate->ratio);
    pf_terms_add_avoiding(&parts, &g, &poles, region);
    for (slong i = 0; i < parts.length; i++) {
        pf_terms_add(terms, parts.items + i);
        pf_term *next = pf_terms_add(terms, parts.items + i);
        pf_num_neg(next->coefficient, next->coefficient);
        if (pf_term_subs(next, p, k, moved(k, 1)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* How much a facet's form rises with each step. */
static slong rise(const pf_certificate *certificate, const pf_form *facet)
{
    return certificate->step * facet->of[certificate->v];
}

bool pf_is_well_founded(const pf_certificate *certificate, const pf_cell *region)
{
    for (slong i = 0; i < region->length; i++)
        if (rise(certificate, region->facets + i) > 0)
            return true;
    return false;
}

/* Condition (2), on the cell of such x. */
static pf_status prove_recurrence(pf_prover *p, const pf_terms *terms, const pf_case *c,
                                  const pf_cell *starts, const pf_term *sum,
                                  const pf_certificate *certificate)
{
    LOCAL_TERMS(combined);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    slong v = certificate->v;
    for (slong i = 0; i < certificate->weights->length; i++) {
        pf_num_srcptr weight = certificate->weights->entries + i;
        if (pf_num_fraction(top, bottom, weight))
            return PF_FAILED;
        for (slong j = 0; j < terms->length; j++) {
            pf_term *term = pf_terms_add(&combined, terms->items + j);
            if (pf_number_variables(p, bottom) ||
                term->bound & (pf_number_variables(p, weight) | 1U << v))
                return pf_give_up("a recurrence has the wrong variables");
            if (pf_term_subs(term, p, v, moved(v, i * certificate->step)) ||
                pf_num_mul(term->coefficient, term->coefficient, weight))
                return PF_FAILED;
        }
    }
    pf_case steps = {*starts, c->path, NULL, NULL};
    pf_cell_meet(&steps.path, starts);
    pf_tell(p, "Step: the same combination of the whole is 0, with the boundary terms of G.");
    p->depth++;
    pf_status status = pf_add_telescope(&combined, p, sum, certificate, starts) ||
                       pf_prove_case(p, &combined, &steps);
    p->depth--;
    return status;
}

static pf_status prove_on_plane(pf_prover *p, const pf_terms *terms, const pf_case *c,
                                pf_form plane, const char *heading)
{
    pf_cell section = {.length = 0};
    pf_cell_add_zero(&section, plane);
    return pf_prove_within(p, terms, c, &section, heading);
}

static void describe(pf_prover *p, const pf_term *sum, const pf_certificate *certificate)
{
    LOCAL_TERM(g);
    LOCAL_TERM(f);
    LOCAL_TEXT(left);
    if (!p->proof)
        return;
    pf_form v = pf_form_variable(certificate->v);
    pf_form k = pf_form_variable(certificate->k);
    pf_term_set(&f, sum);
    f.bound = 0;
    pf_term_set(&g, &f);
    pf_num_set(g.coefficient, certificate->ratio);
    pf_tell(p, "Induction on %F, with the summand F(%F, %F) = %T.", &v, &v, &k, &f);
    for (slong i = 0; i < certificate->weights->length; i++) {
        pf_form at = pf_form_plus(v, i * certificate->step);
        pf_text_add(&left, i > 0 ? " + " : "");
        pf_phrase(&left, p, "(%N)*F(%F, %F)", certificate->weights->entries + i, &at, &k);
    }
    pf_tell(p, "Recurrence: %S = G(%F + 1) - G(%F).", left.data, &k, &k);
    pf_tell(p, "Certificate: G(%F) = %T.", &k, &g);
}

pf_status pf_prove_by_induction(pf_prover *p, const pf_terms *terms, const pf_case *c,
                                const pf_term *sum, const pf_certificate *certificate)
{
    slong order = certificate->weights->length - 1;
    slong v = certificate->v;
    slong reach = order * certificate->step;
    if (order < 0 || c->finish || !pf_is_well_founded(certificate, &c->region))
        return pf_give_up("an induction has no start");
    pf_cell starts = c->region;
    pf_cell_subs(&starts, v, moved(v, reach));
    pf_cell_meet(&starts, &c->region);
    pf_planes zeros = {.length = 0};
    if (pf_cover_zeros(&zeros, p, certificate->weights->entries + order, &starts))
        return PF_FAILED;
    describe(p, sum, certificate);
    for (const pf_form *f = c->region.facets; f < c->region.facets + c->region.length; f++)
        for (slong height = 0; height < order * rise(certificate, f); height++)
            if (prove_on_plane(p, terms, c, pf_form_plus(*f, -height), "First value, at"))
                return PF_FAILED;
    for (slong i = 0; i < zeros.length; i++)
        if (prove_on_plane(p, terms, c, pf_form_subs(zeros.forms[i], v, moved(v, -reach)),
                           "The recurrence may say nothing at"))
            return PF_FAILED;
    return prove_recurrence(p, terms, c, &starts, sum, certificate);
}
