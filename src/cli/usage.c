/* How a command is typed, from its table of options. */
#include "cli/cli.h"

static void print_command(pf_text *out, const cli_command *command)
{
    pf_text_printf(out, "  polarform %s%s%s\n      %s\n",
                   cli_is_typed_bare(command) ? "" : command->name,
                   cli_is_typed_bare(command) ? "" : " ", command->usage, command->help);
}

static void print_options(pf_text *out, const cli_option *option)
{
    for (; option && option->name; option++)
        pf_text_printf(out, "  %s %-*s %s\n", option->name, 20 - (int)strlen(option->name),
                       option->value ? option->value : "", option->help);
}

void cli_print_usage(pf_text *out, const cli_command *command)
{
    if (cli_is_typed_bare(command))
        pf_text_add(out, "polarform: exact and symbolic spline mathematics\n\n");
    pf_text_add(out, "Usage:\n");
    for (const cli_command *const *each = cli_commands; *each; each++)
        if (*each == command || cli_is_typed_bare(command))
            print_command(out, *each);
    pf_text_add(out, "\nOptions:\n");
    for (slong i = 0; i < COUNT_OF(command->options); i++)
        print_options(out, command->options[i]);
    print_options(out, cli_common_options);
    pf_text_add(out,
                "\nExit status: 0; 1 if a claim or a grade fails; 2 for bad input or a limit.\n");
}
