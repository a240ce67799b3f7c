/* polarform verify: finding worksheets, and reporting on their claims. */
#include "config.h"

#include <dirent.h>
#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

#include "cli/cli.h"
#include "lang/report/report.h"

typedef struct {
    pf_report report;
    const char *encoding;
    bool proofs;
} verifier;

static pf_status record_claim(void *context, const pf_claim *claim)
{
    pf_report *report = context;
    pf_report_add(report, claim);
    if (cli_write(&report->out))
        return PF_FAILED;
    if (claim->error.length > 0)
        cli_show_error(claim->error.data);
    return PF_OK;
}

/* What stopped a worksheet goes into the report too, since its later claims were never tried. */
static void record_stop(verifier *v, const char *path, const pf_session *session)
{
    LOCAL_TEXT(explanation);
    pf_session_explain(&explanation, session);
    pf_report_stop(&v->report, path, explanation.data);
    if (cli_write(&v->report.out) == PF_OK)
        cli_show_error(explanation.data);
}

static void verify_file(verifier *v, const char *path)
{
    LOCAL_SESSION(session);
    pf_session_listen(session, NULL, record_claim, cli_note, &v->report);
    pf_session_configure(session, PF_SESSION_GO_ON | (v->proofs ? PF_SESSION_PROOFS : 0),
                         v->encoding);
    if (pf_session_run_file(session, path))
        record_stop(v, path, session);
}

static bool is_folder(const char *path, int (*look)(const char *, struct stat *))
{
    struct stat status;
    return look(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static void verify_folder(verifier *v, const char *folder)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0) {
        pf_error_set(PF_ERROR_FILE, "cannot read %s: %s", folder, strerror(errno));
        record_stop(v, folder, &(pf_session){.unit = NULL});
    }
    for (int i = 0; i < count; i++) {
        LOCAL_TEXT(path);
        const char *name = entries[i]->d_name;
        const char *extension = strrchr(name, '.');
        pf_text_printf(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
        /* Links to folders are not followed, since they may form a ring. */
        if (name[0] != '.' && is_folder(path.data, lstat))
            verify_folder(v, path.data);
        else if (name[0] != '.' && extension && strcasecmp(extension, ".pf") == 0)
            verify_file(v, path.data);
        free(entries[i]);
    }
    free(entries);
}

static cli_exit verify_paths(verifier *v, const cli_arguments *arguments)
{
    LOCAL_TEXT(installed);
    if (arguments->count == 0 && cli_find_data(&installed, "verify"))
        return cli_fail();
    pf_report_start(&v->report);
    for (slong i = 0; i < FLINT_MAX(arguments->count, 1); i++) {
        const char *path = arguments->count > 0 ? arguments->operands[i] : installed.data;
        (is_folder(path, stat) ? verify_folder : verify_file)(v, path);
    }
    const pf_tally *total = &v->report.total;
    if (pf_tally_claims(total) + total->errors == 0) {
        pf_error_set(PF_ERROR_INPUT, "there are no claims to verify");
        pf_error_set_hint("a claim is a line of a .pf file, such as: check \"label\": a == b");
        return cli_fail();
    }
    pf_report_finish(&v->report);
    if (cli_write(&v->report.out))
        return cli_fail();
    return !pf_tally_is_settled(total) ? EXIT_ERROR
           : total->failed > 0         ? EXIT_REFUTED
                                       : EXIT_PASSED;
}

static cli_exit verify(const cli_arguments *arguments)
{
    static const char *const formats[] = {"text", "json", "tap", "markdown", "latex", NULL};
    static const pf_report_style *const styles[] = {&pf_text_style, &pf_json_style, &pf_tap_style,
                                                    &pf_markdown_style, &pf_latex_style};
    int format = 0;
    verifier v = {.encoding = cli_value(arguments, "--encoding"),
                  .proofs = cli_value(arguments, "--proofs")};
    if (cli_choice(&format, arguments, "--format", formats) ||
        cli_wants_color(&v.report.color, arguments))
        return cli_fail();
    v.report.style = styles[format];
    v.report.strict = cli_value(arguments, "--strict");
    v.report.brief = !cli_value(arguments, "--all") && !v.proofs &&
                     (cli_value(arguments, "--brief") || cli_value(arguments, "--summary") ||
                      (arguments->count == 0 && format == 0));
    if (v.report.brief && format == 0 && !cli_value(arguments, "--brief"))
        v.report.style = &pf_summary_style;
    cli_exit status = verify_paths(&v, arguments);
    pf_report_clear(&v.report);
    return status;
}

static const cli_option options[] = {
    {"--format", "NAME", "text, json, tap, markdown, or latex for a whole document"},
    {"--all", NULL, "list every claim, as is done with a PATH"},
    {"--brief", NULL, "list only misprints, corrections and failures"},
    {"--summary", NULL, "give each source's counts and misprints, as is done with no PATH"},
    {"--strict", NULL, "fail the checks that hold only for generic values"},
    {"--proofs", NULL, "write out each proof for all integers"},
    {"--color", "WHEN", "auto, always or never"},
    {0},
};

const cli_command cli_verify_command = {
    "verify",
    "[PATH...]",
    "report on the claims in files or folders, or on the installed ones",
    verify,
    {options}};
