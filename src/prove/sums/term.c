/* Arithmetic on one term. */
#include "prove/sums/term.h"
#include "number/formula/formula.h"

void pf_term_clear(pf_term *term)
{
    pf_num_clear(term->coefficient);
}

void pf_term_set(pf_term *res, const pf_term *term)
{
    pf_num_set(res->coefficient, term->coefficient);
    res->bound = term->bound;
    res->guard = term->guard;
    res->length = term->length;
    memcpy(res->factors, term->factors, (size_t)term->length * sizeof(pf_term_factor));
}

pf_variables pf_term_variables(const pf_prover *p, const pf_term *term)
{
    pf_variables set =
        term->bound | pf_cell_variables(&term->guard) | pf_number_variables(p, term->coefficient);
    for (slong i = 0; i < term->length; i++)
        set |= pf_form_variables(term->factors[i].form);
    return set;
}

pf_cell pf_term_support(const pf_term *term, const pf_cell *region)
{
    pf_cell support = *region;
    pf_cell_meet(&support, &term->guard);
    return support;
}

pf_status pf_name_tag(int *res, pf_prover *p, const pf_num_t x)
{
    bool equal = false;
    for (*res = 0; *res < p->names->length; ++*res) {
        if (pf_num_equal(&equal, p->names->entries + *res, x))
            return PF_FAILED;
        if (equal)
            return PF_OK;
    }
    pf_vec_append(p->names, x);
    return PF_OK;
}

pf_status pf_term_append(pf_term *term, pf_term_factor factor)
{
    if (term->length == PF_MOST_FACTORS)
        return pf_give_up("a term has too many factors");
    term->factors[term->length++] = factor;
    return PF_OK;
}

static pf_status append_power(pf_term *term, pf_prover *p, const pf_num_t base, slong times,
                              pf_form exponent)
{
    pf_term_factor factor = {FACTOR_POWER, 0, pf_form_combine(times, exponent, 0, exponent)};
    return !pf_num_is_one(base) &&
           (pf_name_tag(&factor.tag, p, base) || pf_term_append(term, factor));
}

static pf_status append_constant_power(pf_term *term, pf_prover *p, const pf_num_t base,
                                       pf_form exponent)
{
    LOCAL_MAT(primes);
    if (!pf_num_is_rational(base) || fmpq_height_bits(pf_num_fmpq(base)) > 60)
        return append_power(term, p, base, 1, exponent);
    if (pf_num_factors(primes, base))
        return PF_FAILED;
    for (slong i = 0; i < primes->rows; i++)
        if (append_power(term, p, pf_mat_row(primes, i),
                         fmpz_get_si(&pf_num_fmpq(pf_mat_row(primes, i) + 1)->num), exponent))
            return PF_FAILED;
    return PF_OK;
}

/* The irreducible factors of x, each with a positive last term, as 1 - t has. */
static pf_status split(pf_factors *res, const pf_num_t x)
{
    if (pf_num_split(res, x))
        return PF_FAILED;
    for (slong i = 0; i < res->bases->length; i++) {
        pf_num_ptr base = res->bases->entries + i;
        const fmpz_mpoly_struct *top = pf_top(base->formula);
        if (fmpz_sgn(top->coeffs + top->length - 1) > 0)
            continue;
        pf_num_neg(base, base);
        if (res->exponents[i] % 2 != 0)
            pf_num_neg(res->constant, res->constant);
    }
    return PF_OK;
}

pf_status pf_term_mul_power(pf_term *term, pf_prover *p, const pf_num_t base, pf_form exponent)
{
    LOCAL_FACTORS(factors);
    if (pf_num_is_zero(base) || pf_num_has_calls(base) || pf_number_variables(p, base))
        return pf_give_up("the method does not take powers of %s", pf_show(base));
    if (split(&factors, base))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        if (append_power(term, p, factors.bases->entries + i, factors.exponents[i], exponent))
            return PF_FAILED;
    return append_constant_power(term, p, factors.constant, exponent);
}

pf_status pf_term_mul(pf_term *term, const pf_term *other)
{
    pf_cell_meet(&term->guard, &other->guard);
    for (slong i = 0; i < other->length; i++)
        if (pf_term_append(term, other->factors[i]))
            return PF_FAILED;
    return pf_num_mul(term->coefficient, term->coefficient, other->coefficient);
}

pf_status pf_term_subs(pf_term *term, const pf_prover *p, slong v, pf_form value)
{
    LOCAL_NUM(number);
    pf_cell_subs(&term->guard, v, value);
    for (slong i = 0; i < term->length; i++)
        term->factors[i].form = pf_form_subs(term->factors[i].form, v, value);
    if (!pf_num_depends_on(term->coefficient, p->integers->entries + v))
        return PF_OK;
    pf_form_number(number, p, value);
    return pf_num_subs_one(term->coefficient, term->coefficient, p->integers->entries + v, number);
}

pf_status pf_term_absorb(pf_term *term, const pf_prover *p)
{
    LOCAL_FACTORS(parts);
    LOCAL_NUM(power);
    if (pf_num_is_constant(term->coefficient))
        return PF_OK;
    if (split(&parts, term->coefficient))
        return PF_FAILED;
    for (pf_term_factor *f = term->factors; f < term->factors + term->length; f++)
        for (slong i = 0; f->kind == FACTOR_POWER && i < parts.bases->length; i++) {
            bool equal = false;
            pf_num_srcptr base = p->names->entries + f->tag;
            if (pf_num_equal(&equal, base, parts.bases->entries + i) ||
                (equal && (pf_num_pow_si(power, base, parts.exponents[i]) ||
                           pf_num_div(term->coefficient, term->coefficient, power))))
                return PF_FAILED;
            f->form = pf_form_plus(f->form, equal ? parts.exponents[i] : 0);
        }
    return PF_OK;
}
