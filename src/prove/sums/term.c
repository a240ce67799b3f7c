/* Arithmetic on one term. */
#include "prove/sums/term.h"
#include "number/formula/formula.h"

enum {
    WIDEST_GAP = 64, /* between factorials whose ratio is written out */
    LARGEST_CONSTANT = 3000
};

void pf_term_clear(pf_term *term)
{
    pf_num_clear(term->coefficient);
}

void pf_term_set(pf_term *res, const pf_term *term)
{
    pf_num_set(res->coefficient, term->coefficient);
    res->bound = term->bound;
    res->guard = term->guard;
    res->length = term->length;
    memcpy(res->factors, term->factors, (size_t)term->length * sizeof(pf_term_factor));
}

pf_variables pf_term_variables(const pf_prover *p, const pf_term *term)
{
    pf_variables set =
        term->bound | pf_cell_variables(&term->guard) | pf_number_variables(p, term->coefficient);
    for (slong i = 0; i < term->length; i++)
        set |= pf_form_variables(term->factors[i].form);
    return set;
}

pf_cell pf_term_support(const pf_term *term, const pf_cell *region)
{
    pf_cell support = *region;
    pf_cell_meet(&support, &term->guard);
    return support;
}

pf_status pf_name_tag(int *res, pf_prover *p, const pf_num_t x)
{
    bool equal = false;
    for (*res = 0; *res < p->names->length; ++*res) {
        if (pf_num_equal(&equal, p->names->entries + *res, x))
            return PF_FAILED;
        if (equal)
            return PF_OK;
    }
    pf_vec_append(p->names, x);
    return PF_OK;
}

pf_status pf_term_append(pf_term *term, pf_term_factor factor)
{
    if (term->length == PF_MOST_FACTORS)
        return pf_give_up("a term has too many factors");
    term->factors[term->length++] = factor;
    return PF_OK;
}

static pf_status append_power(pf_term *term, pf_prover *p, const pf_num_t base, slong times,
                              pf_form exponent)
{
    pf_term_factor factor = {FACTOR_POWER, 0, pf_form_combine(times, exponent, 0, exponent)};
    return !pf_num_is_one(base) &&
           (pf_name_tag(&factor.tag, p, base) || pf_term_append(term, factor));
}

static pf_status append_constant_power(pf_term *term, pf_prover *p, const pf_num_t base,
                                       pf_form exponent)
{
    LOCAL_MAT(primes);
    if (!pf_num_is_rational(base) || fmpq_height_bits(pf_num_fmpq(base)) > 60)
        return append_power(term, p, base, 1, exponent);
    if (pf_num_factors(primes, base))
        return PF_FAILED;
    for (slong i = 0; i < primes->rows; i++)
        if (append_power(term, p, pf_mat_row(primes, i),
                         fmpz_get_si(&pf_num_fmpq(pf_mat_row(primes, i) + 1)->num), exponent))
            return PF_FAILED;
    return PF_OK;
}

/* The irreducible factors of x, each with a positive last term, as 1 - t has. */
static pf_status split(pf_factors *res, const pf_num_t x)
{
    if (pf_num_split(res, x))
        return PF_FAILED;
    for (slong i = 0; i < res->bases->length; i++) {
        pf_num_ptr base = res->bases->entries + i;
        const fmpz_mpoly_struct *top = pf_top(base->formula);
        if (fmpz_sgn(top->coeffs + top->length - 1) > 0)
            continue;
        pf_num_neg(base, base);
        if (res->exponents[i] % 2 != 0)
            pf_num_neg(res->constant, res->constant);
    }
    return PF_OK;
}

pf_status pf_term_mul_power(pf_term *term, pf_prover *p, const pf_num_t base, pf_form exponent)
{
    LOCAL_FACTORS(factors);
    if (pf_num_is_zero(base) || pf_num_has_calls(base) || pf_number_variables(p, base))
        return pf_give_up("the method does not take powers of %s", pf_show(base));
    if (split(&factors, base))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++)
        if (append_power(term, p, factors.bases->entries + i, factors.exponents[i], exponent))
            return PF_FAILED;
    return append_constant_power(term, p, factors.constant, exponent);
}

