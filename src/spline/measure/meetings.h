/* What two paths share, gathered from pairs of legs.

   A point counts only if both legs own it. So one on a knot is found once, and one that a curve
   only approaches before a jump is not found at all. */
#ifndef PF_MEET_H
#define PF_MEET_H

#include "spline/measure/legs.h"

/* Sorted sets of positions: (s, t) for points, and (s0, t0, s1, t1) for the others. */
typedef struct {
    pf_vec_t points;
    pf_vec_t arcs;  /* along which both curves move */
    pf_vec_t rests; /* during which one or both do not */
} pf_meetings;

void pf_meetings_clear(pf_meetings *m);

/* These take the legs' own variables. The first adds only what the legs own. */
MUST_CHECK pf_status pf_meetings_add_point(pf_meetings *m, const pf_leg *c, const pf_num_t s,
                                           const pf_leg *d, const pf_num_t t);
MUST_CHECK pf_status pf_meetings_add_stretch(pf_vec_t set, const pf_leg *c, const pf_num_t s0,
                                             const pf_num_t s1, const pf_leg *d, const pf_num_t t0,
                                             const pf_num_t t1);

/* One sorted set of (s0, t0, s1, t1), with arcs joined, and without the points that end one. */
MUST_CHECK pf_status pf_meetings_join(pf_vec_t res, const pf_meetings *m);

/* Two legs that move (crossing.c), and two such on one algebraic curve (overlap.c). If they are
   the very same object, only s < t counts. */
MUST_CHECK pf_status pf_meet_moving(pf_meetings *m, const pf_leg *c, const pf_leg *d);
MUST_CHECK pf_status pf_meet_overlapping(pf_meetings *m, const pf_leg *c, const pf_leg *d);

#endif
