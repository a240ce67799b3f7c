/* Making formulas, moving them between rings, and taking them apart. */
#include "number/formula/formula.h"

#include <polarform/algebra.h>

pf_formula *pf_formula_new(pf_ring *ring)
{
    pf_formula *f = flint_malloc(sizeof *f + (size_t)ring->length * sizeof(slong));
    atomic_init(&f->references, 1);
    f->ring = pf_ring_retain(ring);
    f->bytes = 0;
    f->expanded = false;
    fmpz_mpoly_q_init(f->value, ring->ctx);
    return f;
}

pf_formula *pf_formula_retain(pf_formula *f)
{
    atomic_fetch_add_explicit(&f->references, 1, memory_order_relaxed);
    return f;
}

void pf_formula_release(pf_formula **handle)
{
    pf_formula *f = *handle;
    *handle = NULL;
    if (!f || atomic_fetch_sub(&f->references, 1) != 1)
        return;
    pf_formula_uncount_memory(f);
    fmpz_mpoly_q_clear(f->value, f->ring->ctx);
    pf_ring_release(&f->ring);
    flint_free(f);
}

/* From the top of the tower down, since a relation brings in only generators below its own. */
void pf_formula_reduce(pf_formula *f)
{
    const pf_ring *ring = f->ring;
    bool changed = false;
    if (ring->tower == ring->length)
        return;
    LOCAL_ARRAY(slong, degrees, ring->length);
    fmpz_mpoly_degrees_si(degrees, pf_top(f), ring->ctx);
    for (slong i = ring->tower; i < ring->length; i++) {
        if (degrees[i] < ring->relations[i].degree)
            continue;
        LOCAL_FMPZ(scale);
        fmpz_mpoly_t quotient;
        fmpz_mpoly_t remainder;
        fmpz_mpoly_init(quotient, ring->ctx);
        fmpz_mpoly_init(remainder, ring->ctx);
        fmpz_mpoly_quasidivrem(scale, quotient, remainder, pf_top(f), ring->relations[i].polynomial,
                               ring->ctx);
        fmpz_mpoly_swap(pf_top(f), remainder, ring->ctx);
        fmpz_mpoly_scalar_mul_fmpz(pf_bottom(f), pf_bottom(f), scale, ring->ctx);
        fmpz_mpoly_clear(quotient, ring->ctx);
        fmpz_mpoly_clear(remainder, ring->ctx);
        fmpz_mpoly_degrees_si(degrees, pf_top(f), ring->ctx);
        changed = true;
    }
    if (changed)
        fmpz_mpoly_q_canonicalise(f->value, ring->ctx);
}

/* In a larger ring a generator's degree can be far lower. Its high powers must then be taken one
   at a time, or the generators below would rise to powers that are higher still. */
static void reduce_by_horner(pf_formula *f, slong variable)
{
    pf_ring *ring = f->ring;
    LOCAL_FORMULA(sum) = pf_formula_new(ring);
    LOCAL_FORMULA(generator) = pf_formula_new(ring);
    LOCAL_FORMULA(coefficient) = pf_formula_new(ring);
    fmpz_mpoly_q_gen(generator->value, variable, ring->ctx);
    for (slong i = fmpz_mpoly_degree_si(pf_top(f), variable, ring->ctx); i >= 0; i--) {
        ulong power = (ulong)i;
        fmpz_mpoly_get_coeff_vars_ui(pf_top(coefficient), pf_top(f), &variable, &power, 1,
                                     ring->ctx);
        fmpz_mpoly_q_mul(sum->value, sum->value, generator->value, ring->ctx);
        fmpz_mpoly_q_add(sum->value, sum->value, coefficient->value, ring->ctx);
        pf_formula_reduce(sum);
    }
    fmpz_mpoly_swap(pf_top(f), pf_top(sum), ring->ctx);
    fmpz_mpoly_mul(pf_bottom(f), pf_bottom(f), pf_bottom(sum), ring->ctx);
    fmpz_mpoly_q_canonicalise(f->value, ring->ctx);
}

static void reduce_newcomer(pf_formula *f)
{
    const pf_ring *ring = f->ring;
    LOCAL_ARRAY(slong, degrees, ring->length);
    fmpz_mpoly_degrees_si(degrees, pf_top(f), ring->ctx);
    for (slong i = ring->tower; i < ring->length; i++)
        if (degrees[i] - 1 > ring->relations[i].degree) {
            reduce_by_horner(f, i);
            fmpz_mpoly_degrees_si(degrees, pf_top(f), ring->ctx);
        }
    pf_formula_reduce(f);
}

