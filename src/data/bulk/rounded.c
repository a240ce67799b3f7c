/* Correctly rounded results: directly in two doubles and in three, then by a piece's filter and a
   test for exact ties, and then exactly. */
#include <math.h>

#include "data/bulk/direct.h"
#include "data/bulk/filter.h"
#include "data/bulk/piece.h"

/* The count of binary places that x has after the point. */
static slong binary_places(double x)
{
    int exponent = 0;
    ulong significand = (ulong)(frexp(fabs(x), &exponent) * 0x1p53);
    return significand == 0 ? 0 : FLINT_MAX(53 - exponent - __builtin_ctzl(significand), 0);
}

static double power_of_two(slong exponent)
{
    return exponent < -1000 ? 0 : ldexp(1, (int)FLINT_MIN(exponent, 1000));
}

/* A polynomial with few digits takes values on a coarse grid. If one is nearer to zero, or to the
   midpoint of two floats, than the grid allows of any other, it is that very number. Without
   this, a third of the points on a line such as 3t would need exact arithmetic. */
static bool settle_on_grid(double *res, const pf_doubt *doubt, const pf_grid *grid,
                           const double *at, slong parameters, const pf_float_format *format)
{
    slong step = grid->exponent;
    for (slong i = 0; i < parameters; i++)
        step -= grid->degrees[i] * binary_places(at[i]);
    *res = 0;
    if (fabs(doubt->high) + fabs(doubt->low) + doubt->bound <
        power_of_two(step - grid->odd_bits - 1))
        return true;

    double sum = doubt->high + doubt->low;
    double nearest = format == &pf_binary32 ? (float)sum : sum;
    double beyond = (doubt->high - nearest) + doubt->low;
    double half = (pf_next_float(nearest, copysign(INFINITY, beyond), format) - nearest) / 2;
    if (!isnormal(half))
        return false;
    *res = format == &pf_binary32 ? (float)(nearest + half) : nearest + half;
    return fabs(((doubt->high - nearest) - half) + doubt->low) + doubt->bound <
           power_of_two(FLINT_MIN(step, ilogb(half)) - grid->odd_bits - 1);
}

static pf_status round_exactly(pf_worker *w, const pf_rows *rows, slong cell, slong row)
{
    const pf_evaluator *e = w->evaluator;
    double *values = rows->values + row * rows->stride;
    LOCAL_VEC(at);
    LOCAL_VEC(exact);
    pf_vec_resize(at, e->parameters);
    w->slow_values += e->columns;
    for (slong i = 0; i < e->parameters; i++)
        if (pf_num_set_d(at->entries + i, rows->at[row * rows->at_stride + i]))
            return PF_FAILED;
    bool by_piece = pf_takes_piece(w, cell);
    pf_vec_resize(exact, by_piece ? 0 : e->columns);
    if (by_piece ? pf_exact_ratios(w, cell, at->entries)
                 : pf_general_row(exact->entries, e, cell, at->entries))
        return PF_FAILED;
    for (slong c = 0; c < e->columns; c++)
        if (by_piece)
            values[c] = pf_round_ratio(w->ratios + c, w->ratios + e->columns, rows->format);
        else if (pf_round_number(values + c, exact->entries + c, rows->format))
            return PF_FAILED;
    return PF_OK;
}

/* Exact arithmetic gives a whole row, which `exact_rows` then marks as done. */
static pf_status settle_doubts(pf_worker *w, const pf_rows *rows, slong cell, bool *exact_rows,
                               const pf_doubt *doubts, slong count)
{
    for (const pf_doubt *doubt = doubts; doubt < doubts + count; doubt++) {
        slong row = doubt->row;
        pf_piece *piece = NULL;
        if (exact_rows[row])
            continue;
        if (pf_worker_piece(&piece, w, cell))
            return PF_FAILED;
        if (piece->grids &&
            settle_on_grid(rows->values + row * rows->stride + doubt->column, doubt,
                           piece->grids + doubt->column, rows->at + row * rows->at_stride,
                           w->evaluator->parameters, rows->format))
            continue;
        if (round_exactly(w, rows, cell, row))
            return PF_FAILED;
        exact_rows[row] = true;
    }
    return PF_OK;
}

