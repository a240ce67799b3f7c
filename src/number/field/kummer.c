/* Relations among real radicals of prime index, whose radicands lie in a base field F.

   The p-th root of x lies in the field that other such radicals generate only if x is a p-th power
   in F times a product of powers of those radicands whose index is p too. See Mordell, "On the
   linear independence of algebraic numbers". So this is linear algebra modulo p, in F alone.
   Characters at places of F prove radicands independent. Where they suggest a dependence, a root
   in F proves it. */
#include "number/field/tower.h"

#include <flint/nmod_mat.h>

/* The radicals of one index that may depend on each other, from the bottom of the tower up. */
typedef struct {
    pf_ring *tower;
    slong unrelated; /* the count of generators at the top that await their relations */
    slong index;
    slong *generators;
    pf_vec_t radicands;
    pf_ring *base;
} layer;

static void layer_clear(layer *l)
{
    flint_free(l->generators);
    pf_vec_clear(l->radicands);
    pf_ring_release(&l->base);
}

static void add_radical(layer *l, slong generator)
{
    l->generators[l->radicands->length] = generator;
    pf_vec_append(l->radicands, l->tower->atoms[generator]->radicand);
}

static pf_status gather_any(layer *l)
{
    const pf_ring *tower = l->tower;
    LOCAL_ATOM_SET(base);
    for (slong i = 0; i < tower->length; i++)
        if (tower->atoms[i]->kind == ATOM_RADICAL)
            pf_atom_set_add_used(&base, tower->atoms[i]->radicand);
        else
            pf_atom_set_add(&base, tower->atoms[i]);
    if (pf_ring_get(&l->base, &base))
        return PF_FAILED;
    for (slong i = tower->length - 1; i >= 0; i--)
        if (tower->atoms[i]->index == l->index &&
            (!l->base || pf_ring_find(l->base, tower->atoms[i]) < 0))
            add_radical(l, i);
    return PF_OK;
}

/* The order of a generator that is taken as a cosine, or 0. */
static slong order_in(const pf_ring *tower, slong i)
{
    bool has_cosines = tower->atoms[tower->length - 1]->kind == ATOM_COSINE;
    return has_cosines ? pf_cosine_order(tower->atoms[i]) : 0;
}

static bool is_plain(const layer *l)
{
    for (slong i = 0; i < l->tower->length; i++)
        if (!pf_atom_is_integer_radical(l->tower->atoms[i]) &&
            (i < l->unrelated || order_in(l->tower, i) == 0))
            return false;
    return true;
}

/* The cosines that share a prime with `support`, or are linked to one that does. */
static pf_status gather_cosines(layer *l, fmpz_t support)
{
    LOCAL_ATOM_SET(base);
    for (slong before = -1; before < base.length;) {
        before = base.length;
        for (slong i = 0; i < l->tower->length; i++) {
            ulong order = (ulong)order_in(l->tower, i);
            if (order > 0 && n_gcd(order, fmpz_fdiv_ui(support, order)) > 2) {
                pf_atom_set_add(&base, l->tower->atoms[i]);
                fmpz_mul_ui(support, support, order % 4 == 2 ? order / 2 : order);
            }
        }
    }
    return pf_ring_get(&l->base, &base);
}

/* Among cosines and radicals of integers, most need no thought. Cosines give no odd root of an
   integer, and square roots only of the primes in their orders. No radicand is a p-th power, so one
   that is coprime to all else is independent. */
static pf_status gather_plain(layer *l)
{
    const pf_ring *tower = l->tower;
    LOCAL_FMPZ(product);
    LOCAL_FMPZ(support);
    LOCAL_FMPZ(shared);
    fmpz_one(product);
    fmpz_one(support);
    for (slong i = 0; i < tower->length; i++)
        if (order_in(tower, i) > 0)
            fmpz_mul_si(product, product, l->index == 2 ? order_in(tower, i) : 1);
        else if (tower->atoms[i]->index == l->index)
            fmpz_mul(product, product, pf_integer_radicand(tower->atoms[i]));
    for (slong i = tower->length - 1; i >= 0; i--) {
        if (tower->atoms[i]->index != l->index || order_in(tower, i) > 0)
            continue;
        const fmpz *radicand = pf_integer_radicand(tower->atoms[i]);
        fmpz_divexact(shared, product, radicand);
        fmpz_gcd(shared, shared, radicand);
        if (!fmpz_is_one(shared)) {
            add_radical(l, i);
            fmpz_mul(support, support, radicand);
        }
    }
    return l->index == 2 && gather_cosines(l, support);
}

/* Tries the dependence that a column of the reduced characters shows. If x is a p-th power times
   the x_i^c_i, then z = x prod x_i^(p - c_i) is one, and x^(1/p) = z^(1/p) prod r_i^c_i / x_i. */
