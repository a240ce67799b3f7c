/* Surfaces. Each patch is sampled on a grid, and all are painted into one depth buffer, which
   settles what hides what. The shading is traced from that buffer as nested regions, so its size
   does not grow with the count of patches. */
#ifndef PF_MESH_H
#define PF_MESH_H

#include "show/draw/canvas.h"

/* Grids (mesh.c). Vertex (i, j) has the number i * (steps + 1) + j. */

typedef struct {
    const pf_part *part;
    int steps;
    pf_spot *points;
    signed char *sides; /* the weight's sign, or 0 where a pole may be near */
    pf_spot *screen;    /* these two come with pf_mesh_project */
    pf_spot *normals;
} pf_mesh;

pf_mesh pf_mesh_of(const pf_stretch *piece, int steps);
void pf_mesh_clear(pf_mesh *mesh);
#define LOCAL_MESH(name, piece, steps) pf_mesh name SCOPED(pf_mesh_clear) = pf_mesh_of(piece, steps)

static inline slong pf_mesh_size(const pf_mesh *mesh)
{
    return (slong)(mesh->steps + 1) * (mesh->steps + 1);
}

int pf_mesh_steps(const pf_sketch *sketch, const pf_part *part);

/* Whether the cell whose first vertex this is has been proved free of poles. */
bool pf_cell_is_sound(const pf_mesh *mesh, slong vertex);
MUST_CHECK pf_status pf_may_have_pole(bool *res, const pf_part *part);
void pf_mesh_project(pf_mesh *mesh, const pf_view *view);

/* Borders, silhouettes, the lines at knots, and isolines (patch_lines.c). */
void pf_add_wires(pf_strokes *strokes, const pf_mesh *mesh, const pf_view *view);

/* Contours (contour.c). */

#define NO_VALUE (-1e9F)

typedef struct {
    const float *values; /* row by row */
    int width;
    int height;
} pf_field;

/* Visits each closed line around values of at least `level`. Points are (column, row), and a line
   passes halfway to a neighbour that has NO_VALUE or is off the grid. */
typedef void pf_loop_visitor(pf_spot *points, slong count, void *context);
void pf_trace(pf_field field, float level, pf_loop_visitor *visit, void *context);

/* The depth buffer (depth_buffer.c, shade.c). */

enum {
    SAMPLES = 2, /* to a pixel, each way */
    RASTER_MARGIN = 24
};

typedef struct {
    float depth;
    float behind; /* a line further off than this is hidden; one on the surface is not */
    float shade;  /* from 0 for the lightest to 1 */
    int color;    /* with PAINTED, or 0 */
} pf_sample;

enum {
    PAINTED = 1 << 24
};

typedef struct {
    pf_sample *samples; /* NULL until something is painted */
    int width;
    int height;
} pf_raster;

static inline double pf_to_raster(double pixels)
{
    return (pixels + RASTER_MARGIN) * SAMPLES;
}

void pf_raster_paint(pf_raster *raster, const pf_mesh *mesh, const pf_view *view);
bool pf_raster_hides(const void *raster, pf_spot p);
void pf_draw_shading(pf_canvas *canvas, const pf_raster *raster);

/* What a surface of that colour looks like at that shade. */
int pf_shaded(int color, double shade);

#endif
