/* The normal form of a term, in which similar terms can be added. */
#include "prove/sums/term.h"

enum {
    WIDEST_GAP = 64, /* between factorials whose ratio is written out */
    LARGEST_CONSTANT = 3000
};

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
