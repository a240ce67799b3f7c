/* Two legs of one algebraic curve, under any parametrisations.

   Call a point special if the curve is singular there, or if a leg starts, ends or stands still
   there. Both legs are cut wherever they pass a special point. A cell between two cuts then runs
   once along a whole smooth arc between special points, so two cells are the same arc or share no
   inner point, and one sample tells which. Whatever else the legs share is a pair of cuts. */
#include "spline/measure/meetings.h"

typedef struct {
    const pf_leg *leg;
    pf_vec_t hodograph;
    pf_vec_t cuts; /* sorted */
} side;

typedef struct {
    side of[2];
} sides;

static void sides_clear(sides *both)
{
    for (int i = 0; i < 2; i++) {
        pf_vec_clear(both->of[i].hodograph);
        pf_vec_clear(both->of[i].cuts);
    }
}

/* The leading minor that is as large as the rank of Bezout's matrix vanishes where the point has
   more parameters on the other leg than most have, or is that leg's start. */
static pf_status cut_at_singular_points(side *own, const pf_leg *other)
{
    LOCAL_MAT(bezout);
    LOCAL_NUM(minor);
    slong rank = 0;
    return pf_leg_bezout(bezout, other, own->leg->form->entries) || pf_mat_rank(&rank, bezout) ||
           pf_leg_minor(minor, own->leg, bezout, 0, rank) ||
           pf_leg_solve(own->cuts, own->leg, minor, 1);
}

static pf_status cut_at_point(sides *both, const pf_leg *p, const pf_num_t u)
{
    LOCAL_VEC(point);
    LOCAL_VEC(preimages);
    if (pf_leg_point(point, p, u))
        return PF_FAILED;
    for (side *own = both->of; own < both->of + 2; own++) {
        if (pf_leg_preimages(preimages, own->leg, point))
            return PF_FAILED;
        for (slong i = 0; i < preimages->length; i++)
            if (pf_sorted_insert(own->cuts, preimages->entries + i, 1))
                return PF_FAILED;
    }
    return PF_OK;
}

/* A stop that is a cut already, such as a cusp, has had its point dealt with. */
static pf_status cut_at_stops(sides *both, side *own)
{
    LOCAL_VEC(stops);
    if (pf_leg_hodograph(own->hodograph, own->leg) ||
        pf_leg_solve(stops, own->leg, own->hodograph->entries, 2))
        return PF_FAILED;
    for (slong i = 0; i < stops->length; i++) {
        slong place = 0;
        bool known = false;
        if (pf_sorted_find(&place, &known, own->cuts, 1, stops->entries + i, 1) ||
            (!known && cut_at_point(both, own->leg, stops->entries + i)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status cut(sides *both)
{
    side *c = both->of;
    side *d = both->of + 1;
    return cut_at_singular_points(c, d->leg) || cut_at_singular_points(d, c->leg) ||
           cut_at_point(both, c->leg, pf_zero) || cut_at_point(both, c->leg, pf_one) ||
           cut_at_point(both, d->leg, pf_zero) || cut_at_point(both, d->leg, pf_one) ||
           cut_at_stops(both, c) || cut_at_stops(both, d);
}

/* The sign of the product of two tangents. */
static pf_status direction(int *res, const side *c, const pf_num_t s, const side *d,
                           const pf_num_t t)
{
    LOCAL_NUM(product);
    LOCAL_NUM(here);
    LOCAL_NUM(there);
    for (slong k = 0; k < 2; k++)
        if (pf_num_subs_one(here, c->hodograph->entries + k, c->leg->variable, s) ||
            pf_num_subs_one(there, d->hodograph->entries + k, d->leg->variable, t) ||
            pf_num_addmul(product, here, there))
            return PF_FAILED;
    return pf_num_sign(res, product);
}

/* Adds the arcs that cell i of the first leg shares with cells of the second. */
static pf_status add_arcs(pf_meetings *m, const side *c, slong i, const side *d)
{
    LOCAL_NUM(sample);
    LOCAL_VEC(point);
    LOCAL_VEC(partners);
    pf_num_srcptr s = c->cuts->entries + i;
    if (pf_num_between(sample, s, s + 1) || pf_leg_point(point, c->leg, sample) ||
        pf_leg_preimages(partners, d->leg, point))
        return PF_FAILED;
    for (slong k = 0; k < partners->length; k++) {
        slong end = 0;
        bool on_cut = false;
        int sign = 0;
        if (pf_sorted_find(&end, &on_cut, d->cuts, 1, partners->entries + k, 1))
            return PF_FAILED;
        if (c->leg == d->leg && end - 1 <= i)
            continue;
        pf_num_srcptr t = d->cuts->entries + end - 1;
        if (direction(&sign, c, sample, d, partners->entries + k) ||
            pf_meetings_add_stretch(m->arcs, c->leg, s, s + 1, d->leg, t + (sign < 0),
                                    t + (sign > 0)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Adds the points that cut i of the first leg shares with cuts of the second. */
static pf_status add_points(pf_meetings *m, const side *c, slong i, const side *d)
{
    pf_num_srcptr s = c->cuts->entries + i;
    for (slong j = c->leg == d->leg ? i + 1 : 0; j < d->cuts->length; j++) {
        pf_num_srcptr t = d->cuts->entries + j;
        bool touch = false;
        if (pf_legs_touch(&touch, c->leg, s, d->leg, t) ||
            (touch && pf_meetings_add_point(m, c->leg, s, d->leg, t)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_meet_overlapping(pf_meetings *m, const pf_leg *c, const pf_leg *d)
{
    sides both SCOPED(sides_clear) = {{{.leg = c}, {.leg = d}}};
    if (cut(&both))
        return PF_FAILED;
    slong count = both.of->cuts->length;
    for (slong i = 0; i < count; i++)
        if (add_points(m, both.of, i, both.of + 1) ||
            (i + 1 < count && add_arcs(m, both.of, i, both.of + 1)))
            return PF_FAILED;
    return PF_OK;
}
