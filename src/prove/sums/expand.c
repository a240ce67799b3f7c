/* From a formula to its terms. This is where each function's meaning enters a proof. */

#include "prove/sums/term.h"

static pf_status read_form(pf_form *res, const pf_prover *p, const pf_num_t x)
{
    return !pf_form_read(res, p, x) &&
           pf_give_up("%s is not linear in the integer symbols, with small integer coefficients",
                      pf_show(x));
}

static pf_status require(const pf_scope *scope, pf_form f, const pf_num_t call)
{
    return !pf_cell_implies(&scope->cell, f) && pf_give_up("%s may be undefined", pf_show(call));
}

pf_status pf_term_mul_binomial(pf_term *term, pf_form n, pf_form k)
{
    pf_form rest = pf_form_minus(n, k);
    pf_cell_add(&term->guard, k);
    pf_cell_add(&term->guard, rest);
    return pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, 1, n}) ||
           pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, -1, k}) ||
           pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, -1, rest});
}

/* The exponent is >= 0 if the base is 0. */
static pf_status mul_power(pf_term *term, pf_prover *p, const pf_num_t base, pf_form exponent)
{
    if (!pf_num_is_zero(base))
        return pf_term_mul_power(term, p, base, exponent);
    pf_cell_add_zero(&term->guard, exponent);
    return PF_OK;
}

static pf_status mul_entry(pf_term *term, pf_prover *p, const pf_vec_t args)
{
    pf_term_factor index = {FACTOR_INDEX, 0, {{0}, 0}};
    if (args->length != pf_family_rank(args->entries) + 1)
        return pf_give_up("an entry lacks an index");
    for (slong i = 1; i < args->length; i++)
        if (pf_name_tag(&index.tag, p, args->entries) ||
            read_form(&index.form, p, args->entries + i) || pf_term_append(term, index))
            return PF_FAILED;
    return PF_OK;
}

/* A letter that is one term. */
static pf_status mul_letter(pf_term *term, pf_prover *p, const pf_num_t letter,
                            const pf_scope *scope)
{
    LOCAL_VEC(entry);
    LOCAL_NUM(rest);
    pf_form n;
    pf_form k;
    if (pf_entry_arguments(entry, letter))
        return mul_entry(term, p, entry);
    const pf_function *function = pf_call_function(letter);
    pf_num_srcptr args = pf_call_argument(letter);
    if (function == &pf_factorial_function)
        return read_form(&n, p, args) || require(scope, n, letter) ||
               pf_term_append(term, (pf_term_factor){FACTOR_FACTORIAL, 1, n});
    if (function == &pf_power_function)
        return read_form(&n, p, args + 1) || (pf_num_is_zero(args) && require(scope, n, letter)) ||
               mul_power(term, p, args, n);
    if (function != &pf_binomial_function && function != &pf_bernstein_function)
        return pf_give_up("the method does not take %s", pf_show(letter));
    return read_form(&n, p, args) || read_form(&k, p, args + 1) ||
           pf_term_mul_binomial(term, n, k) ||
           (function == &pf_bernstein_function &&
            (pf_num_sub(rest, pf_one, args + 2) || mul_power(term, p, args + 2, k) ||
             mul_power(term, p, rest, pf_form_minus(n, k))));
}

/* Expands x on the part of the scope that lies in `cell`, which joins each term's guard. */
static pf_status expand_within(pf_terms *res, pf_prover *p, const pf_num_t x, const pf_scope *scope,
                               const pf_cell *cell, pf_variables bound)
{
    pf_scope inner = {scope->cell, scope->open | bound};
    pf_cell_meet(&inner.cell, cell);
    slong start = res->length;
    if (pf_expand(res, p, x, &inner))
        return PF_FAILED;
    for (slong i = start; i < res->length; i++) {
        pf_cell_meet(&res->items[i].guard, cell);
        res->items[i].bound |= bound;
    }
    return PF_OK;
}

