/* The report in Markdown: a table for each publication. */
#include "lang/report/report.h"

enum {
    WIDEST_VALUE = 300
};

static void add_plain(pf_text *out, const char *text)
{
    for (; *text; text += *text != '\0') {
        char *run SCOPED(pf_free_scoped) = pf_strndup(text, strcspn(text, "<>&"));
        pf_add_escaped(out, run, "\\`*_[]|#!~$");
        text += strlen(run);
        pf_text_add(out, *text == '<' ? "&lt;" : *text == '>' ? "&gt;" : *text ? "&amp;" : "");
    }
}

static void open_section(pf_report *report)
{
    pf_text_add(&report->out, "## ");
    add_plain(&report->out, pf_text_str(&report->heading));
    pf_text_add(&report->out, "\n\n| Verdict | Claim | Evidence |\n|---|---|---|\n");
}

static void print_row(pf_report *report, const pf_claim *claim, pf_verdict verdict,
                      const char *evidence)
{
    const char *stress = verdict == VERDICT_HOLDS || verdict == VERDICT_CORRECTION ? "" : "**";
    pf_text_printf(&report->out, "| %s%s%s | ", stress, pf_verdict_word(claim, verdict), stress);
    add_plain(&report->out, claim->label);
    pf_text_add(&report->out, " | ");
    add_plain(&report->out, evidence);
    pf_text_add(&report->out, " |\n");
}

static void print_stop(pf_report *report, const char *label, const char *explanation)
{
    char *first_line SCOPED(pf_free_scoped) = pf_strndup(explanation, strcspn(explanation, "\n"));
    print_row(report, &(pf_claim){.label = label}, VERDICT_ERROR, first_line);
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    LOCAL_TEXT(evidence);
    if (verdict == VERDICT_ERROR)
        print_stop(report, claim->label, claim->error.data);
    if (verdict == VERDICT_ERROR || pf_report_omits(report, verdict))
        return;
    pf_claim_print_scope(&evidence, claim);
    if (verdict == VERDICT_CORRECTION)
        pf_text_printf(&evidence, ": %s", pf_text_str(&claim->statement));
    for (slong i = 0; i < claim->finding_count; i++) {
        LOCAL_TEXT(text);
        const char *caption = claim->findings[i].caption;
        pf_finding_describe(&text, claim->findings + i);
        pf_text_abridge(&text, WIDEST_VALUE);
        pf_text_printf(&evidence, "; %s %s", caption + strspn(caption, " "), pf_text_str(&text));
    }
    print_row(report, claim, verdict, evidence.data);
}

static void close_section(pf_report *report)
{
    pf_text_add_char(&report->out, '\n');
    pf_tally_print(&report->out, &report->section);
    pf_text_add(&report->out, ".\n\n");
}

static void finish(pf_report *report)
{
    pf_text_add(&report->out, "**In all, ");
    pf_tally_print(&report->out, &report->total);
    pf_text_add(&report->out, ".**\n");
}

const pf_report_style pf_markdown_style = {NULL,       open_section,  print_claim,
                                           print_stop, close_section, finish};
