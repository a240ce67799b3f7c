/* The direct method: its bounds, its grids, and the data that must not leave it. */
#include <math.h>

#include "data/tables/grade.h"
#include "support/floats.h"

#include <polarform/bulk.h>

static void start_on_spline(pf_evaluator *e, pf_shape_t f, slong axes)
{
    slong orders[2] = {0, 0};
    do
        random_hard_shape(f);
    while (f->is_simplex || f->as.spline->axes < axes);
    for (slong k = random_between(-1, 3); k > 0; k--)
        orders[random_between(0, f->as.spline->axes - 1)]++;
    OK(pf_evaluator_init(e, f, orders, random_between(0, 4) == 0));
}

static void expect_enclosed(const pf_num_t truth, pf_folded x)
{
    LOCAL_NUM(error);
    LOCAL_NUM(part);
    int order = 0;
    OK(pf_num_set_d(error, x.high) || pf_num_set_d(part, x.low) || pf_num_add(error, error, part) ||
       pf_num_sub(error, error, truth) || pf_num_abs(error, error) ||
       pf_num_set_d(part, x.size * 0.51) || pf_num_cmp(&order, error, part));
    EXPECT(order <= 0);
}

/* The bound is twice what the proof allows the error. */
static void bounds_hold(void)
{
    pf_direct_kernel *kernels[] = {
        pf_run_twofold_portable,
        pf_run_threefold_portable,
#ifdef PF_HAVE_AVX2
        pf_run_twofold_avx2,
        pf_run_threefold_avx2,
#endif
    };
    LOCAL_SHAPE(f);
    LOCAL_EVALUATOR(e);
    LOCAL_VEC(exact_at);
    LOCAL_VEC(truth);
    double at[2] = {0, 0};
    slong cell = 0;
    start_on_spline(&e, f, 1);
    pf_vec_resize(exact_at, e.parameters);
    pf_vec_resize(truth, e.columns);
    for (slong i = 0; i < e.parameters; i++)
        OK(pf_num_set_d(exact_at->entries + i, at[i] = random_parameter(&e, i)));
    if (pf_find_cells_d(&cell, &e, at, 0, 1))
        return; /* no double lies in so short a domain */
    bool pole = pf_general_row(truth->entries, &e, cell, exact_at->entries);
    for (slong k = 0; k < (e.path == PF_PATH_VECTOR     ? 4
                           : e.path == PF_PATH_PORTABLE ? 2
                                                        : 0);
         k++) {
        LOCAL_WORKER(worker, &e);
        LOCAL_ARRAY(double, values, e.columns);
        LOCAL_ARRAY(pf_folded, x, e.columns);
        kernels[k](&worker, &(pf_rows){at, 0, values, 0, &pf_binary64}, &cell, 1, x);
        for (slong c = 0; c < e.columns; c++)
            if (isfinite(x[c].high + x[c].low + x[c].size)) {
                EXPECT(!pole);
                expect_enclosed(truth->entries + c, x[c]);
            }
    }
}

/* Either parameter runs fastest, and the rows may start and end within a run. */
static void grids_agree(void)
{
    enum {
        EDGE = 11,
        COUNT = 4 * EDGE
    };
    LOCAL_SHAPE(f);
    LOCAL_EVALUATOR(e);
    double lines[2][EDGE];
    double at[2 * COUNT];
    slong fast = random_between(0, 1);
    slong skipped = random_between(0, EDGE);
    start_on_spline(&e, f, 2);
    for (slong k = 0; k < 2 * EDGE; k++)
        lines[k % 2][k / 2] = random_parameter(&e, k % 2);
    for (slong i = 0; i < COUNT; i++) {
        at[2 * i + fast] = lines[fast][(i + skipped) % EDGE];
        at[2 * i + !fast] = lines[!fast][(i + skipped) / EDGE];
    }
    at[2 * (COUNT - 3) + fast] = random_parameter(&e, fast); /* unlike what is remembered */
    expect_same_bits(&e, at, COUNT, random_between(0, 2) ? &pf_binary64 : &pf_binary32,
                     PF_PATH_INTEGER);
}

