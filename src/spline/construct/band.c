/* Gaussian elimination from the last equation up. An equation whose first column is free keeps it,
   unchanged. Any other is reduced by the keeper of that column, and tries the next:

       x x . . .        . . . . X
       x x x . .        x x x . .
       . x x x .   ->   . x x x .
       . . x x x        . . x x x
       . . . x x        . . . x x

   In floating point this would be the unstable method of shooting. In exact arithmetic it means
   that only the few equations which travel get long numbers, and that nearly every product, here
   and in the substitution, has one short factor. */
#include "spline/construct/band.h"

#include "prove/judge/judge.h"

static void equation_clear(pf_equation *e)
{
    pf_vec_clear(e->values);
    flint_free(e->columns);
}

void pf_band_clear(pf_band *band)
{
    for (slong i = 0; i < band->right->rows; i++)
        equation_clear(band->equations + i);
    flint_free(band->equations);
    pf_mat_clear(band->right);
}

pf_status pf_band_start(pf_band *band, slong size, slong width, slong right_sides)
{
    if (pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(size, width), "the size of a matrix") ||
        pf_mat_reset(band->right, size, right_sides))
        return PF_FAILED;
    band->equations = pf_alloc(size, sizeof(pf_equation));
    return PF_OK;
}

/* The coefficient in a column, which starts as 0. The search starts at `*place`, and leaves it. */
static pf_num_ptr coefficient(pf_equation *e, slong *place, slong column)
{
    slong length = e->values->length;
    while (*place < length && e->columns[*place] < column)
        ++*place;
    if (*place == length || e->columns[*place] > column) {
        e->columns = pf_grow(e->columns, length, &e->capacity, sizeof(slong));
        pf_vec_resize(e->values, length + 1);
        for (slong k = length; k > *place; k--) {
            e->columns[k] = e->columns[k - 1];
            pf_num_swap(e->values->entries + k, e->values->entries + k - 1);
        }
        e->columns[*place] = column;
    }
    return e->values->entries + *place;
}

static void drop_zeros(pf_equation *e)
{
    slong kept = 0;
    for (slong k = 0; k < e->values->length; k++)
        if (!pf_num_is_zero(e->values->entries + k)) {
            e->columns[kept] = e->columns[k];
            pf_num_swap(e->values->entries + kept++, e->values->entries + k);
        }
    pf_vec_resize(e->values, kept);
}

