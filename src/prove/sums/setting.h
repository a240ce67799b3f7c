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

/* Adds conditions that a letter meets, such as 0 <= bernstein(n, k, t) <= 1 (facts.c). */
MUST_CHECK pf_status pf_add_facts(pf_conditions *facts, const pf_setting *s, const pf_num_t x);

/* Whether the signs and bounds of the letters in x show that it has one of the signs (bounds.c). */
MUST_CHECK pf_status pf_bounds_show(bool *res, const pf_setting *s, const pf_num_t x,
                                    pf_signs signs);

/* Curves (hull.c). */

/* The values height k^degree for the entries P[k] of a family. */
typedef struct {
    pf_num_t family;
    pf_num_t height;
    slong degree;
} pf_level;

void pf_level_clear(pf_level *level);

/* The level at which a rule is just met, if it bounds the entries or their differences, as
   P[k] >= a and P[k + 1] - P[k] <= b do. */
bool pf_read_bound(pf_level *res, const pf_statement *rule);

/* Writes x as gap + rest. Where x is linear in the family, through any sums, `gap` has each entry
   less its level, and `rest` has the level. */
MUST_CHECK pf_status pf_measure_from(pf_num_t gap, pf_num_t rest, const pf_num_t x,
                                     const pf_level *level);

/* A guess at x with one Bernstein polynomial in each term of its sums, as a hodograph is written.
 */
MUST_CHECK pf_status pf_regroup(pf_num_t res, const pf_num_t x);

/* That x has one of the signs, by any means (inequality.c). */
MUST_CHECK pf_status pf_prove_inequality(const pf_setting *s, const pf_num_t x, pf_signs signs);

#endif
