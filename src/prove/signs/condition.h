/* Conditions on symbols, and whether any real values meet them all. */
#ifndef PF_CONDITION_H
#define PF_CONDITION_H

#include "number/formula/function.h"

#include <polarform/prove.h>

/* The set that holds only the sign -1, 0 or 1. */
static inline pf_signs pf_signs_of(int sign)
{
    return sign < 0 ? PF_NEGATIVE : sign > 0 ? PF_POSITIVE : PF_ZERO;
}

/* The signs of -x, given those of x. */
static inline pf_signs pf_signs_mirror(pf_signs signs)
{
    return (signs & PF_ZERO) | (signs & PF_NEGATIVE ? PF_POSITIVE : 0) |
           (signs & PF_POSITIVE ? PF_NEGATIVE : 0);
}

/* That the formula has a real value, with one of these signs. So a condition is not met where a
   denominator in it is zero, or a radicand is negative. */
typedef struct {
    pf_num_t formula;
    pf_signs signs;
} pf_condition;

typedef struct {
    pf_condition *items;
    slong length;
    slong capacity;
} pf_conditions;

void pf_conditions_clear(pf_conditions *conditions);
#define LOCAL_CONDITIONS(name) pf_conditions name SCOPED(pf_conditions_clear) = {NULL, 0, 0}

void pf_conditions_add(pf_conditions *conditions, const pf_num_t formula, pf_signs signs);
void pf_conditions_join(pf_conditions *conditions, const pf_conditions *more);
void pf_conditions_truncate(pf_conditions *conditions, slong length);

/* Values for symbols: constants that may be irrational. */
typedef struct {
    pf_vec_t symbols;
    pf_vec_t values;
} pf_point;

void pf_point_clear(pf_point *point);
#define LOCAL_POINT(name) pf_point name SCOPED(pf_point_clear) = {{{NULL, 0, 0}}, {{NULL, 0, 0}}}

/* The sign of a formula at a point that gives all of its symbols. PF_NO_SIGN if it has no real
   value there, and PF_ANY_SIGN if the sign cannot be told. */
MUST_CHECK pf_status pf_sign_at(pf_signs *res, const pf_num_t formula, const pf_point *point);

/* The ways of showing that no values meet some conditions, cheapest first. */
typedef enum {
    PF_BY_FACTORS = 1 << 0,
    PF_BY_ELIMINATION = 1 << 1,
    PF_BY_ROOTS = 1 << 2,
    PF_BY_COEFFICIENTS = 1 << 3,
    PF_BY_SUBDIVISION = 1 << 4,
    PF_BY_CELLS = 1 << 5,
    PF_BY_BALLS = 1 << 6,
    PF_BY_DERIVATIVES = 1 << 7,
    PF_BY_Z3 = 1 << 8,
    PF_WITHOUT_Z3 = 1 << 9 /* no method: Z3 was wanted, and is not installed */
} pf_methods;

/* Adds words such as "the signs of factors, root isolation and Z3". */
void pf_methods_print(pf_text *out, unsigned methods);

typedef struct {
    pf_outcome outcome;
    unsigned methods; /* those that gave the proof of PF_NEVER, or were tried before PF_OPEN */
    pf_point point;   /* for PF_MET: every symbol's value, checked against every condition */
} pf_answer;

void pf_answer_clear(pf_answer *answer);
#define LOCAL_ANSWER(name) pf_answer name SCOPED(pf_answer_clear) = {.outcome = PF_OPEN}

typedef enum {
    PF_GLANCE, /* only what takes milliseconds, and never Z3 */
    PF_THOROUGH
} pf_effort;

/* Whether some real values of the symbols meet all the conditions. A method that passes a limit
   is given up, so this fails only when the computation is stopped. */
MUST_CHECK pf_status pf_satisfy(pf_answer *res, const pf_conditions *conditions, pf_effort effort);

#endif
