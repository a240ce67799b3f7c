/* From arcs to lines on the screen. */
#include "show/draw/canvas.h"

static const double FLATNESS = 0.06; /* pixels */

void pf_strokes_clear(pf_strokes *strokes)
{
    for (slong i = 0; i < strokes->count; i++) {
        flint_free(strokes->items[i].points);
        flint_free(strokes->items[i].verbs);
    }
    flint_free(strokes->items);
}

static bool same_pen(pf_pen a, pf_pen b)
{
    return a.role == b.role && a.color == b.color && a.style == b.style && a.hidden == b.hidden;
}

pf_stroke *pf_stroke_with(pf_strokes *strokes, pf_pen pen)
{
    for (slong i = strokes->count - 1; i >= 0; i--)
        if (same_pen(strokes->items[i].pen, pen))
            return strokes->items + i;
    strokes->items = pf_grow(strokes->items, strokes->count, &strokes->capacity, sizeof(pf_stroke));
    strokes->items[strokes->count] = (pf_stroke){.pen = pen};
    return strokes->items + strokes->count++;
}

void pf_stroke_add(pf_stroke *stroke, char verb, pf_spot p)
{
    slong capacity = stroke->capacity;
    stroke->verbs = pf_grow(stroke->verbs, stroke->count, &capacity, 1);
    stroke->points = pf_grow(stroke->points, stroke->count, &stroke->capacity, sizeof p);
    stroke->verbs[stroke->count] = verb;
    stroke->points[stroke->count++] = p;
    stroke->down = true;
}

void pf_stroke_segment(pf_stroke *stroke, const pf_view *view, pf_spot from, pf_spot to)
{
    pf_spot ends[] = {from, to};
    if (pf_clip(ends, &view->clip)) {
        if (!stroke->down || !pf_box_holds(&view->clip, from))
            pf_stroke_add(stroke, 'M', pf_project(view, ends[0]));
        pf_stroke_add(stroke, 'L', pf_project(view, ends[1]));
    }
    stroke->down = pf_box_holds(&view->clip, to);
}

static pf_spot on_screen(const pf_view *view, pf_spot homogeneous)
{
    return pf_project(view, pf_cartesian(homogeneous));
}

static bool is_flat(const pf_view *view, const pf_spot *points, slong count)
{
    pf_spot first = on_screen(view, points[0]);
    pf_spot last = on_screen(view, points[count - 1]);
    for (slong i = 1; i < count - 1; i++)
        if (pf_deviation(on_screen(view, points[i]), first, last) > FLATNESS * FLATNESS)
            return false;
    return true;
}

/* Bezier points may lie outside the window though their curve does not. */
static bool stays_inside(const pf_box *box, const pf_spot *points, slong count, int depth)
{
    pf_spot halves[7];
    pf_box hull = pf_hull(points, count);
    if (pf_box_holds(box, hull.low) && pf_box_holds(box, hull.high))
        return true;
    pf_bezier_halves(halves, points, count);
    return depth > 0 && stays_inside(box, halves, count, depth - 1) &&
           stays_inside(box, halves + count - 1, count, depth - 1);
}

static void add_arc(pf_stroke *stroke, const pf_view *view, const pf_spot *points, slong count,
                    bool curved, int depth)
{
    pf_box hull = pf_hull(points, count);
    if (!pf_boxes_meet(&hull, &view->clip)) {
        stroke->down = false;
    } else if (depth > 64 || is_flat(view, points, count)) {
        pf_stroke_segment(stroke, view, pf_cartesian(points[0]), pf_cartesian(points[count - 1]));
    } else if (curved && stays_inside(&view->clip, points, count, 5)) {
        for (slong i = stroke->down; i < count; i++)
            pf_stroke_add(stroke, (count == 3 ? "MQ " : "MC  ")[i], on_screen(view, points[i]));
    } else {
        LOCAL_ARRAY(pf_spot, halves, 2 * count - 1);
        pf_bezier_halves(halves, points, count);
        add_arc(stroke, view, halves, count, curved, depth + 1);
        add_arc(stroke, view, halves + count - 1, count, curved, depth + 1);
    }
}

void pf_stroke_arc(pf_stroke *stroke, const pf_view *view, const pf_stretch *piece, bool curved)
{
    for (slong i = 1; i < piece->count; i++)
        curved &= i <= 3 && piece->points[i].w == piece->points[0].w;
    stroke->down &= piece->joined;
    add_arc(stroke, view, piece->points, piece->count, curved, 0);
}
