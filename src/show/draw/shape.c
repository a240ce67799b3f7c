/* Shapes and formulas enter a scene, with as much detail as there is room for. */
#include "number/formula/function.h"
#include "show/draw/scene_parts.h"
#include "show/steps/names.h"

enum {
    MOST_LABELLED = 16, /* control points in the scene */
    MOST_SHOWN = 120
};

/* Whether f has the net in `last`, which then gets that of f. A graph's net depends on its knots.
 */
static bool repeats_net(pf_mat_t last, const pf_shape_t f)
{
    LOCAL_MAT(points);
    const pf_net_struct *net = pf_shape_net(f);
    bool same = false;
    if (!pf_is_graph(f) && !f->is_simplex && pf_net_count(net) <= MOST_SHOWN &&
        pf_row_is_constant(net->entries->entries, pf_mat_size(net->entries)) &&
        pf_net_points(points, net) == PF_OK) {
        pf_mat_reshape(points, pf_spline_count(f->as.spline, PF_AXIS_U));
        same = points->rows == last->rows && points->cols == last->cols &&
               pf_row_equal(&same, points->entries, last->entries, pf_mat_size(last)) == PF_OK &&
               same;
    }
    pf_mat_swap(last, points);
    return same;
}

void pf_scene_expect(pf_scene *scene, const pf_shape_t f)
{
    scene->shapes++;
    if (!repeats_net(scene->announced_net, f)) {
        scene->nets++;
        scene->control_points += pf_net_count(pf_shape_net(f));
    }
    if (scene->bezier_points > pf_limit_get(PF_LIMIT_LENGTH))
        return;
    const pf_spline_struct *g = pf_shape_spline(f);
    slong points = g ? 1 : pf_net_count(pf_shape_net(f));
    for (slong axis = 0; g && axis < g->axes; axis++)
        points *= pf_count_spans(g->knots + axis) * (g->knots[axis].degree + 1);
    scene->bezier_points += points;
}

static pf_status check_shape(const pf_shape_t f)
{
    LOCAL_VEC(symbols);
    if (pf_shape_parameters(f) < 1 || pf_shape_parameters(f) > 2)
        return pf_fail("cannot draw a simplex with %ld parameters", pf_shape_parameters(f)) &&
               pf_hint("draw a face or a slice of it: compose it with a triangle");
    if (pf_shape_net(f)->dimension > 3)
        return pf_fail("cannot draw points with %ld coordinates", pf_shape_net(f)->dimension) &&
               pf_hint("project them to two or three with transform");
    pf_shape_collect_symbols(symbols, f);
    return pf_check_drawable(symbols->entries, symbols->length);
}

/* The construction on a lone curve has the letter of its working. */
static const char *next_letter(pf_scene *scene, const pf_shape_t f)
{
    static const char *const letters[] = {"P", "Q", "R", "S", "T", "U", "V", "W"};
    const pf_spline_struct *g = pf_shape_spline(f);
    if (scene->settings.blossom)
        return "f";
    if (scene->shapes == 1 && g && g->axes == 1 && scene->settings.at->length == 1)
        return pf_triangle_letter(g->knots, PF_AXIS_U);
    return letters[scene->lettered++ % COUNT_OF(letters)];
}

/* Tells whether the net is yet to be drawn. If it is there already, its points keep their names,
   unless others are asked for. */
static bool settle_look(pf_scene *scene, pf_look *look, const pf_shape_t f)
{
    bool roomy = scene->control_points <= MOST_SHOWN;
    bool polygon = pf_is_on(look->polygon, roomy || look->labels == PF_ON);
    bool labels = pf_is_on(look->labels, polygon && scene->control_points <= MOST_LABELLED);
    bool repeats = polygon && repeats_net(scene->drawn_net, f);
    if (repeats && scene->drawn_letter && !look->names)
        labels &= look->letter && strcmp(look->letter, scene->drawn_letter) != 0;
    look->polygon = polygon ? PF_ON : PF_OFF;
    look->knots = pf_is_on(look->knots, roomy || pf_shape_parameters(f) == 2) ? PF_ON : PF_OFF;
    look->labels = labels ? look->labels : PF_OFF;
    if (labels && !look->letter && !look->names)
        look->letter = next_letter(scene, f);
    if (polygon && (labels || !repeats))
        scene->drawn_letter = !labels ? NULL : look->letter ? look->letter : "";
    return !repeats || labels;
}

static void note_kind(pf_scene *scene, const pf_shape_t f)
{
    slong parameters = pf_shape_parameters(f);
    scene->spatial |= pf_is_graph(f) && parameters == 2;
    if (pf_is_graph(f) && !scene->parameters)
        scene->parameters = parameters == 1 ? "t" : f->is_simplex ? "xy" : "uv";
}

/* A simplex with two vertices becomes a spline. */
static pf_status add_any_curve(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    LOCAL_SPLINE(curve);
    const pf_spline_struct *g = f->is_simplex ? curve : f->as.spline;
    return (f->is_simplex && pf_spline_from_simplex(curve, f->as.simplex)) ||
           pf_add_curve(scene, g, look) ||
           (scene->settings.hodograph && pf_add_hodograph(scene, g, look));
}

