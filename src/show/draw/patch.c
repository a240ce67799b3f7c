/* A surface or a triangle as Bezier patches. */
#include "show/draw/mesh.h"

enum {
    MOST_SEAMS = 40, /* along an axis */
    STRIPS = 8,
    HIGHEST_DEGREE = 1000 /* far past it, pf_bezier_at overflows */
};

/* The parameters at (i, j) in a grid of that many steps, which a triangle folds at one vertex. */
static pf_status grid_point(pf_vec_t res, const pf_shape_t f, slong i, slong j, slong steps)
{
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_VEC(shares);
    pf_vec_resize(res, 2);
    pf_vec_resize(shares, 2);
    for (slong axis = 0; axis < 2; axis++) {
        pf_num_ptr share = shares->entries + axis;
        pf_num_set_si(share, axis ? j : i);
        if (!f->is_simplex)
            pf_spline_domain(a, b, f->as.spline, axis);
        if (pf_num_div_si(share, share, steps) || pf_num_lerp(res->entries + axis, a, b, share))
            return PF_FAILED;
    }
    const pf_mat_struct *corners = f->is_simplex ? f->as.simplex->vertices : NULL;
    return corners &&
           (pf_row_lerp(res->entries, pf_mat_row(corners, 2), pf_mat_row(corners, 1), 2,
                        shares->entries + 1) ||
            pf_row_lerp(res->entries, res->entries, corners->entries, 2, shares->entries));
}

static pf_status add_room(pf_scene *scene, const pf_shape_t f)
{
    enum {
        STEPS = 13
    };
    LOCAL_MAT(samples);
    LOCAL_VEC(at);
    LOCAL_VEC(point);
    pf_mat_init(samples, (STEPS + 1) * (STEPS + 1), ROW);
    for (slong k = 0; k < samples->rows; k++) {
        if (grid_point(at, f, k / (STEPS + 1), k % (STEPS + 1), STEPS))
            return PF_FAILED;
        if (pf_shape_evaluate(point, f, at, NULL) == PF_OK)
            pf_place_point(pf_mat_row(samples, k), at->entries, pf_is_graph(f) ? 2 : 0, point);
        else if (pf_error_code() != PF_ERROR_DIVISION)
            return PF_FAILED;
    }
    return pf_add_room(scene, samples);
}

static pf_status add_patch(pf_scene *scene, const pf_shape_t f, pf_patch patch, int color)
{
    LOCAL_MAT(rows);
    int sign = 0;
    if (FLINT_MAX(patch.degrees[0], patch.degrees[1]) > HIGHEST_DEGREE)
        return pf_fail_as(PF_ERROR_LIMIT, "a surface to draw is past the fixed limit of degree %d",
                          HIGHEST_DEGREE);
    if (pf_net_rows(rows, f) || pf_weight_sign(&sign, rows))
        return PF_FAILED;
    pf_part *part =
        pf_scene_add(scene, pf_plain_pen(ROLE_SURFACE, color), rows->entries, rows->rows);
    part->patch = pf_alloc(1, sizeof patch);
    *part->patch = patch;
    part->patch->graph = pf_is_graph(f);
    return sign == 0 &&
           (pf_may_have_pole(&part->has_pole, part) || (part->has_pole && add_room(scene, f)));
}

static bool may_jump(const pf_knots *knots, slong i)
{
    return pf_knots_run_end(knots, i) - pf_knots_run_start(knots, i) >= knots->degree;
}

static void set_sides(pf_patch *patch, const pf_knots *knots, slong axis, slong span, bool seams)
{
    unsigned start = 1U << (2 * axis);
    if (span == pf_first_span(knots) || may_jump(knots, span))
        patch->outlines |= start;
    else if (seams)
        patch->seams |= start;
    if (span == pf_last_span(knots) || may_jump(knots, span + 1))
        patch->outlines |= start << 1;
}

/* A graph needs degree 1 at least, for its abscissae. */
static pf_status cut_and_turn(pf_spline_t res, const pf_spline_t f, slong span)
{
    if (pf_spline_bezier_piece(res, f, PF_AXIS_U, span) ||
        pf_spline_elevate(res, res, PF_AXIS_U, f->knots->degree == 0))
        return PF_FAILED;
    pf_spline_transpose(res, res);
    return PF_OK;
}

static pf_status add_patches(pf_scene *scene, const pf_spline_t f, const pf_look *look, int strips)
{
    LOCAL_SPLINE(band);
    LOCAL_SHAPE(piece);
    pf_patch common = {.triangle = false};
    bool seams[2];
    for (slong axis = 0; axis < 2; axis++) {
        slong spans = pf_count_spans(f->knots + axis);
        common.degrees[axis] = FLINT_MAX(f->knots[axis].degree, 1);
        common.strips[axis] = (int)(strips / spans);
        seams[axis] = look->knots == PF_ON && spans <= MOST_SEAMS;
    }
    FOR_SPANS (i, f->knots) {
        if (cut_and_turn(band, f, i))
            return PF_FAILED;
        FOR_SPANS (j, f->knots + 1) {
            pf_patch patch = common;
            set_sides(&patch, f->knots, PF_AXIS_U, i, seams[0]);
            set_sides(&patch, f->knots + 1, PF_AXIS_V, j, seams[1]);
            if (cut_and_turn(pf_shape_make_spline(piece), band, j) ||
                add_patch(scene, piece, patch, look->color))
                return PF_FAILED;
        }
    }
    return PF_OK;
}

pf_status pf_add_surface(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    LOCAL_SHAPE(raised);
    int strips = look->knots == PF_ON && scene->shapes <= 8 ? STRIPS : 0;
    pf_scene_add_key(scene, pf_plain_pen(ROLE_SURFACE, look->color), look->legend);
    if (!f->is_simplex)
        return add_patches(scene, f->as.spline, look, strips);
    slong degree = FLINT_MAX(f->as.simplex->degree, 1);
    pf_patch patch = {
        {degree, degree}, .triangle = true, .outlines = 1 | 4 | 8, .strips = {strips, strips}};
    return pf_simplex_elevate(pf_shape_make_simplex(raised), f->as.simplex,
                              degree - f->as.simplex->degree) ||
           add_patch(scene, raised, patch, look->color);
}
