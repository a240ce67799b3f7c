/* Both operands are broken into Bezier pieces at the breaks of either. The pieces are combined, and
   joined again as smoothly as the rougher operand is at each break. */
#include "spline/construct/combine.h"

static pf_num_srcptr domain_end(const pf_knots *knots, bool right)
{
    return pf_knot(knots, right ? pf_knots_count(knots) : knots->degree);
}

pf_status pf_check_common_domain(const pf_spline_t f, const pf_spline_t g)
{
    if (f->axes != g->axes)
        return pf_fail("a curve and a surface have no common domain");
    for (slong axis = 0; axis < f->axes; axis++) {
        const pf_knots *a = f->knots + axis;
        const pf_knots *b = g->knots + axis;
        bool same = false;
        if (pf_num_equal(&same, domain_end(a, false), domain_end(b, false)) ||
            (same && pf_num_equal(&same, domain_end(a, true), domain_end(b, true))))
            return PF_FAILED;
        if (same && pf_knots_check_together(a, b))
            return PF_FAILED;
        if (same)
            continue;
        pf_error_set(PF_ERROR_INPUT, "the domains differ: [%s, %s] and [%s, %s]",
                     pf_show(domain_end(a, false)), pf_show(domain_end(a, true)),
                     pf_show(domain_end(b, false)), pf_show(domain_end(b, true)));
        if (f->axes == 2)
            pf_error_prefix("along %c: ", "uv"[axis]);
        return pf_hint("cut them to one domain with segment");
    }
    return PF_OK;
}

/* The stretch from one break to the next. After the last, one more holds the domain's end. */
typedef struct {
    pf_num_srcptr start;
    slong smoothness; /* there */
    slong spans[2];   /* of each operand */
} stretch;

typedef struct {
    stretch *items;
    slong count;
} stretches;

/* How t stands to knot i, which the other knots may tell where symbols do not. */
static pf_status order_to_knot(pf_order *res, const pf_num_t t, const pf_knots *knots, slong i)
{
    pf_place place;
    if (pf_num_order(res, t, pf_knot(knots, i)) ||
        (*res == PF_UNKNOWN && pf_knots_place(&place, knots, t)))
        return PF_FAILED;
    if (*res == PF_UNKNOWN)
        *res = place.least > i ? PF_ABOVE : place.most <= i ? PF_BELOW : PF_UNKNOWN;
    return PF_OK;
}

/* The order in which spans i and j start. One that is -1 lies past the end. */
static pf_status order_starts(pf_order *res, const pf_knots *a, slong i, const pf_knots *b, slong j)
{
    pf_order mirrored = PF_UNKNOWN;
    *res = i < 0 ? PF_ABOVE : PF_BELOW;
    if (i < 0 || j < 0)
        return PF_OK;
    if (order_to_knot(res, pf_knot(a, i), b, j) ||
        (*res == PF_UNKNOWN && order_to_knot(&mirrored, pf_knot(b, j), a, i)))
        return PF_FAILED;
    if (*res == PF_UNKNOWN && mirrored == PF_UNKNOWN &&
        pf_decide_order(res, pf_knot(a, i), pf_knot(b, j)))
        return PF_FAILED;
    if (*res == PF_UNKNOWN && mirrored == PF_UNKNOWN)
        return pf_fail_as(PF_ERROR_UNDECIDED, "the order of the knots %s and %s is open",
                          pf_show(pf_knot(a, i)), pf_show(pf_knot(b, j))) &&
               pf_hint("insert one among the knots of the other, with insert_knot and span=");
    *res = *res == PF_UNKNOWN ? -mirrored : *res;
    return PF_OK;
}

static void enter_span(stretch *s, slong operand, const pf_knots *knots, slong span)
{
    s->start = pf_knot(knots, span);
    s->smoothness = FLINT_MIN(s->smoothness, pf_smoothness_before(knots, span));
    s->spans[operand] = span;
}

static pf_status merge(stretches *res, const pf_knots *a, const pf_knots *b)
{
    stretch s = {domain_end(a, false), -1, {pf_first_span(a), pf_first_span(b)}};
    res->items = pf_alloc(a->values->length + b->values->length, sizeof s);
    for (;;) {
        res->items[res->count++] = s;
        slong i = pf_next_span(a, s.spans[0]);
        slong j = pf_next_span(b, s.spans[1]);
        pf_order order = PF_UNKNOWN;
        if (i < 0 && j < 0)
            break;
        if (order_starts(&order, a, i, b, j))
            return PF_FAILED;
        s.smoothness = WORD_MAX;
        if (order != PF_ABOVE)
            enter_span(&s, 0, a, i);
        if (order != PF_BELOW)
            enter_span(&s, 1, b, j);
    }
    res->items[res->count] = (stretch){domain_end(a, true), -1, {-1, -1}};
    return PF_OK;
}

