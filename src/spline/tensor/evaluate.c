/* Values, derivatives and blossoms at given parameters. Each is the triangle of blossom.c on one
   span's homogeneous points. A surface takes it along u, on whole rows of the net, and then along
   v on the one row that is left. With weights, that gives (A, w), and the value is F = A / w. */
#include "spline/tensor/evaluate.h"

/* What to compute along each axis: see pf_window_blossom. */
typedef struct {
    slong spans[2];
    slong orders[2];
    pf_num_srcptr args[2];
    slong step;
} request;

static pf_status blossom_along(pf_mat_t res, const pf_mat_t window, const pf_spline_t f, slong axis,
                               const request *r, bool any_multiple)
{
    pf_num_srcptr knots = pf_window_knots(f->knots + axis, r->spans[axis]);
    if (any_multiple)
        return pf_window_blossom_times(res, window, knots, r->args[axis], r->step);
    pf_mat_set(res, window);
    return pf_window_blossom(res, knots, r->orders[axis], r->args[axis], r->step);
}

/* The value before projection, in row 0 of res. It reads one span's points and no others. */
static pf_status homogeneous_value(pf_mat_t res, const pf_spline_t f, const request *r,
                                   bool any_multiple)
{
    slong p = f->knots[0].degree;
    slong q = f->axes == 2 ? f->knots[1].degree : 0;
    slong width = pf_net_width(&f->net);
    slong first_column = f->axes == 2 ? (r->spans[1] - q) * width : 0;
    LOCAL_ARRAY(pf_num_struct, points, (p + 1) * (q + 1) * width); /* shallow copies */
    LOCAL_MAT(row);
    pf_mat_t window = {{points, p + 1, (q + 1) * width}};
    for (slong i = 0; i <= p; i++)
        memcpy(pf_mat_row(window, i),
               pf_mat_row(f->net.entries, r->spans[0] - p + i) + first_column,
               (size_t)window->cols * sizeof *points);
    if (f->axes == 1)
        return blossom_along(res, window, f, PF_AXIS_U, r, any_multiple);
    return blossom_along(row, window, f, PF_AXIS_U, r, any_multiple) ||
           blossom_along(res, &(pf_mat_struct){row->entries, q + 1, width}, f, PF_AXIS_V, r,
                         any_multiple);
}

static pf_status projected_value(pf_vec_t res, const pf_spline_t f, const request *r)
{
    LOCAL_MAT(value);
    return homogeneous_value(value, f, r, f->net.weighted) ||
           pf_net_project(res, &f->net, value->entries);
}

static pf_status fail_along(const pf_spline_t f, slong axis)
{
    return f->axes == 1 || pf_fail_within("along %c: ", "uv"[axis]);
}

static pf_status request_at(request *r, const pf_spline_t f, pf_num_srcptr at, const slong *spans)
{
    *r = (request){.step = 0};
    for (slong axis = 0; axis < f->axes; axis++) {
        r->args[axis] = at + axis;
        r->spans[axis] = spans ? spans[axis] : PF_ANY_SPAN;
        if (pf_knots_locate(r->spans + axis, f->knots + axis, at + axis, false))
            return fail_along(f, axis);
    }
    return PF_OK;
}

pf_status pf_spline_evaluate(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                             const slong *spans)
{
    request r;
    return request_at(&r, f, at, spans) || projected_value(res, f, &r);
}

pf_status pf_spline_find_span(slong *res, const pf_spline_t f, slong axis, const pf_num_t t,
                              bool left_side)
{
    slong span = PF_ANY_SPAN;
    if (pf_check_axis(f, axis))
        return PF_FAILED;
    if (pf_knots_locate(&span, f->knots + axis, t, left_side))
        return fail_along(f, axis);
    *res = span;
    return PF_OK;
}

