/* Choosing the window, and fitting it on the screen. */
#include "show/draw/mesh.h"

/* Widens a box to hold the part of an arc that lies in `limits`, to a small share of its size. */
static void bound_arc(pf_box *box, const pf_box *limits, const pf_spot *points, slong count,
                      int depth)
{
    pf_box hull = pf_hull(points, count);
    bool settled = true;
    if (!pf_boxes_meet(&hull, limits))
        return;
    for (slong i = 0; i < count; i += count - 1)
        if (pf_box_holds(limits, pf_cartesian(points[i])))
            pf_box_add(box, pf_cartesian(points[i]));
    for (int k = 0; k < 3; k++) {
        double slack = 1e-3 * (box->high.c[k] - box->low.c[k]) + 1e-12 * fabs(hull.low.c[k]);
        settled &=
            hull.low.c[k] >= box->low.c[k] - slack && hull.high.c[k] <= box->high.c[k] + slack;
    }
    if (settled || depth > 48)
        return;
    LOCAL_ARRAY(pf_spot, halves, 2 * count - 1);
    pf_bezier_halves(halves, points, count);
    bound_arc(box, limits, halves, count, depth + 1);
    bound_arc(box, limits, halves + count - 1, count, depth + 1);
}

static void bound_patch(pf_box *box, const pf_box *limits, const pf_stretch *piece, int steps)
{
    LOCAL_MESH(mesh, piece, steps);
    for (slong i = 0; i < pf_mesh_size(&mesh); i++)
        if (mesh.sides[i] != 0 && pf_box_holds(limits, mesh.points[i]))
            pf_box_add(box, mesh.points[i]);
}

static pf_box bounds(const pf_sketch *sketch)
{
    const pf_frame *frame = &sketch->frame;
    pf_box box = EMPTY_BOX;
    pf_box limits = {box.high, box.low};
    for (int k = 0; k < 3; k++)
        if (frame->fixed[k]) {
            box.low.c[k] = limits.low.c[k] = frame->core.low.c[k];
            box.high.c[k] = limits.high.c[k] = frame->core.high.c[k];
        }
    for (slong i = 0; i < sketch->count; i++) {
        const pf_stretch *piece = sketch->pieces + i;
        const pf_part *part = piece->part;
        if (part->has_pole)
            continue;
        if (part->patch)
            bound_patch(&box, &limits, piece, pf_mesh_steps(sketch, part));
        else if (piece->count > 1)
            bound_arc(&box, &limits, piece->points, piece->count, 0);
        else if (part->pen.role == ROLE_ANCHOR && !part->label)
            pf_box_add(&box, pf_cartesian(*piece->points));
        else if (pf_box_holds(&limits, *piece->points))
            pf_box_add(&box, *piece->points);
    }
    for (int k = 0; k < 3; k++)
        if (frame->fixed[k] || box.low.c[k] > box.high.c[k]) {
            box.low.c[k] = frame->core.low.c[k];
            box.high.c[k] = frame->core.high.c[k];
        }
    return box;
}

static void widen_to(pf_box *box, int k, double length)
{
    double more = (length - (box->high.c[k] - box->low.c[k])) / 2;
    box->low.c[k] -= fmax(more, 0);
    box->high.c[k] += fmax(more, 0);
}

/* No axis is left flat, and at equal scales none is much shorter than the longest. */
static void fatten(pf_box *box, const pf_frame *frame, double least_share)
{
    pf_spot lengths = pf_minus(box->high, box->low);
    double longest = fmax(fmax(lengths.x, lengths.y), lengths.z);
    for (int k = 0; k < 3; k++) {
        double own = frame->equal ? longest : lengths.c[k];
        if (frame->fixed[k])
            continue;
        if (own <= 1e-9 * frame->size.c[k])
            widen_to(box, k, frame->size.c[k]);
        else if (frame->equal)
            widen_to(box, k, least_share * longest);
    }
}

static void fit_plane(pf_view *view, const pf_frame *frame, pf_spot room, double margin, bool fill)
{
    pf_spot lengths = pf_minus(view->window.high, view->window.low);
    double margins[2];
    double scales[2];
    for (int k = 0; k < 2; k++) {
        margins[k] = frame->fixed[k] ? 0 : 2 * fmin(margin, room.c[k] / 6);
        scales[k] = (room.c[k] - margins[k]) / lengths.c[k];
    }
    for (int k = 0; k < 2; k++) {
        double scale = frame->equal ? fmin(scales[0], scales[1]) : scales[k];
        if (!frame->fixed[k])
            widen_to(&view->window, k,
                     fill ? room.c[k] / scale : lengths.c[k] + margins[k] / scale);
        view->rows[k].c[k] = k == 0 ? scale : -scale;
    }
}

