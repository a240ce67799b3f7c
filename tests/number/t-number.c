/* The laws of an ordered field, across all kinds of number. */
#include <math.h>

#include "support/samples.h"

static void field_laws(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(z);
    LOCAL_NUM(left);
    LOCAL_NUM(right);
    LOCAL_NUM(part);
    random_number(x);
    random_number(y);
    random_number(z);
    for (int product = 0; product < 2; product++) {
        pf_status (*join)(pf_num_t, const pf_num_t, const pf_num_t) =
            product ? pf_num_mul : pf_num_add;
        OK(join(left, x, y) || join(right, y, x));
        SAME_NUM(left, right);
        OK(join(left, left, z) || join(right, y, z) || join(right, x, right));
        SAME_NUM(left, right);
    }
    OK(pf_num_add(left, y, z) || pf_num_mul(left, x, left));
    OK(pf_num_mul(right, x, y) || pf_num_mul(part, x, z) || pf_num_add(right, right, part));
    OK(pf_num_sub(left, left, right));
    EXPECT(pf_num_is_zero(left) && pf_num_is_integer(left));
    pf_num_neg(left, x);
    OK(pf_num_add(left, left, x));
    EXPECT(pf_num_is_zero(left));
    if (!pf_num_is_zero(x)) {
        OK(pf_num_div(left, y, x) || pf_num_mul(left, left, x) || pf_num_div(right, x, x));
        SAME_NUM(left, y);
        EXPECT(pf_num_is_one(right));
    }
}

static void equality_sees_small_differences(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    bool equal = true;
    int order = 0;
    random_number(x);
    read_num(y, "(sqrt(2) - 1)^%ld", random_between(1, 300));
    OK(pf_num_add(y, x, y) || pf_num_equal(&equal, x, y) || pf_num_cmp(&order, x, y));
    EXPECT(!equal && order == -1);
}

static void printing_reads_back(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    random_number(x);
    random_number(y);
    OK(pf_num_mul(x, x, y));
    char *text SCOPED(pf_free_scoped) = pf_num_get_str(x);
    OK(pf_num_set_str(y, text));
    SAME_NUM(x, y);
}

static void signs_multiply(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(z);
    int signs[3];
    random_constant(x);
    random_constant(y);
    OK(pf_num_mul(z, x, y));
    OK(pf_num_sign(signs, x) || pf_num_sign(signs + 1, y) || pf_num_sign(signs + 2, z));
    EXPECT(signs[0] * signs[1] == signs[2] && (signs[0] == 0) == pf_num_is_zero(x));
    OK(pf_num_abs(z, x) || pf_num_sign(signs + 2, z) || pf_num_mul_si(z, z, signs[0]));
    EXPECT(signs[2] == abs(signs[0]));
    SAME_NUM(z, x);
    OK(pf_num_add(z, x, y) || pf_num_cmp(signs, z, x));
    EXPECT(signs[0] == signs[1]);
}

static void powers_add_exponents(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(left);
    LOCAL_NUM(right);
    slong m = random_between(-2, 3);
    slong n = random_between(-2, 3);
    do
        random_number(x);
    while (pf_num_is_zero(x));
    pf_num_set_si(right, n);
    OK(pf_num_pow_si(left, x, m) || pf_num_pow(right, x, right) || pf_num_mul(left, left, right));
    OK(pf_num_pow_si(x, x, m + n));
    SAME_NUM(left, x);
}

static void roots_undo_powers(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(third);
    slong whole = random_between(-9, 9);
    slong factor = random_between(-5, 5);
    read_num(x, "%ld + %ld*sqrt(%ld)", whole, factor, random_between(1, 12));
    read_num(third, "1/3");
    OK(pf_num_pow_si(y, x, 3) || pf_num_pow(y, y, third));
    SAME_NUM(y, x);
    OK(pf_num_mul(y, x, x) || pf_num_sqrt(y, y) || pf_num_abs(x, x));
    SAME_NUM(y, x);
    OK(pf_num_sqrt(y, x) || pf_num_mul(y, y, y));
    SAME_NUM(y, x);
}

