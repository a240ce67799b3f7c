/* Running a job so that neither a signal, a failed allocation nor an abort of FLINT's ends the
   interpreter. */
#include "core.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>

enum {
    RESERVE = 64 << 20
};

static _Thread_local struct {
    PyThreadState *python; /* while it computes, or NULL */
    jmp_buf *escape;
} thread;

static long running_jobs; /* under the GIL */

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

bool py_is_computing(void)
{
    return thread.python;
}

static void forget_other_threads(void)
{
    running_jobs = py_is_computing();
}

void py_guard_start(void)
{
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
    thread.python = PyEval_SaveThread();
    pf_watch(handle_signals, NULL);
    py_outcome outcome = run_or_abandon(operation, job);
    thread.escape = NULL;
    pf_watch(NULL, NULL);
    PyEval_RestoreThread(thread.python);
    thread.python = NULL;
    running_jobs--;
    bool lacked_memory = ran_out;
    renew_reserve();
    if (outcome != JOB_ABANDONED)
        return PyErr_Occurred() ? JOB_RAISED : outcome;
    py_retire_thread();
    if (!PyErr_Occurred())
        py_fail(PF_ERROR_LIMIT, lacked_memory ? "out of memory" : "FLINT gave up on this job", "",
                "");
    return outcome;
}
