/* The minimal polynomial of a new generator over a tower. */
#include "number/formula.h"

static pf_status check_field_degree(const pf_ring *tower, slong degree)
{
    return pf_check_limit(PF_LIMIT_ALGEBRAIC, pf_size_mul(pf_ring_degree(tower), degree),
                          "the degree of a number field");
}

/* The sum of the tower's generators, weighted by 1, base, base^2, ... */
static pf_status mix_generators(pf_num_t res, pf_ring *tower, slong base)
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
        if (mix_generators(shift, tower, base) || pf_num_mul_si(shift, shift, base) ||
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
    if (poly->length == 2)
        return pf_poly_make_monic(poly);
    return check_field_degree(tower, poly->length - 1) || keep_vanishing_factor(poly, atom, tower);
}

/* Whether a root of an integer that shares no factor with the tower's is being added to a tower of
   such roots alone. It is then new, however many there are. */
static bool is_independent_sqrt(const pf_atom *atom, const pf_ring *tower)
{
    LOCAL_FMPZ(common);
    for (slong i = 0; tower && i < tower->length; i++) {
        if (!pf_atom_is_integer_sqrt(tower->atoms[i]))
            return false;
        fmpz_gcd(common, &atom->radicand->rational.num, &tower->atoms[i]->radicand->rational.num);
        if (!fmpz_is_one(common))
            return false;
    }
    return pf_atom_is_integer_sqrt(atom);
}

/* The index is prime, so y^index - radicand is irreducible unless the radicand is such a power in
   the tower. Then the field does not grow, so factoring is worth a try even past the limit. */
static pf_status reduce_binomial(pf_vec_t poly, const pf_atom *atom, pf_ring *tower)
{
    return (pf_may_be_power(atom->radicand, atom->index, tower) &&
            keep_vanishing_factor(poly, atom, tower)) ||
           check_field_degree(tower, poly->length - 1);
}

static pf_status radical_polynomial(pf_vec_t res, const pf_atom *atom, pf_ring *tower)
{
    pf_vec_resize(res, atom->index + 1);
    pf_num_neg(res->entries, atom->radicand);
    pf_num_set(res->entries + atom->index, pf_one);
    if (is_independent_sqrt(atom, tower))
        return PF_OK;
    if (check_field_degree(tower, 1))
        return PF_FAILED;
    if (atom->index != 2 || !pf_tower_is_quadratic(tower))
        return reduce_binomial(res, atom, tower);

    LOCAL_NUM(root);
    bool found = false;
    if (pf_tower_sqrt(root, &found, atom->radicand, tower))
        return PF_FAILED;
    if (!found)
        return PF_OK;
    pf_vec_resize(res, 2);
    pf_num_set(res->entries + 1, pf_one);
    if (pf_num_abs(root, root))
        return PF_FAILED;
    pf_num_neg(res->entries, root);
    return PF_OK;
}

/* T_k(y) - cos(k angle), where k times the atom's angle is a multiple of the angle of the tower's
   cosine number `other`, give or take a multiple of pi. */
static pf_status chebyshev_relation(pf_vec_t res, const pf_atom *atom, slong k, pf_ring *tower,
                                    slong other)
{
    const pf_atom *known = tower->atoms[other];
    slong half_turn = atom->parts * known->parts;
    slong j = 0;
    slong gap = -k * atom->turn * known->parts;
    for (; gap % half_turn != 0; j++)
        gap += known->turn * atom->parts;

    LOCAL_FMPZ_POLY(chebyshev);
    LOCAL_NUM(cosine);
    fmpz_poly_chebyshev_t(chebyshev, (ulong)j);
    pf_poly_set_fmpz_poly(res, chebyshev);
    pf_num_set_variable(cosine, tower, other);
    if (pf_num_horner(cosine, res, cosine))
        return PF_FAILED;
    fmpz_poly_chebyshev_t(chebyshev, (ulong)k);
    pf_poly_set_fmpz_poly(res, chebyshev);
    return (gap / half_turn % 2 == 0 ? pf_num_sub : pf_num_add)(res->entries, res->entries, cosine);
}

static pf_status cosine_polynomial(pf_vec_t res, const pf_atom *atom, pf_ring *tower)
{
    /* FLINT gives the polynomial of 2 cos(2 pi / n). */
    LOCAL_FMPZ_POLY(doubled);
    fmpz_poly_cos_minpoly(doubled, (ulong)(atom->turn % 2 == 0 ? atom->parts : 2 * atom->parts));
    for (slong i = 0; i < doubled->length; i++)
        fmpz_mul_2exp(doubled->coeffs + i, doubled->coeffs + i, (ulong)i);
    pf_poly_set_fmpz_poly(res, doubled);
    if (!tower)
        return pf_poly_make_monic(res);

    for (slong i = 0; i < tower->length; i++) {
        slong k = atom->parts / (slong)n_gcd((ulong)atom->parts, (ulong)tower->atoms[i]->parts);
        if (k < res->length - 1 && chebyshev_relation(res, atom, k, tower, i))
            return PF_FAILED;
    }
    return factor_within_limit(res, atom, tower);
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

static pf_status root_polynomial(pf_vec_t res, pf_atom *atom, pf_ring *tower)
{
    bool found = false;
    pf_poly_set_fmpz_poly(res, atom->polynomial);
    if (!tower)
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

pf_status pf_minimal_polynomial(pf_vec_t res, pf_atom *atom, pf_ring *tower)
{
    return atom->kind == ATOM_ROOT     ? root_polynomial(res, atom, tower)
           : atom->kind == ATOM_COSINE ? cosine_polynomial(res, atom, tower)
                                       : radical_polynomial(res, atom, tower);
}
