/* Calls as letters: making them, finding them, and keeping a formula's form reduced. */
#include "number/formula/formula.h"

/* Angles of one family are rational multiples of each other. */
static pf_status name_family(pf_atom *atom)
{
    LOCAL_FMPQ(content);
    LOCAL_NUM(unit);
    LOCAL_TEXT(family);
    pf_num_content(content, atom->arguments->entries);
    pf_num_set_fmpq(unit, content);
    if (pf_num_div(unit, atom->arguments->entries, unit))
        return PF_FAILED;
    pf_num_print_plainly(&family, unit);
    atom->family = pf_text_release(&family);
    return PF_OK;
}

static void print_call(pf_text *out, const pf_function *function, pf_num_srcptr args, slong count)
{
    pf_text_add(out, function->name);
    for (slong i = 0; i < count; i++) {
        pf_text_add(out, i == 0 ? "(" : ", ");
        pf_num_print_plainly(out, args + i);
    }
    pf_text_add_char(out, ')');
}

pf_status pf_num_set_call(pf_num_t res, const pf_function *function, pf_num_srcptr args,
                          slong count)
{
    LOCAL_TEXT(name);
    if (function->print)
        function->print(&name, &(pf_vec_struct){(pf_num_ptr)args, count, count});
    else
        print_call(&name, function, args, count);

    LOCAL_ATOM(atom) = pf_atom_new(ATOM_CALL, name.data);
    atom->function = function;
    pf_vec_set_row(atom->arguments, args, count);
    for (slong i = 0; i < count; i++) {
        const pf_formula *f = args[i].formula;
        atom->symbolic |= f && f->symbolic;
        for (slong k = 0; f && k < f->ring->tower; k++)
            if (f->degrees[k] > 0 && f->ring->atoms[k]->kind == ATOM_CALL)
                atom->height = FLINT_MAX(atom->height, f->ring->atoms[k]->height + 1);
    }
    return pf_check_limit(PF_LIMIT_NESTING, atom->height, "the depth of functions in a formula") ||
           pf_check_limit(PF_LIMIT_LENGTH, name.length, "the length of a function's argument") ||
           (pf_is_circular(function) && name_family(atom)) || pf_num_set_atom(res, atom);
}

const pf_function *pf_call_function(const pf_num_t x)
{
    const pf_atom *atom = pf_letter_atom(x);
    return atom ? atom->function : NULL;
}

const pf_vec_struct *pf_call_arguments(const pf_num_t call)
{
    return pf_letter_atom(call)->arguments;
}

bool pf_num_has_calls(const pf_num_t x)
{
    return x->formula && x->formula->has_calls;
}

static void add_calls(pf_vec_t calls, const pf_num_t x, bool deep)
{
    const pf_formula *f = x->formula;
    for (slong i = 0; pf_num_has_calls(x) && i < f->ring->tower; i++) {
        pf_atom *atom = f->ring->atoms[i];
        bool wanted = atom->kind == ATOM_CALL && f->degrees[i] > 0;
        for (slong k = 0; wanted && k < calls->length; k++)
            wanted = pf_atom_compare(pf_letter_atom(calls->entries + k), atom) != 0;
        if (!wanted)
            continue;
        for (slong k = 0; deep && k < atom->arguments->length; k++)
            add_calls(calls, atom->arguments->entries + k, true);
        pf_vec_append(calls, pf_zero);
        pf_num_set_letter(calls->entries + calls->length - 1, atom);
    }
}

void pf_num_collect_calls(pf_vec_t calls, const pf_num_t x)
{
    add_calls(calls, x, true);
}

void pf_num_outer_calls(pf_vec_t res, const pf_num_t x)
{
    pf_vec_resize(res, 0);
    add_calls(res, x, false);
}

