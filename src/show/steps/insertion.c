/* Knot insertion, one knot at a time. */
#include "show/steps/steps.h"

/* One insertion. Both splines face along the axis, so a surface has several points to a row. */
typedef struct {
    pf_working *w;
    const pf_spline_struct *before;
    const pf_spline_struct *after;
    slong axis;
    slong span;
    pf_num_srcptr t;
    slong old; /* the generation of the points before it */
} insertion;

static slong row_length(const pf_spline_t f)
{
    return f->axes == 2 ? pf_spline_count(f, PF_AXIS_V) : 1;
}

static void put_name(const insertion *s, slong generation, slong i, slong j)
{
    if (s->axis == PF_AXIS_V)
        pf_put(s->w, "@%g[%j,%j]", generation, j, i);
    else
        pf_put(s->w, s->before->axes == 2 ? "@%g[%j,%j]" : "@%g[%j]", generation, i, j);
}

static pf_num_srcptr point_of(const pf_spline_t f, slong i, slong j)
{
    return pf_net_point(&f->net, i * row_length(f) + j);
}

static pf_status put_old_points(const insertion *s)
{
    const pf_spline_struct *f = s->before;
    pf_say(s->w, "\nThe points that it touches:\n");
    for (slong i = s->span - f->knots->degree; i <= s->span; i++)
        for (slong j = 0; j < row_length(f); j++) {
            put_name(s, s->old, i, j);
            pf_put(s->w, " = %p\n", point_of(f, i, j), pf_net_width(&f->net));
        }
    return pf_check_working(s->w);
}

static pf_status put_new_points(const insertion *s, slong i)
{
    const pf_knots *knots = s->before->knots;
    pf_num_srcptr low = pf_knot(knots, i);
    pf_num_srcptr high = low + knots->degree;
    LOCAL_NUM(ratio);
    LOCAL_NUM(rest);
    if (pf_num_unlerp(ratio, low, high, s->t) || pf_num_sub(rest, pf_one, ratio))
        return PF_FAILED;
    pf_put(s->w, "a[%j] = ", i);
    pf_put_quotient(s->w, s->t, low, high, low);
    pf_put(s->w, " = %n\n", ratio);
    for (slong j = 0; j < row_length(s->after); j++) {
        put_name(s, s->old + 1, i, j);
        pf_put(s->w, " = %f*", rest);
        put_name(s, s->old, i - 1, j);
        pf_put(s->w, " + %f*", ratio);
        put_name(s, s->old, i, j);
        pf_put(s->w, " = ");
        if (pf_put_control_point(s->w, &s->after->net, point_of(s->after, i, j)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Points `first` to `last`, with dots for many. */
static void put_run(pf_working *w, slong generation, slong first, slong last, const char *before)
{
    for (slong i = first; i <= last; i++) {
        pf_put(w, i == first ? before : ", ");
        pf_put(w, "@%g[%j]", generation, i);
        if (i == first && last - first > 4) {
            pf_put(w, ", ...");
            i = last - 1;
        }
    }
}

static void put_outcome(const insertion *s)
{
    const pf_knots *knots = s->after->knots;
    slong kept = s->span - knots->degree;
    pf_say(s->w, s->after->axes == 1 ? "\nThe new polygon: " : "\nThe new order along $%c$: ",
           "uv"[s->axis]);
    put_run(s->w, s->old, 0, kept, "");
    put_run(s->w, s->old + 1, kept + 1, s->span, ", ");
    put_run(s->w, s->old, s->span, pf_knots_count(knots) - 2, ", ");
    pf_say(s->w, "\nThe new knots: $%p\n", knots->values->entries, knots->values->length);
}

static pf_status put_insertion(const insertion *s)
{
    const pf_knots *knots = s->before->knots;
    slong k = s->span;
    char u = "UV"[s->axis];
    pf_say(s->w, "The new knot $t$ is $%n$, in span %j, from $%c[%j] = %n$ to $%c[%j] = %n$\n",
           s->t, k, u, k, pf_knot(knots, k), u, k + 1, pf_knot(knots, k + 1));
    if (put_old_points(s))
        return PF_FAILED;
    pf_put(s->w, knots->degree > 0 ? "\n" : "");
    for (slong i = k - knots->degree + 1; i <= k; i++)
        if (put_new_points(s, i))
            return PF_FAILED;
    put_outcome(s);
    return pf_check_working(s->w);
}

static void say_rule(pf_working *w, slong old, char u, slong p)
{
    if (old > 0)
        pf_say(w, "\nInsertion %i, where all the points are now called $@%g$, and the knots $%c$\n",
               old + 1, old, u);
    pf_put(w, "@%g[i] = (1 - a[i])*@%g[i-1] + a[i]*@%g[i],  ", old + 1, old, old);
    pf_put(w, "a[i] = {t - %c[i]|%c[i+%i] - %c[i]}\n", u, u, p, u);
}

pf_status pf_steps_insertion(pf_spline_t res, pf_working *w, const pf_spline_t f, slong axis,
                             const pf_vec_t knots, slong span)
{
    LOCAL_SPLINE(after);
    slong p = f->knots[axis].degree;
    (axis == PF_AXIS_V ? pf_spline_transpose : pf_spline_set)(res, f);
    if (pf_check_steps(pf_size_mul(knots->length, (p + 1) * row_length(res))) ||
        pf_check_characters(pf_size_mul(pf_net_count(&f->net), (slong)strlen("0, "))))
        return PF_FAILED;
    pf_say(w, f->axes == 2 ? "Knot insertion along $%c" : "Knot insertion", "uv"[axis]);
    pf_say(w, ", degree %i\n", p);
    pf_say_homogeneous(w, &f->net);
    for (slong n = 0; n < knots->length; n++, span = PF_ANY_SPAN) {
        pf_num_srcptr t = knots->entries + n;
        say_rule(w, n, "UV"[axis], p);
        if (pf_knots_locate(&span, res->knots, t, false) ||
            pf_spline_insert_knot(after, res, PF_AXIS_U, t, 1, span) ||
            put_insertion(&(insertion){w, res, after, axis, span, t, n}))
            return PF_FAILED;
        pf_spline_swap(res, after);
    }
    return PF_OK;
}
