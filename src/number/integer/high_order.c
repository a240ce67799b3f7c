/* Derivatives whose order is an integer symbol. */
#include "number/formula/formula.h"
#include "number/integer/indexed.h"

static pf_status refuse(const pf_num_t e)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "no derivative of symbolic order is known for %s",
                      pf_show(e));
}

/* n (n - 1) ... (n - r + 1) b'^r for n >= 0, where b is linear in x. */
static pf_status leading_factor(pf_num_t res, const pf_num_t n, const pf_num_t b, const pf_num_t x,
                                const pf_num_t r)
{
    LOCAL_NUM(part);
    return pf_num_diff(part, b, x, 1) ||
           ((pf_num_depends_on(part, x) || pf_num_depends_on(n, x)) && refuse(b)) ||
           pf_indexed_power(res, part, r) || pf_indexed_factorial(part, r) ||
           pf_num_mul(res, res, part) || pf_indexed_binomial(part, n, r) ||
           pf_num_mul(res, res, part);
}

/* The factorial of e is there to be undefined for e < 0, where the rule would be wrong. */
static pf_status derive_power(pf_num_t res, const pf_num_t base, const pf_num_t e, const pf_num_t x,
                              const pf_num_t r)
{
    LOCAL_NUM(factor);
    LOCAL_NUM(rest);
    LOCAL_NUM(power);
    LOCAL_NUM(pole);
    return leading_factor(factor, e, base, x, r) || pf_num_sub(rest, e, r) ||
           pf_indexed_power(power, base, rest) || pf_num_mul(power, power, factor) ||
           pf_indexed_choice(power, &pf_unless_negative_function, rest, power, pf_zero) ||
           pf_indexed_factorial(pole, e) ||
           pf_indexed_choice(res, &pf_unless_negative_function, e, power, pole);
}

/* The leading factor times the sum of (-1)^(r - j) binomial(r, j) B(n - r, k - j). */
static pf_status derive_bernstein(pf_num_t res, pf_num_srcptr args, const pf_num_t x,
                                  const pf_num_t r)
{
    LOCAL_NUM(j);
    LOCAL_NUM(term);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_num_set_fresh(j);
    pf_num_set_si(term, -1);
    return (pf_num_depends_on(args + 1, x) && refuse(args + 1)) || pf_num_sub(a, r, j) ||
           pf_indexed_power(term, term, a) || pf_indexed_binomial(a, r, j) ||
           pf_num_mul(term, term, a) || pf_num_sub(a, args, r) || pf_num_sub(b, args + 1, j) ||
           pf_indexed_bernstein(a, a, b, args + 2) || pf_num_mul(term, term, a) ||
           pf_indexed_sum(term, term, j, pf_zero, r) || leading_factor(a, args, args + 2, x, r) ||
           pf_num_mul(res, term, a);
}

static pf_status derive_call(pf_num_t res, const pf_num_t call, const pf_num_t x, const pf_num_t r)
{
    const pf_function *function = pf_call_function(call);
    pf_num_srcptr args = pf_call_argument(call);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    if (function == &pf_bernstein_function)
        return derive_bernstein(res, args, x, r);
    if (function == &pf_power_function)
        return derive_power(res, args, args + 1, x, r);
    if (pf_is_choice(function) && !pf_num_depends_on(args, x))
        return pf_indexed_diff(a, args + 1, x, r) || pf_indexed_diff(b, args + 2, x, r) ||
               pf_indexed_choice(res, function, args, a, b);
    if (function != &pf_sum_function || pf_num_depends_on(args + 1, x) ||
        pf_num_depends_on(args + 2, x))
        return refuse(call);
    pf_num_set_fresh(b);
    return pf_binder_open(a, call, b) || pf_indexed_diff(a, a, x, r) ||
           pf_indexed_sum(res, a, b, args + 1, args + 2);
}

static pf_status derive_polynomial(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                   const pf_num_t r)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(total);
    LOCAL_NUM(part);
    LOCAL_NUM(exponent);
    if (pf_num_coeffs(coeffs, e, x))
        return refuse(e);
    for (slong i = 0; i < coeffs->length; i++) {
        pf_num_set_si(exponent, i);
        if (derive_power(part, x, exponent, x, r) ||
            pf_num_addmul(total, part, coeffs->entries + i))
            return PF_FAILED;
    }
    pf_num_swap(res, total);
    return PF_OK;
}

pf_status pf_indexed_diff(pf_num_t res, const pf_num_t e, const pf_num_t x, const pf_num_t r)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (pf_check_stack() || pf_num_fraction(top, bottom, e))
        return PF_FAILED;
    if (pf_num_depends_on(bottom, x))
        return refuse(e);
    pf_num_outer_calls(calls, top);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        if (!pf_num_depends_on(call, x))
            continue;
        if (pf_num_coeffs_in(coeffs, top, call))
            return PF_FAILED;
        if (coeffs->length != 2 || pf_num_depends_on(coeffs->entries + 1, x))
            return refuse(e);
        return pf_indexed_diff(top, coeffs->entries, x, r) ||
               derive_call(coeffs->entries, call, x, r) ||
               pf_num_addmul(top, coeffs->entries, coeffs->entries + 1) ||
               pf_num_div(res, top, bottom);
    }
    return derive_polynomial(res, e, x, r);
}
