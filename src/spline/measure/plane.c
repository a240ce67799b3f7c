/* Plane curves, which files often hold as curves in space with one z throughout. */
#include "spline/measure/legs.h"

void pf_plane_clear(pf_plane *plane)
{
    pf_spline_clear(plane->flat);
    pf_num_clear(plane->height);
}

/* Only the control points of the domain's spans count. */
static pf_status find_height(pf_num_t res, const pf_spline_t c)
{
    LOCAL_NUM(z);
    slong first = pf_first_span(c->knots) - c->knots->degree;
    slong last = pf_last_span(c->knots);
    slong finite = first;
    while (c->net.weighted && finite < last && pf_num_is_zero(pf_net_point(&c->net, finite) + 3))
        finite++;
    pf_num_srcptr point = pf_net_point(&c->net, finite);
    if (pf_num_div(res, point + 2, c->net.weighted ? point + 3 : pf_one))
        return PF_FAILED;
    for (slong i = first; i <= last; i++) {
        bool same = false;
        point = pf_net_point(&c->net, i);
        if (pf_num_mul(z, res, c->net.weighted ? point + 3 : pf_one) ||
            pf_decide_equal(&same, z, point + 2, 1))
            return PF_FAILED;
        if (!same)
            return pf_fail("this needs a curve in the plane, but its points have 3 coordinates, "
                           "and points %ld and %ld differ in z",
                           FLINT_MIN(finite, i), FLINT_MAX(finite, i)) &&
                   pf_hint("to see it from above, write [[1, 0, 0], [0, 1, 0]]*C") &&
                   pf_no_value_here();
    }
    return PF_OK;
}

pf_status pf_plane_set(pf_plane *res, const pf_spline_t c)
{
    res->curve = c;
    if (pf_check_curve(c) || c->net.dimension == 2)
        return c->axes != 1;
    if (c->net.dimension != 3)
        return pf_fail("this needs a curve in the plane, but its points have %ld coordinate%s",
                       c->net.dimension, pf_plural(c->net.dimension));
    pf_net_struct *net = &res->flat->net;
    pf_knots_set(res->flat->knots, c->knots);
    pf_net_set_kind(net, &c->net);
    net->dimension = 2;
    if (find_height(res->height, c) ||
        pf_mat_reset(net->entries, pf_net_count(&c->net), pf_net_width(net)))
        return PF_FAILED;
    for (slong i = 0; i < net->entries->rows; i++) {
        pf_row_set(pf_net_point(net, i), pf_net_point(&c->net, i), 2);
        pf_row_set(pf_net_point(net, i) + 2, pf_net_point(&c->net, i) + 3, net->weighted);
    }
    res->curve = res->flat;
    return PF_OK;
}
