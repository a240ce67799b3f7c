/* Every fast path of bulk evaluation against the general one, bit for bit. */
#include <fenv.h>
#include <math.h>

#include "data/bulk/direct.h"
#include "support/floats.h"

enum {
    ROWS = 60
};

static void paths_agree(void)
{
    LOCAL_SHAPE(f);
    LOCAL_EVALUATOR(e);
    slong orders[3] = {0, 0, 0};
    random_hard_shape(f);
    for (slong k = random_between(-1, 2); k > 0; k--)
        orders[random_between(0, pf_shape_parameters(f) - 1)]++;
    OK(pf_evaluator_init(&e, f, orders, random_between(0, 4) == 0));
    slong count = f->is_simplex ? ROWS / 4 : ROWS;
    LOCAL_ARRAY(double, at, count *e.parameters);
    for (slong k = 0; k < count * e.parameters; k++)
        at[k] = random_parameter(&e, k % e.parameters);
    if (random_between(0, 2) == 0) { /* as for dense rows, which go to the filter */
        pf_direct_free(e.direct);
        e.direct = NULL;
    }
    expect_same_bits(&e, at, count, random_between(0, 2) ? &pf_binary64 : &pf_binary32,
                     PF_PATH_GENERAL);
}

static void set_curve(pf_shape_t res, const char *knots, const char *points, const char *weights)
{
    LOCAL_VEC(u);
    LOCAL_VEC(w);
    LOCAL_MAT(net);
    OK(pf_vec_set_str(u, knots) || pf_mat_set_str(net, points) || pf_vec_set_str(w, weights));
    OK(pf_spline_set_curve(pf_shape_make_spline(res), u->length - net->rows - 1, u, net,
                           w->length > 0 ? w : NULL));
}

/* Moves a curve so that its value at t is a tie, or is beside one by 2^-bits of an ulp. */
static void near_ties_round_correctly(void)
{
    const pf_float_format *format = random_between(0, 1) ? &pf_binary64 : &pf_binary32;
    LOCAL_SHAPE(f);
    LOCAL_EVALUATOR(e);
    LOCAL_VEC(value);
    LOCAL_MAT(identity);
    LOCAL_NUM(t);
    LOCAL_NUM(term);
    double at = unit_random();
    double below = format == &pf_binary32 ? (float)(1 + unit_random()) : 1 + unit_random();
    double above = pf_next_float(below, 2, format);
    double side = (double)random_between(-1, 1);
    set_curve(f, "{0[4], 1[4]}", "[[1/7], [-3], [2.1], [5]]",
              random_between(0, 1) ? "[]" : "[1, 3, 1/3, 2]");
    OK(pf_num_set_d(t, at) || pf_spline_evaluate(value, f->as.spline, t, NULL));
    pf_num_neg(value->entries, value->entries);
    double terms[] = {below, (above - below) / 2,
                      ldexp(side * (above - below), (int)-random_between(20, 70))};
    for (slong i = 0; i < COUNT_OF(terms); i++)
        OK(pf_num_set_d(term, terms[i]) || pf_num_add(value->entries, value->entries, term));
    OK(pf_mat_identity(identity, 1) ||
       pf_spline_transform(f->as.spline, f->as.spline, identity, value));
    OK(pf_evaluator_init(&e, f, NULL, false));

    bool below_is_odd = fmod(below / (above - below), 2) == 1;
    for (pf_path path = PF_PATH_VECTOR; path <= PF_PATH_GENERAL; path++) {
        double rounded = 0;
        slong slow_values = 0;
        OK(evaluate_by(path, &e, &(pf_rows){&at, 1, &rounded, 1, format}, 1, &slow_values));
        EXPECT(rounded == (side > 0 || (side == 0 && below_is_odd) ? above : below));
    }
}

