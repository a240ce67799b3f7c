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

/* True if the form of x shows that it is an integer. */
static bool is_whole(pf_session *session, const pf_num_t x);

static bool is_whole_letter(pf_session *session, const pf_num_t letter)
{
    const pf_function *function = pf_call_function(letter);
    if (!function)
        return !pf_has_real_symbols(session, letter);
    pf_num_srcptr args = pf_call_argument(letter);
    LOCAL_NUM(part);
    if (pf_is_choice(function))
        return is_whole(session, args + 1) && is_whole(session, args + 2);
    if (function == &pf_sum_function) {
        pf_num_set_primed(part, "k", 1);
        return !pf_binder_open(part, letter, part) && is_whole(session, part);
    }
    if (function == &pf_power_function)
        return !pf_num_mul(part, args, args) && pf_num_is_one(part) && is_whole(session, args + 1);
    return function == &pf_factorial_function ||
           (function == &pf_binomial_function && is_whole(session, args));
}

static bool is_whole(pf_session *session, const pf_num_t x)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (pf_num_is_constant(x))
        return pf_num_is_integer(x);
    pf_num_outer_calls(letters, x);
    if (letters->length == 0)
        pf_num_collect_symbols(letters, x);
    bool whole = !pf_num_fraction(top, bottom, x) && pf_num_is_constant(bottom) &&
                 is_whole_letter(session, letters->entries) &&
                 !pf_num_coeffs_in(coeffs, x, letters->entries) && coeffs->length > 1;
    for (slong i = 0; whole && i < coeffs->length; i++)
        whole = is_whole(session, coeffs->entries + i);
    return whole;
}

pf_status pf_note_integer(pf_session *session, const pf_num_t x)
{
    if (session->integers && session->integers->duties && !is_whole(session, x))
        pf_state(session->integers->duties, session, x, PF_IS_INTEGER);
    return pf_check_stop();
}

pf_status pf_note_integers(pf_session *session, const pf_value *value)
{
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        if (pf_note_integers(session, pf_item(value, i)))
            return PF_FAILED;
    return value->kind == VALUE_NUMBER && pf_note_integer(session, value->number);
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

/* Whether argument i of a function must be an integer. */
static bool takes_integer(const pf_function *function, slong i)
{
    if (function == &pf_sum_function)
        return i == 1 || i == 2;
    if (function == &pf_family_function || function == &pf_binomial_function)
        return i > 0;
    return function == &pf_factorial_function || (function == &pf_bernstein_function && i < 2);
}

/* The integrand must have a value all the way, which no verdict can take for granted. */
static pf_status note_integral(pf_session *session, const pf_num_t call, const pf_point *change)
{
    LOCAL_NUM(x);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_num_set_fresh(x);
    return changed(a, pf_call_argument(call) + 1, change) ||
           changed(b, pf_call_argument(call) + 2, change) || pf_num_sub(a, x, a) ||
           pf_num_sub(b, b, x) || pf_num_mul(a, a, b) || pf_suppose(session, a, PF_NOT_NEGATIVE) ||
           pf_binder_open(a, call, x) || pf_note_formula(session, a, change);
}

static pf_status note_power(pf_session *session, const pf_num_t base, const pf_num_t exponent)
{
    if (!is_whole(session, exponent))
        pf_state(session->integers->duties, session, base, PF_NOT_NEGATIVE);
    return pf_suppose(session, exponent, PF_NEGATIVE) || pf_note_divisor(session, base);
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
        if (pf_note_formula(session, args + i, change) ||
            (takes_integer(function, i) &&
             (changed(a, args + i, change) || pf_note_integer(session, a))))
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
    if (function == &pf_integral_function)
        return note_integral(session, call, change);
    if (function == &pf_power_function)
        return changed(a, args, change) || changed(b, args + 1, change) ||
               note_power(session, a, b);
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

pf_status pf_note_value(pf_session *session, const pf_value *value, const pf_point *change)
{
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        if (pf_note_value(session, pf_item(value, i), change))
            return PF_FAILED;
    return value->kind == VALUE_NUMBER && pf_note_formula(session, value->number, change);
}

pf_status pf_note_substitution(const pf_call *call)
{
    pf_session *session = call->session;
    LOCAL_POINT(change);
    if (pf_read_substitution(change.symbols, change.values, call))
        return PF_FAILED;
    for (slong i = 0; i < change.symbols->length; i++) {
        pf_num_srcptr symbol = change.symbols->entries + i;
        pf_num_srcptr value = change.values->entries + i;
        if (pf_has_real_symbols(session, symbol) || is_whole(session, value))
            continue;
        bool is_sure = pf_num_is_constant(value);
        return pf_fail_as(is_sure ? PF_ERROR_INPUT : PF_ERROR_UNDECIDED,
                          "`%s` is an integer symbol, and %s %s", pf_num_symbol_name(symbol),
                          pf_show(value), is_sure ? "is no integer" : "may be no integer");
    }
    return pf_note_value(session, pf_arg(call, 0), &change);
}
