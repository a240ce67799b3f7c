/* Most results change nothing in a grade but its counts. An enclosure of the truth can show that,
   and the rest are measured exactly, so the report is the same as if all were. */
#include "data/tables/grade.h"

/* A positive number lies between these. */
typedef struct {
    double low;
    double high;
} interval;

/* The share covers the few roundings here, and those of the figures that it is compared with. */
static interval around(double x, double radius)
{
    radius += x * 0x1p-40;
    return (interval){x - radius, x + radius};
}

/* -1 or 1 if x is surely below or above amount * factor, and else 0. */
static int compare(interval x, const pf_num_t amount, double factor)
{
    if (fmpq_height_bits(pf_num_fmpq(amount)) > 60)
        return 0;
    const fmpq *q = pf_num_fmpq(amount);
    double limit = (double)q->num / (double)q->den * factor;
    return (x.low > limit) - (x.high < limit);
}

static slong unit_of(double x, const pf_float_format *format)
{
    return x == 0 ? format->least_unit
                  : FLINT_MAX(ilogb(x) + 1 - format->digits, format->least_unit);
}

static bool sets_no_record(const pf_grade *grade, double ulps, double error, slong scale_unit)
{
    return grade->shown_count == grade->most_shown && ulps < grade->worst &&
           (grade->most_shown == 0 || ulps < grade->shown[grade->most_shown - 1].ulps) &&
           error < grade->worst_absolute && pf_ldexp(error, -scale_unit) < grade->worst_of_scale;
}

bool pf_grade_estimate(pf_estimate *res, const pf_grade *grade, double got, pf_folded truth,
                       double scale)
{
    if (truth.size == 0) {
        *res = (pf_estimate){.near_zero = scale > 0 && !pf_num_is_zero(&grade->near_zero)};
        return got == 0;
    }
    interval size = around(fabs(truth.high), truth.size);
    interval error = around(fabs((got - truth.high) - truth.low), 2 * truth.size);
    if (!(size.low > 0x1p-800 && error.low > 0x1p-900 && size.high + error.high < 0x1p800))
        return false;
    slong own_unit = unit_of(size.low, grade->format);
    slong scale_unit = FLINT_MAX(own_unit, unit_of(scale, grade->format));
    int against_scale = compare(size, &grade->near_zero, scale);
    slong unit = against_scale < 0 ? scale_unit : own_unit;
    interval ulps = {pf_ldexp(error.low, -unit), pf_ldexp(error.high, -unit)};
    int against_most = grade->bounded ? compare(ulps, &grade->max_ulps, 1) : -1;
    *res = (pf_estimate){ulps.high, against_scale<0, against_most> 0};
    return own_unit == unit_of(size.high, grade->format) && against_scale != 0 &&
           against_most != 0 && isnormal(ulps.low) &&
           pf_grade_bucket(ulps.low) == pf_grade_bucket(ulps.high) &&
           sets_no_record(grade, ulps.high, error.high, scale_unit) &&
           (!res->near_zero || pf_ldexp(error.high, -own_unit) < grade->worst_near_zero_own);
}
