/* Rounding to integers and decimals. A constant formula is irrational, so it is never a tie, and a
   ball around it rounds to one value once it is narrow enough. */
#include <math.h>

#include "number/formula/function.h"
#include "number/rounding/decimal.h"

pf_status pf_check_roundable(const pf_num_t x)
{
    return !pf_num_is_constant(x) &&
           pf_fail_as(PF_ERROR_UNDECIDED, "cannot round %s, which holds a symbol", pf_show(x)) &&
           pf_hint("give the symbols values with subs");
}

static pf_status floor_of(fmpz_t res, const pf_num_t x)
{
    if (pf_num_is_rational(x)) {
        fmpz_fdiv_q(res, &pf_num_fmpq(x)->num, &pf_num_fmpq(x)->den);
        return PF_OK;
    }
    LOCAL_ARB(ball);
    for (slong precision = 64;;) {
        pf_num_enclose(ball, x, precision);
        if (arb_is_finite(ball) && !arb_contains_int(ball)) {
            arf_get_fmpz(res, arb_midref(ball), ARF_RND_FLOOR);
            return PF_OK;
        }
        slong bits = arb_is_finite(ball) ? arf_abs_bound_lt_2exp_si(arb_midref(ball)) : 0;
        if (pf_raise_precision_for(&precision, x, FLINT_MAX(bits, 0)))
            return PF_FAILED;
    }
}

pf_status pf_num_floor(pf_num_t res, const pf_num_t x)
{
    LOCAL_FMPZ(floor);
    if (pf_check_roundable(x) || floor_of(floor, x))
        return PF_FAILED;
    pf_num_set_fmpz(res, floor);
    return PF_OK;
}

static pf_status shift_point(pf_num_t res, const pf_num_t x, slong exponent)
{
    LOCAL_NUM(power);
    pf_num_set_si(power, 10);
    return pf_num_pow_si(power, power, exponent) || pf_num_mul(res, x, power);
}

/* The integer nearest to x * 10^exponent. */
static pf_status nearest_scaled(fmpz_t res, const pf_num_t x, slong exponent)
{
    LOCAL_NUM(shifted);
    LOCAL_NUM(half);
    if (shift_point(shifted, x, exponent) || pf_num_div_si(half, pf_one, 2) ||
        pf_num_add(shifted, shifted, half) || floor_of(res, shifted))
        return PF_FAILED;
    if (pf_num_is_integer(shifted) && fmpz_is_odd(res))
        fmpz_sub_ui(res, res, 1);
    return PF_OK;
}

pf_status pf_num_round(pf_num_t res, const pf_num_t x, slong places)
{
    LOCAL_FMPZ(nearest);
    LOCAL_NUM(rounded);
    if (pf_check_roundable(x) || nearest_scaled(nearest, x, places))
        return PF_FAILED;
    pf_num_set_fmpz(rounded, nearest);
    return shift_point(res, rounded, -places);
}

/* The e with 10^e <= x < 10^(e+1), for positive x. The logarithm is only a first guess. */
static pf_status decimal_exponent(slong *res, const pf_num_t x)
{
    LOCAL_NUM(scaled);
    LOCAL_FMPZ(lead);
    LOCAL_ARB(ball);
    slong precision = 64;
    if (pf_num_enclose_nonzero(ball, x, &precision))
        return PF_FAILED;
    *res = (slong)((double)arf_abs_bound_lt_2exp_si(arb_midref(ball)) * log10(2));
    for (;;) {
        if (shift_point(scaled, x, -*res) || floor_of(lead, scaled))
            return PF_FAILED;
        if (!fmpz_is_zero(lead) && fmpz_cmp_ui(lead, 10) < 0)
            return PF_OK;
        *res += fmpz_is_zero(lead) ? -1 : 1;
    }
}

