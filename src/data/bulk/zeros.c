/* Columns that are exactly 0 on a cell for a plain reason, as the z of a flat curve's derivative
   is. No error bound can show a zero, and these are too common to leave to exact arithmetic. */
#include "data/bulk/evaluator.h"

/* One column of one cell's control points. A curve's are a single line along u. */
typedef struct {
    const pf_evaluator *e;
    const pf_net_struct *net;
    slong cell;
    slong column;
    slong counts[2];
} patch;

static pf_num_srcptr point_of(const patch *p, slong i, slong j)
{
    return pf_net_point(p->net, pf_cell_point(p->e, p->cell, i * p->counts[1] + j));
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

static bool find_zero(const pf_evaluator *e, slong cell, slong column)
{
    const pf_knots *knots = e->f->as.spline->knots;
    patch p = {e,
               pf_shape_net(e->f),
               cell,
               e->basis ? 0 : column,
               {knots[0].degree + 1, e->parameters == 2 ? knots[1].degree + 1 : 1}};
    bool derivative = false;
    if (!holds_along(same_sign, &p, BOTH_AXES))
        return false;
    for (slong axis = 0; axis < e->parameters; axis++) {
        derivative |= e->orders[axis] > 0;
        if (e->orders[axis] >= p.counts[axis] && holds_along(same_weight, &p, axis))
            return true;
        if (e->orders[axis] > 0 && !e->basis && holds_along(same_coordinate, &p, axis) &&
            weights_factor(&p))
            return true;
    }
    return !e->basis && (derivative || pf_num_is_zero(point_of(&p, 0, 0) + column)) &&
           holds_along(same_coordinate, &p, BOTH_AXES);
}

bool pf_vanishes(const pf_evaluator *e, slong cell, slong column)
{
    enum {
        NOT_ASKED,
        NO,
        YES
    };
    atomic_char *answer = e->zeros + cell * e->columns + column;
    if (atomic_load_explicit(answer, memory_order_relaxed) == NOT_ASKED)
        atomic_store_explicit(answer, find_zero(e, cell, column) ? YES : NO, memory_order_relaxed);
    return atomic_load_explicit(answer, memory_order_relaxed) == YES;
}
