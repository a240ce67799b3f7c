/* The report on a grade, for people and as JSON. */
#include <math.h>

#include "data/tables/grade.h"

enum {
    EXACT_DIGITS = 25
};

static void print_size(pf_text *out, double size)
{
    if (isinf(size))
        pf_text_add(out, "over 1e308");
    else
        pf_text_printf(out, size >= 100 && size < 1e6 ? "%.0f" : "%.3g", size);
}

static void print_figure(pf_text *out, const char *caption, double size, const char *after)
{
    pf_text_printf(out, "  %-24s", caption);
    print_size(out, size);
    pf_text_add(out, after);
}

static void print_figures(pf_text *out, const pf_grade *grade)
{
    /* Cut, not rounded, so that 100% means all. */
    slong tenths = (slong)((double)grade->correctly_rounded / (double)grade->values * 1000);
    pf_text_printf(out, "  %-24s%ld.%ld%% (%ld of %ld)\n", "correctly rounded", tenths / 10,
                   tenths % 10, grade->correctly_rounded, grade->values);
    print_figure(out, "worst error", grade->worst, " ulps\n");
    pf_text_printf(out, "  %-24s%.2g ulps (the median)\n", "typical error",
                   pf_grade_quantile(grade, 0.5));
    print_figure(out, "worst absolute error", grade->worst_absolute, "\n");
    print_figure(out, "worst against the scale", grade->worst_of_scale,
                 " ulps of the control points' size\n");
}

static void print_notes(pf_text *out, const pf_grade *grade)
{
    slong needed = grade->job->format == &pf_binary32 ? 9 : 17;
    if (grade->near_zeros > 0) {
        pf_text_printf(
            out,
            "\n%ld %s near zero, below %s of the control points' size. There, sums "
            "cancel, and a\nvalue's own ulp is far below the rounding of its terms. Such "
            "errors are counted in ulps of that\nsize, and marked *. In their own ulps "
            "the worst is ",
            grade->near_zeros, grade->near_zeros == 1 ? "value is" : "values are",
            pf_show(grade->near_zero));
        print_size(out, grade->worst_near_zero_own);
        pf_text_add(out, "; --near-zero 0 counts them so.\n");
    }
    if (grade->most_digits > 0 && grade->most_digits < needed - 1 && grade->worst > 1)
        pf_text_printf(out,
                       "\nNo result in the file has more than %ld digits, so the errors may come "
                       "from printing. Use %%.%ldg.\n",
                       grade->most_digits, needed);
}

static pf_status print_mark(pf_text *out, const pf_grade *grade, const pf_graded *mark)
{
    const pf_job *job = grade->job;
    char *exact SCOPED(pf_free_scoped) = NULL;
    if (pf_num_get_decimal(&exact, &mark->exact, EXACT_DIGITS))
        return PF_FAILED;
    pf_text_printf(out, "  %s %ld", grade->unit, mark->line);
    for (slong i = 0; i < job->evaluator.parameters; i++) {
        pf_text_add(out, ", ");
        pf_job_column_name(out, job, i);
        pf_text_add(out, " = ");
        pf_float_print(out, mark->at[i], job->format);
    }
    pf_text_add(out, ": ");
    pf_job_column_name(out, job, mark->column);
    pf_text_add(out, mark->missing          ? " is missing"
                     : !isfinite(mark->got) ? " is not finite"
                                            : " is off by ");
    if (!mark->missing && isfinite(mark->got)) {
        print_size(out, mark->ulps);
        pf_text_add(out, mark->near_zero ? " ulps *" : " ulps");
    }
    if (!mark->missing) {
        pf_text_add(out, "\n      got    ");
        pf_float_print(out, mark->got, job->format);
    }
    pf_text_printf(out, "\n      exact  %s\n", exact);
    return PF_OK;
}