static void angles_add(void)
{
    static const slong parts[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15};
    LOCAL_VEC(cosines);
    LOCAL_VEC(sines);
    LOCAL_NUM(x);
    slong n = parts[random_between(0, COUNT_OF(parts) - 1)];
    slong turns[3] = {random_between(-40, 40)};
    turns[1] = random_between(-40, 40);
    turns[2] = turns[0] - turns[1];
    pf_vec_resize(cosines, 3);
    pf_vec_resize(sines, 3);
    pf_num_ptr c = cosines->entries;
    pf_num_ptr s = sines->entries;
    for (int i = 0; i < 3; i++) {
        pf_num_pi(x);
        OK(pf_num_mul_si(x, x, turns[i]) || pf_num_div_si(x, x, n));
        pf_num_set(c + i, x);
        pf_num_set(s + i, x);
        OK(pf_num_cos(c + i, c + i) || pf_num_sin(s + i, s + i));
    }
    if (is_finite(pf_num_tan(x, x))) {
        OK(pf_num_mul(x, x, c + 2));
        SAME_NUM(x, s + 2);
    } else {
        EXPECT(pf_num_is_zero(c + 2));
    }
    OK(pf_num_mul(x, c, c + 1) || pf_num_addmul(x, s, s + 1));
    SAME_NUM(x, c + 2);
}

static void known_identities(void)
{
    static const char *const zeros[] = {
        "sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)",
        "cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2",
        "cos(pi/9)*cos(2*pi/9)*cos(4*pi/9) - 1/8",
        "4*cos(pi/5) - 1 - sqrt(5)",
        "2*cos(pi/8) - sqrt(2 + sqrt(2))",
        "tan(3*pi/11) + 4*sin(2*pi/11) - sqrt(11)",
        "(2 + sqrt(5))^(1/3) + (2 - sqrt(5))^(1/3) - 1",
        "(a^2 - 2*pi^2)/(a - sqrt(2)*pi) - a - sqrt(2)*pi",
        "0x1.8p-1 - 0.75 + 1e-3 - 1/1000 + 0^0 - 1",
    };
    LOCAL_NUM(x);
    for (slong i = 0; i < COUNT_OF(zeros); i++) {
        OK(pf_num_set_str(x, zeros[i]));
        SAME_NUM(x, pf_zero);
    }
}

static void outputs_may_be_inputs(void)
{
    static pf_status (*const operations[])(pf_num_t, const pf_num_t, const pf_num_t) = {
        pf_num_add, pf_num_sub, pf_num_mul, pf_num_div};
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(apart);
    LOCAL_NUM(shared);
    do {
        random_number(x);
        random_number(y);
    } while (pf_num_is_zero(x) || pf_num_is_zero(y));
    for (slong i = 0; i < COUNT_OF(operations); i++)
        for (int which = 1; which <= 3; which++) {
            pf_num_set(shared, x);
            OK(operations[i](apart, which & 1 ? x : y, which & 2 ? x : y));
            OK(operations[i](shared, which & 1 ? shared : y, which & 2 ? shared : y));
            SAME_NUM(shared, apart);
        }
    pf_num_set(shared, x);
    pf_num_set(shared, shared);
    pf_num_neg(shared, shared);
    pf_num_neg(shared, shared);
    OK(one_in(2) ? pf_num_fraction(shared, y, shared) || pf_num_div(apart, shared, y)
                 : pf_num_fraction(y, shared, shared) || pf_num_div(apart, y, shared));
    SAME_NUM(apart, x);
}

