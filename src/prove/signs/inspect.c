/* What a system holds, and whether a point meets it. */
#include "prove/signs/system.h"

slong pf_system_terms(const pf_system *system)
{
    slong terms = 0;
    for (slong i = 0; i < system->length; i++)
        for (slong k = 0; k < system->items[i].length; k++)
            terms += pf_num_terms(system->items[i].factors[k].base);
    return terms;
}

void pf_system_collect_symbols(pf_vec_t symbols, const pf_system *system)
{
    for (slong i = 0; i < system->length; i++)
        for (slong k = 0; k < system->items[i].length; k++)
            pf_num_collect_symbols(symbols, system->items[i].factors[k].base);
}

void pf_system_collect_calls(pf_vec_t calls, const pf_system *system)
{
    LOCAL_VEC(all);
    for (slong i = 0; i < system->length; i++)
        for (slong k = 0; k < system->items[i].length; k++)
            pf_num_collect_calls(all, system->items[i].factors[k].base);
    for (slong i = 0; i < all->length; i++)
        if (!pf_num_is_constant(all->entries + i))
            pf_vec_append(calls, all->entries + i);
}

bool pf_clause_depends_on(const pf_clause *clause, const pf_num_t letter)
{
    for (slong i = 0; i < clause->length; i++)
        if (pf_num_depends_on(clause->factors[i].base, letter))
            return true;
    return false;
}

/* From the last clause back, since that is the likeliest to fail. */
pf_status pf_system_holds_at(bool *res, const pf_system *system, const pf_point *point)
{
    *res = !system->is_contradictory;
    for (slong i = system->length - 1; *res && i >= 0; i--) {
        const pf_clause *clause = system->items + i;
        pf_signs product = PF_POSITIVE;
        for (slong k = 0; k < clause->length; k++) {
            pf_signs signs = PF_NO_SIGN;
            if (pf_sign_at(&signs, clause->factors[k].base, point))
                return PF_FAILED;
            product = pf_signs_times(product, signs);
            product = clause->factors[k].is_squared ? pf_signs_times(product, signs) : product;
        }
        *res = product != PF_NO_SIGN && (product & clause->signs) == product;
    }
    return PF_OK;
}
