#include "base/random.h"

uint64_t pf_random_next(pf_random *random)
{
    uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

uint64_t pf_random_below(pf_random *random, uint64_t count)
{
    uint64_t surplus = -count % count; /* 2^64 mod count */
    uint64_t word = pf_random_next(random);
    while (word < surplus)
        word = pf_random_next(random);
    return word % count;
}

pf_random pf_random_named(uint64_t seed, const char *name)
{
    pf_random random = {seed};
    for (; *name; name++)
        random.state = pf_random_next(&random) ^ (unsigned char)*name;
    return random;
}
