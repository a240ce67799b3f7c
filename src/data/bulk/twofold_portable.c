#include "data/bulk/lanes_portable.h"

#define FOLDS 2
#define RUN_DIRECT pf_run_twofold_portable
#define RUN_FILTER pf_run_filter_portable

#include "data/bulk/direct_kernel.h"
#include "data/bulk/filter_kernel.h"
