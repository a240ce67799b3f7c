/* What the arithmetic of lists and that of shapes share. */
#ifndef PF_OPERATOR_H
#define PF_OPERATOR_H

#include "lang/values/value.h"

static inline bool pf_value_is_zero(const pf_value *value)
{
    return value->kind == VALUE_NUMBER && pf_num_is_zero(value->number);
}

MUST_CHECK pf_status pf_fail_operands(const pf_value *a, pf_token_kind operation,
                                      const pf_value *b);

/* A factor as a matrix: a vector on the left is a row, and one on the right is a column. */
MUST_CHECK pf_status pf_value_get_factor(pf_mat_t res, const pf_value *value, bool on_left);

/* One operand or both are shapes. The result's values are what the operator gives on theirs. */
MUST_CHECK pf_status pf_operate_on_shapes(pf_value *res, const pf_value *a, pf_token_kind operation,
                                          const pf_value *b);

#endif
