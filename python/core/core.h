/* polarform._core: the bridge between Python's objects and the library's public interface.

   It has one working function, `perform`. That turns its arguments into values, runs an operation
   on them without the GIL, and turns the result into objects. The rest is in ../polarform. */
#ifndef PF_PYTHON_CORE_H
#define PF_PYTHON_CORE_H

#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include <string.h>

#include <polarform.h>

/* What the package hands over as it loads. ../polarform/_core.pyi has their types. */
typedef struct {
    PyObject *fraction;
    PyObject *simplify;
    PyObject *wrap;
    PyObject *make_error;
    PyObject *warn;
    PyObject *parts[2]; /* the names of a Fraction's attributes, and those of its slots */
    PyObject *slots[2];
} py_hooks;

extern py_hooks py_package;

/* Conversions (to_values.c, to_objects.c). These return NULL with an exception set. */

#define HANDLE_NAME "polarform.value" /* of the capsule that holds one */

pf_value *py_to_value(PyObject *object);
PyObject *py_from_value(const pf_value *value);

/* The UTF-8 of a str, or the contents of a bytes, for as long as the object lasts. */
const char *py_to_text(PyObject *object);

/* Raises pf.Error, and returns NULL. `explanation` has the place in a worksheet, or is empty. */
void *py_fail(pf_error_kind kind, const char *message, const char *hint, const char *explanation);
void *py_fail_as_library(void);

/* Operations (operations.c). They run without the GIL, so they touch no Python object. */

typedef struct {
    pf_value **items;
    slong length;
    slong capacity;
} py_values;

void py_values_add(py_values *list, pf_value *value);
void py_values_clear(py_values *list);

enum {
    MOST_ARRAYS = 2
};

typedef struct {
    pf_session *session;
    const char *text;
    py_values values;
    const char **names;            /* one for each value, or NULL for one without */
    Py_buffer arrays[MOST_ARRAYS]; /* of doubles */
    slong array_count;

    pf_value *result;    /* or NULL for None */
    const char *refusal; /* why the bridge itself failed, or NULL if the library did */
    py_values printed;
    py_values claims;
    py_values notes;
} py_job;

typedef struct {
    const char *name;
    pf_status (*run)(py_job *job);
    slong value_count; /* or -1 for any */
    slong array_count;
    enum {
        IS_PLAIN,
        HAS_PLACES, /* its text is the user's, so a failure quotes it */
        FILLS_ARRAY /* the last one */
    } trait;
} py_operation;

const py_operation *py_find_operation(const char *name);

/* Operations on arrays of doubles (arrays.c). */

pf_status py_run_layout(py_job *job);
pf_status py_run_fill(py_job *job);
pf_status py_run_hard_parameters(py_job *job);
pf_status py_run_grade(py_job *job);

/* Their helpers (job.c). The first three set the job's result, and release their argument. */

pf_status py_give_text(py_job *job, char *text);
pf_status py_give_list(py_job *job, py_values *items);
pf_status py_give_numbers(py_job *job, pf_vec_t numbers);
pf_status py_refuse(py_job *job, const char *reason);
pf_value *py_integer(slong n);
bool py_read_integer(slong *res, const pf_value *value);

/* Threads (threads.c). */

void py_threads_start(void);

/* Calls a function, on another thread if this one has too little stack for the library. */
PyObject *py_call_with_room(PyObject *(*function)(PyObject *), PyObject *argument);

/* The same for releasing a value or a session, which goes as deep as its formulas and lists. */
void py_release_with_room(void *(*release)(void *), void *held);

/* The calling thread's own session, in which nothing is ever defined. */
pf_session *py_scratch_session(void);

/* Sends all later calls to helpers, since the library's state on this thread is beyond repair. */
void py_retire_thread(void);

/* Keeping the interpreter alive (guard.c). */

void py_guard_start(void);

/* Whether this thread is inside a job, as it is when Python runs a signal handler there. */
bool py_is_computing(void);

typedef enum {
    JOB_DONE,
    JOB_FAILED,   /* the library has the message */
    JOB_RAISED,   /* an exception is set */
    JOB_ABANDONED /* likewise, and the job and its session must not be touched again */
} py_outcome;

py_outcome py_run_guarded(const py_operation *operation, py_job *job);

#endif
