/* Real roots and exact geometry through the public API. */
#include "support/harness.h"

static void set_bezier(pf_spline_t res, const char *text)
{
    LOCAL_MAT(points);
    OK(pf_mat_set_str(points, text));
    OK(pf_spline_set_bezier(res, points, NULL, pf_zero, pf_one));
}

static void expect_matrix(const pf_mat_t got, const char *text)
{
    LOCAL_MAT(want);
    OK(pf_mat_set_str(want, text));
    EXPECT(got->rows == want->rows);
    expect_rows(__FILE__, __LINE__, got->entries, pf_mat_size(got), want->entries,
                pf_mat_size(want));
}

static void set_random_curve(pf_spline_t res, slong degree)
{
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    OK(pf_mat_reset(points, degree + 1, 2));
    pf_vec_resize(weights, degree + 1);
    for (slong i = 0; i < pf_mat_size(points); i++)
        pf_num_set_si(points->entries + i, random_between(-2, 2)); /* few, to make coincidences */
    for (slong i = 0; i <= degree; i++)
        pf_num_set_si(weights->entries + i, random_between(1, 2));
    OK(pf_spline_set_bezier(res, points, weights, pf_zero, pf_one));
}

static void roots_vanish_and_read_back(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(e);
    LOCAL_NUM(value);
    LOCAL_VEC(coeffs);
    LOCAL_VEC(roots);
    OK(pf_num_set_symbol(x, "t"));
    OK(pf_num_set_str(value, random_between(0, 1) ? "sqrt(2)" : "0"));
    pf_vec_resize(coeffs, 2 * random_between(1, 3));
    for (slong i = 0; i < coeffs->length; i++)
        pf_num_set_si(coeffs->entries + i, random_between(-9, 9));
    pf_num_set_si(coeffs->entries + coeffs->length - 1, random_between(1, 3));
    OK(pf_num_horner(e, coeffs, x) || pf_num_add(e, e, value));
    OK(pf_num_real_roots(roots, e, x));
    EXPECT(roots->length > 0); /* the degree is odd */
    for (slong k = 0; k < roots->length; k++) {
        char *text SCOPED(pf_free_scoped) = pf_num_get_str(roots->entries + k);
        OK(pf_num_set_str(value, text));
        SAME_NUM(value, roots->entries + k);
        OK(pf_num_subs_one(value, e, x, value));
        EXPECT(pf_num_is_zero(value));
        pf_num_set(value, e);
        OK(pf_num_real_root(value, value, x, k));
        SAME_NUM(value, roots->entries + k);
    }
}

static void expect_meeting(const pf_spline_t c, const pf_num_t s, const pf_spline_t d,
                           const pf_num_t t)
{
    LOCAL_VEC(here);
    LOCAL_VEC(there);
    OK(pf_spline_evaluate(here, c, s, NULL) || pf_spline_evaluate(there, d, t, NULL));
    SAME_VEC(here, there);
}

static void intersections_ignore_the_representation(void)
{
    LOCAL_SPLINE(c);
    LOCAL_SPLINE(d);
    LOCAL_NUM(knot);
    LOCAL_MAT(rows);
    LOCAL_MAT(other);
    set_random_curve(c, random_between(0, 3));
    set_random_curve(d, random_between(1, 3));
    if (random_between(0, 3) == 0)
        OK(pf_spline_reverse(d, c, PF_AXIS_U));
    OK(pf_spline_intersect(rows, c, d));
    for (slong i = 0; i < 2 * rows->rows; i++)
        expect_meeting(c, pf_mat_row(rows, i / 2) + i % 2, d, pf_mat_row(rows, i / 2) + 2 + i % 2);
    OK(pf_spline_intersect(other, d, c));
    EXPECT(other->rows == rows->rows);

    OK(pf_num_div_si(knot, pf_one, random_between(2, 3)));
    OK(pf_spline_elevate(c, c, PF_AXIS_U, 1) || pf_spline_elevate(d, d, PF_AXIS_U, 1) ||
       pf_spline_insert_knot(c, c, PF_AXIS_U, knot, 1, PF_ANY_SPAN) ||
       pf_spline_insert_knot(d, d, PF_AXIS_U, knot, 1, PF_ANY_SPAN));
    OK(pf_spline_intersect(other, c, d));
    expect_rows(__FILE__, __LINE__, rows->entries, pf_mat_size(rows), other->entries,
                pf_mat_size(other));
}

static void self_intersections_ignore_the_knots(void)
{
    LOCAL_SPLINE(c);
    LOCAL_NUM(knot);
    LOCAL_MAT(rows);
    LOCAL_MAT(other);
    set_random_curve(c, random_between(2, 4));
    OK(pf_spline_self_intersections(rows, c));
    for (slong i = 0; i < rows->rows; i++)
        expect_meeting(c, pf_mat_row(rows, i), c, pf_mat_row(rows, i) + 2);
    OK(pf_num_div_si(knot, pf_one, random_between(2, 3)));
    OK(pf_spline_insert_knot(c, c, PF_AXIS_U, knot, 1, PF_ANY_SPAN));
    OK(pf_spline_self_intersections(other, c));
    expect_rows(__FILE__, __LINE__, rows->entries, pf_mat_size(rows), other->entries,
                pf_mat_size(other));
}

static void a_failure_leaves_the_output(void)
{
    LOCAL_SPLINE(c);
    LOCAL_SPLINE(symbolic);
    LOCAL_MAT(rows);
    LOCAL_VEC(point);
    LOCAL_NUM(x);
    char *text = NULL;
    set_bezier(c, "[(0, 0), (1, 2), (2, 0)]");
    set_bezier(symbolic, "[(0, 0), (a, 1)]");
    OK(pf_vec_set_str(point, "[1, 5]"));
    OK(pf_spline_closest(rows, c, point));
    FAILS(pf_spline_intersect(rows, c, symbolic), "symbols");
    EXPECT(pf_error_code() == PF_ERROR_UNDECIDED);
    FAILS(pf_spline_bounds(rows, symbolic), "symbols");
    FAILS(pf_nonnegative_on(rows, point, pf_one, pf_zero, pf_one), "symbol");
    expect_matrix(rows, "[[1/2, 1/2]]");
    FAILS(pf_spline_arc_length(&text, symbolic, 5), "symbols");
    EXPECT(text == NULL);
    FAILS(pf_num_set_str(x, "root(x^2 - 2, x, 1/2)"), "integers");
    FAILS(pf_num_set_str(x, "root(x^2 - 2, 3, 0)"), "symbol");
    EXPECT(pf_num_is_zero(x));
}

static void an_output_may_be_an_input(void)
{
    LOCAL_SPLINE(c);
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    set_bezier(c, "[(0, 0), (1/2, 0), (1, 1)]");
    OK(pf_spline_curvature(x, c, x, PF_ANY_SPAN, true));
    pf_num_set_si(y, 2);
    SAME_NUM(x, y);
    OK(pf_num_set_symbol(x, "x") || pf_num_set_symbol(y, "y") || pf_spline_implicitize(x, c, x, y));
    OK(pf_num_set_str(y, "x^2 - y"));
    SAME_NUM(x, y);
}

int main(void)
{
    static const test tests[] = {
        {"roots vanish and read back", roots_vanish_and_read_back, 40},
        {"intersections ignore the representation", intersections_ignore_the_representation, 100},
        {"self-intersections ignore the knots", self_intersections_ignore_the_knots, 60},
        {"a failure leaves the output", a_failure_leaves_the_output, 1},
        {"an output may be an input", an_output_may_be_an_input, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
