/* polarform sheet. The Markdown is cut into pieces, their code is run, and they are joined again
   with the results. Pandoc makes every other format from that. */
#ifndef PF_SHEET_H
#define PF_SHEET_H

#include "lang/session.h"

typedef enum {
    SHEET_MARKDOWN,
    SHEET_HTML,
    SHEET_LATEX,
    SHEET_PDF
} sheet_format;

typedef struct {
    const char *start;
    const char *end;
} sheet_span;

static inline slong sheet_length(sheet_span span)
{
    return span.end - span.start;
}

typedef enum {
    PIECE_TEXT,
    PIECE_DOLLAR,  /* one that opens no formula */
    PIECE_FORMULA, /* empty: the place just inside the start of one */
    PIECE_VALUE,   /* code inside a sentence */
    PIECE_BLOCK,
    PIECE_OPEN, /* a solution, whose text is its title */
    PIECE_CLOSE
} sheet_piece_kind;

typedef struct {
    sheet_piece_kind kind;
    sheet_span text;   /* for a value or a block, the code */
    sheet_span margin; /* before a fence: blanks, the signs of quotes, and a list's marker */
    slong line;
    slong solution; /* which one it is in, from 1; 0 if it is in the handout */
    bool in_math;
    bool echo;
    pf_text shown; /* what its code gave, as Markdown */
} sheet_piece;

typedef struct {
    pf_source source;
    sheet_format format;
    bool with_solutions;
    slong seed;
    const char *encoding;
    sheet_piece *pieces;
    slong count;
    slong capacity;
    sheet_span fault; /* the place of the latest failure, if it has one */
    bool explained;   /* that failure is on standard error already */
    bool refuted;     /* it is a claim that is false */
} sheet;

void sheet_clear(sheet *s);

static inline pf_status sheet_blame(sheet *s, const char *start, const char *end)
{
    s->fault = (sheet_span){start, end};
    return PF_FAILED;
}

/* The start of a line, counted from 1. */
const char *sheet_line_start(const sheet *s, slong line);

/* Cutting (scan.c, scan_inline.c). */

typedef struct {
    sheet *sheet;
    const char *at;
    const char *taken; /* the end of the latest piece */
    const char *counted;
    slong line; /* that `counted` is on */
    slong solution;
} sheet_scanner;

MUST_CHECK pf_status sheet_scan(sheet *s);

/* Adds the text up to `whole`, and then a piece in its place. Scanning goes on after it. */
sheet_piece *sheet_cut(sheet_scanner *scan, sheet_piece_kind kind, sheet_span whole,
                       sheet_span text);

/* The same, with nothing in its place. */
void sheet_drop(sheet_scanner *scan, sheet_span whole);

/* Where the paragraph ends that `at` is in. */
const char *sheet_paragraph_end(const char *at);

/* Scans to the end of a line, which a formula or a comment may take to a later one. */
MUST_CHECK pf_status sheet_scan_inline(sheet_scanner *scan);

/* Running (run.c, solution.c). */

MUST_CHECK pf_status sheet_run(sheet *s);

/* What keeps solutions from changing the handout. */
typedef struct {
    pf_random draws; /* the stream that is not in use */
    pf_assumed assumed;
    pf_text assumptions;
    slong *bounds; /* each solution's first statement, and the one after its last */
    slong bound_count;
    slong bound_capacity;
} sheet_screen;

void sheet_screen_clear(sheet_screen *screen);
void sheet_enter_solution(sheet_screen *screen, pf_session *session);
void sheet_leave_solution(sheet_screen *screen, pf_session *session);

/* Markdown (values.c, operand.c, join.c). */

/* Adds a value to what the piece shows. */
MUST_CHECK pf_status sheet_show(pf_text *out, const sheet *s, const sheet_piece *piece,
                                const pf_value *value);
void sheet_show_code(pf_text *out, const char *code);

/* Adds a number to a formula, in brackets if what stands around `place` would split it. */
void sheet_add_operand(pf_text *out, const char *latex, const sheet *s, sheet_span place);

/* Tells the filter and LaTeX which line a formula comes from, where they can fail on it. */
void sheet_mark_line(pf_text *out, const sheet *s, slong line);
void sheet_join(pf_text *out, const sheet *s);

/* Other programs (workshop.c, pandoc.c). */

/* A private folder, which is removed with all that is in it. */
typedef struct {
    pf_text folder;
} sheet_workshop;

void sheet_workshop_clear(sheet_workshop *shop);
MUST_CHECK pf_status sheet_workshop_open(sheet_workshop *shop);
MUST_CHECK pf_status sheet_workshop_put(const sheet_workshop *shop, const char *name,
                                        const pf_text *contents);

/* Adds a file's bytes. */
MUST_CHECK pf_status sheet_workshop_get(pf_text *res, const sheet_workshop *shop, const char *name);

enum {
    SHEET_NO_PROGRAM = 127
};

/* Runs a program in the folder, with all that it prints in the file "log". */
MUST_CHECK pf_status sheet_workshop_run(int *status, const sheet_workshop *shop,
                                        const char *const *words);

MUST_CHECK pf_status sheet_convert(sheet *s, const pf_text *markdown, const char *path);

#endif
