/* Integer symbols in a worksheet: what the evaluator does with them, and claims about all of them.
 */
#ifndef PF_INTEGERS_H
#define PF_INTEGERS_H

#include "lang/builtin.h"
#include "lang/claims/claim.h"
#include "prove/sums/always.h"

/* A definition whose value hides where it has none, as that of 0*factorial(n) does. */
typedef struct {
    slong statement;
    pf_vec_t integers; /* those that it meets */
    bool substitutes;  /* for one of them */
} pf_lossy;

/* A session has this once it has declared an integer symbol. */
struct pf_integers {
    pf_vec_t declared;
    pf_lossy *lossy;
    slong lossy_count;
    slong lossy_capacity;
    ulong empty_sums; /* a count of those met, each of which may stand for a point of zeros */
    pf_vec_t running; /* the variables of the loops over symbolic ranges that are under way */
    pf_conditions conditions; /* their ranges, and the tests that led to what is being evaluated */

    /* While a claim is read for a proof: what must hold for it to have a value at all. */
    pf_statements *duties;
    uint64_t trace; /* of its sides */

    /* While it is tried on an instance: the values that names get as they are read. If the claim
       substitutes for an integer symbol, they wait until a comparison or a range needs them. */
    const pf_point *instance;
    bool waits;
    double deadline; /* at which reading a name fails, in milliseconds of the thread's time */
    ulong reads;
};

/* Declaring and recognising them (integers.c). */

MUST_CHECK pf_status pf_declare_integer(pf_session *session, const pf_node *symbol);
void pf_forget_integer(pf_session *session, const pf_num_t symbol);
void pf_integers_free(pf_integers *integers);

bool pf_holds_integers(const pf_session *session, const pf_value *value);

bool pf_has_real_symbols(const pf_session *session, const pf_num_t x);

double pf_thread_milliseconds(void);

/* Gives the integer symbols of a value those of the instance, if there is one and its time is
   `late` or not. */
MUST_CHECK pf_status pf_take_instance(pf_value *value, const pf_session *session, bool late);

/* Whether names take the values of an instance, and these premises speak of its symbols. */
bool pf_instance_bears_on(const pf_session *session, const pf_premises *premises);

/* Whether the evaluator may meet integer symbols now. */
static inline bool pf_meets_integers(const pf_session *session)
{
    return session->integers && (!session->integers->instance || session->integers->waits);
}

/* Conditions and loop variables that last until the scope ends. */
typedef struct {
    pf_integers *integers;
    slong running;
    slong conditions;
} pf_mark;

pf_mark pf_mark_here(const pf_session *session);
void pf_mark_return(pf_mark *mark);
#define LOCAL_MARK(name, session)                                                                  \
    pf_mark name SCOPED(pf_mark_return) __attribute__((unused)) = pf_mark_here(session)

MUST_CHECK pf_status pf_suppose(pf_session *session, const pf_num_t x, pf_signs signs);

/* A new variable, supposed to run from `first` to `last`. */
MUST_CHECK pf_status pf_run_over(pf_num_t res, pf_session *session, const char *name,
                                 const pf_num_t first, const pf_num_t last);

/* Adds that x has one of the signs, under all that is supposed now. */
void pf_state(pf_statements *res, const pf_session *session, const pf_num_t x, pf_signs signs);

/* Duties (duties.c). The second adds all those of a formula, as it will be once `change` is made;
   that may be NULL. */
MUST_CHECK pf_status pf_note_divisor(pf_session *session, const pf_num_t x);
MUST_CHECK pf_status pf_note_formula(pf_session *session, const pf_num_t x, const pf_point *change);
MUST_CHECK pf_status pf_note_value(pf_session *session, const pf_value *value,
                                   const pf_point *change);

/* The signs of a duty that its formula be an integer. */
#define PF_IS_INTEGER PF_NO_SIGN
MUST_CHECK pf_status pf_note_integer(pf_session *session, const pf_num_t x);
MUST_CHECK pf_status pf_note_integers(pf_session *session, const pf_value *value);

/* The duties of a call of `subs`. It refuses all but an integer for an integer symbol. */
MUST_CHECK pf_status pf_note_substitution(const pf_call *call);

/* Adds a duty on real symbols to the premises, unless some integers might leave no values that
   meet it (givens.c). */
bool pf_take_for_granted(pf_premises *premises, const pf_session *session, const pf_vec_t integers,
                         const pf_statement *duty);

/* Records the definition under way if its value has lost a duty; claims then evaluate it anew
   (lossy.c). The second is NULL for a name that has no such definition. */
MUST_CHECK pf_status pf_check_definition(pf_session *session, const pf_node *expression,
                                         const pf_value *value);
