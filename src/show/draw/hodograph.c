/* The hodograph, which is a second scene beside the first, and the finishing of both. */
#include "show/draw/path.h"

/* It is made when the first curve comes, as all are announced by then. */
static pf_scene *hodograph_of(pf_scene *scene)
{
    if (!scene->hodograph) {
        scene->hodograph = pf_alloc(1, sizeof(pf_scene));
        *scene->hodograph = (pf_scene){.shapes = scene->shapes,
                                       .nets = scene->shapes,
                                       .control_points = scene->control_points};
        scene->hodograph->settings.first_index = scene->settings.first_index;
    }
    return scene->hodograph;
}

/* The points have the letter that a working gives them. */
static pf_look derived_look(pf_text *legend, const pf_scene *scene, const pf_look *look, bool graph)
{
    if (look->legend && *look->legend)
        pf_text_printf(legend, "%s of %s", graph ? "derivative" : "hodograph", look->legend);
    return (pf_look){.color = look->color,
                     .style = look->style,
                     .polygon = look->polygon,
                     .knots = look->knots,
                     .labels = scene->shapes > 1 || look->labels == PF_OFF ? PF_OFF : PF_AUTO,
                     .letter = "Q",
                     .legend = legend->data};
}

pf_status pf_add_hodograph(pf_scene *scene, const pf_spline_t f, const pf_look *look)
{
    LOCAL_SHAPE(derivative);
    LOCAL_TEXT(legend);
    pf_look derived = derived_look(&legend, scene, look, f->net.dimension == 1);
    derived.polygon = f->net.weighted ? PF_OFF : derived.polygon;
    return pf_spline_derivative(pf_shape_make_spline(derivative), f, PF_AXIS_U, 1) ||
           pf_scene_add_shape(hodograph_of(scene), derivative, derived);
}

pf_status pf_add_formula_hodograph(pf_scene *scene, const pf_vec_t formulas, const pf_vec_t t,
                                   pf_num_srcptr ends, const pf_look *look)
{
    LOCAL_VEC(derivatives);
    LOCAL_VEC(domain);
    LOCAL_TEXT(legend);
    pf_vec_set_row(domain, ends, 2);
    pf_vec_resize(derivatives, formulas->length);
    for (slong k = 0; k < formulas->length; k++)
        if (pf_num_diff(derivatives->entries + k, formulas->entries + k, t->entries, 1))
            return PF_FAILED;
    pf_vec_set(hodograph_of(scene)->variable, scene->variable);
    return pf_scene_add_formulas(scene->hodograph, derivatives, domain,
                                 derived_look(&legend, scene, look, formulas->length == 1));
}

static pf_status render_pair(pf_text *out, pf_scene *scene)
{
    const pf_num_struct origin[ROW] = {*pf_zero, *pf_zero, *pf_zero, *pf_one};
    pf_settings *first = &scene->settings;
    pf_settings *second = &scene->hodograph->settings;
    const char *title = first->title;
    LOCAL_TEXT(left);
    LOCAL_TEXT(right);
    first->title = NULL;
    second->axes = first->axes;
    second->legend = first->legend;
    pf_vec_set(second->view, first->view);
    pf_vec_set(second->size, first->size);
    if (!scene->hodograph->parameters) {
        memcpy(second->axis_names, (const char *[]){"x′", "y′", "z′"}, sizeof second->axis_names);
        pf_scene_add_mark(scene->hodograph, pf_plain_pen(ROLE_VERTEX, PF_BLACK), origin,
                          &(pf_label){.text = "0"});
    }
    return pf_scene_render(&left, scene) || pf_scene_render(&right, scene->hodograph) ||
           pf_side_by_side(out, (const char *[]){left.data, right.data}, 2, 2, title);
}

pf_status pf_scene_finish(pf_text *out, pf_scene *scene)
{
    pf_gauge gauge SCOPED(pf_gauge_clear) = {.size = 0};
    pf_settings *settings = &scene->settings;
    if (!pf_wants_derivatives(settings))
        return pf_scene_render(out, scene);
    if (scene->path_count == 0)
        return pf_fail(
                   "tangents, normals, combs and hodographs are for curves, and there are none") &&
               pf_hint("a curve on a surface is isocurve(S, u=1/2), or compose(S, g)");
    /* At other scales, a right angle would not look like one. */
    if (settings->equal == PF_AUTO && (settings->normals.wanted || settings->comb.wanted))
        settings->equal = PF_ON;
    if (scene->hodograph && settings->size->length == 0 &&
        pf_vec_set_str(settings->size, "[380, 320]"))
        return PF_FAILED;
    if (pf_check_scene(scene) || pf_gauge_scene(&gauge, scene) || pf_add_arrows(scene, &gauge) ||
        (settings->comb.wanted && pf_add_combs(scene, &gauge)))
        return PF_FAILED;
    return scene->hodograph ? render_pair(out, scene) : pf_scene_render(out, scene);
}
