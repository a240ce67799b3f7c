/* Numbers as sums of two or three doubles, which carry the scale of their error.
   docs/algorithms.md proves the rules. */
#ifndef PF_FOLDS_H
#define PF_FOLDS_H

#include "number/rounding/floats.h"

/* The real number high + low + last, give or take a multiple of `size`. Twofold arithmetic leaves
   out `last`. */
typedef struct {
    double high;
    double low;
    double size;
    double last;
} pf_folded;

/* Every size is at least this, which is what covers underflow. */
#define PF_LEAST_SIZE 0x1p-900

/* The first 159 bits of top / bottom. */
pf_folded pf_fold_ratio(const fmpz_t top, const fmpz_t bottom);

/* The same for any number. What has no value as a float, such as a symbol, gives NaN. */
pf_folded pf_fold_number(const pf_num_t x);

/* What a computation keeps to, whatever its data. With u = 2^-53, its result holds x so that
   |high| <= size and |low| <= a u size. In twofold arithmetic the error is at most e u^2 size. In
   threefold arithmetic that bounds |last|, and the error is at most f u^3 size. */
typedef struct {
    double a;
    double e;
    double f;
} pf_accuracy;

static const pf_accuracy pf_exact_double = {0, 0, 0};
static const pf_accuracy pf_converted = {2, 5, 9};

pf_accuracy pf_product_accuracy(pf_accuracy x, pf_accuracy y);
pf_accuracy pf_sum_accuracy(pf_accuracy term, slong count);
pf_accuracy pf_reciprocal_accuracy(pf_accuracy x);

#endif
