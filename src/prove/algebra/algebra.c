/* Degrees, remainders and lengths. */
#include "prove/judge/judge.h"

#include <polarform/algebra.h>

/* The coefficients of e's monomials of that total degree. */
static pf_status collect_level(pf_vec_t res, const pf_num_t e, pf_num_srcptr symbols, slong count,
                               slong degree)
{
    LOCAL_VEC(coeffs);
    if (count == 0) {
        pf_vec_append_copies(res, e, degree == 0 && !pf_num_is_zero(e));
        return PF_OK;
    }
    if (pf_check_stack() || pf_num_coeffs(coeffs, e, symbols))
        return PF_FAILED;
    for (slong k = 0; k < coeffs->length && k <= degree; k++)
        if (collect_level(res, coeffs->entries + k, symbols + 1, count - 1, degree - k))
            return PF_FAILED;
    return PF_OK;
}

/* Constants go first, since nothing is taken for granted of them. */
static pf_status all_vanish(bool *res, const pf_vec_t coeffs)
{
    *res = true;
    for (int constants = 1; constants >= 0; constants--)
        for (slong i = 0; i < coeffs->length && *res; i++)
            if (pf_num_is_constant(coeffs->entries + i) == constants &&
                pf_decide_zero(res, coeffs->entries + i))
                return PF_FAILED;
    return PF_OK;
}

pf_status pf_num_degree(slong *res, const pf_num_t e, const pf_vec_t symbols)
{
    slong degree = 0;
    if (pf_num_total_degree(&degree, e, symbols))
        return PF_FAILED;
    for (; degree >= 0; degree--) {
        LOCAL_VEC(coeffs);
        bool vanish = false;
        if (collect_level(coeffs, e, symbols->entries, symbols->length, degree) ||
            all_vanish(&vanish, coeffs))
            return PF_FAILED;
        if (!vanish)
            break;
    }
    *res = degree;
    return PF_OK;
}

pf_status pf_num_mod(pf_num_t res, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(whole);
    LOCAL_NUM(ratio);
    if (pf_grant(b, PF_NOT_ZERO) || pf_num_div(ratio, a, b))
        return PF_FAILED;
    if (pf_decide_floor(whole, ratio))
        return pf_error_code() != PF_ERROR_UNDECIDED || pf_num_is_constant(ratio) ||
               pf_hint("give the symbols bounds; for polynomials in x, write mod(a, b, x)");
    return pf_num_mul(whole, whole, b) || pf_num_sub(res, a, whole);
}

pf_status pf_num_remainder(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t x)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(divisor);
    LOCAL_NUM(multiple);
    const pf_vec_struct symbol = {(pf_num_ptr)x, 1, 0};
    slong degree = 0;
    if (pf_num_degree(&degree, b, &symbol) || pf_num_coeffs(coeffs, b, x))
        return PF_FAILED;
    if (degree < 0)
        return pf_fail_as(PF_ERROR_DIVISION, "division by zero");
    pf_vec_resize(coeffs, degree + 1);
    return pf_num_horner(divisor, coeffs, x) || pf_num_quotient_in(multiple, a, divisor, x) ||
           pf_num_mul(multiple, multiple, divisor) || pf_num_sub(res, a, multiple);
}

pf_status pf_vec_norm(pf_num_t res, const pf_vec_t v)
{
    LOCAL_NUM(square);
    return pf_row_dot(square, v->entries, v->entries, v->length) || pf_num_sqrt(res, square);
}
