/* A shape as a floating-point program holds it. */
#include "data/bulk/evaluator.h"

static pf_status round_row(pf_num_ptr row, slong length, const pf_float_format *format)
{
    double nearest = 0;
    for (slong i = 0; i < length; i++)
        if (pf_round_input(&nearest, row + i, format) || pf_num_set_d(row + i, nearest))
            return PF_FAILED;
    return PF_OK;
}

static pf_status round_spline(pf_spline_t res, const pf_spline_t f, const pf_mat_t points,
                              const pf_vec_t weights, const pf_float_format *format)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    pf_vec_set(u, f->knots[0].values);
    pf_vec_set(v, f->knots[1].values);
    if (round_row(u->entries, u->length, format) || round_row(v->entries, v->length, format))
        return PF_FAILED;
    if (f->axes == 1)
        return pf_spline_set_curve(res, f->knots[0].degree, u, points, weights);
    return pf_spline_set_surface(res, f->knots[0].degree, f->knots[1].degree, u, v, points,
                                 weights);
}

static pf_status round_simplex(pf_simplex_t res, const pf_simplex_t f, const pf_mat_t points,
                               const pf_vec_t weights, const pf_float_format *format)
{
    LOCAL_MAT(vertices);
    pf_mat_set(vertices, f->vertices);
    return round_row(vertices->entries, pf_mat_size(vertices), format) ||
           pf_simplex_set_points(res, f->degree, vertices, points, weights);
}

pf_status pf_round_shape(pf_shape_t res, const pf_shape_t f, const pf_float_format *format)
{
    const pf_net_struct *net = pf_shape_net(f);
    LOCAL_SHAPE(g);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    const pf_vec_struct *given = net->weighted ? weights : NULL;
    pf_net_weights(weights, net);
    if (pf_net_points(points, net) || round_row(points->entries, pf_mat_size(points), format) ||
        round_row(weights->entries, weights->length, format) ||
        (f->is_simplex
             ? round_simplex(pf_shape_make_simplex(g), f->as.simplex, points, given, format)
             : round_spline(pf_shape_make_spline(g), f->as.spline, points, given, format)))
        return pf_fail_within("with its numbers rounded to %s: ", format->name);
    pf_shape_net(g)->scalar = net->scalar;
    pf_shape_swap(res, g);
    return PF_OK;
}
