/* Errors in ulps, by the measure of `polarform grade`. */
#include <float.h>
#include <math.h>

#include "cli/suite/suite.h"

/* An irrational number is replaced by a fraction that is far nearer than any report shows. */
static pf_status get_fraction(fmpq_t res, const pf_num_t x)
{
    enum {
        PLACES = 80
    };
    LOCAL_NUM(near);
    if (pf_num_is_rational(x))
        return pf_num_get_fmpq(res, x);
    return pf_num_round(near, x, PLACES) || pf_num_get_fmpq(res, near);
}

/* It may overflow, as when a weight is multiplied by a factor that does not suit it. */
static double nearest_double(const pf_num_t x)
{
    double nearest = pf_round_ratio(&pf_num_fmpq(x)->num, &pf_num_fmpq(x)->den, &pf_binary64);
    return fmax(fmin(nearest, DBL_MAX), -DBL_MAX);
}

pf_status suite_measure(suite_score *score, const pf_num_t got, const pf_num_t exact,
                        const pf_num_t scale, const char *place, ...)
{
    LOCAL_FMPQ(truth);
    pf_grade *ruler = score->ruler;
    pf_graded mark = {.got = nearest_double(got)};
    if (get_fraction(truth, exact))
        return PF_FAILED;
    ruler->correctly_rounded = ruler->too_large = 0;
    pf_grade_measure(&mark, ruler, &truth->num, &truth->den, nearest_double(scale));
    score->numbers++;
    score->correctly_rounded += ruler->correctly_rounded;
    score->too_large += ruler->too_large;
    if (mark.ulps <= score->worst)
        return PF_OK;
    char name[LONGEST_NAME];
    va_list args;
    va_start(args, place);
    vsnprintf(name, sizeof name, place, args);
    va_end(args);
    score->worst = mark.ulps;
    snprintf(score->remark, sizeof score->remark, "%s is %.17g, not %.17g (%.3g ulps)", name,
             mark.got, pf_round_ratio(&truth->num, &truth->den, &pf_binary64), mark.ulps);
    return PF_OK;
}

void suite_score_add(suite_score *score, const suite_score *part)
{
    score->numbers += part->numbers;
    score->correctly_rounded += part->correctly_rounded;
    score->too_large += part->too_large;
    if (part->convention)
        score->convention = part->convention;
    if (part->worst > score->worst) {
        score->worst = part->worst;
        memcpy(score->remark, part->remark, sizeof score->remark);
    }
}

bool suite_score_beats(const suite_score *a, const suite_score *b)
{
    return (a->too_large == 0) != (b->too_large == 0) ? a->too_large == 0 : a->worst < b->worst;
}
