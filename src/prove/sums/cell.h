/* Linear forms in integer variables, and cells: the integer points at which some forms are >= 0.

   Both are small values that need no clearing. One that outgrows its room is wrong from then on,
   and raises pf_cells_overflowed, which voids any proof under way. */
#ifndef PF_CELL_H
#define PF_CELL_H

#include "base/base.h"

enum {
    PF_MOST_INTEGERS = 15,
    PF_MOST_FACETS = 40,
    PF_LARGEST_COEFFICIENT = 1 << 30
};

extern _Thread_local bool pf_cells_overflowed;

typedef struct {
    int of[PF_MOST_INTEGERS];
    int constant;
} pf_form;

/* A set of variables, with a bit for each. */
typedef unsigned pf_variables;

pf_form pf_form_variable(slong v);

/* a f + b g */
pf_form pf_form_combine(slong a, pf_form f, slong b, pf_form g);

static inline pf_form pf_form_plus(pf_form f, slong constant)
{
    return pf_form_combine(1, f, constant, (pf_form){.constant = 1});
}

static inline pf_form pf_form_minus(pf_form f, pf_form g)
{
    return pf_form_combine(1, f, -1, g);
}

static inline pf_form pf_form_negate(pf_form f)
{
    return pf_form_combine(-1, f, 0, f);
}

/* The form that is >= 0 just where f is not. */
static inline pf_form pf_form_opposite(pf_form f)
{
    return pf_form_plus(pf_form_negate(f), -1);
}

pf_form pf_form_subs(pf_form f, slong v, pf_form value);

/* The value of v at which f is 0. Its coefficient in f must be 1 or -1. */
pf_form pf_form_solve(pf_form f, slong v);

pf_variables pf_form_variables(pf_form f);

/* An order in which forms are equal if they differ by a constant. */
int pf_form_compare(const pf_form *f, const pf_form *g);

typedef struct {
    slong length;
    pf_form facets[PF_MOST_FACETS];
} pf_cell;

/* These keep the points at which f >= 0, at which f = 0, and that are in the other cell. */
void pf_cell_add(pf_cell *cell, pf_form f);
void pf_cell_add_zero(pf_cell *cell, pf_form f);
void pf_cell_meet(pf_cell *cell, const pf_cell *other);

void pf_cell_subs(pf_cell *cell, slong v, pf_form value);
pf_variables pf_cell_variables(const pf_cell *cell);

/* For these three, true is a proof, and false is only likely. */
bool pf_cell_is_empty(const pf_cell *cell);
bool pf_cell_implies(const pf_cell *cell, pf_form f);
bool pf_cell_misses(const pf_cell *cell, pf_form plane);

/* Drops the facets that make no difference within `around`. */
void pf_cell_prune(pf_cell *cell, const pf_cell *around);

/* Bounds on v in the cell, which need not be reached: WORD_MIN or WORD_MAX where none is found. */
void pf_cell_range(slong *low, slong *high, const pf_cell *cell, slong v);

#endif
