/* `diff` and `integrate` on arguments that hold integer symbols. */
#include "lang/integers/integers.h"

#include <polarform/algebra.h>

static pf_status derivative_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_NUM(order);
    pf_statements *duties = call->session->integers->duties;
    if (pf_arg_symbol(x, call, 1) || pf_arg_symbolic_integer(order, call, 2))
        return PF_FAILED;
    if (duties)
        pf_state(duties, call->session, order, PF_NOT_NEGATIVE);
    return pf_indexed_diff(pf_value_make_number(res), e, x, order);
}

pf_status pf_diff_on_integers(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, derivative_of);
}

static pf_status integral_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    return pf_arg_symbol(x, call, 1) || pf_arg_number(a, call, 2) || pf_arg_number(b, call, 3) ||
           pf_indexed_integral(pf_value_make_number(res), e, x, a, b) ||
           pf_note_formula(call->session, res->number, NULL);
}

/* Whether e is a polynomial in x at all integers that leave no exponent negative. */
static bool is_polynomial_in(const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (pf_num_fraction(top, bottom, e) || pf_num_depends_on(bottom, x))
        return false;
    pf_num_outer_calls(calls, e);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++)
        for (slong i = 0; pf_num_depends_on(call, x) && i < pf_call_arguments(call)->length; i++)
            if (!pf_is_indexed(pf_call_function(call)) ||
                !is_polynomial_in(pf_call_argument(call) + i, x))
                return false;
    return true;
}

/* That of a polynomial is the one that is 0 at 0. */
static pf_status antiderivative_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    pf_num_ptr value = pf_value_make_number(res);
    return pf_arg_symbol(x, call, 1) ||
           (is_polynomial_in(e, x) ? pf_indexed_integral(value, e, x, pf_zero, x)
                                   : pf_num_antiderivative(value, e, x)) ||
           pf_note_formula(call->session, value, NULL);
}

pf_status pf_antiderivative_on_integers(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, antiderivative_of);
}

pf_status pf_integrate_on_integers(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, integral_of);
}
