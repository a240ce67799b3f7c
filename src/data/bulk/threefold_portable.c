#include "data/bulk/lanes_portable.h"

#define FOLDS 3
#define RUN_DIRECT pf_run_threefold_portable

#include "data/bulk/direct_kernel.h"
