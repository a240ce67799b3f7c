/* Values, blossoms, derivatives and continuity of curves and surfaces. */
#include "support/samples.h"

/* The functions of the span that holds t. Returns the index of the first. */
static slong basis_along(pf_vec_t res, const pf_spline_t f, slong axis, const pf_num_t t)
{
    slong span = 0;
    pf_spline_knots(res, f, axis);
    OK(pf_spline_find_span(&span, f, axis, t, false) ||
       pf_span_basis(res, res, pf_spline_degree(f, axis), span, t));
    return span - pf_spline_degree(f, axis);
}

static void value_is_the_weighted_sum(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(at);
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    LOCAL_VEC(weights);
    LOCAL_VEC(sum);
    LOCAL_MAT(points);
    LOCAL_NUM(share);
    LOCAL_NUM(total);
    choose_flavour();
    random_spline(f, random_between(1, 2), 2, 3);
    random_parameters(at, f);
    bool surface = pf_spline_axes(f) == 2;
    slong stride = surface ? pf_spline_count(f, PF_AXIS_V) : 1;
    pf_vec_append(v, pf_one);
    slong first = basis_along(u, f, PF_AXIS_U, at->entries) * stride +
                  (surface ? basis_along(v, f, PF_AXIS_V, at->entries + 1) : 0);
    OK(pf_spline_points(points, f));
    pf_spline_weights(weights, f);
    pf_vec_resize(sum, pf_spline_dimension(f));
    for (slong i = 0; i < u->length; i++)
        for (slong j = 0, k = first + i * stride; j < v->length; j++, k++)
            OK(pf_num_mul(share, u->entries + i, v->entries + j) ||
               pf_num_mul(share, share, weights->entries + k) || pf_num_add(total, total, share) ||
               pf_row_addmul(sum->entries, pf_mat_row(points, k), sum->length, share));
    bool finite = is_finite(pf_spline_evaluate(at, f, at->entries, NULL));
    EXPECT(finite != pf_num_is_zero(total));
    if (finite) {
        OK(pf_row_divide(sum->entries, sum->entries, sum->length, total));
        SAME_VEC(at, sum);
    }
}

/* Gives a spline random spans, and its blossom the count of arguments that it needs. */
static void start_blossom(pf_spline_t f, slong spans[2], pf_vec_t args)
{
    slong count = 0;
    choose_flavour();
    random_spline(f, random_between(1, 2), 2, 3);
    for (slong axis = 0; axis < f->axes; axis++) {
        spans[axis] = random_span(f, axis);
        count += pf_spline_degree(f, axis);
    }
    random_vec(args, count);
}

static void blossom_is_symmetric_and_affine(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(args);
    LOCAL_VEC(first);
    LOCAL_VEC(second);
    LOCAL_NUM(share);
    LOCAL_NUM(old);
    slong spans[2] = {0, 0};
    do
        start_blossom(f, spans, args);
    while (pf_spline_is_weighted(f) || args->length == 0);
    slong p = pf_spline_degree(f, PF_AXIS_U);
    slong i = random_between(0, args->length - 1);
    slong j = i < p ? random_between(0, p - 1) : random_between(p, args->length - 1);
    OK(pf_spline_blossom(first, f, args, spans));
    pf_num_swap(args->entries + i, args->entries + j);
    OK(pf_spline_blossom(second, f, args, spans));
    SAME_VEC(first, second);

    pf_num_swap(old, args->entries + i);
    random_entry(args->entries + i);
    random_entry(share);
    OK(pf_spline_blossom(second, f, args, spans) ||
       pf_row_lerp(first->entries, first->entries, second->entries, 2, share));
    OK(pf_num_lerp(args->entries + i, old, args->entries + i, share) ||
       pf_spline_blossom(args, f, args, spans));
    SAME_VEC(first, args);
}

static void blossom_gives_values_and_points(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(args);
    LOCAL_VEC(at);
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    slong spans[2] = {0, 0};
    slong index = 0;
    start_blossom(f, spans, args);
    random_vec(at, f->axes);
    pf_vec_resize(args, 0);
    for (slong axis = 0; axis < f->axes; axis++) {
        slong p = pf_spline_degree(f, axis);
        slong i = spans[axis] - random_between(0, p);
        pf_vec_append_copies(args, at->entries + axis, p);
        for (slong k = 1; k <= p; k++)
            pf_vec_append(knots, pf_knot(f->knots + axis, i + k));
        index = index * pf_spline_count(f, axis) + i;
    }
    bool finite = is_finite(pf_spline_piece(at, f, at->entries, spans));
    EXPECT(finite == is_finite(pf_spline_blossom(args, f, args, spans)));
    if (finite)
        SAME_VEC(args, at);
    OK(pf_spline_points(points, f) || pf_spline_blossom(knots, f, knots, spans));
    expect_rows(__FILE__, __LINE__, knots->entries, 2, pf_mat_row(points, index), 2);
}

