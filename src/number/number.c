/* The number type and its arithmetic. Rationals are done here; formulas are passed on. */
#include <math.h>

#include "number/formula/formula.h"
#include "number/rational/integers.h"

const pf_num_t pf_zero = {{{0, 1}, NULL}};
const pf_num_t pf_one = {{{1, 1}, NULL}};

void pf_num_init(pf_num_t x)
{
    *x = *pf_zero;
}

/* Readies res to be written as a rational. */
static fmpq *as_rational(pf_num_t res)
{
    if (res->formula)
        pf_formula_release(&res->formula);
    return &res->rational;
}

void pf_num_clear(pf_num_t x)
{
    if (!pf_num_is_word_sized(x))
        fmpq_clear(as_rational(x));
}

void pf_num_swap(pf_num_t x, pf_num_t y)
{
    pf_num_struct held = *x;
    *x = *y;
    *y = held;
}

void pf_num_set(pf_num_t res, const pf_num_t x)
{
    if (pf_num_is_word_sized(x) && pf_num_is_word_sized(res)) {
        *res = *x;
        return;
    }
    pf_formula *shared = x->formula ? pf_formula_retain(x->formula) : NULL;
    fmpq_set(as_rational(res), &x->rational);
    res->formula = shared;
}

void pf_num_set_si(pf_num_t res, slong x)
{
    fmpz_set_si(&as_rational(res)->num, x);
    fmpz_one(&res->rational.den);
}

void pf_num_set_fmpz(pf_num_t res, const fmpz_t x)
{
    fmpz_set(&as_rational(res)->num, x);
    fmpz_one(&res->rational.den);
}

void pf_num_set_fmpq(pf_num_t res, const fmpq_t x)
{
    fmpq_set(as_rational(res), x);
}

void pf_num_set_ratio(pf_num_t res, const fmpz_t top, const fmpz_t bottom)
{
    pf_int_reduce(as_rational(res), top, bottom);
}

pf_status pf_num_set_d(pf_num_t res, double x)
{
    if (!isfinite(x))
        return pf_fail("%s is not a real number", isnan(x) ? "NaN" : "infinity");
    int exponent = 0;
    slong odd = (slong)(frexp(x, &exponent) * 0x1p53);
    int twos = odd == 0 ? 53 : __builtin_ctzl((ulong)odd);
    fmpq *exact = as_rational(res);
    exponent += twos - 53;
    fmpz_set_si(&exact->num, odd >> twos);
    if (exponent > 0)
        fmpz_mul_2exp(&exact->num, &exact->num, (ulong)exponent);
    fmpz_one_2exp(&exact->den, (ulong)FLINT_MAX(-exponent, 0));
    return PF_OK;
}

pf_status pf_num_get_fmpq(fmpq_t res, const pf_num_t x)
{
    if (x->formula)
        return pf_fail("%s is not a rational number", pf_show(x));
    fmpq_set(res, &x->rational);
    return PF_OK;
}

bool pf_num_get_si(slong *res, const pf_num_t x)
{
    if (!pf_num_is_integer(x) || COEFF_IS_MPZ(x->rational.num))
        return false;
    *res = x->rational.num;
    return true;
}

bool pf_num_is_zero(const pf_num_t x)
{
    return !x->formula && fmpq_is_zero(&x->rational);
}

bool pf_num_is_one(const pf_num_t x)
{
    return fmpq_is_one(&x->rational);
}

bool pf_num_is_integer(const pf_num_t x)
{
    return !x->formula && fmpz_is_one(&x->rational.den);
}

bool pf_num_is_rational(const pf_num_t x)
{
    return !x->formula;
}

bool pf_num_is_constant(const pf_num_t x)
{
    return !x->formula || !x->formula->symbolic;
}

bool pf_row_is_algebraic(pf_num_srcptr row, slong length)
{
    for (slong i = 0; i < length; i++)
        for (slong k = 0; row[i].formula && k < row[i].formula->ring->tower; k++)
            if (row[i].formula->degrees[k] > 0)
                return false;
    return true;
}

slong pf_num_terms(const pf_num_t x)
{
    return x->formula ? pf_top(x->formula)->length + pf_bottom(x->formula)->length : 0;
}

void pf_num_neg(pf_num_t res, const pf_num_t x)
{
    if (x->formula) {
        LOCAL_FORMULA(f) = pf_formula_new(x->formula->ring);
        fmpz_mpoly_q_neg(f->value, x->formula->value, f->ring->ctx);
        pf_num_adopt(res, f);
    } else {
        fmpq_neg(as_rational(res), &x->rational);
    }
}

static slong bits_of(const fmpz *x)
{
    ulong room = 0;
    pf_limbs limbs = pf_limbs_of(x, &room);
    return pf_int_is_word(x) ? 0
                             : limbs.count * FLINT_BITS - __builtin_clzl(limbs.at[limbs.count - 1]);
}

/* A product of two integers, which is the most that one operation can make. */
static pf_status check_product(const fmpz *x, const fmpz *y)
{
    slong bits = bits_of(x) + bits_of(y);
    return bits > 0 && pf_check_limit(PF_LIMIT_BITS, bits, "the size of a number");
}

static pf_status check_sum(const fmpq *x, const fmpq *y)
{
    return check_product(&x->den, &y->den) || check_product(&x->num, &y->den) ||
           check_product(&x->den, &y->num);
}

static pf_status copy(pf_num_t res, const pf_num_t x)
{
    pf_num_set(res, x);
    return PF_OK;
}

