#include "data/files/cells.h"

#define DIGITS "0123456789"

void pf_cells_clear(pf_cells *cells)
{
    pf_text_clear(&cells->text);
    flint_free(cells->starts);
    *cells = (pf_cells){.starts = NULL};
}

/* The size of the word that the text starts with, or 0. The words end with NULL. */
static int size_of_first(const char *text, const char *const *words)
{
    for (; *words; words++)
        if (*text == **words && strncmp(text, *words, strlen(*words)) == 0)
            return (int)strlen(*words);
    return 0;
}

int pf_blank_size(const char *text)
{
    static const char *const wide[] = {"\u00A0", "\u2007", "\u2009", "\u202F", "\u200B",
                                       "\u200E", "\u200F", "\u3000", "\uFEFF", NULL};
    return (signed char)*text >= 0 ? *text == ' ' || *text == '\t' : size_of_first(text, wide);
}

static int minus_size(const char *text)
{
    static const char *const signs[] = {"-", "\u2212", "\u2013", "\u2010", "\u2011", NULL};
    return size_of_first(text, signs);
}

static const char *after_blanks(const char *at, char delimiter)
{
    while (pf_blank_size(at) && (*at != delimiter || delimiter == ' '))
        at += pf_blank_size(at);
    return at;
}

/* A spreadsheet's errors start like comments, but their rows must not vanish. */
static bool starts_comment(const char *text)
{
    static const char *const errors[] = {"N/A",   "NV",    "DIV/0", "NUM!",  "VALUE!", "REF!",
                                         "NAME?", "NULL!", "WERT!", "ZAHL!", NULL};
    if (*text != '#' || size_of_first(text + 1, errors))
        return false;
    const char *after = text + strspn(text, "#"); /* a column that was too narrow */
    return after - text < 3 || !*after || !strchr(",;\t", *after);
}

const char *pf_comment_text(const char *line)
{
    line = after_blanks(line, '\0');
    bool comment = starts_comment(line) || *line == '%' || strncmp(line, "//", 2) == 0;
    return comment ? line + strspn(line, "#%/") : NULL;
}

/* Copies from after an opening quote. Returns the place after the closing one, or NULL. */
static const char *copy_quoted(char **to, const char *at)
{
    for (; *at; at++) {
        if (*at == '"' && at[1] != '"')
            return at + 1;
        at += *at == '"';
        if (to)
            *(*to)++ = *at;
    }
    return NULL;
}

bool pf_record_is_open(const char *record)
{
    for (const char *at = strchr(record, '"'); at; at = strchr(at, '"')) {
        bool opens = at == record || strchr(",;\t|", at[-1]);
        at = opens ? copy_quoted(NULL, at + 1) : at + 1;
        if (!at)
            return true;
    }
    return false;
}

static void trim(char *cell)
{
    const char *start = after_blanks(cell, '\0');
    const char *end = start;
    for (const char *at = start; *at; at = after_blanks(end, '\0'))
        end = at + 1;
    memmove(cell, start, (size_t)(end - start));
    cell[end - start] = '\0';
}

/* Returns the place of the delimiter, or of the record's end. */
static const char *copy_cell(char *to, const char *at, char delimiter)
{
    at += at[0] == '=' && at[1] == '"';
    if (*at == '"' && copy_quoted(NULL, at + 1))
        at = copy_quoted(&to, at + 1);
    for (; *at && *at != delimiter && (*at != '\t' || delimiter != ' '); at++) {
        if (*at == ' ' && starts_comment(at + 1))
            break;
        *to++ = *at;
    }
    *to = '\0';
    return at;
}

