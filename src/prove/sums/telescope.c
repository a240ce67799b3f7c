/* The algorithms of Gosper and Zeilberger, after Petkovšek, Wilf and Zeilberger, "A = B".

   Given rational functions m_i, they look for weights w_i, free of k, with

       (w_0 m_0 + w_1 m_1 + ...) H = G(k + 1) - G(k).

   Let D be the common denominator of the m_i, and write the ratio of H / D at k + 1 and at k as
   a(k) c(k + 1) / (b(k) c(k)), where a(k) and b(k + h) are coprime for all h >= 0. Then
   G = b(k - 1) x(k) H / (c D) for a polynomial x with

       a(k) x(k + 1) - b(k - 1) x(k) = c D (w_0 m_0 + w_1 m_1 + ...),

   which is a linear system in the weights and the coefficients of x. */
#include "prove/sums/proof.h"

enum {
    HIGHEST_DEGREE = 80
};

static pf_status shift(pf_num_t res, const pf_num_t x, const pf_num_t variable, slong distance)
{
    LOCAL_NUM(value);
    pf_num_set_si(value, distance);
    return pf_num_add(value, value, variable) || pf_num_subs_one(res, x, variable, value);
}

/* Multiplies x by H at v + distance, over H. */
static pf_status mul_growth(pf_num_t x, const pf_prover *p, const pf_term *term, slong v,
                            slong distance)
{
    LOCAL_NUM(power);
    for (const pf_term_factor *f = term->factors; f < term->factors + term->length; f++) {
        slong change = distance * f->form.of[v];
        if (FLINT_ABS(change) > HIGHEST_DEGREE)
            return pf_give_up("a term changes too fast");
        if (f->kind == FACTOR_POWER ? pf_num_pow_si(power, p->names->entries + f->tag, change) ||
                                          pf_num_mul(x, x, power)
                                    : pf_mul_factorial_ratio(x, p, f->form, f->form.constant,
                                                             f->form.constant + change, f->tag))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The h > 0 for which f(k) is a multiple of g(k + h), or 0. */
static pf_status find_offset(slong *res, const pf_num_t f, const pf_num_t g, const pf_num_t k)
{
    LOCAL_VEC(a);
    LOCAL_VEC(b);
    LOCAL_NUM(h);
    LOCAL_NUM(part);
    *res = 0;
    if (pf_num_coeffs_in(a, f, k) || pf_num_coeffs_in(b, g, k))
        return PF_FAILED;
    slong d = a->length - 1;
    if (d < 1 || b->length != a->length)
        return PF_OK;
    if (pf_num_div(h, a->entries + d - 1, a->entries + d) ||
        pf_num_div(part, b->entries + d - 1, b->entries + d) || pf_num_sub(h, h, part) ||
        pf_num_div_si(h, h, d))
        return PF_FAILED;
    slong offset = 0;
    if (!pf_num_get_si(&offset, h) || offset <= 0 || offset > HIGHEST_DEGREE)
        return PF_OK;
    if (shift(part, g, k, offset) || pf_num_div(part, part, f))
        return PF_FAILED;
    *res = pf_num_is_constant(part) ? offset : 0;
    return PF_OK;
}

/* Takes c(k + 1) / c(k) out of a ratio. */
static pf_status take_shifts(pf_num_t c, pf_num_t ratio, const pf_num_t k)
{
    LOCAL_FACTORS(parts);
    LOCAL_NUM(factor);
    pf_num_set(c, pf_one);
    if (pf_split_tightly(&parts, ratio))
        return PF_FAILED;
    slong *exponents = parts.exponents;
    for (slong i = 0; i < parts.bases->length; i++)
        for (slong j = 0; j < parts.bases->length && exponents[i] > 0; j++) {
            pf_num_srcptr g = parts.bases->entries + j;
            slong offset = 0;
            if (exponents[j] < 0 && find_offset(&offset, parts.bases->entries + i, g, k))
                return PF_FAILED;
            for (; offset > 0 && exponents[i] > 0 && exponents[j] < 0;
                 exponents[i]--, exponents[j]++) {
                for (slong h = 0; h < offset; h++)
                    if (shift(factor, g, k, h) || pf_num_mul(c, c, factor))
                        return PF_FAILED;
                if (shift(factor, g, k, offset) || pf_num_div(factor, g, factor) ||
                    pf_num_mul(ratio, ratio, factor))
                    return PF_FAILED;
            }
        }
    return PF_OK;
}

/* A bound on the degree of x, where the right side has degree `wanted` and b is at k - 1. */
static pf_status bound_degree(slong *res, const pf_num_t a, const pf_num_t b, const pf_num_t k,
                              slong wanted)
{
    LOCAL_VEC(sum);
    LOCAL_VEC(gap);
    LOCAL_NUM(x);
    if (pf_num_add(x, a, b) || pf_num_coeffs_in(sum, x, k) || pf_num_sub(x, b, a) ||
        pf_num_coeffs_in(gap, x, k))
        return PF_FAILED;
    slong top = sum->length - 1;
    if (!pf_num_is_zero(x) && gap->length > top) {
        *res = wanted - (gap->length - 1);
        return PF_OK;
    }
    slong special = 0; /* the degree at which the next terms cancel too */
    pf_vec_resize(gap, top + 1);
    if (top > 0 &&
        (pf_num_div(x, gap->entries + top - 1, sum->entries + top) || pf_num_mul_si(x, x, 2)))
        return PF_FAILED;
    *res = wanted - top + 1;
    if (pf_num_get_si(&special, x) && special <= HIGHEST_DEGREE)
        *res = FLINT_MAX(*res, special);
    return PF_OK;
}

/* Multiplies a row by the least `factor` that makes polynomials of it. */
static pf_status clear_denominators(pf_num_t factor, pf_vec_t row)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_num_set(factor, pf_one);
    for (slong i = 0; i < row->length; i++)
        if (pf_num_fraction(top, bottom, row->entries + i) ||
            pf_row_scale(row->entries, row->entries, row->length, bottom) ||
            pf_num_mul(factor, factor, bottom))
            return PF_FAILED;
    return PF_OK;
}

/* The columns for k^degree down to 1 in x, and then for the weights. */
static pf_status make_columns(pf_vec_t res, slong *degree, const pf_num_t a, const pf_num_t b,
                              const pf_vec_t right, const pf_num_t k)
{
    LOCAL_NUM(next);
    LOCAL_NUM(up);
    LOCAL_NUM(down);
    LOCAL_VEC(coeffs);
    slong wanted = 0;
    for (slong i = 0; i < right->length; i++) {
        if (pf_num_coeffs_in(coeffs, right->entries + i, k))
            return PF_FAILED;
        wanted = FLINT_MAX(wanted, coeffs->length - 1);
    }
    if (bound_degree(degree, a, b, k, wanted) || pf_num_add(next, k, pf_one))
        return PF_FAILED;
    if (*degree > HIGHEST_DEGREE)
        return pf_give_up("a certificate would have too high a degree");
    *degree = FLINT_MAX(*degree, -1);
    pf_vec_resize(res, *degree + 1);
    pf_num_set(up, a);
    pf_num_set(down, b);
    for (slong j = *degree; j >= 0; j--)
        if (pf_num_sub(res->entries + j, down, up) || pf_num_mul(up, up, next) ||
            pf_num_mul(down, down, k))
            return PF_FAILED;
    for (slong i = 0; i < right->length; i++)
        pf_vec_append(res, right->entries + i);
    return PF_OK;
}

static pf_status telescope(pf_certificate *res, pf_prover *p, const pf_term *term, pf_vec_t m)
{
    pf_num_srcptr k = p->integers->entries + res->k;
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_NUM(c);
    LOCAL_NUM(d);
    LOCAL_NUM(x);
    LOCAL_VEC(columns);
    LOCAL_VEC(solution);

    slong degree = 0;
    pf_vec_resize(res->weights, 0);
    if (pf_prover_step(p) || clear_denominators(d, m) || shift(x, d, k, 1) || pf_num_div(x, d, x) ||
        mul_growth(x, p, term, res->k, 1) || take_shifts(c, x, k) || pf_num_fraction(a, b, x) ||
        shift(b, b, k, -1) || pf_row_scale(m->entries, m->entries, m->length, c) ||
        make_columns(columns, &degree, a, b, m, k) ||
        pf_find_dependence(solution, p, columns, k, degree + 1))
        return PF_FAILED;
    if (solution->length == 0)
        return PF_OK;
    pf_vec_set_row(res->weights, solution->entries + degree + 1, m->length);
    pf_num_set(x, pf_zero);
    if (clear_denominators(a, res->weights) ||
        pf_row_scale(solution->entries, solution->entries, degree + 1, a))
        return PF_FAILED;
    for (slong j = 0; j <= degree; j++)
        if (pf_num_mul(x, x, k) || pf_num_add(x, x, solution->entries + j))
            return PF_FAILED;
    return pf_num_mul(c, c, d) || pf_num_div(b, b, c) || pf_num_mul(res->ratio, x, b);
}

pf_status pf_find_reduction(pf_certificate *res, pf_prover *p, const pf_term *term)
{
    LOCAL_VEC(m);
    LOCAL_NUM(first);
    pf_vec_append(m, term->coefficient);
    pf_vec_append(m, pf_one);
    if (telescope(res, p, term, m))
        return PF_FAILED;
    if (res->weights->length == 0 || pf_num_is_zero(res->weights->entries)) {
        pf_vec_resize(res->weights, 0);
        return PF_OK;
    }
    pf_num_set(first, res->weights->entries);
    return pf_row_divide(res->weights->entries, res->weights->entries, 2, first) ||
           pf_num_div(res->ratio, res->ratio, first);
}

pf_status pf_find_recurrence(pf_certificate *res, pf_prover *p, const pf_term *term, slong order)
{
    LOCAL_VEC(m);
    pf_vec_resize(m, order + 1);
    for (slong i = 0; i <= order; i++)
        if (shift(m->entries + i, term->coefficient, p->integers->entries + res->v,
                  i * res->step) ||
            mul_growth(m->entries + i, p, term, res->v, i * res->step))
            return PF_FAILED;
    if (telescope(res, p, term, m))
        return PF_FAILED;
    while (res->weights->length > 0 &&
           pf_num_is_zero(res->weights->entries + res->weights->length - 1))
        pf_vec_resize(res->weights, res->weights->length - 1);
    return PF_OK;
}
