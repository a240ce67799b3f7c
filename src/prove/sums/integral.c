/* Integrals of terms. With x = a + (b - a) s, each comes down to Euler's

       integral from 0 to 1 of s^A (1 - s)^B ds  =  A! B! / (A + B + 1)!,  for A, B >= 0. */
#include "prove/sums/term.h"

typedef struct {
    pf_prover *p;
    const pf_scope *scope;
    pf_num_srcptr s;
    pf_form exponents[2]; /* A and B */
} integrand;

static pf_status refuse(void)
{
    return pf_give_up("an integrand may not be a polynomial");
}

/* Multiplies the term by base^exponent, which depends on s. A power of c + d s other than s and
   1 - s becomes a sum, by the binomial theorem. */
static pf_status take_power(integrand *f, pf_term *term, const pf_num_t base, pf_form exponent)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(at_one);
    pf_cell support = pf_term_support(term, &f->scope->cell);
    slong i = 0;
    if (pf_num_coeffs(coeffs, base, f->s) || coeffs->length != 2 ||
        !pf_cell_implies(&support, exponent))
        return refuse();
    pf_num_srcptr c = coeffs->entries;
    pf_num_srcptr d = coeffs->entries + 1;
    if (pf_num_add(at_one, c, d))
        return PF_FAILED;
    if (pf_num_is_zero(c) || pf_num_is_zero(at_one)) {
        pf_form *total = f->exponents + pf_num_is_zero(at_one);
        *total = pf_form_combine(1, *total, 1, exponent);
        return pf_term_mul_power(term, f->p, pf_num_is_zero(c) ? d : c, exponent);
    }
    if (pf_spare_variable(&i, f->p, f->scope->open | term->bound))
        return PF_FAILED;
    pf_form index = pf_form_variable(i);
    term->bound |= 1U << i;
    f->exponents[0] = pf_form_combine(1, f->exponents[0], 1, index);
    return pf_term_mul_binomial(term, exponent, index) || pf_term_mul_power(term, f->p, d, index) ||
           pf_term_mul_power(term, f->p, c, pf_form_minus(exponent, index));
}

static pf_status integrate_term(pf_terms *res, integrand f, pf_term *given)
{
    LOCAL_TERM(term);
    LOCAL_VEC(coeffs);
    if (pf_term_absorb(given, f.p))
        return PF_FAILED;
    pf_term_set(&term, given);
    term.length = 0;
    for (const pf_term_factor *g = given->factors; g < given->factors + given->length; g++) {
        LOCAL_NUM(base);
        if (g->kind == FACTOR_POWER)
            pf_num_set(base, f.p->names->entries + g->tag);
        if (pf_num_depends_on(base, f.s) ? take_power(&f, &term, base, g->form)
                                         : pf_term_append(&term, *g))
            return PF_FAILED;
    }
    if (pf_num_coeffs(coeffs, term.coefficient, f.s))
        return refuse();
    for (slong i = 0; i < coeffs->length; i++) {
        pf_term *part = pf_terms_add(res, &term);
        pf_form a = pf_form_plus(f.exponents[0], i);
        pf_form whole = pf_form_plus(pf_form_combine(1, a, 1, f.exponents[1]), 1);
        pf_num_set(part->coefficient, coeffs->entries + i);
        if (pf_term_append(part, (pf_term_factor){FACTOR_FACTORIAL, 1, a}) ||
            pf_term_append(part, (pf_term_factor){FACTOR_FACTORIAL, 1, f.exponents[1]}) ||
            pf_term_append(part, (pf_term_factor){FACTOR_FACTORIAL, -1, whole}))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_expand_integral(pf_terms *res, pf_prover *p, const pf_num_t call,
                             const pf_scope *scope)
{
    pf_num_srcptr ends = pf_call_argument(call) + 1;
    LOCAL_NUM(s);
    LOCAL_NUM(width);
    LOCAL_NUM(body);
    LOCAL_TERMS(terms);
    pf_num_set_fresh(s);
    if (pf_num_sub(width, ends + 1, ends) || pf_num_lerp(body, ends, ends + 1, s) ||
        pf_binder_open(body, call, body) || pf_num_mul(body, body, width) ||
        pf_expand(&terms, p, body, scope))
        return PF_FAILED;
    for (slong i = 0; i < terms.length; i++)
        if (integrate_term(res, (integrand){.p = p, .scope = scope, .s = s}, terms.items + i))
            return PF_FAILED;
    return PF_OK;
}
