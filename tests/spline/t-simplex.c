/* Multi-indices, and simplices of one to four dimensions. */
#include "support/samples.h"

enum {
    MOST = 5 /* vertices */
};

static void get_integers(slong *res, const pf_mat_t rows, slong row)
{
    for (slong j = 0; j < rows->cols; j++)
        EXPECT(pf_num_get_si(res + j, pf_mat_entry(rows, row, j)));
}

/* Returns the count of parameters. */
static slong start(pf_simplex_t f)
{
    slong n = random_between(1, MOST - 1);
    choose_flavour();
    random_simplex(f, n, 2, random_between(0, MOST - n));
    return n;
}

static void expect_same_simplex(const pf_simplex_t f, const pf_simplex_t g)
{
    EXPECT(pf_simplex_degree(f) == pf_simplex_degree(g));
    SAME_MAT(f->vertices, g->vertices);
    expect_same_net(&f->net, &g->net);
}

static void value_is_the_bernstein_sum(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_VEC(x);
    LOCAL_VEC(u);
    LOCAL_VEC(weights);
    LOCAL_VEC(sum);
    LOCAL_MAT(indices);
    LOCAL_MAT(points);
    LOCAL_NUM(share);
    LOCAL_NUM(total);
    slong n = start(f);
    slong index[MOST];
    random_vec(x, n);
    pf_vec_set(u, x);
    pf_simplex_vertices(points, f);
    OK(pf_barycentric(u, points, u));
    pf_vec_resize(sum, n);
    for (slong i = 0; i <= n; i++)
        OK(pf_row_addmul(sum->entries, pf_mat_row(points, i), n, u->entries + i));
    SAME_VEC(sum, x);

    OK(pf_simplex_points(points, f) || pf_multi_indices(indices, n, pf_simplex_degree(f)));
    pf_simplex_weights(weights, f);
    pf_vec_resize(sum, 0);
    pf_vec_resize(sum, pf_simplex_dimension(f));
    for (slong i = 0; i < indices->rows; i++) {
        slong rank = -1;
        get_integers(index, indices, i);
        OK(pf_index_rank(share, index, n + 1));
        EXPECT(pf_num_get_si(&rank, share) && rank == i);
        OK(pf_bernstein(share, index, u->entries, n + 1) ||
           pf_num_mul(share, share, weights->entries + i) || pf_num_add(total, total, share) ||
           pf_row_addmul(sum->entries, pf_mat_row(points, i), sum->length, share));
    }
    EXPECT(pf_simplex_is_weighted(f) || pf_num_is_one(total));
    EXPECT(is_finite(pf_simplex_evaluate(x, f, x)) != pf_num_is_zero(total));
    if (is_finite(pf_row_divide(sum->entries, sum->entries, sum->length, total)))
        SAME_VEC(x, sum);
}

/* Those of the polynomial are known to have the blossom's three properties. */
static void polynomials_keep_blossom_and_derivatives(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_VEC(symbols);
    LOCAL_VEC(e);
    LOCAL_VEC(found);
    LOCAL_MAT(args);
    LOCAL_NUM(expected);
    slong n = start(f);
    slong degree = pf_simplex_degree(f);
    slong orders[MOST];
    OK(pf_vec_set_str(symbols, "[x, y, z, w]"));
    pf_vec_resize(symbols, n);
    pf_vec_resize(e, 1);
    random_polynomial(e->entries, symbols, degree);
    random_mat(args, degree, n);
    OK(pf_simplex_from_polynomials(f, e, symbols, f->vertices, degree));
    OK(pf_simplex_blossom(found, f, args) || pf_num_blossom(expected, e->entries, symbols, args));
    SAME_NUM(found->entries, expected);
    for (slong i = 0; i < n; i++) {
        orders[i] = one_in(2) ? 0 : random_between(0, 2);
        OK(pf_num_diff(e->entries, e->entries, symbols->entries + i, orders[i]));
    }
    random_vec(found, n);
    OK(pf_row_subs(e->entries, 1, symbols, found) ||
       pf_simplex_derivative_at(found, f, found, orders));
    SAME_VEC(found, e);
}

static void blossom_at_vertices_is_a_point(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_VEC(found);
    LOCAL_MAT(args);
    LOCAL_MAT(points);
    LOCAL_NUM(rank);
    slong n = start(f);
    slong index[MOST] = {0};
    slong row = 0;
    OK(pf_mat_reset(args, pf_simplex_degree(f), n));
    for (slong i = 0; i < args->rows; i++) {
        slong vertex = random_between(0, n);
        index[vertex]++;
        pf_row_set(pf_mat_row(args, i), pf_mat_row(f->vertices, vertex), n);
    }
    OK(pf_simplex_blossom(found, f, args) || pf_simplex_points(points, f) ||
       pf_index_rank(rank, index, n + 1) || !pf_num_get_si(&row, rank));
    expect_rows(__FILE__, __LINE__, found->entries, found->length, pf_mat_row(points, row), 2);
}

