/* Changing the degree: span by span, in Bezier form. The points P of degree `low` and Q of degree
   `high` give the same polynomial when, with C for a binomial coefficient,

       Q[j] = sum over i of C(low, i) C(high - low, j - i) / C(high, j) P[i].

   The smoothness at a knot is the degree less its multiplicity, so both change by as much. Each
   span's new Bezier points then give its control points on the new knots. */
#include "spline/tensor/spline.h"

pf_status pf_knots_regrade(pf_knots *res, const pf_knots *knots, slong degree, slong extra)
{
    res->degree = degree;
    pf_vec_resize(res->values, 0);
    if (pf_check_degree(degree) ||
        pf_check_limit(
            PF_LIMIT_LENGTH,
            pf_size_mul(pf_count_spans(knots), FLINT_MIN(FLINT_MAX(extra, 0), degree) + 1),
            "the count of knots"))
        return PF_FAILED;
    FOR_SPANS (k, knots) {
        slong times = k + 1 - pf_knots_run_start(knots, k) + extra;
        times = res->values->length == 0 ? degree + 1 : FLINT_MAX(FLINT_MIN(times, degree + 1), 0);
        if (pf_check_limit(PF_LIMIT_LENGTH, res->values->length, "the count of knots"))
            return PF_FAILED;
        pf_knots_append(res, pf_knot(knots, k), times);
    }
    pf_knots_append(res, pf_knot(knots, pf_knots_count(knots)), degree + 1);
    return PF_OK;
}

/* The matrix that takes Bezier points of degree `low` to degree `high`. */
static pf_status elevation_matrix(pf_mat_t res, slong low, slong high)
{
    LOCAL_NUM(ways);
    if (pf_mat_reset(res, high + 1, low + 1))
        return PF_FAILED;
    for (slong j = 0; j <= high; j++)
        for (slong i = FLINT_MAX(0, j - (high - low)); i <= FLINT_MIN(j, low); i++) {
            pf_num_ptr entry = pf_mat_row(res, j) + i;
            pf_num_binomial_si(entry, low, i);
            pf_num_binomial_si(ways, high - low, j - i);
            if (pf_num_mul(entry, entry, ways))
                return PF_FAILED;
            pf_num_binomial_si(ways, high, j);
            if (pf_num_div(entry, entry, ways))
                return PF_FAILED;
        }
    return PF_OK;
}

/* The top of the matrix is triangular and gives the only candidate, which must elevate back. */
static pf_status lower(bool *exact, pf_mat_t window, const pf_mat_t elevation)
{
    LOCAL_MAT(low);
    LOCAL_MAT(back);
    LOCAL_NUM(factor);
    pf_mat_set_rows(low, window, 0, elevation->cols);
    for (slong j = 0; j < low->rows; j++) {
        pf_num_ptr row = pf_mat_row(low, j);
        for (slong i = 0; i < j; i++) {
            pf_num_neg(factor, pf_mat_row(elevation, j) + i);
            if (pf_row_addmul(row, pf_mat_row(low, i), low->cols, factor))
                return PF_FAILED;
        }
        if (pf_row_divide(row, row, low->cols, pf_mat_row(elevation, j) + j))
            return PF_FAILED;
    }
    if (pf_mat_mul(back, elevation, low) ||
        pf_decide_equal(exact, back->entries, window->entries, pf_mat_size(window)))
        return PF_FAILED;
    pf_mat_swap(window, low);
    return PF_OK;
}

pf_status pf_spline_convert(pf_spline_t res, const pf_spline_t f, slong axis, const pf_knots *knots)
{
    LOCAL_OPERATION(op);
    LOCAL_MAT(elevation);
    LOCAL_MAT(window);
    if (pf_operation_start(&op, f, axis))
        return PF_FAILED;
    slong p = op.knots->degree;
    slong q = knots->degree;
    pf_knots_set(op.out->knots, knots);
    if (pf_operation_make_net(&op) ||
        (p != q && elevation_matrix(elevation, FLINT_MIN(p, q), FLINT_MAX(p, q))))
        return PF_FAILED;

    slong span = q;
    FOR_SPANS (k, op.knots) {
        pf_num_srcptr a = pf_knot(op.knots, k);
        bool exact = true;
        if (pf_same_knot(a, pf_knot(knots, span + 1)))
            span = pf_next_span(knots, span);
        if (pf_spline_bezier_window(window, op.f, k) ||
            (q > p && pf_mat_mul(window, elevation, window)) ||
            (q < p && lower(&exact, window, elevation)))
            return PF_FAILED;
        if (!exact)
            return pf_fail("the degree cannot be reduced to %ld exactly: the %s on [%s, %s] has a "
                           "higher one",
                           q, f->net.weighted ? "numerator or denominator" : "piece", pf_show(a),
                           pf_show(a + 1));
        if (pf_spline_put_bezier(op.out, span, window, a, a + 1))
            return PF_FAILED;
    }
    return pf_operation_finish(res, &op);
}

static pf_status change_degree(pf_spline_t res, const pf_spline_t f, slong axis, slong by,
                               bool upwards)
{
    LOCAL_KNOTS(knots);
    slong degree = 0;
    return pf_check_axis(f, axis) ||
           pf_changed_degree(&degree, f->knots[axis].degree, by, upwards) ||
           pf_knots_regrade(&knots, f->knots + axis, degree, upwards ? by : -by) ||
           pf_spline_convert(res, f, axis, &knots);
}

pf_status pf_spline_elevate(pf_spline_t res, const pf_spline_t f, slong axis, slong by)
{
    return change_degree(res, f, axis, by, true);
}

pf_status pf_spline_reduce_degree(pf_spline_t res, const pf_spline_t f, slong axis, slong by)
{
    return change_degree(res, f, axis, by, false);
}
