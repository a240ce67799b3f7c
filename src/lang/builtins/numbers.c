/* Functions of a number. Each applies to every entry of a list. */
#include "lang/builtin.h"

typedef pf_status unary_function(pf_num_t res, const pf_num_t x);

static pf_status apply_unary(pf_value *res, const pf_value *entry, const void *context)
{
    unary_function *const *function = context;
    if (entry->kind != VALUE_NUMBER)
        return pf_fail("expected a number, but found %s", pf_describe(entry));
    return (*function)(pf_value_make_number(res), entry->number);
}

static pf_status sign_of(pf_num_t res, const pf_num_t x)
{
    int sign = 0;
    pf_status status = pf_value_order(&sign, &(pf_value){.kind = VALUE_NUMBER, .number = {*x}},
                                      &(pf_value){.kind = VALUE_NUMBER, .number = {*pf_zero}});
    pf_num_set_si(res, sign);
    return status;
}

static pf_status sqrt_of(pf_num_t res, const pf_num_t x)
{
    return pf_grant(x, PF_NOT_NEGATIVE) || pf_num_sqrt(res, x);
}

static pf_status tan_of(pf_num_t res, const pf_num_t x)
{
    LOCAL_NUM(cosine);
    return (!pf_num_is_constant(x) && (pf_num_cos(cosine, x) || pf_grant(cosine, PF_NOT_ZERO))) ||
           pf_num_tan(res, x);
}

static pf_status get_count(slong *res, const pf_num_t x, const char *name)
{
    return pf_value_get_si(res, &(pf_value){.kind = VALUE_NUMBER, .number = {*x}}, name);
}

static pf_status factorial_of(pf_num_t res, const pf_num_t x)
{
    slong n = 0;
    return get_count(&n, x, "n") || pf_num_factorial(res, n);
}

static pf_status binary64_of(pf_num_t res, const pf_num_t x)
{
    double nearest = 0;
    return pf_num_get_d(&nearest, x) || pf_num_set_d(res, nearest);
}

static pf_status numerator_of(pf_num_t res, const pf_num_t x)
{
    LOCAL_NUM(other);
    return pf_num_fraction(res, other, x);
}

static pf_status denominator_of(pf_num_t res, const pf_num_t x)
{
    LOCAL_NUM(other);
    return pf_num_fraction(other, res, x);
}

#define UNARY(name, function)                                                                      \
    static pf_status name(pf_value *res, const pf_call *call)                                      \
    {                                                                                              \
        unary_function *apply = function;                                                          \
        return pf_value_map(res, pf_arg(call, 0), apply_unary, &apply);                            \
    }

UNARY(run_sqrt, sqrt_of)
UNARY(run_abs, pf_num_abs)
UNARY(run_sign, sign_of)
UNARY(run_floor, pf_decide_floor)
UNARY(run_factorial, factorial_of)
UNARY(run_cos, pf_num_cos)
UNARY(run_sin, pf_num_sin)
UNARY(run_tan, tan_of)
UNARY(run_binary64, binary64_of)
UNARY(run_numerator, numerator_of)
UNARY(run_denominator, denominator_of)

static pf_status choose_entry(pf_value *res, const pf_value *k, const void *n)
{
    slong count = 0;
    bool is_polynomial = true;
    pf_value_set_si(res, 0);
    return pf_value_get_si(&count, k, "k") ||
           (count >= 0 && pf_decide_no_negative_integer(&is_polynomial, n)) ||
           (is_polynomial && pf_num_binomial(res->number, n, count));
}

static pf_status binomials_of(pf_value *res, const pf_num_t n, const pf_call *call)
{
    return pf_value_map(res, pf_arg(call, 1), choose_entry, n);
}

static pf_status run_binomial(pf_value *res, const pf_call *call)
{
    if (pf_arg(call, 0)->kind == VALUE_LIST && pf_arg(call, 1)->kind == VALUE_LIST)
        return pf_fail("only one of n and k may be a list");
    return pf_map_numbers(res, call, binomials_of);
}

/* At a negative integer the polynomial is (-1)^k binomial(k - n - 1, k). */
static pf_status choose_extended(pf_value *res, const pf_value *k, const void *context)
{
    pf_num_srcptr n = context;
    LOCAL_NUM(mirrored);
    slong count = 0;
    if (pf_value_get_si(&count, k, "k"))
        return PF_FAILED;
    pf_num_ptr value = pf_value_make_number(res);
    if (!pf_num_is_integer(n) || fmpq_sgn(pf_num_fmpq(n)) >= 0)
        return pf_num_binomial(value, n, count);
    pf_num_set_si(mirrored, count - 1);
    return pf_num_sub(mirrored, mirrored, n) ||
           pf_num_binomial(value, count == 0 ? pf_zero : mirrored, count) ||
           pf_num_mul_si(value, value, count % 2 ? -1 : 1);
}

