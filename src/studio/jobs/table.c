#include "studio/jobs/table.h"

enum {
    TABLES = 32
};

static void table_clear(basis_table *table)
{
    flint_free(table->key);
    flint_free(table->first);
    flint_free(table->positions);
    flint_free(table->values);
    *table = (basis_table){.key = NULL};
}

static pf_status fill_span(basis_table *table, const pf_knots *knots, slong span, slong k)
{
    LOCAL_VEC(near);
    LOCAL_VEC(values);
    LOCAL_NUM(t);
    slong p = knots->degree;
    table->first[span] = k - p;
    pf_vec_set_row(near, pf_knot(knots, k - p), 2 * p + 2);
    for (slong i = 0; i < table->samples; i++) {
        slong row = span * table->samples + i;
        pf_num_set_si(t, i);
        if (pf_num_div_si(t, t, table->samples - 1) ||
            pf_num_lerp(t, pf_knot(knots, k), pf_knot(knots, k + 1), t) ||
            pf_span_basis(values, near, p, p, t) ||
            row_get_doubles(table->values + row * (p + 1), values->entries, p + 1) ||
            pf_num_unlerp(t, pf_knot(knots, p), pf_knot(knots, pf_knots_count(knots)), t) ||
            row_get_doubles(table->positions + row, t, 1))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status table_fill(basis_table *table, const pf_knots *knots, slong steps)
{
    slong span = 0;
    table->degree = knots->degree;
    table->spans = pf_count_spans(knots);
    table->samples = FLINT_MIN(FLINT_MAX(steps / table->spans, 2), MOST_SPAN_STEPS) + 1;
    table->first = pf_alloc(table->spans, sizeof(slong));
    table->positions = pf_alloc(table->spans * table->samples, sizeof(double));
    table->values = pf_alloc(table->spans * table->samples * (table->degree + 1), sizeof(double));
    FOR_SPANS (k, knots)
        if (fill_span(table, knots, span++, k))
            return PF_FAILED;
    return PF_OK;
}

/* A worker has one thread. */
pf_status find_table(basis_table *res, const pf_knots *knots, slong steps)
{
    static basis_table recent[TABLES];
    LOCAL_TEXT(key);
    slong i = 0;
    pf_text_printf(&key, "%ld %ld", knots->degree, steps);
    put_knots(&key, knots);
    while (i < TABLES - 1 && recent[i].key && strcmp(recent[i].key, key.data) != 0)
        i++;
    if (!recent[i].key || strcmp(recent[i].key, key.data) != 0) {
        table_clear(recent + i);
        if (table_fill(recent + i, knots, steps))
            return PF_FAILED;
        recent[i].key = pf_text_release(&key);
    }
    *res = recent[i];
    memmove(recent + 1, recent, (size_t)i * sizeof(basis_table));
    recent[0] = *res;
    return PF_OK;
}

pf_status round_net(double *res, const pf_net_struct *net)
{
    for (slong i = 0; i < pf_net_count(net); i++, res += WIDEST) {
        res[WIDEST - 1] = 1;
        if (row_get_doubles(res, pf_net_point(net, i), net->dimension) ||
            (net->weighted &&
             row_get_doubles(res + WIDEST - 1, pf_net_point(net, i) + net->dimension, 1)))
            return PF_FAILED;
    }
    return PF_OK;
}

void combine(double res[WIDEST], const basis_table *table, slong span, slong sample,
             const double *points, slong stride)
{
    const double *basis = table_row(table, span, sample);
    memset(res, 0, WIDEST * sizeof(double));
    for (slong i = 0; i <= table->degree; i++)
        for (slong k = 0; k < WIDEST; k++)
            res[k] += basis[i] * points[(table->first[span] + i) * stride + k];
}
