/* The cases of a seed. They come from our generator and from single IEEE operations, so they are
   the same on every machine. A change to any of them needs a new SUITE_VERSION. */
#include <math.h>

#include "base/random.h"
#include "cli/suite/suite.h"

enum {
    VARIANTS = 4,
    MOST_KNOTS = 64,
    FREE_PARAMETERS = 6
};

/* A curve in the making, with what it is to meet. */
typedef struct {
    pf_random random;
    int variant;
    int degree;
    int count;
    double knots[MOST_KNOTS];
    double points[MOST_KNOTS][2];
    double weights[MOST_KNOTS];
    bool weighted;
    bool tries_right_end; /* no other kind does, or one fault there would fail them all */
    int other_count;
    double other[3][2];
} sketch;

static double draw(sketch *s, double low, double high)
{
    return low + (high - low) * ldexp((double)(pf_random_next(&s->random) >> 11), -53);
}

static int draw_integer(sketch *s, int low, int high)
{
    return low + (int)pf_random_below(&s->random, (uint64_t)high - (uint64_t)low + 1);
}

/* Clamped on [0, 1]. It runs from below a segment or a flat parabola to above it. */
static void draw_plain(sketch *s, int inner_knots)
{
    s->count = s->degree + 1 + inner_knots;
    for (int i = 0; i <= s->count + s->degree; i++) {
        int k = i - s->degree - 1;
        s->knots[i] = k < 0 ? 0 : k >= inner_knots ? 1 : draw(s, k + 0.25, k + 0.75) / inner_knots;
    }
    for (int i = 0; i < s->count; i++) {
        s->points[i][0] = draw(s, -4, 4);
        s->points[i][1] = draw(s, i == s->count - 1 ? 1 : -4, i == 0 ? -1 : 4);
    }
    s->other_count = 2 + (s->variant % 2 == 1 && s->degree <= 5);
    for (int i = 0; i < s->other_count; i++) {
        s->other[i][0] = i == 0 ? -5 : i == s->other_count - 1 ? 5 : draw(s, -2, 2);
        s->other[i][1] = draw(s, -0.5, 0.5);
    }
}

static void ordinary(sketch *s)
{
    draw_plain(s, 4);
}

/* The first variant has the uniform knots 0, 1, 2, ... */
static void unclamped(sketch *s)
{
    draw_plain(s, 3);
    for (int i = 0; i <= s->count + s->degree; i++)
        s->knots[i] = s->variant == 0 ? i : draw(s, i, i + 0.5);
}

/* Clamped; unclamped; unclamped, with an empty span just before the end; and of degree 0. */
static void right_end(sketch *s)
{
    (s->variant == 1 || s->variant == 2 ? unclamped : ordinary)(s);
    if (s->variant == 2)
        s->knots[s->count - 1] = s->knots[s->count];
    s->tries_right_end = true;
}

/* A corner in the first two variants, and a jump in the others. */
static void full_knots(sketch *s)
{
    int times = s->degree + (s->variant >= 2);
    draw_plain(s, times + 2);
    for (int i = 1; i < times; i++)
        s->knots[s->degree + 2 + i] = s->knots[s->degree + 2];
}

static void close_knots(sketch *s)
{
    static const double gaps[VARIANTS] = {0, 0, 0x1p-45, 0x1p-30};
    draw_plain(s, s->degree + 3);
    for (double *u = s->knots + s->degree + 2; u < s->knots + 2 * s->degree + 2; u++)
        u[1] = fmax(u[0] + gaps[s->variant], nextafter(u[0], 1));
}

/* The knots are sixteenths, or the exact answers would run to thousands of digits. */
static void high_degree(sketch *s)
{
    draw_plain(s, s->variant % 2 == 0 ? 2 : 0);
    for (int i = s->degree + 1; i < s->count; i++)
        s->knots[i] = floor(16 * s->knots[i]) / 16;
}

static void draw_weights(sketch *s, int most_exponent)
{
    draw_plain(s, 3);
    s->weighted = true;
    for (int i = 0; i < s->count; i++) {
        int exponent = draw_integer(s, most_exponent / 2, most_exponent);
        s->weights[i] = ldexp(draw(s, 0.5, 2), i % 2 == s->variant % 2 ? exponent : -exponent);
    }
}

