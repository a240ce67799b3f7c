/* What a picture shows of derivatives: arrows, combs and the hodograph.

   Each smooth stretch of a curve leaves a path in the scene. Once all is added, the scene is
   measured, and the paths are read. Whether a derivative vanishes is decided exactly; only
   lengths are rounded. */
#ifndef PF_PATH_H
#define PF_PATH_H

#include "show/draw/sketch.h"

typedef struct pf_path {
    pf_mat_t rows;     /* the points of a Bezier arc, or formulas and their derivatives */
    pf_vec_t variable; /* of those formulas */
    pf_vec_t ends;     /* of this stretch, and then of its whole curve */
    int color;
    bool plane;
    bool graph;
} pf_path;

/* Paths (path.c). A share runs from 0 at the start of a path to 1 at its end. */

/* The point at a share, with w = 1, and the first derivative there that is not zero. */
typedef struct {
    bool exists; /* not at a pole, or where a formula has no value */
    slong order; /* 0 if there is no such derivative */
    pf_vec_t point;
    pf_vec_t derivative; /* by the curve's own parameter, if its order is 1 */
    pf_vec_t bend;       /* at order 1, the curvature times the principal normal */
} pf_jet;

void pf_jet_clear(pf_jet *jet);
#define LOCAL_JET(name) pf_jet name SCOPED(pf_jet_clear) = {.exists = false}

MUST_CHECK pf_status pf_path_jet(pf_jet *res, const pf_path *path, const pf_num_t share);

/* Lengths in a picture as it would be without arrows and combs (gauge.c). */

typedef struct {
    pf_sketch sketch;
    pf_view view;
    pf_vec_t pixels; /* to a unit along each axis */
    double size;     /* of the picture, in pixels */
} pf_gauge;

void pf_gauge_clear(pf_gauge *gauge);

MUST_CHECK pf_status pf_gauge_scene(pf_gauge *res, const pf_scene *scene);

/* A rational within 2^-53 of x, relatively. It is 0 only if x is. */
MUST_CHECK pf_status pf_roughly(pf_num_t res, const pf_num_t x);

/* The length of a vector of three in pixels, as a rational. */
MUST_CHECK pf_status pf_gauge_length(pf_num_t res, const pf_gauge *gauge, pf_num_srcptr vector);

/* Whether a row lies in the window, and its place on the screen. */
MUST_CHECK pf_status pf_gauge_locate(bool *res, pf_spot *place, const pf_gauge *gauge,
                                     const pf_vec_t row);

/* The row that lies `factor` times a vector away from `row`. */
MUST_CHECK pf_status pf_step_from(pf_vec_t res, pf_num_srcptr row, pf_num_srcptr vector,
                                  const pf_num_t factor);

/* These add what the settings ask for (arrows.c, comb.c). */
MUST_CHECK pf_status pf_add_arrows(pf_scene *scene, const pf_gauge *gauge);
MUST_CHECK pf_status pf_add_combs(pf_scene *scene, const pf_gauge *gauge);

#endif
