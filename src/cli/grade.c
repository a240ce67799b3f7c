/* polarform grade. */
#include "data/tables/grade.h"
#include "cli/job.h"

static pf_status read_amount(pf_status set(pf_grade *, const pf_num_t), pf_grade *grade,
                             const cli_arguments *arguments, const char *option)
{
    LOCAL_NUM(amount);
    const char *text = cli_value(arguments, option);
    return text && (pf_num_set_str(amount, text) || set(grade, amount)) &&
           pf_fail("%s takes a decimal or a fraction that is not negative; got `%s`", option, text);
}

pf_status cli_read_bounds(pf_grade *grade, const cli_arguments *arguments)
{
    return read_amount(pf_grade_set_max_ulps, grade, arguments, "--max-ulps") ||
           read_amount(pf_grade_set_near_zero, grade, arguments, "--near-zero");
}

/* An array says which type it holds, unless --as says otherwise. */
static const pf_float_format *type_of(const pf_records *records, const cli_arguments *arguments)
{
    if (!records->row || records->npy.format != &pf_binary32)
        return &pf_binary64;
    if (!cli_value(arguments, "--as"))
        pf_text_printf(records->notes, "%s: holds float32, so the job is that of --as binary32\n",
                       records->name);
    return &pf_binary32;
}

/* The column may as well hold pandas' row numbers, so it chooses no rows for one spline. */
static void note_unused_index(const pf_records *records, const cli_splines *splines,
                              const cli_arguments *arguments)
{
    if (cli_value(arguments, "--index") && !splines->indexed &&
        pf_csv_column(&records->csv, "index") >= 0)
        pf_text_printf(records->notes,
                       "%s: took every row as one of spline %ld; only --index all, curves and "
                       "surfaces go by the column `index`\n",
                       records->name, splines->indices[0]);
}

static pf_status grade_results(bool *passed, cli_splines *splines, const cli_arguments *arguments)
{
    enum {
        MOST_SHOWN = 10000
    };
    static const char *const formats[] = {[PF_AS_TEXT] = "text", [PF_AS_JSON] = "json", NULL};
    pf_csv_options dialect = {cli_value(arguments, "--encoding"), false};
    LOCAL_MODEL(model);
    LOCAL_RECORDS(records);
    LOCAL_TEXT(report);
    int format = 0;
    slong shown = 5;
    if (cli_choice(&format, arguments, "--format", formats) ||
        cli_integer(&shown, arguments, "--worst", 0, MOST_SHOWN) ||
        pf_records_start(&records, arguments->operands[1], dialect, &model.notes) ||
        cli_make_model(&model, splines, arguments, type_of(&records, arguments)))
        return PF_FAILED;
    note_unused_index(&records, splines, arguments);
    LOCAL_GRADE(grade, model.jobs->format == &pf_binary32 ? PF_BINARY32 : PF_BINARY64);
    pf_status status = pf_grade_set_worst(grade, shown) || cli_read_bounds(grade, arguments) ||
                       pf_grade_records(grade, &model, &records);
    cli_note(NULL, pf_text_str(&model.notes));
    *passed = pf_grade_passes(grade);
    return status ||
           (format == PF_AS_JSON ? pf_grade_print_json : pf_grade_print)(&report, grade) ||
           cli_write(&report);
}

static cli_exit grade(const cli_arguments *arguments)
{
    LOCAL_SPLINES(splines);
    bool passed = false;
    if (arguments->count != 2 && pf_fail("grade takes a spline and a file of results") &&
        pf_hint("as in: polarform grade curve.json results.csv --max-ulps 4"))
        return cli_fail();
    if (cli_load_splines(&splines, arguments, arguments->operands[0]) != EXIT_PASSED)
        return EXIT_ERROR;
    if (grade_results(&passed, &splines, arguments))
        return cli_fail();
    return passed ? EXIT_PASSED : EXIT_REFUTED;
}

static const cli_option options[] = {
    {"--max-ulps", "X", "fail if any error is above X ulps"},
    {"--near-zero", "R", "below R times the control points' size, count in ulps of that (1/1024)"},
    {"--worst", "N", "show the N worst rows (5)"},
    {"--format", "NAME", "text or json"},
    {0},
};

const cli_command cli_grade_command = {
    "grade",
    "SPLINE RESULTS",
    "measure another program's results against the exact values, in ulps",
    grade,
    {options, cli_job_options, cli_input_options}};
