/* A scene in floating point, and the view of it.

   Each coordinate is first moved and scaled exactly, so that what is shown has a moderate size
   however large, small or far off it is. */
#ifndef PF_SKETCH_H
#define PF_SKETCH_H

#include <math.h>

#include "show/draw/scene_parts.h"

/* On the screen, y points down and z at the viewer, all in pixels. */
typedef union {
    struct {
        double x;
        double y;
        double z;
        double w;
    };
    double c[ROW];
} pf_spot;

typedef struct {
    pf_spot low;
    pf_spot high;
} pf_box;

#define EMPTY_BOX                                                                                  \
    ((pf_box){{{INFINITY, INFINITY, INFINITY, 0}}, {{-INFINITY, -INFINITY, -INFINITY, 0}}})

/* Geometry (float_geometry.c). */

static inline pf_spot pf_xy(double x, double y)
{
    return (pf_spot){{x, y, 0, 1}};
}

static inline pf_spot pf_between(pf_spot a, pf_spot b, double s)
{
    for (int k = 0; k < ROW; k++)
        a.c[k] += s * (b.c[k] - a.c[k]);
    return a;
}

static inline pf_spot pf_minus(pf_spot a, pf_spot b)
{
    return (pf_spot){{a.x - b.x, a.y - b.y, a.z - b.z, 0}};
}

static inline double pf_dot(pf_spot a, pf_spot b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline pf_spot pf_cartesian(pf_spot p)
{
    return (pf_spot){{p.x / p.w, p.y / p.w, p.z / p.w, 1}};
}

/* In x and y alone. */
static inline double pf_distance(pf_spot a, pf_spot b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

void pf_box_add(pf_box *box, pf_spot p);
bool pf_box_holds(const pf_box *box, pf_spot p);
bool pf_boxes_meet(const pf_box *a, const pf_box *b);

/* The box around homogeneous points whose weights have one sign. */
pf_box pf_hull(const pf_spot *points, slong count);

/* Cuts a segment down to its part in a box; false if there is none. */
bool pf_clip(pf_spot ends[2], const pf_box *box);

/* The square of the distance from p to the segment from a to b. */
double pf_deviation(pf_spot p, pf_spot a, pf_spot b);

/* Drops the points of a polyline that it can do without, and tells how many are left. */
slong pf_simplify(pf_spot *points, slong count, double tolerance);

/* A Bezier curve's value, and its halves, which share their middle point in `res`. */
pf_spot pf_bezier_at(const pf_spot *points, slong count, double t);
void pf_bezier_halves(pf_spot *res, const pf_spot *points, slong count);

/* The frame (frame.c): x is drawn at (x - origin) / 10^exponent. */

enum {
    FRAME_SLACK = 16 /* nothing but a pole lies further from the core, in multiples of its size */
};

typedef struct {
    pf_vec_t origin;
    slong exponents[3];
    bool fixed[3]; /* the core has the range that was asked for */
    bool equal;
    pf_box core;
    pf_spot size; /* of the core, or what stands for it where the core is flat */
} pf_frame;

MUST_CHECK pf_status pf_frame_fit(pf_frame *res, const pf_scene *scene);

/* Moves rows into the frame. The first `plain` coordinates are not multiplied by the weight. */
MUST_CHECK pf_status pf_frame_rows(pf_mat_t res, const pf_frame *frame, const pf_mat_t rows,
                                   slong plain);

/* Rounding (sketch.c). */

/* A part, or a stretch of an arc. An arc's weights have one sign. */
typedef struct {
    const pf_part *part;
    pf_spot *points;
    slong count;
    bool joined;
} pf_stretch;

typedef struct {
    pf_frame frame;
    pf_stretch *pieces;
    slong count;
    slong capacity;
    slong patches;
    bool unbroken; /* the last stretch of an arc was kept */
} pf_sketch;

void pf_sketch_clear(pf_sketch *sketch);

MUST_CHECK pf_status pf_sketch_scene(pf_sketch *res, const pf_scene *scene);

/* Rounds rows, scaled so that the largest weight is about 1. */
MUST_CHECK pf_status pf_round_rows(pf_spot *res, const pf_mat_t rows, slong plain);

/* The view (view.c). */

typedef struct {
    bool spatial;
    pf_box window; /* what the axes span */
    pf_box clip;
    pf_spot rows[3]; /* the map to the screen, with the shift in w */
    pf_box area;     /* the window on the screen */
} pf_view;

MUST_CHECK pf_status pf_view_fit(pf_view *res, const pf_sketch *sketch, const pf_scene *scene);

static inline pf_spot pf_project(const pf_view *view, pf_spot p)
{
    const pf_spot *r = view->rows;
    return (pf_spot){
        {pf_dot(r[0], p) + r[0].w, pf_dot(r[1], p) + r[1].w, pf_dot(r[2], p) + r[2].w, 1}};
}

#endif
