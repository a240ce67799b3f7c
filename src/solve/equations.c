/* Equations with parameters, and eigenvalues. */
#include "prove/judge.h"

#include <polarform/algebra.h>

typedef struct {
    pf_vec_struct *roots; /* constants in rising order, then formulas */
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
    *res = false;
    for (slong i = 0; h.distinct && i < h.roots->length && !*res; i++)
        if (pf_decide_equal(res, h.roots->entries + i, root, 1))
            return PF_FAILED;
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

static pf_status add_roots(harvest h, const pf_num_t polynomial)
{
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

/* Whether a formula has a value at this point; and unless that is `known`, whether it is zero. */
static pf_status is_solved(bool *res, const pf_num_t formula, const pf_vec_t unknowns,
                           const pf_vec_t values, bool known)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    bool is_pole = false;
    *res = false;
    if (pf_num_fraction(top, bottom, formula))
        return PF_FAILED;
    if (pf_num_subs(bottom, bottom, unknowns, values) ||
        (!known && pf_num_subs(top, top, unknowns, values)))
        return pf_error_code() != PF_ERROR_DIVISION && pf_error_code() != PF_ERROR_INPUT;
    if (pf_decide_zero(&is_pole, bottom))
        return PF_FAILED;
    *res = !is_pole;
    return !is_pole && !known && pf_decide_zero(res, top);
}

/* The roots of one formula's numerator, and perhaps only those at which it has a value. */
static pf_status find_candidates(pf_vec_t res, const pf_num_t formula, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_vec_append(symbols, x);
    pf_num_collect_symbols(symbols, formula);
    if (symbols->length == 1 && pf_num_has_calls(formula))
        return pf_num_real_roots(res, formula, x);
    return pf_num_fraction(top, bottom, formula) || pf_check_polynomial(top, x) ||
           add_roots((harvest){res, x, true}, top);
}

pf_status pf_solve_for(pf_vec_t res, const pf_vec_t formulas, const pf_num_t x)
{
    LOCAL_VEC(candidates);
    LOCAL_VEC(roots);
    const pf_vec_struct unknown = {(pf_num_ptr)x, 1, 0};
    slong first = 0;
    while (first < formulas->length && pf_num_is_zero(formulas->entries + first))
        first++;
    if (pf_check_symbols(x, 1) ||
        find_candidates(candidates, first < formulas->length ? formulas->entries + first : pf_zero,
                        x))
        return PF_FAILED;
    for (slong k = 0; k < candidates->length; k++) {
        const pf_vec_struct value = {candidates->entries + k, 1, 0};
        bool solves = true;
        for (slong i = first; i < formulas->length && solves; i++)
            if (is_solved(&solves, formulas->entries + i, &unknown, &value, i == first))
                return PF_FAILED;
        pf_vec_append_copies(roots, value.entries, solves);
    }
    pf_vec_swap(res, roots);
    return PF_OK;
}

/* Writes a formula's numerator as row . unknowns - right. */
static pf_status linear_form(pf_num_ptr row, pf_num_t right, const pf_num_t formula,
                             const pf_vec_t unknowns)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    slong degree = 0;
    if (pf_num_fraction(top, bottom, formula) || pf_num_total_degree(&degree, top, unknowns))
        return PF_FAILED;
    if (degree > 1)
        return pf_fail("%s is not linear in the unknowns", pf_show(top)) &&
               pf_hint("solve for one unknown at a time, and put it into the rest with subs");
    for (slong k = 0; k < unknowns->length; k++)
        if (pf_num_diff(row + k, top, unknowns->entries + k, 1))
            return PF_FAILED;
    return pf_row_dot(right, row, unknowns->entries, unknowns->length) ||
           pf_num_sub(right, right, top);
}

pf_status pf_solve_linear(pf_vec_t res, const pf_vec_t formulas, const pf_vec_t unknowns)
{
    LOCAL_MAT(a);
    LOCAL_MAT(b);
    LOCAL_VEC(values);
    if (formulas->length == 0 || unknowns->length == 0)
        return pf_fail("a system needs at least one equation and one unknown");
    if (pf_mat_reset(a, formulas->length, unknowns->length) || pf_mat_reset(b, a->rows, 1))
        return PF_FAILED;
    for (slong i = 0; i < a->rows; i++)
        if (linear_form(pf_mat_row(a, i), b->entries + i, formulas->entries + i, unknowns))
            return PF_FAILED;
    if (pf_mat_solve(b, a, b) || pf_grant_independent(a))
        return PF_FAILED;
    pf_vec_set_row(values, b->entries, b->rows);
    for (slong i = 0; i < formulas->length; i++) {
        bool solves = false;
        if (is_solved(&solves, formulas->entries + i, unknowns, values, true))
            return PF_FAILED;
        if (!solves)
            return pf_fail_as(PF_ERROR_DIVISION,
                              "the system has no solution: %s has no value where the rest is zero",
                              pf_show(formulas->entries + i));
    }
    pf_vec_swap(res, values);
    return PF_OK;
}

static pf_status characteristic_polynomial(pf_num_t res, const pf_mat_t a, const pf_num_t x)
{
    LOCAL_MAT(shifted);
    if (pf_mat_is_rational(a)) {
        LOCAL_FMPQ_POLY(poly);
        fmpq_mat_t rational;
        slong bits = pf_size_mul(pf_row_height_bits(a->entries, pf_mat_size(a)), a->rows);
        if (pf_check_limit(PF_LIMIT_DEGREE, a->rows, "the size of this matrix") ||
            pf_check_limit(PF_LIMIT_BITS, bits, "the size of this matrix's minors"))
            return PF_FAILED;
        pf_mat_get_fmpq_mat(rational, a);
        fmpq_mat_charpoly(poly, rational);
        fmpq_mat_clear(rational);
        return pf_num_evaluate_poly(res, poly, x);
    }
    pf_mat_set(shifted, a);
    for (slong i = 0; i < a->rows; i++)
        if (pf_num_sub(pf_mat_row(shifted, i) + i, pf_mat_row(a, i) + i, x))
            return PF_FAILED;
    return pf_mat_det(res, shifted);
}

pf_status pf_mat_eigenvalues(pf_vec_t res, const pf_mat_t a)
{
    LOCAL_VEC(roots);
    LOCAL_NUM(x);
    LOCAL_NUM(polynomial);
    pf_num_set_scratch(x, 'l', 0);
    if (pf_mat_check_square(a) || characteristic_polynomial(polynomial, a, x) ||
        add_roots((harvest){roots, x, false}, polynomial))
        return PF_FAILED;
    pf_vec_swap(res, roots);
    return PF_OK;
}
