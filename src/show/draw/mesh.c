/* A patch, sampled on a grid. */
#include "show/draw/mesh.h"

enum {
    FINEST = 160,
    CELLS = 90000 /* in a scene */
};

/* Patches share one count of steps, so that no crack opens between them. */
int pf_mesh_steps(const pf_sketch *sketch, const pf_part *part)
{
    int steps = (int)sqrt((double)CELLS / (double)sketch->patches);
    return FLINT_MIN(FLINT_MAX(steps, part->has_pole ? 16 : 2), FINEST);
}

/* Within a cell, the weight differs from its bilinear interpolant by at most h^2 / 8 times its
   second derivatives. At degree p, those are at most 4 p^2 times the greatest weight, which is 2
   after rounding. The last term covers rounding errors. */
static double weight_margin(const pf_part *part, int steps)
{
    double p = (double)part->patch->degrees[0];
    double q = (double)part->patch->degrees[1];
    return part->has_pole ? (p * p + q * q) / (steps * steps) + 1e-11 : 0;
}

/* A triangle's rows of points grow shorter, and its side u = 1 is a single vertex. */
pf_mesh pf_mesh_of(const pf_stretch *piece, int steps)
{
    const pf_patch *patch = piece->part->patch;
    pf_mesh mesh = {.part = piece->part, .steps = steps};
    double margin = weight_margin(piece->part, steps);
    LOCAL_ARRAY(pf_spot, column, patch->degrees[0] + 1);
    mesh.points = pf_alloc(pf_mesh_size(&mesh), sizeof(pf_spot));
    mesh.sides = pf_alloc(pf_mesh_size(&mesh), 1);
    for (int j = 0; j <= steps; j++) {
        const pf_spot *row = piece->points;
        for (slong i = 0; i <= patch->degrees[0]; i++) {
            slong length = patch->degrees[1] + 1 - (patch->triangle ? i : 0);
            column[i] = pf_bezier_at(row, length, (double)j / steps);
            row += length;
        }
        for (int i = 0; i <= steps; i++) {
            pf_spot p = pf_bezier_at(column, patch->degrees[0] + 1, (double)i / steps);
            slong vertex = i * (steps + 1) + j;
            mesh.sides[vertex] = (signed char)((p.w > margin) - (p.w < -margin));
            for (int k = patch->graph ? 2 : 0; k < 3 && p.w != 0; k++)
                p.c[k] /= p.w;
            mesh.points[vertex] = p;
        }
    }
    return mesh;
}

void pf_mesh_clear(pf_mesh *mesh)
{
    flint_free(mesh->points);
    flint_free(mesh->sides);
    flint_free(mesh->screen);
    flint_free(mesh->normals);
}

bool pf_cell_is_sound(const pf_mesh *mesh, slong vertex)
{
    const signed char *side = mesh->sides + vertex;
    return abs(side[0] + side[1] + side[mesh->steps + 1] + side[mesh->steps + 2]) == 4;
}

pf_status pf_may_have_pole(bool *res, const pf_part *part)
{
    LOCAL_ARRAY(pf_spot, points, part->points->rows);
    pf_part suspect = *part;
    suspect.has_pole = true;
    if (pf_round_rows(points, part->points, 0))
        return PF_FAILED;
    pf_stretch piece = {&suspect, points, part->points->rows, false};
    LOCAL_MESH(mesh, &piece, FINEST);
    *res = false;
    for (slong i = 0; i < pf_mesh_size(&mesh); i++)
        *res |= mesh.sides[i] == 0 || mesh.sides[i] != mesh.sides[0];
    return PF_OK;
}

/* The direction of the grid line through p, which is its vertex number i. */
static pf_spot tangent(const pf_spot *p, slong stride, int i, int steps)
{
    if (i > 0 && i < steps)
        return pf_minus(p[stride], p[-stride]);
    slong inward = i == 0 ? stride : -stride;
    pf_spot ahead = pf_between(p[2 * inward], p[inward], 4.0 / 3);
    return i == 0 ? pf_minus(ahead, *p) : pf_minus(*p, ahead);
}

/* The unit normal, with w = 1; or all zero where the patch is degenerate. */
static pf_spot normal(const pf_mesh *mesh, int i, int j)
{
    const pf_spot *p = mesh->screen + i * (mesh->steps + 1) + j;
    pf_spot a = tangent(p, mesh->steps + 1, i, mesh->steps);
    pf_spot b = tangent(p, 1, j, mesh->steps);
    pf_spot n = {{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x, 0}};
    n.w = sqrt(pf_dot(n, n));
    return n.w > 1e-6 * (pf_dot(a, a) + pf_dot(b, b)) ? pf_cartesian(n) : (pf_spot){{0, 0, 0, 0}};
}

void pf_mesh_project(pf_mesh *mesh, const pf_view *view)
{
    int last = mesh->steps;
    mesh->screen = pf_alloc(pf_mesh_size(mesh), sizeof(pf_spot));
    mesh->normals = pf_alloc(pf_mesh_size(mesh), sizeof(pf_spot));
    for (slong i = 0; i < pf_mesh_size(mesh); i++)
        mesh->screen[i] = pf_project(view, mesh->points[i]);
    for (int i = 0; i <= last; i++)
        for (int j = 0; j <= last; j++) {
            pf_spot n = normal(mesh, i, j);
            if (n.w == 0) /* as at a sphere's pole */
                n = normal(mesh, i + (i == 0) - (i == last), j + (j == 0) - (j == last));
            mesh->normals[i * (last + 1) + j] = n;
        }
}
