/* Composition with a curve or a surface: the pieces on the cells of a grid, joined as smoothly as
   the knots of both functions guarantee. */
#include "spline/compose/partition.h"

/* The order of continuity between two spans, which may be one. */
static slong smoothness_between(const pf_knots *knots, slong a, slong b)
{
    slong order = WORD_MAX;
    for (slong k = FLINT_MIN(a, b); k < FLINT_MAX(a, b);) {
        k = pf_next_span(knots, k);
        order = FLINT_MIN(order, pf_smoothness_before(knots, k));
    }
    return order;
}

/* The same across an inner cut. It is WORD_MAX where a knot is touched but not crossed. */
static slong smoothness_at(const pf_partition *grid, slong axis, slong cut)
{
    slong order = WORD_MAX;
    for (slong k = 0; k < grid->counts[1 - axis]; k++) {
        const pf_cell_spans *after =
            axis == PF_AXIS_U ? pf_partition_cell(grid, cut, k) : pf_partition_cell(grid, k, cut);
        const pf_cell_spans *before = after - (axis == PF_AXIS_U ? grid->counts[1] : 1);
        slong own =
            smoothness_between(grid->inner->knots + axis, before->inner[axis], after->inner[axis]);
        order = FLINT_MIN(order, own);
        for (slong a = 0; grid->outer && a < grid->outer->axes; a++) {
            own = smoothness_between(grid->outer->knots + a, before->outer[a], after->outer[a]);
            order = FLINT_MIN(order, own);
        }
    }
    return order;
}

/* `spans` gets the span that each cell starts, or -1 if it only continues one. */
static pf_status make_knots(pf_knots *res, slong *spans, const pf_partition *grid, slong axis,
                            slong outer_degree)
{
    slong count = grid->counts[axis];
    res->degree = outer_degree * grid->inner->knots[axis].degree;
    if (pf_check_degree(res->degree))
        return PF_FAILED;
    for (slong cut = 0; cut <= count; cut++) {
        slong order = cut == 0 || cut == count ? -1 : smoothness_at(grid, axis, cut);
        if (pf_check_limit(PF_LIMIT_LENGTH, res->values->length, "the count of knots"))
            return PF_FAILED;
        if (order < res->degree)
            pf_knots_append(res, grid->cuts[axis]->entries + cut, res->degree - order);
        spans[cut] = order < res->degree ? res->values->length - 1 : -1;
    }
    return PF_OK;
}

static pf_status fail_at_jump(const pf_partition *grid, pf_num_srcptr at, const pf_num_t generic,
                              const pf_num_t knot)
{
    LOCAL_TEXT(where);
    for (slong axis = 0; axis < grid->inner->axes; axis++)
        if (!pf_same_knot(at + axis, generic))
            pf_text_printf(&where, "%s%c = %s", where.length > 0 ? ", " : "",
                           grid->inner->axes == 1 ? 't' : "uv"[axis], pf_show(at + axis));
    return pf_fail("the composition is not a spline: at %s it takes the value after the outer "
                   "function's jump at %s, on a span where it is otherwise before that jump",
                   pf_text_str(&where), pf_show(knot)) &&
           pf_hint("cut the inner function there, and compose each part with one of "
                   "bezier_pieces(F)");
}

/* On a knot, the outer function takes its value from the right, which the cell's piece must match.
 */
static pf_status check_face(const pf_partition *grid, const pf_cell_spans *cell, pf_num_srcptr at,
                            const pf_num_t generic)
{
    LOCAL_VEC(x);
    LOCAL_VEC(value);
    LOCAL_VEC(limit);
    const pf_spline_struct *f = grid->outer;
    slong spans[2] = {cell->outer[0], cell->outer[1]};
    pf_num_srcptr knot = NULL;
    if (pf_spline_piece(x, grid->inner, at, cell->inner))
        return PF_FAILED;
    for (slong axis = 0; axis < f->axes; axis++) {
        slong next = pf_span_past_jump(f->knots + axis, spans[axis]);
        bool reached = false;
        if (next >= 0 && pf_num_equal(&reached, x->entries + axis, pf_knot(f->knots + axis, next)))
            return PF_FAILED;
        if (reached) {
            spans[axis] = next;
            knot = pf_knot(f->knots + axis, next);
            pf_num_set(x->entries + axis, knot);
        }
    }
    bool same = true;
    if (knot && (pf_spline_piece(value, f, x->entries, spans) ||
                 pf_spline_piece(limit, f, x->entries, cell->outer) ||
                 pf_row_equal(&same, value->entries, limit->entries, value->length)))
        return PF_FAILED;
    return !same && fail_at_jump(grid, at, generic, knot);
}

/* Like a span, a cell owns its start, and its end if it is the last. A knot can be reached only on
   whole edges and at corners, so a symbol stands for all the parameters in between. */
