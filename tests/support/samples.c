#include "samples.h"

static const char *const irrationals[] = {
    "sqrt(2)",     "sqrt(3)",   "sqrt(6)", "sqrt(2 + sqrt(2))", "sqrt(5 + 2*sqrt(6))",
    "cos(2*pi/5)", "cos(pi/7)", "2^(1/3)", "sin(pi/8)",         "pi",
};

static const char *flavour;

void read_num(pf_num_t res, const char *format, ...)
{
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    EXPECT(length < (int)sizeof text);
    OK(pf_num_set_str(res, text));
}

void read_curve(pf_spline_t res, slong degree, const char *knots, const char *points,
                const char *weights)
{
    LOCAL_VEC(u);
    LOCAL_MAT(net);
    LOCAL_VEC(w);
    OK(pf_vec_set_str(u, knots) || pf_mat_set_str(net, points) ||
       (weights && pf_vec_set_str(w, weights)) ||
       pf_spline_set_curve(res, degree, u, net, weights ? w : NULL));
}

void expect_text(const char *file, int line, pf_num_srcptr entries, slong length, const char *list)
{
    LOCAL_VEC(expected);
    OK(pf_vec_set_str(expected, list));
    expect_rows(file, line, entries, length, expected->entries, expected->length);
}

bool one_in(slong count)
{
    return random_between(1, count) == 1;
}

void random_rational(pf_num_t res)
{
    pf_num_set_si(res, random_between(-9, 9));
    OK(pf_num_div_si(res, res, random_between(1, 5)));
    if (one_in(40)) /* past one word */
        OK(pf_num_mul_si(res, res, WORD_MAX));
}

static const char *random_irrational(void)
{
    return irrationals[random_between(0, COUNT_OF(irrationals) - 1)];
}

static void random_tree(pf_num_t res, int depth, bool symbols)
{
    LOCAL_NUM(other);
    if (depth == 0 || one_in(4)) {
        if (one_in(3))
            random_rational(res);
        else
            read_num(res, "%s", symbols && one_in(2) ? one_in(2) ? "a" : "b" : random_irrational());
        return;
    }
    random_tree(res, depth - 1, symbols);
    random_tree(other, depth - 1, symbols);
    if (one_in(5) && !pf_num_is_zero(other))
        OK(pf_num_div(res, res, other));
    else
        OK((one_in(3) ? pf_num_mul : one_in(2) ? pf_num_add : pf_num_sub)(res, res, other));
}

void random_constant(pf_num_t res)
{
    random_tree(res, 2, false);
}

void random_number(pf_num_t res)
{
    random_tree(res, 2, true);
}

void choose_flavour(void)
{
    flavour = !one_in(3) ? NULL : one_in(2) ? "a" : random_irrational();
}

void random_entry(pf_num_t res)
{
    LOCAL_NUM(extra);
    random_rational(res);
    if (flavour && one_in(5)) {
        read_num(extra, "%s", flavour);
        OK(pf_num_add(res, res, extra));
    }
}

void random_vec(pf_vec_t res, slong length)
{
    pf_vec_resize(res, length);
    for (slong i = 0; i < length; i++)
        random_entry(res->entries + i);
}

void random_mat(pf_mat_t res, slong rows, slong cols)
{
    OK(pf_mat_reset(res, rows, cols));
    for (slong i = 0; i < rows * cols; i++)
        random_entry(res->entries + i);
}

void random_polynomial(pf_num_t res, const pf_vec_t symbols, slong degree)
{
    LOCAL_NUM(term);
    pf_num_set_si(res, 0);
    for (slong i = 0; i < 4; i++) {
        random_entry(term);
        for (slong k = random_between(0, degree); k > 0; k--)
            OK(pf_num_mul(term, term, symbols->entries + random_between(0, symbols->length - 1)));
        OK(pf_num_add(res, res, term));
    }
}

/* The gaps between the knots on one side of the domain. */
static void add_outer_steps(slong *steps, slong count, bool clamped)
{
    for (slong i = 0; i < count; i++)
        steps[i] = clamped || one_in(3) ? 0 : random_between(1, 3);
}

