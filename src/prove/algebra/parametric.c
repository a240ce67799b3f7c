/* Roots with parameters go factor by factor. The judge hears what is taken for granted. */
#include "prove/algebra/parametric.h"

#include <polarform/algebra.h>

typedef struct {
    pf_vec_struct *roots;
    pf_num_srcptr x;
    bool distinct;
} harvest;

/* Unless the judge can order them, constants go first, and formulas by the sign of their
   difference's leading term, which puts -a before a. */
static pf_status compare_roots(int *res, const pf_num_t a, const pf_num_t b)
{
    LOCAL_FACTORS(factors);
    LOCAL_NUM(gap);
    pf_order order = PF_UNKNOWN;
    if (pf_num_order(&order, a, b) || (order == PF_UNKNOWN && pf_num_sub(gap, a, b)))
        return PF_FAILED;
    if (pf_num_evident_sign(gap) != 0)
        order = pf_num_evident_sign(gap);
    if (order == PF_UNKNOWN && pf_decide_order(&order, a, b))
        return PF_FAILED;
    *res = order;
    if (order != PF_UNKNOWN)
        return PF_OK;
    pf_grant_words("roots in the order of their formulas");
    *res = pf_num_is_constant(b) - pf_num_is_constant(a);
    return *res == 0 && (pf_num_split(&factors, gap) || pf_num_sign(res, factors.constant));
}

static pf_status is_known(bool *res, harvest h, const pf_num_t root)
{
    LOCAL_NUM(gap);
    *res = false;
    for (slong i = 0; h.distinct && i < h.roots->length && !*res; i++) {
        pf_num_srcptr other = h.roots->entries + i;
        /* Formulas that differ may yet agree on a whole region, as a and abs(a) do. */
        if (pf_num_has_calls(other) || pf_num_has_calls(root)
                ? pf_num_sub(gap, other, root) || pf_decide_zero(res, gap)
                : pf_decide_equal(res, other, root, 1))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status insert_root(harvest h, const pf_num_t root, slong times)
{
    for (slong copy = 0; copy < (h.distinct ? 1 : times); copy++) {
        pf_vec_append(h.roots, root);
        for (slong i = h.roots->length - 1; i > 0; i--) {
            pf_num_ptr before = h.roots->entries + i - 1;
            int order = 0;
            if (compare_roots(&order, before, root))
                return PF_FAILED;
            if (order <= 0)
                break;
            pf_num_swap(before, before + 1);
        }
    }
    return PF_OK;
}

static pf_status add_root(harvest h, const pf_num_t root, slong times)
{
    bool known = false;
    return is_known(&known, h, root) || (!known && insert_root(h, root, times));
}

/* A root of multiplicity m is one of gcd(p, p') with multiplicity m - 1. */
static pf_status add_algebraic_roots(harvest h, const pf_num_t p, slong times)
{
    LOCAL_VEC(roots);
    LOCAL_NUM(repeated);
    if (pf_num_real_roots(roots, p, h.x))
        return PF_FAILED;
    for (slong i = 0; i < roots->length; i++)
        if (add_root(h, roots->entries + i, times))
            return PF_FAILED;
    return !h.distinct && roots->length > 0 &&
           (pf_num_diff(repeated, p, h.x, 1) || pf_num_gcd_in(repeated, p, repeated, h.x) ||
            add_algebraic_roots(h, repeated, times));
}

/* The sign of a discriminant, which is taken to be positive unless it is known not to be. */
static pf_status discriminant_sign(int *res, const pf_num_t d)
{
    bool positive = false;
    bool is_zero = false;
    if (pf_prefer(&positive, d, PF_POSITIVE) || (!positive && pf_decide_zero(&is_zero, d)))
        return PF_FAILED;
    *res = positive ? 1 : is_zero ? 0 : -1;
    return PF_OK;
}

/* The roots of a x^2 + b x + c are (-b -+ sqrt(b^2 - 4 a c))/(2 a). */
static pf_status add_quadratic_roots(harvest h, const pf_vec_t coeffs, slong times)
{
    pf_num_srcptr b = coeffs->entries + 1;
    LOCAL_NUM(twice_a);
    LOCAL_NUM(d);
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    int sign = 0;
    if (pf_num_mul_si(twice_a, b + 1, 2) || pf_num_mul(d, twice_a, b - 1) ||
        pf_num_mul_si(d, d, -2) || pf_num_addmul(d, b, b) || discriminant_sign(&sign, d) ||
        (sign > 0 && pf_num_sqrt(d, d)))
        return PF_FAILED;
    if (sign < 0)
        return PF_OK;
    if (pf_num_mul_si(d, d, sign) || pf_num_add(low, d, b) || pf_num_mul_si(low, low, -1) ||
        pf_num_div(low, low, twice_a) || pf_num_sub(high, d, b) || pf_num_div(high, high, twice_a))
        return PF_FAILED;
    if (sign == 0)
        return add_root(h, low, 2 * times);
    /* The two are known to differ, so each is compared only with those found before. */
    bool known[2] = {false, false};
    return is_known(known, h, low) || is_known(known + 1, h, high) ||
           (!known[0] && insert_root(h, low, times)) || (!known[1] && insert_root(h, high, times));
}

static pf_status add_roots_of_factor(harvest h, const pf_num_t factor, slong times)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(p);
    const pf_vec_struct symbol = {(pf_num_ptr)h.x, 1, 0};
    slong degree = 0;
    if (pf_num_degree(&degree, factor, &symbol) || pf_num_coeffs(coeffs, factor, h.x))
        return PF_FAILED;
    if (degree <= 0)
        return degree < 0 && pf_fail("every value of %s is a solution", pf_show(h.x));
    pf_vec_resize(coeffs, degree + 1);
    if (degree == 2 && !pf_row_is_algebraic(coeffs->entries, coeffs->length))
        return add_quadratic_roots(h, coeffs, times);
    if (pf_row_divide(coeffs->entries, coeffs->entries, coeffs->length, coeffs->entries + degree))
        return PF_FAILED;
    if (degree == 1)
        return pf_num_mul_si(p, coeffs->entries, -1) || add_root(h, p, times);
    if (pf_row_is_algebraic(coeffs->entries, coeffs->length))
        return pf_num_horner(p, coeffs, h.x) || add_algebraic_roots(h, p, times);
    return pf_fail_as(PF_ERROR_UNDECIDED,
                      "found no formula for the roots of a factor of degree %ld", degree) &&
           pf_hint("past degree 2, the coefficients must be algebraic numbers");
}

pf_status pf_parametric_roots(pf_vec_t res, const pf_num_t polynomial, const pf_num_t x,
                              bool distinct)
{
    harvest h = {res, x, distinct};
    LOCAL_FACTORS(factors);
    if (pf_num_is_constant(polynomial))
        return add_roots_of_factor(h, polynomial, 1);
    if (pf_num_split(&factors, polynomial) || add_roots_of_factor(h, factors.constant, 1))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        if (factors.exponents[i] > 0 &&
            add_roots_of_factor(h, factors.bases->entries + i, factors.exponents[i]))
            return PF_FAILED;
    return PF_OK;
}
