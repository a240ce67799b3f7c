/* Finding a sheet's blocks and solutions, line by line. What only looks like the mark of a solution
   is an error, since to pass over it would print the solution in the handout. */
#include "config.h"

#include <ctype.h>
#include <strings.h>

#include "cli/sheet/sheet.h"

void sheet_clear(sheet *s)
{
    for (slong i = 0; i < s->count; i++)
        pf_text_clear(&s->pieces[i].shown);
    flint_free(s->pieces);
    pf_source_clear(&s->source);
}

static const char *line_end(const char *at)
{
    return at + strcspn(at, "\n");
}

static const char *next_line(const char *at)
{
    return line_end(at) + (*line_end(at) != '\0');
}

const char *sheet_line_start(const sheet *s, slong line)
{
    const char *at = pf_text_str(&s->source.text);
    for (; line > 1 && *at; line--)
        at = next_line(at);
    return at;
}

static sheet_piece *add_piece(sheet_scanner *scan, sheet_piece_kind kind, sheet_span text)
{
    sheet *s = scan->sheet;
    for (; scan->counted < text.start; scan->counted++)
        scan->line += *scan->counted == '\n';
    s->pieces = pf_grow(s->pieces, s->count, &s->capacity, sizeof(sheet_piece));
    s->pieces[s->count] = (sheet_piece){kind, text, .line = scan->line, .solution = scan->solution};
    return s->pieces + s->count++;
}

void sheet_drop(sheet_scanner *scan, sheet_span whole)
{
    if (scan->taken < whole.start)
        add_piece(scan, PIECE_TEXT, (sheet_span){scan->taken, whole.start});
    scan->at = scan->taken = whole.end;
}

sheet_piece *sheet_cut(sheet_scanner *scan, sheet_piece_kind kind, sheet_span whole,
                       sheet_span text)
{
    sheet_drop(scan, whole);
    return add_piece(scan, kind, text);
}

/* Passes blanks, the signs of quotes, and markers such as "-", "1." and "(a)". */
static const char *skip_margin(const char *at)
{
    for (;;) {
        at += strspn(at, " \t>");
        const char *label = at + (*at == '(');
        size_t size = isalpha((unsigned char)*label) ? FLINT_MAX(strspn(label, "ivx"), 1)
                                                     : strspn(label, "0123456789#");
        const char *end = size > 0 && (label[size] == '.' || label[size] == ')') ? label + size + 1
                          : *at == '-' || *at == '*' || *at == '+'               ? at + 1
                                                                                 : at;
        if (end == at || (*end != ' ' && *end != '\t'))
            return at;
        at = end;
    }
}

/* The count of signs in the fence at that place, or 0. */
static size_t fence_size(const char *at)
{
    size_t size = *at == '`' || *at == '~' || *at == ':' ? strspn(at, (char[]){*at, '\0'}) : 0;
    return size < 3 || (*at == '`' && at[size + strcspn(at + size, "`\n")] == '`') ? 0 : size;
}

static bool is_blank(const char *at)
{
    return at + strspn(at, " \t") == line_end(at);
}

const char *sheet_paragraph_end(const char *at)
{
    do
        at = next_line(at);
    while (!is_blank(at + strspn(at, " \t>")) && !fence_size(skip_margin(at)));
    return at;
}

static bool next_word(sheet_span *word)
{
    static const char between[] = " \t{}.,:=\"'\n";
    const char *end = line_end(word->end);
    word->start = word->end + strspn(word->end, between);
    word->end = word->start + strcspn(word->start, between);
    return word->start < end;
}

static bool is_word(sheet_span word, const char *text)
{
    return (size_t)sheet_length(word) == strlen(text) &&
           strncasecmp(word.start, text, strlen(text)) == 0;
}

static bool names_solution(sheet_span word)
{
    return is_word(word, "solution") || is_word(word, "solutions");
}

typedef struct {
    sheet_scanner scan;
    slong solutions;
    slong depth;          /* of divisions */
    slong solution_depth; /* of the one that is the open solution */
    const char *outermost;
} walk;

static pf_status read_options(bool *echo, bool *is_solution, sheet *s, sheet_span word)
{
    while (next_word(&word)) {
        *echo |= is_word(word, "echo");
        *is_solution |= names_solution(word);
        if (!is_word(word, "echo") && !names_solution(word))
            return pf_fail("a block has no option `%.*s`", (int)sheet_length(word), word.start) &&
                   pf_hint("its options are `echo` and `solution`") &&
                   sheet_blame(s, word.start, word.end);
    }
    return PF_OK;
}

