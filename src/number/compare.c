/* Equality and order. Two numbers are equal when they have one form in a ring that holds both,
   but that ring can be costly or out of reach, so constants have ways around it. */
#include "number/formula/formula.h"

static pf_order order_of_balls(const pf_num_t x, const pf_num_t y, slong precision)
{
    LOCAL_ARB(a);
    LOCAL_ARB(b);
    pf_num_enclose(a, x, precision);
    pf_num_enclose(b, y, precision);
    return arb_lt(a, b) ? PF_BELOW : arb_gt(a, b) ? PF_ABOVE : PF_UNKNOWN;
}

static pf_status equal_in_common_ring(bool *res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_RING(ring);
    if (pf_common_ring(&ring, x, y))
        return PF_FAILED;
    LOCAL_FORMULA(left) = pf_formula_in(x, ring);
    LOCAL_FORMULA(right) = pf_formula_in(y, ring);
    *res = fmpz_mpoly_q_equal(left->value, right->value, ring->ctx);
    return PF_OK;
}

pf_status pf_same_root(bool *res, const fmpz_poly_t poly, const pf_num_t x, const pf_num_t y)
{
    LOCAL_FMPZ_POLY(derivative);
    LOCAL_ARB(a);
    LOCAL_ARB(b);
    fmpz_poly_derivative(derivative, poly);
    for (slong precision = PF_ROOT_ACCURACY;;) {
        pf_num_enclose(a, x, precision);
        pf_num_enclose(b, y, precision);
        bool overlap = arb_overlaps(a, b);
        arb_union(a, a, b, precision);
        arb_fmpz_poly_evaluate_arb(b, derivative, a, precision);
        if (!overlap || arb_is_nonzero(b)) { /* where it is monotone, it has one root */
            *res = overlap;
            return PF_OK;
        }
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    }
}

static pf_status equal_as_roots(bool *res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_FMPZ_POLY(first);
    LOCAL_FMPZ_POLY(second);
    if (pf_num_minimal_polynomial(first, x) || pf_num_minimal_polynomial(second, y))
        return PF_FAILED;
    if (fmpz_poly_equal(first, second))
        return pf_same_root(res, first, x, y);
    *res = false;
    return PF_OK;
}

static bool has_root_outside(const pf_ring *ring, const pf_ring *other)
{
    for (slong i = ring->tower; i < ring->length; i++)
        if (ring->atoms[i]->kind == ATOM_ROOT && pf_ring_find(other, ring->atoms[i]) < 0)
            return true;
    return false;
}

pf_status pf_num_equal(bool *res, const pf_num_t x, const pf_num_t y)
{
    const pf_formula *a = x->formula;
    const pf_formula *b = y->formula;
    if (a != b && (pf_num_has_calls(x) || pf_num_has_calls(y)))
        return pf_equal_with_calls(res, x, y);
    if (!a || !b || a == b || a->symbolic != b->symbolic) {
        *res = a == b && fmpq_equal(&x->rational, &y->rational);
        return PF_OK;
    }
    if (a->symbolic || pf_ring_contains(a->ring, b->ring) || pf_ring_contains(b->ring, a->ring))
        return equal_in_common_ring(res, x, y);
    if (order_of_balls(x, y, PF_ROOT_ACCURACY) != PF_UNKNOWN) {
        *res = false;
        return PF_OK;
    }
    if (!pf_row_is_algebraic(x, 1) || !pf_row_is_algebraic(y, 1))
        return equal_in_common_ring(res, x, y);
    if (has_root_outside(a->ring, b->ring) && has_root_outside(b->ring, a->ring))
        return equal_as_roots(res, x, y);
    return equal_in_common_ring(res, x, y) && equal_as_roots(res, x, y);
}

static pf_status order_of_constants(pf_order *res, const pf_num_t x, const pf_num_t y)
{
    slong precision = 64;
    pf_order order = order_of_balls(x, y, precision);
    bool equal = false;
    if (order == PF_UNKNOWN && pf_num_equal(&equal, x, y))
        return PF_FAILED;
    for (; order == PF_UNKNOWN && !equal; order = order_of_balls(x, y, precision))
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    *res = equal ? PF_SAME : order;
    return PF_OK;
}

pf_status pf_num_order(pf_order *res, const pf_num_t x, const pf_num_t y)
{
    if (!x->formula && !y->formula) {
        int sign = fmpq_cmp(&x->rational, &y->rational);
        *res = sign < 0 ? PF_BELOW : sign > 0 ? PF_ABOVE : PF_SAME;
        return PF_OK;
    }
    if (pf_num_is_constant(x) && pf_num_is_constant(y))
        return order_of_constants(res, x, y);
    if (!pf_num_is_constant(x) && !pf_num_is_constant(y)) {
        LOCAL_NUM(difference);
        if (pf_num_sub(difference, x, y))
            return PF_FAILED;
        if (pf_num_is_constant(difference))
            return pf_num_order(res, difference, pf_zero);
    }
    *res = PF_UNKNOWN;
    return PF_OK;
}

pf_status pf_num_cmp(int *res, const pf_num_t x, const pf_num_t y)
{
    pf_order order = PF_UNKNOWN;
    if (pf_num_order(&order, x, y))
        return PF_FAILED;
    if (order == PF_UNKNOWN)
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "cannot order %s and %s: the sign of their difference holds a symbol",
                          pf_show(x), pf_show(y)) &&
               pf_hint("give the symbols values with subs");
    *res = order;
    return PF_OK;
}

pf_status pf_num_between(pf_num_t res, const pf_num_t low, const pf_num_t high)
{
    LOCAL_ARB(a);
    LOCAL_ARB(b);
    slong precision = 64;
    while (order_of_balls(low, high, precision) == PF_UNKNOWN)
        if (pf_raise_precision(&precision))
            return PF_FAILED;
    pf_num_enclose(a, low, precision);
    pf_num_enclose(b, high, precision);

    LOCAL_NUM(from);
    LOCAL_NUM(to);
    LOCAL_NUM(third);
    LOCAL_FMPQ(simplest);
    pf_num_set_ball_end(from, a, true);
    pf_num_set_ball_end(to, b, false);
    if (pf_num_sub(third, to, from) || pf_num_div_si(third, third, 3) ||
        pf_num_add(from, from, third) || pf_num_sub(to, to, third))
        return PF_FAILED;
    fmpq_simplest_between(simplest, pf_num_fmpq(from), pf_num_fmpq(to));
    pf_num_set_fmpq(res, simplest);
    return PF_OK;
}
