/* Sums of two doubles, for fold_lanes.h. */

typedef struct {
    lanes high;
    lanes low;
    lanes size;
} folds;

KERNEL folds make_folds(lanes high, lanes low, lanes size, lanes last)
{
    (void)last;
    return (folds){high, low, size};
}

KERNEL lanes last_of(folds x)
{
    (void)x;
    return spread(0);
}

KERNEL folds multiply(folds a, folds b)
{
    lanes rest;
    lanes high = exact_product(&rest, a.high, b.high);
    lanes low = fused(a.high, b.low, fused(a.low, b.high, rest));
    return (folds){high, low, fused(a.size, b.size, spread(PF_LEAST_SIZE))};
}

KERNEL folds add(folds a, folds b)
{
    lanes rest;
    lanes high = exact_sum(&rest, a.high, b.high);
    return (folds){high, a.low + (b.low + rest), a.size + b.size};
}

/* The same number, with each part below the last place of the one before. */
KERNEL folds normalise(folds x)
{
    x.high = exact_sum(&x.low, x.high, x.low);
    return x;
}
