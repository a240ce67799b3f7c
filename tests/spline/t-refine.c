/* Operations that make one spline from another. Each runs in place on a copy, and again into a
   separate output, and the two must agree even when they fail. */
#include "support/samples.h"

#define CHANGE(status, res, f, operation, ...)                                                     \
    do {                                                                                           \
        LOCAL_SPLINE(apart);                                                                       \
        pf_spline_set(apart, f);                                                                   \
        pf_status status_apart = operation(apart, f, __VA_ARGS__);                                 \
        pf_spline_set(res, f);                                                                     \
        (status) = operation(res, res, __VA_ARGS__);                                               \
        EXPECT((status) == status_apart);                                                          \
        expect_identical(res, apart);                                                              \
    } while (0)

/* Returns an axis. */
static slong start(pf_spline_t f)
{
    choose_flavour();
    random_spline(f, random_between(1, 2), 2, 3);
    return random_between(0, f->axes - 1);
}

/* At parameters of g. Where g ends, f may jump, so both are taken from the left. */
static void expect_part_of(const pf_spline_t g, const pf_spline_t f)
{
    LOCAL_VEC(at);
    LOCAL_VEC(found);
    LOCAL_VEC(expected);
    for (int i = 0; i < 4; i++) {
        slong spans[2];
        random_parameters(at, g);
        for (slong axis = 0; axis < g->axes; axis++) {
            bool at_end = false;
            OK(pf_num_equal(&at_end, at->entries + axis,
                            pf_knot(g->knots + axis, pf_spline_count(g, axis))) ||
               pf_spline_find_span(spans + axis, f, axis, at->entries + axis, at_end));
        }
        bool finite = is_finite(pf_spline_evaluate(expected, f, at->entries, spans));
        EXPECT(finite == is_finite(pf_spline_evaluate(found, g, at->entries, NULL)));
        SAME_VEC(found, expected);
    }
}

static bool are_equal(const pf_spline_t f, const pf_spline_t g)
{
    bool equal = false;
    bool mirrored = false;
    OK(pf_spline_equal(&equal, f, g) || pf_spline_equal(&mirrored, g, f));
    EXPECT(equal == mirrored);
    return equal;
}

static slong multiplicity(const pf_spline_t f, slong axis, const pf_num_t t)
{
    slong times = 0;
    for (slong i = 0; i < f->knots[axis].values->length; i++) {
        bool equal = false;
        OK(pf_num_equal(&equal, t, pf_knot(f->knots + axis, i)));
        times += equal;
    }
    return times;
}

static void removal_undoes_insertion(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_SPLINE(back);
    LOCAL_VEC(at);
    pf_status status = PF_OK;
    slong axis = start(f);
    slong times = random_between(1, 2);
    random_parameters(at, f);
    pf_num_srcptr t = at->entries + axis;
    CHANGE(status, g, f, pf_spline_insert_knot, axis, t, times, PF_ANY_SPAN);
    EXPECT(status == (multiplicity(f, axis, t) + times > pf_spline_degree(f, axis) + 1));
    if (status) {
        expect_identical(g, f);
        return;
    }
    EXPECT(multiplicity(g, axis, t) == multiplicity(f, axis, t) + times);
    expect_part_of(g, f);
    CHANGE(status, back, g, pf_spline_remove_knot, axis, t, times);
    OK(status);
    SAME_VEC(back->knots[axis].values, f->knots[axis].values);
    EXPECT(are_equal(back, f));
    CHANGE(status, back, f, pf_spline_remove_knot, axis, t, 1);
    EXPECT(are_equal(back, f));
}

static void refining_is_inserting_in_turn(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_SPLINE(in_turn);
    LOCAL_VEC(at);
    LOCAL_VEC(knots);
    pf_status status = PF_OK;
    slong axis = start(f);
    pf_spline_set(in_turn, f);
    for (slong i = random_between(0, 6); i > 0; i--) {
        random_parameters(at, f);
        if (pf_spline_insert_knot(in_turn, in_turn, axis, at->entries + axis, 1, PF_ANY_SPAN) ==
            PF_OK)
            pf_vec_append(knots, at->entries + axis);
    }
    CHANGE(status, g, f, pf_spline_refine, axis, knots);
    OK(status);
    expect_identical(g, in_turn);
    EXPECT(are_equal(g, f));
    slong i = random_span(g, PF_AXIS_U) * (g->axes == 2 ? pf_spline_count(g, PF_AXIS_V) : 1) +
              (g->axes == 2 ? random_span(g, PF_AXIS_V) : 0);
    OK(pf_num_add(pf_net_point(&g->net, i), pf_net_point(&g->net, i), pf_one));
    EXPECT(!are_equal(g, f));
}

