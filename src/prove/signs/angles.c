/* Taking the cosine and sine of an angle out of a system. Marks cut the angle's range into points,
   where both are constants, and into arcs, where both are rational in a new symbol. */
#include "prove/signs/angles.h"

#include "number/formula/formula.h"

enum {
    MOST_MARKS = 20,

    HIGHEST_ORDER = 6
};

static void circle_clear(pf_circle *c)
{
    pf_vec_clear(c->calls);
    pf_num_clear(c->pi);
}

/* The angle's bounds: those of its symbol, or else the tightest among some usual ones. */
static pf_status find_range(pf_interval *res, const pf_circle *c)
{
    static const slong twelfths[2][7] = {{6, 0, -3, -6, -12, -24, -48}, {0, 3, 4, 6, 12, 24, 48}};
    LOCAL_VEC(symbols);
    LOCAL_NUM(factor);
    LOCAL_NUM(bound);
    LOCAL_INTERVAL(own);
    int sign = 0;
    pf_num_collect_symbols(symbols, c->angle);
    if (pf_num_div(factor, c->angle, symbols->entries) ||
        (pf_num_is_constant(factor) &&
         (pf_num_sign(&sign, factor) || pf_bounds_of(&own, c->task->system, symbols->entries))))
        return PF_FAILED;
    for (int end = 0; end < 2; end++)
        if (own.has[end] && (pf_num_mul(bound, factor, own.ends[end]) ||
                             pf_interval_narrow(res, end == (sign > 0), bound)))
            return PF_FAILED;
    for (int end = 0; end < 2 && !pf_num_has_calls(c->angle); end++) {
        bool holds = !res->has[end] || c->task->symbols->length > 1;
        for (slong i = COUNT_OF(twelfths[0]) - 1; holds && i >= 0; i--)
            if (pf_num_mul_si(bound, c->pi, twelfths[end][i]) || pf_num_div_si(bound, bound, 12) ||
                pf_num_sub(factor, c->angle, bound) ||
                pf_rules_out(&holds, c->task->system, factor, end ? PF_POSITIVE : PF_NEGATIVE,
                             c->task->search) ||
                (holds && pf_interval_narrow(res, end, bound)))
                return PF_FAILED;
    }
    return PF_OK;
}

/* The ends of the range, and between them the multiples of `step` over a turn or more. False in
   range->has where the marks stop short of an end. */
static pf_status set_marks(pf_vec_t res, pf_interval *range, const pf_num_t step,
                           const pf_circle *c)
{
    LOCAL_NUM(mark);
    LOCAL_NUM(turn);
    bool has_end = range->has[0] || range->has[1];
    if (!has_end && !c->is_exposed)
        return PF_OK;
    if (pf_num_mul_si(turn, c->pi, has_end ? 2 : 1) ||
        (!range->has[0] && pf_num_sub(range->ends[0], range->ends[1], turn)) ||
        (!range->has[1] && pf_num_add(range->ends[1], has_end ? range->ends[0] : pf_zero, turn)) ||
        pf_num_div(mark, range->ends[0], step) || pf_num_floor(mark, mark) ||
        pf_num_mul(mark, mark, step))
        return PF_FAILED;
    pf_vec_append(res, range->ends[0]);
    for (int order = -1; order < 0;) {
        if (pf_num_add(mark, mark, step) || pf_num_cmp(&order, mark, range->ends[1]))
            return PF_FAILED;
        pf_vec_append(res, order < 0 ? mark : range->ends[1]);
        if (res->length == MOST_MARKS && order < 0) {
            range->has[1] = false;
            break;
        }
    }
    return PF_OK;
}

/* Decides a system in v, and takes its answer as that of one case. *was_met tells whether the
   system had a point, even if that leads to no angle. */
static pf_status try_lifted(pf_answer *res, bool *was_met, pf_system *lifted, const pf_arc *arc,
                            const pf_circle *c)
{
    LOCAL_ANSWER(loose);
    pf_search *search = c->task->search;
    if (pf_decide(&loose, lifted, search))
        return PF_FAILED;
    *was_met = loose.outcome == PF_MET;
    res->methods |= loose.methods;
    res->outcome = loose.outcome == PF_NEVER ? PF_NEVER : PF_OPEN;
    return *was_met && pf_seek_angle(res, c->task, &loose.point, arc) && pf_check_stop();
}

static void arc_clear(pf_arc *arc)
{
    pf_num_clear(arc->phi);
    pf_num_clear(arc->v);
}

static void try_balls(pf_answer *res, const pf_system *system, const pf_circle *c)
{
    pf_task bounded = *c->task;
    bounded.system = system;
    if (res->outcome == PF_OPEN && pf_by_balls(res, &bounded))
        res->outcome = PF_OPEN;
}

static pf_status try_arc(pf_answer *res, pf_system *system, pf_num_srcptr ends, const pf_circle *c)
{
    LOCAL_SYSTEM(lifted);
    pf_search *search = c->task->search;
    pf_arc arc SCOPED(arc_clear) = {{*pf_zero}, {*pf_zero}, search->arcs};
    res->outcome = PF_OPEN;
    if (c->is_exposed)
        try_balls(res, system, c);
    bool goes_on = res->outcome == PF_OPEN;
    pf_fresh_symbol(arc.v, search);
    pf_status status = goes_on && pf_lift_arc(&lifted, &arc, system, ends, c);
    search->arcs = &arc;
    for (slong order = 0; !status && goes_on; order += 2) {
        LOCAL_SYSTEM(tighter);
        pf_system_join(&tighter, &lifted, NULL);
        status = (order > 0 && (pf_add_convergent(&tighter, &arc, order) ||
                                pf_add_convergent(&tighter, &arc, order + 1))) ||
                 try_lifted(res, &goes_on, &tighter, &arc, c);
        goes_on &= res->outcome == PF_OPEN && c->is_exposed && order < HIGHEST_ORDER;
    }
    search->arcs = arc.outer;
    if (!c->is_exposed)
        try_balls(res, system, c);
    return status;
}

