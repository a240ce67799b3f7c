/* Calls in bounded symbols, by halving boxes until ball arithmetic rules out each. By the mean
   value theorem, f on a box lies within f(centre) + gradient(box) . (box - centre). This settles
   what holds with some room to spare, however the calls are nested. */
#include "prove/signs/search.h"

enum {
    MOST_SYMBOLS = 4,
    PRECISION = 64
};

typedef struct {
    pf_task *task;
    slong n;
    pf_vec_t formulas; /* for each fact, its base and then its n derivatives */
    slong cost;        /* of one box */
    pf_vec_t boxes;    /* a queue; each is the lower and the upper end for each symbol in turn */
    arb_ptr balls;     /* the box in hand, then its centre, then the first box */
} paving;

static void paving_clear(paving *p)
{
    pf_vec_clear(p->formulas);
    pf_vec_clear(p->boxes);
    _arb_vec_clear(p->balls, 3 * p->n);
}

/* A rational at or beyond the end of a symbol's range: its own bound, or else a power of 2. */
static pf_status find_end(pf_num_t res, const pf_interval *own, int end, const pf_num_t x,
                          const pf_task *task)
{
    LOCAL_ARB(ball);
    LOCAL_NUM(offset);
    bool holds = own->has[end];
    pf_num_set(res, own->ends[end]);
    for (slong size = 0; !holds && size <= 64; size = FLINT_MAX(2 * size, 1)) {
        pf_num_set_si(res, end ? size : -size);
        if (pf_num_sub(offset, x, res) ||
            pf_rules_out(&holds, task->system, offset, end ? PF_POSITIVE : PF_NEGATIVE,
                         task->search))
            return PF_FAILED;
    }
    pf_num_enclose(ball, res, PRECISION);
    if (!holds || !arb_is_finite(ball))
        return pf_fail_as(PF_ERROR_UNDECIDED, "a symbol has no bound");
    if (!pf_num_is_rational(res))
        pf_num_set_ball_end(res, ball, end);
    return PF_OK;
}

static pf_status set_up(paving *p)
{
    const pf_task *task = p->task;
    pf_vec_resize(p->boxes, 2 * p->n);
    for (slong k = 0; k < p->n; k++) {
        LOCAL_INTERVAL(own);
        pf_num_srcptr x = task->symbols->entries + k;
        if (pf_bounds_of(&own, task->system, x) ||
            find_end(p->boxes->entries + 2 * k, &own, 0, x, task) ||
            find_end(p->boxes->entries + 2 * k + 1, &own, 1, x, task))
            return PF_FAILED;
    }
    for (slong i = 0; i < task->system->length; i++) {
        pf_num_srcptr base = task->system->items[i].factors->base;
        for (slong k = -1; k < p->n; k++) {
            pf_vec_append(p->formulas, base);
            pf_num_ptr last = p->formulas->entries + p->formulas->length - 1;
            if (k >= 0 && (pf_spend(task->search, 50 * pf_num_terms(base) * task->calls->length) ||
                           pf_num_diff(last, base, task->symbols->entries + k, 1)))
                return PF_FAILED;
            p->cost += pf_num_terms(last) / 2 + (pf_num_has_calls(last) ? task->calls->length : 0);
        }
    }
    return PF_OK;
}

static bool excludes(const arb_t ball, pf_signs signs)
{
    return (arb_is_positive(ball) && !(signs & PF_POSITIVE)) ||
           (arb_is_negative(ball) && !(signs & PF_NEGATIVE));
}

/* Whether fact i fails on the whole box. Clears *is_likely if it fails at the centre. */
static bool fails_on_box(bool *is_likely, const paving *p, slong i)
{
    LOCAL_ARB(sum);
    LOCAL_ARB(slope);
    LOCAL_ARB(offset);
    pf_num_srcptr f = p->formulas->entries + i * (p->n + 1);
    pf_signs signs = p->task->system->items[i].signs;
    pf_num_enclose_at(sum, f, p->task->symbols, p->balls + p->n, PRECISION);
    *is_likely &= arb_is_finite(sum) && !excludes(sum, signs);
    if (!excludes(sum, signs))
        return false;
    pf_num_enclose_at(slope, f, p->task->symbols, p->balls, PRECISION);
    if (!arb_is_finite(slope) || excludes(slope, signs))
        return arb_is_finite(slope);
    for (slong k = 0; k < p->n; k++) {
        pf_num_enclose_at(slope, f + 1 + k, p->task->symbols, p->balls, PRECISION);
        arb_sub(offset, p->balls + k, p->balls + p->n + k, PRECISION);
        arb_addmul(sum, slope, offset, PRECISION);
    }
    return excludes(sum, signs);
}

