/* The box around a curve, and its points nearest to a given one. Both lie at the ends of legs or
   at roots of a derivative, and a leg whose box cannot hold them is skipped. */
#include "spline/measure/legs.h"

static pf_status widen_to(pf_num_t low, pf_num_t high, const pf_num_t value)
{
    int to_low = 0;
    int to_high = 0;
    if (pf_num_cmp(&to_low, value, low) || pf_num_cmp(&to_high, value, high))
        return PF_FAILED;
    if (to_low < 0 || to_high > 0)
        pf_num_set(to_low < 0 ? low : high, value);
    return PF_OK;
}

static pf_status widen(pf_num_t low, pf_num_t high, const pf_leg *p, slong k, const pf_num_t u)
{
    LOCAL_NUM(value);
    return pf_leg_coordinate(value, p, k, u) || widen_to(low, high, value);
}

/* Whether the double root -b/2a of a u^2 + b u + c lies between 0 and 1, at that level. */
static pf_status touches_inside(bool *res, const pf_vec_t gap, const pf_num_t symbol,
                                const pf_num_t level)
{
    LOCAL_NUM(a);
    LOCAL_NUM(slope);
    int at_start = 0;
    int at_end = 0;
    if (pf_num_subs_one(a, gap->entries + 2, symbol, level) ||
        pf_num_subs_one(slope, gap->entries + 1, symbol, level) || pf_num_sign(&at_start, slope) ||
        pf_num_add(slope, slope, a) || pf_num_add(slope, slope, a) || pf_num_sign(&at_end, slope))
        return PF_FAILED;
    *res = at_start * at_end < 0;
    return PF_OK;
}

/* A coordinate x/w of a conic turns at the levels y where x - y w has a double root. On an arc of a
   fine angle, those are far simpler than the parameters. */
