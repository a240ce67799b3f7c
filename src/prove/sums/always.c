/* Statements, and the cases into which their conditions on integers fall. */
#include "prove/sums/setting.h"

void pf_statements_clear(pf_statements *statements)
{
    for (slong i = 0; i < statements->length; i++) {
        pf_num_clear(statements->items[i].formula);
        pf_vec_clear(statements->items[i].integers);
        pf_conditions_clear(&statements->items[i].conditions);
    }
    flint_free(statements->items);
}

pf_statement *pf_statements_add(pf_statements *statements, const pf_num_t formula, pf_signs signs,
                                const pf_vec_t integers, const pf_conditions *conditions)
{
    statements->items =
        pf_grow(statements->items, statements->length, &statements->capacity, sizeof(pf_statement));
    pf_statement *added = statements->items + statements->length++;
    *added = (pf_statement){.formula = {*pf_zero}, .signs = signs};
    pf_num_set(added->formula, formula);
    pf_vec_set(added->integers, integers);
    pf_conditions_join(&added->conditions, conditions);
    return added;
}

/* PF_NOT_ZERO, which no one cell holds, adds nothing. */
static void add_signs(pf_cell *cell, pf_form f, pf_signs signs)
{
    slong strict = signs & PF_ZERO ? 0 : -1;
    if (!(signs & PF_NEGATIVE))
        pf_cell_add(cell, pf_form_plus(f, strict));
    if (!(signs & PF_POSITIVE))
        pf_cell_add(cell, pf_form_plus(pf_form_negate(f), strict));
}

pf_status pf_conditions_cell(pf_cell *res, const pf_vec_t integers, const pf_conditions *conditions)
{
    LOCAL_PROVER(p);
    pf_form f;
    res->length = 0;
    if (pf_prover_start(&p, integers, integers))
        return PF_FAILED;
    pf_vec_resize(p.integers, p.given); /* a spare variable may have the name of a real symbol */
    for (const pf_condition *c = conditions->items; c < conditions->items + conditions->length; c++)
        if (pf_form_read_scaled(&f, &p, c->formula))
            add_signs(res, f, c->signs);
    return PF_OK;
}

static pf_status prove_from(pf_setting s, const pf_statement *statement, slong next);

/* Goes on with one more condition, and then those of the statement from `next` on. */
static pf_status prove_with(pf_setting s, const pf_statement *statement, slong next,
                            const pf_num_t x, pf_signs signs)
{
    LOCAL_CONDITIONS(others);
    LOCAL_NUM(choice);
    LOCAL_NUM(chosen);
    pf_cell sides[3];
    pf_form f;
    if (pf_prover_step(s.prover))
        return PF_FAILED;
    bool chooses = pf_split_choice(sides, choice, s.prover, x, &s.scope.cell);
    for (slong i = 0; i < 3 && chooses; i++) {
        pf_setting part = s;
        pf_cell_meet(&part.scope.cell, sides + i);
        if (!pf_cell_is_empty(&part.scope.cell) &&
            (pf_choose(chosen, x, choice, i) || prove_with(part, statement, next, chosen, signs)))
            return PF_FAILED;
    }
    if (chooses)
        return PF_OK;
    if (!pf_form_read_scaled(&f, s.prover, x)) {
        pf_conditions_join(&others, s.others);
        pf_conditions_add(&others, x, signs);
        s.others = &others;
        return prove_from(s, statement, next);
    }
    if (signs == PF_NOT_ZERO)
        return prove_with(s, statement, next, x, PF_NEGATIVE) ||
               prove_with(s, statement, next, x, PF_POSITIVE);
    add_signs(&s.scope.cell, f, signs);
    return prove_from(s, statement, next);
}

static pf_status prove_from(pf_setting s, const pf_statement *statement, slong next)
{
    if (pf_cell_is_empty(&s.scope.cell))
        return PF_OK;
    if (next < statement->conditions.length)
        return prove_with(s, statement, next + 1, statement->conditions.items[next].formula,
                          statement->conditions.items[next].signs);
    s.prover->suspect = s.scope.cell;

    pf_tell(s.prover, s.scope.cell.length > 0 ? "Where %C:" : "At all integers:", &s.scope.cell);
    s.prover->depth++;
    pf_status status = statement->signs == PF_ZERO
                           ? pf_prove_identity(&s, statement->formula)
                           : pf_prove_inequality(&s, statement->formula, statement->signs);
    s.prover->depth--;
    return status;
}

static void collect_symbols(pf_vec_t symbols, const pf_statement *statement)
{
    pf_num_collect_symbols(symbols, statement->formula);
    for (slong i = 0; i < statement->conditions.length; i++)
        pf_num_collect_symbols(symbols, statement->conditions.items[i].formula);
}

pf_status pf_prove_always(pf_attempt *attempt, const pf_statement *statement)
{
    LOCAL_PROVER(p);
    LOCAL_VEC(symbols);
    pf_vec_set(symbols, statement->integers);
    collect_symbols(symbols, statement);
    for (slong i = 0; i < attempt->rules->length; i++)
        collect_symbols(symbols, attempt->rules->items + i);
    pf_cells_overflowed = false;
    p.proof = attempt->proof;

    pf_setting s = {attempt, &p, {.open = 0}, &(pf_conditions){NULL, 0, 0}};
    if (pf_prover_start(&p, statement->integers, symbols))
        return PF_FAILED;
    s.scope.open = (1U << p.given) - 1;
    pf_status status = prove_from(s, statement, 0);
    attempt->suspect = p.suspect;
    return pf_cells_overflowed ? pf_prover_step(&p) : status;
}
