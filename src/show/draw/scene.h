/* Pictures. A scene gathers what is to be drawn in exact numbers, and decides exactly what may be
   joined by a line. Only then is it rounded to pixels and written as SVG. */
#ifndef PF_SCENE_H
#define PF_SCENE_H

#include "spline/shape/shape.h"

typedef enum {
    PF_AUTO,
    PF_ON,
    PF_OFF
} pf_switch;

static inline bool pf_is_on(pf_switch choice, bool by_default)
{
    return choice == PF_AUTO ? by_default : choice == PF_ON;
}

typedef enum {
    PF_SOLID,
    PF_DASHED,
    PF_DOTTED,
    PF_POINTS /* a polygon's vertices without its sides */
} pf_style;

enum {
    PF_PALETTE_SIZE = 7,
    PF_BLACK = 0x222222,
    PF_GREY = 0x777777,
    PF_WHITE = 0xffffff
};

/* Colours that the colour-blind can tell apart, as 0xRRGGBB. They repeat. */
int pf_palette(slong i);

/* A name from the palette, or "#rrggbb". */
MUST_CHECK pf_status pf_read_color(int *res, const char *text);

/* How one thing is drawn. The texts are borrowed, and each may be NULL. */
typedef struct {
    int color;
    pf_style style;
    pf_switch polygon;
    pf_switch knots;
    pf_switch labels;
    const char *letter;       /* of the points, which get an index each */
    const char *const *names; /* or a text for each point */
    slong name_count;
    const char *knot_letter; /* labels the knots with their values */
    const char *legend;
    bool is_helper; /* a curve in a construction, whose derivatives are not shown */
} pf_look;

/* Something to add to each curve. Without numbers, they are chosen. */
typedef struct {
    bool wanted;
    pf_vec_t numbers;
} pf_request;

/* What holds for a whole picture. Zero is the default of each. */
typedef struct {
    const char *title;
    const char *axis_names[3];
    pf_switch axes;
    pf_switch equal;
    pf_switch legend;
    pf_vec_t ranges[3];
    pf_vec_t view; /* azimuth and elevation in degrees */
    pf_vec_t size; /* of the drawing in pixels, without the text around it */
    pf_vec_t at;   /* where to show the construction */
    bool blossom;  /* label its points by their blossom's arguments */
    slong first_index;
    pf_request tangents; /* at these parameters */
    pf_request normals;
    pf_request comb; /* at this scale */
    bool hodograph;
} pf_settings;

typedef struct pf_scene {
    pf_settings settings;
    struct pf_part *parts;
    slong count;
    slong capacity;
    struct pf_key *keys; /* the legend */
    slong key_count;
    slong key_capacity;

    struct pf_path *paths; /* of the curves, if their derivatives are wanted */
    slong path_count;
    slong path_capacity;
    struct pf_scene *hodograph;

    slong nets; /* shapes in a row on the same points share one */
    pf_mat_t announced_net;
    pf_mat_t drawn_net;
    const char *drawn_letter;

    slong shapes; /* these three tell how much detail there is room for */
    slong control_points;
    slong vertices;
    slong bezier_points; /* of all arcs and patches */
    slong lettered;
    bool constructed;
    bool spatial;           /* not if z is 0 throughout, as in a CAD drawing */
    const char *parameters; /* of the first graph, a letter each; NULL if there is none */
    pf_vec_t variable;      /* of the graphs of formulas, if they have one */
} pf_scene;

void pf_scene_clear(pf_scene *scene);
#define LOCAL_SCENE(name) pf_scene name SCOPED(pf_scene_clear) = {.parts = NULL}

/* Fails unless the entries are free of symbols. */
MUST_CHECK pf_status pf_check_drawable(pf_num_srcptr entries, slong count);

/* Announce every shape before adding the first. */
void pf_scene_expect(pf_scene *scene, const pf_shape_t f);

/* A scalar shape is drawn as its graph. */
MUST_CHECK pf_status pf_scene_add_shape(pf_scene *scene, const pf_shape_t f, pf_look look);

/* The graph of one formula in a symbol, or the curve with two or three for its coordinates.
   An empty domain is the range of x for a graph, or else [0, 1]. */
MUST_CHECK pf_status pf_scene_add_formulas(pf_scene *scene, const pf_vec_t formulas,
                                           const pf_vec_t domain, pf_look look);

/* Announce its points in `vertices`. A polygon of one point is a marked point. */
MUST_CHECK pf_status pf_scene_add_polygon(pf_scene *scene, const pf_mat_t points, pf_look look);

/* The B-splines on these knots, or with weights the rational basis. `weights` may be NULL, and so
   may `chosen`, which lists the indices to draw. */
MUST_CHECK pf_status pf_scene_add_basis(pf_scene *scene, const pf_vec_t knots, slong degree,
                                        const pf_vec_t weights, const pf_vec_t chosen,
                                        pf_look look);

/* The SVG has no ids and no style sheet, so any number of pictures can share a page. */
MUST_CHECK pf_status pf_scene_render(pf_text *out, const pf_scene *scene);

/* The same, after adding the arrows, combs and hodograph that the settings ask for. */
MUST_CHECK pf_status pf_scene_finish(pf_text *out, pf_scene *scene);

/* Sets pictures in rows. With 0 `columns`, it chooses their count. */
MUST_CHECK pf_status pf_side_by_side(pf_text *out, const char *const *pictures, slong count,
                                     slong columns, const char *title);

/* Refuses a name that promises another format. */
MUST_CHECK pf_status pf_write_picture(const char *path, const pf_text *svg);

#endif
