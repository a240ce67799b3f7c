#include <math.h>

#include "cli/suite/kinds.h"

double suite_draw(sketch *s, double low, double high)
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
        s->knots[i] = k < 0              ? 0
                      : k >= inner_knots ? 1
                                         : suite_draw(s, k + 0.25, k + 0.75) / inner_knots;
    }
    for (int i = 0; i < s->count; i++) {
        s->points[i][0] = suite_draw(s, -4, 4);
        s->points[i][1] = suite_draw(s, i == s->count - 1 ? 1 : -4, i == 0 ? -1 : 4);
    }
    s->other_count = 2 + (s->variant % 2 == 1 && s->degree <= 5);
    for (int i = 0; i < s->other_count; i++) {
        s->other[i][0] = i == 0 ? -5 : i == s->other_count - 1 ? 5 : suite_draw(s, -2, 2);
        s->other[i][1] = suite_draw(s, -0.5, 0.5);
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
        s->knots[i] = s->variant == 0 ? i : suite_draw(s, i, i + 0.5);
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
        s->weights[i] =
            ldexp(suite_draw(s, 0.5, 2), i % 2 == s->variant % 2 ? exponent : -exponent);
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

const suite_kind suite_kinds[] = {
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
    {0},
};
