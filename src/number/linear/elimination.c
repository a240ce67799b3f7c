/* Determinants, ranks and linear systems. */
#include "number/formula/function.h"

/* The row from `first` on with the simplest non-zero entry in a column, or -1. */
static slong find_pivot(const pf_mat_t a, slong first, slong col)
{
    slong best = -1;
    for (slong i = first; i < a->rows; i++) {
        pf_num_srcptr entry = pf_mat_row(a, i) + col;
        if (!pf_num_is_zero(entry) &&
            (best < 0 || pf_num_terms(entry) < pf_num_terms(pf_mat_row(a, best) + col)))
            best = i;
    }
    return best;
}

/* With calls, an entry may be zero though its form is not, or on a whole region as abs(a) - a is.
   Neither can be a pivot. `*res` is -1 if the rest of the column is zero. */
static pf_status choose_pivot(slong *res, pf_mat_t a, slong first, slong col)
{
    pf_num_srcptr doubtful = NULL;
    *res = find_pivot(a, first, col);
    if (*res < 0 || !pf_num_has_calls(pf_mat_row(a, *res) + col))
        return PF_OK;
    for (slong k = 0, count = a->rows - first, best = *res - first; k < count; k++) {
        *res = first + (best + k) % count;
        pf_num_ptr entry = pf_mat_row(a, *res) + col;
        bool is_zero = false;
        bool sound = false;
        if (pf_num_equal(&is_zero, entry, pf_zero) ||
            (!is_zero && pf_num_is_seldom_zero(&sound, entry)))
            return PF_FAILED;
        if (sound)
            return PF_OK;
        if (is_zero)
            pf_num_set(entry, pf_zero);
        else
            doubtful = entry;
    }
    *res = -1;
    return doubtful &&
           pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell where the pivot %s is zero",
                      pf_show(doubtful)) &&
           pf_hint("give the symbols values with subs");
}

typedef struct {
    slong rank;
    int sign; /* of the permutation of the rows */
} echelon;

