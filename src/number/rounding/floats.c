/* Rounding to binary formats. An irrational number is never a tie, so it rounds as both ends of a
   narrow enough ball around it do. */
#include <math.h>

#include "number/formula/function.h"
#include "number/rational/integers.h"
#include "number/rounding/floats.h"

const pf_float_format pf_binary64 = {"binary64", 53, -1074, 1024};
const pf_float_format pf_binary32 = {"binary32", 24, -149, 128};

static void shift_ratio(fmpz_t a, fmpz_t b, const fmpz_t top, const fmpz_t bottom, slong down)
{
    fmpz_mul_2exp(a, top, (ulong)FLINT_MAX(-down, 0));
    fmpz_mul_2exp(b, bottom, (ulong)FLINT_MAX(down, 0));
    fmpz_abs(a, a);
    fmpz_abs(b, b);
}

slong pf_ulp_exponent(const fmpz_t top, const fmpz_t bottom, const pf_float_format *format)
{
    LOCAL_FMPZ(a);
    LOCAL_FMPZ(b);
    if (fmpz_is_zero(top))
        return format->least_unit;
    slong exponent = (slong)fmpz_bits(top) - (slong)fmpz_bits(bottom);
    shift_ratio(a, b, top, bottom, exponent);
    exponent += fmpz_cmp(a, b) >= 0;
    return FLINT_MAX(exponent - format->digits, format->least_unit);
}

/* Quotients of words are normal in both formats. The first 63 or 64 bits of one are cut to size. */
static double round_words(ulong top, ulong bottom, const pf_float_format *format)
{
    int top_shift = __builtin_clzl(top);
    int bottom_shift = __builtin_clzl(bottom);
    ulong bits = 0;
    ulong rest = 0;
    top <<= top_shift;
    udiv_qrnnd(bits, rest, top >> 1, top << 63, bottom << bottom_shift);
    int cut = 64 - __builtin_clzl(bits) - format->digits;
    ulong units = bits >> cut;
    ulong dropped = bits << (64 - cut) | (rest != 0);
    units += dropped > (UWORD(1) << 63) - (units & 1);
    return pf_ldexp((double)(slong)units, cut + bottom_shift - top_shift - 63);
}

double pf_round_ratio(const fmpz_t top, const fmpz_t bottom, const pf_float_format *format)
{
    if (!COEFF_IS_MPZ(*top) && !COEFF_IS_MPZ(*bottom) && *top != 0) {
        double size = round_words((ulong)FLINT_ABS(*top), (ulong)FLINT_ABS(*bottom), format);
        return (*top < 0) != (*bottom < 0) ? -size : size;
    }
    LOCAL_FMPZ(a);
    LOCAL_FMPZ(b);
    LOCAL_FMPZ(units);
    slong unit = pf_ulp_exponent(top, bottom, format);
    shift_ratio(a, b, top, bottom, unit);
    fmpz_tdiv_qr(units, a, a, b);
    int half = fmpz_cmp2abs(b, a);
    fmpz_add_ui(units, units, half < 0 || (half == 0 && fmpz_is_odd(units)));
    double size = (slong)fmpz_bits(units) + unit > format->most_exponent
                      ? INFINITY
                      : ldexp(fmpz_get_d(units), (int)unit);
    return fmpz_sgn(top) * fmpz_sgn(bottom) < 0 ? -size : size;
}

/* Rationals of one sign on either side of an irrational x. */
static pf_status get_bounds(pf_num_t low, pf_num_t high, const pf_num_t x, slong *precision)
{
    LOCAL_ARB(ball);
    if (pf_check_roundable(x) || pf_num_enclose_nonzero(ball, x, precision))
        return PF_FAILED;
    pf_num_set_ball_end(low, ball, false);
    pf_num_set_ball_end(high, ball, true);
    return PF_OK;
}

static double round_rational(const pf_num_t x, const pf_float_format *format)
{
    return pf_round_ratio(&pf_num_fmpq(x)->num, &pf_num_fmpq(x)->den, format);
}

