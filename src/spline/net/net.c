#include "spline/net/net.h"

void pf_net_set_kind(pf_net_struct *res, const pf_net_struct *net)
{
    res->dimension = net->dimension;
    res->weighted = net->weighted;
    res->scalar = net->scalar;
}

void pf_net_set(pf_net_struct *res, const pf_net_struct *net)
{
    pf_net_set_kind(res, net);
    pf_mat_set(res->entries, net->entries);
}

void pf_mat_reshape(pf_mat_t a, slong rows)
{
    a->cols = pf_mat_size(a) / rows;
    a->rows = rows;
}

pf_status pf_fail_at_infinity(slong i)
{
    return pf_fail_as(PF_ERROR_DIVISION,
                      "control point %ld has come out with weight zero, and lies at infinity", i) &&
           pf_hint("the values are still exact; split or refine elsewhere for finite points");
}

pf_status pf_fail_zero_weight(slong i)
{
    return pf_fail("weight %ld is zero; a weight may be negative, but not zero", i);
}

pf_status pf_net_set_points(pf_net_struct *res, const pf_mat_t points, const pf_vec_t weights)
{
    if (points->rows == 0 || points->cols == 0)
        return pf_fail(points->rows == 0 ? "there are no points" : "a point needs a coordinate");
    if (weights && weights->length != points->rows)
        return pf_fail("%ld points need as many weights; got %ld", points->rows, weights->length);
    res->dimension = points->cols;
    res->weighted = weights != NULL;
    res->scalar = false;
    if (!weights) {
        pf_mat_set(res->entries, points);
        return PF_OK;
    }
    if (pf_mat_reset(res->entries, points->rows, points->cols + 1))
        return PF_FAILED;
    for (slong i = 0; i < points->rows; i++) {
        pf_num_ptr point = pf_net_point(res, i);
        if (pf_num_is_zero(weights->entries + i))
            return pf_fail_zero_weight(i);
        pf_num_set(point + points->cols, weights->entries + i);
        if (pf_grant(weights->entries + i, PF_NOT_ZERO) ||
            pf_row_scale(point, pf_mat_row(points, i), points->cols, weights->entries + i))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_net_points(pf_mat_t res, const pf_net_struct *net)
{
    LOCAL_MAT(points);
    pf_mat_init(points, pf_net_count(net), net->dimension);
    for (slong i = 0; i < points->rows; i++) {
        pf_num_srcptr point = pf_net_point(net, i);
        if (!net->weighted)
            pf_row_set(pf_mat_row(points, i), point, net->dimension);
        else if (pf_num_is_zero(point + net->dimension))
            return pf_fail_at_infinity(i);
        else if (pf_grant(point + net->dimension, PF_NOT_ZERO) ||
                 pf_row_divide(pf_mat_row(points, i), point, net->dimension,
                               point + net->dimension))
            return PF_FAILED;
    }
    pf_mat_swap(res, points);
    return PF_OK;
}

void pf_net_weights(pf_vec_t res, const pf_net_struct *net)
{
    pf_vec_resize(res, pf_net_count(net));
    for (slong i = 0; i < res->length; i++)
        pf_num_set(res->entries + i,
                   net->weighted ? pf_net_point(net, i) + net->dimension : pf_one);
}

/* Integers are what the triangle leaves of a rational value. Others take the general way. */
static bool project_integers(pf_num_ptr res, pf_num_srcptr value, slong dimension)
{
    LOCAL_ARRAY(fmpz, integers, dimension + 1); /* shallow copies */
    for (slong i = 0; i <= dimension; i++) {
        if (!pf_num_is_integer(value + i))
            return false;
        integers[i] = pf_num_fmpq(value + i)->num;
    }
    pf_row_set_ratios(res, integers, dimension, integers + dimension);
    return true;
}

pf_status pf_net_project(pf_vec_t res, const pf_net_struct *net, pf_num_srcptr value)
{
    LOCAL_VEC(point);
    pf_num_srcptr weight = value + net->dimension;
    pf_vec_resize(point, net->dimension);
    if (!net->weighted)
        pf_row_set(point->entries, value, point->length);
    else if (pf_num_is_zero(weight))
        return pf_fail_as(PF_ERROR_DIVISION,
                          "division by zero: the weights cancel there, at a pole");
    else if (!project_integers(point->entries, value, point->length) &&
             (pf_grant(weight, PF_NOT_ZERO) ||
              pf_row_divide(point->entries, value, point->length, weight)))
        return PF_FAILED;
    pf_vec_swap(res, point);
    return PF_OK;
}

pf_status pf_net_transform(pf_net_struct *net, const pf_mat_t a, const pf_vec_t shift)
{
    if (a->cols != net->dimension || a->rows == 0)
        return pf_fail(
            "points with %ld coordinate%s need a matrix with as many columns; got %ld×%ld",
            net->dimension, pf_plural(net->dimension), a->rows, a->cols);
    if (shift->length != a->rows)
        return pf_fail("a matrix of %ld row%s needs a shift with as many entries; got %ld", a->rows,
                       pf_plural(a->rows), shift->length);
    LOCAL_MAT(image);
    if (pf_mat_reset(image, pf_net_count(net), a->rows + net->weighted))
        return PF_FAILED;
    for (slong i = 0; i < image->rows; i++) {
        pf_num_srcptr point = pf_net_point(net, i);
        pf_num_srcptr weight = net->weighted ? point + net->dimension : pf_one;
        pf_num_ptr moved = pf_mat_row(image, i);
        pf_num_set(moved + image->cols - 1, weight);
        for (slong k = 0; k < a->rows; k++)
            if (pf_row_dot(moved + k, pf_mat_row(a, k), point, a->cols) ||
                pf_num_addmul(moved + k, shift->entries + k, weight))
                return PF_FAILED;
    }
    pf_mat_reshape(image, net->entries->rows);
    pf_mat_swap(net->entries, image);
    net->dimension = a->rows;
    net->scalar &= a->rows == 1;
    return PF_OK;
}

pf_status pf_net_subs(pf_net_struct *net, const pf_vec_t symbols, const pf_vec_t values)
{
    LOCAL_VEC(before);
    pf_net_weights(before, net);
    if (pf_row_subs(net->entries->entries, pf_mat_size(net->entries), symbols, values))
        return PF_FAILED;
    for (slong i = 0; net->weighted && i < before->length; i++)
        if (pf_num_is_zero(pf_net_point(net, i) + net->dimension) &&
            !pf_num_is_zero(before->entries + i))
            return pf_fail_zero_weight(i);
    return PF_OK;
}

pf_status pf_net_identical(bool *res, const pf_net_struct *a, const pf_net_struct *b)
{
    *res = a->dimension == b->dimension && a->weighted == b->weighted &&
           pf_mat_size(a->entries) == pf_mat_size(b->entries);
    return *res &&
           pf_row_equal(res, a->entries->entries, b->entries->entries, pf_mat_size(a->entries));
}
