/* Numbers as functions of their symbols. */
#include "support/samples.h"

static void random_in_t(pf_num_t res, pf_vec_t t, slong degree)
{
    OK(pf_vec_set_str(t, "[t]"));
    random_polynomial(res, t, degree);
}

static void substitution_keeps_arithmetic(void)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(values);
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(z);
    OK(pf_vec_set_str(symbols, "[a, b]") || pf_vec_set_str(values, "[b, a]"));
    if (one_in(2))
        random_number(values->entries);
    random_number(x);
    random_number(y);
    pf_num_set(z, x);
    OK(pf_num_addmul(z, x, y));
    if (!is_finite(pf_num_subs(x, x, symbols, values) || pf_num_subs(y, y, symbols, values)))
        return;
    OK(pf_num_subs(values->entries, z, symbols, values) || pf_num_addmul(x, x, y));
    SAME_NUM(values->entries, x);
}

static void product_rule(void)
{
    LOCAL_NUM(a);
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    LOCAL_NUM(product);
    LOCAL_NUM(sum);
    read_num(a, "a");
    random_number(x);
    random_number(y);
    OK(pf_num_diff(product, a, a, 1));
    EXPECT(pf_num_is_one(product));
    OK(pf_num_mul(product, x, y) || pf_num_diff(product, product, a, 1));
    OK(pf_num_diff(sum, x, a, 1) || pf_num_mul(sum, sum, y) || pf_num_diff(y, y, a, 1) ||
       pf_num_addmul(sum, x, y));
    SAME_NUM(product, sum);
    OK(pf_num_diff(y, x, a, 1) || pf_num_diff(y, y, a, 1) || pf_num_diff(a, x, a, 2));
    SAME_NUM(a, y);
}

static void coefficients_and_integrals(void)
{
    LOCAL_VEC(t);
    LOCAL_VEC(coeffs);
    LOCAL_VEC(ends);
    LOCAL_NUM(e);
    LOCAL_NUM(found);
    choose_flavour();
    random_in_t(e, t, 6);
    pf_vec_append(coeffs, e);
    OK(pf_num_coeffs(coeffs, coeffs->entries, t->entries) ||
       pf_num_horner(found, coeffs, t->entries));
    SAME_NUM(found, e);
    random_vec(ends, 2);
    OK(pf_num_diff(found, e, t->entries, 1) ||
       pf_num_integrate(found, found, t->entries, ends->entries, ends->entries + 1));
    OK(pf_num_horner(e, coeffs, ends->entries) || pf_num_add(found, found, e));
    OK(pf_num_horner(e, coeffs, ends->entries + 1));
    SAME_NUM(found, e);
}

/* Newton's form on any degree + 1 nodes, repeated or not, is the polynomial itself. */
static void divided_differences_interpolate(void)
{
    LOCAL_VEC(t);
    LOCAL_VEC(nodes);
    LOCAL_NUM(e);
    LOCAL_NUM(node);
    LOCAL_NUM(term);
    LOCAL_NUM(product);
    LOCAL_NUM(sum);
    choose_flavour();
    random_in_t(e, t, 4);
    pf_num_set_si(product, 1);
    for (int i = 0; i <= 4; i++) {
        random_entry(node);
        pf_vec_append(nodes, i > 0 && one_in(2) ? nodes->entries + random_between(0, i - 1) : node);
        pf_num_set(term, e);
        OK(pf_num_divided_difference(term, term, t->entries, nodes) ||
           pf_num_addmul(sum, term, product));
        OK(pf_num_sub(term, t->entries, nodes->entries + i) || pf_num_mul(product, product, term));
    }
    SAME_NUM(sum, e);
}

