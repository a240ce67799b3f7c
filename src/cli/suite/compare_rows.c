/* Values, derivatives, bases and intersections, against the exact ones. */
#include "cli/suite/suite.h"

static pf_status compare_values(suite_score *score, const pf_mat_t got, const pf_mat_t exact,
                                const suite_case *c, bool left_side)
{
    LOCAL_MAT(scales);
    pf_status status = suite_find_scales(scales, c, exact, left_side);
    for (slong i = 0; i < pf_mat_size(got) && !status; i++)
        status = suite_measure(score, got->entries + i, exact->entries + i, scales->entries + i,
                               "values[%ld][%ld]", i / got->cols, i % got->cols);
    return status;
}

/* A library may take its limits at knots from either side, but from one throughout. */
static pf_status compare_on_either_side(suite_score *score, const pf_mat_t got,
                                        const pf_mat_t exact, const suite_case *c)
{
    LOCAL_ANSWERS(from_left);
    suite_score left = {score->ruler, .convention = "limits from the left"};
    if (compare_values(score, got, exact, c, false))
        return PF_FAILED;
    if (score->too_large == 0)
        return PF_OK;
    if (suite_solve(&from_left, c, true) || compare_values(&left, got, from_left.rows, c, true))
        return PF_FAILED;
    if (suite_score_beats(&left, score))
        *score = left;
    return PF_OK;
}

/* Each pair is measured against the nearest on the other side. So their order is free, and so is
   listing one twice, as at a knot or a tangency; but none may be lost or made up. */
static pf_status compare_pairs(suite_score *score, const pf_mat_t got, const pf_mat_t exact,
                               const suite_case *c)
{
    LOCAL_MAT(scales);
    LOCAL_ARRAY(bool, found, exact->rows);
    if (suite_find_scales(scales, c, exact, false))
        return PF_FAILED;
    if (exact->rows == 0 && got->rows > 0)
        return pf_fail("the curves do not meet, but the result has %ld pair%s", got->rows,
                       pf_plural(got->rows));
    for (slong i = 0; i < got->rows; i++) {
        suite_score best = {0};
        slong nearest = -1;
        for (slong k = 0; k < exact->rows; k++) {
            suite_score match = {.ruler = score->ruler};
            for (slong j = 0; j < 2; j++)
                if (suite_measure(&match, pf_mat_row(got, i) + j, pf_mat_row(exact, k) + j,
                                  pf_mat_row(scales, k) + j, "pairs[%ld][%ld]", i, j))
                    return PF_FAILED;
            if (nearest < 0 || suite_score_beats(&match, &best)) {
                best = match;
                nearest = k;
            }
        }
        found[nearest] = true;
        suite_score_add(score, &best);
    }
    for (slong k = 0; k < exact->rows; k++) {
        double s = 0;
        if (!found[k])
            return pf_num_get_d(&s, pf_mat_row(exact, k)) ||
                   pf_fail("the result lacks the intersection at s = %.17g", s);
    }
    if (got->rows > exact->rows)
        score->convention = "an intersection listed more than once";
    return PF_OK;
}

pf_status suite_compare_rows(suite_score *score, const pf_mat_t got, const pf_mat_t exact,
                             const suite_case *c)
{
    return (c->operation == SUITE_INTERSECT ? compare_pairs : compare_on_either_side)(score, got,
                                                                                      exact, c);
}
