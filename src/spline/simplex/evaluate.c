/* Values and blossoms of a simplex. At barycentric coordinates u, the value is

       sum over the multi-indices I of the degree of multinomial(I) u^I P(I).

   The blossom takes one step of de Casteljau's for each argument u, and each lowers the degree:

       next(I) = sum over j of u[j] P(I + e_j).

   Both clear denominators first, and divide once at the end.

   Taking one from entry j maps the multi-indices that have something there, in order, onto all
   those of the degree below. So a counter for each j stands in for computing ranks. */
#include "spline/simplex/simplex.h"

/* Replaces the monomials of degree - 1 in u by those of `degree`. */
static pf_status next_monomials(pf_vec_t monomials, pf_num_srcptr u, slong length, slong degree)
{
    LOCAL_VEC(next);
    LOCAL_ARRAY(slong, index, length);
    LOCAL_ARRAY(slong, below, length);
    pf_vec_resize(next, pf_index_count(length, degree));
    pf_first_index(index, length, degree);
    for (slong rank = 0; rank < next->length; rank++, pf_next_index(index, length)) {
        slong j = 0;
        while (index[j] == 0)
            j++;
        if (pf_num_mul(next->entries + rank, monomials->entries + below[j], u + j))
            return PF_FAILED;
        for (; j < length; j++)
            below[j] += index[j] > 0;
    }
    pf_vec_swap(monomials, next);
    return PF_OK;
}

/* Adds the terms whose first index is `first`. Their points are the rows from `block` on. */
static pf_status add_block(pf_vec_t sum, pf_num_srcptr block, const pf_vec_t monomials, slong first,
                           slong degree, slong length)
{
    LOCAL_ARRAY(slong, index, length);
    LOCAL_NUM(ways);
    LOCAL_NUM(coefficient);
    pf_first_index(index, length, degree - first);
    index[0] = first;
    for (slong k = 0; k < monomials->length; k++, pf_next_index(index, length)) {
        if (pf_multinomial(ways, index, length))
            return PF_FAILED;
        for (slong c = 0; c < sum->length; c++)
            if (pf_num_mul(coefficient, ways, block + k * sum->length + c) ||
                pf_num_addmul(sum->entries + c, coefficient, monomials->entries + k))
                return PF_FAILED;
    }
    return PF_OK;
}

/* Horner's rule in u[0]. The monomials in the others serve all coordinates. */
pf_status pf_bernstein_sum(pf_vec_t res, const pf_mat_t points, slong degree, const pf_vec_t u)
{
    LOCAL_MAT(net);
    LOCAL_VEC(x);
    LOCAL_VEC(monomials);
    LOCAL_VEC(sum);
    LOCAL_NUM(divisor);
    LOCAL_NUM(unit);
    pf_mat_set(net, points);
    pf_vec_set(x, u);
    pf_vec_append(monomials, pf_one);
    pf_vec_resize(sum, net->cols);
    if (pf_row_make_integral(divisor, net->entries, pf_mat_size(net)) ||
        pf_row_make_integral(unit, x->entries, x->length) || pf_num_pow_si(unit, unit, degree) ||
        pf_num_mul(divisor, divisor, unit))
        return PF_FAILED;
    slong row = net->rows;
    for (slong first = degree; first >= 0; first--) {
        if (first < degree &&
            (next_monomials(monomials, x->entries + 1, x->length - 1, degree - first) ||
             pf_row_scale(sum->entries, sum->entries, sum->length, x->entries)))
            return PF_FAILED;
        row -= monomials->length;
        if (add_block(sum, pf_mat_row(net, row), monomials, first, degree, x->length))
            return PF_FAILED;
    }
    if (pf_row_divide(sum->entries, sum->entries, sum->length, divisor))
        return PF_FAILED;
    pf_vec_swap(res, sum);
    return PF_OK;
}

static pf_status check_coordinates(const pf_simplex_t f, slong count)
{
    slong n = f->vertices->cols;
    return count != n && pf_fail("a point of this simplex's domain has %ld Cartesian coordinate%s; "
                                 "got %ld",
                                 n, pf_plural(n), count);
}

pf_status pf_simplex_evaluate(pf_vec_t res, const pf_simplex_t f, const pf_vec_t x)
{
    LOCAL_VEC(u);
    LOCAL_VEC(value);
    return check_coordinates(f, x->length) || pf_simplex_coordinates(u, f, x->entries, pf_one) ||
           pf_bernstein_sum(value, f->net.entries, f->degree, u) ||
           pf_net_project(res, &f->net, value->entries);
}

