/* Rings: a sorted list of atoms, with the relations among its generators. */
#include "number/field/tower.h"

pf_ring *pf_ring_retain(pf_ring *ring)
{
    atomic_fetch_add_explicit(&ring->references, 1, memory_order_relaxed);
    return ring;
}

void pf_ring_release(pf_ring **handle)
{
    pf_ring *ring = *handle;
    *handle = NULL;
    if (!ring || atomic_fetch_sub(&ring->references, 1) != 1)
        return;
    for (slong i = ring->tower; i < ring->length; i++)
        fmpz_mpoly_clear(ring->relations[i].polynomial, ring->ctx);
    for (slong i = 0; i < ring->length; i++)
        pf_atom_release(&ring->atoms[i]);
    fmpz_mpoly_ctx_clear(ring->ctx);
    flint_free(ring->relations);
    flint_free(ring->atoms);
    flint_free(ring);
}

slong pf_ring_find(const pf_ring *ring, const pf_atom *atom)
{
    for (slong low = 0, high = ring->length; low < high;) {
        slong middle = (low + high) / 2;
        int order = pf_atom_compare(atom, ring->atoms[middle]);
        if (order == 0)
            return middle;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return -1;
}

static bool same_atom(const pf_atom *a, const pf_atom *b)
{
    return a == b || strcmp(a->name, b->name) == 0;
}

bool pf_ring_contains(const pf_ring *ring, const pf_ring *other)
{
    if (ring == other)
        return true;
    slong found = 0;
    for (slong i = 0; found < other->length && ring->length - i >= other->length - found; i++)
        found += same_atom(ring->atoms[i], other->atoms[found]);
    return found == other->length;
}

slong pf_ring_degree(const pf_ring *ring)
{
    slong degree = 1;
    for (slong i = ring ? ring->tower : 0; ring && i < ring->length; i++)
        degree = pf_size_mul(degree, ring->relations[i].degree);
    return degree;
}

/* Both rings sort their atoms alike, so the terms stay in order. */
void pf_ring_rename(fmpz_mpoly_t res, const pf_ring *to, const fmpz_mpoly_t poly,
                    const pf_ring *from)
{
    if (fmpz_mpoly_is_fmpz(poly, from->ctx)) {
        fmpz_mpoly_set_fmpz(res, poly->length > 0 ? poly->coeffs : &pf_zero->rational.num, to->ctx);
        return;
    }
    LOCAL_ARRAY(slong, degrees, from->length);
    ulong highest = 0;
    fmpz_mpoly_degrees_si(degrees, poly, from->ctx);
    for (slong i = 0; i < from->length; i++)
        highest |= (ulong)degrees[i];
    flint_bitcnt_t bits = FLINT_MAX(MPOLY_MIN_BITS, FLINT_BIT_COUNT(highest) + 1);
    bits = mpoly_fix_bits(bits, to->ctx->minfo);

    LOCAL_ARRAY(pf_field, moves, 2 * from->length); /* the old field and the new, if in use */
    pf_field *end = moves;
    for (slong i = 0; i < from->length; i++)
        if (degrees[i] > 0) {
            *end++ = pf_field_of(i, poly->bits, from);
            *end++ = pf_field_of(pf_ring_find(to, from->atoms[i]), bits, to);
        }
    slong old_words = mpoly_words_per_exp(poly->bits, from->ctx->minfo);
    slong words = mpoly_words_per_exp(bits, to->ctx->minfo);
    fmpz_mpoly_fit_length_reset_bits(res, poly->length, bits, to->ctx);
    memset(res->exps, 0, (size_t)(poly->length * words) * sizeof(ulong));
    for (slong term = 0; term < poly->length; term++)
        for (const pf_field *old = moves; old < end; old += 2) {
            ulong power = poly->exps[term * old_words + old->word] >> old->shift & old->mask;
            res->exps[term * words + old[1].word] |= power << old[1].shift;
        }
    _fmpz_vec_set(res->coeffs, poly->coeffs, poly->length);
    _fmpz_mpoly_set_length(res, poly->length, to->ctx);
}

pf_ring *pf_ring_over(pf_atom **atoms, slong length, slong tower, const pf_ring *below)
{
    pf_ring *ring = pf_alloc(1, sizeof *ring);
    atomic_init(&ring->references, 1);
    ring->length = length;
    ring->tower = tower;
    ring->atoms = pf_alloc(length, sizeof(pf_atom *));
    ring->relations = tower < length ? pf_alloc(length, sizeof(pf_relation)) : NULL;
    fmpz_mpoly_ctx_init(ring->ctx, length, ORD_LEX);
    for (slong i = 0; i < length; i++)
        ring->atoms[i] = pf_atom_retain(atoms[i]);

    slong shift = length - (below ? below->length : 0);
    for (slong i = tower; i < length; i++) {
        pf_relation *relation = &ring->relations[i];
        fmpz_mpoly_init(relation->polynomial, ring->ctx);
        relation->degree = WORD_MAX;
        if (below && i >= shift) {
            const pf_relation *known = &below->relations[i - shift];
            pf_ring_rename(relation->polynomial, ring, known->polynomial, below);
            relation->degree = known->degree;
        }
    }
    return ring;
}

void pf_ring_set_relation(pf_ring *tower, slong generator, const pf_vec_t monic)
{
    LOCAL_FORMULA(sum) = pf_formula_new(tower);
    LOCAL_MPOLY(power, tower);
    for (slong i = monic->length - 1; i >= 0; i--) {
        if (pf_num_is_zero(monic->entries + i))
            continue;
        LOCAL_FORMULA(coefficient) = pf_formula_in(monic->entries + i, tower);
        LOCAL_FORMULA(term) = pf_formula_new(tower);
        fmpz_mpoly_gen(power, generator, tower->ctx);
        fmpz_mpoly_pow_ui(power, power, (ulong)i, tower->ctx);
        fmpz_mpoly_mul(pf_top(term), pf_top(coefficient), power, tower->ctx);
        fmpz_mpoly_set(pf_bottom(term), pf_bottom(coefficient), tower->ctx);
        fmpz_mpoly_q_add(sum->value, sum->value, term->value, tower->ctx);
    }
    fmpz_mpoly_swap(tower->relations[generator].polynomial, pf_top(sum), tower->ctx);
    tower->relations[generator].degree = monic->length - 1;
}

void pf_ring_set_binomial(pf_ring *tower, slong generator, slong degree, const pf_num_t value)
{
    LOCAL_VEC(monic);
    pf_vec_resize(monic, degree + 1);
    pf_num_neg(monic->entries, value);
    pf_num_set(monic->entries + degree, pf_one);
    pf_ring_set_relation(tower, generator, monic);
}

pf_status pf_ring_get(pf_ring **res, const pf_atom_set *set)
{
    slong letters = 0;
    while (letters < set->length && set->items[letters]->kind <= ATOM_PI)
        letters++;
    if (letters == 0)
        return pf_tower_get(res, set->items, set->length);
    LOCAL_RING(tower);
    if (pf_tower_get(&tower, set->items + letters, set->length - letters))
        return PF_FAILED;
    *res = pf_ring_over(set->items, set->length, letters, tower);
    return PF_OK;
}
