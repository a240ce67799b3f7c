/* Samples for drawing. The library gives the basis functions exactly at each sample, and a table
   keeps them rounded. A place is then a sum of products, and a drag, which moves no knot, finds its
   table ready. These doubles become pixels and nothing else. */
#include "studio/jobs/trace.h"

#include <math.h>

enum {
    CURVE_STEPS = 400, /* over a whole domain, as is the next */
    SURFACE_STEPS = 48,
    STEPS_PER_POINT = 6, /* at the least, along a curve */
    MOST_SPAN_STEPS = 128,
    BASIS_DIGITS = 5,
    TABLES = 32,
    WIDEST = 4 /* homogeneous coordinates */
};

typedef struct {
    char *key;
    slong degree;
    slong spans;
    slong samples;     /* in each span, with both its ends */
    slong *first;      /* each span's first function */
    double *positions; /* of each sample in the domain */
    double *values;    /* degree + 1 for each sample */
} basis_table;

static void table_clear(basis_table *table)
{
    flint_free(table->key);
    flint_free(table->first);
    flint_free(table->positions);
    flint_free(table->values);
    *table = (basis_table){.key = NULL};
}

static const double *table_row(const basis_table *table, slong span, slong sample)
{
    return table->values + (span * table->samples + sample) * (table->degree + 1);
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

/* The table's arrays last until TABLES others have been asked for. A worker has one thread. */
static pf_status find_table(basis_table *res, const pf_knots *knots, slong steps)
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

/* The net in doubles, with WIDEST for each point: its weight is the last. */
static pf_status round_net(double *res, const pf_net_struct *net)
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

static void combine(double res[WIDEST], const basis_table *table, slong span, slong sample,
                    const double *points, slong stride)
{
    const double *basis = table_row(table, span, sample);
    memset(res, 0, WIDEST * sizeof(double));
    for (slong i = 0; i <= table->degree; i++)
        for (slong k = 0; k < WIDEST; k++)
            res[k] += basis[i] * points[(table->first[span] + i) * stride + k];
}

/* A weight whose sign is not a neighbour's has a pole between them, where the line must break.
   `above` holds the weights of the row of samples before this one, and gets those of this. */
static void trace_span(pf_text *out, const basis_table *table, slong span, const double *points,
                       slong dimension, double *above)
{
    put(out, "[");
    for (slong i = 0; i < table->samples; i++) {
        double place[WIDEST];
        combine(place, table, span, i, points, WIDEST);
        double weight = place[WIDEST - 1];
        bool past_pole = weight * above[i] < 0 || (i > 0 && weight * above[i - 1] < 0);
        above[i] = weight;
        for (slong k = 0; k < dimension; k++)
            place[k] = past_pole || weight == 0 ? NAN : place[k] / weight;
        put_place(out, place, dimension);
    }
    pf_text_add_char(out, ']');
}

pf_status trace_curve(pf_text *out, const pf_spline_t f, slong share)
{
    basis_table table;
    slong steps = FLINT_MAX(CURVE_STEPS / (1 + share / 8), STEPS_PER_POINT * pf_net_count(&f->net));
    LOCAL_ARRAY(double, net, pf_net_count(&f->net) * WIDEST);
    if (find_table(&table, f->knots, steps) || round_net(net, &f->net))
        return PF_FAILED;
    put(out, "[");
    for (slong span = 0; span < table.spans; span++)
        trace_span(out, &table, span, net, f->net.dimension, (double[MOST_SPAN_STEPS + 1]){0});
    pf_text_add_char(out, ']');
    return PF_OK;
}

/* Straight rulings need only enough steps to be sorted by depth, and leave the rest to the other
   direction. */
static slong surface_steps(const pf_spline_t f, slong axis, slong share)
{
    slong steps = f->knots[axis].degree <= 1       ? SURFACE_STEPS / 4
                  : f->knots[1 - axis].degree <= 1 ? SURFACE_STEPS * 4
                                                   : SURFACE_STEPS;
    return steps / (slong)n_sqrt((ulong)share);
}

pf_status trace_surface(pf_text *out, const pf_spline_t f, slong share)
{
    basis_table u;
    basis_table v;
    slong columns = pf_spline_count(f, PF_AXIS_V);
    LOCAL_ARRAY(double, net, pf_net_count(&f->net) * WIDEST);
    LOCAL_ARRAY(double, isocurve, columns *WIDEST);
    if (find_table(&u, f->knots, surface_steps(f, PF_AXIS_U, share)) ||
        find_table(&v, f->knots + 1, surface_steps(f, PF_AXIS_V, share)) || round_net(net, &f->net))
        return PF_FAILED;
    for (slong patch = 0; patch < u.spans * v.spans; patch++) {
        double above[MOST_SPAN_STEPS + 1] = {0};
        slong across = patch % v.spans;
        put(out, "[");
        for (slong i = 0; i < u.samples; i++) {
            for (slong j = v.first[across]; j <= v.first[across] + v.degree; j++)
                combine(isocurve + j * WIDEST, &u, patch / v.spans, i, net + j * WIDEST,
                        columns * WIDEST);
            trace_span(out, &v, across, isocurve, f->net.dimension, above);
        }
        pf_text_add_char(out, ']');
    }
    return PF_OK;
}

/* A sample's position, and then the value of each function, times its share of the weight. */
static void trace_basis_sample(pf_text *out, const basis_table *table, slong span, slong sample,
                               const double *net)
{
    double sum[WIDEST];
    combine(sum, table, span, sample, net, WIDEST);
    put(out, "[");
    put_double(out, table->positions[span * table->samples + sample], BASIS_DIGITS);
    for (slong i = 0; i <= table->degree; i++) {
        double part =
            table_row(table, span, sample)[i] * net[(table->first[span] + i + 1) * WIDEST - 1];
        double value = sum[WIDEST - 1] == 0 ? NAN : part / sum[WIDEST - 1];
        if (fabs(value) < 1e-4) /* most are, at a high degree */
            put(out, "0");
        else
            put_double(out, value, BASIS_DIGITS);
    }
    pf_text_add_char(out, ']');
}

pf_status trace_basis(pf_text *out, const pf_spline_t f)
{
    basis_table table;
    LOCAL_ARRAY(double, net, pf_net_count(&f->net) * WIDEST);
    if (find_table(&table, f->knots, CURVE_STEPS) || round_net(net, &f->net))
        return PF_FAILED;
    put(out, "[");
    for (slong span = 0; span < table.spans; span++) {
        put(out, "{\"first\":");
        put_integer(out, table.first[span]);
        put(out, "\"samples\":[");
        for (slong i = 0; i < table.samples; i++)
            trace_basis_sample(out, &table, span, i, net);
        pf_text_add(out, "]}");
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}
