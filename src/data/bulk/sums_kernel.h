/* From a batch's bases to its results: the sums over control points, the division by the weight,
   and the rounding. */
#include "data/bulk/batch_kernel.h"

KERNEL folds dot(const folds *x, const folds *y, slong count)
{
    folds sum = multiply(x[0], y[0]);
    for (slong j = 1; j < count; j++)
        sum = add(sum, multiply(x[j], y[j]));
    return sum;
}

/* A line of control points in each lane, `stride` apart from `offset` on. */
typedef struct {
    const pf_folded *from[LANES];
    slong stride;
    bool shared; /* by all lanes */
} lines;

KERNEL void start_lines(lines *res, const pf_folded *table, const slong offsets[LANES],
                        slong stride)
{
    res->stride = stride;
    res->shared = true;
    FOR_LANES (lane) {
        res->from[lane] = table + offsets[lane];
        res->shared &= offsets[lane] == offsets[0];
    }
}

KERNEL folds line_point(const lines *l, slong offset, bool shared)
{
    return shared ? spread_folded(l->from[0] + offset) : gather(l->from, offset);
}

KERNEL folds first_sum(folds *line, const lines *l, slong offset, const folds *basis, slong count,
                       bool shared)
{
    folds sum = multiply(basis[0], line[0] = line_point(l, offset, shared));
    for (slong j = 1; j < count; j++)
        sum = add(sum, multiply(basis[j], line[j] = line_point(l, offset + j * l->stride, shared)));
    return sum;
}

/* The sums of the lines with each order's basis, `step` apart. */
KERNEL void sum_lines(folds *res, slong step, const pass *s, const lines *l, slong offset,
                      const batch *b, slong axis)
{
    slong count = s->d->axes[axis].degree + 1;
    const folds *basis = b->basis[axis];
    res[0] = l->shared ? first_sum(s->m->line, l, offset, basis, count, true)
                       : first_sum(s->m->line, l, offset, basis, count, false);
    for (slong k = 1; k < s->d->axes[axis].count; k++)
        res[k * step] = dot(basis + k * count, s->m->line, count);
}

KERNEL void start_in_net(lines *res, const pass *s, const batch *b, slong axis)
{
    const pf_direct_axis *axes = s->d->axes;
    slong offsets[LANES];
    FOR_LANES (lane)
        offsets[lane] = b->cells[0][lane] * axes[0].stride + b->cells[1][lane] * axes[1].stride;
    start_lines(res, s->d->net, offsets, axes[axis].stride);
}

/* Where the sums go that belong to entry c of a control point. */
KERNEL folds *sums_of_entry(const pass *s, slong c)
{
    return s->m->sums + (s->e->basis ? s->e->columns : c) * s->orders;
}

KERNEL void sum_patch(const pass *s, const batch *b)
{
    const pf_direct_axis *u = s->d->axes;
    const pf_direct_axis *v = s->d->axes + 1;
    slong count = u->degree + 1;
    lines l;
    start_in_net(&l, s, b, PF_AXIS_V);
    for (slong c = 0; c < s->d->width; c++) {
        folds *sum = sums_of_entry(s, c);
        for (slong i = 0; i < count; i++)
            sum_lines(s->m->partial + i, count, s, &l, i * u->stride + c, b, PF_AXIS_V);
        for (slong k = 0; k < u->count; k++)
            for (slong j = 0; j < v->count; j++)
                *sum++ = dot(b->basis[0] + k * count, s->m->partial + j * count, count);
    }
}

/* With a basis for results, each column has a single term. */
KERNEL void set_single_terms(const pass *s, const batch *b)
{
    const pf_direct_axis *u = s->d->axes;
    const pf_direct_axis *v = s->d->axes + 1;
    folds *sum = s->m->sums;
    lines l;
    start_in_net(&l, s, b, PF_AXIS_V);
    for (slong i = 0; i <= u->degree; i++)
        for (slong j = 0; j <= v->degree; j++) {
            folds weight =
                s->d->weighted ? gather(l.from, i * u->stride + j * v->stride) : from_double(1);
            for (slong k = 0; k < u->count; k++)
                for (slong n = 0; n < v->count; n++)
                    *sum++ = multiply(b->basis[0][k * (u->degree + 1) + i],
                                      multiply(b->basis[1][n * (v->degree + 1) + j], weight));
        }
}

/* Leibniz's rule on A = w F, solved for each derivative of F in turn, in place of A's:

       w F(k, l) = A(k, l) - sum over (i, j) != (0, 0) of C(k, i) C(l, j) w(i, j) F(k - i, l - j).
 */
KERNEL void divide_by_weight(folds *f, const folds *w, folds inverse, const pf_direct *d)
{
    slong across = d->axes[1].count;
    f[0] = multiply(f[0], inverse);
    for (slong k = 0; k < d->axes[0].count; k++)
        for (slong l = k == 0; l < across; l++) {
            folds rest = f[k * across + l];
            for (slong i = 0; i <= k; i++)
                for (slong j = i == 0; j <= l; j++) {
                    folds choices = from_double(-d->binomials[k][i] * d->binomials[l][j]);
                    rest = add(rest, multiply(multiply(w[i * across + j], choices),
                                              f[(k - i) * across + l - j]));
                }
            f[k * across + l] = multiply(rest, inverse);
        }
}

KERNEL void round_sums(pass *s, const batch *b)
{
    const pf_rows *rows = s->rows;
    const folds *weight = s->m->sums + s->e->columns * s->orders;
    folds inverse = s->d->weighted ? reciprocal(*weight) : from_double(1);
    double *values = rows->values + b->first * rows->stride;
    mask all = ~(mask){0};
    for (slong c = 0; c < s->e->columns; c++) {
        folds *sums = s->m->sums + c * s->orders;
        lanes rounded;
        if (s->d->weighted)
            divide_by_weight(sums, weight, inverse, s->d);
        folds x = enclose(sums[s->orders - 1], s->d->errors[FOLDS - 2]);
        mask sure = round_surely(&rounded, x, x.size, rows->format == &pf_binary32);
        if (s->enclosures)
            s->enclosures[c] = lane_of(&x, 0);
        rounded = (lanes)((mask)rounded | ~sure);
        all &= sure;
        FOR_LANES (lane)
            values[FLINT_MIN(lane, b->count - 1) * rows->stride + c] = rounded[lane];
    }
    s->sure &= all_set(all);
}
