/* Joining a sheet's pieces, with their results, into Markdown. */
#include <ctype.h>

#include "cli/sheet/sheet.h"

/* A list's marker belongs to the first line alone. */
static void add_margin(pf_text *out, sheet_span margin, bool is_first)
{
    for (const char *c = margin.start; c < margin.end; c++)
        pf_text_add_bytes(out, is_first || *c == '>' || *c == '\t' ? c : " ", 1);
}

static void end_line(pf_text *out)
{
    while (out->length > 0 && strchr(" \t", out->data[out->length - 1]))
        pf_text_truncate(out, out->length - 1);
    pf_text_add_char(out, '\n');
}

/* Whether the last line is whole, and has nothing but `blanks`. */
static bool ends_in_blank_line(const pf_text *out, const char *blanks)
{
    slong start = out->length - 1;
    while (start > 0 && strchr(blanks, out->data[start - 1]))
        start--;
    return start < 0 ||
           (out->data[out->length - 1] == '\n' && (start == 0 || out->data[start - 1] == '\n'));
}

/* Sets lines apart from what is before them, and within the list or quote that they are in. */
static void add_paragraphs(pf_text *out, sheet_span margin, const char *lines)
{
    bool has_marker = margin.start + strspn(margin.start, " \t>") < margin.end;
    if (has_marker ? !*lines : !ends_in_blank_line(out, " >")) {
        add_margin(out, margin, true);
        end_line(out);
    }
    for (const char *line = lines; *line; line += strcspn(line, "\n") + 1) {
        add_margin(out, margin, line == lines);
        pf_text_add_bytes(out, line, (slong)strcspn(line, "\n"));
        end_line(out);
    }
}

/* Only pandoc knows a division, so plain Markdown gets just the title. */
static void add_fence(pf_text *out, const sheet *s, const sheet_piece *piece)
{
    LOCAL_TEXT(lines);
    if (s->format != SHEET_MARKDOWN)
        pf_text_add(&lines, piece->kind == PIECE_OPEN ? "::: solution\n" : ":::\n\n");
    if (piece->kind == PIECE_OPEN && sheet_length(piece->text) > 0)
        pf_text_printf(&lines, "**%.*s**\n\n", (int)sheet_length(piece->text), piece->text.start);
    add_paragraphs(out, piece->margin, pf_text_str(&lines));
}

static void add_prose(pf_text *out, const sheet_piece *piece, sheet_piece_kind before)
{
    const char *start = piece->text.start;
    while (before != PIECE_VALUE && start < piece->text.end && *start == '\n' &&
           ends_in_blank_line(out, ""))
        start++;
    if (before == PIECE_VALUE && out->length > 0 && out->data[out->length - 1] == '$' &&
        isdigit((unsigned char)*start))
        pf_text_printf(out, "&#%d;", *start++); /* a dollar before a digit closes no formula */
    pf_text_add_bytes(out, start, piece->text.end - start);
}

void sheet_join(pf_text *out, const sheet *s)
{
    for (const sheet_piece *piece = s->pieces; piece < s->pieces + s->count; piece++) {
        if (piece->solution && !s->with_solutions) {
            if (piece->kind == PIECE_OPEN ||
                (piece->kind == PIECE_BLOCK && (piece == s->pieces || !piece[-1].solution)))
                add_paragraphs(out, piece->margin, "");
        } else if (piece->kind == PIECE_TEXT) {
            add_prose(out, piece, piece > s->pieces ? piece[-1].kind : PIECE_TEXT);
        } else if (piece->kind == PIECE_DOLLAR) {
            pf_text_add(out, "\\$");
        } else if (piece->kind == PIECE_FORMULA) {
            sheet_mark_line(out, s, piece->line);
        } else if (piece->kind == PIECE_VALUE) {
            pf_text_add(out, pf_text_str(&piece->shown));
        } else if (piece->kind == PIECE_BLOCK) {
            add_paragraphs(out, piece->margin, pf_text_str(&piece->shown));
        } else {
            add_fence(out, s, piece);
        }
    }
}
