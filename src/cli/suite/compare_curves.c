/* A curve against the exact one. Libraries write one curve in several ways, and each is first
   brought, exactly, into a form that can be compared number by number. */
#include "cli/suite/suite.h"

static pf_num_ptr knot(const suite_curve *curve, slong i)
{
    return curve->knots->entries + i;
}

static pf_num_srcptr domain_start(const suite_curve *curve)
{
    return knot(curve, curve->degree);
}

static pf_num_srcptr domain_end(const suite_curve *curve)
{
    return knot(curve, curve->points->rows);
}

static bool have_same_knots(const suite_curve *a, const suite_curve *b)
{
    bool same = a->knots->length == b->knots->length;
    for (slong i = 0; same && i < a->knots->length; i++)
        same = pf_same_knot(knot(a, i), knot(b, i));
    return same;
}

static bool is_unit_interval(pf_num_srcptr a, pf_num_srcptr b)
{
    return pf_num_is_zero(a) && pf_num_is_one(b);
}

/* Whether |x - y| <= reach, which then becomes that distance. */
static bool is_nearer(fmpq_t reach, pf_num_srcptr x, pf_num_srcptr y)
{
    LOCAL_FMPQ(distance);
    fmpq_sub(distance, pf_num_fmpq(x), pf_num_fmpq(y));
    fmpq_abs(distance, distance);
    if (fmpq_cmp(distance, reach) > 0)
        return false;
    fmpq_swap(reach, distance);
    return true;
}

/* Undoes a rescaling of the knots to [0, 1]. That rounded them, so each goes back to an exact knot
   within 2^-48 of the domain's length: its counterpart if it has one, and else the nearest. */
static pf_status restore_knots(suite_curve *res, const suite_curve *got, const suite_curve *exact)
{
    LOCAL_NUM(t);
    LOCAL_FMPQ(reach);
    for (slong i = 0; i < got->knots->length; i++) {
        if (pf_num_unlerp(t, domain_start(got), domain_end(got), knot(got, i)) ||
            pf_num_lerp(t, domain_start(exact), domain_end(exact), t))
            return PF_FAILED;
        fmpq_sub(reach, pf_num_fmpq(domain_end(exact)), pf_num_fmpq(domain_start(exact)));
        fmpq_div_2exp(reach, reach, 48);
        pf_num_srcptr best = t;
        if (got->knots->length == exact->knots->length && is_nearer(reach, t, knot(exact, i)))
            best = knot(exact, i);
        else
            for (slong k = 0; k < exact->knots->length; k++)
                best = is_nearer(reach, t, knot(exact, k)) ? knot(exact, k) : best;
        pf_num_set(knot(res, i), best);
    }
    return PF_OK;
}

static pf_status match_domain(suite_curve *res, suite_score *score, const suite_curve *got,
                              const suite_curve *exact)
{
    res->degree = got->degree;
    pf_vec_set(res->knots, got->knots);
    pf_mat_set(res->points, got->points);
    pf_vec_set(res->weights, got->weights);
    if (pf_same_knot(domain_start(got), domain_start(exact)) &&
        pf_same_knot(domain_end(got), domain_end(exact)))
        return PF_OK;
    if (!is_unit_interval(domain_start(got), domain_end(got)) &&
        !is_unit_interval(knot(got, 0), knot(got, got->knots->length - 1)))
        return pf_fail("a curve has the domain [%.17g, %.17g]",
                       fmpq_get_d(pf_num_fmpq(domain_start(got))),
                       fmpq_get_d(pf_num_fmpq(domain_end(got))));
    score->convention = "knots rescaled to [0, 1]";
    return restore_knots(res, got, exact);
}

static slong multiplicity(const suite_curve *curve, pf_num_srcptr t)
{
    slong times = 0;
    for (slong i = 0; i < curve->knots->length; i++)
        times += pf_same_knot(knot(curve, i), t);
    return times;
}

