/* What the methods of pf_satisfy share. Each one settles a system, or hands simpler ones back to
   pf_decide. Only PF_NEVER rests on their reasoning: a point is checked again at the end. */
#ifndef PF_SEARCH_H
#define PF_SEARCH_H

#include "prove/signs/region.h"

/* An angle 0 < phi < pi, and the symbol that stands for tan(phi/2) in the system in hand. */
typedef struct pf_arc {
    pf_num_t phi;
    pf_num_t v;
    const struct pf_arc *outer;
} pf_arc;

typedef struct {
    const pf_arc *arcs;
    pf_vec_t symbols; /* the caller's, in the order of their first appearance */
    slong work;       /* what is left to spend, in units of very roughly a microsecond */
    slong fresh;      /* the count of symbols made so far */
    slong solver_ms;  /* the time that is left to Z3 */
    int slopes;       /* how many derivatives deep the system in hand is */
    int calls_gone;   /* how many steps on roots and angles it has come through */
    bool may_call_z3;
    bool ran_short; /* some method was given up for want of work */
    unsigned tried;
} pf_search;

typedef struct {
    pf_search *search;
    const pf_system *system;
    pf_vec_t symbols;
    pf_vec_t calls; /* those that hold symbols */
    pf_region region;
    bool is_passed_on; /* to simpler systems, after which other methods would only repeat work */
} pf_task;

/* A method finds `res` open, and may leave it so. One that fails has been given up. The point of
   PF_MET may lack symbols whose values do not matter. */
typedef pf_status pf_method(pf_answer *res, pf_task *task);

/* Tidies the system, and tries the methods in turn. Fails only when stopped. */
MUST_CHECK pf_status pf_decide(pf_answer *res, pf_system *system, pf_search *search);

/* The same for a question on the side, with a part of the work and without Z3. */
MUST_CHECK pf_status pf_glance(pf_answer *res, pf_system *system, pf_search *search, slong one_in);

/* Whether the small facts without calls rule out that a formula has these signs. */
MUST_CHECK pf_status pf_rules_out(bool *res, const pf_system *system, const pf_num_t formula,
                                  pf_signs signs, pf_search *search);

/* Takes from the work that is left, or fails if there is not so much. */
MUST_CHECK pf_status pf_spend(pf_search *search, slong work);

void pf_fresh_symbol(pf_num_t res, pf_search *search);

static inline void pf_answer_never(pf_answer *res, unsigned methods)
{
    res->outcome = PF_NEVER;
    res->methods |= methods;
}

/* Cases. `res` starts as PF_NEVER, and becomes the answer for the union of the cases so far. The
   last function makes its case from a system without one clause, or NULL, and more conditions. */
void pf_answer_merge(pf_answer *res, pf_answer *of_case);
MUST_CHECK pf_status pf_try_case(pf_answer *res, pf_system *system, pf_search *search);

typedef struct {
    pf_num_srcptr formula;
    pf_signs signs;
} pf_premise;

MUST_CHECK pf_status pf_try_case_with(pf_answer *res, pf_task *task, const pf_clause *skipped,
                                      const pf_premise *premises, slong count);

/* Points. */

void pf_point_put(pf_point *point, const pf_num_t symbol, const pf_num_t value);

/* Gives plain values to those of the symbols that have none. */
void pf_point_fill(pf_point *point, const pf_vec_t symbols, const pf_search *search);

/* Sets `res` to PF_MET, and takes the point, if that meets the task's system. */
MUST_CHECK pf_status pf_offer_point(pf_answer *res, const pf_task *task, pf_point *point);

/* Where `res` has a point that lacks x, solves for x there. It is left open if nothing fits. */
MUST_CHECK pf_status pf_extend_point(pf_answer *res, pf_task *task, const pf_num_t x);

/* A simple rational inside an interval that is not empty. */
MUST_CHECK pf_status pf_interval_pick(pf_num_t res, const pf_interval *interval);

/* The closed bounds that linear facts in x alone put on it. */
MUST_CHECK pf_status pf_bounds_of(pf_interval *res, const pf_system *system, const pf_num_t x);

/* Whether every solution has others beside it that fill a ball. */
bool pf_task_is_open(const pf_task *task);

/* Whether all are cosines and sines of what has no symbol in its denominator. */
bool pf_calls_are_smooth(const pf_vec_t calls);

/* The methods. */

pf_method pf_by_plain_equation, pf_by_equation;
pf_method pf_by_parts, pf_by_linear_factor, pf_by_factor, pf_by_fewer_clauses, pf_by_lone_fact;
pf_method pf_by_first_points, pf_by_points, pf_by_lines;
pf_method pf_by_roots, pf_by_cells;
pf_method pf_by_coefficients, pf_by_subdivision;
pf_method pf_by_extremes, pf_by_slopes;
pf_method pf_by_abs, pf_by_calls;
pf_method pf_by_balls, pf_by_boxes;
pf_method pf_by_z3;

/* Adds the cases that take an angle's cosine and sine out of the system. */
MUST_CHECK pf_status pf_by_angle(pf_answer *res, pf_task *task, const pf_num_t angle);

#endif
