/* Fails one check of a limit after another within a call, or interrupts the call there. It must
   then fail and leave its outputs alone, or find the same answer by another way. */

/* This program's own pf_limit_get stands in for the library's. */
#define pf_limit_get true_limit
#include "base/limits.c" /* NOLINT(bugprone-suspicious-include) */
#undef pf_limit_get
long pf_limit_get(pf_limit limit);

#include "support/samples.h"

static slong checks;
static slong failing_check; /* counted from 1, and 0 for none */

long pf_limit_get(pf_limit limit)
{
    if (++checks != failing_check)
        return true_limit(limit);
    if (one_in(2))
        pf_interrupt("interrupted");
    return -1;
}

/* An output of each type. */
typedef struct {
    pf_num_t num;
    pf_vec_t vec;
    pf_mat_t mat;
    pf_spline_t spline;
    pf_simplex_t simplex;
    pf_shape_t shape;
    slong integer;
    bool truth;
    double doubles[2];
    char *text;
} outputs;

static outputs out;

static void outputs_init(outputs *o)
{
    *o = (outputs){.integer = 77};
    pf_num_init(o->num);
    pf_num_set_si(o->num, 77);
    pf_vec_init(o->vec, 7);
    pf_mat_init(o->mat, 7, 1);
    pf_spline_init(o->spline);
    pf_simplex_init(o->simplex);
    pf_shape_init(o->shape);
}

static void outputs_clear(outputs *o)
{
    pf_num_clear(o->num);
    pf_vec_clear(o->vec);
    pf_mat_clear(o->mat);
    pf_spline_clear(o->spline);
    pf_simplex_clear(o->simplex);
    pf_shape_clear(o->shape);
    flint_free(o->text);
}

static void expect_outputs(const outputs *o)
{
    SAME_NUM(out.num, o->num);
    SAME_VEC(out.vec, o->vec);
    SAME_MAT(out.mat, o->mat);
    expect_identical(out.spline, o->spline);
    expect_same_net(&out.simplex->net, &o->simplex->net);
    expect_same_net(pf_shape_net(out.shape), pf_shape_net(o->shape));
    EXPECT(out.integer == o->integer && out.truth == o->truth);
    EXPECT(out.doubles[0] == o->doubles[0] && out.doubles[1] == o->doubles[1]);
    EXPECT(strcmp(out.text ? out.text : "", o->text ? o->text : "") == 0);
}

typedef struct {
    const char *call;
    int line;
    slong next;  /* the check to fail */
    slong total; /* of the checks in a run that is left alone */
    outputs answer;
} trial;

/* Readies a run, or returns false after the last. Forgetting the towers has them built again. */
static bool start_run(trial *t)
{
    if (t->next > t->total) {
        outputs_clear(&t->answer);
        return false;
    }
    flint_cleanup();
    outputs_init(&out);
    checks = 0;
    failing_check = t->next;
    return true;
}

static void judge_run(trial *t, pf_status status)
{
    enum {
        RUNS = 60
    };
    outputs untouched;
    failing_check = 0;
    pf_interrupt(NULL);
    if (status && (t->next == 0 || pf_error_code() != PF_ERROR_LIMIT))
        fail_at(__FILE__, t->line, t->call, pf_error_message());
    if (t->next++ == 0) {
        t->total = checks;
        t->answer = out;
        return;
    }
    outputs_init(&untouched);
    expect_outputs(status ? &untouched : &t->answer);
    outputs_clear(&untouched);
    outputs_clear(&out);
    t->next += random_between(0, 2 * FLINT_MIN(t->next / 8, t->total / RUNS));
}

