/* Listed parameters, kept in temporary files. Reading them all before the first row is computed
   puts bad input before any output, tells their count, and takes no memory. */
#ifndef PF_SPOOL_H
#define PF_SPOOL_H

#include "data/tables/job.h"

/* With a format, `data` holds doubles. Otherwise it holds text, and `ends` where each row's ends.
 */
typedef struct {
    pf_job *job;
    slong count;
    FILE *data;
    FILE *ends;
    slong size;
} pf_spool;

void pf_spool_clear(pf_spool *spool);

/* Adds one parameter. */
MUST_CHECK pf_status pf_spool_add(pf_spool *spool, pf_num_srcptr at);

/* Adds the parameters in a CSV or .npy file. */
MUST_CHECK pf_status pf_spool_add_file(pf_spool *spool, const char *path, const char *encoding);

/* Adds those of hard.h. */
MUST_CHECK pf_status pf_spool_add_hard(pf_spool *spool);

/* After this, any number of threads may read rows, which they get `stride` apart. */
MUST_CHECK pf_status pf_spool_finish(pf_spool *spool);
MUST_CHECK pf_status pf_spool_exact(pf_num_ptr res, slong stride, const pf_spool *spool,
                                    slong first, slong count);
MUST_CHECK pf_status pf_spool_rounded(double *res, slong stride, const pf_spool *spool, slong first,
                                      slong count);

#endif
