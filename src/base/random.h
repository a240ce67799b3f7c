/* Numbers that a seed fixes. docs/handouts.md specifies them, and they never change: students'
   variants and published suites depend on every bit. */
#ifndef PF_RANDOM_H
#define PF_RANDOM_H

#include <stdint.h>

/* SplitMix64, from Steele, Lea and Flood, "Fast splittable pseudorandom number generators". The
   state starts as the seed. */
typedef struct {
    uint64_t state;
} pf_random;

uint64_t pf_random_next(pf_random *random);

/* One of 0 .. count - 1, each as likely as another. */
uint64_t pf_random_below(pf_random *random, uint64_t count);

/* A stream of its own for each name, so that drawing from one moves no other. */
pf_random pf_random_named(uint64_t seed, const char *name);

#endif
