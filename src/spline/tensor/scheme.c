#include "spline/tensor/scheme.h"
#include "number/rational/integers.h"

static slong integer_count(const pf_scheme *s)
{
    return s->count + pf_mat_size(s->window) + s->window->rows;
}

void pf_scheme_clear(pf_scheme *s)
{
    for (slong i = 0; s->integers && i < integer_count(s); i++)
        fmpz_clear(s->integers + i);
    for (slong i = 0; i < COUNT_OF(s->scratch); i++)
        fmpz_clear(s->scratch + i);
    fmpz_clear(s->unit);
    flint_free(s->values);
}

/* One block has room for two sets of knots, and then for the integers. */
pf_scheme pf_scheme_of(pf_mat_t window)
{
    size_t values = 4 * (size_t)window->rows;
    size_t integers = values + (size_t)(pf_mat_size(window) + window->rows);
    return (pf_scheme){
        window, flint_malloc(values * sizeof(pf_num_struct) + integers * sizeof(fmpz)), .count = 0};
}

void pf_scheme_add(pf_scheme *s, pf_num_srcptr values, slong count, slong step)
{
    for (slong i = 0; i < count; i++)
        s->values[s->count++] = values[i * step];
}

static pf_status start(pf_scheme *s)
{
    const pf_mat_struct *window = s->window;
    s->cols = window->cols;
    if (!pf_row_is_rational(s->values, s->count) || !pf_mat_is_rational(window))
        return PF_OK;
    s->integers = memset(s->values + s->count, 0, (size_t)integer_count(s) * sizeof(fmpz));
    s->rows = s->integers + s->count;
    s->denominators = s->rows + pf_mat_size(window);
    pf_row_clear_denominators(s->integers, s->unit, s->values, s->count);
    slong bits = _fmpz_vec_max_bits(s->integers, s->count);
    return pf_check_limit(PF_LIMIT_BITS, FLINT_ABS(bits) * (window->rows - 1),
                          "the size of a number");
}

static void load_columns(pf_scheme *s, slong first)
{
    for (slong i = 0; i < s->window->rows; i++)
        pf_row_clear_denominators(s->rows + i * s->cols, s->denominators + i,
                                  pf_mat_row(s->window, i) + first, s->cols);
}

/* The points in a row of a surface may have unrelated denominators, whose common multiple would
   grow with the row. So columns go together only while it stays near their own size. */
static slong count_related(pf_scheme *s, slong first)
{
    enum {
        ALWAYS_TOGETHER = 4,
        SPARE_LIMBS = 1
    };
    const pf_mat_struct *window = s->window;
    if (window->cols - first <= ALWAYS_TOGETHER)
        return window->cols - first;
    fmpz *part = s->scratch;
    slong longest = 0;
    for (slong k = first; k < window->cols; k++)
        for (slong i = 0; i < window->rows; i++) {
            const fmpz *own = &pf_mat_row(window, i)[k].rational.den;
            fmpz *multiple = s->denominators + i;
            if (k == first)
                fmpz_one(multiple);
            pf_int_gcd(part, multiple, own);
            pf_int_divexact(part, own, part);
            pf_int_mul(multiple, multiple, part);
            longest = FLINT_MAX(longest, (slong)fmpz_size(own));
            if ((slong)fmpz_size(multiple) > longest + SPARE_LIMBS)
                return k - first;
        }
    return window->cols - first;
}

pf_status pf_scheme_run(pf_scheme *s, pf_scheme_steps *steps, slong rows)
{
    if (start(s))
        return PF_FAILED;
    if (!s->integers)
        return steps(s);
    for (slong first = 0; first < s->window->cols; first += s->cols) {
        s->cols = count_related(s, first);
        load_columns(s, first);
        if (steps(s))
            return PF_FAILED;
        for (slong i = 0; i < rows; i++)
            pf_row_set_ratios(pf_mat_row(s->window, i) + first, s->rows + i * s->cols, s->cols,
                              s->denominators + i);
    }
    return PF_OK;
}

pf_status pf_scheme_run_times(pf_mat_t res, pf_scheme *s, pf_scheme_steps *steps)
{
    if (start(s))
        return PF_FAILED;
    if (!s->integers) {
        pf_mat_set(res, s->window);
        s->window = res;
        return steps(s);
    }
    load_columns(s, 0);
    if (steps(s) || pf_mat_reset(res, 1, s->cols))
        return PF_FAILED;
    for (slong k = 0; k < s->cols; k++)
        fmpz_swap(&res->entries[k].rational.num, s->rows + k);
    return PF_OK;
}

/* Row i becomes (a row_i + b row_j) / divisor, where those three are the first of the scratch. */
static void combine_integers(pf_scheme *s, slong i, slong j)
{
    slong cols = s->cols;
    fmpz *a = s->scratch;
    fmpz *b = a + 1;
    fmpz *divisor = a + 2;
    fmpz *common = a + 3;
    fmpz *part = a + 4;
    fmpz *own = s->denominators + i;
    if (!pf_int_equal(own, s->denominators + j)) {
        pf_int_gcd(common, own, s->denominators + j);
        pf_int_divexact(part, own, common);
        pf_int_mul(b, b, part);
        pf_int_divexact(part, s->denominators + j, common);
        pf_int_mul(a, a, part);
        pf_int_mul(divisor, divisor, part);
    }
    pf_int_mul(own, own, divisor);
    for (slong k = 0; k < cols; k++)
        pf_int_mix(s->rows + i * cols + k, a, s->rows + i * cols + k, b, s->rows + j * cols + k);
}

pf_status pf_move_argument(pf_scheme *s, slong i, slong j, slong own, slong other, slong x)
{
    slong cols = s->cols;
    pf_num_srcptr v = s->values;
    const fmpz *n = s->integers;
    if (n ? pf_int_equal(n + x, n + own) : pf_same_knot(v + x, v + own))
        return PF_OK;
    if (!n) {
        LOCAL_NUM(ratio);
        pf_num_ptr row = pf_mat_row(s->window, i);
        return pf_num_unlerp(ratio, v + own, v + other, v + x) ||
               pf_row_lerp(row, row, pf_mat_row(s->window, j), cols, ratio);
    }
    if (pf_int_equal(n + x, n + other)) {
        _fmpz_vec_set(s->rows + i * cols, s->rows + j * cols, cols);
        fmpz_set(s->denominators + i, s->denominators + j);
        return PF_OK;
    }
    pf_int_sub(s->scratch, n + other, n + x);
    pf_int_sub(s->scratch + 1, n + x, n + own);
    pf_int_sub(s->scratch + 2, n + other, n + own);
    combine_integers(s, i, j);
    return PF_OK;
}

pf_status pf_take_slope(pf_scheme *s, slong i, slong own, slong other, slong degree)
{
    if (!s->integers) {
        LOCAL_NUM(gap);
        pf_num_ptr row = pf_mat_row(s->window, i);
        slong cols = s->cols;
        for (slong k = 0; k < cols; k++)
            if (pf_num_sub(row + k, row + cols + k, row + k))
                return PF_FAILED;
        return pf_num_sub(gap, s->values + other, s->values + own) ||
               pf_num_div_si(gap, gap, degree) || pf_row_divide(row, row, cols, gap);
    }
    fmpz_mul_si(s->scratch, s->unit, -degree);
    fmpz_neg(s->scratch + 1, s->scratch);
    pf_int_sub(s->scratch + 2, s->integers + other, s->integers + own);
    combine_integers(s, i, i + 1);
    return PF_OK;
}
