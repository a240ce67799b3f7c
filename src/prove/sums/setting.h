/* One case of a statement's conditions, and the proofs that start from it. */
#ifndef PF_SETTING_H
#define PF_SETTING_H

#include "prove/sums/always.h"
#include "prove/sums/proof.h"

typedef struct {
    pf_attempt *attempt;
    pf_prover *prover;
    pf_scope scope;              /* the conditions that are linear in the integers */
    const pf_conditions *others; /* and the rest */
} pf_setting;

/* That x is 0 (identity.c). */
MUST_CHECK pf_status pf_prove_identity(const pf_setting *s, const pf_num_t x);

/* Whether the signs and bounds of the letters in x show that it has one of the signs (bounds.c). */
MUST_CHECK pf_status pf_bounds_show(bool *res, const pf_setting *s, const pf_num_t x,
                                    pf_signs signs);

/* Curves (hull.c). */

/* If a rule bounds all entries of a family by one level, as P[k] >= a does, sets those two. */
bool pf_read_bound(pf_num_t family, pf_num_t level, const pf_statement *rule);

/* Writes x as gap + rest. Where x is linear in a family, through any sums, `gap` has P[k] - level
   in the place of each P[k], and `rest` has the level. */
MUST_CHECK pf_status pf_measure_from(pf_num_t gap, pf_num_t rest, const pf_num_t x,
                                     const pf_num_t family, const pf_num_t level);

/* A guess at x with one Bernstein polynomial in each term of its sums, as a hodograph is written.
 */
MUST_CHECK pf_status pf_regroup(pf_num_t res, const pf_num_t x);

/* That x has one of the signs, by any means (inequality.c). */
MUST_CHECK pf_status pf_prove_inequality(const pf_setting *s, const pf_num_t x, pf_signs signs);

#endif
