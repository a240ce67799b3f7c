/* What stands between the library and the end of the interpreter: room on the stack, signals,
   failed allocations and FLINT's aborts. */
#include "core.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>

#include "config.h"

enum {
    LEAST_STACK = 2 << 20,
    HELPER_STACK = 16 << 20,
    RESERVE = 64 << 20
};

static _Thread_local struct {
    uintptr_t stack_floor; /* below this, calls move to a helper */
    pf_session *scratch;
    bool is_computing;
    PyThreadState *python; /* while it computes */
    jmp_buf *escape;
} thread;

static pthread_key_t thread_end;
static long running_jobs; /* under the GIL */

/* Stacks and threads. */

/* Python ends a daemon thread wherever that asks for the GIL, which may be inside a computation. */
static void end_thread(void *unused)
{
    (void)unused;
    pf_watch(NULL, NULL);
    if (thread.is_computing || thread.stack_floor == UINTPTR_MAX)
        return;
    pf_session_close(thread.scratch);
    thread.scratch = NULL;
    flint_cleanup();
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
    if (thread.is_computing)
        return py_fail(PF_ERROR_INPUT, "a signal handler cannot use polarform while it computes",
                       "", "");
    if (has_room())
        return function(argument);
    errand e = {.function = function, .argument = argument};
    pthread_t helper;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, HELPER_STACK);
    PyThreadState *python = PyEval_SaveThread();
    bool has_run = pthread_create(&helper, &attributes, run_errand, &e) == 0 &&
                   pthread_join(helper, NULL) == 0;
    PyEval_RestoreThread(python);
    pthread_attr_destroy(&attributes);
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

/* Memory. GMP and FLINT cannot report a failed allocation. So the first one is met from a reserve,
   and interrupts all computations, which then release what they hold. */

static _Atomic(void *) reserve;
static atomic_bool ran_out;

/* The last resort, which leaks all that the job held. Threads of the library's would go on using
   the stack that this leaves. */
static void __attribute__((noreturn)) abandon_job(void)
{
    if (thread.escape && pf_threads_get() == 1)
        longjmp(*thread.escape, 1);
    abort();
}

static void spend_reserve(void)
{
    void *spare = atomic_exchange(&reserve, NULL);
    ran_out = true;
    if (!spare)
        abandon_job();
    pf_interrupt("out of memory");
    free(spare);
}

static void renew_reserve(void)
{
    if (running_jobs > 0)
        return;
    if (atomic_exchange(&ran_out, false))
        pf_interrupt(NULL);
    if (!reserve)
        reserve = malloc(RESERVE);
}

static void *reallocate(void *memory, size_t size)
{
    void *moved = NULL;
    while (!(moved = realloc(memory, size ? size : 1)))
        spend_reserve();
    return moved;
}

static void *allocate(size_t size)
{
    void *memory = malloc(size);
    return memory ? memory : reallocate(NULL, size);
}

static void *allocate_zeros(size_t count, size_t size)
{
    void *memory = NULL;
    while (!(memory = calloc(count ? count : 1, size ? size : 1)))
        spend_reserve();
    return memory;
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

/* Another package that has given GMP its own allocator keeps that, and is left FLINT's too. */
static void take_over_failures(void)
{
    void *(*given)(size_t) = NULL;
    void *(*plain)(size_t) = NULL;
    void *(*given_reallocate)(void *, size_t, size_t) = NULL;
    void (*given_free)(void *, size_t) = NULL;
    mp_get_memory_functions(&given, &given_reallocate, &given_free);
    mp_set_memory_functions(NULL, NULL, NULL);
    mp_get_memory_functions(&plain, NULL, NULL);
    if (given != plain) {
        mp_set_memory_functions(given, given_reallocate, given_free);
        return;
    }
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
    flint_set_abort(abandon_job);
}

static void forget_other_threads(void)
{
    running_jobs = thread.is_computing;
}

void py_guard_start(void)
{
    pthread_key_create(&thread_end, end_thread);
    pthread_atfork(NULL, NULL, forget_other_threads);
    take_over_failures();
}

/* Computations. */

/* Python runs its handlers, and one that raises, as that of Ctrl-C does, stops the job. */
static bool handle_signals(void *unused)
{
    (void)unused;
    jmp_buf *escape = thread.escape;
    thread.escape = NULL;
    PyEval_RestoreThread(thread.python);
    bool raised = PyErr_CheckSignals() < 0;
    thread.python = PyEval_SaveThread();
    thread.escape = escape;
    return raised;
}

static py_outcome run_or_abandon(const py_operation *operation, py_job *job)
{
    jmp_buf escape;
    if (setjmp(escape))
        return JOB_ABANDONED;
    thread.escape = &escape;
    pf_status status = operation->run(job);
    thread.escape = NULL;
    return status ? JOB_FAILED : JOB_DONE;
}

py_outcome py_run_guarded(const py_operation *operation, py_job *job)
{
    renew_reserve();
    running_jobs++;
    thread.is_computing = true;
    thread.python = PyEval_SaveThread();
    pf_watch(handle_signals, NULL);
    py_outcome outcome = run_or_abandon(operation, job);
    thread.escape = NULL;
    pf_watch(NULL, NULL);
    PyEval_RestoreThread(thread.python);
    thread.is_computing = false;
    running_jobs--;
    bool lacked_memory = ran_out;
    renew_reserve();
    if (outcome != JOB_ABANDONED)
        return PyErr_Occurred() ? JOB_RAISED : outcome;
    thread.stack_floor = UINTPTR_MAX; /* the library's state on this thread is beyond repair */
    if (!PyErr_Occurred())
        py_fail(PF_ERROR_LIMIT, lacked_memory ? "out of memory" : "FLINT gave up on this job", "",
                "");
    return outcome;
}
