/* Control nets, for splines and simplices alike.

   `entries` holds the points end to end, in whatever shape suits its owner. With weights they are
   homogeneous: a point's coordinates times its weight, then the weight. `scalar` says that the
   points were given as bare numbers, and are shown so. */
#ifndef PF_NET_H
#define PF_NET_H

#include "number/internal.h"
#include "prove/judge/judge.h"

#include <polarform/spline.h>

static inline slong pf_net_width(const pf_net_struct *net)
{
    return net->dimension + net->weighted;
}

static inline slong pf_net_count(const pf_net_struct *net)
{
    return pf_mat_size(net->entries) / pf_net_width(net);
}

static inline pf_num_ptr pf_net_point(const pf_net_struct *net, slong i)
{
    return net->entries->entries + i * pf_net_width(net);
}

/* Copies all but the entries. */
void pf_net_set_kind(pf_net_struct *res, const pf_net_struct *net);
void pf_net_set(pf_net_struct *res, const pf_net_struct *net);

/* Groups the entries in that many rows. */
void pf_mat_reshape(pf_mat_t a, slong rows);

/* The failures for point i, whose weight was given as zero, or has come out so. */
MUST_CHECK pf_status pf_fail_zero_weight(slong i);
MUST_CHECK pf_status pf_fail_at_infinity(slong i);

/* A net with a row for each point. Fails on a zero weight. */
MUST_CHECK pf_status pf_net_set_points(pf_net_struct *res, const pf_mat_t points,
                                       const pf_vec_t weights);
MUST_CHECK pf_status pf_net_points(pf_mat_t res, const pf_net_struct *net);
void pf_net_weights(pf_vec_t res, const pf_net_struct *net);

/* The Cartesian form of a value computed from the net's entries. */
MUST_CHECK pf_status pf_net_project(pf_vec_t res, const pf_net_struct *net, pf_num_srcptr value);

/* These change a net in place, and may leave it spoilt if they fail. */
MUST_CHECK pf_status pf_net_transform(pf_net_struct *net, const pf_mat_t a, const pf_vec_t shift);
MUST_CHECK pf_status pf_net_subs(pf_net_struct *net, const pf_vec_t symbols, const pf_vec_t values);

/* Whether two nets have the very same entries. */
MUST_CHECK pf_status pf_net_identical(bool *res, const pf_net_struct *a, const pf_net_struct *b);

/* Fails unless 0 <= degree <= the limit. */
MUST_CHECK pf_status pf_check_degree(slong degree);

/* For a square matrix with a row for each basis function, whose memory grows as the degree's cube.
 */
MUST_CHECK pf_status pf_check_matrix_degree(slong degree);

/* The degree after a change by a count that the user gave, upwards or downwards. */
MUST_CHECK pf_status pf_changed_degree(slong *res, slong degree, slong by, bool upwards);

/* Replaces PF_LEAST_DEGREE by the highest degree among polynomials, or checks that it is enough. */
MUST_CHECK pf_status pf_choose_degree(slong *degree, pf_num_srcptr polynomials, slong count,
                                      const pf_vec_t symbols);

#endif
