/* Taking calls out of a system, from the outside in. The system already says where they have
   values: that radicands are not negative, and that denominators in arguments are not zero. */
#include "prove/signs/search.h"

#include "number/formula/formula.h"

static pf_status split_on_argument(pf_answer *res, pf_task *task, const pf_num_t call)
{
    LOCAL_NUM(value);
    task->is_passed_on = true;
    pf_answer_never(res, 0);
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

/* The root of a linear form in one symbol becomes a symbol, since that leaves no equation. */
static pf_status lift_root(pf_answer *res, pf_task *task, const pf_num_t call)
{
    LOCAL_SYSTEM(system);
    LOCAL_NUM(root);
    LOCAL_NUM(relation);
    pf_fresh_symbol(root, task->search);
    pf_num_set(relation, pf_call_argument(call));
    return pf_spend(task->search, 50 + 10 * pf_system_terms(task->system)) ||
           pf_num_submul(relation, root, root) || pf_system_add(&system, relation, PF_ZERO) ||
           pf_system_add(&system, root, PF_NOT_NEGATIVE) ||
           pf_system_join_at(&system, task->system, call, root, 1) ||
           pf_try_case(res, &system, task->search);
}

/* Whether the radicand is linear in one symbol, which stands in no other call. */
static bool is_simple_root(const pf_task *task, const pf_num_t call)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(coeffs);
    slong users = 0;
    pf_num_collect_symbols(symbols, call);
    for (slong i = 0; i < task->calls->length; i++)
        users += pf_num_depends_on(task->calls->entries + i, symbols->entries);
    return symbols->length == 1 && users == 1 &&
           pf_num_coeffs_in(coeffs, pf_call_argument(call), symbols->entries) == PF_OK &&
           coeffs->length == 2;
}

/* Products have been split by now. */
static pf_status by_sqrt(pf_answer *res, pf_task *task, const pf_num_t call)
{
    const pf_clause *clause = task->system->items;
    while (!pf_clause_depends_on(clause, call))
        clause++;
    return is_simple_root(task, call) ? lift_root(res, task, call)
                                      : clause->length > 1 || square_out(res, task, clause, call);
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

/* Each angle first becomes a multiple of the finest one of its family. */
static pf_status by_circular(pf_answer *res, pf_task *task, const pf_vec_t calls)
{
    LOCAL_VEC(values);
    LOCAL_SYSTEM(aligned);
    slong growth = 1;
    if (pf_align_angles(values, calls))
        return PF_FAILED;
    if (values->length == 0)
        return pf_by_angle(res, task, pf_call_argument(calls->entries));
    for (slong i = 0; i < values->length; i++)
        growth += pf_size_mul(pf_num_terms(values->entries + i), pf_num_terms(values->entries + i));
    return pf_spend(task->search, 50 + pf_size_mul(growth, pf_system_terms(task->system))) ||
           pf_system_join_at(&aligned, task->system, calls->entries, values->entries,
                             values->length) ||
           pf_try_case(res, &aligned, task->search);
}

bool pf_calls_are_smooth(const pf_vec_t calls)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    for (slong i = 0; i < calls->length; i++)
        if (!pf_is_circular(pf_call_function(calls->entries + i)) ||
            pf_num_fraction(top, bottom, pf_call_argument(calls->entries + i)) ||
            !pf_num_is_constant(bottom))
            return false;
    return true;
}

/* Only the highest calls go, as these stand in no other. A root must not be rewritten from inside:
   sqrt(a^2 b) would become abs(a) sqrt(b), which has no value at a = 0 and b = -1. */
static void list_highest(pf_vec_t res, const pf_vec_t calls)
{
    slong height = 0;
    for (slong i = 0; i < calls->length; i++)
        height = FLINT_MAX(height, pf_letter_atom(calls->entries + i)->height);
    for (slong i = 0; i < calls->length; i++)
        if (pf_letter_atom(calls->entries + i)->height == height)
            pf_vec_append(res, calls->entries + i);
}

pf_status pf_by_abs(pf_answer *res, pf_task *task)
{
    LOCAL_VEC(calls);
    list_highest(calls, task->calls);
    for (slong i = 0; i < calls->length; i++)
        if (pf_call_function(calls->entries + i) == &pf_abs_function)
            return split_on_argument(res, task, calls->entries + i);
    return PF_OK;
}

/* Angles go last. Long radicands go before short ones, which may then be simple. */
static slong urgency(const pf_task *task, const pf_num_t call)
{
    const pf_function *function = pf_call_function(call);
    if (function != &pf_sqrt_function || is_simple_root(task, call))
        return pf_is_circular(function) ? 0 : WORD_MAX;
    return (slong)strlen(pf_letter_atom(call)->name);
}

pf_status pf_by_calls(pf_answer *res, pf_task *task)
{
    LOCAL_VEC(calls);
    list_highest(calls, task->calls);
    pf_num_srcptr call = calls->entries;
    for (slong i = 1; i < calls->length; i++)
        call = urgency(task, calls->entries + i) > urgency(task, call) ? calls->entries + i : call;
    const pf_function *function = pf_call_function(call);
    pf_answer_never(res, 0);
    task->search->calls_gone++;
    pf_status status = pf_is_circular(function)        ? by_circular(res, task, calls)
                       : function == &pf_sqrt_function ? by_sqrt(res, task, call)
                                                       : by_letter(res, task, call);
    task->search->calls_gone--;
    return status;
}