static pf_status request_on_piece(request *r, const pf_spline_t f, pf_num_srcptr at,
                                  const slong *spans)
{
    *r = (request){.step = 0};
    if (!spans)
        return pf_fail("a piece needs its span");
    for (slong axis = 0; axis < f->axes; axis++) {
        r->args[axis] = at + axis;
        r->spans[axis] = spans[axis];
        if (pf_check_span(f->knots + axis, spans[axis]))
            return fail_along(f, axis);
    }
    return PF_OK;
}

pf_status pf_spline_piece(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at, const slong *spans)
{
    request r;
    return request_on_piece(&r, f, at, spans) || projected_value(res, f, &r);
}

/* Leibniz's rule on A = w F, solved for the derivative F(i, j) of order i in u and j in v:

       w F(i, j) = A(i, j) - sum over (a, b) != (0, 0) of C(i, a) C(j, b) w(a, b) F(i - a, j - b).

   To put off all division, row (i, j) of `table` keeps F(i, j) w^(i + j + 1), and in its last
   column w(i, j) w^(i + j - 1); row (0, 0) keeps w itself. This row comes in as A(i, j) and
   w(i, j), and the rows before it are done. */
static pf_status leibniz(pf_mat_t table, const pf_spline_t f, slong i, slong j, slong stride)
{
    slong dimension = f->net.dimension;
    pf_num_ptr row = pf_mat_row(table, i * stride + j);
    LOCAL_NUM(factor);
    LOCAL_NUM(choices);
    pf_num_srcptr w = table->entries + dimension;
    if (i + j > 0 &&
        (pf_num_pow_si(factor, w, i + j - 1) || pf_row_scale(row, row, dimension + 1, factor) ||
         pf_row_scale(row, row, dimension, w)))
        return PF_FAILED;
    for (slong a = 0; a <= FLINT_MIN(i, f->knots[0].degree); a++)
        for (slong b = a == 0; b <= FLINT_MIN(j, f->knots[1].degree); b++) {
            pf_num_binomial_si(factor, i, a);
            pf_num_binomial_si(choices, j, b);
            pf_num_neg(factor, factor);
            if (pf_num_mul(factor, factor, choices) ||
                pf_num_mul(factor, factor, pf_mat_row(table, a * stride + b) + dimension) ||
                pf_row_addmul(row, pf_mat_row(table, (i - a) * stride + j - b), dimension, factor))
                return PF_FAILED;
        }
    return PF_OK;
}

static pf_status rational_derivative(pf_vec_t res, const pf_spline_t f, request r)
{
    slong rows = r.orders[0] + 1;
    slong stride = r.orders[1] + 1;
    LOCAL_MAT(table);
    LOCAL_MAT(value);
    LOCAL_VEC(point);
    if (pf_check_limit(PF_LIMIT_DEGREE, FLINT_MAX(rows, stride) - 1,
                       "the order of this derivative") ||
        pf_check_limit(PF_LIMIT_LENGTH, rows * stride * (rows + stride), /* entries grow too */
                       "the work for this derivative") ||
        pf_mat_reset(table, rows * stride, pf_net_width(&f->net)))
        return PF_FAILED;
    for (slong k = 0; k < table->rows; k++) {
        r.orders[0] = k / stride;
        r.orders[1] = k % stride;
        if (homogeneous_value(value, f, &r, false) ||
            (k == 0 && pf_net_project(point, &f->net, value->entries)))
            return PF_FAILED;
        pf_row_set(pf_mat_row(table, k), value->entries, table->cols);
        if (leibniz(table, f, r.orders[0], r.orders[1], stride))
            return PF_FAILED;
    }
    LOCAL_NUM(factor);
    pf_num_ptr last = pf_mat_row(table, table->rows - 1);
    if (pf_num_pow_si(factor, table->entries + f->net.dimension, 1 - rows - stride) ||
        pf_row_scale(last, last, f->net.dimension, factor))
        return PF_FAILED;
    pf_vec_set_row(res, last, f->net.dimension);
    return PF_OK;
}

