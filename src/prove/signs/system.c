/* The normal form of conditions, and what follows from the signs of factors alone. */
#include "prove/signs/system.h"

#include "number/formula/formula.h"

void pf_clause_clear(pf_clause *clause)
{
    for (slong i = 0; i < clause->length; i++)
        pf_num_clear(clause->factors[i].base);
    flint_free(clause->factors);
}

void pf_clause_append(pf_clause *clause, const pf_factor *factor)
{
    clause->factors = flint_realloc(clause->factors, (size_t)(clause->length + 1) * sizeof *factor);
    pf_factor *last = clause->factors + clause->length++;
    *last = *factor;
    pf_num_init(last->base);
    pf_num_set(last->base, factor->base);
}

void pf_system_clear(pf_system *system)
{
    for (slong i = 0; i < system->length; i++)
        pf_clause_clear(system->items + i);
    flint_free(system->items);
}

/* Moves the clause in. */
static void push(pf_system *system, pf_clause *clause)
{
    system->items = pf_grow(system->items, system->length, &system->capacity, sizeof *clause);
    system->items[system->length++] = *clause;
    *clause = (pf_clause){NULL, 0, PF_ANY_SIGN};
}

/* The result borrows the base. Its hash does not depend on the ring. */
static pf_factor describe(const pf_num_t base, bool is_squared)
{
    const pf_formula *f = base->formula;
    const fmpz_mpoly_struct *top = pf_top(f);
    pf_factor res = {{*base}, (ulong)top->length, true, is_squared};
    LOCAL_ARRAY(ulong, powers, f->ring->length);
    for (slong term = 0; term < top->length && (res.is_linear || term < 4); term++) {
        ulong degree = 0;
        fmpz_mpoly_get_term_exp_ui(powers, top, term, f->ring->ctx);
        res.hash = res.hash * 1000003 + fmpz_fdiv_ui(top->coeffs + term, 2147483647);
        for (slong i = 0; i < f->ring->length; i++) {
            const pf_atom *atom = f->ring->atoms[i];
            for (const char *c = atom->name; powers[i] > 0 && *c; c++)
                res.hash = res.hash * 131 + (ulong)*c + powers[i];
            degree += atom->symbolic ? powers[i] * (atom->kind == ATOM_CALL ? 2 : 1) : 0;
        }
        res.is_linear &= degree <= 1;
    }
    return res;
}

static pf_clause *find_fact(const pf_system *system, const pf_factor *factor)
{
    LOCAL_NUM(difference);
    for (slong i = 0; i < system->length; i++) {
        const pf_factor *other = system->items[i].factors;
        if (system->items[i].length == 1 && other->hash == factor->hash &&
            (other->base->formula == factor->base->formula ||
             (pf_num_sub(difference, other->base, factor->base) == PF_OK &&
              pf_num_is_zero(difference))))
            return system->items + i;
    }
    return NULL;
}

/* The coefficients are integers, so a margin that the terms show at all is at least 1. */
static pf_signs evident_signs(const pf_factor *factor)
{
    LOCAL_NUM(nearer);
    int sign = factor->is_linear ? 0 : pf_num_evident_sign(factor->base);
    if (sign == 0)
        return PF_ANY_SIGN;
    pf_num_set_si(nearer, sign);
    bool has_margin =
        pf_num_sub(nearer, factor->base, nearer) == PF_OK && pf_num_evident_sign(nearer) == sign;
    return pf_signs_of(sign) | (has_margin ? 0 : PF_ZERO);
}

pf_signs pf_system_signs(const pf_system *system, const pf_factor *factor)
{
    const pf_clause *fact = find_fact(system, factor);
    return fact ? fact->signs : evident_signs(factor);
}

void pf_system_add_fact(pf_system *system, const pf_factor *factor, pf_signs signs)
{
    pf_clause *fact = find_fact(system, factor);
    pf_signs known = fact ? fact->signs : evident_signs(factor);
    system->is_contradictory |= (known & signs) == PF_NO_SIGN;
    if (fact) {
        fact->signs &= signs;
    } else if ((known & signs) != known) {
        LOCAL_CLAUSE(added, known & signs);
        pf_clause_append(&added, factor);
        added.factors->is_squared = false;
        push(system, &added);
    }
}

static pf_signs signs_of_square(pf_signs signs)
{
    return (signs & PF_ZERO) | (signs & PF_NOT_ZERO ? PF_POSITIVE : 0);
}

