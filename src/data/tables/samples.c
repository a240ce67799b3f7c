#include "data/tables/samples.h"

static pf_status make_grid_ruler(pf_spline_t res, const pf_spline_t f, const pf_num_t last)
{
    LOCAL_VEC(knots);
    LOCAL_VEC(ends);
    LOCAL_MAT(corners);
    pf_vec_append_copies(knots, pf_zero, 2);
    pf_vec_append_copies(knots, last, 2);
    pf_vec_resize(ends, 2);
    pf_mat_init(corners, 2 * f->axes, f->axes);
    for (slong axis = 0; axis < f->axes; axis++) {
        pf_spline_domain(ends->entries, ends->entries + 1, f, axis);
        for (slong i = 0; i < corners->rows; i++)
            pf_num_set(pf_mat_row(corners, i) + axis,
                       ends->entries + (i >> (f->axes - 1 - axis) & 1));
    }
    return f->axes == 1 ? pf_spline_set_curve(res, 1, knots, corners, NULL)
                        : pf_spline_set_surface(res, 1, 1, knots, knots, corners, NULL);
}

/* An integer point is a multi-index without its last entry. */
static pf_status make_lattice_ruler(pf_simplex_t res, const pf_simplex_t f, const pf_num_t last)
{
    LOCAL_MAT(vertices);
    LOCAL_MAT(points);
    pf_mat_init(vertices, f->vertices->rows, f->vertices->cols);
    for (slong i = 0; i < vertices->cols; i++)
        pf_num_set(pf_mat_row(vertices, i) + i, last);
    pf_mat_set(points, f->vertices);
    pf_mat_reverse_rows(points);
    return pf_simplex_set_points(res, 1, vertices, points, NULL);
}

pf_status pf_samples_init(pf_samples *res, const pf_shape_t f, slong per_edge)
{
    const slong most_rows = WORD(1) << 53;
    slong n = pf_shape_parameters(f);
    LOCAL_NUM(last);
    res->per_edge = per_edge;
    res->count = per_edge > most_rows ? WORD_MAX
                 : f->is_simplex      ? pf_index_count(n + 1, per_edge - 1)
                                      : pf_size_mul(per_edge, n == 2 ? per_edge : 1);
    if (res->count > most_rows)
        return pf_fail_as(PF_ERROR_LIMIT, "so many samples are past the fixed limit of 2^53 rows");
    pf_num_set_si(last, per_edge - 1);
    return (f->is_simplex
                ? make_lattice_ruler(pf_shape_make_simplex(res->ruler), f->as.simplex, last)
                : make_grid_ruler(pf_shape_make_spline(res->ruler), f->as.spline, last)) ||
           pf_evaluator_init(&res->evaluator, res->ruler, NULL, false);
}

void pf_samples_clear(pf_samples *samples)
{
    pf_evaluator_clear(&samples->evaluator);
    pf_shape_clear(samples->ruler);
}

static void find_index(slong *index, slong length, slong degree, slong rank)
{
    for (slong j = 0; j < length - 2; j++) {
        for (index[j] = 0; rank >= pf_index_count(length - j - 1, degree); index[j]++)
            rank -= pf_index_count(length - j - 1, degree--);
    }
    index[length - 2] = rank;
    index[length - 1] = degree - rank;
}

/* The integer points of those samples, end to end. Release them with flint_free. */
static double *integer_points(const pf_samples *samples, slong first, slong count)
{
    slong n = samples->evaluator.parameters;
    double *points = flint_malloc((size_t)(count * n + 1) * sizeof(double));
    LOCAL_ARRAY(slong, index, n + 1);
    if (n == 1) {
        for (slong i = 0; i < count; i++)
            points[i] = (double)(first + i);
    } else if (!samples->ruler->is_simplex) {
        index[0] = first / samples->per_edge;
        index[1] = first % samples->per_edge;
        for (slong i = 0; i < count; i++) {
            points[2 * i] = (double)index[0];
            points[2 * i + 1] = (double)index[1]++;
            index[0] += index[1] == samples->per_edge;
            index[1] = index[1] == samples->per_edge ? 0 : index[1];
        }
    } else {
        find_index(index, n + 1, samples->per_edge - 1, first);
        for (slong i = 0; i < count; i++, pf_next_index(index, n + 1))
            for (slong j = 0; j < n; j++)
                points[i * n + j] = (double)index[j];
    }
    return points;
}

pf_status pf_samples_exact(pf_num_ptr res, slong stride, const pf_samples *samples,
                           pf_worker *worker, slong first, slong count)
{
    double *points SCOPED(pf_free_scoped) = integer_points(samples, first, count);
    LOCAL_VEC(at);
    pf_vec_resize(at, samples->evaluator.parameters);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < at->length; j++)
            pf_num_set_si(at->entries + j, (slong)points[i * at->length + j]);
        if (pf_exact_row(res + i * stride, worker, 0, at->entries))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Whether the domain's ends are integers so small that only the division in
   (a (n - i) + b i) / n rounds. Rounding a quotient of two binary32 numbers twice does no harm. */
static bool has_whole_ends(double ends[2][2], const pf_samples *samples,
                           const pf_float_format *format)
{
    const pf_net_struct *corners = pf_shape_net(samples->ruler);
    slong most = (WORD(1) << format->digits) / samples->per_edge;
    if (samples->ruler->is_simplex || samples->evaluator.path >= PF_PATH_INTEGER)
        return false;
    for (slong k = 0; k < 2 * corners->dimension; k++) {
        slong end = 0;
        if (!pf_num_get_si(&end,
                           pf_net_point(corners, k % 2 * (pf_net_count(corners) - 1)) + k / 2) ||
            FLINT_ABS(end) > most)
            return false;
        ends[k / 2][k % 2] = (double)end;
    }
    return true;
}

static void divide_evenly(double *res, slong stride, const double ends[2], double n,
                          const double *points, slong step, slong count, bool narrow)
{
    for (slong i = 0; i < count; i++) {
        double t = (0 + ends[0] * (n - points[i * step]) + ends[1] * points[i * step]) / n;
        res[i * stride] = narrow ? (float)t : t;
    }
}

pf_status pf_samples_rounded(double *res, slong stride, const pf_samples *samples,
                             pf_worker *worker, slong first, slong count,
                             const pf_float_format *format)
{
    double *points SCOPED(pf_free_scoped) = integer_points(samples, first, count);
    slong n = samples->evaluator.parameters;
    double ends[2][2];
    if (has_whole_ends(ends, samples, format)) {
        for (slong axis = 0; axis < n; axis++)
            divide_evenly(res + axis, stride, ends[axis], (double)(samples->per_edge - 1),
                          points + axis, n, count, format == &pf_binary32);
        return PF_OK;
    }
    LOCAL_ARRAY(slong, cells, count);
    pf_rows rows = {points, n, res, stride, format};
    return pf_rounded_rows(worker, &rows, cells, count);
}
