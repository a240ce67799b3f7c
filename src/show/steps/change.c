/* A curve's derivative, its degree raised, and its two parts. */
#include "show/steps/steps.h"

static pf_status put_polygon(pf_working *w, const pf_spline_t f)
{
    pf_put(w, "\n");
    for (slong i = 0; i < pf_net_count(&f->net); i++)
        pf_put(w, "@P[%i] = %p\n", i, pf_net_point(&f->net, i), pf_net_width(&f->net));
    pf_put(w, "\n");
    return pf_check_working(w);
}

static void say_again(pf_working *w)
{
    pf_say(w, "\nOnce more, from these points\n");
}

static pf_status put_derivative(pf_working *w, const pf_spline_t f, const pf_spline_t derivative)
{
    const pf_knots *knots = f->knots;
    slong p = knots->degree;
    if (p == 0) {
        pf_say(w, "At degree 0, each piece is constant and its derivative is 0.\n");
        return PF_OK;
    }
    pf_say(w, "The derivative of a curve of degree %i\n", p);
    pf_put(w, "@Q[i] = {%i|U[i+%i] - U[i+1]}*(@P[i+1] - @P[i])\n", p, p + 1);
    if (put_polygon(w, f))
        return PF_FAILED;
    for (slong i = 0, made = 0; i + 1 < pf_knots_count(knots); i++) {
        pf_num_srcptr low = pf_knot(knots, i + 1);
        if (pf_same_knot(low, low + p)) {
            pf_say(w, "There is no $@Q[%i]$, since $U[%i] = U[%i]$.\n", i, i + 1, i + p + 1);
            continue;
        }
        pf_put(w, "@Q[%i] = {%i|%n - %f}*(@P[%i] - @P[%i]) = ", i, p, low + p, low, i + 1, i);
        if (pf_put_control_point(w, &derivative->net, pf_net_point(&derivative->net, made++)))
            return PF_FAILED;
    }
    const pf_vec_struct *values = derivative->knots->values;
    pf_say(w, "The new knots: $%p\n", values->entries, values->length);
    return PF_OK;
}

pf_status pf_steps_derivative(pf_working *w, const pf_spline_t f, slong order)
{
    LOCAL_SPLINE(before);
    LOCAL_SPLINE(after);
    if (f->net.weighted)
        return pf_fail("there is no working for the derivative of a curve with weights");
    order = FLINT_MIN(order, f->knots->degree + 1);
    if (pf_check_steps(order * pf_net_count(&f->net)))
        return PF_FAILED;
    pf_spline_set(before, f);
    for (slong n = 0; n < order; n++) {
        if (n > 0)
            say_again(w);
        if (pf_spline_derivative(after, before, PF_AXIS_U, 1) || put_derivative(w, before, after))
            return PF_FAILED;
        pf_spline_swap(before, after);
    }
    return PF_OK;
}

static pf_status put_elevation(pf_working *w, const pf_spline_t f, const pf_spline_t raised)
{
    slong n = raised->knots->degree;
    pf_say(w, "Raising the degree from %i to %i\n", n - 1, n);
    pf_put(w, "@Q[i] = {i|%i}*@P[i-1] + {%i - i|%i}*@P[i]\n", n, n, n);
    pf_say_homogeneous(w, &f->net);
    if (put_polygon(w, f))
        return PF_FAILED;
    for (slong i = 0; i <= n; i++) {
        if (i == 0 || i == n)
            pf_put(w, "@Q[%i] = @P[%i] = ", i, FLINT_MIN(i, n - 1));
        else
            pf_put(w, "@Q[%i] = {%i|%i}*@P[%i] + {%i|%i}*@P[%i] = ", i, i, n, i - 1, n - i, n, i);
        if (pf_put_control_point(w, &raised->net, pf_net_point(&raised->net, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_steps_elevation(pf_working *w, const pf_spline_t f, slong by)
{
    LOCAL_SPLINE(before);
    LOCAL_SPLINE(after);
    if (!pf_knots_are_bezier(f->knots))
        return pf_fail("raising the degree has a working for a Bézier curve only") &&
               pf_hint("take one of the curve's bezier_pieces");
    if (pf_check_steps(by * (f->knots->degree + by + 1)))
        return PF_FAILED;
    pf_spline_set(before, f);
    for (slong n = 0; n < by; n++) {
        if (n > 0)
            say_again(w);
        if (pf_spline_elevate(after, before, PF_AXIS_U, 1) || put_elevation(w, before, after))
            return PF_FAILED;
        pf_spline_swap(before, after);
    }
    return PF_OK;
}

static pf_status put_part(pf_working *w, const pf_spline_t part, char letter)
{
    const pf_knots *knots = part->knots;
    pf_say(w, letter == 'L' ? "\nThe left part" : "\nThe right part");
    pf_say(w, " has the knots $%p\n", knots->values->entries, knots->values->length);
    for (slong i = 0; i < pf_knots_count(knots); i++) {
        pf_put(w, "@%c[%i] = f(%l) = ", letter, i, pf_knot(knots, i + 1), knots->degree);
        if (pf_put_control_point(w, &part->net, pf_net_point(&part->net, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_steps_split(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                         const pf_spline_t left, const pf_spline_t right)
{
    LOCAL_VEC(at);
    pf_spline_struct view = *f; /* the curve may have a pole at t */
    view.net = pf_net_homogeneous(&f->net);
    pf_vec_append(at, t);
    pf_say_homogeneous(w, &f->net);
    if (pf_check_steps(pf_net_count(&left->net) + pf_net_count(&right->net)) ||
        pf_steps_spline(w, &view, at, true, &span))
        return PF_FAILED;
    pf_say(w, "\nEach point of a part is the blossom of one of its spans, at successive knots. "
              "Those that have $t$ among their arguments are on the triangle's edges.\n");
    return put_part(w, left, 'L') || put_part(w, right, 'R');
}
