#include <math.h>

#include "support/floats.h"

double unit_random(void)
{
    return (double)(random_bits() >> 11) * 0x1p-53;
}

flavour random_flavour(void)
{
    static const double scales[] = {1, 1, 1, 1, 0x1p-40, 0x1p70, 0x1p-140, 0x1p-1040, 0x1p1000};
    double scale = scales[random_between(0, COUNT_OF(scales) - 1)];
    double offset = random_between(0, 4) == 0 && scale < 1e100 ? scale * 0x1p44 : 0;
    return (flavour){random_between(0, 1), random_between(0, 4) == 0, offset, scale};
}

static void set_flavoured(pf_num_t res, flavour f, double x)
{
    OK(pf_num_set_d(res, f.offset + f.scale * x));
    OK(pf_num_div_si(res, res, f.thirds ? 3 : 1));
}

void random_entries(pf_num_ptr row, slong length, flavour f)
{
    for (slong i = 0; i < length; i++)
        set_flavoured(row + i, f, f.round ? (double)random_between(-3, 3) : 8 * unit_random() - 4);
}

static void random_knots(pf_vec_t res, slong degree, slong count)
{
    flavour f = random_flavour();
    double x = (double)random_between(-2, 0);
    pf_vec_resize(res, count + degree + 1);
    for (slong i = 0, run = 0; i < res->length; i++) {
        bool repeat = run <= degree && i != degree + 1 && random_between(0, 2) == 0;
        run = repeat ? run + 1 : 1;
        x += repeat ? 0 : f.round ? (double)random_between(1, 2) : 0x1p-7 + unit_random();
        set_flavoured(res->entries + i, f, x);
    }
}

void random_hard_shape(pf_shape_t res)
{
    slong kind = random_between(0, 3);
    slong p = random_between(0, kind < 2 ? 5 : 2);
    slong q = random_between(0, 2);
    slong rows = p + random_between(1, 3);
    slong cols = kind == 2 ? q + random_between(1, 2) : 1;
    LOCAL_MAT(points);
    LOCAL_MAT(vertices);
    LOCAL_VEC(weights);
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    OK(pf_mat_reset(points, kind == 3 ? pf_index_count(q + 2, p) : rows * cols, 2));
    random_entries(points->entries, pf_mat_size(points), random_flavour());
    pf_vec_resize(weights, points->rows);
    for (slong i = 0; i < weights->length; i++)
        OK(pf_num_set_d(weights->entries + i,
                        random_between(0, 9) == 0 ? -1 : (double)random_between(1, 4)));
    const pf_vec_struct *given = random_between(0, 1) ? weights : NULL;
    random_knots(u, p, rows);
    random_knots(v, q, FLINT_MAX(cols, q + 1));
    if (kind < 2) {
        OK(pf_spline_set_curve(pf_shape_make_spline(res), p, u, points, given));
    } else if (kind == 2) {
        OK(pf_spline_set_surface(pf_shape_make_spline(res), p, q, u, v, points, given));
    } else {
        OK(pf_mat_reset(vertices, q + 2, q + 1));
        do
            random_entries(vertices->entries, pf_mat_size(vertices), random_flavour());
        while (pf_simplex_set_points(pf_shape_make_simplex(res), p, vertices, points, given));
    }
}

double random_parameter(const pf_evaluator *e, slong i)
{
    double ends[2];
    for (int k = 0; k < 2; k++) {
        pf_num_srcptr x = NULL;
        if (e->f->is_simplex) {
            x = pf_mat_row(e->f->as.simplex->vertices, random_between(0, e->parameters)) + i;
        } else {
            const pf_knots *knots = e->f->as.spline->knots + i;
            x = pf_knot(knots, random_between(knots->degree, pf_knots_count(knots)));
        }
        OK(pf_round_number(ends + k, x, &pf_binary64));
    }
    slong kind = random_between(0, 5);
    double share = kind == 2 ? (double)random_between(0, 8) / 8 : unit_random();
    double t = kind == 0   ? ends[0]
               : kind == 1 ? nextafter(ends[0], ends[1])
                           : ends[0] + share * (ends[1] - ends[0]);
    if (e->f->is_simplex)
        return t;
    return fmin(fmax(t, e->spans[i].starts[0]), e->spans[i].end);
}

pf_status evaluate_by(pf_path path, pf_evaluator *e, const pf_rows *rows, slong count,
                      slong *slow_values)
{
    LOCAL_WORKER(worker, e);
    LOCAL_ARRAY(slong, cells, count);
    e->path = path < pf_best_path() ? pf_best_path() : path;
    pf_status status = pf_find_cells_d(cells, e, rows->at, rows->at_stride, count) ||
                       pf_rounded_rows(&worker, rows, cells, count);
    *slow_values = worker.slow_values;
    return status;
}

slong expect_same_bits(pf_evaluator *e, const double *at, slong count,
                       const pf_float_format *format, pf_path oracle)
{
    slong size = count * e->columns;
    slong slow_values = 0;
    LOCAL_ARRAY(double, truth, size);
    pf_status status = evaluate_by(
        oracle, e, &(pf_rows){at, e->parameters, truth, e->columns, format}, count, &slow_values);
    EXPECT(status == PF_OK || strstr(pf_error_message(), "pole"));
    for (int path = (int)oracle - 1; path >= 0; path--) {
        LOCAL_ARRAY(double, values, size);
        EXPECT(status == evaluate_by(path, e,
                                     &(pf_rows){at, e->parameters, values, e->columns, format},
                                     count, &slow_values));
        for (slong i = 0; i < size && status == PF_OK; i++)
            EXPECT(values[i] == truth[i] && !signbit(values[i]) == !signbit(truth[i]));
    }
    return slow_values;
}
