/* The worksheet language: its built-ins, claims, workings and pictures.

   A session holds names and assumptions. One thread uses it at a time; pf_interrupt, from
   settings.h, stops it from another. Threads and sessions may share values. Text that a function
   returns through `char **` is released with flint_free. */
#ifndef POLARFORM_SESSION_H
#define POLARFORM_SESSION_H

#include <polarform/settings.h>
#include <polarform/shape.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct pf_session pf_session;
typedef struct pf_value pf_value;
typedef struct pf_claim pf_claim;

/* Sessions. */

/* A session that knows only the built-ins. Closing NULL does nothing. */
PF_API pf_session *pf_session_open(void);
PF_API void pf_session_close(pf_session *session);

/* Listeners hear of each value that a statement prints, of each claim's verdict, and of notes on
   files that are read or written. What they are given lasts until they return. One that fails stops
   the run. Any may be NULL, and none may use the session. */
typedef pf_status pf_value_listener(void *context, const pf_value *value);
typedef pf_status pf_claim_listener(void *context, const pf_claim *claim);
typedef void pf_note_listener(void *context, const char *note);
PF_API void pf_session_listen(pf_session *session, pf_value_listener *on_value,
                              pf_claim_listener *on_claim, pf_note_listener *on_note,
                              void *context);

typedef enum {
    PF_SESSION_GO_ON = 1,  /* a claim that cannot be evaluated gets a verdict, and stops nothing */
    PF_SESSION_PROOFS = 2, /* a claim about all integers comes with its proof, written out */
    PF_SESSION_CONDITIONS = 4 /* printed values reach the listener with their conditions */
} pf_session_flag;

/* `flags` are those above, joined by |. `encoding` is that of files which are not Unicode, or NULL.
 */
PF_API void pf_session_configure(pf_session *session, int flags, const char *encoding);

/* These run statements up to the first that fails. A claim that is false is no failure. `name`
   stands for the text in messages, and the path "-" is standard input. */
PF_CHECKED pf_status pf_session_run_text(pf_session *session, const char *name, const char *text);
PF_CHECKED pf_status pf_session_run_file(pf_session *session, const char *path);

/* The value of one expression. The caller frees it. With symbols it is the generic value, as a
   statement prints it, and it keeps its conditions: rank([[t]]) is 1, given t != 0. */
PF_CHECKED pf_status pf_session_evaluate(pf_value **res, pf_session *session,
                                         const char *expression);

/* The same, where some names stand for these values within the expression alone. */
PF_CHECKED pf_status pf_session_evaluate_with(pf_value **res, pf_session *session,
                                              const char *expression, const char *const *names,
                                              const pf_value *const *values, slong count);

/* Calls a built-in, or anything else that has a name and can be called. `keywords` is NULL, or has
   the name of each argument, with NULL for one given by position. The caller frees the result. */
PF_CHECKED pf_status pf_session_call(pf_value **res, pf_session *session, const char *name,
                                     const pf_value *const *arguments, const char *const *keywords,
                                     slong count);

/* Gives a name a copy of a value, and declares those of its symbols that are new. Fails unless the
   language could write the name. */
PF_CHECKED pf_status pf_session_define(pf_session *session, const char *name,
                                       const pf_value *value);

/* The session's latest failure as the command shows it: place, cause, the line, and any hint. It
   lasts until the session is used again. */
PF_API const char *pf_session_failure(const pf_session *session);

/* The built-ins. */

/* The table of the manual, as a list with a row for each form of each function. A row is a list of
   texts: the name, the parameters, the help, an example, what that prints, and the heading that it
   stands under. Among the parameters, "name=" is optional, "name..." takes all further arguments,
   and "name=value..." all further named ones. The caller frees the list. */
PF_CHECKED pf_status pf_describe_builtins(pf_value **res);

/* Values. They never change, so a copy is cheap. */