static void reduction_undoes_elevation(void)
{
    LOCAL_SIMPLEX(f);
    LOCAL_SIMPLEX(g);
    LOCAL_VEC(x);
    LOCAL_VEC(value);
    slong by = random_between(0, 2);
    bool equal = false;
    random_vec(x, start(f));
    pf_simplex_set(g, f);
    OK(pf_simplex_elevate(g, g, by));
    EXPECT(pf_simplex_degree(g) == pf_simplex_degree(f) + by);
    if (is_finite(pf_simplex_evaluate(value, f, x))) {
        OK(pf_simplex_evaluate(x, g, x));
        SAME_VEC(x, value);
    }
    OK(pf_simplex_equal(&equal, f, g) || pf_simplex_reduce_degree(g, g, by));
    EXPECT(equal);
    expect_same_simplex(g, f);
    OK(pf_simplex_elevate(g, f, 1) ||
       pf_num_add(g->net.entries->entries, g->net.entries->entries, pf_one));
    OK(pf_simplex_equal(&equal, f, g));
    EXPECT(!equal);
    FAILS(pf_simplex_reduce_degree(g, g, 1), "exactly");
}

/* The K(I) of one sum are the weights of a convex combination. */
static void composition_coefficients_sum_to_one(void)
{
    LOCAL_MAT(ways);
    LOCAL_NUM(k);
    LOCAL_NUM(total);
    slong length = random_between(1, 3);
    slong degree = random_between(0, 3);
    slong count = random_between(0, 3);
    slong sum[3] = {0, 0, 0};
    slong indices[9];
    for (slong i = 0; i < degree * count; i++)
        sum[random_between(0, length - 1)]++;
    OK(pf_hyper_indices(ways, degree, count, sum, length));
    for (slong i = 0; i < ways->rows; i++) {
        get_integers(indices, ways, i);
        OK(pf_composition_coefficient(k, indices, count, length) || pf_num_add(total, total, k));
    }
    EXPECT(pf_num_is_one(total));
}

static void maps_and_substitution(void)
{
    pf_simplex_t f;
    LOCAL_SIMPLEX(g);
    LOCAL_VEC(x);
    LOCAL_VEC(symbols);
    LOCAL_MAT(vertices);
    LOCAL_MAT(points);
    bool equal = false;
    pf_simplex_init(f);
    OK(pf_vec_set_str(x, "[5]") || pf_simplex_evaluate(x, f, x));
    VEC_IS(x, "[0]");
    OK(pf_mat_set_str(vertices, "[[0], [h]]") || pf_mat_set_str(points, "[[1], [h]]") ||
       pf_vec_set_str(x, "[3, h]") || pf_simplex_set_points(g, 1, vertices, points, x));
    pf_simplex_swap(f, g);
    OK(pf_vec_set_str(symbols, "[h]") || pf_vec_set_str(x, "[0]"));
    FAILS(pf_simplex_subs(f, f, symbols, x), "degenerate");
    OK(pf_vec_set_str(x, "[2]") || pf_simplex_subs(f, f, symbols, x));
    OK(pf_vec_set_str(x, "[0, 1]") || pf_simplex_transform(f, f, vertices, x));
    OK(pf_mat_set_str(vertices, "[[2], [0]]") ||
       pf_mat_set_str(points, "[[0, 2*h + 1], [0, h + 1]]") || pf_vec_set_str(x, "[-4, -6]") ||
       pf_simplex_set_points(g, 1, vertices, points, x));
    OK(pf_simplex_equal(&equal, f, g));
    EXPECT(equal);
    pf_simplex_clear(f);
}

static void wild_integers_are_refused(void)
{
    static const slong wild[] = {WORD_MIN, -2, WORD(1) << 32, WORD_MAX - 1, WORD_MAX};
    LOCAL_SIMPLEX(f);
    LOCAL_SIMPLEX(before);
    LOCAL_MAT(a);
    LOCAL_NUM(x);
    const slong index[] = {2, 1, 1};
    start(f);
    pf_simplex_set(before, f);
    OK(pf_multi_indices(a, 1, 2) || pf_multinomial(x, index, 3));
    for (const slong *n = wild; n < wild + COUNT_OF(wild); n++) {
        EXPECT(pf_multi_indices(a, *n, 2) && pf_multi_indices(a, 2, *n));
        EXPECT(pf_index_rank(x, (slong[]){1, *n}, 2) &&
               pf_composition_coefficient(x, index, *n, 3));
        EXPECT(pf_composition_coefficient(x, index, 0, *n));
        EXPECT(pf_hyper_indices(a, *n, 2, index, 3) && pf_hyper_indices(a, 2, *n, index, 3));
        EXPECT(pf_simplex_elevate(f, f, *n) && pf_simplex_reduce_degree(f, f, *n));
        EXPECT(pf_simplex_set_points(f, *n, f->vertices, a, NULL));
    }
    expect_same_simplex(f, before);
    MAT_IS(a, "[0, 2, 1, 1, 2, 0]");
    expect_text(__FILE__, __LINE__, x, 1, "[12]");
}

int main(void)
{
    static const test tests[] = {
        {"value is the Bernstein sum", value_is_the_bernstein_sum, 300},
        {"polynomials keep blossom and derivatives", polynomials_keep_blossom_and_derivatives, 180},
        {"blossom at vertices is a point", blossom_at_vertices_is_a_point, 180},
        {"reduction undoes elevation", reduction_undoes_elevation, 120},
        {"composition coefficients sum to one", composition_coefficients_sum_to_one, 180},
        {"maps and substitution", maps_and_substitution, 1},
        {"wild integers are refused", wild_integers_are_refused, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
