/* polarform FILE, -e TEXT and -. */
#include "config.h"

#include <unistd.h>

#include "cli/prompt.h"
#include "data/files/file.h"
#include "lang/report/report.h"
#include "show/typeset/latex.h"

typedef struct {
    int format;
    bool standalone;
    slong texts; /* how many have just been shown in a row */
    pf_report report;
} runner;

/* Output for pasting repeats its stand-ins, so that any part of it compiles alone. */
static void forget_standins(runner *r)
{
    if (!r->standalone)
        pf_text_clear(&r->report.standins);
}

static pf_status show_display(runner *r, const pf_value *value)
{
    LOCAL_TEXT(math);
    LOCAL_TEXT(display);
    if (pf_value_latex(&math, value))
        return PF_FAILED;
    /* A text is taken for the heading of what follows, but a run of them must let the page end. */
    r->texts = value->kind == VALUE_TEXT ? r->texts + 1 : 0;
    bool heads = r->standalone && r->texts > 0 && r->texts <= 3;
    (heads ? pf_latex_heading : pf_latex_display)(&display, pf_text_str(&math));
    forget_standins(r);
    pf_latex_add_standins(&display, &r->report.standins);
    return cli_write(&display);
}

static pf_status show_value(void *context, const pf_value *value)
{
    runner *r = context;
    LOCAL_TEXT(line);
    if (r->format == FORMAT_LATEX)
        return show_display(r, value);
    if (pf_value_stream(cli_write, value, r->format == FORMAT_JSON ? PF_AS_JSON : PF_AS_TEXT))
        return PF_FAILED;
    pf_text_add_char(&line, '\n');
    return cli_write(&line);
}

static pf_status show_claim(void *context, const pf_claim *claim)
{
    runner *r = context;
    forget_standins(r);
    pf_report_add(&r->report, claim);
    return cli_write(&r->report.out);
}

static bool has_input(const cli_arguments *arguments)
{
    return arguments->count > 0 || cli_value(arguments, "-e");
}

static cli_exit fail_on_operand(const pf_session *session, const cli_word *word)
{
    cli_exit status = cli_fail_in(session);
    if (!word->option && pf_format_of_name(word->text) != PF_FILE_AUTO)
        cli_note(NULL, "it was run as a worksheet; a spline file is for table, grade, convert and "
                       "plot, or for load(path)");
    return status;
}

static cli_exit run_operands(runner *r, const cli_arguments *arguments)
{
    LOCAL_SESSION(session);
    slong seed = 0;
    if (cli_integer(&seed, arguments, "--seed", 0, WORD_MAX))
        return cli_fail();
    session->draws = (pf_random){(uint64_t)seed};
    pf_session_listen(session, show_value, show_claim, cli_note, r);
    pf_session_configure(session, cli_value(arguments, "--proofs") ? PF_SESSION_PROOFS : 0,
                         cli_value(arguments, "--encoding"));
    if (!has_input(arguments) && isatty(STDIN_FILENO))
        return cli_prompt(session);
    if (!has_input(arguments) && pf_session_run_file(session, "-"))
        return cli_fail_in(session);
    for (const cli_word *word = arguments->words; word < arguments->words + arguments->word_count;
         word++)
        if (word->option ? strcmp(word->option, "-e") == 0 &&
                               pf_session_run_text(session, "<-e>", word->text)
                         : pf_session_run_file(session, word->text))
            return fail_on_operand(session, word);
    return !pf_tally_is_settled(&r->report.total) ? EXIT_ERROR
           : r->report.total.failed > 0           ? EXIT_REFUTED
                                                  : EXIT_PASSED;
}

/* The document is closed after an error too, so that what came before it compiles. */
static cli_exit run_in_document(runner *r, const cli_arguments *arguments)
{
    LOCAL_TEXT(frame);
    pf_latex_begin_document(&frame);
    if (cli_write(&frame))
        return cli_fail();
    cli_exit status = run_operands(r, arguments);
    pf_latex_end_document(&frame);
    return cli_write(&frame) ? cli_fail() : status;
}

static cli_exit run(const cli_arguments *arguments)
{
    static const char *const formats[] = {"text", "json", "latex", NULL};
    runner r = {.standalone = cli_value(arguments, "--standalone"), .report.bare = true};
    if (cli_choice(&r.format, arguments, "--format", formats) ||
        cli_wants_color(&r.report.color, arguments))
        return cli_fail();
    if (r.standalone && r.format != FORMAT_LATEX) {
        pf_error_set(PF_ERROR_INPUT, "--standalone makes a LaTeX document");
        pf_error_set_hint("add --format latex");
        return cli_fail();
    }
    r.report.style = pf_style_of(r.format);
    cli_exit status = (r.standalone ? run_in_document : run_operands)(&r, arguments);
    pf_report_clear(&r.report);
    return status;
}

static const cli_option options[] = {
    {"-e", "TEXT", "run this text"},
    {"--format", "NAME", "text, json or latex"},
    {"--proofs", NULL, "write out each proof for all integers"},
    {"--standalone", NULL, "with latex, a whole document"},
    {"--seed", "N", "fix what `random` draws (0)"},
    {"--color", "WHEN", "auto, always or never"},
    {0},
};

const cli_command cli_run_command = {
    "run",
    "[FILE | -e TEXT | -]...",
    "run worksheets, in order; - is standard input; with none, a prompt",
    run,
    {options}};
