#include "config.h"

#include <signal.h>
#include <unistd.h>

#include "cli/prompt.h"

static void interrupt(int number)
{
    static const char patience[] = "\nOne long step must end first. Ctrl-\\ quits at once.\n";
    (void)number;
    if (pf_interrupt("interrupted") && write(STDERR_FILENO, patience, sizeof patience - 1) < 0)
        return;
}

/* Without SA_RESTART, so that the signal also ends the reading of a line. */
void cli_catch_interrupts(void)
{
    sigaction(SIGINT, &(struct sigaction){.sa_handler = interrupt}, NULL);
}

pf_status cli_explain_name(pf_text *out, const pf_session *session, const char *name)
{
    if (*name)
        return !pf_print_definition(out, session, name) && cli_print_topic(out, name);
    cli_print_topics(out);
    return PF_OK;
}

/* The topic of "help", "help NAME", "help(NAME)", "NAME?" or "?NAME"; or NULL. */
static char *help_topic(const pf_session *session, const char *text)
{
    static const char blanks[] = " \t\n";
    text += strspn(text, blanks);
    bool by_word =
        strncmp(text, "help", 4) == 0 && strchr(" \t\n(", text[4]) && !pf_lookup(session, "help");
    const char *around = by_word ? " \t\n()\"" : " \t\n?";
    const char *name = by_word ? text + 4 : text;
    name += strspn(name, around);
    size_t length = strcspn(name, " \t\n=()\"?#");
    bool alone = !name[length + strspn(name + length, around)];
    return alone && (by_word || strchr(text, '?')) ? pf_strndup(name, length) : NULL;
}

pf_status cli_run_typed(pf_text *help, pf_session *session, const char *text)
{
    char *topic SCOPED(pf_free_scoped) = help_topic(session, text);
    session->failure = session->failed_call = (pf_site){NULL, 0, 0};
    pf_interrupt(NULL);
    pf_status status = topic ? cli_explain_name(help, session, topic)
                             : pf_session_run_text(session, "<input>", text);
    pf_interrupt(NULL);
    return status;
}

static cli_line read_statement(pf_text *text, cli_editor *editor)
{
    cli_line line = cli_editor_read(text, editor, "> ");
    while (line == LINE_READ && pf_is_unfinished(pf_text_str(text)))
        line = cli_editor_read(text, editor, "... ");
    return line;
}

cli_exit cli_prompt(pf_session *session)
{
    printf("polarform %s. Try `help`, or `help language`. Ctrl-D leaves.\n", pf_version());
    cli_catch_interrupts();
    cli_editor *editor = cli_editor_open(session);
    for (;;) {
        LOCAL_TEXT(text);
        LOCAL_TEXT(help);
        fflush(stdout);
        pf_interrupt(NULL);
        cli_line line = read_statement(&text, editor);
        if (line != LINE_READ) {
            putchar('\n');
            if (line == LINE_NONE_LEFT && text.length == 0)
                break;
            continue;
        }
        pf_text_truncate(&text, text.length - (text.data[text.length - 1] == '\n'));
        if ((!strcmp(text.data, "quit") || !strcmp(text.data, "exit")) &&
            !pf_lookup(session, text.data))
            break;
        if (text.length > 0)
            cli_editor_remember(editor, text.data);
        if (cli_run_typed(&help, session, text.data) || cli_write(&help))
            cli_fail_in(session);
        clearerr(stdout);
    }
    cli_editor_close(editor);
    return EXIT_PASSED;
}
