/* Inserting and removing knots, by Boehm's rule and its inverse. With t in span k of the knots u,
   the points P of degree p become

       Q[i] = P[i]                                for i <= k - p,
       Q[i] = (1 - ratio) P[i - 1] + ratio P[i]   for k - p < i <= k,
       Q[i] = P[i - 1]                            for i > k,

   where ratio = (t - u[i]) / (u[i + p] - u[i]). Removal solves the middle equations for P. */
#include "spline/tensor/spline.h"

/* A knot to insert, and the old span that it goes in. */
typedef struct {
    pf_num_srcptr t;
    slong span;
    pf_num_srcptr share; /* how far through the span it is, if symbols make that matter */
} insertion;

/* Copies old knots and points to the output, up to those of `span`. */
static void copy_through(pf_operation *op, slong *copied, slong span, slong inserted)
{
    for (; *copied <= span; ++*copied) {
        pf_knots_append(op->out->knots, pf_knot(op->knots, *copied), 1);
        if (*copied < op->points->rows)
            pf_row_set(pf_mat_row(op->out->net.entries, *copied + inserted),
                       pf_mat_row(op->points, *copied), op->points->cols);
    }
}

/* The output ends with the points and the left knot of the span that t goes in. The knots to the
   right of it are still the old ones. */
static pf_status insert_at_end(pf_operation *op, insertion next)
{
    pf_knots *knots = op->out->knots;
    pf_mat_struct *points = op->out->net.entries;
    slong p = knots->degree;
    slong k = knots->values->length - 1;
    pf_num_srcptr right = pf_knot(op->knots, next.span + 1);
    bool at_left = false;
    bool at_right = false;
    if (pf_num_equal(&at_left, next.t, pf_knot(knots, k)) || pf_num_equal(&at_right, next.t, right))
        return PF_FAILED;
    slong times = 1 + (at_left ? k + 1 - pf_knots_run_start(knots, k) : 0) +
                  (at_right ? pf_knots_run_end(op->knots, next.span + 1) - next.span : 0);
    if (times > p + 1)
        return pf_fail(
            "the knot %s would stand more than %ld time%s, the most that degree %ld allows",
            pf_show(next.t), p + 1, pf_plural(p + 1), p);

    LOCAL_NUM(ratio);
    pf_row_set(pf_mat_row(points, k + 1), pf_mat_row(points, k), points->cols);
    for (slong i = k; i > k - p; i--)
        if (pf_num_unlerp(ratio, pf_knot(knots, i), right + (i + p - k - 1), next.t) ||
            pf_row_lerp(pf_mat_row(points, i), pf_mat_row(points, i - 1), pf_mat_row(points, i),
                        points->cols, ratio))
            return PF_FAILED;
    pf_knots_append(knots, at_right ? right : at_left ? pf_knot(knots, k) : next.t, 1);
    return PF_OK;
}

/* One sweep from left to right, so the cost is linear. The insertions are in rising order. */
static pf_status insert_all(pf_spline_t res, pf_operation *op, const insertion *list, slong count)
{
    slong copied = 0;
    if (pf_mat_reset(op->out->net.entries, op->points->rows + count, op->points->cols))
        return PF_FAILED;
    for (slong i = 0; i < count; i++) {
        copy_through(op, &copied, list[i].span, i);
        if (insert_at_end(op, list[i]))
            return PF_FAILED;
    }
    copy_through(op, &copied, op->knots->values->length - 1, count);
    return pf_operation_finish(res, op);
}

static pf_status check_times(slong times)
{
    return times < 0 && pf_fail("a count of times cannot be negative; got %ld", times);
}

pf_status pf_spline_insert_knot(pf_spline_t res, const pf_spline_t f, slong axis, const pf_num_t t,
                                slong times, slong span)
{
    LOCAL_OPERATION(op);
    if (check_times(times) || pf_operation_start(&op, f, axis) ||
        pf_knots_locate(&span, op.knots, t, false))
        return PF_FAILED;
    times = FLINT_MIN(times, op.knots->degree + 2); /* enough to be refused */
    LOCAL_ARRAY(insertion, list, times);
    for (slong i = 0; i < times; i++)
        list[i] = (insertion){t, span, NULL};
    return insert_all(res, &op, list, times);
}

static pf_status order_insertions(pf_order *res, insertion a, insertion b)
{
    if (a.span == b.span)
        return pf_num_order(res, a.t, b.t) ||
               (*res == PF_UNKNOWN && pf_order_shares(res, a.share, b.share)) ||
               (*res == PF_UNKNOWN && pf_decide_order(res, a.t, b.t));
    *res = a.span < b.span ? PF_BELOW : PF_ABOVE;
    return PF_OK;
}

/* A stable merge sort, because comparing can fail. Where symbols leave the order of two knots in
   one span open, they rise as written. */
static pf_status sort_insertions(insertion *list, insertion *spare, slong count)
{
    slong half = count / 2;
    if (count < 2)
        return PF_OK;
    if (sort_insertions(list, spare, half) || sort_insertions(list + half, spare, count - half))
        return PF_FAILED;
    memcpy(spare, list, (size_t)half * sizeof *list);
    for (slong i = 0, j = half; i < half;) {
        pf_order order = PF_BELOW;
        if (j < count && order_insertions(&order, spare[i], list[j]))
            return PF_FAILED;
        slong place = i + j - half;
        list[place] = order == PF_ABOVE ? list[j++] : spare[i++];
    }
    return PF_OK;
}

/* An open order can hide a contradiction from the sort, as in 2h/3, a, h/3. So each knot is held
   against those before it in its span, back to one that is known to be no greater. */