static void print_verdict(pf_text *out, const pf_grade *grade)
{
    pf_text_add_char(out, '\n');
    if (grade->missing_columns.length > 0)
        pf_text_printf(out, "FAILED: missing columns: %s\n", grade->missing_columns.data);
    else if (grade->missing > 0)
        pf_text_printf(out, "FAILED: missing values: %ld\n", grade->missing);
    if (grade->not_finite > 0)
        pf_text_printf(out, "FAILED: values that are NaN or infinite: %ld\n", grade->not_finite);
    if (grade->too_large > 0)
        pf_text_printf(out, "FAILED: values off by more than %s ulps: %ld\n",
                       pf_show(grade->max_ulps), grade->too_large);
    if (pf_grade_passes(grade) && grade->max_ulps)
        pf_text_printf(out, "Passed: every value is within %s ulps.\n", pf_show(grade->max_ulps));
    else if (pf_grade_passes(grade))
        pf_text_add(out, "Every value is there and finite. --max-ulps X makes this a test.\n");
}

pf_status pf_grade_print(pf_text *out, const pf_grade *grade)
{
    pf_text_printf(out, "%ld row%s, %ld value%s, in %s\n\n", grade->rows, pf_plural(grade->rows),
                   grade->values, pf_plural(grade->values), grade->job->format->name);
    print_figures(out, grade);
    print_notes(out, grade);
    pf_text_add(out, grade->shown_count > 0 ? "\nWorst rows:\n" : "");
    for (slong i = 0; i < grade->shown_count; i++)
        if (print_mark(out, grade, grade->shown + i))
            return PF_FAILED;
    print_verdict(out, grade);
    return PF_OK;
}

static void add_float(pf_text *out, const char *before, double x, const pf_float_format *format)
{
    pf_text_add(out, before);
    if (isfinite(x))
        pf_float_print(out, x, format);
    else
        pf_text_add(out, "null");
}

static pf_status print_json_mark(pf_text *out, const pf_grade *grade, const pf_graded *mark)
{
    const pf_job *job = grade->job;
    char *decimal SCOPED(pf_free_scoped) = NULL;
    if (pf_num_get_decimal(&decimal, &mark->exact, EXACT_DIGITS))
        return PF_FAILED;
    pf_text_printf(out, "{\"%s\": %ld, \"column\": \"", grade->unit, mark->line);
    pf_job_column_name(out, job, mark->column);
    for (slong i = 0; i < job->evaluator.parameters; i++)
        add_float(out, i == 0 ? "\", \"at\": [" : ", ", mark->at[i], job->format);
    add_float(out, "], \"got\": ", mark->missing ? NAN : mark->got, job->format);
    add_float(out, ", \"ulps\": ", mark->ulps, &pf_binary64);
    pf_text_printf(out, ", \"near_zero\": %s, \"decimal\": \"%s\", \"exact\": \"",
                   mark->near_zero ? "true" : "false", decimal);
    pf_num_print(out, &mark->exact);
    pf_text_add(out, "\"}");
    return PF_OK;
}

pf_status pf_grade_print_json(pf_text *out, const pf_grade *grade)
{
    pf_text_printf(out,
                   "{\"passed\": %s, \"as\": \"%s\", \"rows\": %ld, \"values\": %ld, "
                   "\"correctly_rounded\": %ld, \"not_finite\": %ld, \"missing\": %ld, "
                   "\"above_max_ulps\": %ld, \"near_zero\": %ld",
                   pf_grade_passes(grade) ? "true" : "false", grade->job->format->name, grade->rows,
                   grade->values, grade->correctly_rounded, grade->not_finite, grade->missing,
                   grade->too_large, grade->near_zeros);
    add_float(out, ", \"worst_ulps\": ", grade->worst, &pf_binary64);
    add_float(out, ", \"median_ulps\": ", pf_grade_quantile(grade, 0.5), &pf_binary64);
    add_float(out, ", \"worst_absolute\": ", grade->worst_absolute, &pf_binary64);
    add_float(out, ", \"worst_ulps_of_scale\": ", grade->worst_of_scale, &pf_binary64);
    pf_text_add(out, ", \"worst_rows\": [");
    for (slong i = 0; i < grade->shown_count; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        if (print_json_mark(out, grade, grade->shown + i))
            return PF_FAILED;
    }
    pf_text_add(out, "]}\n");
    return PF_OK;
}