typedef enum {
    PF_TYPE_NOTHING, /* what `save` gives */
    PF_TYPE_NUMBER,
    PF_TYPE_TRUTH,
    PF_TYPE_TEXT,
    PF_TYPE_LIST,
    PF_TYPE_SHAPE,
    PF_TYPE_PICTURE,
    PF_TYPE_WORKING,
    PF_TYPE_FUNCTION /* it can be used only in its own session */
} pf_type;

/* These copy what they are given. The caller frees the result; freeing NULL does nothing. */
PF_API pf_value *pf_value_from_number(const pf_num_t x);
PF_API pf_value *pf_value_from_truth(bool holds);
PF_API pf_value *pf_value_from_text(const char *text);
PF_API pf_value *pf_value_from_shape(const pf_shape_t f);
PF_CHECKED pf_status pf_value_from_items(pf_value **res, const pf_value *const *items, slong count);
PF_API pf_value *pf_value_copy(const pf_value *value);
PF_API void pf_value_free(pf_value *value);

/* Which of the functions below can read the value. */
PF_API pf_type pf_value_type(const pf_value *value);

/* What a value holds, for as long as it lasts. For a value of another type these give NULL, false
   or 0, and so does an index out of range. The text of a picture is SVG. */
PF_API pf_num_srcptr pf_value_as_number(const pf_value *value);
PF_API bool pf_value_is_true(const pf_value *value);
PF_API const char *pf_value_as_text(const pf_value *value);
PF_API const pf_shape_struct *pf_value_as_shape(const pf_value *value);
PF_API slong pf_value_length(const pf_value *value);
PF_API const pf_value *pf_value_item(const pf_value *value, slong i);

/* A value as the command prints it, in the format "text", "json" or "latex". LaTeX is for math
   mode, without delimiters. */
PF_CHECKED pf_status pf_value_get_str(char **res, const pf_value *value, const char *format);

/* The symbols that the value holds, each once. */
PF_API void pf_value_symbols(pf_vec_t res, const pf_value *value);

/* Conditions.

   A value from a session keeps what it took for granted, such as a parameter in its span or a pivot
   that is not zero, and so do its copies and its items. Any session that is given the value takes
   those conditions on, so that its results and verdicts name them. Where one fails the value is not
   known: a call then fails as undecided, and a claim is not decided. pf_value_as_number and
   pf_value_as_shape give the bare formula. */

/* Whether the value has any. */
PF_API bool pf_value_has_conditions(const pf_value *value);

/* The conditions in words, such as "0 <= t <= 1", a line each. */
PF_CHECKED pf_status pf_value_given(char **res, const pf_value *value);

/* The conditions as lists of numbers and texts, to be stored, and a copy of a value that has such
   conditions in place of its own. The caller frees the results. */
PF_CHECKED pf_status pf_value_get_conditions(pf_value **res, const pf_value *value);
PF_CHECKED pf_status pf_value_with_conditions(pf_value **res, const pf_value *value,
                                              const pf_value *conditions);

/* Claims. */

typedef enum {
    PF_CLAIM_HOLDS,
    PF_CLAIM_HOLDS_GENERICALLY, /* special values of its symbols may turn it */
    PF_CLAIM_FALSE,
    PF_CLAIM_NOT_DECIDED,
    PF_CLAIM_ERROR /* only under PF_SESSION_GO_ON */
} pf_claim_outcome;

/* What was found of the statement, and whether that is what its author wanted: an erratum passes
   when it is false. */
PF_API pf_claim_outcome pf_claim_get_outcome(const pf_claim *claim);
PF_API bool pf_claim_passed(const pf_claim *claim);
PF_API const char *pf_claim_label(const pf_claim *claim);

/* The whole verdict, with what it took for granted or its counterexample, in the format "text",
   "json" or "latex". */
PF_CHECKED pf_status pf_claim_get_str(char **res, const pf_claim *claim, const char *format);

#ifdef __cplusplus
}
#endif

#endif
