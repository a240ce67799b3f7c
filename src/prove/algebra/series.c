/* Taylor and Laurent series, as the quotient of the series above and below the line. */
#include "prove/judge/judge.h"

#include <polarform/algebra.h>

/* The Taylor coefficients of one side at a point, which are found as they are needed. */
typedef struct {
    pf_vec_t coeffs;
    pf_num_t derivative; /* the last one taken, over the factorial of its order */
    pf_num_srcptr x;
    pf_num_srcptr at;
} expansion;

static void expansion_clear(expansion *e)
{
    pf_vec_clear(e->coeffs);
    pf_num_clear(e->derivative);
}

static pf_status extend(expansion *e, slong length)
{
    LOCAL_NUM(value);
    for (slong k = e->coeffs->length; k < length; k++) {
        if (k > 0 && (pf_num_diff(e->derivative, e->derivative, e->x, 1) ||
                      pf_num_div_si(e->derivative, e->derivative, k)))
            return PF_FAILED;
        if (pf_num_subs_one(value, e->derivative, e->x, e->at))
            return pf_fail_within("found no power series at %s = %s: ", pf_show(e->x),
                                  pf_show(e->at));
        pf_vec_append(e->coeffs, value);
    }
    return PF_OK;
}

/* A sqrt or abs is analytic only where it has a value other than zero. */
static pf_status check_analytic(const pf_num_t call, const pf_num_t x, const pf_num_t at)
{
    LOCAL_NUM(value);
    bool is_sqrt = pf_call_function(call) == &pf_sqrt_function;
    bool is_zero = false;
    if (pf_num_subs_one(value, call, x, at))
        return PF_FAILED;
    if (!is_sqrt && pf_call_function(call) != &pf_abs_function)
        return PF_OK;
    if (pf_num_subs_one(value, pf_call_argument(call), x, at) ||
        ((pf_num_is_constant(value) || pf_num_has_calls(value)) && pf_decide_zero(&is_zero, value)))
        return PF_FAILED;
    if (is_zero)
        return pf_fail_as(PF_ERROR_DIVISION, "%s is zero there", pf_show(call));
    return pf_grant(value, is_sqrt ? PF_POSITIVE : PF_NOT_ZERO);
}

/* A low order takes too few derivatives to meet what is wrong at the centre. */
static pf_status check_calls(const pf_num_t e, const pf_num_t x, const pf_num_t at)
{
    LOCAL_VEC(calls);
    pf_num_collect_calls(calls, e);
    for (slong i = 0; i < calls->length; i++)
        if (pf_num_depends_on(calls->entries + i, x) && check_analytic(calls->entries + i, x, at))
            return pf_fail_within("found no power series at %s = %s: ", pf_show(x), pf_show(at));
    return PF_OK;
}

/* The order to which the denominator vanishes. */
static pf_status find_pole(slong *res, expansion *bottom)
{
    enum {
        PATIENCE = 100 /* with calls, the denominator may be zero all around the point */
    };
    bool has_calls = pf_num_has_calls(bottom->derivative);
    for (*res = 0;; ++*res) {
        bool is_zero = false;
        if (*res > PATIENCE && has_calls)
            return pf_fail_as(
                PF_ERROR_DIVISION,
                "found no power series: the denominator's first %d derivatives are zero at %s",
                PATIENCE, pf_show(bottom->at));
        if (pf_check_limit(PF_LIMIT_DEGREE, *res, "the order of this pole") ||
            extend(bottom, *res + 1) || pf_decide_zero(&is_zero, bottom->coeffs->entries + *res))
            return PF_FAILED;
        if (!is_zero)
            return PF_OK;
    }
}

/* Divides the series in `terms` by one that starts with a coefficient other than zero. */
static pf_status divide_series(pf_vec_t terms, pf_num_srcptr divisor)
{
    LOCAL_NUM(factor);
    for (slong k = 0; k < terms->length; k++) {
        pf_num_ptr term = terms->entries + k;
        if (pf_num_div(term, term, divisor) || pf_num_mul_si(factor, term, -1) ||
            pf_row_addmul(term + 1, divisor + 1, terms->length - k - 1, factor))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_num_series(pf_num_t res, const pf_num_t e, const pf_num_t x, const pf_num_t at,
                        slong order)
{
    expansion top SCOPED(expansion_clear) = {.derivative = {*pf_zero}, .x = x, .at = at};
    expansion bottom SCOPED(expansion_clear) = {.derivative = {*pf_zero}, .x = x, .at = at};
    LOCAL_NUM(step);
    LOCAL_NUM(sum);
    slong pole = 0;
    if (pf_check_symbols(x, 1) ||
        pf_check_limit(PF_LIMIT_DEGREE, order, "the order of this series"))
        return PF_FAILED;
    if (pf_num_depends_on(at, x))
        return pf_fail("the centre of a series in %s cannot hold that symbol", pf_show(x));
    if (check_calls(e, x, at) || pf_num_fraction(top.derivative, bottom.derivative, e) ||
        find_pole(&pole, &bottom))
        return PF_FAILED;
    slong count = FLINT_MAX(order, -pole) + pole;
    if (extend(&top, count) || extend(&bottom, pole + count) ||
        divide_series(top.coeffs, bottom.coeffs->entries + pole) || pf_num_sub(step, x, at) ||
        pf_num_horner(sum, top.coeffs, step) || pf_num_pow_si(step, step, pole) ||
        pf_num_div(sum, sum, step))
        return PF_FAILED;
    pf_num_expand(res, sum);
    return PF_OK;
}