static pf_status make_knots(pf_knots *res, const stretches *along, slong degree, bool broken)
{
    res->degree = degree;
    if (pf_check_degree(degree) ||
        pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(along->count, degree + 1),
                       "the count of points in Bézier form"))
        return PF_FAILED;
    for (const stretch *s = along->items; s <= along->items + along->count; s++)
        pf_knots_append(res, s->start, degree - (broken ? -1 : s->smoothness));
    return PF_OK;
}

static pf_status break_at(pf_spline_t res, const pf_spline_t f, slong axis, const stretches *along,
                          slong operand)
{
    LOCAL_OPERATION(op);
    LOCAL_MAT(window);
    if (pf_operation_start(&op, f, axis) ||
        make_knots(op.out->knots, along, op.knots->degree, true) || pf_operation_make_net(&op))
        return PF_FAILED;
    for (slong k = 0; k < along->count; k++) {
        const stretch *s = along->items + k;
        pf_spline_window(window, op.f, s->spans[operand]);
        if (pf_window_to_bezier(window, pf_window_knots(op.knots, s->spans[operand]), s[0].start,
                                s[1].start))
            return PF_FAILED;
        pf_row_set(pf_mat_row(op.out->net.entries, k * window->rows), window->entries,
                   pf_mat_size(window));
    }
    return pf_operation_finish(res, &op);
}

/* Two operands in broken form on the same breaks, and the knots of their result. */
typedef struct {
    pf_spline_t operands[2];
    stretches along[2];
    pf_knots knots[2];
} pair;

static void pair_clear(pair *p)
{
    for (slong i = 0; i < 2; i++) {
        pf_spline_clear(p->operands[i]);
        flint_free(p->along[i].items);
        pf_knots_clear(p->knots + i);
    }
}

static pf_status pair_up(pair *p, const pf_spline_t f, const pf_spline_t g, bool product)
{
    pf_spline_set(p->operands[0], f);
    pf_spline_set(p->operands[1], g);
    for (slong axis = 0; axis < f->axes; axis++) {
        slong m = f->knots[axis].degree;
        slong n = g->knots[axis].degree;
        stretches *along = p->along + axis;
        if (merge(along, f->knots + axis, g->knots + axis) ||
            make_knots(p->knots + axis, along, product ? m + n : FLINT_MAX(m, n), false) ||
            break_at(p->operands[0], p->operands[0], axis, along, 0) ||
            break_at(p->operands[1], p->operands[1], axis, along, 1))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status join(pf_spline_t f, const pair *p)
{
    for (slong axis = 0; axis < f->axes; axis++)
        if (pf_spline_convert(f, f, axis, p->knots + axis))
            return PF_FAILED;
    return PF_OK;
}

static pf_status have_same_knots(bool *res, const pf_spline_t f, const pf_spline_t g)
{
    *res = true;
    for (slong axis = 0; *res && axis < f->axes; axis++)
        if (pf_knots_equal(res, f->knots + axis, g->knots + axis))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_common_sum(pf_spline_t res, const pf_spline_t f, const pf_spline_t g, slong sign)
{
    pair p SCOPED(pair_clear) = {.along = {{NULL, 0}}};
    pf_spline_struct *sum = p.operands[0];
    LOCAL_NUM(factor);
    bool aligned = false;
    pf_num_set_si(factor, sign);
    if (have_same_knots(&aligned, f, g))
        return PF_FAILED;
    if (aligned)
        pf_spline_set(sum, f);
    else if (pair_up(&p, f, g, false) || join(sum, &p) || join(p.operands[1], &p))
        return PF_FAILED;
    if (pf_row_addmul(sum->net.entries->entries,
                      (aligned ? g : p.operands[1])->net.entries->entries,
                      pf_mat_size(sum->net.entries), factor))
        return PF_FAILED;
    pf_spline_swap(res, sum);
    return PF_OK;
}

pf_status pf_common_product(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    pair p SCOPED(pair_clear) = {.along = {{NULL, 0}}};
    pf_spline_struct *product = p.operands[0];
    if (pair_up(&p, f, g, true) || pf_broken_product(product, product, p.operands[1]) ||
        join(product, &p))
        return PF_FAILED;
    pf_spline_swap(res, product);
    return PF_OK;
}
