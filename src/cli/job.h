/* The options that say what `table` and `grade` compute. */
#ifndef PF_CLI_JOB_H
#define PF_CLI_JOB_H

#include "cli/input.h"
#include "data/tables/job.h"

extern const cli_option cli_job_options[];

/* Loads the first operand. `format` stands unless --as is given. This shows any failure itself. */
cli_exit cli_load_job(pf_job *res, const cli_arguments *arguments, const pf_float_format *format);

#endif
