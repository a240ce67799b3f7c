/* A program's start and end: its stack, its memory, its threads, and the command that it runs. */
#include "config.h"

#include <stdint.h>
#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/threads.h"
#include "cli/cli.h"

/* GMP and FLINT cannot report a failed allocation, and would abort. */
static void *or_exit(void *memory)
{
    if (!memory)
        cli_abandon("out of memory; the job is past the limit that the system sets (ulimit -v)");
    return memory;
}

/* Faulting in the pages of a large net one by one takes as long as filling it. The advice
   covers the whole block: on a part, it would split the mapping, and realloc would have to copy. */
static void *on_large_pages(char *bytes, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t large_page = 2 << 20;
    if (size >= large_page) {
        size_t before = (uintptr_t)bytes % (size_t)sysconf(_SC_PAGESIZE);
        madvise(bytes - before, before + size, MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return bytes;
}

static void *allocate(size_t size)
{
    return or_exit(malloc(size ? size : 1));
}

static void *allocate_zeros(size_t count, size_t size)
{
    return on_large_pages(or_exit(calloc(count ? count : 1, size ? size : 1)), count * size);
}

static void *reallocate(void *memory, size_t size)
{
    return on_large_pages(or_exit(realloc(memory, size ? size : 1)), size);
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

static void prepare_process(void)
{
    const rlim_t room_for_recursion = 96 << 20;
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < room_for_recursion) {
        stack.rlim_cur = FLINT_MIN(room_for_recursion, stack.rlim_max);
        setrlimit(RLIMIT_STACK, &stack);
    }
#ifdef M_TOP_PAD
    mallopt(M_TOP_PAD, 4 << 20); /* growing the heap in small steps takes a tenth of a large job */
#endif
    signal(SIGXFSZ, SIG_IGN); /* so that a write past a quota fails like one to a full disk */
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
}

/* The cores that this process may use, which under a job scheduler are fewer than there are. */
static slong core_count(void)
{
#ifdef HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    slong online = sysconf(_SC_NPROCESSORS_ONLN);
    return FLINT_MIN(FLINT_MAX(online, 1), PF_MOST_THREADS);
}

static cli_exit dispatch(const cli_arguments *arguments)
{
    LOCAL_TEXT(out);
    slong threads = core_count();
    if (cli_integer(&threads, arguments, "--threads", 1, PF_MOST_THREADS) ||
        pf_threads_set(threads) || cli_start_timeout(arguments))
        return cli_fail();
    if (cli_value(arguments, "--version"))
        pf_text_printf(&out, "polarform %s (FLINT %s, GMP %s, MPFR %s)\n", pf_version(),
                       FLINT_VERSION, gmp_version, mpfr_get_version());
    else if (cli_value(arguments, "--help"))
        cli_print_usage(&out, arguments->command);
    else
        return arguments->command->run(arguments);
    return cli_write(&out) ? cli_fail() : EXIT_PASSED;
}

int cli_main(int argc, char **argv)
{
    cli_arguments arguments;
    prepare_process();
    if (argc > 0)
        cli_called_as = argv[0];
    cli_exit status = cli_parse(&arguments, argc, argv) ? cli_fail() : dispatch(&arguments);
    if (status != EXIT_ERROR && cli_flush())
        status = cli_fail();
    cli_arguments_clear(&arguments);
#ifdef __SANITIZE_ADDRESS__
    flint_cleanup(); /* it takes a while, and matters only to a search for leaks */
#endif
    return (int)status;
}
