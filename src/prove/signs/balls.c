/* One symbol on a bounded interval, in polynomials and in their cosines and sines. Taylor's theorem
   in ball arithmetic bounds a function and its derivatives on a piece of the interval. Where the
   first m of them are exactly 0 at an end, the sign of the next one gives that of the function. */
#include "prove/signs/search.h"

enum {
    ORDER = 14,
    MOST_DEPTH = 60,
    PRECISION = 2 * PF_ROOT_ACCURACY
};

typedef struct {
    pf_task *task;
    pf_num_srcptr x;
    pf_vec_t derivatives; /* ORDER of them for each factor of each clause, from the 0th on */
} line;

static void line_clear(line *l)
{
    pf_vec_clear(l->derivatives);
}

static void enclose_on(arb_t res, const pf_num_t e, const line *l, const arb_t x)
{
    pf_num_enclose_at(res, e, l->task->symbols, x, PRECISION);
}

/* The sign of derivative m on the ball, or 0, by its Taylor polynomial at the centre. */
static int sign_on_ball(pf_num_srcptr derivatives, slong m, const line *l, const arb_t ball)
{
    LOCAL_ARB(centre);
    LOCAL_ARB(offset);
    LOCAL_ARB(sum);
    LOCAL_ARB(term);
    arb_get_mid_arb(centre, ball);
    arb_sub(offset, ball, centre, PRECISION);
    enclose_on(sum, derivatives + ORDER - 1, l, ball);
    for (slong k = ORDER - 2; k >= m; k--) {
        enclose_on(term, derivatives + k, l, centre);
        arb_div_si(sum, sum, k - m + 1, PRECISION);
        arb_mul(sum, sum, offset, PRECISION);
        arb_add(sum, sum, term, PRECISION);
    }
    return arb_is_positive(sum) - arb_is_negative(sum);
}

/* How many derivatives show by their form that they vanish at a point. */
static pf_status count_zeros(slong *res, pf_num_srcptr derivatives, const line *l,
                             const pf_num_t point)
{
    LOCAL_NUM(value);
    LOCAL_ARB(at);
    LOCAL_ARB(ball);
    pf_num_enclose(at, point, PRECISION);
    for (*res = 0; *res < ORDER - 1; ++*res) {
        enclose_on(ball, derivatives + *res, l, at);
        if (!arb_contains_zero(ball))
            break;
        if (pf_num_replace(value, derivatives + *res, l->x, point, 1))
            return PF_FAILED;
        if (!pf_num_is_zero(value))
            break;
    }
    return PF_OK;
}

/* The signs that a function may have strictly between two ends. */
static pf_status signs_between(pf_signs *res, pf_num_srcptr derivatives, const line *l,
                               pf_num_srcptr low, pf_num_srcptr high)
{
    LOCAL_ARB(ball);
    LOCAL_ARB(end);
    slong at_low = 0;
    slong at_high = 0;
    pf_num_enclose(ball, low, PRECISION);
    pf_num_enclose(end, high, PRECISION);
    arb_union(ball, ball, end, PRECISION);
    if (pf_spend(l->task->search, 30 + 2 * pf_num_terms(derivatives + ORDER - 1) * ORDER) ||
        count_zeros(&at_low, derivatives, l, low) ||
        (at_low == 0 && count_zeros(&at_high, derivatives, l, high)))
        return PF_FAILED;
    int sign = sign_on_ball(derivatives, at_low + at_high, l, ball);
    *res = sign == 0 ? PF_ANY_SIGN : pf_signs_of(at_high % 2 ? -sign : sign);
    return PF_OK;
}

