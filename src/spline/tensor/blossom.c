/* A polynomial F of degree p has one blossom f: symmetric, affine in each of its p arguments, and
   with f(t, ..., t) = F(t). So two values that differ in one argument give any third:

       f(..., x) = ((other - x) f(..., own) + (x - own) f(..., other)) / (other - own).

   That is pf_move_argument, the one step. On the knots u[0 .. 2p - 1], row i of a window starts as
   f(u[i], ..., u[i + p - 1]). Round r puts x[r] in place of u[i + r] in row i, for which row i + 1
   has u[i + p]. For p = 3:

                 row 0          row 1          row 2          row 3
                 f(u0 u1 u2)    f(u1 u2 u3)    f(u2 u3 u4)    f(u3 u4 u5)
       r = 0     f(x0 u1 u2)    f(x0 u2 u3)    f(x0 u3 u4)
       r = 1     f(x0 x1 u2)    f(x0 x1 u3)
       r = 2     f(x0 x1 x2)

   No divisor is 0, since the span from u[p - 1] to u[p] lies between `own` and `other`. With each
   x[r] = t this is de Boor's algorithm, and on Bezier knots de Casteljau's. */
#include "spline/tensor/blossom.h"
#include "spline/tensor/scheme.h"

/* The arguments follow the knots in `values`. */
static pf_status blossom(pf_scheme *s)
{
    slong p = s->window->rows - 1;
    for (slong r = 0; r < p; r++)
        for (slong i = 0; i < p - r; i++) {
            slong own = i + r;
            slong other = i + p;
            if (r < s->order ? pf_take_slope(s, i, own, other, p - r)
                             : pf_move_argument(s, i, i + 1, own, other, 2 * p + r - s->order))
                return PF_FAILED;
        }
    return PF_OK;
}

static void add_knots(pf_scheme *s, pf_num_srcptr knots)
{
    pf_scheme_add(s, knots, 2 * (s->window->rows - 1), 1);
}

pf_status pf_window_blossom(pf_mat_t window, pf_num_srcptr knots, slong order, pf_num_srcptr args,
                            slong step)
{
    if (order >= window->rows)
        return pf_row_scale(window->entries, window->entries, window->cols, pf_zero);
    LOCAL_SCHEME(s, window);
    s.order = order;
    add_knots(&s, knots);
    pf_scheme_add(&s, args, window->rows - 1 - order, step);
    return pf_scheme_run(&s, blossom, 1);
}

pf_status pf_window_blossom_times(pf_mat_t res, const pf_mat_t window, pf_num_srcptr knots,
                                  pf_num_srcptr args, slong step)
{
    pf_mat_t borrowed = {*window};
    LOCAL_SCHEME(s, borrowed);
    add_knots(&s, knots);
    pf_scheme_add(&s, args, window->rows - 1, step);
    return pf_scheme_run_times(res, &s, blossom);
}

/* From the knots u to the knots w, which follow them in `values`. The triangle above, with
   x[r] = w[p - 1 - r], leaves the new left knots in the rows. Its mirror image then brings in
   those on the right: round r puts w[p + r] in place of the last u in row i, for which row i - 1
   has w[i - 1].

                 f(w0 w1 w2)    f(w1 w2 u3)    f(w2 u3 u4)    f(u3 u4 u5)
       r = 0                    f(w1 w2 w3)    f(w2 w3 u3)    f(w3 u3 u4)
       r = 1                                   f(w2 w3 w4)    f(w3 w4 u3)
       r = 2                                                  f(w3 w4 w5)

   No divisor is 0, since the two spans overlap, and so w[p - 1] < u[p]. */
static pf_status rebase(pf_scheme *s)
{
    slong p = s->window->rows - 1;
    slong w = 2 * p;
    for (slong r = 0; r < p; r++)
        for (slong i = 0; i < p - r; i++) {
            slong own = i + r;
            slong other = i + p;
            if (pf_move_argument(s, i, i + 1, own, other, w + p - 1 - r))
                return PF_FAILED;
        }
    for (slong r = 0; r < p; r++)
        for (slong i = p; i > r; i--) {
            slong own = i + p - 1 - r;
            slong other = w + i - 1;
            if (pf_move_argument(s, i, i - 1, own, other, w + p + r))
                return PF_FAILED;
        }
    return PF_OK;
}

static void add_bezier_knots(pf_scheme *s, const pf_num_t a, const pf_num_t b)
{
    pf_scheme_add(s, a, s->window->rows - 1, 0);
    pf_scheme_add(s, b, s->window->rows - 1, 0);
}

pf_status pf_window_rebase(pf_mat_t window, pf_num_srcptr from, pf_num_srcptr to)
{
    LOCAL_SCHEME(s, window);
    add_knots(&s, from);
    add_knots(&s, to);
    return pf_scheme_run(&s, rebase, window->rows);
}

pf_status pf_window_to_bezier(pf_mat_t window, pf_num_srcptr knots, const pf_num_t a,
                              const pf_num_t b)
{
    LOCAL_SCHEME(s, window);
    add_knots(&s, knots);
    add_bezier_knots(&s, a, b);
    return pf_scheme_run(&s, rebase, window->rows);
}

pf_status pf_window_from_bezier(pf_mat_t window, const pf_num_t a, const pf_num_t b,
                                pf_num_srcptr knots)
{
    LOCAL_SCHEME(s, window);
    add_bezier_knots(&s, a, b);
    add_knots(&s, knots);
    return pf_scheme_run(&s, rebase, window->rows);
}
