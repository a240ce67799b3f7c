/* Marching squares. */
#include "show/draw/mesh.h"

static float value_at(pf_field field, int x, int y)
{
    return x < 0 || y < 0 || x >= field.width || y >= field.height
               ? NO_VALUE
               : field.values[y * field.width + x];
}

/* The walk stands on a point inside, and looks at a neighbour outside. */
typedef struct {
    int x;
    int y;
    int dx;
    int dy;
} walker;

static pf_spot crossing(pf_field field, float level, walker w)
{
    double inside = value_at(field, w.x, w.y);
    double outside = value_at(field, w.x + w.dx, w.y + w.dy);
    double s = outside == NO_VALUE ? 0.5 : (inside - level) / (inside - outside);
    return pf_xy(w.x + s * w.dx, w.y + s * w.dy);
}

static walker step(pf_field field, float level, walker w)
{
    int x = w.x - w.dy;
    int y = w.y + w.dx;
    if (value_at(field, x, y) < level)
        return (walker){w.x, w.y, -w.dy, w.dx};
    if (value_at(field, x + w.dx, y + w.dy) < level)
        return (walker){x, y, w.dx, w.dy};
    return (walker){x + w.dx, y + w.dy, w.dy, -w.dx};
}

static void trace_loop(pf_field field, float level, walker w, bool *seen, pf_loop_visitor *visit,
                       void *context)
{
    pf_spot *points SCOPED(pf_free_scoped) = NULL;
    slong count = 0;
    slong capacity = 0;
    for (bool closed = false; !closed; w = step(field, level, w)) {
        points = pf_grow(points, count, &capacity, sizeof *points);
        points[count++] = crossing(field, level, w);
        if (w.dx < 0) {
            closed = seen[w.y * field.width + w.x];
            seen[w.y * field.width + w.x] = true;
        }
    }
    visit(points, count, context);
}

void pf_trace(pf_field field, float level, pf_loop_visitor *visit, void *context)
{
    LOCAL_ARRAY(bool, seen, (slong)field.width *field.height);
    for (int y = 0; y < field.height; y++) {
        bool was_inside = false;
        for (int x = 0; x < field.width; x++) {
            bool inside = field.values[y * field.width + x] >= level;
            if (inside && !was_inside && !seen[y * field.width + x])
                trace_loop(field, level, (walker){x, y, -1, 0}, seen, visit, context);
            was_inside = inside;
        }
    }
}
