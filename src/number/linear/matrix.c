/* Matrices: their storage and their products. */
#include "number/formula/formula.h"

void pf_mat_init(pf_mat_t a, slong rows, slong cols)
{
    a->rows = FLINT_MAX(rows, 0);
    a->cols = FLINT_MAX(cols, 0);
    slong size = pf_size_mul(a->rows, a->cols);
    a->entries = a->rows > 0 ? pf_alloc(size, sizeof(pf_num_struct)) : NULL;
    for (slong i = 0; a->entries && i < size; i++)
        a->entries[i].rational.den = 1;
}

void pf_mat_clear(pf_mat_t a)
{
    pf_vec_clear(&(pf_vec_struct){a->entries, pf_mat_size(a), pf_mat_size(a)});
}

void pf_mat_swap(pf_mat_t a, pf_mat_t b)
{
    pf_mat_struct held = *a;
    *a = *b;
    *b = held;
}

pf_status pf_mat_reset(pf_mat_t a, slong rows, slong cols)
{
    if (pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(rows, FLINT_MAX(cols, 1)),
                       "the count of entries"))
        return PF_FAILED;
    pf_mat_clear(a);
    pf_mat_init(a, rows, cols);
    return PF_OK;
}

void pf_mat_set_rows(pf_mat_t res, const pf_mat_t a, slong first, slong count)
{
    LOCAL_MAT(copy);
    pf_mat_init(copy, count, a->cols);
    if (count > 0)
        pf_row_set(copy->entries, pf_mat_row(a, first), pf_mat_size(copy));
    pf_mat_swap(res, copy);
}

void pf_mat_set(pf_mat_t res, const pf_mat_t a)
{
    if (res != a)
        pf_mat_set_rows(res, a, 0, a->rows);
}

slong pf_mat_rows(const pf_mat_t a)
{
    return a->rows;
}

slong pf_mat_cols(const pf_mat_t a)
{
    return a->cols;
}

pf_num_ptr pf_mat_entry(const pf_mat_t a, slong row, slong col)
{
    return pf_mat_row(a, row) + col;
}

char *pf_mat_get_str(const pf_mat_t a)
{
    LOCAL_TEXT(text);
    pf_text_add_char(&text, '[');
    for (slong i = 0; i < a->rows; i++) {
        pf_text_add(&text, i > 0 ? ", " : "");
        pf_row_print(&text, pf_mat_row(a, i), a->cols);
    }
    pf_text_add_char(&text, ']');
    return pf_text_release(&text);
}

void pf_mat_swap_rows(pf_mat_t a, slong i, slong j)
{
    for (slong k = 0; k < a->cols; k++)
        pf_num_swap(pf_mat_row(a, i) + k, pf_mat_row(a, j) + k);
}

void pf_mat_reverse_rows(pf_mat_t a)
{
    for (slong i = 0; i < a->rows / 2; i++)
        pf_mat_swap_rows(a, i, a->rows - 1 - i);
}

void pf_mat_transpose(pf_mat_t res, const pf_mat_t a)
{
    LOCAL_MAT(flipped);
    pf_mat_init(flipped, a->cols, a->rows);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->cols; j++)
            pf_num_set(pf_mat_row(flipped, j) + i, pf_mat_row(a, i) + j);
    pf_mat_swap(res, flipped);
}

pf_status pf_mat_identity(pf_mat_t res, slong size)
{
    if (size < 0)
        return pf_fail("the size of a matrix cannot be negative; got %ld", size);
    if (pf_mat_reset(res, size, size))
        return PF_FAILED;
    for (slong i = 0; i < size; i++)
        pf_num_set(pf_mat_row(res, i) + i, pf_one);
    return PF_OK;
}

bool pf_mat_is_rational(const pf_mat_t a)
{
    return pf_row_is_rational(a->entries, pf_mat_size(a));
}

void pf_mat_get_fmpq_mat(fmpq_mat_t res, const pf_mat_t a)
{
    fmpq_mat_init(res, a->rows, a->cols);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->cols; j++)
            fmpq_set(fmpq_mat_entry(res, i, j), pf_num_fmpq(pf_mat_row(a, i) + j));
}

