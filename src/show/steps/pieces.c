/* From pieces to de Boor points, as in Dueñas, "Los puntos de de Boor de una curva seccionalmente
   polinómica". */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    const pf_mat_struct *pieces;
    pf_num_srcptr t;
    const pf_spline_struct *result;
} problem;

static pf_status put_derivative(const problem *s, slong piece, slong order, const pf_num_t at)
{
    LOCAL_VEC(value);
    pf_vec_set_row(value, pf_mat_row(s->pieces, piece), s->pieces->cols);
    for (pf_num_ptr entry = value->entries; entry < value->entries + value->length; entry++)
        if (pf_num_diff(entry, entry, s->t, order) || pf_num_subs_one(entry, entry, s->t, at))
            return PF_FAILED;
    pf_put(s->w, "%p", value->entries, value->length);
    return pf_check_working(s->w);
}

/* The derivatives on both sides, up to the first that differs. */
static pf_status put_break(const problem *s, slong i, const pf_num_t at, slong times)
{
    pf_working *w = s->w;
    slong p = s->result->knots->degree;
    pf_say(w, "\nAt $%n$, from the left and from the right:\n", at);
    for (slong order = 0; order <= FLINT_MIN(p + 1 - times, p); order++) {
        pf_say(w, order == 0 ? "  values: " : "  derivative %i: ", order);
        if (put_derivative(s, i - 1, order, at))
            return PF_FAILED;
        pf_say(w, " and ");
        if (put_derivative(s, i, order, at))
            return PF_FAILED;
        pf_put(w, "\n");
    }
    if (times == 0)
        pf_say(w, "The pieces are the same, so this is no knot.\n");
    else if (times == p + 1)
        pf_say(w, "The curve jumps, so the knot has multiplicity $%i + 1 = %i$.\n", p, times);
    else
        pf_say(w, "The smoothness is %i, so the knot has multiplicity $%i - %i = %i$.\n", p - times,
               p, p - times, times);
    return PF_OK;
}

/* The blossom as a formula, unless it has too many terms to read. */
static pf_status put_blossom(const problem *s, slong piece, slong span)
{
    enum {
        HIGHEST_DEGREE = 5
    };
    slong p = s->result->knots->degree;
    LOCAL_VEC(taken);
    LOCAL_VEC(args);
    LOCAL_VEC(value);
    LOCAL_VEC(variable);
    if (p > HIGHEST_DEGREE)
        return PF_OK;
    pf_vec_append(variable, s->t);
    pf_vec_set_row(value, pf_mat_row(s->pieces, piece), s->pieces->cols);
    for (slong i = 0; i < value->length; i++)
        pf_num_collect_symbols(taken, value->entries + i);
    for (slong i = 0; i < s->result->knots->values->length; i++)
        pf_num_collect_symbols(taken, pf_knot(s->result->knots, i));
    if (pf_fresh_symbols(args, "t", p, taken))
        return PF_FAILED;
    for (pf_num_ptr entry = value->entries; entry < value->entries + value->length; entry++)
        if (pf_num_blossom(entry, entry, variable, &(pf_mat_struct){args->entries, p, 1}))
            return PF_FAILED;
    pf_put(s->w, "f[%j](%l) = %p\n", span, args->entries, p, value->entries, value->length);
    return PF_OK;
}

static pf_status put_points(const problem *s, slong piece, slong span)
{
    const pf_knots *knots = s->result->knots;
    slong p = knots->degree;
    pf_put(s->w, "\n");
    pf_say_span(s->w, knots, span, ", has the piece ");
    pf_put(s->w, "%p\n", pf_mat_row(s->pieces, piece), s->pieces->cols);
    if (put_blossom(s, piece, span))
        return PF_FAILED;
    for (slong i = span - p; i <= span; i++) {
        pf_put(s->w, "@d[%j] = f[%j](%l) = ", i, span, pf_knot(knots, i + 1), p);
        if (pf_put_control_point(s->w, &s->result->net, pf_net_point(&s->result->net, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_steps_from_pieces(pf_working *w, const pf_vec_t breaks, const pf_mat_t pieces,
                               const pf_num_t t, const pf_spline_t result)
{
    const pf_knots *knots = result->knots;
    problem s = {w, pieces, t, result};
    if (pf_check_steps(pf_size_mul(pieces->rows, 2 * (knots->degree + 1))))
        return PF_FAILED;
    LOCAL_ARRAY(slong, spans, pieces->rows);
    spans[0] = knots->degree;
    pf_say(w, "The B-spline form of degree %i\n", knots->degree);
    for (slong i = 1; i < pieces->rows; i++) {
        bool is_knot = false;
        if (pf_num_equal(&is_knot, breaks->entries + i, pf_knot(knots, spans[i - 1] + 1)))
            return PF_FAILED;
        spans[i] = is_knot ? pf_knots_run_end(knots, spans[i - 1] + 1) : spans[i - 1];
        if (put_break(&s, i, breaks->entries + i, spans[i] - spans[i - 1]))
            return PF_FAILED;
    }
    pf_say(w, "\nEach end has multiplicity %i, so $U = %p\n", knots->degree + 1,
           knots->values->entries, knots->values->length);
    pf_say(w, "The point $@d[i]$ is the blossom $f[k]$ of a span $k$ that it acts on, at the knots "
              "after $U[i]$.\n");
    for (slong i = 0; i < pieces->rows; i++)
        if ((i == 0 || spans[i] > spans[i - 1]) && put_points(&s, i, spans[i]))
            return PF_FAILED;
    return PF_OK;
}
