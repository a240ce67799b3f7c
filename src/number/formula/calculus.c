/* Derivatives, integrals, divided differences and blossoms of formulas. */
#include "number/formula/formula.h"

static void partial(pf_num_t res, const fmpz_mpoly_t poly, pf_ring *ring, slong variable)
{
    LOCAL_FORMULA(f) = pf_formula_new(ring);
    fmpz_mpoly_derivative(pf_top(f), poly, variable, ring->ctx);
    pf_num_adopt(res, f);
}

/* The derivative of one side of e, with the chain rule for its calls. */
static pf_status derive_side(pf_num_t res, const fmpz_mpoly_t poly, const pf_num_t e,
                             const pf_num_t x)
{
    pf_ring *ring = e->formula->ring;
    slong variable = pf_variable_in(e, x);
    LOCAL_NUM(call);
    LOCAL_NUM(outer);
    LOCAL_NUM(inner);
    if (variable >= 0)
        partial(res, poly, ring, variable);
    for (slong i = 0; pf_num_has_calls(e) && i < ring->tower; i++) {
        if (fmpz_mpoly_degree_si(poly, i, ring->ctx) <= 0 || !pf_atom_depends_on(ring->atoms[i], x))
            continue;
        partial(outer, poly, ring, i);
        pf_num_set_letter(call, ring->atoms[i]);
        if (pf_check_stack() || ring->atoms[i]->function->derive(inner, call, x) ||
            pf_num_addmul(res, outer, inner))
            return PF_FAILED;
    }
    return PF_OK;
}

/* (n/d)' = (n' - n (d'/d)) / d. In this order, the only costly gcd is that of d and d'. */
static pf_status differentiate(pf_num_t e, const pf_num_t x)
{
    const pf_formula *f = e->formula;
    LOCAL_NUM(top);
    LOCAL_NUM(slope);
    LOCAL_NUM(bottom);
    LOCAL_NUM(rise);
    pf_num_set_mpoly(top, pf_top(f), f->ring);
    pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    return derive_side(rise, pf_top(f), e, x) || derive_side(slope, pf_bottom(f), e, x) ||
           pf_num_div(slope, slope, bottom) || pf_num_submul(rise, top, slope) ||
           pf_num_div(e, rise, bottom);
}

/* With d'/d = g/h in lowest terms, derivative k of n/d is n_k/(d h^k), where
   n_(k+1) = n_k' h - n_k (g + k h'). That takes no gcd from one order to the next. */
static pf_status differentiate_fraction(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                        slong order)
{
    const pf_formula *f = e->formula;
    LOCAL_NUM(n);
    LOCAL_NUM(d);
    LOCAL_NUM(g);
    LOCAL_NUM(h);
    LOCAL_NUM(slope);
    LOCAL_NUM(next);
    pf_num_set_mpoly(n, pf_top(f), f->ring);
    pf_num_set_mpoly(d, pf_bottom(f), f->ring);
    if (pf_num_diff(g, d, x, 1) || pf_num_div(g, g, d) || pf_num_fraction(g, h, g) ||
        pf_num_diff(slope, h, x, 1) || pf_num_pow_si(next, h, order) || pf_num_mul(d, d, next))
        return PF_FAILED;
    for (slong k = 0; k < order; k++) {
        if (pf_num_diff(next, n, x, 1) || pf_num_mul(next, next, h) || pf_num_submul(next, n, g) ||
            pf_num_add(g, g, slope))
            return PF_FAILED;
        pf_num_swap(n, next);
    }
    return pf_num_div(res, n, d);
}

static bool is_polynomial_in(const pf_num_t e, const pf_num_t x)
{
    const pf_formula *f = e->formula;
    for (slong i = 0; pf_num_has_calls(e) && i < f->ring->tower; i++)
        if (f->degrees[i] > 0 && pf_atom_depends_on(f->ring->atoms[i], x))
            return false;
    slong variable = pf_variable_in(e, x);
    return variable < 0 || fmpz_mpoly_degree_si(pf_bottom(f), variable, f->ring->ctx) <= 0;
}