/* Each corner of the window is chosen by the bits of its number. */
static pf_box window_on_screen(const pf_view *view)
{
    pf_box area = EMPTY_BOX;
    for (int corner = 0; corner < 8; corner++) {
        pf_spot p = view->window.low;
        for (int k = 0; k < 3; k++)
            p.c[k] = corner >> k & 1 ? view->window.high.c[k] : p.c[k];
        pf_box_add(&area, pf_project(view, p));
    }
    return area;
}

static void fit_space(pf_view *view, const pf_frame *frame, pf_spot room, pf_spot angles)
{
    for (int k = 0; k < 3; k++)
        if (!frame->fixed[k])
            widen_to(&view->window, k, 1.05 * (view->window.high.c[k] - view->window.low.c[k]));
    pf_spot lengths = pf_minus(view->window.high, view->window.low);
    double a = angles.x * M_PI / 180;
    double e = angles.y * M_PI / 180;
    view->rows[0] = (pf_spot){{-sin(a), cos(a), 0, 0}};
    view->rows[1] = (pf_spot){{sin(e) * cos(a), sin(e) * sin(a), -cos(e), 0}};
    view->rows[2] = (pf_spot){{cos(e) * cos(a), cos(e) * sin(a), sin(e), 0}};
    for (int i = 0; i < 9 && !frame->equal; i++)
        view->rows[i / 3].c[i % 3] *= (i % 3 == 2 ? 0.75 : 1) / lengths.c[i % 3];
    pf_box area = window_on_screen(view);
    double scale = fmin(room.x / (area.high.x - area.low.x), room.y / (area.high.y - area.low.y));
    for (int i = 0; i < 9; i++)
        view->rows[i / 3].c[i % 3] *= scale;
}

static pf_status read_pair(pf_spot *res, const pf_vec_t pair)
{
    return pair->length == 2 &&
           (pf_check_drawable(pair->entries, 2) || pf_num_get_d(&res->x, pair->entries) ||
            pf_num_get_d(&res->y, pair->entries + 1));
}

static pf_status check_room(pf_spot room)
{
    return (fmin(room.x, room.y) < 50 || fmax(room.x, room.y) > 2000) &&
           pf_fail("a width and a height must lie between 50 and the limit of 2000 pixels");
}

pf_status pf_view_fit(pf_view *res, const pf_sketch *sketch, const pf_scene *scene)
{
    const pf_settings *settings = &scene->settings;
    const pf_frame *frame = &sketch->frame;
    bool spatial = scene->spatial || settings->view->length > 0 || frame->fixed[2];
    pf_spot room = spatial ? pf_xy(520, 420) : pf_xy(480, frame->equal ? 380 : 280);
    pf_spot angles = pf_xy(-60, 25);
    double margin = 12;
    if (((read_pair(&room, settings->size) || check_room(room)) && pf_fail_within("size: ")) ||
        (read_pair(&angles, settings->view) && pf_fail_within("view: ")))
        return PF_FAILED;
    for (slong i = 0; i < scene->count; i++)
        margin = scene->parts[i].label ? 30 : margin;
    *res = (pf_view){.spatial = spatial, .window = bounds(sketch)};
    fatten(&res->window, frame, spatial ? 0.15 : 0.25);
    for (int k = 0; k < 3; k++)
        if (!(res->window.high.c[k] - res->window.low.c[k] > 1e-10 * frame->size.c[k]))
            return pf_fail("the range of %c is too narrow to see at equal scales", "xyz"[k]) &&
                   pf_hint("add equal=false");
    if (spatial)
        fit_space(res, frame, room, pf_xy(fmod(angles.x, 360), fmod(angles.y, 360)));
    else
        fit_plane(res, frame, room, margin, settings->size->length > 0);
    res->clip = res->window;
    for (int k = 0; k < 3; k++) {
        widen_to(&res->clip, k, (res->clip.high.c[k] - res->clip.low.c[k]) * (1 + 1e-6));
        res->rows[k].w = -window_on_screen(res).low.c[k];
    }
    res->area = window_on_screen(res);
    return PF_OK;
}
