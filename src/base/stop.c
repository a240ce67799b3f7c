/* Ending a computation from outside: all of them by an interruption, or one by its watcher. */
#include "config.h"

#include <time.h>

#include "base/base.h"

_Atomic(const char *) pf_stop_reason;
atomic_int pf_watched_threads;

static _Thread_local struct {
    pf_watcher *watcher;
    void *context;
    slong next_look; /* in milliseconds */
    bool has_stopped;
} watch;

bool pf_interrupt(const char *reason)
{
    return atomic_exchange(&pf_stop_reason, reason) != NULL;
}

/* Every check reads the clock, since the next may be far off. The coarse one takes nanoseconds. */
static slong milliseconds(void)
{
    struct timespec now;
#ifdef CLOCK_MONOTONIC_COARSE
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
#else
    clock_gettime(CLOCK_MONOTONIC, &now);
#endif
    return 1000 * now.tv_sec + now.tv_nsec / 1000000;
}

enum {
    PERIOD = 100
};

void pf_watch(pf_watcher *watcher, void *context)
{
    atomic_fetch_add(&pf_watched_threads, (watcher != NULL) - (watch.watcher != NULL));
    watch.watcher = watcher;
    watch.context = context;
    watch.next_look = watcher ? milliseconds() + PERIOD : 0;
    watch.has_stopped = false;
}

pf_status pf_look_for_stop(void)
{
    const char *reason = atomic_load_explicit(&pf_stop_reason, memory_order_relaxed);
    if (watch.watcher && !watch.has_stopped && milliseconds() >= watch.next_look) {
        watch.has_stopped = watch.watcher(watch.context);
        watch.next_look = milliseconds() + PERIOD;
    }
    return (reason || watch.has_stopped) &&
           pf_fail_as(PF_ERROR_LIMIT, "%s", reason ? reason : "interrupted");
}