#define SURVIVES(expression)                                                                       \
    for (trial run = {.call = #expression, .line = __LINE__}; start_run(&run);)                    \
    judge_run(&run, expression)

#define NUM(name, text)                                                                            \
    LOCAL_NUM(name);                                                                               \
    OK(pf_num_set_str(name, text))
#define VEC(name, text)                                                                            \
    LOCAL_VEC(name);                                                                               \
    OK(pf_vec_set_str(name, text))
#define MAT(name, text)                                                                            \
    LOCAL_MAT(name);                                                                               \
    OK(pf_mat_set_str(name, text))
#define CURVE(name, ...)                                                                           \
    LOCAL_SPLINE(name);                                                                            \
    read_curve(name, __VA_ARGS__)

static void numbers(void)
{
    static const char *const texts[] = {
        "sqrt(5 + 2*sqrt(6)) - sqrt(sqrt(2) + 2)/sqrt(3 + sqrt(2)) + sqrt(3*pi^2/4)",
        "sqrt(2 + sqrt(2)) * sqrt(2 - sqrt(2)) + sqrt(6 + 3*sqrt(2))",
        "(2^(1/3) + 4^(1/3))^(1/2)",
        "tan(pi/7) + cos(pi/14) + sqrt(7)",
        "root(x^3 - 3*x + 1, x, 0) / root(x^3 - 3*x + 1, x, 1)",
        "root(x^3 - sqrt(2)*x - 3, x, 0)^2 + root((x - pi)*(x^4 - 2*x^2 - 1), x, 1)",
        "((a - sqrt(2))^3 / (a^2 - 2) + 1/b)^2"};
    for (slong i = 0; i < COUNT_OF(texts); i++)
        SURVIVES(pf_num_set_str(out.num, texts[i]));

    NUM(x, "root(x^3 - 2*x - 5, x, 0) + 1");
    NUM(same, "root(x^3 - 3*x^2 + x - 4, x, 0)");
    NUM(tiny, "(sqrt(2) - 1)^70 + pi/10^40");
    SURVIVES(pf_num_equal(&out.truth, x, same));
    SURVIVES(pf_num_abs(out.num, tiny));
    SURVIVES(pf_num_round(out.num, tiny, 60));
    SURVIVES(pf_num_get_d(out.doubles, tiny));
    SURVIVES(pf_num_get_decimal(&out.text, tiny, 40));
}

static void formulas(void)
{
    NUM(t, "t");
    NUM(a, "a + 1");
    NUM(cubic, "(t - a)^2 * (t + sqrt(2))");
    NUM(ratio, "(t + a) / (t^2 - sqrt(2))");
    NUM(product, "2 * (t - a)^2 / (t - sqrt(2))");
    VEC(symbols, "[t]");
    VEC(nodes, "[a, 1, 1]");
    VEC(conjugate, "[-sqrt(2)]");
    MAT(args, "[[a], [1], [b]]");
    SURVIVES(pf_num_diff(out.num, ratio, t, 2));
    SURVIVES(pf_num_integrate(out.num, cubic, t, a, t));
    SURVIVES(pf_num_divided_difference(out.num, ratio, t, nodes));
    SURVIVES(pf_num_blossom(out.num, cubic, symbols, args));
    SURVIVES(pf_num_subs(out.num, product, symbols, conjugate));
    SURVIVES(pf_num_factors(out.mat, product));
    SURVIVES(pf_num_binomial(out.num, a, 3));

    MAT(m, "[[a, 1, 2], [b, a, 1], [1, b, a]]");
    SURVIVES(pf_mat_det(out.num, m));
    SURVIVES(pf_mat_rank(&out.integer, m));
    SURVIVES(pf_mat_pow_si(out.mat, m, -2));
}

static void bases(void)
{
    NUM(t, "t");
    NUM(c, "c");
    NUM(inside, "3*h/2");
    VEC(knots, "[0, 0, 0, h, 2*h, 4*h, 4*h, 4*h]");
    VEC(basis, "[(1 - t)^2, 2*t*(1 - t) + a*t^2, (1 - a)*t^2]");
    MAT(points, "[[a], [1], [b], [2]]");
    SURVIVES(pf_basis(out.num, knots, 2, 1, inside));
    SURVIVES(pf_basis_pieces(out.vec, knots, 2, 1, t));
    SURVIVES(pf_extraction(out.mat, knots, 2));
    SURVIVES(pf_gram(out.mat, knots, 2, 1));
    SURVIVES(pf_beta_spline(out.spline, points, c, pf_one));
    SURVIVES(pf_subdivide(out.mat, basis, t, points, c, 1));

    VEC(breaks, "[0, h, 2*h]");
    MAT(pieces, "[[a*t^2], [a*t^2 + (t - h)^2]]");
    VEC(params, "[0, h, 3*h/2, 2*h]");
    VEC(few, "[0, 0, h, 2*h, 2*h]");
    SURVIVES(pf_spline_from_pieces(out.spline, breaks, pieces, t, PF_LEAST_DEGREE));
    SURVIVES(pf_spline_interpolate(out.spline, 2, params, points, NULL));
    SURVIVES(pf_spline_fit(out.spline, 1, few, params, points));
}

static void splines(void)
{
    CURVE(f, 2, "[0, 0, 0, h, 3*h, 3*h, 3*h]", "[(0, a), (1, 2), (a, 0), (3, 1)]", "[1, 2, a, 1]");
    CURVE(g, 1, "[-h, 0, 2*h, 3*h, 4*h]", "[[1], [a], [2]]", NULL);
    LOCAL_SPLINE(higher);
    LOCAL_SPLINE(surface);
    NUM(t, "t");
    NUM(knot, "h");
    VEC(two, "[h/2, h/3]");
    VEC(symbols, "[h, a]");
    VEC(values, "[2*b, b + 1]");
    MAT(turn, "[[0, a], [1, 1]]");
    OK(pf_spline_elevate(higher, f, 0, 1) || pf_spline_extrude(surface, f, two));
    SURVIVES(pf_spline_derivative_at(out.vec, f, two->entries, (slong[]){2}, NULL));
    SURVIVES(pf_spline_blossom(out.vec, f, two, NULL));
    SURVIVES(pf_spline_continuity(&out.integer, f, 0, knot));
    SURVIVES(pf_spline_equal(&out.truth, f, higher));
    SURVIVES(pf_spline_refine(out.spline, f, 0, two));
    SURVIVES(pf_spline_reduce_degree(out.spline, higher, 0, 1));
    SURVIVES(pf_spline_segment(out.spline, f, 0, two->entries, knot));
    SURVIVES(pf_spline_derivative(out.spline, f, 0, 1));
    SURVIVES(pf_spline_derivative(out.spline, g, 0, 1));
    SURVIVES(pf_spline_reverse(out.spline, f, 0));
    SURVIVES(pf_spline_transform(out.spline, f, turn, two));
    SURVIVES(pf_spline_subs(out.spline, f, symbols, values));
    SURVIVES(pf_spline_extrude(out.spline, f, two));
    SURVIVES(pf_spline_isocurve(out.spline, surface, 1, t, PF_ANY_SPAN));
    SURVIVES(pf_spline_integral(out.spline, g, 0));
    SURVIVES(pf_spline_div(out.spline, f, g));
    SURVIVES(pf_spline_pow_si(out.spline, g, -2));
    SURVIVES(pf_spline_add(out.spline, f, higher));
    OK(pf_spline_insert_knot(higher, f, 0, two->entries, 1, PF_ANY_SPAN));
    SURVIVES(pf_spline_remove_knot(out.spline, higher, 0, two->entries, 1));

    NUM(angle, "2*pi/3");
    SURVIVES(pf_spline_arc(out.spline, two, t, pf_zero, angle));
    SURVIVES(pf_spline_revolve(out.spline, f, angle));
}

static void simplices(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_SIMPLEX(higher);
    MAT(vertices, "[(0, 0), (a, 0), (0, 1)]");
    MAT(points, "[(0, b), (1, 2), (b, 1)]");
    VEC(weights, "[1, b, 2]");
    VEC(x, "[x, y]");
    VEC(polynomials, "[x*y + a, x^2]");
    VEC(symbols, "[a, b]");
    OK(pf_simplex_set_points(f, 1, vertices, points, weights) || pf_simplex_elevate(higher, f, 1));
    SURVIVES(pf_barycentric(out.vec, vertices, x));
    SURVIVES(pf_bernstein(out.num, (slong[]){2, 1}, x->entries, 2));
    SURVIVES(pf_composition_coefficient(out.num, (slong[]){2, 1, 1, 2}, 2, 2));
    SURVIVES(pf_hyper_indices(out.mat, 2, 2, (slong[]){2, 2}, 2));
    SURVIVES(pf_simplex_set_points(out.simplex, 1, vertices, points, weights));
    SURVIVES(pf_simplex_from_polynomials(out.simplex, polynomials, x, vertices, 2));
    SURVIVES(pf_simplex_points(out.mat, f));
    SURVIVES(pf_simplex_derivative_at(out.vec, f, x, (slong[]){1, 1}));
    SURVIVES(pf_simplex_equal(&out.truth, f, higher));
    SURVIVES(pf_simplex_elevate(out.simplex, f, 1));
    SURVIVES(pf_simplex_reduce_degree(out.simplex, higher, 1));
    SURVIVES(pf_simplex_transform(out.simplex, f, (pf_mat_t){{points->entries, 2, 2}}, x));
    SURVIVES(pf_simplex_subs(out.simplex, f, symbols, x));
    SURVIVES(pf_simplex_compose(out.simplex, f, f));
    SURVIVES(pf_simplex_blossom(out.vec, higher, (pf_mat_t){{points->entries, 2, 2}}));
}

static void compositions(void)
{
    CURVE(outer, 1, "[0, 0, 1/2, 1/2, 1, 1]", "[(0, a), (1, 2), (a, 0), (3, 1)]", "[1, 2, a, 1]");
    CURVE(inner, 2, "{0[3], 1[3]}", "[[0], [1/4], [1]]", NULL);
    VEC(still, "[0]");
    LOCAL_SHAPE(f);
    LOCAL_SHAPE(g);
    pf_shape_set_spline(f, outer);
    pf_shape_set_spline(g, inner);
    SURVIVES(pf_shape_compose(out.shape, f, g));
    OK(pf_spline_extrude(pf_shape_make_spline(g), inner, still));
    SURVIVES(pf_shape_compose(out.shape, f, g));
    OK(pf_simplex_from_curve(pf_shape_make_simplex(g), inner) ||
       pf_spline_bezier_piece(pf_shape_make_spline(f), outer, 0, 1));
    SURVIVES(pf_shape_compose(out.shape, f, g));
    pf_shape_set_spline(f, inner);
    SURVIVES(pf_shape_compose(out.shape, f, f));
}

static void exact_geometry(void)
{
    CURVE(loop, 3, "{0[4], 1[4]}", "[(0, 0), (3, 2), (-1, 2), (2, 0)]", NULL);
    CURVE(conic, 2, "{0[3], 1[3]}", "[(0, 1), (1, -sqrt(2)), (2, 2)]", "[1, 2, 1]");
    CURVE(line, 1, "[0, 0, 1, 2, 3, 3]", "[(0, 1/2), (2, 1), (2, 1), (1, 3/4)]", NULL);
    LOCAL_SPLINE(part);
    NUM(x, "x");
    NUM(y, "y");
    NUM(half, "1/2");
    VEC(point, "[1, 1]");
    VEC(signs, "[x^2 - 1/2, (x - 1/3)^2 / (x + 1)]");
    OK(pf_spline_segment(part, loop, 0, pf_zero, half));
    SURVIVES(pf_spline_intersect(out.mat, conic, line));
    SURVIVES(pf_spline_intersect(out.mat, loop, part));
    SURVIVES(pf_spline_self_intersections(out.mat, loop));
    SURVIVES(pf_spline_self_intersections(out.mat, line));
    SURVIVES(pf_spline_implicitize(out.num, conic, x, y));
    SURVIVES(pf_spline_implicitize(out.num, line, x, y));
    SURVIVES(pf_spline_bounds(out.mat, conic));
    SURVIVES(pf_spline_closest(out.mat, line, point));
    SURVIVES(pf_spline_curvature(out.num, conic, half, PF_ANY_SPAN, true));
    SURVIVES(pf_spline_arc_length(&out.text, line, 5));
    SURVIVES(pf_spline_arc_length(&out.text, loop, 3));
    SURVIVES(pf_nonnegative_on(out.mat, signs, x, pf_zero, pf_one));
}

int main(void)
{
    static const test tests[] = {
        {"numbers", numbers, 1},
        {"formulas", formulas, 2},
        {"bases", bases, 2},
        {"splines", splines, 2},
        {"simplices", simplices, 2},
        {"compositions", compositions, 1},
        {"exact geometry", exact_geometry, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
