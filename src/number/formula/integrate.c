/* Integrals of polynomials in a symbol, and in cosines and sines of angles that are linear in it.
 */
#include "number/formula/formula.h"

#include <polarform/algebra.h>

static pf_status integrate_powers(pf_num_t res, const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, x))
        return PF_FAILED;
    for (slong i = 0; i < coeffs->length; i++)
        if (pf_num_div_si(coeffs->entries + i, coeffs->entries + i, i + 1))
            return PF_FAILED;
    return pf_num_horner(res, coeffs, x) || pf_num_mul(res, res, x);
}

/* The cosine of an angle plus so many right angles. These are counted apart, since a sum such as
   x/(a + 1) + pi/2 would be one letter. */
static pf_status turned_cos(pf_num_t res, const pf_num_t angle, slong quarters)
{
    slong turn = (quarters % 4 + 4) % 4;
    return (turn % 2 ? pf_num_sin : pf_num_cos)(res, angle) ||
           pf_num_mul_si(res, res, turn == 1 || turn == 2 ? -1 : 1);
}

/* By parts, p cos(a) has the integral sum_m p^(m) cos(a + (m - 1) pi/2) / a'^(m + 1). */
static pf_status add_by_parts(pf_num_t sum, const pf_num_t p, const pf_num_t angle, slong quarters,
                              const pf_num_t x)
{
    LOCAL_NUM(rate);
    LOCAL_NUM(factor);
    LOCAL_NUM(wave);
    if (pf_num_diff(rate, angle, x, 1))
        return PF_FAILED;
    if (pf_num_is_zero(rate))
        return integrate_powers(factor, p, x) || turned_cos(wave, angle, quarters) ||
               pf_num_addmul(sum, factor, wave);
    pf_num_set(factor, p);
    for (slong m = 0; !pf_num_is_zero(factor); m++)
        if (pf_num_div(factor, factor, rate) || turned_cos(wave, angle, quarters + m - 1) ||
            pf_num_addmul(sum, factor, wave) || pf_num_diff(factor, factor, x, 1))
            return PF_FAILED;
    return PF_OK;
}

/* Adds the integral of p cos(a), where a is the angle plus so many right angles. Each cosine or
   sine cos(b) in p joins it, by
   cos(b)^k cos(a) = 2^-k sum_j binomial(k, j) cos(a + (k - 2j) b). */
static pf_status add_waves(pf_num_t sum, const pf_num_t p, const pf_num_t angle, slong quarters,
                           const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(coeffs);
    slong first = 0;
    pf_num_outer_calls(calls, p);
    while (first < calls->length && !pf_num_depends_on(calls->entries + first, x))
        first++;
    if (first == calls->length)
        return add_by_parts(sum, p, angle, quarters, x);
    pf_num_srcptr call = calls->entries + first;
    slong own_quarters = pf_call_function(call) == &pf_sin_function ? -1 : 0;
    if (pf_num_coeffs_in(coeffs, p, call))
        return PF_FAILED;
    for (slong multiple = 1 - coeffs->length; multiple < coeffs->length; multiple++) {
        LOCAL_NUM(factor);
        LOCAL_NUM(share);
        LOCAL_NUM(power);
        LOCAL_NUM(joined);
        for (slong k = FLINT_ABS(multiple); k < coeffs->length; k += 2) {
            pf_num_binomial_si(share, k, (k - multiple) / 2);
            pf_num_set_si(power, 2);
            if (pf_num_pow_si(power, power, k) || pf_num_div(share, share, power) ||
                pf_num_addmul(factor, share, coeffs->entries + k))
                return PF_FAILED;
        }
        if (!pf_num_is_zero(factor) &&
            (pf_num_mul_si(joined, pf_call_argument(call), multiple) ||
             pf_num_add(joined, joined, angle) ||
             add_waves(sum, factor, joined, quarters + multiple * own_quarters, x)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status check_integrand(const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(bottom);
    LOCAL_NUM(rate);
    if (e->formula)
        pf_num_set_mpoly(bottom, pf_bottom(e->formula), e->formula->ring);
    bool fits = !pf_num_depends_on(bottom, x);
    pf_num_outer_calls(calls, e);
    for (pf_num_srcptr call = calls->entries; fits && call && call < calls->entries + calls->length;
         call++) {
        if (!pf_num_depends_on(call, x))
            continue;
        if (pf_num_diff(rate, pf_call_argument(call), x, 1))
            return PF_FAILED;
        fits = pf_is_circular(pf_call_function(call)) && !pf_num_depends_on(rate, x);
    }
    return !fits && pf_fail("%s is not a polynomial in %s", pf_show(e), pf_show(x)) &&
           pf_hint("integrate takes polynomials, with cos and sin of what is linear in %s",
                   pf_show(x));
}

pf_status pf_num_antiderivative(pf_num_t res, const pf_num_t e, const pf_num_t x)
{
    LOCAL_NUM(sum);
    if (pf_check_symbols(x, 1) || check_integrand(e, x) || add_waves(sum, e, pf_zero, 0, x))
        return PF_FAILED;
    pf_num_swap(res, sum);
    return PF_OK;
}

pf_status pf_num_integrate(pf_num_t res, const pf_num_t e, const pf_num_t x, const pf_num_t a,
                           const pf_num_t b)
{
    LOCAL_NUM(lower);
    LOCAL_NUM(upper);
    return pf_num_antiderivative(upper, e, x) || pf_num_subs_one(lower, upper, x, a) ||
           pf_num_subs_one(upper, upper, x, b) || pf_num_sub(res, upper, lower);
}
