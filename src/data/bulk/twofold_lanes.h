/* Arithmetic on twofolds, for any width of vector. The file that includes this defines `lanes`,
   LANES, `fused` (a * b + c, rounded once), `load_pairs` and the attributes TARGET.
   The order of every operation here is part of the proof in docs/algorithms.md. */
#ifndef PF_TWOFOLD_LANES_H
#define PF_TWOFOLD_LANES_H

#include <float.h>
#include <stdint.h>

#include "data/bulk/twofold.h"

#define KERNEL TARGET static inline __attribute__((always_inline))

#define FOR_LANES(lane) _Pragma("GCC unroll 4") for (int lane = 0; (lane) < LANES; (lane)++)

typedef int64_t mask __attribute__((vector_size(sizeof(lanes))));
typedef float narrow_lanes __attribute__((vector_size(sizeof(lanes) / 2)));

typedef struct {
    lanes high;
    lanes low;
    lanes size;
} twofolds;

KERNEL lanes spread(double x)
{
    return x - (lanes){0};
}

KERNEL lanes absolute(lanes x)
{
    return (lanes)((mask)x & INT64_MAX);
}

KERNEL twofolds spread_twofold(const pf_twofold *x)
{
    return (twofolds){spread(x->high), spread(x->low), spread(x->size)};
}

/* Knuth's sum without error. */
KERNEL twofolds two_sum(lanes a, lanes b, lanes size)
{
    lanes sum = a + b;
    lanes from_b = sum - a;
    return (twofolds){sum, (a - (sum - from_b)) + (b - from_b), size};
}

KERNEL twofolds multiply(twofolds a, twofolds b)
{
    lanes high = a.high * b.high;
    lanes low = fused(a.high, b.low, fused(a.low, b.high, fused(a.high, b.high, -high)));
    return (twofolds){high, low, fused(a.size, b.size, spread(PF_LEAST_SIZE))};
}

KERNEL twofolds add(twofolds a, twofolds b)
{
    twofolds sum = two_sum(a.high, b.high, a.size + b.size);
    sum.low = a.low + (b.low + sum.low);
    return sum;
}

/* A twofold from each lane's own place. The double after it must be readable. */
KERNEL twofolds gather(const pf_twofold *const from[LANES], slong offset)
{
    twofolds x;
    lanes unused;
    const double *places[LANES];
    FOR_LANES (lane)
        places[lane] = (const double *)from[lane];
    load_pairs(&x.high, &x.low, places, 3 * offset);
    load_pairs(&x.size, &unused, places, 3 * offset + 2);
    return x;
}

KERNEL twofolds from_double(double x)
{
    return (twofolds){spread(x), spread(0), absolute(spread(x)) + PF_LEAST_SIZE};
}

KERNEL twofolds negate(twofolds x)
{
    return (twofolds){-x.high, -x.low, x.size};
}

/* The same number, with a low part below the last place of the high one. */
KERNEL twofolds normalise(twofolds x)
{
    return two_sum(x.high, x.low, x.size);
}

/* Its size is NaN unless x is surely not zero, and is far from both ends of the doubles. */
KERNEL twofolds reciprocal(twofolds x)
{
    x = normalise(x);
    lanes high = 1 / x.high;
    lanes rest = fused(-x.low, high, fused(-x.high, high, spread(1)));
    mask safe = (absolute(x.high) > x.size * 0x1p-60) & (x.size < 0x1p900);
    lanes size = x.size * absolute(high) * absolute(high);
    return (twofolds){high, rest * high, (lanes)((mask)size | ~safe)};
}

/* The bound on the error, where `error` is its share of the size. */
KERNEL lanes error_bound(twofolds x, double error)
{
    return fused(x.size, spread(error), spread(0x1p-1000));
}

/* Rounding never reverses an order, so what lies between two numbers that round alike rounds as
   they do. Infinities and NaN fail these comparisons. */
KERNEL mask round_surely(lanes *res, twofolds x, lanes bound, bool to_binary32)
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
