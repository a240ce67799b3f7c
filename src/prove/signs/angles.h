/* What the files on angles share. */
#ifndef PF_ANGLES_H
#define PF_ANGLES_H

#include "prove/signs/search.h"

typedef struct {
    pf_task *task;
    pf_num_srcptr angle;
    pf_vec_t calls; /* its cosine and its sine */
    pf_num_t pi;
    bool is_exposed; /* its symbols also stand beside those calls, so its own size matters */
} pf_circle;

/* Adds the clauses of `system`, with the cosine and the sine written in v. */
MUST_CHECK pf_status pf_join_lifted(pf_system *res, const pf_system *system, const pf_circle *c,
                                    const pf_num_t v, slong flip, slong direction);

/* The same between two marks, with what is known of arc->v there. Sets arc->phi. */
MUST_CHECK pf_status pf_lift_arc(pf_system *res, pf_arc *arc, const pf_system *system,
                                 pf_num_srcptr ends, const pf_circle *c);

/* Adds a bound on phi by v: above it for an odd order, and below for an even one. */
MUST_CHECK pf_status pf_add_convergent(pf_system *system, const pf_arc *arc, slong order);

/* Offers points close to one that has a value for arc->v. If arc->v is 0, phi is pi instead. */
MUST_CHECK pf_status pf_seek_angle(pf_answer *res, pf_task *task, pf_point *point,
                                   const pf_arc *arc);

#endif