/* An insertion is about the knots, so it may differ only by clamping the ends. */
static pf_status check_inserted(const suite_curve *got, const suite_curve *exact)
{
    for (pf_num_srcptr t = domain_start(exact); t <= domain_end(exact); t++) {
        slong surplus = multiplicity(got, t) - multiplicity(exact, t);
        bool is_end = pf_same_knot(t, domain_start(exact)) || pf_same_knot(t, domain_end(exact));
        if (surplus < 0 || (surplus > 0 && !is_end))
            return pf_fail("the knot %.17g has multiplicity %ld, not %ld",
                           fmpq_get_d(pf_num_fmpq(t)), multiplicity(got, t),
                           multiplicity(exact, t));
    }
    return PF_OK;
}

static pf_status break_up(suite_curve *res, const suite_curve *curve)
{
    LOCAL_SPLINE(f);
    return suite_curve_get(f, curve) || pf_spline_break_up(f, f) || suite_curve_set(res, f);
}

static pf_num_srcptr weight(const suite_curve *curve, slong i)
{
    return curve->weights->length > 0 ? curve->weights->entries + i : pf_one;
}

static pf_status measure_weights(suite_score *score, const suite_curve *got,
                                 const suite_curve *exact, const pf_num_t factor, const char *form)
{
    LOCAL_NUM(w);
    for (slong i = 0; i < got->points->rows; i++)
        if (pf_num_mul(w, weight(got, i), factor) ||
            suite_measure(score, w, weight(exact, i), pf_zero, "%sweights[%ld]", form, i))
            return PF_FAILED;
    return PF_OK;
}

static pf_status compare_weights(suite_score *score, const suite_curve *got,
                                 const suite_curve *exact, const char *form)
{
    LOCAL_NUM(factor);
    suite_score plain = {.ruler = score->ruler};
    suite_score scaled = {score->ruler, .convention = "weights with a common factor"};
    if (got->weights->length + exact->weights->length == 0)
        return PF_OK;
    if (measure_weights(&plain, got, exact, pf_one, form))
        return PF_FAILED;
    bool rescales = plain.too_large > 0 && !pf_num_is_zero(weight(got, 0));
    if (rescales && (pf_num_div(factor, weight(exact, 0), weight(got, 0)) ||
                     measure_weights(&scaled, got, exact, factor, form)))
        return PF_FAILED;
    suite_score_add(score, rescales && suite_score_beats(&scaled, &plain) ? &scaled : &plain);
    return PF_OK;
}

/* New points are means of the old, so those set the scale. */
static pf_status compare_nets(suite_score *score, const suite_curve *got, const suite_curve *exact,
                              const suite_case *c, const char *form)
{
    LOCAL_MAT(old);
    LOCAL_VEC(sizes);
    pf_status status =
        pf_spline_points(old, c->curve) || suite_find_sizes(sizes, old, 0, old->rows);
    for (slong i = 0; i < pf_mat_size(got->points) && !status; i++)
        status = suite_measure(score, got->points->entries + i, exact->points->entries + i,
                               sizes->entries + i % 2, "%spoints[%ld][%ld]", form, i / 2, i % 2);
    return status || compare_weights(score, got, exact, form);
}

pf_status suite_compare_curve(suite_score *score, const suite_curve *got, const suite_curve *exact,
                              const suite_case *c)
{
    LOCAL_CURVE(theirs);
    LOCAL_CURVE(ours);
    if (got->degree != exact->degree)
        return pf_fail("a curve has degree %ld, not %ld", got->degree, exact->degree);
    if (match_domain(&theirs, score, got, exact))
        return PF_FAILED;
    if (have_same_knots(&theirs, exact))
        return compare_nets(score, &theirs, exact, c, "");
    if ((c->operation == SUITE_INSERT && check_inserted(&theirs, exact)) ||
        break_up(&theirs, &theirs) || break_up(&ours, exact))
        return PF_FAILED;
    score->convention = "other knots for the same pieces";
    return have_same_knots(&theirs, &ours)
               ? compare_nets(score, &theirs, &ours, c, "in Bezier form, ")
               : pf_fail("a curve's pieces end at the wrong parameters");
}
