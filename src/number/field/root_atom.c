/* The atom for a real root that has no short form in radicals. */
#include "number/formula/formula.h"

/* Over the field of its coefficients, a root's equation has a fraction of the degree that it has
   over the rationals. Finding it again by factoring would be slow, or past the limit. So the atom
   keeps it, if that field can stand below the atom and leaves room for it. */
static pf_status keep_origin(pf_atom *atom, const pf_vec_t origin)
{
    LOCAL_ATOM_SET(set);
    LOCAL_RING(field);
    for (slong i = 0; i < origin->length; i++)
        pf_atom_set_add_used(&set, origin->entries + i);
    if (set.length == 0 || set.items[0]->height >= atom->height)
        return PF_OK;
    if (pf_ring_get(&field, &set))
        return PF_FAILED;
    if (pf_size_mul(pf_ring_degree(field), origin->length - 1) > pf_limit_get(PF_LIMIT_ALGEBRAIC))
        return PF_OK;
    pf_vec_set(atom->origin, origin);
    for (slong i = 0; i < origin->length; i++)
        if (pf_num_tighten(atom->origin->entries + i))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_num_set_root_atom(pf_num_t res, const fmpz_poly_t poly, slong k,
                               const pf_bracket *bracket, const pf_vec_t origin)
{
    LOCAL_FMPQ_POLY(rational);
    LOCAL_NUM(e);
    LOCAL_TEXT(name);
    fmpq_poly_set_fmpz_poly(rational, poly);
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, fmpz_poly_degree(poly), "the degree of a root") ||
        pf_num_set_symbol(e, "x") || pf_num_evaluate_poly(e, rational, e))
        return PF_FAILED;
    pf_text_add(&name, "root(");
    pf_num_print(&name, e);
    pf_text_printf(&name, ", x, %ld)", k);

    LOCAL_ATOM(atom) = pf_atom_new(ATOM_ROOT, name.data);
    fmpz_poly_set(atom->polynomial, poly);
    pf_bracket_init_set(&atom->bracket, bracket);
    /* Above plain radicals, so that they print as themselves; and above roots of higher degree,
       whose fields may hold this one. */
    atom->height = (WORD(1) << 40) - fmpz_poly_degree(poly);
    return keep_origin(atom, origin) || pf_num_set_atom(res, atom);
}
