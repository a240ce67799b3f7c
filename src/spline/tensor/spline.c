/* Making a spline, and reading its parts. */
#include "spline/tensor/spline.h"

void pf_spline_init(pf_spline_t f)
{
    *f = (pf_spline_struct){.axes = 1, .net.dimension = 1};
    pf_knots_append(f->knots, pf_zero, 1);
    pf_knots_append(f->knots, pf_one, 1);
    pf_mat_init(f->net.entries, 1, 1);
}

void pf_spline_clear(pf_spline_t f)
{
    pf_knots_clear(f->knots);
    pf_knots_clear(f->knots + 1);
    pf_mat_clear(f->net.entries);
}

void pf_spline_swap(pf_spline_t f, pf_spline_t g)
{
    pf_spline_struct held = *f;
    *f = *g;
    *g = held;
}

void pf_spline_set(pf_spline_t res, const pf_spline_t f)
{
    res->axes = f->axes;
    pf_knots_set(res->knots, f->knots);
    pf_knots_set(res->knots + 1, f->knots + 1);
    pf_net_set(&res->net, &f->net);
}

pf_status pf_check_knot_count(slong count, slong degree, slong knots)
{
    if (pf_check_degree(degree))
        return PF_FAILED;
    if (count <= degree)
        return pf_fail("degree %ld needs at least %ld point%s; got %ld", degree, degree + 1,
                       pf_plural(degree + 1), count);
    slong needed = count + degree + 1;
    if (knots == needed)
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "%ld points of degree %ld need %ld knots; got %ld", count, degree,
                 needed, knots);
    if (knots == needed - 1)
        return pf_hint("if %ld is the order, the degree is %ld", degree, degree - 1);
    if (knots == needed - 2)
        return pf_hint("some programs leave out the first and the last knot; repeat those two");
    return PF_FAILED;
}

/* At low degrees, as many knots as points has other likely causes, unless the zeros are there. */
static pf_status hint_at_padding(const pf_mat_t points, slong degree, slong knots)
{
    if (points->rows != knots || degree < 0 || degree >= knots / 2)
        return PF_FAILED;
    for (slong k = (knots - degree - 1) * points->cols; degree < 2 && k < pf_mat_size(points); k++)
        if (!pf_num_is_zero(points->entries + k))
            return PF_FAILED;
    return pf_hint("SciPy's splrep pads the coefficients with zeros, to the length of the knots; "
                   "leave out the last %ld",
                   degree + 1);
}

pf_status pf_spline_set_curve(pf_spline_t res, slong degree, const pf_vec_t knots,
                              const pf_mat_t points, const pf_vec_t weights)
{
    LOCAL_SPLINE(f);
    if (pf_check_knot_count(points->rows, degree, knots->length))
        return hint_at_padding(points, degree, knots->length);
    if (pf_knots_set_spline(f->knots, degree, knots) || pf_net_set_points(&f->net, points, weights))
        return PF_FAILED;
    pf_spline_swap(res, f);
    return PF_OK;
}

pf_status pf_check_interval(const pf_num_t a, const pf_num_t b)
{
    pf_order order = PF_UNKNOWN;
    return pf_num_order(&order, a, b) ||
           ((order == PF_SAME || order == PF_ABOVE) &&
            pf_fail("an interval must run upwards; got [%s, %s]", pf_show(a), pf_show(b))) ||
           pf_grant_rising(NULL, a, b);
}

pf_status pf_spline_set_bezier(pf_spline_t res, const pf_mat_t points, const pf_vec_t weights,
                               const pf_num_t a, const pf_num_t b)
{
    LOCAL_VEC(knots);
    if (points->rows == 0)
        return pf_fail("a Bézier curve needs at least one point");
    pf_vec_append_copies(knots, a, points->rows);
    pf_vec_append_copies(knots, b, points->rows);
    return pf_check_interval(a, b) ||
           pf_spline_set_curve(res, points->rows - 1, knots, points, weights);
}

pf_status pf_spline_set_surface(pf_spline_t res, slong u_degree, slong v_degree,
                                const pf_vec_t u_knots, const pf_vec_t v_knots,
                                const pf_mat_t points, const pf_vec_t weights)
{
    LOCAL_SPLINE(f);
    f->axes = 2;
    if (pf_knots_set_spline(f->knots, u_degree, u_knots))
        return pf_fail_within("along u: ");
    if (pf_knots_set_spline(f->knots + 1, v_degree, v_knots))
        return pf_fail_within("along v: ");
    slong rows = pf_knots_count(f->knots);
    slong cols = pf_knots_count(f->knots + 1);
    if (points->rows != rows * cols)
        return pf_fail("these knots and degrees need %ld×%ld points; got %ld", rows, cols,
                       points->rows);
    if (pf_net_set_points(&f->net, points, weights))
        return PF_FAILED;
    pf_mat_reshape(f->net.entries, rows);
    pf_spline_swap(res, f);
    return PF_OK;
}

slong pf_spline_axes(const pf_spline_t f)
{
    return f->axes;
}

slong pf_spline_dimension(const pf_spline_t f)
{
    return f->net.dimension;
}

bool pf_spline_is_weighted(const pf_spline_t f)
{
    return f->net.weighted;
}

slong pf_spline_degree(const pf_spline_t f, slong axis)
{
    return f->knots[axis].degree;
}

slong pf_spline_count(const pf_spline_t f, slong axis)
{
    return pf_knots_count(f->knots + axis);
}

void pf_spline_knots(pf_vec_t res, const pf_spline_t f, slong axis)
{
    pf_vec_set(res, f->knots[axis].values);
}

void pf_spline_domain(pf_num_t a, pf_num_t b, const pf_spline_t f, slong axis)
{
    pf_num_set(a, pf_knot(f->knots + axis, pf_spline_degree(f, axis)));
    pf_num_set(b, pf_knot(f->knots + axis, pf_spline_count(f, axis)));
}

slong pf_spline_next_span(const pf_spline_t f, slong axis, slong after)
{
    return pf_next_span(f->knots + axis, after);
}

void pf_spline_weights(pf_vec_t res, const pf_spline_t f)
{
    pf_net_weights(res, &f->net);
}

pf_status pf_spline_points(pf_mat_t res, const pf_spline_t f)
{
    return pf_net_points(res, &f->net);
}

pf_status pf_spline_subs(pf_spline_t res, const pf_spline_t f, const pf_vec_t symbols,
                         const pf_vec_t values)
{
    LOCAL_SPLINE(g);
    pf_spline_set(g, f);
    for (pf_knots *knots = g->knots; knots < g->knots + g->axes; knots++)
        if (pf_row_subs(knots->values->entries, knots->values->length, symbols, values) ||
            pf_knots_set_spline(knots, knots->degree, knots->values))
            return PF_FAILED;
    if (pf_net_subs(&g->net, symbols, values))
        return PF_FAILED;
    pf_spline_swap(res, g);
    return PF_OK;
}
