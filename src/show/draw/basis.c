/* The basis functions of a knot vector, each drawn over its support. */
#include "show/draw/scene_parts.h"

enum {
    MOST_NAMED = 16,
    MOST_WITH_KNOTS = 100
};

/* The spline on the knots that bear on function i, whose only coefficient is that function's.
   Without weights, the ends are padded so that the domain is the whole support. */
static pf_status basis_function(pf_spline_t res, const pf_knots *knots, const pf_vec_t weights,
                                slong i)
{
    LOCAL_VEC(own);
    LOCAL_MAT(points);
    slong p = knots->degree;
    slong first = weights ? FLINT_MAX(i - p, 0) : i;
    slong last = weights ? FLINT_MIN(i + p, pf_knots_count(knots) - 1) : i;
    slong padding[2] = {0, 0};
    if (!weights) {
        padding[0] = p - (pf_knots_run_end(knots, i) - i);
        padding[1] = p - (i + p + 1 - pf_knots_run_start(knots, i + p + 1));
    }
    pf_vec_append_copies(own, pf_knot(knots, i), padding[0]);
    for (slong k = first; k <= last + p + 1; k++)
        pf_vec_append(own, pf_knot(knots, k));
    pf_vec_append_copies(own, pf_knot(knots, i + p + 1), padding[1]);
    pf_mat_init(points, own->length - p - 1, 1);
    pf_num_set(points->entries + padding[0] + i - first, pf_one);
    return pf_spline_set_curve(res, p, own, points,
                               weights ? &(pf_vec_struct){weights->entries + first, points->rows, 0}
                                       : NULL);
}

/* The label stands over the highest of a few values, poles aside. Those at the ends may be a
   neighbour's too. */
static pf_status add_name(pf_scene *scene, const pf_spline_t f, const pf_label *label, int color)
{
    enum {
        STEPS = 24
    };
    LOCAL_VEC(row);
    LOCAL_VEC(value);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_NUM(t);
    pf_spline_domain(a, b, f, PF_AXIS_U);
    pf_vec_resize(row, ROW);
    for (slong k = 0; k < STEPS - 1; k++) {
        int order = 0;
        pf_num_set_si(t, 1 + (k + STEPS / 2 - 1) % (STEPS - 1)); /* the middle wins a tie */
        if (pf_num_div_si(t, t, STEPS) || pf_num_lerp(t, a, b, t))
            return PF_FAILED;
        if (pf_spline_evaluate(value, f, t, NULL)
                ? pf_error_code() != PF_ERROR_DIVISION
                : pf_num_cmp(&order, value->entries, row->entries + 1))
            return PF_FAILED;
        if (order > 0)
            pf_place_point(row->entries, t, 1, value);
    }
    pf_scene_add_mark(scene, pf_plain_pen(ROLE_ANCHOR, color), row->entries, label);
    return PF_OK;
}

/* Whether `at` lies in the domain of f, which holds its right end only if all the knots end there.
 */
static pf_status holds_parameter(bool *res, const pf_spline_t f, const pf_num_t end,
                                 const pf_num_t at)
{
    int after = 0;
    int before = 0;
    pf_num_srcptr b = pf_knot(f->knots, pf_knots_count(f->knots));
    if (pf_num_cmp(&after, at, pf_knot(f->knots, f->knots->degree)) || pf_num_cmp(&before, at, b))
        return PF_FAILED;
    *res = after >= 0 && (before < 0 || (before == 0 && pf_same_knot(b, end)));
    return PF_OK;
}