static pf_status widen_to_levels(pf_num_t low, pf_num_t high, const pf_leg *p, slong k)
{
    LOCAL_NUM(y);
    LOCAL_NUM(e);
    LOCAL_VEC(gap);
    LOCAL_VEC(levels);
    pf_num_set_scratch(y, 'u', 1);
    pf_num_set(e, p->form->entries + k);
    if (pf_num_submul(e, y, pf_leg_weight(p)) || pf_num_coeffs(gap, e, p->variable))
        return PF_FAILED;
    pf_vec_resize(gap, 3);
    if (pf_num_mul(e, gap->entries, gap->entries + 2) || pf_num_mul_si(e, e, -4) ||
        pf_num_addmul(e, gap->entries + 1, gap->entries + 1) ||
        (!pf_num_is_zero(e) && pf_num_real_roots(levels, e, y)))
        return PF_FAILED;
    for (pf_num_srcptr level = levels->entries; level < levels->entries + levels->length; level++) {
        bool inside = false;
        if (touches_inside(&inside, gap, y, level) || (inside && widen_to(low, high, level)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status widen_to_turns(pf_num_t low, pf_num_t high, const pf_leg *p, slong k)
{
    LOCAL_ARB(below);
    LOCAL_ARB(above);
    LOCAL_VEC(hodograph);
    LOCAL_VEC(turns);
    pf_num_enclose(below, low, PF_ROOT_ACCURACY);
    pf_num_enclose(above, high, PF_ROOT_ACCURACY);
    if (arb_le(below, p->box + k) && arb_le(p->box + k, above))
        return PF_OK;
    if (p->large_field && p->degree == 2)
        return widen_to_levels(low, high, p, k);
    if (pf_leg_hodograph(hodograph, p) || (!pf_num_is_zero(hodograph->entries + k) &&
                                           pf_leg_solve(turns, p, hodograph->entries + k, 1)))
        return PF_FAILED;
    for (slong i = 0; i < turns->length; i++)
        if (widen(low, high, p, k, turns->entries + i))
            return PF_FAILED;
    return PF_OK;
}

static pf_status coordinate_range(pf_num_t low, pf_num_t high, const pf_path *path, slong k)
{
    if (pf_leg_coordinate(low, path->legs, k, pf_zero))
        return PF_FAILED;
    pf_num_set(high, low);
    for (const pf_leg *p = path->legs; p < path->legs + path->count; p++)
        if (widen(low, high, p, k, pf_zero) || widen(low, high, p, k, pf_one))
            return PF_FAILED;
    for (const pf_leg *p = path->legs; p < path->legs + path->count; p++)
        if (widen_to_turns(low, high, p, k))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_bounds(pf_mat_t res, const pf_spline_t c)
{
    LOCAL_PATH(path);
    LOCAL_MAT(corners);
    if (pf_path_set(&path, c) || pf_mat_reset(corners, 2, c->net.dimension))
        return PF_FAILED;
    for (slong k = 0; k < corners->cols; k++)
        if (coordinate_range(corners->entries + k, pf_mat_row(corners, 1) + k, &path, k))
            return PF_FAILED;
    pf_mat_swap(res, corners);
    return PF_OK;
}

/* Distances are squared throughout. */
typedef struct {
    const pf_vec_struct *point;
    pf_num_t least;     /* so far */
    pf_vec_t positions; /* rising pairs (low, high) at which it is reached */
} nearest;

static void nearest_clear(nearest *n)
{
    pf_num_clear(n->least);
    pf_vec_clear(n->positions);
}

static pf_status distance_at(pf_num_t res, const nearest *n, const pf_leg *p, const pf_num_t u)
{
    LOCAL_VEC(gap);
    LOCAL_NUM(minus_one);
    pf_num_set_si(minus_one, -1);
    return pf_leg_point(gap, p, u) ||
           pf_row_addmul(gap->entries, n->point->entries, gap->length, minus_one) ||
           pf_row_dot(res, gap->entries, gap->entries, gap->length);
}

/* Whether all of a box is further away than the least distance so far. */
static bool is_too_far(const nearest *n, arb_srcptr box)
{
    LOCAL_ARB(sum);
    LOCAL_ARB(gap);
    LOCAL_ARB(bound);
    for (slong k = 0; k < n->point->length; k++) {
        pf_num_enclose(gap, n->point->entries + k, PF_ROOT_ACCURACY);
        arb_sub(gap, gap, box + k, PF_ROOT_ACCURACY);
        arb_get_abs_lbound_arf(arb_midref(bound), gap, PF_ROOT_ACCURACY);
        arb_addmul(sum, bound, bound, PF_ROOT_ACCURACY);
    }
    pf_num_enclose(bound, n->least, PF_ROOT_ACCURACY);
    return arb_gt(sum, bound);
}

/* Lowers the least distance to that at u, if that is less. */
static pf_status approach(bool *is_least, nearest *n, const pf_leg *p, const pf_num_t u)
{
    LOCAL_NUM(distance);
    int order = 0;
    if (distance_at(distance, n, p, u) || pf_num_cmp(&order, distance, n->least))
        return PF_FAILED;
    if (order < 0) {
        pf_num_swap(n->least, distance);
        pf_vec_resize(n->positions, 0);
    }
    *is_least = order <= 0;
    return PF_OK;
}

/* Tries an interval on which the distance does not change. */
static pf_status try_interval(nearest *n, const pf_leg *p, const pf_num_t from, const pf_num_t to)
{
    LOCAL_NUM(position);
    bool is_least = false;
    bool adjoins = false;
    if (approach(&is_least, n, p, from))
        return PF_FAILED;
    if (!is_least || !pf_leg_owns(p, from))
        return PF_OK;
    slong length = n->positions->length;
    if (pf_leg_position(position, p, from) ||
        (length > 0 && pf_num_equal(&adjoins, position, n->positions->entries + length - 1)))
        return PF_FAILED;
    if (!adjoins)
        pf_vec_append_copies(n->positions, position, 2);
    return pf_leg_position(n->positions->entries + n->positions->length - 1, p, to);
}

static pf_status try_leg(nearest *n, const pf_leg *p)
{
    LOCAL_VEC(offset);
    LOCAL_VEC(hodograph);
    LOCAL_VEC(candidates);
    LOCAL_NUM(slope);
    if (pf_leg_offset(offset, p, n->point) || pf_leg_hodograph(hodograph, p) ||
        pf_row_dot(slope, offset->entries, hodograph->entries, offset->length))
        return PF_FAILED;
    if (pf_num_is_zero(slope))
        return try_interval(n, p, pf_zero, pf_one);
    if (pf_leg_solve(candidates, p, slope, 1) || pf_sorted_insert(candidates, pf_zero, 1) ||
        pf_sorted_insert(candidates, pf_one, 1))
        return PF_FAILED;
    for (slong i = 0; i < candidates->length; i++)
        if (try_interval(n, p, candidates->entries + i, candidates->entries + i))
            return PF_FAILED;
    return PF_OK;
}

static pf_status find_nearest(nearest *n, const pf_path *path)
{
    bool is_least = false;
    if (distance_at(n->least, n, path->legs, pf_zero))
        return PF_FAILED;
    for (const pf_leg *p = path->legs; p < path->legs + path->count; p++)
        if (approach(&is_least, n, p, pf_one))
            return PF_FAILED;
    for (const pf_leg *p = path->legs; p < path->legs + path->count; p++)
        if (!is_too_far(n, p->box) && try_leg(n, p))
            return PF_FAILED;
    return n->positions->length == 0 && pf_fail("no point is nearest: the curve comes ever closer, "
                                                "and jumps away just before the least distance");
}

pf_status pf_spline_closest(pf_mat_t res, const pf_spline_t c, const pf_vec_t point)
{
    LOCAL_PATH(path);
    LOCAL_MAT(rows);
    nearest n SCOPED(nearest_clear) = {.point = point};
    pf_num_init(n.least);
    if (point->length != c->net.dimension)
        return pf_fail("the curve has %ld coordinate%s, but the point has %ld", c->net.dimension,
                       pf_plural(c->net.dimension), point->length);
    if (!pf_row_is_constant(point->entries, point->length))
        return pf_fail_as(PF_ERROR_UNDECIDED, "the answer depends on the symbols in the point") &&
               pf_hint("give them values with subs");
    if (pf_path_set(&path, c) || find_nearest(&n, &path) ||
        pf_mat_reset(rows, n.positions->length / 2, 2))
        return PF_FAILED;
    for (slong i = 0; i < n.positions->length; i++)
        if (pf_path_parameter(rows->entries + i, &path, n.positions->entries + i))
            return PF_FAILED;
    pf_mat_swap(res, rows);
    return PF_OK;
}
