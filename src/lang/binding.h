/* A call whose formula is evaluated under a view of its variables (prove/judge/court.h). */
#ifndef PF_BINDING_H
#define PF_BINDING_H

#include "lang/builtin.h"

struct pf_binding {
    pf_view view;
    const pf_builtin *builtin;
    pf_arguments *given;
    pf_call call;
    slong place;      /* of the variable among the parameters; the formulas come before it */
    uint64_t choices; /* the trace of a choice on the variables */
    slong locals;     /* those that were made outside */
    const pf_binding *outer;
};

static inline pf_value *pf_bound_argument(const pf_binding *b, slong parameter)
{
    return &b->given->items[b->call.slots[parameter] - b->call.given].value;
}

/* Evaluates the formulas under the view as it now stands. */
MUST_CHECK pf_status pf_eval_in_view(pf_binding *b);

/* Calls that evaluate their formula more than once, or look at what it needed (piecewise.c). */

MUST_CHECK pf_status pf_integrate_by_pieces(pf_value *res, pf_binding *b);
MUST_CHECK pf_status pf_differentiate_on_both_sides(pf_value *res, pf_binding *b);
MUST_CHECK pf_status pf_divide_differences_at_nodes(pf_value *res, pf_binding *b);

/* Drops from the result of `solve` what leaves the equations without a value. */
MUST_CHECK pf_status pf_keep_true_solutions(pf_value *res, const pf_binding *b);

#endif
