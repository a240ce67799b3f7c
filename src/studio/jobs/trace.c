/* Curves, surfaces and basis functions as lists of places. */
#include "studio/jobs/trace.h"

#include <math.h>

#include "studio/jobs/table.h"

enum {
    CURVE_STEPS = 400, /* over a whole domain, as is the next */
    SURFACE_STEPS = 48,
    STEPS_PER_POINT = 6, /* at the least, along a curve */
    BASIS_DIGITS = 5
};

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

slong curve_steps(const pf_spline_t f, slong share)
{
    return FLINT_MAX(CURVE_STEPS / (1 + share / 8), STEPS_PER_POINT * pf_net_count(&f->net));
}

pf_status trace_curve(pf_text *out, const pf_spline_t f, slong share)
{
    basis_table table;
    LOCAL_ARRAY(double, net, pf_net_count(&f->net) * WIDEST);
    if (find_table(&table, f->knots, curve_steps(f, share)) || round_net(net, &f->net))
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
