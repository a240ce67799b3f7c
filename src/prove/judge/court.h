/* The judge, as seen by whoever runs a computation under it.

   To show that a claim holds at every point, it is run once for each path: each sequence of answers
   that some values of the symbols would give. The paths cover all values that meet the hypotheses,
   and along one path every result is a single formula. */
#ifndef PF_COURT_H
#define PF_COURT_H

#include "prove/judge/judge.h"
#include "prove/judge/premise.h"

/* How a question on symbols is answered. */
typedef enum {
    PF_SETTLED,   /* if all values give one answer; formulas are otherwise generic */
    PF_GENERIC,   /* only by preference: formulas differ, and a parameter lies among the knots */
    PF_AT_ZEROS,  /* likewise, but a formula that can be zero starts a path on which it is */
    PF_POINTWISE, /* each answer that can occur starts a path */
    PF_AT_POINT   /* as at the judge's `point` */
} pf_reading;

/* The values that meet at least one of some lists of conditions. With no list, all values. */
typedef struct {
    pf_conditions *parts;
    slong count;
    slong capacity;
    bool has_point;
    pf_point point; /* one of them */
} pf_assumed;

void pf_assumed_clear(pf_assumed *region);

/* While an argument of `subs`, `diff` or `integrate` is evaluated, its variables stand for
   something other than themselves, and questions about them are translated. */
typedef struct pf_view {
    enum {
        PF_REPLACED, /* by `values` */
        PF_VARIED,   /* a little: an answer is that just to the right, or to the left */
        PF_SWEPT,    /* from values[0] to values[1]; the latter is lowered until one answer holds */
        PF_BOUND     /* they have no values at all */
    } kind;
    pf_vec_t variables;
    pf_vec_t values;
    enum {
        PF_JUST_RIGHT,
        PF_JUST_LEFT,
        PF_ON_THE_SPOT
    } side;

    pf_num_t tie;        /* a formula at whose zero another answer would hold; or 0 */
    pf_conditions needs; /* what was granted of variables that are bound */
    struct pf_view *outer;
} pf_view;

typedef struct pf_judge {
    pf_reading reading;
    const pf_assumed *assumed;
    pf_view *view;
    bool asks_at_end;
    bool joins_pieces; /* its questions are on values, even where it otherwise reads formulas */
    bool compares_formulas; /* so that to differ anywhere is to differ */
    pf_premises premises;
    pf_vec_t chosen; /* the symbols that answers have rested on, until someone empties this */

    struct pf_walk *walk;
    pf_conditions path;      /* all that holds on this path, besides what is assumed */
    pf_conditions turns;     /* the answers among that, at which another path parts from it */
    const pf_point *witness; /* values that take this path; NULL if none are known */
    pf_point point;
    enum {
        PF_HAS_VALUE,
        PF_NO_VALUE,  /* the latest failure was marked by pf_no_value_here */
        PF_NOT_KNOWN, /* it is a value from outside, whose premises do not hold on this path */
        PF_RULED_OUT, /* it is a grant that fails all along this path, and has been named */
        PF_DEAD_END   /* no values take this path after all */
    } failure;

    slong paths;
    slong open_questions;
    unsigned methods; /* those that closed a path */
    unsigned tried;   /* those that left a question open */
    struct pf_judge *outer;
} pf_judge;

/* A judge sits for its thread from its start to its end. */
void pf_judge_start(pf_judge *judge, pf_reading reading, const pf_assumed *assumed);
void pf_judge_end(pf_judge *judge);
#define LOCAL_JUDGE(name, reading, assumed)                                                        \
    pf_judge name SCOPED(pf_judge_end);                                                            \
    pf_judge_start(&(name), reading, assumed)

/* The sitting judge, or NULL. */
pf_judge *pf_current_judge(void);

static inline bool pf_judge_follows_paths(const pf_judge *judge)
{
    return judge->reading == PF_AT_ZEROS || judge->reading == PF_POINTWISE;
}

/* Whether nothing is known of the symbols, and no paths are followed. */
static inline bool pf_judge_reads_formulas(const pf_judge *judge)
{
    return judge->reading <= PF_GENERIC && judge->assumed->count == 0;
}

/* Puts the premises of a stored value before the judge again. If an answer is now another, the
   value does not stand here. */
MUST_CHECK pf_status pf_judge_recall(bool *stands, const pf_premises *premises);

/* What the questions of judge.h come down to. A `hopeful` question has yes as its generic answer.
 */
MUST_CHECK pf_status pf_judge_ask(bool *res, const pf_num_t x, pf_signs signs, bool hopeful);
MUST_CHECK pf_status pf_judge_grant(const pf_num_t x, pf_signs signs, pf_reason reason);

/* The same, through the judge's innermost view (view.c). */
MUST_CHECK pf_status pf_view_ask(bool *res, pf_judge *judge, const pf_num_t x, pf_signs signs,
                                 bool hopeful);
MUST_CHECK pf_status pf_view_grant(pf_judge *judge, const pf_num_t x, pf_signs signs,
                                   pf_reason reason);

/* Paths part by the signs of formulas, so they cover only the values at which those have one. This
   grants that x has a value. */
MUST_CHECK pf_status pf_judge_grant_a_value(pf_judge *judge, const pf_num_t x);

/* Whether x is zero for all values of the variables. */
MUST_CHECK pf_status pf_decide_zero_for_all(bool *res, const pf_num_t x, const pf_vec_t variables);
bool pf_holds_scratch(const pf_num_t x);

/* Paths (path.c). A walk goes through all the paths of one computation:

       LOCAL_WALK(walk, judge);
       do run(); while (pf_walk_next(&walk));

   The computation must ask the same questions until an answer differs. It may hold other walks. */
typedef struct pf_walk {
    pf_judge *judge;
    struct pf_step *steps;
    slong length;
    slong capacity;
    slong next;
    slong path_length; /* the judge's state at the start */
    slong turn_count;
    slong premise_count;
    const pf_point *witness;
    struct pf_walk *outer;
} pf_walk;

void pf_walk_start(pf_walk *walk, pf_judge *judge);
bool pf_walk_next(pf_walk *walk);
void pf_walk_end(pf_walk *walk);
#define LOCAL_WALK(name, judge)                                                                    \
    pf_walk name SCOPED(pf_walk_end);                                                              \
    pf_walk_start(&(name), judge)

/* Takes one of some alternatives, which together cover all values. */
MUST_CHECK pf_status pf_walk_choose(slong *res, pf_judge *judge, const pf_conditions *alternatives,
                                    slong count);

/* Narrows the path to where x has one of the signs. `*narrowed` is false if it was so already.
   With `possible` NULL, this only tells that, and leaves the path as it is. */
MUST_CHECK pf_status pf_walk_narrow(bool *possible, bool *narrowed, pf_judge *judge,
                                    const pf_num_t x, pf_signs signs);

/* Whether any values take this path and meet `more` too. */
MUST_CHECK pf_status pf_judge_meet(pf_answer *res, pf_judge *judge, const pf_conditions *more,
                                   pf_effort effort);

/* Gives simple values to the symbols of x that the point lacks. */
void pf_point_extend(pf_point *point, const pf_num_t x);
void pf_point_set(pf_point *res, const pf_point *point);

/* Adds the current path to a region. */
void pf_assumed_add_path(pf_assumed *region, const pf_judge *judge);

#endif
