/* polarform suite. */
#include "cli/job.h"
#include "cli/suite/suite.h"

static pf_status write_cases(const cli_arguments *arguments)
{
    static const char *const for_grading[] = {"--max-ulps", "--near-zero", "--worst", "--format"};
    LOCAL_TEXT(line);
    slong seed = 0;
    slong count = 0;
    for (slong i = 0; i < COUNT_OF(for_grading); i++)
        if (cli_value(arguments, for_grading[i]))
            return pf_fail("%s needs --grade RESULTS", for_grading[i]);
    if (cli_integer(&seed, arguments, "--seed", 0, WORD_MAX) ||
        suite_write(&count, arguments->operands[0], seed))
        return PF_FAILED;
    pf_text_printf(&line, "Wrote %ld cases for seed %ld to %s.\n", count, seed,
                   arguments->operands[0]);
    return cli_write(&line);
}

static pf_status grade_results(bool *passed, const cli_arguments *arguments)
{
    static const char *const formats[] = {[PF_AS_TEXT] = "text", [PF_AS_JSON] = "json", NULL};
    LOCAL_GRADE(ruler, PF_BINARY64);
    LOCAL_NUM(max_ulps);
    LOCAL_TEXT(report);
    suite_grade grade SCOPED(suite_grade_clear) = {.ruler = ruler};
    slong most_shown = 10;
    int format = 0;
    if (cli_value(arguments, "--seed"))
        return pf_fail("--grade takes no --seed: it grades the cases that are in the folder");
    pf_num_set_si(max_ulps, 64);
    if (cli_choice(&format, arguments, "--format", formats) ||
        cli_integer(&most_shown, arguments, "--worst", 0, WORD_MAX) ||
        pf_grade_set_max_ulps(ruler, max_ulps) || pf_grade_set_near_zero(ruler, pf_one) ||
        cli_read_bounds(ruler, arguments) ||
        suite_grade_folder(&grade, arguments->operands[0], cli_value(arguments, "--grade")))
        return PF_FAILED;
    *passed = suite_grade_passes(&grade);
    if (format == PF_AS_JSON)
        suite_print_grade_json(&report, &grade);
    else
        suite_print_grade(&report, &grade, most_shown);
    return cli_write(&report);
}

static cli_exit suite(const cli_arguments *arguments)
{
    bool passed = true;
    if ((arguments->count != 1 || !*arguments->operands[0]) && pf_fail("suite takes one folder") &&
        pf_hint("write `polarform suite DIR --seed 1`, then `polarform suite DIR --grade RESULTS`"))
        return cli_fail();
    if (cli_value(arguments, "--grade") ? grade_results(&passed, arguments)
                                        : write_cases(arguments))
        return cli_fail();
    return passed ? EXIT_PASSED : EXIT_REFUTED;
}

static const cli_option options[] = {
    {"--seed", "N", "which cases to write (0)"},
    {"--grade", "RESULTS", "write nothing, but grade the results in that folder"},
    {"--max-ulps", "X", "a case fails if an error is above X ulps (64)"},
    {"--near-zero", "R", "below R times a number's scale, count in ulps of that scale (1)"},
    {"--worst", "N", "show N of the failures (10)"},
    {"--format", "NAME", "text or json"},
    {0},
};

const cli_command cli_suite_command = {
    "suite",
    "DIR [--seed N | --grade RESULTS]",
    "write test cases for any spline library, or grade its results",
    suite,
    {options}};
