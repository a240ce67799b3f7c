/* The rules for degrees that users give. */
#include "spline/net/net.h"

pf_status pf_check_degree(slong degree)
{
    if (degree < 0)
        return pf_fail("a degree cannot be negative; got %ld", degree);
    char subject[40];
    if (degree <= pf_limit_get(PF_LIMIT_DEGREE))
        return PF_OK;
    snprintf(subject, sizeof subject, "degree %ld", degree);
    return pf_fail_limit(PF_LIMIT_DEGREE, subject);
}

pf_status pf_check_matrix_degree(slong degree)
{
    enum {
        WEIGHT = 5
    };
    return pf_check_degree(degree) ||
           pf_check_limit(PF_LIMIT_DEGREE, WEIGHT * degree,
                          "five times the degree of a matrix of basis functions");
}

pf_status pf_changed_degree(slong *res, slong degree, slong by, bool upwards)
{
    if (by < 0)
        return pf_fail("a change of degree cannot be negative; got %ld", by);
    if (!upwards && by > degree)
        return pf_fail("degree %ld cannot be lowered by %ld", degree, by);
    *res = upwards ? degree + FLINT_MIN(by, WORD_MAX - degree) : degree - by;
    return pf_check_degree(*res);
}

pf_status pf_choose_degree(slong *degree, pf_num_srcptr polynomials, slong count,
                           const pf_vec_t symbols)
{
    slong highest = 0;
    for (slong i = 0; i < count; i++) {
        slong own = 0;
        if (pf_num_total_degree(&own, polynomials + i, symbols))
            return PF_FAILED;
        highest = FLINT_MAX(highest, own);
    }
    if (*degree == PF_LEAST_DEGREE)
        *degree = highest;
    return pf_check_degree(*degree) ||
           (*degree < highest &&
            pf_fail("a polynomial of degree %ld has no form of degree %ld", highest, *degree));
}
