/* What the constructions from data ask of their points and parameters. */
#include "spline/construct/data.h"

#include "number/field/field.h"

pf_status pf_check_data(const pf_vec_t params, const pf_mat_t points)
{
    if (points->rows == 0 || points->cols == 0)
        return pf_fail(points->rows == 0 ? "there are no points" : "a point needs a coordinate");
    return params->length != points->rows &&
           pf_fail("each point needs one parameter; got %ld point%s and %ld parameter%s",
                   points->rows, pf_plural(points->rows), params->length,
                   pf_plural(params->length));
}

/* Each new square root among the parameters doubles the terms of every number in the solution. */
pf_status pf_check_field(const pf_vec_t params)
{
    enum {
        HARMLESS_DEGREE = 16,
        SLACK = 3
    };
    slong degree = 1;
    if (pf_row_is_rational(params->entries, params->length))
        return PF_OK;
    if (!pf_row_field_degree(&degree, params->entries, params->length) &&
        (degree <= HARMLESS_DEGREE ||
         !pf_check_limit(PF_LIMIT_ALGEBRAIC, pf_size_mul(degree, params->length) / SLACK,
                         "the work in the number field of these parameters")))
        return PF_OK;
    return pf_check_stop() ||
           pf_hint("round them: chord_params(points) gives chord lengths in binary64, and "
                   "binary64(params) rounds any others");
}

pf_status pf_check_rising(const pf_vec_t params)
{
    LOCAL_KNOTS(rising);
    for (slong i = 1; i < params->length; i++) {
        pf_num_srcptr t = params->entries + i;
        pf_order order = PF_UNKNOWN;
        if (pf_num_order(&order, t - 1, t))
            return PF_FAILED;
        if (order == PF_SAME)
            return pf_fail("the Schoenberg–Whitney condition fails: parameters must rise, but "
                           "%ld and %ld are both %s",
                           i - 1, i, pf_show(t));
        if (order == PF_ABOVE)
            return pf_fail("parameters must rise, but parameter %ld is %s and parameter %ld is %s",
                           i - 1, pf_show(t - 1), i, pf_show(t));
        if (order == PF_UNKNOWN && pf_grant_rising(NULL, t - 1, t))
            return PF_FAILED;
    }
    if (pf_knots_set_values(&rising, 0, params))
        return pf_fail_within("parameters must rise as knots do: ");
    for (slong i = 1; i < params->length; i++)
        if (pf_span_is_empty(&rising, i - 1)) /* the hypotheses allow it */
            return pf_fail("parameters must rise, but %ld and %ld are equal", i - 1, i) &&
                   pf_no_value_here();
    return PF_OK;
}

pf_status pf_check_samples(const pf_vec_t params, const pf_mat_t points, slong least)
{
    return pf_check_data(params, points) ||
           (points->rows < least &&
            pf_fail("this needs at least %ld points; got %ld", least, points->rows)) ||
           pf_check_rising(params);
}

pf_status pf_check_periodic(const pf_mat_t points)
{
    pf_num_srcptr last = pf_mat_row(points, points->rows - 1);
    for (slong k = 0; k < points->cols; k++) {
        bool same = false;
        if (pf_decide_equal(&same, points->entries + k, last + k, 1))
            return PF_FAILED;
        if (!same)
            return pf_fail("a periodic curve must end where it starts, but the first point has %s "
                           "where the last has %s",
                           pf_show(points->entries + k), pf_show(last + k)) &&
                   pf_hint("repeat the first point at the end, one period on") &&
                   pf_no_value_here();
    }
    return PF_OK;
}

pf_status pf_basis_near(pf_vec_t res, const pf_knots *knots, slong span, const pf_num_t t)
{
    slong p = knots->degree;
    const pf_vec_struct near = {knots->values->entries + span - p, 2 * p + 2, 2 * p + 2};
    return pf_span_basis(res, &near, p, p, t);
}
