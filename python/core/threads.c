/* What each thread needs to use the library: room on its stack, a session, and a tidy end. */
#include "core.h"

#include <pthread.h>

#include "config.h"

enum {
    LEAST_STACK = 2 << 20,
    HELPER_STACK = 16 << 20
};

static _Thread_local struct {
    uintptr_t stack_floor; /* below this, calls move to a helper */
    pf_session *scratch;
} thread;

static pthread_key_t thread_end;

/* Python ends a daemon thread wherever that asks for the GIL, which may be inside a computation. */
static void end_thread(void *unused)
{
    (void)unused;
    pf_watch(NULL, NULL);
    if (py_is_computing() || thread.stack_floor == UINTPTR_MAX)
        return;
    pf_session_close(thread.scratch);
    thread.scratch = NULL;
    flint_cleanup();
}

void py_threads_start(void)
{
    pthread_key_create(&thread_end, end_thread);
}

void py_retire_thread(void)
{
    thread.stack_floor = UINTPTR_MAX;
}

/* 0 if the system will not say. */
static uintptr_t lowest_of_stack(void)
{
    void *lowest = NULL;
#if defined(HAVE_PTHREAD_GETATTR_NP)
    pthread_attr_t attributes;
    size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
    }
#elif defined(HAVE_PTHREAD_GET_STACKADDR_NP)
    lowest =
        (char *)pthread_get_stackaddr_np(pthread_self()) - pthread_get_stacksize_np(pthread_self());
#endif
    return (uintptr_t)lowest;
}

static bool has_room(void)
{
    if (thread.stack_floor == 0) {
        thread.stack_floor = lowest_of_stack() + LEAST_STACK;
        pthread_setspecific(thread_end, &thread);
    }
    return (uintptr_t)__builtin_frame_address(0) > thread.stack_floor;
}

static bool run_on_helper(void *(*work)(void *), void *context)
{
    pthread_t helper;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, HELPER_STACK);
    bool has_run =
        pthread_create(&helper, &attributes, work, context) == 0 && pthread_join(helper, NULL) == 0;
    pthread_attr_destroy(&attributes);
    return has_run;
}

/* If no helper will start, the memory stays. */
void py_release_with_room(void *(*release)(void *), void *held)
{
    if (has_room())
        release(held);
    else
        run_on_helper(release, held);
}

typedef struct {
    PyObject *(*function)(PyObject *);
    PyObject *argument;
    PyObject *result;
    PyObject *exception[3];
} errand;

static void *run_errand(void *context)
{
    errand *e = context;
    PyGILState_STATE state = PyGILState_Ensure();
    e->result = py_call_with_room(e->function, e->argument);
    PyErr_Fetch(e->exception, e->exception + 1, e->exception + 2);
    PyGILState_Release(state);
    return NULL;
}

PyObject *py_call_with_room(PyObject *(*function)(PyObject *), PyObject *argument)
{
    if (py_is_computing())
        return py_fail(PF_ERROR_INPUT, "a signal handler cannot use polarform while it computes",
                       "", "");
    if (has_room())
        return function(argument);
    errand e = {.function = function, .argument = argument};
    PyThreadState *python = PyEval_SaveThread();
    bool has_run = run_on_helper(run_errand, &e);
    PyEval_RestoreThread(python);
    if (!has_run)
        return py_fail(PF_ERROR_LIMIT, "this thread's stack is too small, and no other would start",
                       "", "");
    PyErr_Restore(e.exception[0], e.exception[1], e.exception[2]);
    return e.result;
}

pf_session *py_scratch_session(void)
{
    if (!thread.scratch)
        thread.scratch = pf_session_open();
    return thread.scratch;
}