void pf_system_add_clause(pf_system *system, const pf_clause *clause)
{
    LOCAL_CLAUSE(rest, clause->signs);
    pf_signs possible = PF_POSITIVE;
    for (slong i = 0; i < clause->length; i++) {
        const pf_factor *factor = clause->factors + i;
        if (clause->length == 1 && !factor->is_squared) {
            pf_system_add_fact(system, factor, clause->signs);
            return;
        }
        if (!(clause->signs & PF_ZERO))
            pf_system_add_fact(system, factor, PF_NOT_ZERO);
        pf_signs known = pf_system_signs(system, factor);
        known = factor->is_squared ? signs_of_square(known) : known;
        if (known == PF_NEGATIVE) {
            rest.signs = pf_signs_mirror(rest.signs);
        } else if (known != PF_POSITIVE && (known != PF_NOT_ZERO || pf_signs_side(rest.signs))) {
            possible = pf_signs_times(possible, known);
            pf_clause_append(&rest, factor);
        }
    }
    rest.signs &= possible;
    if (rest.signs == PF_NO_SIGN)
        system->is_contradictory = true;
    else if (rest.signs != possible && rest.length > 1)
        push(system, &rest);
    else if (rest.signs != possible)
        pf_system_add_fact(system, rest.factors,
                           rest.factors->is_squared ? rest.signs | pf_signs_mirror(rest.signs)
                                                    : rest.signs);
}

/* A positive multiple of x. With pi below the line and roots above, splitting would be slow. */
static pf_status clear_constant_divisor(pf_num_t res, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    pf_num_set(res, pf_one);
    if (f && f->algebraic && f->symbolic)
        pf_num_set_mpoly(res, pf_bottom(f), f->ring);
    if (!pf_num_is_constant(res))
        pf_num_set(res, pf_one);
    return pf_num_abs(res, res) || pf_num_mul(res, res, x);
}

/* A quotient has the sign of the product of its two parts, where it is defined. */
pf_status pf_clause_multiply(pf_clause *clause, pf_system *system, const pf_num_t x,
                             bool is_squared)
{
    LOCAL_FACTORS(factors);
    LOCAL_NUM(whole);
    int sign = 0;
    if (clear_constant_divisor(whole, x) || pf_num_split(&factors, whole) ||
        pf_num_sign(&sign, factors.constant))
        return PF_FAILED;
    if (sign == 0)
        clause->signs = clause->signs & PF_ZERO ? PF_ANY_SIGN : PF_NO_SIGN;
    else if (sign < 0 && !is_squared)
        clause->signs = pf_signs_mirror(clause->signs);
    for (slong i = 0; i < factors.bases->length; i++) {
        pf_factor factor =
            describe(factors.bases->entries + i, is_squared || factors.exponents[i] % 2 == 0);
        if (factors.exponents[i] < 0)
            pf_system_add_fact(system, &factor, PF_NOT_ZERO);
        pf_clause_append(clause, &factor);
    }
    return PF_OK;
}

pf_status pf_system_add(pf_system *system, const pf_num_t formula, pf_signs signs)
{
    LOCAL_CLAUSE(clause, signs);
    if (pf_clause_multiply(&clause, system, formula, false))
        return PF_FAILED;
    pf_system_add_clause(system, &clause);
    return PF_OK;
}

void pf_system_join(pf_system *system, const pf_system *more, const pf_clause *skipped)
{
    system->is_contradictory |= more->is_contradictory;
    for (slong i = 0; i < more->length; i++)
        if (more->items + i != skipped)
            pf_system_add_clause(system, more->items + i);
}

static slong count_in_products(const pf_system *system)
{
    slong count = 0;
    for (slong i = 0; i < system->length; i++)
        count += system->items[i].length > 1 ? system->items[i].length : 0;
    return count;
}

void pf_system_tidy(pf_system *system)
{
    for (slong before = 0; !system->is_contradictory && before != count_in_products(system);) {
        LOCAL_SYSTEM(products);
        slong kept = 0;
        before = count_in_products(system);
        for (slong i = 0; i < system->length; i++)
            if (system->items[i].length > 1)
                push(&products, system->items + i);
            else
                system->items[kept++] = system->items[i];
        system->length = kept;
        pf_system_join(system, &products, NULL);
    }
}
