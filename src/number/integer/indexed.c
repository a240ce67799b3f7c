/* Factorials, binomials, Bernstein polynomials, powers and choices at integer symbols. */
#include "number/integer/indexed.h"

bool pf_is_indexed(const pf_function *function)
{
    return function == &pf_factorial_function || function == &pf_binomial_function ||
           function == &pf_bernstein_function || function == &pf_power_function ||
           function == &pf_family_function || pf_is_choice(function) ||
           function == &pf_sum_function || function == &pf_integral_function;
}

bool pf_num_has_indexed(const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_collect_calls(calls, x);
    for (slong i = 0; i < calls->length; i++)
        if (pf_is_indexed(pf_call_function(calls->entries + i)))
            return true;
    return false;
}

static pf_status get_integer(slong *res, const pf_num_t x, const char *name)
{
    return !pf_num_get_si(res, x) && pf_fail("%s must be an integer, not %s", name, pf_show(x));
}

static pf_status refuse_derivative(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    (void)res;
    return pf_fail("%s has no derivative in %s", pf_show(call), pf_show(x));
}

pf_status pf_indexed_factorial(pf_num_t res, const pf_num_t n)
{
    slong count = 0;
    if (!pf_num_is_constant(n))
        return pf_num_set_call(res, &pf_factorial_function, n, 1);
    return get_integer(&count, n, "n") || pf_num_factorial(res, count);
}

const pf_function pf_factorial_function = {
    .name = "factorial", .apply = pf_indexed_factorial, .derive = refuse_derivative};

/* At a constant k this is still no polynomial in n, for it is 0 at every negative integer. */
pf_status pf_indexed_binomial(pf_num_t res, const pf_num_t n, const pf_num_t k)
{
    slong count = 0;
    if (!pf_num_is_constant(n) || !pf_num_is_constant(k))
        return pf_num_set_call(res, &pf_binomial_function, (pf_num_struct[]){*n, *k}, 2);
    return get_integer(&count, k, "k") || pf_num_binomial(res, n, count);
}

static pf_status apply_binomial(pf_num_t res, pf_num_srcptr args)
{
    return pf_indexed_binomial(res, args, args + 1);
}

const pf_function pf_binomial_function = {
    .name = "binomial", .apply = apply_binomial, .derive = refuse_derivative};

/* It is count! binomial(a + count - 1, count) for a >= 0, and else count! (-1)^count
   binomial(-a, count). */
pf_status pf_indexed_rising(pf_num_t res, const pf_num_t a, const pf_num_t count)
{
    LOCAL_NUM(up);
    LOCAL_NUM(down);
    LOCAL_NUM(part);
    pf_num_neg(down, a);
    pf_num_set_si(part, -1);
    return pf_num_add(up, a, count) || pf_num_sub(up, up, pf_one) ||
           pf_indexed_binomial(up, up, count) || pf_indexed_binomial(down, down, count) ||
           pf_indexed_power(part, part, count) || pf_num_mul(down, down, part) ||
           pf_indexed_choice(up, &pf_unless_negative_function, a, up, down) ||
           pf_indexed_factorial(part, count) || pf_num_mul(res, up, part);
}

pf_status pf_indexed_bernstein(pf_num_t res, const pf_num_t n, const pf_num_t k, const pf_num_t t)
{
    if (!pf_num_is_constant(n) || !pf_num_is_constant(k))
        return pf_num_set_call(res, &pf_bernstein_function, (pf_num_struct[]){*n, *k, *t}, 3);
    LOCAL_NUM(product);
    LOCAL_NUM(power);
    slong degree = 0;
    slong index = 0;
    if (get_integer(&degree, n, "n") || get_integer(&index, k, "k") ||
        pf_num_binomial(product, n, index))
        return PF_FAILED;
    if (!pf_num_is_zero(product) &&
        (pf_num_pow_si(power, t, index) || pf_num_mul(product, product, power) ||
         pf_num_sub(power, pf_one, t) || pf_num_pow_si(power, power, degree - index) ||
         pf_num_mul(product, product, power)))
        return PF_FAILED;
    pf_num_swap(res, product);
    return PF_OK;
}

