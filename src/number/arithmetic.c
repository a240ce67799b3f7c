/* Field arithmetic on formulas. */
#include "number/formula.h"

static bool ring_holds(const pf_ring *ring, const pf_num_t x)
{
    return !x->formula || pf_ring_contains(ring, x->formula->ring);
}

pf_status pf_common_ring(pf_ring **res, const pf_num_t x, const pf_num_t y)
{
    if (x->formula && ring_holds(x->formula->ring, y)) {
        *res = pf_ring_retain(x->formula->ring);
    } else if (y->formula && ring_holds(y->formula->ring, x)) {
        *res = pf_ring_retain(y->formula->ring);
    } else {
        LOCAL_ATOM_SET(set);
        pf_atom_set_add_used(&set, x);
        pf_atom_set_add_used(&set, y);
        return pf_ring_get(res, &set);
    }
    return PF_OK;
}

/* Refuses a polynomial before it is computed, from upper bounds on its size. The bound on terms
   can be far too high, so it gets some slack; the result itself is checked exactly. */
static pf_status check_forecast(slong terms, slong bits, slong slack)
{
    enum {
        NUMBERS_IN_MEMORY = 400
    };
    return pf_check_limit(PF_LIMIT_TERMS, terms / slack, "the size of a polynomial") ||
           pf_check_limit(PF_LIMIT_BITS, bits, "a coefficient") ||
           pf_check_limit(PF_LIMIT_BITS, pf_size_mul(terms, bits) / NUMBERS_IN_MEMORY / slack,
                          "the whole size of a polynomial");
}

static slong coefficient_bits(const fmpz_mpoly_t poly)
{
    return FLINT_ABS(fmpz_mpoly_max_bits(poly));
}

/* The count of monomials that a^power * b could hold, going by degrees alone. */
static slong monomial_bound(const fmpz_mpoly_t a, slong power, const fmpz_mpoly_t b,
                            const pf_ring *ring)
{
    slong box = 1;
    slong variables = 0;
    for (slong i = 0; i < ring->length; i++) {
        slong degree =
            power * fmpz_mpoly_degree_si(a, i, ring->ctx) + fmpz_mpoly_degree_si(b, i, ring->ctx);
        box = pf_size_mul(box, degree + 1);
        variables += degree > 0;
    }
    slong total =
        power * fmpz_mpoly_total_degree_si(a, ring->ctx) + fmpz_mpoly_total_degree_si(b, ring->ctx);
    slong simplex = pf_size_binomial(total + variables, variables);
    return FLINT_MIN(box, simplex);
}

static pf_status check_product(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const pf_ring *ring)
{
    enum {
        SLACK = 16,
        SURELY_SMALL = 10000
    };
    if (fmpz_mpoly_is_one(a, ring->ctx) || fmpz_mpoly_is_one(b, ring->ctx))
        return PF_OK;
    slong terms = pf_size_mul(a->length, b->length);
    slong bound = terms > SURELY_SMALL ? monomial_bound(a, 1, b, ring) : terms;
    return check_forecast(FLINT_MIN(terms, bound), coefficient_bits(a) + coefficient_bits(b),
                          bound < terms ? 1 : SLACK);
}

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY
} operation;

static pf_status combine(pf_num_t res, const pf_num_t x, const pf_num_t y, operation op)
{
    LOCAL_RING(ring);
    if (pf_common_ring(&ring, x, y))
        return PF_FAILED;
    LOCAL_FORMULA(a) = pf_formula_in(x, ring);
    LOCAL_FORMULA(b) = pf_formula_in(y, ring);
    LOCAL_FORMULA(result) = pf_formula_new(ring);

    if (op == MULTIPLY) {
        if (check_product(pf_top(a), pf_top(b), ring) ||
            check_product(pf_bottom(a), pf_bottom(b), ring))
            return PF_FAILED;
        fmpz_mpoly_q_mul(result->value, a->value, b->value, ring->ctx);
        if (x->formula && y->formula)
            pf_formula_reduce(result);
    } else {
        if (!fmpz_mpoly_equal(pf_bottom(a), pf_bottom(b), ring->ctx) &&
            (check_product(pf_top(a), pf_bottom(b), ring) ||
             check_product(pf_bottom(a), pf_top(b), ring) ||
             check_product(pf_bottom(a), pf_bottom(b), ring)))
            return PF_FAILED;
        (op == ADD ? fmpz_mpoly_q_add : fmpz_mpoly_q_sub)(result->value, a->value, b->value,
                                                          ring->ctx);
    }
    return pf_num_adopt_within_limits(res, result);
}

pf_status pf_formula_add(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    return combine(res, x, y, ADD);
}

pf_status pf_formula_sub(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    return combine(res, x, y, SUBTRACT);
}

