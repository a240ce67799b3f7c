/* Roots as exact numbers, or in narrow balls where a polynomial has pi in it. */
#include "prove/signs/roots.h"

#include "number/formula/formula.h"

#if PF_FLINT_HAS_ARB
#include <flint/acb_poly.h>
#else
#include <acb_poly.h>
#endif

slong pf_degree_in(const pf_num_t poly, const pf_num_t x)
{
    slong variable = pf_variable_in(poly, x);
    return variable < 0 ? 0 : poly->formula->degrees[variable];
}

slong pf_field_degree(const pf_num_t x)
{
    return x->formula && x->formula->algebraic ? pf_ring_degree(x->formula->ring) : 1;
}

slong pf_height_steps(const pf_num_t x)
{
    return 1 + (x->formula ? pf_mpoly_bits(pf_top(x->formula)) : pf_row_height_bits(x, 1)) / 200;
}

/* Appends the ends of an interval for each root that may be real. Arb proves that each of its balls
   holds one root, and that they hold all. */
static pf_status bracket_roots(pf_vec_t ends, const pf_vec_t coeffs, pf_search *search)
{
    enum {
        KEPT_BITS = 100
    };
    LOCAL_ARB(ball);
    slong degree = coeffs->length - 1;
    slong precision = 256 + 8 * degree;
    if (pf_spend(search, pf_size_mul(degree * degree, 100 + 2 * degree)))
        return PF_FAILED;
    acb_ptr poly = _acb_vec_init(2 * degree + 1);
    acb_ptr roots = poly + degree + 1;
    for (slong i = 0; i <= degree; i++)
        pf_num_enclose(acb_realref(poly + i), coeffs->entries + i, precision);
    bool are_apart =
        !acb_contains_zero(poly + degree) &&
        _acb_poly_find_roots(roots, poly, NULL, degree + 1, 50 + 4 * degree, precision) == degree;
    for (slong i = 0; are_apart && i < degree; i++) {
        arb_set_round(ball, acb_realref(roots + i), KEPT_BITS);
        are_apart = acb_is_finite(roots + i);
        for (int upper = 0; are_apart && upper < 2 && arb_contains_zero(acb_imagref(roots + i));
             upper++) {
            pf_vec_append(ends, pf_zero);
            pf_num_set_ball_end(ends->entries + ends->length - 1, ball, upper);
        }
    }
    _acb_vec_clear(poly, 2 * degree + 1);
    return !are_apart && pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell some roots apart");
}

/* The ends of each bracket must be new, and come to stand side by side. */
static pf_status insert_brackets(pf_vec_t res, const pf_vec_t ends)
{
    slong count = res->length + ends->length;
    for (slong i = 0; i < ends->length; i++)
        if (pf_sorted_insert(res, ends->entries + i, 1))
            return PF_FAILED;
    for (slong i = 0; i < ends->length; i += 2) {
        slong low = 0;
        slong high = 0;
        bool found = false;
        if (pf_sorted_find(&low, &found, res, 1, ends->entries + i, 1) ||
            pf_sorted_find(&high, &found, res, 1, ends->entries + i + 1, 1))
            return PF_FAILED;
        if (high != low + 1 || res->length != count)
            return pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell some roots apart");
    }
    return PF_OK;
}

pf_status pf_gather_roots(pf_vec_t res, bool *are_exact, const pf_system *set, const pf_num_t x,
                          pf_task *task)
{
    LOCAL_INTERVAL(bounds);
    LOCAL_VEC(roots);
    LOCAL_VEC(coeffs);
    LOCAL_VEC(ends);
    if (pf_bounds_of(&bounds, task->system, x))
        return PF_FAILED;
    bool is_bounded = bounds.has[0] && bounds.has[1];
    for (slong i = 0; i < set->length; i++) {
        pf_num_srcptr poly = set->items[i].factors->base;
        slong degree = pf_degree_in(poly, x) * pf_field_degree(poly);
        if (pf_spend(task->search,
                     pf_size_mul(degree * degree, (10 + degree / 4) * pf_height_steps(poly))) ||
            pf_num_coeffs_in(coeffs, poly, x))
            return PF_FAILED;
        bool is_algebraic = pf_row_is_algebraic(coeffs->entries, coeffs->length);
        pf_vec_resize(roots, 0);
        if (pf_num_roots_between(roots, poly, x, is_bounded && is_algebraic ? bounds.ends[0] : NULL,
                                 is_bounded && is_algebraic ? bounds.ends[1] : NULL) &&
            (is_algebraic || bracket_roots(ends, coeffs, task->search)))
            return PF_FAILED;
        for (slong k = 0; k < roots->length; k++)
            if (pf_sorted_insert(res, roots->entries + k, 1))
                return PF_FAILED;
    }
    *are_exact = ends->length == 0;
    return insert_brackets(res, ends);
}
