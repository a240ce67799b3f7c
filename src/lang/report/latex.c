/* The report as a LaTeX document, or as paragraphs between a worksheet's displays. */
#include "show/typeset/latex.h"
#include "lang/report/report.h"

enum {
    WIDEST_VALUE = 2000
};

/* This empties `latex`. */
static void emit(pf_report *report, pf_text *latex)
{
    pf_latex_add_standins(latex, &report->standins);
    pf_text_add(&report->out, latex->data);
    pf_text_clear(latex);
}

static void start(pf_report *report)
{
    pf_latex_begin_document(&report->out);
}

static void open_section(pf_report *report)
{
    LOCAL_TEXT(latex);
    pf_text_add(&latex, "\\subsection*{\\raggedright ");
    pf_latex_prose(&latex, pf_text_str(&report->heading));
    pf_text_add(&latex, "}\n");
    emit(report, &latex);
}

/* The verdict stands in a margin, unless formulas may need the whole line. */
static void open_item(pf_text *out, const pf_report *report, const pf_claim *claim,
                      pf_verdict verdict)
{
    bool plain = verdict == VERDICT_HOLDS || verdict == VERDICT_CORRECTION;
    pf_text_printf(out, "\\par\\smallskip{\\raggedright%s\\makebox[5.5em][l]{%s%s}",
                   report->bare ? "\\noindent" : "\\leftskip5.5em\\noindent\\hspace*{-5.5em}",
                   plain ? "" : "\\bfseries ", pf_verdict_word(claim, verdict));
    pf_latex_prose(out, claim->label);
}

static void add_code(pf_text *out, const char *caption, const char *text)
{
    LOCAL_TEXT(code);
    pf_text_add(&code, text);
    pf_text_abridge(&code, WIDEST_VALUE);
    pf_text_printf(out, "\\par\n\\textit{%s:} {\\small\\ttfamily ", caption);
    pf_latex_prose(out, pf_text_str(&code));
    pf_text_add_char(out, '}');
}

static void add_finding(pf_text *out, const pf_finding *finding)
{
    LOCAL_TEXT(text);
    LOCAL_TEXT(math);
    LOCAL_TEXT(rows);
    const char *caption = finding->caption + strspn(finding->caption, " ");
    pf_finding_describe(&text, finding);
    if (finding->words || text.length > WIDEST_VALUE || pf_value_latex(&math, &finding->value)) {
        add_code(out, caption, pf_text_str(&text));
        return;
    }
    pf_latex_unfold(&rows, pf_text_str(&math));
    pf_text_printf(out, "\\par\n\\textit{%s:}", caption);
    for (const char *row = pf_text_str(&rows); *row; row += strspn(row, NEW_LINE)) {
        int length = (int)strcspn(row, NEW_LINE);
        pf_text_printf(out, "%s\\mbox{\\(\\displaystyle %.*s\\)}",
                       row == rows.data ? " " : "\\par\n", length, row);
        row += length;
    }
    if (finding->decimal)
        pf_text_printf(out, " (about %s)", finding->decimal);
    pf_text_add(out, "\\par\\vspace{2pt}");
}

static void print_stop(pf_report *report, const char *label, const char *explanation)
{
    LOCAL_TEXT(latex);
    char *first_line SCOPED(pf_free_scoped) = pf_strndup(explanation, strcspn(explanation, "\n"));
    open_item(&latex, report, &(pf_claim){.label = label}, VERDICT_ERROR);
    add_code(&latex, "cause", first_line);
    pf_text_add(&latex, "\\par}\n");
    emit(report, &latex);
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    LOCAL_TEXT(latex);
    LOCAL_TEXT(scope);
    if (verdict == VERDICT_ERROR)
        print_stop(report, claim->label, claim->error.data);
    if (verdict == VERDICT_ERROR || pf_report_omits(report, verdict))
        return;
    open_item(&latex, report, claim, verdict);
    pf_claim_print_scope(&scope, claim);
    pf_text_add(&latex, " {\\small(");
    pf_latex_prose(&latex, scope.data);
    pf_text_add(&latex, ")}");
    if (verdict != VERDICT_HOLDS)
        add_code(&latex, "claim", pf_text_str(&claim->statement));
    for (slong i = 0; i < claim->finding_count; i++)
        add_finding(&latex, claim->findings + i);
    pf_text_add(&latex, "\\par}\n");
    emit(report, &latex);
}

static void close_section(pf_report *report)
{
    pf_text_add(&report->out, "\\medskip\n");
    pf_tally_print(&report->out, &report->section);
    pf_text_add(&report->out, ".\n\n");
}

static void finish(pf_report *report)
{
    pf_text_add(&report->out, "\\bigskip\\textbf{In all, ");
    pf_tally_print(&report->out, &report->total);
    pf_text_add(&report->out, ".}\n");
    pf_latex_end_document(&report->out);
}

const pf_report_style pf_latex_style = {start,      open_section,  print_claim,
                                        print_stop, close_section, finish};
