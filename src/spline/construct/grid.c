/* Surfaces from a grid of points. The system is the Kronecker product of two curves' systems, so it
   is solved along u for points that are whole rows, and then along v. */
#include "spline/construct/data.h"

typedef struct {
    slong degree;
    const pf_vec_struct *params;
    const pf_vec_struct *knots;
    pf_end ends;
} direction;

typedef pf_status curve_maker(pf_spline_t res, const direction *along, const pf_mat_t points);

static pf_status interpolate_along(pf_spline_t res, const direction *along, const pf_mat_t points)
{
    if (along->ends == PF_END_NONE)
        return pf_spline_interpolate(res, along->degree, along->params, points, along->knots);
    if (along->ends == PF_END_SLOPE)
        return pf_fail("a surface takes no slopes");
    if (along->knots)
        return pf_fail("conditions at the ends choose the knots, so none can be given");
    return pf_spline_interpolate_ends(res, along->degree, along->params, points, along->ends,
                                      along->ends, NULL);
}

static pf_status fit_along(pf_spline_t res, const direction *along, const pf_mat_t points)
{
    return pf_spline_fit(res, along->degree, along->knots, along->params, points);
}

/* Exchanges the two indices of a grid, each of whose rows holds points end to end. */
static pf_status turn(pf_mat_t res, const pf_mat_t grid, slong dimension)
{
    if (pf_mat_reset(res, grid->cols / dimension, grid->rows * dimension))
        return PF_FAILED;
    for (slong i = 0; i < grid->rows; i++)
        for (slong j = 0; j < res->rows; j++)
            pf_row_set(pf_mat_row(res, j) + i * dimension, pf_mat_row(grid, i) + j * dimension,
                       dimension);
    return PF_OK;
}

static pf_status make_surface(pf_spline_t res, const direction along[2], const pf_mat_t points,
                              curve_maker *make)
{
    LOCAL_SPLINE(u);
    LOCAL_SPLINE(v);
    LOCAL_MAT(grid);
    LOCAL_MAT(columns);
    slong rows = along[0].params->length;
    slong cols = along[1].params->length;
    if (pf_mat_size(points) == 0)
        return pf_check_data(along->params, points);
    if (points->rows != pf_size_mul(rows, cols))
        return pf_fail("these parameters need %ld×%ld points; got %ld", rows, cols, points->rows);
    pf_mat_set(grid, points);
    pf_mat_reshape(grid, rows);
    /* Later the message would quote control points, which the user never gave. */
    if (along[1].ends == PF_END_PERIODIC &&
        (turn(columns, grid, points->cols) || pf_check_periodic(columns)))
        return pf_fail_within("along v: ");
    for (int axis = 0; axis < 2; axis++) {
        pf_spline_struct *curve = axis == 0 ? u : v;
        if (make(curve, along + axis, grid))
            return pf_fail_within("along %c: ", "uv"[axis]);
        if (turn(grid, curve->net.entries, points->cols))
            return PF_FAILED;
    }
    pf_mat_reshape(grid, pf_mat_size(grid) / points->cols);
    return pf_spline_set_surface(res, along[0].degree, along[1].degree, u->knots->values,
                                 v->knots->values, grid, NULL);
}

pf_status pf_spline_interpolate_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                        const pf_vec_t us, const pf_vec_t vs, const pf_mat_t points,
                                        const pf_vec_t u_knots, const pf_vec_t v_knots,
                                        pf_end u_ends, pf_end v_ends)
{
    const direction along[] = {{u_degree, us, u_knots, u_ends}, {v_degree, vs, v_knots, v_ends}};
    return make_surface(res, along, points, interpolate_along);
}

pf_status pf_spline_fit_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                const pf_vec_t u_knots, const pf_vec_t v_knots, const pf_vec_t us,
                                const pf_vec_t vs, const pf_mat_t points)
{
    const direction along[] = {{u_degree, us, u_knots, PF_END_NONE},
                               {v_degree, vs, v_knots, PF_END_NONE}};
    return make_surface(res, along, points, fit_along);
}
