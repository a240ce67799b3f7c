/* Finding an origin and a unit for each axis, from the exact extent of a scene. */
#include "show/draw/sketch.h"

/* a - b to 50 bits or so. Balls come first, as two numbers may have no small field in common. */
static pf_status gap(mpfr_t res, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(difference);
    if (!pf_num_is_rational(a) && !pf_num_is_rational(b)) {
        LOCAL_ARB(x);
        LOCAL_ARB(y);
        pf_num_enclose(x, a, 256);
        pf_num_enclose(y, b, 256);
        arb_sub(x, x, y, 256);
        if (arb_is_finite(x) && arb_rel_accuracy_bits(x) >= 50) {
            arf_get_mpfr(res, arb_midref(x), MPFR_RNDN);
            return PF_OK;
        }
    }
    return pf_num_sub(difference, a, b) || pf_num_get_mpfr(res, difference, MPFR_RNDN);
}

static pf_status is_below(bool *res, const pf_num_t a, const pf_num_t b)
{
    if (pf_num_is_rational(a) && pf_num_is_rational(b)) {
        *res = fmpq_cmp(pf_num_fmpq(a), pf_num_fmpq(b)) < 0;
        return PF_OK;
    }
    MPFR_DECL_INIT(difference, 53);
    if (gap(difference, a, b))
        return PF_FAILED;
    *res = mpfr_sgn(difference) < 0;
    return PF_OK;
}

/* The least and the greatest of each coordinate, once it has any. */
typedef struct {
    pf_vec_t ends[3];
    const bool *fixed;
} extent;

static void extent_clear(extent *e)
{
    for (int k = 0; k < 3; k++)
        pf_vec_clear(e->ends[k]);
}

static pf_status coordinate(pf_num_t res, pf_num_srcptr row, slong k, slong plain)
{
    pf_num_set(res, row + k);
    return k >= plain && !pf_num_is_one(row + W) && pf_num_div(res, res, row + W);
}

static pf_status include(extent *e, pf_num_srcptr row, slong plain)
{
    LOCAL_NUM(x);
    for (slong k = 0; k < 3 && !pf_num_is_zero(row + W); k++) {
        bool below = false;
        bool above = false;
        if (e->fixed[k])
            continue;
        if (coordinate(x, row, k, plain))
            return PF_FAILED;
        pf_vec_append_copies(e->ends[k], x, 2 - e->ends[k]->length);
        pf_num_ptr ends = e->ends[k]->entries;
        if (is_below(&below, x, ends) || is_below(&above, ends + 1, x))
            return PF_FAILED;
        if (below || above)
            pf_num_swap(ends + above, x);
    }
    return PF_OK;
}

static pf_status strays(bool *res, pf_num_srcptr ends, const pf_num_t x)
{
    MPFR_DECL_INIT(reach, 53);
    MPFR_DECL_INIT(distance, 53);
    bool below = false;
    if (is_below(&below, x, ends) || is_below(res, ends + 1, x))
        return PF_FAILED;
    if (!below && !*res)
        return PF_OK;
    if (gap(reach, ends + 1, ends) || gap(distance, x, ends))
        return PF_FAILED;
    mpfr_mul_ui(reach, reach, FRAME_SLACK, MPFR_RNDN);
    *res = mpfr_cmpabs(distance, reach) > 0;
    return PF_OK;
}

/* Takes in points of an arc without a pole, until its Bezier points show that none is far off. */
static pf_status include_arc(extent *e, const pf_mat_t points, slong depth)
{
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    LOCAL_NUM(x);
    int sign = 0;
    if (pf_weight_sign(&sign, points))
        return PF_FAILED;
    bool loose = sign == 0;
    for (slong i = 1; i < points->rows - 1; i++)
        for (slong k = 0; k < 3 && !loose; k++)
            if (!e->fixed[k] && (coordinate(x, pf_mat_row(points, i), k, 0) ||
                                 strays(&loose, e->ends[k]->entries, x)))
                return PF_FAILED;
    return loose && (pf_halve(left, right, points, depth) || include(e, right->entries, 0) ||
                     include_arc(e, left, depth + 1) || include_arc(e, right, depth + 1));
}

static pf_status measure(extent *e, const pf_scene *scene)
{
    const pf_part *end = scene->parts + scene->count;
    for (const pf_part *part = scene->parts; part < end; part++) {
        slong step = part->patch ? 1 : FLINT_MAX(part->points->rows - 1, 1);
        for (slong i = 0; i < part->points->rows && !part->has_pole; i += step)
            if (include(e, pf_mat_row(part->points, i), part->patch && part->patch->graph ? 2 : 0))
                return PF_FAILED;
    }
    for (const pf_part *part = scene->parts; part < end; part++)
        if (!part->patch && !part->has_pole && include_arc(e, part->points, 0))
            return PF_FAILED;
    return PF_OK;
}

