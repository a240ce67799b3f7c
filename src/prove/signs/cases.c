/* Splitting a system: into cases, of which one must be met, and into parts, of which all must. */
#include "prove/signs/search.h"

void pf_answer_merge(pf_answer *res, pf_answer *of_case)
{
    if (res->outcome == PF_MET)
        return;
    res->methods |= of_case->methods;
    res->outcome = of_case->outcome == PF_NEVER ? res->outcome : of_case->outcome;
    pf_vec_swap(res->point.symbols, of_case->point.symbols);
    pf_vec_swap(res->point.values, of_case->point.values);
}

pf_status pf_try_case(pf_answer *res, pf_system *system, pf_search *search)
{
    LOCAL_ANSWER(own);
    if (res->outcome != PF_MET && pf_decide(&own, system, search))
        return PF_FAILED;
    pf_answer_merge(res, &own);
    return PF_OK;
}

static slong cost_of_case(const pf_task *task)
{
    return 30 + 10 * task->system->length;
}

pf_status pf_try_case_with(pf_answer *res, pf_task *task, const pf_clause *skipped,
                           const pf_premise *premises, slong count)
{
    LOCAL_SYSTEM(system);
    if (res->outcome == PF_MET)
        return PF_OK;
    pf_system_join(&system, task->system, skipped);
    for (slong i = 0; i < count && !system.is_contradictory; i++)
        if (pf_spend(task->search, cost_of_case(task) + 20 * pf_num_terms(premises[i].formula)) ||
            pf_system_add(&system, premises[i].formula, premises[i].signs))
            return PF_FAILED;
    return pf_try_case(res, &system, task->search);
}

/* One case for each sign of a factor of the clause. */
static pf_status split_on(pf_answer *res, pf_task *task, const pf_clause *clause,
                          const pf_factor *factor)
{
    static const pf_signs by_sign[] = {PF_POSITIVE, PF_NEGATIVE, PF_ZERO};
    static const pf_signs by_zero[] = {PF_ZERO, PF_NOT_ZERO, PF_NO_SIGN};
    bool has_side = !factor->is_squared && pf_signs_side(clause->signs) != 0;
    pf_signs known = pf_system_signs(task->system, factor);
    task->is_passed_on = true;
    pf_answer_never(res, PF_BY_FACTORS);
    for (slong i = 0; i < COUNT_OF(by_sign) && res->outcome != PF_MET; i++) {
        LOCAL_SYSTEM(system);
        pf_signs signs = known & (has_side ? by_sign : by_zero)[i];
        if (signs == PF_NO_SIGN)
            continue;
        pf_system_join(&system, task->system, NULL);
        pf_system_add_fact(&system, factor, signs);
        if (pf_spend(task->search, cost_of_case(task)) || pf_try_case(res, &system, task->search))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status split_on_smallest(pf_answer *res, pf_task *task, bool only_linear)
{
    const pf_clause *clause = NULL;
    const pf_factor *smallest = NULL;
    for (slong i = 0; i < task->system->length; i++) {
        const pf_clause *product = task->system->items + i;
        for (slong k = 0; product->length > 1 && k < product->length; k++) {
            const pf_factor *factor = product->factors + k;
            if ((factor->is_linear || !only_linear) &&
                (!smallest || pf_num_terms(factor->base) < pf_num_terms(smallest->base))) {
                clause = product;
                smallest = factor;
            }
        }
    }
    return smallest && split_on(res, task, clause, smallest);
}

pf_status pf_by_linear_factor(pf_answer *res, pf_task *task)
{
    return split_on_smallest(res, task, true);
}

pf_status pf_by_factor(pf_answer *res, pf_task *task)
{
    return split_on_smallest(res, task, false);
}

/* Conditions != 0 seldom matter, and they cost as much as any. */
pf_status pf_by_fewer_clauses(pf_answer *res, pf_task *task)
{
    LOCAL_SYSTEM(fewer);
    LOCAL_ANSWER(loose);
    for (slong i = 0; i < task->system->length; i++)
        if (task->system->items[i].signs != PF_NOT_ZERO)
            pf_system_add_clause(&fewer, task->system->items + i);
    if (fewer.length >= task->system->length)
        return PF_OK;
    if (pf_decide(&loose, &fewer, task->search))
        return PF_FAILED;
    task->is_passed_on = loose.outcome == PF_OPEN;
    if (loose.outcome == PF_NEVER)
        pf_answer_never(res, loose.methods);
    return loose.outcome == PF_MET && pf_offer_point(res, task, &loose.point);
}

/* One fact that is not linear is often impossible by itself, and then far cheaper to decide. */
pf_status pf_by_lone_fact(pf_answer *res, pf_task *task)
{
    LOCAL_SYSTEM(linear);
    const pf_system *system = task->system;
    for (slong i = 0; i < system->length; i++)
        if (pf_clause_is_linear(system->items + i))
            pf_system_add_clause(&linear, system->items + i);
    for (slong i = system->length - 1; system->length > linear.length + 1 && i >= 0; i--) {
        LOCAL_SYSTEM(lone);
        LOCAL_ANSWER(loose);
        if (pf_clause_is_linear(system->items + i))
            continue;
        pf_system_join(&lone, &linear, NULL);
        pf_system_add_clause(&lone, system->items + i);
        if (pf_spend(task->search, cost_of_case(task)) || pf_glance(&loose, &lone, task->search, 2))
            return PF_FAILED;
        if (loose.outcome == PF_NEVER) {
            pf_answer_never(res, loose.methods);
            break;
        }
    }
    return PF_OK;
}

/* Marks the clauses that shared symbols link to the last one. */
static void mark_linked(bool *is_linked, const pf_system *system)
{
    LOCAL_VEC(symbols);
    const pf_system last = {system->items + system->length - 1, 1, 1, false};
    pf_system_collect_symbols(symbols, &last);
    for (slong next = 0; next < symbols->length; next++)
        for (slong i = 0; i < system->length; i++)
            if (!is_linked[i] && pf_clause_depends_on(system->items + i, symbols->entries + next)) {
                const pf_system one = {system->items + i, 1, 1, false};
                is_linked[i] = true;
                pf_system_collect_symbols(symbols, &one);
            }
}

pf_status pf_by_parts(pf_answer *res, pf_task *task)
{
    LOCAL_ARRAY(bool, is_linked, task->system->length);
    LOCAL_SYSTEM(linked);
    LOCAL_SYSTEM(rest);
    LOCAL_ANSWER(other);
    mark_linked(is_linked, task->system);
    for (slong i = 0; i < task->system->length; i++)
        pf_system_add_clause(is_linked[i] ? &linked : &rest, task->system->items + i);
    if (rest.length == 0)
        return PF_OK;
    bool rest_first = pf_system_terms(&rest) < pf_system_terms(&linked);
    task->is_passed_on = true;
    if (pf_decide(res, rest_first ? &rest : &linked, task->search))
        return PF_FAILED;
    if (res->outcome == PF_NEVER)
        return PF_OK;
    if (pf_decide(&other, rest_first ? &linked : &rest, task->search))
        return PF_FAILED;
    res->outcome = other.outcome == PF_MET ? res->outcome : other.outcome;
    res->methods = other.methods;
    for (slong i = 0; res->outcome == PF_MET && i < other.point.symbols->length; i++)
        pf_point_put(&res->point, other.point.symbols->entries + i,
                     other.point.values->entries + i);
    return PF_OK;
}
