/* Making a simplex, and reading its parts. */
#include "spline/simplex/simplex.h"

void pf_simplex_init(pf_simplex_t f)
{
    *f = (pf_simplex_struct){.net.dimension = 1};
    pf_mat_init(f->net.entries, 1, 1);
    pf_mat_init(f->vertices, 2, 1);
    pf_num_set(f->vertices->entries + 1, pf_one);
    pf_mat_init(f->to_barycentric, 2, 2);
    pf_num_set_si(f->to_barycentric->entries, -1);
    pf_num_set(f->to_barycentric->entries + 1, pf_one);
    pf_num_set(f->to_barycentric->entries + 2, pf_one);
}

void pf_simplex_clear(pf_simplex_t f)
{
    pf_mat_clear(f->vertices);
    pf_mat_clear(f->to_barycentric);
    pf_mat_clear(f->net.entries);
}

void pf_simplex_swap(pf_simplex_t f, pf_simplex_t g)
{
    pf_simplex_struct held = *f;
    *f = *g;
    *g = held;
}

void pf_simplex_copy_domain(pf_simplex_t res, const pf_simplex_t f)
{
    pf_mat_set(res->vertices, f->vertices);
    pf_mat_set(res->to_barycentric, f->to_barycentric);
}

void pf_simplex_set(pf_simplex_t res, const pf_simplex_t f)
{
    res->degree = f->degree;
    pf_simplex_copy_domain(res, f);
    pf_net_set(&res->net, &f->net);
}

/* The points as columns, over a row of ones. Fails unless they are in general position. */
static pf_status affine_frame(pf_mat_t res, const pf_mat_t points)
{
    slong rank = 0;
    if (pf_mat_reset(res, points->cols + 1, points->rows))
        return PF_FAILED;
    for (slong j = 0; j < points->rows; j++)
        for (slong i = 0; i <= points->cols; i++)
            pf_num_set(pf_mat_row(res, i) + j,
                       i < points->cols ? pf_mat_row(points, j) + i : pf_one);
    return pf_mat_rank(&rank, res) ||
           (rank < points->rows &&
            pf_fail("the vertices are degenerate: they are not in general position, and span only "
                    "%ld dimension%s",
                    rank - 1, pf_plural(rank - 1))) ||
           pf_grant_independent(res);
}

pf_status pf_barycentric(pf_vec_t res, const pf_mat_t vertices, const pf_vec_t x)
{
    LOCAL_MAT(frame);
    LOCAL_MAT(column);
    if (vertices->rows == 0)
        return pf_fail("there are no vertices");
    if (x->length != vertices->cols)
        return pf_fail("the vertices have %ld coordinate%s, but the point has %ld", vertices->cols,
                       pf_plural(vertices->cols), x->length);
    if (affine_frame(frame, vertices) || pf_mat_reset(column, x->length + 1, 1))
        return PF_FAILED;
    pf_row_set(column->entries, x->entries, x->length);
    pf_num_set(column->entries + x->length, pf_one);
    if (pf_mat_solve(column, frame, column))
        return pf_error_code() != PF_ERROR_DIVISION ||
               pf_fail("the point is not in the affine hull of the vertices");
    pf_vec_set_row(res, column->entries, column->rows);
    return PF_OK;
}

pf_status pf_simplex_set_domain(pf_simplex_t f, const pf_mat_t vertices)
{
    if (vertices->rows < 2 || vertices->rows != vertices->cols + 1)
        return pf_fail("a simplex takes n+1 vertices with n coordinates each; got %ld with %ld",
                       vertices->rows, vertices->cols);
    pf_mat_set(f->vertices, vertices);
    return affine_frame(f->to_barycentric, vertices) ||
           pf_mat_inv(f->to_barycentric, f->to_barycentric);
}

pf_status pf_simplex_coordinates(pf_vec_t res, const pf_simplex_t f, pf_num_srcptr x,
                                 const pf_num_t weight)
{
    slong n = f->vertices->cols;
    pf_vec_resize(res, n + 1);
    for (slong i = 0; i <= n; i++)
        if (pf_row_dot(res->entries + i, pf_mat_row(f->to_barycentric, i), x, n) ||
            pf_num_addmul(res->entries + i, pf_mat_row(f->to_barycentric, i) + n, weight))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_simplex_set_points(pf_simplex_t res, slong degree, const pf_mat_t vertices,
                                const pf_mat_t points, const pf_vec_t weights)
{
    LOCAL_SIMPLEX(f);
    f->degree = degree;
    if (pf_check_degree(degree) || pf_simplex_set_domain(f, vertices))
        return PF_FAILED;
    slong count = pf_index_count(vertices->rows, degree);
    if (pf_check_limit(PF_LIMIT_LENGTH, count, "the count of points"))
        return PF_FAILED;
    if (points->rows != count)
        return pf_fail("degree %ld on %ld vertices needs %ld point%s; got %ld", degree,
                       vertices->rows, count, pf_plural(count), points->rows);
    if (pf_net_set_points(&f->net, points, weights))
        return PF_FAILED;
    pf_simplex_swap(res, f);
    return PF_OK;
}

slong pf_simplex_degree(const pf_simplex_t f)
{
    return f->degree;
}

slong pf_simplex_dimension(const pf_simplex_t f)
{
    return f->net.dimension;
}

bool pf_simplex_is_weighted(const pf_simplex_t f)
{
    return f->net.weighted;
}

void pf_simplex_vertices(pf_mat_t res, const pf_simplex_t f)
{
    pf_mat_set(res, f->vertices);
}

void pf_simplex_weights(pf_vec_t res, const pf_simplex_t f)
{
    pf_net_weights(res, &f->net);
}

pf_status pf_simplex_points(pf_mat_t res, const pf_simplex_t f)
{
    return pf_net_points(res, &f->net);
}

pf_status pf_simplex_transform(pf_simplex_t res, const pf_simplex_t f, const pf_mat_t a,
                               const pf_vec_t shift)
{
    LOCAL_SIMPLEX(g);
    pf_simplex_set(g, f);
    if (pf_net_transform(&g->net, a, shift))
        return PF_FAILED;
    pf_simplex_swap(res, g);
    return PF_OK;
}

pf_status pf_simplex_subs(pf_simplex_t res, const pf_simplex_t f, const pf_vec_t symbols,
                          const pf_vec_t values)
{
    LOCAL_SIMPLEX(g);
    pf_simplex_set(g, f);
    if (pf_row_subs(g->vertices->entries, pf_mat_size(g->vertices), symbols, values) ||
        pf_simplex_set_domain(g, g->vertices) || pf_net_subs(&g->net, symbols, values))
        return PF_FAILED;
    pf_simplex_swap(res, g);
    return PF_OK;
}
