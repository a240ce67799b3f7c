/* On an arc, an angle is a multiple of pi, plus or minus some phi between 0 and pi. Its cosine and
   sine are rational in v = tan(phi/2). A new symbol stands for v, with some of what is true of it,
   which can only add solutions. */
#include "prove/signs/angles.h"

enum {
    FINEST_EXACT_PART = 12 /* of pi, for a tangent that is kept exact */
};

/* cos = flip (1 - v^2)/(1 + v^2), and sin = flip direction 2v/(1 + v^2). */
pf_status pf_join_lifted(pf_system *res, const pf_system *system, const pf_circle *c,
                         const pf_num_t v, slong flip, slong direction)
{
    LOCAL_VEC(values);
    LOCAL_NUM(bottom);
    pf_vec_append_copies(values, pf_one, 2);
    pf_num_set(bottom, pf_one);
    return pf_spend(c->task->search, 200 + 50 * pf_system_terms(system)) ||
           pf_num_addmul(bottom, v, v) || pf_num_mul_si(bottom, bottom, flip) ||
           pf_num_submul(values->entries, v, v) ||
           pf_num_mul_si(values->entries + 1, v, 2 * direction) ||
           pf_system_join_over(res, system, c->calls->entries, values->entries, 2, bottom);
}

/* tan(phi/2) for 0 <= phi < pi, or a rational a little below or above it. */
static pf_status tangent_bound(pf_num_t res, const pf_num_t phi, bool upper, const pf_circle *c)
{
    LOCAL_NUM(ratio);
    LOCAL_ARB(ball);
    if (pf_num_div(ratio, phi, c->pi) || pf_num_div_si(res, phi, 2))
        return PF_FAILED;
    if (pf_num_is_rational(ratio) && fmpz_cmp_si(&pf_num_fmpq(ratio)->den, FINEST_EXACT_PART) <= 0)
        return pf_num_tan(res, res);
    pf_num_enclose(ball, res, PF_ROOT_ACCURACY);
    arb_tan(ball, ball, PF_ROOT_ACCURACY);
    arb_set_round(ball, ball, 30);
    if (!arb_is_finite(ball))
        return pf_fail_as(PF_ERROR_UNDECIDED, "an angle is too close to pi");
    pf_num_set_ball_end(res, ball, upper);
    return PF_OK;
}

/* For v > 0, the convergents of atan(v) = v/(1 + v^2/(3 + 4v^2/(5 + 9v^2/(7 + ...)))) lie above
   and below it in turn. */
pf_status pf_add_convergent(pf_system *system, const pf_arc *arc, slong order)
{
    LOCAL_NUM(tail);
    LOCAL_NUM(odd);
    pf_num_set_si(tail, 2 * order - 1);
    for (slong k = order - 1; k > 0; k--) {
        pf_num_set_si(odd, 2 * k - 1);
        if (pf_num_div(tail, arc->v, tail) || pf_num_mul(tail, tail, arc->v) ||
            pf_num_mul_si(tail, tail, k * k) || pf_num_add(tail, tail, odd))
            return PF_FAILED;
    }
    return pf_num_div(tail, arc->v, tail) || pf_num_mul_si(tail, tail, 2) ||
           pf_num_sub(tail, tail, arc->phi) ||
           pf_system_add(system, tail, order % 2 ? PF_POSITIVE : PF_NEGATIVE);
}

/* Where two formulas have one sign, gives the second those that the system leaves to the first. */
static pf_status add_alike(pf_system *system, const pf_num_t first, const pf_num_t second,
                           pf_search *search)
{
    pf_signs possible = PF_NO_SIGN;
    for (int sign = -1; sign <= 1; sign++) {
        bool is_out = false;
        if (pf_rules_out(&is_out, system, first, pf_signs_of(sign), search))
            return PF_FAILED;
        possible |= is_out ? 0 : pf_signs_of(sign);
    }
    return pf_system_add(system, second, possible);
}

/* With v = tan(a/2) and w = tan(b/2): a - b has the sign of v - w, a + b - pi that of v w - 1, and
   a + b - pi/2 that of v w - 1 + v + w. */
static pf_status relate(pf_system *system, const pf_arc *a, const pf_arc *b, const pf_circle *c)
{
    LOCAL_NUM(angles);
    LOCAL_NUM(tangents);
    LOCAL_NUM(quarter);
    pf_search *search = c->task->search;
    if (pf_num_has_calls(a->phi) || pf_num_has_calls(b->phi))
        return PF_OK;
    return pf_num_sub(angles, a->phi, b->phi) || pf_num_sub(tangents, a->v, b->v) ||
           add_alike(system, angles, tangents, search) || pf_num_add(angles, a->phi, b->phi) ||
           pf_num_sub(angles, angles, c->pi) || pf_num_mul(tangents, a->v, b->v) ||
           pf_num_sub(tangents, tangents, pf_one) || add_alike(system, angles, tangents, search) ||
           pf_num_div_si(quarter, c->pi, 2) || pf_num_add(angles, angles, quarter) ||
           pf_num_add(tangents, tangents, a->v) || pf_num_add(tangents, tangents, b->v) ||
           add_alike(system, angles, tangents, search);
}

/* Bounds on v, from those of the arc, which has no multiple of pi inside. An exposed angle is
   measured from the nearest one, since the convergents are best at 0. */
pf_status pf_lift_arc(pf_system *res, pf_arc *arc, const pf_system *system, pf_num_srcptr ends,
                      const pf_circle *c)
{
    LOCAL_NUM(anchor);
    LOCAL_NUM(end);
    slong turns = 0;
    int direction = 0;
    if (pf_num_add(end, ends, ends + 1) || pf_num_div_si(end, end, 2) ||
        pf_num_div(anchor, end, c->pi) ||
        (c->is_exposed ? pf_num_round(anchor, anchor, 0) : pf_num_floor(anchor, anchor)) ||
        (!pf_num_get_si(&turns, anchor) && pf_fail("the angle is too large")) ||
        pf_num_mul(anchor, anchor, c->pi) || pf_num_cmp(&direction, end, anchor) ||
        pf_num_sub(arc->phi, c->angle, anchor) || pf_num_mul_si(arc->phi, arc->phi, direction) ||
        pf_system_add(res, arc->v, PF_POSITIVE))
        return PF_FAILED;
    for (int upper = 0; upper < 2; upper++) {
        int to_pi = 0;
        if (pf_num_sub(end, ends + (upper == (direction > 0)), anchor) ||
            pf_num_mul_si(end, end, direction) || pf_num_cmp(&to_pi, end, c->pi) ||
            (to_pi < 0 && (tangent_bound(end, end, upper, c) || pf_num_sub(end, end, arc->v) ||
                           pf_system_add(res, end, upper ? PF_POSITIVE : PF_NEGATIVE))))
            return PF_FAILED;
    }
    if (pf_join_lifted(res, system, c, arc->v, turns % 2 ? -1 : 1, direction))
        return PF_FAILED;
    for (const pf_arc *other = arc->outer; other && !res->is_contradictory; other = other->outer)
        if (relate(res, arc, other, c))
            return PF_FAILED;
    return PF_OK;
}
