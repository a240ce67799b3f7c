/* The report on one screen: each publication's counts, and then its errors of substance. */
#include "lang/report/report.h"

enum {
    WIDTH = 100,
    MARGIN = 12
};

/* Ends a line that stands at `column` with the text, which goes on at `margin` if it is too long.
   A word that no line can hold is left whole. */
static void print_wrapped(pf_report *report, const char *color, const char *text, slong column,
                          int margin)
{
    do {
        size_t length = strcspn(text, " ");
        while (text[length]) {
            size_t longer = length + 1 + strcspn(text + length + 1, " ");
            if (column + pf_utf8_length(text, (slong)longer) > WIDTH)
                break;
            length = longer;
        }
        char *line SCOPED(pf_free_scoped) = pf_strndup(text, length);
        pf_paint(report, color, line);
        text += length + strspn(text + length, " ");
        pf_text_printf(&report->out, "\n%*s", *text ? margin : 0, "");
        column = margin;
    } while (*text);
}

static void open_section(pf_report *report)
{
    print_wrapped(report, PAINT_BOLD, pf_text_str(&report->heading), 0, 2);
}

/* Moves what was printed from `start` on to the end of the section. */
static void defer(pf_report *report, slong start)
{
    pf_text_add(&report->deferred, pf_text_str(&report->out) + start);
    pf_text_truncate(&report->out, start);
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    slong start = report->out.length;
    if (!claim->passed) {
        pf_text_style.claim(report, claim, verdict);
    } else if (!pf_report_omits(report, verdict)) {
        pf_paint(report, PAINT_YELLOW, claim->is_erratum ? "  misprint  " : "            ");
        print_wrapped(report, claim->is_erratum ? PAINT_PLAIN : PAINT_GREEN, claim->label, MARGIN,
                      MARGIN);
    }
    defer(report, start);
}

static void print_stop(pf_report *report, const char *file, const char *explanation)
{
    slong start = report->out.length;
    pf_text_style.stop(report, file, explanation);
    defer(report, start);
}

static void add_count(pf_text *out, slong count, const char *one, const char *many)
{
    if (count > 0)
        pf_text_printf(out, ", %ld %s", count, count == 1 ? one : many);
}

static void add_held(pf_text *out, const pf_tally *tally, const char *numbers)
{
    pf_text_printf(out, "%ld proved in general", tally->in_symbols);
    if (tally->for_all_integers > 0)
        pf_text_printf(out, " (%ld for all integers)", tally->for_all_integers);
    add_count(out, tally->generically, "but for special values", "but for special values");
    pf_text_printf(out, ", %ld hold%s on %s, %ld only sampled", tally->on_cases,
                   tally->on_cases == 1 ? "s" : "", numbers, tally->sampled);
}

static void add_unsettled(pf_text *out, const pf_tally *tally)
{
    add_count(out, tally->undecided, "not decided", "not decided");
    add_count(out, tally->errors, "could not be run", "could not be run");
}

static void close_section(pf_report *report)
{
    LOCAL_TEXT(words);
    const pf_tally *tally = &report->section;
    pf_text_add(&report->out, "  ");
    add_held(&words, tally, "its numbers");
    add_count(&words, tally->slips, "slip", "slips");
    add_count(&words, tally->failed, "failed", "failed");
    add_unsettled(&words, tally);
    print_wrapped(report, pf_tally_color(tally), words.data, 2, 4);
    pf_text_printf(&report->out, "%s\n", pf_text_str(&report->deferred));
    pf_text_clear(&report->deferred);
}

static void finish(pf_report *report)
{
    LOCAL_TEXT(words);
    const pf_tally *tally = &report->total;
    pf_text_add(&words, "In all, ");
    add_held(&words, tally, "numbers");
    print_wrapped(report, pf_tally_color(tally), words.data, 0, 2);
    pf_text_truncate(&words, 0);
    pf_text_printf(&words, "%ld misprint%s of substance shown, %ld slip%s, %ld failed",
                   tally->misprints, pf_plural(tally->misprints), tally->slips,
                   pf_plural(tally->slips), tally->failed);
    add_unsettled(&words, tally);
    print_wrapped(report, pf_tally_color(tally), words.data, 0, 2);
    pf_text_add(&report->out, "`polarform verify --all` lists every claim and slip, with "
                              "counterexamples.\n");
}

const pf_report_style pf_summary_style = {NULL,       open_section,  print_claim,
                                          print_stop, close_section, finish};
