/* From a scene to SVG: axes, surfaces, lines, marks, labels, and the page around them. */
#include "show/draw/mesh.h"

typedef struct {
    pf_sketch sketch;
    pf_view view;
    pf_raster raster;
    pf_strokes strokes;
    pf_canvas canvas;
} drawing;

static void drawing_clear(drawing *d)
{
    pf_sketch_clear(&d->sketch);
    flint_free(d->raster.samples);
    pf_strokes_clear(&d->strokes);
    pf_canvas_clear(&d->canvas);
}

static void add_patch(drawing *d, const pf_stretch *piece)
{
    LOCAL_MESH(mesh, piece, pf_mesh_steps(&d->sketch, piece->part));
    pf_mesh_project(&mesh, &d->view);
    pf_raster_paint(&d->raster, &mesh, &d->view);
    pf_add_wires(&d->strokes, &mesh, &d->view);
}

/* A curve's shadow on the floor tells how it lies in space. */
static void add_shadow(drawing *d, const pf_stretch *piece)
{
    pf_view flat = d->view;
    double floor = flat.rows[2].z < 0 ? flat.window.high.z : flat.window.low.z;
    for (int k = 0; k < 3; k++) {
        flat.rows[k].w += flat.rows[k].z * floor;
        flat.rows[k].z = 0;
    }
    pf_pen pen = pf_plain_pen(ROLE_SHADOW, piece->part->pen.color);
    pf_stroke_arc(pf_stroke_with(&d->strokes, pen), &flat, piece, true);
}

/* A head has its size in pixels, so it is made on the screen. */
static void add_head(drawing *d, const pf_stretch *piece)
{
    pf_spot end = pf_cartesian(piece->points[1]);
    pf_spot tip = pf_project(&d->view, end);
    pf_spot tail = pf_project(&d->view, pf_cartesian(piece->points[0]));
    double length = pf_distance(tail, tip);
    if (length < 1 || !pf_box_holds(&d->view.clip, end))
        return;
    pf_spot back = pf_between(tip, tail, fmin(8 / length, 0.5));
    pf_spot side = pf_xy(0.4 * (tip.y - back.y), 0.4 * (back.x - tip.x));
    pf_stroke *stroke = pf_stroke_with(&d->strokes, piece->part->pen);
    pf_stroke_add(stroke, 'M', (pf_spot){{back.x + side.x, back.y + side.y, back.z, 1}});
    pf_stroke_add(stroke, 'L', tip);
    pf_stroke_add(stroke, 'L', (pf_spot){{back.x - side.x, back.y - side.y, back.z, 1}});
}

static pf_status gather(drawing *d, bool has_floor)
{
    bool spatial = d->view.spatial;
    for (slong i = 0; i < d->sketch.count; i++) {
        const pf_stretch *piece = d->sketch.pieces + i;
        pf_pen pen = piece->part->pen;
        if (pf_check_stop())
            return PF_FAILED;
        if (piece->part->patch)
            add_patch(d, piece);
        else if (!pf_is_mark(pen))
            pf_stroke_arc(pf_stroke_with(&d->strokes, pen), &d->view, piece, !spatial);
        if (pf_is_arrow(pen))
            add_head(d, piece);
        if (pen.role == ROLE_CURVE && spatial && has_floor && d->sketch.patches == 0)
            add_shadow(d, piece);
    }
    if (spatial && d->raster.samples)
        pf_hide_behind(&d->strokes, pf_raster_hides, &d->raster);
    else if (spatial)
        pf_open_crossings(&d->strokes);
    return PF_OK;
}

/* Whether a piece is a mark in the window; if so, where, and with what pen. */
static bool locate_mark(pf_spot *place, pf_pen *pen, const drawing *d, const pf_stretch *piece)
{
    *pen = piece->part->pen;
    if (!pf_is_mark(*pen) || !pf_box_holds(&d->view.clip, *piece->points))
        return false;
    *place = pf_project(&d->view, *piece->points);
    pen->hidden = d->raster.samples && pf_raster_hides(&d->raster, *place);
    return true;
}

