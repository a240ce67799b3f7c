/* What a result takes for granted of its symbols, and how a verdict says so. */
#ifndef PF_PREMISE_H
#define PF_PREMISE_H

#include "prove/signs/condition.h"

typedef enum {
    PF_DEFINED,   /* a divisor, a radicand */
    PF_IN_SPAN,   /* a parameter of one piece, whose formula goes on past its ends */
    PF_IN_DOMAIN, /* a parameter of several pieces */
    PF_RISING,    /* two knots */
    PF_CHOSEN,    /* without it, the result would be another */
    PF_NO_NEGATIVE_INTEGER,
    PF_FORMAL, /* a formula was taken not to be zero, before `subs` made it so */
    PF_IN_WORDS,
    PF_INTEGER /* a symbol of a value that has left its session; no judge sees it */
} pf_reason;

typedef struct {
    pf_num_t formula;
    pf_signs signs;
    pf_reason reason;
    char *words;
    ulong hash;
} pf_premise;

typedef struct {
    pf_premise *items;
    slong length;
    slong capacity;
} pf_premises;

void pf_premises_clear(pf_premises *premises);
#define LOCAL_PREMISES(name) pf_premises name SCOPED(pf_premises_clear) = {NULL, 0, 0}
void pf_premises_truncate(pf_premises *premises, slong length);

/* These add nothing that is there already. */
void pf_premises_add(pf_premises *premises, const pf_num_t formula, pf_signs signs,
                     pf_reason reason);
void pf_premises_add_words(pf_premises *premises, const char *words);
void pf_premises_join(pf_premises *premises, const pf_premises *more);

/* That two formulas differ, where they might be equal. */
static inline bool pf_premise_is_generic(const pf_premise *premise)
{
    return premise->reason == PF_CHOSEN && premise->signs == PF_NOT_ZERO;
}

static inline bool pf_premise_is_order(const pf_premise *premise)
{
    return premise->reason < PF_NO_NEGATIVE_INTEGER && premise->signs != PF_NOT_ZERO;
}

/* Whether x and y are written alike, which shows that they are equal. */
bool pf_same_form(const pf_num_t x, const pf_num_t y);

/* Whether the premises on order leave no room: they contradict each other, or hold only on an edge,
   as 0 <= t <= 1 and 1 <= t <= 2 do. */
MUST_CHECK pf_status pf_premises_are_tight(bool *res, const pf_premises *premises);

/* Values that meet the premises, and give `symbols` too. It leaves `res` empty if it finds none. */
MUST_CHECK pf_status pf_premises_meet(pf_point *res, const pf_premises *premises,
                                      const pf_vec_t symbols);

/* Whether the point is known to meet them all. It gives all of their symbols. */
MUST_CHECK pf_status pf_premises_hold_at(bool *res, const pf_premises *premises,
                                         const pf_point *point);

/* Splits those on zero into factors, and drops what the rest imply. If the premises on order are
   tight, `otherwise` stands in words for those that place a parameter. */
MUST_CHECK pf_status pf_premises_reduce(pf_premises *premises, const char *otherwise);

/* Wording (phrase.c). */

/* Such as "t != 1/2". */
void pf_condition_print(pf_text *out, const pf_num_t formula, pf_signs signs);
void pf_conditions_print(pf_text *out, const pf_conditions *conditions, const char *joint);

/* Adds a line for each phrase, such as "0 < a < b < 2". */
void pf_premises_print(pf_text *out, const pf_premises *premises);

#endif
