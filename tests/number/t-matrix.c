/* Vectors, and the laws of linear algebra. */
#include "support/samples.h"

/* A unit lower triangle times an upper one that has `rank` pivots, with two rows exchanged. Its
   determinant is known. */
static void random_of_rank(pf_mat_t res, pf_num_t det, slong size, slong rank)
{
    LOCAL_MAT(lower);
    random_mat(lower, size, size);
    random_mat(res, size, size);
    pf_num_set_si(det, 1);
    for (slong i = 0; i < size; i++) {
        pf_num_ptr pivot = pf_mat_entry(res, i, i);
        while (pf_num_is_zero(pivot))
            random_entry(pivot);
        for (slong j = 0; j < size; j++) {
            if (j >= i)
                pf_num_set_si(pf_mat_entry(lower, i, j), j == i);
            if (j < i || i >= rank)
                pf_num_set_si(pf_mat_entry(res, i, j), 0);
        }
        OK(pf_num_mul(det, det, pivot));
    }
    OK(pf_mat_mul(res, lower, res));
    if (size > 1) {
        pf_mat_swap_rows(res, 0, random_between(1, size - 1));
        pf_num_neg(det, det);
    }
}

static void products(void)
{
    LOCAL_MAT(a);
    LOCAL_MAT(b);
    LOCAL_MAT(product);
    LOCAL_NUM(sum);
    slong inner = random_between(1, 4);
    choose_flavour();
    random_mat(a, random_between(1, 4), inner);
    random_mat(b, inner, random_between(1, 4));
    OK(pf_mat_mul(product, a, b));
    EXPECT(pf_mat_rows(product) == a->rows && pf_mat_cols(product) == b->cols);
    slong i = random_between(0, a->rows - 1);
    slong j = random_between(0, b->cols - 1);
    for (slong k = 0; k < inner; k++)
        OK(pf_num_addmul(sum, pf_mat_entry(a, i, k), pf_mat_entry(b, k, j)));
    SAME_NUM(sum, pf_mat_entry(product, i, j));
    pf_mat_transpose(a, a);
    pf_mat_transpose(b, b);
    OK(pf_mat_mul(b, b, a));
    pf_mat_transpose(a, b);
    SAME_MAT(a, product);
}

static void determinant_and_rank(void)
{
    LOCAL_MAT(a);
    LOCAL_NUM(det);
    slong size = random_between(1, 5);
    slong rank = one_in(2) ? size : random_between(0, size);
    slong found = -1;
    choose_flavour();
    random_of_rank(a, det, size, rank);
    if (one_in(2))
        pf_mat_transpose(a, a);
    OK(pf_mat_rank(&found, a));
    EXPECT(found == rank);
    if (rank < size)
        EXPECT(!is_finite(pf_mat_inv(a, a)) && !is_finite(pf_mat_pow_si(a, a, -2)));
    OK(pf_mat_det(a->entries, a));
    SAME_NUM(a->entries, det);
}

static void inverses_and_powers(void)
{
    LOCAL_MAT(a);
    LOCAL_MAT(b);
    LOCAL_MAT(c);
    LOCAL_NUM(det);
    slong size = random_between(1, 3);
    slong exponent = random_between(-2, 3);
    choose_flavour();
    random_of_rank(a, det, size, size);
    pf_mat_set(b, a);
    OK(pf_mat_inv(b, b) || pf_mat_mul(b, a, b) || pf_mat_identity(c, size));
    SAME_MAT(b, c);
    OK(pf_mat_pow_si(b, a, exponent) || pf_mat_mul(b, b, b) || pf_mat_mul(b, b, a));
    OK(pf_mat_pow_si(a, a, 2 * exponent + 1));
    SAME_MAT(a, b);
}

