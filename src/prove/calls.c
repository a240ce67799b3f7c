/* Taking calls out of a system, from the outside in. The system already says where they have
   values: that radicands are not negative, and that denominators in arguments are not zero. */
#include "prove/search.h"

static pf_status by_abs(pf_answer *res, pf_task *task, const pf_num_t call)
{
    LOCAL_NUM(value);
    for (int sign = 1; sign >= -1 && res->outcome != PF_MET; sign -= 2) {
        LOCAL_SYSTEM(system);
        if (pf_spend(task->search, 50 + 10 * pf_system_terms(task->system)) ||
            pf_num_mul_si(value, pf_call_argument(call), sign) ||
            pf_system_add(&system, value, sign > 0 ? PF_NOT_NEGATIVE : PF_POSITIVE) ||
            pf_system_join_at(&system, task->system, call, value, 1) ||
            pf_try_case(res, &system, task->search))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The sign of a + b r for r = sqrt(f), from those of a, b and d = a^2 - b^2 f: it is that of a
   where d > 0, and that of b where d < 0. */
static pf_status square_out(pf_answer *res, pf_task *task, const pf_clause *fact, const pf_num_t r)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(d);
    LOCAL_NUM(product);
    if (pf_num_coeffs_in(coeffs, fact->factors->base, r))
        return PF_FAILED;
    if (coeffs->length != 2)
        return pf_fail_as(PF_ERROR_UNDECIDED, "a square root is not reduced");
    pf_num_srcptr a = coeffs->entries;
    pf_num_srcptr b = coeffs->entries + 1;
    pf_signs signs = fact->signs;
    slong terms = pf_num_terms(fact->factors->base);
    if (pf_spend(task->search, terms * terms) || pf_num_mul(d, a, a) || pf_num_mul(product, b, b) ||
        pf_num_submul(d, product, pf_call_argument(r)) || pf_num_mul(product, a, b))
        return PF_FAILED;
    const pf_premise zero[] = {{d, PF_ZERO}, {product, PF_NOT_POSITIVE}};
    const pf_premise apart[] = {{d, PF_NOT_ZERO}};
    const pf_premise alike[] = {{d, PF_ZERO}, {product, PF_POSITIVE}};
    const pf_premise by_a[] = {{a, signs}, {d, PF_POSITIVE | (signs & PF_ZERO)}};
    const pf_premise by_b[] = {{b, signs}, {d, PF_NEGATIVE | (signs & PF_ZERO)}};
    const pf_premise by_both[] = {{a, signs}, {b, signs}};
    if (signs == PF_ZERO)
        return pf_try_case_with(res, task, fact, zero, 2);
    if (signs == PF_NOT_ZERO)
        return pf_try_case_with(res, task, fact, apart, 1) ||
               pf_try_case_with(res, task, fact, alike, 2);
    return pf_try_case_with(res, task, fact, by_a, 2) ||
           pf_try_case_with(res, task, fact, by_b, 2) ||
           (!(signs & PF_ZERO) && pf_try_case_with(res, task, fact, by_both, 2));
}

static pf_status by_sqrt(pf_answer *res, pf_task *task, const pf_num_t call)
{
    const pf_clause *clause = task->system->items;
    while (!pf_clause_depends_on(clause, call))
        clause++;
    const pf_factor *factor = clause->factors;
    while (!pf_num_depends_on(factor->base, call))
        factor++;
    return clause->length > 1 ? pf_split_on(res, task, clause, factor)
                              : square_out(res, task, clause, call);
}

/* Whatever the function is, a new symbol can take its value. */
static pf_status by_letter(pf_answer *res, pf_task *task, const pf_num_t call)
{
    LOCAL_SYSTEM(system);
    LOCAL_NUM(letter);
    LOCAL_ANSWER(loose);
    pf_fresh_symbol(letter, task->search);
    if (pf_system_join_at(&system, task->system, call, letter, 1) ||
        pf_decide(&loose, &system, task->search))
        return PF_FAILED;
    res->methods |= loose.methods;
    res->outcome = loose.outcome == PF_NEVER ? PF_NEVER : PF_OPEN;
    return loose.outcome == PF_MET && pf_offer_point(res, task, &loose.point);
}

pf_status pf_by_calls(pf_answer *res, pf_task *task)
{
    if (task->calls->length == 0 || (pf_by_points(res, task) == PF_OK && res->outcome == PF_MET))
        return PF_OK;
    pf_num_srcptr last = task->calls->entries + task->calls->length - 1;
    pf_answer_never(res, 0);
    for (pf_num_srcptr call = task->calls->entries; call <= last; call++)
        if (pf_call_function(call) == &pf_abs_function)
            return by_abs(res, task, call);
    return (pf_call_function(last) == &pf_sqrt_function ? by_sqrt : by_letter)(res, task, last);
}
