/* Parts of a spline, with clamped ends. */
#include "spline/tensor/spline.h"

/* Rewrites the points of one span of the output, which so far are those on the knots `from`. */
static pf_status rebase_span(pf_spline_t out, slong span, pf_num_srcptr from, pf_num_srcptr to)
{
    slong p = out->knots->degree;
    pf_mat_struct window = {pf_mat_row(out->net.entries, span - p), p + 1, out->net.entries->cols};
    return pf_window_rebase(&window, from, to);
}

/* The part from a, in span `first`, to b, in span `last`. */
static pf_status cut(pf_spline_t res, pf_operation *op, const pf_num_t a, slong first,
                     const pf_num_t b, slong last)
{
    pf_knots *knots = op->out->knots;
    slong p = knots->degree;
    pf_vec_reserve(knots->values, 2 * p + 2 + last - first);
    pf_knots_append(knots, a, p + 1);
    for (slong k = first + 1; k <= last; k++)
        pf_knots_append(knots, pf_knot(op->knots, k), 1);
    pf_knots_append(knots, b, p + 1);
    pf_mat_set_rows(op->out->net.entries, op->points, first - p, pf_knots_count(knots));
    if (first == last)
        return rebase_span(op->out, p, pf_window_knots(op->knots, first),
                           pf_window_knots(knots, p)) ||
               pf_operation_finish(res, op);

    /* The two ends may share points, so in between the knots are new on the left only. */
    LOCAL_VEC(between);
    slong end = p + last - first;
    pf_vec_set_row(between, pf_knot(op->knots, first - p), end + p + 2);
    pf_row_set(between->entries, pf_knot(knots, 0), p + 1);
    return rebase_span(op->out, p, pf_window_knots(op->knots, first), between->entries + 1) ||
           rebase_span(op->out, end, between->entries + end - p + 1, pf_window_knots(knots, end)) ||
           pf_operation_finish(res, op);
}

pf_status pf_spline_bezier_piece(pf_spline_t res, const pf_spline_t f, slong axis, slong span)
{
    LOCAL_OPERATION(op);
    return pf_operation_start(&op, f, axis) || pf_check_span(op.knots, span) ||
           cut(res, &op, pf_knot(op.knots, span), span, pf_knot(op.knots, span + 1), span);
}

pf_status pf_spline_segment(pf_spline_t res, const pf_spline_t f, slong axis, const pf_num_t a,
                            const pf_num_t b)
{
    LOCAL_OPERATION(op);
    slong first = PF_ANY_SPAN;
    slong last = PF_ANY_SPAN;
    if (pf_operation_start(&op, f, axis) || pf_check_interval(a, b))
        return PF_FAILED;
    if (pf_knots_locate(&first, op.knots, a, false) || pf_knots_locate(&last, op.knots, b, true))
        return pf_error_code() != PF_ERROR_UNDECIDED || pf_hint("cut with split and span= instead");

    LOCAL_NUM(from);
    LOCAL_NUM(to);
    pf_order order = first < last ? PF_BELOW : PF_ABOVE;
    if (first == last &&
        (pf_span_share(from, op.knots, first, a) || pf_span_share(to, op.knots, first, b) ||
         pf_order_shares(&order, from, to)))
        return PF_FAILED;
    if (order == PF_ABOVE)
        return pf_fail("an interval must run upwards; got [%s, %s]", pf_show(a), pf_show(b));
    return cut(res, &op, a, first, b, last);
}

pf_status pf_spline_split(pf_spline_t left, pf_spline_t right, const pf_spline_t f, slong axis,
                          const pf_num_t t, slong span)
{
    LOCAL_OPERATION(before);
    LOCAL_OPERATION(after);
    LOCAL_SPLINE(first_part);
    pf_place place;
    if (pf_operation_start(&before, f, axis) || pf_operation_start(&after, f, axis) ||
        pf_knots_locate(&span, before.knots, t, false) || pf_knots_place(&place, before.knots, t))
        return PF_FAILED;
    const pf_knots *knots = before.knots;
    pf_num_srcptr start = pf_knot(knots, knots->degree);
    pf_num_srcptr end = pf_knot(knots, pf_knots_count(knots));
    slong ends_in = span;
    if (place.on_knot) {
        span = place.least - 1;
        ends_in = pf_knots_run_start(knots, span) - 1;
        if (ends_in < knots->degree || span >= pf_knots_count(knots))
            return pf_fail("cannot split at %s, an end of the domain [%s, %s]", pf_show(t),
                           pf_show(start), pf_show(end));
    }
    if (cut(first_part, &before, start, pf_first_span(knots), t, ends_in) ||
        cut(right, &after, t, span, end, pf_last_span(knots)))
        return PF_FAILED;
    pf_spline_swap(left, first_part);
    return PF_OK;
}
