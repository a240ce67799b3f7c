/* Lists of premises: keeping each once, finding values that meet them, and dropping the needless.
 */
#include "prove/judge/premise.h"

#include "number/formula/formula.h"

enum {
    MOST_COMPARED = 48, /* premises on order, each of which is held against all the others */
    MOST_TESTS = 300,
    MOST_TERMS = 400
};

void pf_premises_truncate(pf_premises *premises, slong length)
{
    while (premises->length > length) {
        pf_premise *last = premises->items + --premises->length;
        pf_num_clear(last->formula);
        flint_free(last->words);
    }
}

void pf_premises_clear(pf_premises *premises)
{
    pf_premises_truncate(premises, 0);
    flint_free(premises->items);
    *premises = (pf_premises){NULL, 0, 0};
}

static ulong hash_of_text(const char *text)
{
    ulong hash = 0;
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * 16777619;
    return hash;
}

/* It does not depend on the ring in which x is held. */
static ulong hash_of(const pf_num_t x)
{
    const pf_formula *f = x->formula;
    ulong hash = 0;
    for (slong i = 0; f && i < f->ring->length; i++)
        hash +=
            f->degrees[i] > 0 ? (ulong)f->degrees[i] * hash_of_text(f->ring->atoms[i]->name) : 0;
    for (slong k = 0; f && k < pf_top(f)->length; k++)
        hash += fmpz_fdiv_ui(pf_top(f)->coeffs + k, 1000003) * 2654435761U;
    return hash;
}

bool pf_same_form(const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(gap);
    if (x->formula == y->formula)
        return fmpq_equal(&x->rational, &y->rational);
    return pf_num_terms(x) == pf_num_terms(y) && hash_of(x) == hash_of(y) &&
           pf_num_sub(gap, x, y) == PF_OK && pf_num_is_zero(gap);
}

static void add(pf_premises *premises, const pf_premise *premise)
{
    for (slong i = 0; i < premises->length; i++) {
        const pf_premise *known = premises->items + i;
        if (known->hash == premise->hash && known->signs == premise->signs &&
            known->reason == premise->reason &&
            (premise->words ? strcmp(known->words, premise->words) == 0
                            : pf_same_form(known->formula, premise->formula)))
            return;
    }
    pf_premise copy = {{*pf_zero},
                       premise->signs,
                       premise->reason,
                       premise->words ? pf_strdup(premise->words) : NULL,
                       premise->hash};
    pf_num_set(copy.formula, premise->formula);
    premises->items = pf_grow(premises->items, premises->length, &premises->capacity, sizeof copy);
    premises->items[premises->length++] = copy;
}

void pf_premises_add(pf_premises *premises, const pf_num_t formula, pf_signs signs,
                     pf_reason reason)
{
    add(premises, &(pf_premise){{*formula}, signs, reason, NULL, hash_of(formula)});
}

void pf_premises_add_words(pf_premises *premises, const char *words)
{
    add(premises,
        &(pf_premise){{*pf_zero}, PF_ANY_SIGN, PF_IN_WORDS, (char *)words, hash_of_text(words)});
}

void pf_premises_join(pf_premises *premises, const pf_premises *more)
{
    for (slong i = 0; i < more->length; i++)
        add(premises, more->items + i);
}

static pf_status is_impossible(bool *res, const pf_conditions *conditions)
{
    LOCAL_ANSWER(answer);
    pf_status status = conditions->length > 0 && pf_satisfy(&answer, conditions, PF_GLANCE);
    *res = answer.outcome == PF_NEVER;
    return status;
}

static pf_status are_tight(bool *res, const pf_premises *premises, bool knots_only)
{
    LOCAL_CONDITIONS(strict);
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++)
        if (pf_premise_is_order(p) && (!knots_only || p->reason == PF_RISING))
            pf_conditions_add(&strict, p->formula,
                              p->signs == PF_ZERO ? PF_ZERO : p->signs & PF_NOT_ZERO);
    return is_impossible(res, &strict);
}

pf_status pf_premises_are_tight(bool *res, const pf_premises *premises)
{
    return are_tight(res, premises, false);
}

pf_status pf_premises_hold_at(bool *res, const pf_premises *premises, const pf_point *point)
{
    *res = true;
    for (const pf_premise *p = premises->items; *res && p < premises->items + premises->length;
         p++) {
        LOCAL_NUM(value);
        pf_signs sign = PF_NO_SIGN;
        if (pf_sign_at(&sign, p->formula, point))
            return PF_FAILED;
        *res = sign != PF_NO_SIGN && (sign & ~p->signs) == 0;
        if (*res && p->reason == PF_NO_NEGATIVE_INTEGER && (sign & PF_NEGATIVE))
            *res = pf_num_subs(value, p->formula, point->symbols, point->values) == PF_OK &&
                   !pf_num_is_integer(value);
    }
    return PF_OK;
}

/* Values that rise in the order of the symbols, as knots do: first 2, 3, 4, ..., then with ever
   wider random steps. */
