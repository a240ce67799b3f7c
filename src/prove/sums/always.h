/* Claims about all integers: what the language asks of this folder.

   A function here that succeeds has a proof. One that fails as undecided says why it gave up. */
#ifndef PF_ALWAYS_H
#define PF_ALWAYS_H

#include "number/integer/indexed.h"
#include "prove/signs/condition.h"
#include "prove/sums/cell.h"

/* That a formula has one of some signs, wherever conditions hold and some symbols are integers. */
typedef struct {
    pf_num_t formula;
    pf_signs signs;
    pf_vec_t integers;
    pf_conditions conditions;
} pf_statement;

typedef struct {
    pf_statement *items;
    slong length;
    slong capacity;
} pf_statements;

void pf_statements_clear(pf_statements *statements);
pf_statement *pf_statements_add(pf_statements *statements, const pf_num_t formula, pf_signs signs,
                                const pf_vec_t integers, const pf_conditions *conditions);

typedef struct {
    const pf_statements *rules; /* hypotheses on all of a family's entries in some range */
    pf_text *proof;             /* takes the lines of the proof, or is NULL */
    pf_effort effort;           /* for the signs of real formulas */
    unsigned methods;           /* those of pf_satisfy that were used */
    pf_cell suspect;            /* after a failure: where a counterexample is likely */
} pf_attempt;

/* It is shown wherever the formula has a value. Variable v of a cell is the statement's integer v.
 */
MUST_CHECK pf_status pf_prove_always(pf_attempt *attempt, const pf_statement *statement);

/* The cell of the conditions that are linear in the integers. */
MUST_CHECK pf_status pf_conditions_cell(pf_cell *res, const pf_vec_t integers,
                                        const pf_conditions *conditions);

/* Calls `visit` on the points of a cell in their first `count` variables, and on some others, until
   it returns false (points.c). They come in shells, the least first. True if the cell has no more
   points. */
typedef bool pf_point_visitor(const slong *point, slong shell, void *context);
bool pf_visit_points(const pf_cell *cell, slong count, pf_point_visitor *visit, void *context);

#endif
