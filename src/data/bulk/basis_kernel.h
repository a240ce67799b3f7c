/* The basis functions and their derivatives, at a parameter in each lane.

   Let t lie in the span from knot s to knot s + 1. Of the functions of degree r, N[0] to N[r] are
   not zero there. With the distances right[j] = U[s + 1 + j] - t and left[j] = t - U[s - j],

       Q[j] = N[j] of degree r - 1, over the gap right[j] + left[r - 1 - j],
       N[j] = left[r - j] Q[j - 1] + right[j] Q[j].

   A derivative of order k has r and -r in place of those two factors, for the last k degrees. */
#include "data/bulk/direct.h"
#include "data/bulk/fold_lanes.h"

/* Span s is cell s - degree along its axis, and that is also its first control point. */
typedef struct {
    const pf_direct_axis *axis;
    slong cells[LANES]; /* those that the inverses are for */
    lanes *knots;       /* U[s + 1 - degree] to U[s + degree] */
    folds *inverses;    /* of the gaps, degree by degree */
    folds *distances;   /* from those knots */
    folds *basis;       /* a row of degree + 1 for each order */
} recurrence;

KERNEL slong basis_size(const pf_direct_axis *axis)
{
    return axis->count * (axis->degree + 1);
}

/* t - U[k]. The nearest double to a knot is no farther from it than t, so little cancels. */
KERNEL folds past_knot(const recurrence *b, lanes t, slong k)
{
    folds x = two_sum(t, -b->knots[k], t);
    if (b->axis->tails) {
        const pf_folded *tails[LANES];
        FOR_LANES (lane)
            tails[lane] = b->axis->tails + b->cells[lane];
        x = normalise(add(x, negate(gather(tails, 1 + k))));
    }
    x.size = absolute(x.high) + PF_LEAST_SIZE;
    return x;
}

KERNEL void set_distances(recurrence *b, lanes t, const slong cells[LANES], slong p)
{
    bool moved = false;
    FOR_LANES (lane)
        moved |= cells[lane] != b->cells[lane];
    if (moved) {
        const double *knots[LANES];
        FOR_LANES (lane) {
            b->cells[lane] = cells[lane];
            knots[lane] = b->axis->knots + cells[lane];
        }
        for (slong k = 0; k < 2 * p; k += 2)
            load_pairs(b->knots + k, b->knots + k + 1, knots, 1 + k);
    }
    for (slong k = 0; k < p; k++) {
        b->distances[k] = past_knot(b, t, k);
        b->distances[p + k] = negate(past_knot(b, t, p + k));
    }
    folds *inverse = b->inverses;
    for (slong r = 1; moved && r <= p; r++)
        for (slong j = 0; j < r; j++)
            *inverse++ = reciprocal(add(b->distances[p + j], b->distances[p - r + j]));
}

/* From degree r - 1 to degree r. `right` points into the distances, and `res` may be `from`. */
KERNEL void raise_degree(folds *res, const folds *from, const folds *right, const folds *inverses,
                         slong r, bool differentiate)
{
    folds degree = from_double((double)r);
    folds carried = degree;
    for (slong j = 0; j < r; j++) {
        folds q = r == 1 ? inverses[0] : multiply(from[j], inverses[j]);
        folds up = multiply(q, differentiate ? degree : right[j - r]);
        folds down = differentiate ? negate(up) : multiply(q, right[j]);
        res[j] = j == 0 ? down : add(carried, down);
        carried = up;
    }
    res[r] = carried;
}

/* A row of higher order parts from the first row when it starts to differentiate. */
TARGET static void set_basis(folds *res, recurrence *b, lanes t, const slong cells[LANES])
{
    slong p = b->axis->degree;
    slong least = b->axis->least;
    slong rows = FLINT_MAX(FLINT_MIN(b->axis->count, p + 1 - least), 0);
    const folds *right = b->distances + p;
    const folds *inverses = b->inverses;
    set_distances(b, t, cells, p);
    res[0] = from_double(1);
    for (slong r = 1; r <= p; inverses += r++) {
        for (slong k = p + 1 - r; k < rows; k++)
            raise_degree(res + k * (p + 1), k == p + 1 - r ? res : res + k * (p + 1), right,
                         inverses, r, true);
        if (r > p - least)
            raise_degree(res, res, right, inverses, r, true);
        else
            raise_degree(res, res, right, inverses, r, false);
    }
    for (slong j = rows * (p + 1); j < basis_size(b->axis); j++)
        res[j] = from_double(0);
}
