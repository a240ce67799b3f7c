/* Interpolation: the knots, a linear equation for each condition, and their solution. Each right
   side is read from the curve that the library found. */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    const pf_spline_struct *f;
    const pf_vec_struct *params;
} problem;

static pf_status put_equation(const problem *s, const pf_num_t t, slong order)
{
    LOCAL_MAT(window);
    LOCAL_VEC(value);
    const pf_knots *knots = s->f->knots;
    slong span = PF_ANY_SPAN;
    if (pf_knots_locate(&span, knots, t, false) || pf_mat_identity(window, knots->degree + 1) ||
        pf_window_blossom(window, pf_window_knots(knots, span), order, t, 0) ||
        pf_spline_derivative_at(value, s->f, t, &order, &span))
        return PF_FAILED;
    pf_put(s->w, "@C%d(%n)", order, t);
    pf_put_combination(s->w, window->entries, window->cols, 0, span - knots->degree);
    pf_put(s->w, " = %p\n", value->entries, value->length);
    return pf_check_working(s->w);
}

static pf_status put_equations(const problem *s, const pf_num_t t, slong lowest, slong highest)
{
    for (slong order = lowest; order <= highest; order++)
        if (put_equation(s, t, order))
            return PF_FAILED;
    return PF_OK;
}

static pf_status put_averages(const problem *s)
{
    const pf_knots *knots = s->f->knots;
    slong p = knots->degree;
    slong run = p == 0 ? 2 : p;
    if (pf_knots_are_bezier(knots))
        pf_say(s->w, "The knots are the first and the last parameter.\n");
    else
        pf_say(s->w,
               run == 1 ? "The knots are the parameters.\n"
                        : "Each inner knot is the mean of %i parameters in a row.\n",
               run);
    for (slong j = 1; j < s->params->length - p && run > 1; j++) {
        pf_put(s->w, "U[%j] = {", p + j);
        for (slong i = 0; i < run; i++)
            pf_put(s->w, i == 0 ? "%n" : " + %f", s->params->entries + j - (p == 0) + i);
        pf_put(s->w, "|%i} = %n\n", run, pf_knot(knots, p + j));
    }
    return pf_check_working(s->w);
}

static pf_status put_end(const problem *s, pf_end end, slong side)
{
    slong p = s->f->knots->degree;
    slong n = s->params->length;
    pf_num_srcptr t = s->params->entries + side * (n - 1);
    if (end == PF_END_NONE || p == 1)
        return PF_OK;
    pf_say(s->w, side == 0 ? "\nThe start " : "\nThe end ");
    if (end == PF_END_NATURAL) {
        pf_say(s->w, "is natural:\n");
        return put_equations(s, t, p / 2 + 1, p - 1);
    }
    if (end == PF_END_SLOPE) {
        pf_say(s->w,
               p == 3 ? "has a given slope:\n" : "has a given slope, and is otherwise natural:\n");
        return put_equation(s, t, 1) || put_equations(s, t, p / 2 + 1, p - 2);
    }
    if (n == 2) {
        pf_say(s->w, "has no knot to leave out, so it follows the chord:\n");
        return put_equation(s, t, 1);
    }
    pf_say(s->w, "needs no equation, since the knots leave out $%l$.\n",
           side == 0 ? t + 1 : t - p / 2, p / 2);
    return PF_OK;
}

static pf_status put_ends(const problem *s, const pf_end ends[2])
{
    slong p = s->f->knots->degree;
    slong n = s->params->length;
    bool sloped = ends[0] == PF_END_SLOPE || ends[1] == PF_END_SLOPE;
    bool knotless = ends[0] == PF_END_NOT_A_KNOT && ends[1] == PF_END_NOT_A_KNOT;
    if (ends[0] == PF_END_PERIODIC) {
        pf_say(s->w, "\nThe curve is periodic, so its control points repeat:\n");
        for (slong i = 0; i < p; i++)
            pf_put(s->w, "@P[%j] = @P[%j]\n", n - 1 + i, i);
        return PF_OK;
    }
    if (ends[0] == PF_END_NONE || sloped || n > (knotless ? p : p / 2 + 1) || n > p)
        return put_end(s, ends[0], 0) || put_end(s, ends[1], 1);
    pf_say(s->w, "\nWith so few points, the curve is their polynomial of least degree:\n");
    return put_equations(s, s->params->entries, n, p);
}

pf_status pf_steps_interpolation(pf_working *w, const pf_vec_t params, bool knots_given,
                                 const pf_end ends[2], const pf_spline_t result)
{
    const problem s = {w, result, params};
    const pf_knots *knots = result->knots;
    bool periodic = ends[0] == PF_END_PERIODIC;
    slong count = pf_knots_count(knots);
    if (pf_check_steps(pf_size_mul(count, knots->degree + 1)))
        return PF_FAILED;
    pf_say(w, "Interpolation of degree %i, at the parameters $%l\n", knots->degree, params->entries,
           params->length);
    if (ends[0] != PF_END_NONE)
        pf_say(w, periodic ? "The knots are the parameters, continued by their period.\n"
                           : "The knots are taken from the parameters.\n");
    else if (!knots_given && put_averages(&s))
        return PF_FAILED;
    pf_put(w, "U = %p\n", knots->values->entries, knots->values->length);
    pf_say(w,
           "The curve $@C$ is the sum of the $N[i,%i]*@P[i]$. In each equation, the factors are "
           "the values of those B-splines",
           knots->degree);
    pf_say(w, ends[0] == PF_END_NONE || periodic ? ".\n" : ", or of their derivatives.\n");
    pf_say(w, "\nThe curve passes through the points:\n");
    for (slong i = 0; i < params->length - periodic; i++)
        if (put_equation(&s, params->entries + i, 0))
            return PF_FAILED;
    if (put_ends(&s, ends))
        return PF_FAILED;
    pf_say(w,
           count == 1 ? "\nThe solution:" : "\nThe solution of these %i linear equations:", count);
    return pf_put_polygon(w, &result->net, 0, count - 1);
}