static pf_status add_function(pf_scene *scene, const pf_knots *knots, const pf_vec_t weights,
                              slong i, pf_look look)
{
    LOCAL_SHAPE(f);
    slong p = knots->degree;
    slong first = weights ? FLINT_MAX(i, p) : i;
    slong end = weights ? pf_knots_count(knots) : knots->values->length - 1;
    pf_label label = {.text = (char *)(look.letter ? look.letter : weights ? "R" : "N"), .lean = 1};
    bool marked = false;
    if (pf_same_knot(pf_knot(knots, first), pf_knot(knots, FLINT_MIN(i + p + 1, end))))
        return PF_OK;
    snprintf(label.lower, sizeof label.lower, "%ld,%ld", i + scene->settings.first_index, p);
    look.color = pf_palette(i);
    pf_spline_struct *g = pf_shape_make_spline(f);
    return basis_function(g, knots, weights, i) || pf_add_curve(scene, g, &look) ||
           (look.labels == PF_ON && add_name(scene, g, &label, look.color)) ||
           (scene->settings.at->length == 1 &&
            holds_parameter(&marked, g, pf_knot(knots, end), scene->settings.at->entries)) ||
           (marked && pf_add_value(scene, f, "t", look.color));
}

static void add_upright(pf_scene *scene, const pf_num_t t)
{
    const pf_num_struct ends[] = {*t, *pf_zero, *pf_zero, *pf_one, *t, *pf_one, *pf_zero, *pf_one};
    pf_scene_add_line(scene, (pf_pen){ROLE_GUIDE, PF_GREY, PF_DASHED, false}, ends, ends + ROW,
                      false);
}

static void add_knots(pf_scene *scene, const pf_knots *knots, slong first, slong last)
{
    for (slong k = first; k <= last; k = pf_knots_run_end(knots, k) + 1) {
        const pf_num_struct row[] = {*pf_knot(knots, k), *pf_zero, *pf_zero, *pf_one};
        char text[32];
        slong times = pf_knots_run_end(knots, k) - pf_knots_run_start(knots, k) + 1;
        snprintf(text, sizeof text, "×%ld", times);
        pf_scene_add_mark(scene, pf_plain_pen(ROLE_KNOT, PF_BLACK), row,
                          times > 1 ? &(pf_label){.text = text, .lean = -1} : NULL);
    }
}

static pf_status choose(bool *res, const pf_vec_t chosen, slong count)
{
    for (slong k = 0; k < (chosen ? chosen->length : count); k++) {
        slong i = k;
        if (chosen && (!pf_num_get_si(&i, chosen->entries + k) || i < 0 || i >= count))
            return pf_fail("there is no B-spline %s: these knots give those from 0 to %ld",
                           pf_show(chosen->entries + k), count - 1);
        res[i] = true;
    }
    return PF_OK;
}

static pf_status check_basis(pf_knots *res, const pf_vec_t knots, slong degree,
                             const pf_vec_t weights)
{
    LOCAL_MAT(points);
    LOCAL_SPLINE(f);
    if (pf_check_drawable(knots->entries, knots->length) || pf_knots_set_values(res, degree, knots))
        return PF_FAILED;
    if (pf_knots_count(res) < 1)
        return pf_fail("a B-spline of degree %ld needs %ld knots; got %ld", degree, degree + 2,
                       knots->length);
    pf_mat_init(points, pf_knots_count(res), 1);
    return weights && (pf_check_drawable(weights->entries, weights->length) ||
                       pf_spline_set_curve(f, degree, knots, points, weights));
}

pf_status pf_scene_add_basis(pf_scene *scene, const pf_vec_t knots, slong degree,
                             const pf_vec_t weights, const pf_vec_t chosen, pf_look look)
{
    LOCAL_KNOTS(own);
    if (check_basis(&own, knots, degree, weights))
        return PF_FAILED;
    slong count = pf_knots_count(&own);
    slong last = knots->length - 1;
    LOCAL_ARRAY(bool, drawn, count);
    slong functions = chosen ? FLINT_MIN(chosen->length, count) : count;
    scene->bezier_points = pf_size_mul(functions, pf_size_mul(degree + 1, degree + 1));
    look.labels = pf_is_on(look.labels, functions <= MOST_NAMED) ? PF_ON : PF_OFF;
    scene->parameters = "t";
    if (pf_check_scene_size(scene) || choose(drawn, chosen, count))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        if (drawn[i] && add_function(scene, &own, weights, i, look))
            return PF_FAILED;
    if (count <= MOST_WITH_KNOTS)
        add_knots(scene, &own, weights ? degree : 0, weights ? count : last);
    if (scene->constructed)
        add_upright(scene, scene->settings.at->entries);
    return PF_OK;
}
