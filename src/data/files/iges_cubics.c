/* Entities 112 and 114 of IGES: cubic pieces, each in powers of the distance from its own start.

   On a piece of length h, a + b s + c s^2 + d s^3 has the Bezier points a, a + bh/3,
   a + 2bh/3 + ch^2/3 and a + bh + ch^2 + dh^3. A file's decimals seldom make the pieces meet
   exactly, so a break is a knot three times where they do, and four times where they do not. */
#include "data/files/iges.h"

/* Turns the coefficients of one coordinate, `stride` apart, into Bezier points. */
static pf_status to_bezier(pf_num_ptr row, slong stride, pf_num_srcptr ends)
{
    LOCAL_NUM(h);
    LOCAL_NUM(factor);
    if (pf_num_sub(h, ends + 1, ends))
        return PF_FAILED;
    for (slong k = 1; k < 4; k++)
        if (pf_num_pow_si(factor, h, k) || pf_num_div_si(factor, factor, k < 3 ? 3 : 1) ||
            pf_num_mul(row + k * stride, row + k * stride, factor))
            return PF_FAILED;
    for (slong round = 1; round < 4; round++)
        for (slong k = 3; k >= round; k--)
            if (pf_num_add(row + k * stride, row + k * stride, row + (k - 1) * stride))
                return PF_FAILED;
    return PF_OK;
}

/* The pieces' Bezier points side by side: size[0] by size[1] points, with v varying fastest. */
typedef struct {
    slong axes;
    slong pieces[2];
    slong size[2];
    pf_vec_t breaks[2];
    pf_vec_t points;
} quilt;

static void quilt_clear(quilt *q)
{
    pf_vec_clear(q->breaks[0]);
    pf_vec_clear(q->breaks[1]);
    pf_vec_clear(q->points);
}

static pf_num_ptr point_at(const quilt *q, slong i, slong j)
{
    return q->points->entries + 3 * (i * q->size[1] + j);
}

static pf_status read_piece(quilt *q, slong i, slong j, pf_iges_cursor *c)
{
    LOCAL_VEC(numbers);
    slong across = q->axes == 2 ? 4 : 1;
    if (pf_iges_take_reals(numbers, 12 * across, c))
        return PF_FAILED;
    for (slong x = 0; x < 3; x++) {
        pf_num_ptr block = numbers->entries + 4 * across * x; /* powers of u vary fastest */
        for (slong k = 0; k < across; k++)
            if (to_bezier(block + 4 * k, 1, q->breaks[0]->entries + i))
                return PF_FAILED;
        for (slong k = 0; q->axes == 2 && k < 4; k++)
            if (to_bezier(block + k, 4, q->breaks[1]->entries + j))
                return PF_FAILED;
        for (slong k = 0; k < 4 * across; k++)
            pf_num_swap(point_at(q, 4 * i + k % 4, across * j + k / 4) + x, block + k);
    }
    return PF_OK;
}

static pf_status read_breaks(quilt *q, pf_iges_cursor *c)
{
    slong kinds[3];
    if (pf_iges_take_counts(kinds, 4 - q->axes, c) || pf_iges_take_counts(q->pieces, q->axes, c))
        return PF_FAILED;
    for (slong axis = 0; axis < q->axes; axis++) {
        pf_vec_struct *breaks = q->breaks[axis];
        if (q->pieces[axis] < 1 || q->pieces[axis] > c->list->count)
            return pf_fail("this entity cannot have %ld pieces", q->pieces[axis]);
        if (pf_iges_take_reals(breaks, q->pieces[axis] + 1, c))
            return PF_FAILED;
        for (slong i = 0; i < q->pieces[axis]; i++)
            if (pf_check_interval(breaks->entries + i, breaks->entries + i + 1))
                return pf_fail_within("the breakpoints must rise: ");
        q->size[axis] = 4 * q->pieces[axis];
    }
    return PF_OK;
}

/* A surface has a dummy patch after each row, which some writers leave out. A few pointers may
   follow the last patch, so what would end within a patch's x is not taken for one. */
static pf_status read_pieces(quilt *q, pf_iges_cursor *c)
{
    slong each = q->axes == 2 ? 48 : 12;
    slong count = q->pieces[0] * q->pieces[1];
    slong left = c->list->count - c->next;
    bool padded = q->axes == 2 && left > each * (count + q->pieces[0] - 2) + each / 3;
    if (left <= each * (count - 1))
        return pf_fail("this entity needs more than its %ld parameters", c->list->count - 1);
    if (q->axes == 2 && !padded && left >= each * (count + 1))
        return pf_fail("the parameters of this entity do not fit its %ld×%ld patches", q->pieces[0],
                       q->pieces[1]);
    if (left < each * (count + (padded ? q->pieces[0] - 1 : 0)))
        pf_reader_note(c->reader, c->reader->line, "took 0 for coefficients left out at the end");
    c->defaults = each;
    pf_vec_resize(q->points, 3 * q->size[0] * q->size[1]);
    for (slong i = 0; i < q->pieces[0]; i++, c->next += padded ? each : 0)
        for (slong j = 0; j < q->pieces[1]; j++)
            if (read_piece(q, i, j, c))
                return PF_FAILED;
    return PF_OK;
}

/* Whether line k of points along an axis repeats the one before it. */
static bool repeats(const quilt *q, slong axis, slong k)
{
    for (slong m = 0; m < 3 * q->size[1 - axis]; m++) {
        pf_num_srcptr x = (axis ? point_at(q, m / 3, k) : point_at(q, k, m / 3)) + m % 3;
        if (!pf_same_knot(x, x - (axis ? 3 : 3 * q->size[1])))
            return false;
    }
    return true;
}

static void join_pieces(pf_draft *res, bool *dropped, const quilt *q, slong axis, pf_reader *reader)
{
    res->degree[axis] = 3;
    res->count[axis] = q->size[axis];
    for (slong i = 0; i <= q->pieces[axis]; i++) {
        bool inner = i > 0 && i < q->pieces[axis];
        bool meet = inner && (dropped[4 * i] = repeats(q, axis, 4 * i));
        res->count[axis] -= meet;
        pf_vec_append_copies(res->knots[axis], q->breaks[axis]->entries + i, 4 - meet);
        if (inner && !meet)
            pf_reader_note(reader, reader->line,
                           "two pieces of a parametric spline do not meet exactly; kept the jump");
    }
}

pf_status pf_iges_read_cubics(pf_draft *res, pf_iges_cursor *c)
{
    quilt q SCOPED(quilt_clear) = {.axes = res->axes, .pieces = {1, 1}, .size = {1, 1}};
    if (read_breaks(&q, c) || read_pieces(&q, c))
        return PF_FAILED;
    LOCAL_ARRAY(bool, dropped, q.size[0] + q.size[1]);
    c->reader->line = c->list->items->line;
    for (slong axis = 0; axis < q.axes; axis++)
        join_pieces(res, dropped + axis * q.size[0], &q, axis, c->reader);
    for (slong k = 0; k < q.points->length; k++)
        if (!dropped[k / 3 / q.size[1]] && !dropped[q.size[0] + k / 3 % q.size[1]])
            pf_vec_append(res->points, q.points->entries + k);
    return PF_OK;
}
