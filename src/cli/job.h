/* The options that say what `table` and `grade` compute. */
#ifndef PF_CLI_JOB_H
#define PF_CLI_JOB_H

#include "cli/input.h"
#include "data/tables/model.h"

#include <polarform/grade.h>

extern const cli_option cli_job_options[];

/* A job for each spline of the first operand. `format` stands unless --as is given. */
MUST_CHECK pf_status cli_make_model(pf_model *res, cli_splines *splines,
                                    const cli_arguments *arguments, const pf_float_format *format);

/* Applies --max-ulps and --near-zero, if they are given (grade.c). */
MUST_CHECK pf_status cli_read_bounds(pf_grade *grade, const cli_arguments *arguments);

#endif
