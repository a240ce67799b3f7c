/* The depth buffer. */
#include "show/draw/mesh.h"

/* Both sides of a surface are lit, from above the viewer's left shoulder. */
static double shade_of(pf_spot normal)
{
    static const pf_spot light = {{-0.42, -0.56, 0.714, 0}};
    double length = sqrt(pf_dot(normal, normal));
    double lit = length > 0 ? pf_dot(normal, light) / copysign(length, normal.z) : 0;
    return (1 - lit) / 1.7;
}

static pf_spot blend(const pf_spot *values, const slong corners[3], const double shares[3])
{
    pf_spot sum = {{0, 0, 0, 0}};
    for (int i = 0; i < 3; i++)
        for (int k = 0; k < 3; k++)
            sum.c[k] += shares[i] * values[corners[i]].c[k];
    return sum;
}

static void paint_sample(pf_sample *sample, const pf_mesh *mesh, const pf_view *view,
                         const slong corners[3], const double shares[3])
{
    int color = mesh->part->pen.color | PAINTED;
    double depth = blend(mesh->screen, corners, shares).z;
    /* Of two surfaces that coincide, the later one shows. */
    if ((sample->color && depth < sample->depth - (sample->color == color ? 0 : 0.25)) ||
        !pf_box_holds(&view->clip, blend(mesh->points, corners, shares)))
        return;
    pf_spot normal = blend(mesh->normals, corners, shares);
    *sample = (pf_sample){(float)depth, (float)(depth - 0.4 / fmax(fabs(normal.z), 0.03)),
                          (float)shade_of(normal), color};
}

static int clamp(double x, int last)
{
    return x < 0 ? 0 : x > last ? last : (int)x;
}

static double turn(pf_spot a, pf_spot b, double x, double y)
{
    return (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
}

static void paint_triangle(pf_raster *raster, const pf_mesh *mesh, const pf_view *view,
                           const slong corners[3])
{
    pf_spot p[3];
    pf_box reach = EMPTY_BOX;
    pf_box hull = EMPTY_BOX;
    for (int i = 0; i < 3; i++) {
        p[i] = pf_xy(pf_to_raster(mesh->screen[corners[i]].x),
                     pf_to_raster(mesh->screen[corners[i]].y));
        pf_box_add(&reach, p[i]);
        pf_box_add(&hull, mesh->points[corners[i]]);
    }
    double area = turn(p[1], p[2], p[0].x, p[0].y);
    if (!(fabs(area) > 1e-9) || !pf_boxes_meet(&hull, &view->clip))
        return;
    int right = clamp(reach.high.x, raster->width - 1);
    int bottom = clamp(reach.high.y, raster->height - 1);
    for (int y = clamp(reach.low.y, bottom); y <= bottom; y++)
        for (int x = clamp(reach.low.x, right); x <= right; x++) {
            double shares[] = {turn(p[1], p[2], x, y) / area, turn(p[2], p[0], x, y) / area,
                               turn(p[0], p[1], x, y) / area};
            if (shares[0] > -1e-6 && shares[1] > -1e-6 && shares[2] > -1e-6)
                paint_sample(raster->samples + y * raster->width + x, mesh, view, corners, shares);
        }
}

void pf_raster_paint(pf_raster *raster, const pf_mesh *mesh, const pf_view *view)
{
    slong stride = mesh->steps + 1;
    if (!raster->samples) {
        raster->width = (int)pf_to_raster(view->area.high.x + RASTER_MARGIN);
        raster->height = (int)pf_to_raster(view->area.high.y + RASTER_MARGIN);
        raster->samples = pf_alloc((slong)raster->width * raster->height, sizeof(pf_sample));
    }
    for (slong i = 0; i < mesh->steps; i++)
        for (slong v = i * stride; v < i * stride + mesh->steps; v++)
            if (pf_cell_is_sound(mesh, v)) {
                paint_triangle(raster, mesh, view, (slong[]){v, v + 1, v + stride});
                paint_triangle(raster, mesh, view, (slong[]){v + 1, v + stride + 1, v + stride});
            }
}

/* A point shows if it does at any of the four samples around it. */
bool pf_raster_hides(const void *raster, pf_spot p)
{
    const pf_raster *r = raster;
    int x = clamp(pf_to_raster(p.x), r->width - 2);
    int y = clamp(pf_to_raster(p.y), r->height - 2);
    for (int corner = 0; corner < 4; corner++) {
        const pf_sample *sample = r->samples + (y + corner / 2) * r->width + x + corner % 2;
        if (!sample->color || p.z >= sample->behind)
            return false;
    }
    return true;
}
