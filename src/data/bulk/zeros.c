/* Columns that are exactly 0 on a cell for a plain reason, as the z of a flat curve's derivative
   is. No error bound can show a zero, and these are too common to leave to exact arithmetic. */
#include "data/bulk/evaluator.h"

/* One column of the control points of a cell, or of the whole net. A curve's are a single line
 * along u. */
typedef struct {
    const pf_net_struct *net;
    slong first;
    slong stride;
    slong column;
    slong counts[2];
} patch;

static pf_num_srcptr point_of(const patch *p, slong i, slong j)
{
    return pf_net_point(p->net, p->first + i * p->stride + j);
}

static pf_num_srcptr weight_of(const patch *p, pf_num_srcptr point)
{
    return p->net->weighted ? point + p->net->dimension : pf_one;
}

static bool same(const pf_num_t a, const pf_num_t b)
{
    bool equal = false;
    return !pf_num_equal(&equal, a, b) && equal;
}

/* Whether a / b = c / d. */
static bool same_ratio(const pf_num_t a, const pf_num_t b, const pf_num_t c, const pf_num_t d)
{
    if (same(b, d))
        return same(a, c);
    if (same(a, b))
        return same(c, d);
    LOCAL_NUM(left);
    LOCAL_NUM(right);
    return !pf_num_mul(left, a, d) && !pf_num_mul(right, b, c) && same(left, right);
}

/* Tests of a control point against the first of its line, or of the cell. */
typedef bool relation(const patch *p, pf_num_srcptr point, pf_num_srcptr first);

static bool same_sign(const patch *p, pf_num_srcptr point, pf_num_srcptr first)
{
    int signs[2] = {0, 0};
    return pf_num_is_constant(point + p->column) && !pf_num_sign(signs, weight_of(p, point)) &&
           !pf_num_sign(signs + 1, weight_of(p, first)) && signs[0] * signs[1] > 0;
}

static bool same_weight(const patch *p, pf_num_srcptr point, pf_num_srcptr first)
{
    return same(weight_of(p, point), weight_of(p, first));
}

static bool same_coordinate(const patch *p, pf_num_srcptr point, pf_num_srcptr first)
{
    return same_ratio(point + p->column, weight_of(p, point), first + p->column,
                      weight_of(p, first));
}

enum {
    BOTH_AXES = 2
};

static bool holds_along(relation *test, const patch *p, slong axis)
{
    for (slong i = 0; i < p->counts[0]; i++)
        for (slong j = 0; j < p->counts[1]; j++)
            if (!test(p, point_of(p, i, j),
                      point_of(p, axis == PF_AXIS_V ? i : 0, axis == PF_AXIS_U ? j : 0)))
                return false;
    return true;
}

/* Then the weight is a function of u times one of v, as on a cylinder. */
static bool weights_factor(const patch *p)
{
    for (slong i = 1; i < p->counts[0]; i++)
        for (slong j = 1; j < p->counts[1]; j++)
            if (!same_ratio(weight_of(p, point_of(p, i, j)), weight_of(p, point_of(p, i, 0)),
                            weight_of(p, point_of(p, 0, j)), weight_of(p, point_of(p, 0, 0))))
                return false;
    return true;
}

/* The cell after the last stands for the whole net. */
static patch patch_of(const pf_evaluator *e, slong cell, slong column)
{
    const pf_spline_struct *f = e->f->as.spline;
    bool whole = cell == e->cell_count;
    patch p = {&f->net,
               whole ? 0 : pf_cell_point(e, cell, 0),
               f->axes == 2 ? pf_spline_count(f, PF_AXIS_V) : 1,
               e->basis ? 0 : column,
               {1, 1}};
    for (slong axis = 0; axis < f->axes; axis++)
        p.counts[axis] = whole ? pf_spline_count(f, axis) : pf_spline_degree(f, axis) + 1;
    return p;
}

static bool has_reason(const pf_evaluator *e, const patch *p)
{
    bool derivative = false;
    for (slong axis = 0; axis < e->parameters; axis++) {
        derivative |= e->orders[axis] > 0;
        if (e->orders[axis] > pf_spline_degree(e->f->as.spline, axis) &&
            holds_along(same_weight, p, axis))
            return true;
        if (e->orders[axis] > 0 && !e->basis && weights_factor(p) &&
            holds_along(same_coordinate, p, axis))
            return true;
    }
    return !e->basis && (derivative || pf_num_is_zero(point_of(p, 0, 0) + p->column)) &&
           holds_along(same_coordinate, p, BOTH_AXES);
}

/* What is known of a column on a cell. */
enum {
    NOT_ASKED,
    NOT_PLAINLY,
    NO,
    YES
};

static char recall(const pf_evaluator *e, slong cell, slong column)
{
    return atomic_load_explicit(e->zeros + cell * e->columns + column, memory_order_relaxed);
}

static void remember(const pf_evaluator *e, slong cell, slong column, char answer)
{
    atomic_store_explicit(e->zeros + cell * e->columns + column, answer, memory_order_relaxed);
}

static bool vanishes_on(const pf_evaluator *e, slong cell, slong column)
{
    if (recall(e, cell, column) == NOT_ASKED) {
        patch p = patch_of(e, cell, column);
        bool found = has_reason(e, &p) && holds_along(same_sign, &p, BOTH_AXES);
        remember(e, cell, column, found ? YES : NOT_PLAINLY);
    }
    return recall(e, cell, column) == YES;
}

bool pf_vanishes(const pf_evaluator *e, slong cell, slong column)
{
    return vanishes_on(e, e->cell_count, column) || vanishes_on(e, cell, column);
}

static bool is_zero_column(const pf_net_struct *net, slong column)
{
    for (slong i = 0; i < pf_net_count(net); i++)
        if (!pf_num_is_zero(pf_net_point(net, i) + column))
            return false;
    return true;
}

pf_status pf_seek_zeros(const pf_evaluator *e, slong cell)
{
    LOCAL_SHAPE(local);
    bool open = false;
    for (slong c = 0; c < e->columns; c++)
        open |= recall(e, cell, c) == NOT_PLAINLY;
    if (!open || pf_shape_net(e->f)->weighted || !e->has_pieces ||
        e->orders[0] + (e->parameters == 2 ? e->orders[1] : 0) < 2)
        return PF_OK;
    if (pf_cell_shape(local, e, cell))
        return PF_FAILED;
    for (slong axis = 0; axis < e->parameters; axis++)
        if (e->orders[axis] > 0 &&
            pf_spline_derivative(local->as.spline, local->as.spline, axis, e->orders[axis]))
            return PF_FAILED;
    for (slong c = 0; c < e->columns; c++)
        remember(e, cell, c, is_zero_column(pf_shape_net(local), c) ? YES : NO);
    return PF_OK;
}
