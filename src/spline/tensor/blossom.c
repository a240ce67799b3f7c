/* A polynomial F of degree p has one blossom f: symmetric, affine in each of its p arguments, and
   with f(t, ..., t) = F(t). So two values that differ in one argument give any third:

       f(..., x) = ((other - x) f(..., own) + (x - own) f(..., other)) / (other - own).

   That is move_argument, the one step. On the knots u[0 .. 2p - 1], row i of a window starts as
   f(u[i], ..., u[i + p - 1]). Round r puts x[r] in place of u[i + r] in row i, for which row i + 1
   has u[i + p]. For p = 3:

                 row 0          row 1          row 2          row 3
                 f(u0 u1 u2)    f(u1 u2 u3)    f(u2 u3 u4)    f(u3 u4 u5)
       r = 0     f(x0 u1 u2)    f(x0 u2 u3)    f(x0 u3 u4)
       r = 1     f(x0 x1 u2)    f(x0 x1 u3)
       r = 2     f(x0 x1 x2)

   No divisor is 0, since the span from u[p - 1] to u[p] lies between `own` and `other`. With each
   x[r] = t this is de Boor's algorithm, and on Bezier knots de Casteljau's. */
#include "spline/tensor/blossom.h"
#include "number/rational/integers.h"

/* A scheme under way. Its steps name knots and arguments by their index in `values`. When all is
   rational it runs on integers, a denominator to each row, and reduces once at the end. */
typedef struct {
    pf_mat_struct *window;
    pf_num_ptr values; /* borrowed: these copies own nothing */
    slong count;
    fmpz *integers; /* the values times `unit`, then the rows, then their denominators; or NULL */
    fmpz *rows;
    fmpz *denominators;
    fmpz unit[1];
    fmpz scratch[5];
} scheme;

static slong integer_count(const scheme *s)
{
    return s->count + pf_mat_size(s->window) + s->window->rows;
}

static void scheme_clear(scheme *s)
{
    for (slong i = 0; s->integers && i < integer_count(s); i++)
        fmpz_clear(s->integers + i);
    for (slong i = 0; i < COUNT_OF(s->scratch); i++)
        fmpz_clear(s->scratch + i);
    fmpz_clear(s->unit);
    flint_free(s->values);
}

/* One block has room for two sets of knots, and then for the integers. */
static scheme scheme_of(pf_mat_t window)
{
    size_t values = 4 * (size_t)window->rows;
    size_t integers = values + (size_t)(pf_mat_size(window) + window->rows);
    return (scheme){window, flint_malloc(values * sizeof(pf_num_struct) + integers * sizeof(fmpz)),
                    .count = 0};
}

#define LOCAL_SCHEME(name, points) scheme name SCOPED(scheme_clear) = scheme_of(points)

static void add_values(scheme *s, pf_num_srcptr values, slong count, slong step)
{
    for (slong i = 0; i < count; i++)
        s->values[s->count++] = values[i * step];
}

static pf_status scheme_start(scheme *s)
{
    const pf_mat_struct *window = s->window;
    if (!pf_row_is_rational(s->values, s->count) || !pf_mat_is_rational(window))
        return PF_OK;
    s->integers = memset(s->values + s->count, 0, (size_t)integer_count(s) * sizeof(fmpz));
    s->rows = s->integers + s->count;
    s->denominators = s->rows + pf_mat_size(window);
    pf_row_clear_denominators(s->integers, s->unit, s->values, s->count);
    for (slong i = 0; i < window->rows; i++)
        pf_row_clear_denominators(s->rows + i * window->cols, s->denominators + i,
                                  pf_mat_row(window, i), window->cols);
    slong bits = _fmpz_vec_max_bits(s->integers, s->count);
    return pf_check_limit(PF_LIMIT_BITS, FLINT_ABS(bits) * (window->rows - 1),
                          "the size of a number");
}

static void scheme_finish(scheme *s, slong rows)
{
    slong cols = s->window->cols;
    for (slong i = 0; s->integers && i < rows; i++)
        pf_row_set_ratios(pf_mat_row(s->window, i), s->rows + i * cols, cols, s->denominators + i);
}

