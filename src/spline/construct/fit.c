/* Interpolation and least squares. */
#include "number/field/field.h"
#include "spline/construct/band.h"
#include "spline/shape/shape.h"

static pf_status check_data(const pf_vec_t params, const pf_mat_t points)
{
    if (points->rows == 0 || points->cols == 0)
        return pf_fail(points->rows == 0 ? "there are no points" : "a point needs a coordinate");
    return params->length != points->rows &&
           pf_fail("each point needs one parameter; got %ld point%s and %ld parameter%s",
                   points->rows, pf_plural(points->rows), params->length,
                   pf_plural(params->length));
}

/* Each new square root among the parameters doubles the terms of every number in the solution. */
static pf_status check_field(const pf_vec_t params)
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

/* The B-splines that can be non-zero at parameter i, and the index of the first. */
static pf_status collocate(pf_vec_t res, slong *first, const pf_knots *knots, const pf_vec_t params,
                           slong i)
{
    slong p = knots->degree;
    slong span = PF_ANY_SPAN;
    if (pf_knots_locate(&span, knots, params->entries + i, false))
        return pf_fail_within("parameter %ld: ", i) && pf_error_code() == PF_ERROR_UNDECIDED
                   ? pf_hint("give the symbols values with subs")
                   : PF_FAILED;
    *first = span - p;
    const pf_vec_struct near = {knots->values->entries + *first, 2 * p + 2, 2 * p + 2};
    return pf_span_basis(res, &near, p, p, params->entries + i);
}

static pf_status solve(pf_spline_t res, const pf_knots *knots, pf_band *system)
{
    slong i = -1;
    if (pf_band_solve(&i, system))
        return PF_FAILED;
    if (i >= 0)
        return pf_fail_as(PF_ERROR_DIVISION,
                          "the Schoenberg–Whitney condition fails: no parameter between %s and %s "
                          "is left for B-spline %ld",
                          pf_show(pf_knot(knots, i)),
                          pf_show(pf_knot(knots, i + knots->degree + 1)), i) &&
               pf_hint("each B-spline needs a parameter of its own where it is not zero; add "
                       "points there, or remove knots");
    return pf_spline_set_curve(res, knots->degree, knots->values, system->right, NULL);
}

static pf_status check_rising(const pf_vec_t params)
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
    }
    return pf_knots_set_values(&rising, 0, params) &&
           pf_fail_within("parameters must rise as knots do: ");
}

/* Each inner knot is the mean of `degree` parameters in a row, or of two at degree 0. */
static pf_status average_knots(pf_vec_t res, slong degree, const pf_vec_t params)
{
    slong count = params->length;
    if (pf_check_degree(degree) || pf_check_knot_count(count, degree, count + degree + 1))
        return PF_FAILED;
    if (count == 1)
        return pf_fail("one parameter spans no domain") && pf_hint("give knots=");
    slong run = degree == 0 ? 2 : degree;
    pf_vec_append_copies(res, params->entries, degree + 1);
    for (slong j = 1; j < count - degree; j++) {
        LOCAL_NUM(sum);
        for (slong i = 0; i < run; i++)
            if (pf_num_add(sum, sum, params->entries + j - (degree == 0) + i))
                return PF_FAILED;
        if (pf_num_div_si(sum, sum, run))
            return PF_FAILED;
        pf_vec_append(res, sum);
    }
    pf_vec_append_copies(res, params->entries + count - 1, degree + 1);
    return PF_OK;
}

static pf_status fail_to_collocate(const pf_knots *knots, slong i, const pf_num_t t)
{
    return pf_fail_as(PF_ERROR_DIVISION,
                      "the Schoenberg–Whitney condition fails: B-spline %ld, which lies between %s "
                      "and %s, is zero at parameter %ld, which is %s",
                      i, pf_show(pf_knot(knots, i)), pf_show(pf_knot(knots, i + knots->degree + 1)),
                      i, pf_show(t)) &&
           pf_hint("move the knots, or leave them out to have them chosen");
}

pf_status pf_spline_interpolate(pf_spline_t res, slong degree, const pf_vec_t params,
                                const pf_mat_t points, const pf_vec_t knots)
{
    LOCAL_VEC(averages);
    LOCAL_VEC(values);
    LOCAL_KNOTS(own);
    LOCAL_BAND(system);
    if (check_data(params, points) || (degree > 1 && check_field(params)) || check_rising(params) ||
        (knots ? pf_check_knot_count(points->rows, degree, knots->length)
               : average_knots(averages, degree, params)) ||
        pf_knots_set_spline(&own, degree, knots ? knots : averages) ||
        pf_check_matrix_degree(degree) ||
        pf_band_start(&system, points->rows, degree + 1, points->cols))
        return PF_FAILED;
    for (slong i = 0; i < points->rows; i++) {
        if (collocate(values, system.first + i, &own, params, i))
            return PF_FAILED;
        pf_row_set(pf_mat_row(system.rows, i), values->entries, values->length);
        slong diagonal = i - system.first[i];
        if (diagonal < 0 || diagonal > degree || pf_num_is_zero(values->entries + diagonal))
            return fail_to_collocate(&own, i, params->entries + i);
        if (i > 0 && system.first[i] < system.first[i - 1])
            return pf_fail("parameters must rise, but parameter %ld lies in an earlier span", i);
    }
    pf_mat_set(system.right, points);
    return solve(res, &own, &system);
}

/* Adds one point's share to the normal equations. */
static pf_status add_point(pf_band *system, const pf_vec_t values, slong first, pf_num_srcptr point)
{
    for (slong j = 0; j < values->length; j++)
        if (pf_row_addmul(pf_band_entry(system, first + j, first), values->entries, values->length,
                          values->entries + j) ||
            pf_row_addmul(pf_mat_row(system->right, first + j), point, system->right->cols,
                          values->entries + j))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_fit(pf_spline_t res, slong degree, const pf_vec_t knots, const pf_vec_t params,
                        const pf_mat_t points)
{
    LOCAL_VEC(values);
    LOCAL_KNOTS(own);
    LOCAL_BAND(system);
    if (check_data(params, points) || (degree > 0 && check_field(params)) ||
        pf_knots_set_spline(&own, degree, knots) || pf_check_matrix_degree(degree) ||
        pf_band_start(&system, pf_knots_count(&own), 2 * degree + 1, points->cols))
        return PF_FAILED;
    for (slong i = degree; i < system.rows->rows; i++)
        system.first[i] = i - degree;
    for (slong i = 0, first = 0; i < points->rows; i++)
        if (collocate(values, &first, &own, params, i) ||
            add_point(&system, values, first, pf_mat_row(points, i)))
            return PF_FAILED;
    return solve(res, &own, &system);
}