static pf_status expand_letter(pf_terms *res, pf_prover *p, const pf_num_t letter,
                               const pf_scope *scope)
{
    LOCAL_TERM(one);
    if (pf_call_function(letter) == &pf_integral_function)
        return pf_expand_integral(res, p, letter, scope);
    if (pf_call_function(letter) != &pf_sum_function)
        return mul_letter(pf_terms_add(res, &one), p, letter, scope);
    LOCAL_NUM(summand);
    pf_cell range = {.length = 0};
    pf_form first;
    pf_form last;
    slong k = 0;
    if (read_form(&first, p, pf_call_argument(letter) + 1) ||
        read_form(&last, p, pf_call_argument(letter) + 2) ||
        pf_spare_variable(&k, p, scope->open) ||
        pf_binder_open(summand, letter, p->integers->entries + k))
        return PF_FAILED;
    pf_cell_add(&range, pf_form_minus(pf_form_variable(k), first));
    pf_cell_add(&range, pf_form_minus(last, pf_form_variable(k)));
    return expand_within(res, p, summand, scope, &range, 1U << k);
}

/* The bound variables of b are renamed where a has them too. */
static pf_status multiply_term(pf_term *a, const pf_prover *p, const pf_term *b, pf_variables open)
{
    LOCAL_TERM(other);
    pf_term_set(&other, b);
    for (slong v = 0; v < PF_MOST_INTEGERS; v++) {
        slong spare = 0;
        if (!((a->bound & other.bound) >> v & 1))
            continue;
        if (pf_spare_variable(&spare, p, open | a->bound | other.bound) ||
            pf_term_subs(&other, p, v, pf_form_variable(spare)))
            return PF_FAILED;
        other.bound ^= 1U << v | 1U << spare;
    }
    a->bound |= other.bound;
    return pf_term_mul(a, &other);
}

static pf_status multiply(pf_terms *a, pf_prover *p, const pf_terms *b, const pf_scope *scope)
{
    LOCAL_TERMS(product);
    for (slong i = 0; i < a->length; i++)
        for (slong j = 0; j < b->length; j++)
            if (pf_prover_step(p) ||
                multiply_term(pf_terms_add(&product, a->items + i), p, b->items + j, scope->open))
                return PF_FAILED;
    pf_terms_swap(a, &product);
    return pf_terms_tidy(a, p, &scope->cell, 1);
}

/* A call of x that stands in no other, or else an entry of a family. */
static bool find_letter(pf_num_t res, const pf_num_t x)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(entry);
    pf_num_outer_calls(letters, x);
    if (letters->length == 0)
        pf_num_collect_symbols(letters, x);
    for (slong i = 0; i < letters->length; i++)
        if (pf_num_has_calls(letters->entries + i) ||
            pf_entry_arguments(entry, letters->entries + i)) {
            pf_num_set(res, letters->entries + i);
            return true;
        }
    return false;
}

/* Horner's rule in each letter. */
static pf_status expand_polynomial(pf_terms *res, pf_prover *p, const pf_num_t poly,
                                   const pf_scope *scope)
{
    LOCAL_NUM(letter);
    LOCAL_VEC(coeffs);
    LOCAL_TERMS(value);
    LOCAL_TERMS(total);
    if (!find_letter(letter, poly)) {
        LOCAL_TERM(term);
        pf_num_set(term.coefficient, poly);
        pf_terms_add(res, &term);
        return PF_OK;
    }
    if (pf_prover_step(p) || pf_num_coeffs_in(coeffs, poly, letter) ||
        expand_letter(&value, p, letter, scope))
        return PF_FAILED;
    for (slong i = coeffs->length - 1; i >= 0; i--)
        if (multiply(&total, p, &value, scope) ||
            expand_polynomial(&total, p, coeffs->entries + i, scope))
            return PF_FAILED;
    pf_terms_join(res, &total);
    return PF_OK;
}

