/* Running a sheet's code. The handout is always made first, in a session that no solution has
   touched, so it is the same whether they are wanted or not. */
#include "cli/cli.h"
#include "cli/sheet/sheet.h"
#include "lang/report/report.h"

typedef struct {
    sheet *sheet;
    const sheet_piece *piece;
    pf_text *out;
    slong values;
} listener;

static pf_status hear_value(void *context, const pf_value *value)
{
    listener *l = context;
    l->values++;
    return sheet_show(l->out, l->sheet, l->piece, value);
}

/* A claim guards the sheet. Its verdict is shown only beside its code. */
static pf_status hear_claim(void *context, const pf_claim *claim)
{
    listener *l = context;
    pf_report report SCOPED(pf_report_clear) = {.style = &pf_text_style, .bare = true};
    pf_report_add(&report, claim);
    if (claim->passed && l->piece->echo)
        sheet_show_code(l->out, report.out.data);
    if (claim->passed)
        return PF_OK;
    cli_show_error(report.out.data);
    l->sheet->refuted = pf_tally_is_settled(&report.total);
    return pf_fail("this claim %s with the seed %ld",
                   l->sheet->refuted ? "fails" : "is not decided", l->sheet->seed);
}

/* Adds the code, with its margins as blanks if they are to stay. */
static void add_code(pf_text *out, const sheet_piece *piece, bool keeps_columns)
{
    slong width = sheet_length(piece->margin);
    slong column = 0;
    for (const char *c = piece->text.start; c < piece->text.end; c++) {
        bool in_margin = column < width && (*c == ' ' || *c == '\t' || *c == '>');
        pf_text_add_bytes(out, in_margin ? " " : c, keeps_columns || !in_margin);
        column = *c == '\n' ? 0 : in_margin ? column + 1 : width;
    }
}

/* The code stands at its own line and column, so that all places are those in the Markdown. */
static pf_status run_code(pf_session *session, const sheet *s, const sheet_piece *piece)
{
    LOCAL_SOURCE(source);
    source.name = pf_strdup(s->source.name);
    for (slong line = 1; line < piece->line; line++)
        pf_text_add_char(&source.text, '\n');
    for (const char *c = piece->text.start; c > s->source.text.data && c[-1] != '\n'; c--)
        pf_text_add_char(&source.text, ' ');
    add_code(&source.text, piece, true);
    pf_forget_failure(session);
    return pf_session_run_source(session, &source, true);
}

/* Moves a place to the sheet's own text, which has the prose around the code. */
static void relocate(pf_site *site, const pf_unit *whole, const sheet *s)
{
    if (!site->unit || strcmp(site->unit->source.name, s->source.name) != 0)
        return;
    pf_position position = pf_source_position(&site->unit->source, site->offset);
    site->offset += sheet_line_start(s, position.line) - s->source.text.data - position.line_start;
    site->unit = whole;
}

static pf_status explain(sheet *s, pf_session *session, const sheet_piece *piece)
{
    pf_unit whole = {.source = s->source};
    bool is_elsewhere =
        session->failure.unit && strcmp(session->failure.unit->source.name, s->source.name) != 0;
    relocate(&session->failure, &whole, s);
    relocate(&session->failed_call, &whole, s);
    cli_fail_in(session);
    pf_forget_failure(session);
    if (is_elsewhere)
        fprintf(stderr, "%s:%ld: note: in the code that starts here\n", s->source.name,
                piece->line);
    s->explained = true;
    return PF_FAILED;
}

static pf_status run_piece(pf_text *out, pf_session *session, sheet *s, const sheet_piece *piece,
                           bool is_repeated)
{
    LOCAL_TEXT(code);
    listener l = {s, piece, out, 0};
    pf_session_listen(session, hear_value, hear_claim, is_repeated ? NULL : cli_note, &l);
    add_code(&code, piece, false);
    if (piece->echo)
        sheet_show_code(out, pf_text_str(&code));
    if (run_code(session, s, piece))
        return explain(s, session, piece);
    return piece->kind == PIECE_VALUE && l.values != 1 &&
           pf_fail("code inside a sentence must give one value; this gives %ld", l.values) &&
           pf_hint("definitions belong in a ```pf block") &&
           sheet_blame(s, piece->text.start + 1, piece->text.end);
}

/* Solutions that are not to the problems which the student got would be worse than none. */
static pf_status repeat_piece(pf_session *session, sheet *s, const sheet_piece *piece)
{
    LOCAL_TEXT(again);
    return run_piece(&again, session, s, piece, true) ||
           (strcmp(pf_text_str(&again), pf_text_str(&piece->shown)) != 0 &&
            pf_fail("a solution above has changed what this shows in the handout") &&
            sheet_blame(s, piece->text.start, piece->text.end));
}

static pf_status run_all(sheet *s, bool with_solutions)
{
    LOCAL_SESSION(session);
    sheet_screen screen SCOPED(sheet_screen_clear) = {
        .draws = pf_random_named((uint64_t)s->seed, "solutions")};
    slong solution = 0;
    session->draws = (pf_random){(uint64_t)s->seed};
    pf_session_configure(session, 0, s->encoding);
    pf_value_set_si(&pf_define_global(session, "seed")->value, s->seed);
    for (sheet_piece *piece = s->pieces; piece < s->pieces + s->count; piece++) {
        if ((piece->kind != PIECE_VALUE && piece->kind != PIECE_BLOCK) ||
            (piece->solution && !with_solutions))
            continue;
        if (solution && solution != piece->solution)
            sheet_leave_solution(&screen, session);
        if (piece->solution && solution != piece->solution)
            sheet_enter_solution(&screen, session);
        solution = piece->solution;
        if (with_solutions && !solution ? repeat_piece(session, s, piece)
                                        : run_piece(&piece->shown, session, s, piece, false))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status sheet_run(sheet *s)
{
    return run_all(s, false) || (s->with_solutions && run_all(s, true));
}
