/* The exact parts of a scene.

   A row is a homogeneous point (wx, wy, wz, w). In the plane z is 0. */
#ifndef PF_PART_H
#define PF_PART_H

#include "show/draw/scene.h"

enum {
    W = 3,
    ROW = 4,
    DEEPEST_HALVING = 2000
};

/* In the order in which they are painted. */
typedef enum {
    ROLE_GRID,
    ROLE_AXIS,
    ROLE_SURFACE,
    ROLE_SHADOW,
    ROLE_ISOLINE,
    ROLE_SEAM,
    ROLE_OUTLINE,
    ROLE_TOOTH,
    ROLE_COMB, /* the line along the tips of the teeth */
    ROLE_GUIDE,
    ROLE_NET,
    ROLE_CURVE,
    ROLE_POLYGON,
    ROLE_STEP,
    ROLE_NORMAL,
    ROLE_TANGENT,
    /* Marks. */
    ROLE_CONTROL,
    ROLE_COEFFICIENT, /* a graph's control point, which must not look like a limit */
    ROLE_KNOT,
    ROLE_LIMIT,
    ROLE_VERTEX,
    ROLE_POINT,
    ROLE_ANCHOR, /* unseen: it holds a label, or room for a curve with a pole */
    ROLE_COUNT
} pf_role;

typedef struct {
    pf_role role;
    int color;
    pf_style style;
    bool hidden; /* behind a surface */
} pf_pen;

typedef struct {
    char *text;
    char lower[72];
    char upper[24];
    int lean; /* 1 if it belongs above its point, and -1 if below */
} pf_label;

/* Bit 2 * axis + end stands for the side where that parameter is least or greatest. */
typedef struct {
    slong degrees[2];
    bool triangle;
    bool graph; /* x and y are not multiplied by the weight */
    unsigned outlines;
    unsigned seams;
    int strips[2]; /* between isolines */
} pf_patch;

/* A Bezier arc, a Bezier patch or a mark, as its role tells. */
typedef struct pf_part {
    pf_pen pen;
    pf_mat_t points;
    bool joined;   /* an arc that starts where the arc before it ends */
    bool has_pole; /* on a patch: one could not be ruled out */
    pf_label *label;
    pf_patch *patch;
} pf_part;

static inline bool pf_is_mark(pf_pen pen)
{
    return pen.role >= ROLE_CONTROL;
}

static inline bool pf_is_arrow(pf_pen pen)
{
    return pen.role == ROLE_NORMAL || pen.role == ROLE_TANGENT;
}

typedef struct pf_key {
    char *text;
    pf_pen pen;
} pf_key;

/* Building (scene.c). */

static inline pf_pen pf_plain_pen(pf_role role, int color)
{
    return (pf_pen){role, color, PF_SOLID, false};
}

static inline const char *pf_variable_name(const pf_scene *scene)
{
    return scene->variable->length > 0 ? pf_num_symbol_name(scene->variable->entries) : "t";
}

/* Refuses a scene whose announced points would pass the limit on length. */
MUST_CHECK pf_status pf_check_scene_size(const pf_scene *scene);

/* Fails if there is nothing to draw, or the settings do not fit what there is (render.c). */
MUST_CHECK pf_status pf_check_scene(const pf_scene *scene);

/* The part lasts until the next is added. */
pf_part *pf_scene_add(pf_scene *scene, pf_pen pen, pf_num_srcptr rows, slong count);

/* These take rows with w = 1, and leave out those at infinity, with w = 0. */
void pf_scene_add_line(pf_scene *scene, pf_pen pen, pf_num_srcptr from, pf_num_srcptr to,
                       bool joined);
void pf_scene_add_mark(pf_scene *scene, pf_pen pen, pf_num_srcptr row, const pf_label *label);
void pf_scene_add_key(pf_scene *scene, pf_pen pen, const char *text);

/* These add "name(a, b)", and "name = a" or "name = (a, b)". Long numbers are rounded. */
MUST_CHECK pf_status pf_print_call(pf_text *out, const char *name, pf_num_srcptr values,
                                   slong count);