pf_status pf_term_mul(pf_term *term, const pf_term *other)
{
    pf_cell_meet(&term->guard, &other->guard);
    for (slong i = 0; i < other->length; i++)
        if (pf_term_append(term, other->factors[i]))
            return PF_FAILED;
    return pf_num_mul(term->coefficient, term->coefficient, other->coefficient);
}

pf_status pf_term_subs(pf_term *term, const pf_prover *p, slong v, pf_form value)
{
    LOCAL_NUM(number);
    pf_cell_subs(&term->guard, v, value);
    for (slong i = 0; i < term->length; i++)
        term->factors[i].form = pf_form_subs(term->factors[i].form, v, value);
    if (!pf_num_depends_on(term->coefficient, p->integers->entries + v))
        return PF_OK;
    pf_form_number(number, p, value);
    return pf_num_subs_one(term->coefficient, term->coefficient, p->integers->entries + v, number);
}

pf_status pf_mul_factorial_ratio(pf_num_t x, const pf_prover *p, pf_form form, slong from, slong to,
                                 slong power)
{
    LOCAL_NUM(product);
    LOCAL_NUM(factor);
    if (from == to)
        return PF_OK;
    if (FLINT_ABS(to - from) > WIDEST_GAP)
        return pf_give_up("a factorial changes too fast");
    pf_num_set(product, pf_one);
    for (slong i = FLINT_MIN(from, to) + 1; i <= FLINT_MAX(from, to); i++) {
        form.constant = (int)i;
        pf_form_number(factor, p, form);
        if (pf_num_mul(product, product, factor))
            return PF_FAILED;
    }
    return pf_num_pow_si(product, product, to > from ? power : -power) || pf_num_mul(x, x, product);
}

static bool are_alike(const pf_term_factor *a, const pf_term_factor *b)
{
    if (a->kind != b->kind || a->kind == FACTOR_INDEX)
        return false;
    if (a->kind == FACTOR_POWER)
        return a->tag == b->tag;
    return pf_form_compare(&a->form, &b->form) == 0 &&
           FLINT_ABS((slong)a->form.constant - b->form.constant) <= WIDEST_GAP;
}

/* Of two like factorials, the one in which both can be written with no new denominator. */
static int common_constant(const pf_term_factor *a, const pf_term_factor *b, slong power)
{
    return (a->form.constant < b->form.constant) == (power > 0) ? a->form.constant
                                                                : b->form.constant;
}

/* Both arguments are >= 0, so the ratio's factors are >= 1. */
static pf_status move_factorial(pf_num_t coefficient, const pf_prover *p,
                                const pf_term_factor *factor, slong constant)
{
    return pf_mul_factorial_ratio(coefficient, p, factor->form, constant, factor->form.constant,
                                  factor->tag);
}

static pf_status join(pf_num_t coefficient, const pf_prover *p, pf_term_factor *a,
                      const pf_term_factor *b)
{
    if (a->kind == FACTOR_POWER) {
        a->form = pf_form_combine(1, a->form, 1, b->form);
        return PF_OK;
    }
    if (abs(a->tag + b->tag) > LARGEST_CONSTANT)
        return pf_give_up("a factorial has too high a power");
    int constant = common_constant(a, b, a->tag + b->tag);
    if (move_factorial(coefficient, p, a, constant) || move_factorial(coefficient, p, b, constant))
        return PF_FAILED;
    a->form.constant = constant;
    a->tag += b->tag;
    return PF_OK;
}

static bool is_minus_one(const pf_num_t x)
{
    return pf_num_is_integer(x) && fmpz_equal_si(&pf_num_fmpq(x)->num, -1);
}