/* Orders these rows so that those of one cell stand together, unless they mostly do already. */
static void group_by_cell(int *order, const slong *cells, slong count, slong cell_count)
{
    enum {
        BITS = 11,
        BUCKETS = 1 << BITS
    };
    slong changes = 0;
    for (slong i = 1; i < count; i++)
        changes += cells[order[i]] != cells[order[i - 1]];
    if (changes < count / 256 + 8)
        return;
    LOCAL_ARRAY(int, before, count);
    for (int shift = 0; cell_count >> shift > 0; shift += BITS) {
        int starts[BUCKETS + 1] = {0};
        memcpy(before, order, (size_t)count * sizeof(int));
        for (slong i = 0; i < count; i++)
            starts[(cells[before[i]] >> shift) % BUCKETS + 1]++;
        for (int k = 0; k < BUCKETS; k++)
            starts[k + 1] += starts[k];
        for (slong i = 0; i < count; i++)
            order[starts[(cells[before[i]] >> shift) % BUCKETS]++] = before[i];
    }
}

static slong run_filter(const pf_filter_run *run)
{
#ifdef PF_HAVE_AVX2
    if (run->evaluator->path == PF_PATH_VECTOR)
        return pf_run_filter_avx2(run);
#endif
    return pf_run_filter_portable(run);
}

