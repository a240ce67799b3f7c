/* The broken form, in which every break has full multiplicity. Each span then has Bezier points of
   its own, so spans can be made side by side, and a piece is a run of the knots and of the rows. */
#include "base/threads.h"
#include "spline/tensor/spline.h"

typedef struct {
    const pf_operation *op;
    const slong *spans;
} breaking;

slong pf_broken_count(const pf_spline_t broken)
{
    return broken->net.entries->rows / (broken->knots->degree + 1);
}

pf_spline_struct pf_broken_piece(const pf_spline_t broken, slong i)
{
    slong order = broken->knots->degree + 1;
    pf_spline_struct piece = *broken;
    pf_num_ptr knots = broken->knots->values->entries + i * order;
    *piece.knots->values = (pf_vec_struct){knots, 2 * order, 2 * order};
    piece.knots->constant = broken->knots->constant || pf_row_is_constant(knots, 2 * order);
    piece.net.entries->entries = pf_mat_row(broken->net.entries, i * order);
    piece.net.entries->rows = order;
    return piece;
}

static pf_status make_pieces(void *context, slong first, slong end)
{
    const breaking *b = context;
    const pf_knots *knots = b->op->knots;
    for (slong i = first; i < end; i++) {
        slong span = b->spans[i];
        pf_mat_t window = {*pf_broken_piece(b->op->out, i).net.entries};
        pf_row_set(window->entries, pf_mat_row(b->op->points, span - knots->degree),
                   pf_mat_size(window));
        if (pf_check_stop() || pf_window_to_bezier(window, pf_window_knots(knots, span),
                                                   pf_knot(knots, span), pf_knot(knots, span + 1)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status break_along(pf_spline_t res, const pf_spline_t f, slong axis)
{
    enum {
        NUMBERS_IN_TASK = 2048
    };
    LOCAL_OPERATION(op);
    if (pf_operation_start(&op, f, axis))
        return PF_FAILED;
    slong order = op.knots->degree + 1;
    slong count = 0;
    LOCAL_ARRAY(slong, spans, op.points->rows);
    FOR_SPANS (k, op.knots)
        spans[count++] = k;
    pf_vec_reserve(op.out->knots->values, (count + 1) * order);
    for (slong i = 0; i <= count; i++)
        pf_knots_append(op.out->knots, pf_knot(op.knots, i < count ? spans[i] : op.points->rows),
                        order);
    /* Left as zero bytes, its pages are first touched by the threads that fill them. */
    *op.out->net.entries =
        (pf_mat_struct){pf_alloc(count * order * op.points->cols, sizeof(pf_num_struct)),
                        count * order, op.points->cols};
    /* Formulas may have questions for the judge, who sits on this thread. */
    bool shared = pf_mat_is_rational(op.points) &&
                  pf_row_is_rational(op.knots->values->entries, op.knots->values->length);
    return pf_share_range(make_pieces, &(breaking){&op, spans}, count,
                          shared ? NUMBERS_IN_TASK / (order * op.points->cols) + 1 : count) ||
           pf_operation_finish(res, &op);
}

pf_status pf_spline_break_along_u(pf_spline_t res, const pf_spline_t f)
{
    return break_along(res, f, PF_AXIS_U);
}

pf_status pf_spline_break_up(pf_spline_t res, const pf_spline_t f)
{
    slong size = pf_net_width(&f->net);
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++)
        size = pf_size_mul(size, pf_count_spans(knots) * (knots->degree + 1));
    return pf_check_limit(PF_LIMIT_LENGTH, size, "the count of entries") ||
           break_along(res, f, PF_AXIS_U) || (f->axes == 2 && break_along(res, res, PF_AXIS_V));
}
