/* A running worksheet: its names, its sources, and where it last failed. */
#ifndef PF_SESSION_H
#define PF_SESSION_H

#include "base/random.h"
#include "base/source.h"
#include "lang/values/value.h"
#include "prove/judge/court.h"

/* A parsed source. It lasts as long as the session, since functions point into it. */
typedef struct pf_unit {
    pf_source source;
    pf_tree tree;
    bool is_file;
    bool is_made_up; /* by pf_session_call, so its names mean nothing to a reader */
    const struct pf_unit *includer;
    struct pf_unit *previous;
} pf_unit;

typedef struct {
    const pf_unit *unit;
    slong offset;
    slong length;
} pf_site;

typedef struct pf_global {
    char *name;
    pf_value value;
    pf_value declared; /* the symbol or list of symbols of that name, whatever it holds now */
    slong order;       /* among declared symbols, from 1 */
    const char *array; /* the list of symbols that this one belongs to */

    slong statement;           /* the number of the one that gave it this value */
    pf_premises premises;      /* what the value took for granted, and if any, its definition */
    const pf_node *definition; /* NULL for a value from outside */
    const pf_unit *unit;
    struct pf_global *earlier; /* what it was, while such a definition may need that */
} pf_global;

typedef struct {
    const char *name;
    pf_value value;
    const pf_premises *premises; /* of a value from outside, or NULL */
} pf_local;

typedef struct pf_binding pf_binding;
typedef struct pf_integers pf_integers;

/* Whoever runs a session says what becomes of its results. */
typedef struct {
    pf_value_listener *on_value; /* each may be NULL */
    pf_claim_listener *on_claim;
    pf_note_listener *on_note;
    void *context;
    char *encoding;       /* of files that are not Unicode, or NULL */
    bool outlasts_claims; /* go on after a claim that cannot be evaluated */
    bool wants_proofs;    /* of claims about all integers, written out */
    bool wants_conditions;
} pf_host;

struct pf_session {
    pf_host host;
    pf_unit *units;
    const pf_unit *unit; /* the one being evaluated */
    const char *citation;
    pf_random draws;

    pf_global *globals; /* a hash table */
    slong global_count;
    slong global_capacity;
    slong symbol_count;
    const char *traced[TRACE_NAMED];
    slong traced_count;

    pf_local *locals; /* a stack, of which the running function sees from `frame` up */
    slong local_count;
    slong local_capacity;
    slong frame;
    slong calls;
    slong multiplicity; /* of the entry in braces that was just evaluated */

    pf_assumed assumed;
    pf_text assumptions; /* the same, as written */
    pf_judge *judge;     /* of the running statement */
    const pf_binding *binding;
    pf_integers *integers; /* NULL until one is declared */
    slong statements;
    slong last_to_recall; /* the latest statement whose value has premises */
    slong horizon;        /* if not 0, names are as they were before this statement */

    pf_site failure;
    pf_site failed_call; /* the outermost call of a user's function that led there */
    pf_text explanation; /* of the failure that the caller last got */
};

static inline void pf_session_scoped(pf_session **session)
{
    pf_session_close(*session);
}

#define LOCAL_SESSION(name) pf_session *name SCOPED(pf_session_scoped) = pf_session_open()

/* This empties the source. Paths in a file are relative to its folder. */
MUST_CHECK pf_status pf_session_run_source(pf_session *session, pf_source *source, bool is_file);

/* A listener may fail without a message of its own. */
static inline void pf_expect_listener(void)
{
    pf_error_set(PF_ERROR_INPUT, "a listener stopped the run");
}

/* Passes a status on to the caller, and keeps the explanation of a failure. */
MUST_CHECK pf_status pf_session_conclude(pf_session *session, pf_status status);

/* Adds the latest failure: its place and cause, the line with a caret, and any hint. */
void pf_session_explain(pf_text *out, const pf_session *session);

