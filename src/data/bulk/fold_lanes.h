/* Twofold or threefold arithmetic, for any width of vector. The file that includes this has
   included a lanes_*.h, and defines FOLDS. The order of every operation here is part of the proof
   in docs/algorithms.md. */
#ifndef PF_FOLD_LANES_H
#define PF_FOLD_LANES_H

#include <float.h>
#include <stdint.h>

#include "data/bulk/folds.h"

#define KERNEL TARGET static inline __attribute__((always_inline))
#define FOR_LANES(lane) _Pragma("GCC unroll 4") for (int lane = 0; (lane) < LANES; (lane)++)

typedef int64_t mask __attribute__((vector_size(sizeof(lanes))));
typedef float narrow_lanes __attribute__((vector_size(sizeof(lanes) / 2)));

KERNEL lanes spread(double x)
{
    return x - (lanes){0};
}

KERNEL lanes absolute(lanes x)
{
    return (lanes)((mask)x & INT64_MAX);
}

/* Knuth's sum, and the product, without error: *rest is what the result lacks. */
KERNEL lanes exact_sum(lanes *rest, lanes a, lanes b)
{
    lanes sum = a + b;
    lanes from_b = sum - a;
    *rest = (a - (sum - from_b)) + (b - from_b);
    return sum;
}

KERNEL lanes exact_product(lanes *rest, lanes a, lanes b)
{
    lanes product = a * b;
    *rest = fused(a, b, -product);
    return product;
}

/* Each of these defines `folds`, with the same few functions on them. */
#if FOLDS == 2
#include "data/bulk/twofold.h"
#else
#include "data/bulk/threefold.h"
#endif

KERNEL folds two_sum(lanes a, lanes b, lanes size)
{
    lanes rest;
    lanes sum = exact_sum(&rest, a, b);
    return make_folds(sum, rest, size, spread(0));
}

KERNEL folds spread_folded(const pf_folded *x)
{
    return make_folds(spread(x->high), spread(x->low), spread(x->size), spread(x->last));
}

/* A number from each lane's own place. */
KERNEL folds gather(const pf_folded *const from[LANES], slong offset)
{
    lanes parts[4];
    const double *places[LANES];
    FOR_LANES (lane)
        places[lane] = (const double *)from[lane];
    load_pairs(parts, parts + 1, places, 4 * offset);
    load_pairs(parts + 2, parts + 3, places, 4 * offset + 2);
    return make_folds(parts[0], parts[1], parts[2], parts[3]);
}

KERNEL pf_folded lane_of(const folds *x, int lane)
{
    return (pf_folded){x->high[lane], x->low[lane], x->size[lane], last_of(*x)[lane]};
}

KERNEL folds from_double(double x)
{
    return make_folds(spread(x), spread(0), absolute(spread(x)) + PF_LEAST_SIZE, spread(0));
}

KERNEL folds negate(folds x)
{
    return make_folds(-x.high, -x.low, x.size, -last_of(x));
}

/* Its size is NaN unless x is surely not zero, and is far from both ends of the doubles. */
KERNEL folds reciprocal(folds x)
{
    x = normalise(x);
    lanes high = 1 / x.high;
    lanes rest = fused(-x.low, high, fused(-x.high, high, spread(1)));
    mask safe = (absolute(x.high) > x.size * 0x1p-36) & (x.size < 0x1p900);
    lanes size = (lanes)((mask)(x.size * absolute(high) * absolute(high)) | ~safe);
    folds y = make_folds(high, rest * high, size, spread(0));
#if FOLDS == 3 /* a step of Newton's method */
    folds one = multiply(x, y);
    y.last = (((1 - one.high) - one.low) - one.last) * high;
#endif
    return y;
}

/* x as high + low, with the bound on its error for its size. `error` is the share of the size. */
KERNEL folds enclose(folds x, double error)
{
    x = normalise(x);
    x.size = fused(x.size, spread(error), spread(0x1p-1000));
#if FOLDS == 3
    x.low += x.last;
    x.size = fused(absolute(x.high), spread(0x1p-103), x.size);
#endif
    return x;
}

/* Rounding never reverses an order, so what lies between two numbers that round alike rounds as
   they do. Infinities and NaN fail these comparisons. */
KERNEL mask round_surely(lanes *res, folds x, lanes bound, bool to_binary32)
{
    if (!to_binary32) {
        *res = x.high + (x.low - bound);
        return (*res == x.high + (x.low + bound)) & (absolute(*res) <= DBL_MAX);
    }
    lanes width = fused(absolute(x.high), spread(0x1p-49), bound + absolute(x.low));
    narrow_lanes below = __builtin_convertvector(x.high - width, narrow_lanes);
    narrow_lanes above = __builtin_convertvector(x.high + width, narrow_lanes);
    *res = __builtin_convertvector(below, lanes);
    return (*res == __builtin_convertvector(above, lanes)) & (absolute(x.high) > width);
}

KERNEL bool all_set(mask m)
{
    int64_t all = -1;
    FOR_LANES (lane)
        all &= m[lane];
    return all != 0;
}

#endif