/* Rows of one cell. */
static pf_status round_by_filter(pf_worker *w, const pf_rows *rows, slong cell, bool *exact_rows,
                                 const int *indices, slong count)
{
    enum {
        CACHED_SLOTS = 2048
    };
    const pf_evaluator *e = w->evaluator;
    slong longest_run = FLINT_MIN(32 * (8 / e->columns + 1), count);
    slong slots = pf_slot_count(&e->wanted);
    slong tile_size = FLINT_MIN(FLINT_MIN(CACHED_SLOTS / slots, count / 4) + 1, PF_LARGEST_TILE);
    LOCAL_ARRAY(char, scratch, (slots * tile_size + 1) * PF_SLOT_BYTES);
    LOCAL_ARRAY(pf_doubt, doubts, longest_run * e->columns);
    pf_filter_run run = {e, NULL, rows, indices, 0, tile_size, scratch, doubts};
    if (pf_worker_filter(&run.filter, w, cell))
        return PF_FAILED;
    for (; run.indices < indices + count; run.indices += run.count) {
        run.count = FLINT_MIN(longest_run, indices + count - run.indices);
        if (settle_doubts(w, rows, cell, exact_rows, doubts, run_filter(&run)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* A filter costs about as much as one exact row for each of its terms. */
static bool is_worth_filter(const pf_evaluator *e, slong cell, slong count)
{
    return e->has_pieces && e->path < PF_PATH_INTEGER &&
           (!e->direct || count > e->wanted.terms || atomic_load(e->filters + cell));
}

static pf_status round_by_cell(pf_worker *w, const pf_rows *rows, const slong *cells, int *order,
                               slong count, bool *exact_rows)
{
    const pf_evaluator *e = w->evaluator;
    group_by_cell(order, cells, count, e->cell_count);
    for (slong first = 0, end = 0; first < count; first = end) {
        slong cell = cells[order[first]];
        while (end < count && cells[order[end]] == cell)
            end++;
        bool by_filter = is_worth_filter(e, cell, end - first);
        if (by_filter && round_by_filter(w, rows, cell, exact_rows, order + first, end - first))
            return PF_FAILED;
        for (slong i = first; i < end && !by_filter; i++)
            if (round_exactly(w, rows, cell, order[i]))
                return PF_FAILED;
    }
    return PF_OK;
}

static bool is_direct(const pf_evaluator *e)
{
    return e->direct && e->path < PF_PATH_INTEGER;
}

/* On a curve, a row by the filter takes less time than one by the recurrence, and much less at a
   high degree. That repays the filter if its cell has enough rows. */
static bool is_dense(const pf_evaluator *e, const slong *cells, slong count)
{
    slong changes = 0;
    if (!e->has_pieces || e->parameters > 1 || (pf_shape_net(e->f)->weighted && e->orders[0] > 0))
        return false;
    slong enough = e->given.degrees[0] > 10 ? 256 : 2048;
    for (slong i = 1; i < count && changes * enough <= count; i++)
        changes += cells[i] != cells[i - 1];
    return (changes + 1) * enough <= count;
}

static pf_direct_kernel *direct_kernel(const pf_evaluator *e, bool threefold)
{
#ifdef PF_HAVE_AVX2
    if (e->path == PF_PATH_VECTOR)
        return threefold ? pf_run_threefold_avx2 : pf_run_twofold_avx2;
#endif
    (void)e;
    return threefold ? pf_run_threefold_portable : pf_run_twofold_portable;
}

/* Whether the row is complete once the columns that vanish are filled in. */
static bool fill_zeros(double *values, const pf_evaluator *e, slong cell)
{
    for (slong c = 0; c < e->columns; c++)
        if (isnan(values[c])) {
            if (!pf_vanishes(e, cell, c))
                return false;
            values[c] = 0;
        }
    return true;
}

/* Tries the open rows again in threefold arithmetic, and keeps those that stay open. */
static pf_status retry(int *open, slong *open_count, pf_worker *w, const pf_rows *rows,
                       const slong *cells)
{
    slong count = *open_count;
    const pf_evaluator *e = w->evaluator;
    slong width = e->parameters + e->columns;
    LOCAL_ARRAY(double, copies, count *width);
    LOCAL_ARRAY(slong, their_cells, count);
    for (slong i = 0; i < count; i++) {
        their_cells[i] = cells[open[i]];
        for (slong k = 0; k < e->parameters; k++)
            copies[i * width + k] = rows->at[open[i] * rows->at_stride + k];
    }
    pf_rows packed = {copies, width, copies + e->parameters, width, rows->format};
    direct_kernel(e, true)(w, &packed, their_cells, count, NULL);
    *open_count = 0;
    for (slong i = 0; i < count; i++) {
        double *values = rows->values + open[i] * rows->stride;
        memcpy(values, packed.values + i * width, (size_t)e->columns * sizeof(double));
        if (fill_zeros(values, e, their_cells[i]))
            continue;
        if (pf_seek_zeros(e, their_cells[i]))
            return PF_FAILED;
        if (!fill_zeros(values, e, their_cells[i]))
            open[(*open_count)++] = open[i];
    }
    return PF_OK;
}

pf_status pf_rounded_rows(pf_worker *w, const pf_rows *rows, const slong *cells, slong count)
{
    const pf_evaluator *e = w->evaluator;
    bool direct = is_direct(e) && !is_dense(e, cells, count);
    if (direct && direct_kernel(e, false)(w, rows, cells, count, NULL))
        return PF_OK;
    LOCAL_ARRAY(int, open_rows, count);
    LOCAL_ARRAY(bool, exact_rows, count);
    slong open = 0;
    for (int row = 0; row < count; row++)
        if (!direct || !fill_zeros(rows->values + row * rows->stride, e, cells[row]))
            open_rows[open++] = row;
    return (direct && open > 0 && retry(open_rows, &open, w, rows, cells)) ||
           round_by_cell(w, rows, cells, open_rows, open, exact_rows);
}

bool pf_enclose_row(pf_folded *res, pf_worker *w, const pf_rows *row, slong cell)
{
    const pf_evaluator *e = w->evaluator;
    for (int threefold = 0; threefold < 2 && is_direct(e); threefold++) {
        direct_kernel(e, threefold)(w, row, &cell, 1, res);
        for (slong c = 0; c < e->columns; c++)
            if (isnan(row->values[c]))
                res[c] = (pf_folded){.size = 0};
        if (fill_zeros(row->values, e, cell))
            return true;
    }
    return false;
}