static void derivatives_are_those_of_the_piece(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(symbols);
    LOCAL_VEC(at);
    LOCAL_VEC(expected);
    LOCAL_VEC(found);
    slong spans[2] = {0, 0};
    slong orders[2] = {0, 0};
    choose_flavour();
    random_spline(f, random_between(1, 2), 1, 2);
    random_parameters(at, f);
    OK(pf_vec_set_str(symbols, f->axes == 1 ? "[u]" : "[u, v]"));
    for (slong axis = 0; axis < f->axes; axis++) {
        orders[axis] = random_between(0, pf_spline_is_weighted(f) ? 3 - f->axes : 4);
        OK(pf_spline_find_span(spans + axis, f, axis, at->entries + axis, one_in(2)));
    }
    if (!is_finite(pf_spline_evaluate(found, f, at->entries, spans)))
        return;
    OK(pf_spline_piece(expected, f, symbols->entries, spans));
    for (slong axis = 0; axis < f->axes; axis++)
        OK(pf_num_diff(expected->entries, expected->entries, symbols->entries + axis,
                       orders[axis]));
    pf_vec_set(found, at);
    OK(pf_row_subs(expected->entries, 1, symbols, at) ||
       pf_spline_derivative_at(found, f, found->entries, orders, spans));
    SAME_VEC(found, expected);

    if (!is_finite(pf_spline_derivative_at(expected, f, at->entries, orders, NULL)))
        return;
    for (slong axis = 0; axis < f->axes; axis++)
        OK(pf_spline_derivative(f, f, axis, orders[axis]));
    OK(pf_spline_evaluate(found, f, at->entries, NULL));
    SAME_VEC(found, expected);
}

/* Two pieces that differ by a multiple of (t - 1)^k meet with order k - 1. */
static void pieces_meet_as_they_were_built(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(t);
    LOCAL_VEC(breaks);
    LOCAL_VEC(found);
    LOCAL_MAT(pieces);
    slong degree = random_between(0, 5);
    slong k = random_between(0, degree + 1);
    slong order = 0;
    choose_flavour();
    OK(pf_vec_set_str(t, "[t]") || pf_vec_set_str(breaks, one_in(2) ? "[-1, 1, pi]" : "[c, 1, d]"));
    random_mat(pieces, 2, 1);
    random_polynomial(pieces->entries, t, degree);
    read_num(pieces->entries + 1, "%d*(t - 1)^%ld", k <= degree, k);
    OK(pf_num_add(pieces->entries + 1, pieces->entries + 1, pieces->entries));
    OK(pf_spline_from_pieces(f, breaks, pieces, t->entries, degree));
    EXPECT(pf_spline_count(f, PF_AXIS_U) == 2 * (degree + 1) - k);
    OK(pf_spline_continuity(&order, f, PF_AXIS_U, pf_one));
    EXPECT(order == (k <= degree ? k - 1 : PF_NO_BREAK));
    for (slong side = 0; side < 2; side++) {
        slong span = side == 0 ? degree : pf_spline_count(f, PF_AXIS_U) - 1;
        OK(pf_spline_piece(found, f, t->entries, &span));
        SAME_NUM(found->entries, pieces->entries + side);
    }
}

/* Weights can make a curve smoother than its numerator, and smoother than its degree. */
static void continuity_with_weights(void)
{
    LOCAL_SPLINE(f);
    slong order = 0;
    read_curve(f, 2, "{0[3], 1[2], 2[3]}", "[(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0)]",
               "[1, sqrt(2)/2, 1, sqrt(2)/2, 1]");
    OK(pf_spline_continuity(&order, f, PF_AXIS_U, pf_one));
    EXPECT(order == 1);
    read_curve(f, 1, "[0, 0, 1, 2, 2]", "[[-1], [0], [1/2]]", "[1, 1, 2]"); /* t - 1, (t - 1)/t */
    OK(pf_spline_continuity(&order, f, PF_AXIS_U, pf_one));
    EXPECT(order == 1);
    read_curve(f, 1, "[0, 0, 1, 1, 2, 2]", "[[0], [1], [1], [2]]", "[1, 1, -5, -5]");
    OK(pf_spline_continuity(&order, f, PF_AXIS_U, pf_one));
    EXPECT(order == PF_NO_BREAK);
}

