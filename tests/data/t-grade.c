/* Grades of arrays. The spline is t^2 on [0, 2] with a knot at 1, so errors are known by hand. */
#include <fenv.h>
#include <math.h>

#include "data/tables/grade.h"
#include "support/harness.h"

static void make_square(pf_shape_t f)
{
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    OK(pf_vec_set_str(knots, "[0, 0, 0, 1, 2, 2, 2]"));
    OK(pf_mat_set_str(points, "[[0], [0], [2], [4]]"));
    OK(pf_spline_set_curve(pf_shape_make_spline(f), 2, knots, points, NULL));
}

static void errors_are_tallied_over_calls(void)
{
    LOCAL_SHAPE(f);
    LOCAL_GRADE(grade, PF_BINARY64);
    char *report SCOPED(pf_free_scoped) = NULL;
    make_square(f);
    EXPECT(!pf_grade_passes(grade) && isnan(pf_grade_get(grade, PF_GRADE_WORST_ULPS)));
    OK(pf_grade_set_max_ulps(grade, pf_one));
    fesetround(FE_UPWARD);
    OK(pf_grade_add(grade, f, (double[]){0.5, 1}, (double[]){0.25, 1 + 0x1p-52}, 2, NULL, 0));
    EXPECT(fegetround() == FE_UPWARD);
    fesetround(FE_TONEAREST);
    EXPECT(pf_grade_passes(grade));
    OK(pf_grade_add(grade, f, (double[]){1.5}, (double[]){3 + 0x3p-51}, 1, (slong[]){1}, 0));
    EXPECT(!pf_grade_passes(grade));
    EXPECT(pf_grade_get(grade, PF_GRADE_ROWS) == 3);
    EXPECT(pf_grade_get(grade, PF_GRADE_CORRECTLY_ROUNDED) == 1);
    EXPECT(pf_grade_get(grade, PF_GRADE_WORST_ULPS) == 3);
    EXPECT(pf_grade_get(grade, PF_GRADE_MEDIAN_ULPS) == 1);
    OK(pf_grade_get_str(&report, grade));
    EXPECT(strstr(report, "row 3, t = 1.5: x is off by 3 ulps"));
    FAILS(pf_grade_set_worst(grade, 1), "before its rows");
}

static void flags_choose_the_job(void)
{
    LOCAL_SHAPE(f);
    LOCAL_GRADE(grade, PF_BINARY32);
    const double at = 1.5;
    make_square(f);
    OK(pf_grade_set_max_ulps(grade, pf_zero));
    FAILS(pf_grade_add(grade, f, (double[]){3}, (double[]){9}, 1, NULL, 0), "row 1: t = 3");
    OK(pf_grade_add(grade, f, (double[]){3, -2}, (double[]){9, 4}, 2, NULL, PF_GRADE_EXTRAPOLATE));
    OK(pf_grade_add(grade, f, &at, (double[]){0.125, 0.625, 0.25}, 1, NULL, PF_GRADE_BASIS));
    OK(pf_grade_add(grade, f, &at, (double[]){0, 0.125, 0.625, 0.25}, 1, NULL, PF_GRADE_ALL_BASIS));
    EXPECT(pf_grade_passes(grade) && pf_grade_get(grade, PF_GRADE_VALUES) == 9);
    FAILS(pf_grade_add(grade, f, &at, &at, 1, NULL, 16), "not known");
}

/* The line from -1/3 to 2/3 is 1/24 at 3/8. */
static void a_shape_may_stay_unrounded(void)
{
    LOCAL_SHAPE(f);
    LOCAL_MAT(points);
    LOCAL_GRADE(grade, PF_BINARY64);
    const double at = 0.375;
    const double nearest = 1.0 / 24;
    OK(pf_mat_set_str(points, "[[-1/3], [2/3]]") ||
       pf_spline_set_bezier(pf_shape_make_spline(f), points, NULL, pf_zero, pf_one));
    OK(pf_grade_add(grade, f, &at, &nearest, 1, NULL, PF_GRADE_UNROUNDED));
    EXPECT(pf_grade_get(grade, PF_GRADE_CORRECTLY_ROUNDED) == 1);
    OK(pf_mat_set_str(points, "[[sqrt(2)], [1]]") ||
       pf_spline_set_bezier(f->as.spline, points, NULL, pf_zero, pf_one));
    FAILS(pf_grade_add(grade, f, &at, &nearest, 1, NULL, PF_GRADE_UNROUNDED), "rationals");
}

static void hard_parameters_surround_the_knots(void)
{
    const double expected[] = {0, 0x1p-149, 1 - 0x1p-24, 1, 1 + 0x1p-23, 2 - 0x1p-23, 2};
    LOCAL_SHAPE(f);
    double *at SCOPED(pf_free_scoped) = NULL;
    slong count = 0;
    make_square(f);
    OK(pf_shape_hard_parameters(&at, &count, f, PF_BINARY32));
    EXPECT(count == COUNT_OF(expected));
    for (slong i = 0; i < count && i < COUNT_OF(expected); i++)
        EXPECT(at[i] == expected[i]);
}

int main(void)
{
    static const test tests[] = {
        {"errors are tallied over calls", errors_are_tallied_over_calls, 1},
        {"flags choose the job", flags_choose_the_job, 1},
        {"a shape may stay unrounded", a_shape_may_stay_unrounded, 1},
        {"hard parameters surround the knots", hard_parameters_surround_the_knots, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
