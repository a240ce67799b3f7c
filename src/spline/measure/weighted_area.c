/* The area inside a closed curve with weights is half the integral of x dy - y dx. In homogeneous
   coordinates that is (X Y' - X' Y) / W^2, whose integral holds logarithms and arctangents. It is
   algebraic only if they cancel. */
#include "spline/measure/quadrature.h"

static pf_status enclose_area(arb_t res, void *context, slong bits)
{
    const pf_spline_struct *c = context;
    LOCAL_ARB(zero);
    LOCAL_ARB(one);
    LOCAL_ARB(part);
    arb_one(one);
    FOR_SPANS (k, c->knots) {
        LOCAL_INTEGRAND(f, bits, c->knots->degree);
        if (pf_integrand_set_sweep(&f, c, k))
            return PF_FAILED;
        pf_integrate(part, &f, zero, one);
        arb_add(res, res, part, f.precision);
    }
    arb_mul_2exp_si(res, res, -1);
    return PF_OK;
}

/* A leg's integrand as row[0] / row[1]^2, where row[1] is 1 at the start. Read backwards, it has
   the same integral. */
static pf_status set_sweep(pf_num_ptr row, const pf_leg *p, bool backwards)
{
    LOCAL_VEC(form);
    LOCAL_NUM(term);
    pf_num_srcptr u = p->variable;
    pf_vec_set(form, p->form);
    pf_num_ptr x = form->entries;
    if (pf_num_sub(term, pf_one, u))
        return PF_FAILED;
    for (slong k = 0; backwards && k < 3; k++)
        if (pf_num_subs_one(x + k, x + k, u, term))
            return PF_FAILED;
    return pf_num_subs_one(term, x + 2, u, pf_zero) || pf_row_divide(x, x, 3, term) ||
           pf_num_diff(term, x + 1, u, 1) || pf_num_mul(row, x, term) ||
           pf_num_diff(term, x, u, 1) || pf_num_submul(row, term, x + 1) ||
           pf_num_mul_si(row, row, backwards ? -1 : 1) || pf_num_mul(row + 1, x + 2, pf_one);
}

/* Adds the integral of n / w^2, if it has an antiderivative q / w^2: q' w - 2 q w' = n w. */
static pf_status add_rational(pf_num_t sum, pf_num_srcptr row, const pf_num_t u, slong degree)
{
    LOCAL_NUM(slope);
    LOCAL_NUM(right);
    LOCAL_NUM(q);
    pf_num_srcptr w = row + 1;
    return pf_num_diff(slope, w, u, 1) || pf_num_mul_si(slope, slope, -2) ||
           pf_num_mul(right, row, w) ||
           pf_solve_first_order(q, w, slope, right, u, 2 * degree, true) ||
           pf_num_subs_one(q, q, u, pf_one) || pf_num_subs_one(right, w, u, pf_one) ||
           pf_num_mul(right, right, right) || pf_num_div(q, q, right) || pf_num_add(sum, sum, q);
}

/* Moves to leg i the integrands of the later legs that have its weight, in either direction. A row
   of `sweeps` holds both directions. Where both fit, their mean has the best chance to cancel. */
static pf_status gather(pf_mat_t sweeps, slong i)
{
    LOCAL_NUM(sum);
    LOCAL_NUM(own);
    for (slong j = i; j < sweeps->rows; j++) {
        pf_num_ptr row = pf_mat_row(sweeps, j);
        slong ways = 0;
        pf_num_set(own, pf_zero);
        for (slong k = 0; k < 4; k += 2) {
            bool same = false;
            if (pf_num_equal(&same, row + k + 1, pf_mat_row(sweeps, i) + 1) ||
                (same && pf_num_add(own, own, row + k)))
                return PF_FAILED;
            ways += same;
        }
        if (ways == 0)
            continue;
        if (pf_num_div_si(own, own, ways) || pf_num_add(sum, sum, own))
            return PF_FAILED;
        pf_num_set(row, pf_zero);
        pf_num_set(row + 2, pf_zero);
    }
    pf_num_swap(pf_mat_row(sweeps, i), sum);
    return PF_OK;
}

static pf_status find_area(pf_num_t res, void *context)
{
    const pf_spline_struct *c = context;
    LOCAL_PATH(path);
    LOCAL_MAT(sweeps);
    LOCAL_NUM(sum);
    if (pf_path_set(&path, c) || pf_mat_reset(sweeps, path.count, 4))
        return PF_FAILED;
    for (slong k = 0; k < 2 * path.count; k++)
        if (set_sweep(sweeps->entries + 2 * k, path.legs + k / 2, k % 2))
            return PF_FAILED;
    pf_num_srcptr u = path.legs->variable;
    for (slong i = 0; i < path.count; i++) {
        pf_num_srcptr row = pf_mat_row(sweeps, i);
        if (!pf_num_is_zero(row) && add_rational(sum, row, u, c->knots->degree) &&
            (gather(sweeps, i) || add_rational(sum, row, u, c->knots->degree)))
            return PF_FAILED;
    }
    return pf_num_div_si(res, sum, 2);
}

pf_status pf_round_weighted_area(char **res, const pf_spline_t c, slong digits)
{
    if (pf_check_integral_digits(digits))
        return PF_FAILED;
    if (!c->knots->constant ||
        !pf_row_is_constant(c->net.entries->entries, pf_mat_size(c->net.entries)))
        return pf_fail_as(PF_ERROR_UNDECIDED, "the answer depends on the symbols in the curve") &&
               pf_hint("give them values with subs");
    FOR_SPANS (k, c->knots)
        if (pf_check_span_has_no_pole(c, k))
            return PF_FAILED;
    return pf_round_quantity(res, (pf_quantity){enclose_area, find_area, (void *)c}, digits,
                             "area");
}
