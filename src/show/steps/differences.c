/* The points of a curve's derivatives. With X[0] for its own, and the knots U throughout,

       X[k][i] = (p - k + 1) (X[k-1][i+1] - X[k-1][i]) / (U[i+p+1] - U[i+k]). */
#include "show/steps/steps.h"

/* The factor of a difference at level k, with the knots of point i. */
static void put_scale(pf_working *w, const pf_spline_t f, slong k, slong i)
{
    const pf_knots *knots = f->knots;
    slong p = knots->degree;
    pf_num_srcptr low = pf_knot(knots, i + k);
    pf_num_srcptr high = pf_knot(knots, i + p + 1);
    bool plain = pf_knots_are_bezier(knots) && pf_num_is_zero(low) && pf_num_is_one(high);
    pf_put(w, plain ? "%i*" : "{%i|%n - %f}*", p - k + 1, high, low);
}

static void say_rule(pf_working *w, const pf_spline_t f, slong k)
{
    const pf_knots *knots = f->knots;
    slong p = knots->degree;
    pf_put(w, "@%g[i] = ", k);
    if (pf_knots_are_bezier(knots))
        put_scale(w, f, k, 0);
    else
        pf_put(w, "{%i|U[i+%i] - U[i+%i]}*", p - k + 1, p + 1, k);
    pf_put(w, "(@%g[i+1] - @%g[i])\n", k - 1, k - 1);
}

/* The points of derivative k, which are those of g, from index `first` to `last`. */
static pf_status put_level(pf_working *w, const pf_spline_t f, const pf_spline_t g, slong k,
                           slong first, slong last)
{
    slong p = f->knots->degree;
    pf_say(w, "\nThe points of derivative %i:\n", k);
    say_rule(w, f, k);
    for (slong i = first, made = 0; i <= last; i++) {
        pf_num_srcptr u = pf_knot(f->knots, i);
        if (pf_same_knot(u + k, u + p + 1)) {
            pf_say(w, "There is no $@%g[%j]$, since $U[%j] = U[%j]$.\n", k, i, i + k, i + p + 1);
            continue;
        }
        pf_put(w, "@%g[%j] = ", k, i);
        put_scale(w, f, k, i);
        pf_put(w, "(@%g[%j] - @%g[%j]) = ", k - 1, i + 1, k - 1, i);
        if (pf_put_control_point(w, &g->net, pf_net_point(&g->net, made++)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_put_differences(pf_working *w, const pf_spline_t f, slong order, slong first,
                             slong last)
{
    LOCAL_SPLINE(g);
    const pf_knots *knots = f->knots;
    slong count = last - first + 1;
    slong length = count + knots->degree + 1;
    pf_spline_struct part = *f; /* a homogeneous view of those points */
    part.net = pf_net_homogeneous(&f->net);
    *part.knots->values = (pf_vec_struct){knots->values->entries + first, length, length};
    *part.net.entries = (pf_mat_struct){pf_net_point(&part.net, first), count, part.net.dimension};
    order = FLINT_MIN(order, knots->degree);
    if (pf_check_steps(pf_size_mul(order, count)))
        return PF_FAILED;
    if (!pf_knots_are_bezier(knots))
        pf_put(w, "U = %p\n", knots->values->entries, knots->values->length);
    pf_say_homogeneous(w, &f->net);
    if (pf_put_polygon(w, &f->net, first, last))
        return PF_FAILED;
    for (slong k = 1; k <= order; k++)
        if (pf_spline_derivative(g, k == 1 ? &part : g, PF_AXIS_U, 1) ||
            put_level(w, f, g, k, first, last - k))
            return PF_FAILED;
    return PF_OK;
}
