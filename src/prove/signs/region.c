/* Fourier-Motzkin elimination, with every inequality taken as strict. If no row turns absurd, the
   set has an inside. Otherwise a sum of positive multiples of some inequalities is a constant
   c <= 0. Then c < 0 is a contradiction, and c = 0 makes each of them an equation.

   After k symbols have gone, a sum of more than k + 1 given rows follows from shorter ones
   (Chernikov's rule), and is not made. */
#include "prove/signs/region.h"

#include "number/formula/formula.h"

enum {
    ALIVE = -1,
    NEEDLESS = -2,
    MOST_ROWS = 3000
};

void pf_region_clear(pf_region *region)
{
    pf_vec_clear(region->rows);
    flint_free(region->history);
    flint_free(region->order);
}

void pf_interval_clear(pf_interval *interval)
{
    pf_num_clear(interval->ends[0]);
    pf_num_clear(interval->ends[1]);
}

static slong index_of_name(const pf_vec_t symbols, const char *name)
{
    for (slong i = 0; i < symbols->length; i++)
        if (strcmp(pf_num_symbol_name(symbols->entries + i), name) == 0)
            return i;
    return -1;
}

slong pf_symbol_index(const pf_vec_t symbols, const pf_num_t symbol)
{
    return index_of_name(symbols, pf_num_symbol_name(symbol));
}

/* The usual case, without a new formula for each symbol. */
static bool read_integer_row(pf_num_ptr res, const pf_formula *f, const pf_vec_t symbols)
{
    const pf_ring *ring = f->ring;
    LOCAL_ARRAY(ulong, powers, ring->length);
    bool is_plain = fmpz_mpoly_is_one(pf_bottom(f), ring->ctx);
    for (slong i = 0; i < ring->length; i++)
        is_plain &= f->degrees[i] == 0 || ring->atoms[i]->kind == ATOM_SYMBOL;
    for (slong term = 0; is_plain && term < pf_top(f)->length; term++) {
        slong index = symbols->length;
        fmpz_mpoly_get_term_exp_ui(powers, pf_top(f), term, ring->ctx);
        for (slong i = 0; i < ring->length; i++)
            index = powers[i] > 0 ? index_of_name(symbols, ring->atoms[i]->name) : index;
        pf_num_set_fmpz(res + index, pf_top(f)->coeffs + term);
    }
    return is_plain;
}

pf_status pf_linear_row(pf_num_ptr res, const pf_num_t form, const pf_vec_t symbols)
{
    LOCAL_VEC(coeffs);
    pf_num_ptr rest = res + symbols->length;
    for (slong i = 0; i <= symbols->length; i++)
        pf_num_set(res + i, pf_zero);
    if (read_integer_row(res, form->formula, symbols))
        return PF_OK;
    pf_num_set(rest, form);
    for (slong i = 0; i < symbols->length; i++) {
        if (pf_num_coeffs_in(coeffs, rest, symbols->entries + i))
            return PF_FAILED;
        pf_vec_resize(coeffs, 2);
        pf_num_swap(rest, coeffs->entries);
        pf_num_swap(res + i, coeffs->entries + 1);
    }
    return PF_OK;
}

static pf_num_ptr row_at(const pf_region *region, slong index)
{
    return region->rows->entries + index * (region->dimension + 1);
}

/* Of two parallel rows, only the tighter one stays alive. It must enter each sum that either
   would have, so it keeps only the sources that they share. */
static pf_status retire_looser(pf_region *region, slong added)
{
    slong n = region->dimension;
    for (slong i = 0; i < added; i++) {
        bool is_parallel = false;
        int order = 0;
        if (region->history[i].bounded != ALIVE)
            continue;
        if (pf_row_equal(&is_parallel, row_at(region, i), row_at(region, added), n) ||
            (is_parallel && pf_num_cmp(&order, row_at(region, i) + n, row_at(region, added) + n)))
            return PF_FAILED;
        if (is_parallel) {
            region->history[order > 0 ? i : added].bounded = NEEDLESS;
            region->history[i].sources &= region->history[added].sources;
            region->history[added].sources = region->history[i].sources;
            break;
        }
    }
    return PF_OK;
}

/* Takes the entries of `row`, and scales them so that the first is 1 or -1. */
static pf_status add_row(pf_region *region, pf_num_ptr row, slong mother, slong father)
{
    LOCAL_NUM(size);
    slong n = region->dimension;
    slong first = 0;
    int sign = 0;
    while (first < n && pf_num_is_zero(row + first))
        first++;
    if (pf_num_sign(&sign, row + first) || pf_num_mul_si(size, row + first, sign) ||
        (first < n && !pf_num_is_one(size) && pf_row_divide(row, row, n + 1, size)))
        return PF_FAILED;
    if (first == n && sign > 0)
        return PF_OK;
    if (region->length == MOST_ROWS)
        return pf_fail_as(PF_ERROR_LIMIT, "elimination is past the fixed limit of its rows");
    slong added = region->length++;
    region->history = pf_grow(region->history, added, &region->capacity, sizeof(pf_row_history));
    ulong sources = mother < 0 ? UWORD(1) << added % FLINT_BITS
                               : region->history[mother].sources | region->history[father].sources;
    region->history[added] = (pf_row_history){{mother, father}, ALIVE, sources};
    for (slong i = 0; i <= n; i++)
        pf_vec_append(region->rows, row + i);
    if (first == n)
        region->absurd = added;
    return first < n && retire_looser(region, added);
}