static void choose_values(pf_vec_t values, slong attempt, ulong *random)
{
    slong value = 1;
    for (slong i = 0; i < values->length; i++) {
        *random = *random * UWORD(6364136223846793005) + 1;
        value += 1 + (slong)(*random >> 33) % (attempt + 1);
        pf_num_set_si(values->entries + i, value);
    }
}

pf_status pf_premises_meet(pf_point *res, const pf_premises *premises, const pf_vec_t symbols)
{
    enum {
        TRIES = 8
    };
    LOCAL_CONDITIONS(conditions);
    LOCAL_ANSWER(answer);
    bool met = false;
    ulong random = 1;
    pf_vec_set(res->symbols, symbols);
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++) {
        pf_num_collect_symbols(res->symbols, p->formula);
        pf_conditions_add(&conditions, p->formula, p->signs);
    }
    pf_vec_resize(res->values, res->symbols->length);
    for (slong attempt = 0; attempt < TRIES && !met; attempt++) {
        choose_values(res->values, attempt, &random);
        if (pf_premises_hold_at(&met, premises, res))
            return PF_FAILED;
    }
    if (met)
        return PF_OK;
    if (pf_satisfy(&answer, &conditions, PF_THOROUGH))
        return PF_FAILED;
    for (slong i = 0; i < answer.point.symbols->length; i++)
        for (slong j = 0; j < res->symbols->length; j++)
            if (pf_same_form(answer.point.symbols->entries + i, res->symbols->entries + j))
                pf_num_set(res->values->entries + j, answer.point.values->entries + i);
    if (answer.outcome == PF_MET && pf_premises_hold_at(&met, premises, res))
        return PF_FAILED;
    if (!met) {
        pf_vec_resize(res->symbols, 0);
        pf_vec_resize(res->values, 0);
    }
    return PF_OK;
}

/* Whether the premises that are on order, other than p itself, imply p. */
static pf_status is_implied(bool *res, const pf_premise *p, const pf_premises *premises)
{
    LOCAL_CONDITIONS(conditions);
    *res = false;
    if (p->reason >= PF_FORMAL || pf_num_terms(p->formula) > MOST_TERMS)
        return PF_OK;
    for (const pf_premise *other = premises->items; other < premises->items + premises->length;
         other++)
        if (other != p && other->signs != PF_ANY_SIGN && pf_premise_is_order(other))
            pf_conditions_add(&conditions, other->formula, other->signs);
    pf_conditions_add(&conditions, p->formula,
                      p->reason == PF_NO_NEGATIVE_INTEGER ? PF_NEGATIVE : PF_ANY_SIGN & ~p->signs);
    return is_impossible(res, &conditions);
}

static pf_status add_factors(pf_premises *res, const pf_premise *p)
{
    LOCAL_FACTORS(factors);
    if (p->signs != PF_NOT_ZERO || p->reason > PF_CHOSEN || pf_num_terms(p->formula) > MOST_TERMS ||
        pf_num_split(&factors, p->formula)) {
        add(res, p);
        return pf_check_stop();
    }
    for (slong i = 0; i < factors.bases->length; i++)
        if (factors.exponents[i] > 0)
            pf_premises_add(res, factors.bases->entries + i, PF_NOT_ZERO, p->reason);
    return PF_OK;
}

/* A generic premise adds nothing to a divisor that is the same formula. */
static bool is_a_divisor_too(const pf_premise *p, const pf_premises *premises)
{
    for (slong i = 0; pf_premise_is_generic(p) && i < premises->length; i++) {
        const pf_premise *other = premises->items + i;
        if (other->reason == PF_DEFINED && other->signs == PF_NOT_ZERO && other->hash == p->hash &&
            pf_same_form(other->formula, p->formula))
            return true;
    }
    return false;
}

pf_status pf_premises_reduce(pf_premises *premises, const char *otherwise)
{
    LOCAL_PREMISES(parts);
    bool tight = false;
    bool knots_clash = false;
    slong orders = 0;
    if (are_tight(&tight, premises, false) || (tight && are_tight(&knots_clash, premises, true)))
        return PF_FAILED;
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++) {
        bool is_order = pf_premise_is_order(p);
        if (is_order && p->reason == PF_RISING && knots_clash)
            pf_premises_add_words(&parts, "knots that rise as written");
        else if (is_order && p->reason != PF_RISING && tight)
            pf_premises_add_words(&parts, p->reason == PF_DEFINED ? "real roots" : otherwise);
        else if (add_factors(&parts, p))
            return PF_FAILED;
        orders += is_order;
    }
    pf_premises_truncate(premises, 0);
    for (slong i = 0; i < parts.length; i++) {
        pf_premise *p = parts.items + i;
        bool implied = is_a_divisor_too(p, &parts);
        bool worth_a_test = pf_premise_is_order(p) ? orders <= MOST_COMPARED : i < MOST_TESTS;
        if (!implied && worth_a_test && is_implied(&implied, p, &parts))
            return PF_FAILED;
        if (!implied)
            add(premises, p);
        else if (pf_premise_is_order(p))
            p->signs = PF_ANY_SIGN; /* or two that imply each other would both go */
    }
    return PF_OK;
}
