/* Between nested lists and the library's vectors and matrices. */
#include "lang/values/value.h"

static pf_status take_level(pf_value *res, pf_num_ptr *next, const slong *sizes, slong depth)
{
    if (depth == 0) {
        pf_num_swap(pf_value_make_number(res), (*next)++);
        return PF_OK;
    }
    LOCAL_VALUE(item);
    pf_value_make_list(res, sizes[0]);
    for (slong i = 0; i < sizes[0]; i++)
        if (take_level(&item, next, sizes + 1, depth - 1) || pf_list_take(res, &item))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_value_take_array(pf_value *res, pf_num_ptr entries, const slong *sizes, slong depth)
{
    return take_level(res, &entries, sizes, depth);
}

pf_status pf_value_take_vec(pf_value *res, pf_vec_t v)
{
    return pf_value_take_array(res, v->entries, &v->length, 1);
}

pf_status pf_value_take_mat(pf_value *res, pf_mat_t a)
{
    return pf_value_take_array(res, a->entries, (slong[]){a->rows, a->cols}, 2);
}

pf_status pf_value_take_point(pf_value *res, pf_vec_t point, const pf_shape_t f)
{
    return pf_value_take_array(res, point->entries, &point->length, !pf_shape_net(f)->scalar);
}

slong pf_value_rank(const pf_value *value)
{
    slong rank = 0;
    for (; value->kind == VALUE_LIST; value = pf_item(value, 0)) {
        if (value->list->loan)
            return rank + value->list->depth;
        rank++;
        if (pf_length(value) == 0)
            break;
    }
    return rank;
}

/* A failure's message starts with the indices below this level. */
static pf_status get_level(pf_vec_t res, slong *sizes, slong depth, const pf_value *value)
{
    if (value->kind != (depth == 0 ? VALUE_NUMBER : VALUE_LIST))
        return pf_fail(" must be %s, not %s", depth == 0 ? "a number" : "a list",
                       pf_describe(value));
    if (depth == 0) {
        pf_vec_append(res, value->number);
        return PF_OK;
    }
    if (sizes[0] < 0)
        sizes[0] = pf_length(value);
    if (pf_length(value) != sizes[0])
        return pf_fail(" has %ld %s, but the first has %ld", pf_length(value),
                       pf_length(value) == 1 ? "entry" : "entries", sizes[0]);
    for (slong i = 0; i < sizes[0]; i++)
        if (get_level(res, sizes + 1, depth - 1, pf_item(value, i)))
            return pf_fail_within("[%ld]", i);
    return PF_OK;
}

pf_status pf_value_get_array(pf_vec_t res, slong *sizes, slong depth, const pf_value *value,
                             const char *name)
{
    pf_vec_resize(res, 0);
    pf_vec_reserve(res, pf_value_weight(value));
    for (slong level = 0; level < depth; level++)
        sizes[level] = -1;
    if (get_level(res, sizes, depth, value))
        return pf_fail_within("%s", name);
    for (slong level = 0; level < depth; level++)
        sizes[level] = FLINT_MAX(sizes[level], 0);
    return PF_OK;
}

pf_status pf_value_get_vec(pf_vec_t res, const pf_value *value, const char *name)
{
    slong length = 0;
    return pf_value_get_array(res, &length, 1, value, name);
}

void pf_mat_take_vec(pf_mat_t res, pf_vec_t v, slong rows, slong cols)
{
    pf_vec_reserve(v, rows > 0); /* rows without columns still need a place */
    pf_vec_resize(v, rows * cols);
    pf_mat_clear(res);
    *res = (pf_mat_struct){v->entries, rows, cols};
    *v = (pf_vec_struct){NULL, 0, 0};
}

pf_status pf_value_get_mat(pf_mat_t res, const pf_value *value, const char *name)
{
    LOCAL_VEC(entries);
    slong sizes[2];
    if (pf_value_get_array(entries, sizes, 2, value, name))
        return PF_FAILED;
    pf_mat_take_vec(res, entries, sizes[0], sizes[1]);
    return PF_OK;
}

pf_status pf_value_get_si(slong *res, const pf_value *value, const char *name)
{
    if (value->kind != VALUE_NUMBER || !pf_num_is_integer(value->number))
        return pf_fail("%s must be an integer, not %s", name, pf_describe(value));
    return !pf_num_get_si(res, value->number) &&
           pf_fail_as(PF_ERROR_LIMIT, "%s is %s, past the fixed limit of 2^62", name,
                      pf_show(value->number));
}

pf_status pf_value_map(pf_value *res, const pf_value *value, pf_entry_function *apply,
                       const void *context)
{
    LOCAL_VALUE(result);
    LOCAL_VALUE(item);
    if (value->kind != VALUE_LIST) {
        if (apply(&result, value, context))
            return PF_FAILED;
    } else {
        pf_value_make_list(&result, pf_length(value));
        for (slong i = 0; i < pf_length(value); i++)
            if (pf_check_stack() || pf_value_map(&item, pf_item(value, i), apply, context) ||
                pf_list_take(&result, &item))
                return PF_FAILED;
    }
    pf_value_move(res, &result);
    return PF_OK;
}