static pf_status check_rising(const insertion *list, slong count)
{
    for (slong j = 1; j < count; j++) {
        pf_order order = PF_UNKNOWN;
        for (slong i = j - 1; i >= 0 && order == PF_UNKNOWN; i--) {
            if (order_insertions(&order, list[i], list[j]))
                return PF_FAILED;
            if (order == PF_ABOVE || (order == PF_SAME && i < j - 1))
                return pf_fail("the new knots %s, %s, %s cannot rise in that order",
                               pf_show(list[i].t), pf_show(list[i + 1].t), pf_show(list[j].t));
        }
    }
    return PF_OK;
}

pf_status pf_spline_refine(pf_spline_t res, const pf_spline_t f, slong axis, const pf_vec_t knots)
{
    LOCAL_OPERATION(op);
    LOCAL_VEC(shares);
    LOCAL_ARRAY(insertion, list, knots->length);
    LOCAL_ARRAY(insertion, spare, knots->length);
    if (pf_operation_start(&op, f, axis))
        return PF_FAILED;
    bool symbolic = !pf_row_is_constant(knots->entries, knots->length);
    pf_vec_resize(shares, symbolic ? knots->length : 0);
    for (slong i = 0; i < knots->length; i++) {
        list[i] =
            (insertion){knots->entries + i, PF_ANY_SPAN, symbolic ? shares->entries + i : NULL};
        if (pf_knots_locate(&list[i].span, op.knots, list[i].t, false))
            return pf_error_code() != PF_ERROR_UNDECIDED ||
                   pf_hint("insert it with insert_knot and span=");
        if (symbolic && pf_span_share(shares->entries + i, op.knots, list[i].span, list[i].t))
            return PF_FAILED;
    }
    return sort_insertions(list, spare, knots->length) ||
           (symbolic && check_rising(list, knots->length)) ||
           insert_all(res, &op, list, knots->length);
}

static void drop_knot_and_point(pf_spline_t f, slong knot, slong point)
{
    pf_vec_struct *values = f->knots->values;
    pf_mat_struct *points = f->net.entries;
    for (slong i = point; i + 1 < points->rows; i++)
        pf_mat_swap_rows(points, i, i + 1);
    pf_mat_set_rows(points, points, 0, points->rows - 1);
    for (slong i = knot; i + 1 < values->length; i++)
        pf_num_swap(values->entries + i, values->entries + i + 1);
    pf_vec_resize(values, values->length - 1);
    f->knots->constant = pf_row_is_constant(values->entries, values->length);
}

/* Undoes Boehm's rule for knot r at point i, given its neighbour on the left or on the right. */
static pf_status undo_insertion(pf_spline_t f, slong r, slong i, bool from_left)
{
    const pf_mat_struct *points = f->net.entries;
    pf_num_srcptr low = pf_knot(f->knots, i);
    pf_num_srcptr high = low + f->knots->degree + 1;
    LOCAL_NUM(ratio);
    return pf_num_unlerp(ratio, from_left ? low : high, pf_knot(f->knots, r),
                         from_left ? high : low) ||
           pf_row_lerp(pf_mat_row(points, i), pf_mat_row(points, from_left ? i - 1 : i + 1),
                       pf_mat_row(points, i), points->cols, ratio);
}

/* Removes a copy of the knot that stands from `first` to `last`. Solving Boehm's equations from one
   side leaves one equation over, which holds exactly when the knot is not needed. At an end of the
   domain they are solved from the inside, and the one left over is about a point with no effect. */
static pf_status remove_once(bool *removed, pf_spline_t f, slong first, slong last)
{
    const pf_mat_struct *points = f->net.entries;
    slong p = f->knots->degree;
    bool at_start = first <= p;
    bool at_end = last >= points->rows;
    for (slong k = 0; k < first - (last - p); k++)
        if (undo_insertion(f, last, at_start ? first - 1 - k : last - p + k, !at_start))
            return PF_FAILED;
    *removed = at_start || at_end;
    if (!*removed && pf_decide_equal(removed, pf_mat_row(points, first - 1),
                                     pf_mat_row(points, first), points->cols))
        return PF_FAILED;
    drop_knot_and_point(f, last, at_start ? last - p - 1 : first);
    return PF_OK;
}

static pf_status fail_to_remove(const pf_spline_t f, const pf_num_t t, slong done)
{
    if (done > 0)
        return pf_fail("the knot %s can be removed exactly only %ld time%s", pf_show(t), done,
                       pf_plural(done));
    return pf_fail("the knot %s cannot be removed exactly: %s not smooth enough there", pf_show(t),
                   f->net.weighted ? "the spline's numerator or denominator is" : "the spline is");
}

pf_status pf_spline_remove_knot(pf_spline_t res, const pf_spline_t f, slong axis, const pf_num_t t,
                                slong times)
{
    LOCAL_OPERATION(op);
    pf_place place;
    if (check_times(times) || pf_operation_start(&op, f, axis) ||
        pf_knots_place(&place, op.knots, t))
        return PF_FAILED;
    if (!place.on_knot)
        return pf_fail("%s is not one of the knots", pf_show(t));
    slong last = place.least - 1;
    slong first = pf_knots_run_start(op.knots, last);
    if (times > last - first + 1)
        return pf_fail("the knot %s stands only %ld time%s", pf_show(t), last - first + 1,
                       pf_plural(last - first + 1));

    pf_spline_set(op.out, op.f);
    for (slong done = 0; done < times; done++, last--) {
        bool removed = false;
        if (last <= op.knots->degree || first >= pf_knots_count(op.out->knots))
            return pf_fail("the knot %s cannot be removed: it is not inside the domain",
                           pf_show(t));
        if (remove_once(&removed, op.out, first, last))
            return PF_FAILED;
        if (!removed)
            return fail_to_remove(f, t, done);
    }
    return pf_operation_finish(res, &op);
}
