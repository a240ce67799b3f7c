/* The options of `polarform studio`, which both programs read. */
#include "cli/cli.h"

static const cli_option options[] = {
    {"--port", "N", "8417 unless given; 0 takes any free one"},
    {"--db", "FILE", "the database; by default polarform/studio.db in your data folder"},
    {"--listen", "ADDRESS", "serve other machines too; 0.0.0.0 is every interface"},
    {"--origin", "URL", "the address that browsers use, if a proxy or a DNS name is in front"},
    {"--time-limit", "N", "stop a computation after N seconds; 5 unless given"},
    {0},
};

const cli_command cli_studio_command = {"studio",
                                        "[adduser NAME | passwd NAME | deluser NAME | users]",
                                        "design curves and surfaces in a browser, or keep accounts",
                                        cli_run_studio,
                                        {options}};
