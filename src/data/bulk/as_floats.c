/* A shape as a floating-point program holds it. */
#include "base/threads.h"
#include "data/bulk/evaluator.h"
#include "number/rational/integers.h"

static bool is_float(double *res, const pf_num_t x, const pf_float_format *format)
{
    return pf_num_is_double(res, x) && (format == &pf_binary64 || (float)*res == *res);
}

static pf_status round_row(bool *changed, pf_num_ptr row, slong length,
                           const pf_float_format *format)
{
    double nearest = 0;
    for (slong i = 0; i < length; i++) {
        if (is_float(&nearest, row + i, format))
            continue;
        *changed = true;
        if (pf_round_input(&nearest, row + i, format) || pf_num_set_d(row + i, nearest))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Whether a homogeneous coordinate is a float times the float `weight`. That takes no gcd. */
static bool is_weighted_float(const pf_num_t x, const pf_num_t weight,
                              const pf_float_format *format)
{
    if (!pf_num_is_rational(x))
        return false;
    const fmpq *product = pf_num_fmpq(x);
    const fmpq *w = pf_num_fmpq(weight);
    slong places = pf_binary_places(product);
    LOCAL_FMPQ(rest);
    LOCAL_FMPZ(quotient);
    if (places < 0 || COEFF_IS_MPZ(w->num))
        return false;
    int twos = __builtin_ctzl((ulong)w->num);
    slong unit = pf_binary_places(w) - twos - places;
    fmpz_tdiv_qr(quotient, &rest->num, &product->num, &(fmpz){w->num >> twos});
    slong bits = (slong)fmpz_bits(quotient);
    return fmpz_is_zero(&rest->num) && bits - (slong)fmpz_val2(quotient) <= format->digits &&
           unit >= format->least_unit && bits + unit <= format->most_exponent;
}

typedef struct {
    pf_net_struct *net;
    const pf_float_format *format;
} rounding;

static pf_status round_weighted_point(const rounding *job, slong i)
{
    slong dimension = job->net->dimension;
    pf_num_ptr point = pf_net_point(job->net, i);
    pf_num_ptr weight = point + dimension;
    double nearest = 0;
    bool kept = is_float(&nearest, weight, job->format) && nearest != 0;
    for (slong c = 0; kept && c < dimension; c++)
        kept = is_weighted_float(point + c, weight, job->format);
    if (kept)
        return PF_OK;
    if (pf_num_is_zero(weight))
        return pf_fail_at_infinity(i);
    if (pf_row_divide(point, point, dimension, weight) ||
        round_row(&kept, point, dimension + 1, job->format))
        return PF_FAILED;
    return pf_num_is_zero(weight) ? pf_fail_zero_weight(i)
                                  : pf_row_scale(point, point, dimension, weight);
}

static pf_status round_points(void *context, slong first, slong end)
{
    const rounding *job = context;
    bool changed = false;
    for (slong i = first; i < end; i++)
        if (job->net->weighted
                ? round_weighted_point(job, i)
                : round_row(&changed, pf_net_point(job->net, i), job->net->dimension, job->format))
            return PF_FAILED;
    return PF_OK;
}

/* Knots and vertices may come together, so they are checked again. */
static pf_status round_knots(pf_spline_t f, slong axis, const pf_float_format *format)
{
    LOCAL_VEC(values);
    pf_knots *knots = f->knots + axis;
    bool changed = false;
    pf_vec_set(values, knots->values);
    if (round_row(&changed, values->entries, values->length, format))
        return PF_FAILED;
    return changed && pf_knots_set_spline(knots, knots->degree, values) &&
           (f->axes == 1 || pf_fail_within("along %c: ", "uv"[axis]));
}

static pf_status round_vertices(pf_simplex_t f, const pf_float_format *format)
{
    LOCAL_MAT(vertices);
    LOCAL_MAT(origin);
    LOCAL_SIMPLEX(domain);
    bool changed = false;
    pf_mat_set(vertices, f->vertices);
    if (round_row(&changed, vertices->entries, pf_mat_size(vertices), format) ||
        pf_mat_reset(origin, 1, 1) || pf_simplex_set_points(domain, 0, vertices, origin, NULL))
        return PF_FAILED;
    pf_simplex_copy_domain(f, domain);
    return PF_OK;
}

pf_status pf_round_shape(pf_shape_t f, const pf_float_format *format)
{
    enum {
        GRAIN = 4096
    };
    rounding job = {pf_shape_net(f), format};
    pf_status status = pf_share_range(round_points, &job, pf_net_count(job.net), GRAIN) ||
                       (f->is_simplex && round_vertices(f->as.simplex, format));
    for (slong axis = 0; !status && !f->is_simplex && axis < f->as.spline->axes; axis++)
        status = round_knots(f->as.spline, axis, format);
    return status && pf_fail_within("with its numbers rounded to %s: ", format->name);
}
