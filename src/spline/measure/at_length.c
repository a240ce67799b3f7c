/* The least parameter t at which the length L(t) from the start of a curve is s.

   L never falls, so a parameter with L < s and one with L > s enclose t. Newton's method finds two
   that are close, and balls prove the inequalities. If the two round differently, or the curve may
   end first, then t may be a knot, 0 or a tie, and L is sought there in closed form. */
#include "spline/measure/speed.h"

typedef struct {
    pf_speeds speeds;
    pf_num_srcptr length;
    arb_ptr sums; /* of the spans before each one, as far as `summed` */
    slong summed;
    slong goal;
    arb_t s;
    arb_t slack; /* how far from s the two lengths are to lie */
    bool at_end; /* the latest try could not tell s from the whole length */
} search;

static void search_clear(search *q)
{
    if (q->sums)
        _arb_vec_clear(q->sums, q->speeds.count + 1);
    pf_speeds_clear(&q->speeds);
    arb_clear(q->s);
    arb_clear(q->slack);
}

static bool is_below(const arb_t x, const arb_t y)
{
    return arf_cmp(arb_midref(x), arb_midref(y)) < 0;
}

/* The first span that seems to reach a length, or else the last. */
static pf_status find_span(slong *res, search *q, const arb_t target)
{
    for (slong k = 0;; k++) {
        if (k == q->summed) {
            arb_set(q->sums + k + 1, q->sums + k);
            if (pf_speed_add_ball(q->sums + k + 1, q->speeds.items + k, q->goal))
                return PF_FAILED;
            q->summed++;
        }
        *res = k;
        if (k == q->speeds.count - 1 || !is_below(q->sums + k + 1, target))
            return PF_OK;
    }
}

/* A place in a span, and a ball around the length up to it. */
typedef struct {
    arb_t u;
    arb_t length;
} mark;

static void mark_clear(mark *m)
{
    arb_clear(m->u);
    arb_clear(m->length);
}

#define LOCAL_MARK(name)                                                                           \
    mark name SCOPED(mark_clear);                                                                  \
    arb_init(name.u);                                                                              \
    arb_init(name.length)

static void mark_set(mark *res, const mark *m)
{
    arb_set(res->u, m->u);
    arb_set(res->length, m->length);
}

static void move_mark(mark *m, const arb_t u, const pf_speed *s, const pf_integrand *f)
{
    LOCAL_ARB(step);
    bool back = is_below(u, m->u);
    pf_speed_integrate(step, s, f, back ? u : m->u, back ? m->u : u);
    (back ? arb_sub : arb_add)(m->length, m->length, step, f->precision);
    arb_set(m->u, u);
}

/* Newton's step from m, or the middle if that leaves the bracket. */
static void next_guess(arb_t res, const mark *m, const arb_t miss, const arb_t low,
                       const arb_t high, const pf_integrand *f)
{
    pf_integrand_value(res, f, m->u);
    arb_abs(res, res);
    arb_div(res, miss, res, f->precision);
    arb_sub(res, m->u, res, f->precision);
    if (!arb_is_finite(res) || !is_below(low, res) || !is_below(res, high)) {
        arb_add(res, low, high, f->precision);
        arb_mul_2exp_si(res, res, -1);
    }
    arb_get_mid_arb(res, res);
}

/* Moves m, which starts at the end of span k, to where the length is near the target. Each length
   comes from the one before, unless that was so much greater that its error would swamp it. */
static pf_status approach(mark *m, const search *q, slong k, const arb_t target)
{
    enum {
        SPARE_STEPS = 4000 /* halvings, on the way to a tiny length */
    };
    const pf_speed *s = q->speeds.items + k;
    LOCAL_INTEGRAND(f, q->goal, s->curve->knots->degree);
    LOCAL_MARK(low);
    LOCAL_ARB(high);
    LOCAL_ARB(miss);
    LOCAL_ARB(guess);
    arb_set(low.length, q->sums + k);
    if (pf_speed_enclose(&f, s))
        return PF_FAILED;
    for (slong step = 0; step < q->goal + SPARE_STEPS; step++) {
        arb_sub(miss, m->length, target, f.precision);
        if (arf_cmpabs(arb_midref(miss), arb_midref(q->slack)) < 0 || !arb_is_nonzero(miss))
            break;
        if (arb_is_negative(miss))
            mark_set(&low, m);
        else
            arb_set(high, m->u);
        next_guess(guess, m, miss, low.u, high, &f);
        if (!is_below(low.u, guess) || !is_below(guess, high))
            break;
        if (is_below(target, miss))
            mark_set(m, &low);
        move_mark(m, guess, s, &f);
        if (pf_check_stop())
            return PF_FAILED;
    }
    return PF_OK;
}

/* A parameter just before t, or with side 1 just after, and a ball around the length up to it. */
static pf_status find_bound(pf_num_t res, arb_t length, search *q, int side)
{
    LOCAL_ARB(target);
    LOCAL_MARK(m);
    slong k = 0;
    arb_mul_si(target, q->slack, 2 * side, 2 * q->goal);
    arb_add(target, target, q->s, 2 * q->goal);
    if (find_span(&k, q, target))
        return PF_FAILED;
    arb_one(m.u);
    arb_set(m.length, q->sums + k + 1);
    if (is_below(target, m.length) && approach(&m, q, k, target))
        return PF_FAILED;
    arb_swap(length, m.length);
    pf_num_set_ball_end(res, m.u, false);
    pf_num_srcptr ends = pf_knot(q->speeds.items->curve->knots, q->speeds.items[k].span);
    return pf_num_lerp(res, ends, ends + 1, res);
}

