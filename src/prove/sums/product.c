/* The product that a recurrence of first order suggests for a sum. */
#include "prove/sums/proof.h"

/* Multiplies by (top! / bottom!)^power, where both exist. */
static pf_status mul_quotient(pf_term *term, pf_form top, pf_form bottom, slong power)
{
    pf_cell_add(&term->guard, top);
    pf_cell_add(&term->guard, bottom);
    return pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, (int)power, top}) ||
           pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, (int)-power, bottom});
}

/* Multiplies by (a (a + 1) ... (a + d - 1))^power: its factors are all positive, or all negative,
 * or else it is 0. */
static pf_status mul_rising(pf_terms *terms, pf_prover *p, pf_form a, pf_form d, slong power,
                            const pf_cell *domain)
{
    LOCAL_TERMS(product);
    LOCAL_NUM(sign);
    pf_form end = pf_form_combine(1, a, 1, d);
    pf_num_set_si(sign, power % 2 ? -1 : 1);
    for (const pf_term *term = terms->items; term < terms->items + terms->length; term++) {
        pf_term *part = pf_terms_add(&product, term);
        if (mul_quotient(part, pf_form_plus(end, -1), pf_form_plus(a, -1), power))
            return PF_FAILED;
        part = pf_terms_add(&product, term);
        if (mul_quotient(part, pf_form_negate(a), pf_form_negate(end), power) ||
            pf_term_mul_power(part, p, sign, d))
            return PF_FAILED;
    }
    pf_terms_swap(terms, &product);
    return pf_terms_tidy(terms, p, domain, 1);
}

pf_status pf_guess_product(pf_terms *res, pf_prover *p, const pf_term *sum, pf_form low, pf_form d,
                           const pf_certificate *recurrence, const pf_cell *domain)
{
    LOCAL_NUM(ratio);
    LOCAL_FACTORS(parts);
    slong v = recurrence->v;
    pf_form start = pf_form_solve(d, v);
    pf_term *first = pf_terms_add(res, sum);
    first->bound = 0;
    first->guard.length = 0;
    if (pf_term_subs(first, p, recurrence->k, low) || pf_term_subs(first, p, v, start) ||
        pf_num_div(ratio, recurrence->weights->entries, recurrence->weights->entries + 1))
        return PF_FAILED;
    for (slong i = 0; i < first->length; i++)
        if (first->factors[i].kind == FACTOR_FACTORIAL)
            pf_cell_add(&first->guard, first->factors[i].form);
    pf_num_neg(ratio, ratio);
    if (pf_num_is_zero(ratio))
        return pf_give_up("a sum is no product of factorials and powers");
    if (pf_num_split(&parts, ratio) || pf_term_mul_power(first, p, parts.constant, d))
        return PF_FAILED;
    for (slong i = 0; i < parts.bases->length; i++) {
        LOCAL_NUM(base);
        pf_form f = {{0}, 0};
        slong power = parts.exponents[i];
        bool varies = pf_number_variables(p, parts.bases->entries + i) != 0;
        if (varies && (!pf_form_read(&f, p, parts.bases->entries + i) || abs(f.of[v]) != 1))
            return pf_give_up("a sum is no product of factorials and powers");
        slong slope = f.of[v] * recurrence->step;
        pf_num_set_si(base, slope);
        for (slong j = 0; j < res->length; j++)
            if (pf_term_mul_power(res->items + j, p, varies ? base : parts.bases->entries + i,
                                  pf_form_combine(power, d, 0, d)))
                return PF_FAILED;
        f = pf_form_combine(slope, pf_form_subs(f, v, start), 0, f);
        if (varies && mul_rising(res, p, f, d, power, domain))
            return PF_FAILED;
    }
    return pf_terms_tidy(res, p, domain, 1);
}
