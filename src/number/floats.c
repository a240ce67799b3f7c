#include <math.h>

#include "number/floats.h"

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

double pf_round_ratio(const fmpz_t top, const fmpz_t bottom, const pf_float_format *format)
{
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

/* An irrational number rounds as both ends of a narrow enough ball around it do. */
pf_status pf_round_number(double *res, const pf_num_t x, const pf_float_format *format)
{
    if (pf_num_is_rational(x)) {
        *res = pf_round_ratio(&pf_num_fmpq(x)->num, &pf_num_fmpq(x)->den, format);
        return PF_OK;
    }
    if (!pf_num_is_constant(x))
        return pf_fail_as(PF_ERROR_UNDECIDED, "cannot round %s, which holds a symbol", pf_show(x));
    LOCAL_ARB(ball);
    LOCAL_FMPQ(middle);
    LOCAL_FMPQ(radius);
    LOCAL_FMPQ(end);
    for (slong precision = 96;;) {
        pf_num_enclose(ball, x, precision);
        if (arb_is_finite(ball) && !arb_contains_zero(ball)) {
            arf_get_fmpq(middle, arb_midref(ball));
            mag_get_fmpq(radius, arb_radref(ball));
            fmpq_sub(end, middle, radius);
            double low = pf_round_ratio(&end->num, &end->den, format);
            fmpq_add(end, middle, radius);
            if (low == pf_round_ratio(&end->num, &end->den, format)) {
                *res = low;
                return PF_OK;
            }
        }
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    }
}

pf_status pf_round_input(double *res, const pf_num_t x, const pf_float_format *format)
{
    return pf_round_number(res, x, format) ||
           (isinf(*res) && pf_fail("%s is too large for %s", pf_show(x), format->name));
}

pf_status pf_num_get_d(double *res, const pf_num_t x)
{
    double nearest = 0;
    if (pf_round_input(&nearest, x, &pf_binary64))
        return PF_FAILED;
    *res = nearest;
    return PF_OK;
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
