/* The order in which the methods are tried. */
#include "prove/signs/search.h"

pf_status pf_spend(pf_search *search, slong work)
{
    search->ran_short |= work > search->work;
    if (work > search->work)
        return pf_fail_as(PF_ERROR_LIMIT, "the search is past the fixed limit of its work");
    search->work -= work;
    return pf_check_stack();
}

void pf_fresh_symbol(pf_num_t res, pf_search *search)
{
    pf_num_set_scratch(res, 'W', search->fresh++);
}

/* A convex set with an inside is the closure of that inside, and strict conditions still hold
   close to where they hold. */
bool pf_task_is_open(const pf_task *task)
{
    for (slong i = 0; i < task->system->length; i++) {
        const pf_clause *clause = task->system->items + i;
        if (clause->signs & PF_ZERO && !(pf_clause_is_linear(clause) && clause->signs != PF_ZERO))
            return false;
    }
    return task->region.has_inside && task->calls->length == 0;
}

static pf_status by_region(pf_answer *res, pf_task *task)
{
    LOCAL_SYSTEM(flat);
    task->search->tried |= PF_BY_ELIMINATION;
    if (pf_region_set(&task->region, task->system, task->symbols))
        return PF_FAILED;
    if (task->region.has_inside)
        return PF_OK;
    pf_system_join(&flat, task->system, NULL);
    pf_region_add_flatness(&flat, &task->region, task->system);
    task->is_passed_on = true;
    pf_answer_never(res, PF_BY_ELIMINATION);
    return !flat.is_contradictory && pf_try_case(res, &flat, task->search);
}

/* A method, and the part of the work left that it may spend. */
typedef struct {
    pf_method *method;
    slong one_in;
} turn;

static pf_status take_turns(pf_answer *res, pf_task *task, const turn *turns, slong count)
{
    for (slong i = 0; i < count && res->outcome == PF_OPEN && !task->is_passed_on; i++) {
        slong saved = task->search->work - task->search->work / turns[i].one_in;
        task->search->work -= saved;
        res->methods = 0;
        if (turns[i].method(res, task))
            res->outcome = PF_OPEN;
        task->search->work += saved;
        if (pf_check_stop())
            return PF_FAILED;
    }
    return PF_OK;
}

/* Z3 gets a system of polynomials whole, and not the cases that our own methods make of it. */
static pf_status by_polynomials(pf_answer *res, pf_task *task)
{
    static const turn turns[] = {
        {pf_by_roots, 1},         {pf_by_linear_factor, 1}, {pf_by_points, 1},
        {pf_by_coefficients, 1},  {pf_by_factor, 1},        {pf_by_equation, 1},
        {pf_by_fewer_clauses, 1}, {pf_by_subdivision, 100}, {pf_by_lines, 1},
        {pf_by_lone_fact, 8},     {pf_by_extremes, 2},      {pf_by_cells, 2},
        {pf_by_subdivision, 3}};
    bool may_call_z3 = task->search->may_call_z3;
    if (task->calls->length > 0)
        return PF_OK;
    task->search->may_call_z3 = false;
    pf_status status = take_turns(res, task, turns, COUNT_OF(turns));
    task->search->may_call_z3 = may_call_z3;
    if (status || res->outcome != PF_OPEN || !may_call_z3)
        return status;
    res->methods = 0;
    return pf_by_z3(res, task);
}

/* Boxes get a short turn before the cases that roots and angles make, and a long one after them.
   Within those cases they would only do the same again. */
static pf_status by_calls(pf_answer *res, pf_task *task)
{
    static const turn outer[] = {{pf_by_points, 1},  {pf_by_factor, 1}, {pf_by_abs, 1},
                                 {pf_by_boxes, 100}, {pf_by_slopes, 4}, {pf_by_calls, 2},
                                 {pf_by_boxes, 1}};
    static const turn inner[] = {
        {pf_by_points, 1}, {pf_by_factor, 1}, {pf_by_abs, 1}, {pf_by_slopes, 4}, {pf_by_calls, 1}};
    return task->calls->length > 0 &&
           (task->search->calls_gone > 0 ? take_turns(res, task, inner, COUNT_OF(inner))
                                         : take_turns(res, task, outer, COUNT_OF(outer)));
}

static void task_clear(pf_task *task)
{
    pf_vec_clear(task->symbols);
    pf_vec_clear(task->calls);
    pf_region_clear(&task->region);
}

pf_status pf_decide(pf_answer *res, pf_system *system, pf_search *search)
{
    static const turn turns[] = {{pf_by_plain_equation, 1}, {by_region, 1}, {pf_by_first_points, 1},
                                 {pf_by_parts, 1},          {by_calls, 1},  {by_polynomials, 1}};
    pf_task task SCOPED(task_clear) = {.search = search, .system = system, .region.absurd = -1};
    pf_system_tidy(system);
    res->outcome = system->is_contradictory ? PF_NEVER : system->length == 0 ? PF_MET : PF_OPEN;
    res->methods = system->is_contradictory ? PF_BY_FACTORS : 0;
    pf_vec_resize(res->point.symbols, 0);
    pf_vec_resize(res->point.values, 0);
    if (res->outcome != PF_OPEN || pf_check_stack())
        return pf_check_stop();
    pf_system_collect_symbols(task.symbols, system);
    pf_system_collect_calls(task.calls, system);
    return take_turns(res, &task, turns, COUNT_OF(turns));
}

pf_status pf_glance(pf_answer *res, pf_system *system, pf_search *search, slong one_in)
{
    slong saved = search->work - search->work / one_in;
    bool may_call_z3 = search->may_call_z3;
    search->work -= saved;
    search->may_call_z3 = false;
    pf_status status = pf_decide(res, system, search);
    search->work += saved;
    search->may_call_z3 = may_call_z3;
    return status;
}

pf_status pf_rules_out(bool *res, const pf_system *system, const pf_num_t formula, pf_signs signs,
                       pf_search *search)
{
    enum {
        MOST_TERMS = 20
    };
    LOCAL_SYSTEM(plain);
    LOCAL_ANSWER(answer);
    for (slong i = 0; i < system->length; i++) {
        LOCAL_VEC(calls);
        const pf_system one = {system->items + i, 1, 1, false};
        pf_system_collect_calls(calls, &one);
        if (calls->length == 0 && system->items[i].length == 1 &&
            pf_system_terms(&one) < MOST_TERMS)
            pf_system_add_clause(&plain, system->items + i);
    }
    pf_status status =
        pf_system_add(&plain, formula, signs) || pf_glance(&answer, &plain, search, 10);
    *res = answer.outcome == PF_NEVER;
    return status;
}
