/* The report in the Test Anything Protocol, version 13. */
#include "lang/report/report.h"

static slong test_count(const pf_report *report)
{
    return pf_tally_claims(&report->total) + report->total.errors;
}

static void start(pf_report *report)
{
    pf_text_add(&report->out, "TAP version 13\n");
}

static void print_comment(pf_report *report, const char *caption, const char *text)
{
    pf_text_printf(&report->out, "# %s%s", caption, *caption ? ": " : "");
    pf_add_escaped(&report->out, text, "");
    pf_text_add_char(&report->out, '\n');
}

static void open_section(pf_report *report)
{
    print_comment(report, "", pf_text_str(&report->heading));
}

/* An unescaped # would start a directive, and "# TODO" in a label would excuse a failure. */
static void print_test(pf_report *report, bool passed, const char *kind, const char *label)
{
    pf_text_printf(&report->out, "%s %ld - %s", passed ? "ok" : "not ok", test_count(report), kind);
    pf_add_escaped(&report->out, label, "#\\");
    pf_text_add_char(&report->out, '\n');
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    LOCAL_TEXT(text);
    print_test(report, claim->passed,
               claim->is_slip      ? "slip: "
               : claim->is_erratum ? "erratum: "
               : claim->is_sample  ? "sample: "
               : claim->is_aside   ? "aside: "
                                   : "",
               claim->label);
    if (verdict == VERDICT_ERROR) {
        pf_text_add_bytes(&text, claim->error.data, (slong)strcspn(claim->error.data, "\n"));
        print_comment(report, "", text.data);
        return;
    }
    pf_claim_print_scope(&text, claim);
    print_comment(report, "", text.data);
    for (slong i = 0; i < claim->finding_count; i++) {
        pf_text_truncate(&text, 0);
        pf_finding_describe(&text, claim->findings + i);
        print_comment(report, claim->findings[i].caption, pf_text_str(&text));
    }
}

static void print_stop(pf_report *report, const char *file, const char *explanation)
{
    char *first_line SCOPED(pf_free_scoped) = pf_strndup(explanation, strcspn(explanation, "\n"));
    print_test(report, false, "stopped: ", file);
    print_comment(report, "", first_line);
}

static void finish(pf_report *report)
{
    pf_text_printf(&report->out, "1..%ld\n", test_count(report));
}

const pf_report_style pf_tap_style = {start, open_section, print_claim, print_stop, NULL, finish};
