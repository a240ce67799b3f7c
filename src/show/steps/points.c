/* Control points in a working, and what weights add to it. */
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

pf_status pf_put_polygon(pf_working *w, const pf_net_struct *net, slong first, slong last)
{
    pf_put(w, "\n");
    for (slong i = first; i <= last; i++) {
        pf_put(w, "@P[%j] = %p\n", i, pf_net_point(net, i), pf_net_width(net));
        if (pf_check_working(w))
            return PF_FAILED;
    }
    return PF_OK;
}

void pf_put_factor(pf_working *w, bool first, const pf_num_t factor)
{
    LOCAL_NUM(size);
    bool subtracts = !first && pf_num_is_rational(factor) && fmpq_sgn(pf_num_fmpq(factor)) < 0;
    (subtracts ? pf_num_neg : pf_num_set)(size, factor);
    pf_put(w, first ? " = " : subtracts ? " - " : " + ");
    pf_put(w, pf_num_is_one(size) ? "" : first && pf_num_is_rational(size) ? "%n*" : "%f*", size);
}

void pf_put_combination(pf_working *w, pf_num_srcptr factors, slong count, slong generation,
                        slong first)
{
    for (slong j = 0, terms = 0; j < count; j++)
        if (!pf_num_is_zero(factors + j)) {
            pf_put_factor(w, terms++ == 0, factors + j);
            pf_put(w, "@%g[%j]", generation, first + j);
        }
}
