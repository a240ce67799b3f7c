/* Whether a formula with calls is zero. A point at which a ball around it misses zero shows that it
   is not, and squaring its roots away may show that it is. */
#include "number/formula/formula.h"

typedef enum {
    NO_VALUE, /* at any point tried */
    NEAR_ZERO,
    NOT_ZERO
} finding;

enum {
    FEW_POINTS = 8,
    MANY_POINTS = 96
};

/* Points of all sizes and signs, so that the radicands of most formulas are positive at some. */
static void choose_point(arb_ptr values, slong count, slong attempt)
{
    static const slong scales[] = {0, 3, 1, -4, 0, 7, 2, 12, 0, -12, 4, 30};
    ulong state = (ulong)attempt + 1;
    for (slong i = 0; i < count; i++) {
        for (int round = 0; round < 2; round++)
            state = (state ^ state >> 29) * UWORD(6364136223846793005) + UWORD(1442695040888963407);
        slong size = (slong)(state >> 40 | 1);
        arb_set_si(values + i, attempt % 2 && state >> 39 & 1 ? -size : size);
        arb_mul_2exp_si(values + i, values + i, scales[attempt / 2 % COUNT_OF(scales)] - 24);
    }
}

/* Compares x and y only where both have a value, which their difference may no longer show. */
static finding look_for_witness(const pf_num_t x, const pf_num_t y, slong attempts)
{
    LOCAL_VEC(symbols);
    LOCAL_ARB(a);
    LOCAL_ARB(b);
    pf_num_collect_symbols(symbols, x);
    pf_num_collect_symbols(symbols, y);
    arb_ptr point = _arb_vec_init(symbols->length + 1);
    finding best = NO_VALUE;
    for (slong i = 0; i < attempts && best != NOT_ZERO; i++) {
        slong precision = WORD(128) << i / 16;
        choose_point(point, symbols->length, i);
        pf_num_enclose_at(a, x, symbols, point, precision);
        pf_num_enclose_at(b, y, symbols, point, precision);
        if (arb_is_finite(a) && arb_is_finite(b))
            best = arb_overlaps(a, b) ? NEAR_ZERO : NOT_ZERO;
    }
    _arb_vec_clear(point, symbols->length + 1);
    return best;
}

static bool is_root(const pf_num_t call)
{
    return pf_call_function(call) == &pf_sqrt_function ||
           pf_call_function(call) == &pf_abs_function;
}

/* A numerator as a + b r, where r is a square root or an absolute value that stands in no other. */
typedef struct {
    pf_vec_t parts; /* a and b; empty if there is no such r */
    pf_num_t root;
} binomial;

static void binomial_clear(binomial *form)
{
    pf_vec_clear(form->parts);
    pf_num_clear(form->root);
}

#define LOCAL_BINOMIAL(name) binomial name SCOPED(binomial_clear) = {.root = {*pf_zero}}

/* Only roots that hold `symbol` count, unless that is NULL. */
static pf_status isolate_root(binomial *res, pf_num_t top, pf_num_srcptr symbol)
{
    LOCAL_VEC(calls);
    LOCAL_NUM(bottom);
    if (pf_num_fraction(top, bottom, top))
        return PF_FAILED;
    pf_num_outer_calls(calls, top);
    for (slong i = 0; i < calls->length; i++)
        if (is_root(calls->entries + i) &&
            (!symbol || pf_num_depends_on(calls->entries + i, symbol))) {
            pf_num_set(res->root, calls->entries + i);
            return pf_num_coeffs_in(res->parts, top, res->root);
        }
    return PF_OK;
}

/* (a + b r)(a - b r), or b r^2 if a is 0. */
static pf_status square_away(pf_num_t res, const binomial *form)
{
    LOCAL_NUM(term);
    pf_num_srcptr a = form->parts->entries;
    pf_num_srcptr b = a + 1;
    if (pf_num_mul(term, form->root, form->root) || pf_num_mul(term, term, b))
        return PF_FAILED;
    return pf_num_mul(res, a, a) || pf_num_submul(res, term, pf_num_is_zero(a) ? pf_one : b);
}

pf_status pf_num_without_roots(pf_num_t res, const pf_num_t e, pf_num_srcptr symbol)
{
    LOCAL_BINOMIAL(form);
    pf_num_set(res, e);
    return pf_check_stack() || isolate_root(&form, res, symbol) ||
           (form.parts->length > 1 &&
            (square_away(res, &form) || pf_num_without_roots(res, res, symbol)));
}

/* 0 where it is not known. */
static int weak_sign(const pf_num_t x)
{
    int sign = 0;
    return !pf_num_is_constant(x) ? pf_num_evident_sign(x) : pf_num_sign(&sign, x) ? 0 : sign;
}

static bool is_proved_zero(const pf_num_t x);