const pf_lossy *pf_find_lossy(const pf_session *session, const pf_global *global);

/* Expressions (integer_eval.c). */

/* Where one side has 0 and the other a list, makes that 0 a list of zeros. */
MUST_CHECK pf_status pf_widen_zeros(pf_value *a, pf_value *b);

/* A condition as 1 or 0, or as a formula that chooses between those by tests on integer symbols. */
MUST_CHECK pf_status pf_eval_test(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_choice(pf_value *res, pf_session *session, const pf_node *node);

/* `yes` where such a test is 1 and `no` elsewhere, entry by entry. 0 stands for a point of zeros.
 */
MUST_CHECK pf_status pf_choose_value(pf_value *res, const pf_num_t test, const pf_value *yes,
                                     const pf_value *no);

/* Like pf_value_operate, for `/` and `^` too. */
MUST_CHECK pf_status pf_operate_on_integers(pf_value *res, pf_session *session,
                                            pf_token_kind operation, const pf_value *right);

/* Loops (integer_sums.c). */

/* Whether a clause runs over a range with symbolic ends. If so, this binds its variable. */
MUST_CHECK pf_status pf_enter_range(bool *entered, pf_value ends[2], pf_session *session,
                                    const pf_node *clause);

/* The sum of a comprehension; and its product, if it has one clause and that is such a range. */
MUST_CHECK pf_status pf_eval_sum(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_product(bool *done, pf_value *res, pf_session *session,
                                     const pf_node *node);

/* Runs a built-in in its way for integer symbols, if its arguments need that (integer_calls.c). */
MUST_CHECK pf_status pf_call_on_integers(bool *called, pf_value *res, const pf_builtin *builtin,
                                         const pf_call *call);

MUST_CHECK pf_status pf_arg_symbolic_integer(pf_num_t res, const pf_call *call, slong i);

/* Three of those ways (integer_calculus.c). */
MUST_CHECK pf_status pf_diff_on_integers(pf_value *res, const pf_call *call);
MUST_CHECK pf_status pf_integrate_on_integers(pf_value *res, const pf_call *call);
MUST_CHECK pf_status pf_antiderivative_on_integers(pf_value *res, const pf_call *call);

/* Claims. */

/* The integer symbols that a claim may meet, in the order of their declaration; and whether it
   substitutes for one (integer_scan.c). */
void pf_find_integers(pf_vec_t res, bool *substitutes, const pf_session *session,
                      const pf_node *statement);

/* Calls `visit` once the clauses from `clause` to `end` have given their variables values or
   ranges, and adds the statements that a condition makes (statements.c). */
MUST_CHECK pf_status pf_run_clauses(pf_loop *loop, const pf_node *clause);
MUST_CHECK pf_status pf_read_statements(pf_statements *res, pf_session *session,
                                        const pf_node *node);

typedef struct {
    pf_session *session;
    const pf_node *statement;
    pf_claim *claim;
    pf_vec_t integers;
    bool is_readable; /* it could be evaluated with its integer symbols as they stand */
    bool is_proved;
    bool has_signs;
    pf_text obstacle; /* why it is not proved */
    pf_cell cell;     /* holds all the integers that meet the hypotheses */
    pf_cell suspect;
    pf_premises premises;
    uint64_t trace;
} pf_inquiry;

/* Fails only if the computation is stopped (every_degree.c). */
MUST_CHECK pf_status pf_seek_proof(pf_inquiry *inquiry);

/* A search through instances, up to the first that is false or cannot be told (instances.c). */
typedef struct {
    pf_inquiry *inquiry;
    bool waits;
    slong wanted;
    slong tried;
    slong unmet;
    double start;
    double time;     /* milliseconds, after which no more are started */
    bool skips_body; /* it only asks whether the hypotheses are met */
    pf_text skipped; /* an instance that was past a limit */
    bool is_open;    /* an instance was not decided */
    bool has_error;  /* or could not be evaluated */
    slong low[PF_MOST_INTEGERS];
    slong high[PF_MOST_INTEGERS];
    slong shell; /* the latest; the next two are as they were before it */
    slong whole_count;
    pf_text whole_range;
    pf_premises premises;
    uint64_t trace;
} pf_instances;

void pf_instances_clear(pf_instances *s);

/* True if the claim holds at all the points of the cell. */
bool pf_try_instances(pf_instances *s, const pf_cell *cell);

/* Gives the verdict on a claim that holds integer symbols, and leaves any other
   (integer_verdict.c). */
MUST_CHECK pf_status pf_decide_for_all_integers(bool *decided, pf_claim *claim, pf_session *session,
                                                const pf_node *statement);

#endif
