/* The elliptical arcs of SVG, as rational quadratics.

   An ellipse is a circle under a linear map M. Let K = ±M J M⁻¹, where J is the quarter turn: it
   takes each radius to the next one a quarter of the way along. An arc whose chord runs from m - a
   to m + a, and which turns through 2θ of the circle, has

       sin²θ = |a × K a| / (rx ry),    and its centre at m + K a cot θ.

   It is the conic with weights 1, cos θ, 1 whose middle homogeneous point is m cos θ - K a sin θ.
   So it needs two square roots, and no angle is ever computed. Radii that are too short grow until
   sin θ = 1, which leaves K as it is. */
#include "data/files/svg.h"

typedef struct {
    pf_vec_t quarter; /* K, by rows */
    pf_vec_t points;  /* homogeneous, after the first */
    bool rounded;
} arc;

static void arc_clear(arc *e)
{
    pf_vec_clear(e->quarter);
    pf_vec_clear(e->points);
}

/* The axes point along (c, s) and (-s, c). Those of a circle may point anywhere. */
static pf_status find_quarter(arc *e, const pf_vec_t radii, const pf_num_t degrees, bool forwards)
{
    LOCAL_VEC(turn);
    LOCAL_NUM(ratio);
    LOCAL_NUM(gap);
    pf_vec_resize(turn, 2);
    pf_vec_resize(e->quarter, 4);
    pf_num_ptr k = e->quarter->entries;
    pf_num_ptr c = turn->entries;
    pf_num_ptr s = c + 1;
    if (pf_num_div(ratio, radii->entries, radii->entries + 1) ||
        pf_num_mul_si(ratio, ratio, forwards ? 1 : -1) || pf_num_div(k + 2, pf_one, ratio) ||
        pf_num_sub(gap, ratio, k + 2) ||
        (!pf_num_is_zero(gap) && pf_svg_turn(c, &e->rounded, degrees)))
        return PF_FAILED;
    pf_num_neg(k + 1, ratio);
    return pf_num_mul(gap, gap, s) || pf_num_mul(k, gap, c) || pf_num_submul(k + 3, gap, c) ||
           pf_num_addmul(k + 1, gap, s) || pf_num_addmul(k + 2, gap, s);
}

/* Sets res to K (to - from). */
static pf_status turn_difference(pf_vec_t res, const arc *e, pf_num_srcptr from, pf_num_srcptr to)
{
    LOCAL_VEC(step);
    pf_vec_resize(step, 2);
    pf_vec_resize(res, 2);
    return pf_num_sub(step->entries, to, from) || pf_num_sub(step->entries + 1, to + 1, from + 1) ||
           pf_row_dot(res->entries, e->quarter->entries, step->entries, 2) ||
           pf_row_dot(res->entries + 1, e->quarter->entries + 2, step->entries, 2);
}

static pf_status take_root(pf_num_t x, const arc *e)
{
    LOCAL_ARB(ball);
    if (!e->rounded)
        return pf_num_sqrt(x, x);
    pf_num_enclose(ball, x, 256);
    arb_sqrtpos(ball, ball, 256);
    pf_num_set_ball_end(x, ball, true);
    return PF_OK;
}

/* Finds cos θ and sin θ. */
static pf_status find_angle(pf_num_ptr res, const arc *e, pf_num_srcptr from, pf_num_srcptr numbers)
{
    LOCAL_VEC(turned);
    LOCAL_NUM(term);
    pf_num_srcptr to = numbers + ARC_END;
    pf_num_ptr sine = res + 1;
    int side = 0;
    if (turn_difference(turned, e, from, to) || pf_num_sub(term, to, from) ||
        pf_num_mul(sine, term, turned->entries + 1) || pf_num_sub(term, to + 1, from + 1) ||
        pf_num_submul(sine, term, turned->entries) ||
        pf_num_mul(term, numbers + ARC_RADII, numbers + ARC_RADII + 1) ||
        pf_num_div(sine, sine, term) || pf_num_div_si(sine, sine, 4) || pf_num_abs(sine, sine) ||
        pf_num_cmp(&side, sine, pf_one))
        return PF_FAILED;
    if (side > 0)
        pf_num_set(sine, pf_one);
    return pf_num_sub(res, pf_one, sine) || take_root(res, e) || take_root(sine, e) ||
           pf_num_mul_si(res, res, pf_num_is_zero(numbers + ARC_LARGE) ? 1 : -1);
}

/* Sets res to twice the middle homogeneous point. */
static pf_status double_middle(pf_num_ptr res, const arc *e, pf_num_srcptr from, pf_num_srcptr to,
                               pf_num_srcptr angle)
{
    LOCAL_VEC(turned);
    if (turn_difference(turned, e, from, to))
        return PF_FAILED;
    for (slong i = 0; i < 2; i++)
        if (pf_num_add(res + i, from + i, to + i) || pf_num_mul(res + i, res + i, angle) ||
            pf_num_submul(res + i, turned->entries + i, angle + 1))
            return PF_FAILED;
    return pf_num_mul_si(res + 2, angle, 2);
}

