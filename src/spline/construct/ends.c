/* Interpolation with conditions at the ends, at degree p = 2m - 1 with knots at the parameters.

   On n parameters such a spline has n + 2(m - 1) control points, so each end must give m - 1 more
   equations, or take as many knots away. Natural and sloped ends give the function with the least
   integral of the square of derivative m. See de Boor, "A Practical Guide to Splines". */
#include "spline/construct/band.h"
#include "spline/construct/data.h"

typedef struct {
    slong degree;
    slong spare; /* m - 1 */
    const pf_vec_struct *params;
    const pf_mat_struct *points;
    pf_end ends[2];
    const pf_mat_struct *slopes;
} problem;

static slong knots_dropped(const problem *q, int side)
{
    return q->ends[side] == PF_END_NOT_A_KNOT ? q->spare : 0;
}

static pf_status fail_with_too_few(const problem *q)
{
    return pf_fail("%ld points are too few for these ends at degree %ld", q->params->length,
                   q->degree) &&
           pf_hint("give more points, or lower the degree");
}

/* Writes the equations of one end, from row `row` on. */
static pf_status add_end(pf_band *system, slong row, const problem *q, const pf_knots *knots,
                         int side)
{
    LOCAL_MAT(window);
    slong p = q->degree;
    slong span = side == 0 ? p : pf_knots_count(knots) - 1;
    bool sloped = q->ends[side] == PF_END_SLOPE;
    for (slong k = 0; k < q->spare - knots_dropped(q, side); k++) {
        slong order = sloped && k == 0 ? 1 : q->spare + 1 + k - sloped;
        if (pf_mat_identity(window, p + 1) ||
            pf_window_blossom(window, pf_window_knots(knots, span), order,
                              pf_knot(knots, span + side), 0) ||
            pf_band_add(system, row + k, span - p, &(pf_vec_struct){window->entries, p + 1, 0},
                        pf_one))
            return PF_FAILED;
    }
    if (sloped)
        pf_row_set(pf_mat_row(system->right, row), pf_mat_row(q->slopes, side), q->points->cols);
    return PF_OK;
}

/* Writes that the curve passes point i, which lies in that span. */
static pf_status add_point(pf_band *system, slong row, const problem *q, const pf_knots *knots,
                           slong span, slong i)
{
    LOCAL_VEC(values);
    pf_row_set(pf_mat_row(system->right, row), pf_mat_row(q->points, i), q->points->cols);
    return pf_basis_near(values, knots, span, q->params->entries + i) ||
           pf_band_add(system, row, span - q->degree, values, pf_one);
}

static pf_status solve(pf_band *system, const problem *q)
{
    slong dependent = -1;
    return pf_band_solve(&dependent, system, true) || (dependent >= 0 && fail_with_too_few(q));
}

static pf_status interpolate_open(pf_spline_t res, const problem *q)
{
    LOCAL_KNOTS(knots);
    LOCAL_BAND(system);
    slong p = q->degree;
    slong n = q->params->length;
    slong dropped = knots_dropped(q, 0);
    if (n - 2 < dropped + knots_dropped(q, 1))
        return fail_with_too_few(q);
    knots.degree = p;
    pf_knots_append(&knots, q->params->entries, p + 1);
    for (slong i = 1 + dropped; i < n - 1 - knots_dropped(q, 1); i++)
        pf_knots_append(&knots, q->params->entries + i, 1);
    pf_knots_append(&knots, q->params->entries + n - 1, p + 1);

    slong count = pf_knots_count(&knots);
    slong before = q->spare - dropped;
    if (pf_band_start(&system, count, p + 1, q->points->cols) ||
        add_end(&system, 0, q, &knots, 0) || add_end(&system, before + n, q, &knots, 1))
        return PF_FAILED;
    for (slong i = 0; i < n; i++) {
        slong span = FLINT_MIN(p + FLINT_MAX(i - dropped, 0), count - 1);
        if (add_point(&system, before + i, q, &knots, span, i))
            return PF_FAILED;
    }
    return solve(&system, q) || pf_spline_set_curve(res, p, knots.values, system.right, NULL);
}

/* The parameters, continued by their period for p more on each side. */
static pf_status periodic_knots(pf_knots *res, const problem *q)
{
    LOCAL_NUM(period);
    LOCAL_NUM(knot);
    slong spans = q->params->length - 1;
    res->degree = q->degree;
    if (pf_num_sub(period, q->params->entries + spans, q->params->entries))
        return PF_FAILED;
    for (slong i = -q->degree; i <= spans + q->degree; i++) {
        slong own = (i % spans + spans) % spans;
        if (pf_num_mul_si(knot, period, (i - own) / spans) ||
            pf_num_add(knot, knot, q->params->entries + own))
            return PF_FAILED;
        pf_knots_append(res, knot, 1);
    }
    return PF_OK;
}

/* There is one unknown for each span, and the last p control points repeat the first. The equations
   that wrap around come first, as the solver likes them. */