static void mild_weights(sketch *s)
{
    draw_weights(s, 0);
}

static void extreme_weights(sketch *s)
{
    draw_weights(s, 10 * (s->variant + 1));
}

static double offset(const sketch *s)
{
    return ldexp(1, 16 + 8 * s->variant);
}

static void far_points(sketch *s)
{
    ordinary(s);
    for (int c = 0; c < 2; c++) {
        for (int i = 0; i < s->count; i++)
            s->points[i][c] += offset(s);
        for (int i = 0; i < s->other_count; i++)
            s->other[i][c] += offset(s);
    }
}

static void far_knots(sketch *s)
{
    ordinary(s);
    for (int i = 0; i <= s->count + s->degree; i++)
        s->knots[i] += offset(s);
}

/* A parabola whose height over a line is (a s - b)^2 / 16 + lift. All of this is exact. */
static void graze(sketch *s, double lift)
{
    int a = 2 * draw_integer(s, 1, 5) + 1;
    int b = draw_integer(s, 1, a - 1);
    double slope = s->variant < 2 ? 0 : draw_integer(s, 1, 15) / 16.0;
    const int heights[] = {b * b, b * (b - a), (a - b) * (a - b)};
    draw_plain(s, 0);
    for (int i = 0; i < 3; i++) {
        s->points[i][0] = 3 * (i - 1) + draw_integer(s, -64, 64) / 64.0;
        s->points[i][1] = slope * s->points[i][0] + heights[i] / 16.0 + lift;
    }
    s->other_count = 2;
    for (int i = 0; i < 2; i++) {
        s->other[i][0] = 10 * i - 5;
        s->other[i][1] = slope * s->other[i][0];
    }
}

static void tangent(sketch *s)
{
    graze(s, 0);
}

static void near_tangent(sketch *s)
{
    graze(s, s->variant % 2 == 0 ? -0x1p-26 : 0x1p-26);
}

static void shared_end(sketch *s)
{
    ordinary(s);
    memcpy(s->other[0], s->points[s->count - 1], sizeof s->other[0]);
}

enum {
    BASIS = 1 << SUITE_BASIS,
    INTERSECT = 1 << SUITE_INTERSECT,
    ALL = (1 << SUITE_OPERATIONS) - 1
};

static const struct kind {
    const char *name;
    void (*draw)(sketch *s);
    int degrees[VARIANTS];
    int operations;
} kinds[] = {
    {"ordinary", ordinary, {1, 2, 3, 5}, ALL},
    {"right-end", right_end, {3, 3, 2, 0}, ALL - INTERSECT},
    {"full-knots", full_knots, {2, 3, 1, 3}, ALL - INTERSECT},
    {"close-knots", close_knots, {1, 3, 2, 3}, ALL - INTERSECT},
    {"unclamped", unclamped, {3, 2, 1, 4}, ALL},
    {"degree-0", ordinary, {0, 0, 0, 0}, ALL - INTERSECT},
    {"high-degree", high_degree, {10, 15, 20, 25}, ALL},
    {"weights", mild_weights, {2, 2, 3, 4}, ALL - BASIS},
    {"extreme-weights", extreme_weights, {2, 3, 2, 3}, ALL - BASIS - INTERSECT},
    {"far-points", far_points, {2, 3, 3, 4}, ALL - BASIS},
    {"far-knots", far_knots, {2, 3, 3, 4}, ALL},
    {"tangent", tangent, {2, 2, 2, 2}, INTERSECT},
    {"near-tangent", near_tangent, {2, 2, 2, 2}, INTERSECT},
    {"shared-end", shared_end, {1, 2, 3, 3}, INTERSECT},
};

static pf_status append(pf_vec_t v, const double *x, slong count)
{
    slong start = v->length;
    pf_vec_resize(v, start + count);
    for (slong i = 0; i < count; i++)
        if (pf_num_set_d(v->entries + start + i, x[i]))
            return PF_FAILED;
    return PF_OK;
}