pf_status pf_round_number(double *res, const pf_num_t x, const pf_float_format *format)
{
    if (pf_num_is_rational(x)) {
        *res = round_rational(x, format);
        return PF_OK;
    }
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    for (slong precision = 96;;) {
        if (get_bounds(low, high, x, &precision))
            return PF_FAILED;
        double nearest = round_rational(low, format);
        if (nearest == round_rational(high, format)) {
            *res = nearest;
            return PF_OK;
        }
        if (pf_raise_precision_for(&precision, x, 0))
            return PF_FAILED;
    }
}

bool pf_num_is_double(double *res, const pf_num_t x)
{
    const fmpq *q = pf_num_fmpq(x);
    slong places = pf_num_is_rational(x) ? pf_binary_places(q) : -1;
    slong bits = (slong)fmpz_bits(&q->num);
    if (places < 0 || places > -pf_binary64.least_unit || bits > pf_binary64.most_exponent ||
        (bits > pf_binary64.digits && bits - (slong)fmpz_val2(&q->num) > pf_binary64.digits))
        return false;
    *res = pf_ldexp(COEFF_IS_MPZ(q->num) ? fmpz_get_d(&q->num) : (double)q->num, -places);
    return true;
}

pf_status pf_expand_in_doubles(double *res, slong count, const pf_num_t x)
{
    LOCAL_NUM(rest);
    LOCAL_NUM(term);
    pf_num_set(rest, x);
    for (slong i = 0; i < count; i++)
        if (pf_round_number(res + i, rest, &pf_binary64) ||
            (i + 1 < count && isfinite(res[i]) &&
             (pf_num_set_d(term, res[i]) || pf_num_sub(rest, rest, term))))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_round_input(double *res, const pf_num_t x, const pf_float_format *format)
{
    double nearest = 0;
    if (pf_round_number(&nearest, x, format))
        return PF_FAILED;
    if (isinf(nearest))
        return pf_fail("%s is too large for %s", pf_show(x), format->name);
    *res = nearest;
    return PF_OK;
}

pf_status pf_num_get_d(double *res, const pf_num_t x)
{
    return pf_round_input(res, x, &pf_binary64);
}

/* By way of rationals, since arf_get_mpfr ignores the caller's range of exponents. */
static bool round_alike(mpfr_t res, const pf_num_t low, const pf_num_t high, mpfr_rnd_t direction)
{
    mpfr_t a;
    mpfr_t b;
    mpfr_inits2(mpfr_get_prec(res), a, b, (mpfr_ptr)NULL);
    fmpq_get_mpfr(a, pf_num_fmpq(low), direction);
    fmpq_get_mpfr(b, pf_num_fmpq(high), direction);
    bool alike = mpfr_equal_p(a, b);
    if (alike)
        mpfr_set(res, a, MPFR_RNDN);
    mpfr_clears(a, b, (mpfr_ptr)NULL);
    return alike;
}

pf_status pf_num_get_mpfr(mpfr_t res, const pf_num_t x, mpfr_rnd_t direction)
{
    if (pf_num_is_rational(x)) {
        fmpq_get_mpfr(res, pf_num_fmpq(x), direction);
        return PF_OK;
    }
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    for (slong precision = mpfr_get_prec(res) + 32;;) {
        if (get_bounds(low, high, x, &precision))
            return PF_FAILED;
        if (round_alike(res, low, high, direction))
            return PF_OK;
        if (pf_raise_precision_for(&precision, x, mpfr_get_prec(res)))
            return PF_FAILED;
    }
}

double pf_next_float(double x, double towards, const pf_float_format *format)
{
    return format == &pf_binary32 ? nextafterf((float)x, (float)towards) : nextafter(x, towards);
}

pf_status pf_floats_around(double res[2], const pf_num_t x, const pf_float_format *format)
{
    LOCAL_NUM(exact);
    double nearest = 0;
    int side = 0;
    if (pf_round_number(&nearest, x, format) ||
        (isfinite(nearest) && (pf_num_set_d(exact, nearest) || pf_num_cmp(&side, exact, x))))
        return PF_FAILED;
    if (isinf(nearest))
        side = nearest > 0 ? 1 : -1;
    res[0] = side < 0 ? nearest : pf_next_float(nearest, -INFINITY, format);
    res[1] = side > 0 ? nearest : pf_next_float(nearest, INFINITY, format);
    return PF_OK;
}