static pf_status interpolate_closed(pf_spline_t res, const problem *q)
{
    LOCAL_KNOTS(knots);
    LOCAL_BAND(system);
    LOCAL_MAT(net);
    slong p = q->degree;
    slong spans = q->params->length - 1;
    if (pf_check_periodic(q->points) || periodic_knots(&knots, q) ||
        pf_band_start(&system, spans, p + 1, q->points->cols))
        return PF_FAILED;
    for (slong i = 0; i < spans; i++)
        if (add_point(&system, (i + p - 1) % spans, q, &knots, p + i, i))
            return PF_FAILED;
    if (solve(&system, q) || pf_mat_reset(net, spans + p, q->points->cols))
        return PF_FAILED;
    for (slong i = 0; i < net->rows; i++)
        pf_row_set(pf_mat_row(net, i), pf_mat_row(system.right, i % spans), net->cols);
    return pf_spline_set_curve(res, p, knots.values, net, NULL);
}

static pf_status interpolate_polynomial(pf_spline_t res, const problem *q)
{
    LOCAL_SPLINE(f);
    slong least = q->params->length - 1;
    return pf_spline_interpolate(f, least, q->params, q->points, NULL) ||
           pf_spline_elevate(res, f, PF_AXIS_U, q->degree - least);
}

/* A cubic on two points has no knot to drop. As in SciPy, such an end follows the chord. */
static pf_status interpolate_pair(pf_spline_t res, problem q)
{
    LOCAL_MAT(slopes);
    LOCAL_NUM(gap);
    int side = q.ends[1] == PF_END_NOT_A_KNOT;
    if (q.slopes)
        pf_mat_set(slopes, q.slopes);
    if ((!q.slopes && pf_mat_reset(slopes, 2, q.points->cols)) ||
        pf_num_sub(gap, q.params->entries + 1, q.params->entries))
        return PF_FAILED;
    for (slong k = 0; k < slopes->cols; k++) {
        pf_num_ptr slope = pf_mat_row(slopes, side) + k;
        if (pf_num_sub(slope, pf_mat_row(q.points, 1) + k, q.points->entries + k) ||
            pf_num_div(slope, slope, gap))
            return PF_FAILED;
    }
    q.ends[side] = PF_END_SLOPE;
    q.slopes = slopes;
    return interpolate_open(res, &q);
}

static pf_status check_ends(const problem *q)
{
    enum {
        DEGREE_WEIGHT = 50 /* the equations at the ends cost the fourth power of the degree */
    };
    for (int side = 0; side < 2; side++) {
        pf_end end = q->ends[side];
        if ((unsigned)end > PF_END_PERIODIC)
            return pf_fail("there is no end condition number %d", (int)end);
        if ((end == PF_END_NONE || end == PF_END_PERIODIC) && end != q->ends[!side])
            return pf_fail(end == PF_END_NONE ? "a condition at one end needs one at the other"
                                              : "a curve is periodic at both ends, or at neither");
    }
    return pf_check_degree(q->degree) ||
           pf_check_limit(PF_LIMIT_DEGREE, q->degree * DEGREE_WEIGHT, "fifty times the degree") ||
           (q->degree % 2 == 0 &&
            pf_fail("conditions at the ends need an odd degree; got %ld", q->degree) &&
            pf_hint("at an even degree the knots belong between the parameters: leave the "
                    "conditions out, or give knots="));
}

static pf_status check_slopes(const problem *q)
{
    if (q->degree == 1)
        return pf_fail("a polyline takes its slopes from its points; given ones need degree 3");
    if (!q->slopes || q->slopes->rows != 2)
        return pf_fail("there must be two slopes, one for each end; got %ld",
                       q->slopes ? q->slopes->rows : 0);
    return q->slopes->cols != q->points->cols &&
           pf_fail("the points have %ld coordinate%s, but the slopes have %ld", q->points->cols,
                   pf_plural(q->points->cols), q->slopes->cols);
}

pf_status pf_spline_interpolate_ends(pf_spline_t res, slong degree, const pf_vec_t params,
                                     const pf_mat_t points, pf_end start, pf_end end,
                                     const pf_mat_t slopes)
{
    bool sloped = start == PF_END_SLOPE || end == PF_END_SLOPE;
    const problem q = {degree, degree / 2, params, points, {start, end}, sloped ? slopes : NULL};
    slong n = params->length;
    if (start == PF_END_NONE && end == PF_END_NONE)
        return pf_spline_interpolate(res, degree, params, points, NULL);
    if (check_ends(&q) || pf_check_samples(params, points, 2) || (sloped && check_slopes(&q)) ||
        (degree > 1 && pf_check_field(params)))
        return PF_FAILED;
    if (start == PF_END_PERIODIC)
        return interpolate_closed(res, &q);
    if (!sloped && n <= (start == PF_END_NOT_A_KNOT && start == end ? degree : q.spare + 1))
        return interpolate_polynomial(res, &q);
    if (degree == 3 && n == 2 && (start == PF_END_NOT_A_KNOT || end == PF_END_NOT_A_KNOT))
        return interpolate_pair(res, q);
    return interpolate_open(res, &q);
}
