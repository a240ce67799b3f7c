/* Lengths in closed form, which decide the ties that no ball can. */
#include "spline/measure/speed.h"

/* An algebraic antiderivative is q sqrt(r) / w, for the radicand r, the weight w and a polynomial
   q of at most the leg's degree, with q' r w + q (r' w / 2 - r w') = plain r. A constant r leaves q
   open by multiples of w, so then q(0) = 0. */
static pf_status antiderivative(pf_num_t q, const pf_speed *s)
{
    const pf_leg *p = s->path.legs;
    pf_num_srcptr u = p->variable;
    pf_num_srcptr w = pf_leg_weight(p);
    LOCAL_NUM(r);
    LOCAL_NUM(rw);
    LOCAL_NUM(rest);
    LOCAL_NUM(term);
    return pf_num_horner(r, s->radicand, u) || pf_num_mul(rw, r, w) || pf_num_diff(rest, r, u, 1) ||
           pf_num_mul(rest, rest, w) || pf_num_div_si(rest, rest, 2) ||
           pf_num_diff(term, w, u, 1) || pf_num_submul(rest, r, term) ||
           pf_num_horner(term, s->plain, u) || pf_num_mul(term, term, r) ||
           pf_solve_first_order(q, rw, rest, term, u, p->degree, s->radicand->length == 1);
}

static pf_status add_algebraic(pf_num_t sum, const pf_speed *s, const pf_num_t end)
{
    LOCAL_NUM(q);
    LOCAL_NUM(before);
    LOCAL_NUM(after);
    LOCAL_NUM(factor);
    if (antiderivative(q, s))
        return PF_FAILED;
    int order = -1;
    for (slong i = 0; order < 0; i++) {
        if (pf_num_cmp(&order, s->cuts->entries + i, end))
            return PF_FAILED;
        pf_num_srcptr u = order < 0 ? s->cuts->entries + i : end;
        if (pf_num_horner(after, s->radicand, u) || pf_num_sqrt(after, after) ||
            pf_num_subs_one(factor, q, s->path.legs->variable, u) ||
            pf_num_mul(after, after, factor) || pf_num_horner(factor, s->weight, u) ||
            pf_num_div(after, after, factor) ||
            (i > 0 && (pf_num_sub(before, after, before) || pf_num_abs(before, before) ||
                       pf_num_add(sum, sum, before))))
            return PF_FAILED;
        pf_num_swap(before, after);
    }
    return PF_OK;
}

/* The rational multiple of `unit` in a narrow ball, if there is one with a short denominator. */
static bool guess_multiple(pf_num_t res, const arb_t ball, const pf_num_t unit)
{
    enum {
        SHORT = 24
    };
    LOCAL_ARB(ratio);
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    LOCAL_FMPQ(simplest);
    pf_num_enclose(ratio, unit, PF_ROOT_ACCURACY);
    arb_div(ratio, ball, ratio, PF_ROOT_ACCURACY);
    if (arb_rel_accuracy_bits(ratio) < 3 * (slong)SHORT)
        return false;
    pf_num_set_ball_end(low, ratio, false);
    pf_num_set_ball_end(high, ratio, true);
    fmpq_simplest_between(simplest, pf_num_fmpq(low), pf_num_fmpq(high));
    pf_num_set_fmpq(res, simplest);
    return fmpz_bits(&simplest->den) <= SHORT && !pf_num_mul(res, res, unit);
}

/* Twice the angle of the point (x, y), for y > 0. A ball suggests it, and its cosine proves it: the
   only other angle with that cosine lies across pi, and so outside the ball unless both are pi. */
static pf_status find_angle(pf_num_t res, const pf_num_t x, const pf_num_t y_squared)
{
    LOCAL_ARB(angle);
    LOCAL_ARB(ball);
    LOCAL_NUM(pi);
    LOCAL_NUM(square);
    LOCAL_NUM(sum);
    LOCAL_NUM(cosine);
    bool proved = false;
    pf_num_pi(pi);
    pf_num_enclose(angle, y_squared, PF_ROOT_ACCURACY);
    pf_num_enclose(ball, x, PF_ROOT_ACCURACY);
    arb_sqrt(angle, angle, PF_ROOT_ACCURACY);
    arb_atan2(angle, angle, ball, PF_ROOT_ACCURACY);
    arb_mul_2exp_si(angle, angle, 1);
    if ((guess_multiple(res, angle, pi) || guess_multiple(res, angle, pf_one)) &&
        (pf_num_mul(square, x, x) || pf_num_add(sum, square, y_squared) ||
         pf_num_sub(square, square, y_squared) || pf_num_cos(cosine, res) ||
         pf_num_mul(cosine, cosine, sum) || pf_num_equal(&proved, cosine, square)))
        return PF_FAILED;
    return !proved && pf_fail_as(PF_ERROR_UNDECIDED, "the angle of this arc has no closed form");
}

/* On a circle the speed is k / w, for w = c + b u + a u^2 with c > 0 and d = 4 a c - b^2 > 0. The
   radius is k / sqrt(d), and the arc up to u turns by twice the angle of (2 c + b u, u sqrt(d)). */
static pf_status add_circular(pf_num_t sum, const pf_speed *s, const pf_num_t u)
{
    LOCAL_NUM(d);
    LOCAL_NUM(x);
    LOCAL_NUM(y_squared);
    LOCAL_NUM(angle);
    LOCAL_NUM(radius);
    pf_num_srcptr w = s->weight->entries;
    int sign = 0;
    return pf_num_mul(d, w, w + 2) || pf_num_mul_si(d, d, 4) || pf_num_submul(d, w + 1, w + 1) ||
           pf_num_mul_si(x, w, 2) || pf_num_addmul(x, w + 1, u) || pf_num_sign(&sign, w) ||
           pf_num_mul_si(x, x, sign) || pf_num_mul(y_squared, u, u) ||
           pf_num_mul(y_squared, y_squared, d) || find_angle(angle, x, y_squared) ||
           pf_num_div(radius, s->plain->entries, w) || pf_num_mul(radius, radius, radius) ||
           pf_num_mul(radius, radius, s->radicand->entries) || pf_num_div(radius, radius, d) ||
           pf_num_sqrt(radius, radius) || pf_num_addmul(sum, radius, angle);
}

/* Whether the speed is a constant over a weight that is quadratic, with no real root. */
static pf_status is_circular(bool *res, const pf_speed *s)
{
    LOCAL_NUM(gap);
    pf_num_srcptr w = s->weight->entries;
    int sign = 0;
    *res = s->radicand->length == 1 && s->plain->length == 3 && s->weight->length == 3;
    for (slong k = 1; *res && k < 3; k++)
        if (pf_num_mul(gap, s->plain->entries + k, w) ||
            pf_num_submul(gap, s->plain->entries, w + k) || pf_num_equal(res, gap, pf_zero))
            return PF_FAILED;
    if (*res && (pf_num_mul(gap, w, w + 2) || pf_num_mul_si(gap, gap, 4) ||
                 pf_num_submul(gap, w + 1, w + 1) || pf_num_sign(&sign, gap)))
        return PF_FAILED;
    *res = sign > 0;
    return PF_OK;
}

pf_status pf_speed_add_exact(pf_num_t sum, pf_speed *s, const pf_num_t u)
{
    bool circular = false;
    return pf_speed_make_exact(s) || is_circular(&circular, s) ||
           (s->cuts->length > 0 && (circular ? add_circular : add_algebraic)(sum, s, u));
}