static pf_status extended_binomials_of(pf_value *res, const pf_num_t n, const pf_call *call)
{
    return pf_value_map(res, pf_arg(call, 1), choose_extended, n);
}

static pf_status run_extended_binomial(pf_value *res, const pf_call *call)
{
    const pf_value *extended = pf_arg(call, 2);
    if (extended->kind != VALUE_TRUTH)
        return pf_arg_refuse(call, 2, "true or false");
    if (!extended->truth.holds ||
        (pf_arg(call, 0)->kind == VALUE_LIST && pf_arg(call, 1)->kind == VALUE_LIST))
        return run_binomial(res, call);
    return pf_map_numbers(res, call, extended_binomials_of);
}

static pf_status rounded(pf_value *res, const pf_num_t x, const pf_call *call)
{
    slong places = 0;
    return pf_arg_si(&places, call, 1) || pf_num_round(pf_value_make_number(res), x, places);
}

static pf_status run_round(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, rounded);
}

static pf_status decimal_of(pf_value *res, const pf_num_t x, const pf_call *call)
{
    char *text SCOPED(pf_free_scoped) = NULL;
    slong digits = 0;
    if (pf_arg_si(&digits, call, 1) || pf_num_get_decimal(&text, x, digits))
        return PF_FAILED;
    pf_value_set_text(res, text);
    return PF_OK;
}

static pf_status run_decimal(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, decimal_of);
}

static pf_status factors_of(pf_value *res, const pf_num_t x, const pf_call *call)
{
    LOCAL_MAT(factors);
    (void)call;
    return pf_num_factors(factors, x) || pf_value_take_mat(res, factors);
}

static pf_status run_factors(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, factors_of);
}

const pf_builtin pf_number_builtins[] = {
    {"sqrt", "x", run_sqrt,
     "The square root. That of a formula takes for granted that it is not negative.", "sqrt(8)",
     "2*sqrt(2)", NULL},
    {"abs", "x", run_abs, "The absolute value.", "abs(1 - sqrt(2))", "sqrt(2) - 1", NULL},
    {"sign", "x", run_sign, "-1, 0 or 1.", "sign(pi - 22/7)", "-1", NULL},
    {"floor", "x", run_floor, "The greatest integer that is at most x.", "floor(-sqrt(2))", "-2",
     NULL},
    {"factorial", "n", run_factorial, "n!, for an integer n >= 0.", "factorial(5)", "120", NULL},
    {"binomial", "n, k", run_binomial,
     "n choose k. It is 0 for k outside 0..n, and a polynomial if n is no integer.",
     "binomial(4, 0..5)", "[1, 4, 6, 4, 1, 0]", NULL},
    {"binomial", "n, k, extended", run_extended_binomial,
     "With extended=true, the polynomial n (n - 1) ... (n - k + 1)/k! at negative integers too.",
     "binomial(-2, 0..3, extended=true)", "[1, -2, 3, -4]", NULL},
    {"cos", "x", run_cos, "The cosine of an angle in radians.", "cos(pi/4)", "sqrt(2)/2", NULL},
    {"sin", "x", run_sin, "The sine of an angle in radians.", "sin(pi/6)", "1/2", NULL},
    {"tan", "x", run_tan, "The tangent of an angle in radians.", "tan(pi/3)", "sqrt(3)", NULL},
    {"numerator", "x", run_numerator, "The numerator in lowest terms.", "numerator(0.75)", "3",
     NULL},
    {"denominator", "x", run_denominator, "The denominator in lowest terms.", "denominator(0.75)",
     "4", NULL},
    {"factors", "x", run_factors,
     "Pairs [factor, exponent]: primes, or polynomials irreducible over the rationals.",
     "factors(8/9)", "[[2, 3], [3, -2]]", NULL},
    {"round", "x, places=0", run_round, "The nearest decimal with so many places; ties go to even.",
     "round(5/8, 2)", "31/50", NULL},
    {"decimal", "x, digits", run_decimal,
     "Text with so many significant digits, correctly rounded.", "decimal(pi, 6)", "\"3.14159\"",
     NULL},
    {"binary64", "x", run_binary64, "The nearest double, as an exact number.", "binary64(0.1)",
     "3602879701896397/36028797018963968", NULL},
    {0},
};
