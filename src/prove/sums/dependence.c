/* Linear dependence among polynomials in k, over the rational functions in the other symbols. */
#include "prove/sums/proof.h"

enum {
    MOST_TERMS = 4000 /* of an entry of the system */
};

/* The system has a column for each polynomial, with its coefficients from the highest power down.
 */
static pf_status set_columns(pf_mat_t res, const pf_vec_t columns, const pf_num_t k)
{
    LOCAL_VEC(coeffs);
    LOCAL_VEC(symbols);
    slong highest = 0;
    pf_vec_append(symbols, k);
    for (slong j = 0, degree = 0; j < columns->length; j++) {
        if (pf_num_total_degree(&degree, columns->entries + j, symbols))
            return PF_FAILED;
        highest = FLINT_MAX(highest, degree);
    }
    if (pf_mat_reset(res, highest + 1, columns->length))
        return PF_FAILED;
    for (slong j = 0; j < columns->length; j++) {
        if (pf_num_coeffs_in(coeffs, columns->entries + j, k))
            return PF_FAILED;
        for (slong i = 0; i < coeffs->length; i++)
            pf_num_swap(pf_mat_row(res, highest - i) + j, coeffs->entries + i);
    }
    return PF_OK;
}

static pf_status eliminate_below(pf_prover *p, pf_mat_t a, slong top, slong col)
{
    LOCAL_NUM(factor);
    pf_num_srcptr pivot = pf_mat_row(a, top) + col;
    for (slong i = top + 1; i < a->rows; i++) {
        pf_num_ptr row = pf_mat_row(a, i) + col;
        if (pf_num_is_zero(row))
            continue;
        if (pf_num_div(factor, row, pivot))
            return PF_FAILED;
        pf_num_set(row, pf_zero);
        for (slong j = 1; j < a->cols - col; j++) {
            if (!pf_num_is_zero(pivot + j) && pf_num_submul(row + j, factor, pivot + j))
                return PF_FAILED;
            p->steps -= pf_num_terms(row + j) / 16;
            if (pf_num_terms(row + j) > MOST_TERMS || p->steps < 0)
                return pf_give_up("the search for a recurrence grows too large");
        }
    }
    return PF_OK;
}

pf_status pf_find_dependence(pf_vec_t res, pf_prover *p, const pf_vec_t columns, const pf_num_t k,
                             slong first)
{
    LOCAL_MAT(a);
    if (set_columns(a, columns, k))
        return PF_FAILED;
    LOCAL_ARRAY(slong, pivots, a->cols);
    slong rank = 0;
    slong col = 0;
    for (; col < a->cols; col++) {
        slong best = -1;
        for (slong i = rank; i < a->rows && (best < 0 || col >= first); i++) {
            pf_num_srcptr x = pf_mat_row(a, i) + col;
            if (!pf_num_is_zero(x) &&
                (best < 0 || pf_num_terms(x) < pf_num_terms(pf_mat_row(a, best) + col)))
                best = i;
        }
        if (best < 0 && col >= first)
            break;
        if (best < 0)
            continue;
        pf_mat_swap_rows(a, best, rank);
        if (eliminate_below(p, a, rank, col))
            return PF_FAILED;
        pivots[rank++] = col;
    }
    if (col == a->cols)
        return PF_OK;
    pf_vec_resize(res, a->cols);
    pf_num_set(res->entries + col, pf_one);
    while (rank-- > 0) {
        LOCAL_NUM(rest);
        pf_num_srcptr row = pf_mat_row(a, rank);
        if (pf_row_dot(rest, row, res->entries, a->cols) ||
            pf_num_div(rest, rest, row + pivots[rank]))
            return PF_FAILED;
        pf_num_neg(res->entries + pivots[rank], rest);
    }
    return PF_OK;
}
