/* Derivatives of a curve. With the differences X[k] of its points, derivative k is the sum of the
   N(i + k, p - k) X[k][i]. With weights, the curve is A / w, and Leibniz's rule on A = w C gives
   each derivative of C from those before it. */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    const pf_spline_struct *f;
    pf_spline_struct lifted; /* a homogeneous view */
    pf_num_srcptr t;
    slong span;
    bool anywhere; /* t is a symbol of our own, so nothing is asked about it */
    char weight;   /* the letter of the denominator */
} problem;

/* It is w, unless the curve or t has that symbol, as a conic often does for its middle weight. */
static char choose_weight_letter(const pf_spline_t f, pf_num_srcptr t)
{
    LOCAL_VEC(taken);
    pf_shape_collect_symbols(taken, &(pf_shape_struct){.as.spline = {*f}});
    if (t)
        pf_num_collect_symbols(taken, t);
    for (const char *letter = "whgqmz"; *letter; letter++) {
        bool is_free = true;
        for (slong i = 0; i < taken->length; i++) {
            const char *name = pf_num_symbol_name(taken->entries + i);
            is_free &= !name || name[0] != *letter || name[1];
        }
        if (is_free)
            return *letter;
    }
    return 'w';
}

static problem start(pf_working *w, const pf_spline_t f, pf_num_srcptr t)
{
    problem s = {.w = w, .f = f, .lifted = *f, .t = t, .weight = choose_weight_letter(f, t)};
    s.lifted.net = pf_net_homogeneous(&f->net);
    return s;
}

static pf_status evaluate(pf_vec_t res, const problem *s, const pf_spline_t f, slong order)
{
    if (!s->anywhere)
        return pf_spline_derivative_at(res, f, s->t, &order, &s->span);
    pf_status status = pf_spline_piece(res, f, s->t, &s->span);
    for (slong i = 0; i < res->length && !status; i++)
        status = pf_num_diff(res->entries + i, res->entries + i, s->t, order);
    return status;
}

/* Derivative k of the homogeneous curve, as a sum over its points. */
static pf_status put_sum(pf_vec_t value, const problem *s, slong k)
{
    LOCAL_VEC(basis);
    pf_working *w = s->w;
    const pf_knots *knots = s->f->knots;
    slong degree = knots->degree - k;
    slong first = s->span - knots->degree;
    char letter = pf_knots_are_bezier(knots) ? 'B' : 'N';
    slong shift = letter == 'B' ? 0 : k;
    if (evaluate(value, s, &s->lifted, k) ||
        (degree >= 0 && pf_span_basis(basis, knots->values, degree, s->span, s->t)))
        return PF_FAILED;
    pf_put(w, "\n");
    for (slong j = 0; j <= degree; j++)
        pf_put(w, j < degree ? "%c[%j,%i] = %n,  " : "%c[%j,%i] = %n\n", letter, first + j + shift,
               degree, basis->entries + j);
    pf_put(w, s->f->net.weighted ? "(@A%d, %c%d)" : "@C%d", k, s->weight, k);
    for (slong j = 0; j <= degree; j++)
        pf_put(w, j == 0 ? " = %c[%j,%i]*@%g[%j]" : " + %c[%j,%i]*@%g[%j]", letter,
               first + j + shift, degree, k, first + j);
    pf_put(w, " = %p", value->entries, value->length);
    pf_say(w, degree < 0 ? ", since the degree is %i\n" : "\n", knots->degree);
    return pf_check_working(w);
}

/* Row i of `known` has derivative i of the homogeneous curve, and then that of the curve. */
static pf_status put_quotient_rule(const problem *s, const pf_mat_t known, slong k)
{
    LOCAL_NUM(ways);
    pf_working *w = s->w;
    slong n = s->f->net.dimension;
    for (int in_numbers = 0; in_numbers < 2; in_numbers++) {
        if (in_numbers)
            pf_put(w, " = {%p", pf_mat_row(known, k), n);
        else
            pf_put(w, "@C%d = {@A%d", k, k);
        for (slong i = 1; i <= k; i++) {
            pf_num_binomial_si(ways, k, i);
            pf_put(w, i == k ? " - " : in_numbers ? " - %n**" : " - %n*", ways);
            if (in_numbers)
                pf_put(w, n == 1 ? "%f**%f" : "%f**%p", pf_mat_row(known, i) + n,
                       pf_mat_row(known, k - i) + n + 1, n);
            else
                pf_put(w, "%c%d*@C%d", s->weight, i, k - i);
        }
        if (in_numbers)
            pf_put(w, "|%n}", known->entries + n);
        else
            pf_put(w, "|%c}", s->weight);
    }
    pf_put(w, " = %p\n", pf_mat_row(known, k) + n + 1, n);
    return pf_check_working(w);
}

