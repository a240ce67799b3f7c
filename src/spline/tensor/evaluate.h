/* Evaluation beyond what the public functions allow. */
#ifndef PF_TENSOR_EVALUATE_H
#define PF_TENSOR_EVALUATE_H

#include "spline/tensor/spline.h"

/* A derivative of the piece on these spans, at a parameter that need not lie in them. */
MUST_CHECK pf_status pf_piece_derivative_at(pf_vec_t res, const pf_spline_t f, pf_num_srcptr at,
                                            const slong *orders, const slong *spans);

#endif