pf_status pf_num_coeffs_in(pf_vec_t res, const pf_num_t e, const pf_num_t letter)
{
    slong variable = pf_variable_in(e, letter);
    if (variable < 0) {
        pf_vec_set_row(res, e, 1);
        return PF_OK;
    }
    pf_formula *f = e->formula;
    if (!f->has_calls) {
        pf_formula_coeffs(res, e, f->ring, variable);
        return PF_OK;
    }
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_num_set_mpoly(top, pf_top(f), f->ring);
    pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    pf_formula_coeffs(res, top, f->ring, variable);
    return pf_row_divide(res->entries, res->entries, res->length, bottom);
}

/* The first letter of a polynomial whose square has another form, or -1. */
static slong squared_call(const pf_formula *f)
{
    for (slong i = 0; i < f->ring->tower; i++)
        if (f->degrees[i] > 1 && f->ring->atoms[i]->function && f->ring->atoms[i]->function->square)
            return i;
    return -1;
}

/* p(r) = even(r^2) + r odd(r^2) */
static pf_status reduce_squares(pf_num_t poly)
{
    slong variable = poly->formula ? squared_call(poly->formula) : -1;
    if (variable < 0)
        return PF_OK;
    LOCAL_VEC(coeffs);
    LOCAL_VEC(even);
    LOCAL_VEC(odd);
    LOCAL_NUM(call);
    LOCAL_NUM(square);
    LOCAL_NUM(part);
    pf_num_set_letter(call, poly->formula->ring->atoms[variable]);
    pf_formula_coeffs(coeffs, poly, poly->formula->ring, variable);
    for (slong i = 0; i < coeffs->length; i++) {
        if (reduce_squares(coeffs->entries + i))
            return PF_FAILED;
        pf_vec_append(i % 2 ? odd : even, coeffs->entries + i);
    }
    return pf_check_stack() || pf_call_function(call)->square(square, call) ||
           pf_num_horner(part, odd, square) || pf_num_horner(poly, even, square) ||
           pf_num_addmul(poly, part, call);
}

static bool angles_clash(const pf_formula *f)
{
    for (slong i = 0; i < f->ring->tower; i++)
        for (slong j = 0; f->degrees[i] > 0 && f->ring->atoms[i]->family && j < i; j++) {
            const pf_atom *a = f->ring->atoms[i];
            const pf_atom *b = f->ring->atoms[j];
            if (f->degrees[j] > 0 && b->family && strcmp(a->family, b->family) == 0 &&
                strcmp(strchr(a->name, '('), strchr(b->name, '(')) != 0)
                return true;
        }
    return false;
}

/* A denominator with calls keeps its generators, since its conjugates may vanish where it does
   not. They must still be reduced, and must go once the calls have. */
static bool denominator_is_reduced(const pf_formula *f)
{
    const pf_ring *ring = f->ring;
    bool has_calls = false;
    for (slong i = 0; i < ring->length; i++) {
        slong degree = fmpz_mpoly_degree_si(pf_bottom(f), i, ring->ctx);
        has_calls |= degree > 0 && ring->atoms[i]->kind == ATOM_CALL;
        if (i >= ring->tower && degree >= (has_calls ? ring->relations[i].degree : 1))
            return false;
    }
    return true;
}

static pf_status reduce_side(pf_num_t res, const fmpz_mpoly_t poly, pf_ring *ring)
{
    LOCAL_FORMULA(f) = pf_formula_new(ring);
    fmpz_mpoly_set(pf_top(f), poly, ring->ctx);
    pf_formula_reduce(f);
    pf_num_adopt(res, f);
    return reduce_squares(res);
}

pf_status pf_num_reduce_calls(pf_num_t x)
{
    const pf_formula *f = x->formula;
    bool aligned = false;
    if (angles_clash(f) && pf_num_align(x, &aligned, false))
        return PF_FAILED;
    if (aligned || (squared_call(f) < 0 && denominator_is_reduced(f)))
        return PF_OK;
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    return reduce_side(top, pf_top(f), f->ring) || reduce_side(bottom, pf_bottom(f), f->ring) ||
           pf_num_div(x, top, bottom);
}
