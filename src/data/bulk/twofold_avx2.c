#include "data/bulk/evaluator.h"

#ifdef PF_HAVE_AVX2

#include "data/bulk/lanes_avx2.h"

#define FOLDS 2
#define RUN_DIRECT pf_run_twofold_avx2
#define RUN_FILTER pf_run_filter_avx2

#include "data/bulk/direct_kernel.h"
#include "data/bulk/filter_kernel.h"

#endif
