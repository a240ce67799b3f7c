/* A curve as a list of legs: its spans, each as a rational function of one variable on [0, 1].

   A position on the path is a leg's index plus that variable. Positions can be compared whatever
   the knots are, and become parameters only in a result. */
#ifndef PF_PATH_H
#define PF_PATH_H

#include "spline/tensor/spline.h"

#include <polarform/geometry.h>

typedef struct {
    pf_num_t variable;
    pf_vec_t form; /* polynomials with no common factor: the coordinates' numerators, then their
                      denominator */
    slong dimension;
    slong degree; /* 0 if the curve rests; spans in a row that rest at one point are one leg */
    slong index;
    slong span;
    pf_num_t from;
    pf_num_t to;
    arb_ptr box; /* a ball around each coordinate, which may be infinite */
    bool last;
    bool large_field; /* of its coefficients */
} pf_leg;

typedef struct {
    pf_leg *legs;
    slong count;
    slong capacity;
} pf_path;

void pf_path_clear(pf_path *path);
#define LOCAL_PATH(name) pf_path name SCOPED(pf_path_clear) = {NULL, 0, 0}

MUST_CHECK pf_status pf_check_curve(const pf_spline_t c);

/* A curve with two coordinates: the one given, or its copy without a z that is constant. */
typedef struct {
    const pf_spline_struct *curve;
    pf_spline_t flat;
    pf_num_t height; /* that z */
} pf_plane;

void pf_plane_clear(pf_plane *plane);
#define LOCAL_PLANE(name)                                                                          \
    pf_plane name SCOPED(pf_plane_clear) = {.flat = {{.axes = 1}}, .height = {*pf_zero}}

MUST_CHECK pf_status pf_plane_set(pf_plane *res, const pf_spline_t c);

/* Symbolic weights must have one sign, as far as the judge can tell. */
MUST_CHECK pf_status pf_check_span_has_no_pole(const pf_spline_t c, slong span);

/* These fill an empty path. The first refuses symbols and poles, and only it sets the boxes. */
MUST_CHECK pf_status pf_path_set(pf_path *res, const pf_spline_t c);
MUST_CHECK pf_status pf_path_set_any(pf_path *res, const pf_spline_t c);

/* Like pf_path_set, for one span. */
MUST_CHECK pf_status pf_path_set_span(pf_path *res, const pf_spline_t c, slong span);

/* pf_row_share_cosines on the legs of two paths, which may be one. */
MUST_CHECK pf_status pf_paths_share_cosines(pf_path *first, pf_path *second);

MUST_CHECK pf_status pf_path_parameter(pf_num_t res, const pf_path *path, const pf_num_t position);

/* Legs (leg_equations.c). */

static inline pf_num_srcptr pf_leg_weight(const pf_leg *p)
{
    return p->form->entries + p->dimension;
}

/* Like a span, a leg owns its right end only if it is the last. */
static inline bool pf_leg_owns(const pf_leg *p, const pf_num_t u)
{
    return p->last || !pf_num_is_one(u);
}

MUST_CHECK pf_status pf_leg_position(pf_num_t res, const pf_leg *p, const pf_num_t u);
MUST_CHECK pf_status pf_leg_coordinate(pf_num_t res, const pf_leg *p, slong k, const pf_num_t u);
MUST_CHECK pf_status pf_leg_point(pf_vec_t res, const pf_leg *p, const pf_num_t u);

/* Whether p(u) = q(v). */
MUST_CHECK pf_status pf_legs_touch(bool *res, const pf_leg *p, const pf_num_t u, const pf_leg *q,
                                   const pf_num_t v);

/* A ball around a quotient of polynomials in the leg's variable, at u. It may be infinite. */
MUST_CHECK pf_status pf_leg_enclose(arb_t res, const pf_leg *p, const pf_num_t top,
                                    const pf_num_t bottom, const pf_num_t u, slong precision);

/* The derivative, times the square of the weight. */
MUST_CHECK pf_status pf_leg_hodograph(pf_vec_t res, const pf_leg *p);

/* The vector from a point to the leg, times the weight. */
MUST_CHECK pf_status pf_leg_offset(pf_vec_t res, const pf_leg *p, const pf_vec_t point);

/* Where in [0, 1] all of these polynomials vanish, which must not be everywhere. */
MUST_CHECK pf_status pf_leg_solve(pf_vec_t res, const pf_leg *p, pf_num_srcptr polynomials,
                                  slong count);

/* Where in [0, 1] a leg that moves is at the point. */
MUST_CHECK pf_status pf_leg_preimages(pf_vec_t res, const pf_leg *p, const pf_vec_t point);

/* The polynomial q in u, of at most that degree, with a q' + b q = c, and with q(0) = 0 if it
   `starts_at_zero`. Fails unless there is exactly one. */
MUST_CHECK pf_status pf_solve_first_order(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                          const pf_num_t c, const pf_num_t u, slong degree,
                                          bool starts_at_zero);

/* Bezout's matrix of a plane leg that moves, at a point in homogeneous coordinates. Its corank
   counts the complex parameters of that point, and its kernel holds (1, u, u^2, ...) for each
   such u (implicit.c). */
MUST_CHECK pf_status pf_leg_bezout(pf_mat_t res, const pf_leg *p, pf_num_srcptr point);

/* The minor on the rows and columns from `first` to before `end`, of a matrix of polynomials in the
   leg's variable. */
MUST_CHECK pf_status pf_leg_minor(pf_num_t res, const pf_leg *p, const pf_mat_t a, slong first,
                                  slong end);

#endif
