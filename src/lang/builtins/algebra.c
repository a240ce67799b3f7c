/* Equations, series and other algebra. */
#include "lang/builtin.h"

#include <polarform/algebra.h>

static pf_status expansion_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    (void)call;
    pf_num_expand(pf_value_make_number(res), e);
    return PF_OK;
}

static pf_status run_expand(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, expansion_of);
}

static pf_status remainder_of(pf_value *res, const pf_num_t a, const pf_call *call)
{
    LOCAL_NUM(b);
    LOCAL_NUM(x);
    return pf_arg_number(b, call, 1) ||
           (pf_arg(call, 2)
                ? pf_arg_symbol(x, call, 2) || pf_num_remainder(pf_value_make_number(res), a, b, x)
                : pf_num_mod(pf_value_make_number(res), a, b));
}

static pf_status run_mod(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, remainder_of);
}

static pf_status series_of(pf_value *res, const pf_num_t e, const pf_call *call)
{
    LOCAL_NUM(x);
    LOCAL_NUM(at);
    slong order = 6;
    return pf_arg_symbol(x, call, 1) || pf_arg_number(at, call, 2) || pf_arg_si(&order, call, 3) ||
           pf_num_series(pf_value_make_number(res), e, x, at, order);
}

static pf_status run_series(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, series_of);
}

static pf_status run_eigenvalues(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(a);
    LOCAL_VEC(values);
    return pf_arg_mat(a, call, 0) || pf_mat_eigenvalues(values, a) ||
           pf_value_take_vec(res, values);
}

const pf_builtin pf_algebra_builtins[] = {
    {"expand", "e", run_expand, "The same formula, printed term by term.",
     "symbols x; expand((x + 1)^3/3)", "x^3/3 + x^2 + x + 1/3", NULL},
    {"mod", "a, b, x=", run_mod,
     "The remainder, with the sign of b; or given a symbol x, that of polynomials in x.",
     "mod(-7, 3)", "2", NULL},
    {"series", "e, x, at=0, order=6", run_series,
     "The terms of the Taylor or Laurent series in x - at, with powers below `order`.",
     "symbols x; series(sin(x), x, 0, 4)", "-x^3/6 + x", NULL},
    {"eigenvalues", "A", run_eigenvalues,
     "The real eigenvalues with their multiplicities: constants ascending, then formulas.",
     "eigenvalues([[2, 0, 0], [0, 1, 1], [0, 1, 1]])", "[0, 2, 2]", NULL},
    {0},
};