static void draw_strokes(drawing *d)
{
    pf_spot place;
    pf_pen pen;
    for (slong i = 0; i < d->sketch.count; i++)
        if (locate_mark(&place, &pen, d, d->sketch.pieces + i))
            pf_stroke_add(pf_stroke_with(&d->strokes, pen), 'M', place);
    for (int turn = 0; turn < 2 * ROLE_COUNT; turn++)
        for (slong i = 0; i < d->strokes.count; i++) {
            const pf_stroke *stroke = d->strokes.items + i;
            pen = stroke->pen;
            if ((int)pen.role + (pen.hidden ? 0 : ROLE_COUNT) != turn || pen.role == ROLE_ANCHOR)
                continue;
            if (pf_is_mark(pen))
                pf_draw_marks(&d->canvas, pen, stroke->points, stroke->count);
            else
                pf_draw_stroke(&d->canvas, stroke);
        }
}

static void draw_labels(drawing *d, bool framed)
{
    pf_box bounds = framed ? d->view.area : (pf_box){EMPTY_BOX.high, EMPTY_BOX.low};
    pf_spot place;
    pf_pen pen;
    pf_text_add(&d->canvas.out, "<g class=\"pf-labels\">\n");
    for (slong i = 0; i < d->sketch.count; i++) {
        const pf_stretch *piece = d->sketch.pieces + i;
        if (piece->part->label && locate_mark(&place, &pen, d, piece))
            pf_place_label(&d->canvas, piece->part->label, pen, place, &bounds);
    }
    pf_text_add(&d->canvas.out, "</g>\n");
}

pf_status pf_check_scene(const pf_scene *scene)
{
    const pf_settings *settings = &scene->settings;
    if (scene->count == 0)
        return pf_fail("there is nothing to draw");
    if (settings->at->length > 0 && !scene->constructed)
        return pf_fail("at: nothing in this picture is defined there") &&
               pf_hint("a curve takes one number, and a surface or a triangle takes a pair");
    for (int k = 0; k < 3; k++) {
        const pf_vec_struct *range = settings->ranges[k];
        if (range->length > 0 && (pf_check_drawable(range->entries, 2) ||
                                  pf_check_interval(range->entries, range->entries + 1)))
            return pf_fail_within("the range of %c: ", "xyz"[k]);
    }
    return PF_OK;
}

pf_status pf_scene_render(pf_text *out, const pf_scene *scene)
{
    drawing d SCOPED(drawing_clear) = {.canvas.extent = EMPTY_BOX};
    const pf_settings *settings = &scene->settings;
    bool has_axes = settings->axes != PF_OFF;
    if (pf_check_scene(scene) || pf_sketch_scene(&d.sketch, scene) ||
        pf_view_fit(&d.view, &d.sketch, scene) || gather(&d, has_axes))
        return PF_FAILED;
    pf_keep_ink(&d.canvas, &d.view.area);

    if (has_axes)
        pf_draw_axes(&d.canvas, &d.view, &d.sketch.frame, scene);
    if (d.raster.samples)
        pf_draw_shading(&d.canvas, &d.raster);
    draw_strokes(&d);
    draw_labels(&d, has_axes && !d.view.spatial);
    if (d.canvas.extent.low.x > d.canvas.extent.high.x ||
        (!d.view.spatial && settings->size->length > 0))
        pf_ink_box(&d.canvas, d.view.area, 0);
    double centre =
        has_axes ? d.view.area.high.x / 2 : (d.canvas.extent.low.x + d.canvas.extent.high.x) / 2;
    if (settings->legend != PF_OFF && scene->key_count > 0)
        pf_draw_legend(&d.canvas, scene->keys, scene->key_count, centre);
    pf_finish_page(out, &d.canvas, settings->title, centre);
    return PF_OK;
}
