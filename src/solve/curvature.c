/* Curvature, from the velocity v and the acceleration a: |v ^ a| / |v|^3. */
#include "solve/path.h"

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

/* Here only the speed needs a root, which keeps the radicand short. */
static pf_status in_plane(pf_num_t res, const pf_vec_t v, const pf_vec_t a,
                          const pf_num_t speed_squared)
{
    LOCAL_NUM(area);
    LOCAL_NUM(speed);
    return pf_num_mul(area, v->entries, a->entries + 1) ||
           pf_num_submul(area, v->entries + 1, a->entries) ||
           (!pf_num_is_zero(area) && pf_num_sqrt(speed, speed_squared)) ||
           pf_num_div(area, area, speed_squared) || pf_num_div(area, area, speed_squared) ||
           pf_num_mul(res, area, speed);
}

pf_status pf_spline_curvature(pf_num_t res, const pf_spline_t c, const pf_num_t t, slong span,
                              bool with_sign)
{
    LOCAL_VEC(v);
    LOCAL_VEC(a);
    LOCAL_NUM(speed_squared);
    LOCAL_NUM(curvature);
    if ((with_sign ? pf_check_plane_curve : pf_check_curve)(c))
        return PF_FAILED;
    if (c->net.dimension < 2)
        return pf_fail("curvature needs points of at least 2 coordinates") &&
               pf_hint("the graph of a function f is the curve (t, f(t))");
    if (pf_spline_derivative_at(v, c, t, (const slong[]){1}, &span) ||
        pf_spline_derivative_at(a, c, t, (const slong[]){2}, &span) ||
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