static void reduction_undoes_elevation(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_SPLINE(back);
    pf_status status = PF_OK;
    slong axis = start(f);
    slong by = random_between(0, 2);
    CHANGE(status, g, f, pf_spline_elevate, axis, by);
    OK(status);
    EXPECT(pf_spline_degree(g, axis) == pf_spline_degree(f, axis) + by);
    expect_part_of(g, f);
    for (slong k = pf_first_span(f->knots + axis); (k = pf_spline_next_span(f, axis, k)) >= 0;) {
        pf_num_srcptr t = pf_knot(f->knots + axis, k);
        EXPECT(multiplicity(g, axis, t) == multiplicity(f, axis, t) + by);
    }
    CHANGE(status, back, g, pf_spline_reduce_degree, axis, by);
    OK(status || pf_spline_elevate(g, f, axis, 0));
    expect_identical(back, g);
    CHANGE(status, back, f, pf_spline_reduce_degree, axis, 1);
    EXPECT(are_equal(back, f));
}

static void parts_keep_their_values(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(left);
    LOCAL_SPLINE(right);
    LOCAL_SPLINE(part);
    LOCAL_VEC(at);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_status status = PF_OK;
    slong axis = start(f);
    slong span = random_span(f, axis);
    CHANGE(status, part, f, pf_spline_bezier_piece, axis, span);
    OK(status);
    EXPECT(pf_spline_count(part, axis) == pf_spline_degree(f, axis) + 1);
    expect_part_of(part, f);

    random_parameters(at, f);
    pf_num_srcptr t = at->entries + axis;
    pf_spline_domain(a, b, f, axis);
    pf_spline_set(left, f);
    pf_spline_set(right, f);
    if (pf_spline_split(left, right, one_in(2) ? left : right, axis, t, PF_ANY_SPAN)) {
        EXPECT(strstr(pf_error_message(), "an end of the domain"));
        return;
    }
    expect_part_of(left, f);
    expect_part_of(right, f);
    CHANGE(status, part, f, pf_spline_segment, axis, a, t);
    expect_identical(part, left);
    CHANGE(status, part, f, pf_spline_segment, axis, t, b);
    expect_identical(part, right);
    EXPECT(!are_equal(part, f));
}

static void maps_act_on_values(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(at);
    LOCAL_VEC(shift);
    LOCAL_VEC(value);
    LOCAL_MAT(a);
    LOCAL_NUM(image);
    pf_status status = PF_OK;
    start(f);
    random_parameters(at, f);
    random_mat(a, random_between(1, 3), 2);
    random_vec(shift, a->rows);
    CHANGE(status, g, f, pf_spline_transform, a, shift);
    OK(status);
    if (!is_finite(pf_spline_evaluate(value, f, at->entries, NULL)))
        return;
    for (slong i = 0; i < a->rows; i++)
        OK(pf_row_dot(image, pf_mat_row(a, i), value->entries, 2) ||
           pf_num_add(shift->entries + i, shift->entries + i, image));
    OK(pf_spline_evaluate(value, g, at->entries, NULL));
    SAME_VEC(value, shift);
}

static void reversal_mirrors_the_parameter(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(at);
    LOCAL_VEC(found);
    LOCAL_VEC(expected);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_status status = PF_OK;
    slong axis = start(f);
    slong spans[2] = {PF_ANY_SPAN, PF_ANY_SPAN};
    random_parameters(at, f);
    pf_num_ptr t = at->entries + axis;
    CHANGE(status, g, f, pf_spline_reverse, axis);
    bool finite = is_finite(pf_spline_evaluate(expected, f, at->entries, NULL));
    pf_spline_domain(a, b, f, axis);
    OK(status || pf_num_sub(t, a, t) || pf_num_add(t, t, b) ||
       pf_spline_find_span(spans + axis, g, axis, t, true));
    EXPECT(finite == is_finite(pf_spline_evaluate(found, g, at->entries, spans)));
    SAME_VEC(found, expected);
}