static pf_status try_dependence(bool *holds, const layer *l, const nmod_mat_t reduced,
                                const slong *pivots, slong rank, slong column)
{
    LOCAL_NUM(z);
    LOCAL_NUM(bottom);
    LOCAL_NUM(value);
    LOCAL_NUM(factor);
    pf_num_set(z, l->radicands->entries + column);
    pf_num_set(bottom, pf_one);
    pf_num_set(value, pf_one);
    for (slong row = 0; row < rank; row++) {
        slong c = (slong)nmod_mat_get_entry(reduced, row, column);
        pf_num_srcptr x = l->radicands->entries + pivots[row];
        if (c == 0)
            continue;
        pf_num_set_variable(factor, l->tower, l->generators[pivots[row]]);
        if (pf_num_pow_si(factor, factor, c) || pf_num_mul(value, value, factor) ||
            pf_num_pow_si(factor, x, l->index - c) || pf_num_mul(z, z, factor) ||
            pf_num_mul(bottom, bottom, x))
            return PF_FAILED;
    }
    if (pf_tower_root(factor, holds, z, l->index, l->base))
        return PF_FAILED;
    if (!*holds)
        return PF_OK;
    if (pf_num_div(factor, factor, bottom) || pf_num_mul(value, value, factor))
        return PF_FAILED;
    pf_ring_set_binomial(l->tower, l->generators[column], 1, value);
    return PF_OK;
}

/* Whether these characters settle every radical. Each is independent of those below it, or depends
   on those that are. */
static pf_status settle(bool *settled, const layer *l, const ulong *characters, slong rows,
                        bool try_roots)
{
    slong count = l->radicands->length;
    LOCAL_ARRAY(slong, pivots, count);
    nmod_mat_t reduced;
    nmod_mat_init(reduced, FLINT_MAX(rows, 1), count, (ulong)l->index);
    for (slong k = 0; k < rows * count; k++)
        nmod_mat_set_entry(reduced, k / count, k % count, characters[k]);
    nmod_mat_rref(reduced);
    pf_status status = PF_OK;
    *settled = true;
    for (slong column = 0, rank = 0; column < count && *settled && !status; column++) {
        if (rank < rows && nmod_mat_get_entry(reduced, rank, column) != 0)
            pivots[rank++] = column;
        else if (l->generators[column] >= l->unrelated)
            continue;
        else if (try_roots)
            status = try_dependence(settled, l, reduced, pivots, rank, column);
        else
            *settled = false;
    }
    nmod_mat_clear(reduced);
    return status;
}

static pf_status relate_layer(layer *l)
{
    enum {
        ENOUGH_SPARE = 9, /* characters, past which a dependence is likely */
        MOST_SPARE = 81
    };
    slong count = l->radicands->length;
    if (count == 0)
        return PF_OK;
    if (pf_check_field_degree(pf_ring_degree(l->base)))
        return PF_FAILED;
    LOCAL_ARRAY(ulong, characters, (count + MOST_SPARE) * count);
    pf_places search = {l->base, (ulong)l->index, 0};
    bool settled = false;
    bool more = true;
    for (slong spare = 1, rows = 0; spare <= MOST_SPARE && more && !settled; spare *= 3) {
        while (more && rows < count + spare) {
            more = pf_next_characters(characters + rows * count, &search, l->radicands);
            rows += more;
        }
        bool try_roots = spare >= ENOUGH_SPARE || !more;
        if (pf_check_stop() || settle(&settled, l, characters, rows, try_roots))
            return PF_FAILED;
        settled |= try_roots && count == 1; /* it has no root in F, and no company */
    }
    return !settled && pf_fail_as(PF_ERROR_UNDECIDED,
                                  "cannot tell how %s and the other radicals "
                                  "here depend on each other",
                                  l->tower->atoms[0]->name);
}

pf_status pf_relate_radicals(pf_ring *tower, slong count)
{
    for (slong i = count - 1; i >= 0; i--)
        pf_ring_set_binomial(tower, i, tower->atoms[i]->index, tower->atoms[i]->radicand);
    for (slong i = 0; i < count; i++) {
        layer l SCOPED(layer_clear) = {
            .tower = tower, .unrelated = count, .index = tower->atoms[i]->index};
        slong first = 0;
        while (tower->atoms[first]->index != l.index)
            first++;
        if (first < i)
            continue;
        l.generators = pf_alloc(tower->length, sizeof(slong));
        if ((is_plain(&l) ? gather_plain : gather_any)(&l) || relate_layer(&l))
            return PF_FAILED;
    }
    return PF_OK;
}
