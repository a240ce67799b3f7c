/* Cosines and sines of formulas. A sum of angles is taken apart by the addition theorems, and the
   multiples of one angle that meet in a formula are written in their common measure, unless that is
   very fine. With sin^2 = 1 - cos^2, every identity among such terms then has the form 0. */
#include "number/formula/formula.h"

static pf_status of_one_term(pf_num_t cosine, pf_num_t sine, const pf_num_t term)
{
    LOCAL_NUM(angle);
    pf_num_pi(angle);
    if (pf_num_div(angle, term, angle))
        return PF_FAILED;
    if (pf_num_is_rational(angle))
        return pf_num_cos(cosine, term) || pf_num_sin(sine, term);
    int sign = term->formula ? fmpz_sgn(pf_top(term->formula)->coeffs) : fmpq_sgn(&term->rational);
    return pf_num_mul_si(angle, term, sign) ||
           pf_num_set_call(cosine, &pf_cos_function, angle, 1) ||
           pf_num_set_call(sine, &pf_sin_function, angle, 1) || pf_num_mul_si(sine, sine, sign);
}

/* A quotient by a sum counts as one term. So does a long sum, since each term would
   double the result. */
static void list_terms(pf_vec_t res, const pf_num_t x)
{
    enum {
        MOST_TERMS = 8,
        MOST_WITH_CALLS = 3
    };
    const pf_formula *f = x->formula;
    if (!f || pf_bottom(f)->length > 1 ||
        pf_top(f)->length > (f->has_calls ? MOST_WITH_CALLS : MOST_TERMS)) {
        pf_vec_set_row(res, x, 1);
        return;
    }
    pf_vec_resize(res, pf_top(f)->length);
    for (slong i = 0; i < res->length; i++)
        pf_num_set_term(res->entries + i, f, i);
}

pf_status pf_formula_cos_sin(pf_num_t cosine, pf_num_t sine, const pf_num_t x)
{
    LOCAL_VEC(terms);
    LOCAL_NUM(c);
    LOCAL_NUM(s);
    list_terms(terms, x);
    pf_num_set(c, pf_one);
    for (slong i = 0; i < terms->length; i++) {
        LOCAL_NUM(step_c);
        LOCAL_NUM(step_s);
        LOCAL_NUM(next);
        if (of_one_term(step_c, step_s, terms->entries + i) || pf_num_mul(next, c, step_c) ||
            pf_num_submul(next, s, step_s) || pf_num_mul(s, s, step_c) ||
            pf_num_addmul(s, c, step_s))
            return PF_FAILED;
        pf_num_swap(c, next);
    }
    pf_num_swap(cosine, c);
    pf_num_swap(sine, s);
    return PF_OK;
}

/* cos(k a) = T_k(cos a), and sin(k a) = sin(a) U_(k-1)(cos a). */
static pf_status in_finer_angle(pf_num_t res, const pf_num_t call, const fmpz_t k)
{
    LOCAL_FMPZ_POLY(chebyshev);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(angle);
    LOCAL_NUM(cosine);
    LOCAL_NUM(sine);
    slong multiple = fmpz_fits_si(k) ? fmpz_get_si(k) : WORD_MAX;
    bool is_sine = pf_call_function(call) == &pf_sin_function;
    if (pf_check_limit(PF_LIMIT_EXPONENT, multiple, "the ratio of an angle to a common measure") ||
        pf_num_div_si(angle, pf_call_argument(call), multiple) || of_one_term(cosine, sine, angle))
        return PF_FAILED;
    (is_sine ? fmpz_poly_chebyshev_u : fmpz_poly_chebyshev_t)(chebyshev,
                                                              (ulong)(multiple - is_sine));
    pf_poly_set_fmpz_poly(coeffs, chebyshev);
    return pf_num_horner(res, coeffs, cosine) || (is_sine && pf_num_mul(res, res, sine));
}

static bool same_family(const pf_num_t a, const pf_num_t b)
{
    const char *first = pf_letter_atom(a)->family;
    const char *second = pf_letter_atom(b)->family;
    return first && second && strcmp(first, second) == 0;
}