static pf_status apply_bernstein(pf_num_t res, pf_num_srcptr args)
{
    return pf_indexed_bernstein(res, args, args + 1, args + 2);
}

/* B(n, k)' = n (B(n - 1, k - 1) - B(n - 1, k)) at all integers, and with no pole at 0 or 1. */
static pf_status derive_bernstein(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    pf_num_srcptr n = pf_call_argument(call);
    pf_num_srcptr k = n + 1;
    pf_num_srcptr t = n + 2;
    if (pf_num_depends_on(n, x) || pf_num_depends_on(k, x))
        return refuse_derivative(res, call, x);
    LOCAL_NUM(lower);
    LOCAL_NUM(left);
    LOCAL_NUM(right);
    return pf_num_sub(lower, n, pf_one) || pf_num_sub(left, k, pf_one) ||
           pf_indexed_bernstein(left, lower, left, t) || pf_indexed_bernstein(right, lower, k, t) ||
           pf_num_sub(left, left, right) || pf_num_mul(left, left, n) ||
           pf_num_diff(right, t, x, 1) || pf_num_mul(res, left, right);
}

const pf_function pf_bernstein_function = {
    .name = "bernstein", .apply = apply_bernstein, .derive = derive_bernstein};

pf_status pf_indexed_power(pf_num_t res, const pf_num_t base, const pf_num_t exponent)
{
    if (pf_num_is_constant(exponent) || pf_num_is_one(base))
        return pf_num_pow(res, base, pf_num_is_one(base) ? pf_one : exponent);
    return pf_num_set_call(res, &pf_power_function, (pf_num_struct[]){*base, *exponent}, 2);
}

static pf_status apply_power(pf_num_t res, pf_num_srcptr args)
{
    return pf_indexed_power(res, args, args + 1);
}

/* The choice keeps b^0 from getting a pole where b is 0. */
static pf_status derive_power(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    pf_num_srcptr base = pf_call_argument(call);
    pf_num_srcptr exponent = base + 1;
    if (pf_num_depends_on(exponent, x))
        return refuse_derivative(res, call, x);
    LOCAL_NUM(outer);
    LOCAL_NUM(inner);
    return pf_num_sub(outer, exponent, pf_one) || pf_indexed_power(outer, base, outer) ||
           pf_num_mul(outer, outer, exponent) ||
           pf_indexed_choice(outer, &pf_if_zero_function, exponent, pf_zero, outer) ||
           pf_num_diff(inner, base, x, 1) || pf_num_mul(res, outer, inner);
}

static void print_operand(pf_text *out, const pf_num_t x)
{
    bool bare = pf_num_is_symbol(x) || (pf_num_is_integer(x) && fmpq_sgn(pf_num_fmpq(x)) >= 0);
    pf_text_add(out, bare ? "" : "(");
    pf_num_print(out, x);
    pf_text_add(out, bare ? "" : ")");
}

static void print_power(pf_text *out, const pf_vec_t args)
{
    print_operand(out, args->entries);
    pf_text_add_char(out, '^');
    print_operand(out, args->entries + 1);
}

const pf_function pf_power_function = {.name = "power",
                                       .apply = apply_power,
                                       .derive = derive_power,
                                       .print = print_power,
                                       .is_infix = true};

/* The argument that a constant test chooses. */
static pf_status chosen_argument(slong *res, const pf_function *function, const pf_num_t test)
{
    int sign = 0;
    if (pf_num_sign(&sign, test))
        return PF_FAILED;
    *res = sign == 0 || (sign > 0 && function == &pf_unless_negative_function) ? 1 : 2;
    return PF_OK;
}

