/* Built-ins on arguments that hold integer symbols. */
#include "lang/integers/integers.h"

static pf_status factorial_of(pf_value *res, const pf_num_t n, const pf_call *call)
{
    return pf_indexed_factorial(pf_value_make_number(res), n) ||
           pf_note_formula(call->session, res->number, NULL);
}

static pf_status run_factorial(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, factorial_of);
}

static pf_status binomial_entry(pf_value *res, const pf_value *k, const void *n)
{
    if (k->kind != VALUE_NUMBER)
        return pf_fail("k must be an integer, not %s", pf_describe(k));
    return pf_indexed_binomial(pf_value_make_number(res), n, k->number);
}

static pf_status binomials_of(pf_value *res, const pf_num_t n, const pf_call *call)
{
    return pf_value_map(res, pf_arg(call, 1), binomial_entry, n);
}

static pf_status run_binomial(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, binomials_of) ||
           pf_note_integers(call->session, pf_arg(call, 1));
}

/* Below n = 0 it is (-1)^k binomial(k - n - 1, k). */
static pf_status extended_entry(pf_value *res, const pf_value *k, const void *n)
{
    LOCAL_NUM(below);
    LOCAL_NUM(sign);
    pf_num_set_si(sign, -1);
    return binomial_entry(res, k, n) || pf_num_sub(below, k->number, n) ||
           pf_num_sub(below, below, pf_one) || pf_indexed_binomial(below, below, k->number) ||
           pf_indexed_power(sign, sign, k->number) || pf_num_mul(below, below, sign) ||
           pf_indexed_choice(res->number, &pf_unless_negative_function, n, res->number, below);
}

static pf_status extended_binomials_of(pf_value *res, const pf_num_t n, const pf_call *call)
{
    if (pf_has_real_symbols(call->session, n))
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "an extended binomial cannot mix integer and real symbols in this way");
    return pf_value_map(res, pf_arg(call, 1), extended_entry, n);
}

static pf_status run_extended_binomial(pf_value *res, const pf_call *call)
{
    const pf_value *extended = pf_arg(call, 2);
    if (extended->kind != VALUE_TRUTH)
        return pf_arg_refuse(call, 2, "true or false");
    return pf_map_numbers(res, call,
                          extended->truth.holds ? extended_binomials_of : binomials_of) ||
           pf_note_integers(call->session, pf_arg(call, 1));
}

pf_status pf_arg_symbolic_integer(pf_num_t res, const pf_call *call, slong i)
{
    return pf_arg_number(res, call, i) ||
           ((pf_has_real_symbols(call->session, res) ||
             (pf_num_is_constant(res) && !pf_num_is_integer(res))) &&
            pf_arg_refuse(call, i, "an integer")) ||
           pf_note_integer(call->session, res);
}

static pf_status run_bernstein(pf_value *res, const pf_call *call)
{
    LOCAL_NUM(n);
    LOCAL_NUM(k);
    LOCAL_NUM(t);
    return pf_arg_symbolic_integer(n, call, 0) || pf_arg_symbolic_integer(k, call, 1) ||
           pf_arg_number(t, call, 2) || pf_indexed_bernstein(pf_value_make_number(res), n, k, t);
}

/* The product of binomial(i0 + ... + ij, ij) over j, and of the powers of u unless that is NULL. */
static pf_status multinomial_of(pf_num_t res, const pf_vec_t index, pf_num_srcptr u)
{
    LOCAL_NUM(degree);
    LOCAL_NUM(factor);
    pf_num_set(res, pf_one);
    for (slong j = 0; j < index->length; j++)
        if (pf_num_add(degree, degree, index->entries + j) ||
            pf_indexed_binomial(factor, degree, index->entries + j) ||
            pf_num_mul(res, res, factor) ||
            (u &&
             (pf_indexed_power(factor, u + j, index->entries + j) || pf_num_mul(res, res, factor))))
            return PF_FAILED;
    for (slong j = 0; u && j < index->length; j++) /* no power need exist outside the simplex */
        if (pf_indexed_choice(res, &pf_unless_negative_function, index->entries + j, res, pf_zero))
            return PF_FAILED;
    return PF_OK;
}

static pf_status run_multinomial(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(index);
    return pf_arg_vec(index, call, 0) || multinomial_of(pf_value_make_number(res), index, NULL);
}

static pf_status run_simplex_bernstein(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(index);
    LOCAL_VEC(u);
    return pf_arg_vec(index, call, 0) || pf_arg_point(u, index->length, call, 1) ||
           multinomial_of(pf_value_make_number(res), index, u->entries);
}

static pf_status abs_of(pf_value *res, const pf_num_t x, const pf_call *call)
{
    LOCAL_NUM(negative);
    (void)call;
    pf_num_neg(negative, x);
    return pf_indexed_choice(pf_value_make_number(res), &pf_unless_negative_function, x, x,
                             negative);
}

