/* polarform grade. */
#include "data/tables/grade.h"
#include "cli/job.h"

static pf_status read_amount(pf_num_t res, const char *option, const char *text)
{
    if (pf_num_set_str(res, text) || !pf_num_is_rational(res) || fmpq_sgn(pf_num_fmpq(res)) < 0)
        return pf_fail("%s takes a decimal or a fraction that is not negative; got `%s`", option,
                       text);
    return PF_OK;
}

static pf_status grade_results(bool *passed, pf_job *job, const cli_arguments *arguments)
{
    enum {
        MOST_SHOWN = 10000
    };
    static const char *const formats[] = {[PF_AS_TEXT] = "text", [PF_AS_JSON] = "json", NULL};
    const char *limit = cli_value(arguments, "--max-ulps");
    const char *share = cli_value(arguments, "--near-zero");
    LOCAL_NUM(max_ulps);
    LOCAL_NUM(near_zero);
    LOCAL_TEXT(report);
    int format = 0;
    pf_grade grade SCOPED(pf_grade_clear) = {
        .job = job, .max_ulps = limit ? max_ulps : NULL, .near_zero = near_zero, .most_shown = 5};
    if (cli_choice(&format, arguments, "--format", formats) ||
        cli_integer(&grade.most_shown, arguments, "--worst", 0, MOST_SHOWN) ||
        (limit && read_amount(max_ulps, "--max-ulps", limit)) ||
        read_amount(near_zero, "--near-zero", share ? share : "1/1024") ||
        pf_grade_file(&grade, arguments->operands[1], cli_value(arguments, "--encoding")))
        return PF_FAILED;
    cli_note(NULL, pf_text_str(&job->notes));
    *passed = pf_grade_passes(&grade);
    return (format == PF_AS_JSON ? pf_grade_print_json : pf_grade_print)(&report, &grade) ||
           cli_write(&report);
}

static cli_exit grade(const cli_arguments *arguments)
{
    LOCAL_JOB(job);
    bool passed = false;
    if (arguments->count != 2 && pf_fail("grade takes a spline and a file of results") &&
        pf_hint("as in: polarform grade curve.json results.csv --max-ulps 4"))
        return cli_fail();
    if (cli_load_job(&job, arguments, &pf_binary64) != EXIT_PASSED)
        return EXIT_ERROR;
    if (grade_results(&passed, &job, arguments))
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
