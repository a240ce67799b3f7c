/* Composition, and what else treats splines and simplices alike. */
#include "support/samples.h"

static void random_shape(pf_shape_t res, bool simplex, slong parameters, slong dimension)
{
    LOCAL_SPLINE(spline);
    LOCAL_SIMPLEX(other);
    if (simplex) {
        random_simplex(other, parameters, dimension, random_between(0, 2));
        pf_shape_set_simplex(res, other);
    } else {
        random_spline(spline, parameters, dimension, 1);
        pf_shape_set_spline(res, spline);
    }
    EXPECT(pf_shape_parameters(res) == parameters && !pf_shape_spline(res) == simplex);
}

/* A spline of one span is continued beyond it. */
static bool value_of(pf_vec_t res, const pf_shape_t f, const pf_vec_t x)
{
    const pf_spline_struct *spline = pf_shape_spline(f);
    slong spans[2] = {0, 0};
    if (!spline)
        return is_finite(pf_simplex_evaluate(res, pf_shape_simplex(f), x));
    for (slong axis = 0; axis < spline->axes; axis++)
        spans[axis] = pf_spline_next_span(spline, axis, -1);
    return is_finite(pf_spline_piece(res, spline, x->entries, spans));
}

static void composition_is_one_after_the_other(void)
{
    LOCAL_SHAPE(f);
    LOCAL_SHAPE(g);
    LOCAL_VEC(x);
    LOCAL_VEC(expected);
    bool outer_simplex = one_in(2);
    bool inner_simplex = one_in(2);
    slong middle = random_between(1, outer_simplex ? 4 : 2);
    choose_flavour();
    random_shape(f, outer_simplex, middle, 2);
    random_shape(g, inner_simplex, inner_simplex ? random_between(1, 3) : 1, middle);
    random_vec(x, pf_shape_parameters(g));
    if (!value_of(expected, g, x) || !value_of(expected, f, expected))
        return;
    pf_shape_struct *res = one_in(2) ? f : g;
    OK(pf_shape_compose(res, f, g));
    EXPECT(!pf_shape_spline(res) == inner_simplex && value_of(x, res, x));
    SAME_VEC(x, expected);
}

static void outputs_may_be_inputs(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_SIMPLEX(apart);
    LOCAL_SPLINE(patch);
    slong n = random_between(1, 2);
    choose_flavour();
    random_simplex(f, n, n, random_between(0, 2));
    random_spline(patch, n, 1, 1);
    pf_simplex_set(apart, f);
    if (one_in(2))
        EXPECT(is_finite(pf_simplex_compose(apart, f, f)) ==
               is_finite(pf_simplex_compose(f, f, f)));
    else if (is_finite(pf_spline_compose_simplex(apart, patch, f)))
        OK(pf_spline_compose_simplex(f, patch, f));
    expect_same_net(&f->net, &apart->net);
}

static void a_curve_is_a_simplex(void)
{
    LOCAL_SHAPE(curve);
    LOCAL_SHAPE(simplex);
    LOCAL_SIMPLEX(f);
    LOCAL_SPLINE(back);
    LOCAL_VEC(x);
    LOCAL_VEC(found);
    LOCAL_VEC(expected);
    choose_flavour();
    if (one_in(2)) {
        random_shape(curve, false, 1, 2);
        OK(pf_simplex_from_curve(f, pf_shape_spline(curve)));
    } else {
        random_simplex(f, 1, 2, 3); /* whose vertices may fall */
        OK(pf_spline_from_simplex(back, f));
        pf_shape_set_spline(curve, back);
    }
    pf_shape_set_simplex(simplex, f);
    random_vec(x, 1);
    EXPECT(value_of(found, simplex, x) == value_of(expected, curve, x));
    SAME_VEC(found, expected);
}

static void expect_printed(const pf_shape_t f, const char *expected)
{
    char *text SCOPED(pf_free_scoped) = NULL;
    OK(pf_shape_get_str(&text, f));
    EXPECT(strcmp(text, expected) == 0);
}

static void failures_leave_the_output(void)
{
    pf_shape_t f;
    LOCAL_SHAPE(g);
    LOCAL_SPLINE(curve);
    pf_shape_init(f);
    expect_printed(f, "bezier([[0]])");
    read_curve(curve, 1, "[-1, -1, 1, 1]", "[[0], [1]]", "[1, -1]");
    pf_shape_set_spline(g, curve);
    FAILS(pf_shape_compose(f, g, f), "poles");
    read_curve(curve, 0, "[1, 2, 3]", "[[0], [1]]", NULL);
    pf_shape_set_spline(g, curve);
    FAILS(pf_shape_compose(f, g, f), "outside the domain");
    read_curve(curve, 0, "[0, 1]", "[[0, 1]]", NULL);
    pf_shape_set_spline(g, curve);
    FAILS(pf_shape_compose(f, f, g), "gives 2");
    pf_shape_swap(f, g);
    pf_shape_set(g, g);
    expect_printed(g, "bezier([[0]])");
    pf_shape_clear(f);
}

int main(void)
{
    static const test tests[] = {
        {"composition is one after the other", composition_is_one_after_the_other, 300},
        {"outputs may be inputs", outputs_may_be_inputs, 90},
        {"a curve is a simplex", a_curve_is_a_simplex, 180},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
