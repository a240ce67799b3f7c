/* polarform table. */
#include "config.h"

#include <ctype.h>
#include <strings.h>
#include <time.h>
#include <unistd.h>

#include "cli/job.h"
#include "data/tables/table.h"

static bool progress_shown;

/* Only a job that takes a while shows it, a few times a second. */
static void show_progress(slong done, slong total)
{
    static double start;
    static double next = 0.5;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    double seconds = (double)now.tv_sec + (double)now.tv_nsec * 1e-9 - start;
    if (start == 0)
        start = seconds;
    else if (seconds >= next) {
        next = seconds + 0.2;
        progress_shown = true;
        fprintf(stderr, "\r%3.0f%%  %ld of %ld rows, %.0f s left\x1B[K",
                100.0 * (double)done / (double)total, done, total,
                seconds * (double)(total - done) / (double)done);
    }
}

static pf_status choose_style(pf_table *table, const cli_arguments *arguments, const char *output)
{
    static const char *const styles[] = {"csv", "json", "npy", "c", NULL};
    const char *extension = strrchr(output, '.');
    int style = 0;
    if (cli_choice(&style, arguments, "--format", styles))
        return PF_FAILED;
    for (int i = 0; styles[i] && extension && !cli_value(arguments, "--format"); i++)
        if (strcasecmp(extension + 1, styles[i]) == 0 ||
            (i == PF_TABLE_C && strcasecmp(extension, ".h") == 0))
            style = i;
    table->style = style;
    if (style >= PF_TABLE_NPY && !pf_table_has_floats(table))
        return pf_fail("the format %s holds only floats", styles[style]) &&
               pf_hint("give --as binary64 or --as binary32, and no --digits");
    return style == PF_TABLE_NPY && strcmp(output, "-") == 0 && isatty(STDOUT_FILENO) &&
           pf_fail("a .npy file is not for a terminal") && pf_hint("write it with -o FILE");
}

static pf_status choose_name(pf_table *table, const cli_arguments *arguments)
{
    const char *name = cli_value(arguments, "--name");
    table->name = name ? name : "polarform_table";
    bool valid = !isdigit((unsigned char)*table->name) && *table->name;
    for (const char *c = table->name; *c; c++)
        valid &= isalnum((unsigned char)*c) || *c == '_';
    return !valid && pf_fail("--name takes a C identifier; got `%s`", name);
}

static pf_status read_shard(slong res[2], const char *text)
{
    char *slash = NULL;
    char *end = NULL;
    res[0] = strtol(text, &slash, 10);
    res[1] = *slash == '/' ? strtol(slash + 1, &end, 10) : 0;
    return (!end || *end || res[0] < 1 || res[0] > res[1]) &&
           pf_fail("--shard takes I/N, where I runs from 1 to N; got `%s`", text);
}

static pf_status read_plan(pf_table_plan *res, const cli_arguments *arguments)
{
    const char *shard = cli_value(arguments, "--shard");
    slong part[2] = {1, 1};
    *res = (pf_table_plan){.path = cli_value(arguments, "--at"),
                           .encoding = cli_value(arguments, "--encoding"),
                           .hard = cli_value(arguments, "--hard") != NULL};
    if (cli_integer(&res->samples, arguments, "--samples", 2, WORD_MAX) ||
        (shard && read_shard(part, shard)))
        return PF_FAILED;
    res->part = part[0] - 1;
    res->parts = part[1];
    if (res->samples > 0 && res->path)
        return pf_fail("give --samples or --at, not both");
    return res->samples == 0 && !res->path && !res->hard &&
           pf_fail("a table needs its parameters") &&
           pf_hint("give --samples N, --at FILE or --hard");
}

static pf_status choose_rows(pf_table *table, const pf_table_plan *plan)
{
    if ((plan->samples > 0 && pf_samples_init(&table->samples, table->job->shape, plan->samples)) ||
        (plan->path && pf_spool_add_file(&table->spool, plan->path, plan->encoding)) ||
        (plan->hard && pf_spool_add_hard(&table->spool)))
        return PF_FAILED;
    pf_table_choose_part(table, plan->part, plan->parts);
    cli_note(NULL, pf_text_str(&table->job->notes));
    return PF_OK;
}

static pf_status write_table(pf_model *model, const cli_arguments *arguments)
{
    const char *output = cli_value(arguments, "-o") ? cli_value(arguments, "-o") : "-";
    pf_table table SCOPED(pf_table_clear) = {.job = model->jobs, .spool.job = model->jobs};
    pf_table_plan plan;
    LOCAL_SINK(sink);
    if (isatty(STDERR_FILENO) && !(strcmp(output, "-") == 0 && isatty(STDOUT_FILENO)))
        table.on_progress = show_progress;
    if (cli_integer(&table.digits, arguments, "--digits", 1, WORD_MAX) ||
        (table.digits > 0 && pf_check_digits(table.digits)) ||
        choose_style(&table, arguments, output) || choose_name(&table, arguments) ||
        read_plan(&plan, arguments) || (!model->indexed && choose_rows(&table, &plan)) ||
        pf_sink_open(&sink, output))
        return PF_FAILED;
    cli_remove_if_stopped(sink.temporary);
    pf_status status = (model->indexed ? pf_table_write_model(&sink, &table, model, &plan)
                                       : pf_table_write(&sink, &table)) ||
                       pf_sink_commit(&sink);
    if (progress_shown)
        fputs("\r\x1B[K", stderr);
    cli_note(NULL, pf_text_str(&model->notes));
    return status;
}

static cli_exit table(const cli_arguments *arguments)
{
    LOCAL_SPLINES(splines);
    LOCAL_MODEL(model);
    if (arguments->count != 1 && pf_fail("table takes one spline file or worksheet") &&
        pf_hint("as in: polarform table curve.json --samples 101"))
        return cli_fail();
    if (cli_load_splines(&splines, arguments, arguments->operands[0]) != EXIT_PASSED)
        return EXIT_ERROR;
    if (cli_make_model(&model, &splines, arguments, NULL) || write_table(&model, arguments))
        return cli_fail();
    return EXIT_PASSED;
}

static const cli_option options[] = {
    {"--samples", "N", "N even parameters, both ends included; N by N on a surface"},
    {"--at", "FILE", "the parameters in a CSV or .npy file, in any order"},
    {"--hard", NULL, "add the ends, every knot, and the floats on either side of each"},
    {"--digits", "N", "decimals with N significant digits, correctly rounded"},
    {"--format", "NAME", "csv, json, npy or c; by default, as the output's name says, or csv"},
    {"--name", "NAME", "the array's name in a C header"},
    {"--shard", "I/N", "write only part I of N, counted from 1"},
    {"-o", "FILE", "write there, and not to standard output"},
    {0},
};

const cli_command cli_table_command = {"table",
                                       "SPLINE (--samples N | --at FILE)",
                                       "write exact or correctly rounded reference values",
                                       table,
                                       {options, cli_job_options, cli_input_options}};
