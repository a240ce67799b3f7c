/* Norms and minimal polynomials: the way down from a tower to the rationals. */
#include "number/formula/formula.h"

/* The coefficient of x at the highest powers that the relations of some generators allow. */
static void top_coefficient(pf_num_t res, const pf_num_t x, pf_ring *ring, slong first, slong count)
{
    LOCAL_ARRAY(slong, generators, count);
    LOCAL_ARRAY(ulong, powers, count);
    for (slong i = 0; i < count; i++) {
        generators[i] = first + i;
        powers[i] = (ulong)ring->relations[first + i].degree - 1;
    }
    LOCAL_FORMULA(f) = pf_formula_in(x, ring);
    LOCAL_FORMULA(part) = pf_formula_new(ring);
    fmpz_mpoly_get_coeff_vars_ui(pf_top(part), pf_top(f), generators, powers, count, ring->ctx);
    fmpz_mpoly_set(pf_bottom(part), pf_bottom(f), ring->ctx);
    fmpz_mpoly_q_canonicalise(part->value, ring->ctx);
    pf_num_adopt(res, part);
}

static pf_status multiply_by_slope(pf_num_t product, pf_ring *ring, slong generator)
{
    const fmpz_mpoly_struct *relation = ring->relations[generator].polynomial;
    LOCAL_FORMULA(derivative) = pf_formula_new(ring);
    LOCAL_NUM(slope);
    fmpz_mpoly_derivative(pf_top(derivative), relation, generator, ring->ctx);
    fmpz_mpoly_set_fmpz(pf_bottom(derivative), relation->coeffs, ring->ctx);
    fmpz_mpoly_q_canonicalise(derivative->value, ring->ctx);
    pf_num_adopt(slope, derivative);
    return pf_num_mul(product, product, slope);
}

/* The highest `count` coefficients of the characteristic polynomial of x over the field below some
   generators in a row, lowest first. This is the Faddeev-LeVerrier recurrence, which divides by
   integers only. It carries the derivatives of the relations along as a factor, for then a trace is
   just a coefficient, by Euler's lemma. */
static pf_status characteristic_polynomial(pf_vec_t res, slong count, const pf_num_t x,
                                           pf_ring *ring, slong first, slong generators)
{
    LOCAL_NUM(slope);
    LOCAL_NUM(carried);
    pf_num_set(slope, pf_one);
    for (slong i = first; i < first + generators; i++)
        if (multiply_by_slope(slope, ring, i))
            return PF_FAILED;
    pf_vec_resize(res, count);
    pf_num_ptr coefficient = res->entries + count - 1;
    pf_num_set(coefficient, pf_one);
    for (slong k = 1; k < count; k++) {
        if (pf_num_addmul(carried, coefficient, slope) || pf_num_mul(carried, carried, x))
            return PF_FAILED;
        top_coefficient(--coefficient, carried, ring, first, generators);
        if (pf_num_div_si(coefficient, coefficient, -k))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_tower_charpoly(fmpz_poly_t res, const pf_num_t x, pf_ring *tower)
{
    LOCAL_VEC(coeffs);
    if (characteristic_polynomial(coeffs, pf_ring_degree(tower) + 1, x, tower, 0, tower->length))
        return PF_FAILED;
    pf_poly_get_fmpz_poly(res, coeffs);
    return PF_OK;
}

pf_status pf_formula_norm(pf_num_t norm, pf_num_t cofactor, const pf_num_t x, pf_ring *ring,
                          slong most_conjugates)
{
    LOCAL_NUM(conjugates);
    LOCAL_VEC(coeffs);
    slong degree = 1;
    pf_num_set(norm, x);
    if (cofactor)
        pf_num_set(cofactor, pf_one);
    for (slong i = ring->tower; i < ring->length; i++) {
        LOCAL_FORMULA(f) = pf_formula_in(norm, ring);
        if (fmpz_mpoly_degree_si(pf_top(f), i, ring->ctx) <= 0)
            continue;
        degree = pf_size_mul(degree, ring->relations[i].degree);
        if (degree > most_conjugates)
            return pf_fail_limit(PF_LIMIT_ALGEBRAIC, "the degree of a number field");
        if (characteristic_polynomial(coeffs, ring->relations[i].degree + !cofactor, norm, ring, i,
                                      1))
            return PF_FAILED;
        if (!cofactor)
            pf_num_swap(norm, coeffs->entries);
        else if (pf_num_horner(conjugates, coeffs, norm) || pf_num_mul(norm, norm, conjugates) ||
                 pf_num_mul(cofactor, cofactor, conjugates))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_conjugates_product(pf_num_t res, const pf_num_t x, pf_ring *ring, slong generator)
{
    LOCAL_VEC(coeffs);
    return characteristic_polynomial(coeffs, ring->relations[generator].degree, x, ring, generator,
                                     1) ||
           pf_num_horner(res, coeffs, x);
}

pf_status pf_poly_norm(fmpz_poly_t res, pf_vec_t conjugates, const pf_vec_t poly)
{
    enum {
        SLACK = 4 /* the norm's factors may be far smaller than it is */
    };
    if (pf_row_is_rational(poly->entries, poly->length)) {
        pf_poly_get_fmpz_poly(res, poly);
        if (conjugates)
            pf_vec_set_row(conjugates, pf_one, 1);
        return PF_OK;
    }
    LOCAL_NUM(y);
    LOCAL_NUM(norm);
    LOCAL_NUM(cofactor);
    LOCAL_VEC(coeffs);
    slong limit = pf_limit_get(PF_LIMIT_ALGEBRAIC);
    pf_num_set_scratch(y, 'n', 0);
    if (pf_num_horner(norm, poly, y) || pf_num_tighten(norm))
        return PF_FAILED;
    LOCAL_RING(ring);
    ring = pf_ring_retain(norm->formula->ring);
    if (pf_formula_norm(norm, conjugates ? cofactor : NULL, norm, ring,
                        FLINT_MIN(limit, SLACK * limit / (poly->length - 1))) ||
        pf_num_coeffs(coeffs, norm, y) || (conjugates && pf_num_coeffs(conjugates, cofactor, y)))
        return PF_FAILED;
    pf_poly_get_fmpz_poly(res, coeffs);
    return PF_OK;
}

void pf_squarefree_part(fmpz_poly_t res, const fmpz_poly_t poly)
{
    LOCAL_FMPZ_POLY(repeated);
    fmpz_poly_derivative(repeated, poly);
    fmpz_poly_gcd(repeated, repeated, poly);
    fmpz_poly_div(res, poly, repeated);
    fmpz_poly_primitive_part(res, res);
}

pf_status pf_num_minimal_polynomial(fmpz_poly_t res, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    LOCAL_VEC(coeffs);
    slong top = f->ring->tower;
    while (f->degrees[top] == 0)
        top++;
    if (characteristic_polynomial(coeffs, f->ring->relations[top].degree + 1, x, f->ring, top, 1) ||
        pf_poly_norm(res, NULL, coeffs))
        return PF_FAILED;
    pf_squarefree_part(res, res);
    return PF_OK;
}
