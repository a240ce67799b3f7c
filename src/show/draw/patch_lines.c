/* The lines on a patch. They run over its grid, where x counts steps along v and y along u. */
#include "show/draw/mesh.h"

typedef struct {
    pf_strokes *strokes;
    const pf_mesh *mesh;
    const pf_view *view;
    pf_pen pen;
} wire;

static bool point_at(pf_spot *res, const pf_mesh *mesh, pf_spot at)
{
    if (fmin(at.x, at.y) < 0 || fmax(at.x, at.y) > mesh->steps)
        return false;
    int i = FLINT_MIN((int)at.y, mesh->steps - 1);
    int j = FLINT_MIN((int)at.x, mesh->steps - 1);
    const pf_spot *p = mesh->points + i * (mesh->steps + 1) + j;
    const pf_spot *q = p + mesh->steps + 1;
    *res = pf_between(pf_between(p[0], p[1], at.x - j), pf_between(q[0], q[1], at.x - j), at.y - i);
    return pf_cell_is_sound(mesh, p - mesh->points);
}

static void add_wire(pf_spot *points, slong count, void *context)
{
    const wire *w = context;
    pf_stroke *stroke = pf_stroke_with(w->strokes, w->pen);
    pf_spot previous = {{0, 0, 0, 0}};
    bool had_point = false;
    for (slong i = 0; i < count; i++) {
        pf_spot p = previous;
        bool has_point = point_at(&p, w->mesh, points[i]);
        if (has_point && had_point)
            pf_stroke_segment(stroke, w->view, previous, p);
        else
            stroke->down = false;
        had_point = has_point;
        previous = p;
    }
}

/* Where u, or v, has that share of its range. On a triangle, families 1 and 2 are the lines where
   the second and the third barycentric coordinate have it. */
static void add_isoline(wire *w, int family, double share)
{
    int steps = w->mesh->steps;
    bool folded = w->mesh->part->patch->triangle && family > 0 && share > 0 && share < 1;
    LOCAL_ARRAY(pf_spot, points, steps + 1);
    for (int k = 0; k <= steps; k++) {
        double u = folded ? k * (1 - share) : k;
        double v = folded ? fmin(share / (1 - u / steps), 1) : share;
        points[k] =
            family == 0 ? pf_xy(k, share * steps) : pf_xy((family == 2 ? 1 - v : v) * steps, u);
    }
    add_wire(points, steps + 1, w);
}

static void add_silhouettes(wire *w)
{
    const pf_mesh *mesh = w->mesh;
    LOCAL_ARRAY(float, facing, pf_mesh_size(mesh));
    for (slong i = 0; i < pf_mesh_size(mesh); i++)
        facing[i] = mesh->normals[i].w == 0 ? 1 : (float)mesh->normals[i].z;
    pf_trace((pf_field){facing, mesh->steps + 1, mesh->steps + 1}, 1e-6F, add_wire, w);
}

void pf_add_wires(pf_strokes *strokes, const pf_mesh *mesh, const pf_view *view)
{
    const pf_patch *patch = mesh->part->patch;
    int color = mesh->part->pen.color;
    wire isoline = {strokes, mesh, view, pf_plain_pen(ROLE_ISOLINE, pf_shaded(color, 1.3))};
    wire seam = {strokes, mesh, view, pf_plain_pen(ROLE_SEAM, isoline.pen.color)};
    wire outline = {strokes, mesh, view, pf_plain_pen(ROLE_OUTLINE, isoline.pen.color)};
    for (int family = 0; family < 2 + patch->triangle; family++)
        for (int k = 1; k < patch->strips[family > 0]; k++)
            add_isoline(&isoline, family, (double)k / patch->strips[family > 0]);
    for (int side = 0; side < 4; side++)
        if ((patch->outlines | patch->seams) >> side & 1)
            add_isoline(patch->outlines >> side & 1 ? &outline : &seam, side >> 1, side & 1);
    add_silhouettes(&outline);
}
