/* One inequality f > 0 in cosines and sines, and a symbol x between linear bounds. Where f rises
   or falls with x, or is convex in it, f is largest at a bound. The derivatives pose systems of
   their own. Other clauses in x are left out, so this only ever shows that there is no solution. */
#include "prove/signs/search.h"

typedef struct {
    pf_task *task;
    pf_num_srcptr x;
    const pf_clause *goal;
    pf_system region;   /* the clauses without x, and the bounds on x */
    pf_system closed;   /* the same, with those bounds closed */
    pf_vec_t bounds[2]; /* below and above */
    bool is_strict[2];  /* all of them are */
} slope;

static void slope_clear(slope *s)
{
    pf_system_clear(&s->region);
    pf_system_clear(&s->closed);
    pf_vec_clear(s->bounds[0]);
    pf_vec_clear(s->bounds[1]);
}

static pf_status sort_clause(slope *s, const pf_clause *clause)
{
    LOCAL_VEC(coeffs);
    int side = pf_signs_side(clause->signs);
    int sign = 0;
    if (!pf_clause_depends_on(clause, s->x)) {
        pf_system_add_clause(&s->region, clause);
        pf_system_add_clause(&s->closed, clause);
        return PF_OK;
    }
    if (!pf_clause_is_linear(clause) || side == 0)
        return PF_OK;
    pf_system_add_clause(&s->region, clause);
    pf_system_add_fact(&s->closed, clause->factors, clause->signs | PF_ZERO);
    if (pf_num_coeffs_in(coeffs, clause->factors->base, s->x) ||
        pf_num_sign(&sign, coeffs->entries + 1) ||
        pf_num_div(coeffs->entries, coeffs->entries, coeffs->entries + 1))
        return PF_FAILED;
    pf_num_neg(coeffs->entries, coeffs->entries);
    pf_vec_append(s->bounds[side * sign < 0], coeffs->entries);
    s->is_strict[side * sign < 0] &= !(clause->signs & PF_ZERO);
    return PF_OK;
}

/* Whether the formula never has these signs in the region; or at a bound, unless that is NULL. */
static pf_status never_has(bool *res, pf_answer *proof, const slope *s, const pf_num_t formula,
                           pf_signs signs, pf_num_srcptr bound)
{
    LOCAL_SYSTEM(system);
    LOCAL_NUM(value);
    LOCAL_ANSWER(answer);
    pf_num_set(value, formula);
    if (!bound)
        pf_system_join(&system, &s->region, NULL);
    if (pf_spend(s->task->search, 100 + 30 * pf_num_terms(formula)) ||
        (bound && (pf_num_subs_one(value, value, s->x, bound) ||
                   pf_system_join_at(&system, &s->closed, s->x, bound, 1))) ||
        pf_system_add(&system, value, signs) || pf_glance(&answer, &system, s->task->search, 4))
        return PF_FAILED;
    *res = answer.outcome == PF_NEVER;
    proof->methods |= *res ? answer.methods : 0;
    return PF_OK;
}

static pf_status never_at_end(bool *res, pf_answer *proof, const slope *s, int end, pf_signs signs)
{
    *res = s->bounds[end]->length > 0;
    for (slong i = 0; *res && i < s->bounds[end]->length; i++)
        if (never_has(res, proof, s, s->goal->factors->base, signs, s->bounds[end]->entries + i))
            return PF_FAILED;
    return PF_OK;
}

/* Where the derivative is never 0 and the bounds are strict, f >= 0 inside gives f > 0 at one. */
static pf_status try_symbol(pf_answer *res, slope *s)
{
    LOCAL_NUM(first);
    LOCAL_NUM(second);
    pf_signs signs = s->goal->signs;
    pf_signs up = signs & PF_NOT_ZERO;
    pf_signs lost[2] = {0, 0}; /* PF_ZERO at an end that needs the derivative to be strict */
    bool is_clear[2] = {false, false};
    bool holds = false;
    for (slong i = 0; i < s->task->system->length; i++)
        if (sort_clause(s, s->task->system->items + i))
            return PF_FAILED;
    if (pf_num_diff(first, s->goal->factors->base, s->x, 1))
        return PF_FAILED;
    for (int end = 0; end < 2 && !holds; end++) {
        if (never_at_end(is_clear + end, res, s, end, signs))
            return PF_FAILED;
        lost[end] = !is_clear[end] && s->is_strict[end] ? signs & PF_ZERO : 0;
        if ((lost[end] && never_at_end(is_clear + end, res, s, end, up)) ||
            (is_clear[end] &&
             never_has(&holds, res, s, first, (end ? pf_signs_mirror(up) : up) | lost[end], NULL)))
            return PF_FAILED;
    }
    if (!holds && is_clear[0] && is_clear[1] &&
        (pf_num_diff(second, first, s->x, 1) ||
         never_has(&holds, res, s, second, pf_signs_mirror(up) | lost[0] | lost[1], NULL)))
        return PF_FAILED;
    if (holds)
        pf_answer_never(res, PF_BY_DERIVATIVES);
    return PF_OK;
}

static pf_status try_goal(pf_answer *res, pf_task *task, const pf_clause *goal)
{
    for (slong k = 0; k < task->symbols->length && res->outcome == PF_OPEN; k++) {
        slope s SCOPED(slope_clear) = {
            .task = task, .x = task->symbols->entries + k, .goal = goal, .is_strict = {true, true}};
        res->methods = 0;
        if (pf_clause_depends_on(goal, s.x) && try_symbol(res, &s))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_by_slopes(pf_answer *res, pf_task *task)
{
    enum {
        DEEPEST = 3
    };
    pf_search *search = task->search;
    pf_status status = PF_OK;
    if (task->symbols->length < 2 || search->slopes == DEEPEST || search->arcs ||
        !pf_calls_are_smooth(task->calls))
        return PF_OK;
    search->tried |= PF_BY_DERIVATIVES;
    search->slopes++;
    search->calls_gone++;
    for (slong i = task->system->length - 1; !status && i >= 0 && res->outcome == PF_OPEN; i--) {
        const pf_clause *goal = task->system->items + i;
        status = goal->length == 1 && pf_signs_side(goal->signs) != 0 &&
                 pf_num_has_calls(goal->factors->base) && try_goal(res, task, goal);
    }
    search->slopes--;
    search->calls_gone--;
    return status;
}
