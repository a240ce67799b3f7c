/* The floating-point kernels on four rows at once, for processors with AVX2 and FMA. */
#include "data/bulk/evaluator.h"

#ifdef PF_HAVE_AVX2

#include <immintrin.h>

typedef double lanes __attribute__((vector_size(32)));

#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#define RUN_DIRECT pf_run_direct_avx2
#define RUN_FILTER pf_run_filter_avx2
#define fused _mm256_fmadd_pd

/* Two neighbouring doubles from each lane's own place. */
TARGET static inline void load_pairs(lanes *first, lanes *second, const double *const *from,
                                     slong offset)
{
    lanes even = _mm256_loadu2_m128d(from[2] + offset, from[0] + offset);
    lanes odd = _mm256_loadu2_m128d(from[3] + offset, from[1] + offset);
    *first = _mm256_unpacklo_pd(even, odd);
    *second = _mm256_unpackhi_pd(even, odd);
}

#include "data/bulk/direct_kernel.h"
#include "data/bulk/filter_kernel.h"

#endif
