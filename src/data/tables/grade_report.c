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
                   pf_grade_get(grade, PF_GRADE_MEDIAN_ULPS));
    print_figure(out, "worst absolute error", grade->worst_absolute, "\n");
    print_figure(out, "worst against the scale", grade->worst_of_scale,
                 " ulps of the control points' size\n");
}

static void print_notes(pf_text *out, const pf_grade *grade)
{
    if (grade->extrapolated > 0)
        pf_text_printf(out, "\n%ld row%s beyond the domain, where the end spans were continued.\n",
                       grade->extrapolated, grade->extrapolated == 1 ? " is" : "s are");
    if (grade->near_zeros > 0) {
        pf_text_printf(
            out,
            "\n%ld %s near zero, below %s of the control points' size. There, sums "
            "cancel, and a\nvalue's own ulp is far below the rounding of its terms. Such "
            "errors are counted in ulps of that\nsize, and marked *. In their own ulps "
            "the worst is ",
            grade->near_zeros, grade->near_zeros == 1 ? "value is" : "values are",
            pf_show(&grade->near_zero));
        print_size(out, grade->worst_near_zero_own);
        pf_text_add(out, "; --near-zero 0 counts them so.\n");
    }
}

/* A cause is named only if it would explain errors of this size. */
static void print_advice(pf_text *out, const pf_grade *grade)
{
    bool narrow = grade->format == &pf_binary32;
    slong needed = narrow ? 9 : 17;
    double share = ldexp(grade->worst_of_scale, 1 - grade->format->digits);
    bool as_binary32 = !narrow && share > 0x1p-32 && share < 0x1p-16;
    if (grade->rescaled) {
        pf_text_add(out, "The worst result is right for knots that are rescaled to [0, 1], as "
                         "geomdl rescales them.\nIf the other program does so, give "
                         "--rescale-knots.\n");
    } else if (as_binary32 && !grade->wide) {
        pf_text_add(out, "Every result is a binary32 number. If the other program computes in that "
                         "type, give --as binary32.\n");
    } else if (grade->most_digits > 0 && grade->most_digits < needed - 1 && grade->worst > 1 &&
               share < pow(10, (double)(2 - FLINT_MAX(grade->most_digits, 4)))) {
        pf_text_printf(out,
                       "No result in the file has more than %ld digits, so the errors may come "
                       "from printing. Use %%.%ldg.\n",
                       grade->most_digits, needed);
        if (as_binary32 && grade->most_digits > 6)
            pf_text_add(out, "If the other program computes in binary32, give --as binary32.\n");
    }
}

