/* What an algorithm asks about symbols, and what it takes for granted of them.

   Each algorithm is written once, for numbers and formulas alike. Where it would branch on a sign,
   it asks here. The thread's judge (court.h) answers from the hypotheses, or has the computation
   run again for each answer that can occur. Constants are answered at once. Without a judge, grants
   are dropped and formulas are taken to be generic. */
#ifndef PF_JUDGE_H
#define PF_JUDGE_H

#include "prove/signs/condition.h"

/* Grants. One that the hypotheses imply costs nothing, and any other is named in the verdict. The
   caller refuses a constant that breaks the condition, in its own words. */

/* That x has one of the signs, as a divisor or a radicand must. */
MUST_CHECK pf_status pf_grant(const pf_num_t x, pf_signs signs);

/* That low <= t <= high. If `continues`, the result is one formula, which `subs` and `integrate`
   may carry past those ends. */
MUST_CHECK pf_status pf_grant_between(const pf_num_t low, const pf_num_t t, const pf_num_t high,
                                      bool continues);

/* That a < b. Where the hypotheses give only a <= b, a caller that passes `same` is run for a = b
   too, and told so. */
MUST_CHECK pf_status pf_grant_rising(bool *same, const pf_num_t a, const pf_num_t b);

/* That the columns of a matrix are independent. */
MUST_CHECK pf_status pf_grant_independent(const pf_mat_t a);

/* What no condition can say, in words that follow "given". */
void pf_grant_words(const char *words);

/* Marks the latest failure as "no value here", which a claim skips and names if it comes only on
   some paths. A division by zero needs no mark. */
MUST_CHECK pf_status pf_no_value_here(void);

/* Questions. These fail as undecided where the answer depends on symbols that are not followed. */

/* Whether x has one of the signs. */
MUST_CHECK pf_status pf_decide_signs(bool *res, const pf_num_t x, pf_signs signs);

/* The same of x - y. */
MUST_CHECK pf_status pf_decide_gap(bool *res, const pf_num_t x, const pf_num_t y, pf_signs signs);

/* The same, of x at the clamped end of a knot vector. Under `diff` the answer is that at the end
   itself, so a derivative there is one-sided. With `hopeful` it is as pf_prefer gives it. */
MUST_CHECK pf_status pf_decide_at_end(bool *res, const pf_num_t x, pf_signs signs, bool hopeful);

/* The index of a least entry, or with `direction` 1 of a greatest. */
MUST_CHECK pf_status pf_decide_extreme(slong *res, pf_num_srcptr row, slong length, int direction);

MUST_CHECK pf_status pf_decide_floor(pf_num_t res, const pf_num_t x);

/* Replaces abs(f) in x by f or -f: wherever f holds the first of the variables, or if those are
   NULL, wherever its sign can be told. */
MUST_CHECK pf_status pf_decide_abs(pf_num_t res, const pf_num_t x, const pf_vec_struct *variables);

/* Questions that always have an answer: where symbols are not followed, it is the generic one. */

/* Like pf_num_order, with what the judge can add. */
MUST_CHECK pf_status pf_decide_order(pf_order *res, const pf_num_t x, const pf_num_t y);

/* Like pf_decide_signs, but yes if that is possible. */
MUST_CHECK pf_status pf_prefer(bool *res, const pf_num_t x, pf_signs signs);

/* Whether n is none of -1, -2, -3, ... */
MUST_CHECK pf_status pf_decide_no_negative_integer(bool *res, const pf_num_t n);

/* A formula in scratch symbols counts as zero if it is zero for all values of those. */
MUST_CHECK pf_status pf_decide_zero(bool *res, const pf_num_t x);
MUST_CHECK pf_status pf_decide_equal(bool *res, pf_num_srcptr a, pf_num_srcptr b, slong length);
MUST_CHECK pf_status pf_decide_rank(slong *res, const pf_mat_t a);

#endif