/* Each angle as a multiple of its family's common measure. Other calls get 1. */
static void find_multiples(fmpz *res, const pf_vec_t calls)
{
    LOCAL_FMPQ(own);
    LOCAL_FMPQ(measure);
    pf_num_srcptr call = calls->entries;
    for (slong i = 0; i < calls->length; i++) {
        if (!fmpz_is_zero(res + i))
            continue;
        fmpz_one(res + i);
        fmpq_zero(measure);
        for (int pass = 0; pass < 2; pass++)
            for (slong j = i; j < calls->length; j++) {
                if (!same_family(call + i, call + j))
                    continue;
                pf_num_content(own, pf_call_argument(call + j));
                if (pass == 0)
                    fmpq_gcd(measure, measure, own);
                fmpq_div(own, own, measure);
                fmpz_set(res + j, &own->num);
            }
    }
}

/* A family is left as it is if its common measure would take high powers, as sin(1) + sin(0.001)
   would. Constants are left sooner, since data have many angles and few identities. */
static void spare_fine_measures(fmpz *multiples, const pf_vec_t calls, const pf_num_t x)
{
    enum {
        HIGHEST_OF_CONSTANTS = 16,
        HIGHEST_OF_FORMULAS = 360
    };
    for (slong i = 0; i < calls->length; i++) {
        pf_num_srcptr call = calls->entries + i;
        slong highest = pf_num_is_constant(call) ? HIGHEST_OF_CONSTANTS : HIGHEST_OF_FORMULAS;
        slong power = x->formula->degrees[pf_variable_in(x, call)];
        if (fmpz_cmp_si(multiples + i, FLINT_MAX(highest / power, 1)) <= 0)
            continue;
        for (slong j = 0; j < calls->length; j++)
            if (same_family(call, calls->entries + j))
                fmpz_one(multiples + j);
    }
}

/* `x` is NULL, or the formula in which fine measures are spared. */
static pf_status align(pf_vec_t values, const pf_vec_t calls, pf_num_srcptr x)
{
    fmpz *multiples = _fmpz_vec_init(calls->length + 1);
    pf_status status = PF_OK;
    find_multiples(multiples, calls);
    if (x)
        spare_fine_measures(multiples, calls, x);
    pf_vec_resize(values, 0);
    for (slong i = 0; !status && i < calls->length; i++) {
        if (fmpz_is_one(multiples + i))
            continue;
        if (values->length == 0)
            pf_vec_set(values, calls);
        status = in_finer_angle(values->entries + i, calls->entries + i, multiples + i);
    }
    _fmpz_vec_clear(multiples, calls->length + 1);
    return status;
}

pf_status pf_align_angles(pf_vec_t values, const pf_vec_t calls)
{
    return align(values, calls, NULL);
}

pf_status pf_num_align(pf_num_t x, bool *changed, bool at_any_cost)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(values);
    pf_num_outer_calls(calls, x);
    if (align(values, calls, at_any_cost ? NULL : x))
        return PF_FAILED;
    *changed = values->length > 0;
    return *changed && pf_num_replace_outer(x, x, calls->entries, values->entries, calls->length);
}

static pf_status derive_circular(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    LOCAL_NUM(other);
    bool is_sine = pf_call_function(call) == &pf_sin_function;
    return (is_sine ? pf_num_cos : pf_num_sin)(other, pf_call_argument(call)) ||
           pf_num_diff(res, pf_call_argument(call), x, 1) || pf_num_mul(res, res, other) ||
           pf_num_mul_si(res, res, is_sine ? 1 : -1);
}

static pf_status square_sine(pf_num_t res, const pf_num_t call)
{
    LOCAL_NUM(cosine);
    pf_num_set(res, pf_one);
    return pf_num_set_call(cosine, &pf_cos_function, pf_call_argument(call), 1) ||
           pf_num_submul(res, cosine, cosine);
}

const pf_function pf_cos_function = {
    .name = "cos", .apply = pf_num_cos, .derive = derive_circular, .enclose = arb_cos};
const pf_function pf_sin_function = {.name = "sin",
                                     .apply = pf_num_sin,
                                     .derive = derive_circular,
                                     .square = square_sine,
                                     .enclose = arb_sin};
