/* What must hold for a claim about all integers to have a value. Arithmetic cancels n/n, and drops
   0*factorial(n), so these are noted as the claim is read. */
#include "lang/integers/integers.h"

pf_status pf_note_divisor(pf_session *session, const pf_num_t x)
{
    LOCAL_FACTORS(factors);
    pf_statements *duties = session->integers->duties;
    if (duties && pf_num_is_zero(x))
        pf_state(duties, session, x, PF_NOT_ZERO);
    if (!duties || pf_num_is_constant(x))
        return PF_OK;
    if (pf_num_split(&factors, x))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        if (factors.exponents[i] > 0)
            pf_state(duties, session, factors.bases->entries + i, PF_NOT_ZERO);
    return PF_OK;
}

static pf_status changed(pf_num_t res, const pf_num_t x, const pf_point *change)
{
    pf_num_set(res, x);
    return change && pf_num_subs(res, x, change->symbols, change->values);
}

static pf_status note_if(pf_session *session, const pf_num_t test, pf_signs signs, const pf_num_t x,
                         const pf_point *change)
{
    LOCAL_MARK(mark, session);
    if (pf_num_is_rational(test) && !(pf_signs_of(fmpq_sgn(pf_num_fmpq(test))) & signs))
        return PF_OK;
    return pf_suppose(session, test, signs) || pf_note_formula(session, x, change);
}

static pf_status note_call(pf_session *session, const pf_num_t call, const pf_point *change)
{
    const pf_function *function = pf_call_function(call);
    pf_num_srcptr args = pf_call_argument(call);
    LOCAL_MARK(mark, session);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_NUM(k);
    slong count = pf_is_choice(function) ? 1 : pf_call_arguments(call)->length;
    for (slong i = function->binds; i < count; i++)
        if (pf_note_formula(session, args + i, change))
            return PF_FAILED;
    if (pf_is_choice(function)) {
        pf_signs signs = function == &pf_if_zero_function ? PF_ZERO : PF_NOT_NEGATIVE;
        return changed(a, args, change) || note_if(session, a, signs, args + 1, change) ||
               note_if(session, a, PF_ANY_SIGN & ~signs, args + 2, change);
    }
    if (function == &pf_sum_function)
        return changed(a, args + 1, change) || changed(b, args + 2, change) ||
               pf_run_over(k, session, pf_num_symbol_name(args + 3), a, b) ||
               pf_binder_open(a, call, k) || pf_note_formula(session, a, change);
    if (function == &pf_integral_function) {
        pf_num_set_fresh(k);
        return change && (pf_binder_open(a, call, k) || pf_note_formula(session, a, change));
    }
    if (function == &pf_power_function)
        return changed(a, args, change) || changed(b, args + 1, change) ||
               pf_suppose(session, b, PF_NEGATIVE) || pf_note_divisor(session, a);
    if (function != &pf_factorial_function && function != &pf_sqrt_function)
        return PF_OK;
    if (changed(a, args, change))
        return PF_FAILED;
    pf_state(session->integers->duties, session, a, PF_NOT_NEGATIVE);
    return PF_OK;
}

pf_status pf_note_formula(pf_session *session, const pf_num_t x, const pf_point *change)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (!session->integers->duties || pf_num_is_constant(x))
        return PF_OK;
    if (pf_check_stack() || pf_num_fraction(top, bottom, x) || changed(bottom, bottom, change) ||
        pf_note_divisor(session, bottom))
        return PF_FAILED;
    pf_num_outer_calls(calls, x);
    for (slong i = 0; i < calls->length; i++)
        if (note_call(session, calls->entries + i, change))
            return PF_FAILED;
    return PF_OK;
}
