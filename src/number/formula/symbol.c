/* Symbols and pi. */
#include "number/formula/formula.h"
#include "number/integer/indexed.h"
#include "syntax/lexer.h"

void pf_num_set_letter(pf_num_t res, pf_atom *atom)
{
    if (pf_num_set_atom(res, atom))
        __builtin_unreachable(); /* only a generator's relation can fail */
}

static void set_letter(pf_num_t res, pf_atom_kind kind, const char *name)
{
    LOCAL_ATOM(atom) = pf_atom_new(kind, name);
    pf_num_set_letter(res, atom);
}

void pf_num_pi(pf_num_t res)
{
    set_letter(res, ATOM_PI, "pi");
}

pf_status pf_num_set_symbol(pf_num_t res, const char *name)
{
    static const char *const in_printed_numbers[] = {"pi", "π", "sqrt", "cos", "sin", "root"};
    if (!pf_is_name(name))
        return pf_fail("`%s` is not a name", name);
    for (slong i = 0; i < COUNT_OF(in_printed_numbers); i++)
        if (strcmp(name, in_printed_numbers[i]) == 0)
            return pf_fail("`%s` cannot be a symbol, since numbers print with that name", name);
    set_letter(res, ATOM_SYMBOL, name);
    return PF_OK;
}

void pf_num_set_scratch(pf_num_t res, char family, slong index)
{
    char name[32];
    snprintf(name, sizeof name, "#%c%ld", family, index);
    set_letter(res, ATOM_SYMBOL, name);
}

void pf_vec_set_scratch(pf_vec_t res, char family, slong count)
{
    pf_vec_resize(res, count);
    for (slong i = 0; i < count; i++)
        pf_num_set_scratch(res->entries + i, family, i);
}

pf_atom *pf_letter_atom(const pf_num_t x)
{
    const pf_formula *f = x->formula;
    if (!f || f->algebraic || !fmpz_mpoly_is_one(pf_bottom(f), f->ring->ctx))
        return NULL;
    slong first = 0;
    while (f->degrees[first] == 0)
        first++;
    return fmpz_mpoly_is_gen(pf_top(f), first, f->ring->ctx) ? f->ring->atoms[first] : NULL;
}

static pf_atom *symbol_atom(const pf_num_t x)
{
    pf_atom *atom = pf_letter_atom(x);
    return atom && atom->kind == ATOM_SYMBOL ? atom : NULL;
}

bool pf_num_is_symbol(const pf_num_t x)
{
    return symbol_atom(x) != NULL;
}

const char *pf_num_symbol_name(const pf_num_t x)
{
    const pf_atom *atom = symbol_atom(x);
    return atom ? atom->name : NULL;
}

static bool is_among(const char *name, pf_num_srcptr symbols, slong count)
{
    for (slong i = 0; i < count; i++)
        if (strcmp(pf_num_symbol_name(symbols + i), name) == 0)
            return true;
    return false;
}

static bool binds(const pf_atom *atom, const pf_num_t symbol)
{
    return atom->function && atom->function->binds &&
           pf_variable_in(atom->arguments->entries + atom->arguments->length - 1, symbol) >= 0;
}

static void collect_free_symbols(pf_vec_t symbols, const pf_atom *call)
{
    LOCAL_VEC(inner);
    for (slong k = 0; k < call->arguments->length; k++)
        pf_num_collect_symbols(inner, call->arguments->entries + k);
    for (slong k = 0; k < inner->length; k++)
        if (!binds(call, inner->entries + k))
            pf_num_collect_symbols(symbols, inner->entries + k);
}

void pf_num_collect_symbols(pf_vec_t symbols, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    for (slong i = 0; f && i < f->ring->tower; i++) {
        pf_atom *atom = f->ring->atoms[i];
        if (f->degrees[i] == 0 || !atom->symbolic)
            continue;
        if (atom->kind == ATOM_CALL)
            collect_free_symbols(symbols, atom);
        if (atom->kind == ATOM_CALL || is_among(atom->name, symbols->entries, symbols->length))
            continue;
        pf_vec_append(symbols, pf_zero);
        if (f->ring->length == 1) /* its ring exists, and a new one takes microseconds */
            pf_num_set_variable(symbols->entries + symbols->length - 1, f->ring, i);
        else
            pf_num_set_letter(symbols->entries + symbols->length - 1, atom);
    }
}

slong pf_variable_in(const pf_num_t e, const pf_num_t letter)
{
    slong variable = e->formula ? pf_ring_find(e->formula->ring, pf_letter_atom(letter)) : -1;
    return variable >= 0 && e->formula->degrees[variable] > 0 ? variable : -1;
}

bool pf_atom_depends_on(const pf_atom *atom, const pf_num_t symbol)
{
    for (slong i = 0; i < atom->arguments->length && !binds(atom, symbol); i++)
        if (pf_num_depends_on(atom->arguments->entries + i, symbol))
            return true;
    return atom->function == &pf_family_function && pf_may_be_entry(atom->arguments, symbol);
}

bool pf_num_depends_on(const pf_num_t e, const pf_num_t symbol)
{
    const pf_formula *f = e->formula;
    for (slong i = 0; pf_num_has_calls(e) && i < f->ring->tower; i++)
        if (f->degrees[i] > 0 && pf_atom_depends_on(f->ring->atoms[i], symbol))
            return true;
    return pf_variable_in(e, symbol) >= 0;
}

pf_status pf_check_symbols(pf_num_srcptr symbols, slong count)
{
    for (slong i = 0; i < count; i++) {
        const char *name = pf_num_symbol_name(symbols + i);
        if (!name)
            return pf_fail("the variable must be a symbol, not %s", pf_show(symbols + i));
        if (is_among(name, symbols, i))
            return pf_fail("the symbol %s is given twice", name);
    }
    return PF_OK;
}
