/* Lowest terms and factors. */
#include "number/formula/formula.h"

bool pf_mpoly_factor(fmpz_mpoly_factor_t res, const fmpz_mpoly_t poly, const pf_ring *ring)
{
    /* FLINT 2.9 is wrong on rare inputs, so multiply back. */
    fmpz_mpoly_t product;
    fmpz_mpoly_init(product, ring->ctx);
    bool good = fmpz_mpoly_factor(res, poly, ring->ctx) &&
                fmpz_mpoly_factor_expand(product, res, ring->ctx) &&
                fmpz_mpoly_equal(product, poly, ring->ctx);
    fmpz_mpoly_clear(product, ring->ctx);
    if (good)
        fmpz_mpoly_factor_sort(res, ring->ctx);
    return good;
}

/* Divides two polynomials by their monic gcd in one variable. What remains of their whole gcd is
   its leading coefficient, which lacks that variable; so one pass over the variables removes it. */
static pf_status cancel_in(pf_num_t top, pf_num_t bottom, pf_ring *ring, slong variable)
{
    LOCAL_VEC(above);
    LOCAL_VEC(below);
    LOCAL_VEC(common);
    LOCAL_VEC(quotient);
    LOCAL_NUM(x);
    pf_formula_coeffs(above, top, ring, variable);
    pf_formula_coeffs(below, bottom, ring, variable);
    if (above->length < 2 || below->length < 2)
        return PF_OK;
    if (pf_poly_monic_gcd(common, below, above))
        return PF_FAILED;
    pf_num_set_variable(x, ring, variable);
    return common->length > 1 &&
           (pf_poly_divide(quotient, above, common) || pf_num_horner(top, quotient, x) ||
            pf_poly_divide(quotient, below, common) || pf_num_horner(bottom, quotient, x));
}

void pf_num_content(fmpq_t res, const pf_num_t x)
{
    if (x->formula)
        fmpz_mpoly_q_content(res, x->formula->value, x->formula->ring->ctx);
    else
        fmpq_abs(res, &x->rational);
}

/* The stored denominator has been cleared of generators: 1/(x - sqrt(2)) is kept as
   (x + sqrt(2))/(x^2 - 2). This takes such conjugate factors out again. */
static pf_status cancel_conjugates(pf_num_t top, pf_num_t bottom, pf_ring *ring)
{
    for (slong i = 0; i < ring->tower; i++)
        if (cancel_in(top, bottom, ring, i))
            return PF_FAILED;
    LOCAL_FMPQ(above);
    LOCAL_FMPQ(below);
    LOCAL_NUM(content);
    pf_num_content(above, top);
    pf_num_content(below, bottom);
    fmpq_gcd(above, above, below);
    pf_num_set_fmpq(content, above);
    return pf_num_div(top, top, content) || pf_num_div(bottom, bottom, content);
}

/* Euclid's algorithm needs a field, so calls stand in as symbols for it. */
static pf_status fraction_with_calls(pf_num_t top, pf_num_t bottom, const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(symbols);
    pf_num_outer_calls(calls, x);
    pf_vec_set_scratch(symbols, 'f', calls->length);
    return pf_num_replace_outer(top, x, calls->entries, symbols->entries, calls->length) ||
           pf_num_fraction(top, bottom, top) || pf_num_subs(top, top, symbols, calls) ||
           pf_num_subs(bottom, bottom, symbols, calls);
}

pf_status pf_num_fraction(pf_num_t numerator, pf_num_t denominator, const pf_num_t x)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    const pf_formula *f = x->formula;
    if (f) {
        pf_num_set_mpoly(top, pf_top(f), f->ring);
        pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
        if (f->algebraic && bottom->formula && !bottom->formula->algebraic &&
            (f->has_calls ? fraction_with_calls(top, bottom, x)
                          : cancel_conjugates(top, bottom, f->ring)))
            return PF_FAILED;
    } else {
        pf_num_set_fmpz(top, &x->rational.num);
        pf_num_set_fmpz(bottom, &x->rational.den);
    }
    pf_num_swap(numerator, top);
    pf_num_swap(denominator, bottom);
    return PF_OK;
}

void pf_factors_clear(pf_factors *factors)
{
    pf_num_clear(factors->constant);
    pf_vec_clear(factors->bases);
    flint_free(factors->exponents);
}

static bool joins_the_constant(const pf_factors *res, const pf_num_t x)
{
    return res->past_constants ? pf_row_is_algebraic(x, 1) : pf_num_is_constant(x);
}

static pf_status add_base(pf_factors *res, const pf_num_t base, slong exponent)
{
    if (joins_the_constant(res, base)) {
        LOCAL_NUM(power);
        return pf_num_pow_si(power, base, exponent) ||
               pf_num_mul(res->constant, res->constant, power);
    }
    pf_vec_append(res->bases, base);
    res->exponents = flint_realloc(res->exponents, (size_t)res->bases->length * sizeof(slong));
    res->exponents[res->bases->length - 1] = exponent;
    return PF_OK;
}

