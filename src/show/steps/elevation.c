/* Raising the degree, by one at a time. The blossom at p + 1 arguments is the mean of the old one
   over the ways to leave one out. */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    pf_spline_struct before; /* a homogeneous view */
    const pf_spline_struct *after;
    slong round;    /* the generation of the old points */
    slong span;     /* of the old knots */
    pf_vec_t shown; /* the arguments of this span's blossom values so far, end to end */
    slong shown_count;
} elevation;

static void elevation_clear(elevation *s)
{
    pf_vec_clear(s->shown);
}

static pf_status raise_bezier(const elevation *s)
{
    pf_working *w = s->w;
    slong n = s->after->knots->degree;
    slong old = s->round;
    pf_put(w, w->first_index == 0 ? "@%g[i] = {i" : "@%g[i] = {i - 1", old + 1);
    pf_put(w, "|%i}*@%g[i-1] + {%j - i|%i}*@%g[i]\n", n, old, n, n, old);
    if (old == 0 && pf_put_polygon(w, &s->before.net, 0, n - 1))
        return PF_FAILED;
    pf_put(w, "\n");
    for (slong i = 0; i <= n; i++) {
        pf_put(w, "@%g[%j] = ", old + 1, i);
        if (i == 0 || i == n)
            pf_put(w, "@%g[%j] = ", old, FLINT_MIN(i, n - 1));
        else
            pf_put(w, "{%i|%i}*@%g[%j] + {%i|%i}*@%g[%j] = ", i, n, old, i - 1, n - i, n, old, i);
        if (pf_put_control_point(w, &s->after->net, pf_net_point(&s->after->net, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

static void put_shares(const elevation *s, const pf_vec_t shares)
{
    pf_put_combination(s->w, shares->entries, shares->length, s->round,
                       s->span - s->before.knots->degree);
}

static pf_status get_shares(pf_vec_t res, const elevation *s, const pf_vec_t args)
{
    LOCAL_MAT(window);
    if (pf_mat_identity(window, args->length + 1) ||
        pf_window_blossom(window, pf_window_knots(s->before.knots, s->span), 0, args->entries, 1))
        return PF_FAILED;
    pf_vec_set_row(res, window->entries, window->cols);
    return PF_OK;
}

static pf_status put_value(elevation *s, const pf_vec_t args, const pf_vec_t shares)
{
    LOCAL_VEC(value);
    slong p = args->length;
    for (slong i = 0; i < s->shown_count; i++) {
        slong k = 0;
        while (k < p && pf_same_knot(s->shown->entries + i * p + k, args->entries + k))
            k++;
        if (k == p)
            return PF_OK;
    }
    if (pf_spline_blossom(value, &s->before, args, &s->span))
        return PF_FAILED;
    for (slong k = 0; k < p; k++)
        pf_vec_append(s->shown, args->entries + k);
    s->shown_count++;
    pf_put(s->w, "f[%j](%l)", s->span, args->entries, p);
    put_shares(s, shares);
    pf_put(s->w, " = %p\n", value->entries, value->length);
    return pf_check_working(s->w);
}

/* The arguments of new point i without the one at *left_out. It moves on past equal ones, and
   `part` is their share of all. */
static pf_status leave_out(pf_vec_t args, pf_num_t part, const elevation *s, slong i,
                           slong *left_out)
{
    slong n = s->after->knots->degree;
    pf_num_srcptr all = pf_knot(s->after->knots, i + 1);
    slong start = *left_out;
    pf_vec_resize(args, 0);
    for (slong k = 0; k < n; k++)
        if (k != start)
            pf_vec_append(args, all + k);
    while (*left_out < n && pf_same_knot(all + start, all + *left_out))
        ++*left_out;
    pf_num_set_si(part, *left_out - start);
    return pf_num_div_si(part, part, n);
}

static pf_status put_point(elevation *s, slong i)
{
    LOCAL_VEC(args);
    LOCAL_VEC(shares);
    LOCAL_VEC(total);
    LOCAL_NUM(part);
    slong n = s->after->knots->degree;
    bool blossoms = !s->w->hides_blossoms;
    pf_vec_resize(total, n);
    for (slong k = 0; k < n;)
        if (leave_out(args, part, s, i, &k) || get_shares(shares, s, args) ||
            pf_row_addmul(total->entries, shares->entries, n, part) ||
            (blossoms && put_value(s, args, shares)))
            return PF_FAILED;
    pf_put(s->w, "@%g[%j]", s->round + 1, i);
    for (slong k = 0; k < n && blossoms;) {
        bool first = k == 0;
        if (leave_out(args, part, s, i, &k))
            return PF_FAILED;
        pf_put_factor(s->w, first, part);
        pf_put(s->w, "f[%j](%l)", s->span, args->entries, args->length);
    }
    if (!blossoms)
        put_shares(s, total);
    pf_put(s->w, " = ");
    return pf_put_control_point(s->w, &s->after->net, pf_net_point(&s->after->net, i));
}

static pf_status raise_spline(elevation *s)
{
    pf_working *w = s->w;
    const pf_knots *old = s->before.knots;
    const pf_knots *knots = s->after->knots;
    pf_say(w, "Each inner knot stands once more, and each end %i times.\nThe new knots: $%p\n",
           knots->degree + 1, knots->values->entries, knots->values->length);
    if (w->hides_blossoms)
        pf_say(w,
               "Each old B-spline is a sum of new ones. Its coefficient at number $i$ is the "
               "share of its point in $@%g[i]$.\n",
               s->round + 1);
    else
        pf_say(
            w,
            "Take %i of the new knots, after number $i$, and leave out each in turn. The mean of "
            "the blossom $f[k]$ of an old span $k$ at those is $@%g[i]$.\n",
            knots->degree, s->round + 1);
    if (s->round == 0 && pf_put_polygon(w, &s->before.net, 0, pf_knots_count(old) - 1))
        return PF_FAILED;
    slong i = 0;
    slong span = pf_first_span(knots);
    FOR_SPANS (k, old) {
        s->span = k;
        s->shown_count = 0;
        pf_vec_resize(s->shown, 0);
        pf_put(w, "\n");
        pf_say_span(w, old, k, ":\n");
        for (; i <= span; i++)
            if (put_point(s, i))
                return PF_FAILED;
        span = pf_next_span(knots, span);
    }
    return PF_OK;
}

pf_status pf_steps_elevation(pf_working *w, const pf_spline_t f, const pf_spline_t result)
{
    LOCAL_SPLINE(before);
    LOCAL_SPLINE(after);
    slong by = result->knots->degree - f->knots->degree;
    if (pf_check_steps(pf_size_mul(by, pf_knots_count(result->knots))))
        return PF_FAILED;
    pf_spline_set(before, f);
    for (slong n = 0; n < by; n++) {
        elevation s SCOPED(elevation_clear) = {
            .w = w, .before = *before, .after = after, .round = n};
        s.before.net = pf_net_homogeneous(&before->net);
        pf_put(w, n > 0 ? "\n" : "");
        pf_say(w, "Raising the degree from %i to %i\n", before->knots->degree,
               before->knots->degree + 1);
        if (n == 0)
            pf_say_homogeneous(w, &f->net);
        if (pf_spline_elevate(after, before, PF_AXIS_U, 1) ||
            (pf_knots_are_bezier(before->knots) ? raise_bezier(&s) : raise_spline(&s)))
            return PF_FAILED;
        pf_spline_swap(before, after);
    }
    return PF_OK;
}
