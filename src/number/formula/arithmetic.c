/* Field arithmetic on formulas. */
#include "number/field/field.h"
#include "number/field/tower.h"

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

static slong bytes_to_move(const pf_num_t x, const pf_ring *ring)
{
    const pf_formula *f = x->formula;
    return f && f->ring->length != ring->length ? 2 * f->bytes : 0;
}

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY
} operation;

static pf_status combine(pf_num_t res, const pf_num_t x, const pf_num_t y, operation op)
{
    LOCAL_RING(ring);
    if (pf_common_ring(&ring, x, y) ||
        pf_check_memory(bytes_to_move(x, ring) + bytes_to_move(y, ring)))
        return PF_FAILED;
    LOCAL_FORMULA(a) = pf_formula_in(x, ring);
    LOCAL_FORMULA(b) = pf_formula_in(y, ring);
    pf_formula_count_memory(a);
    pf_formula_count_memory(b);
    LOCAL_FORMULA(result) = pf_formula_new(ring);

    if (op == MULTIPLY ? pf_fraction_mul(result, a, b)
                       : pf_fraction_add(result, a, b, op == SUBTRACT))
        return PF_FAILED;
    if (op == MULTIPLY && x->formula && y->formula)
        pf_formula_reduce(result);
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

/* The highest generator of an algebraic constant. */
static slong highest_generator(const pf_formula *f)
{
    slong i = f->ring->tower;
    while (f->degrees[i] == 0)
        i++;
    return i;
}

/* Whether y is a constant whose conjugates would be slow to multiply, if it is not sparse. */
static bool has_many_conjugates(const pf_num_t y)
{
    enum {
        MANY = 9
    };
    const pf_formula *f = y->formula;
    if (!f || !pf_row_is_algebraic(y, 1) || pf_top(f)->length == 1)
        return false;
    for (slong i = highest_generator(f); i < f->ring->length; i++)
        if (f->ring->relations[i].degree >= MANY && f->degrees[i] > 0)
            return true;
    return false;
}

/* Conjugates take y down past generators of low degree, and a linear system does the rest. */
static pf_status divide_in_field(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    enum {
        FEW = 6
    };
    pf_ring *ring = y->formula->ring;
    slong top = highest_generator(y->formula);
    LOCAL_NUM(above);
    LOCAL_NUM(below);
    LOCAL_RING(field);
    if (ring->atoms[top]->kind != ATOM_COSINE && ring->relations[top].degree <= FEW)
        return pf_conjugates_product(above, y, ring, top) || pf_num_mul(below, y, above) ||
               pf_num_mul(above, above, x) || pf_num_div(res, above, below);
    LOCAL_ATOM_SET(set);
    pf_atom_set_add_used(&set, y);
    slong own = set.length;
    pf_atom_set_add_used(&set, x);
    if (set.length > own)
        return divide_in_field(below, pf_one, y) || pf_num_mul(res, x, below);
    return pf_ring_get(&field, &set) || pf_tower_divide(res, x, y, field);
}

static pf_status invert(pf_num_t res, const pf_num_t x)
{
    enum {
        LONG_SUM = 8
    };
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
    slong degree = 1;
    pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    /* On a long sum of radicals, the norm would grow for long before it met the limit. */
    if (pf_top(f)->length > LONG_SUM &&
        (pf_row_field_degree(&degree, top, 1) || pf_check_field_degree(degree / 2)))
        return PF_FAILED;
    return pf_formula_norm(norm, cofactor, top, f->ring, pf_limit_get(PF_LIMIT_ALGEBRAIC)) ||
           pf_num_div(bottom, bottom, norm) || pf_num_mul(res, bottom, cofactor);
}

pf_status pf_formula_div(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(inverse);
    if (has_many_conjugates(y))
        return divide_in_field(res, x, y);
    return invert(inverse, y) || pf_num_mul(res, x, inverse);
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
    return !f->algebraic && (pf_mpoly_check_power(pf_top(f), exponent, f->ring) ||
                             pf_mpoly_check_power(pf_bottom(f), exponent, f->ring));
}

static slong height_bits(const pf_num_t x)
{
    const pf_formula *f = x->formula;
    return f ? FLINT_MAX(pf_mpoly_bits(pf_top(f)), pf_mpoly_bits(pf_bottom(f)))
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
    return pf_mpoly_pow(pf_top(power), pf_top(f), exponent, ring) ||
           pf_mpoly_pow(pf_bottom(power), pf_bottom(f), exponent, ring) ||
           pf_num_adopt_within_limits(res, power);
}
