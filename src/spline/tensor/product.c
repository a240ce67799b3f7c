/* Products of splines in broken form: on the same breaks, each of full multiplicity, so that the
   net is a grid of separate Bezier patches. */
#include "spline/tensor/spline.h"

static slong order_along(const pf_spline_t f, slong axis)
{
    return axis < f->axes ? f->knots[axis].degree + 1 : 1;
}

static slong row_length(const pf_spline_t f)
{
    return f->axes == 2 ? pf_knots_count(f->knots + 1) : 1;
}

/* Multiplies or divides each point by its binomial coefficients. Scaled so, Bezier patches
   multiply as polynomials do. */
static pf_status scale_by_binomials(pf_spline_t f, bool undo)
{
    LOCAL_NUM(factor);
    LOCAL_NUM(other);
    slong cols = row_length(f);
    for (slong k = 0; k < pf_net_count(&f->net); k++) {
        pf_num_ptr point = pf_net_point(&f->net, k);
        pf_num_binomial_si(factor, order_along(f, 0) - 1, k / cols % order_along(f, 0));
        pf_num_binomial_si(other, order_along(f, 1) - 1, k % cols % order_along(f, 1));
        if (pf_num_mul(factor, factor, other) ||
            (undo ? pf_row_divide : pf_row_scale)(point, point, f->net.dimension, factor))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Adds the products of point (i, j) of f with the points of g's patch in the same place. */
static pf_status spread_point(pf_spline_t res, const pf_spline_t f, const pf_spline_t g, slong i,
                              slong j)
{
    slong patch_u = i / order_along(f, 0);
    slong patch_v = j / order_along(f, 1);
    slong first_u = patch_u * order_along(res, 0) + i % order_along(f, 0);
    slong first_v = patch_v * order_along(res, 1) + j % order_along(f, 1);
    for (slong a = 0; a < order_along(g, 0); a++)
        for (slong b = 0; b < order_along(g, 1); b++) {
            slong from =
                (patch_u * order_along(g, 0) + a) * row_length(g) + patch_v * order_along(g, 1) + b;
            slong to = (first_u + a) * row_length(res) + first_v + b;
            if (pf_row_addmul(pf_net_point(&res->net, to),
                              pf_net_point(&f->net, i * row_length(f) + j), f->net.dimension,
                              pf_net_point(&g->net, from)))
                return PF_FAILED;
        }
    return PF_OK;
}

pf_status pf_broken_product(pf_spline_t res, const pf_spline_t f, const pf_spline_t g)
{
    LOCAL_SPLINE(left);
    LOCAL_SPLINE(right);
    LOCAL_SPLINE(product);
    pf_spline_set(left, f);
    pf_spline_set(right, g);
    product->axes = f->axes;
    pf_net_set_kind(&product->net, &f->net);
    for (slong axis = 0; axis < f->axes; axis++) {
        slong degree = f->knots[axis].degree + g->knots[axis].degree;
        if (pf_knots_regrade(product->knots + axis, f->knots + axis, degree, degree))
            return PF_FAILED;
    }
    if (pf_mat_reset(product->net.entries, pf_knots_count(product->knots),
                     row_length(product) * f->net.dimension) ||
        scale_by_binomials(left, false) || scale_by_binomials(right, false))
        return PF_FAILED;
    for (slong k = 0; k < pf_net_count(&f->net); k++)
        if (spread_point(product, left, right, k / row_length(f), k % row_length(f)))
            return PF_FAILED;
    if (scale_by_binomials(product, true))
        return PF_FAILED;
    pf_spline_swap(res, product);
    return PF_OK;
}