void random_knots(pf_vec_t res, slong degree, slong spans)
{
    slong steps[100];
    slong count = degree;
    add_outer_steps(steps, degree, one_in(2));
    for (slong k = random_between(1, spans); k > 0; k--) {
        steps[count++] = random_between(1, 4);
        for (slong copies = k > 1 && one_in(2) ? random_between(0, degree) : 0; copies > 0;
             copies--)
            steps[count++] = 0;
    }
    add_outer_steps(steps + count, degree, one_in(2));
    count += degree;
    /* A knot at an end of the domain may also repeat inwards, which leaves a point with no effect.
     */
    if (degree > 0 && steps[degree - 1] > 0 && one_in(3)) {
        memmove(steps + degree + 1, steps + degree, (size_t)(count++ - degree) * sizeof *steps);
        steps[degree] = 0;
    }
    if (degree > 0 && steps[count - degree] > 0 && one_in(3)) {
        memmove(steps + count - degree + 1, steps + count - degree, (size_t)degree * sizeof *steps);
        steps[count++ - degree] = 0;
    }

    LOCAL_NUM(unit);
    LOCAL_NUM(knot);
    read_num(unit, "%s/%ld", flavour && one_in(2) ? flavour : "1", random_between(1, 3));
    pf_vec_resize(res, 0);
    for (slong i = 0, at = random_between(-6, 2); i <= count; i++) {
        OK(pf_num_mul_si(knot, unit, at));
        pf_vec_append(res, knot);
        at += i < count ? steps[i] : 0;
    }
}

/* Returns res, or NULL for no weights. */
static pf_vec_struct *random_weights(pf_vec_t res, slong count)
{
    bool negative = one_in(3);
    pf_vec_resize(res, count);
    for (slong i = 0; i < count; i++)
        pf_num_set_si(res->entries + i, random_between(1, 3) * (negative && one_in(3) ? -1 : 1));
    if (flavour && one_in(4))
        read_num(res->entries, "%s", flavour);
    return one_in(3) ? res : NULL;
}

void random_spline(pf_spline_t res, slong axes, slong dimension, slong spans)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    slong p = random_between(0, axes == 1 ? 4 : 2);
    slong q = random_between(0, 2);
    random_knots(u, p, spans);
    random_knots(v, q, spans);
    slong count = (u->length - p - 1) * (axes == 1 ? 1 : v->length - q - 1);
    random_mat(points, count, dimension);
    OK(axes == 1 ? pf_spline_set_curve(res, p, u, points, random_weights(weights, count))
                 : pf_spline_set_surface(res, p, q, u, v, points, random_weights(weights, count)));
}

void random_simplex(pf_simplex_t res, slong parameters, slong dimension, slong degree)
{
    LOCAL_MAT(vertices);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    random_mat(points, pf_index_count(parameters + 1, degree), dimension);
    const pf_vec_struct *chosen = random_weights(weights, points->rows);
    for (;;) {
        random_mat(vertices, parameters + 1, parameters);
        if (pf_simplex_set_points(res, degree, vertices, points, chosen) == PF_OK)
            return;
        EXPECT(strstr(pf_error_message(), "degenerate"));
    }
}

slong random_span(const pf_spline_t f, slong axis)
{
    slong chosen = -1;
    slong seen = 0;
    for (slong k = -1; (k = pf_spline_next_span(f, axis, k)) >= 0;)
        chosen = one_in(++seen) ? k : chosen;
    return chosen;
}

void random_parameters(pf_vec_t res, const pf_spline_t f)
{
    LOCAL_NUM(share);
    pf_vec_resize(res, f->axes);
    for (slong axis = 0; axis < f->axes; axis++) {
        pf_num_srcptr ends = pf_knot(f->knots + axis, random_span(f, axis));
        read_num(share, "%ld/4", random_between(0, 4));
        OK(pf_num_lerp(res->entries + axis, ends, ends + 1, share));
    }
}

bool is_finite(pf_status status)
{
    if (status && pf_error_code() != PF_ERROR_DIVISION)
        fail_at(__FILE__, __LINE__, "a value or a pole was expected", pf_error_message());
    return status == PF_OK;
}

void expect_same_net(const pf_net_struct *a, const pf_net_struct *b)
{
    EXPECT(a->dimension == b->dimension && a->weighted == b->weighted);
    SAME_MAT(a->entries, b->entries);
}

void expect_identical(const pf_spline_t f, const pf_spline_t g)
{
    EXPECT(f->axes == g->axes);
    for (slong axis = 0; axis < f->axes; axis++) {
        EXPECT(f->knots[axis].degree == g->knots[axis].degree);
        SAME_VEC(f->knots[axis].values, g->knots[axis].values);
    }
    expect_same_net(&f->net, &g->net);
}
