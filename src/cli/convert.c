/* polarform convert IN OUT. */
#include "cli/input.h"

static cli_exit convert(const cli_arguments *arguments)
{
    LOCAL_SPLINES(splines);
    pf_file_options options = {.on_note = cli_note};
    const char *format = cli_value(arguments, "--to");
    if (arguments->count != 2) {
        pf_error_set(PF_ERROR_INPUT, "convert takes two files, IN and OUT; got %ld",
                     arguments->count);
        pf_error_set_hint("for example: polarform convert part.igs part.json");
        return cli_fail();
    }
    if (format && pf_file_format_set_str(&options.format, format))
        return cli_fail();
    if (cli_load_splines(&splines, arguments, arguments->operands[0]) != EXIT_PASSED)
        return EXIT_ERROR;
    return pf_shapes_save(arguments->operands[1], splines.shapes, &options) ? cli_fail()
                                                                            : EXIT_PASSED;
}

static const cli_option options[] = {
    {"--to", "NAME", "the format of OUT, if its name does not tell: json, geomdl, obj, iges, step"},
    {0},
};

const cli_command cli_convert_command = {"convert",
                                         "IN OUT",
                                         "write the splines of a file in another format",
                                         convert,
                                         {options, cli_input_options}};
