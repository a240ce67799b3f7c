/* What holds for the whole process: limits, threads and the version. */
#ifndef POLARFORM_SETTINGS_H
#define POLARFORM_SETTINGS_H

#include <stdbool.h>

#include <polarform/error.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    PF_LIMIT_NESTING,   /* depth of brackets, operators and lists */
    PF_LIMIT_RECURSION, /* depth of calls in a worksheet */
    PF_LIMIT_LENGTH,    /* entries in a list, matrix or control net */
    PF_LIMIT_DEGREE,    /* degree of a spline or simplex */
    PF_LIMIT_EXPONENT,  /* power of a symbol */
    PF_LIMIT_BITS,      /* size of a numerator or denominator */
    PF_LIMIT_TERMS,     /* terms in a polynomial */
    PF_LIMIT_ALGEBRAIC, /* degree of a number field over the rationals */
    PF_LIMIT_SOLVER,    /* seconds that Z3 may take over one question */
    PF_LIMIT_PATHS      /* pieces that a claim parts into */
} pf_limit;

/* Reads or sets a limit, for all threads. Setting fails unless 1 <= value <= 2^31 - 1. An unknown
   limit reads as 0, and cannot be set. */
PF_API long pf_limit_get(pf_limit limit);
PF_CHECKED pf_status pf_limit_set(pf_limit limit, long value);

/* A limit's name, such as "degree", or NULL for an unknown one. */
PF_API const char *pf_limit_name(pf_limit limit);

/* How many threads one call may use: 1 at first, and at most 1024. No result depends on it. */
PF_API long pf_threads_get(void);
PF_CHECKED pf_status pf_threads_set(long count);

/* Makes every computation in the process fail soon, with this message, until it is called with
   NULL. The text must last as long. Another thread or a signal handler may call it. The result
   tells whether an interruption was under way. */
PF_API bool pf_interrupt(const char *reason);

/* Has the calling thread's computations ask `watcher`, about ten times a second, whether to stop.
   Once it says so they fail as interrupted, until this is called again. Other threads go on. The
   watcher must not call the library. Remove it, with NULL, before the thread ends. */
typedef bool pf_watcher(void *context);
PF_API void pf_watch(pf_watcher *watcher, void *context);

/* The library's version, such as "0.1.0". */
PF_API const char *pf_version(void);

#ifdef __cplusplus
}
#endif

#endif