pf_status pf_formula_mul(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    return combine(res, x, y, MULTIPLY);
}

static pf_status invert(pf_num_t res, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    if (!f)
        return pf_num_div(res, pf_one, x);
    LOCAL_NUM(top);
    if (f->algebraic)
        pf_num_set_mpoly(top, pf_top(f), f->ring);
    if (!top->formula || !top->formula->algebraic || top->formula->has_calls) {
        LOCAL_FORMULA(inverse) = pf_formula_new(f->ring);
        fmpz_mpoly_q_inv(inverse->value, f->value, f->ring->ctx);
        pf_num_adopt(res, inverse);
        return PF_OK;
    }
    LOCAL_NUM(bottom);
    LOCAL_NUM(norm);
    LOCAL_NUM(cofactor);
    pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    return pf_formula_norm(norm, cofactor, top, f->ring, pf_limit_get(PF_LIMIT_ALGEBRAIC)) ||
           pf_num_div(bottom, bottom, norm) || pf_num_mul(res, bottom, cofactor);
}

pf_status pf_formula_div(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(inverse);
    return invert(inverse, y) || pf_num_mul(res, x, inverse);
}

static pf_status check_power(const fmpz_mpoly_t poly, slong exponent, const pf_ring *ring)
{
    fmpz_mpoly_t one;
    fmpz_mpoly_init(one, ring->ctx);
    fmpz_mpoly_one(one, ring->ctx);
    slong by_degrees = monomial_bound(poly, exponent, one, ring);
    fmpz_mpoly_clear(one, ring->ctx);
    slong by_terms = pf_size_binomial(poly->length + exponent - 1, exponent);
    slong bits = coefficient_bits(poly) + (slong)FLINT_BIT_COUNT((ulong)poly->length - 1);
    return check_forecast(FLINT_MIN(by_degrees, by_terms), pf_size_mul(bits, exponent), 1);
}

pf_status pf_check_power(const pf_num_t x, slong exponent)
{
    const pf_formula *f = x->formula;
    if (!f) {
        /* A lower bound within a factor of 2, so that nothing under the limit is refused. */
        slong bits = pf_size_mul((slong)fmpq_height_bits(&x->rational) - 1, exponent);
        return pf_check_limit(PF_LIMIT_BITS, bits, "with this exponent, the size of the power");
    }
    for (slong i = 0; i < f->ring->tower; i++)
        if (pf_check_limit(PF_LIMIT_EXPONENT, pf_size_mul(f->degrees[i], exponent),
                           "a power in a polynomial"))
            return PF_FAILED;
    return !f->algebraic && (check_power(pf_top(f), exponent, f->ring) ||
                             check_power(pf_bottom(f), exponent, f->ring));
}

static slong height_bits(const pf_num_t x)
{
    const pf_formula *f = x->formula;
    return f ? FLINT_MAX(coefficient_bits(pf_top(f)), coefficient_bits(pf_bottom(f)))
             : (slong)fmpq_height_bits(&x->rational);
}

/* Relations hide the size of a power. But once its coefficients grow steadily, each squaring adds
   twice as many bits as the one before, which tells what the rest would add. */
static pf_status power_by_squaring(pf_num_t res, const pf_num_t x, slong exponent)
{
    enum {
        STEADY_EXPONENT = 1024
    };
    LOCAL_NUM(power);
    pf_num_set(power, x);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)exponent) - 2; bit >= 0; bit--) {
        slong before = height_bits(power);
        if (pf_num_mul(power, power, power) ||
            ((exponent >> bit & 1) && pf_num_mul(power, power, x)))
            return PF_FAILED;
        slong growth = exponent >> bit >= STEADY_EXPONENT ? height_bits(power) - before : 0;
        if (pf_check_limit(PF_LIMIT_BITS, pf_size_mul(FLINT_MAX(growth, 0), WORD(1) << bit),
                           "with this exponent, the size of the power"))
            return PF_FAILED;
    }
    pf_num_swap(res, power);
    return PF_OK;
}

pf_status pf_formula_pow(pf_num_t res, const pf_num_t x, slong exponent)
{
    const pf_formula *f = x->formula;
    pf_ring *ring = f->ring;
    if (f->algebraic)
        return power_by_squaring(res, x, exponent);
    LOCAL_FORMULA(power) = pf_formula_new(ring);
    if (!fmpz_mpoly_pow_ui(pf_top(power), pf_top(f), (ulong)exponent, ring->ctx) ||
        !fmpz_mpoly_pow_ui(pf_bottom(power), pf_bottom(f), (ulong)exponent, ring->ctx))
        return pf_fail_limit(PF_LIMIT_TERMS, "the size of a polynomial");
    return pf_num_adopt_within_limits(res, power);
}