/* The one parameter strictly between the bounds that no ball could round: 0, or else the tie. */
static pf_status find_suspect(pf_num_t res, const pf_num_t low, const pf_num_t high, slong digits)
{
    LOCAL_NUM(rounded);
    int signs[2] = {0, 0};
    pf_num_set(res, pf_zero);
    if (pf_num_sign(signs, low) || pf_num_sign(signs + 1, high))
        return PF_FAILED;
    for (int side = 0; side < 2 && signs[0] == signs[1]; side++) {
        char *text SCOPED(pf_free_scoped) = NULL;
        if (pf_num_get_decimal(&text, side == 0 ? low : high, digits) ||
            pf_num_set_str(rounded, text) || pf_num_add(res, res, rounded))
            return PF_FAILED;
    }
    return pf_num_div_si(res, res, 2);
}

/* Rounds the parameter at u in a span, if the length there is exactly s. `sum` grows to that. */
static pf_status try_place(char **res, pf_num_t sum, search *q, pf_speed *s, const pf_num_t u,
                           slong digits)
{
    LOCAL_NUM(t);
    pf_num_srcptr ends = pf_knot(s->curve->knots, s->span);
    bool equal = false;
    return pf_speed_add_exact(sum, s, u) || pf_num_equal(&equal, sum, q->length) ||
           (equal && (pf_num_lerp(t, ends, ends + 1, u) || pf_num_get_decimal(res, t, digits)));
}

/* Goes through the spans in order, so the start of a rest is found before the remainder of it. */
static pf_status try_exactly(char **res, search *q, const pf_num_t low, const pf_num_t high,
                             slong digits)
{
    LOCAL_NUM(suspect);
    LOCAL_NUM(sum);
    LOCAL_NUM(part);
    LOCAL_NUM(u);
    if (find_suspect(suspect, low, high, digits))
        return PF_FAILED;
    for (pf_speed *s = q->speeds.items; !*res && s < q->speeds.items + q->summed; s++) {
        int to_start = 0;
        int to_end = 0;
        pf_num_set(part, sum);
        if (pf_span_share(u, s->curve->knots, s->span, suspect) || pf_num_sign(&to_start, u) ||
            pf_num_cmp(&to_end, u, pf_one) ||
            (to_start > 0 && to_end < 0 && try_place(res, part, q, s, u, digits) &&
             pf_check_stop()) ||
            (!*res && try_place(res, sum, q, s, pf_one, digits)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status fail_past_the_end(const search *q, slong digits)
{
    enum {
        LEAST_SHOWN = 10
    };
    char *whole SCOPED(pf_free_scoped) = NULL;
    LOCAL_NUM(end);
    pf_num_set_ball_end(end, q->sums + q->speeds.count, false);
    return pf_num_get_decimal(&whole, end, FLINT_MAX(digits + 2, LEAST_SHOWN)) ||
           pf_fail("the length %s is past the end of the curve, at about %s", pf_show(q->length),
                   whole);
}

static pf_status attempt(char **res, void *context, slong bits, slong digits)
{
    enum {
        GUARD = 10 /* for the sum of many balls */
    };
    search *q = context;
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    LOCAL_ARB(before);
    LOCAL_ARB(after);
    q->goal = bits;
    q->summed = 0;
    slong precision = 2 * bits;
    do
        pf_num_enclose(q->s, q->length, precision);
    while (arb_rel_accuracy_bits(q->s) < bits && !pf_raise_precision(&precision));
    arb_mul_2exp_si(q->slack, q->s, GUARD - bits);
    if (find_bound(low, before, q, -1) || find_bound(high, after, q, 1))
        return PF_FAILED;
    bool reaches_last = q->summed == q->speeds.count;
    if (reaches_last && arb_lt(q->sums + q->summed, q->s))
        return fail_past_the_end(q, digits);
    q->at_end = reaches_last && !arb_gt(q->sums + q->summed, q->s);
    if (arb_lt(before, q->s) && arb_gt(after, q->s) && pf_round_range(res, low, high, digits))
        return PF_FAILED;
    return !*res && try_exactly(res, q, low, high, digits) && pf_check_stop();
}

pf_status pf_spline_at_length(char **res, const pf_spline_t c, const pf_num_t length, slong digits)
{
    search q SCOPED(search_clear) = {.length = length};
    int sign = 0;
    arb_init(q.s);
    arb_init(q.slack);
    if (pf_check_roundable(length) || pf_num_sign(&sign, length) ||
        pf_speeds_set(&q.speeds, c, digits))
        return PF_FAILED;
    if (sign < 0)
        return pf_fail("a length cannot be negative; got %s", pf_show(length));
    if (sign == 0)
        return pf_num_get_decimal(res, pf_knot(c->knots, c->knots->degree), digits);
    if (!c->knots->constant)
        return pf_fail_as(PF_ERROR_UNDECIDED, "the answer depends on the symbols in the knots") &&
               pf_hint("give them values with subs");
    q.sums = _arb_vec_init(q.speeds.count + 1);
    if (pf_round_by_tries(res, attempt, &q, digits, "parameter") == PF_OK)
        return PF_OK;
    return !q.at_end || pf_error_code() != PF_ERROR_UNDECIDED ||
           (pf_fail_as(PF_ERROR_UNDECIDED,
                       "cannot decide whether the curve is as long as %s: its length has no closed "
                       "form here, and agrees with that to hundreds of digits",
                       pf_show(length)) &&
            pf_hint("ask for a slightly shorter length"));
}
