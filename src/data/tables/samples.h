/* Evenly spaced parameters: a grid on a spline's domain, and a lattice on a simplex's. */
#ifndef PF_SAMPLES_H
#define PF_SAMPLES_H

#include "data/bulk/evaluator.h"

/* The ruler is the affine map from integer points to the domain. Evaluating it gives each
   parameter exactly, or correctly rounded, by the means that give the results. */
typedef struct {
    slong per_edge;
    slong count;
    pf_shape_t ruler;
    pf_evaluator evaluator;
} pf_samples;

/* `res` starts as zeros. */
MUST_CHECK pf_status pf_samples_init(pf_samples *res, const pf_shape_t f, slong per_edge);
void pf_samples_clear(pf_samples *samples);

/* Samples first .. first + count - 1, in rows `stride` apart. The worker is the ruler's. */
MUST_CHECK pf_status pf_samples_exact(pf_num_ptr res, slong stride, const pf_samples *samples,
                                      pf_worker *worker, slong first, slong count);
MUST_CHECK pf_status pf_samples_rounded(double *res, slong stride, const pf_samples *samples,
                                        pf_worker *worker, slong first, slong count,
                                        const pf_float_format *format);

#endif
