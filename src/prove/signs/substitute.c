/* Values in the place of a system's letters. */
#include "prove/signs/system.h"

#include "number/formula/formula.h"

typedef struct {
    pf_num_srcptr letters;
    pf_num_srcptr values;
    slong count;
    pf_num_srcptr stand_in; /* NULL, or the symbol below the values, that stands for `bottom` */
    pf_num_srcptr bottom;
} change;

/* The stand-in is cleared before it gets its value, which saves every gcd of the quotients. */
static pf_status multiply_cleared(pf_clause *clause, pf_system *system, pf_num_t value,
                                  bool is_squared, const change *c)
{
    LOCAL_NUM(power);
    slong variable = c->stand_in ? pf_variable_in(value, c->stand_in) : -1;
    slong degree = variable < 0 ? 0 : value->formula->degrees[variable];
    return (degree > 0 &&
            (pf_num_pow_si(power, c->stand_in, degree) || pf_num_mul(value, value, power) ||
             pf_num_replace(value, value, c->stand_in, c->bottom, 1))) ||
           pf_clause_multiply(clause, system, value, is_squared) ||
           (degree % 2 && pf_clause_multiply(clause, system, c->bottom, is_squared));
}

static pf_status add_changed(pf_system *system, const pf_clause *clause, const change *c)
{
    LOCAL_CLAUSE(moved, clause->signs);
    LOCAL_NUM(value);
    for (slong i = 0; i < clause->length; i++) {
        const pf_factor *factor = clause->factors + i;
        if (pf_num_replace(value, factor->base, c->letters, c->values, c->count))
            return PF_FAILED;
        if (value->formula == factor->base->formula)
            pf_clause_append(&moved, factor);
        else if (multiply_cleared(&moved, system, value, factor->is_squared, c))
            return PF_FAILED;
    }
    pf_system_add_clause(system, &moved);
    return PF_OK;
}

/* A call may have no value there, and then another clause is usually false. */
static pf_status join_changed(pf_system *system, const pf_system *more, const change *c)
{
    pf_status status = PF_OK;
    system->is_contradictory |= more->is_contradictory;
    for (slong i = 0; i < more->length && !system->is_contradictory; i++)
        status |= add_changed(system, more->items + i, c);
    return status && !system->is_contradictory;
}

pf_status pf_system_join_at(pf_system *system, const pf_system *more, pf_num_srcptr letters,
                            pf_num_srcptr values, slong count)
{
    return join_changed(system, more, &(change){letters, values, count, NULL, NULL});
}

pf_status pf_system_join_over(pf_system *system, const pf_system *more, pf_num_srcptr letters,
                              pf_num_srcptr tops, slong count, const pf_num_t bottom)
{
    LOCAL_VEC(values);
    LOCAL_NUM(stand_in);
    bool is_plain = pf_num_is_constant(bottom);
    pf_num_set_scratch(stand_in, 'Y', 0);
    pf_vec_resize(values, count);
    return pf_system_add(system, bottom, PF_NOT_ZERO) ||
           (!system->is_contradictory &&
            (pf_row_divide(values->entries, tops, count, is_plain ? bottom : stand_in) ||
             join_changed(system, more,
                          &(change){letters, values->entries, count, stand_in, bottom})));
}
