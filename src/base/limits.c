/* The limits that turn an oversized job into a quick refusal. */
#include "config.h"

#include <pthread.h>
#include <stdint.h>
#include <sys/resource.h>

#include "base/base.h"

static struct {
    const char *name;
    const char *meaning;
    atomic_long value;
} limits[PF_LIMIT_COUNT] = {
    [PF_LIMIT_NESTING] = {"nesting", "depth of brackets, operators, lists and includes", 500},
    [PF_LIMIT_RECURSION] = {"recursion", "depth of function calls", 30000},
    [PF_LIMIT_LENGTH] = {"length", "entries in a list, matrix or control net", 10000000},
    [PF_LIMIT_DEGREE] = {"degree", "degree of a spline or simplex", 5000},
    [PF_LIMIT_EXPONENT] = {"exponent", "power of a symbol", 100000},
    [PF_LIMIT_BITS] = {"bits", "bits in a numerator or denominator", 50000000},
    [PF_LIMIT_TERMS] = {"terms", "terms in a polynomial", 25000000},
    [PF_LIMIT_ALGEBRAIC] = {"algebraic", "degree of a number field", 1024},
    [PF_LIMIT_SOLVER] = {"solver", "seconds that Z3 may take over one question", 4},
    [PF_LIMIT_PATHS] = {"paths", "pieces that a claim parts into", 100000},
};

static bool exists(pf_limit limit)
{
    return (unsigned)limit < PF_LIMIT_COUNT;
}

long pf_limit_get(pf_limit limit)
{
    return exists(limit) ? atomic_load_explicit(&limits[limit].value, memory_order_relaxed) : 0;
}

pf_status pf_limit_set(pf_limit limit, long value)
{
    if (!exists(limit))
        return pf_fail("there is no limit number %d", (int)limit);
    if (value < 1 || value > INT32_MAX)
        return pf_fail("the %s limit must be between 1 and %d", limits[limit].name, INT32_MAX);
    atomic_store(&limits[limit].value, value);
    return PF_OK;
}

const char *pf_limit_name(pf_limit limit)
{
    return exists(limit) ? limits[limit].name : NULL;
}

const char *pf_limit_meaning(pf_limit limit)
{
    return limits[limit].meaning;
}

void pf_error_set_limit(pf_limit limit, const char *subject)
{
    pf_error_set(PF_ERROR_LIMIT, "%s is past the %s limit of %ld", subject, limits[limit].name,
                 pf_limit_get(limit));
    pf_error_set_hint("raise it with --limit %s=N", limits[limit].name);
}

slong pf_size_binomial(slong n, slong k)
{
    slong result = 1;
    k = FLINT_MIN(k, n - k);
    for (slong i = 1; i <= k; i++) {
        result = pf_size_mul(result, n - k + i);
        if (result == WORD_MAX)
            break;
        result /= i;
    }
    return result;
}

/* False if the system will not say where this thread's stack lies. */
static bool find_stack(uintptr_t *lowest, size_t *size)
{
#if defined(HAVE_PTHREAD_GETATTR_NP)
    pthread_attr_t attributes;
    void *address = NULL;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return false;
    bool found = pthread_attr_getstack(&attributes, &address, size) == 0;
    pthread_attr_destroy(&attributes);
    *lowest = (uintptr_t)address;
    return found;
#elif defined(HAVE_PTHREAD_GET_STACKADDR_NP)
    *size = pthread_get_stacksize_np(pthread_self());
    *lowest = (uintptr_t)pthread_get_stackaddr_np(pthread_self()) - *size;
    return true;
#else
    (void)lowest;
    (void)size;
    return false;
#endif
}

/* The lowest address that this thread's stack should reach. If it must be guessed, the stack is
   taken to start near here and to have the usual size: a limit raised since may not have moved it.
 */
static uintptr_t stack_floor(void)
{
    uintptr_t lowest = 0;
    size_t size = 0;
    if (!find_stack(&lowest, &size)) {
        struct rlimit limit;
        size = 8 << 20;
        if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < size)
            size = limit.rlim_cur;
        lowest = (uintptr_t)__builtin_frame_address(0) - size;
    }
    return lowest + size / 4; /* GMP and FLINT keep large temporaries there */
}

pf_status pf_check_stack(void)
{
    static _Thread_local uintptr_t floor;
    if (floor == 0)
        floor = stack_floor();
    if ((uintptr_t)__builtin_frame_address(0) > floor)
        return pf_check_stop();
    pf_error_set(PF_ERROR_LIMIT, "calls and brackets this deep are past the limit of the stack");
    return pf_hint("raise it with `ulimit -s`");
}
