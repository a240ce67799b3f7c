/* Atoms and sorted sets of them. */
#include "number/formula/formula.h"

pf_atom *pf_atom_new(pf_atom_kind kind, const char *name)
{
    pf_atom *atom = pf_alloc(1, sizeof *atom);
    atomic_init(&atom->references, 1);
    atom->kind = kind;
    atom->symbolic = kind == ATOM_SYMBOL;
    atom->name = pf_strdup(name);
    pf_num_init(atom->radicand);
    fmpz_poly_init(atom->polynomial);
    return atom;
}

pf_atom *pf_atom_retain(pf_atom *atom)
{
    atomic_fetch_add_explicit(&atom->references, 1, memory_order_relaxed);
    return atom;
}

void pf_atom_release(pf_atom **atom)
{
    if (*atom && atomic_fetch_sub(&(*atom)->references, 1) == 1) {
        pf_num_clear((*atom)->radicand);
        fmpz_poly_clear((*atom)->polynomial);
        pf_vec_clear((*atom)->origin);
        pf_vec_clear((*atom)->arguments);
        flint_free((*atom)->family);
        if ((*atom)->kind == ATOM_ROOT)
            pf_bracket_clear(&(*atom)->bracket);
        flint_free((*atom)->name);
        flint_free(*atom);
    }
    *atom = NULL;
}

/* Like strcmp, but a longer run of digits is greater, so that u2 comes before u10. */
static int compare_names(const char *a, const char *b)
{
    for (;;) {
        size_t digits_a = strspn(a, "0123456789");
        size_t digits_b = strspn(b, "0123456789");
        if (digits_a > 0 && digits_b > 0 && digits_a != digits_b)
            return digits_a < digits_b ? -1 : 1;
        size_t step = digits_a > 0 && digits_b > 0 ? digits_a : 1;
        int order = strncmp(a, b, step);
        if (order != 0 || *a == '\0')
            return order;
        a += step;
        b += step;
    }
}

/* A radicand may hold a root, so only their heights order these two kinds. */
static pf_atom_kind family(const pf_atom *atom)
{
    return atom->kind == ATOM_ROOT ? ATOM_RADICAL : atom->kind;
}

int pf_atom_compare(const pf_atom *a, const pf_atom *b)
{
    if (a == b)
        return 0;
    if (family(a) != family(b))
        return family(a) < family(b) ? -1 : 1;
    if (a->kind == ATOM_SYMBOL)
        return compare_names(a->name, b->name);
    if (a->height != b->height)
        return a->height > b->height ? -1 : 1;
    return a->kind == ATOM_CALL ? compare_names(a->name, b->name) : compare_names(b->name, a->name);
}

void pf_atom_set_clear(pf_atom_set *set)
{
    flint_free(set->items);
}

/* Arithmetic on x may bring in any atom of its ring. */
static void add_ring(pf_atom_set *set, const pf_num_t x)
{
    for (slong i = 0; x->formula && i < x->formula->ring->length; i++)
        pf_atom_set_add(set, x->formula->ring->atoms[i]);
}

void pf_atom_set_add(pf_atom_set *set, pf_atom *atom)
{
    slong low = 0;
    for (slong high = set->length; low < high;) {
        slong middle = (low + high) / 2;
        int order = pf_atom_compare(atom, set->items[middle]);
        if (order == 0)
            return;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    set->items = pf_grow(set->items, set->length, &set->capacity, sizeof(pf_atom *));
    for (slong i = set->length++; i > low; i--)
        set->items[i] = set->items[i - 1];
    set->items[low] = atom;
    add_ring(set, atom->radicand);
    for (slong i = 0; i < atom->origin->length; i++)
        add_ring(set, atom->origin->entries + i);
}

void pf_atom_set_add_used(pf_atom_set *set, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    for (slong i = 0; f && i < f->ring->length; i++)
        if (f->degrees[i] > 0)
            pf_atom_set_add(set, f->ring->atoms[i]);
}
