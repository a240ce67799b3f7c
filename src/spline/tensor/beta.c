/* Cubic Beta-splines. See Barsky and Beatty, "Local control of bias and tension in Beta-splines".
 */
#include "spline/tensor/spline.h"

/* Each function times delta, by powers of t. An entry lists its multiples of
   1, b1, b1^2, b1^3 and b2. */
static const signed char numerators[4][4][5] = {
    {{0, 0, 0, 2, 0}, {0, 0, 0, -6, 0}, {0, 0, 0, 6, 0}, {0, 0, 0, -2, 0}},
    {{0, 4, 4, 0, 1}, {0, -6, 0, 6, 0}, {0, 0, -6, -6, -3}, {0, 2, 2, 2, 2}},
    {{2, 0, 0, 0, 0}, {0, 6, 0, 0, 0}, {0, 0, 6, 0, 3}, {-2, -2, -2, 0, -2}},
    {{0, 0, 0, 0, 0}, {0, 0, 0, 0, 0}, {0, 0, 0, 0, 0}, {2, 0, 0, 0, 0}},
};

static const signed char delta[5] = {2, 4, 4, 2, 1};

static pf_status combination(pf_num_t res, const signed char *multiples, const pf_num_t b1,
                             const pf_num_t b2)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(tension);
    pf_vec_resize(coeffs, 4);
    for (slong i = 0; i < 4; i++)
        pf_num_set_si(coeffs->entries + i, multiples[i]);
    return pf_num_horner(res, coeffs, b1) || pf_num_mul_si(tension, b2, multiples[4]) ||
           pf_num_add(res, res, tension);
}

pf_status pf_beta_basis(pf_vec_t res, const pf_num_t b1, const pf_num_t b2, const pf_num_t t)
{
    LOCAL_VEC(basis);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(divisor);
    pf_vec_resize(basis, 4);
    pf_vec_resize(coeffs, 4);
    if (combination(divisor, delta, b1, b2))
        return PF_FAILED;
    if (pf_num_is_zero(divisor))
        return pf_fail_as(
            PF_ERROR_DIVISION,
            "division by zero: b2 + 2*b1^3 + 4*b1^2 + 4*b1 + 2 vanishes for these values");
    if (pf_grant(divisor, PF_NOT_ZERO))
        return PF_FAILED;
    for (slong i = 0; i < 4; i++) {
        for (slong k = 0; k < 4; k++)
            if (combination(coeffs->entries + k, numerators[i][k], b1, b2))
                return PF_FAILED;
        if (pf_num_horner(basis->entries + i, coeffs, t) ||
            pf_num_div(basis->entries + i, basis->entries + i, divisor))
            return PF_FAILED;
    }
    pf_vec_swap(res, basis);
    return PF_OK;
}

pf_status pf_beta_spline(pf_spline_t res, const pf_mat_t points, const pf_num_t b1,
                         const pf_num_t b2)
{
    slong spans = points->rows - 3;
    if (spans < 1)
        return pf_fail("a Beta-spline needs at least 4 points; got %ld", points->rows);
    LOCAL_NUM(t);
    LOCAL_VEC(basis);
    LOCAL_MAT(to_bezier);
    LOCAL_MAT(window);
    LOCAL_MAT(net);
    pf_num_set_scratch(t, 't', 0);
    if (pf_beta_basis(basis, b1, b2, t) || pf_bernstein_matrix(to_bezier, basis, t) ||
        pf_mat_reset(net, 3 * spans + 1, points->cols))
        return PF_FAILED;
    LOCAL_VEC(knots);
    for (slong i = 0; i <= spans; i++) {
        pf_num_set_si(t, i);
        pf_vec_append_copies(knots, t, i == 0 || i == spans ? 4 : 3);
    }
    for (slong i = 0; i < spans; i++) {
        pf_mat_set_rows(window, points, i, 4);
        if (pf_mat_mul(window, to_bezier, window))
            return PF_FAILED;
        pf_row_set(pf_mat_row(net, 3 * i), window->entries, pf_mat_size(window));
    }
    return pf_spline_set_curve(res, 3, knots, net, NULL);
}