pf_status pf_scene_add_shape(pf_scene *scene, const pf_shape_t f, pf_look look)
{
    if (pf_check_scene_size(scene) || check_shape(f) ||
        pf_check_names(&look, pf_net_count(pf_shape_net(f))))
        return PF_FAILED;

    bool has_net = settle_look(scene, &look, f);
    note_kind(scene, f);
    return (pf_shape_parameters(f) == 1 ? add_any_curve : pf_add_surface)(scene, f, &look) ||
           (has_net && pf_add_net(scene, f, &look)) ||
           (scene->settings.at->length == pf_shape_parameters(f) &&
            pf_add_construction(scene, f, &look));
}

/* The rational Bezier curve of formulas in t, over their least common denominator. */
static pf_status curve_of_formulas(pf_spline_t res, const pf_vec_t formulas, const pf_vec_t t,
                                   pf_num_srcptr ends)
{
    LOCAL_VEC(polynomials);
    LOCAL_NUM(weight);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    slong degree = PF_LEAST_DEGREE;
    pf_num_set(weight, pf_one);
    for (slong k = 0; k < formulas->length; k++)
        if (pf_num_mul(top, formulas->entries + k, weight) || pf_num_fraction(top, bottom, top) ||
            (!pf_num_is_constant(bottom) && pf_num_mul(weight, weight, bottom)))
            return PF_FAILED;
    pf_vec_set(polynomials, formulas);
    res->net.dimension = formulas->length;
    res->net.weighted = !pf_num_is_one(weight);
    pf_vec_append_copies(polynomials, pf_one, res->net.weighted);
    if (pf_row_scale(polynomials->entries, polynomials->entries, polynomials->length, weight) ||
        pf_choose_degree(&degree, polynomials->entries, polynomials->length, t))
        return PF_FAILED;
    res->knots->degree = degree;
    pf_knots_append(res->knots, ends, degree + 1);
    pf_knots_append(res->knots, ends + 1, degree + 1);
    return pf_bezier_of_polynomials(res->net.entries, polynomials->entries, polynomials->length,
                                    t->entries, degree, ends, ends + 1);
}

/* All graphs of formulas share one symbol: a second is more likely a value that was forgotten. */
static pf_status find_variable(pf_vec_t res, pf_scene *scene, const pf_vec_t formulas)
{
    if (formulas->length == 1)
        pf_vec_set(res, scene->variable);
    for (slong k = 0; k < formulas->length; k++)
        pf_num_collect_symbols(res, formulas->entries + k);
    if (res->length > 1)
        return pf_fail_as(PF_ERROR_UNDECIDED, "cannot draw formulas in two symbols, %s and %s",
                          pf_show(res->entries), pf_show(res->entries + 1)) &&
               pf_hint("give one a value with subs, or make a triangle with to_simplex");
    if (formulas->length == 1)
        pf_vec_set(scene->variable, res);
    if (res->length == 0)
        pf_vec_set_scratch(res, 'd', 1);
    return PF_OK;
}

static bool has_call_of(const pf_vec_t formulas, const pf_num_t t)
{
    LOCAL_VEC(calls);
    for (slong k = 0; k < formulas->length; k++)
        pf_num_collect_calls(calls, formulas->entries + k);
    for (slong i = 0; i < calls->length; i++)
        if (pf_num_depends_on(calls->entries + i, t))
            return true;
    return false;
}

/* A sampled curve is no spline. The constant one with its value at `at` stands in for it. */
static pf_status freeze(pf_vec_t formulas, const pf_vec_t t, const pf_vec_t at)
{
    for (slong k = 0; k < formulas->length && at->length != 1; k++)
        pf_num_set(formulas->entries + k, pf_zero);
    return at->length == 1 && pf_row_subs(formulas->entries, formulas->length, t, at) &&
           pf_fail_within("at: ");
}

pf_status pf_scene_add_formulas(pf_scene *scene, const pf_vec_t formulas, const pf_vec_t domain,
                                pf_look look)
{
    LOCAL_VEC(t);
    LOCAL_SHAPE(f);
    const pf_num_struct unit[] = {*pf_zero, *pf_one};
    const pf_vec_struct *range =
        domain->length == 0 && formulas->length == 1 ? scene->settings.ranges[0] : domain;
    pf_num_srcptr ends = range->length > 0 ? range->entries : unit;
    if (find_variable(t, scene, formulas) || pf_check_interval(ends, ends + 1))
        return PF_FAILED;
    LOCAL_VEC(rational);
    bool sampled = has_call_of(formulas, t->entries);
    pf_vec_set(rational, formulas);
    if ((sampled && freeze(rational, t, scene->settings.at)) ||
        curve_of_formulas(pf_shape_make_spline(f), rational, t, ends) || check_shape(f))
        return PF_FAILED;
    note_kind(scene, f);
    look.knots = PF_OFF;
    const char *variable =
        formulas->length > 1 ? pf_num_symbol_name(t->entries) : pf_variable_name(scene);
    return (sampled ? pf_add_sampled_curve(scene, formulas, t, ends, &look) ||
                          pf_add_formula_path(scene, formulas, t, ends, &look)
                    : pf_add_curve(scene, f->as.spline, &look)) ||
           (scene->settings.hodograph &&
            pf_add_formula_hodograph(scene, formulas, t, ends, &look)) ||
           (scene->settings.at->length == 1 && pf_add_value(scene, f, variable, PF_BLACK));
}