/* Places the latest failure, unless something further in has. */
MUST_CHECK pf_status pf_blame(pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_blame_at(pf_session *session, slong offset, slong length);

static inline void pf_forget_failure(pf_session *session)
{
    session->failure = session->failed_call = (pf_site){NULL, 0, 0};
}

/* Adds a node's text from after its first token of a kind, without comments or runs of blanks. */
void pf_copy_source(pf_text *out, const pf_session *session, const pf_node *node,
                    pf_token_kind after);

/* A path as the running file means it: relative to that file's folder. */
void pf_session_resolve(pf_text *res, const pf_session *session, const char *path);

/* Names (names.c). */

pf_global *pf_find_global(const pf_session *session, const char *name);

/* Finds or adds a global. The pointer lasts until another is added. */
pf_global *pf_define_global(pf_session *session, const char *name);

/* A local of the running function, and a global that has a value; or NULL. */
const pf_local *pf_lookup_local(const pf_session *session, const char *name);
const pf_global *pf_lookup_global(const pf_session *session, const char *name);

/* The value of either, or NULL. */
const pf_value *pf_lookup(const pf_session *session, const char *name);

/* This empties `value`. */
void pf_push_local(pf_session *session, const char *name, pf_value *value);
void pf_pop_locals(pf_session *session, slong count_to_keep);

/* Gives the names of a pattern their parts of a value. */
MUST_CHECK pf_status pf_bind(pf_session *session, const pf_node *pattern, const pf_value *value,
                             bool globally);

/* Names that are not defined (suggest.c, advice.c). */

MUST_CHECK pf_status pf_fail_unknown(const pf_session *session, const char *name);
MUST_CHECK pf_status pf_fail_unknown_function(const pf_session *session, const char *name);

/* What to write for a name from another system, or why there is nothing; else NULL. */
const char *pf_advice_on_function(const char *name);
const char *pf_advice_on_value(const char *name);

/* Goes on failing after a syntax error at that offset, with a better hint if the text is written as
   another system would have it (habits.c). */
MUST_CHECK pf_status pf_hint_at_habit(const char *text, slong offset);

/* Keeps, of the names offered, the one nearest to a misspelt one. */
typedef struct {
    const char *wrong;
    const char *best;
    slong cost;
} pf_suggestion;

void pf_suggest(pf_suggestion *suggestion, const char *name);

/* Definitions that take something for granted (recall.c). */

/* Like pf_define_global, for a name that is about to get a new value. */
pf_global *pf_redefine_global(pf_session *session, const char *name);
void pf_global_clear(pf_global *global);
MUST_CHECK pf_status pf_assign(pf_session *session, const pf_node *definition);
MUST_CHECK pf_status pf_recall(pf_value *res, pf_session *session, const pf_global *global);

/* Values from outside and for outside, with their conditions (guest.c). */

/* Puts the premises before the judge. There is no definition to fall back on, so this may fail. */
MUST_CHECK pf_status pf_recall_guest(pf_session *session, const pf_premises *premises);

/* A value in the parcels that the program gets, with what the sitting judge has granted. */
MUST_CHECK pf_status pf_send_out(pf_value *res, pf_session *session, const pf_value *value,
                                 const pf_node *expression);

/* Fails if a local is one piece of a function whose variable a call has bound since (binding.c). */
MUST_CHECK pf_status pf_check_local(const pf_session *session, const pf_local *local);

/* Fails if an `if` singles out values of an unknown, since those might be solutions. */
MUST_CHECK pf_status pf_check_condition(const pf_session *session, const pf_value *condition);

/* Assumptions and judges (assume.c). */

typedef struct {
    pf_judge judge;
    pf_session *session;
    pf_judge *before;
} pf_seat;

void pf_seat_take(pf_seat *seat, pf_session *session, pf_reading reading);
void pf_seat_leave(pf_seat *seat);
#define LOCAL_SESSION_JUDGE(name, session, reading)                                                \
    pf_seat name SCOPED(pf_seat_leave);                                                            \
    pf_seat_take(&(name), session, reading)

MUST_CHECK pf_status pf_assume(pf_session *session, const pf_node *hypotheses);
void pf_forget_assumptions(pf_session *session);

/* Simplifies a value for printing, as abs(t) to t where that is assumed. */
MUST_CHECK pf_status pf_apply_assumptions(pf_value *value, const pf_session *session);

/* Symbols (symbols.c). */

MUST_CHECK pf_status pf_declare(pf_session *session, const pf_node *symbol);

/* Declares a symbol of a value from outside, if it is new. A name that is in use keeps its value.
 */
void pf_declare_guest(pf_session *session, const pf_num_t symbol);

/* The global that declared a symbol, or its family; or NULL. */
const pf_global *pf_find_declaration(const pf_session *session, const pf_num_t symbol);

/* The trace of the symbols that a value holds. */
uint64_t pf_trace_of_symbols(const pf_session *session, const pf_value *value);
uint64_t pf_trace_of_number(const pf_session *session, const pf_num_t x);

/* Adds the names in the lower half of a trace, with commas between. */
void pf_trace_print(pf_text *out, const pf_session *session, uint64_t trace);

/* Expressions (eval.c, call.c, list.c, data.c, loop.c). */

MUST_CHECK pf_status pf_eval(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_truth(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_call(pf_value *res, pf_session *session, const pf_node *call);
MUST_CHECK pf_status pf_eval_list(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_data(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_index(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_range(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_repeat(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_braces(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_comprehension(pf_value *res, pf_session *session, const pf_node *node);

/* A comprehension, up to its first entry that is the truth value `last`. */
MUST_CHECK pf_status pf_eval_until(pf_value *res, pf_session *session, const pf_node *node,
                                   bool last);

/* A range's first entry and its length, without the list. */
MUST_CHECK pf_status pf_measure_range(pf_value *first, slong *count, pf_session *session,
                                      const pf_node *node);

/* Calls `visit` for each case of the `for` and `if` clauses from `clause` on. The trace of what
   chose the cases is gathered on the way. */
typedef struct pf_loop {
    pf_status (*visit)(struct pf_loop *loop);
    pf_session *session;
    const pf_node *body;
    void *context;
    uint64_t trace;
    const pf_node *end; /* the clause to stop before */
    bool done;          /* set by `visit` */
} pf_loop;

bool pf_names_a_loop_variable(const pf_node *node, const pf_node *clauses);

MUST_CHECK pf_status pf_run_loop(pf_loop *loop, const pf_node *clause);

#endif
