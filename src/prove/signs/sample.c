/* Looking for a solution among points, and along lines, inside the linear inequalities. */
#include "prove/signs/search.h"

void pf_point_put(pf_point *point, const pf_num_t symbol, const pf_num_t value)
{
    slong index = pf_symbol_index(point->symbols, symbol);
    if (index >= 0) {
        pf_num_set(point->values->entries + index, value);
    } else {
        pf_vec_append(point->symbols, symbol);
        pf_vec_append(point->values, value);
    }
}

/* 2, 3, 4 and so on: they differ, and are neither of the numbers that hide mistakes. */
static void plain_value(pf_num_t res, const pf_num_t symbol, const pf_search *search, slong shift)
{
    pf_num_set_si(res, 2 + shift + pf_symbol_index(search->symbols, symbol));
}

void pf_point_fill(pf_point *point, const pf_vec_t symbols, const pf_search *search)
{
    LOCAL_NUM(value);
    for (slong i = 0; i < symbols->length; i++)
        if (pf_symbol_index(point->symbols, symbols->entries + i) < 0) {
            plain_value(value, symbols->entries + i, search, 0);
            pf_point_put(point, symbols->entries + i, value);
        }
}

pf_status pf_offer_point(pf_answer *res, const pf_task *task, pf_point *point)
{
    bool holds = false;
    pf_point_fill(point, task->symbols, task->search);
    if (pf_system_holds_at(&holds, task->system, point))
        return PF_FAILED;
    if (holds) {
        res->outcome = PF_MET;
        pf_vec_set(res->point.symbols, point->symbols);
        pf_vec_swap(res->point.values, point->values);
    }
    return PF_OK;
}

pf_status pf_extend_point(pf_answer *res, pf_task *task, const pf_num_t x)
{
    LOCAL_SYSTEM(line);
    LOCAL_ANSWER(last);
    if (res->outcome != PF_MET)
        return PF_OK;
    res->outcome = PF_OPEN;
    pf_point *point = &res->point;
    pf_point_fill(point, task->symbols, task->search);
    pf_point_put(point, x, x);
    if (pf_spend(task->search, 50 + 3 * pf_system_terms(task->system)) ||
        pf_system_join_at(&line, task->system, point->symbols->entries, point->values->entries,
                          point->symbols->length) ||
        pf_decide(&last, &line, task->search))
        return PF_FAILED;
    if (last.outcome == PF_MET) {
        pf_point_fill(&last.point, task->symbols, task->search);
        pf_point_put(point, x, last.point.values->entries + pf_symbol_index(last.point.symbols, x));
        res->outcome = PF_MET;
    }
    return PF_OK;
}

static pf_status is_inside(bool *res, const pf_interval *interval, const pf_num_t x)
{
    int above = 1;
    int below = -1;
    pf_status status = (interval->has[0] && pf_num_cmp(&above, x, interval->ends[0])) ||
                       (interval->has[1] && pf_num_cmp(&below, x, interval->ends[1]));
    *res = above > 0 && below < 0;
    return status;
}

/* The integer nearest to 0, if there is one. */
pf_status pf_interval_pick(pf_num_t res, const pf_interval *interval)
{
    bool fits = false;
    int sign = -1;
    pf_num_set(res, pf_zero);
    if (is_inside(&fits, interval, res) ||
        (interval->has[0] && pf_num_sign(&sign, interval->ends[0])))
        return PF_FAILED;
    if (fits)
        return PF_OK;
    slong direction = sign >= 0 ? 1 : -1;
    return pf_num_mul_si(res, interval->ends[sign < 0], direction) || pf_num_floor(res, res) ||
           pf_num_add(res, res, pf_one) || pf_num_mul_si(res, res, direction) ||
           is_inside(&fits, interval, res) ||
           (!fits && pf_num_between(res, interval->ends[0], interval->ends[1]));
}

static slong draw(ulong *state, slong count)
{
    *state = *state * UWORD(6364136223846793005) + UWORD(1442695040888963407);
    return (slong)((*state >> 33) % (ulong)count);
}

/* Narrows an interval to one of `parts` pieces, often an outer one. Missing ends are made up. */
static pf_status narrow_at_random(pf_interval *room, slong parts, ulong *state)
{
    LOCAL_NUM(step);
    pf_num_ptr low = room->ends[0];
    pf_num_ptr high = room->ends[1];
    slong piece = draw(state, 4) == 0 ? draw(state, 2) * (parts - 1) : draw(state, parts);
    pf_num_set_si(step, 1 + draw(state, 2) * draw(state, 2 * parts));
    if (!room->has[0] && !room->has[1])
        pf_num_set(high, step);
    if ((!room->has[0] && (pf_num_sub(low, high, step) || pf_num_sub(low, low, step))) ||
        (!room->has[1] && room->has[0] && pf_num_add(high, low, step)))
        return PF_FAILED;
    room->has[0] = room->has[1] = true;
    return pf_num_sub(step, high, low) || pf_num_div_si(step, step, parts) ||
           pf_num_mul_si(high, step, piece) || pf_num_add(low, low, high) ||
           pf_num_add(high, low, step);
}

