/* Vectors of two doubles, for any processor. */
#include <math.h>

typedef double lanes __attribute__((vector_size(16)));

#define LANES 2
#define TARGET

/* a b + c, rounded once. */
static inline lanes fused(lanes a, lanes b, lanes c)
{
    return (lanes){fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])};
}

static inline void load_pairs(lanes *first, lanes *second, const double *const *from, long offset)
{
    *first = (lanes){from[0][offset], from[1][offset]};
    *second = (lanes){from[0][offset + 1], from[1][offset + 1]};
}