static void making_and_reading(void)
{
    pf_spline_t f;
    LOCAL_SPLINE(g);
    LOCAL_VEC(v);
    LOCAL_MAT(points);
    pf_spline_init(f);
    OK(pf_spline_evaluate(v, f, pf_one, NULL));
    VEC_IS(v, "[0]");
    OK(pf_vec_set_str(v, "[a, b]") || pf_mat_set_str(points, "[[1], [2]]"));
    OK(pf_spline_set_bezier(g, points, v, v->entries, v->entries + 1));
    pf_spline_swap(f, g);
    pf_spline_set(f, f);
    pf_spline_domain(v->entries + 1, v->entries, f, PF_AXIS_U);
    VEC_IS(v, "[b, a]");
    read_curve(g, 1, "[a, a, b, b]", "[[1], [2]]", "[a, b]");
    expect_identical(f, g);
    pf_spline_clear(f);
}

static void failures_leave_the_output(void)
{
    static const char *const bad_knots[][2] = {
        {"[0, 0, 1, 1]", "need 5 knots"}, {"[0, 0, 2, 1, 3]", "fall"},
        {"[0, 1, 1, 1, 2]", "empty"},     {"[0, 0, 0, 1, 1]", "stands 3 times"},
        {"[a, a, b, a, c]", "rise"},      {"[0, 0, 2*h, h, h]", "rise"},
    };
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(before);
    LOCAL_VEC(v);
    LOCAL_VEC(knots);
    LOCAL_MAT(points);
    read_curve(f, 1, "[0, 0, 1, 2, 2]", "[[0], [1], [5]]", "[1, -1, 1]");
    pf_spline_set(before, f);
    OK(pf_spline_points(points, f) || pf_vec_set_str(v, "[1/2, 0, t]"));
    for (slong i = 0; i < COUNT_OF(bad_knots); i++) {
        OK(pf_vec_set_str(knots, bad_knots[i][0]));
        FAILS(pf_spline_set_curve(f, 1, knots, points, NULL), bad_knots[i][1]);
    }
    FAILS(pf_spline_set_bezier(f, points, v, pf_zero, pf_one), "weight 1 is zero");
    FAILS(pf_spline_set_bezier(f, points, NULL, pf_one, pf_zero), "upwards");
    FAILS(pf_spline_set_surface(f, WORD_MAX, 1, knots, knots, points, NULL), "limit");
    FAILS(pf_spline_evaluate(v, f, v->entries, NULL), "pole");
    FAILS(pf_spline_evaluate(v, f, v->entries + 2, NULL), "which span");
    FAILS(pf_spline_evaluate(v, f, pf_zero, (slong[]){2}), "not in span 2");
    FAILS(pf_spline_evaluate(v, f, points->entries + 2, NULL), "domain [0, 2]");
    FAILS(pf_spline_piece(v, f, pf_zero, (slong[]){WORD_MAX}), "not in the domain");
    FAILS(pf_spline_blossom(v, f, v, NULL), "takes 1 argument");
    FAILS(pf_spline_derivative_at(v, f, pf_zero, (slong[]){WORD_MAX}, NULL), "limit");
    FAILS(pf_spline_derivative_at(v, f, pf_zero, (slong[]){WORD_MIN}, NULL), "negative");
    VEC_IS(v, "[1/2, 0, t]");
    expect_identical(f, before);

    OK(pf_vec_set_str(v, "[1]") || pf_spline_extrude(f, f, v) || pf_vec_set_str(v, "[0, 0]"));
    FAILS(pf_spline_derivative_at(v, f, v->entries, (slong[]){900, 900}, NULL), "limit");
    FAILS(pf_spline_derivative(f, f, PF_AXIS_U, 900), "limit");
}

int main(void)
{
    static const test tests[] = {
        {"value is the weighted sum", value_is_the_weighted_sum, 600},
        {"blossom is symmetric and affine", blossom_is_symmetric_and_affine, 300},
        {"blossom gives values and points", blossom_gives_values_and_points, 450},
        {"derivatives are those of the piece", derivatives_are_those_of_the_piece, 300},
        {"pieces meet as they were built", pieces_meet_as_they_were_built, 150},
        {"continuity with weights", continuity_with_weights, 1},
        {"making and reading", making_and_reading, 1},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
