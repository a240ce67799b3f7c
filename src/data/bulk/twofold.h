/* Numbers of 106 bits, as pairs of doubles that carry the scale of their error.
   docs/algorithms.md proves the rules. */
#ifndef PF_TWOFOLD_H
#define PF_TWOFOLD_H

#include "number/rounding/floats.h"

/* The real number high + low, give or take a multiple of `size`. */
typedef struct {
    double high;
    double low;
    double size;
} pf_twofold;

/* Every size is at least this, which is what covers underflow. */
#define PF_LEAST_SIZE 0x1p-900

/* The first 106 bits of top / bottom, or 107. */
pf_twofold pf_twofold_ratio(const fmpz_t top, const fmpz_t bottom);

/* The same for any number. What has no value as a float, such as a symbol, gives NaN. */
pf_twofold pf_twofold_number(const pf_num_t x);

/* What a computation keeps to, whatever its data. With u = 2^-53, its result holds x so that
   |high| <= size, |low| <= a u size, and |x - high - low| <= e u^2 size. */
typedef struct {
    double a;
    double e;
} pf_accuracy;

static const pf_accuracy pf_exact_double = {0, 0};
static const pf_accuracy pf_converted = {2, 5};

pf_accuracy pf_product_accuracy(pf_accuracy x, pf_accuracy y);
pf_accuracy pf_sum_accuracy(pf_accuracy term, slong count);
pf_accuracy pf_reciprocal_accuracy(pf_accuracy x);

#endif
