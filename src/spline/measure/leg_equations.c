/* Values and equations on one leg of a path. */
#include "spline/measure/legs.h"

pf_status pf_leg_position(pf_num_t res, const pf_leg *p, const pf_num_t u)
{
    LOCAL_NUM(index);
    pf_num_set_si(index, p->index);
    return pf_num_add(res, index, u);
}

pf_status pf_leg_coordinate(pf_num_t res, const pf_leg *p, slong k, const pf_num_t u)
{
    LOCAL_NUM(top);
    LOCAL_NUM(weight);
    return pf_num_subs_one(top, p->form->entries + k, p->variable, u) ||
           pf_num_subs_one(weight, pf_leg_weight(p), p->variable, u) ||
           pf_num_div(res, top, weight);
}

pf_status pf_leg_point(pf_vec_t res, const pf_leg *p, const pf_num_t u)
{
    pf_vec_resize(res, p->dimension);
    for (slong k = 0; k < p->dimension; k++)
        if (pf_leg_coordinate(res->entries + k, p, k, u))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_leg_enclose(arb_t res, const pf_leg *p, const pf_num_t top, const pf_num_t bottom,
                         const pf_num_t u, slong precision)
{
    LOCAL_VEC(above);
    LOCAL_VEC(below);
    LOCAL_ARB(divisor);
    if (pf_num_coeffs(above, top, p->variable) || pf_num_coeffs(below, bottom, p->variable))
        return PF_FAILED;
    if (!pf_row_is_constant(above->entries, above->length) ||
        !pf_row_is_constant(below->entries, below->length)) {
        arb_zero_pm_inf(res);
        return PF_OK;
    }
    pf_num_enclose(res, u, precision);
    pf_poly_enclose(divisor, below, res, precision);
    pf_poly_enclose(res, above, res, precision);
    arb_div(res, res, divisor, precision);
    return PF_OK;
}

static pf_status enclose_coordinate(arb_t res, const pf_leg *p, slong k, const pf_num_t u)
{
    return pf_leg_enclose(res, p, p->form->entries + k, pf_leg_weight(p), u, PF_ROOT_ACCURACY);
}

pf_status pf_legs_touch(bool *res, const pf_leg *p, const pf_num_t u, const pf_leg *q,
                        const pf_num_t v)
{
    LOCAL_ARB(here);
    LOCAL_ARB(there);
    *res = true;
    for (slong k = 0; *res && k < p->dimension; k++) {
        if (enclose_coordinate(here, p, k, u) || enclose_coordinate(there, q, k, v))
            return PF_FAILED;
        *res = arb_overlaps(here, there);
    }
    LOCAL_VEC(first);
    LOCAL_VEC(second);
    return *res && (pf_leg_point(first, p, u) || pf_leg_point(second, q, v) ||
                    pf_row_equal(res, first->entries, second->entries, p->dimension));
}

pf_status pf_leg_hodograph(pf_vec_t res, const pf_leg *p)
{
    LOCAL_NUM(slope);
    pf_vec_resize(res, p->dimension);
    if (pf_num_diff(slope, pf_leg_weight(p), p->variable, 1))
        return PF_FAILED;
    for (slong k = 0; k < p->dimension; k++) {
        pf_num_ptr entry = res->entries + k;
        if (pf_num_diff(entry, p->form->entries + k, p->variable, 1) ||
            pf_num_mul(entry, entry, pf_leg_weight(p)) ||
            pf_num_submul(entry, p->form->entries + k, slope))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_leg_offset(pf_vec_t res, const pf_leg *p, const pf_vec_t point)
{
    LOCAL_NUM(negated);
    pf_num_neg(negated, pf_leg_weight(p));
    pf_vec_set_row(res, p->form->entries, p->dimension);
    return pf_row_addmul(res->entries, point->entries, p->dimension, negated);
}

/* The weight has no root on the leg. It divides many equations on a circle, and leaves a quadratic.
 */
static pf_status divide_by_weight(pf_num_t e, const pf_leg *p)
{
    LOCAL_NUM(quotient);
    LOCAL_NUM(rest);
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, p->variable))
        return PF_FAILED;
    if (coeffs->length <= 3)
        return PF_OK;
    pf_num_set(rest, e);
    if (pf_num_quotient_in(quotient, e, pf_leg_weight(p), p->variable) ||
        pf_num_submul(rest, quotient, pf_leg_weight(p)))
        return PF_FAILED;
    if (pf_num_is_zero(rest))
        pf_num_swap(e, quotient);
    return PF_OK;
}

pf_status pf_leg_solve(pf_vec_t res, const pf_leg *p, pf_num_srcptr polynomials, slong count)
{
    LOCAL_NUM(common);
    pf_num_set(common, polynomials);
    for (slong k = 1; k < count; k++)
        if (pf_num_gcd_in(common, common, polynomials + k, p->variable))
            return PF_FAILED;
    return (p->large_field && divide_by_weight(common, p)) ||
           pf_num_roots_between(res, common, p->variable, pf_zero, pf_one);
}

pf_status pf_leg_preimages(pf_vec_t res, const pf_leg *p, const pf_vec_t point)
{
    LOCAL_VEC(offset);
    return pf_leg_offset(offset, p, point) || pf_leg_solve(res, p, offset->entries, offset->length);
}

/* Writes the coefficients of a polynomial down a column. */
static pf_status set_column(pf_mat_t a, slong column, const pf_num_t e, const pf_num_t u)
{
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, u))
        return PF_FAILED;
    for (slong i = 0; i < coeffs->length; i++)
        pf_num_swap(pf_mat_row(a, i) + column, coeffs->entries + i);
    return PF_OK;
}

pf_status pf_solve_first_order(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t c,
                               const pf_num_t u, slong degree, bool starts_at_zero)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(term);
    LOCAL_NUM(power);
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    pf_num_srcptr given[] = {a, b, c};
    slong rows = 0;
    for (slong k = 0; k < COUNT_OF(given); k++) {
        if (pf_num_coeffs(coeffs, given[k], u))
            return PF_FAILED;
        rows = FLINT_MAX(rows, coeffs->length + degree + 1);
    }
    if (pf_mat_reset(left, rows, degree + 1) || pf_mat_reset(right, rows, 1))
        return PF_FAILED;
    for (slong j = 0; j <= degree; j++)
        if (pf_num_pow_si(power, u, j) || pf_num_diff(term, power, u, 1) ||
            pf_num_mul(term, term, a) || pf_num_addmul(term, power, b) ||
            set_column(left, j, term, u))
            return PF_FAILED;
    pf_num_set_si(pf_mat_row(left, rows - 1), starts_at_zero);
    return set_column(right, 0, c, u) || pf_mat_solve(right, left, right) ||
           pf_num_horner(res, &(pf_vec_struct){right->entries, right->rows, 0}, u);
}
