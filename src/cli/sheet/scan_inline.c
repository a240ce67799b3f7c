/* Finding the values and formulas in a paragraph, by pandoc's rules for code and for dollars. */
#include "config.h"

#include <ctype.h>
#include <strings.h>

#include "cli/sheet/sheet.h"

static bool starts_with(const char *at, const char *text)
{
    return strncasecmp(at, text, strlen(text)) == 0;
}

static bool is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\n';
}

static bool opens_value(const char *at)
{
    return strncmp(at, "`pf", 3) == 0 && is_space(at[3]);
}

/* The place after the code that opens here, or NULL if it is not closed. */
static const char *code_end(const char *at, const char *limit)
{
    size_t size = strspn(at, "`");
    if (opens_value(at)) { /* another may follow at once */
        at = memchr(at + 1, '`', (size_t)(limit - at - 1));
        return at ? at + 1 : NULL;
    }
    for (at += size; at < limit; at += FLINT_MAX(strspn(at, "`"), 1))
        if (strspn(at, "`") == size)
            return at + size;
    return NULL;
}

static pf_status scan_code(sheet_scanner *scan, bool in_math)
{
    const char *at = scan->at;
    const char *end = code_end(at, sheet_paragraph_end(at));
    if (!opens_value(at))
        scan->at = end && !in_math ? end : at + strspn(at, "`");
    else if (end)
        sheet_cut(scan, PIECE_VALUE, (sheet_span){at, end}, (sheet_span){at + 3, end - 1})
            ->in_math = in_math;
    else
        return pf_fail("this value is never closed") && sheet_blame(scan->sheet, at, at + 3);
    return PF_OK;
}

/* The first `closer` that is neither escaped nor inside a value or a group of text. */
static const char *find_closer(const char *at, const char *closer)
{
    const char *limit = sheet_paragraph_end(at);
    for (slong depth = 0; at && at < limit;) {
        if (depth == 0 && strncmp(at, closer, strlen(closer)) == 0)
            return at;
        bool opens_text = strncmp(at, "\\text{", 6) == 0;
        depth += opens_text ? 1 : depth > 0 ? (*at == '{') - (*at == '}') : 0;
        at = opens_value(at) ? code_end(at, limit) : at + (opens_text ? 6 : *at == '\\' ? 2 : 1);
    }
    return NULL;
}

static pf_status scan_formula(sheet_scanner *scan, sheet_span inside, size_t closer_size)
{
    sheet_span start = {inside.start, inside.start};
    sheet_cut(scan, PIECE_FORMULA, start, start);
    while (scan->at < inside.end)
        if (*scan->at != '`')
            scan->at += *scan->at == '\\' ? 2 : 1;
        else if (scan_code(scan, true))
            return PF_FAILED;
    scan->at = inside.end + closer_size;
    return PF_OK;
}

static pf_status scan_dollar(sheet_scanner *scan)
{
    const char *at = scan->at;
    bool is_display = at[1] == '$';
    const char *end = find_closer(at + 1 + is_display, is_display ? "$$" : "$");
    if (is_display && !end)
        return pf_fail("this formula is not closed before its paragraph ends") &&
               sheet_blame(scan->sheet, at, at + 2);
    if (is_display ||
        (end && !is_space(at[1]) && !is_space(end[-1]) && !isdigit((unsigned char)end[1])))
        return scan_formula(scan, (sheet_span){at + 1 + is_display, end}, 1 + is_display);
    sheet_cut(scan, PIECE_DOLLAR, (sheet_span){at, at + 1}, (sheet_span){at, at + 1});
    return PF_OK;
}

/* The displays of amsmath need no dollars. */
static pf_status scan_backslash(sheet_scanner *scan)
{
    static const char *const displays[] = {"align",  "align*",  "equation", "equation*",
                                           "gather", "gather*", "multline", "multline*"};
    const char *at = scan->at;
    for (slong i = 0; i < COUNT_OF(displays) && at[1] == 'b'; i++) {
        char opener[32];
        char closer[32];
        int size = snprintf(opener, sizeof opener, "\\begin{%s}", displays[i]);
        snprintf(closer, sizeof closer, "\\end{%s}", displays[i]);
        const char *end = starts_with(at, opener) ? find_closer(at + size, closer) : NULL;
        if (end)
            return scan_formula(scan, (sheet_span){at + size, end}, strlen(closer));
    }
    scan->at += at[1] && at[1] != '\n' ? 2 : 1;
    return PF_OK;
}

/* Comments are the teacher's own, so none reaches the output. */
static pf_status scan_comment(sheet_scanner *scan)
{
    const char *end = strstr(scan->at, "-->");
    if (!end)
        return pf_fail("this comment is never closed") &&
               sheet_blame(scan->sheet, scan->at, scan->at + 4);
    sheet_span whole = {scan->at, end + 3};
    if (*whole.end == '\n' && whole.start > scan->sheet->source.text.data &&
        whole.start[-1] == '\n')
        whole.start--; /* an empty line in its place would end a paragraph */
    sheet_drop(scan, (sheet_span){FLINT_MAX(whole.start, scan->taken), whole.end});
    return PF_OK;
}

/* A solution as other tools mark one, or as we do but in the middle of a line. */
static bool is_stray_solution(const char *at)
{
    static const char *const openers[] = {":::",      "{.",   "<div",     "<span",
                                          "<details", "<!--", "\\begin{", "```pf",
                                          "``` pf",   "```{", "~~~pf",    "~~~ pf"};
    bool opens = starts_with(at, "<solution");
    for (slong i = 0; i < COUNT_OF(openers) && !opens; i++) {
        if (!starts_with(at, openers[i]))
            continue;
        const char *end = at + strcspn(at, ">}\n");
        if (starts_with(at, "<!--")) /* which marks nothing if it holds more than the word */
            end = end - at <= (slong)strlen("<!-- begin solutions --") ? end : at;
        for (const char *word = at; word < end; word++)
            opens |= starts_with(word, "solution");
    }
    return opens;
}

static pf_status scan_next(sheet_scanner *scan)
{
    const char *at = scan->at;
    if (strchr(":{<\\`~", *at) && is_stray_solution(at))
        return pf_fail("this does not mark a solution, which would be in the handout") &&
               pf_hint("put it between the lines `::: solution` and `:::`") &&
               sheet_blame(scan->sheet, at, at + strcspn(at, ">}\n"));
    if (starts_with(at, "<!--"))
        return scan_comment(scan);
    if (*at == '`')
        return scan_code(scan, false);
    if (*at == '$')
        return scan_dollar(scan);
    if (*at == '\\')
        return scan_backslash(scan);
    scan->at++;
    return PF_OK;
}

pf_status sheet_scan_inline(sheet_scanner *scan)
{
    while (*scan->at && *scan->at != '\n')
        if (scan_next(scan))
            return PF_FAILED;
    scan->at += *scan->at == '\n';
    return PF_OK;
}
