/* Arithmetic, integrals, interpolation and piecewise composition, against values point by point. */
#include "support/samples.h"

static bool value_at(pf_vec_t res, const pf_spline_t f, const pf_vec_t at)
{
    return is_finite(pf_spline_evaluate(res, f, at->entries, NULL));
}

/* Moves the knots of f, so that its domain runs from a to b along that axis. */
static void move_domain(pf_spline_t f, slong axis, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(from);
    LOCAL_NUM(to);
    LOCAL_VEC(knots);
    pf_spline_domain(from, to, f, axis);
    pf_spline_knots(knots, f, axis);
    for (pf_num_ptr t = knots->entries; t < knots->entries + knots->length; t++)
        OK(pf_num_unlerp(t, from, to, t) || pf_num_lerp(t, a, b, t));
    OK(pf_knots_set_values(f->knots + axis, pf_spline_degree(f, axis), knots));
}

static const struct {
    pf_status (*on_numbers)(pf_num_t, const pf_num_t, const pf_num_t);
    pf_status (*on_splines)(pf_spline_t, const pf_spline_t, const pf_spline_t);
} operations[] = {
    {pf_num_add, pf_spline_add},
    {pf_num_sub, pf_spline_sub},
    {pf_num_mul, pf_spline_mul},
    {pf_num_div, pf_spline_div},
};

static void arithmetic_is_that_of_the_values(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_VEC(at);
    LOCAL_VEC(x);
    LOCAL_VEC(y);
    slong axes = one_in(4) ? 2 : 1;
    slong operation = random_between(0, 3);
    choose_flavour();
    random_spline(f, axes, 2, 4 - axes);
    random_spline(g, axes, operation < 2 ? 2 : 1, 4 - axes);
    for (slong axis = 0; axis < axes; axis++) {
        pf_spline_domain(a, b, f, axis);
        move_domain(g, axis, a, b);
    }
    random_parameters(at, one_in(2) ? f : g);
    if (!value_at(x, f, at) || !value_at(y, g, at) ||
        (operation == 3 && pf_num_is_zero(y->entries)))
        return;
    for (slong k = 0; k < 2; k++)
        OK(operations[operation].on_numbers(x->entries + k, x->entries + k,
                                            y->entries + k % y->length));
    pf_spline_struct *res = one_in(2) ? f : g;
    if (!is_finite(operations[operation].on_splines(res, f, g))) {
        EXPECT(operation == 3);
        return;
    }
    EXPECT(value_at(y, res, at));
    SAME_VEC(y, x);
}

static void the_integral_undoes_the_derivative(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_NUM(end);
    LOCAL_VEC(at);
    bool equal = false;
    slong axes = random_between(1, 2);
    slong axis = random_between(0, axes - 1);
    choose_flavour();
    do
        random_spline(f, axes, 1, 3);
    while (pf_spline_is_weighted(f));
    pf_spline_set(g, f);
    OK(pf_spline_integral(g, g, axis));
    random_parameters(at, g);
    pf_spline_domain(at->entries + axis, end, f, axis);
    EXPECT(value_at(at, g, at) && pf_num_is_zero(at->entries));
    OK(pf_spline_derivative(g, g, axis, 1) || pf_spline_equal(&equal, f, g));
    EXPECT(equal);
}

static void random_function(pf_spline_t res, const pf_vec_t knots, slong degree)
{
    LOCAL_MAT(points);
    random_mat(points, knots->length - degree - 1, 1);
    OK(pf_spline_set_curve(res, degree, knots, points, NULL));
}

static void the_gram_matrix_integrates_products(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(knots);
    LOCAL_VEC(ends);
    LOCAL_VEC(area);
    LOCAL_MAT(form);
    LOCAL_MAT(row);
    slong degree = random_between(0, 4);
    slong order = random_between(0, degree + 1);
    choose_flavour();
    random_knots(knots, degree, 3);
    random_function(f, knots, degree);
    random_function(g, knots, degree);
    pf_mat_transpose(row, f->net.entries);
    OK(pf_gram(form, knots, degree, order) || pf_mat_mul(form, row, form) ||
       pf_mat_mul(form, form, g->net.entries));
    pf_vec_resize(ends, 2);
    pf_spline_domain(ends->entries, ends->entries + 1, f, PF_AXIS_U);
    OK(pf_spline_derivative(f, f, PF_AXIS_U, order) ||
       pf_spline_derivative(g, g, PF_AXIS_U, order) || pf_spline_mul(f, f, g) ||
       pf_spline_integral(f, f, PF_AXIS_U) || pf_spline_evaluate(area, f, ends->entries + 1, NULL));
    SAME_NUM(form->entries, area->entries);
}

/* A row for each parameter, and a column for each B-spline. */
static void collocation_matrix(pf_mat_t res, const pf_vec_t knots, slong degree,
                               const pf_vec_t params)
{
    LOCAL_SPLINE(basis);
    LOCAL_VEC(values);
    slong count = knots->length - degree - 1;
    OK(pf_mat_identity(res, count) || pf_spline_set_curve(basis, degree, knots, res, NULL) ||
       pf_mat_reset(res, params->length, count));
    for (slong i = 0; i < params->length; i++) {
        OK(pf_spline_evaluate(values, basis, params->entries + i, NULL));
        pf_row_set(pf_mat_row(res, i), values->entries, count);
    }
}

