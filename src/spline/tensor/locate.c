/* Where a parameter lies among the knots, as far as symbols let that be told. */
#include "spline/tensor/knots.h"

static pf_status bisect(pf_place *place, const pf_knots *knots, const pf_num_t t)
{
    while (place->least < place->most) {
        slong middle = (place->least + place->most) / 2;
        pf_order order = PF_UNKNOWN;
        if (pf_num_order(&order, t, pf_knot(knots, middle)))
            return PF_FAILED;
        if (order == PF_BELOW)
            place->most = middle;
        else
            place->least = middle + 1;
        place->on_knot |= order == PF_SAME;
    }
    return PF_OK;
}

pf_status pf_span_share(pf_num_t res, const pf_knots *knots, slong span, const pf_num_t t)
{
    return pf_num_unlerp(res, pf_knot(knots, span), pf_knot(knots, span + 1), t);
}

pf_status pf_order_shares(pf_order *res, const pf_num_t a, const pf_num_t b)
{
    if (pf_num_order(res, a, b))
        return PF_FAILED;
    if (*res == PF_UNKNOWN && (pf_num_is_zero(a) || pf_num_is_one(b)))
        *res = PF_BELOW;
    if (*res == PF_UNKNOWN && (pf_num_is_one(a) || pf_num_is_zero(b)))
        *res = PF_ABOVE;
    return PF_OK;
}

static void narrow(pf_place *place, const pf_knots *knots, slong i, pf_order order)
{
    if (order == PF_SAME) {
        slong count = pf_knots_run_end(knots, i) + 1;
        *place = (pf_place){count, count, true};
    } else if (order == PF_ABOVE) {
        place->least = FLINT_MAX(place->least, pf_knots_run_end(knots, i) + 1);
    } else if (order == PF_BELOW) {
        place->most = FLINT_MIN(place->most, pf_knots_run_start(knots, i));
    }
}

/* Since knots rise, t is placed by a constant difference from a knot, and by a constant ratio in a
   span, as (a + b)/2 is. */
static pf_status deduce(pf_place *place, const pf_knots *knots, const pf_num_t t)
{
    LOCAL_NUM(ratio);
    slong length = knots->values->length;
    pf_order order = PF_UNKNOWN;
    for (slong i = 0; i < length && !place->on_knot; i = pf_knots_run_end(knots, i) + 1) {
        if (pf_num_order(&order, t, pf_knot(knots, i)))
            return PF_FAILED;
        narrow(place, knots, i, order);
    }
    for (slong k = 0; k + 1 < length && place->least < place->most; k++) {
        if (pf_span_is_empty(knots, k))
            continue;
        if (pf_span_share(ratio, knots, k, t))
            return PF_FAILED;
        for (int end = 0; end < 2; end++) {
            if (pf_num_order(&order, ratio, end == 0 ? pf_zero : pf_one))
                return PF_FAILED;
            narrow(place, knots, k + end, order);
        }
    }
    return place->least > place->most &&
           pf_fail("%s has no place among these knots: they cannot rise in the order written",
                   pf_show(t));
}

pf_status pf_knots_place(pf_place *res, const pf_knots *knots, const pf_num_t t)
{
    *res = (pf_place){0, knots->values->length, false};
    if (!knots->constant)
        return deduce(res, knots, t);
    return pf_num_is_constant(t) && bisect(res, knots, t);
}

pf_status pf_knots_decide_place(pf_place *res, const pf_knots *knots, const pf_num_t t)
{
    if (pf_knots_place(res, knots, t))
        return PF_FAILED;
    for (pf_order order = PF_BELOW;
         order != PF_UNKNOWN && res->least < res->most && pf_count_spans(knots) > 1;) {
        slong middle = (res->least + res->most) / 2;
        if (pf_decide_order(&order, t, pf_knot(knots, middle)))
            return PF_FAILED;
        narrow(res, knots, middle, order);
    }
    return PF_OK;
}

bool pf_place_is_outside(pf_place place, const pf_knots *knots)
{
    slong end = pf_knots_count(knots);
    if (place.on_knot && place.least == pf_knots_run_end(knots, end) + 1)
        return false;
    return place.most <= knots->degree || place.least > end;
}

static slong nearest_span(const pf_knots *knots, slong k)
{
    slong first = pf_first_span(knots);
    slong last = pf_last_span(knots);
    return k < first ? first : k > last ? last : k;
}

pf_span_range pf_place_spans(pf_place place, const pf_knots *knots, bool left_side)
{
    if (place.on_knot && left_side)
        place.least = place.most = pf_knots_run_start(knots, place.least - 1);
    return (pf_span_range){nearest_span(knots, place.least - 1),
                           nearest_span(knots, place.most - 1)};
}

pf_status pf_ask_for_span(const pf_knots *knots, pf_span_range range)
{
    LOCAL_TEXT(spans);
    for (slong k = range.first; k >= 0 && k <= range.last; k = pf_next_span(knots, k))
        pf_text_printf(&spans, "%s%ld", k == range.first ? "" : k == range.last ? " or " : ", ", k);
    pf_text_abridge(&spans, 60);
    return pf_hint("say which with span=, one of %s", pf_text_str(&spans));
}

pf_status pf_decide_span(pf_span_range *range, const pf_knots *knots, const pf_num_t t,
                         bool left_side)
{
    LOCAL_NUM(gap);
    pf_span_range left = *range;
    while (left.first < left.last) {
        slong middle = pf_knots_run_end(knots, (left.first + left.last + 1) / 2);
        bool before = false;
        if (pf_num_sub(gap, t, pf_knot(knots, middle)) ||
            pf_decide_signs(&before, gap, left_side ? PF_NOT_POSITIVE : PF_NEGATIVE))
            return PF_FAILED;
        if (before)
            left.last = pf_knots_run_start(knots, middle) - 1;
        else
            left.first = middle;
    }
    *range = left;
    return PF_OK;
}

pf_status pf_knots_locate(slong *span, const pf_knots *knots, const pf_num_t t, bool left_side)
{
    pf_place place;
    if (pf_knots_place(&place, knots, t))
        return PF_FAILED;
    if (pf_place_is_outside(place, knots))
        return pf_fail("%s is outside the domain [%s, %s]", pf_show(t),
                       pf_show(pf_knot(knots, knots->degree)),
                       pf_show(pf_knot(knots, pf_knots_count(knots))));
    if (*span != PF_ANY_SPAN) {
        if (pf_check_span(knots, *span))
            return PF_FAILED;
        pf_num_srcptr ends = pf_knot(knots, *span);
        if (*span < pf_place_spans(place, knots, true).first ||
            *span > pf_place_spans(place, knots, false).last)
            return pf_fail("%s is not in span %ld, which is [%s, %s]", pf_show(t), *span,
                           pf_show(ends), pf_show(ends + 1)) &&
                   pf_hint("piece(F, span, t) continues a piece beyond its span");
        return place.least != place.most && pf_grant_between(ends, t, ends + 1, true);
    }
    pf_span_range range = pf_place_spans(place, knots, left_side);
    if (place.least != place.most &&
        (pf_grant_between(pf_knot(knots, knots->degree), t, pf_knot(knots, pf_knots_count(knots)),
                          range.first == range.last) ||
         pf_decide_span(&range, knots, t, left_side)))
        return pf_error_code() != PF_ERROR_UNDECIDED ||
               (pf_fail_as(PF_ERROR_UNDECIDED, "cannot tell which span holds %s", pf_show(t)) &&
                pf_ask_for_span(knots, range));
    *span = range.first;
    return PF_OK;
}
