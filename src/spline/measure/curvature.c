/* Curvature, from the velocity v and the acceleration a: |v ^ a| / |v|^3. */
#include "number/field/field.h"
#include "spline/measure/legs.h"

static pf_status from_square(pf_num_t res, const pf_num_t area_squared,
                             const pf_num_t speed_squared)
{
    LOCAL_NUM(square);
    return pf_num_pow_si(square, speed_squared, 3) || pf_num_div(square, area_squared, square) ||
           pf_num_sqrt(res, square);
}

static pf_status in_any_dimension(pf_num_t res, const pf_vec_t v, const pf_vec_t a,
                                  const pf_num_t speed_squared)
{
    LOCAL_NUM(along);
    LOCAL_NUM(area_squared);
    return pf_row_dot(along, v->entries, a->entries, v->length) ||
           pf_row_dot(area_squared, a->entries, a->entries, a->length) ||
           pf_num_mul(area_squared, area_squared, speed_squared) ||
           pf_num_submul(area_squared, along, along) ||
           from_square(res, area_squared, speed_squared);
}

/* On a circle the square is rational, whatever field the angles need. */
static pf_status try_rational_square(pf_num_t res, bool *done, const pf_num_t area,
                                     const pf_num_t speed_squared)
{
    LOCAL_VEC(square);
    int sign = 0;
    pf_vec_resize(square, 2);
    pf_num_ptr top = square->entries;
    return pf_num_mul(top, area, area) || pf_num_pow_si(top + 1, speed_squared, 3) ||
           pf_row_make_rational(done, top, 2) ||
           (*done && (pf_num_div(top, top, top + 1) || pf_num_sqrt(top, top) ||
                      pf_num_sign(&sign, area) || pf_num_mul_si(res, top, sign)));
}

/* Here only the speed needs a root, which keeps the radicand short. */
static pf_status in_plane(pf_num_t res, const pf_vec_t v, const pf_vec_t a,
                          const pf_num_t speed_squared)
{
    LOCAL_NUM(area);
    LOCAL_NUM(speed);
    bool done = false;
    if (pf_num_mul(area, v->entries, a->entries + 1) ||
        pf_num_submul(area, v->entries + 1, a->entries) ||
        (pf_row_is_in_large_field(speed_squared, 1) &&
         try_rational_square(res, &done, area, speed_squared)))
        return PF_FAILED;
    return !done && ((!pf_num_is_zero(area) && pf_num_sqrt(speed, speed_squared)) ||
                     pf_num_div(area, area, speed_squared) ||
                     pf_num_div(area, area, speed_squared) || pf_num_mul(res, area, speed));
}

/* Curvature is the same for w^2 v and w^4 a, plus any multiple of v. With the curve as x/w, such
   vectors are x' w - x w' and (x'' w - x w'') w^2, which take no division in a large field. */
static pf_status get_derivatives(pf_vec_t v, pf_vec_t a, const pf_spline_t c, const pf_num_t t,
                                 slong span)
{
    LOCAL_VEC(x);
    LOCAL_NUM(factor);
    slong n = c->net.dimension;
    LOCAL_MAT(shared);
    pf_spline_struct lifted = *c; /* it owns nothing */
    if (c->net.weighted && pf_num_is_constant(t) &&
        pf_row_is_in_large_field(c->net.entries->entries, pf_mat_size(c->net.entries))) {
        lifted.net.weighted = false;
        lifted.net.dimension++;
        pf_mat_set(shared, c->net.entries);
        *lifted.net.entries = *shared;
        if (pf_row_share_cosines(shared->entries, pf_mat_size(shared)) ||
            pf_spline_evaluate(x, &lifted, t, &span))
            return PF_FAILED;
    }
    const pf_spline_struct *f = x->length > 0 && !pf_num_is_zero(x->entries + n) ? &lifted : c;
    for (slong order = 1; order <= 2; order++) {
        pf_vec_struct *d = order == 1 ? v : a;
        if (pf_spline_derivative_at(d, f, t, &order, &span))
            return PF_FAILED;
        if (f == c)
            continue;
        pf_num_neg(factor, d->entries + n);
        pf_vec_resize(d, n);
        if (pf_row_scale(d->entries, d->entries, n, x->entries + n) ||
            pf_row_addmul(d->entries, x->entries, n, factor))
            return PF_FAILED;
    }
    return f != c && (pf_num_pow_si(factor, x->entries + n, 2) ||
                      pf_row_scale(a->entries, a->entries, n, factor));
}

pf_status pf_spline_curvature(pf_num_t res, const pf_spline_t c, const pf_num_t t, slong span,
                              bool with_sign)
{
    LOCAL_VEC(v);
    LOCAL_VEC(a);
    LOCAL_NUM(speed_squared);
    LOCAL_NUM(curvature);
    LOCAL_PLANE(plane);
    if (with_sign ? pf_plane_set(&plane, c) : pf_check_curve(c))
        return PF_FAILED;
    if (c->net.dimension < 2)
        return pf_fail("curvature needs points of at least 2 coordinates") &&
               pf_hint("the graph of a function f is the curve (t, f(t))");
    if (get_derivatives(v, a, with_sign ? plane.curve : c, t, span) ||
        pf_row_dot(speed_squared, v->entries, v->entries, v->length))
        return PF_FAILED;
    if (pf_num_is_zero(speed_squared))
        return pf_fail_as(PF_ERROR_DIVISION,
                          "division by zero: the derivative vanishes at %s, so the curvature is "
                          "not defined there",
                          pf_show(t));
    if (pf_grant(speed_squared, PF_NOT_ZERO))
        return PF_FAILED;
    if (with_sign)
        return in_plane(res, v, a, speed_squared);
    if (v->length > 2)
        return in_any_dimension(res, v, a, speed_squared);
    return in_plane(curvature, v, a, speed_squared) || pf_num_abs(res, curvature);
}