/* Row i becomes (a row_i + b row_j) / divisor, where those three are the first of the scratch. */
static void combine_integers(scheme *s, slong i, slong j)
{
    slong cols = s->window->cols;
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

/* Rows i and j differ in one argument of the blossom, `own` against `other`. Row i gets x there. */
static pf_status move_argument(scheme *s, slong i, slong j, slong own, slong other, slong x)
{
    slong cols = s->window->cols;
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

/* Row i becomes degree (f(..., other) - f(..., own)) / (other - own), from row i + 1. That is a
   value of the blossom of F', so each round of these steps differentiates once. */
static pf_status take_slope(scheme *s, slong i, slong own, slong other, slong degree)
{
    if (!s->integers) {
        LOCAL_NUM(gap);
        pf_num_ptr row = pf_mat_row(s->window, i);
        slong cols = s->window->cols;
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

static pf_status blossom(scheme *s, pf_num_srcptr knots, slong order, pf_num_srcptr args,
                         slong step)
{
    slong p = s->window->rows - 1;
    add_values(s, knots, 2 * p, 1);
    add_values(s, args, p - order, step);
    if (scheme_start(s))
        return PF_FAILED;
    for (slong r = 0; r < p; r++)
        for (slong i = 0; i < p - r; i++) {
            slong own = i + r;
            slong other = i + p;
            slong x = 2 * p + r - order; /* the arguments follow the knots */
            if (r < order ? take_slope(s, i, own, other, p - r)
                          : move_argument(s, i, i + 1, own, other, x))
                return PF_FAILED;
        }
    return PF_OK;
}

pf_status pf_window_blossom(pf_mat_t window, pf_num_srcptr knots, slong order, pf_num_srcptr args,
                            slong step)
{
    if (order >= window->rows)
        return pf_row_scale(window->entries, window->entries, window->cols, pf_zero);
    LOCAL_SCHEME(s, window);
    if (blossom(&s, knots, order, args, step))
        return PF_FAILED;
    scheme_finish(&s, 1);
    return PF_OK;
}

pf_status pf_window_blossom_times(pf_mat_t window, pf_num_srcptr knots, pf_num_srcptr args,
                                  slong step)
{
    LOCAL_SCHEME(s, window);
    if (blossom(&s, knots, 0, args, step))
        return PF_FAILED;
    for (slong k = 0; s.integers && k < window->cols; k++)
        pf_num_set_fmpz(window->entries + k, s.rows + k);
    return PF_OK;
}

/* From the knots u to the knots w, which follow them in `values`. The triangle above, with
   x[r] = w[p - 1 - r], leaves the new left knots in the rows. Its mirror image then brings in
   those on the right: round r puts w[p + r] in place of the last u in row i, for which row i - 1
   has w[i - 1].

                 f(w0 w1 w2)    f(w1 w2 u3)    f(w2 u3 u4)    f(u3 u4 u5)
       r = 0                    f(w1 w2 w3)    f(w2 w3 u3)    f(w3 u3 u4)
       r = 1                                   f(w2 w3 w4)    f(w3 w4 u3)
       r = 2                                                  f(w3 w4 w5)

   No divisor is 0, since the two spans overlap, and so w[p - 1] < u[p]. */
static pf_status rebase(scheme *s)
{
    slong p = s->window->rows - 1;
    slong w = 2 * p;
    if (scheme_start(s))
        return PF_FAILED;
    for (slong r = 0; r < p; r++)
        for (slong i = 0; i < p - r; i++) {
            slong own = i + r;
            slong other = i + p;
            if (move_argument(s, i, i + 1, own, other, w + p - 1 - r))
                return PF_FAILED;
        }
    for (slong r = 0; r < p; r++)
        for (slong i = p; i > r; i--) {
            slong own = i + p - 1 - r;
            slong other = w + i - 1;
            if (move_argument(s, i, i - 1, own, other, w + p + r))
                return PF_FAILED;
        }
    scheme_finish(s, p + 1);
    return PF_OK;
}

static void add_knots(scheme *s, pf_num_srcptr knots)
{
    add_values(s, knots, 2 * (s->window->rows - 1), 1);
}

static void add_bezier_knots(scheme *s, const pf_num_t a, const pf_num_t b)
{
    add_values(s, a, s->window->rows - 1, 0);
    add_values(s, b, s->window->rows - 1, 0);
}

pf_status pf_window_rebase(pf_mat_t window, pf_num_srcptr from, pf_num_srcptr to)
{
    LOCAL_SCHEME(s, window);
    add_knots(&s, from);
    add_knots(&s, to);
    return rebase(&s);
}

pf_status pf_window_to_bezier(pf_mat_t window, pf_num_srcptr knots, const pf_num_t a,
                              const pf_num_t b)
{
    LOCAL_SCHEME(s, window);
    add_knots(&s, knots);
    add_bezier_knots(&s, a, b);
    return rebase(&s);
}

pf_status pf_window_from_bezier(pf_mat_t window, const pf_num_t a, const pf_num_t b,
                                pf_num_srcptr knots)
{
    LOCAL_SCHEME(s, window);
    add_bezier_knots(&s, a, b);
    add_knots(&s, knots);
    return rebase(&s);
}
