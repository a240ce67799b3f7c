/* polarform kernel: installing the Jupyter kernel, and the session that it talks to.

   A request is a line "VERB SIZE" and that many bytes. Its answer is JSON objects, one a line, of
   which the last has a "status". Only the kernel that comes with this command may rely on that. */
#include "config.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "cli/prompt.h"
#include "lang/report/report.h"

static void add_member(pf_text *out, const char *key, const char *text)
{
    pf_text_printf(out, "%s\"%s\": ", out->length == 0 ? "{" : ", ", key);
    pf_text_add_json(out, text);
}

/* An interrupt must not cut an answer in two. */
static pf_status send(pf_text *object)
{
    sigset_t interrupts;
    sigemptyset(&interrupts);
    sigaddset(&interrupts, SIGINT);
    pf_text_add(object, "}\n");
    pthread_sigmask(SIG_BLOCK, &interrupts, NULL);
    pf_status status = cli_write(object) || cli_flush();
    pthread_sigmask(SIG_UNBLOCK, &interrupts, NULL);
    return status;
}

static pf_status send_text(const char *key, const char *text)
{
    LOCAL_TEXT(object);
    add_member(&object, key, text);
    return send(&object);
}

static pf_status send_value(void *context, const pf_value *value)
{
    enum {
        LONGEST_TYPESET = 20000 /* a browser would take many seconds over more */
    };
    LOCAL_TEXT(object);
    LOCAL_TEXT(text);
    LOCAL_TEXT(latex);
    (void)context;
    if (pf_value_print(&text, value, PF_AS_TEXT))
        return PF_FAILED;
    if (pf_value_type(value) == PF_TYPE_PICTURE)
        return send_text("picture", text.data);
    add_member(&object, "value", text.data);
    if (text.length <= LONGEST_TYPESET && pf_value_type(value) != PF_TYPE_TEXT &&
        pf_value_latex(&latex, value) == PF_OK)
        add_member(&object, "latex", pf_text_str(&latex));
    return send(&object);
}

static pf_status send_claim(void *context, const pf_claim *claim)
{
    pf_report *report = context;
    pf_report_add(report, claim);
    pf_status status = send_text("text", report->out.data);
    pf_text_truncate(&report->out, 0);
    return status;
}

/* If this cannot be sent, neither can the cell's answer, and that failure is reported. */
static void send_note(void *context, const char *note)
{
    (void)context;
    send_text("note", note);
}

static pf_status run_cell(pf_text *reply, pf_session *session, const char *cell)
{
    pf_report *report = session->host.context;
    LOCAL_TEXT(help);
    LOCAL_TEXT(explanation);
    report->total = (pf_tally){0};
    if (cli_run_typed(&help, session, cell)) {
        pf_session_explain(&explanation, session);
        add_member(reply, "status", "error");
        add_member(reply, "cause", pf_error_message());
        add_member(reply, "explanation", explanation.data);
        return PF_OK;
    }
    add_member(reply, "status",
               report->total.failed > 0      ? "refuted"
               : report->total.undecided > 0 ? "undecided"
                                             : "ok");
    return help.length > 0 && send_text("text", help.data);
}

static pf_status answer(pf_session *session, const char *verb, const char *text)
{
    LOCAL_TEXT(reply);
    LOCAL_TEXT(found);
    const char *name = pf_name_start(text, text + strlen(text));
    if (strcmp(verb, "run") == 0)
        return run_cell(&reply, session, text) || send(&reply);
    bool yes = true;
    if (strcmp(verb, "complete") == 0)
        pf_complete(&found, session, name);
    else if (strcmp(verb, "explain") == 0)
        yes = *name && cli_explain_name(&found, session, name) == PF_OK;
    else
        yes = !pf_is_unfinished(text);
    add_member(&reply, "status", yes ? "ok" : "no");
    add_member(&reply, "name", name);
    add_member(&reply, "found", pf_text_str(&found));
    return send(&reply);
}

/* An interrupt that comes between cells must not end the reading. */
static bool read_request(pf_text *verb, pf_text *text)
{
    pf_text *part = verb;
    for (slong left = WORD_MAX; left > 0;) {
        int c = getchar();
        if (c == EOF && (feof(stdin) || errno != EINTR))
            return false;
        if (c == EOF) {
            clearerr(stdin);
        } else if (c == '\n' && part == verb) {
            slong blank = (slong)strcspn(pf_text_str(verb), " ");
            left = strtol(pf_text_str(verb) + blank, NULL, 10);
            pf_text_truncate(verb, blank);
            part = text;
        } else {
            pf_text_add_char(part, c ? (char)c : '\x7F');
            left--;
        }
    }
    return true;
}

static pid_t kernel_process;

/* A kernel that is killed cannot end its engine, which reads nothing while it computes. */
static void *watch_kernel(void *unused)
{
    const struct timespec pause = {0, 200000000};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    while (getppid() == kernel_process)
        nanosleep(&pause, NULL);
    cli_abandon("the kernel has ended");
    return unused;
}

static pf_status follow_kernel(void)
{
    pthread_t thread;
    kernel_process = getppid();
    return (pthread_create(&thread, NULL, watch_kernel, NULL) != 0 ||
            pthread_detach(thread) != 0) &&
           pf_fail("cannot start the thread that watches the kernel");
}

static pf_status serve(const cli_arguments *arguments)
{
    pf_report report SCOPED(pf_report_clear) = {
        .style = &pf_text_style, .color = true, .bare = true};
    LOCAL_SESSION(session);
    pf_session_listen(session, send_value, send_claim, send_note, &report);
    pf_session_configure(session, 0, cli_value(arguments, "--encoding"));
    cli_catch_interrupts();
    if (follow_kernel() || send_text("status", pf_version()))
        return PF_FAILED;
    for (;;) {
        LOCAL_TEXT(verb);
        LOCAL_TEXT(text);
        if (!read_request(&verb, &text))
            return PF_OK;
        pf_interrupt(NULL);
        if (answer(session, verb.data, pf_text_str(&text)))
            return PF_FAILED;
    }
}

/* The kernel's own script knows Jupyter's folders, so this hands over to it. */
static pf_status install(const cli_arguments *arguments)
{
    LOCAL_TEXT(script);
    LOCAL_TEXT(command);
    const char *python = cli_value(arguments, "--python");
    const char *prefix = cli_value(arguments, "--prefix");
    if (cli_find_data(&script, "jupyter"))
        return PF_FAILED;
    pf_text_add(&script, "/install.py");
    cli_find_command(&command);
    const char *words[] = {python ? python : "python3", script.data, command.data, prefix, NULL};
    execvp(words[0], (char *const *)words);
    return pf_fail_as(PF_ERROR_FILE, "cannot run %s: %s", words[0], strerror(errno)) &&
           pf_hint("the kernel needs Python with ipykernel (Debian: python3-ipykernel)");
}

static cli_exit kernel(const cli_arguments *arguments)
{
    const char *action = arguments->count == 1 ? arguments->operands[0] : "";
    pf_status status = strcmp(action, "serve") == 0 ? serve(arguments)
                       : strcmp(action, "install") == 0
                           ? install(arguments)
                           : pf_fail("write: polarform kernel install");
    return status ? cli_fail() : EXIT_PASSED;
}

static const cli_option options[] = {
    {"--prefix", "DIR", "install under DIR/share/jupyter, and not for this user alone"},
    {"--python", "PATH", "the Python that has ipykernel"},
    {0},
};

const cli_command cli_kernel_command = {
    "kernel", "install", "install the Jupyter kernel", kernel, {options}};