pf_status pf_indexed_choice(pf_num_t res, const pf_function *function, const pf_num_t test,
                            const pf_num_t value, const pf_num_t other)
{
    const pf_num_struct args[] = {*test, *value, *other};
    slong chosen = 1;
    if (!pf_num_is_constant(test) && !(pf_num_is_zero(value) && pf_num_is_zero(other)))
        return pf_num_set_call(res, function, args, 3);
    if (pf_num_is_constant(test) && chosen_argument(&chosen, function, test))
        return PF_FAILED;
    pf_num_set(res, chosen == 1 ? value : other);
    return PF_OK;
}

/* The value that is not chosen need not exist. */
static pf_status replace_in_choice(pf_num_t res, const pf_function *function, pf_num_srcptr args,
                                   pf_num_srcptr letters, pf_num_srcptr values, slong count)
{
    LOCAL_NUM(test);
    LOCAL_NUM(value);
    LOCAL_NUM(other);
    slong chosen = 0;
    if (pf_num_replace(test, args, letters, values, count))
        return PF_FAILED;
    if (pf_num_is_constant(test))
        return chosen_argument(&chosen, function, test) ||
               pf_num_replace(res, args + chosen, letters, values, count);
    return pf_num_replace(value, args + 1, letters, values, count) ||
           pf_num_replace(other, args + 2, letters, values, count) ||
           pf_indexed_choice(res, function, test, value, other);
}

static pf_status replace_if_zero(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                                 pf_num_srcptr values, slong count)
{
    return replace_in_choice(res, &pf_if_zero_function, args->entries, letters, values, count);
}

static pf_status replace_unless_negative(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                                         pf_num_srcptr values, slong count)
{
    return replace_in_choice(res, &pf_unless_negative_function, args->entries, letters, values,
                             count);
}

static pf_status derive_choice(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    pf_num_srcptr args = pf_call_argument(call);
    if (pf_num_depends_on(args, x))
        return refuse_derivative(res, call, x);
    LOCAL_NUM(value);
    LOCAL_NUM(other);
    return pf_num_diff(value, args + 1, x, 1) || pf_num_diff(other, args + 2, x, 1) ||
           pf_indexed_choice(res, pf_call_function(call), args, value, other);
}

/* Puts the numbers in the places of the # signs. */
static void print_pattern(pf_text *out, const char *pattern, const pf_num_struct *numbers)
{
    for (; *pattern; pattern++)
        if (*pattern == '#')
            pf_num_print(out, numbers++);
        else
            pf_text_add_char(out, *pattern);
}

static void print_if_zero(pf_text *out, const pf_vec_t args)
{
    pf_num_srcptr x = args->entries;
    print_pattern(out, "(# if # == 0 else #)", (pf_num_struct[]){x[1], x[0], x[2]});
}

static bool is_difference(const pf_num_t x, const pf_num_t a, const pf_num_t b)
{
    LOCAL_NUM(rest);
    return !pf_num_sub(rest, a, b) && !pf_num_sub(rest, rest, x) && pf_num_is_zero(rest);
}

static void print_unless_negative(pf_text *out, const pf_vec_t args)
{
    pf_num_srcptr x = args->entries;
    if (is_difference(x, x + 1, x + 2))
        print_pattern(out, "max(#, #)", x + 1);
    else if (is_difference(x, x + 2, x + 1))
        print_pattern(out, "min(#, #)", x + 1);
    else
        print_pattern(out, "(# if # >= 0 else #)", (pf_num_struct[]){x[1], x[0], x[2]});
}

const pf_function pf_if_zero_function = {
    .name = "if", .derive = derive_choice, .print = print_if_zero, .replace = replace_if_zero};

const pf_function pf_unless_negative_function = {.name = "if",
                                                 .derive = derive_choice,
                                                 .print = print_unless_negative,
                                                 .replace = replace_unless_negative};
