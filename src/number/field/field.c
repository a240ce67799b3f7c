#include "number/field/field.h"
#include "number/field/tower.h"

#include <flint/nmod_mat.h>

/* Adds a row for each term of x, with its powers of the quadratic generators. */
static void add_parities(nmod_mat_t parities, slong *rows, const pf_num_t x, const pf_ring *ring)
{
    const pf_formula *f = x->formula;
    LOCAL_ARRAY(ulong, powers, f->ring->length);
    for (slong k = 0; k < pf_top(f)->length; k++, ++*rows) {
        if (*rows == nmod_mat_nrows(parities))
            *rows = nmod_mat_rref(parities);
        fmpz_mpoly_get_term_exp_ui(powers, pf_top(f), k, f->ring->ctx);
        for (slong i = f->ring->tower; i < f->ring->length; i++) {
            slong column = powers[i] % 2 ? pf_ring_find(ring, f->ring->atoms[i]) : -1;
            if (column >= 0 && ring->relations[column].degree == 2)
                nmod_mat_set_entry(parities, *rows, column, 1);
        }
    }
}

pf_status pf_row_field_degree(slong *res, pf_num_srcptr row, slong length)
{
    LOCAL_ATOM_SET(set);
    LOCAL_RING(ring);
    for (slong i = 0; i < length; i++)
        pf_atom_set_add_used(&set, row + i);
    if (pf_ring_get(&ring, &set))
        return PF_FAILED;
    *res = 1;
    if (pf_ring_degree(ring) == 1)
        return PF_OK;
    nmod_mat_t parities;
    slong rows = 0;
    nmod_mat_init(parities, 2 * ring->length, ring->length, 2);
    for (slong i = 0; i < length; i++)
        if (row[i].formula)
            add_parities(parities, &rows, row + i, ring);
    for (slong rank = nmod_mat_rref(parities); rank > 0; rank--)
        *res = pf_size_mul(*res, 2);
    nmod_mat_clear(parities);
    for (slong i = ring->tower; i < ring->length; i++)
        if (ring->relations[i].degree != 2)
            *res = pf_size_mul(*res, ring->relations[i].degree);
    return PF_OK;
}

bool pf_row_is_in_large_field(pf_num_srcptr row, slong length)
{
    enum {
        SMALL_DEGREE = 8
    };
    bool large = false;
    for (slong k = 0; k < length; k++) {
        const pf_formula *f = row[k].formula;
        slong degree = 1;
        for (slong i = f ? f->ring->tower : 0; f && i < f->ring->length; i++)
            if (f->degrees[i] > 0)
                degree = pf_size_mul(degree, f->ring->relations[i].degree);
        large |= degree > SMALL_DEGREE;
    }
    return large && pf_row_is_algebraic(row, length);
}

pf_status pf_row_share_cosines(pf_num_ptr row, slong length)
{
    LOCAL_ATOM_SET(set);
    LOCAL_RING(ring);
    for (slong i = 0; i < length; i++)
        pf_atom_set_add_used(&set, row + i);
    for (slong i = 0; i < set.length; i++)
        if (set.items[i]->kind != ATOM_SYMBOL && pf_cosine_order(set.items[i]) == 0)
            return PF_OK;
    if (pf_ring_get(&ring, &set))
        return PF_FAILED;
    for (pf_num_ptr x = row; x < row + length; x++) {
        LOCAL_FORMULA(moved) = x->formula ? pf_formula_in(x, ring) : NULL;
        if (moved != x->formula)
            pf_num_adopt(x, moved);
    }
    return PF_OK;
}

/* The rational in the leading term. */
static void leading_ratio(pf_num_t res, const pf_num_t x)
{
    if (x->formula)
        pf_num_set_ratio(res, pf_top(x->formula)->coeffs, pf_bottom(x->formula)->coeffs);
    else
        pf_num_set(res, x);
}

pf_status pf_row_make_rational(bool *rational, pf_num_ptr row, slong length)
{
    LOCAL_VEC(ratios);
    LOCAL_NUM(rest);
    pf_num_srcptr last = row + length - 1;
    *rational = pf_row_is_rational(row, length);
    if (*rational || !pf_row_is_algebraic(row, length))
        return PF_OK;
    pf_vec_resize(ratios, length);
    for (slong i = length - 1; i >= 0; i--) {
        leading_ratio(ratios->entries + i, row + i);
        if (pf_num_mul(rest, row + i, ratios->entries + length - 1) ||
            pf_num_submul(rest, last, ratios->entries + i))
            return PF_FAILED;
        if (!pf_num_is_zero(rest))
            return PF_OK;
    }
    pf_row_set(row, ratios->entries, length);
    *rational = true;
    return PF_OK;
}
