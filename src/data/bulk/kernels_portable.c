/* The floating-point kernels on two rows at once, for any processor. */
#include <math.h>

typedef double lanes __attribute__((vector_size(16)));

#define LANES 2
#define TARGET
#define RUN_DIRECT pf_run_direct_portable
#define RUN_FILTER pf_run_filter_portable

static inline lanes fused(lanes a, lanes b, lanes c)
{
    return (lanes){fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])};
}

static inline void load_pairs(lanes *first, lanes *second, const double *const *from, long offset)
{
    *first = (lanes){from[0][offset], from[1][offset]};
    *second = (lanes){from[0][offset + 1], from[1][offset + 1]};
}

#include "data/bulk/direct_kernel.h"
#include "data/bulk/filter_kernel.h"