static void isocurves_and_extrusion(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(at);
    LOCAL_VEC(vector);
    LOCAL_VEC(found);
    LOCAL_VEC(expected);
    pf_status status = PF_OK;
    slong axis = random_between(0, 1);
    choose_flavour();
    random_spline(f, 2, 2, 3);
    random_parameters(at, f);
    CHANGE(status, g, f, pf_spline_isocurve, axis, at->entries + axis, PF_ANY_SPAN);
    if (!is_finite(pf_spline_evaluate(expected, f, at->entries, NULL)))
        return;
    pf_num_swap(at->entries, at->entries + 1 - axis);
    OK(status || pf_spline_evaluate(found, g, at->entries, NULL));
    SAME_VEC(found, expected);

    random_vec(vector, random_between(2, 3));
    CHANGE(status, f, g, pf_spline_extrude, vector);
    read_num(at->entries + 1, "2/3");
    pf_vec_resize(expected, vector->length);
    OK(status || pf_spline_evaluate(found, f, at->entries, NULL) ||
       pf_row_addmul(expected->entries, vector->entries, vector->length, at->entries + 1));
    SAME_VEC(found, expected);
}

/* The points 9 have no effect on the domain [2, 3]. */
static void a_spare_knot_at_an_end_can_go(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_NUM(t);
    read_curve(f, 2, "[0, 1, 2, 2, 3, 3, 4, 5]", "[[9], [1], [5], [2], [9]]", NULL);
    pf_spline_set(g, f);
    for (slong end = 2; end <= 3; end++) {
        pf_num_set_si(t, end);
        OK(pf_spline_remove_knot(g, g, PF_AXIS_U, t, 1));
        FAILS(pf_spline_remove_knot(g, g, PF_AXIS_U, t, 1), "not inside the domain");
    }
    VEC_IS(g->knots->values, "[0, 1, 2, 3, 4, 5]");
    EXPECT(are_equal(g, f));
}

static void symbolic_knots_are_sorted_within_a_span(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(v);
    read_curve(f, 1, "[-h, 0, h, 2*h]", "[[0], [3]]", NULL);
    OK(pf_vec_set_str(v, "[2*h/3, h/3]") || pf_spline_refine(g, f, PF_AXIS_U, v));
    VEC_IS(g->knots->values, "[-h, 0, h/3, 2*h/3, h, 2*h]");
    OK(pf_vec_set_str(v, "[h, b, a, 0]") || pf_spline_refine(g, f, PF_AXIS_U, v));
    VEC_IS(g->knots->values, "[-h, 0, 0, b, a, h, h, 2*h]");
    OK(pf_vec_set_str(v, "[h/7, 5*h/7, 2*h/7, 6*h/7, 4*h/7, 3*h/7]") ||
       pf_spline_refine(g, f, PF_AXIS_U, v));
    VEC_IS(g->knots->values, "[-h, 0, h/7, 2*h/7, 3*h/7, 4*h/7, 5*h/7, 6*h/7, h, 2*h]");
    OK(pf_vec_set_str(v, "[a, a, b, b]") || pf_spline_refine(g, f, PF_AXIS_U, v));
    VEC_IS(g->knots->values, "[-h, 0, a, a, b, b, h, 2*h]");
    OK(pf_vec_set_str(v, "[2*h/3, a, b, h/3]"));
    FAILS(pf_spline_refine(g, f, PF_AXIS_U, v), "knots 2*h/3, a, h/3 cannot rise");
    OK(pf_vec_set_str(v, "[2*h/3, a, h/3]"));
    FAILS(pf_spline_refine(g, f, PF_AXIS_U, v), "cannot rise");
    OK(pf_vec_set_str(v, "[a, b, a]"));
    FAILS(pf_spline_refine(g, f, PF_AXIS_U, v), "cannot rise");
}