/* Divides by a factor of a denominator, which must be zero nowhere in the scope. */
static pf_status divide(pf_term *term, pf_prover *p, const pf_num_t divisor, const pf_scope *scope)
{
    LOCAL_TERM(value);
    pf_planes zeros = {.length = 0};
    if (!pf_num_has_calls(divisor))
        return pf_cover_zeros(&zeros, p, divisor, &scope->cell) ||
               (zeros.length > 0 && pf_give_up("the divisor %s may be zero", pf_show(divisor))) ||
               pf_num_div(term->coefficient, term->coefficient, divisor);
    const pf_function *function = pf_call_function(divisor);
    if (!function || function->binds || function == &pf_family_function)
        return pf_give_up("the method does not divide by %s", pf_show(divisor));
    if (mul_letter(&value, p, divisor, scope))
        return PF_FAILED;
    for (slong i = 0; i < value.guard.length; i++)
        if (!pf_cell_implies(&scope->cell, value.guard.facets[i]))
            return pf_give_up("the divisor %s may be zero", pf_show(divisor));
    for (pf_term_factor *f = value.factors; f < value.factors + value.length; f++)
        if (f->kind == FACTOR_POWER)
            f->form = pf_form_negate(f->form);
        else
            f->tag = -f->tag;
    return pf_term_mul(term, &value);
}

static pf_status expand_fraction(pf_terms *res, pf_prover *p, const pf_num_t x,
                                 const pf_scope *scope)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_FACTORS(factors);
    LOCAL_TERM(inverse);
    LOCAL_TERMS(terms);
    if (pf_num_fraction(top, bottom, x) || pf_num_split(&factors, bottom) ||
        pf_num_div(inverse.coefficient, pf_one, factors.constant))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        for (slong k = 0; k < factors.exponents[i]; k++)
            if (divide(&inverse, p, factors.bases->entries + i, scope))
                return PF_FAILED;
    if (expand_polynomial(&terms, p, top, scope) ||
        multiply(&terms, p, &(pf_terms){&inverse, 1, 1}, scope))
        return PF_FAILED;
    pf_terms_join(res, &terms);
    return PF_OK;
}

/* A choice that x makes outside the body of any sum or integral, and whose test makes none. */
static bool find_choice(pf_num_t res, const pf_num_t x)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, x);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++) {
        const pf_function *function = pf_call_function(call);
        const pf_vec_struct *args = pf_call_arguments(call);
        for (slong i = function->binds; i < (pf_is_choice(function) ? 1 : args->length); i++)
            if (find_choice(res, args->entries + i))
                return true;
        if (pf_is_choice(function)) {
            pf_num_set(res, call);
            return true;
        }
    }
    return false;
}

bool pf_split_choice(pf_cell sides[3], pf_num_t choice, const pf_prover *p, const pf_num_t x,
                     const pf_cell *cell)
{
    pf_form test;
    if (!find_choice(choice, x) || !pf_form_read_scaled(&test, p, pf_call_argument(choice)))
        return false;
    bool on_zero = pf_call_function(choice) == &pf_if_zero_function;
    const pf_cell nowhere = {1, {{.constant = -1}}};
    sides[0] = (pf_cell){1, {pf_form_opposite(test)}};
    sides[1] = (pf_cell){1 + on_zero, {test, pf_form_negate(test)}};
    sides[2] = on_zero ? (pf_cell){1, {pf_form_plus(test, -1)}} : nowhere;
    for (slong i = 0; i < 3; i++) {
        pf_cell part = *cell;
        pf_cell_meet(&part, sides + i);
        if (pf_cell_is_empty(&part))
            sides[i] = nowhere;
    }
    return true;
}

pf_status pf_choose(pf_num_t res, const pf_num_t x, const pf_num_t choice, slong side)
{
    return pf_num_replace(res, x, choice, pf_call_argument(choice) + (side == 1 ? 1 : 2), 1);
}

pf_status pf_expand(pf_terms *res, pf_prover *p, const pf_num_t x, const pf_scope *scope)
{
    LOCAL_NUM(choice);
    LOCAL_NUM(chosen);
    pf_cell sides[3];
    if (pf_cell_is_empty(&scope->cell))
        return PF_OK;
    if (pf_prover_step(p))
        return PF_FAILED;
    if (!pf_split_choice(sides, choice, p, x, &scope->cell))
        return expand_fraction(res, p, x, scope);
    for (slong i = 0; i < 3; i++)
        if (!pf_cell_is_empty(sides + i) &&
            (pf_choose(chosen, x, choice, i) || expand_within(res, p, chosen, scope, sides + i, 0)))
            return PF_FAILED;
    return PF_OK;
}
