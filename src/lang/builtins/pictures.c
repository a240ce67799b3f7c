/* The built-ins that make pictures. */
#include "lang/builtins/plot.h"

/* A picture that goes to a file is not printed as well. */
static pf_status deliver(pf_value *res, pf_text *svg, const pf_call *call)
{
    LOCAL_TEXT(path);
    const char *name = NULL;
    if (pf_option_text(&name, call, "file"))
        return PF_FAILED;
    if (!name) {
        pf_value_take_display(res, "picture", svg, NULL);
        return PF_OK;
    }
    pf_session_resolve(&path, call->session, name);
    return pf_write_picture(path.data, svg) && pf_arg_blame(call, pf_given(call, "file"));
}

static pf_status run_plot(pf_value *res, const pf_call *call)
{
    LOCAL_SCENE(scene);
    LOCAL_TEXT(svg);
    return pf_read_settings(&scene.settings, call) || pf_add_plot_arguments(&scene, call) ||
           pf_scene_finish(&svg, &scene) || deliver(res, &svg, call);
}

static pf_status run_plot_basis(pf_value *res, const pf_call *call)
{
    LOCAL_SCENE(scene);
    LOCAL_TEXT(svg);
    LOCAL_VEC(knots);
    LOCAL_VEC(chosen);
    LOCAL_VEC(weights);
    pf_look look = {.knots = PF_OFF};
    slong degree = 0;
    return pf_arg_vec(knots, call, 0) || pf_arg_si(&degree, call, 1) ||
           pf_arg_point(chosen, -1, call, 2) || pf_arg_vec(weights, call, 3) ||
           pf_option_switch(&look.labels, &look.letter, call, "labels") ||
           pf_read_settings(&scene.settings, call) ||
           pf_scene_add_basis(&scene, knots, degree, pf_arg(call, 3) ? weights : NULL,
                              pf_arg(call, 2) ? chosen : NULL, look) ||
           pf_scene_render(&svg, &scene) || deliver(res, &svg, call);
}

static pf_status gather_pictures(pf_value *list, const pf_value *value)
{
    if (value->kind == VALUE_DISPLAY && strcmp(value->display->type, "picture") == 0)
        return pf_list_add(list, value);
    if (value->kind != VALUE_LIST)
        return pf_fail("expected a picture, but found %s", pf_describe(value)) &&
               pf_hint("make one with plot, without file=");
    for (slong i = 0; i < pf_length(value); i++)
        if (gather_pictures(list, pf_item(value, i)))
            return PF_FAILED;
    return PF_OK;
}

static pf_status run_side_by_side(pf_value *res, const pf_call *call)
{
    LOCAL_VALUE(list);
    LOCAL_TEXT(svg);
    const char *title = NULL;
    slong columns = 0;
    pf_value_make_list(&list, call->count);
    for (slong i = 0; i < call->count && !call->given[i].keyword; i++)
        if (gather_pictures(&list, &call->given[i].value))
            return pf_blame(call->session, call->given[i].node);
    if (pf_arg_si(&columns, call, 1) || pf_option_text(&title, call, "title"))
        return PF_FAILED;
    if (pf_arg(call, 1) && columns < 1)
        return pf_arg_refuse(call, 1, "at least 1");
    if (pf_length(&list) == 0)
        return pf_fail("there are no pictures");
    LOCAL_ARRAY(const char *, pictures, pf_length(&list));
    for (slong i = 0; i < pf_length(&list); i++)
        pictures[i] = pf_item(&list, i)->display->text;
    return pf_side_by_side(&svg, pictures, pf_length(&list), columns, title) ||
           deliver(res, &svg, call);
}

const pf_builtin pf_picture_builtins[] = {
    {"plot",
     "things..., legend=, labels=, color=, style=, polygon=, knots=, at=, blossom=false, "
     "first_index=0, domain=, parametric=false, title=, axes=true, x=, y=, z=, equal=, view=, "
     "size=, file=, tangents=false, normals=false, comb=false, hodograph=false",
     run_plot,
     "An SVG picture of splines, triangles, formulas, polygons and points. `at` adds the "
     "construction there. `tangents` and `normals` may list parameters, and `comb` may be a scale.",
     "plot(bezier([(0, 0), (1, 2), (3, 0)]), at=1/3, file=\"arch.svg\")", "", NULL},
    {"plot_basis",
     "knots, p, i=, weights=, labels=, at=, first_index=0, title=, axes=true, x=, y=, size=, file=",
     run_plot_basis, "A picture of the B-splines of degree p, or of those listed in i.",
     "plot_basis({0[3], 1, 2[3]}, 2, file=\"basis.svg\")", "", NULL},
    {"side_by_side", "pictures..., columns=, title=, file=", run_side_by_side,
     "One picture made of several, in rows.",
     "side_by_side([plot_basis(0..4, p) for p in 1..2], file=\"pair.svg\")", "", NULL},
    {0},
};
