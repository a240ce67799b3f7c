/* Making the filter of a piece. A result is N(v) / W(v), for forms N and W in the barycentric
   variables v. Their exact coefficients, and those of each

       v[j] = sum over i of slope[i] (parameter[i] - origin[i]) + offset,

   are cut to doubles here. The origin is the double nearest to a point where v[j] is 0. The
   differences are then small, and exact as pairs of doubles, however far off the span lies.
   docs/algorithms.md proves the bound on the error. */
#include <math.h>

#include "data/bulk/filter.h"
#include "data/bulk/piece.h"

/* A point where variable j is zero: the other end of the span, or another vertex. */
static pf_num_srcptr zero_of(const pf_evaluator *e, slong cell, slong j)
{
    if (e->f->is_simplex)
        return pf_mat_row(e->f->as.simplex->vertices, (j + 1) % (e->parameters + 1));
    return pf_knot(e->f->as.spline->knots + j / 2, pf_cell_span(e, cell, j / 2) + j % 2);
}

static pf_status set_form(pf_filter *filter, const pf_evaluator *e, const pf_piece *piece, slong j)
{
    slong size = e->wanted.group_size;
    const fmpz *row = fmpz_mat_entry(piece->frame, j, 0);
    const fmpz *unit = piece->units + j / size;
    LOCAL_FMPQ(offset);
    LOCAL_FMPQ(term);
    LOCAL_NUM(origin);
    fmpz_set(&offset->num, row + size - 1);
    for (slong i = 0; i < size - 1; i++) {
        double *nearest = filter->origins + j * size + i;
        if (pf_round_number(nearest, zero_of(e, piece->cell, j) + i, &pf_binary64))
            return PF_FAILED;
        *nearest = isfinite(*nearest) ? *nearest : 0;
        if (pf_num_set_d(origin, *nearest))
            return PF_FAILED;
        fmpq_mul_fmpz(term, pf_num_fmpq(origin), row + i);
        fmpq_add(offset, offset, term);
        filter->forms[j * size + i] = pf_fold_ratio(row + i, unit);
    }
    fmpq_div_fmpz(offset, offset, unit);
    filter->forms[j * size + size - 1] = pf_fold_ratio(&offset->num, &offset->den);
    return PF_OK;
}

/* 8 E u^2 in that proof, for k parameters and n terms of degree d, with u = 2^-53. */
static double error_factor(const pf_monomials *m)
{
    double k = (double)m->group_size - 1;
    double d = (double)(m->degrees[0] + m->degrees[1]);
    double n = (double)m->terms;
    double coordinate = (16 + 2 * (k + 1) * (k + 5)) / PF_SIZE_SHARE;
    return 8 * (d * coordinate + 8 * (d + n + 2) * (d + n + 2)) * 0x1p-106;
}

static slong filter_size(const pf_evaluator *e)
{
    const pf_monomials *m = &e->wanted;
    slong forms = m->variables * m->group_size;
    return (slong)sizeof(pf_filter) + forms * (slong)sizeof(double) +
           (forms + (e->columns + 1) * m->terms) * (slong)sizeof(pf_folded) + e->columns;
}

static pf_status fill_filter(pf_filter *filter, const pf_evaluator *e, const pf_piece *piece)
{
    const pf_monomials *m = &e->wanted;
    slong forms = m->variables * m->group_size;
    filter->divides = pf_shape_net(e->f)->weighted;
    filter->error = error_factor(m);
    filter->origins = (double *)(filter + 1);
    filter->forms = (pf_folded *)(filter->origins + forms);
    filter->coefficients = filter->forms + forms;
    filter->vanishes = (bool *)(filter->coefficients + (e->columns + 1) * m->terms);

    /* Without weights, the denominator is its first coefficient times a sum that is 1. */
    LOCAL_FMPZ(scale);
    const fmpz *bottom = fmpz_mat_entry(piece->coefficients, e->columns, 0);
    slong bits = _fmpz_vec_max_bits(bottom, m->terms);
    if (filter->divides)
        fmpz_one_2exp(scale, (ulong)FLINT_ABS(bits));
    else
        fmpz_set(scale, bottom);
    for (slong c = 0; c < e->columns + filter->divides; c++) {
        const fmpz *row = fmpz_mat_entry(piece->coefficients, c, 0);
        for (slong k = 0; k < m->terms; k++)
            filter->coefficients[c * m->terms + k] = pf_fold_ratio(row + k, scale);
        if (c < e->columns)
            filter->vanishes[c] = _fmpz_vec_is_zero(row, m->terms);
    }
    for (slong j = 0; j < m->variables; j++)
        if (set_form(filter, e, piece, j))
            return PF_FAILED;
    return PF_OK;
}

/* Threads share filters, up to a budget. Two may make the same one, and then the first counts. */
pf_status pf_worker_filter(const pf_filter **res, pf_worker *w, slong cell)
{
    enum {
        BUDGET = 32 << 20
    };
    pf_evaluator *e = w->evaluator;
    *res = atomic_load(e->filters + cell);
    if (*res)
        return PF_OK;
    slong size = filter_size(e);
    pf_piece piece SCOPED(pf_piece_clear) = {.ready = false};
    if (!w->spare_filter)
        w->spare_filter = pf_alloc(1, (size_t)size);
    if (pf_piece_init(&piece, e, cell) || fill_filter(w->spare_filter, e, &piece))
        return PF_FAILED;
    *res = w->spare_filter;
    pf_filter *none = NULL;
    if (atomic_fetch_add(&e->filter_bytes, size) < BUDGET &&
        atomic_compare_exchange_strong(e->filters + cell, &none, w->spare_filter))
        w->spare_filter = NULL;
    return PF_OK;
}
