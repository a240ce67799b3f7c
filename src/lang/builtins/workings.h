/* What `steps` needs to explain a call (workings.c). */
#ifndef PF_WORKINGS_H
#define PF_WORKINGS_H

#include "lang/builtin.h"
#include "show/steps/steps.h"

/* The call has succeeded, so its arguments are sound. */
typedef pf_status pf_explainer(pf_working *w, const pf_call *call, const pf_value *result);

/* A shape has none, and takes pf_explain_value. */
MUST_CHECK pf_status pf_find_explainer(pf_explainer **res, const pf_value *callee);
MUST_CHECK pf_status pf_explain_value(pf_working *w, const pf_shape_t f, const pf_call *call);

/* Goes on failing, with a list of the calls that have a working. */
MUST_CHECK pf_status pf_hint_at_workings(void);

/* The conditions at the ends in a call of `interpolate` for a curve (data.c). */
MUST_CHECK pf_status pf_arg_curve_ends(pf_end res[2], slong dimension, const pf_call *call);

/* Adds a number, or all the numbers in a list. */
void pf_append_numbers(pf_vec_t res, const pf_value *value);

#endif
