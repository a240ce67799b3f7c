/* The minimal polynomial of a root atom over a tower. */
#include "number/field/tower.h"

pf_status pf_mix_generators(pf_num_t res, pf_ring *tower, slong base)
{
    pf_num_set(res, pf_zero);
    for (slong i = 0; tower && i < tower->length; i++) {
        if (tower->relations[i].degree == 1)
            continue;
        LOCAL_NUM(generator);
        pf_num_set_variable(generator, tower, i);
        if (pf_num_mul_si(res, res, base) || pf_num_add(res, res, generator))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The norm of poly(y - shift) from the tower down to the rationals, or a root of that norm. */
static pf_status shifted_norm(fmpz_poly_t res, const pf_vec_t poly, const pf_num_t shift)
{
    LOCAL_NUM(y);
    LOCAL_NUM(moved);
    LOCAL_VEC(coeffs);
    pf_num_set_scratch(y, 'n', 0);
    return pf_num_sub(moved, y, shift) || pf_num_horner(moved, poly, moved) ||
           pf_num_coeffs(coeffs, moved, y) || pf_poly_norm(res, NULL, coeffs);
}

/* Exactly one factor vanishes at atom + shift. Balls rule out the others, sooner or later. */
static pf_status vanishing_factor(fmpz_poly_t res, const fmpz_poly_factor_t factors,
                                  const pf_atom *atom, const pf_num_t shift)
{
    LOCAL_ARB(point);
    LOCAL_ARB(value);
    for (slong precision = 64;;) {
        slong candidates = 0;
        pf_atom_enclose(point, atom, precision);
        pf_num_enclose(value, shift, precision);
        arb_add(point, point, value, precision);
        for (slong i = 0; i < factors->num; i++) {
            arb_fmpz_poly_evaluate_arb(value, factors->p + i, point, precision);
            if (!arb_is_nonzero(value) && ++candidates == 1)
                fmpz_poly_set(res, factors->p + i);
        }
        if (candidates == 1)
            return PF_OK;
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    }
}

/* outer(y + shift) modulo `modulus`. */
static pf_status shift_modulo(pf_vec_t res, const fmpz_poly_t outer, const pf_num_t shift,
                              const pf_vec_t modulus)
{
    LOCAL_VEC(next);
    pf_vec_resize(res, 0);
    for (slong i = outer->length - 1; i >= 0; i--) {
        pf_vec_resize(next, res->length + 1);
        pf_num_set_fmpz(next->entries, outer->coeffs + i);
        pf_row_set(next->entries + 1, res->entries, res->length);
        if (pf_row_addmul(next->entries, res->entries, res->length, shift) ||
            pf_poly_divide(NULL, next, modulus))
            return PF_FAILED;
        pf_vec_swap(res, next);
    }
    return PF_OK;
}

/* Replaces a squarefree polynomial by its monic irreducible factor that vanishes at the atom.
   See Trager, "Algebraic factoring and rational function integration": once the norm of a shifted
   polynomial is squarefree, the norm's factors over the rationals give those over the tower. */
static pf_status keep_vanishing_factor(pf_vec_t poly, const pf_atom *atom, pf_ring *tower)
{
    slong degree = poly->length - 1;
    LOCAL_NUM(shift);
    LOCAL_FMPZ_POLY(norm);
    slong full_degree = degree * pf_ring_degree(tower);
    for (slong base = 1; fmpz_poly_degree(norm) != full_degree || !fmpz_poly_is_squarefree(norm);
         base++)
        if (pf_mix_generators(shift, tower, base) || pf_num_mul_si(shift, shift, base) ||
            shifted_norm(norm, poly, shift))
            return PF_FAILED;

    LOCAL_FMPZ_POLY(factor);
    LOCAL_VEC(remainder);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, norm);
    pf_status status = factors->num > 1 && (vanishing_factor(factor, factors, atom, shift) ||
                                            shift_modulo(remainder, factor, shift, poly));
    fmpz_poly_factor_clear(factors);
    return status || pf_poly_monic_gcd(poly, poly, remainder);
}

static pf_status factor_within_limit(pf_vec_t poly, const pf_atom *atom, pf_ring *tower)
{
    slong degree = pf_ring_degree(tower);
    if (poly->length == 2)
        return pf_poly_make_monic(poly);
    if (pf_check_field_degree(degree))
        return PF_FAILED;
    if (!pf_may_factor(poly, tower))
        return pf_poly_make_monic(poly);
    return pf_check_field_degree(degree * (poly->length - 1)) ||
           keep_vanishing_factor(poly, atom, tower);
}

static bool has_coprime_degree(const pf_ring *tower, slong degree)
{
    for (slong i = 0; i < tower->length; i++)
        if (n_gcd((ulong)tower->relations[i].degree, (ulong)degree) > 1)
            return false;
    return true;
}

/* Whether the root lies in the field of one of the tower's, and so has a linear relation. */
static pf_status embed_in_tower(pf_vec_t res, bool *found, pf_atom *atom, pf_ring *tower)
{
    enum {
        EASY_DEGREE = 16 /* up to which factoring is as quick */
    };
    LOCAL_NUM(value);
    for (slong i = 0; !*found && i < tower->length; i++) {
        pf_atom *base = tower->atoms[i];
        if (base->kind == ATOM_ROOT && !fmpz_poly_equal(base->polynomial, atom->polynomial) &&
            pf_ring_degree(tower) > EASY_DEGREE / fmpz_poly_degree(atom->polynomial) &&
            pf_root_embed(value, found, atom, base))
            return PF_FAILED;
    }
    if (*found) {
        pf_vec_resize(res, 2);
        pf_num_neg(res->entries, value);
        pf_num_set(res->entries + 1, pf_one);
    }
    return PF_OK;
}

/* Divides by y - r for each other root r of the same polynomial that the tower has. */
static pf_status remove_siblings(pf_vec_t poly, const pf_atom *atom, pf_ring *tower)
{
    LOCAL_VEC(linear);
    LOCAL_VEC(quotient);
    pf_vec_append_copies(linear, pf_one, 2);
    for (slong i = 0; i < tower->length; i++) {
        if (!fmpz_poly_equal(tower->atoms[i]->polynomial, atom->polynomial))
            continue;
        pf_num_set_variable(linear->entries, tower, i);
        pf_num_neg(linear->entries, linear->entries);
        if (pf_poly_divide(quotient, poly, linear))
            return PF_FAILED;
        pf_vec_swap(poly, quotient);
    }
    return PF_OK;
}

pf_status pf_root_polynomial(pf_vec_t res, pf_atom *atom, pf_ring *tower)
{
    bool found = false;
    pf_poly_set_fmpz_poly(res, atom->polynomial);
    if (has_coprime_degree(tower, res->length - 1))
        return pf_poly_make_monic(res);
    if (embed_in_tower(res, &found, atom, tower))
        return PF_FAILED;
    if (found)
        return PF_OK;
    if (remove_siblings(res, atom, tower) ||
        (atom->origin->length > 0 && pf_poly_monic_gcd(res, res, atom->origin)))
        return PF_FAILED;
    /* No tower can lower the degree by more than its own. */
    if (pf_size_mul(pf_ring_degree(tower), res->length - 1) == fmpz_poly_degree(atom->polynomial))
        return pf_poly_make_monic(res);
    return factor_within_limit(res, atom, tower);
}
