/* The scaled form, and what it makes easy: conversion from polynomials and changes of degree. */
#include "spline/simplex/simplex.h"

void pf_scaled_variables(pf_vec_t res, const pf_simplex_t f)
{
    pf_vec_set_scratch(res, 'y', f->vertices->cols);
    pf_vec_append(res, pf_one);
}

/* One coordinate of a net being read from its scaled form. */
typedef struct {
    pf_num_ptr next;
    slong stride;
    const pf_vec_struct *y;
    slong *index;
} reading;

static pf_status read_coefficients(reading *r, const pf_num_t form, slong level, slong degree)
{
    if (level == r->y->length - 1) {
        LOCAL_NUM(ways);
        r->index[level] = degree;
        r->next += r->stride;
        return pf_multinomial(ways, r->index, r->y->length) ||
               pf_num_div(r->next - r->stride, form, ways);
    }
    LOCAL_VEC(coeffs);
    if (pf_check_stack() || pf_num_coeffs(coeffs, form, r->y->entries + level))
        return PF_FAILED;
    pf_vec_resize(coeffs, degree + 1);
    for (slong i = 0; i <= degree; i++) {
        r->index[level] = i;
        if (read_coefficients(r, coeffs->entries + i, level + 1, degree - i))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_simplex_make_net(pf_simplex_t f)
{
    return pf_check_degree(f->degree) ||
           pf_mat_reset(f->net.entries, pf_index_count(f->vertices->rows, f->degree),
                        pf_net_width(&f->net));
}

pf_status pf_simplex_set_scaled(pf_simplex_t f, const pf_vec_t forms)
{
    LOCAL_VEC(y);
    LOCAL_ARRAY(slong, index, f->vertices->rows);
    pf_scaled_variables(y, f);
    for (slong c = 0; c < forms->length; c++) {
        reading r = {f->net.entries->entries + c, forms->length, y, index};
        if (read_coefficients(&r, forms->entries + c, 0, f->degree))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The scaled form of the constant 1 at degree `power`. */
static pf_status scaled_one(pf_num_t res, const pf_vec_t y, slong power)
{
    pf_num_set(res, pf_zero);
    for (slong i = 0; i < y->length; i++)
        if (pf_num_add(res, res, y->entries + i))
            return PF_FAILED;
    return pf_num_pow_si(res, res, power);
}

pf_status pf_simplex_from_polynomials(pf_simplex_t res, const pf_vec_t polynomials,
                                      const pf_vec_t symbols, const pf_mat_t vertices, slong degree)
{
    LOCAL_SIMPLEX(f);
    if (polynomials->length == 0)
        return pf_fail("there are no polynomials");
    if (pf_simplex_set_domain(f, vertices) ||
        pf_choose_degree(&degree, polynomials->entries, polynomials->length, symbols))
        return PF_FAILED;
    if (symbols->length != vertices->cols)
        return pf_fail("the vertices have %ld coordinate%s, which needs as many symbols; got %ld",
                       vertices->cols, pf_plural(vertices->cols), symbols->length);
    f->degree = degree;
    f->net.dimension = polynomials->length;

    LOCAL_VEC(y);
    LOCAL_VEC(x);
    LOCAL_VEC(forms);
    LOCAL_NUM(total);
    pf_scaled_variables(y, f);
    pf_vec_resize(x, symbols->length);
    pf_vec_set(forms, polynomials);
    for (slong i = 0; i < y->length; i++)
        if (pf_row_addmul(x->entries, pf_mat_row(vertices, i), x->length, y->entries + i))
            return PF_FAILED;
    if (pf_simplex_make_net(f) || scaled_one(total, y, 1) ||
        pf_row_divide(x->entries, x->entries, x->length, total) ||
        pf_row_subs(forms->entries, forms->length, symbols, x) || scaled_one(total, y, degree) ||
        pf_row_scale(forms->entries, forms->entries, forms->length, total) ||
        pf_simplex_set_scaled(f, forms))
        return PF_FAILED;
    pf_simplex_swap(res, f);
    return PF_OK;
}

static pf_status change_degree(pf_simplex_t res, const pf_simplex_t f, slong by, bool upwards)
{
    LOCAL_SIMPLEX(g);
    LOCAL_VEC(y);
    LOCAL_VEC(forms);
    LOCAL_NUM(factor);
    pf_simplex_copy_domain(g, f);
    pf_net_set_kind(&g->net, &f->net);
    pf_scaled_variables(y, f);
    if (pf_changed_degree(&g->degree, f->degree, by, upwards) || pf_simplex_make_net(g) ||
        pf_bernstein_sum(forms, f->net.entries, f->degree, y) ||
        scaled_one(factor, y, upwards ? by : -by) ||
        pf_row_scale(forms->entries, forms->entries, forms->length, factor))
        return PF_FAILED;
    pf_vec_resize(y, y->length - 1);
    for (slong c = 0, degree = 0; c < forms->length; c++)
        if (pf_num_total_degree(&degree, forms->entries + c, y))
            return pf_error_code() == PF_ERROR_LIMIT ||
                   pf_fail("the degree cannot be reduced to %ld exactly", g->degree);
    if (pf_simplex_set_scaled(g, forms))
        return PF_FAILED;
    pf_simplex_swap(res, g);
    return PF_OK;
}

pf_status pf_simplex_elevate(pf_simplex_t res, const pf_simplex_t f, slong by)
{
    return change_degree(res, f, by, true);
}

pf_status pf_simplex_reduce_degree(pf_simplex_t res, const pf_simplex_t f, slong by)
{
    return change_degree(res, f, by, false);
}
