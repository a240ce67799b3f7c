/* A running worksheet: its names, its sources, and where it last failed. */
#ifndef PF_SESSION_H
#define PF_SESSION_H

#include "base/source.h"
#include "lang/value.h"

/* A parsed source. It lasts as long as the session, since functions point into it. */
typedef struct pf_unit {
    pf_source source;
    pf_tree tree;
    bool is_file;
    const struct pf_unit *includer;
    struct pf_unit *previous;
} pf_unit;

typedef struct {
    const pf_unit *unit;
    slong offset;
    slong length;
} pf_site;

typedef struct {
    char *name;
    pf_value value;
    pf_value declared; /* the symbol or list of symbols of that name, whatever it holds now */
    slong order;       /* among declared symbols, from 1 */
    const char *array; /* the list of symbols that this one belongs to */
} pf_global;

typedef struct {
    const char *name;
    pf_value value;
} pf_local;

typedef struct pf_claim pf_claim;

/* Whoever runs a session says what becomes of its results. */
typedef struct {
    pf_status (*on_value)(void *context, const pf_value *value);
    pf_status (*on_claim)(void *context, const pf_claim *claim);
    void *context;
    const char *encoding; /* of files that are not Unicode, or NULL */
    bool outlasts_claims; /* go on after a claim that cannot be evaluated */
    void (*on_note)(void *context, const char *note); /* from load and save; may be NULL */
} pf_host;

typedef struct pf_session {
    pf_host host;
    pf_unit *units;
    const pf_unit *unit; /* the one being evaluated */
    const char *citation;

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

    pf_site failure;
    pf_site failed_call; /* the outermost call of a user's function that led there */
} pf_session;

void pf_session_init(pf_session *session, pf_host host);
void pf_session_clear(pf_session *session);
#define LOCAL_SESSION(name, host)                                                                  \
    pf_session name SCOPED(pf_session_clear);                                                      \
    pf_session_init(&(name), host)

/* These run statements up to the first that fails. The path "-" is standard input. */
MUST_CHECK pf_status pf_session_run_file(pf_session *session, const char *path);
MUST_CHECK pf_status pf_session_run_text(pf_session *session, const char *name, const char *text);

/* Adds the latest failure: its place and cause, the line with a caret, and any hint. */
void pf_session_explain(pf_text *out, const pf_session *session);

/* Places the latest failure, unless something further in has. */
MUST_CHECK pf_status pf_blame(pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_blame_at(pf_session *session, slong offset, slong length);

/* A path as the running file means it: relative to that file's folder. */
void pf_session_resolve(pf_text *res, const pf_session *session, const char *path);

/* Names (names.c). */

pf_global *pf_find_global(const pf_session *session, const char *name);

/* Finds or adds a global. The pointer lasts until another is added. */
pf_global *pf_define_global(pf_session *session, const char *name);

/* A local of the running function, a global, or NULL. */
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

/* Keeps, of the names offered, the one nearest to a misspelt one. */
typedef struct {
    const char *wrong;
    const char *best;
    slong cost;
} pf_suggestion;

void pf_suggest(pf_suggestion *suggestion, const char *name);

/* Symbols (symbols.c). */

MUST_CHECK pf_status pf_declare(pf_session *session, const pf_node *symbol);

/* The trace of the symbols that a value holds. */
uint64_t pf_trace_of_symbols(const pf_session *session, const pf_value *value);

/* Adds the names in the lower half of a trace, with commas between. */
void pf_trace_print(pf_text *out, const pf_session *session, uint64_t trace);

/* Expressions (eval.c, call.c, list.c, loop.c). */

MUST_CHECK pf_status pf_eval(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_truth(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_call(pf_value *res, pf_session *session, const pf_node *call);
MUST_CHECK pf_status pf_eval_list(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_index(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_range(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_repeat(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_braces(pf_value *res, pf_session *session, const pf_node *node);
MUST_CHECK pf_status pf_eval_comprehension(pf_value *res, pf_session *session, const pf_node *node);

/* A truth value with its trace (compare.c). A false one keeps the two sides. */
MUST_CHECK pf_status pf_value_compare(pf_value *res, const pf_session *session, const pf_value *a,
                                      pf_token_kind relation, const pf_value *b);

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
} pf_loop;

MUST_CHECK pf_status pf_run_loop(pf_loop *loop, const pf_node *clause);

#endif
