/* Reports on claims, grouped by publication, in several styles. */
#ifndef PF_REPORT_H
#define PF_REPORT_H

#include "lang/claims/claim.h"

typedef enum {
    VERDICT_HOLDS,
    VERDICT_CORRECTION, /* a check that holds, follows an erratum, and is labelled "corrected" */
    VERDICT_MISPRINT,   /* an erratum with a false case */
    VERDICT_SLIP,       /* likewise */
    VERDICT_FALSE,      /* a check with a false case */
    VERDICT_NO_MISPRINT,
    VERDICT_NO_PROOF, /* a check that holds only for generic values, in a strict report */
    VERDICT_UNDECIDED,
    VERDICT_ERROR
} pf_verdict;

typedef struct {
    slong in_symbols;       /* checks that hold, by how they were shown */
    slong for_all_integers; /* which are among those */
    slong generically;
    slong on_cases;
    slong sampled;
    slong asides; /* which hold, and which no report prints a count of */
    slong misprints;
    slong slips;
    slong failed;
    slong undecided;
    slong errors; /* claims that could not be evaluated, and worksheets that stopped */
} pf_tally;

typedef struct pf_report pf_report;

/* Any of these but `claim` may be NULL. */
typedef struct {
    void (*start)(pf_report *report);
    void (*open_section)(pf_report *report);
    void (*claim)(pf_report *report, const pf_claim *claim, pf_verdict verdict);
    void (*stop)(pf_report *report, const char *file, const char *explanation);
    void (*close_section)(pf_report *report);
    void (*finish)(pf_report *report);
} pf_report_style;

extern const pf_report_style pf_text_style;
extern const pf_report_style pf_summary_style;
extern const pf_report_style pf_json_style;
extern const pf_report_style pf_tap_style;
extern const pf_report_style pf_markdown_style;
extern const pf_report_style pf_latex_style;

const pf_report_style *pf_style_of(pf_format format);

struct pf_report {
    const pf_report_style *style;
    bool color;
    bool brief;  /* leave out the checks that hold, but for corrections */
    bool strict; /* a check that may have exceptions fails */
    bool bare;   /* no sections, as between a worksheet's printed values */
    pf_text out; /* the caller takes the text from here, as often as it likes */
    pf_text heading;
    pf_text deferred; /* what a summary shows once the section is counted */
    pf_text standins; /* the characters that a LaTeX document has defined */
    slong sections;
    pf_tally section;
    pf_tally total;
    bool after_misprint;
    bool after_slip;
};

void pf_report_start(pf_report *report);
void pf_report_add(pf_report *report, const pf_claim *claim);
void pf_report_stop(pf_report *report, const char *file, const char *explanation);
void pf_report_finish(pf_report *report);
void pf_report_clear(pf_report *report);

/* Whether all that was counted is settled: no error, and no claim left undecided. */
static inline bool pf_tally_is_settled(const pf_tally *tally)
{
    return tally->errors + tally->undecided == 0;
}

/* For the styles. */

/* A brief report only counts the checks that hold, and the slips with their corrections. */
bool pf_report_omits(const pf_report *report, pf_verdict verdict);
slong pf_tally_claims(const pf_tally *tally);

/* Words such as "12 claims hold (9 in symbols, 3 on numbers), 0 failed". */
void pf_tally_print(pf_text *out, const pf_tally *tally);
const char *pf_verdict_word(const pf_claim *claim, pf_verdict verdict);
void pf_finding_print(pf_text *out, const pf_finding *finding);

/* The same, and then its decimal if it has one. */
void pf_finding_describe(pf_text *out, const pf_finding *finding);

/* Adds a user's text with control characters as blanks, so that it cannot steer a terminal, and
   with a backslash before each of the `special` characters. */
void pf_add_escaped(pf_text *out, const char *text, const char *special);

/* Adds a user's text in one of these colours, if the report has colour (text.c). */
#define PAINT_PLAIN "0"
#define PAINT_BOLD "1"
#define PAINT_DIM "2"
#define PAINT_RED "1;31"
#define PAINT_GREEN "32"
#define PAINT_YELLOW "1;33"
void pf_paint(pf_report *report, const char *color, const char *text);

static inline const char *pf_tally_color(const pf_tally *tally)
{
    return tally->failed > 0 || !pf_tally_is_settled(tally) ? PAINT_RED : PAINT_GREEN;
}

#endif