static pf_status derivative_value(pf_vec_t res, const pf_spline_t f, request r, const slong *orders)
{
    for (slong axis = 0; axis < f->axes; axis++) {
        if (orders[axis] < 0)
            return pf_fail("the order of a derivative cannot be negative; got %ld", orders[axis]);
        r.orders[axis] = FLINT_MIN(orders[axis], WORD_MAX - 1);
    }
    return f->net.weighted ? rational_derivative(res, f, r) : projected_value(res, f, &r);
}

pf_status pf_spline_derivative_at(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                  const slong *orders, const slong *spans)
{
    request r;
    return request_at(&r, f, at, spans) || derivative_value(res, f, r, orders);
}

pf_status pf_piece_derivative_at(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                 const slong *orders, const slong *spans)
{
    request r;
    return request_on_piece(&r, f, at, spans) || derivative_value(res, f, r, orders);
}

/* The spans that meet the interval from the least argument to the greatest. */
static pf_status spans_of_arguments(pf_span_range *res, const pf_knots *knots, pf_num_srcptr args)
{
    if (knots->degree == 0) {
        *res = (pf_span_range){pf_first_span(knots), pf_last_span(knots)};
        return PF_OK;
    }
    *res = (pf_span_range){WORD_MAX, -1};
    for (slong i = 0; i < knots->degree; i++) {
        pf_place place;
        if (pf_knots_decide_place(&place, knots, args + i))
            return PF_FAILED;
        pf_span_range right = pf_place_spans(place, knots, false);
        pf_span_range left = pf_place_spans(place, knots, true);
        res->first = FLINT_MIN(res->first, right.first);
        res->last = FLINT_MAX(res->last, left.last);
    }
    res->last = FLINT_MAX(res->first, res->last);
    return PF_OK;
}

/* Computes the blossom on every span of the ranges, and fails unless they agree. */
static pf_status agreed_blossom(pf_vec_t res, const pf_spline_t f, request r,
                                const pf_span_range *ranges)
{
    LOCAL_VEC(first);
    LOCAL_VEC(value);
    for (r.spans[0] = ranges[0].first; r.spans[0] <= ranges[0].last; r.spans[0]++)
        for (r.spans[1] = ranges[1].first; r.spans[1] <= ranges[1].last; r.spans[1]++) {
            bool same = true;
            if (pf_span_is_empty(f->knots, r.spans[0]) ||
                (f->axes == 2 && pf_span_is_empty(f->knots + 1, r.spans[1])))
                continue;
            if (projected_value(value, f, &r) ||
                pf_row_equal(&same, first->entries, value->entries, first->length))
                return PF_FAILED;
            slong axis = r.spans[0] == ranges[0].first;
            if (!same)
                return pf_fail_as(PF_ERROR_UNDECIDED,
                                  "each span has its own blossom, and these arguments do not tell "
                                  "which is meant") &&
                       pf_ask_for_span(f->knots + axis, ranges[axis]) && fail_along(f, axis);
            pf_vec_swap(first, value);
        }
    pf_vec_swap(res, first);
    return PF_OK;
}

pf_status pf_spline_blossom(pf_vec_t res, const pf_spline_t f, const pf_vec_t args,
                            const slong *spans)
{
    slong p = f->knots[0].degree;
    slong count = p + (f->axes == 2 ? f->knots[1].degree : 0);
    if (args->length != count)
        return pf_fail("the blossom at degree %ld takes %ld argument%s; got %ld", count, count,
                       pf_plural(count), args->length);
    request r = {.args = {args->entries, count > p ? args->entries + p : NULL}, .step = 1};
    pf_span_range ranges[2] = {{0, 0}, {0, 0}};
    for (slong axis = 0; axis < f->axes; axis++) {
        slong span = spans ? spans[axis] : PF_ANY_SPAN;
        ranges[axis] = (pf_span_range){span, span};
        if (span == PF_ANY_SPAN ? spans_of_arguments(ranges + axis, f->knots + axis, r.args[axis])
                                : pf_check_span(f->knots + axis, span))
            return fail_along(f, axis);
    }
    return agreed_blossom(res, f, r, ranges);
}