static slong decade(const mpfr_t x)
{
    MPFR_DECL_INIT(logarithm, 53);
    mpfr_log10(logarithm, x, MPFR_RNDU);
    return mpfr_get_si(logarithm, MPFR_RNDD);
}

static double in_units(const mpfr_t x, slong exponent)
{
    MPFR_DECL_INIT(scaled, 64);
    mpfr_set_ui(scaled, 10, MPFR_RNDN);
    mpfr_pow_si(scaled, scaled, -exponent, MPFR_RNDN);
    mpfr_mul(scaled, scaled, x, MPFR_RNDN);
    return mpfr_get_d(scaled, MPFR_RNDN);
}

/* The extent along an axis, or the greatest of all at equal scales. Where that is zero, it is the
   distance from zero, or else 1. */
static pf_status size_along(mpfr_t res, const extent *e, slong axis, bool equal)
{
    MPFR_DECL_INIT(own, 53);
    mpfr_set_zero(res, 1);
    for (int attempt = 0; attempt < 2 && mpfr_zero_p(res); attempt++)
        for (slong k = equal ? 0 : axis; k <= (equal ? 2 : axis); k++) {
            pf_num_srcptr ends = e->ends[k]->entries;
            if (gap(own, ends + 1, attempt == 0 ? ends : pf_zero))
                return PF_FAILED;
            if (mpfr_cmpabs(own, res) > 0)
                mpfr_abs(res, own, MPFR_RNDN);
        }
    if (mpfr_zero_p(res))
        mpfr_set_ui(res, 1, MPFR_RNDN);
    return PF_OK;
}

/* The origin stays at 0 and the unit at 1 for as long as the ticks' numbers are short. */
static pf_status fit_axis(pf_frame *frame, const extent *e, slong k)
{
    MPFR_DECL_INIT(size, 53);
    MPFR_DECL_INIT(x, 53);
    pf_num_srcptr ends = e->ends[k]->entries;
    pf_num_ptr origin = frame->origin->entries + k;
    if (size_along(size, e, k, frame->equal) || gap(x, ends, pf_zero))
        return PF_FAILED;
    slong order = decade(size);
    frame->exponents[k] = order < -3 || order > 4 ? order : 0;
    frame->size.c[k] = in_units(size, frame->exponents[k]);
    if (fabs(in_units(x, order)) > 1e4 && pf_num_round(origin, ends, -order - 2))
        return PF_FAILED;
    for (slong end = 0; end < 2; end++) {
        if (gap(x, ends + end, origin))
            return PF_FAILED;
        (end ? &frame->core.high : &frame->core.low)->c[k] = in_units(x, frame->exponents[k]);
    }
    return PF_OK;
}

pf_status pf_frame_fit(pf_frame *res, const pf_scene *scene)
{
    extent e SCOPED(extent_clear) = {.fixed = res->fixed};
    res->equal = pf_is_on(scene->settings.equal, !scene->parameters);
    pf_vec_resize(res->origin, 3);
    for (slong k = 0; k < 3; k++) {
        pf_vec_set(e.ends[k], scene->settings.ranges[k]);
        res->fixed[k] = e.ends[k]->length > 0;
    }
    if (measure(&e, scene))
        return PF_FAILED;
    for (slong k = 0; k < 3; k++)
        pf_vec_resize(e.ends[k], 2);
    return fit_axis(res, &e, 0) || fit_axis(res, &e, 1) || fit_axis(res, &e, 2);
}

pf_status pf_frame_rows(pf_mat_t res, const pf_frame *frame, const pf_mat_t rows, slong plain)
{
    LOCAL_NUM(scale);
    pf_mat_set(res, rows);
    for (slong k = 0; k < 3; k++) {
        pf_num_srcptr origin = frame->origin->entries + k;
        if (pf_num_is_zero(origin) && frame->exponents[k] == 0)
            continue;
        pf_num_set_si(scale, 10);
        if (pf_num_pow_si(scale, scale, -frame->exponents[k]))
            return PF_FAILED;
        for (slong i = 0; i < res->rows; i++) {
            pf_num_ptr row = pf_mat_row(res, i);
            if (pf_num_submul(row + k, origin, k < plain ? pf_one : row + W) ||
                pf_num_mul(row + k, row + k, scale))
                return PF_FAILED;
        }
    }
    return PF_OK;
}
