/* Shares the workers. One asker gets only a few at once, so that costly requests leave room for
   everyone else's. Guests have workers of their own, which yield the processor to those of users.
 */
#ifndef STUDIO_POOL_H
#define STUDIO_POOL_H

#include "studio/jobs/job.h"

typedef struct pool pool;

/* A class shares one address, so guests are told apart by what they call themselves. One who lies
   about that is still held to the share of their link. */
typedef struct {
    slong id;   /* a user's, or a hash that stands for a guest */
    slong link; /* the design that a guest came for; 0 for a user */
} asker;

/* Call this before there are threads, or files that workers should not have. */
MUST_CHECK pf_status pool_start(pool **res, slong seconds);
void pool_stop(pool *p);

/* Gives an HTTP status, and the JSON that goes with it. */
int pool_run(pf_text *answer, pool *p, asker who, job_kind job, const pf_text *input);

#endif
