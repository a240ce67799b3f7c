/* Standard output and standard error. */
#include "config.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <unistd.h>

#include "cli/cli.h"

static pf_status fail_to_write(void)
{
    return pf_fail_as(PF_ERROR_FILE, "cannot write the output: %s", strerror(errno));
}

pf_status cli_write(pf_text *text)
{
    size_t length = (size_t)text->length;
    bool written = fwrite(pf_text_str(text), 1, length, stdout) == length;
    pf_text_truncate(text, 0);
    return !written && fail_to_write();
}

pf_status cli_flush(void)
{
    return fflush(stdout) != 0 && fail_to_write();
}

void cli_show_error(const char *explanation)
{
    fflush(stdout);
    fputs(explanation, stderr);
}

void cli_note(void *context, const char *lines)
{
    (void)context;
    while (*lines) {
        int length = (int)strcspn(lines, "\n");
        fflush(stdout);
        fprintf(stderr, "note: %.*s\n", length, lines);
        lines += length + (lines[length] != '\0');
    }
}

cli_exit cli_fail_in(const pf_session *session)
{
    LOCAL_TEXT(explanation);
    pf_session_explain(&explanation, session);
    cli_show_error(explanation.data);
    return EXIT_ERROR;
}

cli_exit cli_fail(void)
{
    return cli_fail_in(&(pf_session){.unit = NULL});
}

static char unfinished[PATH_MAX];

static void remove_and_stop(int number)
{
    unlink(unfinished);
    signal(number, SIG_DFL);
    raise(number);
}

void cli_remove_if_stopped(const char *path)
{
    static const int stops[] = {SIGINT, SIGTERM, SIGHUP};
    snprintf(unfinished, sizeof unfinished, "%s", path ? path : "");
    for (slong i = 0; path && i < COUNT_OF(stops); i++)
        if (signal(stops[i], remove_and_stop) == SIG_IGN)
            signal(stops[i], SIG_IGN); /* as under nohup */
}

void cli_abandon(const char *message)
{
    if (ftrylockfile(stdout) == 0)
        fflush(stdout);
    fprintf(stderr, "polarform: error: %s\n", message);
    unlink(unfinished);
    _exit(EXIT_ERROR);
}

pf_status cli_wants_color(bool *res, const cli_arguments *arguments)
{
    enum {
        AUTO,
        ALWAYS
    };
    static const char *const words[] = {"auto", "always", "never", NULL};
    int when = AUTO;
    if (cli_choice(&when, arguments, "--color", words))
        return PF_FAILED;
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    *res = when == ALWAYS || (when == AUTO && isatty(STDOUT_FILENO) && !(refusal && *refusal) &&
                              !(terminal && strcmp(terminal, "dumb") == 0));
    return PF_OK;
}