static void equality_needs_no_order_of_knots(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(symbols);
    LOCAL_VEC(values);
    pf_status status = PF_OK;
    read_curve(f, 1, "[0, 0, a, c, 1, 1]", "[[0], [a], [c], [5]]", NULL);
    read_curve(g, 1, "[0, 0, b, c, 1, 1]", "[[0], [b], [c], [5]]", NULL);
    EXPECT(are_equal(f, g));
    read_curve(g, 1, "[0, 0, b, c, 1, 1]", "[[0], [a], [c], [5]]", NULL);
    EXPECT(!are_equal(f, g));
    OK(pf_vec_set_str(symbols, "[a, c]") || pf_vec_set_str(values, "[1/4, 1/2]"));
    CHANGE(status, g, f, pf_spline_subs, symbols, values);
    read_curve(f, 1, "[0, 0, 1/2, 1, 1]", "[[0], [1/2], [5]]", "[3, 3, 3]");
    EXPECT(status == PF_OK && are_equal(f, g));
}

static void weights_that_cancel(void)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(g);
    LOCAL_VEC(v);
    LOCAL_MAT(points);
    read_curve(f, 1, "[0, 0, 2, 2]", "[[0], [1]]", "[1, -1]");
    OK(pf_spline_insert_knot(g, f, PF_AXIS_U, pf_one, 1, PF_ANY_SPAN));
    FAILS(pf_spline_points(points, g), "infinity");
    OK(pf_spline_remove_knot(g, g, PF_AXIS_U, pf_one, 1));
    expect_identical(g, f);
    FAILS(pf_spline_reduce_degree(g, f, PF_AXIS_U, 1), "numerator or denominator");
    OK(pf_vec_set_str(v, "[1]") || pf_spline_extrude(g, f, v));
    FAILS(pf_spline_isocurve(g, g, PF_AXIS_U, pf_one, PF_ANY_SPAN), "all along u = 1");
}

static void wild_integers_are_refused(void)
{
    static const slong wild[] = {WORD_MIN, -2, WORD(1) << 32, WORD_MAX - 1, WORD_MAX};
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(before);
    read_curve(f, 1, "[0, 0, 1, 2, 2]", "[[0], [1], [5]]", "[1, 2, 1]");
    pf_spline_set(before, f);
    for (const slong *n = wild; n < wild + COUNT_OF(wild); n++) {
        EXPECT(pf_spline_insert_knot(f, f, *n, pf_one, 1, PF_ANY_SPAN));
        EXPECT(pf_spline_insert_knot(f, f, 0, pf_one, *n, PF_ANY_SPAN));
        EXPECT(pf_spline_insert_knot(f, f, 0, pf_one, 1, *n));
        EXPECT(pf_spline_remove_knot(f, f, 0, pf_one, *n) && pf_spline_reverse(f, f, *n));
        EXPECT(pf_spline_elevate(f, f, 0, *n) && pf_spline_elevate(f, f, *n, 1));
        EXPECT(pf_spline_reduce_degree(f, f, 0, *n) && pf_spline_bezier_piece(f, f, 0, *n));
        EXPECT(pf_spline_derivative(f, f, 0, *n) && pf_spline_derivative(f, f, *n, 1));
        EXPECT(pf_spline_split(f, before, f, 0, pf_one, *n));
        EXPECT(pf_spline_segment(f, f, *n, pf_zero, pf_one));
        EXPECT(pf_spline_next_span(f, 0, *n) == (*n < 0 ? 1 : -1));
    }
    expect_identical(f, before);
}

int main(void)
{
    static const test tests[] = {
        {"removal undoes insertion", removal_undoes_insertion, 450},
        {"refining is inserting in turn", refining_is_inserting_in_turn, 180},
        {"reduction undoes elevation", reduction_undoes_elevation, 240},
        {"parts keep their values", parts_keep_their_values, 240},
        {"maps act on values", maps_act_on_values, 150},
        {"reversal mirrors the parameter", reversal_mirrors_the_parameter, 180},
        {"isocurves and extrusion", isocurves_and_extrusion, 180},
        {"a spare knot at an end can go", a_spare_knot_at_an_end_can_go, 1},
        {"symbolic knots are sorted within a span", symbolic_knots_are_sorted_within_a_span, 1},
        {"equality needs no order of knots", equality_needs_no_order_of_knots, 1},
        {"weights that cancel", weights_that_cancel, 1},
        {"wild integers are refused", wild_integers_are_refused, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
