/* Bisection under Descartes' rule of signs, then Newton's method on intervals. See Collins and
   Akritas, "Polynomial real root isolation using Descartes' rule of signs". */
#include "number/field/isolate.h"

void pf_bracket_init_set(pf_bracket *res, const pf_bracket *from)
{
    arf_init(res->low);
    arf_init(res->high);
    arf_set(res->low, from->low);
    arf_set(res->high, from->high);
    res->rises = from->rises;
}

void pf_bracket_clear(pf_bracket *bracket)
{
    arf_clear(bracket->low);
    arf_clear(bracket->high);
}

void pf_brackets_clear(pf_brackets *brackets)
{
    for (slong i = 0; i < brackets->length; i++)
        pf_bracket_clear(brackets->items + i);
    flint_free(brackets->items);
}

static void shift_by_one(fmpz_poly_t res, const fmpz_poly_t poly)
{
    const fmpz one = 1;
    fmpz_poly_taylor_shift(res, poly, &one);
}

/* At least the count of roots in (0, 1), and exactly that if it is 0 or 1. */
static slong sign_changes(const fmpz_poly_t poly)
{
    LOCAL_FMPZ_POLY(unfolded);
    fmpz_poly_reverse(unfolded, poly, poly->length);
    shift_by_one(unfolded, unfolded);
    slong changes = 0;
    int last = 0;
    for (slong i = 0; i < unfolded->length; i++) {
        int sign = fmpz_sgn(unfolded->coeffs + i);
        changes += sign * last < 0;
        last = sign != 0 ? sign : last;
    }
    return changes;
}

bool pf_may_vanish(const fmpz_poly_t poly, const fmpq_t a, const fmpq_t b)
{
    LOCAL_FMPQ(value);
    LOCAL_FMPQ_POLY(line);
    LOCAL_FMPQ_POLY(moved);
    LOCAL_FMPZ_POLY(local);
    fmpq_sub(value, b, a);
    fmpq_poly_set_coeff_fmpq(line, 0, a);
    fmpq_poly_set_coeff_fmpq(line, 1, value);
    fmpq_poly_set_fmpz_poly(moved, poly);
    fmpq_poly_compose(moved, moved, line);
    fmpq_poly_get_numerator(local, moved);
    fmpz_poly_evaluate_fmpq(value, poly, b);
    return fmpq_is_zero(value) || fmpz_is_zero(local->coeffs) || sign_changes(local) > 0;
}

/* The interval from index * 2^scale to (index + 1) * 2^scale, with the polynomial that has on
   (0, 1) the roots that lie there. */
typedef struct {
    fmpz_poly_t poly;
    fmpz_t index;
    slong scale;
} cell;

typedef struct {
    pf_brackets *found;
    cell *crowded; /* those that may hold several roots */
    slong count;
    slong capacity;
} bisection;

static void drop_cell(bisection *b)
{
    cell *last = b->crowded + --b->count;
    fmpz_poly_clear(last->poly);
    fmpz_clear(last->index);
}

static void bisection_clear(bisection *b)
{
    while (b->count > 0)
        drop_cell(b);
    flint_free(b->crowded);
}