static pf_status put_values(const problem *s, slong lowest, slong highest)
{
    LOCAL_VEC(value);
    LOCAL_MAT(known);
    bool weighted = s->f->net.weighted;
    slong n = s->f->net.dimension;
    if (weighted && (pf_check_steps(pf_size_mul(highest, highest)) ||
                     pf_mat_reset(known, highest + 1, 2 * n + 1)))
        return PF_FAILED;
    for (slong k = weighted ? 0 : lowest; k <= highest; k++) {
        if (put_sum(value, s, k))
            return PF_FAILED;
        if (!weighted)
            continue;
        pf_row_set(pf_mat_row(known, k), value->entries, n + 1);
        if (evaluate(value, s, s->f, k))
            return PF_FAILED;
        pf_row_set(pf_mat_row(known, k) + n + 1, value->entries, n);
        if (put_quotient_rule(s, known, k))
            return PF_FAILED;
    }
    return PF_OK;
}

static void say_method(const problem *s)
{
    pf_say(s->w, pf_knots_are_bezier(s->f->knots)
                     ? "The $B[i,n]$ are the Bernstein polynomials of degree $n$ on the domain.\n"
                     : "The $N[i,n]$ are the B-splines of degree $n$ on $U$.\n");
    if (s->f->net.weighted)
        pf_say(s->w,
               "The curve is $@C = {@A|%c}$, and its derivatives come from those of "
               "$@A = %c*@C$.\n",
               s->weight, s->weight);
}

pf_status pf_put_derivatives(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                             slong lowest, slong highest)
{
    problem s = start(w, f, t);
    s.span = span;
    if (pf_knots_locate(&s.span, f->knots, t, false))
        return PF_FAILED;
    pf_say(w, " of a curve of degree %i", f->knots->degree);
    pf_say_parameter(w, 't', t);
    pf_put(w, "\n");
    if (!pf_knots_are_bezier(f->knots))
        pf_say_span(w, f->knots, s.span, "\n");
    say_method(&s);
    return pf_put_differences(w, f, highest, s.span - f->knots->degree, s.span) ||
           put_values(&s, lowest, highest);
}

pf_status pf_steps_derivative_at(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                                 slong order)
{
    pf_say(w, order == 1 ? "The derivative" : "Derivative %i", order);
    return pf_put_derivatives(w, f, t, span, order, order);
}

/* The spans of the result are those of f, under other numbers. */
static pf_status put_formulas(problem s, slong order, const pf_spline_t result)
{
    LOCAL_VEC(taken);
    LOCAL_VEC(t);
    LOCAL_VEC(value);
    pf_spline_struct lifted = start(s.w, result, NULL).lifted;
    slong span = pf_first_span(result->knots);
    pf_shape_collect_symbols(taken, &(pf_shape_struct){.as.spline = {*s.f}});
    if (pf_free_parameter(t, taken))
        return PF_FAILED;
    s.t = t->entries;
    s.anywhere = true;
    FOR_SPANS (k, s.f->knots) {
        s.span = k;
        pf_put(s.w, "\n");
        if (pf_knots_are_bezier(s.f->knots))
            pf_say(s.w, "As formulas in $%n$:", s.t);
        else
            pf_say_span(s.w, s.f->knots, k, ":");
        if (put_values(&s, order, order) || pf_spline_piece(value, &lifted, s.t, &span))
            return PF_FAILED;
        pf_put(s.w, "(%c^%e*@C%d, %c^%e) = %p\n", s.weight, order + 1, order, s.weight, order + 1,
               value->entries, value->length);
        span = pf_next_span(result->knots, span);
    }
    return PF_OK;
}

static pf_status put_rational_points(const problem *s, const pf_spline_t result, slong order)
{
    pf_working *w = s->w;
    const pf_knots *knots = result->knots;
    pf_say(w, "\nThe new knots: $%p\n", knots->values->entries, knots->values->length);
    pf_say(w, "In their B-splines of degree %i, $(%c^%e*@C%d, %c^%e)$ has these coefficients:\n",
           knots->degree, s->weight, order + 1, order, s->weight, order + 1);
    for (slong i = 0; i < pf_knots_count(knots); i++) {
        pf_put(w, "@D[%j] = ", i);
        if (pf_put_control_point(w, &result->net, pf_net_point(&result->net, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_steps_derivative(pf_working *w, const pf_spline_t f, slong order,
                              const pf_spline_t result)
{
    problem s = start(w, f, NULL);
    const pf_vec_struct *knots = result->knots->values;
    if (order == 0)
        return PF_OK;
    pf_say(w, order == 1 ? "The derivative" : "Derivative %i", order);
    pf_say(w, " of a curve of degree %i\n", f->knots->degree);
    if (f->net.weighted)
        say_method(&s);
    if (pf_put_differences(w, f, order, 0, pf_knots_count(f->knots) - 1))
        return PF_FAILED;
    if (f->net.weighted)
        return put_formulas(s, order, result) || put_rational_points(&s, result, order);
    if (order > f->knots->degree)
        pf_say(w, "At degree 0, each piece is constant and its derivative is 0.\n");
    else
        pf_say(w, "The new knots: $%p\n", knots->entries, knots->length);
    return PF_OK;
}
