/* Cubics that are fixed by a point and a slope at each parameter, and three rules for the slopes.

   Gap i lies between parameters i and i + 1. It has the length h[i], and the data rise over it with
   the slope m[i]. */
#include "spline/construct/data.h"

/* A span's inner Bezier points lie a third of the way along the tangents. With double knots, they
   and the two ends are all the control points. */
static pf_status set_hermite(pf_spline_t res, const pf_vec_t params, const pf_mat_t points,
                             const pf_mat_t slopes)
{
    LOCAL_VEC(knots);
    LOCAL_MAT(net);
    LOCAL_NUM(step);
    slong n = params->length;
    if (pf_mat_reset(net, 2 * n, points->cols))
        return PF_FAILED;
    for (slong i = 0; i < n; i++) {
        pf_vec_append_copies(knots, params->entries + i, i == 0 || i == n - 1 ? 4 : 2);
        for (slong side = 0; side < 2; side++) {
            slong neighbour = side == 0 ? FLINT_MAX(i - 1, 0) : FLINT_MIN(i + 1, n - 1);
            pf_num_ptr row = pf_mat_row(net, 2 * i + side);
            pf_row_set(row, pf_mat_row(points, i), net->cols);
            if (pf_num_sub(step, params->entries + neighbour, params->entries + i) ||
                pf_num_div_si(step, step, 3) ||
                pf_row_addmul(row, pf_mat_row(slopes, i), net->cols, step))
                return PF_FAILED;
        }
    }
    return pf_spline_set_curve(res, 3, knots, net, NULL);
}

pf_status pf_spline_hermite(pf_spline_t res, const pf_vec_t params, const pf_mat_t points,
                            const pf_mat_t slopes)
{
    if (pf_check_samples(params, points, 2))
        return PF_FAILED;
    if (slopes->rows != points->rows)
        return pf_fail("each point needs one slope; got %ld points and %ld slope%s", points->rows,
                       slopes->rows, pf_plural(slopes->rows));
    if (slopes->cols != points->cols)
        return pf_fail("the points have %ld coordinate%s, but the slopes have %ld", points->cols,
                       pf_plural(points->cols), slopes->cols);
    return set_hermite(res, params, points, slopes);
}

/* Fills `slopes`, which has a row for each coordinate and a column for each parameter. The rows of
   `m` are the coordinates too. There are at least two gaps. */
typedef pf_status slope_rule(pf_mat_t slopes, pf_num_srcptr h, const pf_mat_t m);

/* Leaves out `margin` points at each end. Two points give a line. */
static pf_status follow_rule(pf_spline_t res, const pf_vec_t params, const pf_mat_t points,
                             slope_rule *rule, slong margin)
{
    LOCAL_VEC(h);
    LOCAL_MAT(m);
    LOCAL_MAT(slopes);
    slong n = params->length;
    if (pf_check_samples(params, points, 2 + 2 * margin) || pf_mat_reset(m, points->cols, n - 1) ||
        pf_mat_reset(slopes, points->cols, n))
        return PF_FAILED;
    pf_vec_resize(h, n - 1);
    for (slong i = 0; i < n - 1; i++) {
        if (pf_num_sub(h->entries + i, params->entries + i + 1, params->entries + i))
            return PF_FAILED;
        for (slong k = 0; k < points->cols; k++) {
            pf_num_ptr slope = pf_mat_row(m, k) + i;
            if (pf_num_sub(slope, pf_mat_row(points, i + 1) + k, pf_mat_row(points, i) + k) ||
                pf_num_div(slope, slope, h->entries + i))
                return PF_FAILED;
        }
    }
    for (slong k = 0; n == 2 && k < pf_mat_size(slopes); k++)
        pf_num_set(slopes->entries + k, m->entries + k / 2);
    if (n > 2 && rule(slopes, h->entries, m))
        return PF_FAILED;
    pf_mat_transpose(slopes, slopes);
    n -= 2 * margin;
    return set_hermite(res, &(pf_vec_struct){params->entries + margin, n, 0},
                       &(pf_mat_struct){pf_mat_row(points, margin), n, points->cols},
                       &(pf_mat_struct){pf_mat_row(slopes, margin), n, points->cols});
}

