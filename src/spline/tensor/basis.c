/* B-splines, by the Cox-de Boor recurrence. On one span, N(span, 0) = 1 and the others of degree 0
   are 0. With share(j) = N(j, r - 1) / (u[j + r] - u[j]),

       N(j, r) = (t - u[j]) share(j) + (u[j + r + 1] - t) share(j + 1).

   Only N(span - r .. span, r) are not 0, so one row holds the triangle as it grows to the left:

       r = 0                                     N(span, 0)
       r = 1                    N(span - 1, 1)   N(span, 1)
       r = 2   N(span - 2, 2)   N(span - 1, 2)   N(span, 2)

   The divisor of each of their shares covers the span, so 0/0 never arises. */
#include "number/rational/integers.h"
#include "spline/tensor/spline.h"

/* N(first .. first + count - 1) at the knots' degree, on one span. Both versions of the recurrence
   start from the functions of degree 0 that these depend on, and skip those that are zero. */
typedef struct {
    const pf_knots *knots;
    slong first;
    slong count;
    slong span;
} functions;

static slong lowest_at(functions f, slong r)
{
    return FLINT_MAX(f.span - r, f.first) - f.first;
}

static slong highest_at(functions f, slong r)
{
    return FLINT_MIN(f.span - f.first, f.count - 1 + f.knots->degree - r);
}

/* Function j of degree r - 1 gives one share to function j of degree r, and the rest to j - 1. */
static pf_status general_recurrence(pf_vec_t res, functions f, const pf_num_t t)
{
    pf_num_srcptr u = pf_knot(f.knots, f.first);
    LOCAL_NUM(share);
    LOCAL_NUM(factor);
    pf_vec_resize(res, f.count + f.knots->degree);
    pf_num_ptr n = res->entries;
    pf_num_set(n + f.span - f.first, pf_one);
    for (slong r = 1; r <= f.knots->degree; r++)
        for (slong j = lowest_at(f, r - 1); j <= highest_at(f, r - 1); j++)
            if (pf_num_sub(factor, u + j + r, u + j) || pf_num_div(share, n + j, factor) ||
                (j > 0 &&
                 (pf_num_sub(factor, u + j + r, t) || pf_num_addmul(n + j - 1, share, factor))) ||
                pf_num_sub(factor, t, u + j) || pf_num_mul(n + j, share, factor))
                return PF_FAILED;
    pf_vec_resize(res, f.count);
    return PF_OK;
}

/* Polynomials in y, with integer coefficients over a denominator that is reduced only at the end.
   The knots are integers too, and t is (y + offset) / unit.

   At degree r, entry m is the coefficient of y^(r - m) over C(r, m). The last is the value at 0,
   which follows the recurrence above. The others come cheaper from that of the derivative,
   N'(j, r) = r (share(j) - share(j + 1)): each is the difference of the same entry of two shares.
   For a rational t, y is 0, and only the last entry is kept. */
typedef struct {
    slong size;  /* of each polynomial: its entries, then its denominator */
    fmpz *polys; /* all in one block, and changed in place, since allocation would cost most */
    fmpz *knots;
    fmpz *offset;
    fmpz *scratch;
} recurrence;

enum {
    SCRATCH_SIZE = 3
};

/* Function j, of degree r - 1, gives its shares. */
static void integer_step(const recurrence *s, slong j, slong r)
{
    slong last = FLINT_MIN(r, s->size - 2);
    fmpz *own = s->polys + j * s->size;
    fmpz *value = own + FLINT_MAX(last - 1, 0);
    fmpz *bottom = own + s->size - 1;
    fmpz *a = s->scratch;
    fmpz *b = a + 1;
    fmpz *c = a + 2;
    pf_int_sub(a, s->knots + j + r, s->knots + j);
    pf_int_mul(bottom, bottom, a);
    if (j > 0) { /* left = a left - b own, over the least common denominator */
        fmpz *left = own - s->size;
        pf_int_gcd(c, own - 1, bottom);
        pf_int_divexact(a, bottom, c);
        pf_int_divexact(b, own - 1, c);
        pf_int_mul(own - 1, own - 1, a);
        fmpz_neg(b, b);
        for (slong m = 0; m < last; m++)
            pf_int_mix(left + m, a, left + m, b, own + m);
        pf_int_sub(c, s->offset, s->knots + j + r);
        pf_int_mul(c, c, b);
        pf_int_mix(left + last, a, left + last, c, value);
    }
    pf_int_sub(a, s->offset, s->knots + j);
    pf_int_mul(own + last, value, a);
}

