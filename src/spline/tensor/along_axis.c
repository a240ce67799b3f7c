/* What operations along an axis share. */
#include "spline/tensor/spline.h"

pf_status pf_check_axis(const pf_spline_t f, slong axis)
{
    return (axis < 0 || axis >= f->axes) &&
           pf_fail(f->axes == 1 ? "a curve has only the axis u" : "the axes are u and v");
}

void pf_spline_transpose(pf_spline_t res, const pf_spline_t f)
{
    slong rows = pf_knots_count(f->knots);
    slong cols = pf_knots_count(f->knots + 1);
    slong width = pf_net_width(&f->net);
    LOCAL_SPLINE(g);
    g->axes = 2;
    pf_knots_set(g->knots, f->knots + 1);
    pf_knots_set(g->knots + 1, f->knots);
    pf_net_set_kind(&g->net, &f->net);
    pf_mat_init(g->net.entries, cols, rows * width);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < cols; j++)
            pf_row_set(pf_net_point(&g->net, j * rows + i), pf_net_point(&f->net, i * cols + j),
                       width);
    pf_spline_swap(res, g);
}

void pf_operation_clear(pf_operation *op)
{
    pf_spline_clear(op->out);
    pf_spline_clear(op->turned);
}

pf_status pf_operation_start(pf_operation *op, const pf_spline_t f, slong axis)
{
    if (pf_check_axis(f, axis))
        return PF_FAILED;
    if (axis == PF_AXIS_V)
        pf_spline_transpose(op->turned, f);
    op->axis = axis;
    op->f = axis == PF_AXIS_V ? op->turned : f;
    op->knots = op->f->knots;
    op->points = op->f->net.entries;
    op->out->axes = f->axes;
    op->out->knots[0].degree = op->knots->degree;
    pf_knots_set(op->out->knots + 1, op->f->knots + 1);
    pf_net_set_kind(&op->out->net, &f->net);
    return PF_OK;
}

pf_status pf_operation_make_net(pf_operation *op)
{
    return pf_mat_reset(op->out->net.entries, pf_knots_count(op->out->knots), op->points->cols);
}

pf_status pf_operation_finish(pf_spline_t res, pf_operation *op)
{
    if (pf_knots_grant_rising(op->out->knots))
        return PF_FAILED;
    if (op->axis == PF_AXIS_V)
        pf_spline_transpose(res, op->out);
    else
        pf_spline_swap(res, op->out);
    return PF_OK;
}

void pf_spline_window(pf_mat_t res, const pf_spline_t f, slong span)
{
    pf_mat_set_rows(res, f->net.entries, span - f->knots->degree, f->knots->degree + 1);
}

pf_status pf_spline_bezier_window(pf_mat_t res, const pf_spline_t f, slong span)
{
    pf_spline_window(res, f, span);
    return pf_window_to_bezier(res, pf_window_knots(f->knots, span), pf_knot(f->knots, span),
                               pf_knot(f->knots, span + 1));
}

pf_status pf_spline_put_bezier(pf_spline_t f, slong span, pf_mat_t window, const pf_num_t a,
                               const pf_num_t b)
{
    if (pf_window_from_bezier(window, a, b, pf_window_knots(f->knots, span)))
        return PF_FAILED;
    pf_row_set(pf_mat_row(f->net.entries, span - f->knots->degree), window->entries,
               pf_mat_size(window));
    return PF_OK;
}