/* (u a + v b) / (u + v). */
static pf_status mean(pf_num_t res, const pf_num_t u, const pf_num_t a, const pf_num_t v,
                      const pf_num_t b)
{
    LOCAL_NUM(share);
    return pf_num_add(share, u, v) || pf_num_div(share, v, share) || pf_num_lerp(res, a, b, share);
}

/* Barry and Goldman, "A recursive evaluation algorithm for a class of Catmull-Rom splines". */
static pf_status parabola_slopes(pf_mat_t slopes, pf_num_srcptr h, const pf_mat_t m)
{
    for (slong k = 0; k < m->rows; k++)
        for (slong i = 1; i < m->cols; i++) {
            pf_num_srcptr after = pf_mat_row(m, k) + i;
            if (mean(pf_mat_row(slopes, k) + i, h + i, after - 1, h + i - 1, after))
                return PF_FAILED;
        }
    return PF_OK;
}

pf_status pf_spline_catmull_rom(pf_spline_t res, const pf_vec_t params, const pf_mat_t points)
{
    LOCAL_VEC(even);
    pf_vec_resize(even, params ? 0 : points->rows);
    for (slong i = 0; i < even->length; i++)
        pf_num_set_si(even->entries + i, i);
    return follow_rule(res, params ? params : even, points, parabola_slopes, 1);
}

/* Whether both are positive, or both negative. */
static pf_status agree(bool *res, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(product);
    return pf_num_mul(product, a, b) || pf_decide_signs(res, product, PF_POSITIVE);
}

/* Between gaps 0 and 1: a weighted harmonic mean, or 0 at an extreme of the data. Fritsch and
   Butland, "A method for constructing local monotone piecewise cubic interpolants". */
static pf_status pchip_inner(pf_num_t res, pf_num_srcptr h, pf_num_srcptr m)
{
    LOCAL_NUM(u);
    LOCAL_NUM(v);
    bool monotone = false;
    return agree(&monotone, m, m + 1) ||
           (monotone &&
            (pf_num_add(v, h, h + 1) || pf_num_add(u, v, h + 1) || pf_num_add(v, v, h) ||
             mean(res, u, m + 1, v, m) || pf_num_div(res, m, res) || pf_num_mul(res, res, m + 1)));
}

/* The slope of the parabola through three points, kept between 0 and 3 m[0]. The second gap is
   `step` from the first. */
static pf_status pchip_end(pf_num_t res, pf_num_srcptr h, pf_num_srcptr m, slong step)
{
    LOCAL_NUM(slope);
    LOCAL_NUM(excess);
    bool monotone = false;
    bool steep = false;
    if (mean(slope, h + step, m, h, m + step) || pf_num_sub(slope, m, slope) ||
        pf_num_add(slope, slope, m) || pf_num_mul_si(excess, m, -3) ||
        pf_num_add(excess, excess, slope) || agree(&monotone, slope, m) ||
        (monotone && agree(&steep, excess, m)))
        return PF_FAILED;
    pf_num_set(res, monotone ? slope : pf_zero);
    return steep && pf_num_mul_si(res, m, 3);
}

