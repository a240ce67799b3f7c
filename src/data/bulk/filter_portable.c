/* The filter on two rows at once, for any processor. */
#include <math.h>

typedef double lanes __attribute__((vector_size(16)));

#define LANES 2
#define TARGET
#define RUN_FILTER pf_run_filter_portable

static inline lanes fused(lanes a, lanes b, lanes c)
{
    return (lanes){fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])};
}

#include "data/bulk/filter_kernel.h"