/* Where a and b have opposite signs, a + b r is zero if its product with a - b r is. */
static bool is_zero_by_squaring(const pf_num_t x)
{
    LOCAL_BINOMIAL(form);
    LOCAL_NUM(rest);
    pf_num_set(rest, x);
    if (pf_check_stack() || isolate_root(&form, rest, NULL) || form.parts->length < 2)
        return false;
    pf_num_srcptr a = form.parts->entries;
    if (pf_num_is_zero(a) || weak_sign(a) * weak_sign(a + 1) < 0)
        return square_away(rest, &form) == PF_OK && is_proved_zero(rest);
    return is_proved_zero(a) && is_proved_zero(a + 1);
}

/* A proof that passes a limit is no proof. */
static bool is_proved_zero(const pf_num_t x)
{
    LOCAL_FACTORS(factors);
    LOCAL_NUM(aligned);
    bool changed = false;
    pf_num_set(aligned, x);
    if (pf_num_align(aligned, &changed, true) || !pf_num_has_calls(aligned) ||
        pf_num_split(&factors, aligned))
        return pf_num_is_zero(aligned);
    for (slong i = 0; i < factors.bases->length; i++)
        if (factors.exponents[i] > 0 && is_zero_by_squaring(factors.bases->entries + i))
            return true;
    return pf_num_is_zero(factors.constant) || is_zero_by_squaring(factors.constant);
}

pf_status pf_equal_with_calls(bool *res, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(difference);
    if (pf_num_sub(difference, x, y))
        return PF_FAILED;
    if (!pf_num_has_calls(difference)) {
        *res = pf_num_is_zero(difference);
        return PF_OK;
    }
    int sign = 0;
    bool differ = pf_num_is_constant(difference) ? pf_num_sign(&sign, difference) == PF_OK
                                                 : look_for_witness(x, y, MANY_POINTS) == NOT_ZERO;
    if (!differ && !is_proved_zero(difference))
        return pf_check_stop() || pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell whether %s is zero",
                                             pf_show(difference));
    *res = !differ;
    return PF_OK;
}

pf_status pf_num_reveal_zero(pf_num_t x)
{
    static _Thread_local bool proving; /* the proof's own arithmetic takes forms as they are */
    bool is_zero = false;
    if (proving || !pf_num_has_calls(x) || !pf_num_is_constant(x))
        return PF_OK;
    proving = true;
    pf_status status = pf_equal_with_calls(&is_zero, x, pf_zero);
    proving = false;
    if (is_zero)
        pf_num_set(x, pf_zero);
    return status;
}

pf_status pf_check_divisor(const pf_num_t x)
{
    bool is_zero = false;
    finding found = look_for_witness(x, pf_zero, FEW_POINTS);
    if (found == NOT_ZERO || (found == NO_VALUE && !pf_num_is_constant(x)))
        return PF_OK;
    return pf_equal_with_calls(&is_zero, x, pf_zero) ||
           (is_zero && pf_fail_as(PF_ERROR_DIVISION, "division by zero: %s is 0", pf_show(x)));
}

/* Square roots of distinct irreducible polynomials make a field. */
static bool roots_are_independent(const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_collect_calls(calls, x);
    for (slong i = 0; i < calls->length; i++) {
        LOCAL_FACTORS(factors);
        pf_num_srcptr radicand = pf_call_argument(calls->entries + i);
        if (!is_root(calls->entries + i) || pf_num_is_constant(radicand))
            continue;
        if (pf_call_function(calls->entries + i) == &pf_abs_function ||
            radicand->formula->has_calls || radicand->formula->algebraic ||
            pf_num_split(&factors, radicand) || factors.bases->length > 1)
            return false;
    }
    return true;
}

/* Each root that is squared away doubles the degree. */
static bool has_many_roots(const pf_num_t x)
{
    enum {
        MOST_ROOTS = 5
    };
    LOCAL_VEC(calls);
    slong count = 0;
    pf_num_collect_calls(calls, x);
    for (slong i = 0; i < calls->length; i++)
        count += is_root(calls->entries + i) && !pf_num_is_constant(calls->entries + i);
    return count > MOST_ROOTS;
}

/* What is left without roots is analytic, so one witness speaks for almost all values. A root
   within an angle, as in sin(abs(a)) - sin(a), cannot be squared away. */
pf_status pf_num_is_seldom_zero(bool *res, const pf_num_t x)
{
    LOCAL_NUM(analytic);
    bool is_zero = false;
    bool must_square = !pf_num_is_constant(x) && !roots_are_independent(x);
    *res = false;
    if (must_square && has_many_roots(x))
        return PF_OK;
    pf_num_set(analytic, x);
    if ((must_square && pf_num_without_roots(analytic, x, NULL)) ||
        pf_num_equal(&is_zero, analytic, pf_zero))
        return PF_FAILED;
    *res = !is_zero && (pf_num_is_constant(analytic) || roots_are_independent(analytic));
    return PF_OK;
}