MUST_CHECK pf_status pf_print_equation(pf_text *out, const char *name, pf_num_srcptr values,
                                       slong count);

/* The row of the point whose coordinates are `count` abscissae and then `point`. */
void pf_place_point(pf_num_ptr row, pf_num_srcptr abscissae, slong count, const pf_vec_t point);
MUST_CHECK pf_status pf_normalize_row(pf_num_ptr row);

/* The curve of formulas that hold t in a call, between two ends (sampled.c). */
MUST_CHECK pf_status pf_add_sampled_curve(pf_scene *scene, const pf_vec_t formulas,
                                          const pf_vec_t t, pf_num_srcptr ends,
                                          const pf_look *look);

/* Control nets (net.c). */

static inline bool pf_is_graph(const pf_shape_t f)
{
    return pf_shape_net(f)->dimension == 1;
}

MUST_CHECK pf_status pf_mean(pf_num_t res, pf_num_srcptr values, slong count);

/* A row for each control point. A graph's stand over the Greville abscissae, which are not
   multiplied by the weight. */
MUST_CHECK pf_status pf_net_rows(pf_mat_t res, const pf_shape_t f);

/* The sides of the small triangles in a triangular net. */
void pf_add_triangles(pf_scene *scene, pf_pen pen, const pf_mat_t rows, slong degree);

/* The label of point i, with these indices; false if it has none. */
bool pf_point_label(pf_label *res, const pf_look *look, slong i, const slong *indices, slong count);
MUST_CHECK pf_status pf_check_names(const pf_look *look, slong count);
MUST_CHECK pf_status pf_add_net(pf_scene *scene, const pf_shape_t f, const pf_look *look);

/* The shapes themselves (curve.c, patch.c, construction.c). A curve is a spline. */

MUST_CHECK pf_status pf_add_curve(pf_scene *scene, const pf_spline_t f, const pf_look *look);
MUST_CHECK pf_status pf_add_surface(pf_scene *scene, const pf_shape_t f, const pf_look *look);
MUST_CHECK pf_status pf_add_construction(pf_scene *scene, const pf_shape_t f, const pf_look *look);

/* Marks the point at `at`. The legend calls a curve's parameter `variable`. */
MUST_CHECK pf_status pf_add_value(pf_scene *scene, const pf_shape_t f, const char *variable,
                                  int color);

/* Derivatives (path.c, hodograph.c). */

static inline bool pf_wants_derivatives(const pf_settings *s)
{
    return s->tangents.wanted || s->normals.wanted || s->comb.wanted || s->hodograph;
}

/* These two do nothing unless derivatives are wanted. A curve's spans come in their order. */
void pf_add_arc_path(pf_scene *scene, const pf_spline_t f, slong span, const pf_mat_t arc,
                     const pf_look *look);
MUST_CHECK pf_status pf_add_formula_path(pf_scene *scene, const pf_vec_t formulas, const pf_vec_t t,
                                         pf_num_srcptr ends, const pf_look *look);
void pf_scene_clear_paths(pf_scene *scene);

MUST_CHECK pf_status pf_add_hodograph(pf_scene *scene, const pf_spline_t f, const pf_look *look);
MUST_CHECK pf_status pf_add_formula_hodograph(pf_scene *scene, const pf_vec_t formulas,
                                              const pf_vec_t t, pf_num_srcptr ends,
                                              const pf_look *look);

/* Poles (clip_poles.c). */

/* The sign that all entries of the last column share, or 0. */
MUST_CHECK pf_status pf_weight_sign(int *res, const pf_mat_t points);

/* The Bezier points of each half. Fails past DEEPEST_HALVING. */
MUST_CHECK pf_status pf_halve(pf_mat_t left, pf_mat_t right, const pf_mat_t points, slong depth);

/* Finds whether the weight of the last part, an arc, has a zero, and if so leaves room for it. */
MUST_CHECK pf_status pf_settle_poles(pf_scene *scene);

/* Leaves room for the bulk of these rows, and not for those that run away. */
MUST_CHECK pf_status pf_add_room(pf_scene *scene, pf_mat_t samples);

#endif