/* Point number `attempt` of the region's inside. Later ones are less simple. */
static pf_status sample(pf_point *res, const pf_task *task, slong attempt)
{
    ulong state = (ulong)attempt * UWORD(0x9E3779B97F4A7C15);
    pf_vec_set(res->symbols, task->symbols);
    pf_vec_resize(res->values, task->symbols->length);
    for (slong step = task->symbols->length - 1; step >= 0; step--) {
        LOCAL_INTERVAL(room);
        slong index = task->region.order[step];
        pf_num_ptr value = res->values->entries + index;
        bool fits = false;
        plain_value(value, task->symbols->entries + index, task->search, attempt);
        if (pf_region_room(&room, &task->region, index, res->values) ||
            (attempt < 2 && is_inside(&fits, &room, value)) ||
            (attempt > 0 && !fits &&
             narrow_at_random(&room, 2 + attempt + attempt * attempt / 8, &state)) ||
            (!fits && pf_interval_pick(value, &room)))
            return PF_FAILED;
    }
    return PF_OK;
}

static bool has_equation(const pf_system *system)
{
    for (slong i = 0; i < system->length; i++)
        if (system->items[i].signs == PF_ZERO)
            return true;
    return false;
}

/* Where the other clauses only say != 0, nearly every point will do. */
pf_status pf_by_first_points(pf_answer *res, pf_task *task)
{
    enum {
        PATIENCE = 200
    };
    slong attempts = task->region.has_inside ? PATIENCE : 0;
    for (slong i = 0; i < task->system->length; i++) {
        const pf_clause *clause = task->system->items + i;
        if (task->calls->length > 0 || clause->signs == PF_ZERO ||
            (clause->signs != PF_NOT_ZERO && !pf_clause_is_linear(clause)))
            attempts = FLINT_MIN(attempts, pf_system_terms(task->system) < 500);
    }
    for (slong i = 0; i < attempts && res->outcome == PF_OPEN; i++) {
        LOCAL_POINT(point);
        if (sample(&point, task, i) || pf_offer_point(res, task, &point))
            return PF_FAILED;
    }
    return PF_OK;
}

/* As many attempts as a small share of the work pays for. */
static slong affordable(const pf_task *task, slong cost, slong most)
{
    return task->region.has_inside ? FLINT_MIN(most, task->search->work / 50 / cost) : 0;
}

pf_status pf_by_points(pf_answer *res, pf_task *task)
{
    slong cost =
        10 * task->symbols->length + pf_system_terms(task->system) / 2 + 300 * task->calls->length;
    slong attempts = has_equation(task->system) ? 0 : affordable(task, cost, 12);
    for (slong i = 0; i < attempts && res->outcome == PF_OPEN; i++) {
        LOCAL_POINT(point);
        if (pf_spend(task->search, cost) || sample(&point, task, i) ||
            pf_offer_point(res, task, &point))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_by_lines(pf_answer *res, pf_task *task)
{
    slong n = task->symbols->length;
    slong attempts = n > 1 ? affordable(task, 300 + 3 * pf_system_terms(task->system), 4 * n) : 0;
    for (slong i = 0; i < attempts && res->outcome == PF_OPEN; i++) {
        if (sample(&res->point, task, i / n + (i < n ? 0 : i)))
            return PF_FAILED;
        res->outcome = PF_MET;
        if (pf_extend_point(res, task, task->symbols->entries + n - 1 - i % n))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_bounds_of(pf_interval *res, const pf_system *system, const pf_num_t x)
{
    LOCAL_VEC(coeffs);
    for (slong i = 0; i < system->length; i++) {
        const pf_clause *clause = system->items + i;
        int side = pf_signs_side(clause->signs);
        int sign = 0;
        if (!pf_clause_is_linear(clause) || side == 0)
            continue;
        if (pf_num_coeffs_in(coeffs, clause->factors->base, x))
            return PF_FAILED;
        pf_num_ptr bound = coeffs->entries;
        pf_num_neg(bound, bound);
        if (coeffs->length == 2 && pf_num_is_constant(bound) &&
            (pf_num_sign(&sign, bound + 1) || pf_num_div(bound, bound, bound + 1) ||
             pf_interval_narrow(res, side * sign < 0, bound)))
            return PF_FAILED;
    }
    return PF_OK;
}
