/* Cutting the inner function of a composition into cells, and finding their outer spans. */
#include "spline/compose/partition.h"

void pf_partition_clear(pf_partition *grid)
{
    pf_vec_clear(grid->cuts[0]);
    pf_vec_clear(grid->cuts[1]);
    flint_free(grid->cells);
}

/* The grid while it is being cut. Each span of the inner function has a rising set of shares. */
typedef struct {
    pf_partition *grid;
    pf_vec_struct *shares[2];
    slong lengths[2];
    pf_spline_t patch;
    slong spans[2]; /* of the patch */
    pf_reach reaches[2];
} cutting;

static void cutting_clear(cutting *c)
{
    for (slong axis = 0; axis < 2; axis++) {
        for (slong k = 0; k < c->lengths[axis]; k++)
            pf_vec_clear(c->shares[axis] + k);
        flint_free(c->shares[axis]);
    }
    pf_spline_clear(c->patch);
}

/* Like pf_next_span, but a curve has the one span 0 along v. */
static slong next_span(const pf_spline_t f, slong axis, slong after)
{
    return axis < f->axes ? pf_next_span(f->knots + axis, after) : after < 0 ? 0 : -1;
}

static pf_status visit_patch(cutting *c, slong u_span, slong v_span)
{
    const pf_spline_struct *outer = c->grid->outer;
    c->spans[0] = u_span;
    c->spans[1] = v_span;
    if (outer && pf_spline_patch(c->patch, c->grid->inner, c->spans))
        return PF_FAILED;
    for (slong k = 0; outer && k < outer->axes; k++)
        if (pf_net_reach(c->reaches + k, &c->patch->net, k, outer->knots + k))
            return PF_FAILED;
    return PF_OK;
}

static pf_status cut_patch(cutting *c, slong k)
{
    pf_vec_struct *shares[2] = {c->shares[0] + c->spans[0], c->shares[1] + c->spans[1]};
    return !pf_reach_is_one_span(c->reaches[k]) &&
           pf_patch_crossings(shares, c->patch, k, c->grid->outer->knots + k, c->reaches[k]);
}

static pf_status find_shares(cutting *c)
{
    const pf_partition *grid = c->grid;
    for (slong axis = 0; axis < 2; axis++) {
        c->lengths[axis] = axis < grid->inner->axes ? pf_spline_count(grid->inner, axis) : 1;
        c->shares[axis] = pf_alloc(c->lengths[axis], sizeof(pf_vec_struct));
        for (slong k = next_span(grid->inner, axis, -1); k >= 0;
             k = next_span(grid->inner, axis, k)) {
            pf_vec_append(c->shares[axis] + k, pf_zero);
            pf_vec_append(c->shares[axis] + k, pf_one);
        }
    }
    FOR_SPANS (i, grid->inner->knots)
        for (slong j = next_span(grid->inner, PF_AXIS_V, -1); j >= 0;
             j = next_span(grid->inner, PF_AXIS_V, j))
            if (grid->outer && (visit_patch(c, i, j) || cut_patch(c, 0) ||
                                (grid->outer->axes == 2 && cut_patch(c, 1))))
                return PF_FAILED;
    return PF_OK;
}

static pf_status list_cuts(pf_vec_t res, const pf_vec_struct *shares, const pf_knots *knots)
{
    LOCAL_NUM(t);
    FOR_SPANS (k, knots) {
        pf_num_srcptr ends = pf_knot(knots, k);
        pf_vec_append(res, ends);
        for (slong i = 1; i + 1 < shares[k].length; i++) {
            if (pf_num_lerp(t, ends, ends + 1, shares[k].entries + i))
                return PF_FAILED;
            pf_vec_append(res, t);
        }
    }
    pf_vec_append(res, pf_knot(knots, pf_knots_count(knots)));
    return PF_OK;
}