void pf_cells_split(pf_cells *res, const char *record, char delimiter)
{
    pf_text_reserve(&res->text, (slong)strlen(record) + 1);
    const char *at = after_blanks(record, delimiter);
    slong used = 0;
    for (res->count = 0;;) {
        res->starts = pf_grow(res->starts, res->count, &res->capacity, sizeof(slong));
        res->starts[res->count++] = used;
        char *cell = res->text.data + used;
        at = copy_cell(cell, at, delimiter);
        trim(cell);
        used += (slong)strlen(cell) + 1;
        if (!*at || (delimiter != ' ' && *at != delimiter))
            return;
        const char *gap = at + 1;
        at = after_blanks(gap, delimiter);
        if (delimiter == ' ' ? !*at || starts_comment(at) : at > gap && starts_comment(at))
            return;
    }
}

slong pf_cells_used(const pf_cells *cells)
{
    slong count = cells->count;
    while (count > 0 && !*pf_cell(cells, count - 1))
        count--;
    return count;
}

static const char *after_sign(const char *text)
{
    text += *text == '=' || *text == '\''; /* a spreadsheet's marks for a formula and for text */
    return text + (*text == '+' ? 1 : minus_size(text));
}

/* The size of what may part groups of digits, where `mark` is the decimal mark. */
static int group_size(const char *text, char mark)
{
    static const char *const apostrophes[] = {"'", "\u2019", NULL};
    if (*text == '.' || *text == ',')
        return *text != mark;
    return pf_blank_size(text) + size_of_first(text, apostrophes);
}

/* The end of the digits in "12 345 678", or in "12345678". */
static const char *after_whole_part(const char *start, char mark)
{
    const char *first = start + strspn(start, DIGITS);
    const char *at = first;
    int size = first > start && first - start <= 3 && *start != '0' ? group_size(first, mark) : 0;
    while (size && strncmp(at, first, (size_t)size) == 0 && strspn(at + size, DIGITS) == 3)
        at += size + 3;
    return at;
}

static bool is_decimal_with(const char *cell, char mark)
{
    const char *start = after_sign(cell);
    const char *at = after_whole_part(start, mark);
    bool has_mark = *at == mark;
    at += has_mark ? 1 + strspn(at + 1, DIGITS) : 0;
    if (at - start == has_mark || !*at || !strchr("eEdD", *at))
        return at - start > has_mark && !*at;
    at += 1 + (at[1] == '+' ? 1 : minus_size(at + 1));
    return *at && !at[strspn(at, DIGITS)];
}

pf_mark pf_cell_mark(const char *cell)
{
    const char *first = strpbrk(cell, ".,");
    if (!first)
        return MARK_NONE;
    bool point = is_decimal_with(cell, '.');
    bool comma = is_decimal_with(cell, ',');
    if (point != comma)
        return point ? MARK_POINT : MARK_COMMA;
    if (!point)
        return MARK_NONE;
    if (strpbrk(cell, "eEdD"))
        return (pf_mark)*first;
    return *first == '.' ? MARK_POINT_OR_GROUP : MARK_COMMA_OR_GROUP;
}

void pf_cell_normalise(char *cell, char mark)
{
    char *to = cell;
    if (!is_decimal_with(cell, mark)) {
        if (*cell == '=')
            memmove(cell, cell + 1, strlen(cell));
        return;
    }
    for (const char *at = cell; *at; at++) {
        if (minus_size(at))
            *to++ = '-';
        else if (*at == mark)
            *to++ = '.';
        else if (strchr("eEdD", *at))
            *to++ = 'e';
        else if (*at >= '0' && *at <= '9')
            *to++ = *at;
    }
    *to = '\0';
}

bool pf_cell_is_number(const char *cell)
{
    LOCAL_NUM(value);
    if (is_decimal_with(cell, '.') || is_decimal_with(cell, ',') || pf_is_non_finite(cell))
        return true;
    /* A power could take long, and is worked out only when it is asked for. */
    const char *body = after_sign(cell);
    size_t arithmetic = strspn(body, DIGITS "+-*/^.()");
    if (arithmetic > 0 && !body[arithmetic] && strpbrk(body, "*/^") && strpbrk(body, DIGITS))
        return true;
    return *body && !pf_read_constant(value, body);
}
