/* Equations a x + b = 0, which take the symbol x out of a system. */
#include "prove/signs/search.h"

#include "number/formula/formula.h"

typedef struct {
    const pf_clause *clause;
    pf_num_srcptr x;
    pf_vec_t coeffs;
} equation;

static void equation_clear(equation *e)
{
    pf_vec_clear(e->coeffs);
}

static bool stands_in_call(const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, e);
    for (slong i = 0; i < calls->length; i++)
        if (pf_num_depends_on(calls->entries + i, x))
            return true;
    return false;
}

/* Whether x stands in a call that a value could rewrite, to one that is defined in fewer places.
   A call that becomes a constant is safe. */
static bool is_locked(const pf_task *task, const pf_num_t base, const pf_num_t x)
{
    for (slong i = 0; i < task->calls->length; i++) {
        LOCAL_VEC(symbols);
        pf_num_srcptr call = task->calls->entries + i;
        const pf_function *function = pf_call_function(call);
        if (pf_is_circular(function) || function == &pf_abs_function || !pf_num_depends_on(call, x))
            continue;
        pf_num_collect_symbols(symbols, call);
        pf_num_collect_symbols(symbols, base);
        if (symbols->length > 1)
            return true;
    }
    return false;
}

/* The one with the smallest a, and then the smallest b. The later symbols go first. */
static pf_status find_equation(equation *res, const pf_task *task, bool is_plain)
{
    enum {
        SMALL_ENOUGH = 4
    };
    LOCAL_VEC(coeffs);
    slong smallest = WORD_MAX;
    for (slong i = 0; i < task->system->length && smallest > SMALL_ENOUGH; i++) {
        const pf_clause *clause = task->system->items + i;
        pf_num_srcptr base = clause->factors->base;
        if (clause->length > 1 || clause->signs != PF_ZERO)
            continue;
        for (slong k = task->symbols->length - 1; k >= 0 && smallest > SMALL_ENOUGH; k--) {
            pf_num_srcptr x = task->symbols->entries + k;
            slong variable = pf_variable_in(base, x);
            if (variable < 0 || base->formula->degrees[variable] != 1 || stands_in_call(base, x) ||
                is_locked(task, base, x))
                continue;
            if (pf_num_coeffs_in(coeffs, base, x))
                return PF_FAILED;
            slong size = 1000 * pf_num_terms(coeffs->entries + 1) + pf_num_terms(coeffs->entries);
            if (size < smallest && (!is_plain || pf_num_is_constant(coeffs->entries + 1))) {
                smallest = size;
                res->clause = clause;
                res->x = x;
                pf_vec_swap(res->coeffs, coeffs);
            }
        }
    }
    return PF_OK;
}

/* The case a != 0. */
static pf_status substitute(pf_answer *res, pf_task *task, const equation *e)
{
    LOCAL_SYSTEM(rest);
    LOCAL_SYSTEM(system);
    LOCAL_NUM(value);
    LOCAL_NUM(divisor);
    pf_num_srcptr a = e->coeffs->entries + 1;
    slong size = pf_num_terms(e->clause->factors->base);
    pf_system_join(&rest, task->system, e->clause);
    pf_num_neg(value, e->coeffs->entries);
    if ((!e->clause->factors->is_linear &&
         pf_spend(task->search, pf_size_mul(pf_system_terms(&rest), 2 * size))) ||
        pf_system_join_over(&system, &rest, e->x, value, 1, a))
        return PF_FAILED;
    task->is_passed_on = true;
    pf_answer_never(res, PF_BY_ELIMINATION);
    if (pf_try_case(res, &system, task->search))
        return PF_FAILED;
    if (res->outcome != PF_MET)
        return PF_OK;
    pf_point_fill(&res->point, task->symbols, task->search);
    if (pf_num_subs(value, value, res->point.symbols, res->point.values) ||
        pf_num_subs(divisor, a, res->point.symbols, res->point.values) ||
        pf_num_div(value, value, divisor))
        return PF_FAILED;
    pf_point_put(&res->point, e->x, value);
    return PF_OK;
}

pf_status pf_by_plain_equation(pf_answer *res, pf_task *task)
{
    equation e SCOPED(equation_clear) = {.clause = NULL};
    return find_equation(&e, task, true) || (e.clause && substitute(res, task, &e));
}

pf_status pf_by_equation(pf_answer *res, pf_task *task)
{
    equation e SCOPED(equation_clear) = {.clause = NULL};
    if (find_equation(&e, task, false))
        return PF_FAILED;
    if (!e.clause)
        return PF_OK;
    const pf_premise both_zero[] = {{e.coeffs->entries + 1, PF_ZERO}, {e.coeffs->entries, PF_ZERO}};
    return substitute(res, task, &e) || pf_try_case_with(res, task, e.clause, both_zero, 2);
}