static pf_status fail_outside(const pf_partition *grid, const pf_knots *knots, slong i, slong j)
{
    LOCAL_TEXT(where);
    for (slong axis = 0; axis < grid->inner->axes; axis++) {
        pf_num_srcptr ends = grid->cuts[axis]->entries + (axis == PF_AXIS_U ? i : j);
        pf_text_printf(&where, "%s%s < %c < %s", axis > 0 ? " and " : "", pf_show(ends),
                       grid->inner->axes == 1 ? 't' : "uv"[axis], pf_show(ends + 1));
    }
    const char *along = knots == grid->outer->knots ? " along u" : " along v";
    return pf_fail("for %s, the inner function is outside the domain [%s, %s] of the outer%s",
                   pf_text_str(&where), pf_show(pf_knot(knots, knots->degree)),
                   pf_show(pf_knot(knots, pf_knots_count(knots))),
                   grid->outer->axes == 1 ? "" : along) &&
           pf_hint("cut the inner function with segment");
}

/* No knot is met inside a cell, so any one point of it tells the span. `u` and `v` are the shares
   at its ends. */
static pf_status place_cell(const cutting *c, slong i, slong j, pf_num_srcptr u, pf_num_srcptr v)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_VEC(value);
    const pf_spline_struct *outer = c->grid->outer;
    pf_cell_spans *cell = pf_partition_cell(c->grid, i, j);
    *cell = (pf_cell_spans){{c->spans[0], c->spans[1]},
                            {c->reaches[0].spans.first, c->reaches[1].spans.first}};
    for (slong k = 0; outer && k < outer->axes; k++) {
        pf_place place;
        if (pf_reach_is_one_span(c->reaches[k]))
            continue;
        if (pf_num_between(x, u, u + 1) || pf_num_between(y, v, v + 1) ||
            pf_patch_value(value, c->patch, x, y) ||
            pf_num_div(x, value->entries + k, value->entries + outer->axes) ||
            pf_knots_place(&place, outer->knots + k, x))
            return PF_FAILED;
        if (pf_place_is_outside(place, outer->knots + k))
            return fail_outside(c->grid, outer->knots + k, i, j);
        cell->outer[k] = pf_place_spans(place, outer->knots + k, false).first;
    }
    return PF_OK;
}

/* The cells of one patch, of which (i, j) is the first. */
static pf_status place_cells(cutting *c, slong u_span, slong v_span, slong i, slong j)
{
    const pf_vec_struct *u = c->shares[0] + u_span;
    const pf_vec_struct *v = c->shares[1] + v_span;
    if (visit_patch(c, u_span, v_span))
        return PF_FAILED;
    for (slong a = 0; a + 1 < u->length; a++)
        for (slong b = 0; b + 1 < v->length; b++)
            if (place_cell(c, i + a, j + b, u->entries + a, v->entries + b))
                return PF_FAILED;
    return PF_OK;
}

pf_status pf_partition_set(pf_partition *res, const pf_spline_struct *outer,
                           const pf_spline_t inner)
{
    cutting c SCOPED(cutting_clear) = {.grid = res};
    res->outer = outer;
    res->inner = inner;
    res->counts[1] = 1;
    if (find_shares(&c))
        return PF_FAILED;
    for (slong axis = 0; axis < inner->axes; axis++) {
        if (list_cuts(res->cuts[axis], c.shares[axis], inner->knots + axis))
            return PF_FAILED;
        res->counts[axis] = res->cuts[axis]->length - 1;
    }
    slong count = pf_size_mul(res->counts[0], res->counts[1]);
    if (pf_check_limit(PF_LIMIT_LENGTH, count, "the count of pieces"))
        return PF_FAILED;
    res->cells = pf_alloc(count, sizeof(pf_cell_spans));
    slong i = 0;
    FOR_SPANS (u_span, inner->knots) {
        slong j = 0;
        for (slong v_span = next_span(inner, PF_AXIS_V, -1); v_span >= 0;
             v_span = next_span(inner, PF_AXIS_V, v_span)) {
            if (place_cells(&c, u_span, v_span, i, j))
                return PF_FAILED;
            j += c.shares[1][v_span].length - 1;
        }
        i += c.shares[0][u_span].length - 1;
    }
    return PF_OK;
}