static void conversions(void)
{
    pf_num_t x;
    pf_num_t y;
    LOCAL_FMPQ(q);
    pf_num_init(x);
    pf_num_init(y);
    EXPECT(pf_num_is_zero(x));
    OK(pf_num_set_symbol(y, "β1"));
    pf_num_swap(x, y);
    EXPECT(pf_num_is_symbol(x) && !pf_num_is_constant(x) && pf_num_is_zero(y));
    EXPECT(pf_num_get_fmpq(q, x) == PF_FAILED);
    pf_num_pi(x);
    EXPECT(pf_num_is_constant(x) && !pf_num_is_symbol(x) && !pf_num_is_rational(x));
    OK(pf_num_set_d(x, -0.375) || pf_num_get_fmpq(q, x));
    EXPECT(fmpz_equal_si(&q->num, -3) && fmpz_equal_si(&q->den, 8) && !pf_num_is_integer(x));
    pf_num_set_fmpq(y, q);
    SAME_NUM(x, y);
    pf_num_set_fmpz(y, &q->den);
    pf_num_set_si(x, 8);
    SAME_NUM(x, y);
    pf_num_clear(x);
    pf_num_clear(y);
}

static void failures_leave_the_output(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(a);
    LOCAL_NUM(negative);
    int sign = 7;
    read_num(x, "3 + sqrt(2)");
    read_num(a, "a");
    read_num(negative, "1 - sqrt(2)");
    FAILS(pf_num_div(x, x, pf_zero), "zero");
    FAILS(pf_num_pow_si(x, pf_zero, -1), "zero");
    FAILS(pf_num_pow_si(x, x, WORD_MAX), "limit");
    FAILS(pf_num_pow_si(x, a, WORD_MIN), "limit");
    FAILS(pf_num_sqrt(x, negative), "negative");
    FAILS(pf_num_sign(&sign, a), "symbol");
    FAILS(pf_num_cmp(&sign, a, x), "symbol");
    FAILS(pf_num_floor(x, a), "symbol");
    EXPECT(sign == 7 && pf_error_code() == PF_ERROR_UNDECIDED && strstr(pf_error_hint(), "subs"));
    EXPECT(pf_num_pow(x, x, a));
    read_num(a, "pi/2");
    FAILS(pf_num_tan(x, a), "tan");
    EXPECT(pf_num_set_d(x, NAN) && pf_num_set_d(x, INFINITY) && pf_num_set_str(x, "1 +"));
    EXPECT(pf_num_set_symbol(x, "2x") && pf_num_set_symbol(x, "") && pf_num_set_str(x, "1/0"));
    read_num(a, "3 + sqrt(2)");
    SAME_NUM(x, a);
}

static void limits_can_be_changed(void)
{
    LOCAL_NUM(x);
    long usual = pf_limit_get(PF_LIMIT_EXPONENT);
    FAILS(pf_limit_set(PF_LIMIT_EXPONENT, 0), "between");
    OK(pf_limit_set(PF_LIMIT_EXPONENT, 5) || pf_num_set_str(x, "a^5"));
    FAILS(pf_num_set_str(x, "a^6"), "exponent limit of 5");
    EXPECT(pf_error_code() == PF_ERROR_LIMIT);
    OK(pf_limit_set(PF_LIMIT_EXPONENT, usual) || pf_num_set_str(x, "a^6"));
    EXPECT(strchr(pf_version(), '.'));
}

int main(void)
{
    static const test tests[] = {
        {"field laws", field_laws, 450},
        {"equality sees small differences", equality_sees_small_differences, 180},
        {"printing reads back", printing_reads_back, 450},
        {"signs multiply", signs_multiply, 300},
        {"powers add exponents", powers_add_exponents, 180},
        {"roots undo powers", roots_undo_powers, 120},
        {"angles add", angles_add, 180},
        {"known identities", known_identities, 1},
        {"outputs may be inputs", outputs_may_be_inputs, 120},
        {"conversions", conversions, 1},
        {"failures leave the output", failures_leave_the_output, 1},
        {"limits can be changed", limits_can_be_changed, 1},
    };
    OK(pf_limit_set(PF_LIMIT_ALGEBRAIC, 2048)); /* all the sample irrationals may meet */
    return run_tests(tests, COUNT_OF(tests));
}
