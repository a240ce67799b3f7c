/* The design that a worksheet was exported from. Its names suggest one, and that is taken only if
   it gives back every shape of the worksheet. So a worksheet that has been edited loses nothing. */
#include "studio/jobs/job.h"
#include "studio/jobs/worksheet.h"

static const pf_shape_struct *shape_named(const worksheet *w, const char *name)
{
    const pf_value *value = worksheet_value(w, name);
    return value ? pf_value_as_shape(value) : NULL;
}

static const pf_spline_struct *spline_named(const worksheet *w, const char *name)
{
    return shape_named(w, name) ? pf_shape_spline(shape_named(w, name)) : NULL;
}

/* A lone part is C, and several are C0, C1 and so on. */
static const pf_spline_struct *part_named(const worksheet *w, char letter, slong index)
{
    char name[32] = {letter};
    if (spline_named(w, name))
        return index == 0 ? spline_named(w, name) : NULL;
    snprintf(name, sizeof name, "%c%ld", letter, index);
    return spline_named(w, name);
}

/* Of the current part and its overlay, the one with the most to tell: weights, or else knots. */
static const pf_spline_struct *fullest(const worksheet *w, const pf_spline_struct *f)
{
    for (part_kind kind = KIND_NURBS; kind > least_kind(f); kind--)
        if (spline_named(w, overlay_names[kind]))
            return spline_named(w, overlay_names[kind]);
    return f;
}

static void put_overlay(pf_text *out, const worksheet *w)
{
    LOCAL_TEXT(degrees);
    json_object_iter each;
    put(out, "\"overlay\":[");
    for (part_kind kind = KIND_BEZIER; kind <= KIND_NURBS; kind++)
        if (spline_named(w, overlay_names[kind]))
            put_string(out, kind_names[kind]);
    pf_text_add_char(out, ']');
    json_object_object_foreachC(w->names, each)
    {
        if (strncmp(each.key, OF_DEGREE, strlen(OF_DEGREE)) == 0)
            pf_text_printf(&degrees, " %s", each.key + strlen(OF_DEGREE));
    }
    if (degrees.length > 0) {
        put_name(out, "other_degrees");
        put_string(out, degrees.data + 1);
    }
}

static pf_status put_parts(pf_text *out, const worksheet *w, const view *v, char letter)
{
    slong current = w->printed.length > 1 ? strtol(w->printed.data + 1, NULL, 10) : 0;
    if (!part_named(w, letter, current))
        current = 0;
    pf_text_printf(out, ",\"view\":\"%s\",\"current\":%ld,\"parts\":[", v->name, current);
    const pf_spline_struct *f = NULL;
    for (slong i = 0; (f = part_named(w, letter, i)); i++)
        if (put_part(out, i == current ? fullest(w, f) : f, least_kind(f)))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    put_overlay(out, w);
    return PF_OK;
}

/* The rise from the first point of a surface to the second. */
static pf_status put_height(pf_text *out, const pf_spline_t f)
{
    LOCAL_MAT(points);
    LOCAL_NUM(height);
    if (pf_spline_points(points, f) || points->rows < 2 || points->cols != 3 ||
        pf_num_sub(height, pf_mat_entry(points, 1, 2), pf_mat_entry(points, 0, 2)))
        return PF_FAILED;
    put_name(out, "height");
    put_readable(out, height);
    return PF_OK;
}

static pf_status put_setting(pf_text *out, const worksheet *w, const char *name)
{
    const pf_value *value = worksheet_value(w, name);
    if (!value || !pf_value_as_number(value))
        return PF_FAILED;
    put_name(out, name);
    put_readable(out, pf_value_as_number(value));
    return PF_OK;
}

static pf_status put_beta(pf_text *out, const worksheet *w)
{
    LOCAL_SPLINE(polygon);
    LOCAL_MAT(points);
    LOCAL_VEC(knots);
    const pf_value *given = worksheet_value(w, "P");
    char *text SCOPED(pf_free_scoped) = NULL;
    pf_text_printf(out, ",\"view\":\"%s\",\"steps\":\"%ld\",\"parts\":[", beta_view.name, w->steps);
    if (!given || pf_value_get_str(&text, given, "text") || pf_mat_set_str(points, text) ||
        pf_clamped_knots(knots, points->rows, 3) ||
        pf_spline_set_curve(polygon, 3, knots, points, NULL) ||
        put_part(out, polygon, KIND_BSPLINE))
        return PF_FAILED;
    pf_text_add_char(out, ']');
    return put_setting(out, w, "beta1") || put_setting(out, w, "beta2") || put_setting(out, w, "c");
}

static pf_status put_composition(pf_text *out, const pf_shape_t f, const pf_spline_t g)
{
    pf_text_printf(out, ",\"view\":\"%s\",\"parts\":[", composition_view.name);
    if (pf_shape_spline(f) || put_part(out, g, KIND_BEZIER))
        return PF_FAILED;
    pf_text_add_char(out, ']');
    return put_triangle(out, f->as.simplex);
}

static pf_status put_view(pf_text *out, const worksheet *w)
{
    const pf_spline_struct *surface = part_named(w, 'S', 0);
    if (w->steps >= 0)
        return put_beta(out, w);
    if (shape_named(w, "F") && spline_named(w, "g"))
        return put_composition(out, shape_named(w, "F"), spline_named(w, "g"));
    if (!part_named(w, 'C', 0))
        return put_parts(out, w, &surfaces_view, 'S');
    if (!surface)
        return put_parts(out, w, &curves_view, 'C');
    return put_parts(out, w, &extrusion_view, 'C') || put_height(out, surface);
}

static void ignore_note(void *context, const char *note)
{
    (void)context;
    (void)note;
}

/* Whether the design's own worksheet has the same shapes as w, in the same order. */
static bool gives_back(const pf_text *text, const worksheet *w)
{
    LOCAL_JSON(json);
    LOCAL_TEXT(written);
    LOCAL_WORKSHEET(again);
    LOCAL_SHAPES(ours);
    LOCAL_SHAPES(theirs);
    design d;
    if (text->length > LARGEST_DESIGN / 2 || json_read(&json, text->data, text->length) ||
        design_open(&d, (field){json, ""}) || d.view->write_worksheet(&written, &d) ||
        worksheet_read(&again, "", written.data, written.length,
                       &(pf_file_options){.on_note = ignore_note}))
        return false;
    worksheet_shapes(ours, &again);
    worksheet_shapes(theirs, w);
    bool same = ours->length == theirs->length;
    for (slong i = 0; same && i < ours->length; i++)
        if (pf_shape_equal(&same, ours->entries + i, theirs->entries + i))
            return false;
    return same;
}

bool rebuild_design(pf_text *out, const worksheet *w)
{
    LOCAL_TEXT(text);
    pf_text_printf(&text, "{\"version\":%d,\"at\":[", DESIGN_VERSION);
    for (slong k = 0; k < w->at->length && w->printed.length > 0; k++)
        if (strcmp(pf_text_str(&w->probed), w->printed.data) == 0)
            put_readable(&text, w->at->entries + k);
    pf_text_add_char(&text, ']');
    bool rebuilt = !put_view(&text, w);
    pf_text_add_char(&text, '}');
    rebuilt = rebuilt && gives_back(&text, w);
    field_forgive();
    if (rebuilt)
        put(out, text.data);
    return rebuilt;
}
