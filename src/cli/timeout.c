/* --timeout. */
#include "config.h"

#include <pthread.h>
#include <signal.h>
#include <time.h>

#include "cli/cli.h"

static char reason[160];
static struct timespec allowed;

/* Most work stops by itself, with its place. One long step inside FLINT cannot. */
static void *watch(void *unused)
{
    struct timespec grace = {0, 300000000};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    while (nanosleep(&allowed, &allowed) != 0)
        continue;
    pf_interrupt(reason);
    nanosleep(&grace, NULL);
    cli_abandon(reason);
    return unused;
}

pf_status cli_start_timeout(const cli_arguments *arguments)
{
    const char *text = cli_value(arguments, "--timeout");
    char *end = NULL;
    pthread_t thread;
    if (!text)
        return PF_OK;
    double seconds = strtod(text, &end);
    if (*end || !(seconds > 0 && seconds < 1e9))
        return pf_fail("--timeout takes a positive count of seconds; got `%s`", text);
    allowed = (struct timespec){(time_t)seconds, (long)((seconds - (double)(time_t)seconds) * 1e9)};
    snprintf(reason, sizeof reason,
             "the job is past the time limit of %g s; raise it with --timeout SECONDS", seconds);
    return (pthread_create(&thread, NULL, watch, NULL) != 0 || pthread_detach(thread) != 0) &&
           pf_fail("cannot start the thread that keeps --timeout");
}
