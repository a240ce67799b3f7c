/* The filter of a piece, for any width of vector. The file that includes this defines the name
   RUN_FILTER. */
#include "data/bulk/filter.h"
#include "data/bulk/fold_lanes.h"

/* Each step is a long chain of dependent operations, so it is taken for a tile of several vectors
   before the next: their chains then overlap. A slot holds a twofold for each vector. */
typedef struct {
    const pf_filter_run *run;
    const pf_monomials *m;
    folds *slots;
    const int *rows;
    slong count; /* of rows; the lanes past them repeat the last */
    slong vectors;
} tile;

KERNEL folds *slot(tile t, slong index)
{
    return t.slots + index * t.run->tile_size;
}

KERNEL void load_parameter(lanes *res, tile t, slong parameter)
{
    const double *at = t.run->rows->at + parameter;
    slong stride = t.run->rows->at_stride;
    for (slong k = 0; k < t.vectors * LANES; k++)
        ((double *)res)[k] = at[t.rows[FLINT_MIN(k, t.count - 1)] * stride];
}

KERNEL void set_variables(tile t, slong group)
{
    slong size = t.m->group_size;
    const pf_filter *filter = t.run->filter;
    for (slong i = 0; i < size - 1; i++) {
        lanes parameter[PF_LARGEST_TILE];
        load_parameter(parameter, t, group + i);
        for (slong j = group * size; j < (group + 1) * size; j++) {
            folds *sum = slot(t, 1 + j);
            folds slope = spread_folded(filter->forms + j * size + i);
            folds offset = spread_folded(filter->forms + j * size + size - 1);
            lanes shift = spread(-filter->origins[j * size + i]);
            for (slong v = 0; v < t.vectors; v++) {
                folds step = two_sum(parameter[v], shift, shift);
                step.size = absolute(step.high) + PF_LEAST_SIZE;
                sum[v] = add(i == 0 ? offset : sum[v], multiply(slope, step));
            }
        }
    }
    for (slong j = group * size; j < (group + 1) * size; j++)
        for (folds *x = slot(t, 1 + j); x < slot(t, 1 + j) + t.vectors; x++) {
            folds sum = normalise(*x);
            *x = (folds){sum.high, sum.low, absolute(sum.high) + sum.size * PF_SIZE_SHARE};
        }
}

KERNEL void set_monomials(tile t)
{
    for (slong k = 0; k < t.m->product_count; k++) {
        const folds *left = slot(t, t.m->products[k].left);
        const folds *right = slot(t, t.m->products[k].right);
        folds *product = slot(t, 1 + t.m->variables + k);
        for (slong v = 0; v < t.vectors; v++)
            product[v] = multiply(left[v], right[v]);
    }
}

KERNEL void sum_column(folds *sum, tile t, slong column)
{
    const pf_folded *coefficients = t.run->filter->coefficients + column * t.m->terms;
    for (slong k = 0; k < t.m->terms; k++) {
        folds coefficient = spread_folded(coefficients + k);
        const folds *monomial = slot(t, t.m->term_slots[k]);
        for (slong v = 0; k == 0 && v < t.vectors; v++)
            sum[v] = multiply(coefficient, monomial[v]);
        for (slong v = 0; k > 0 && v < t.vectors; v++)
            sum[v] = add(sum[v], multiply(coefficient, monomial[v]));
    }
    for (slong v = 0; v < t.vectors; v++)
        sum[v] = normalise(sum[v]);
}

KERNEL folds divide(folds top, folds bottom, lanes inverse)
{
    lanes high = top.high * inverse;
    lanes rest = fused(-high, bottom.low, fused(-high, bottom.high, top.high) + top.low);
    return (folds){high, rest * inverse,
                   fused(absolute(high), bottom.size, top.size) * absolute(inverse)};
}

typedef struct {
    folds value[PF_LARGEST_TILE];
    lanes inverse[PF_LARGEST_TILE];
    mask no_pole[PF_LARGEST_TILE];
} denominators;

KERNEL void set_denominators(denominators *res, tile t)
{
    const pf_filter *filter = t.run->filter;
    if (filter->divides)
        sum_column(res->value, t, t.run->evaluator->columns);
    for (slong v = 0; v < t.vectors; v++) {
        folds w = filter->divides ? res->value[v] : *slot(t, 0);
        res->inverse[v] = 1 / w.high;
        res->no_pole[v] = (w.size * filter->error < absolute(w.high)) & (w.size < 0x1p900);
    }
}

KERNEL pf_doubt *round_column(tile t, const denominators *bottom, slong column, pf_doubt *doubt)
{
    const pf_filter *filter = t.run->filter;
    const pf_rows *rows = t.run->rows;
    folds x[PF_LARGEST_TILE];
    lanes rounded[PF_LARGEST_TILE];
    mask sure[PF_LARGEST_TILE];
    mask all = ~(mask){0};
    bool vanishes = filter->vanishes[column];
    if (!vanishes)
        sum_column(x, t, column);
    for (slong v = 0; v < t.vectors; v++) {
        sure[v] = bottom->no_pole[v];
        if (vanishes) {
            x[v] = (folds){spread(0), spread(0), spread(0)};
            rounded[v] = spread(0);
        } else {
            x[v] = filter->divides ? divide(x[v], bottom->value[v], bottom->inverse[v]) : x[v];
            x[v].size = fused(x[v].size, spread(filter->error), spread(0x1p-1000));
            sure[v] &= round_surely(rounded + v, x[v], x[v].size, rows->format == &pf_binary32);
        }
        all &= sure[v];
    }
    for (slong k = 0; k < t.count; k++)
        rows->values[t.rows[k] * rows->stride + column] = ((const double *)rounded)[k];
    for (slong k = 0; k < t.count && !all_set(all); k++) {
        slong v = k / LANES;
        slong lane = k % LANES;
        if (!sure[v][lane])
            *doubt++ = (pf_doubt){t.rows[k], column, x[v].high[lane], x[v].low[lane],
                                  bottom->no_pole[v][lane] ? x[v].size[lane] : DBL_MAX};
    }
    return doubt;
}

TARGET slong RUN_FILTER(const pf_filter_run *run)
{
    char *scratch = run->scratch;
    tile t = {run,
              &run->evaluator->wanted,
              (folds *)(scratch + -(uintptr_t)scratch % sizeof(lanes)),
              NULL,
              0,
              0};
    pf_doubt *doubt = run->doubts;
    for (slong v = 0; v < run->tile_size; v++)
        t.slots[v] = (folds){spread(1), spread(0), spread(1)};
    for (t.rows = run->indices; t.rows < run->indices + run->count; t.rows += t.count) {
        denominators bottom;
        t.count = FLINT_MIN(run->tile_size * LANES, run->indices + run->count - t.rows);
        t.vectors = (t.count + LANES - 1) / LANES;
        for (slong group = 0; group < t.m->groups; group++)
            set_variables(t, group);
        set_monomials(t);
        set_denominators(&bottom, t);
        for (slong column = 0; column < run->evaluator->columns; column++)
            doubt = round_column(t, &bottom, column, doubt);
    }
    return doubt - run->doubts;
}