pf_status pf_num_diff(pf_num_t res, const pf_num_t e, const pf_num_t x, slong order)
{
    if (order < 0)
        return pf_fail("the order of a derivative cannot be negative; got %ld", order);
    if (pf_check_symbols(x, 1))
        return PF_FAILED;
    LOCAL_NUM(derivative);
    if (!is_polynomial_in(e, x) &&
        pf_check_limit(PF_LIMIT_EXPONENT, order, "the order of this derivative"))
        return PF_FAILED;
    if (order > 1 && !pf_num_has_calls(e) && !is_polynomial_in(e, x))
        return differentiate_fraction(res, e, x, order);
    pf_num_set(derivative, e);
    for (slong k = 0; k < order && !pf_num_is_zero(derivative); k++) {
        if (!pf_num_depends_on(derivative, x))
            pf_num_set(derivative, pf_zero);
        else if (differentiate(derivative, x))
            return PF_FAILED;
    }
    pf_num_swap(res, derivative);
    return PF_OK;
}

pf_status pf_check_polynomial(const pf_num_t e, const pf_num_t x)
{
    return !is_polynomial_in(e, x) &&
           pf_fail("%s is not a polynomial in %s", pf_show(e), pf_show(x));
}

pf_status pf_num_coeffs(pf_vec_t res, const pf_num_t e, const pf_num_t x)
{
    bool has_calls = pf_num_has_calls(e);
    if (pf_check_symbols(x, 1) || pf_check_polynomial(e, x) || pf_num_coeffs_in(res, e, x))
        return PF_FAILED;
    for (slong i = res->length - 1; has_calls && i >= 0; i--) {
        if (pf_num_reveal_zero(res->entries + i))
            return PF_FAILED;
        if (i > 0 && i == res->length - 1 && pf_num_is_zero(res->entries + i))
            pf_vec_resize(res, i);
    }
    return PF_OK;
}

pf_status pf_num_total_degree(slong *res, const pf_num_t e, const pf_vec_t symbols)
{
    if (pf_check_symbols(symbols->entries, symbols->length))
        return PF_FAILED;
    const pf_formula *f = e->formula;
    slong terms = f ? pf_top(f)->length : 0;
    LOCAL_ARRAY(slong, degrees, terms);
    for (slong i = 0; f && i < symbols->length; i++) {
        slong variable = pf_variable_in(e, symbols->entries + i);
        if (pf_check_polynomial(e, symbols->entries + i))
            return PF_FAILED;
        for (slong k = 0; variable >= 0 && k < terms; k++)
            degrees[k] += fmpz_mpoly_get_term_var_exp_si(pf_top(f), k, variable, f->ring->ctx);
    }
    *res = 0;
    for (slong k = 0; k < terms; k++)
        *res = FLINT_MAX(*res, degrees[k]);
    return PF_OK;
}

/* Newton's table, on nodes whose equals stand together. */
static pf_status tabulate_differences(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                      const pf_vec_t nodes)
{
    LOCAL_VEC(column);
    LOCAL_NUM(taylor); /* e's derivative of this order, over the order's factorial */
    LOCAL_NUM(gap);
    slong reached = 0;
    pf_num_set(taylor, e);
    pf_vec_resize(column, nodes->length);
    for (slong order = 0; order < nodes->length; order++)
        for (slong i = 0; i + order < nodes->length; i++) {
            pf_num_ptr entry = column->entries + i;
            if (pf_num_sub(gap, nodes->entries + i + order, nodes->entries + i))
                return PF_FAILED;
            if (pf_num_is_zero(gap) && reached < order &&
                (pf_num_diff(taylor, taylor, x, 1) || pf_num_div_si(taylor, taylor, ++reached)))
                return PF_FAILED;
            if (pf_num_is_zero(gap)
                    ? pf_num_subs_one(entry, taylor, x, nodes->entries + i)
                    : pf_num_sub(entry, entry + 1, entry) || pf_num_div(entry, entry, gap))
                return PF_FAILED;
        }
    pf_num_swap(res, column->entries);
    return PF_OK;
}

