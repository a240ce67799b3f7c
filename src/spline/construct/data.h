/* What the constructions from data ask of their points and parameters. */
#ifndef PF_DATA_H
#define PF_DATA_H

#include "spline/tensor/spline.h"

#include <polarform/interpolate.h>

/* Fails unless there are points, and a parameter for each. */
MUST_CHECK pf_status pf_check_data(const pf_vec_t params, const pf_mat_t points);

/* Fails if a system on these parameters would be too much work in their number field. */
MUST_CHECK pf_status pf_check_field(const pf_vec_t params);

/* Fails unless the parameters rise. Those in symbols are taken to, as knots are. */
MUST_CHECK pf_status pf_check_rising(const pf_vec_t params);

/* The first and the last of those checks, and that there are at least `least` points. */
MUST_CHECK pf_status pf_check_samples(const pf_vec_t params, const pf_mat_t points, slong least);

/* N(span - p .. span) at t, in a time that does not depend on the count of knots. */
MUST_CHECK pf_status pf_basis_near(pf_vec_t res, const pf_knots *knots, slong span,
                                   const pf_num_t t);

/* That the last point repeats the first. */
MUST_CHECK pf_status pf_check_periodic(const pf_mat_t points);

#endif