static pf_status pchip_slopes(pf_mat_t slopes, pf_num_srcptr h, const pf_mat_t m)
{
    slong last = m->cols - 1;
    for (slong k = 0; k < m->rows; k++) {
        pf_num_ptr row = pf_mat_row(slopes, k);
        for (slong i = 0; i < last; i++)
            if (pchip_inner(row + i + 1, h + i, pf_mat_row(m, k) + i))
                return PF_FAILED;
        if (pchip_end(row, h, pf_mat_row(m, k), 1) ||
            pchip_end(row + last + 1, h + last, pf_mat_row(m, k) + last, -1))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_spline_pchip(pf_spline_t res, const pf_vec_t params, const pf_mat_t points)
{
    return follow_rule(res, params, points, pchip_slopes, 0);
}

/* Continues one coordinate's slopes m by two at each end, in even steps, and finds the sizes of
   all the steps. */
static pf_status akima_extend(pf_num_ptr wide, pf_num_ptr steps, pf_num_srcptr m, slong gaps)
{
    pf_row_set(wide + 2, m, gaps);
    for (slong k = 0; k < 4; k++) {
        slong inwards = k < 2 ? 1 : -1;
        pf_num_ptr next = k < 2 ? wide + 1 - k : wide + gaps + k;
        if (pf_num_mul_si(next, next + inwards, 2) || pf_num_sub(next, next, next + 2 * inwards))
            return PF_FAILED;
    }
    for (slong i = 0; i < gaps + 3; i++)
        if (pf_num_sub(steps + i, wide + i + 1, wide + i) || pf_num_abs(steps + i, steps + i) ||
            pf_decide_abs(steps + i, steps + i, NULL))
            return PF_FAILED;
    return PF_OK;
}

/* SciPy counts a sum of weights as 0 unless it is more than 10^-9 of each of the others. Of the
   constants among those bounds, only the greatest is kept, as the first. */
static pf_status akima_bounds(pf_vec_t res, const pf_mat_t steps)
{
    LOCAL_NUM(bound);
    pf_vec_resize(res, 1);
    for (slong k = 0; k < steps->rows; k++)
        for (slong i = 0; i + 2 < steps->cols; i++) {
            pf_num_srcptr step = pf_mat_row(steps, k) + i;
            pf_order order = PF_UNKNOWN;
            if (pf_num_add(bound, step, step + 2) || pf_num_div_si(bound, bound, 1000000000) ||
                pf_num_order(&order, bound, res->entries))
                return PF_FAILED;
            if (order == PF_ABOVE)
                pf_num_set(res->entries, bound);
            if (order == PF_UNKNOWN)
                pf_vec_append(res, bound);
        }
    return PF_OK;
}

/* At the parameter between gaps 1 and 2, each of their slopes is weighted by the step on the far
   side. Akima, "A new method of interpolation and smooth curve fitting based on local procedures".
 */
static pf_status akima_slope(pf_num_t res, pf_num_srcptr m, pf_num_srcptr steps,
                             const pf_vec_t bounds)
{
    LOCAL_NUM(sum);
    bool weighted = true;
    if (pf_num_add(sum, steps, steps + 2))
        return PF_FAILED;
    for (slong j = 0; j < bounds->length && weighted; j++)
        if (pf_decide_gap(&weighted, sum, bounds->entries + j, PF_POSITIVE))
            return PF_FAILED;
    return weighted ? mean(res, steps + 2, m + 1, steps, m + 2)
                    : mean(res, pf_one, m, pf_one, m + 3);
}

static pf_status akima_slopes(pf_mat_t slopes, pf_num_srcptr h, const pf_mat_t m)
{
    LOCAL_MAT(wide);
    LOCAL_MAT(steps);
    LOCAL_VEC(bounds);
    (void)h;
    if (pf_mat_reset(wide, m->rows, m->cols + 4) || pf_mat_reset(steps, m->rows, m->cols + 3))
        return PF_FAILED;
    for (slong k = 0; k < m->rows; k++)
        if (akima_extend(pf_mat_row(wide, k), pf_mat_row(steps, k), pf_mat_row(m, k), m->cols))
            return PF_FAILED;
    if (akima_bounds(bounds, steps))
        return PF_FAILED;
    for (slong k = 0; k < m->rows; k++)
        for (slong i = 0; i < slopes->cols; i++)
            if (akima_slope(pf_mat_row(slopes, k) + i, pf_mat_row(wide, k) + i,
                            pf_mat_row(steps, k) + i, bounds))
                return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_akima(pf_spline_t res, const pf_vec_t params, const pf_mat_t points)
{
    return follow_rule(res, params, points, akima_slopes, 0);
}