/* A quotient of calls does not cancel, so repeated nodes take derivatives. */
static pf_status divided_difference_of_calls(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                             const pf_vec_t nodes)
{
    LOCAL_VEC(grouped);
    pf_vec_set(grouped, nodes);
    pf_num_ptr row = grouped->entries;
    for (slong i = 1; i < grouped->length; i++) {
        bool same = false;
        for (slong j = i; j < grouped->length && !same; j++) {
            if (pf_num_equal(&same, row + i - 1, row + j))
                return PF_FAILED;
            if (same) {
                pf_num_swap(row + i, row + j);
                pf_num_set(row + i, row + i - 1);
            }
        }
    }
    return tabulate_differences(res, e, x, grouped);
}

/* Each step is g(x) -> (g(x) - g(node)) / (x - node). Cancelling takes the limit at a repeated
   node by itself. */
pf_status pf_num_divided_difference(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                    const pf_vec_t nodes)
{
    if (nodes->length == 0)
        return pf_fail("a divided difference needs at least one node");
    if (pf_num_has_calls(e))
        return pf_check_symbols(x, 1) || divided_difference_of_calls(res, e, x, nodes);
    LOCAL_NUM(y);
    LOCAL_NUM(g);
    LOCAL_NUM(value);
    LOCAL_NUM(gap);
    pf_num_set_scratch(y, 'd', 0); /* the nodes may hold x */
    if (pf_num_subs_one(g, e, x, y))
        return PF_FAILED;
    for (slong i = 0; i < nodes->length; i++) {
        if (pf_num_subs_one(value, g, y, nodes->entries + i))
            return pf_error_code() == PF_ERROR_DIVISION
                       ? pf_fail_as(PF_ERROR_DIVISION, "division by zero: %s has a pole at node %s",
                                    pf_show(e), pf_show(nodes->entries + i))
                       : PF_FAILED;
        if (i + 1 < nodes->length &&
            (pf_num_sub(g, g, value) || pf_num_sub(gap, y, nodes->entries + i) ||
             pf_num_div(g, g, gap)))
            return PF_FAILED;
    }
    pf_num_swap(res, value);
    return PF_OK;
}

/* Fixing one of the n arguments of a blossom at a leaves the diagonal g + (a - y) . grad g / n. */
static pf_status fix_argument(pf_num_t g, const pf_vec_t y, pf_num_srcptr a, slong n)
{
    LOCAL_NUM(change);
    LOCAL_NUM(slope);
    LOCAL_NUM(step);
    for (slong i = 0; i < y->length; i++)
        if (pf_num_diff(slope, g, y->entries + i, 1) || pf_num_sub(step, a + i, y->entries + i) ||
            pf_num_addmul(change, slope, step))
            return PF_FAILED;
    return pf_num_div_si(change, change, n) || pf_num_add(g, g, change);
}

pf_status pf_num_blossom(pf_num_t res, const pf_num_t e, const pf_vec_t symbols,
                         const pf_mat_t args)
{
    slong degree = 0;
    if (pf_num_total_degree(&degree, e, symbols) ||
        pf_check_limit(PF_LIMIT_DEGREE, args->rows, "the degree of this blossom"))
        return PF_FAILED;
    if (args->rows > 0 && args->cols != symbols->length)
        return pf_fail("each argument needs %ld coordinate%s; got %ld", symbols->length,
                       pf_plural(symbols->length), args->cols);
    if (degree > args->rows)
        return pf_fail("a polynomial of degree %ld needs at least %ld argument%s; got %ld", degree,
                       degree, pf_plural(degree), args->rows);
    LOCAL_VEC(y);
    LOCAL_NUM(g);
    pf_vec_set_scratch(y, 'b', symbols->length); /* the arguments may hold the symbols */
    if (pf_num_subs(g, e, symbols, y))
        return PF_FAILED;
    for (slong n = args->rows; n > 0; n--)
        if (fix_argument(g, y, pf_mat_row(args, n - 1), n))
            return PF_FAILED;
    pf_num_swap(res, g);
    return PF_OK;
}