/* Positional notation, unless it would need zeros that are not significant or many leading ones. */
static void place_point(pf_text *out, const char *figures, slong digits, slong exponent)
{
    bool positional = exponent >= -5 && exponent < digits;
    slong before = positional ? FLINT_MAX(exponent + 1, 0) : 1;
    pf_text_add_bytes(out, figures, before);
    if (before < digits)
        pf_text_add(out, before == 0 ? "0." : ".");
    for (slong i = -1; positional && i > exponent; i--)
        pf_text_add_char(out, '0');
    pf_text_add_bytes(out, figures + before, digits - before);
    if (!positional)
        pf_text_printf(out, "e%ld", exponent);
}

pf_status pf_check_digits(slong digits)
{
    if (digits < 1)
        return pf_fail("the count of digits must be at least 1; got %ld", digits);
    return pf_check_limit(PF_LIMIT_BITS, pf_size_mul(digits, 3), "the count of digits");
}

pf_status pf_num_get_decimal(char **res, const pf_num_t x, slong digits)
{
    LOCAL_NUM(size);
    LOCAL_FMPZ(rounded);
    slong exponent = 0;
    int sign = 0;
    if (pf_check_digits(digits) || pf_check_roundable(x) || pf_num_sign(&sign, x))
        return PF_FAILED;
    if (sign == 0) {
        *res = pf_strdup("0");
        return PF_OK;
    }
    if (pf_num_mul_si(size, x, sign) || decimal_exponent(&exponent, size) ||
        nearest_scaled(rounded, size, digits - 1 - exponent))
        return PF_FAILED;

    LOCAL_TEXT(text);
    char *figures = fmpz_get_str(NULL, 10, rounded);
    exponent += (slong)strlen(figures) - digits; /* 9.99 may have become 10.0 */
    pf_text_add(&text, sign < 0 ? "-" : "");
    place_point(&text, figures, digits, exponent);
    flint_free(figures);
    *res = pf_text_release(&text);
    return PF_OK;
}

bool pf_decimal_ends(pf_text *figures, slong *exponent, const fmpq_t x)
{
    const fmpz five = 5;
    LOCAL_FMPZ(whole);
    slong twos = (slong)fmpz_val2(&x->den);
    fmpz_tdiv_q_2exp(whole, &x->den, (ulong)twos);
    slong fives = fmpz_remove(whole, whole, &five);
    if (!fmpz_is_one(whole))
        return false;
    slong places = FLINT_MAX(twos, fives);
    fmpz_pow_ui(whole, &five, (ulong)(places - fives));
    fmpz_mul_2exp(whole, whole, (ulong)(places - twos));
    fmpz_mul(whole, whole, &x->num);
    fmpz_abs(whole, whole);

    char *digits SCOPED(pf_free_scoped) = fmpz_get_str(NULL, 10, whole);
    slong length = (slong)strlen(digits);
    *exponent = length - 1 - places;
    while (length > 1 && digits[length - 1] == '0')
        length--;
    pf_text_add_bytes(figures, digits, length);
    return true;
}

bool pf_decimal_print(pf_text *out, const fmpq_t x, slong most_places)
{
    slong places = 0;
    LOCAL_FMPZ(scaled);
    for (fmpz_one(scaled); !fmpz_divisible(scaled, fmpq_denref(x)); fmpz_mul_ui(scaled, scaled, 10))
        if (++places > most_places)
            return false;
    fmpz_divexact(scaled, scaled, fmpq_denref(x));
    fmpz_mul(scaled, scaled, fmpq_numref(x));
    fmpz_abs(scaled, scaled);
    char *digits SCOPED(pf_free_scoped) = fmpz_get_str(NULL, 10, scaled);
    slong whole = (slong)strlen(digits) - places;
    pf_text_printf(out, "%s%.*s%s", fmpq_sgn(x) < 0 ? "-" : "", (int)FLINT_MAX(whole, 1),
                   whole > 0 ? digits : "0", places > 0 ? "." : "");
    for (slong i = whole; i < 0; i++)
        pf_text_add_char(out, '0');
    pf_text_add(out, digits + FLINT_MAX(whole, 0));
    return true;
}