/* The graph of a smooth function over x and y in even steps, with a constant beside it. */
static void set_graph(pf_shape_t res, slong axes, slong edge, bool weighted)
{
    slong count = axes == 2 ? edge * edge : edge;
    LOCAL_VEC(knots);
    LOCAL_VEC(weights);
    LOCAL_MAT(points);
    OK(pf_clamped_knots(knots, edge, 3) || pf_mat_reset(points, count, 4));
    for (slong k = 0; k < knots->length; k++)
        OK(pf_num_div_si(knots->entries + k, knots->entries + k, edge - 3));
    pf_vec_resize(weights, count);
    for (slong i = 0; i < count; i++) {
        ldiv_t place = ldiv(i, edge);
        double u = (double)place.rem / (double)edge;
        double v = (double)place.quot / (double)edge;
        double point[] = {u + 1e-3 * u * u * u, v, 100 + sin(u + v), 0.1};
        OK(pf_num_set_d(weights->entries + i, 2 + u));
        for (slong c = 0; c < COUNT_OF(point); c++)
            OK(pf_num_set_d(pf_mat_row(points, i) + c, point[c]));
    }
    const pf_vec_struct *given = weighted ? weights : NULL;
    OK(axes == 1
           ? pf_spline_set_curve(pf_shape_make_spline(res), 3, knots, points, given)
           : pf_spline_set_surface(pf_shape_make_spline(res), 3, 3, knots, knots, points, given));
}

static void smooth_and_flat_data_stay_fast(void)
{
    enum {
        COUNT = 20
    };
    for (slong k = 0; k < 4; k++) {
        LOCAL_SHAPE(f);
        LOCAL_EVALUATOR(e);
        slong axes = 1 + k % 2;
        double at[2 * COUNT];
        set_graph(f, axes, axes == 1 ? 3001 : 31, k / 2);
        OK(pf_evaluator_init(&e, f, axes == 1 ? (slong[]){3} : (slong[]){0, 2}, false));
        for (slong i = 0; i < axes * COUNT; i++)
            at[i] = unit_random();
        slong slow_values = expect_same_bits(&e, at, COUNT, &pf_binary64, PF_PATH_GENERAL);
        EXPECT(pf_best_path() == PF_PATH_INTEGER || slow_values == 0);
    }
}

/* The points are the Greville abscissae, and their squares, so the first column is t itself. */
static void straight_lines_stay_fast(void)
{
    LOCAL_SHAPE(f);
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    LOCAL_EVALUATOR(e);
    double at[] = {0.1, 0.7, 2.9, 6.3};
    OK(pf_vec_set_str(knots, "{0[4], 3, 6, 9[4]}") ||
       pf_mat_set_str(points, "[[0, 0], [1, 1], [3, 9], [6, 36], [8, 64], [9, 81]]") ||
       pf_spline_set_curve(pf_shape_make_spline(f), 3, knots, points, NULL));
    OK(pf_evaluator_init(&e, f, &(slong){2}, false));
    slong slow_values = expect_same_bits(&e, at, COUNT_OF(at), &pf_binary64, PF_PATH_GENERAL);
    EXPECT(pf_best_path() == PF_PATH_INTEGER || slow_values == 0);
}

