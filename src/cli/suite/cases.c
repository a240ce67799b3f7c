/* The cases of a seed: a curve of each kind, with the arguments of each operation. */
#include <math.h>

#include "cli/suite/kinds.h"

enum {
    FREE_PARAMETERS = 6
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
        status = append(at, (double[]){a + (b - a) * suite_draw(s, 0.01, 0.99)}, 1);
    return status;
}

/* A new knot in the even variants, and in the odd ones an old knot, or the double after it. */
static pf_status choose_cut(suite_case *c, sketch *s)
{
    double a = s->knots[s->degree];
    double b = s->knots[s->count];
    double t = a + (b - a) * suite_draw(s, 0.05, 0.95);
    if (s->tries_right_end)
        t = c->operation == SUITE_INSERT ? b : nextafter(b, a);
    else if (s->variant % 2 == 1 && s->count > s->degree + 2)
        t = s->knots[s->degree + 2];
    while (c->operation == SUITE_INSERT && multiplicity(s, t) >= FLINT_MAX(s->degree, 1))
        t = nextafter(t, s->tries_right_end ? a : b);
    c->count = s->variant == 2 ? FLINT_MAX(s->degree - multiplicity(s, t), 1) : 1;
    return append(c->at, &t, 1);
}

static pf_status make_case(suite_case *c, slong seed, const suite_kind *kind, int variant)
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
    for (const suite_kind *kind = suite_kinds; kind->name; kind++)
        for (int i = 0; i < SUITE_OPERATIONS * VARIANTS; i++) {
            LOCAL_CASE(c);
            c.operation = i / VARIANTS;
            if (kind->operations >> c.operation & 1 &&
                (make_case(&c, seed, kind, i % VARIANTS) || visit(&c, context)))
                return pf_fail_within("%s: ", c.name);
        }
    return PF_OK;
}
