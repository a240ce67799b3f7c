/* polarform: exact and symbolic spline mathematics. */
#include "cli/cli.h"

/* clang-format off */
const cli_command *const cli_commands[] = {
    &cli_run_command,
    &cli_verify_command,
    &cli_table_command,
    &cli_grade_command,
    &cli_convert_command,
    &cli_kernel_command,
    &cli_studio_command,
    &cli_plot_command,
    &cli_suite_command,
    &cli_sheet_command,
    &cli_help_command,
    NULL,
};
/* clang-format on */

int main(int argc, char **argv)
{
    return cli_main(argc, argv);
}
