/* Knot vectors and their rules. */
#include "spline/tensor/knots.h"

#include <polarform/basis.h>

void pf_knots_clear(pf_knots *knots)
{
    pf_vec_clear(knots->values);
}

void pf_knots_set(pf_knots *res, const pf_knots *knots)
{
    res->degree = knots->degree;
    res->constant = knots->constant;
    pf_vec_set(res->values, knots->values);
}

void pf_knots_append(pf_knots *knots, const pf_num_t t, slong times)
{
    if (times > 0)
        knots->constant = pf_num_is_constant(t) && (knots->constant || knots->values->length == 0);
    pf_vec_append_copies(knots->values, t, times);
}

static pf_status fail_order(const pf_knots *knots, slong i, slong j)
{
    return pf_fail("knots must not fall, but knot %ld is %s and knot %ld is %s", i,
                   pf_show(pf_knot(knots, i)), j, pf_show(pf_knot(knots, j)));
}

/* Symbolic knots rise by assumption, unless that contradicts itself: as in 0, 2, a, 1, or in
   a, b, a. Symbols leave the order of knots j - 1 and j open. */
static pf_status check_against_earlier(const pf_knots *knots, slong j)
{
    for (slong i = j - 2; i >= 0; i--) {
        pf_order order = PF_UNKNOWN;
        if (pf_span_is_empty(knots, i))
            continue;
        if (pf_num_order(&order, pf_knot(knots, i), pf_knot(knots, j)))
            return PF_FAILED;
        if (order == PF_BELOW)
            return PF_OK;
        if (order != PF_UNKNOWN)
            return pf_fail("knots must rise in the order written, but knot %ld is %s, knot %ld is "
                           "%s, and others lie between",
                           i, pf_show(pf_knot(knots, i)), j, pf_show(pf_knot(knots, j)));
    }
    return PF_OK;
}

static slong knot_before(const pf_knots *knots, slong i)
{
    return pf_knots_run_start(knots, i) - 1;
}

/* The same by a constant ratio of distances, as in 0, 2h, a, h. Trying all triples would take cubic
   time, so only those among the last few knots are. */
static pf_status check_ratios(const pf_knots *knots, slong j)
{
    enum {
        REACH = 7
    };
    LOCAL_NUM(ratio);
    slong i = knot_before(knots, j - 1);
    for (slong back = 2; i >= 0 && back <= REACH; back++, i = knot_before(knots, i))
        for (slong m = j - 1; m > i; m = knot_before(knots, m)) {
            pf_order order = PF_UNKNOWN;
            if (pf_num_unlerp(ratio, pf_knot(knots, i), pf_knot(knots, m), pf_knot(knots, j)) ||
                pf_num_order(&order, ratio, pf_one))
                return PF_FAILED;
            if (order == PF_ABOVE && m == j - 1) /* it rises if the earlier knots do */
                return PF_OK;
            if (order == PF_BELOW)
                return pf_fail("the knots %s, %s, %s cannot rise in that order",
                               pf_show(pf_knot(knots, i)), pf_show(pf_knot(knots, m)),
                               pf_show(pf_knot(knots, j)));
        }
    return PF_OK;
}

static pf_status add_gaps(pf_conditions *res, const pf_knots *knots)
{
    LOCAL_NUM(gap);
    for (slong k = 0; k + 1 < knots->values->length; k++) {
        if (pf_num_sub(gap, pf_knot(knots, k + 1), pf_knot(knots, k)))
            return PF_FAILED;
        if (!pf_num_is_constant(gap))
            pf_conditions_add(res, gap, PF_POSITIVE);
    }
    return PF_OK;
}

pf_status pf_knots_check_together(const pf_knots *a, const pf_knots *b)
{
    LOCAL_CONDITIONS(rising);
    LOCAL_ANSWER(answer);
    if (a->constant || b->constant)
        return PF_OK;
    return add_gaps(&rising, a) || (b != a && add_gaps(&rising, b)) ||
           pf_satisfy(&answer, &rising, PF_GLANCE) ||
           (answer.outcome == PF_NEVER &&
            pf_fail(a == b ? "these knots cannot rise in the order written"
                           : "the orders of the knots of these splines contradict each other"));
}

pf_status pf_knots_grant_rising(const pf_knots *knots)
{
    for (slong k = 0; !knots->constant && k + 1 < knots->values->length; k++)
        if (pf_grant_rising(NULL, pf_knot(knots, k), pf_knot(knots, k + 1)))
            return PF_FAILED;
    return PF_OK;
}

/* Adds the symbols of x to those seen, and tells whether any was new. */
static bool brings_symbol(pf_vec_t seen, const pf_num_t x)
{
    slong before = seen->length;
    pf_num_collect_symbols(seen, x);
    return seen->length > before;
}

