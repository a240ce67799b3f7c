/* The tally of errors. */
#include <math.h>

#include "data/tables/grade.h"

typedef union {
    double value;
    ulong bits;
} double_bits;

enum {
    BUCKETS = 1 << 18, /* the exponent and first seven bits of a double */
    BUCKET_SHIFT = 45,
    MOST_SHOWN = 10000
};

pf_grade *pf_grade_new(pf_float_type type)
{
    pf_grade *grade = pf_alloc(1, sizeof *grade);
    *grade = (pf_grade){.format = pf_format_of_type(type), .most_shown = 5, .unit = "row"};
    pf_num_init(&grade->max_ulps);
    pf_num_init(&grade->near_zero);
    fmpq_set_si(&grade->near_zero.rational, 1, 1024);
    grade->histogram = pf_alloc(BUCKETS, sizeof(slong));
    return grade;
}

static void mark_clear(pf_graded *mark)
{
    flint_free(mark->at);
    flint_free(mark->column);
    pf_num_clear(&mark->exact);
}

void pf_grade_free(pf_grade *grade)
{
    if (!grade)
        return;
    for (slong i = 0; i < grade->shown_count; i++)
        mark_clear(grade->shown + i);
    flint_free(grade->shown);
    flint_free(grade->histogram);
    pf_num_clear(&grade->max_ulps);
    pf_num_clear(&grade->near_zero);
    pf_text_clear(&grade->missing_columns);
    pf_text_clear(&grade->missing_splines);
    flint_free(grade);
}

static pf_status check_empty(const pf_grade *grade)
{
    return grade->rows > 0 && pf_fail("a grade's settings must come before its rows");
}

static pf_status set_amount(pf_num_t res, const pf_grade *grade, const pf_num_t x)
{
    if (check_empty(grade))
        return PF_FAILED;
    if (!pf_num_is_rational(x) || fmpq_sgn(pf_num_fmpq(x)) < 0)
        return pf_fail("this takes a fraction that is not negative; got %s", pf_show(x));
    pf_num_set(res, x);
    return PF_OK;
}

pf_status pf_grade_set_max_ulps(pf_grade *grade, const pf_num_t ulps)
{
    if (set_amount(&grade->max_ulps, grade, ulps))
        return PF_FAILED;
    grade->bounded = true;
    return PF_OK;
}

pf_status pf_grade_set_near_zero(pf_grade *grade, const pf_num_t share)
{
    return set_amount(&grade->near_zero, grade, share);
}

pf_status pf_grade_set_worst(pf_grade *grade, slong count)
{
    if (check_empty(grade))
        return PF_FAILED;
    if (count < 0 || count > MOST_SHOWN)
        return pf_fail("a report shows from 0 to %d rows; got %ld", MOST_SHOWN, count);
    grade->most_shown = count;
    return PF_OK;
}

bool pf_grade_passes(const pf_grade *grade)
{
    return pf_grade_compared(grade) > 0 && grade->missing_splines.length == 0 &&
           grade->not_finite + grade->missing + grade->too_large == 0;
}

static double median(const pf_grade *grade)
{
    slong measured = 0;
    ulong bucket = 0;
    for (slong i = 0; i < BUCKETS; i++)
        measured += grade->histogram[i];
    for (slong below = grade->histogram[0]; 2 * below < measured;)
        below += grade->histogram[++bucket];
    return (double_bits){.bits = bucket << BUCKET_SHIFT}.value;
}

double pf_grade_get(const pf_grade *grade, pf_grade_figure figure)
{
    const double figures[] = {(double)grade->rows,
                              (double)grade->values,
                              (double)grade->correctly_rounded,
                              (double)grade->not_finite,
                              (double)grade->too_large,
                              (double)grade->near_zeros,
                              grade->worst,
                              figure == PF_GRADE_MEDIAN_ULPS ? median(grade) : 0,
                              grade->worst_absolute,
                              grade->worst_of_scale};
    if ((ulong)figure >= (ulong)COUNT_OF(figures) ||
        (figure >= PF_GRADE_WORST_ULPS && pf_grade_compared(grade) == 0))
        return NAN;
    return figures[figure];
}

/* A fraction that is not reduced. */
typedef struct {
    fmpz_t top;
    fmpz_t bottom;
} ratio;

static void ratio_clear(ratio *r)
{
    fmpz_clear(r->top);
    fmpz_clear(r->bottom);
}

#define LOCAL_RATIO(name) ratio name SCOPED(ratio_clear) = {{0}, {1}}

static void shift_down(ratio *r, slong bits)
{
    fmpz *side = bits > 0 ? r->bottom : r->top;
    fmpz_mul_2exp(side, side, (ulong)FLINT_ABS(bits));
}