static pf_status check_jumps(const pf_partition *grid, slong i, slong j)
{
    const pf_cell_spans *cell = pf_partition_cell(grid, i, j);
    bool may_jump = false;
    for (slong axis = 0; grid->outer && axis < grid->outer->axes; axis++)
        may_jump |= pf_span_past_jump(grid->outer->knots + axis, cell->outer[axis]) >= 0;
    LOCAL_NUM(generic);
    LOCAL_VEC(at);
    pf_num_set_scratch(generic, 'k', 0);
    pf_vec_resize(at, 2);
    slong u_faces = 2 + (i + 1 == grid->counts[0]);
    slong v_faces = grid->inner->axes == 1 ? 1 : 2 + (j + 1 == grid->counts[1]);
    for (slong face = 1; may_jump && face < u_faces * v_faces; face++) {
        slong a = face % u_faces;
        slong b = face / u_faces;
        pf_num_set(at->entries, a == 0 ? generic : grid->cuts[0]->entries + i + a - 1);
        pf_num_set(at->entries + 1, b == 0 ? generic : grid->cuts[1]->entries + j + b - 1);
        if (check_face(grid, cell, at->entries, generic))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Each piece is composed on the whole span of the inner function, so that the irrational cuts come
   in only as arguments of its blossom. */
static pf_status compose_cell(pf_mat_t res, const pf_shape_t f, const pf_partition *grid,
                              const pf_cell_spans *cell)
{
    LOCAL_SHAPE(piece);
    LOCAL_SPLINE(patch);
    return pf_spline_patch(patch, grid->inner, cell->inner) ||
           (grid->outer &&
            pf_spline_patch(pf_shape_make_spline(piece), grid->outer, cell->outer)) ||
           pf_compose_with_patch(res, grid->outer ? piece : f, patch);
}

static pf_status put_piece(pf_spline_t res, slong span, pf_mat_t window, pf_num_srcptr ends)
{
    if (res->net.entries->rows > window->rows || !pf_same_knot(ends, pf_knot(res->knots, span)) ||
        !pf_same_knot(ends + 1, pf_knot(res->knots, span + 1)))
        return pf_spline_put_bezier(res, span, window, ends, ends + 1);
    pf_mat_swap(res->net.entries, window);
    return PF_OK;
}

/* Row i of the cells: the Bezier points along u, of curves on the knots that `h` has along v. */
static pf_status compose_strip(pf_mat_t res, const pf_shape_t f, const pf_partition *grid, slong i,
                               const pf_spline_t h, const slong *v_spans)
{
    LOCAL_SPLINE(strip);
    slong order = h->knots->degree + 1;
    if (h->axes == 1) {
        if (compose_cell(res, f, grid, pf_partition_cell(grid, i, 0)))
            return PF_FAILED;
        pf_mat_reshape(res, order);
        return PF_OK;
    }
    strip->axes = 2;
    pf_net_set_kind(&strip->net, &h->net);
    pf_knots_set(strip->knots, h->knots + 1);
    strip->knots[1].degree = order - 1;
    pf_knots_append(strip->knots + 1, pf_zero, order);
    pf_knots_append(strip->knots + 1, pf_one, order);
    if (pf_mat_reset(strip->net.entries, pf_knots_count(strip->knots),
                     order * pf_net_width(&h->net)))
        return PF_FAILED;
    for (slong j = 0; j < grid->counts[1]; j++) {
        const pf_cell_spans *cell = pf_partition_cell(grid, i, j);
        if (v_spans[j] >= 0 &&
            (compose_cell(res, f, grid, cell) ||
             put_piece(strip, v_spans[j], res, pf_knot(grid->inner->knots + 1, cell->inner[1]))))
            return PF_FAILED;
    }
    pf_spline_transpose(strip, strip);
    pf_mat_swap(res, strip->net.entries);
    return PF_OK;
}

static pf_status assemble(pf_spline_t h, const pf_shape_t f, const pf_partition *grid)
{
    LOCAL_MAT(window);
    LOCAL_ARRAY(slong, u_spans, grid->counts[0] + 1);
    LOCAL_ARRAY(slong, v_spans, grid->counts[1] + 1);
    if (make_knots(h->knots, u_spans, grid, PF_AXIS_U, pf_total_degree(f)) ||
        (h->axes == 2 && make_knots(h->knots + 1, v_spans, grid, PF_AXIS_V, pf_total_degree(f))) ||
        pf_mat_reset(h->net.entries, pf_knots_count(h->knots),
                     (h->axes == 2 ? pf_knots_count(h->knots + 1) : 1) * pf_net_width(&h->net)))
        return PF_FAILED;
    for (slong i = 0; i < grid->counts[0]; i++) {
        pf_num_srcptr ends = pf_knot(grid->inner->knots, pf_partition_cell(grid, i, 0)->inner[0]);
        if (u_spans[i] >= 0 && (compose_strip(window, f, grid, i, h, v_spans) ||
                                put_piece(h, u_spans[i], window, ends)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_compose_with_spline(pf_spline_t res, const pf_shape_t f, const pf_spline_t g)
{
    LOCAL_PARTITION(grid);
    LOCAL_SPLINE(h);
    if (pf_partition_set(&grid, pf_shape_with_breaks(f), g))
        return PF_FAILED;
    for (slong k = 0; k < grid.counts[0] * grid.counts[1]; k++)
        if (check_jumps(&grid, k / grid.counts[1], k % grid.counts[1]))
            return PF_FAILED;
    h->axes = g->axes;
    pf_net_set_kind(&h->net, pf_shape_net(f));
    h->net.weighted |= g->net.weighted;
    if (assemble(h, f, &grid))
        return PF_FAILED;
    pf_spline_swap(res, h);
    return PF_OK;
}
