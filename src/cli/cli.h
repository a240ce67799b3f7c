/* The command: its arguments, its subcommands, and its output. */
#ifndef PF_CLI_H
#define PF_CLI_H

#include "lang/session.h"

typedef enum {
    EXIT_PASSED = 0,
    EXIT_REFUTED = 1, /* a claim or a grade fails */
    EXIT_ERROR = 2    /* bad input, or a limit */
} cli_exit;

typedef struct {
    const char *name;
    const char *value; /* what it takes, or NULL; an option's name tells that in every command */
    const char *help;
} cli_option;

/* An option with its value, or an operand, whose `option` is NULL. */
typedef struct {
    const char *option;
    const char *text;
} cli_word;

typedef struct {
    const struct cli_command *command;
    cli_word *words; /* in the order typed */
    slong word_count;
    const char **operands;
    slong count;
} cli_arguments;

typedef struct cli_command {
    const char *name;
    const char *usage;
    const char *help;
    cli_exit (*run)(const cli_arguments *arguments);
    const cli_option *options[3]; /* lists that end with an option without a name, or NULL */
} cli_command;

/* The command that runs worksheets has no word of its own on the command line. */
static inline bool cli_is_typed_bare(const cli_command *command)
{
    return strcmp(command->name, "run") == 0;
}

extern const cli_command cli_run_command;
extern const cli_command cli_verify_command;
extern const cli_command cli_table_command;
extern const cli_command cli_grade_command;
extern const cli_command cli_convert_command;
extern const cli_command cli_kernel_command;
extern const cli_command cli_studio_command;
extern const cli_command cli_plot_command;
extern const cli_command cli_suite_command;
extern const cli_command cli_sheet_command;
extern const cli_command cli_help_command;

/* Each program lists its commands, the default first and NULL last, and hands over to cli_main. */
extern const cli_command *const cli_commands[];
int cli_main(int argc, char **argv);

/* This ends with an option without a name. */
extern const cli_option cli_common_options[];

/* `polarform studio`: in the command it starts polarform-studio, which has the real one. */
cli_exit cli_run_studio(const cli_arguments *arguments);

/* Arguments (arguments.c). */

/* Clear the result after a failure too. */
MUST_CHECK pf_status cli_parse(cli_arguments *res, int argc, char **argv);
void cli_arguments_clear(cli_arguments *arguments);

/* The last value given for an option: "" for a switch, and NULL if it was not given. */
const char *cli_value(const cli_arguments *arguments, const char *option);

/* The position of an option's value among `words`, which end with NULL; 0 if it is not given. */
MUST_CHECK pf_status cli_choice(int *res, const cli_arguments *arguments, const char *option,
                                const char *const *words);

/* An integer within bounds. An option that is not given leaves `res` as it is. */
MUST_CHECK pf_status cli_integer(slong *res, const cli_arguments *arguments, const char *option,
                                 slong least, slong most);

/* Help (help.c, usage.c). */

void cli_print_topics(pf_text *out);
void cli_print_usage(pf_text *out, const cli_command *command);
MUST_CHECK pf_status cli_print_topic(pf_text *out, const char *name);

/* Installed files (places.c). */

void cli_find_command(pf_text *res);
extern const char *cli_called_as; /* argv[0] */
MUST_CHECK pf_status cli_find_data(pf_text *res, const char *folder);
MUST_CHECK pf_status cli_find_program(pf_text *res, const char *name);

/* Starts the clock if --timeout was given (timeout.c). */
MUST_CHECK pf_status cli_start_timeout(const cli_arguments *arguments);

/* Output (output.c). */

/* Writes to standard output, and empties the text. */
MUST_CHECK pf_status cli_write(pf_text *text);
MUST_CHECK pf_status cli_flush(void);

/* Shows each line as a note on standard error. As a callback, it ignores `context`. */
void cli_note(void *context, const char *lines);
void cli_show_error(const char *explanation);

/* These show the latest failure on standard error. */
cli_exit cli_fail(void);
cli_exit cli_fail_in(const pf_session *session);

/* Has a file that is being written removed if a signal stops the command. It may be NULL. */
void cli_remove_if_stopped(const char *path);

/* Ends the process from any thread, with a message and EXIT_ERROR. It takes no memory. */
_Noreturn void cli_abandon(const char *message);

/* Whether standard output should be in colour. */
MUST_CHECK pf_status cli_wants_color(bool *res, const cli_arguments *arguments);

#endif