/* A block in another language is text, but it too may be a solution. */
static pf_status scan_code(walk *w, const char *fence, size_t size)
{
    sheet_scanner *scan = &w->scan;
    sheet_span code = {next_line(fence), next_line(fence)};
    for (;; code.end = next_line(code.end)) {
        const char *at = code.end + strspn(code.end, " \t>");
        bool may_close = *at == *fence && fence_size(at) >= size;
        sheet_span language = {NULL, at + fence_size(at)};
        if (!*at || (may_close && next_word(&language) && is_word(language, "pf")))
            return pf_fail("this block is never closed") &&
                   sheet_blame(scan->sheet, fence, line_end(fence));
        if (may_close && is_blank(at + fence_size(at)))
            break;
    }
    sheet_span whole = {scan->at, next_line(code.end)};
    sheet_span word = {NULL, fence + size};
    bool runs = next_word(&word) && is_word(word, "pf");
    bool echo = false;
    bool is_solution = false;
    if (runs && read_options(&echo, &is_solution, scan->sheet, word))
        return PF_FAILED;
    for (word.end = fence + size; !runs && next_word(&word);)
        if (names_solution(word) || is_word(word, "pf") || is_word(word, "pf-solution"))
            return pf_fail("only a block that starts with `pf` is run, or can be a solution") &&
                   pf_hint("write ```pf solution, or put it between `::: solution` and `:::`") &&
                   sheet_blame(scan->sheet, word.start, word.end);
    scan->at = whole.end;
    if (!runs)
        return PF_OK;
    sheet_piece *piece = sheet_cut(scan, PIECE_BLOCK, whole, code);
    piece->margin = (sheet_span){whole.start, fence};
    piece->echo = echo;
    if (is_solution && !piece->solution)
        piece->solution = ++w->solutions;
    return PF_OK;
}

static sheet_span find_title(const char *classes)
{
    static const char key[] = "title=\"";
    static const char usual[] = "Solution.";
    const char *title = strstr(classes, key);
    if (!title || title > line_end(classes))
        return (sheet_span){usual, usual + strlen(usual)};
    title += strlen(key);
    return (sheet_span){title, title + strcspn(title, "\"\n")};
}

/* A title alone makes no solution: "Existence of solutions" may well head an exercise. */
static pf_status read_classes(bool *is_solution, sheet *s, const char *classes)
{
    sheet_span near = {NULL, NULL};
    const char *title = strstr(classes, "title=\"");
    for (sheet_span word = {NULL, classes}; next_word(&word);) {
        if (title && word.start > title && word.start < find_title(classes).end) {
            near = names_solution(word) ? word : near;
            continue;
        }
        char *name SCOPED(pf_free_scoped) = pf_strndup(word.start, (size_t)sheet_length(word));
        pf_suggestion nearest = {name, NULL, 0};
        pf_suggest(&nearest, "solution");
        *is_solution |= names_solution(word);
        near = nearest.best || strstr(name, "olution") ? word : near;
    }
    return near.start && !*is_solution &&
           pf_fail("this part would be in the handout, since its class is not `solution`") &&
           pf_hint("write `::: solution`, or take a name that is less like it") &&
           sheet_blame(s, near.start, near.end);
}

static pf_status scan_division(walk *w, const char *fence, size_t size)
{
    sheet_scanner *scan = &w->scan;
    sheet_span whole = {scan->at, next_line(fence)};
    sheet_span margin = {scan->at, fence};
    bool is_solution = false;
    scan->at = whole.end;
    if (is_blank(fence + size)) {
        if (w->depth == 0)
            return pf_fail("this closes nothing") &&
                   pf_hint("a solution starts with the line `::: solution`") &&
                   sheet_blame(scan->sheet, fence, fence + size);
        if (w->depth-- == w->solution_depth) {
            sheet_cut(scan, PIECE_CLOSE, whole, margin)->margin = margin;
            scan->solution = w->solution_depth = 0;
        }
        return PF_OK;
    }
    w->outermost = w->depth++ == 0 ? fence : w->outermost;
    if (read_classes(&is_solution, scan->sheet, fence + size))
        return PF_FAILED;
    sheet_span rest = {NULL, fence + size};
    if (is_solution && strpbrk(rest.end, "{=\n") == strchr(rest.end, '\n') && next_word(&rest) &&
        next_word(&rest))
        return pf_fail("a solution's text starts on the line after its mark") &&
               sheet_blame(scan->sheet, rest.start, line_end(fence));
    if (is_solution && !scan->solution) {
        sheet_piece *piece = sheet_cut(scan, PIECE_OPEN, whole, margin);
        piece->text = find_title(fence + size);
        piece->margin = margin;
        piece->solution = scan->solution = ++w->solutions;
        w->solution_depth = w->depth;
    }
    return PF_OK;
}

pf_status sheet_scan(sheet *s)
{
    const char *text = pf_text_str(&s->source.text);
    walk w = {.scan = {s, text, text, text, 1, 0}};
    while (*w.scan.at) {
        const char *start = skip_margin(w.scan.at);
        size_t size = fence_size(start);
        if (size == 0 ? sheet_scan_inline(&w.scan)
                      : (*start == ':' ? scan_division : scan_code)(&w, start, size))
            return PF_FAILED;
    }
    sheet_drop(&w.scan, (sheet_span){w.scan.at, w.scan.at});
    return w.depth > 0 && pf_fail("this part is never closed") &&
           pf_hint("end it with the line `:::`") &&
           sheet_blame(s, w.outermost, line_end(w.outermost));
}
