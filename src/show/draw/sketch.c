/* Rounding a scene. An arc is halved exactly until each stretch is either out of sight, or near
   enough for floating point and proved free of poles. */
#include "show/draw/sketch.h"

enum {
    IN_SIGHT = 4 * FRAME_SLACK,
    WITHIN_REACH = 1024,
    DEEPEST_AT_POLE = 160 /* where the numerator vanishes too, no stretch leaves the window */
};

void pf_sketch_clear(pf_sketch *sketch)
{
    for (slong i = 0; i < sketch->count; i++)
        flint_free(sketch->pieces[i].points);
    flint_free(sketch->pieces);
    pf_vec_clear(sketch->frame.origin);
}

pf_status pf_round_rows(pf_spot *res, const pf_mat_t rows, slong plain)
{
    MPFR_DECL_INIT(x, 53);
    mpfr_exp_t exponent = mpfr_get_emin();
    for (slong i = 0; i < rows->rows; i++) {
        if (pf_num_get_mpfr(x, pf_mat_row(rows, i) + W, MPFR_RNDN))
            return PF_FAILED;
        if (mpfr_regular_p(x))
            exponent = FLINT_MAX(exponent, mpfr_get_exp(x) - 1);
    }
    for (slong i = 0; i < pf_mat_size(rows); i++) {
        if (pf_num_get_mpfr(x, rows->entries + i, MPFR_RNDN))
            return PF_FAILED;
        mpfr_div_2si(x, x, i % ROW < plain ? 0 : exponent, MPFR_RNDN);
        res[i / ROW].c[i % ROW] = mpfr_get_d(x, MPFR_RNDN);
    }
    return PF_OK;
}

static pf_box around_core(const pf_frame *frame, double sizes)
{
    pf_box box = frame->core;
    for (int k = 0; k < 3; k++) {
        box.low.c[k] -= sizes * frame->size.c[k];
        box.high.c[k] += sizes * frame->size.c[k];
    }
    return box;
}

static void keep(pf_sketch *sketch, const pf_part *part, const pf_spot *points, bool joined)
{
    slong count = part->points->rows;
    sketch->pieces = pf_grow(sketch->pieces, sketch->count, &sketch->capacity, sizeof(pf_stretch));
    pf_spot *copy = memcpy(pf_alloc(count, sizeof *points), points, (size_t)count * sizeof *points);
    sketch->pieces[sketch->count++] = (pf_stretch){part, copy, count, joined};
}

/* Whatever the weight's sign, |x| is at least the least |wx| over the greatest |w|, which is 2. */
static bool runs_away(const pf_spot *points, slong count, const pf_box *sight)
{
    pf_box numerators = EMPTY_BOX;
    for (slong i = 0; i < count; i++)
        pf_box_add(&numerators, points[i]);
    for (int k = 0; k < 3; k++) {
        double far = 2 * fmax(fabs(sight->low.c[k]), fabs(sight->high.c[k]));
        if (numerators.low.c[k] > far || numerators.high.c[k] < -far)
            return true;
    }
    return false;
}

static pf_status round_arc(pf_sketch *sketch, const pf_part *part, const pf_mat_t rows, slong depth)
{
    LOCAL_ARRAY(pf_spot, points, rows->rows);
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    pf_box sight = around_core(&sketch->frame, IN_SIGHT);
    pf_box reach = around_core(&sketch->frame, WITHIN_REACH);
    int sign = 0;
    if (pf_weight_sign(&sign, rows) || pf_round_rows(points, rows, 0))
        return PF_FAILED;
    bool even = sign != 0;
    for (slong i = 0; i < rows->rows; i++)
        even &= fabs(points[i].w) > 1e-9;
    pf_box hull = even ? pf_hull(points, rows->rows) : sight;
    if (even && pf_box_holds(&reach, hull.low) && pf_box_holds(&reach, hull.high)) {
        keep(sketch, part, points, sketch->unbroken);
        sketch->unbroken = true;
        return PF_OK;
    }
    if (!pf_boxes_meet(&hull, &sight) || runs_away(points, rows->rows, &sight) ||
        (sign == 0 && part->has_pole && depth >= DEEPEST_AT_POLE)) {
        sketch->unbroken = false;
        return PF_OK;
    }
    return pf_halve(left, right, rows, depth) || round_arc(sketch, part, left, depth + 1) ||
           round_arc(sketch, part, right, depth + 1);
}

/* A patch is not halved, so it must not dwarf the window. */
static pf_status check_patch(const pf_frame *frame, const pf_part *part, const pf_spot *points)
{
    bool fits = true;
    for (slong i = 0; i < part->points->rows; i++)
        for (int k = 0; k < 3; k++) {
            bool divide = points[i].w != 0 && !part->has_pole && !(part->patch->graph && k < 2);
            fits &= fabs(points[i].c[k] / (divide ? points[i].w : 1)) < 1e11 * frame->size.c[k];
        }
    return !fits &&
           pf_fail_as(PF_ERROR_LIMIT,
                      "this surface is past the limit of 10^11 times the range shown") &&
           pf_hint("cut out the part to draw with segment");
}

static pf_status round_part(pf_sketch *sketch, const pf_part *part)
{
    LOCAL_MAT(rows);
    slong plain = part->patch && part->patch->graph ? 2 : 0;
    if (pf_frame_rows(rows, &sketch->frame, part->points, plain))
        return PF_FAILED;
    if (!part->patch && !pf_is_mark(part->pen)) {
        sketch->unbroken &= part->joined;
        return round_arc(sketch, part, rows, 0);
    }
    LOCAL_ARRAY(pf_spot, points, rows->rows);
    if (pf_round_rows(points, rows, plain) ||
        (part->patch && check_patch(&sketch->frame, part, points)))
        return PF_FAILED;
    keep(sketch, part, points, false);
    sketch->patches += part->patch != NULL;
    return PF_OK;
}

pf_status pf_sketch_scene(pf_sketch *res, const pf_scene *scene)
{
    if (pf_frame_fit(&res->frame, scene))
        return PF_FAILED;
    for (slong i = 0; i < scene->count; i++)
        if (pf_check_stop() || round_part(res, scene->parts + i))
            return PF_FAILED;
    return PF_OK;
}