static pf_status split_polynomial(pf_factors *res, const pf_num_t poly, slong sign)
{
    enum {
        MOST_TERMS = 20000,
        HIGHEST_DEGREE = 200
    };
    if (joins_the_constant(res, poly))
        return add_base(res, poly, sign);
    pf_ring *ring = poly->formula->ring;
    const fmpz_mpoly_struct *top = pf_top(poly->formula);
    LOCAL_NUM(base);
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, ring->ctx);
    slong degree = fmpz_mpoly_total_degree_si(top, ring->ctx);
    if (degree == 1 || degree > HIGHEST_DEGREE || top->length > MOST_TERMS ||
        !pf_mpoly_factor(factors, top, ring)) {
        fmpz_mpoly_factor_fit_length(factors, 1, ring->ctx);
        factors->num = 1;
        _fmpz_vec_content(factors->constant, top->coeffs, top->length);
        fmpz_mul_si(factors->constant, factors->constant, fmpz_sgn(top->coeffs));
        fmpz_mpoly_scalar_divexact_fmpz(factors->poly, top, factors->constant, ring->ctx);
        fmpz_one(factors->exp);
    }
    pf_num_set_ratio(base, factors->constant, pf_bottom(poly->formula)->coeffs);
    pf_status status = add_base(res, base, sign);
    for (slong i = 0; !status && i < factors->num; i++) {
        pf_num_set_mpoly(base, factors->poly + i, ring);
        status = add_base(res, base, sign * fmpz_get_si(factors->exp + i));
    }
    fmpz_mpoly_factor_clear(factors, ring->ctx);
    return status;
}

pf_status pf_num_split(pf_factors *res, const pf_num_t x)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    return pf_num_fraction(top, bottom, x) || split_polynomial(res, top, 1) ||
           split_polynomial(res, bottom, -1);
}

static void append_factor(pf_vec_t pairs, const pf_num_t base, slong exponent)
{
    pf_vec_append(pairs, base);
    pf_vec_append(pairs, pf_zero);
    pf_num_set_si(pairs->entries + pairs->length - 1, exponent);
}

/* Appends the primes of |n| in rising order. */
static pf_status append_primes(pf_vec_t pairs, const fmpz_t n, slong sign)
{
    LOCAL_NUM(prime);
    fmpz_factor_t primes;
    fmpz_factor_init(primes);
    pf_status status = pf_factor_integer(primes, n);
    for (slong i = 0; !status && i < primes->num; i++) {
        pf_num_set_fmpz(prime, primes->p + i);
        append_factor(pairs, prime, sign * (slong)primes->exp[i]);
    }
    fmpz_factor_clear(primes);
    return status;
}

static slong symbolic_degree(const pf_num_t x)
{
    LOCAL_VEC(symbols);
    slong degree = 0;
    pf_num_collect_symbols(symbols, x);
    return pf_num_total_degree(&degree, x, symbols) ? WORD_MAX : degree;
}

/* Appends the factors that hold symbols, and multiplies `constant` by the others. */
static pf_status append_polynomials(pf_vec_t pairs, pf_num_t constant, const pf_num_t poly,
                                    slong sign)
{
    if (pf_num_is_constant(poly))
        return (sign > 0 ? pf_num_mul : pf_num_div)(constant, constant, poly);
    pf_ring *ring = poly->formula->ring;
    LOCAL_NUM(base);
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, ring->ctx);
    pf_status status = !pf_mpoly_factor(factors, pf_top(poly->formula), ring) &&
                       pf_fail("FLINT could not factor %s", pf_show(poly));
    pf_num_set_fmpz(base, factors->constant);
    status = status || append_polynomials(pairs, constant, base, sign);
    for (slong i = 0; !status && i < factors->num; i++) {
        slong exponent = sign * fmpz_get_si(factors->exp + i);
        pf_num_set_mpoly(base, factors->poly + i, ring);
        if (pf_num_is_constant(base))
            status = pf_num_pow_si(base, base, exponent) || pf_num_mul(constant, constant, base);
        else if (base->formula->algebraic && symbolic_degree(base) > 1)
            status =
                pf_fail("cannot factor %s, whose coefficients are not rational", pf_show(base));
        else
            append_factor(pairs, base, exponent);
    }
    fmpz_mpoly_factor_clear(factors, ring->ctx);
    return status;
}

pf_status pf_num_factors(pf_mat_t res, const pf_num_t e)
{
    LOCAL_VEC(pairs);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    append_factor(pairs, pf_one, 1);
    if (e->formula) {
        LOCAL_NUM(constant);
        pf_num_set(constant, pf_one);
        if (pf_num_fraction(top, bottom, e) || append_polynomials(pairs, constant, top, 1) ||
            append_polynomials(pairs, constant, bottom, -1))
            return PF_FAILED;
        pf_num_swap(pairs->entries, constant);
    } else {
        pf_num_set_si(pairs->entries, fmpq_sgn(&e->rational));
        if (!pf_num_is_zero(e) && (append_primes(pairs, &e->rational.num, 1) ||
                                   append_primes(pairs, &e->rational.den, -1)))
            return PF_FAILED;
    }
    slong skipped = pf_num_is_one(pairs->entries) ? 2 : 0;
    if (pf_mat_reset(res, (pairs->length - skipped) / 2, 2))
        return PF_FAILED;
    pf_row_set(res->entries, pairs->entries + skipped, pf_mat_size(res));
    return PF_OK;
}
