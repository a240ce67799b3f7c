/* Division in a large number field, as a linear system over the rationals. Multiplying by
   conjugates would pass through numbers as many times longer as the field's degree, even where the
   quotient is short. Lifting stops as soon as it has the quotient. */
#include "number/formula/formula.h"

/* Basis element k is the monomial whose powers are the digits of k, where each generator's degree
   is a radix. This writes the numerator of x down a column. */
static void set_column(fmpz_mat_t a, slong column, fmpz_t denominator, const pf_num_t x,
                       pf_ring *ring)
{
    LOCAL_FORMULA(f) = pf_formula_in(x, ring);
    LOCAL_ARRAY(ulong, powers, ring->length);
    for (slong term = 0; term < pf_top(f)->length; term++) {
        slong k = 0;
        fmpz_mpoly_get_term_exp_ui(powers, pf_top(f), term, ring->ctx);
        for (slong i = 0; i < ring->length; i++)
            k = k * ring->relations[i].degree + (slong)powers[i];
        fmpz_set(fmpz_mat_entry(a, k, column), pf_top(f)->coeffs + term);
    }
    fmpz_set(denominator, pf_bottom(f)->coeffs);
}

/* y times each element of the basis. */
static pf_status multiples(pf_vec_t res, const pf_num_t y, pf_ring *ring)
{
    LOCAL_NUM(generator);
    pf_vec_append(res, y);
    for (slong i = ring->length - 1; i >= 0; i--) {
        slong stride = res->length;
        pf_num_set_variable(generator, ring, i);
        pf_vec_resize(res, stride * ring->relations[i].degree);
        if (pf_row_scale(res->entries + stride, res->entries, res->length - stride, generator))
            return PF_FAILED;
    }
    return PF_OK;
}

static void set_from_coordinates(pf_formula *res, const pf_vec_t coordinates)
{
    const pf_ring *ring = res->ring;
    LOCAL_FMPZ(denominator);
    LOCAL_ARRAY(ulong, powers, ring->length);
    fmpz *integers = _fmpz_vec_init(coordinates->length);
    pf_row_clear_denominators(integers, denominator, coordinates->entries, coordinates->length);
    for (slong k = coordinates->length - 1; k >= 0; k--) {
        for (slong i = ring->length - 1, rest = k; i >= 0; rest /= ring->relations[i--].degree)
            powers[i] = (ulong)(rest % ring->relations[i].degree);
        if (!fmpz_is_zero(integers + k))
            fmpz_mpoly_push_term_fmpz_ui(pf_top(res), integers + k, powers, ring->ctx);
    }
    fmpz_mpoly_set_fmpz(pf_bottom(res), denominator, ring->ctx);
    _fmpz_vec_clear(integers, coordinates->length);
}

pf_status pf_tower_divide(pf_num_t res, const pf_num_t x, const pf_num_t y, pf_ring *tower)
{
    LOCAL_VEC(columns);
    LOCAL_VEC(coordinates);
    LOCAL_FMPZ(below_x);
    LOCAL_FORMULA(quotient) = pf_formula_new(tower);
    slong degree = pf_ring_degree(tower);
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, degree, "the degree of a number field") ||
        multiples(columns, y, tower))
        return PF_FAILED;
    fmpz_mat_t left;
    fmpz_mat_t right;
    fmpq_mat_t solution;
    fmpz *below = _fmpz_vec_init(degree);
    fmpz_mat_init(left, degree, degree);
    fmpz_mat_init(right, degree, 1);
    fmpq_mat_init(solution, degree, 1);
    for (slong k = 0; k < degree; k++)
        set_column(left, k, below + k, columns->entries + k, tower);
    set_column(right, 0, below_x, x, tower);
    pf_vec_resize(columns, 0);
    fmpq_mat_solve_fmpz_mat_dixon(solution, left, right); /* y is not zero, so there is one */
    pf_vec_resize(coordinates, degree);
    for (slong k = 0; k < degree; k++) {
        fmpq *entry = fmpq_mat_entry(solution, k, 0);
        fmpq_mul_fmpz(entry, entry, below + k);
        fmpq_div_fmpz(entry, entry, below_x);
        pf_num_set_fmpq(coordinates->entries + k, entry);
    }
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    fmpq_mat_clear(solution);
    _fmpz_vec_clear(below, degree);
    set_from_coordinates(quotient, coordinates);
    return pf_num_adopt_within_limits(res, quotient);
}
