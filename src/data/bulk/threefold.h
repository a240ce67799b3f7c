/* Sums of three doubles, for fold_lanes.h. All that goes into `high` and `low` is added without
   error, and what is left over goes into `last`. */

typedef struct {
    lanes high;
    lanes low;
    lanes size;
    lanes last;
} folds;

KERNEL folds make_folds(lanes high, lanes low, lanes size, lanes last)
{
    return (folds){high, low, size, last};
}

KERNEL lanes last_of(folds x)
{
    return x.last;
}

KERNEL folds multiply(folds a, folds b)
{
    lanes rests[5];
    lanes high = exact_product(rests, a.high, b.high);
    lanes cross = exact_sum(rests + 3, exact_product(rests + 1, a.high, b.low),
                            exact_product(rests + 2, a.low, b.high));
    lanes low = exact_sum(rests + 4, cross, rests[0]);
    lanes last = (rests[1] + rests[2]) + (rests[3] + rests[4]);
    last = fused(a.high, b.last, fused(a.last, b.high, fused(a.low, b.low, last)));
    return (folds){high, low, fused(a.size, b.size, spread(PF_LEAST_SIZE)), last};
}

KERNEL folds add(folds a, folds b)
{
    lanes rests[3];
    lanes high = exact_sum(rests, a.high, b.high);
    lanes lows = exact_sum(rests + 1, a.low, b.low);
    lanes low = exact_sum(rests + 2, lows, rests[0]);
    return (folds){high, low, a.size + b.size, (a.last + b.last) + (rests[1] + rests[2])};
}

/* The same number, with each part about the last place of the one before. */
KERNEL folds normalise(folds x)
{
    for (int pass = 0; pass < 2; pass++) {
        x.low = exact_sum(&x.last, x.low, x.last);
        x.high = exact_sum(&x.low, x.high, x.low);
    }
    return x;
}