static void round_data_stay_fast(void)
{
    enum {
        COUNT = 4000
    };
    static const char *const curves[][3] = {
        {"[0, 0, 1, 1]", "[[0, 1, 0], [3, 2, 0]]", "[]"},
        {"{0[4], 1[4]}", "[[-3, 0, 5], [-1, 1, 5], [1, 2, 5], [3, 3, 5]]", "[2, 2, 2, 2]"},
        {"{0[3], 1[3]}", "[[1, 0, 0], [1, 1, 0], [0, 1, 0]]", "[1, 1, 2]"},
        {"[0, 0, 3, 3]", "[[0, 1, 0], [9, 2, 0]]", "[]"},
    };
    LOCAL_ARRAY(double, at, COUNT);
    for (slong k = 0; k < 2 * COUNT_OF(curves); k++) {
        const pf_float_format *format = k % 2 ? &pf_binary32 : &pf_binary64;
        LOCAL_SHAPE(f);
        LOCAL_EVALUATOR(e);
        set_curve(f, curves[k / 2][0], curves[k / 2][1], curves[k / 2][2]);
        OK(pf_evaluator_init(&e, f, NULL, false));
        for (slong i = 0; i < COUNT; i++)
            at[i] = k % 2 ? (float)unit_random() : (double)i / (COUNT - 1);
        slong slow_values = expect_same_bits(&e, at, COUNT, format, PF_PATH_INTEGER);
        EXPECT(pf_best_path() == PF_PATH_INTEGER || slow_values < 3 * COUNT / 100);
    }
}

static void high_degrees_stay_fast(void)
{
    LOCAL_SHAPE(f);
    LOCAL_MAT(points);
    LOCAL_EVALUATOR(e);
    double at[ROWS];
    OK(pf_mat_reset(points, 101, 1));
    random_entries(points->entries, points->rows, (flavour){.scale = 1});
    OK(pf_spline_set_bezier(pf_shape_make_spline(f), points, NULL, pf_zero, pf_one));
    OK(pf_evaluator_init(&e, f, NULL, false));
    for (slong i = 0; i < ROWS; i++)
        at[i] = unit_random();
    slong slow_values = expect_same_bits(&e, at, ROWS, &pf_binary64, PF_PATH_INTEGER);
    EXPECT(pf_best_path() == PF_PATH_INTEGER || slow_values == 0);
}

/* IEEE division and multiplication are correctly rounded, so they are the oracle. */
static void callers_get_ieee_results_on_any_threads(void)
{
    enum {
        COUNT = 40000
    };
    LOCAL_SHAPE(f);
    LOCAL_ARRAY(double, at, COUNT);
    LOCAL_ARRAY(double, values, 2 * COUNT);
    set_curve(f, "[0, 0, 1, 7, 7]", "[[0, 0], [1/7, 5], [1, 35]]", "[]");
    for (slong i = 0; i < COUNT; i++)
        at[i] = 7 * unit_random();
    OK(pf_threads_set(3));
    fesetround(FE_UPWARD);
    OK(pf_spline_evaluate_d(values, f->as.spline, at, COUNT, NULL));
    EXPECT(fegetround() == FE_UPWARD);
    fesetround(FE_TONEAREST);
    for (slong i = 0; i < COUNT; i++)
        EXPECT(values[2 * i] == at[i] / 7 && values[2 * i + 1] == 5 * at[i]);

    at[COUNT / 2] = 7.5;
    at[COUNT - 1] = NAN;
    FAILS(pf_spline_evaluate_d(values, f->as.spline, at, COUNT, NULL),
          "7.5 is outside the domain [0, 7]");
    FAILS(pf_spline_evaluate_d(values, f->as.spline, at + COUNT - 1, 1, NULL), "nan");
    FAILS(pf_threads_set(0), "between 1 and");
    OK(pf_threads_set(1));
}

static void algebraic_data_and_simplices_work(void)
{
    LOCAL_SHAPE(f);
    LOCAL_SIMPLEX(line);
    double value = 0;
    set_curve(f, "[0, 0, 1, 1]", "[[0], [2*sqrt(2)]]", "[]");
    OK(pf_spline_evaluate_d(&value, f->as.spline, &(double){0.5}, 1, NULL));
    EXPECT(value == sqrt(2));
    OK(pf_simplex_from_curve(line, f->as.spline));
    OK(pf_simplex_evaluate_d(&value, line, &(double){9}, 1, &(slong){1}));
    EXPECT(value == sqrt(8));
}

