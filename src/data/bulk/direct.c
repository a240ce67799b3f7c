/* The tables of the direct method, and the bound on its error. */
#include <math.h>

#include "base/threads.h"
#include "data/bulk/direct.h"

static pf_accuracy dot_accuracy(pf_accuracy x, pf_accuracy y, slong count)
{
    return pf_sum_accuracy(pf_product_accuracy(x, y), count);
}

/* These follow the kernel step by step. */
static pf_accuracy basis_accuracy(const pf_direct_axis *axis)
{
    pf_accuracy distance = axis->tails ? (pf_accuracy){1, 16, 64} : (pf_accuracy){1, 0, 0};
    pf_accuracy inverse = pf_reciprocal_accuracy(pf_sum_accuracy(distance, 2));
    pf_accuracy function = pf_exact_double;
    for (slong r = 1; r <= axis->degree; r++)
        function = dot_accuracy(pf_product_accuracy(function, inverse), distance, 2);
    return function;
}

static pf_accuracy net_accuracy(const pf_direct_axis *first, const pf_direct_axis *second)
{
    return dot_accuracy(basis_accuracy(second),
                        dot_accuracy(basis_accuracy(first), pf_converted, first->degree + 1),
                        second->degree + 1);
}

/* Either axis may be summed first. Leibniz's rule builds on derivatives of lower total order. */
static pf_accuracy result_accuracy(const pf_direct *d)
{
    const pf_direct_axis *u = d->axes;
    const pf_direct_axis *v = d->axes + 1;
    pf_accuracy sum = net_accuracy(u, v);
    sum.e = fmax(sum.e, net_accuracy(v, u).e);
    sum.f = fmax(sum.f, net_accuracy(v, u).f);
    if (!d->weighted)
        return sum;
    pf_accuracy inverse = pf_reciprocal_accuracy(sum);
    pf_accuracy factor = pf_product_accuracy(sum, pf_exact_double);
    pf_accuracy result = pf_product_accuracy(sum, inverse);
    for (slong order = 1; order <= u->count + v->count - 2; order++)
        result = pf_product_accuracy(dot_accuracy(factor, result, u->count * v->count), inverse);
    return result;
}

/* A knot takes four doubles, so that its distance from a parameter has the bits of three. */
static pf_status set_knots(pf_direct_axis *axis, const pf_knots *knots)
{
    slong length = knots->values->length;
    axis->knots = pf_alloc(length, sizeof(double));
    for (slong k = 0; k < length; k++) {
        double terms[4];
        if (pf_num_is_double(axis->knots + k, pf_knot(knots, k)))
            continue;
        if (!axis->tails)
            axis->tails = pf_alloc(length, sizeof(pf_folded));
        if (pf_expand_in_doubles(terms, 4, pf_knot(knots, k)))
            return PF_FAILED;
        axis->knots[k] = terms[0];
        axis->tails[k] = (pf_folded){terms[1], terms[2], fabs(terms[1]), terms[3]};
    }
    return PF_OK;
}

typedef struct {
    pf_direct *direct;
    const pf_net_struct *net;
} conversion;

static pf_status convert_points(void *context, slong first, slong end)
{
    const conversion *job = context;
    slong width = job->direct->width;
    for (slong i = first; i < end; i++) {
        pf_num_srcptr entries = pf_net_point(job->net, i + 1) - width;
        for (slong c = 0; c < width; c++)
            job->direct->net[i * width + c] = pf_fold_number(entries + c);
    }
    return pf_check_stop();
}

static bool is_within_reach(const pf_evaluator *e)
{
    for (slong i = 0; i < pf_span_axes(e); i++)
        if (e->f->as.spline->knots[i].degree > PF_MOST_DIRECT_DEGREE ||
            e->orders[i] > PF_MOST_DIRECT_ORDER)
            return false;
    return !e->f->is_simplex;
}

static pf_status set_axis(pf_direct *d, const pf_evaluator *e, slong i)
{
    pf_direct_axis *axis = d->axes + i;
    *axis = (pf_direct_axis){.count = 1, .stride = d->width, .cells = 1};
    if (i == e->parameters)
        return PF_OK;
    const pf_knots *knots = e->f->as.spline->knots + i;
    axis->degree = knots->degree;
    axis->cells = pf_knots_count(knots) - knots->degree;
    axis->least = d->weighted ? 0 : e->orders[i];
    axis->count = e->orders[i] + 1 - axis->least;
    if (i + 1 < e->parameters)
        axis->stride *= pf_knots_count(knots + 1);
    return set_knots(axis, knots);
}

pf_status pf_direct_new(pf_direct **res, const pf_evaluator *e)
{
    enum {
        GRAIN = 4096
    };
    const pf_net_struct *net = pf_shape_net(e->f);
    if (!is_within_reach(e))
        return PF_OK;
    pf_direct *d = *res = pf_alloc(1, sizeof(pf_direct));
    d->weighted = net->weighted;
    d->width = e->basis ? net->weighted : pf_net_width(net);
    if (set_axis(d, e, PF_AXIS_U) || set_axis(d, e, PF_AXIS_V))
        return PF_FAILED;

    /* The rules leave out terms of higher order, which are small while these constants are. */
    pf_accuracy result = result_accuracy(d);
    bool small = result.a < 0x1p15 && result.e < 0x1p32 && result.f < 0x1p50;
    d->errors[0] = small ? 2 * result.e * 0x1p-106 : INFINITY;
    d->errors[1] = small ? 2 * result.f * 0x1p-159 : INFINITY;
    for (int n = 0; n <= PF_MOST_DIRECT_ORDER; n++)
        for (int k = 0; k <= n; k++)
            d->binomials[n][k] = k == 0 ? 1 : d->binomials[n - 1][k - 1] + d->binomials[n - 1][k];
    d->net = pf_alloc(pf_net_count(net) * d->width, sizeof(pf_folded));
    return pf_share_range(convert_points, &(conversion){d, net}, pf_net_count(net), GRAIN);
}

void pf_direct_free(pf_direct *direct)
{
    if (!direct)
        return;
    for (int i = 0; i < 2; i++) {
        flint_free(direct->axes[i].knots);
        flint_free(direct->axes[i].tails);
    }
    flint_free(direct->net);
    flint_free(direct);
}
