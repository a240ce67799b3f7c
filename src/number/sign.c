/* Signs of constants. Without calls a formula is never zero, so some ball around it misses zero. */
#include "number/formula/formula.h"

static void enclose_letter(arb_t res, const pf_atom *atom, const pf_vec_t symbols,
                           arb_srcptr values, slong precision)
{
    arb_indeterminate(res);
    if (atom->kind == ATOM_SYMBOL) {
        for (slong i = 0; symbols && i < symbols->length; i++)
            if (strcmp(pf_num_symbol_name(symbols->entries + i), atom->name) == 0)
                arb_set(res, values + i);
    } else if (atom->function->enclose) {
        pf_num_enclose_at(res, atom->arguments->entries, symbols, values, precision);
        if (arb_is_finite(res))
            atom->function->enclose(res, res, precision);
    }
}

void pf_atom_enclose(arb_t res, const pf_atom *atom, slong precision)
{
    if (atom->kind == ATOM_RADICAL) {
        pf_num_enclose(res, atom->radicand, precision);
        if (arb_is_positive(res))
            arb_root_ui(res, res, (ulong)atom->index, precision);
        else
            arb_indeterminate(res);
    } else if (atom->kind == ATOM_ROOT) {
        pf_bracket bracket SCOPED(pf_bracket_clear);
        pf_bracket_init_set(&bracket, &atom->bracket);
        pf_bracket_narrow(res, &bracket, atom->polynomial, precision);
    } else if (atom->kind == ATOM_COSINE) {
        LOCAL_FMPQ(turns);
        fmpq_set_si(turns, atom->turn, (ulong)atom->parts);
        arb_cos_pi_fmpq(res, turns, precision);
    } else if (atom->kind == ATOM_CALL) {
        enclose_letter(res, atom, NULL, NULL, precision);
    } else {
        arb_const_pi(res, precision);
    }
}

static void enclose_polynomial(arb_t res, const fmpz_mpoly_t poly, arb_srcptr atoms,
                               const pf_ring *ring, slong precision)
{
    LOCAL_ARB(term);
    LOCAL_ARB(power);
    LOCAL_ARRAY(ulong, powers, ring->length);
    arb_zero(res);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, k, ring->ctx);
        arb_set_round_fmpz(term, poly->coeffs + k, precision);
        for (slong i = 0; i < ring->length; i++)
            if (powers[i] > 0) {
                arb_pow_ui(power, atoms + i, powers[i], precision);
                arb_mul(term, term, power, precision);
            }
        arb_add(res, res, term, precision);
    }
}

void pf_num_enclose_at(arb_t res, const pf_num_t x, const pf_vec_t symbols, arb_srcptr values,
                       slong precision)
{
    const pf_formula *f = x->formula;
    if (!f) {
        arb_set_fmpq(res, &x->rational, precision);
        return;
    }
    /* In a large field, long coefficients cancel to a value of modest size. */
    if (f->algebraic && fmpz_mpoly_is_fmpz(pf_bottom(f), f->ring->ctx) && pf_top(f)->length > 1)
        precision += FLINT_MIN(FLINT_MAX(pf_mpoly_bits(pf_top(f)) - pf_mpoly_bits(pf_bottom(f)), 0),
                               2 * pf_top(f)->length);
    LOCAL_ARB(bottom);
    arb_ptr atoms = _arb_vec_init(f->ring->length);
    bool finite = true;
    for (slong i = 0; i < f->ring->length && finite; i++) {
        if (f->degrees[i] > 0 && f->ring->atoms[i]->symbolic)
            enclose_letter(atoms + i, f->ring->atoms[i], symbols, values, precision);
        else if (f->degrees[i] > 0)
            pf_atom_enclose(atoms + i, f->ring->atoms[i], precision);
        finite = arb_is_finite(atoms + i);
    }
    if (finite) {
        enclose_polynomial(res, pf_top(f), atoms, f->ring, precision);
        enclose_polynomial(bottom, pf_bottom(f), atoms, f->ring, precision);
        arb_div(res, res, bottom, precision);
    } else {
        arb_indeterminate(res);
    }
    _arb_vec_clear(atoms, f->ring->length);
}

void pf_num_enclose(arb_t res, const pf_num_t x, slong precision)
{
    pf_num_enclose_at(res, x, NULL, NULL, precision);
}

void pf_poly_enclose(arb_t res, const pf_vec_t coeffs, const arb_t x, slong precision)
{
    LOCAL_ARB(sum);
    LOCAL_ARB(coefficient);
    for (slong i = coeffs->length - 1; i >= 0; i--) {
        pf_num_enclose(coefficient, coeffs->entries + i, precision);
        arb_mul(sum, sum, x, precision);
        arb_add(sum, sum, coefficient, precision);
    }
    arb_swap(res, sum);
}

void pf_num_set_ball_end(pf_num_t res, const arb_t ball, bool upper)
{
    LOCAL_ARB(end);
    LOCAL_FMPQ(rational);
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(end), ball, ARF_PREC_EXACT);
    arf_get_fmpq(rational, arb_midref(end));
    pf_num_set_fmpq(res, rational);
}

pf_status pf_raise_precision(slong *precision)
{
    *precision *= 2;
    return pf_check_limit(PF_LIMIT_BITS, *precision / 4, "the precision needed");
}

pf_status pf_raise_precision_for(slong *precision, const pf_num_t x, slong wanted_bits)
{
    enum {
        SPARE_BITS = 1 << 14
    };
    if (pf_num_has_calls(x) && *precision > 2 * wanted_bits + SPARE_BITS)
        return pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell %s from a rational number close by",
                          pf_show(x));
    return pf_raise_precision(precision);
}

pf_status pf_num_enclose_nonzero(arb_t res, const pf_num_t x, slong *precision)
{
    for (;;) {
        pf_num_enclose(res, x, *precision);
        if (arb_is_finite(res) && !arb_contains_zero(res))
            return PF_OK;
        if (pf_raise_precision_for(precision, x, 0))
            return PF_FAILED;
    }
}

pf_status pf_num_sign(int *res, const pf_num_t x)
{
    if (!x->formula) {
        *res = fmpq_sgn(&x->rational);
        return PF_OK;
    }
    if (x->formula->symbolic)
        return pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell the sign of %s, which holds a symbol",
                          pf_show(x)) &&
               pf_hint("give the symbols values with subs");
    LOCAL_ARB(ball);
    slong precision = 64;
    if (pf_num_enclose_nonzero(ball, x, &precision))
        return PF_FAILED;
    *res = arf_sgn(arb_midref(ball));
    return PF_OK;
}

pf_status pf_num_abs(pf_num_t res, const pf_num_t x)
{
    int sign = 0;
    if (!pf_num_is_constant(x))
        return pf_formula_abs(res, x);
    return pf_num_sign(&sign, x) || pf_num_mul_si(res, x, sign);
}