/* Bareiss's step: each entry becomes a minor, so polynomials stay polynomials. */
static pf_status eliminate_below(pf_mat_t a, slong top, slong col, const pf_num_t previous)
{
    pf_num_srcptr pivot = pf_mat_row(a, top) + col;
    slong rest = a->cols - col - 1;
    LOCAL_NUM(factor);
    for (slong i = top + 1; i < a->rows; i++) {
        pf_num_ptr row = pf_mat_row(a, i) + col;
        pf_num_neg(factor, row);
        pf_num_set(row, pf_zero);
        if (pf_row_scale(row + 1, row + 1, rest, pivot) ||
            pf_row_addmul(row + 1, pivot + 1, rest, factor) ||
            pf_row_divide(row + 1, row + 1, rest, previous))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status test_for_pivot(slong *res, pf_mat_t a, slong first, slong col, pf_zero_test *test)
{
    for (bool is_zero = true; is_zero && (*res = find_pivot(a, first, col)) >= 0;) {
        if (test(&is_zero, pf_mat_row(a, *res) + col))
            return PF_FAILED;
        if (is_zero)
            pf_num_set(pf_mat_row(a, *res) + col, pf_zero);
    }
    return PF_OK;
}

/* Brings the first `cols` columns to echelon form. `test` may be NULL. */
static pf_status eliminate(echelon *res, pf_mat_t a, slong cols, pf_zero_test *test)
{
    pf_num_srcptr previous = pf_one;
    *res = (echelon){0, 1};
    for (slong col = 0; col < cols; col++) {
        slong pivot = -1;
        if (test ? test_for_pivot(&pivot, a, res->rank, col, test)
                 : choose_pivot(&pivot, a, res->rank, col))
            return PF_FAILED;
        if (pivot < 0)
            continue;
        pf_mat_swap_rows(a, pivot, res->rank);
        res->sign *= pivot == res->rank ? 1 : -1;
        if (eliminate_below(a, res->rank, col, previous))
            return PF_FAILED;
        previous = pf_mat_row(a, res->rank++) + col;
    }
    return PF_OK;
}

/* In many symbols, the products that elimination divides are far longer than its results. See
   Gentleman and Johnson, "Analysis of algorithms, a case study: determinants of polynomials". */
static bool suits_minors(const pf_mat_t a)
{
    enum {
        FEWEST_ROWS = 5,
        MOST_ROWS = 12
    };
    LOCAL_VEC(symbols);
    for (slong i = 0; i < pf_mat_size(a) && a->rows == a->cols && a->rows <= MOST_ROWS; i++)
        if (pf_num_has_calls(a->entries + i)) /* their quotients need not cancel */
            return true;
    if (a->rows != a->cols || a->rows < FEWEST_ROWS || a->rows > MOST_ROWS)
        return false;
    for (slong i = 0; i < pf_mat_size(a) && symbols->length < a->rows; i++)
        pf_num_collect_symbols(symbols, a->entries + i);
    return symbols->length >= a->rows;
}

/* Entry `set` of the table is the minor on the first rows and on that set of columns. Once it has
   gone into the minors of the next row, it is dropped. */
static pf_status expand_by_minors(pf_num_t res, const pf_mat_t a)
{
    LOCAL_VEC(minors);
    slong all = (WORD(1) << a->cols) - 1;
    slong terms = 0;
    pf_vec_resize(minors, all + 1);
    pf_num_set(minors->entries, pf_one);
    for (slong set = 0; set < all; set++) {
        LOCAL_NUM(minor);
        pf_num_swap(minor, minors->entries + set);
        terms -= pf_num_terms(minor);
        pf_num_srcptr row = pf_mat_row(a, __builtin_popcountl(set));
        for (slong col = 0; col < a->cols; col++) {
            if (set >> col & 1)
                continue;
            pf_num_ptr larger = minors->entries + (set | WORD(1) << col);
            bool odd = __builtin_parityl(set >> col);
            terms -= pf_num_terms(larger);
            if ((odd ? pf_num_submul : pf_num_addmul)(larger, minor, row + col))
                return PF_FAILED;
            terms += pf_num_terms(larger);
        }
        if (pf_check_limit(PF_LIMIT_TERMS, terms, "the size of this determinant's minors"))
            return PF_FAILED;
    }
    pf_num_swap(res, minors->entries + all);
    return PF_OK;
}

/* FLINT works with the minors of a rational matrix, whose terms take an entry from each row. */
static pf_status check_minors(const pf_mat_t a)
{
    slong sum = 0;
    slong largest = 0;
    for (slong i = 0; i < a->rows; i++) {
        slong bits = pf_row_height_bits(pf_mat_row(a, i), a->cols);
        sum += bits;
        largest = FLINT_MAX(largest, bits);
    }
    return pf_check_limit(PF_LIMIT_BITS, FLINT_MIN(sum, pf_size_mul(largest, a->cols)),
                          "the size of this matrix's minors");
}

pf_status pf_mat_det(pf_num_t res, const pf_mat_t a)
{
    if (pf_mat_check_square(a) || check_minors(a))
        return PF_FAILED;
    if (pf_mat_is_rational(a)) {
        LOCAL_FMPQ(det);
        fmpq_mat_t rational;
        pf_mat_get_fmpq_mat(rational, a);
        fmpq_mat_det(det, rational);
        fmpq_mat_clear(rational);
        pf_num_set_fmpq(res, det);
        return PF_OK;
    }
    if (suits_minors(a))
        return expand_by_minors(res, a);
    LOCAL_MAT(work);
    echelon form;
    pf_mat_set(work, a);
    return eliminate(&form, work, a->cols, NULL) ||
           pf_num_mul_si(res, work->entries + pf_mat_size(a) - 1,
                         form.rank == a->rows ? form.sign : 0);
}

pf_status pf_mat_rank(slong *res, const pf_mat_t a)
{
    return pf_mat_rank_by(res, a, NULL);
}

pf_status pf_mat_rank_by(slong *res, const pf_mat_t a, pf_zero_test *test)
{
    if (check_minors(a))
        return PF_FAILED;
    if (pf_mat_is_rational(a)) {
        fmpq_mat_t rational;
        pf_mat_get_fmpq_mat(rational, a);
        *res = fmpq_mat_rref(rational, rational);
        fmpq_mat_clear(rational);
        return PF_OK;
    }
    LOCAL_MAT(work);
    echelon form;
    pf_mat_set(work, a);
    if (eliminate(&form, work, a->cols, test))
        return PF_FAILED;
    *res = form.rank;
    return PF_OK;
}

/* False unless `a` is square, rational like b, and invertible. */
static bool solve_rationals(pf_mat_t res, const pf_mat_t a, const pf_mat_t b)
{
    if (a->rows != a->cols || !pf_mat_is_rational(a) || !pf_mat_is_rational(b) || b->cols == 0)
        return false;
    fmpq_mat_t left;
    fmpq_mat_t right;
    fmpq_mat_t solution;
    pf_mat_get_fmpq_mat(left, a);
    pf_mat_get_fmpq_mat(right, b);
    fmpq_mat_init(solution, a->cols, b->cols);
    bool solved = fmpq_mat_solve(solution, left, right);
    pf_mat_take_fmpq_mat(res, solution);
    fmpq_mat_clear(left);
    fmpq_mat_clear(right);
    return solved;
}

static pf_status check_unique_solution(const pf_mat_t joined, slong unknowns, slong rank)
{
    const char *singular = joined->rows == unknowns ? "the matrix is singular, and " : "";
    for (slong i = rank * joined->cols; i < pf_mat_size(joined); i++) {
        bool is_zero = false;
        if (pf_num_equal(&is_zero, joined->entries + i, pf_zero))
            return PF_FAILED;
        if (!is_zero)
            return pf_fail_as(PF_ERROR_DIVISION, "%sthe system has no solution", singular);
    }
    return rank < unknowns &&
           pf_fail_as(PF_ERROR_DIVISION, "%sthe system has many solutions", singular);
}

static pf_status solve_by_elimination(pf_mat_t res, const pf_mat_t a, const pf_mat_t b)
{
    LOCAL_MAT(joined);
    LOCAL_NUM(factor);
    echelon form;
    /* The last pivot will be the determinant, and this tells far sooner if that is too large. */
    if ((suits_minors(a) && expand_by_minors(factor, a)) ||
        pf_mat_reset(joined, a->rows, a->cols + b->cols))
        return PF_FAILED;
    for (slong i = 0; i < a->rows; i++) {
        pf_row_set(pf_mat_row(joined, i), pf_mat_row(a, i), a->cols);
        pf_row_set(pf_mat_row(joined, i) + a->cols, pf_mat_row(b, i), b->cols);
    }
    if (eliminate(&form, joined, a->cols, NULL) ||
        check_unique_solution(joined, a->cols, form.rank))
        return PF_FAILED;

    for (slong i = a->cols - 1; i >= 0; i--) {
        pf_num_ptr row = pf_mat_row(joined, i);
        for (slong j = i + 1; j < a->cols; j++) {
            pf_num_neg(factor, row + j);
            if (pf_row_addmul(row + a->cols, pf_mat_row(res, j), b->cols, factor))
                return PF_FAILED;
        }
        if (pf_row_divide(pf_mat_row(res, i), row + a->cols, b->cols, row + i))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_mat_solve(pf_mat_t res, const pf_mat_t a, const pf_mat_t b)
{
    if (a->rows != b->rows)
        return pf_fail("a matrix of %ld rows needs a right side of as many; got %ld", a->rows,
                       b->rows);
    LOCAL_MAT(solution);
    if (check_minors(a) || pf_mat_reset(solution, a->cols, b->cols) ||
        (!solve_rationals(solution, a, b) && solve_by_elimination(solution, a, b)))
        return PF_FAILED;
    pf_mat_swap(res, solution);
    return PF_OK;
}

pf_status pf_mat_inv(pf_mat_t res, const pf_mat_t a)
{
    LOCAL_MAT(identity);
    if (pf_mat_check_square(a) || pf_mat_identity(identity, a->rows))
        return PF_FAILED;
    if (!pf_mat_solve(res, a, identity))
        return PF_OK;
    return pf_error_code() != PF_ERROR_DIVISION ||
           pf_fail_as(PF_ERROR_DIVISION, "the matrix is singular: its determinant is zero");
}
