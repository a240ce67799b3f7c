/* The exact answer to a case, and the scale of each of its numbers. */
#include <math.h>

#include <polarform/geometry.h>

#include "cli/suite/suite.h"

const suite_terms suite_operations[SUITE_OPERATIONS] = {
    [SUITE_VALUE] = {"value", NULL, "at", "values", 0},
    [SUITE_DERIVATIVE] = {"derivative", "order", "at", "values", 0},
    [SUITE_BASIS] = {"basis", NULL, "at", "values", 0},
    [SUITE_INSERT] = {"insert", "times", "t", "curves", 1},
    [SUITE_SPLIT] = {"split", NULL, "t", "curves", 2},
    [SUITE_ELEVATE] = {"elevate", "by", NULL, "curves", 1},
    [SUITE_INTERSECT] = {"intersect", NULL, NULL, "pairs", 0},
};

void suite_case_clear(suite_case *c)
{
    pf_spline_clear(c->curve);
    pf_spline_clear(c->other);
    pf_vec_clear(c->at);
}

void suite_curve_clear(suite_curve *curve)
{
    pf_vec_clear(curve->knots);
    pf_mat_clear(curve->points);
    pf_vec_clear(curve->weights);
}

void suite_answer_clear(suite_answer *answer)
{
    pf_mat_clear(answer->rows);
    suite_curve_clear(answer->curves);
    suite_curve_clear(answer->curves + 1);
}

pf_status suite_curve_set(suite_curve *res, const pf_spline_t f)
{
    res->degree = pf_spline_degree(f, PF_AXIS_U);
    pf_spline_knots(res->knots, f, PF_AXIS_U);
    pf_vec_resize(res->weights, 0);
    if (pf_spline_is_weighted(f))
        pf_spline_weights(res->weights, f);
    return pf_spline_points(res->points, f);
}

pf_status suite_curve_get(pf_spline_t res, const suite_curve *curve)
{
    return pf_spline_set_curve(res, curve->degree, curve->knots, curve->points,
                               curve->weights->length > 0 ? curve->weights : NULL);
}

/* The curve whose coordinates are the basis functions of f. */
static pf_status make_basis(pf_spline_t res, const pf_spline_t f)
{
    LOCAL_CURVE(curve);
    return suite_curve_set(&curve, f) || pf_mat_identity(curve.points, curve.points->rows) ||
           suite_curve_get(res, &curve);
}

static pf_status evaluate(pf_mat_t res, const pf_spline_t f, const suite_case *c, bool left_side)
{
    LOCAL_VEC(point);
    slong order = c->operation == SUITE_DERIVATIVE ? c->count : 0;
    if (pf_mat_reset(res, c->at->length, pf_spline_dimension(f)))
        return PF_FAILED;
    for (slong i = 0, span = 0; i < res->rows; i++) {
        if (pf_spline_find_span(&span, f, PF_AXIS_U, c->at->entries + i, left_side) ||
            pf_spline_derivative_at(point, f, c->at->entries + i, &order, &span))
            return PF_FAILED;
        pf_row_set(pf_mat_row(res, i), point->entries, res->cols);
    }
    return PF_OK;
}

static pf_status intersect(pf_mat_t res, const suite_case *c)
{
    LOCAL_MAT(meetings);
    if (pf_spline_intersect(meetings, c->curve, c->other) || pf_mat_reset(res, meetings->rows, 2))
        return PF_FAILED;
    for (slong i = 0; i < pf_mat_size(res); i++) {
        bool is_point = false;
        if (pf_num_equal(&is_point, meetings->entries + 2 * i, meetings->entries + 2 * i + 1) ||
            (!is_point && pf_fail("these curves share an arc, which no case can express")))
            return PF_FAILED;
        pf_num_swap(res->entries + i, meetings->entries + 2 * i);
    }
    return PF_OK;
}

pf_status suite_solve(suite_answer *res, const suite_case *c, bool left_side)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    switch (c->operation) {
    case SUITE_BASIS:
        return make_basis(f, c->curve) || evaluate(res->rows, f, c, left_side);
    case SUITE_INSERT:
        return pf_spline_insert_knot(f, c->curve, PF_AXIS_U, c->at->entries, c->count,
                                     PF_ANY_SPAN) ||
               suite_curve_set(res->curves, f);
    case SUITE_SPLIT:
        return pf_spline_split(f, g, c->curve, PF_AXIS_U, c->at->entries, PF_ANY_SPAN) ||
               suite_curve_set(res->curves, f) || suite_curve_set(res->curves + 1, g);
    case SUITE_ELEVATE:
        return pf_spline_elevate(f, c->curve, PF_AXIS_U, c->count) ||
               suite_curve_set(res->curves, f);
    case SUITE_INTERSECT:
        return intersect(res->rows, c);
    default:
        return evaluate(res->rows, c->curve, c, left_side);
    }
}