static pf_status is_ruled_out(bool *res, const line *l, pf_num_srcptr low, pf_num_srcptr high)
{
    const pf_system *system = l->task->system;
    pf_num_srcptr derivatives = l->derivatives->entries;
    *res = false;
    for (slong i = 0; !*res && i < system->length; i++) {
        const pf_clause *clause = system->items + i;
        pf_signs product = PF_POSITIVE;
        for (slong k = 0; k < clause->length; k++, derivatives += ORDER) {
            pf_signs signs = PF_ANY_SIGN;
            if (signs_between(&signs, derivatives, l, low, high))
                return PF_FAILED;
            product = pf_signs_times(product, signs);
            product = clause->factors[k].is_squared ? pf_signs_times(product, signs) : product;
        }
        *res = !(product & clause->signs);
    }
    return PF_OK;
}

static pf_status try_point(pf_answer *res, const line *l, const pf_num_t value)
{
    LOCAL_SYSTEM(constants);
    if (res->outcome == PF_MET)
        return PF_OK;
    if (pf_spend(l->task->search, 50 + 10 * pf_system_terms(l->task->system)) ||
        pf_system_join_at(&constants, l->task->system, l->x, value, 1))
        return PF_FAILED;
    if (!constants.is_contradictory) {
        res->outcome = PF_MET;
        pf_point_put(&res->point, l->x, value);
    }
    return PF_OK;
}

/* A function often touches zero at a simple part of pi, which must then become an end. */
static pf_status choose_middle(pf_num_t res, pf_num_srcptr low, pf_num_srcptr high, slong depth)
{
    LOCAL_NUM(pi);
    LOCAL_NUM(from);
    LOCAL_NUM(to);
    pf_num_pi(pi);
    if (depth < 8 &&
        (pf_num_div(from, low, pi) || pf_num_div(to, high, pi) || pf_num_between(res, from, to)))
        return PF_FAILED;
    bool is_simple = depth < 8 && fmpz_cmp_si(&pf_num_fmpq(res)->den, 12) <= 0;
    return is_simple ? pf_num_mul(res, res, pi) : pf_num_between(res, low, high);
}

/* A piece that is still unsettled at the greatest depth leaves the answer open. */
static pf_status bisect(pf_answer *res, const line *l, pf_num_srcptr low, pf_num_srcptr high,
                        slong depth)
{
    LOCAL_NUM(middle);
    bool is_out = res->outcome == PF_MET;
    if (!is_out && is_ruled_out(&is_out, l, low, high))
        return PF_FAILED;
    if (!is_out && depth == MOST_DEPTH)
        res->outcome = PF_OPEN;
    return !is_out && depth < MOST_DEPTH &&
           (choose_middle(middle, low, high, depth) || try_point(res, l, middle) ||
            bisect(res, l, low, middle, depth + 1) || bisect(res, l, middle, high, depth + 1));
}

static pf_status differentiate(line *l, const pf_num_t base)
{
    LOCAL_NUM(derivative);
    pf_num_set(derivative, base);
    for (slong k = 0; k < ORDER; k++) {
        pf_vec_append(l->derivatives, derivative);
        if (pf_spend(l->task->search, 10 * pf_num_terms(derivative)) ||
            pf_num_diff(derivative, derivative, l->x, 1))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_by_balls(pf_answer *res, pf_task *task)
{
    line l SCOPED(line_clear) = {.task = task, .x = task->symbols->entries};
    LOCAL_INTERVAL(range);
    int order = 0;
    if (task->symbols->length > 1 || !pf_calls_are_smooth(task->calls) ||
        pf_bounds_of(&range, task->system, l.x) || !range.has[0] || !range.has[1] ||
        pf_num_cmp(&order, range.ends[0], range.ends[1]))
        return PF_OK;
    task->search->tried |= PF_BY_BALLS;
    for (slong i = 0; i < task->system->length; i++)
        for (slong k = 0; k < task->system->items[i].length; k++)
            if (differentiate(&l, task->system->items[i].factors[k].base))
                return PF_FAILED;
    pf_answer_never(res, PF_BY_BALLS);
    return try_point(res, &l, range.ends[0]) || try_point(res, &l, range.ends[1]) ||
           (order < 0 && bisect(res, &l, range.ends[0], range.ends[1], 0));
}