static pf_status offer_middle(pf_answer *res, const paving *p, const pf_vec_t box)
{
    LOCAL_POINT(point);
    pf_num_srcptr ends = box->entries;
    pf_vec_set(point.symbols, p->task->symbols);
    pf_vec_resize(point.values, p->n);
    for (slong k = 0; k < p->n; k++)
        if (pf_num_add(point.values->entries + k, ends + 2 * k, ends + 2 * k + 1) ||
            pf_num_div_si(point.values->entries + k, point.values->entries + k, 2))
            return PF_FAILED;
    return pf_spend(p->task->search, 20 * p->cost) || pf_offer_point(res, p->task, &point);
}

/* Queues the halves across the side that is longest beside that of the first box. */
static pf_status halve(paving *p, const pf_vec_t box)
{
    LOCAL_NUM(middle);
    slong longest = 0;
    double most = 0;
    for (slong k = 0; k < p->n; k++) {
        double part =
            mag_get_d(arb_radref(p->balls + k)) / mag_get_d(arb_radref(p->balls + 2 * p->n + k));
        longest = part > most ? k : longest;
        most = FLINT_MAX(most, part);
    }
    pf_num_srcptr ends = box->entries + 2 * longest;
    if (most < 1e-9 || pf_num_add(middle, ends, ends + 1) || pf_num_div_si(middle, middle, 2))
        return pf_fail_as(PF_ERROR_LIMIT, "subdivision is past the fixed limit of its depth");
    for (slong half = 0; half < 2; half++)
        for (slong i = 0; i < box->length; i++)
            pf_vec_append(p->boxes, i == 2 * longest + half ? middle : box->entries + i);
    return PF_OK;
}

static pf_status examine(pf_answer *res, paving *p, slong start)
{
    LOCAL_VEC(box);
    LOCAL_ARB(end);
    bool is_likely = true;
    pf_vec_set_row(box, p->boxes->entries + start, 2 * p->n);
    for (slong k = 0; k < p->n; k++) {
        pf_num_enclose(p->balls + k, box->entries + 2 * k, PRECISION);
        pf_num_enclose(end, box->entries + 2 * k + 1, PRECISION);
        arb_union(p->balls + k, p->balls + k, end, PRECISION);
        arb_get_mid_arb(p->balls + p->n + k, p->balls + k);
        if (start == 0)
            arb_set(p->balls + 2 * p->n + k, p->balls + k);
    }
    for (slong i = 0; i < p->task->system->length; i++)
        if (p->task->system->items[i].length == 1 && fails_on_box(&is_likely, p, i))
            return PF_OK;
    return (is_likely && offer_middle(res, p, box)) || halve(p, box);
}

pf_status pf_by_boxes(pf_answer *res, pf_task *task)
{
    slong n = task->symbols->length;
    if (n > MOST_SYMBOLS || !task->region.has_inside)
        return PF_OK;
    paving p SCOPED(paving_clear) = {
        .task = task, .n = n, .cost = 5, .balls = _arb_vec_init(3 * n)};
    for (slong i = 0; i < task->calls->length; i++)
        if (!pf_call_function(task->calls->entries + i)->enclose)
            return PF_OK;
    if (set_up(&p))
        return PF_FAILED;
    task->search->tried |= PF_BY_BALLS;
    for (slong start = 0; start < p.boxes->length && res->outcome == PF_OPEN; start += 2 * n)
        if (pf_spend(task->search, p.cost) || examine(res, &p, start))
            return PF_FAILED;
    if (res->outcome == PF_OPEN)
        pf_answer_never(res, PF_BY_BALLS);
    return PF_OK;
}