pf_status suite_find_sizes(pf_vec_t res, const pf_mat_t points, slong first, slong count)
{
    LOCAL_NUM(size);
    pf_vec_resize(res, points->cols);
    for (slong i = 0; i < count * points->cols; i++) {
        pf_num_ptr largest = res->entries + i % points->cols;
        if (pf_num_abs(size, pf_mat_row(points, first) + i))
            return PF_FAILED;
        if (fmpq_cmp(pf_num_fmpq(size), pf_num_fmpq(largest)) > 0)
            pf_num_swap(largest, size);
    }
    return PF_OK;
}

/* As in `grade`: the span's largest coordinate, times the sum of the basis functions' sizes. */
static pf_status scale_values(pf_mat_t res, const suite_case *c, bool left_side)
{
    LOCAL_SPLINE(basis);
    LOCAL_MAT(functions);
    LOCAL_MAT(points);
    slong p = pf_spline_degree(c->curve, PF_AXIS_U);
    if (make_basis(basis, c->curve) || evaluate(functions, basis, c, left_side) ||
        pf_spline_points(points, c->curve))
        return PF_FAILED;
    for (slong i = 0, span = 0; i < res->rows; i++) {
        LOCAL_NUM(growth);
        LOCAL_VEC(sizes);
        for (pf_num_ptr x = pf_mat_row(functions, i); x < pf_mat_row(functions, i + 1); x++)
            if (pf_num_abs(x, x) || pf_num_add(growth, growth, x))
                return PF_FAILED;
        if (pf_spline_find_span(&span, c->curve, PF_AXIS_U, c->at->entries + i, left_side) ||
            suite_find_sizes(sizes, points, span - p, p + 1) ||
            pf_row_scale(pf_mat_row(res, i), sizes->entries, res->cols, growth))
            return PF_FAILED;
    }
    return PF_OK;
}

/* A curve near a crossing. */
typedef struct {
    double velocity[2];
    double speed;
    double size;  /* of its largest coordinate */
    double reach; /* of its largest parameter */
} motion;

static pf_status find_motion(motion *res, const pf_spline_t f, const pf_num_t at)
{
    LOCAL_MAT(points);
    LOCAL_VEC(sizes);
    LOCAL_VEC(velocity);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_NUM(t);
    double near = 0;
    pf_spline_domain(a, b, f, PF_AXIS_U);
    if (pf_spline_points(points, f) || suite_find_sizes(sizes, points, 0, points->rows) ||
        pf_num_get_d(&near, at) || pf_num_set_d(t, near) ||
        pf_spline_derivative_at(velocity, f, t, (slong[]){1}, NULL))
        return PF_FAILED;
    for (slong i = 0; i < 2; i++) {
        res->velocity[i] = fmpq_get_d(pf_num_fmpq(velocity->entries + i));
        res->size = fmax(res->size, fmpq_get_d(pf_num_fmpq(sizes->entries + i)));
    }
    res->speed = sqrt(res->velocity[0] * res->velocity[0] + res->velocity[1] * res->velocity[1]);
    res->reach = fmax(fabs(fmpq_get_d(pf_num_fmpq(a))), fabs(fmpq_get_d(pf_num_fmpq(b))));
    return res->speed == 0 && pf_fail("a curve stands still where it meets the other");
}

/* Rounding a coordinate or a parameter moves a curve by up to eps * shift. That moves a crossing at
   an angle by eps * shift / sin(angle) along it, and a tangency by about sqrt(eps) * shift. */
static pf_status scale_pair(pf_num_ptr res, const suite_case *c, pf_num_srcptr pair)
{
    motion m[2] = {{.size = 0}, {.size = 0}};
    if (find_motion(m, c->curve, pair) || find_motion(m + 1, c->other, pair + 1))
        return PF_FAILED;
    double shift =
        fmax(fmax(m[0].size, m[0].reach * m[0].speed), fmax(m[1].size, m[1].reach * m[1].speed));
    double cross = m[0].velocity[0] * m[1].velocity[1] - m[0].velocity[1] * m[1].velocity[0];
    double along = shift / fmax(fabs(cross) / (m[0].speed * m[1].speed), 0x1p-26);
    return pf_num_set_d(res, along / m[0].speed) || pf_num_set_d(res + 1, along / m[1].speed);
}

pf_status suite_find_scales(pf_mat_t res, const suite_case *c, const pf_mat_t rows, bool left_side)
{
    pf_status status = pf_mat_reset(res, rows->rows, rows->cols);
    if (c->operation == SUITE_VALUE || c->operation == SUITE_DERIVATIVE)
        return status || scale_values(res, c, left_side);
    for (slong i = 0; i < pf_mat_size(res); i++)
        pf_num_set_si(res->entries + i, 1);
    for (slong i = 0; i < res->rows && c->operation == SUITE_INTERSECT; i++)
        status = status || scale_pair(pf_mat_row(res, i), c, pf_mat_row(rows, i));
    return status;
}