static void blossom_is_symmetric_affine_and_diagonal(void)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(other);
    LOCAL_MAT(args);
    LOCAL_NUM(e);
    LOCAL_NUM(share);
    LOCAL_NUM(first);
    LOCAL_NUM(second);
    slong degree = random_between(1, 4);
    slong n = random_between(1, 3);
    choose_flavour();
    OK(pf_vec_set_str(symbols, "[x, y, z]"));
    pf_vec_resize(symbols, n);
    random_polynomial(e, symbols, degree);
    random_mat(args, degree, n);
    OK(pf_num_blossom(first, e, symbols, args));
    pf_mat_swap_rows(args, 0, random_between(0, degree - 1));
    OK(pf_num_blossom(second, e, symbols, args));
    SAME_NUM(first, second);

    random_vec(other, n);
    random_entry(share);
    for (slong i = 0; i < n; i++)
        pf_num_swap(args->entries + i, other->entries + i);
    OK(pf_num_blossom(second, e, symbols, args) || pf_num_lerp(first, first, second, share));
    OK(pf_row_lerp(args->entries, other->entries, args->entries, n, share));
    OK(pf_num_blossom(second, e, symbols, args));
    SAME_NUM(first, second);

    for (slong i = 0; i < degree; i++)
        pf_row_set(pf_mat_row(args, i), other->entries, n);
    OK(pf_num_subs(first, e, symbols, other) || pf_num_blossom(e, e, symbols, args));
    SAME_NUM(first, e);
}

static void factors_multiply_back(void)
{
    LOCAL_MAT(factors);
    LOCAL_NUM(e);
    LOCAL_NUM(part);
    slong linear = one_in(3) ? 0 : random_between(1, 4);
    read_num(e, "%ld/77", random_between(1, 5000));
    for (slong i = 0; i < linear; i++) {
        slong slope = random_between(-3, 3);
        read_num(part, "(a + %ld*b + %ld)^(%d)", slope, i, one_in(3) ? -1 : 2);
        OK(pf_num_mul(e, e, part));
    }
    OK(pf_num_factors(factors, e));
    for (slong i = 0; i < factors->rows; i++) {
        linear -= !pf_num_is_constant(pf_mat_row(factors, i));
        OK(pf_num_pow(part, pf_mat_row(factors, i), pf_mat_row(factors, i) + 1) ||
           pf_num_div(e, e, part));
    }
    EXPECT(pf_num_is_one(e) && linear == 0);
}

static void failures_leave_the_output(void)
{
    LOCAL_VEC(t);
    LOCAL_VEC(zero);
    LOCAL_MAT(args);
    LOCAL_NUM(e);
    OK(pf_vec_set_str(t, "[t]") || pf_vec_set_str(zero, "[0]") || pf_mat_set_str(args, "[[1]]"));
    read_num(e, "1/t");
    EXPECT(!is_finite(pf_num_subs(e, e, t, zero)));
    EXPECT(!is_finite(pf_num_divided_difference(e, e, t->entries, zero)));
    FAILS(pf_num_subs(e, e, zero, t), "symbol");
    FAILS(pf_num_diff(e, e, t->entries, -1), "negative");
    FAILS(pf_num_diff(e, e, t->entries, WORD_MAX), "limit");
    FAILS(pf_num_coeffs(zero, e, t->entries), "polynomial");
    FAILS(pf_num_integrate(e, e, t->entries, pf_zero, pf_one), "polynomial");
    FAILS(pf_num_blossom(e, e, t, args), "polynomial");
    pf_vec_append(zero, e);
    VEC_IS(zero, "[0, 1/t]");
}

int main(void)
{
    static const test tests[] = {
        {"substitution keeps arithmetic", substitution_keeps_arithmetic, 180},
        {"product rule", product_rule, 180},
        {"coefficients and integrals", coefficients_and_integrals, 180},
        {"divided differences interpolate", divided_differences_interpolate, 180},
        {"blossom is symmetric, affine and diagonal", blossom_is_symmetric_affine_and_diagonal,
         180},
        {"factors multiply back", factors_multiply_back, 120},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
