/* B-splines against their definition, and subdivision against substitution. */
#include "support/samples.h"

/* N(i, p) on one span, by the recurrence as it is printed. */
static void by_definition(pf_num_t res, pf_num_srcptr u, slong p, slong i, slong span,
                          const pf_num_t t)
{
    LOCAL_NUM(lower);
    LOCAL_NUM(share);
    pf_num_set_si(res, p == 0 && i == span);
    for (slong j = i; p > 0 && j <= i + 1; j++) {
        OK(pf_num_sub(share, u + j + p, u + j));
        if (pf_num_is_zero(share))
            continue;
        by_definition(lower, u, p - 1, j, span, t);
        OK(j == i ? pf_num_unlerp(share, u + j, u + j + p, t)
                  : pf_num_unlerp(share, u + j + p, u + j, t));
        OK(pf_num_addmul(res, share, lower));
    }
}

static bool is_empty(const pf_vec_t knots, slong span)
{
    bool empty = false;
    OK(pf_num_equal(&empty, knots->entries + span, knots->entries + span + 1));
    return empty;
}

static void values_and_pieces(void)
{
    LOCAL_VEC(knots);
    LOCAL_VEC(pieces);
    LOCAL_NUM(t);
    LOCAL_NUM(expected);
    slong p = random_between(0, 4);
    choose_flavour();
    random_knots(knots, p + one_in(4), 3); /* a knot may stand too often for a spline */
    slong i = random_between(0, knots->length - p - 2);
    read_num(t, "t");
    pf_vec_set(pieces, knots);
    OK(pf_basis_pieces(pieces, pieces, p, i, t));
    EXPECT(pieces->length == p + 1);
    for (slong k = i; k <= i + p; k++) {
        by_definition(expected, knots->entries, p, i, is_empty(knots, k) ? -1 : k, t);
        SAME_NUM(pieces->entries + k - i, expected);
    }
    bool last = true;
    for (slong k = knots->length - 2; k >= 0; k--) {
        if (is_empty(knots, k))
            continue;
        read_num(t, "%ld/3", random_between(0, last ? 3 : 2));
        OK(pf_num_lerp(t, knots->entries + k, knots->entries + k + 1, t));
        by_definition(expected, knots->entries, p, i, k, t);
        OK(pf_basis(t, knots, p, i, t));
        SAME_NUM(t, expected);
        last = false;
    }
    OK(pf_num_add(t, knots->entries + knots->length - 1, pf_one) || pf_basis(t, knots, p, i, t));
    EXPECT(pf_num_is_zero(t));
}

static void bernstein_column(pf_mat_t res, slong degree, const pf_num_t s)
{
    LOCAL_VEC(u);
    pf_vec_append_copies(u, s, 2);
    OK(pf_num_sub(u->entries, pf_one, s) || pf_mat_reset(res, degree + 1, 1));
    for (slong k = 0; k <= degree; k++)
        OK(pf_bernstein(res->entries + k, (slong[]){degree - k, k}, u->entries, 2));
}

static void check_spans(const pf_vec_t knots, slong p)
{
    LOCAL_VEC(values);
    LOCAL_MAT(operators);
    LOCAL_MAT(extracted);
    LOCAL_NUM(t);
    LOCAL_NUM(expected);
    read_num(t, "s");
    bernstein_column(extracted, p, t);
    OK(pf_extraction(operators, knots, p) || pf_mat_mul(extracted, operators, extracted));
    slong row = 0;
    for (slong k = p; k < knots->length - p - 1; k++) {
        if (is_empty(knots, k)) {
            FAILS(pf_span_basis(values, knots, p, k, t), "empty");
            continue;
        }
        read_num(t, "s");
        pf_vec_set(values, knots);
        OK(pf_num_lerp(t, knots->entries + k, knots->entries + k + 1, t) ||
           pf_span_basis(values, values, p, k, t));
        for (slong j = 0; j <= p; j++) {
            by_definition(expected, knots->entries, p, k - p + j, k, t);
            SAME_NUM(values->entries + j, expected);
            SAME_NUM(extracted->entries + row++, expected);
        }
    }
    EXPECT(row == extracted->rows);
}

static void spans_and_extraction(void)
{
    LOCAL_VEC(knots);
    slong p = random_between(0, 3);
    choose_flavour();
    random_knots(knots, p, 3);
    check_spans(knots, p);
}

static void independent_symbolic_knots(void)
{
    LOCAL_VEC(knots);
    OK(pf_vec_set_str(knots, "[a, b, c, d, d, e, f, g]"));
    check_spans(knots, 2);
}

/* The row of the basis at t = `at`, times a matrix. */
static void combine(pf_mat_t res, const pf_vec_t basis, const pf_num_t t, const pf_num_t at,
                    const pf_mat_t matrix)
{
    OK(pf_mat_reset(res, 1, basis->length));
    for (slong i = 0; i < basis->length; i++)
        OK(pf_num_subs_one(res->entries + i, basis->entries + i, t, at));
    OK(pf_mat_mul(res, res, matrix));
}

/* Polynomials of the degrees 0, 1, 2, ... */
static void random_basis(pf_vec_t res, const pf_vec_t t)
{
    LOCAL_NUM(power);
    pf_vec_resize(res, random_between(1, 4));
    for (slong i = 0; i < res->length; i++) {
        read_num(power, "t^%ld", i);
        if (i > 0)
            random_polynomial(res->entries + i, t, i - 1);
        OK(pf_num_add(res->entries + i, res->entries + i, power));
    }
}

