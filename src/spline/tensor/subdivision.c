/* Subdivision in any polynomial basis, by way of the Bernstein basis. See Goldman and DeRose,
   "Recursive subdivision without the convex hull property". */
#include "spline/tensor/spline.h"

pf_status pf_bernstein_matrix(pf_mat_t res, const pf_vec_t basis, const pf_num_t t)
{
    LOCAL_VEC(symbols);
    LOCAL_MAT(matrix);
    slong highest = PF_LEAST_DEGREE;
    slong degree = basis->length - 1;
    pf_vec_append(symbols, t);
    if (basis->length == 0)
        return pf_fail("a basis needs at least one polynomial");
    if (pf_check_matrix_degree(degree) ||
        pf_choose_degree(&highest, basis->entries, basis->length, symbols))
        return PF_FAILED;
    if (highest > degree)
        return pf_fail("a basis of degree %ld has %ld polynomials; got %ld", highest, highest + 1,
                       basis->length);
    if (pf_bezier_of_polynomials(matrix, basis->entries, basis->length, t, degree, pf_zero, pf_one))
        return PF_FAILED;
    pf_mat_swap(res, matrix);
    return PF_OK;
}

/* S^B C, where S^B takes Bezier points on [0, 1] to those on [0, c]. It stays right at c = 0. */
static pf_status left_part(pf_mat_t points, const pf_num_t c)
{
    for (slong r = 1; r < points->rows; r++)
        for (slong i = points->rows - 1; i >= r; i--)
            if (pf_row_lerp(pf_mat_row(points, i), pf_mat_row(points, i - 1), pf_mat_row(points, i),
                            points->cols, c))
                return PF_FAILED;
    return PF_OK;
}

pf_status pf_subdivision_matrices(pf_mat_t left, pf_mat_t right, const pf_vec_t basis,
                                  const pf_num_t t, const pf_num_t c)
{
    LOCAL_MAT(first);
    LOCAL_MAT(second);
    LOCAL_MAT(inverse);
    LOCAL_NUM(rest);
    if (pf_bernstein_matrix(first, basis, t))
        return PF_FAILED;
    if (pf_num_depends_on(c, t))
        return pf_fail("the point of subdivision cannot depend on %s", pf_show(t));
    if (pf_mat_inv(inverse, first))
        return pf_error_code() != PF_ERROR_DIVISION ||
               pf_fail("these polynomials are no basis: they are linearly dependent");
    if (pf_grant_independent(first))
        return PF_FAILED;
    pf_mat_set(second, first);
    pf_mat_reverse_rows(second);
    if (left_part(first, c) || pf_num_sub(rest, pf_one, c) || left_part(second, rest))
        return PF_FAILED;
    pf_mat_reverse_rows(second);
    if (pf_mat_mul(first, inverse, first) || pf_mat_mul(second, inverse, second))
        return PF_FAILED;
    pf_mat_swap(left, first);
    pf_mat_swap(right, second);
    return PF_OK;
}

/* Writes a polygon's 2^steps parts from `*next` on. */
static pf_status descend(pf_num_ptr *next, const pf_mat_t polygon, const pf_mat_t left,
                         const pf_mat_t right, slong steps)
{
    if (steps == 0) {
        pf_row_set(*next, polygon->entries, pf_mat_size(polygon));
        *next += pf_mat_size(polygon);
        return PF_OK;
    }
    LOCAL_MAT(part);
    return pf_mat_mul(part, left, polygon) || descend(next, part, left, right, steps - 1) ||
           pf_mat_mul(part, right, polygon) || descend(next, part, left, right, steps - 1);
}

pf_status pf_subdivide(pf_mat_t res, const pf_vec_t basis, const pf_num_t t, const pf_mat_t points,
                       const pf_num_t c, slong steps)
{
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    LOCAL_MAT(polygon);
    LOCAL_MAT(polygons);
    slong runs = points->rows - basis->length + 1;
    if (steps < 0)
        return pf_fail("the count of steps cannot be negative; got %ld", steps);
    if (runs < 1)
        return pf_fail("a basis of %ld polynomials needs at least as many points; got %ld",
                       basis->length, points->rows);
    slong count = pf_size_mul(runs * basis->length, WORD(1) << FLINT_MIN(steps, 62));
    if (pf_subdivision_matrices(left, right, basis, t, c) ||
        pf_mat_reset(polygons, count, points->cols))
        return PF_FAILED;
    pf_num_ptr next = polygons->entries;
    for (slong i = 0; i < runs; i++) {
        pf_mat_set_rows(polygon, points, i, basis->length);
        if (descend(&next, polygon, left, right, steps))
            return PF_FAILED;
    }
    pf_mat_swap(res, polygons);
    return PF_OK;
}
