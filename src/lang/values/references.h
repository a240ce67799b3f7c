/* Counts of references, which threads may share. A process with one thread pays nothing for that.
 */
#ifndef PF_REFERENCES_H
#define PF_REFERENCES_H

#include "base/base.h"

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define IS_ONE_THREAD __libc_single_threaded
#else
#define IS_ONE_THREAD false
#endif

typedef atomic_long pf_references;

static inline long pf_references_add(pf_references *count, long change)
{
    if (!IS_ONE_THREAD)
        return atomic_fetch_add(count, change) + change;
    long now = atomic_load_explicit(count, memory_order_relaxed) + change;
    atomic_store_explicit(count, now, memory_order_relaxed);
    return now;
}

static inline void pf_retain(pf_references *count)
{
    pf_references_add(count, 1);
}

/* Whether that was the last. */
static inline bool pf_release(pf_references *count)
{
    return pf_references_add(count, -1) == 0;
}

#endif
