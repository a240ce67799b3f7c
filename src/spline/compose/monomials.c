#include "spline/compose/monomials.h"

slong pf_monomial_count(slong groups, slong group_size, const slong *degrees)
{
    return pf_size_mul(pf_index_count(group_size, degrees[0]),
                       groups > 1 ? pf_index_count(group_size, degrees[1]) : 1);
}

static slong add_product(pf_monomials *m, slong left, slong right)
{
    if (left == 0 || right == 0)
        return left + right;
    m->products = pf_grow(m->products, m->product_count, &m->capacity, sizeof(pf_product));
    m->products[m->product_count++] = (pf_product){left, right};
    return pf_slot_count(m) - 1;
}

/* Multiplies each term so far by each monomial of one more group. */
static void add_group(pf_monomials *m, slong group, slong terms_so_far)
{
    slong size = m->group_size;
    slong degree = m->degrees[group];
    slong count = pf_index_count(size, degree);
    slong stride = m->terms / terms_so_far / count;
    LOCAL_ARRAY(slong, powers, size * (degree + 1));
    LOCAL_ARRAY(slong, index, size);
    for (slong k = size; k < size * (degree + 1); k++)
        powers[k] = add_product(m, powers[k - size], 1 + group * size + k % size);

    LOCAL_FMPZ(ways);
    LOCAL_FMPZ(choices);
    pf_first_index(index, size, degree);
    for (slong rank = 0; rank < count; rank++, pf_next_index(index, size)) {
        slong slot = 0;
        fmpz_one(ways);
        for (slong j = 0, sum = 0; j < size; j++) {
            slot = add_product(m, slot, powers[index[j] * size + j]);
            sum += index[j];
            fmpz_bin_uiui(choices, (ulong)sum, (ulong)index[j]);
            fmpz_mul(ways, ways, choices);
        }
        for (slong k = 0; k < terms_so_far * stride; k++) {
            slong term = (k / stride * count + rank) * stride + k % stride;
            m->term_slots[term] = add_product(m, m->term_slots[term], slot);
            fmpz_mul(m->multinomials + term, m->multinomials + term, ways);
            for (slong j = 0; j < size; j++)
                m->exponents[term * m->variables + group * size + j] = (ulong)index[j];
        }
    }
}

void pf_monomials_init(pf_monomials *m, slong groups, slong group_size, const slong *degrees)
{
    *m = (pf_monomials){.groups = groups,
                        .group_size = group_size,
                        .degrees = {degrees[0], groups > 1 ? degrees[1] : 0},
                        .variables = groups * group_size,
                        .terms = pf_monomial_count(groups, group_size, degrees)};
    m->exponents = pf_alloc(m->terms * m->variables, sizeof(ulong));
    m->term_slots = pf_alloc(m->terms, sizeof(slong));
    m->multinomials = _fmpz_vec_init(m->terms);
    for (slong term = 0; term < m->terms; term++)
        fmpz_one(m->multinomials + term);
    add_group(m, 0, 1);
    if (groups > 1)
        add_group(m, 1, pf_index_count(group_size, degrees[0]));
}

void pf_monomials_clear(pf_monomials *m)
{
    if (m->multinomials)
        _fmpz_vec_clear(m->multinomials, m->terms);
    flint_free(m->exponents);
    flint_free(m->term_slots);
    flint_free(m->products);
}