pf_status pf_band_add(pf_band *band, slong row, slong first, const pf_vec_t values,
                      const pf_num_t factor)
{
    for (slong k = 0, place = 0; k < values->length; k++) {
        slong column = (first + k) % band->right->rows;
        place = column == 0 ? 0 : place;
        if (pf_num_addmul(coefficient(band->equations + row, &place, column), values->entries + k,
                          factor))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The right side gets one factor for all rows, since a row's own would swell the determinant. */
static pf_status make_integral(pf_num_t right_factor, pf_band *band)
{
    LOCAL_NUM(factor);
    for (slong i = 0; i < band->right->rows; i++) {
        pf_vec_struct *row = band->equations[i].values;
        pf_num_ptr right = pf_mat_row(band->right, i);
        drop_zeros(band->equations + i);
        if (pf_row_make_integral(factor, row->entries, row->length) ||
            pf_row_scale(right, right, band->right->cols, factor))
            return PF_FAILED;
    }
    return pf_row_make_integral(right_factor, band->right->entries, pf_mat_size(band->right));
}

/* Each unknown is about as long as the determinant, and that as all the equations together. */
static pf_status check_forecast(const pf_band *band)
{
    enum {
        NUMBERS_IN_MEMORY = 80
    };
    slong bits = 0;
    slong widest = 0;
    for (slong i = 0; i < band->right->rows; i++) {
        const pf_vec_struct *row = band->equations[i].values;
        bits += FLINT_MAX(pf_row_height_bits(row->entries, row->length) - 1, 0);
        widest = FLINT_MAX(widest, row->length);
    }
    slong numbers = widest * widest + 2 * pf_mat_size(band->right);
    return pf_check_limit(PF_LIMIT_BITS, pf_size_mul(bits, numbers) / NUMBERS_IN_MEMORY,
                          "the whole size of the solution");
}

typedef struct {
    pf_band *band;
    bool integers; /* then equations are kept free of fractions; otherwise keepers start with 1 */
    slong *keepers;
    pf_num_t determinant; /* the product of the first coefficients that were divided out */
    bool needs_determinant;
} elimination;

static void elimination_clear(elimination *s)
{
    flint_free(s->keepers);
    pf_num_clear(s->determinant);
}

static fmpz *integer_at(pf_band *band, slong i, slong k)
{
    const pf_vec_struct *row = band->equations[i].values;
    pf_num_ptr x =
        k < row->length ? row->entries + k : pf_mat_row(band->right, i) + k - row->length;
    return &x->rational.num;
}

static void remove_content(pf_band *band, slong i)
{
    LOCAL_FMPZ(content);
    slong count = band->equations[i].values->length + band->right->cols;
    for (slong k = 0; k < count && !fmpz_is_one(content); k++)
        fmpz_gcd(content, content, integer_at(band, i, k));
    for (slong k = 0; k < count && fmpz_cmp_ui(content, 1) > 0; k++)
        fmpz_divexact(integer_at(band, i, k), integer_at(band, i, k), content);
}

/* Clears the first column of equation i, by its keeper. */
static pf_status eliminate(elimination *s, slong i, slong keeper)
{
    LOCAL_NUM(scale);
    LOCAL_NUM(factor);
    pf_equation *e = s->band->equations + i;
    const pf_equation *by = s->band->equations + keeper;
    pf_num_ptr right = pf_mat_row(s->band->right, i);
    slong sides = s->band->right->cols;
    pf_num_neg(factor, e->values->entries);
    pf_num_set(e->values->entries, pf_zero);
    if (s->integers) {
        if (pf_num_div(factor, factor, by->values->entries) ||
            pf_num_fraction(factor, scale, factor) ||
            pf_row_scale(e->values->entries, e->values->entries, e->values->length, scale) ||
            pf_row_scale(right, right, sides, scale))
            return PF_FAILED;
    }
    for (slong k = 1, place = 0; k < by->values->length; k++)
        if (pf_num_addmul(coefficient(e, &place, by->columns[k]), by->values->entries + k, factor))
            return PF_FAILED;
    drop_zeros(e);
    return pf_row_addmul(right, pf_mat_row(s->band->right, keeper), sides, factor);
}

static pf_status make_monic(elimination *s, slong i)
{
    LOCAL_NUM(lead);
    pf_vec_struct *row = s->band->equations[i].values;
    pf_num_ptr right = pf_mat_row(s->band->right, i);
    pf_num_set(lead, row->entries);
    return (s->needs_determinant && pf_num_mul(s->determinant, s->determinant, lead)) ||
           pf_num_div(lead, pf_one, lead) ||
           pf_row_scale(row->entries + 1, row->entries + 1, row->length - 1, lead) ||
           pf_row_scale(right, right, s->band->right->cols, lead);
}

/* Moves equation i on to a free column, unless it vanishes first. A long gcd costs as much as
   hundreds of steps, so the content goes only each time that the numbers have doubled in length. */
static pf_status settle(elimination *s, slong i)
{
    const pf_equation *e = s->band->equations + i;
    slong lean = 0;
    while (e->values->length > 0) {
        slong *keeper = s->keepers + e->columns[0];
        if (s->integers && (*keeper < 0 || pf_row_height_bits(e->values->entries, 1) > 2 * lean)) {
            remove_content(s->band, i);
            lean = pf_row_height_bits(e->values->entries, e->values->length);
        }
        if (*keeper < 0) {
            *keeper = i;
            return !s->integers && make_monic(s, i);
        }
        if (eliminate(s, i, *keeper))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status substitute(elimination *s, const pf_num_t scale)
{
    LOCAL_MAT(solution);
    LOCAL_NUM(factor);
    pf_mat_struct *right = s->band->right;
    if (pf_mat_reset(solution, right->rows, right->cols))
        return PF_FAILED;
    for (slong c = right->rows - 1; c >= 0; c--) {
        const pf_equation *e = s->band->equations + s->keepers[c];
        pf_num_ptr x = pf_mat_row(solution, c);
        if (pf_row_divide(x, pf_mat_row(right, s->keepers[c]), right->cols, scale))
            return PF_FAILED;
        for (slong k = 1; k < e->values->length; k++) {
            pf_num_neg(factor, e->values->entries + k);
            if (pf_row_addmul(x, pf_mat_row(solution, e->columns[k]), right->cols, factor))
                return PF_FAILED;
        }
    }
    pf_mat_swap(right, solution);
    return PF_OK;
}

pf_status pf_band_solve(slong *dependent, pf_band *band, bool regular)
{
    LOCAL_NUM(scale);
    slong size = band->right->rows;
    elimination s SCOPED(elimination_clear) = {
        band, pf_mat_is_rational(band->right), pf_alloc(size, sizeof(slong)), {*pf_one}, false};
    for (slong i = 0; i < size; i++) {
        const pf_vec_struct *row = band->equations[i].values;
        s.integers &= pf_row_is_rational(row->entries, row->length);
        s.needs_determinant |= !regular && !pf_row_is_constant(row->entries, row->length);
        s.keepers[i] = -1;
    }
    if (make_integral(scale, band) || check_forecast(band))
        return PF_FAILED;
    for (slong i = size - 1; i >= 0; i--)
        if (settle(&s, i))
            return PF_FAILED;
    for (*dependent = 0; *dependent < size; ++*dependent)
        if (s.keepers[*dependent] < 0)
            return PF_OK;
    *dependent = -1;
    return s.integers ? pf_band_substitute_integers(band, s.keepers, &pf_num_fmpq(scale)->num)
                      : pf_grant(s.determinant, PF_NOT_ZERO) || substitute(&s, scale);
}
