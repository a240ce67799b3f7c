/* Equations with parameters, and eigenvalues. */
#include "prove/algebra/parametric.h"

#include <polarform/algebra.h>

/* Whether a formula has a value at this point; and unless that is `known`, whether it is zero. */
static pf_status is_solved(bool *res, const pf_num_t formula, const pf_vec_t unknowns,
                           const pf_vec_t values, bool known)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    bool is_pole = false;
    *res = false;
    if (pf_num_fraction(top, bottom, formula))
        return PF_FAILED;
    if (pf_num_subs(bottom, bottom, unknowns, values) ||
        (!known && pf_num_subs(top, top, unknowns, values)))
        return pf_error_code() != PF_ERROR_DIVISION && pf_error_code() != PF_ERROR_INPUT;
    if (pf_decide_zero(&is_pole, bottom))
        return PF_FAILED;
    *res = !is_pole;
    return !is_pole && !known && pf_decide_zero(res, top);
}

/* The roots of one formula's numerator, and perhaps only those at which it has a value. */
static pf_status find_candidates(pf_vec_t res, const pf_num_t formula, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_vec_append(symbols, x);
    pf_num_collect_symbols(symbols, formula);
    if (symbols->length == 1 && pf_num_has_calls(formula))
        return pf_num_real_roots(res, formula, x);
    return pf_num_fraction(top, bottom, formula) || pf_check_polynomial(top, x) ||
           pf_parametric_roots(res, top, x, true);
}

pf_status pf_solve_for(pf_vec_t res, const pf_vec_t formulas, const pf_num_t x)
{
    LOCAL_VEC(candidates);
    LOCAL_VEC(roots);
    const pf_vec_struct unknown = {(pf_num_ptr)x, 1, 0};
    slong first = 0;
    while (first < formulas->length && pf_num_is_zero(formulas->entries + first))
        first++;
    if (pf_check_symbols(x, 1) ||
        find_candidates(candidates, first < formulas->length ? formulas->entries + first : pf_zero,
                        x))
        return PF_FAILED;
    for (slong k = 0; k < candidates->length; k++) {
        const pf_vec_struct value = {candidates->entries + k, 1, 0};
        bool solves = true;
        for (slong i = first; i < formulas->length && solves; i++)
            if (is_solved(&solves, formulas->entries + i, &unknown, &value, i == first))
                return PF_FAILED;
        pf_vec_append_copies(roots, value.entries, solves);
    }
    pf_vec_swap(res, roots);
    return PF_OK;
}

/* Writes a formula's numerator as row . unknowns - right. */
static pf_status linear_form(pf_num_ptr row, pf_num_t right, const pf_num_t formula,
                             const pf_vec_t unknowns)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    slong degree = 0;
    if (pf_num_fraction(top, bottom, formula) || pf_num_total_degree(&degree, top, unknowns))
        return PF_FAILED;
    if (degree > 1)
        return pf_fail("%s is not linear in the unknowns", pf_show(top)) &&
               pf_hint("solve for one unknown at a time, and put it into the rest with subs");
    for (slong k = 0; k < unknowns->length; k++)
        if (pf_num_diff(row + k, top, unknowns->entries + k, 1))
            return PF_FAILED;
    return pf_row_dot(right, row, unknowns->entries, unknowns->length) ||
           pf_num_sub(right, right, top);
}

pf_status pf_solve_linear(pf_vec_t res, const pf_vec_t formulas, const pf_vec_t unknowns)
{
    LOCAL_MAT(a);
    LOCAL_MAT(b);
    LOCAL_VEC(values);
    if (formulas->length == 0 || unknowns->length == 0)
        return pf_fail("a system needs at least one equation and one unknown");
    if (pf_mat_reset(a, formulas->length, unknowns->length) || pf_mat_reset(b, a->rows, 1))
        return PF_FAILED;
    for (slong i = 0; i < a->rows; i++)
        if (linear_form(pf_mat_row(a, i), b->entries + i, formulas->entries + i, unknowns))
            return PF_FAILED;
    if (pf_mat_solve(b, a, b) || pf_grant_independent(a))
        return PF_FAILED;
    pf_vec_set_row(values, b->entries, b->rows);
    for (slong i = 0; i < formulas->length; i++) {
        bool solves = false;
        if (is_solved(&solves, formulas->entries + i, unknowns, values, true))
            return PF_FAILED;
        if (!solves)
            return pf_fail_as(PF_ERROR_DIVISION,
                              "the system has no solution: %s has no value where the rest is zero",
                              pf_show(formulas->entries + i));
    }
    pf_vec_swap(res, values);
    return PF_OK;
}

static pf_status characteristic_polynomial(pf_num_t res, const pf_mat_t a, const pf_num_t x)
{
    LOCAL_MAT(shifted);
    if (pf_mat_is_rational(a)) {
        LOCAL_FMPQ_POLY(poly);
        fmpq_mat_t rational;
        slong bits = pf_size_mul(pf_row_height_bits(a->entries, pf_mat_size(a)), a->rows);
        if (pf_check_limit(PF_LIMIT_DEGREE, a->rows, "the size of this matrix") ||
            pf_check_limit(PF_LIMIT_BITS, bits, "the size of this matrix's minors"))
            return PF_FAILED;
        pf_mat_get_fmpq_mat(rational, a);
        fmpq_mat_charpoly(poly, rational);
        fmpq_mat_clear(rational);
        return pf_num_evaluate_poly(res, poly, x);
    }
    pf_mat_set(shifted, a);
    for (slong i = 0; i < a->rows; i++)
        if (pf_num_sub(pf_mat_row(shifted, i) + i, pf_mat_row(a, i) + i, x))
            return PF_FAILED;
    return pf_mat_det(res, shifted);
}

pf_status pf_mat_eigenvalues(pf_vec_t res, const pf_mat_t a)
{
    LOCAL_VEC(roots);
    LOCAL_NUM(x);
    LOCAL_NUM(polynomial);
    pf_num_set_scratch(x, 'l', 0);
    if (pf_mat_check_square(a) || characteristic_polynomial(polynomial, a, x) ||
        pf_parametric_roots(roots, polynomial, x, false))
        return PF_FAILED;
    pf_vec_swap(res, roots);
    return PF_OK;
}