static pf_status side_of(int *res, const pf_region *region, slong row, slong symbol)
{
    *res = 0;
    return region->history[row].bounded == ALIVE && pf_num_sign(res, row_at(region, row) + symbol);
}

/* The last symbol among those that make the fewest rows, so that the first get values first. */
static pf_status choose_symbol(slong *res, const pf_region *region, const bool *is_gone)
{
    slong fewest = WORD_MAX;
    for (slong symbol = 0; symbol < region->dimension; symbol++) {
        slong counts[3] = {0, 0, 0};
        for (slong i = 0; !is_gone[symbol] && i < region->length; i++) {
            int side = 0;
            if (side_of(&side, region, i, symbol))
                return PF_FAILED;
            counts[side + 1]++;
        }
        slong growth = FLINT_MAX(counts[0] * counts[2] - counts[0] - counts[2], -1);
        if (!is_gone[symbol] && growth <= fewest) {
            fewest = growth;
            *res = symbol;
        }
    }
    return PF_OK;
}

static pf_status eliminate(pf_region *region, slong symbol, slong most_sources)
{
    slong count = region->length;
    slong width = region->dimension + 1;
    LOCAL_ARRAY(int, sides, count);
    LOCAL_VEC(sum);
    LOCAL_NUM(ratio);
    pf_vec_resize(sum, width);
    for (slong i = 0; i < count; i++) {
        if (side_of(sides + i, region, i, symbol))
            return PF_FAILED;
        if (sides[i] != 0)
            region->history[i].bounded = symbol;
    }
    for (slong i = 0; i < count; i++)
        for (slong j = 0; sides[i] > 0 && j < count && region->absurd < 0; j++) {
            if (sides[j] >= 0 || __builtin_popcountl(region->history[i].sources |
                                                     region->history[j].sources) > most_sources)
                continue;
            pf_row_set(sum->entries, row_at(region, i), width);
            pf_num_neg(ratio, sum->entries + symbol);
            if (pf_num_div(ratio, ratio, row_at(region, j) + symbol) ||
                pf_row_addmul(sum->entries, row_at(region, j), width, ratio))
                return PF_FAILED;
            pf_num_set(sum->entries + symbol, pf_zero);
            if (pf_check_stop() || add_row(region, sum->entries, i, j))
                return PF_FAILED;
        }
    return PF_OK;
}

pf_status pf_region_set(pf_region *res, const pf_system *system, const pf_vec_t symbols)
{
    slong n = symbols->length;
    LOCAL_VEC(row);
    LOCAL_ARRAY(bool, is_gone, n);
    pf_vec_resize(row, n + 1);
    res->dimension = n;
    res->order = pf_alloc(n, sizeof(slong));
    for (slong i = 0; i < system->length; i++) {
        const pf_clause *clause = system->items + i;
        int side = pf_signs_side(clause->signs);
        if (!pf_clause_is_linear(clause) || side == 0)
            continue;
        if (pf_linear_row(row->entries, clause->factors->base, symbols))
            return PF_FAILED;
        for (slong k = 0; side < 0 && k <= n; k++)
            pf_num_neg(row->entries + k, row->entries + k);
        if (add_row(res, row->entries, -1, i))
            return PF_FAILED;
    }
    for (slong step = 0; step < n && res->absurd < 0; step++) {
        if (choose_symbol(res->order + step, res, is_gone) ||
            eliminate(res, res->order[step], step + 2))
            return PF_FAILED;
        is_gone[res->order[step]] = true;
    }
    res->has_inside = res->absurd < 0;
    return PF_OK;
}

void pf_region_add_flatness(pf_system *res, const pf_region *region, const pf_system *system)
{
    LOCAL_ARRAY(bool, is_used, region->length);
    is_used[region->absurd] = true;
    res->is_contradictory |= !pf_num_is_zero(row_at(region, region->absurd) + region->dimension);
    for (slong i = region->absurd; i >= 0; i--) {
        const slong *parents = region->history[i].parents;
        if (is_used[i] && parents[0] < 0)
            pf_system_add_fact(res, system->items[parents[1]].factors, PF_ZERO);
        else if (is_used[i])
            is_used[parents[0]] = is_used[parents[1]] = true;
    }
}

pf_status pf_interval_narrow(pf_interval *interval, int end, const pf_num_t x)
{
    int order = 0;
    if (interval->has[end] && pf_num_cmp(&order, x, interval->ends[end]))
        return PF_FAILED;
    if (!interval->has[end] || order == (end ? -1 : 1))
        pf_num_set(interval->ends[end], x);
    interval->has[end] = true;
    return PF_OK;
}

pf_status pf_region_room(pf_interval *res, const pf_region *region, slong symbol,
                         const pf_vec_t values)
{
    LOCAL_NUM(bound);
    for (slong i = 0; i < region->length; i++) {
        pf_num_srcptr row = row_at(region, i);
        int side = 0;
        if (region->history[i].bounded != symbol)
            continue;
        pf_num_neg(bound, row + region->dimension);
        for (slong k = 0; k < region->dimension; k++)
            if (k != symbol && !pf_num_is_zero(row + k) &&
                pf_num_submul(bound, row + k, values->entries + k))
                return PF_FAILED;
        if (pf_num_sign(&side, row + symbol) || pf_num_div(bound, bound, row + symbol) ||
            pf_interval_narrow(res, side < 0, bound))
            return PF_FAILED;
    }
    return PF_OK;
}