/* Divides a polynomial's entries and its denominator by their gcd. */
static void cancel(fmpz *poly, slong size, fmpz_t common)
{
    fmpz_set(common, poly + size - 1);
    for (slong k = 0; k < size - 1 && !fmpz_is_one(common); k++)
        pf_int_gcd(common, common, poly + k);
    for (slong k = 0; k < size && !fmpz_is_one(common); k++)
        pf_int_divexact(poly + k, poly + k, common);
}

static pf_status read_off(pf_vec_t res, const recurrence *s, slong count, const fmpz_t unit,
                          const pf_num_t t)
{
    slong degree = s->size - 2;
    fmpz *factor = s->scratch;
    fmpz_one(factor);
    for (slong m = degree - 1; m >= 0; m--) { /* C(degree, m) unit^(degree - m) */
        fmpz_mul_si(factor, factor, m + 1);
        fmpz_divexact_si(factor, factor, degree - m);
        fmpz_mul(factor, factor, unit);
        for (fmpz *entry = s->polys + m; entry < s->polys + count * s->size; entry += s->size)
            pf_int_mul(entry, entry, factor);
    }
    pf_vec_resize(res, count);
    for (slong j = 0; j < count; j++) {
        fmpz *own = s->polys + j * s->size;
        cancel(own, s->size, s->scratch);
        _fmpz_poly_reverse(own, own, degree + 1, degree + 1);
        fmpq_poly_t poly = {{.coeffs = own, .den = {own[degree + 1]}, .length = degree + 1}};
        _fmpq_poly_normalise(poly);
        if (pf_num_evaluate_poly(res->entries + j, poly, t))
            return PF_FAILED;
    }
    return PF_OK;
}

/* For rational knots. */
static pf_status integer_recurrence(pf_vec_t res, functions f, const pf_num_t t)
{
    slong p = f.knots->degree;
    slong length = f.count + p;
    slong size = pf_num_is_rational(t) ? 2 : p + 2;
    slong total = length * size + length + 2 + SCRATCH_SIZE;
    LOCAL_VEC(values);
    LOCAL_FMPZ(unit);
    pf_vec_set_row(values, pf_knot(f.knots, f.first), length + 1);
    pf_vec_append(values, pf_num_is_rational(t) ? t : pf_zero);
    fmpz *polys = _fmpz_vec_init(total);
    fmpz *knots = polys + length * size;
    recurrence s = {size, polys, knots, knots + length + 1, knots + length + 2};
    pf_row_clear_denominators(knots, unit, values->entries, length + 2);
    slong bits = _fmpz_vec_max_bits(knots, length + 2);
    for (slong j = 1; j <= length; j++)
        fmpz_one(polys + j * size - 1);
    fmpz_one(polys + (f.span - f.first) * size);

    pf_status status = PF_OK;
    for (slong r = 1; r <= p && !status; r++) {
        status = pf_check_limit(PF_LIMIT_BITS, FLINT_ABS(bits) * p, "the size of a number");
        for (slong j = lowest_at(f, r - 1); j <= highest_at(f, r - 1) && !status; j++)
            integer_step(&s, j, r);
    }
    status = status || read_off(res, &s, f.count, unit, t);
    _fmpz_vec_clear(polys, total);
    return status;
}

static pf_status cox_de_boor(pf_vec_t res, functions f, const pf_num_t t)
{
    LOCAL_VEC(values);
    bool rational = pf_row_is_rational(pf_knot(f.knots, f.first), f.count + f.knots->degree + 1);
    if ((rational ? integer_recurrence : general_recurrence)(values, f, t))
        return PF_FAILED;
    pf_vec_swap(res, values);
    return PF_OK;
}

static pf_status set_knots_of_function(pf_knots *res, const pf_vec_t knots, slong degree, slong i)
{
    if (pf_knots_set_values(res, degree, knots))
        return PF_FAILED;
    slong count = pf_knots_count(res);
    if (count < 1)
        return pf_fail("a B-spline of degree %ld needs %ld knots; got %ld", degree, degree + 2,
                       knots->length);
    return (i < 0 || i >= count) &&
           pf_fail("there is no B-spline %ld: at degree %ld, %ld knots give those from 0 to %ld", i,
                   degree, knots->length, count - 1);
}

/* N(i) on one span, which is 0 on an empty span and outside its support. */
static pf_status basis_on_span(pf_num_t res, const pf_knots *knots, slong i, slong span,
                               const pf_num_t t)
{
    LOCAL_VEC(value);
    pf_vec_resize(value, 1);
    if (span >= i && span <= i + knots->degree && !pf_span_is_empty(knots, span) &&
        cox_de_boor(value, (functions){knots, i, 1, span}, t))
        return PF_FAILED;
    pf_num_swap(res, value->entries);
    return PF_OK;
}