pf_formula *pf_formula_in(const pf_num_t x, pf_ring *ring)
{
    pf_formula *own = x->formula;
    if (own && own->ring->length == ring->length && pf_ring_contains(ring, own->ring))
        return pf_formula_retain(own);
    pf_formula *f = pf_formula_new(ring);
    if (own) {
        pf_ring_rename(pf_top(f), ring, pf_top(own), own->ring);
        pf_ring_rename(pf_bottom(f), ring, pf_bottom(own), own->ring);
        if (own->algebraic)
            reduce_newcomer(f);
    } else {
        fmpz_mpoly_q_set_fmpq(f->value, &x->rational, ring->ctx);
    }
    return f;
}

static void survey(pf_formula *f)
{
    const pf_ring *ring = f->ring;
    fmpz_mpoly_degrees_si(f->degrees, pf_top(f), ring->ctx);
    if (!fmpz_mpoly_is_fmpz(pf_bottom(f), ring->ctx)) {
        LOCAL_ARRAY(slong, below, ring->length);
        fmpz_mpoly_degrees_si(below, pf_bottom(f), ring->ctx);
        for (slong i = 0; i < ring->length; i++)
            f->degrees[i] = FLINT_MAX(f->degrees[i], below[i]);
    }
    f->symbolic = false;
    f->algebraic = false;
    f->has_calls = false;
    for (slong i = 0; i < ring->length; i++) {
        f->symbolic |= f->degrees[i] > 0 && ring->atoms[i]->symbolic;
        f->has_calls |= f->degrees[i] > 0 && ring->atoms[i]->kind == ATOM_CALL;
        f->algebraic |= f->degrees[i] > 0 && i >= ring->tower;
    }
}

void pf_num_adopt(pf_num_t res, pf_formula *f)
{
    if (fmpz_mpoly_q_is_fmpq(f->value, f->ring->ctx)) {
        fmpz_mpoly_get_fmpz(&res->rational.num, pf_top(f), f->ring->ctx);
        fmpz_mpoly_get_fmpz(&res->rational.den, pf_bottom(f), f->ring->ctx);
        pf_formula_release(&res->formula);
        return;
    }
    survey(f);
    pf_formula_count_memory(f);
    pf_formula_release(&res->formula);
    res->formula = pf_formula_retain(f);
    fmpq_zero(&res->rational);
}

/* They stand last among the letters, but for pi. */
static bool ring_has_calls(const pf_ring *ring)
{
    slong last = ring->tower - 1;
    last -= last >= 0 && ring->atoms[last]->kind == ATOM_PI;
    return last >= 0 && ring->atoms[last]->kind == ATOM_CALL;
}

pf_status pf_num_adopt_within_limits(pf_num_t res, pf_formula *f)
{
    LOCAL_NUM(result);
    pf_num_adopt(result, f);
    if (pf_check_limit(PF_LIMIT_TERMS, FLINT_MAX(pf_top(f)->length, pf_bottom(f)->length),
                       "the size of a polynomial"))
        return PF_FAILED;
    for (slong i = 0; result->formula && i < f->ring->tower; i++)
        if (pf_check_limit(PF_LIMIT_EXPONENT, f->degrees[i], "a power in a polynomial"))
            return PF_FAILED;
    if (result->formula && ring_has_calls(f->ring) &&
        (pf_num_reduce_calls(result) || pf_num_reveal_zero(result)))
        return PF_FAILED;
    pf_num_swap(res, result);
    return PF_OK;
}

void pf_num_set_mpoly(pf_num_t res, const fmpz_mpoly_t poly, pf_ring *ring)
{
    LOCAL_FORMULA(f) = pf_formula_new(ring);
    fmpz_mpoly_set(pf_top(f), poly, ring->ctx);
    pf_num_adopt(res, f);
}

void pf_num_set_term(pf_num_t res, const pf_formula *f, slong i)
{
    LOCAL_FORMULA(term) = pf_formula_new(f->ring);
    fmpz_mpoly_get_term(pf_top(term), pf_top(f), i, f->ring->ctx);
    fmpz_mpoly_set(pf_bottom(term), pf_bottom(f), f->ring->ctx);
    fmpz_mpoly_q_canonicalise(term->value, f->ring->ctx);
    pf_num_adopt(res, term);
}

void pf_num_expand(pf_num_t res, const pf_num_t e)
{
    if (pf_num_is_constant(e)) {
        pf_num_set(res, e);
        return;
    }
    LOCAL_FORMULA(copy) = pf_formula_new(e->formula->ring);
    fmpz_mpoly_q_set(copy->value, e->formula->value, copy->ring->ctx);
    copy->expanded = true;
    pf_num_adopt(res, copy);
}

void pf_num_set_variable(pf_num_t res, pf_ring *ring, slong variable)
{
    LOCAL_FORMULA(f) = pf_formula_new(ring);
    fmpz_mpoly_q_gen(f->value, variable, ring->ctx);
    pf_formula_reduce(f);
    pf_num_adopt(res, f);
}

