/* What weights add to a working. */
#include "show/steps/steps.h"

void pf_say_homogeneous(pf_working *w, const pf_net_struct *net)
{
    if (net->weighted)
        pf_say(w,
               "A point $@P$ of weight $w$ enters in homogeneous coordinates, as $(w*@P, w)$.\n");
}

pf_status pf_put_projection(pf_working *w, const pf_net_struct *net, pf_num_srcptr value)
{
    LOCAL_VEC(point);
    if (!net->weighted)
        return PF_OK;
    if (pf_net_project(point, net, value))
        return PF_FAILED;
    pf_say(w, "\nDivide by the last coordinate:\n${%p|%n} = %p\n", value, net->dimension,
           value + net->dimension, point->entries, point->length);
    return PF_OK;
}

pf_status pf_put_control_point(pf_working *w, const pf_net_struct *net, pf_num_srcptr point)
{
    LOCAL_VEC(cartesian);
    pf_num_srcptr weight = point + net->dimension;
    pf_put(w, "%p", point, pf_net_width(net));
    if (net->weighted && !pf_num_is_zero(weight)) {
        if (pf_net_project(cartesian, net, point))
            return PF_FAILED;
        pf_say(w, ", which is $%p$ with weight $%n", cartesian->entries, cartesian->length, weight);
    }
    pf_put(w, "\n");
    return pf_check_working(w);
}