pf_status pf_num_add(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    if (x->formula || y->formula)
        return pf_num_is_zero(x)   ? copy(res, y)
               : pf_num_is_zero(y) ? copy(res, x)
                                   : pf_formula_add(res, x, y);
    if (check_sum(&x->rational, &y->rational))
        return PF_FAILED;
    pf_rational_add(as_rational(res), &x->rational, &y->rational, false);
    return PF_OK;
}

pf_status pf_num_sub(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    if (x->formula || y->formula)
        return pf_num_is_zero(y) ? copy(res, x) : pf_formula_sub(res, x, y);
    if (check_sum(&x->rational, &y->rational))
        return PF_FAILED;
    pf_rational_add(as_rational(res), &x->rational, &y->rational, true);
    return PF_OK;
}

pf_status pf_num_mul(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    if (x->formula || y->formula)
        return pf_num_is_one(x) || pf_num_is_zero(y)   ? copy(res, y)
               : pf_num_is_one(y) || pf_num_is_zero(x) ? copy(res, x)
                                                       : pf_formula_mul(res, x, y);
    if (check_product(&x->rational.num, &y->rational.num) ||
        check_product(&x->rational.den, &y->rational.den))
        return PF_FAILED;
    pf_rational_mul(as_rational(res), &x->rational, &y->rational, false);
    return PF_OK;
}

pf_status pf_num_div(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    if (pf_num_is_zero(y))
        return pf_fail_as(PF_ERROR_DIVISION, "division by zero");
    if (y->formula && y->formula->has_calls && pf_check_divisor(y))
        return PF_FAILED;
    if (x->formula || y->formula)
        return pf_num_is_zero(x) ? copy(res, x) : pf_formula_div(res, x, y);
    if (check_product(&x->rational.num, &y->rational.den) ||
        check_product(&x->rational.den, &y->rational.num))
        return PF_FAILED;
    pf_rational_mul(as_rational(res), &x->rational, &y->rational, true);
    return PF_OK;
}

static pf_status positive_power(pf_num_t res, const pf_num_t x, slong exponent)
{
    if (pf_check_power(x, exponent))
        return PF_FAILED;
    if (x->formula)
        return pf_formula_pow(res, x, exponent);
    LOCAL_FMPQ(power);
    const fmpq *base = &x->rational;
    fmpq_pow_si(power, base, fmpq_is_zero(base) || fmpq_is_pm1(base) ? 2 - exponent % 2 : exponent);
    if (pf_check_limit(PF_LIMIT_BITS, (slong)fmpq_height_bits(power), "the size of this power"))
        return PF_FAILED;
    fmpq_swap(as_rational(res), power);
    return PF_OK;
}

pf_status pf_num_pow_si(pf_num_t res, const pf_num_t x, slong exponent)
{
    if (exponent == 0 || exponent == 1)
        return copy(res, exponent == 0 ? pf_one : x);
    if (exponent > 0)
        return positive_power(res, x, exponent);
    LOCAL_NUM(inverse);
    return pf_num_div(inverse, pf_one, x) ||
           positive_power(res, inverse, exponent == WORD_MIN ? WORD_MAX - 1 : -exponent);
}

pf_status pf_num_pow(pf_num_t res, const pf_num_t x, const pf_num_t exponent)
{
    if (exponent->formula)
        return pf_fail("an exponent must be a rational number, not %s", pf_show(exponent));
    const fmpz *top = &exponent->rational.num;
    const fmpz *bottom = &exponent->rational.den;
    /* Past a word only 0, 1 and -1 stay within the limits, and for those the parity decides. */
    slong power = COEFF_IS_MPZ(*top) ? fmpz_sgn(top) * (WORD_MAX - fmpz_is_even(top)) : *top;
    slong index = COEFF_IS_MPZ(*bottom) ? WORD_MAX - fmpz_is_even(bottom) : *bottom;
    LOCAL_NUM(root);
    return pf_num_root(root, x, index) || pf_num_pow_si(res, root, power);
}

pf_status pf_num_addmul(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(product);
    return pf_num_mul(product, x, y) || pf_num_add(res, res, product);
}

pf_status pf_num_submul(pf_num_t res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(product);
    return pf_num_mul(product, x, y) || pf_num_sub(res, res, product);
}

pf_status pf_num_mul_si(pf_num_t res, const pf_num_t x, slong factor)
{
    LOCAL_NUM(y);
    pf_num_set_si(y, factor);
    return pf_num_mul(res, x, y);
}

pf_status pf_num_div_si(pf_num_t res, const pf_num_t x, slong divisor)
{
    LOCAL_NUM(y);
    pf_num_set_si(y, divisor);
    return pf_num_div(res, x, y);
}

pf_status pf_num_lerp(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t s)
{
    if (pf_num_is_zero(s) || pf_num_is_one(s))
        return copy(res, pf_num_is_zero(s) ? a : b);
    LOCAL_NUM(step);
    if (!pf_num_is_constant(s)) { /* sums of long fractions cost most, and this takes just one */
        LOCAL_NUM(rest);
        return pf_num_sub(rest, pf_one, s) || pf_num_mul(rest, rest, a) || pf_num_mul(step, b, s) ||
               pf_num_add(res, rest, step);
    }
    return pf_num_sub(step, b, a) || pf_num_mul(step, step, s) || pf_num_add(res, a, step);
}

pf_status pf_num_unlerp(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t x)
{
    LOCAL_NUM(part);
    LOCAL_NUM(whole);
    return pf_num_sub(part, x, a) || pf_num_sub(whole, b, a) || pf_num_div(res, part, whole);
}
