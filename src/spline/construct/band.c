/* Bareiss's elimination within the band. Every entry stays a minor, so integers stay integers, and
   fractions are reduced once, at the end. */
#include "spline/construct/band.h"

#include "prove/judge/judge.h"

void pf_band_clear(pf_band *band)
{
    pf_mat_clear(band->rows);
    pf_mat_clear(band->right);
    flint_free(band->first);
}

pf_status pf_band_start(pf_band *band, slong size, slong width, slong right_sides)
{
    band->first = pf_alloc(size, sizeof(slong));
    return pf_mat_reset(band->rows, size, width) || pf_mat_reset(band->right, size, right_sides);
}

/* The count of entries that row i has right of column k. */
static slong count_after(const pf_band *band, slong i, slong k)
{
    return FLINT_MIN(band->first[i] + band->rows->cols, band->rows->rows) - k - 1;
}

/* The right side gets one factor for all rows, since a row's own would swell the determinant. */
static pf_status make_integral(pf_num_t right_factor, pf_band *band)
{
    LOCAL_NUM(factor);
    for (slong i = 0; i < band->rows->rows; i++) {
        pf_num_ptr right = pf_mat_row(band->right, i);
        if (pf_row_make_integral(factor, pf_mat_row(band->rows, i), band->rows->cols) ||
            pf_row_scale(right, right, band->right->cols, factor))
            return PF_FAILED;
    }
    return pf_row_make_integral(right_factor, band->right->entries, pf_mat_size(band->right));
}

/* Each unknown is about as long as the determinant, which the diagonal foretells. */
static pf_status check_forecast(const pf_band *band)
{
    enum {
        NUMBERS_IN_MEMORY = 80
    };
    slong bits = 0;
    for (slong i = 0; i < band->rows->rows; i++) {
        pf_num_srcptr entry = pf_band_entry(band, i, i);
        if (pf_num_is_rational(entry) && !pf_num_is_zero(entry))
            bits += (slong)fmpz_bits(&entry->rational.num) - 1;
    }
    slong numbers = pf_mat_size(band->rows) + 2 * pf_mat_size(band->right);
    return pf_check_limit(PF_LIMIT_BITS, pf_size_mul(bits, numbers) / NUMBERS_IN_MEMORY,
                          "the whole size of the solution");
}

/* Only in a system of integers is the quotient sure to be one. */
static pf_status divide(pf_num_ptr row, slong length, const pf_num_t divisor, bool integers)
{
    if (!integers)
        return pf_row_divide(row, row, length, divisor);
    LOCAL_FMPZ(quotient);
    for (slong i = 0; i < length; i++) {
        fmpz_divexact(quotient, &pf_num_fmpq(row + i)->num, &pf_num_fmpq(divisor)->num);
        pf_num_set_fmpz(row + i, quotient);
    }
    return PF_OK;
}

/* Clears column k of row i. A row that enters the band here has missed being multiplied by the
   previous pivot, so it is not divided by it either. */
static pf_status eliminate(pf_band *band, slong i, slong k, bool integers)
{
    LOCAL_NUM(factor);
    pf_num_srcptr pivot = pf_band_entry(band, k, k);
    pf_num_ptr row = pf_band_entry(band, i, k) + 1;
    pf_num_ptr right = pf_mat_row(band->right, i);
    slong length = count_after(band, i, k);
    slong sides = band->right->cols;
    pf_num_neg(factor, row - 1);
    pf_num_set(row - 1, pf_zero);
    if (pf_row_scale(row, row, length, pivot) ||
        pf_row_addmul(row, pivot + 1, count_after(band, k, k), factor) ||
        pf_row_scale(right, right, sides, pivot) ||
        pf_row_addmul(right, pf_mat_row(band->right, k), sides, factor))
        return PF_FAILED;
    if (band->first[i] == k)
        return PF_OK;
    pf_num_srcptr previous = pf_band_entry(band, k - 1, k - 1);
    return divide(row, length, previous, integers) || divide(right, sides, previous, integers);
}

/* A row that starts on the diagonal meets no step of the elimination, and catches up here. */
static pf_status catch_up(pf_band *band, slong k)
{
    if (k == 0 || band->first[k] < k)
        return PF_OK;
    pf_num_srcptr previous = pf_band_entry(band, k - 1, k - 1);
    pf_num_ptr row = pf_mat_row(band->rows, k);
    pf_num_ptr right = pf_mat_row(band->right, k);
    return pf_row_scale(row, row, band->rows->cols, previous) ||
           pf_row_scale(right, right, band->right->cols, previous);
}

/* Finds unknown i times the determinant. */
static pf_status substitute(pf_band *band, slong i, const pf_num_t determinant, bool integers)
{
    LOCAL_NUM(factor);
    pf_num_srcptr pivot = pf_band_entry(band, i, i);
    pf_num_ptr right = pf_mat_row(band->right, i);
    slong sides = band->right->cols;
    if (pf_row_scale(right, right, sides, determinant))
        return PF_FAILED;
    for (slong j = 1; j <= count_after(band, i, i); j++) {
        pf_num_neg(factor, pivot + j);
        if (pf_row_addmul(right, pf_mat_row(band->right, i + j), sides, factor))
            return PF_FAILED;
    }
    return divide(right, sides, pivot, integers);
}

/* Much of the determinant divides every numerator, and goes at the price of one long gcd. */
static pf_status reduce(pf_mat_t tops, const pf_num_t bottom, bool integers)
{
    LOCAL_FMPZ(content);
    slong count = pf_mat_size(tops);
    if (!integers)
        return pf_row_divide(tops->entries, tops->entries, count, bottom);
    fmpz *all = _fmpz_vec_init(count + 1);
    for (slong i = 0; i <= count; i++)
        fmpz_set(all + i, &pf_num_fmpq(i < count ? tops->entries + i : bottom)->num);
    _fmpz_vec_content(content, all, count + 1);
    _fmpz_vec_scalar_divexact_fmpz(all, all, count + 1, content);
    pf_row_set_ratios(tops->entries, all, count, all + count);
    _fmpz_vec_clear(all, count + 1);
    return PF_OK;
}

pf_status pf_band_solve(slong *dependent, pf_band *band)
{
    LOCAL_NUM(bottom);
    slong size = band->rows->rows;
    bool integers = pf_mat_is_rational(band->rows) && pf_mat_is_rational(band->right);
    if (make_integral(bottom, band) || check_forecast(band))
        return PF_FAILED;
    for (slong k = 0; k < size; k++) {
        *dependent = k;
        if (pf_num_is_zero(pf_band_entry(band, k, k)))
            return PF_OK;
        if (catch_up(band, k))
            return PF_FAILED;
        for (slong i = k + 1; i < size && band->first[i] <= k; i++)
            if (eliminate(band, i, k, integers))
                return PF_FAILED;
    }
    *dependent = -1;
    pf_num_srcptr determinant = pf_band_entry(band, size - 1, size - 1);
    for (slong i = size - 1; i >= 0; i--)
        if (substitute(band, i, determinant, integers))
            return PF_FAILED;
    return pf_grant(determinant, PF_NOT_ZERO) || pf_num_mul(bottom, bottom, determinant) ||
           reduce(band->right, bottom, integers);
}
