/* The SPLINE operand: a spline file, or a worksheet whose last printed value is the spline. */
#ifndef PF_CLI_INPUT_H
#define PF_CLI_INPUT_H

#include "cli/cli.h"
#include "lang/claims/claim.h"

extern const cli_option cli_input_options[];

/* A list of one or more shapes, or exactly one shape. These show any failure themselves. */
cli_exit cli_load_shapes(pf_value *res, const cli_arguments *arguments, const char *path);
cli_exit cli_load_shape(pf_value *res, const cli_arguments *arguments, const char *path);

#endif
