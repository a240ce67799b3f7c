/* Substitution of values for symbols. */
#include "number/formula/formula.h"

/* One pass over the terms, when every atom in use gets a rational value. Each value n/d enters as
   n^e d^(degree - e), which scales both sides of the fraction alike and keeps to integers. */
static void evaluate_scaled(fmpz_t res, const fmpz_mpoly_t poly, const pf_formula *f,
                            fmpz *const *tables)
{
    LOCAL_ARRAY(ulong, powers, f->ring->length);
    LOCAL_FMPZ(term);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, k, f->ring->ctx);
        fmpz_set(term, poly->coeffs + k);
        for (slong i = 0; i < f->ring->length; i++)
            if (f->degrees[i] > 0)
                fmpz_mul(term, term, tables[i] + powers[i]);
        fmpz_add(res, res, term);
    }
}

static fmpz *scaled_powers(const fmpq_t value, slong degree)
{
    fmpz *table = _fmpz_vec_init(degree + 1);
    fmpz_pow_ui(table, &value->den, (ulong)degree);
    for (slong e = 1; e <= degree; e++) {
        fmpz_divexact(table + e, table + e - 1, &value->den);
        fmpz_mul(table + e, table + e, &value->num);
    }
    return table;
}

/* `values` is indexed like the ring's atoms. False if this path does not apply. */
static bool substitute_rationals(pf_num_t top, pf_num_t bottom, const pf_formula *f,
                                 const pf_num_srcptr *values)
{
    enum {
        TABLE_BITS = 1 << 24
    };
    slong count = f->ring->length;
    for (slong i = 0; i < count; i++)
        if (f->degrees[i] > 0 && (!values[i] || values[i]->formula ||
                                  pf_size_mul((slong)fmpq_height_bits(&values[i]->rational),
                                              f->degrees[i] * f->degrees[i]) > TABLE_BITS))
            return false;
    LOCAL_ARRAY(fmpz *, tables, count);
    for (slong i = 0; i < count; i++)
        if (f->degrees[i] > 0)
            tables[i] = scaled_powers(&values[i]->rational, f->degrees[i]);
    evaluate_scaled(&top->rational.num, pf_top(f), f, tables);
    evaluate_scaled(&bottom->rational.num, pf_bottom(f), f, tables);
    for (slong i = 0; i < count; i++)
        if (f->degrees[i] > 0)
            _fmpz_vec_clear(tables[i], f->degrees[i] + 1);
    return true;
}

/* Horner's rule in each variable from `first` on. The values are never substituted into. */
static pf_status substitute_polynomial(pf_num_t poly, pf_ring *ring, const pf_num_srcptr *values,
                                       slong first)
{
    if (!poly->formula)
        return PF_OK;
    while (first < ring->tower && (!values[first] || poly->formula->degrees[first] == 0))
        first++;
    if (first == ring->tower)
        return PF_OK;
    LOCAL_VEC(coeffs);
    pf_formula_coeffs(coeffs, poly, ring, first);
    for (slong i = 0; i < coeffs->length; i++)
        if (pf_check_stack() || substitute_polynomial(coeffs->entries + i, ring, values, first + 1))
            return PF_FAILED;
    return pf_num_horner(poly, coeffs, values[first]);
}

/* `poly` lies in `ring` or in a part of it. */
static pf_status substitute_in(pf_num_t poly, pf_ring *ring, const pf_num_srcptr *values)
{
    LOCAL_FORMULA(lifted) = pf_formula_in(poly, ring);
    LOCAL_FORMULA(own) = pf_formula_new(ring);
    fmpz_mpoly_q_set(own->value, lifted->value, ring->ctx);
    pf_num_adopt(poly, own);
    return substitute_polynomial(poly, ring, values, 0);
}