static pf_status is_inside(bool *res, const pf_knots *knots, slong k, const pf_num_t gap,
                           pf_signs signs, bool hopeful)
{
    slong first = pf_knots_run_start(knots, k);
    slong last = pf_knots_run_end(knots, k);
    if (first < last && (first == 0 || last == knots->values->length - 1))
        return pf_decide_at_end(res, gap, signs, hopeful);
    return (hopeful ? pf_prefer : pf_decide_signs)(res, gap, signs);
}

/* Whether t lies where N(i) need not be 0. The last knot belongs to the last span. */
static pf_status is_in_support(bool *res, const pf_knots *knots, slong i, const pf_num_t t,
                               bool hopeful)
{
    LOCAL_NUM(gap);
    slong end = i + knots->degree + 1;
    bool closed = pf_knots_run_end(knots, end) == knots->values->length - 1;
    return pf_num_sub(gap, t, pf_knot(knots, i)) ||
           is_inside(res, knots, i, gap, PF_NOT_NEGATIVE, hopeful) ||
           (*res &&
            (pf_num_sub(gap, pf_knot(knots, end), t) ||
             is_inside(res, knots, end, gap, closed ? PF_NOT_NEGATIVE : PF_POSITIVE, hopeful)));
}

pf_status pf_basis(pf_num_t res, const pf_vec_t knots, slong degree, slong i, const pf_num_t t)
{
    LOCAL_KNOTS(own);
    pf_place place;
    if (set_knots_of_function(&own, knots, degree, i) || pf_knots_place(&place, &own, t))
        return PF_FAILED;
    pf_knots whole = own; /* at degree 0, the domain is all of the knots */
    whole.degree = 0;
    if (pf_knots_run_end(&own, i) > i + degree || pf_place_is_outside(place, &whole))
        return basis_on_span(res, &own, i, -1, t);
    pf_span_range range = pf_place_spans(place, &whole, false);
    if (range.last < i || range.first > i + degree)
        return basis_on_span(res, &own, i, -1, t);

    /* Where one span is left, a symbol is taken to lie in it; a number may lie beyond the knots. */
    bool inside = true;
    bool one_span = range.first == range.last && !pf_num_is_constant(t);
    range.first = FLINT_MAX(range.first, pf_knots_run_end(&own, i));
    range.last = FLINT_MIN(range.last, pf_knots_run_start(&own, i + degree + 1) - 1);
    if (place.least != place.most && (is_in_support(&inside, &own, i, t, one_span) ||
                                      (inside && pf_decide_span(&range, &own, t, false))))
        return pf_error_code() != PF_ERROR_UNDECIDED ||
               (pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell which span holds %s", pf_show(t)) &&
                pf_hint("basis_pieces gives the function on each of its spans"));
    return basis_on_span(res, &own, i, inside ? range.first : -1, t);
}

pf_status pf_basis_pieces(pf_vec_t res, const pf_vec_t knots, slong degree, slong i,
                          const pf_num_t t)
{
    LOCAL_KNOTS(own);
    LOCAL_VEC(pieces);
    if (set_knots_of_function(&own, knots, degree, i))
        return PF_FAILED;
    pf_vec_resize(pieces, degree + 1);
    for (slong k = 0; k <= degree; k++)
        if (basis_on_span(pieces->entries + k, &own, i, i + k, t))
            return PF_FAILED;
    pf_vec_swap(res, pieces);
    return PF_OK;
}

pf_status pf_span_basis(pf_vec_t res, const pf_vec_t knots, slong degree, slong span,
                        const pf_num_t t)
{
    LOCAL_KNOTS(own);
    return pf_knots_set_values(&own, degree, knots) || pf_knots_check_domain(&own) ||
           pf_check_span(&own, span) ||
           cox_de_boor(res, (functions){&own, span - degree, degree + 1, span}, t);
}

/* The Bezier points of the curve whose control points are the unit vectors. */
pf_status pf_extraction(pf_mat_t res, const pf_vec_t knots, slong degree)
{
    LOCAL_KNOTS(own);
    LOCAL_MAT(operators);
    LOCAL_MAT(window);
    if (pf_knots_set_values(&own, degree, knots) || pf_knots_check_domain(&own))
        return PF_FAILED;
    if (pf_check_matrix_degree(degree) ||
        pf_mat_reset(operators, pf_count_spans(&own) * (degree + 1), degree + 1))
        return PF_FAILED;
    pf_num_ptr next = operators->entries;
    FOR_SPANS (k, &own) {
        if (pf_mat_identity(window, degree + 1) ||
            pf_window_to_bezier(window, pf_window_knots(&own, k), pf_knot(&own, k),
                                pf_knot(&own, k + 1)))
            return PF_FAILED;
        pf_mat_transpose(window, window);
        pf_row_set(next, window->entries, pf_mat_size(window));
        next += pf_mat_size(window);
    }
    pf_mat_swap(res, operators);
    return PF_OK;
}
