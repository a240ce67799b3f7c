/* Interpolation and least squares. */
#include "spline/construct/band.h"
#include "spline/construct/data.h"

/* The B-splines that can be non-zero at parameter i, and the index of the first. */
static pf_status collocate(pf_vec_t res, slong *first, const pf_knots *knots, const pf_vec_t params,
                           slong i)
{
    slong span = PF_ANY_SPAN;
    if (pf_knots_locate(&span, knots, params->entries + i, false))
        return pf_fail_within("parameter %ld: ", i) && pf_error_code() == PF_ERROR_UNDECIDED
                   ? pf_hint("give the symbols values with subs")
                   : PF_FAILED;
    *first = span - knots->degree;
    return pf_basis_near(res, knots, span, params->entries + i);
}

static pf_status solve(pf_spline_t res, const pf_knots *knots, pf_band *system)
{
    slong i = -1;
    if (pf_band_solve(&i, system, false))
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
    if (pf_check_data(params, points) || (degree > 1 && pf_check_field(params)) ||
        pf_check_rising(params) ||
        (knots ? pf_check_knot_count(points->rows, degree, knots->length)
               : average_knots(averages, degree, params)) ||
        pf_knots_set_spline(&own, degree, knots ? knots : averages) ||
        pf_check_matrix_degree(degree) ||
        pf_band_start(&system, points->rows, degree + 1, points->cols))
        return PF_FAILED;
    for (slong i = 0, first = 0; i < points->rows; i++) {
        slong previous = first;
        if (collocate(values, &first, &own, params, i) ||
            pf_band_add(&system, i, first, values, pf_one))
            return PF_FAILED;
        slong diagonal = i - first;
        if (diagonal < 0 || diagonal > degree || pf_num_is_zero(values->entries + diagonal))
            return fail_to_collocate(&own, i, params->entries + i);
        if (first < previous)
            return pf_fail("parameters must rise, but parameter %ld lies in an earlier span", i);
    }
    pf_mat_set(system.right, points);
    return solve(res, &own, &system);
}

/* Adds one point's share to the normal equations. */
static pf_status add_point(pf_band *system, const pf_vec_t values, slong first, pf_num_srcptr point)
{
    for (slong j = 0; j < values->length; j++)
        if (pf_band_add(system, first + j, first, values, values->entries + j) ||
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
    if (pf_check_data(params, points) || (degree > 0 && pf_check_field(params)) ||
        pf_knots_set_spline(&own, degree, knots) || pf_check_matrix_degree(degree) ||
        pf_band_start(&system, pf_knots_count(&own), 2 * degree + 1, points->cols))
        return PF_FAILED;
    for (slong i = 0, first = 0; i < points->rows; i++)
        if (collocate(values, &first, &own, params, i) ||
            add_point(&system, values, first, pf_mat_row(points, i)))
            return PF_FAILED;
    return solve(res, &own, &system);
}
