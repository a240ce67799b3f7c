/* The SPLINE operand: a spline file, or a worksheet whose last printed value is the spline. */
#ifndef PF_CLI_INPUT_H
#define PF_CLI_INPUT_H

#include "cli/cli.h"
#include "data/files/file.h"
#include "lang/claims/claim.h"

extern const cli_option cli_input_options[];

/* The one or more splines that --index chooses; without it, all of them. */
typedef struct {
    pf_shapes_t shapes;
    slong *indices; /* in the file */
    bool indexed;   /* --index named a group, such as all */
} cli_splines;

void cli_splines_clear(cli_splines *splines);
#define LOCAL_SPLINES(name) cli_splines name SCOPED(cli_splines_clear) = {.indices = NULL}

/* The second gives them as a list. These show any failure themselves. */
cli_exit cli_load_splines(cli_splines *res, const cli_arguments *arguments, const char *path);
cli_exit cli_load_shapes(pf_value *res, const cli_arguments *arguments, const char *path);

#endif