static void set_double(ratio *res, double x)
{
    int exponent = 0;
    fmpz_set_d(res->top, frexp(x, &exponent) * 0x1p53);
    fmpz_one(res->bottom);
    shift_down(res, 53 - exponent);
}

/* Whether |top| / bottom > other_top / other_bottom, where neither bottom is negative. */
static bool exceeds(const fmpz_t top, const fmpz_t bottom, const fmpz_t other_top,
                    const fmpz_t other_bottom)
{
    LOCAL_FMPZ(left);
    LOCAL_FMPZ(right);
    fmpz_mul(left, top, other_bottom);
    fmpz_mul(right, other_top, bottom);
    return fmpz_cmpabs(left, right) > 0;
}

/* For the report: the size of r is the result times 2^*exponent. It is rounded once, so it does not
   depend on the factor that the way to r has left in its two integers. */
static double rounded_size(slong *exponent, const ratio *r)
{
    LOCAL_RATIO(scaled);
    fmpz_abs(scaled.top, r->top);
    fmpz_set(scaled.bottom, r->bottom);
    *exponent = (slong)fmpz_bits(r->top) - (slong)fmpz_bits(r->bottom);
    shift_down(&scaled, *exponent);
    return pf_round_ratio(scaled.top, scaled.bottom, &pf_binary64);
}

ulong pf_grade_bucket(double ulps)
{
    return (double_bits){ulps}.bits >> BUCKET_SHIFT;
}

void pf_grade_count(pf_grade *grade, pf_estimate estimate, double got, double nearest)
{
    grade->correctly_rounded += got == nearest;
    grade->wide |= got != (float)got;
    grade->near_zeros += estimate.near_zero;
    grade->too_large += estimate.too_large;
    grade->histogram[pf_grade_bucket(estimate.ulps)]++;
}

void pf_grade_measure(pf_graded *mark, pf_grade *grade, const fmpz_t top, const fmpz_t bottom,
                      double scale)
{
    const pf_float_format *format = grade->format;
    const fmpq *share = pf_num_fmpq(&grade->near_zero);
    LOCAL_RATIO(error);
    LOCAL_RATIO(size);
    set_double(&error, mark->got);
    fmpz_mul(error.top, error.top, bottom);
    fmpz_submul(error.top, error.bottom, top);
    fmpz_mul(error.bottom, error.bottom, bottom);
    set_double(&size, scale);
    slong own_unit = pf_ulp_exponent(top, bottom, format);
    slong scale_unit = FLINT_MAX(own_unit, pf_ulp_exponent(size.top, size.bottom, format));
    fmpz_mul(size.top, size.top, &share->num);
    fmpz_mul(size.bottom, size.bottom, &share->den);
    mark->near_zero = exceeds(size.top, size.bottom, top, bottom);
    slong unit = mark->near_zero ? scale_unit : own_unit;
    slong exponent = 0;
    double rounded = rounded_size(&exponent, &error);
    mark->ulps = pf_ldexp(rounded, exponent - unit);

    grade->worst = fmax(grade->worst, mark->ulps);
    grade->worst_absolute = fmax(grade->worst_absolute, pf_ldexp(rounded, exponent));
    grade->worst_of_scale = fmax(grade->worst_of_scale, pf_ldexp(rounded, exponent - scale_unit));
    if (mark->near_zero)
        grade->worst_near_zero_own =
            fmax(grade->worst_near_zero_own, pf_ldexp(rounded, exponent - own_unit));
    shift_down(&error, unit);
    const fmpq *most = pf_num_fmpq(&grade->max_ulps);
    bool too_large = grade->bounded && exceeds(error.top, error.bottom, &most->num, &most->den);
    pf_grade_count(grade, (pf_estimate){mark->ulps, mark->near_zero, too_large}, mark->got,
                   pf_round_ratio(top, bottom, format));
}

pf_graded *pf_grade_make_room(pf_grade *grade, double ulps)
{
    slong place = grade->shown_count;
    while (place > 0 && grade->shown[place - 1].ulps < ulps)
        place--;
    if (place == grade->most_shown || ulps == 0)
        return NULL;
    if (!grade->shown)
        grade->shown = pf_alloc(grade->most_shown, sizeof(pf_graded));
    if (grade->shown_count == grade->most_shown)
        mark_clear(grade->shown + --grade->shown_count);
    memmove(grade->shown + place + 1, grade->shown + place,
            (size_t)(grade->shown_count++ - place) * sizeof(pf_graded));
    return grade->shown + place;
}
