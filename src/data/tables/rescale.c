#include "data/tables/job.h"

pf_status pf_rescale_knots(pf_shape_t f)
{
    LOCAL_VEC(values);
    LOCAL_NUM(length);
    for (slong axis = 0; !f->is_simplex && axis < f->as.spline->axes; axis++) {
        pf_knots *knots = f->as.spline->knots + axis;
        pf_vec_set(values, knots->values);
        for (slong i = 0; i < values->length; i++)
            if (pf_num_sub(values->entries + i, pf_knot(knots, i), pf_knot(knots, 0)))
                return PF_FAILED;
        pf_num_set(length, values->entries + values->length - 1);
        if (pf_row_divide(values->entries, values->entries, values->length, length) ||
            pf_knots_set_spline(knots, knots->degree, values))
            return PF_FAILED;
    }
    return PF_OK;
}
