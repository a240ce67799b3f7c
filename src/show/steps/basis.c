/* The Cox-de Boor scheme. Each function in it is one of the library's, at a lower degree. */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    pf_basis_form form;
    pf_knots knots;
    slong index; /* of the function, or of the span */
    pf_num_srcptr t;
} scheme;

static void scheme_clear(scheme *s)
{
    pf_knots_clear(&s->knots);
}

/* The functions of degree r that are needed. */
static slong first_function(const scheme *s, slong r)
{
    return s->form == BASIS_ON_SPAN ? s->index - r : s->index;
}

static slong last_function(const scheme *s, slong r)
{
    return s->form == BASIS_ON_SPAN ? s->index : s->index + s->knots.degree - r;
}

/* N(i, r) at t, or its piece on a span. */
static pf_status function(pf_num_t res, const scheme *s, slong i, slong r, slong span)
{
    LOCAL_VEC(pieces);
    if (s->form == BASIS_VALUE)
        return pf_basis(res, s->knots.values, r, i, s->t);
    pf_num_set(res, pf_zero);
    if (span < i || span > i + r)
        return PF_OK;
    if (pf_basis_pieces(pieces, s->knots.values, r, i, s->t))
        return PF_FAILED;
    pf_num_set(res, pieces->entries + span - i);
    return PF_OK;
}

/* Whether N(i + side, r - 1) has a term in N(i, r): its support must not be empty. */
static bool has_term(const scheme *s, slong i, slong r, slong side)
{
    return !pf_same_knot(pf_knot(&s->knots, i + side), pf_knot(&s->knots, i + side + r));
}

static void put_recurrence(const scheme *s, slong i, slong r)
{
    pf_num_srcptr u = pf_knot(&s->knots, i);
    bool rising = has_term(s, i, r, 0);
    if (rising) {
        pf_put(s->w, " = ");
        pf_put_quotient(s->w, s->t, u, u + r, u);
        pf_put(s->w, "*N[%j,%i]", i, r - 1);
    }
    if (has_term(s, i, r, 1)) {
        pf_put(s->w, rising ? " + " : " = ");
        pf_put_quotient(s->w, u + r + 1, s->t, u + r + 1, u + 1);
        pf_put(s->w, "*N[%j,%i]", i + 1, r - 1);
    }
}

/* The terms that are not zero, with their numbers put in, then " = ". At degree 1 there is a
   single factor, which would only repeat the value. */
static pf_status put_terms(const scheme *s, slong i, slong r, slong span)
{
    pf_num_srcptr u = pf_knot(&s->knots, i);
    LOCAL_NUM(factor);
    LOCAL_NUM(lower);
    slong count = 0;
    for (slong side = 0; side < 2 && r > 1; side++) {
        if (function(lower, s, i + side, r - 1, span))
            return PF_FAILED;
        if (pf_num_is_zero(lower) || !has_term(s, i, r, side))
            continue;
        if (side == 0 ? pf_num_unlerp(factor, u, u + r, s->t)
                      : pf_num_unlerp(factor, u + r + 1, u + 1, s->t))
            return PF_FAILED;
        pf_put(s->w, count++ > 0 ? " + %f**%f" : "%f**%f", factor, lower);
    }
    pf_put(s->w, count > 0 ? " = " : "");
    return PF_OK;
}

static void put_span(const scheme *s, slong span)
{
    pf_say(s->w, "span %j, from $%n$ to $%n", span, pf_knot(&s->knots, span),
           pf_knot(&s->knots, span + 1));
}

static pf_status put_pieces(const scheme *s, slong i, slong r)
{
    LOCAL_NUM(value);
    if (pf_knots_run_end(&s->knots, i) > i + r) {
        pf_put(s->w, " = 0$, since its knots are equal\n");
        return PF_OK;
    }
    if (r == 0) {
        pf_put(s->w, " = 1$ on ");
        put_span(s, i);
    }
    for (slong span = i; span <= i + r && r > 0; span++) {
        if (pf_span_is_empty(&s->knots, span))
            continue;
        pf_say(s->w, "\n  on ");
        put_span(s, span);
        pf_say(s->w, ": ");
        if (put_terms(s, i, r, span) || function(value, s, i, r, span))
            return PF_FAILED;
        pf_put(s->w, "%n", value);
    }
    pf_put(s->w, "\n");
    return PF_OK;
}

static pf_status put_value(const scheme *s, pf_summary *table, slong i, slong r)
{
    LOCAL_NUM(value);
    LOCAL_CELL(cell, s->w);
    pf_put(s->w, " = ");
    if (put_terms(s, i, r, s->index) || function(value, s, i, r, s->index))
        return PF_FAILED;
    pf_put(s->w, "%n\n", value);
    pf_put(&cell, "N[%j,%i] = %n", i, r, value);
    pf_summary_take(table, i - first_function(s, s->knots.degree), r, &cell);
    return PF_OK;
}

static void say_rule(const scheme *s)
{
    pf_say(s->w, "The Cox-de Boor recurrence, up to degree %i", s->knots.degree);
    pf_say_parameter(s->w, 't', s->t);
    pf_put(s->w, "\nN[i,r] = {t - U[i]|U[i+r] - U[i]}*N[i,r-1]"
                 " + {U[i+r+1] - t|U[i+r+1] - U[i+1]}*N[i+1,r-1]\n");
    pf_say(s->w, "$N[i,0]$ is 1 on span $i$ and 0 elsewhere. A term over 0 is left out.\n");
    if (s->form == BASIS_ON_SPAN) {
        pf_say(s->w, "On ");
        put_span(s, s->index);
        pf_say(s->w, ", the functions that are not listed are 0.\n");
    }
}

pf_status pf_steps_basis(pf_working *w, pf_basis_form form, const pf_vec_t knots, slong degree,
                         slong index, const pf_num_t t)
{
    scheme s SCOPED(scheme_clear) = {.w = w, .form = form, .index = index, .t = t};
    if (pf_check_steps(pf_index_count(form == BASIS_PIECES ? 4 : 3, degree)) ||
        pf_knots_set_values(&s.knots, degree, knots))
        return PF_FAILED;
    LOCAL_SUMMARY(table, degree + 1, degree + 1);
    say_rule(&s);
    for (slong r = 0; r <= degree; r++) {
        pf_put(w, "\n");
        for (slong i = first_function(&s, r); i <= last_function(&s, r); i++) {
            pf_put(w, "N[%j,%i]", i, r);
            if (r > 0)
                put_recurrence(&s, i, r);
            if ((form == BASIS_PIECES ? put_pieces(&s, i, r) : put_value(&s, &table, i, r)) ||
                pf_check_working(w))
                return PF_FAILED;
        }
    }
    if (form != BASIS_PIECES && degree > 0)
        pf_put_summary(w, &table, "The scheme:");
    return PF_OK;
}