/* Rising, and often on knots. */
static void random_sites(pf_vec_t res, const pf_vec_t knots, slong degree, slong count)
{
    LOCAL_NUM(t);
    slong steps = 6 * count;
    for (slong k = 0; k <= steps; k++)
        if (random_between(0, steps - k) < count - res->length) {
            read_num(t, "%ld/%ld", k, steps);
            OK(pf_num_lerp(t, knots->entries + degree, knots->entries + knots->length - degree - 1,
                           t));
            pf_vec_append(res, t);
        }
}

static void banded_solving_agrees_with_dense(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(knots);
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    LOCAL_MAT(a);
    LOCAL_MAT(turned);
    slong degree = random_between(0, 3);
    slong spare = one_in(2) ? 0 : random_between(1, 8);
    choose_flavour();
    random_knots(knots, degree, 4);
    random_sites(params, knots, degree, knots->length - degree - 1 + spare);
    if (spare > 0) {
        pf_num_swap(params->entries, params->entries + params->length - 1);
        pf_num_set(params->entries + 1, params->entries + random_between(0, 1));
    }
    random_mat(points, params->length, 2);
    pf_status status = spare > 0 ? pf_spline_fit(f, degree, knots, params, points)
                                 : pf_spline_interpolate(f, degree, params, points, knots);
    EXPECT(status == PF_OK || strstr(pf_error_message(), "Schoenberg"));
    collocation_matrix(a, knots, degree, params);
    pf_mat_transpose(turned, a);
    OK(pf_mat_mul(a, turned, a) || pf_mat_mul(points, turned, points));
    EXPECT(pf_mat_solve(points, a, points) == status);
    if (status == PF_OK)
        expect_rows(__FILE__, __LINE__, f->net.entries->entries, pf_mat_size(f->net.entries),
                    points->entries, pf_mat_size(points));
}

/* A spline with positive weights, whose points lie in [0, 1] and often on simple fractions. */
static void random_inner(pf_spline_t res, slong axes, slong dimension)
{
    LOCAL_NUM(weight);
    do
        random_spline(res, axes, dimension, 2);
    while (pf_spline_degree(res, PF_AXIS_U) > 2);
    for (slong i = 0; i < pf_net_count(&res->net); i++) {
        pf_num_ptr point = pf_net_point(&res->net, i);
        pf_num_set_si(weight, res->net.weighted ? random_between(1, 3) : 1);
        pf_row_set(point + dimension, weight, res->net.weighted);
        for (slong k = 0; k < dimension; k++)
            read_num(point + k, "%s*%ld/4", pf_show(weight), random_between(0, 4));
    }
}

static bool may_jump(const pf_spline_t f)
{
    bool found = false;
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++)
        FOR_SPANS (k, knots)
            found |= k != pf_first_span(knots) && pf_smoothness_before(knots, k) < 0;
    return found;
}

static void composition_holds_on_and_between_the_cuts(void)
{
    LOCAL_SHAPE(f);
    LOCAL_SHAPE(g);
    LOCAL_SHAPE(h);
    LOCAL_VEC(at);
    LOCAL_VEC(expected);
    slong middle = one_in(3) ? 2 : 1;
    slong axes = one_in(4) ? 2 : 1;
    choose_flavour();
    random_spline(f->as.spline, middle, 1, axes == 2 ? 1 : 4 - middle);
    random_inner(g->as.spline, axes, middle);
    for (slong axis = 0; axis < middle; axis++)
        move_domain(f->as.spline, axis, pf_zero, pf_one);
    if (pf_shape_compose(h, f, g)) {
        EXPECT(pf_error_code() == PF_ERROR_DIVISION ||
               (may_jump(f->as.spline) && strstr(pf_error_message(), "not a spline")));
        return;
    }
    for (slong i = 0; i < 6; i++) {
        random_parameters(at, (i < 2 ? h : g)->as.spline);
        EXPECT(value_at(expected, g->as.spline, at));
        if (!value_at(expected, f->as.spline, expected))
            continue;
        EXPECT(value_at(at, h->as.spline, at));
        SAME_VEC(at, expected);
    }
}

static void failures_leave_the_output(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_SPLINE(before);
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    read_curve(f, 1, "[0, 0, 1, 1]", "[[0], [1]]", "[1, 2]");
    read_curve(g, 1, "[0, 0, 2, 2]", "[[0], [1]]", NULL);
    pf_spline_set(before, f);
    OK(pf_vec_set_str(params, "[0, 1/4]") || pf_mat_set_str(points, "[[0], [1]]"));
    FAILS(pf_spline_add(f, f, g), "domains differ");
    FAILS(pf_spline_pow_si(f, f, -1), "would be zero");
    FAILS(pf_spline_pow_si(f, f, WORD_MIN), "limit");
    FAILS(pf_spline_integral(f, f, PF_AXIS_U), "weights");
    FAILS(pf_spline_integral(f, g, PF_AXIS_V), "only the axis u");
    FAILS(pf_spline_arc(f, params, pf_one, pf_one, pf_one), "is zero");
    FAILS(pf_spline_revolve(f, f, pf_zero), "2 or 3 coordinates");
    FAILS(pf_spline_interpolate(f, 2, params, points, NULL), "at least 3 points");
    FAILS(pf_spline_interpolate(f, -1, params, points, NULL), "negative");
    expect_identical(f, before);
}

int main(void)
{
    static const test tests[] = {
        {"arithmetic is that of the values", arithmetic_is_that_of_the_values, 200},
        {"the integral undoes the derivative", the_integral_undoes_the_derivative, 60},
        {"the Gram matrix integrates products", the_gram_matrix_integrates_products, 60},
        {"banded solving agrees with dense", banded_solving_agrees_with_dense, 200},
        {"composition holds on and between the cuts", composition_holds_on_and_between_the_cuts,
         100},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