pf_status pf_knots_set_values(pf_knots *res, slong degree, const pf_vec_t values)
{
    if (pf_check_degree(degree))
        return PF_FAILED;
    res->degree = degree;
    res->constant = pf_row_is_constant(values->entries, values->length);
    pf_vec_set(res->values, values);
    LOCAL_VEC(symbols); /* a knot with a new one contradicts no earlier knot */
    bool may_clash = false;
    if (!res->constant)
        pf_num_collect_symbols(symbols, values->entries);
    for (slong j = 1; j < values->length; j++) {
        pf_order order = PF_UNKNOWN;
        if (pf_num_order(&order, pf_knot(res, j - 1), pf_knot(res, j)))
            return PF_FAILED;
        if (order == PF_ABOVE)
            return fail_order(res, j - 1, j);

        bool same = order == PF_SAME;
        if (order == PF_UNKNOWN && !brings_symbol(symbols, pf_knot(res, j))) {
            may_clash = true;
            if (check_against_earlier(res, j) || check_ratios(res, j))
                return PF_FAILED;
        }
        if (order == PF_UNKNOWN && pf_grant_rising(&same, pf_knot(res, j - 1), pf_knot(res, j)))
            return PF_FAILED;
        if (same)
            pf_num_set(res->values->entries + j, pf_knot(res, j - 1));
    }
    res->constant = pf_row_is_constant(res->values->entries, values->length);
    return may_clash && pf_knots_check_together(res, res);
}

pf_status pf_knots_check_domain(const pf_knots *knots)
{
    slong p = knots->degree;
    slong n = pf_knots_count(knots);
    if (n <= p)
        return pf_fail("degree %ld needs at least %ld knots; got %ld", p, 2 * p + 2,
                       knots->values->length);
    return pf_first_span(knots) >= n &&
           pf_fail("the domain is empty: it runs from knot %ld to knot %ld, and both are %s", p, n,
                   pf_show(pf_knot(knots, p))) &&
           pf_no_value_here();
}

static pf_status check_multiplicities(const pf_knots *knots)
{
    for (slong i = 0; i < knots->values->length;) {
        slong times = pf_knots_run_end(knots, i) + 1 - i;
        if (times > knots->degree + 1)
            return pf_fail("the knot %s stands %ld times, but degree %ld allows at most %ld",
                           pf_show(pf_knot(knots, i)), times, knots->degree, knots->degree + 1) &&
                   pf_no_value_here();
        i += times;
    }
    return PF_OK;
}

pf_status pf_knots_set_spline(pf_knots *res, slong degree, const pf_vec_t values)
{
    return pf_knots_set_values(res, degree, values) || pf_knots_check_domain(res) ||
           check_multiplicities(res);
}

pf_status pf_knots_equal(bool *res, const pf_knots *a, const pf_knots *b)
{
    *res = a->degree == b->degree && a->values->length == b->values->length;
    return *res && pf_row_equal(res, a->values->entries, b->values->entries, a->values->length);
}

slong pf_knots_run_start(const pf_knots *knots, slong i)
{
    while (i > 0 && pf_span_is_empty(knots, i - 1))
        i--;
    return i;
}

slong pf_knots_run_end(const pf_knots *knots, slong i)
{
    while (i + 1 < knots->values->length && pf_span_is_empty(knots, i))
        i++;
    return i;
}

slong pf_next_span(const pf_knots *knots, slong after)
{
    slong count = pf_knots_count(knots);
    if (after >= count)
        return -1;
    slong k = pf_knots_run_end(knots, FLINT_MAX(after + 1, knots->degree));
    return k < count ? k : -1;
}

slong pf_count_spans(const pf_knots *knots)
{
    slong count = 0;
    FOR_SPANS (k, knots)
        count++;
    return count;
}

pf_status pf_check_span(const pf_knots *knots, slong k)
{
    if (k < knots->degree || k >= pf_knots_count(knots))
        return pf_fail("span %ld is not in the domain, whose spans are %ld to %ld", k,
                       pf_first_span(knots), pf_last_span(knots)) &&
               pf_hint("span k lies between knots k and k+1, counted from 0");
    return pf_span_is_empty(knots, k) &&
           pf_fail("span %ld is empty: knots %ld and %ld are both %s", k, k, k + 1,
                   pf_show(pf_knot(knots, k))) &&
           pf_no_value_here();
}

pf_status pf_clamped_knots(pf_vec_t res, slong count, slong degree)
{
    if (pf_check_degree(degree) || pf_check_limit(PF_LIMIT_LENGTH, count, "the count of points"))
        return PF_FAILED;
    if (count <= degree)
        return pf_fail("degree %ld needs at least %ld points; got %ld", degree, degree + 1, count);
    pf_vec_resize(res, count + degree + 1);
    for (slong i = 0; i < res->length; i++)
        pf_num_set_si(res->entries + i, FLINT_MIN(FLINT_MAX(i, degree), count) - degree);
    return PF_OK;
}