static pf_status substitute(pf_num_t res, const pf_num_t e, const pf_num_srcptr *values)
{
    const pf_formula *f = e->formula;
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (!substitute_rationals(top, bottom, f, values)) {
        pf_num_set_mpoly(top, pf_top(f), f->ring);
        pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
        if (substitute_polynomial(top, f->ring, values, 0) ||
            substitute_polynomial(bottom, f->ring, values, 0))
            return PF_FAILED;
    }
    /* The zero may belong to a conjugate factor that is only stored, and is no pole. */
    if (pf_num_is_zero(bottom) && f->algebraic &&
        (pf_num_fraction(top, bottom, e) || substitute_in(top, f->ring, values) ||
         substitute_in(bottom, f->ring, values)))
        return PF_FAILED;
    if (pf_num_is_zero(bottom))
        return pf_fail_as(PF_ERROR_DIVISION,
                          "division by zero: the denominator of %s vanishes there", pf_show(e));
    return pf_num_div(res, top, bottom);
}

/* The call at its new arguments. It leaves `changed` false if none holds a replaced letter. */
static pf_status replace_in_call(pf_num_t res, bool *changed, const pf_atom *call,
                                 pf_num_srcptr letters, pf_num_srcptr values, slong count)
{
    for (slong i = 0; i < count && !*changed; i++)
        *changed = pf_atom_depends_on(call, letters + i);
    if (!*changed)
        return PF_OK;
    if (call->function->replace)
        return pf_check_stack() ||
               call->function->replace(res, call->arguments, letters, values, count);
    LOCAL_VEC(args);
    pf_vec_set(args, call->arguments);
    for (slong i = 0; i < args->length; i++)
        if (pf_num_replace(args->entries + i, args->entries + i, letters, values, count))
            return PF_FAILED;
    return pf_check_stack() || call->function->apply(res, args->entries);
}

static pf_status replace(pf_num_t res, const pf_num_t e, pf_num_srcptr letters,
                         pf_num_srcptr values, slong count, bool inside_calls)
{
    const pf_formula *f = e->formula;
    if (!f || (!f->symbolic && !f->has_calls)) {
        pf_num_set(res, e);
        return PF_OK;
    }
    LOCAL_ARRAY(pf_num_srcptr, by_variable, f->ring->length);
    LOCAL_VEC(calls);
    bool any = false;
    for (slong i = 0; i < count; i++) {
        slong variable = pf_variable_in(e, letters + i);
        if (variable >= 0)
            by_variable[variable] = values + i;
        any |= variable >= 0;
    }
    pf_vec_resize(calls, f->has_calls && inside_calls ? f->ring->tower : 0);
    for (slong i = 0; i < calls->length; i++) {
        bool changed = false;
        if (f->degrees[i] > 0 && !by_variable[i] &&
            replace_in_call(calls->entries + i, &changed, f->ring->atoms[i], letters, values,
                            count))
            return PF_FAILED;
        if (changed)
            by_variable[i] = calls->entries + i;
        any |= changed;
    }
    if (any)
        return substitute(res, e, by_variable);
    pf_num_set(res, e);
    return PF_OK;
}

pf_status pf_num_replace(pf_num_t res, const pf_num_t e, pf_num_srcptr letters,
                         pf_num_srcptr values, slong count)
{
    return replace(res, e, letters, values, count, true);
}

pf_status pf_num_replace_outer(pf_num_t res, const pf_num_t e, pf_num_srcptr letters,
                               pf_num_srcptr values, slong count)
{
    return replace(res, e, letters, values, count, false);
}

static pf_status check_pairs(const pf_vec_t symbols, const pf_vec_t values)
{
    if (symbols->length != values->length)
        return pf_fail("%ld symbols need as many values; got %ld", symbols->length, values->length);
    return pf_check_symbols(symbols->entries, symbols->length);
}

pf_status pf_num_subs(pf_num_t res, const pf_num_t e, const pf_vec_t symbols, const pf_vec_t values)
{
    return check_pairs(symbols, values) ||
           pf_num_replace(res, e, symbols->entries, values->entries, symbols->length);
}

pf_status pf_num_subs_one(pf_num_t res, const pf_num_t e, const pf_num_t symbol,
                          const pf_num_t value)
{
    return pf_check_symbols(symbol, 1) || pf_num_replace(res, e, symbol, value, 1);
}

pf_status pf_row_subs(pf_num_ptr row, slong length, const pf_vec_t symbols, const pf_vec_t values)
{
    if (check_pairs(symbols, values))
        return PF_FAILED;
    for (slong i = 0; i < length; i++)
        if (pf_num_replace(row + i, row + i, symbols->entries, values->entries, symbols->length))
            return PF_FAILED;
    return PF_OK;
}
