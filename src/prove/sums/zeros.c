/* Where a polynomial in integer variables and real symbols can be zero. It is zero at a point of a
   cell if it is so there as a polynomial in the real symbols. */
#include "number/formula/formula.h"
#include "prove/signs/condition.h"
#include "prove/sums/term.h"

static pf_status add_plane(pf_planes *res, pf_form plane, const pf_cell *cell)
{
    if (pf_cell_misses(cell, plane))
        return PF_OK;
    for (slong i = 0; i < res->length; i++)
        if (memcmp(res->forms + i, &plane, sizeof plane) == 0)
            return PF_OK;
    if (res->length == COUNT_OF(res->forms))
        return pf_give_up("a denominator has too many factors");
    res->forms[res->length++] = plane;
    return PF_OK;
}

/* The coefficients of a polynomial in all its atoms that are no integer variables. */
static void real_coefficients(pf_vec_t res, const pf_prover *p, const pf_num_t poly)
{
    const pf_formula *f = poly->formula;
    LOCAL_NUM(atom);
    LOCAL_VEC(coeffs);
    for (slong i = 0; f && i < f->ring->length; i++) {
        if (f->degrees[i] == 0)
            continue;
        pf_num_set_variable(atom, f->ring, i);
        if (pf_number_variables(p, atom))
            continue;
        pf_formula_coeffs(coeffs, poly, f->ring, i);
        for (slong k = 0; k < coeffs->length; k++)
            real_coefficients(res, p, coeffs->entries + k);
        return;
    }
    if (!pf_num_is_zero(poly))
        pf_vec_append(res, poly);
}

/* Whether it has no zero even among the real points of the cell. */
static pf_status has_no_real_zero(bool *res, const pf_prover *p, const pf_num_t poly,
                                  const pf_cell *cell)
{
    LOCAL_CONDITIONS(conditions);
    LOCAL_ANSWER(answer);
    LOCAL_NUM(facet);
    pf_conditions_add(&conditions, poly, PF_ZERO);
    for (slong i = 0; i < cell->length; i++) {
        pf_form_number(facet, p, cell->facets[i]);
        pf_conditions_add(&conditions, facet, PF_NOT_NEGATIVE);
    }
    if (pf_satisfy(&answer, &conditions, PF_GLANCE))
        return PF_FAILED;
    *res = answer.outcome == PF_NEVER;
    return PF_OK;
}

/* With real symbols, all of the coefficients must be zero at once. */
static pf_status cover_common_zeros(pf_planes *res, const pf_prover *p, const pf_vec_t coeffs,
                                    const pf_cell *cell)
{
    pf_cell section = *cell;
    pf_num_srcptr shortest = coeffs->entries;
    pf_form plane;
    for (pf_num_srcptr c = coeffs->entries; c < coeffs->entries + coeffs->length; c++) {
        if (pf_form_read_scaled(&plane, p, c))
            pf_cell_add_zero(&section, plane);
        shortest = pf_num_terms(c) < pf_num_terms(shortest) ? c : shortest;
    }
    return !pf_cell_is_empty(&section) && pf_cover_zeros(res, p, shortest, &section);
}

static pf_status cover_irreducible(pf_planes *res, const pf_prover *p, const pf_num_t poly,
                                   const pf_cell *cell)
{
    LOCAL_VEC(coeffs);
    pf_form plane;
    bool never = false;
    pf_variables variables = pf_number_variables(p, poly);
    if (variables == 0)
        return PF_OK;
    if (pf_form_read_scaled(&plane, p, poly))
        return add_plane(res, plane, cell);
    real_coefficients(coeffs, p, poly);
    if (coeffs->length > 1)
        return cover_common_zeros(res, p, coeffs, cell);
    if (__builtin_popcount(variables) == 1 &&
        fmpz_mpoly_total_degree_si(pf_top(poly->formula), poly->formula->ring->ctx) > 1)
        return PF_OK; /* a rational root would be a factor */
    return has_no_real_zero(&never, p, poly, cell) ||
           (!never && pf_give_up("%s may be zero", pf_show(poly)));
}

pf_status pf_cover_zeros(pf_planes *res, const pf_prover *p, const pf_num_t poly,
                         const pf_cell *cell)
{
    LOCAL_MAT(factors);
    LOCAL_NUM(tight);
    pf_form plane;
    if (pf_num_is_zero(poly))
        return pf_give_up("a divisor is zero");
    if (pf_number_variables(p, poly) == 0)
        return PF_OK;
    if (poly->formula->algebraic || poly->formula->has_calls)
        return pf_give_up("%s may be zero", pf_show(poly));
    if (pf_form_read_scaled(&plane, p, poly))
        return add_plane(res, plane, cell);
    pf_num_set(tight, poly);
    if (pf_num_tighten(tight) || pf_num_factors(factors, tight))
        return PF_FAILED;
    for (slong i = 0; i < factors->rows; i++)
        if (cover_irreducible(res, p, pf_mat_row(factors, i), cell))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_cover_poles(pf_planes *res, const pf_prover *p, const pf_num_t x, const pf_cell *cell)
{
    LOCAL_NUM(bottom);
    if (!x->formula)
        return PF_OK;
    pf_num_set_mpoly(bottom, pf_bottom(x->formula), x->formula->ring);
    return pf_cover_zeros(res, p, bottom, cell);
}