static pf_status print_mark(pf_text *out, const pf_grade *grade, const pf_graded *mark)
{
    char *exact SCOPED(pf_free_scoped) = NULL;
    if (pf_num_get_decimal(&exact, &mark->exact, EXACT_DIGITS))
        return PF_FAILED;
    pf_text_printf(out, "  %s %ld", grade->unit, mark->line);
    if (mark->index >= 0)
        pf_text_printf(out, ", spline %ld", mark->index);
    for (slong i = 0; i < mark->parameters; i++) {
        pf_text_add(out, ", ");
        pf_axis_name(out, i, mark->parameters);
        pf_text_add(out, " = ");
        pf_float_print(out, mark->at[i], grade->format);
    }
    pf_text_add(out, ": ");
    pf_text_add(out, mark->column);
    pf_text_add(out, mark->missing          ? " is missing"
                     : !isfinite(mark->got) ? " is not finite"
                                            : " is off by ");
    if (!mark->missing && isfinite(mark->got)) {
        print_size(out, mark->ulps);
        pf_text_add(out, mark->near_zero ? " ulps *" : " ulps");
    }
    if (!mark->missing) {
        pf_text_add(out, "\n      got    ");
        pf_float_print(out, mark->got, grade->format);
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
    if (grade->missing_splines.length > 0) {
        LOCAL_TEXT(list);
        pf_text_add(&list, grade->missing_splines.data);
        pf_text_abridge(&list, 200);
        pf_text_printf(out, "FAILED: splines without a row: %s\n", list.data);
    }
    if (grade->values == 0)
        pf_text_add(out, "FAILED: there are no results\n");
    if (grade->not_finite > 0)
        pf_text_printf(out, "FAILED: values that are NaN or infinite: %ld\n", grade->not_finite);
    if (grade->too_large > 0)
        pf_text_printf(out, "FAILED: values off by more than %s ulps: %ld\n",
                       pf_show(&grade->max_ulps), grade->too_large);
    if (pf_grade_passes(grade) && grade->bounded)
        pf_text_printf(out, "Passed: every value is within %s ulps.\n", pf_show(&grade->max_ulps));
    else if (pf_grade_passes(grade))
        pf_text_add(out, "Every value is there and finite. --max-ulps X makes this a test.\n");
}

pf_status pf_grade_print(pf_text *out, const pf_grade *grade)
{
    LOCAL_TEXT(advice);
    if (grade->splines > 0)
        pf_text_printf(out, "%ld spline%s, ", grade->splines, pf_plural(grade->splines));
    pf_text_printf(out, "%ld row%s, %ld value%s, in %s\n\n", grade->rows, pf_plural(grade->rows),
                   grade->values, pf_plural(grade->values), grade->format->name);
    if (pf_grade_compared(grade) > 0)
        print_figures(out, grade);
    else
        pf_text_add(out, "Nothing was compared.\n");
    print_notes(out, grade);
    print_advice(&advice, grade);
    if (advice.length > 0)
        pf_text_printf(out, "\n%s", advice.data);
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
    char *decimal SCOPED(pf_free_scoped) = NULL;
    if (pf_num_get_decimal(&decimal, &mark->exact, EXACT_DIGITS))
        return PF_FAILED;
    pf_text_printf(out, "{\"%s\": %ld, ", grade->unit, mark->line);
    if (mark->index >= 0)
        pf_text_printf(out, "\"index\": %ld, ", mark->index);
    pf_text_printf(out, "\"column\": \"%s", mark->column);
    for (slong i = 0; i < mark->parameters; i++)
        add_float(out, i == 0 ? "\", \"at\": [" : ", ", mark->at[i], grade->format);
    add_float(out, "], \"got\": ", mark->missing ? NAN : mark->got, grade->format);
    add_float(out, ", \"ulps\": ", mark->ulps, &pf_binary64);
    pf_text_printf(out, ", \"near_zero\": %s, \"decimal\": \"%s\", \"exact\": \"",
                   mark->near_zero ? "true" : "false", decimal);
    pf_num_print(out, &mark->exact);
    pf_text_add(out, "\"}");
    return PF_OK;
}

pf_status pf_grade_print_json(pf_text *out, const pf_grade *grade)
{
    LOCAL_TEXT(advice);
    pf_text_printf(out,
                   "{\"passed\": %s, \"as\": \"%s\", \"rows\": %ld, \"values\": %ld, "
                   "\"correctly_rounded\": %ld, \"not_finite\": %ld, \"missing\": %ld, "
                   "\"above_max_ulps\": %ld, \"near_zero\": %ld",
                   pf_grade_passes(grade) ? "true" : "false", grade->format->name, grade->rows,
                   grade->values, grade->correctly_rounded, grade->not_finite, grade->missing,
                   grade->too_large, grade->near_zeros);
    add_float(out, ", \"worst_ulps\": ", pf_grade_get(grade, PF_GRADE_WORST_ULPS), &pf_binary64);
    add_float(out, ", \"median_ulps\": ", pf_grade_get(grade, PF_GRADE_MEDIAN_ULPS), &pf_binary64);
    add_float(out, ", \"worst_absolute\": ", pf_grade_get(grade, PF_GRADE_WORST_ABSOLUTE),
              &pf_binary64);
    add_float(out, ", \"worst_ulps_of_scale\": ", pf_grade_get(grade, PF_GRADE_WORST_ULPS_OF_SCALE),
              &pf_binary64);
    if (grade->splines > 0)
        pf_text_printf(out, ", \"splines\": %ld, \"missing_splines\": [%s]", grade->splines,
                       pf_text_str(&grade->missing_splines));
    if (grade->extrapolated > 0)
        pf_text_printf(out, ", \"extrapolated\": %ld", grade->extrapolated);
    print_advice(&advice, grade);
    if (advice.length > 0) {
        pf_text_truncate(&advice, advice.length - 1);
        pf_text_add(out, ", \"hint\": ");
        pf_text_add_json(out, advice.data);
    }
    pf_text_add(out, ", \"worst_rows\": [");
    for (slong i = 0; i < grade->shown_count; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        if (print_json_mark(out, grade, grade->shown + i))
            return PF_FAILED;
    }
    pf_text_add(out, "]}\n");
    return PF_OK;
}
