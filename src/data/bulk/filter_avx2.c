/* The filter on four rows at once, for processors with AVX2 and FMA. */
#include "data/bulk/filter.h"

#ifdef PF_HAVE_AVX2_FILTER

#include <immintrin.h>

typedef double lanes __attribute__((vector_size(32)));

#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#define RUN_FILTER pf_run_filter_avx2
#define fused _mm256_fmadd_pd

#include "data/bulk/filter_kernel.h"

#endif