static void visit(bisection *b, const fmpz_poly_t poly, const fmpz_t index, slong scale)
{
    slong changes = sign_changes(poly);
    if (changes == 1) {
        pf_brackets *list = b->found;
        list->items = pf_grow(list->items, list->length, &list->capacity, sizeof(pf_bracket));
        pf_bracket *root = list->items + list->length++;
        arf_init(root->low);
        arf_init(root->high);
        arf_set_fmpz(root->low, index);
        arf_add_ui(root->high, root->low, 1, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_mul_2exp_si(root->low, root->low, scale);
        arf_mul_2exp_si(root->high, root->high, scale);
        root->rises = fmpz_sgn(poly->coeffs) < 0;
    } else if (changes > 1) {
        b->crowded = pf_grow(b->crowded, b->count, &b->capacity, sizeof(cell));
        cell *next = b->crowded + b->count++;
        fmpz_poly_init(next->poly);
        fmpz_poly_set(next->poly, poly);
        fmpz_init_set(next->index, index);
        next->scale = scale;
    }
}

/* Visits the cell with that index and the next one. `poly` belongs to the first, and is spoilt. */
static void visit_pair(bisection *b, fmpz_poly_t poly, fmpz_t index, slong scale)
{
    visit(b, poly, index, scale);
    shift_by_one(poly, poly);
    fmpz_add_ui(index, index, 1);
    visit(b, poly, index, scale);
}

static int compare_brackets(const void *a, const void *b)
{
    return arf_cmp(((const pf_bracket *)a)->low, ((const pf_bracket *)b)->low);
}

pf_status pf_isolate(pf_brackets *res, const fmpz_poly_t poly)
{
    enum {
        STEP_WEIGHT = 20 /* the time goes with the square of the depth */
    };
    bisection b SCOPED(bisection_clear) = {res, NULL, 0, 0};
    LOCAL_FMPZ_POLY(local);
    LOCAL_FMPZ(index);
    fmpz_poly_bound_roots(index, poly);
    slong top = (slong)fmpz_bits(index);
    slong degree = fmpz_poly_degree(poly);
    if (pf_check_limit(PF_LIMIT_BITS, pf_size_mul(top, STEP_WEIGHT * degree),
                       "the work of telling these roots apart"))
        return PF_FAILED;
    fmpz_poly_set(local, poly);
    _fmpz_poly_scale_2exp(local->coeffs, local->length, top);
    fmpz_set_si(index, -1);
    fmpz_poly_taylor_shift(local, local, index);
    visit_pair(&b, local, index, top);
    while (b.count > 0) {
        cell *last = b.crowded + b.count - 1;
        slong scale = last->scale - 1;
        fmpz_poly_swap(local, last->poly);
        fmpz_mul_2exp(index, last->index, 1);
        drop_cell(&b);
        if (pf_check_limit(PF_LIMIT_BITS, pf_size_mul(top - scale, STEP_WEIGHT * degree),
                           "the work of telling these roots apart"))
            return PF_FAILED;
        _fmpz_poly_scale_2exp(local->coeffs, local->length, -1);
        visit_pair(&b, local, index, scale);
    }
    if (res->length > 1)
        qsort(res->items, (size_t)res->length, sizeof(pf_bracket), compare_brackets);
    return PF_OK;
}

/* Keeps the part of the bracket that lies in the ball. */
static void keep_within(pf_bracket *bracket, const arb_t ball, slong precision)
{
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, ball, precision);
    arf_max(bracket->low, bracket->low, end);
    arb_get_ubound_arf(end, ball, precision);
    arf_min(bracket->high, bracket->high, end);
    arf_clear(end);
}

/* Each round halves the bracket or better, unless rounding errors call for more guard bits. */
void pf_bracket_narrow(arb_t ball, pf_bracket *bracket, const fmpz_poly_t poly, slong precision)
{
    LOCAL_FMPZ_POLY(derivative);
    LOCAL_ARB(middle);
    LOCAL_ARB(value);
    LOCAL_ARB(step);
    for (slong guard = 64;;) {
        arb_set_interval_arf(ball, bracket->low, bracket->high, ARF_PREC_EXACT);
        slong accuracy = arb_rel_accuracy_bits(ball);
        if (accuracy >= precision)
            return;
        if (derivative->length == 0)
            fmpz_poly_derivative(derivative, poly);
        slong working = FLINT_MIN(2 * FLINT_MAX(accuracy, 0), precision) + guard;
        arb_get_mid_arb(middle, ball);
        arb_fmpz_poly_evaluate_arb(value, poly, middle, working);
        if (!arb_is_nonzero(value) || arb_rel_accuracy_bits(value) < accuracy / 4) {
            guard *= 2;
            continue;
        }
        arf_set(arb_is_positive(value) == bracket->rises ? bracket->high : bracket->low,
                arb_midref(middle));
        arb_fmpz_poly_evaluate_arb(step, derivative, ball, working);
        arb_div(step, value, step, working);
        arb_sub(step, middle, step, working);
        if (arb_is_finite(step))
            keep_within(bracket, step, working);
    }
}