static pf_status set_points(pf_mat_t res, const double (*points)[2], slong count)
{
    pf_status status = pf_mat_reset(res, count, 2);
    for (slong i = 0; i < 2 * count && !status; i++)
        status = pf_num_set_d(res->entries + i, points[i / 2][i % 2]);
    return status;
}

static pf_status set_curves(suite_case *c, const sketch *s)
{
    LOCAL_CURVE(curve);
    LOCAL_MAT(other);
    curve.degree = s->degree;
    return append(curve.knots, s->knots, s->count + s->degree + 1) ||
           append(curve.weights, s->weights, s->weighted ? s->count : 0) ||
           set_points(curve.points, s->points, s->count) || suite_curve_get(c->curve, &curve) ||
           set_points(other, s->other, s->other_count) ||
           pf_spline_set_bezier(c->other, other, NULL, pf_zero, pf_one);
}

static int multiplicity(const sketch *s, double t)
{
    int times = 0;
    for (int i = 0; i <= s->count + s->degree; i++)
        times += s->knots[i] == t;
    return times;
}

/* The left end, each inner knot with the doubles beside it, and some others. */
static pf_status choose_parameters(pf_vec_t at, sketch *s)
{
    double a = s->knots[s->degree];
    double b = s->knots[s->count];
    if (s->tries_right_end)
        return append(at, (double[]){nextafter(b, a), b}, 2);
    pf_status status = append(at, &a, 1);
    for (const double *u = s->knots + s->degree + 1; *u < b && !status; u++)
        status = u[0] > u[-1] && append(at, (double[]){nextafter(*u, a), *u, nextafter(*u, b)}, 3);
    for (int i = 0; i < FREE_PARAMETERS && !status; i++)
        status = append(at, (double[]){a + (b - a) * draw(s, 0.01, 0.99)}, 1);
    return status;
}

/* A new knot in the even variants, and in the odd ones an old knot, or the double after it. */
static pf_status choose_cut(suite_case *c, sketch *s)
{
    double a = s->knots[s->degree];
    double b = s->knots[s->count];
    double t = a + (b - a) * draw(s, 0.05, 0.95);
    if (s->tries_right_end)
        t = c->operation == SUITE_INSERT ? b : nextafter(b, a);
    else if (s->variant % 2 == 1 && s->count > s->degree + 2)
        t = s->knots[s->degree + 2];
    while (c->operation == SUITE_INSERT && multiplicity(s, t) >= FLINT_MAX(s->degree, 1))
        t = nextafter(t, s->tries_right_end ? a : b);
    c->count = s->variant == 2 ? FLINT_MAX(s->degree - multiplicity(s, t), 1) : 1;
    return append(c->at, &t, 1);
}

static pf_status make_case(suite_case *c, slong seed, const struct kind *kind, int variant)
{
    static const int orders[VARIANTS] = {1, 2, 1, 3};
    snprintf(c->kind, sizeof c->kind, "%s", kind->name);
    snprintf(c->name, sizeof c->name, "%s-%s-%d", suite_operations[c->operation].name, kind->name,
             variant + 1);
    sketch s = {pf_random_named((uint64_t)seed, c->name), variant,
                .degree = kind->degrees[variant]};
    kind->draw(&s);
    if (c->operation == SUITE_DERIVATIVE || c->operation == SUITE_ELEVATE)
        c->count = orders[variant];
    return set_curves(c, &s) || (c->operation <= SUITE_BASIS && choose_parameters(c->at, &s)) ||
           ((c->operation == SUITE_INSERT || c->operation == SUITE_SPLIT) && choose_cut(c, &s));
}

pf_status suite_each_case(slong seed, suite_visitor *visit, void *context)
{
    for (const struct kind *kind = kinds; kind < kinds + COUNT_OF(kinds); kind++)
        for (int i = 0; i < SUITE_OPERATIONS * VARIANTS; i++) {
            LOCAL_CASE(c);
            c.operation = i / VARIANTS;
            if (kind->operations >> c.operation & 1 &&
                (make_case(&c, seed, kind, i % VARIANTS) || visit(&c, context)))
                return pf_fail_within("%s: ", c.name);
        }
    return PF_OK;
}