pf_status pf_simplex_derivative_at(pf_vec_t res, const pf_simplex_t f, const pf_vec_t x,
                                   const slong *orders)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(value);
    pf_vec_set_scratch(symbols, 'x', x->length);
    /* The value comes first, to fail at a pole that the formula would cancel. */
    if (pf_simplex_evaluate(value, f, x) || pf_simplex_evaluate(value, f, symbols))
        return PF_FAILED;
    for (pf_num_ptr entry = value->entries; entry < value->entries + value->length; entry++)
        for (slong i = 0; i < x->length; i++)
            if (pf_num_diff(entry, entry, symbols->entries + i, orders[i]))
                return PF_FAILED;
    if (pf_row_subs(value->entries, value->length, symbols, x))
        return PF_FAILED;
    pf_vec_swap(res, value);
    return PF_OK;
}

static pf_status de_casteljau_step(pf_mat_t points, slong degree, const pf_vec_t u)
{
    LOCAL_MAT(next);
    LOCAL_ARRAY(slong, index, u->length);
    LOCAL_ARRAY(slong, below, u->length);
    pf_mat_init(next, pf_index_count(u->length, degree - 1), points->cols);
    pf_first_index(index, u->length, degree);
    for (slong rank = 0; rank < points->rows; rank++, pf_next_index(index, u->length))
        for (slong j = 0; j < u->length; j++)
            if (index[j] > 0 &&
                pf_row_addmul(pf_mat_row(next, below[j]++), pf_mat_row(points, rank), points->cols,
                              u->entries + j))
                return PF_FAILED;
    pf_mat_swap(points, next);
    return PF_OK;
}

pf_status pf_simplex_blossom(pf_vec_t res, const pf_simplex_t f, const pf_mat_t args)
{
    if (args->rows != f->degree)
        return pf_fail("the blossom at degree %ld takes %ld argument%s; got %ld", f->degree,
                       f->degree, pf_plural(f->degree), args->rows);
    LOCAL_MAT(points);
    LOCAL_VEC(u);
    LOCAL_NUM(divisor);
    LOCAL_NUM(unit);
    pf_mat_set(points, f->net.entries);
    if (pf_row_make_integral(divisor, points->entries, pf_mat_size(points)))
        return PF_FAILED;
    for (slong r = 0; r < f->degree; r++)
        if (check_coordinates(f, args->cols) ||
            pf_simplex_coordinates(u, f, pf_mat_row(args, r), pf_one) ||
            pf_row_make_integral(unit, u->entries, u->length) ||
            pf_num_mul(divisor, divisor, unit) || de_casteljau_step(points, f->degree - r, u))
            return PF_FAILED;
    return pf_row_divide(points->entries, points->entries, points->cols, divisor) ||
           pf_net_project(res, &f->net, points->entries);
}

static pf_status same_vertices(bool *res, const pf_mat_t a, const pf_mat_t b)
{
    *res = a->rows == b->rows;
    for (slong i = 0; *res && i < a->rows; i++) {
        *res = false;
        for (slong j = 0; !*res && j < b->rows; j++)
            if (pf_decide_equal(res, pf_mat_row(a, i), pf_mat_row(b, j), a->cols))
                return PF_FAILED;
    }
    return PF_OK;
}

static pf_status same_function(bool *res, const pf_simplex_t f, const pf_simplex_t g)
{
    LOCAL_VEC(x);
    LOCAL_VEC(of_f);
    LOCAL_VEC(of_g);
    pf_vec_set_scratch(x, 'x', f->vertices->cols);
    return pf_simplex_evaluate(of_f, f, x) || pf_simplex_evaluate(of_g, g, x) ||
           pf_decide_equal(res, of_f->entries, of_g->entries, of_f->length);
}

pf_status pf_simplex_equal(bool *res, const pf_simplex_t f, const pf_simplex_t g)
{
    bool equal = false;
    bool same_basis = false;
    if (f->net.dimension == g->net.dimension && same_vertices(&equal, f->vertices, g->vertices))
        return PF_FAILED;
    if (equal && f->degree == g->degree && !f->net.weighted && !g->net.weighted &&
        pf_row_equal(&same_basis, f->vertices->entries, g->vertices->entries,
                     pf_mat_size(f->vertices)))
        return PF_FAILED;
    if (equal && (same_basis ? pf_decide_equal(&equal, f->net.entries->entries,
                                               g->net.entries->entries, pf_mat_size(f->net.entries))
                             : same_function(&equal, f, g)))
        return PF_FAILED;
    *res = equal;
    return PF_OK;
}
