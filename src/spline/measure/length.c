/* Arc length. */
#include "spline/measure/speed.h"

static pf_status enclose_length(arb_t res, void *context, slong bits)
{
    const pf_speeds *all = context;
    for (slong i = 0; i < all->count; i++)
        if (pf_speed_add_ball(res, all->items + i, bits))
            return PF_FAILED;
    return PF_OK;
}

static pf_status find_length(pf_num_t res, void *context)
{
    const pf_speeds *all = context;
    pf_num_set(res, pf_zero);
    for (slong i = 0; i < all->count; i++)
        if (pf_speed_add_exact(res, all->items + i, pf_one))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spline_arc_length(char **res, const pf_spline_t c, slong digits)
{
    LOCAL_SPEEDS(all);
    return pf_speeds_set(&all, c, digits) ||
           pf_round_quantity(res, (pf_quantity){enclose_length, find_length, &all}, digits,
                             "length");
}
