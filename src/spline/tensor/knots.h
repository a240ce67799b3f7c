/* Knot vectors with their degree, and where a parameter lies among them.

   Equal knots are copies of one number, so telling an empty span takes no arithmetic. */
#ifndef PF_KNOTS_H
#define PF_KNOTS_H

#include "spline/net/net.h"

typedef pf_knots_struct pf_knots;

void pf_knots_clear(pf_knots *knots);
#define LOCAL_KNOTS(name) pf_knots name SCOPED(pf_knots_clear) = {0, {{NULL, 0, 0}}, true}

void pf_knots_set(pf_knots *res, const pf_knots *knots);

/* Takes values that do not fall, as far as can be told, and a degree within the limit. */
MUST_CHECK pf_status pf_knots_set_values(pf_knots *res, slong degree, const pf_vec_t values);

/* Fails if it is plain that no values of the symbols let both rise. */
MUST_CHECK pf_status pf_knots_check_together(const pf_knots *a, const pf_knots *b);

/* Grants that knots which are written differently rise. */
MUST_CHECK pf_status pf_knots_grant_rising(const pf_knots *knots);

/* Fails unless the domain is not empty. */
MUST_CHECK pf_status pf_knots_check_domain(const pf_knots *knots);

/* Takes the values of a spline: they span a domain, and none stands over degree + 1 times. */
MUST_CHECK pf_status pf_knots_set_spline(pf_knots *res, slong degree, const pf_vec_t values);

/* Whether the degrees and all the values agree. */
MUST_CHECK pf_status pf_knots_equal(bool *res, const pf_knots *a, const pf_knots *b);

/* Adds copies of a knot that is greater than the last one, or is a copy of it. */
void pf_knots_append(pf_knots *knots, const pf_num_t t, slong times);

static inline pf_num_srcptr pf_knot(const pf_knots *knots, slong i)
{
    return knots->values->entries + i;
}

/* The count of control points, which is also the index of the domain's right end. */
static inline slong pf_knots_count(const pf_knots *knots)
{
    return knots->values->length - knots->degree - 1;
}

static inline bool pf_same_knot(const pf_num_t a, const pf_num_t b)
{
    return a->formula == b->formula && fmpq_equal(&a->rational, &b->rational);
}

static inline bool pf_span_is_empty(const pf_knots *knots, slong k)
{
    return pf_same_knot(pf_knot(knots, k), pf_knot(knots, k + 1));
}

/* The first and the last index of the knots that equal knot i. */
slong pf_knots_run_start(const pf_knots *knots, slong i);
slong pf_knots_run_end(const pf_knots *knots, slong i);

static inline slong pf_first_span(const pf_knots *knots)
{
    return pf_knots_run_end(knots, knots->degree);
}

static inline slong pf_last_span(const pf_knots *knots)
{
    return pf_knots_run_start(knots, pf_knots_count(knots)) - 1;
}

/* Whether these are the knots of a single Bezier piece. */
static inline bool pf_knots_are_bezier(const pf_knots *knots)
{
    return pf_knots_count(knots) == knots->degree + 1 &&
           pf_knots_run_end(knots, 0) == knots->degree &&
           pf_knots_run_end(knots, knots->degree + 1) == knots->values->length - 1;
}

/* The domain's next non-empty span, or -1. */
slong pf_next_span(const pf_knots *knots, slong after);

#define FOR_SPANS(k, knots) for (slong k = pf_first_span(knots); k >= 0; k = pf_next_span(knots, k))

/* Of the non-empty ones in the domain. */
slong pf_count_spans(const pf_knots *knots);

/* The count of knots that are at most t lies between these bounds. They differ only if symbols
   leave it open. */
typedef struct {
    slong least;
    slong most;
    bool on_knot; /* t is knot least - 1 */
} pf_place;

MUST_CHECK pf_status pf_knots_place(pf_place *res, const pf_knots *knots, const pf_num_t t);
/* The same, and then as far as hypotheses tell. */
MUST_CHECK pf_status pf_knots_decide_place(pf_place *res, const pf_knots *knots, const pf_num_t t);
bool pf_place_is_outside(pf_place place, const pf_knots *knots);

/* The first and the last span that could hold a parameter at that place. Outside the domain, the
   nearest span does. */
typedef struct {
    slong first;
    slong last;
} pf_span_range;

pf_span_range pf_place_spans(pf_place place, const pf_knots *knots, bool left_side);

/* Asks the judge which span of a range holds t, and leaves that one. */
MUST_CHECK pf_status pf_decide_span(pf_span_range *range, const pf_knots *knots, const pf_num_t t,
                                    bool left_side);

/* Fails unless k is a non-empty span of the domain. */
MUST_CHECK pf_status pf_check_span(const pf_knots *knots, slong k);

/* Finds the span of t if *span is PF_ANY_SPAN, and checks it otherwise. */
MUST_CHECK pf_status pf_knots_locate(slong *span, const pf_knots *knots, const pf_num_t t,
                                     bool left_side);

/* How far t is through a span: 0 at its left end and 1 at its right. */
MUST_CHECK pf_status pf_span_share(pf_num_t res, const pf_knots *knots, slong span,
                                   const pf_num_t t);

/* The order of two parameters of one span, from their shares. */
MUST_CHECK pf_status pf_order_shares(pf_order *res, const pf_num_t a, const pf_num_t b);

/* Fails, listing the spans that could be meant. */
MUST_CHECK pf_status pf_ask_for_span(const pf_knots *knots, pf_span_range range);

#endif
