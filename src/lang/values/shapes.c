#include "lang/values/shapes.h"

pf_status pf_value_take_shapes(pf_value *res, pf_shapes_t shapes)
{
    LOCAL_VALUE(item);
    pf_value_make_list(res, shapes->length);
    for (slong i = 0; i < shapes->length; i++) {
        pf_shape_swap(pf_value_make_shape(&item), shapes->entries + i);
        if (pf_list_take(res, &item))
            return PF_FAILED;
    }
    return PF_OK;
}

const pf_value *pf_value_gather_shapes(pf_shapes_t res, const pf_value *value)
{
    const pf_value *other = value->kind == VALUE_SHAPE || value->kind == VALUE_LIST ? NULL : value;
    if (value->kind == VALUE_SHAPE)
        pf_shapes_append(res, pf_value_shape(value));
    for (slong i = 0; !other && value->kind == VALUE_LIST && i < pf_length(value); i++)
        other = pf_value_gather_shapes(res, pf_item(value, i));
    return other;
}