static void single_rows_of_large_splines_agree(void)
{
    enum {
        COUNT = 60
    };
    for (slong axes = 1; axes <= 2; axes++) {
        LOCAL_SHAPE(f);
        double at[2 * COUNT] = {0, 1, 1, 0.5};
        double together[4 * COUNT];
        double alone[4];
        const slong orders[] = {3, 0}; /* it jumps at knots */
        set_graph(f, axes, axes == 1 ? 1027 : 35, true);
        for (slong k = 4; k < 2 * COUNT; k++)
            at[k] = k % 3 ? unit_random() : (double)random_between(0, 32) / 32;
        OK(pf_spline_evaluate_d(together, f->as.spline, at, COUNT, orders));
        for (slong i = 0; i < COUNT; i++) {
            OK(pf_spline_evaluate_d(alone, f->as.spline, at + i * axes, 1, orders));
            for (slong c = 0; c < 4; c++)
                EXPECT(alone[c] == together[4 * i + c]);
        }
        FAILS(pf_spline_evaluate_d(alone, f->as.spline, (double[]){1.1, 0}, 1, NULL),
              "1.1 is outside the domain [0, 1]");
        FAILS(pf_spline_evaluate_d(alone, f->as.spline, (double[]){NAN, 0}, 1, NULL), "nan");
    }
}

static void print_grade(pf_text *out, pf_job *job, pf_path path, const double *rows, slong count)
{
    LOCAL_GRADE(grade, job->format == &pf_binary32 ? PF_BINARY32 : PF_BINARY64);
    LOCAL_GRADER(g);
    job->evaluator.path = path;
    OK(pf_grade_set_max_ulps(grade, pf_one) || pf_grader_init(&g, grade, job, false));
    for (const double *row = rows; row < rows + count * job->width; row += job->width)
        OK(pf_grader_add(&g, &(pf_result_row){0, row, row + job->first_result, NULL}));
    pf_text_printf(out, "%ld %ld %ld %ld %ld %.9g %.9g %.9g %.9g\n", grade->rows, grade->values,
                   grade->correctly_rounded, grade->too_large, grade->near_zeros,
                   pf_grade_get(grade, PF_GRADE_MEDIAN_ULPS), grade->worst_absolute,
                   grade->worst_of_scale, grade->worst_near_zero_own);
    for (slong i = 0; i < grade->shown_count; i++)
        pf_text_printf(out, "%a %.9g\n", grade->shown[i].got, grade->shown[i].ulps);
}

static void estimates_change_no_grade(void)
{
    enum {
        COUNT = 150
    };
    LOCAL_SHAPE(f);
    LOCAL_JOB(job);
    LOCAL_TEXT(estimated);
    LOCAL_TEXT(measured);
    slong slow_values = 0;
    const pf_float_format *format = random_between(0, 1) ? &pf_binary64 : &pf_binary32;
    set_graph(f, 1, random_between(4, 9), random_between(0, 1));
    OK(pf_job_init(&job, f, format, &(slong){random_between(0, 2)}, false));
    LOCAL_ARRAY(double, rows, COUNT *job.width);
    for (slong i = 0; i < COUNT; i++)
        rows[i * job.width] = ldexp((float)unit_random(), i % 4 ? 0 : -14);
    OK(evaluate_by(PF_PATH_VECTOR, &job.evaluator,
                   &(pf_rows){rows, job.width, rows + 1, job.width, format}, COUNT, &slow_values));
    for (slong k = 0; k < COUNT * job.width; k++)
        for (slong steps = random_between(-2, 3); steps > 0 && k % job.width > 0 && rows[k] != 0;
             steps--)
            rows[k] = pf_next_float(rows[k], k % 2 ? INFINITY : -INFINITY, format);
    print_grade(&estimated, &job, pf_best_path(), rows, COUNT);
    print_grade(&measured, &job, PF_PATH_INTEGER, rows, COUNT);
    EXPECT(strcmp(estimated.data, measured.data) == 0);
}

int main(void)
{
    static const test tests[] = {
        {"bounds hold", bounds_hold, 1000},
        {"grids agree", grids_agree, 60},
        {"smooth and flat data stay fast", smooth_and_flat_data_stay_fast, 1},
        {"straight lines stay fast", straight_lines_stay_fast, 1},
        {"single rows of large splines agree", single_rows_of_large_splines_agree, 1},
        {"estimates change no grade", estimates_change_no_grade, 12},
    };
    return run_tests(tests, COUNT_OF(tests));
}
