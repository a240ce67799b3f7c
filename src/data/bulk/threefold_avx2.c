#include "data/bulk/evaluator.h"

#ifdef PF_HAVE_AVX2

#include "data/bulk/lanes_avx2.h"

#define FOLDS 3
#define RUN_DIRECT pf_run_threefold_avx2

#include "data/bulk/direct_kernel.h"

#endif