pf_status pf_num_set_atom(pf_num_t res, pf_atom *atom)
{
    LOCAL_ATOM_SET(set);
    LOCAL_RING(ring);
    pf_atom_set_add(&set, atom);
    if (pf_ring_get(&ring, &set))
        return PF_FAILED;
    pf_num_set_variable(res, ring, pf_ring_find(ring, atom));
    return PF_OK;
}

pf_status pf_num_tighten(pf_num_t x)
{
    LOCAL_ATOM_SET(set);
    LOCAL_RING(ring);
    pf_atom_set_add_used(&set, x);
    if (!x->formula || set.length == x->formula->ring->length)
        return PF_OK;
    if (pf_ring_get(&ring, &set))
        return PF_FAILED;
    LOCAL_FORMULA(f) = pf_formula_in(x, ring);
    pf_num_adopt(x, f);
    return PF_OK;
}

/* The common case of coefficients that are all rational. */
static void rational_coeffs(pf_vec_t res, const pf_formula *f, slong variable)
{
    const fmpz_mpoly_struct *top = pf_top(f);
    LOCAL_VEC(ratios);
    pf_vec_resize(ratios, top->length);
    pf_row_set_ratios(ratios->entries, top->coeffs, top->length, pf_bottom(f)->coeffs);
    for (slong term = 0; term < top->length; term++) {
        slong power = fmpz_mpoly_get_term_var_exp_si(top, term, variable, f->ring->ctx);
        if (term == 0)
            pf_vec_resize(res, power + 1);
        pf_num_swap(res->entries + power, ratios->entries + term);
    }
}

/* FLINT's own way sets up a table, which costs more than a few terms do. */
static void few_coeffs(pf_vec_t res, const pf_formula *f, slong variable)
{
    pf_ring *ring = f->ring;
    const fmpz_mpoly_struct *top = pf_top(f);
    LOCAL_ARRAY(ulong, powers, ring->length);
    pf_vec_resize(res, fmpz_mpoly_degree_si(top, variable, ring->ctx) + 1);
    LOCAL_ARRAY(pf_formula *, parts, res->length);
    for (slong term = 0; term < top->length; term++) {
        fmpz_mpoly_get_term_exp_ui(powers, top, term, ring->ctx);
        pf_formula **part = parts + powers[variable];
        *part = *part ? *part : pf_formula_new(ring);
        powers[variable] = 0;
        fmpz_mpoly_push_term_fmpz_ui(pf_top(*part), top->coeffs + term, powers, ring->ctx);
    }
    for (slong i = 0; i < res->length; i++) {
        LOCAL_FORMULA(part) = parts[i];
        if (!part)
            continue;
        fmpz_mpoly_set(pf_bottom(part), pf_bottom(f), ring->ctx);
        fmpz_mpoly_q_canonicalise(part->value, ring->ctx);
        pf_num_adopt(res->entries + i, part);
    }
}

static void general_coeffs(pf_vec_t res, const pf_formula *f, slong variable)
{
    pf_ring *ring = f->ring;
    fmpz_mpoly_univar_t by_power;
    fmpz_mpoly_univar_init(by_power, ring->ctx);
    fmpz_mpoly_to_univar(by_power, pf_top(f), variable, ring->ctx);
    for (slong term = 0; term < by_power->length; term++) {
        slong power = fmpz_mpoly_univar_get_term_exp_si(by_power, term, ring->ctx);
        if (term == 0)
            pf_vec_resize(res, power + 1);
        LOCAL_FORMULA(coefficient) = pf_formula_new(ring);
        fmpz_mpoly_univar_swap_term_coeff(pf_top(coefficient), by_power, term, ring->ctx);
        fmpz_mpoly_set(pf_bottom(coefficient), pf_bottom(f), ring->ctx);
        fmpz_mpoly_q_canonicalise(coefficient->value, ring->ctx);
        pf_num_adopt(res->entries + power, coefficient);
    }
    fmpz_mpoly_univar_clear(by_power, ring->ctx);
}

void pf_formula_coeffs(pf_vec_t res, const pf_num_t x, pf_ring *ring, slong variable)
{
    enum {
        FEW_TERMS = 32
    };
    LOCAL_FORMULA(f) = pf_formula_in(x, ring);
    pf_vec_resize(res, 0);
    if (ring->length == 1 && fmpz_mpoly_is_fmpz(pf_bottom(f), ring->ctx))
        rational_coeffs(res, f, variable);
    else
        (pf_top(f)->length <= FEW_TERMS ? few_coeffs : general_coeffs)(res, f, variable);
}
