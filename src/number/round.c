/* Correct rounding. A constant formula is irrational, so it is never a tie, and a ball around it
   rounds to one value once it is narrow enough. */
#include <math.h>

#include "number/num.h"

static pf_status check_constant(const pf_num_t x)
{
    return !pf_num_is_constant(x) &&
           pf_fail_as(PF_ERROR_UNDECIDED, "cannot round %s, which holds a symbol", pf_show(x));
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
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    }
}

pf_status pf_num_floor(pf_num_t res, const pf_num_t x)
{
    LOCAL_FMPZ(floor);
    if (check_constant(x) || floor_of(floor, x))
        return PF_FAILED;
    pf_num_set_fmpz(res, floor);
    return PF_OK;
}

static pf_status scale(pf_num_t res, const pf_num_t x, slong base, slong exponent)
{
    LOCAL_NUM(power);
    pf_num_set_si(power, base);
    return pf_num_pow_si(power, power, exponent) || pf_num_mul(res, x, power);
}

/* The integer nearest to x * base^exponent. */
static pf_status nearest_scaled(fmpz_t res, const pf_num_t x, slong base, slong exponent)
{
    LOCAL_NUM(shifted);
    LOCAL_NUM(half);
    if (scale(shifted, x, base, exponent) || pf_num_div_si(half, pf_one, 2) ||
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
    if (check_constant(x) || nearest_scaled(nearest, x, 10, places))
        return PF_FAILED;
    pf_num_set_fmpz(rounded, nearest);
    return scale(res, rounded, 10, -places);
}

static bool ends_round_alike(mpfr_t low, mpfr_t high, const arb_t ball, slong precision,
                             mpfr_rnd_t direction)
{
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, ball, precision);
    arf_get_mpfr(low, end, direction);
    arb_get_ubound_arf(end, ball, precision);
    arf_get_mpfr(high, end, direction);
    arf_clear(end);
    return mpfr_equal_p(low, high);
}

pf_status pf_num_get_mpfr(mpfr_t res, const pf_num_t x, mpfr_rnd_t direction)
{
    if (check_constant(x))
        return PF_FAILED;
    if (pf_num_is_rational(x)) {
        fmpq_get_mpfr(res, pf_num_fmpq(x), direction);
        return PF_OK;
    }
    LOCAL_ARB(ball);
    mpfr_t low;
    mpfr_t high;
    mpfr_inits2(mpfr_get_prec(res), low, high, (mpfr_ptr)NULL);
    pf_status status = PF_OK;
    for (slong precision = mpfr_get_prec(res) + 32; !status;
         status = pf_raise_precision(&precision)) {
        pf_num_enclose(ball, x, precision);
        if (arb_is_finite(ball) && ends_round_alike(low, high, ball, precision, direction)) {
            mpfr_set(res, low, MPFR_RNDN);
            break;
        }
    }
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    return status;
}

/* The e with 2^(e-1) <= |x| < 2^e, for x other than 0. */
static pf_status binary_exponent(slong *res, const pf_num_t x)
{
    MPFR_DECL_INIT(truncated, 2);
    if (pf_num_get_mpfr(truncated, x, MPFR_RNDZ))
        return PF_FAILED;
    *res = mpfr_regular_p(truncated) ? mpfr_get_exp(truncated) : 0;
    return PF_OK;
}

/* The e with 10^e <= x < 10^(e+1), for positive x. The logarithm is only a first guess. */
static pf_status decimal_exponent(slong *res, const pf_num_t x)
{
    LOCAL_NUM(scaled);
    LOCAL_FMPZ(lead);
    if (binary_exponent(res, x))
        return PF_FAILED;
    *res = (slong)((double)*res * log10(2));
    for (;;) {
        if (scale(scaled, x, 10, -*res) || floor_of(lead, scaled))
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
    if (pf_check_digits(digits) || check_constant(x) || pf_num_sign(&sign, x))
        return PF_FAILED;
    if (sign == 0) {
        *res = pf_strdup("0");
        return PF_OK;
    }
    if (pf_num_mul_si(size, x, sign) || decimal_exponent(&exponent, size) ||
        nearest_scaled(rounded, size, 10, digits - 1 - exponent))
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

bool pf_decimal_ends(pf_text *digits, slong *exponent, const fmpq_t x)
{
    LOCAL_FMPZ(scaled);
    slong twos = fmpz_remove(scaled, &x->den, (fmpz_t){2});
    slong fives = fmpz_remove(scaled, scaled, (fmpz_t){5});
    slong places = FLINT_MAX(twos, fives);
    if (!fmpz_is_one(scaled))
        return false;
    fmpz_pow_ui(scaled, (fmpz_t){5}, (ulong)(places - fives));
    fmpz_mul_2exp(scaled, scaled, (ulong)(places - twos));
    fmpz_mul(scaled, scaled, &x->num);
    fmpz_abs(scaled, scaled);
    char *figures SCOPED(pf_free_scoped) = fmpz_get_str(NULL, 10, scaled);
    slong count = (slong)strlen(figures);
    *exponent = count - 1 - places;
    while (count > 1 && figures[count - 1] == '0')
        count--;
    pf_text_add_bytes(digits, figures, count);
    return true;
}
