/* Vectors of four doubles, for processors with AVX2 and FMA. */
#include <immintrin.h>

typedef double lanes __attribute__((vector_size(32)));

#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#define fused _mm256_fmadd_pd

/* Two neighbouring doubles from each lane's own place. */
TARGET static inline void load_pairs(lanes *first, lanes *second, const double *const *from,
                                     long offset)
{
    lanes even = _mm256_loadu2_m128d(from[2] + offset, from[0] + offset);
    lanes odd = _mm256_loadu2_m128d(from[3] + offset, from[1] + offset);
    *first = _mm256_unpacklo_pd(even, odd);
    *second = _mm256_unpackhi_pd(even, odd);
}
