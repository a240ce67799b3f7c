/* What all styles of report share: sections, verdicts and counts. */
#include "config.h"

#include <strings.h>

#include "lang/report/report.h"

void pf_report_start(pf_report *report)
{
    if (report->style->start)
        report->style->start(report);
}

static void close_section(pf_report *report)
{
    if (report->sections > 0 && report->style->close_section)
        report->style->close_section(report);
}

static void enter_section(pf_report *report, const char *heading)
{
    if (report->bare ||
        (report->sections > 0 && strcmp(pf_text_str(&report->heading), heading) == 0))
        return;
    close_section(report);
    pf_text_truncate(&report->heading, 0);
    pf_text_add(&report->heading, heading);
    report->section = (pf_tally){0};
    report->after_misprint = false;
    report->sections++;
    if (report->style->open_section)
        report->style->open_section(report);
}

static pf_verdict verdict_on(const pf_claim *claim, const pf_report *report)
{
    static const char correction[] = "corrected";
    if (claim->error.length > 0)
        return VERDICT_ERROR;
    if (claim->doubt.length > 0)
        return VERDICT_UNDECIDED;
    if (claim->is_erratum)
        return !claim->passed   ? VERDICT_NO_MISPRINT
               : claim->is_slip ? VERDICT_SLIP
                                : VERDICT_MISPRINT;
    if (!claim->passed)
        return VERDICT_FALSE;
    if (report->strict && claim->generic.length > 0)
        return VERDICT_NO_PROOF;
    return report->after_misprint && strncasecmp(claim->label, correction, strlen(correction)) == 0
               ? VERDICT_CORRECTION
               : VERDICT_HOLDS;
}

static void count(pf_tally *tally, const pf_claim *claim, pf_verdict verdict)
{
    if (verdict == VERDICT_ERROR)
        tally->errors++;
    else if (verdict == VERDICT_UNDECIDED)
        tally->undecided++;
    else if (!claim->passed)
        tally->failed++;
    else if (claim->is_slip)
        tally->slips++;
    else if (claim->is_erratum)
        tally->misprints++;
    else if (claim->is_aside)
        tally->asides++;
    else if (claim->is_sample)
        tally->sampled++;
    else if (claim->generic.length > 0)
        tally->generically++;
    else if (claim->symbols.length == 0)
        tally->on_cases++;
    else {
        tally->in_symbols++;
        tally->for_all_integers += claim->integers.length > 0;
    }
}

void pf_report_add(pf_report *report, const pf_claim *claim)
{
    enter_section(report, claim->source ? claim->source : claim->file);
    pf_verdict verdict = verdict_on(claim, report);
    pf_claim judged = *claim;
    judged.passed &= verdict != VERDICT_NO_PROOF;
    report->after_slip =
        verdict == VERDICT_SLIP || (report->after_slip && verdict == VERDICT_CORRECTION);
    report->after_misprint =
        report->after_slip || verdict == VERDICT_MISPRINT || verdict == VERDICT_CORRECTION;
    count(&report->section, &judged, verdict);
    count(&report->total, &judged, verdict);
    report->style->claim(report, &judged, verdict);
}

bool pf_report_omits(const pf_report *report, pf_verdict verdict)
{
    return report->brief && (verdict == VERDICT_HOLDS || report->after_slip);
}

void pf_report_stop(pf_report *report, const char *file, const char *explanation)
{
    enter_section(report, file);
    report->section.errors++;
    report->total.errors++;
    if (report->style->stop)
        report->style->stop(report, file, explanation);
}

void pf_report_finish(pf_report *report)
{
    close_section(report);
    if (report->style->finish)
        report->style->finish(report);
}

void pf_report_clear(pf_report *report)
{
    pf_text_clear(&report->out);
    pf_text_clear(&report->heading);
    pf_text_clear(&report->deferred);
    pf_text_clear(&report->standins);
}

static slong count_held(const pf_tally *tally)
{
    return tally->in_symbols + tally->generically + tally->on_cases + tally->sampled;
}

slong pf_tally_claims(const pf_tally *tally)
{
    return count_held(tally) + tally->asides + tally->misprints + tally->slips + tally->failed +
           tally->undecided;
}

void pf_tally_print(pf_text *out, const pf_tally *tally)
{
    slong held = count_held(tally);
    pf_text_printf(out, "%ld %s", held, held == 1 ? "claim holds" : "claims hold");
    if (held > 0) {
        pf_text_printf(out, " (%ld in symbols, ", tally->in_symbols);
        if (tally->generically > 0)
            pf_text_printf(out, "%ld but for special values, ", tally->generically);
        pf_text_printf(out, "%ld on numbers", tally->on_cases);
        if (tally->sampled > 0)
            pf_text_printf(out, ", %ld only sampled", tally->sampled);
        pf_text_add_char(out, ')');
    }
    if (tally->misprints > 0)
        pf_text_printf(out, ", %ld misprint%s shown", tally->misprints,
                       pf_plural(tally->misprints));
    if (tally->slips > 0)
        pf_text_printf(out, ", %ld slip%s", tally->slips, pf_plural(tally->slips));
    pf_text_printf(out, ", %ld failed", tally->failed);
    if (tally->undecided > 0)
        pf_text_printf(out, ", %ld not decided", tally->undecided);
    if (tally->errors > 0)
        pf_text_printf(out, ", %ld error%s", tally->errors, pf_plural(tally->errors));
}

const char *pf_verdict_word(const pf_claim *claim, pf_verdict verdict)
{
    static const char *const words[] = {
        [VERDICT_HOLDS] = "holds",        [VERDICT_CORRECTION] = "holds",
        [VERDICT_MISPRINT] = "misprint",  [VERDICT_FALSE] = "FAILED",
        [VERDICT_NO_MISPRINT] = "FAILED", [VERDICT_ERROR] = "ERROR",
        [VERDICT_SLIP] = "slip",          [VERDICT_NO_PROOF] = "FAILED",
        [VERDICT_UNDECIDED] = "OPEN",
    };
    if (verdict == VERDICT_HOLDS && (claim->is_sample || claim->is_aside))
        return claim->is_sample ? "sampled" : "aside";
    return words[verdict];
}

void pf_finding_print(pf_text *out, const pf_finding *finding)
{
    slong start = out->length;
    if (finding->words) {
        pf_text_add(out, finding->words);
    } else if (pf_value_print(out, &finding->value, PF_AS_TEXT)) {
        pf_text_truncate(out, start);
        pf_text_add(out, pf_describe(&finding->value));
    }
}

void pf_finding_describe(pf_text *out, const pf_finding *finding)
{
    pf_finding_print(out, finding);
    if (finding->decimal)
        pf_text_printf(out, "  (about %s)", finding->decimal);
}

void pf_add_escaped(pf_text *out, const char *text, const char *special)
{
    for (; *text; text++) {
        bool c1_control = text[0] == '\xC2' && (text[1] & 0xE0) == 0x80;
        text += c1_control;
        if (strchr(special, *text))
            pf_text_add_char(out, '\\');
        pf_text_add_bytes(out, c1_control || (unsigned char)*text < ' ' ? " " : text, 1);
    }
}
