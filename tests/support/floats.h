/* Shapes and parameters that are hard for floating point, and the comparison of paths on them. */
#ifndef PF_TEST_FLOATS_H
#define PF_TEST_FLOATS_H

#include "data/bulk/evaluator.h"
#include "support/harness.h"

double unit_random(void);

/* How the numbers of one shape are drawn. */
typedef struct {
    bool round;  /* few digits, so that ties and zeros are common */
    bool thirds; /* not floats */
    double offset;
    double scale;
} flavour;

flavour random_flavour(void);
void random_entries(pf_num_ptr row, slong length, flavour f);

/* A curve, a surface or a simplex, with tiny spans, huge offsets, subnormals or negative weights.
 */
void random_hard_shape(pf_shape_t res);

/* A knot or a vertex, a float beside it, or a point between two of them. */
double random_parameter(const pf_evaluator *e, slong i);

pf_status evaluate_by(pf_path path, pf_evaluator *e, const pf_rows *rows, slong count,
                      slong *slow_values);

/* Returns how many values the fastest path left to exact arithmetic. */
slong expect_same_bits(pf_evaluator *e, const double *at, slong count,
                       const pf_float_format *format, pf_path oracle);

#endif
