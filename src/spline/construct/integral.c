/* Antiderivatives, and integrals of products of B-splines. */
#include "spline/shape/shape.h"

static pf_status check_even_weights(const pf_spline_t f)
{
    slong cols = pf_net_count(&f->net) / f->net.entries->rows;
    for (slong k = cols; f->net.weighted && k < pf_net_count(&f->net); k++) {
        bool same = false;
        if (pf_num_equal(&same, pf_weight_of(&f->net, k), pf_weight_of(&f->net, k % cols)))
            return PF_FAILED;
        if (!same)
            return pf_fail("this needs weights that do not vary: the integral of a rational "
                           "function is in general no spline");
    }
    return PF_OK;
}

/* Each point is the one before it, plus a coefficient times the area under its B-spline. */
static pf_status accumulate(pf_operation *op)
{
    LOCAL_NUM(area);
    slong p = op->knots->degree;
    slong cols = op->points->cols;
    for (slong i = 0; i < op->points->rows; i++) {
        pf_num_ptr row = pf_mat_row(op->out->net.entries, i + 1);
        pf_row_set(row, row - cols, cols);
        if (pf_num_sub(area, pf_knot(op->knots, i + p + 1), pf_knot(op->knots, i)) ||
            pf_num_div_si(area, area, p + 1) ||
            pf_row_addmul(row, pf_mat_row(op->points, i), cols, area))
            return PF_FAILED;
    }
    return PF_OK;
}

/* On knots that are not clamped, the sums start before the domain does. */
static pf_status start_at_zero(pf_spline_t f)
{
    LOCAL_MAT(start);
    LOCAL_NUM(minus_one);
    slong span = pf_first_span(f->knots);
    pf_num_set_si(minus_one, -1);
    pf_spline_window(start, f, span);
    if (pf_window_blossom(start, pf_window_knots(f->knots, span), 0, pf_knot(f->knots, span), 0))
        return PF_FAILED;
    for (slong i = 0; i < f->net.entries->rows; i++)
        if (pf_row_addmul(pf_mat_row(f->net.entries, i), start->entries, start->cols, minus_one))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_integral(pf_spline_t res, const pf_spline_t f, slong axis)
{
    LOCAL_OPERATION(op);
    if (pf_operation_start(&op, f, axis) || check_even_weights(op.f) ||
        pf_check_degree(op.knots->degree + 1))
        return PF_FAILED;
    slong last = op.knots->values->length - 1;
    op.out->knots->degree++;
    for (slong i = 0; i <= last; i++)
        pf_knots_append(op.out->knots, pf_knot(op.knots, i), i == 0 || i == last ? 2 : 1);
    if (pf_operation_make_net(&op) || accumulate(&op) || start_at_zero(op.out))
        return PF_FAILED;
    pf_net_struct *net = &op.out->net;
    slong cols = op.points->cols / pf_net_width(net);
    for (slong k = 0; net->weighted && k < pf_net_count(net); k++)
        pf_num_set(pf_net_point(net, k) + net->dimension, pf_weight_of(&op.f->net, k % cols));
    return pf_operation_finish(res, &op);
}

/* The integrals over [0, 1] of the products of Bernstein polynomials. */
static pf_status bernstein_gram(pf_mat_t res, slong degree)
{
    LOCAL_NUM(ways);
    if (pf_mat_reset(res, degree + 1, degree + 1))
        return PF_FAILED;
    for (slong i = 0; i <= degree; i++)
        for (slong j = 0; j <= degree; j++) {
            pf_num_ptr entry = pf_mat_entry(res, i, j);
            pf_num_binomial_si(entry, i + j, i);
            pf_num_binomial_si(ways, 2 * degree - i - j, degree - i);
            if (pf_num_mul(entry, entry, ways))
                return PF_FAILED;
        }
    pf_num_binomial_si(ways, 2 * degree, degree);
    return pf_num_mul_si(ways, ways, 2 * degree + 1) ||
           pf_row_divide(res->entries, res->entries, pf_mat_size(res), ways);
}

/* The Bezier points of the derivatives of a span's B-splines, a column for each. */
static pf_status span_derivatives(pf_mat_t res, const pf_knots *knots, slong span, slong order,
                                  const pf_num_t length)
{
    LOCAL_NUM(step);
    slong p = knots->degree;
    if (pf_mat_identity(res, p + 1) ||
        pf_window_to_bezier(res, pf_window_knots(knots, span), pf_knot(knots, span),
                            pf_knot(knots, span + 1)))
        return PF_FAILED;
    for (slong degree = p; degree > p - order; degree--) {
        slong count = degree * res->cols;
        for (pf_num_ptr x = res->entries; x < res->entries + count; x++)
            if (pf_num_sub(x, x + res->cols, x))
                return PF_FAILED;
        if (pf_num_div_si(step, length, degree) ||
            pf_row_divide(res->entries, res->entries, count, step))
            return PF_FAILED;
    }
    pf_mat_set_rows(res, res, 0, p - order + 1);
    return PF_OK;
}

static pf_status add_span(pf_mat_t res, const pf_knots *knots, slong span, slong order,
                          const pf_mat_t bernstein)
{
    LOCAL_NUM(length);
    LOCAL_MAT(points);
    LOCAL_MAT(local);
    if (pf_num_sub(length, pf_knot(knots, span + 1), pf_knot(knots, span)) ||
        span_derivatives(points, knots, span, order, length))
        return PF_FAILED;
    pf_mat_transpose(local, points);
    if (pf_mat_mul(local, local, bernstein) || pf_mat_mul(local, local, points))
        return PF_FAILED;
    slong first = span - knots->degree;
    for (slong i = 0; i < local->rows; i++)
        if (pf_row_addmul(pf_mat_entry(res, first + i, first), pf_mat_row(local, i), local->cols,
                          length))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_gram(pf_mat_t res, const pf_vec_t knots, slong degree, slong order)
{
    LOCAL_KNOTS(own);
    LOCAL_MAT(bernstein);
    LOCAL_MAT(gram);
    if (order < 0)
        return pf_fail("the order of a derivative cannot be negative; got %ld", order);
    if (pf_knots_set_values(&own, degree, knots) || pf_knots_check_domain(&own) ||
        pf_check_matrix_degree(degree) ||
        pf_mat_reset(gram, pf_knots_count(&own), pf_knots_count(&own)))
        return PF_FAILED;
    if (order <= degree) {
        if (bernstein_gram(bernstein, degree - order))
            return PF_FAILED;
        FOR_SPANS (k, &own)
            if (add_span(gram, &own, k, order, bernstein))
                return PF_FAILED;
    }
    pf_mat_swap(res, gram);
    return PF_OK;
}