void pf_mat_take_fmpq_mat(pf_mat_t res, fmpq_mat_t a)
{
    for (slong i = 0; i < res->rows; i++)
        for (slong j = 0; j < res->cols; j++)
            pf_num_set_fmpq(pf_mat_row(res, i) + j, fmpq_mat_entry(a, i, j));
    fmpq_mat_clear(a);
}

/* FLINT clears denominators, multiplies integers and reduces once. */
static pf_status multiply_rationals(pf_mat_t res, const pf_mat_t a, const pf_mat_t b)
{
    slong bits = pf_row_height_bits(a->entries, pf_mat_size(a)) +
                 pf_row_height_bits(b->entries, pf_mat_size(b));
    if (pf_check_limit(PF_LIMIT_BITS, bits, "the size of a number"))
        return PF_FAILED;
    fmpq_mat_t left;
    fmpq_mat_t right;
    fmpq_mat_t product;
    pf_mat_get_fmpq_mat(left, a);
    pf_mat_get_fmpq_mat(right, b);
    fmpq_mat_init(product, a->rows, b->cols);
    fmpq_mat_mul(product, left, right);
    pf_mat_take_fmpq_mat(res, product);
    fmpq_mat_clear(left);
    fmpq_mat_clear(right);
    return PF_OK;
}

pf_status pf_mat_mul(pf_mat_t res, const pf_mat_t a, const pf_mat_t b)
{
    if (a->cols != b->rows)
        return pf_fail("cannot multiply a %ld×%ld matrix by a %ld×%ld one", a->rows, a->cols,
                       b->rows, b->cols);
    LOCAL_MAT(product);
    if (pf_mat_reset(product, a->rows, b->cols))
        return PF_FAILED;
    if (pf_mat_is_rational(a) && pf_mat_is_rational(b)) {
        if (multiply_rationals(product, a, b))
            return PF_FAILED;
    } else {
        for (slong i = 0; i < a->rows; i++)
            for (slong k = 0; k < a->cols; k++)
                if (pf_row_addmul(pf_mat_row(product, i), pf_mat_row(b, k), b->cols,
                                  pf_mat_row(a, i) + k))
                    return PF_FAILED;
    }
    pf_mat_swap(res, product);
    return PF_OK;
}

pf_status pf_mat_check_square(const pf_mat_t a)
{
    return a->rows != a->cols &&
           pf_fail("the matrix must be square; it is %ld×%ld", a->rows, a->cols);
}

/* An eigenvalue is at least as large as the mean of the diagonal, and has the trace's denominator
   and degree, so a power of the matrix grows at least as these do. */
static pf_status check_growth(const pf_mat_t a, slong exponent)
{
    LOCAL_NUM(trace);
    for (slong i = 0; i < a->rows; i++)
        if (pf_num_add(trace, trace, pf_mat_entry(a, i, i)))
            return PF_FAILED;
    if (!pf_num_is_rational(trace))
        return pf_check_power(trace, exponent);
    const fmpq *sum = pf_num_fmpq(trace);
    slong below = (slong)fmpz_bits(&sum->den);
    slong size = (slong)fmpz_bits(&sum->num) - below - (slong)FLINT_BIT_COUNT((ulong)a->rows);
    return pf_check_limit(PF_LIMIT_BITS, pf_size_mul(FLINT_MAX(size, below) - 1, exponent),
                          "with this exponent, the size of the power");
}

pf_status pf_mat_pow_si(pf_mat_t res, const pf_mat_t a, slong exponent)
{
    LOCAL_MAT(base);
    LOCAL_MAT(power);
    pf_mat_set(base, a);
    if (pf_mat_check_square(a) || pf_mat_identity(power, a->rows) ||
        (exponent < 0 && pf_mat_inv(base, a)))
        return PF_FAILED;
    for (ulong rest = exponent < 0 ? -(ulong)exponent : (ulong)exponent; rest > 0; rest /= 2)
        if ((rest % 2 == 1 && pf_mat_mul(power, power, base)) ||
            (rest > 1 && (check_growth(base, (slong)(rest / 2)) || pf_mat_mul(base, base, base))))
            return PF_FAILED;
    pf_mat_swap(res, power);
    return PF_OK;
}
