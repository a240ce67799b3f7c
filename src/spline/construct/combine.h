/* Sums and products of splines without weights, on one domain but on different knots. */
#ifndef PF_COMMON_H
#define PF_COMMON_H

#include "spline/shape/shape.h"

/* Fails unless f and g have as many axes, and the same domain along each. */
MUST_CHECK pf_status pf_check_common_domain(const pf_spline_t f, const pf_spline_t g);

/* f + sign g, where both have as many coordinates; and f g, where g has one. */
MUST_CHECK pf_status pf_common_sum(pf_spline_t res, const pf_spline_t f, const pf_spline_t g,
                                   slong sign);
MUST_CHECK pf_status pf_common_product(pf_spline_t res, const pf_spline_t f, const pf_spline_t g);

#endif