static void subdivision_reparametrises(void)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(basis);
    LOCAL_MAT(points);
    LOCAL_MAT(parts);
    LOCAL_MAT(polygon);
    LOCAL_MAT(found);
    LOCAL_MAT(expected);
    LOCAL_NUM(c);
    LOCAL_NUM(at);
    choose_flavour();
    OK(pf_vec_set_str(symbols, "[t]"));
    pf_num_srcptr t = symbols->entries;
    random_basis(basis, symbols);
    random_entry(c);
    slong n = basis->length;
    slong steps = random_between(0, 3);
    slong runs = random_between(1, 3);
    random_mat(points, n + runs - 1, 2);
    pf_mat_set(parts, points);
    OK(pf_subdivide(parts, basis, t, parts, c, steps));
    EXPECT(parts->rows == (runs << steps) * n);

    slong part = random_between(0, (runs << steps) - 1);
    pf_num_set(at, t);
    for (slong k = 0; k < steps; k++)
        OK(part >> k & 1 ? pf_num_lerp(at, c, pf_one, at) : pf_num_mul(at, at, c));
    pf_mat_set_rows(polygon, points, part >> steps, n);
    combine(expected, basis, t, at, polygon);
    pf_mat_set_rows(polygon, parts, part * n, n);
    combine(found, basis, t, t, polygon);
    SAME_MAT(found, expected);

    OK(pf_bernstein_matrix(found, basis, t));
    bernstein_column(polygon, n - 1, t);
    pf_mat_transpose(polygon, polygon);
    OK(pf_mat_mul(found, polygon, found));
    expect_rows(__FILE__, __LINE__, found->entries, found->cols, basis->entries, n);
}

/* Barsky's conditions at a joint, which with the sum of 1 determine the basis. */
static void beta_spline_joints(void)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(shape);
    LOCAL_VEC(basis);
    LOCAL_VEC(left);
    LOCAL_VEC(right);
    LOCAL_VEC(slope);
    LOCAL_MAT(points);
    OK(pf_vec_set_str(shape, "[b1, b2, t]") || pf_mat_set_str(points, "[[p], [q], [r], [s], [u]]"));
    pf_num_srcptr b1 = shape->entries;
    OK(pf_beta_spline(f, points, b1, b1 + 1));
    OK(pf_spline_derivative_at(slope, f, pf_one, (slong[]){1}, (slong[]){3}));
    for (slong order = 0; order <= 2; order++) {
        OK(pf_spline_derivative_at(left, f, pf_one, &order, (slong[]){3}) ||
           pf_spline_derivative_at(right, f, pf_one, &order, (slong[]){6}));
        for (slong k = 0; k < order; k++)
            OK(pf_num_mul(left->entries, left->entries, b1));
        OK(order == 2 && pf_num_addmul(left->entries, b1 + 1, slope->entries));
        SAME_VEC(left, right);
    }
    pf_vec_set(basis, shape);
    OK(pf_beta_basis(basis, basis->entries, basis->entries + 1, basis->entries + 2));
    OK(pf_row_dot(left->entries, basis->entries, points->entries, 4) ||
       pf_spline_piece(right, f, b1 + 2, (slong[]){3}));
    SAME_VEC(left, right);
    for (slong i = 1; i < 4; i++)
        OK(pf_num_add(basis->entries, basis->entries, basis->entries + i));
    EXPECT(pf_num_is_one(basis->entries));
}

static void failures_leave_the_output(void)
{
    LOCAL_VEC(v);
    LOCAL_VEC(basis);
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    LOCAL_NUM(t);
    LOCAL_NUM(c);
    read_num(t, "t");
    read_num(c, "1/3");
    OK(pf_clamped_knots(v, 4, 2) || pf_vec_set_str(basis, "[1 - t, t]"));
    OK(pf_subdivision_matrices(left, right, basis, t, c));
    for (int sign = -1; sign <= 1; sign += 2) {
        slong huge = sign < 0 ? WORD_MIN : WORD_MAX;
        EXPECT(pf_clamped_knots(v, huge, 2) && pf_clamped_knots(v, 4, huge));
        EXPECT(pf_basis(c, v, huge, 0, c) && pf_basis(c, v, 2, huge, c));
        EXPECT(pf_basis_pieces(v, v, 2, huge, t) && pf_span_basis(v, v, 2, huge, t));
        EXPECT(pf_extraction(left, v, huge) && pf_subdivide(left, basis, t, left, c, huge));
    }
    FAILS(pf_basis(c, v, 2, 1, t), "which span");
    FAILS(pf_subdivision_matrices(left, right, basis, t, t), "depend");
    OK(pf_vec_set_str(basis, "[t, 2*t]"));
    FAILS(pf_subdivision_matrices(left, right, basis, t, c), "dependent");
    OK(pf_vec_set_str(basis, "[t^2, -12]"));
    FAILS(pf_bernstein_matrix(left, basis, t), "degree 2");
    FAILS(pf_beta_basis(v, pf_one, basis->entries + 1, t), "zero");
    VEC_IS(v, "[0, 0, 0, 1, 2, 2, 2]");
    MAT_IS(left, "[1, 0, 2/3, 1/3]");
    MAT_IS(right, "[2/3, 1/3, 0, 1]");
}

int main(void)
{
    static const test tests[] = {
        {"values and pieces", values_and_pieces, 300},
        {"spans and extraction", spans_and_extraction, 150},
        {"independent symbolic knots", independent_symbolic_knots, 1},
        {"subdivision reparametrises", subdivision_reparametrises, 180},
        {"Beta-spline joints", beta_spline_joints, 1},
        {"failures leave the output", failures_leave_the_output, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