static pf_status run_abs(pf_value *res, const pf_call *call)
{
    return pf_map_numbers(res, call, abs_of);
}

static pf_status extreme(pf_value *res, const pf_call *call, slong direction)
{
    LOCAL_VEC(numbers);
    LOCAL_NUM(gap);
    for (slong i = 0; i < call->count; i++) {
        const pf_value *x = &call->given[i].value;
        if (x->kind == VALUE_NUMBER)
            pf_vec_append(numbers, x->number);
        else if (call->count > 1)
            return pf_fail("only numbers have an order, not %s", pf_describe(x));
        else if (pf_value_get_vec(numbers, x, "the list"))
            return PF_FAILED;
    }
    pf_num_ptr best = pf_value_make_number(res);
    pf_num_set(best, numbers->entries);
    for (pf_num_srcptr x = numbers->entries + 1; x < numbers->entries + numbers->length; x++)
        if (pf_num_sub(gap, best, x) || pf_num_mul_si(gap, gap, direction) ||
            pf_indexed_choice(best, &pf_unless_negative_function, gap, best, x))
            return PF_FAILED;
    return PF_OK;
}

static pf_status run_min(pf_value *res, const pf_call *call)
{
    return extreme(res, call, -1);
}

static pf_status run_max(pf_value *res, const pf_call *call)
{
    return extreme(res, call, 1);
}

typedef enum {
    IF_ANY,       /* some argument holds an integer symbol */
    IF_ALL,       /* and none holds a real one */
    IF_THIRD_DOES /* the third holds one */
} occasion;

static const struct {
    const char *name;
    const char *parameters; /* of the form that is meant */
    occasion when;
    pf_status (*run)(pf_value *res, const pf_call *call);
} variants[] = {
    {"factorial", "n", IF_ALL, run_factorial},
    {"binomial", "n, k", IF_ANY, run_binomial},
    {"binomial", "n, k, extended", IF_ANY, run_extended_binomial},
    {"bernstein", "n, k, t", IF_ANY, run_bernstein},
    {"bernstein", "index, u", IF_ANY, run_simplex_bernstein},
    {"multinomial", "index", IF_ALL, run_multinomial},
    {"abs", "x", IF_ALL, run_abs},
    {"min", "numbers...", IF_ALL, run_min},
    {"max", "numbers...", IF_ALL, run_max},
    {"diff", "e, x, n=1", IF_THIRD_DOES, pf_diff_on_integers},
    {"integrate", "e, x", IF_ANY, pf_antiderivative_on_integers},
    {"integrate", "e, x, a, b", IF_ANY, pf_integrate_on_integers},
};

/* These give one formula, which is right at each value of the integer symbols. Others may branch
   on a generic value, or read a formula's parts, as `numerator` does. */
static bool is_uniform(const pf_builtin *builtin)
{
    static const char *const names[] = {"sum",    "prod", "len",       "concat",  "zip",  "dot",
                                        "cross",  "det",  "transpose", "reverse", "diff", "subs",
                                        "expand", "sqrt", "abs",       "cos",     "sin"};
    for (slong i = 0; i < COUNT_OF(names); i++)
        if (strcmp(builtin->name, names[i]) == 0)
            return true;
    return false;
}

static bool is_due(occasion when, const pf_call *call)
{
    if (when == IF_THIRD_DOES)
        return pf_arg(call, 2) && pf_holds_integers(call->session, pf_arg(call, 2));
    LOCAL_VEC(symbols);
    for (slong i = 0; when == IF_ALL && i < call->count; i++)
        pf_value_collect_symbols(symbols, &call->given[i].value);
    for (slong i = 0; i < symbols->length; i++)
        if (pf_has_real_symbols(call->session, symbols->entries + i))
            return false;
    return true;
}

pf_status pf_call_on_integers(bool *called, pf_value *res, const pf_builtin *builtin,
                              const pf_call *call)
{
    pf_session *session = call->session;
    bool holds = false;
    for (slong i = 0; i < call->count && !holds; i++)
        holds = pf_holds_integers(session, &call->given[i].value);
    if (!holds)
        return PF_OK;
    bool is_calculus = !strcmp(builtin->name, "diff") || !strcmp(builtin->name, "integrate");
    if (is_calculus && pf_arg(call, 1) && pf_holds_integers(session, pf_arg(call, 1)))
        return pf_arg_refuse(call, 1, "a real symbol");
    for (slong i = 0; i < COUNT_OF(variants); i++) {
        *called = strcmp(builtin->name, variants[i].name) == 0 &&
                  strcmp(builtin->parameters, variants[i].parameters) == 0 &&
                  is_due(variants[i].when, call);
        if (*called)
            return variants[i].run(res, call);
    }
    if (!is_uniform(builtin) && (session->integers->duties || session->integers->running->length))
        return pf_fail_as(PF_ERROR_UNDECIDED, "`%s` does not take integer symbols here",
                          builtin->name);
    return strcmp(builtin->name, "subs") == 0 && pf_note_substitution(call);
}