static void shared_denominators_reduce_as_single_ones(void)
{
    slong count = random_between(1, 14);
    slong largest = random_between(0, 1) ? 40 : 1000;
    fmpz *numbers = _fmpz_vec_init(count + 1);
    LOCAL_VEC(together);
    LOCAL_NUM(alone);
    for (slong i = 0; i <= count; i++) {
        fmpz_set_si(numbers + i, i < count ? random_between(-3, 3) : 2 * random_between(0, 1) - 1);
        for (slong k = random_between(0, 90); k > 0; k--)
            fmpz_mul_si(numbers + i, numbers + i, random_between(1, largest));
    }
    pf_vec_resize(together, count);
    pf_row_set_ratios(together->entries, numbers, count, numbers + count);
    for (slong i = 0; i < count; i++) {
        pf_num_set_ratio(alone, numbers + i, numbers + count);
        SAME_NUM(together->entries + i, alone);
    }
    _fmpz_vec_clear(numbers, count + 1);
}

static void bad_arguments_are_refused(void)
{
    LOCAL_SHAPE(f);
    LOCAL_SHAPE(g);
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    double value = 0;
    OK(pf_vec_set_str(knots, "[0, 0, a, a]") || pf_mat_set_str(points, "[[0], [1]]") ||
       pf_spline_set_curve(pf_shape_make_spline(f), 1, knots, points, NULL) ||
       pf_simplex_set_points(pf_shape_make_simplex(g), 1, points, points, NULL));
    FAILS(pf_spline_evaluate_d(&value, f->as.spline, (double[]){0}, 1, NULL), "symbols");
    FAILS(pf_simplex_evaluate_d(&value, g->as.simplex, (double[]){0}, -1, NULL), "negative");
    FAILS(pf_simplex_evaluate_d(&value, g->as.simplex, (double[]){0}, 1, (slong[]){-1}),
          "negative");
    FAILS(pf_simplex_evaluate_d(&value, g->as.simplex, (double[]){NAN}, 1, NULL), "nan");

    /* The line t, on knots that are irrational or beyond all doubles. */
    OK(pf_vec_set_str(knots, "{-10^400[2], sqrt(2), 10^400[2]}") ||
       pf_mat_set_str(points, "[[-10^400], [sqrt(2)], [10^400]]") ||
       pf_spline_set_curve(f->as.spline, 1, knots, points, NULL) ||
       pf_spline_evaluate_d(&value, f->as.spline, (double[]){-0x1p1023}, 1, NULL));
    EXPECT(value == -0x1p1023);
    FAILS(pf_spline_evaluate_d(&value, f->as.spline, (double[]){INFINITY}, 1, NULL), "inf");
}

static void shortest_text_reads_back(void)
{
    union {
        ulong bits;
        double wide;
        float narrow;
    } x = {random_bits() << (random_between(0, 3) ? 0 : 52) >> (random_between(0, 9) ? 0 : 58)};
    for (int narrow = 0; narrow < 2; narrow++) {
        double value = narrow ? x.narrow : x.wide;
        LOCAL_TEXT(text);
        LOCAL_TEXT(shorter);
        if (!isfinite(value) || value == 0)
            continue;
        pf_float_print(&text, value, narrow ? &pf_binary32 : &pf_binary64);
        EXPECT((narrow ? strtof(text.data, NULL) : strtod(text.data, NULL)) == value);
        int digits = 0;
        int zeros = 0;
        for (const char *c = text.data + strspn(text.data, "-0."); *c && *c != 'e'; c++) {
            digits += *c != '.';
            zeros = *c == '0' ? zeros + 1 : *c == '.' ? zeros : 0;
        }
        if (digits - zeros < 2)
            continue;
        pf_text_printf(&shorter, "%.*e", digits - zeros - 2, value);
        EXPECT((narrow ? strtof(shorter.data, NULL) : strtod(shorter.data, NULL)) != value);
    }
}

int main(void)
{
    static const test tests[] = {
        {"paths agree", paths_agree, 250},
        {"near ties round correctly", near_ties_round_correctly, 400},
        {"round data stay fast", round_data_stay_fast, 1},
        {"high degrees stay fast", high_degrees_stay_fast, 1},
        {"callers get IEEE results on any threads", callers_get_ieee_results_on_any_threads, 1},
        {"algebraic data and simplices work", algebraic_data_and_simplices_work, 1},
        {"bad arguments are refused", bad_arguments_are_refused, 1},
        {"shared denominators", shared_denominators_reduce_as_single_ones, 500},
        {"shortest text reads back", shortest_text_reads_back, 20000},
    };
    return run_tests(tests, COUNT_OF(tests));
}