static pf_status try_value(pf_answer *res, pf_system *system, const pf_num_t value,
                           const pf_circle *c)
{
    LOCAL_SYSTEM(fixed);
    LOCAL_VEC(values);
    pf_vec_resize(values, 2);
    if (pf_spend(c->task->search, 100 + 20 * pf_system_terms(system)) ||
        pf_num_cos(values->entries, value) || pf_num_sin(values->entries + 1, value) ||
        pf_system_join_at(&fixed, system, c->calls->entries, values->entries, 2))
        return PF_FAILED;
    return pf_try_case(res, &fixed, c->task->search);
}

/* Beyond the marks, nothing ties the point on the circle to the angle. */
static pf_status try_anywhere(pf_answer *res, pf_system *system, const pf_circle *c)
{
    LOCAL_SYSTEM(lifted);
    pf_arc arc SCOPED(arc_clear) = {{*pf_zero}, {*pf_zero}, NULL};
    bool was_met = false;
    pf_num_set(arc.phi, c->angle);
    pf_fresh_symbol(arc.v, c->task->search);
    if (pf_join_lifted(&lifted, system, c, arc.v, 1, 1) ||
        try_lifted(res, &was_met, &lifted, &arc, c))
        return PF_FAILED;
    if (res->outcome == PF_MET)
        return PF_OK;
    LOCAL_ANSWER(opposite);
    pf_answer_never(&opposite, 0);
    if (try_value(&opposite, system, c->pi, c))
        return PF_FAILED;
    res->methods |= opposite.methods;
    res->outcome = opposite.outcome == PF_NEVER ? res->outcome : PF_OPEN;
    pf_num_set(arc.v, pf_zero);
    return opposite.outcome == PF_MET && pf_seek_angle(res, c->task, &opposite.point, &arc) &&
           pf_check_stop();
}

/* Cell 2i + 1 is mark i, and the even cells lie between and beyond the marks. */
static pf_status try_cell(pf_answer *res, const pf_vec_t marks, slong cell, const pf_circle *c)
{
    LOCAL_SYSTEM(system);
    LOCAL_NUM(offset);
    pf_num_srcptr next = marks->length > 0 ? marks->entries + cell / 2 : NULL;
    pf_system_join(&system, c->task->system, NULL);
    if ((cell / 2 < marks->length &&
         (pf_num_sub(offset, c->angle, next) ||
          pf_system_add(&system, offset, cell % 2 ? PF_ZERO : PF_NEGATIVE))) ||
        (cell % 2 == 0 && cell > 0 &&
         (pf_num_sub(offset, c->angle, next - 1) || pf_system_add(&system, offset, PF_POSITIVE))))
        return PF_FAILED;
    if (system.is_contradictory)
        return PF_OK;
    return cell % 2                                 ? try_value(res, &system, next, c)
           : cell == 0 || cell == 2 * marks->length ? try_anywhere(res, &system, c)
                                                    : try_arc(res, &system, next - 1, c);
}

static pf_status find_exposure(pf_circle *c)
{
    LOCAL_VEC(own);
    LOCAL_VEC(letters);
    LOCAL_NUM(rest);
    const pf_system *system = c->task->system;
    pf_num_collect_symbols(own, c->angle);
    pf_vec_set_scratch(letters, 'X', 2);
    for (slong i = 0; i < system->length; i++)
        for (slong k = 0; k < system->items[i].length; k++) {
            pf_num_srcptr base = system->items[i].factors[k].base;
            if (!pf_num_has_calls(base))
                continue;
            if (pf_num_replace(rest, base, c->calls->entries, letters->entries, 2))
                return PF_FAILED;
            for (slong j = 0; j < own->length; j++)
                c->is_exposed |= c->task->symbols->length == 1
                                     ? pf_num_depends_on(rest, own->entries + j)
                                     : pf_variable_in(rest, own->entries + j) >= 0;
        }
    return PF_OK;
}

pf_status pf_by_angle(pf_answer *res, pf_task *task, const pf_num_t angle)
{
    pf_circle c SCOPED(circle_clear) = {.task = task, .angle = angle, .pi = {*pf_zero}};
    LOCAL_INTERVAL(range);
    LOCAL_VEC(marks);
    LOCAL_NUM(step);
    pf_num_pi(c.pi);
    pf_vec_resize(c.calls, 2);
    if (pf_num_set_call(c.calls->entries, &pf_cos_function, angle, 1) ||
        pf_num_set_call(c.calls->entries + 1, &pf_sin_function, angle, 1) || find_exposure(&c) ||
        find_range(&range, &c) || pf_num_div_si(step, c.pi, c.is_exposed ? 2 : 1) ||
        set_marks(marks, &range, step, &c))
        return PF_FAILED;
    for (slong cell = 2 * marks->length - range.has[1]; cell >= range.has[0]; cell--) {
        LOCAL_ANSWER(own);
        pf_answer_never(&own, PF_BY_ELIMINATION);
        if (res->outcome != PF_MET && try_cell(&own, marks, cell, &c))
            own.outcome = PF_OPEN;
        pf_answer_merge(res, &own);
    }
    return pf_check_stop();
}
