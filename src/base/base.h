/* What every file needs: failing with a message, checking limits, memory and scoped cleanup. */
#ifndef PF_BASE_H
#define PF_BASE_H

#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>

#include <polarform/settings.h>

#define MUST_CHECK __attribute__((warn_unused_result))
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Runs `clear` on a variable when its scope ends, so that an early return cannot leak. Each type
   has a LOCAL_ macro that declares an empty value with this attribute. */
#define SCOPED(clear) __attribute__((cleanup(clear)))

#define COUNT_OF(array) ((slong)(sizeof(array) / sizeof((array)[0])))

void pf_error_set(pf_error_kind kind, const char *format, ...) PRINTF_LIKE(2);
void pf_error_set_hint(const char *format, ...) PRINTF_LIKE(1);
void pf_error_prefix(const char *format, ...) PRINTF_LIKE(1);
void pf_error_set_limit(pf_limit limit, const char *subject);

/* These are macros so that compilers and analysers see the status. */
#define pf_fail(...) (pf_error_set(PF_ERROR_INPUT, __VA_ARGS__), PF_FAILED)
#define pf_fail_as(kind, ...) (pf_error_set(kind, __VA_ARGS__), PF_FAILED)
#define pf_fail_limit(limit, subject) (pf_error_set_limit(limit, subject), PF_FAILED)

/* These add to the latest failure, and fail too. */
#define pf_hint(...) (pf_error_set_hint(__VA_ARGS__), PF_FAILED)
#define pf_fail_within(...) (pf_error_prefix(__VA_ARGS__), PF_FAILED)

enum {
    PF_LIMIT_COUNT = PF_LIMIT_PATHS + 1
};

const char *pf_limit_meaning(pf_limit limit);

/* While this holds a reason, every check of a limit or of the stack fails with it. So a signal
   handler or another thread can end a computation, which unwinds as from any failure. */
extern _Atomic(const char *) pf_stop_reason;

/* The count of threads that have a watcher, and the check that asks it (stop.c). */
extern atomic_int pf_watched_threads;
MUST_CHECK pf_status pf_look_for_stop(void);

MUST_CHECK static inline pf_status pf_check_stop(void)
{
    return (atomic_load_explicit(&pf_stop_reason, memory_order_relaxed) ||
            atomic_load_explicit(&pf_watched_threads, memory_order_relaxed)) &&
           pf_look_for_stop();
}

/* `subject` completes "... is past the limit". */
MUST_CHECK static inline pf_status pf_check_limit(pf_limit limit, slong size, const char *subject)
{
    return size > pf_limit_get(limit) ? pf_fail_limit(limit, subject) : pf_check_stop();
}

/* The product of two sizes, or WORD_MAX if it would overflow. */
static inline slong pf_size_mul(slong a, slong b)
{
    slong product = 0;
    return __builtin_mul_overflow(a, b, &product) ? WORD_MAX : product;
}

/* The binomial coefficient of sizes 0 <= k <= n, or WORD_MAX if it is out of all reach. */
slong pf_size_binomial(slong n, slong k);

/* Fails when the calling thread is close to the end of its stack. Recursive code calls this,
   since raised limits could otherwise overflow it. */
MUST_CHECK pf_status pf_check_stack(void);

static inline const char *pf_plural(slong count)
{
    return count == 1 ? "" : "s";
}

/* Zeroed memory for `count` items, which may be none. Release it with flint_free. */
static inline void *pf_alloc(slong count, size_t size)
{
    return flint_calloc((size_t)(count > 0 ? count : 1), size);
}

/* Makes room for item number `length` in a growing array. */
void *pf_grow(void *items, slong length, slong *capacity, size_t size);

char *pf_strndup(const char *text, size_t length);

static inline char *pf_strdup(const char *text)
{
    return pf_strndup(text, strlen(text));
}

static inline void pf_free_scoped(void *pointer)
{
    flint_free(*(void **)pointer);
}

#define LOCAL_ARRAY(type, name, count)                                                             \
    type *name SCOPED(pf_free_scoped) = pf_alloc(count, sizeof(type))

#endif