/* The system may have more rows than unknowns, which follow from the others. */
static void solving(void)
{
    LOCAL_MAT(a);
    LOCAL_MAT(x);
    LOCAL_MAT(b);
    LOCAL_MAT(tall);
    LOCAL_NUM(det);
    slong size = random_between(1, 4);
    choose_flavour();
    random_of_rank(a, det, size, size);
    random_mat(tall, size + random_between(0, 2), size);
    pf_row_set(pf_mat_row(tall, tall->rows - size), a->entries, size * size);
    random_mat(x, size, random_between(1, 2));
    OK(pf_mat_mul(b, tall, x));
    pf_mat_set(a, tall);
    OK(pf_mat_solve(a, a, b));
    SAME_MAT(a, x);
    pf_mat_set(a, b);
    OK(pf_mat_solve(a, tall, a));
    SAME_MAT(a, x);
    if (tall->rows > size) {
        OK(pf_num_add(b->entries, b->entries, pf_one));
        EXPECT(!is_finite(pf_mat_solve(a, tall, b)));
        SAME_MAT(a, x);
    }
}

static void printing_reads_back(void)
{
    LOCAL_MAT(a);
    LOCAL_MAT(b);
    LOCAL_VEC(v);
    LOCAL_VEC(w);
    choose_flavour();
    random_mat(a, 2, random_between(1, 3));
    random_vec(v, random_between(0, 4));
    char *rows SCOPED(pf_free_scoped) = pf_mat_get_str(a);
    char *list SCOPED(pf_free_scoped) = pf_vec_get_str(v);
    OK(pf_mat_set_str(b, rows) || pf_vec_set_str(w, list));
    SAME_MAT(a, b);
    SAME_VEC(v, w);
}

static void storage(void)
{
    pf_vec_t v;
    pf_mat_t a;
    LOCAL_VEC(w);
    LOCAL_MAT(b);
    pf_vec_init(v, 2);
    read_num(pf_vec_entry(v, 1), "pi");
    for (int i = 0; i < 3; i++) /* growing moves the entry that is being added */
        pf_vec_append(v, pf_vec_entry(v, 1));
    pf_vec_set(v, v);
    pf_vec_swap(v, w);
    EXPECT(pf_vec_length(v) == 0 && pf_vec_length(w) == 5);
    VEC_IS(w, "{0, pi[4]}");
    pf_mat_init(a, 1, 2);
    pf_mat_set(a, a);
    pf_mat_swap(a, b);
    MAT_IS(b, "[0, 0]");
    pf_vec_clear(v);
    pf_mat_clear(a);
}

static void failures_leave_the_output(void)
{
    LOCAL_MAT(a);
    LOCAL_MAT(two);
    LOCAL_VEC(v);
    OK(pf_mat_set_str(a, "[[1, 2]]") || pf_mat_set_str(two, "[[2]]") || pf_vec_set_str(v, "[7]"));
    EXPECT(pf_mat_mul(a, a, a) && pf_mat_inv(a, a) && pf_mat_pow_si(a, a, 2));
    EXPECT(pf_mat_det(v->entries, a) && pf_mat_solve(a, a, two) && pf_mat_identity(a, -1));
    EXPECT(pf_mat_set_str(a, "[[1], [2, 3]]") && pf_vec_set_str(v, "[1, 1/0]"));
    FAILS(pf_mat_identity(a, WORD_MAX), "limit");
    FAILS(pf_mat_pow_si(a, two, WORD_MAX), "limit");
    FAILS(pf_mat_pow_si(a, two, WORD_MIN), "limit");
    FAILS(pf_vec_set_str(v, "{0[10^18]}"), "limit");
    MAT_IS(a, "[1, 2]");
    VEC_IS(v, "[7]");
}

int main(void)
{
    static const test tests[] = {
        {"products", products, 300},
        {"determinant and rank", determinant_and_rank, 300},
        {"inverses and powers", inverses_and_powers, 180},
        {"solving", solving, 240},
        {"printing reads back", printing_reads_back, 120},
        {"storage", storage, 1},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