/* Moves what is constant in a factor to the coefficient, and says whether anything is left. */
static pf_status shed(bool *is_left, pf_num_t coefficient, const pf_prover *p,
                      pf_term_factor *factor)
{
    LOCAL_NUM(part);
    slong constant = factor->form.constant;
    bool is_sign = factor->kind == FACTOR_POWER && is_minus_one(p->names->entries + factor->tag);
    for (slong v = 0; is_sign && v < PF_MOST_INTEGERS; v++)
        factor->form.of[v] = factor->form.of[v] % 2 != 0;
    bool varies = pf_form_variables(factor->form) != 0;
    *is_left = factor->kind == FACTOR_INDEX ||
               (varies && (factor->kind == FACTOR_POWER || factor->tag != 0));
    if (factor->kind == FACTOR_INDEX || constant == 0 ||
        (factor->kind == FACTOR_FACTORIAL && varies))
        return PF_OK;
    if (!is_sign && FLINT_ABS(constant) > LARGEST_CONSTANT)
        return pf_give_up("a factorial or a power is too large to write out");
    factor->form.constant = 0;
    return (factor->kind == FACTOR_POWER
                ? pf_num_pow_si(part, p->names->entries + factor->tag, constant)
                : pf_num_factorial(part, constant) || pf_num_pow_si(part, part, factor->tag)) ||
           pf_num_mul(coefficient, coefficient, part);
}

/* Indices keep their order. */
static bool stands_before(const pf_term_factor *a, const pf_term_factor *b)
{
    if (a->kind != b->kind || a->kind == FACTOR_INDEX)
        return a->kind < b->kind;
    if (a->kind == FACTOR_POWER)
        return a->tag < b->tag;
    int order = pf_form_compare(&a->form, &b->form);
    return order != 0 ? order < 0 : a->form.constant < b->form.constant;
}

pf_status pf_term_settle(pf_term *term, const pf_prover *p)
{
    pf_term_factor *factors = term->factors;
    slong count = 0;
    for (slong i = 0; i < term->length; i++) {
        pf_term_factor next = factors[i];
        slong place = 0;
        while (place < count && !are_alike(factors + place, &next))
            place++;
        if (place < count) {
            if (join(term->coefficient, p, factors + place, &next))
                return PF_FAILED;
            continue;
        }
        for (count++; place > 0 && stands_before(&next, factors + place - 1); place--)
            factors[place] = factors[place - 1];
        factors[place] = next;
    }
    term->length = 0;
    for (slong i = 0; i < count; i++) {
        bool is_left = false;
        if (shed(&is_left, term->coefficient, p, factors + i))
            return PF_FAILED;
        if (is_left)
            factors[term->length++] = factors[i];
    }
    return PF_OK;
}

bool pf_terms_are_similar(const pf_term *a, const pf_term *b)
{
    bool similar = a->length == b->length && a->bound == b->bound;
    for (slong i = 0; similar && i < a->length; i++) {
        const pf_term_factor *f = a->factors + i;
        const pf_term_factor *g = b->factors + i;
        similar = f->kind == FACTOR_FACTORIAL ? are_alike(f, g) && f->tag == g->tag
                                              : memcmp(f, g, sizeof *f) == 0;
    }
    return similar;
}

pf_status pf_term_add(pf_term *a, const pf_prover *p, const pf_term *b)
{
    LOCAL_NUM(other);
    pf_num_set(other, b->coefficient);
    pf_cell_meet(&a->guard, &b->guard);
    for (slong i = 0; i < a->length && a->factors[i].kind == FACTOR_FACTORIAL; i++) {
        int constant = common_constant(a->factors + i, b->factors + i, a->factors[i].tag);
        if (move_factorial(a->coefficient, p, a->factors + i, constant) ||
            move_factorial(other, p, b->factors + i, constant))
            return PF_FAILED;
        a->factors[i].form.constant = constant;
    }
    return pf_num_add(a->coefficient, a->coefficient, other);
}

pf_status pf_term_absorb(pf_term *term, const pf_prover *p)
{
    LOCAL_FACTORS(parts);
    LOCAL_NUM(power);
    if (pf_num_is_constant(term->coefficient))
        return PF_OK;
    if (split(&parts, term->coefficient))
        return PF_FAILED;
    for (pf_term_factor *f = term->factors; f < term->factors + term->length; f++)
        for (slong i = 0; f->kind == FACTOR_POWER && i < parts.bases->length; i++) {
            bool equal = false;
            pf_num_srcptr base = p->names->entries + f->tag;
            if (pf_num_equal(&equal, base, parts.bases->entries + i) ||
                (equal && (pf_num_pow_si(power, base, parts.exponents[i]) ||
                           pf_num_div(term->coefficient, term->coefficient, power))))
                return PF_FAILED;
            f->form = pf_form_plus(f->form, equal ? parts.exponents[i] : 0);
        }
    return PF_OK;
}