/* Compares a cosine with 1/2, or with -1/2. */
static pf_status is_below_half(bool *res, const pf_num_t cosine, slong sign)
{
    LOCAL_NUM(bound);
    int side = 0;
    if (pf_num_div_si(bound, pf_one, 2 * sign) || pf_num_cmp(&side, cosine, bound))
        return PF_FAILED;
    *res = side < 0;
    return PF_OK;
}

/* Adds an arc of at most 240 degrees. Past 120, de Casteljau's scheme halves it, which keeps the
   weights well above 0 and needs no further root. */
static pf_status add_conic(arc *e, pf_num_srcptr from, pf_num_srcptr to, pf_num_srcptr angle)
{
    LOCAL_VEC(scheme);
    LOCAL_NUM(half);
    bool wide = false;
    pf_vec_resize(scheme, 15);
    pf_num_ptr p = scheme->entries;
    pf_row_set(p, from, 2);
    pf_row_set(p + 12, to, 2);
    pf_num_set(p + 2, pf_one);
    pf_num_set(p + 14, pf_one);
    if (pf_num_div_si(half, pf_one, 2) || double_middle(p + 9, e, from, to, angle) ||
        pf_row_scale(p + 9, p + 9, 3, half) || is_below_half(&wide, angle, 1) ||
        (wide &&
         (pf_row_lerp(p + 3, p, p + 9, 3, half) || pf_row_lerp(p + 9, p + 9, p + 12, 3, half) ||
          pf_row_lerp(p + 6, p + 3, p + 9, 3, half))))
        return PF_FAILED;
    for (slong i = wide ? 3 : 9; i < 15; i++)
        pf_vec_append(e->points, p + i);
    return PF_OK;
}

/* Takes a quarter off each end. What is left turns through 2θ - π. */
static pf_status add_long_arc(arc *e, pf_num_srcptr from, pf_num_srcptr to, pf_num_srcptr angle)
{
    LOCAL_VEC(scratch);
    LOCAL_VEC(second);
    LOCAL_VEC(third);
    LOCAL_NUM(factor);
    pf_vec_resize(scratch, 6);
    pf_num_ptr centre = scratch->entries;
    pf_num_ptr eighth = centre + 2;
    pf_num_ptr rest = centre + 4;
    pf_num_set(rest, angle + 1);
    pf_num_neg(rest + 1, angle);
    if (pf_num_div_si(eighth, pf_one, 2) || pf_row_lerp(centre, from, to, 2, eighth) ||
        pf_num_div(factor, angle, angle + 1) || pf_num_div_si(factor, factor, 2) ||
        turn_difference(second, e, from, to) || pf_row_addmul(centre, second->entries, 2, factor) ||
        take_root(eighth, e))
        return PF_FAILED;
    pf_num_set(eighth + 1, eighth);
    return turn_difference(second, e, centre, from) || turn_difference(third, e, to, centre) ||
           pf_row_addmul(second->entries, centre, 2, pf_one) ||
           pf_row_addmul(third->entries, centre, 2, pf_one) ||
           add_conic(e, from, second->entries, eighth) ||
           add_conic(e, second->entries, third->entries, rest) ||
           add_conic(e, third->entries, to, eighth);
}

pf_status pf_svg_draw_arc(pf_svg_pen *pen, pf_num_srcptr numbers)
{
    arc e SCOPED(arc_clear) = {.rounded = false};
    LOCAL_VEC(radii);
    LOCAL_VEC(angle);
    pf_num_srcptr from = pf_svg_current(pen);
    pf_num_srcptr to = numbers + ARC_END;
    bool closed = false;
    bool is_long = false;
    pf_vec_resize(radii, 2);
    pf_vec_resize(angle, 2);
    if (pf_row_equal(&closed, from, to, 2) || pf_num_abs(radii->entries, numbers + ARC_RADII) ||
        pf_num_abs(radii->entries + 1, numbers + ARC_RADII + 1))
        return PF_FAILED;
    if (closed) {
        pf_reader_note(pen->reader, pen->reader->line,
                       "skipped an arc that ends where it starts, which is not drawn");
        return PF_OK;
    }
    if (pf_num_is_zero(radii->entries) || pf_num_is_zero(radii->entries + 1))
        return pf_svg_draw(pen, to, 1);
    if (find_quarter(&e, radii, numbers + ARC_ANGLE, !pf_num_is_zero(numbers + ARC_SWEEP)) ||
        find_angle(angle->entries, &e, from, numbers) ||
        is_below_half(&is_long, angle->entries, -1) ||
        (is_long ? add_long_arc : add_conic)(&e, from, to, angle->entries))
        return PF_FAILED;
    if (e.rounded)
        pf_reader_note(pen->reader, pen->reader->line,
                       "rounded an arc of a tilted ellipse to binary64; its ends are exact");
    return (e.rounded && pf_svg_round_to_binary64(e.points->entries, e.points->length - 3)) ||
           pf_svg_draw_conic(pen, e.points);
}
