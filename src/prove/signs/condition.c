/* Lists of conditions, and the sign of a formula at a point. */
#include "prove/signs/condition.h"

void pf_conditions_clear(pf_conditions *conditions)
{
    pf_conditions_truncate(conditions, 0);
    flint_free(conditions->items);
    *conditions = (pf_conditions){NULL, 0, 0};
}

void pf_conditions_add(pf_conditions *conditions, const pf_num_t formula, pf_signs signs)
{
    pf_condition added = {{*pf_zero}, signs};
    pf_num_set(added.formula, formula);
    conditions->items =
        pf_grow(conditions->items, conditions->length, &conditions->capacity, sizeof added);
    conditions->items[conditions->length++] = added;
}

void pf_conditions_join(pf_conditions *conditions, const pf_conditions *more)
{
    for (slong i = 0; i < more->length; i++)
        pf_conditions_add(conditions, more->items[i].formula, more->items[i].signs);
}

void pf_conditions_truncate(pf_conditions *conditions, slong length)
{
    while (conditions->length > length)
        pf_num_clear(conditions->items[--conditions->length].formula);
}

void pf_point_clear(pf_point *point)
{
    pf_vec_clear(point->symbols);
    pf_vec_clear(point->values);
}

void pf_answer_clear(pf_answer *answer)
{
    pf_point_clear(&answer->point);
}

pf_status pf_sign_at(pf_signs *res, const pf_num_t formula, const pf_point *point)
{
    LOCAL_NUM(value);
    int sign = 0;
    if (pf_num_replace(value, formula, point->symbols->entries, point->values->entries,
                       point->symbols->length) ||
        pf_num_sign(&sign, value)) {
        bool is_unknown =
            pf_error_code() == PF_ERROR_LIMIT || pf_error_code() == PF_ERROR_UNDECIDED;
        *res = is_unknown ? PF_ANY_SIGN : PF_NO_SIGN;
        return pf_check_stop();
    }
    *res = pf_signs_of(sign);
    return PF_OK;
}
