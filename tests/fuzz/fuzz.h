/* What the libFuzzer harnesses share. scripts/fuzz builds and runs them. */
#ifndef FUZZ_H
#define FUZZ_H

#include <signal.h>
#include <stdint.h>
#include <sys/time.h>

#include "base/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void stop_work(int number)
{
    (void)number;
    pf_interrupt("out of time");
}

/* Low limits and a short timer keep each run quick, and also try the ways out of each routine.
   A step that cannot be stopped shows as libFuzzer's timeout. */
static void start_run(void)
{
    if (pf_limit_set(PF_LIMIT_LENGTH, 20000) || pf_limit_set(PF_LIMIT_BITS, 20000) ||
        pf_limit_set(PF_LIMIT_TERMS, 2000) || pf_limit_set(PF_LIMIT_EXPONENT, 200) ||
        pf_limit_set(PF_LIMIT_DEGREE, 60) || pf_limit_set(PF_LIMIT_RECURSION, 200) ||
        pf_limit_set(PF_LIMIT_ALGEBRAIC, 32))
        abort();
    sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = stop_work, .sa_flags = SA_RESTART},
              NULL);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value = {0, 50000}}, NULL);
    pf_interrupt(NULL);
}

#endif
