/* The report for a terminal. */
#include "lang/report/report.h"

enum {
    INDENT = 12,
    WIDEST_VALUE = 2000
};

void pf_paint(pf_report *report, const char *color, const char *text)
{
    if (report->color)
        pf_text_printf(&report->out, "\x1B[%sm", color);
    pf_add_escaped(&report->out, text, "");
    pf_text_add(&report->out, report->color ? "\x1B[0m" : "");
}

static void open_section(pf_report *report)
{
    pf_paint(report, PAINT_BOLD, pf_text_str(&report->heading));
    pf_text_add_char(&report->out, '\n');
}

static void print_detail(pf_report *report, const char *caption, const char *text)
{
    LOCAL_TEXT(line);
    pf_text_printf(&line, "%*s%-13s", INDENT, "", caption);
    pf_paint(report, PAINT_DIM, line.data);
    pf_text_truncate(&line, 0);
    pf_text_add(&line, text);
    pf_text_abridge(&line, WIDEST_VALUE);
    pf_add_escaped(&report->out, pf_text_str(&line), "");
    pf_text_add_char(&report->out, '\n');
}

static void print_headline(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    LOCAL_TEXT(note);
    const char *word = pf_verdict_word(claim, verdict);
    pf_text_add(&report->out, "  ");
    pf_paint(report,
             !claim->passed      ? PAINT_RED
             : claim->is_erratum ? PAINT_YELLOW
                                 : PAINT_GREEN,
             word);
    pf_text_printf(&report->out, "%*s", INDENT - 2 - (int)strlen(word), "");
    pf_add_escaped(&report->out, claim->label, "");
    pf_text_add(&note, "  (");
    if (verdict == VERDICT_ERROR)
        pf_text_add(&note, "cannot be evaluated");
    else
        pf_claim_print_scope(&note, claim);
    pf_text_add_char(&note, ')');
    pf_paint(report, PAINT_DIM, note.data);
    pf_text_add_char(&report->out, '\n');
}

/* A misprint and its correction are told by their labels alone. */
static void print_briefly(pf_report *report, const pf_claim *claim)
{
    pf_text_add(&report->out, "  ");
    pf_paint(report, PAINT_YELLOW, claim->is_erratum ? "misprint  " : "          ");
    pf_paint(report, claim->is_erratum ? PAINT_PLAIN : PAINT_GREEN, claim->label);
    pf_text_add_char(&report->out, '\n');
}

static void print_proof(pf_report *report, const pf_claim *claim)
{
    for (const char *line = pf_text_str(&claim->proof); *line; line += strcspn(line, "\n") + 1)
        pf_text_printf(&report->out, "%*s%.*s\n", INDENT, "", (int)strcspn(line, "\n"), line);
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    LOCAL_TEXT(detail);
    if (report->brief && claim->passed) {
        if (!pf_report_omits(report, verdict))
            print_briefly(report, claim);
        return;
    }
    print_headline(report, claim, verdict);
    print_proof(report, claim);
    if (!claim->passed) {
        pf_text_printf(&detail, "%s:%ld", claim->file, claim->line);
        print_detail(report, "place", detail.data);
    }
    if (verdict != VERDICT_HOLDS)
        print_detail(report, "claim", pf_text_str(&claim->statement));
    for (slong i = 0; i < claim->finding_count && verdict != VERDICT_ERROR; i++) {
        pf_text_truncate(&detail, 0);
        pf_finding_describe(&detail, claim->findings + i);
        print_detail(report, claim->findings[i].caption, pf_text_str(&detail));
    }
}

static void print_stop(pf_report *report, const char *file, const char *explanation)
{
    (void)file;
    (void)explanation; /* the caller shows it on standard error */
    pf_text_add(&report->out, "  ");
    pf_paint(report, PAINT_RED, "ERROR");
    pf_text_add(&report->out, "     the worksheet stopped, before all of its claims were tried\n");
}

static void print_tally(pf_report *report, const char *lead, const pf_tally *tally)
{
    LOCAL_TEXT(words);
    pf_text_add(&words, lead);
    pf_tally_print(&words, tally);
    pf_paint(report, pf_tally_color(tally), words.data);
    pf_text_add_char(&report->out, '\n');
}

static void close_section(pf_report *report)
{
    print_tally(report, "  ", &report->section);
    pf_text_add_char(&report->out, '\n');
}

static void finish(pf_report *report)
{
    print_tally(report, "In all, ", &report->total);
    if (report->brief)
        pf_text_add(&report->out,
                    "`polarform verify --all` lists every claim, with counterexamples.\n");
}

const pf_report_style pf_text_style = {NULL,       open_section,  print_claim,
                                       print_stop, close_section, finish};
