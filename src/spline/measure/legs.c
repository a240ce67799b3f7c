/* From a spline to its legs, and from positions back to parameters. */
#include "spline/measure/legs.h"

#include "number/field/field.h"

static void leg_clear(pf_leg *p)
{
    pf_num_clear(p->variable);
    pf_vec_clear(p->form);
    pf_num_clear(p->from);
    pf_num_clear(p->to);
    _arb_vec_clear(p->box, p->dimension);
}

void pf_path_clear(pf_path *path)
{
    for (slong i = 0; i < path->count; i++)
        leg_clear(path->legs + i);
    flint_free(path->legs);
}

pf_status pf_check_curve(const pf_spline_t c)
{
    return c->axes != 1 && pf_fail("this needs a curve, not a surface");
}

/* Coefficient i is a binomial coefficient times the i-th forward difference of the points, which
   this spoils. Scaling the form as a whole changes nothing, so it is made integral. */
static pf_status set_form(pf_leg *p, pf_mat_t points)
{
    slong degree = points->rows - 1;
    LOCAL_NUM(factor);
    LOCAL_VEC(coeffs);
    pf_vec_resize(p->form, p->dimension + 1);
    pf_vec_resize(coeffs, degree + 1);
    if ((pf_row_is_in_large_field(points->entries, pf_mat_size(points)) &&
         pf_row_share_cosines(points->entries, pf_mat_size(points))) ||
        pf_row_make_integral(p->form->entries + p->dimension, points->entries, pf_mat_size(points)))
        return PF_FAILED;
    pf_num_set_si(factor, -1);
    for (slong level = 1; level <= degree; level++)
        for (slong i = degree; i >= level; i--)
            if (pf_row_addmul(pf_mat_row(points, i), pf_mat_row(points, i - 1), points->cols,
                              factor))
                return PF_FAILED;
    for (slong k = 0; k < points->cols; k++) {
        for (slong i = 0; i <= degree; i++) {
            pf_num_binomial_si(factor, degree, i);
            if (pf_num_mul(coeffs->entries + i, pf_mat_row(points, i) + k, factor))
                return PF_FAILED;
        }
        if (pf_num_horner(p->form->entries + k, coeffs, p->variable))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Cancels what the form's polynomials share, and finds the degree that is left. */
static pf_status reduce_form(pf_leg *p)
{
    LOCAL_NUM(common);
    LOCAL_VEC(coeffs);
    LOCAL_VEC(all);
    pf_num_set(common, pf_leg_weight(p));
    for (slong k = 0; k < p->dimension && pf_num_depends_on(common, p->variable); k++)
        if (pf_num_gcd_in(common, p->form->entries + k, common, p->variable))
            return PF_FAILED;
    for (pf_num_ptr e = p->form->entries; e <= pf_leg_weight(p); e++) {
        if ((pf_num_depends_on(common, p->variable) &&
             pf_num_quotient_in(e, e, common, p->variable)) ||
            pf_num_coeffs(coeffs, e, p->variable))
            return PF_FAILED;
        p->degree = FLINT_MAX(p->degree, coeffs->length - 1);
        pf_vec_resize(all, all->length + coeffs->length);
        pf_row_set(all->entries + all->length - coeffs->length, coeffs->entries, coeffs->length);
    }
    p->large_field = pf_row_is_in_large_field(all->entries, all->length);
    return pf_row_make_integral(common, p->form->entries, p->form->length);
}

/* With weights of one sign, a leg has no pole and lies in the hull of its Bezier points. */
static pf_status set_box(bool *bounded, pf_leg *p, const pf_mat_t points)
{
    LOCAL_ARB(weight);
    LOCAL_ARB(ball);
    bool weighted = points->cols > p->dimension;
    slong signs = 0;
    arb_one(weight);
    for (slong i = 0; i < points->rows; i++) {
        pf_num_srcptr row = pf_mat_row(points, i);
        if (!pf_row_is_constant(row, points->cols))
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "the answer depends on the symbols in the curve") &&
                   pf_hint("give them values with subs");
        if (weighted)
            pf_num_enclose(weight, row + p->dimension, PF_ROOT_ACCURACY);
        signs += arb_is_positive(weight) - arb_is_negative(weight);
        for (slong k = 0; k < p->dimension; k++) {
            pf_num_enclose(ball, row + k, PF_ROOT_ACCURACY);
            arb_div(ball, ball, weight, PF_ROOT_ACCURACY);
            arb_union(p->box + k, i == 0 ? ball : p->box + k, ball, PF_ROOT_ACCURACY);
        }
    }
    *bounded = FLINT_ABS(signs) == points->rows;
    for (slong k = 0; k < p->dimension && !*bounded; k++)
        arb_zero_pm_inf(p->box + k);
    return PF_OK;
}

static pf_status check_no_pole(const pf_leg *p)
{
    LOCAL_VEC(poles);
    LOCAL_NUM(t);
    if (pf_leg_solve(poles, p, pf_leg_weight(p), 1))
        return PF_FAILED;
    return poles->length > 0 &&
           (pf_num_lerp(t, p->from, p->to, poles->entries) ||
            pf_fail_as(PF_ERROR_DIVISION,
                       "division by zero: the weight vanishes at %s, a pole in the domain",
                       pf_show(t)));
}

static pf_status set_leg(pf_leg *p, const pf_spline_t c, bool strictly)
{
    LOCAL_MAT(points);
    bool bounded = true;
    pf_num_set_scratch(p->variable, 'u', 0);
    pf_num_set(p->from, pf_knot(c->knots, p->span));
    pf_num_set(p->to, pf_knot(c->knots, p->span + 1));
    if (pf_spline_bezier_window(points, c, p->span) || (strictly && set_box(&bounded, p, points)) ||
        set_form(p, points))
        return PF_FAILED;
    if (pf_num_is_zero(pf_leg_weight(p)))
        return pf_fail_as(PF_ERROR_DIVISION, "division by zero: the weight vanishes on span %ld",
                          p->span);
    return (!bounded && check_no_pole(p)) || reduce_form(p);
}

static pf_status join_rests(pf_path *path)
{
    pf_leg *p = path->legs + path->count - 1;
    bool same = false;
    if (path->count > 1 && p->degree == 0 && p[-1].degree == 0 &&
        pf_legs_touch(&same, p - 1, pf_zero, p, pf_zero))
        return PF_FAILED;
    if (same) {
        pf_num_swap(p[-1].to, p->to);
        leg_clear(p);
        path->count--;
    }
    return PF_OK;
}

static pf_status add_leg(pf_path *path, const pf_spline_t c, slong span, bool strictly)
{
    path->legs = pf_grow(path->legs, path->count, &path->capacity, sizeof(pf_leg));
    pf_leg *p = path->legs + path->count;
    *p = (pf_leg){.dimension = c->net.dimension, .index = path->count++, .span = span};
    pf_num_init(p->variable);
    pf_num_init(p->from);
    pf_num_init(p->to);
    p->box = _arb_vec_init(p->dimension);
    return set_leg(p, c, strictly);
}

static pf_status set_path(pf_path *res, const pf_spline_t c, bool strictly)
{
    if (pf_check_curve(c))
        return PF_FAILED;
    FOR_SPANS (k, c->knots)
        if (add_leg(res, c, k, strictly) || join_rests(res))
            return PF_FAILED;
    res->legs[res->count - 1].last = true;
    return PF_OK;
}

pf_status pf_path_set_span(pf_path *res, const pf_spline_t c, slong span)
{
    return add_leg(res, c, span, true);
}

pf_status pf_check_span_has_no_pole(const pf_spline_t c, slong span)
{
    LOCAL_PATH(path);
    LOCAL_NUM(product);
    bool one_sign = true;
    slong last = c->net.dimension;
    for (slong i = span - c->knots->degree; c->net.weighted && one_sign && i <= span; i++)
        if (pf_num_mul(product, pf_net_point(&c->net, i) + last,
                       pf_net_point(&c->net, span) + last) ||
            pf_decide_signs(&one_sign, product, PF_POSITIVE))
            return PF_FAILED;
    return !one_sign && pf_path_set_span(&path, c, span);
}

pf_status pf_path_set(pf_path *res, const pf_spline_t c)
{
    return set_path(res, c, true);
}

pf_status pf_path_set_any(pf_path *res, const pf_spline_t c)
{
    return set_path(res, c, false);
}

/* Trades the forms of the legs in large fields for the numbers from place `*next` on. */
static void trade_forms(pf_vec_t forms, slong *next, pf_path *path)
{
    for (pf_leg *p = path->legs; p < path->legs + path->count; p++)
        for (slong k = 0; p->large_field && k < p->form->length; k++) {
            pf_vec_resize(forms, FLINT_MAX(forms->length, *next + 1));
            pf_num_swap(p->form->entries + k, forms->entries + (*next)++);
        }
}

static bool has_large_field(const pf_path *path)
{
    for (slong i = 0; i < path->count; i++)
        if (path->legs[i].large_field)
            return true;
    return false;
}

pf_status pf_paths_share_cosines(pf_path *first, pf_path *second)
{
    if (!has_large_field(first) || !has_large_field(second))
        return PF_OK;
    LOCAL_VEC(forms);
    pf_status status = PF_OK;
    for (int pass = 0; pass < 2; pass++) {
        slong next = 0;
        trade_forms(forms, &next, first);
        if (second != first)
            trade_forms(forms, &next, second);
        status = status || (pass == 0 && pf_row_share_cosines(forms->entries, forms->length));
    }
    return status;
}

pf_status pf_path_parameter(pf_num_t res, const pf_path *path, const pf_num_t position)
{
    LOCAL_NUM(u);
    slong index = 0;
    if (pf_num_floor(u, position))
        return PF_FAILED;
    pf_num_get_si(&index, u);
    const pf_leg *p = path->legs + FLINT_MIN(index, path->count - 1);
    pf_num_set_si(u, p->index);
    return pf_num_sub(u, position, u) || pf_num_lerp(res, p->from, p->to, u);
}
