/* What the first records of delimited text tell of the rest. */
#include <ctype.h>
#include <strings.h>

#include "data/files/csv.h"

/* How a record looks when it is split in one way. */
typedef struct {
    slong cells; /* up to the last that is not empty */
    slong numbers;
    slong words;
    slong digits; /* in the numbers */
    slong joined; /* numbers with a blank in them and a comma on each side, as in "0,5 100,5" */
} look;

static look look_at(pf_cells *cells, const char *record, char delimiter)
{
    if (pf_comment_text(record))
        return (look){0};
    pf_cells_split(cells, record, delimiter);
    look res = {.cells = pf_cells_used(cells)};
    for (slong i = 0; i < res.cells; i++) {
        const char *cell = pf_cell(cells, i);
        bool number = pf_cell_is_number(cell);
        res.numbers += number;
        res.words += !number && *cell;
        res.joined += number && delimiter == ',' && i > 0 && i + 1 < res.cells && strchr(cell, ' ');
        for (; number && *cell; cell++)
            res.digits += *cell >= '0' && *cell <= '9';
    }
    return res;
}

static bool looks_better(look a, look b)
{
    if (a.digits != b.digits)
        return a.digits > b.digits;
    if (a.words != b.words)
        return a.words < b.words;
    return a.joined != b.joined ? a.joined < b.joined : a.numbers > b.numbers;
}

/* In the order that breaks a tie. The first leaves a record whole. */
static const char delimiters[] = {'\0', '\t', ';', ',', '|', ' '};

/* A record votes for the delimiters that find the most of its digits in numbers. */
static void vote(slong *votes, pf_cells *cells, const char *record)
{
    look looks[sizeof delimiters];
    slong best = 0;
    for (slong i = 0; i < COUNT_OF(delimiters); i++) {
        looks[i] = look_at(cells, record, delimiters[i]);
        if (looks[i].numbers > 0 &&
            (looks[best].numbers == 0 || looks_better(looks[i], looks[best])))
            best = i;
    }
    for (slong i = best; best > 0 && i < COUNT_OF(delimiters); i++)
        if (looks[i].numbers > 0 && !looks_better(looks[best], looks[i]))
            votes[i] += looks[i].words == 0 ? 2 : 1; /* a title may have a number in it */
}

static char elect_delimiter(pf_csv *csv)
{
    slong votes[sizeof delimiters] = {0};
    slong winner = 0;
    for (slong i = 0; i < csv->ahead_count; i++)
        vote(votes, &csv->row, csv->ahead[i].text);
    for (slong i = 1; i < COUNT_OF(delimiters); i++)
        winner = votes[i] > votes[winner] ? i : winner;
    return winner > 0 ? delimiters[winner] : ',';
}

/* Excel's "sep=;" names the delimiter. */
static bool take_declared_delimiter(pf_csv *csv)
{
    const char *first = csv->ahead_count > 0 ? csv->ahead[0].text : "";
    first += *first == '"';
    if (strncasecmp(first, "sep=", 4) != 0 || !first[4] || (signed char)first[4] < 0)
        return false;
    csv->delimiter = first[4];
    csv->ahead_next = 1;
    return true;
}

/* Whether the commas in rows such as "0,25" are decimal marks: the header, or a row such as "1",
   shows that there is only one column. */
static bool is_one_column(pf_csv *csv)
{
    bool shown = false;
    bool started = false;
    for (slong i = 0; i < csv->ahead_count; i++) {
        look whole = look_at(&csv->row, csv->ahead[i].text, '\0');
        look split = look_at(&csv->row, csv->ahead[i].text, ',');
        if (whole.cells == 0)
            continue;
        if (whole.numbers == 0 ? started : split.cells > 1 && strchr(csv->ahead[i].text, '.'))
            return false;
        shown = split.cells == 1 || (shown && whole.numbers > 0);
        started |= whole.numbers > 0;
        if (split.cells > 2 && started)
            return false;
    }
    return shown && started;
}

static slong usual_width(const look *looks, slong count)
{
    slong best = 0;
    slong best_votes = 0;
    for (slong i = 0; i < count; i++) {
        slong votes = 0;
        for (slong j = 0; j < count; j++)
            votes += looks[j].numbers > 0 && looks[j].cells == looks[i].cells;
        if (votes > 0 && votes >= best_votes) {
            best = looks[i].cells;
            best_votes = votes;
        }
    }
    return best;
}

/* Whether the cells are single words, units aside, and one of them is a usual name for a column. */
static bool names_columns(const pf_cells *cells)
{
    bool usual = false;
    for (slong i = 0; i < cells->count; i++) {
        const char *cell = pf_cell(cells, i);
        size_t length = strcspn(cell, " ([");
        if (isalnum((unsigned char)cell[length + strspn(cell + length, " ")]) ||
            pf_cell_is_number(cell))
            return false;
        usual |= (length == 1 && strchr("tuvxyTUVXY", cell[0])) || strcmp(cell, "Points:0") == 0;
    }
    return usual;
}

/* Whether the record above a row of numbers is a header. NumPy writes it as a comment. */
static bool take_header(pf_csv *csv, const pf_csv_record *record, slong width)
{
    const char *comment = pf_comment_text(record->text);
    pf_cells_split(&csv->header, comment ? comment : record->text, csv->delimiter);
    if (comment && pf_cells_used(&csv->header) != width)
        pf_cells_split(&csv->header, comment, strchr(comment, ',') ? ',' : ' ');
    slong count = pf_cells_used(&csv->header);
    if (comment ? count != width || !names_columns(&csv->header)
                : count != width && !names_columns(&csv->header))
        return false;
    csv->header_line = record->line;
    csv->width = count;
    return true;
}

/* Whether a cell starts with a digit, which may be of full width. 1/mm is a unit. */
static bool starts_as_number(const char *cell)
{
    cell += strspn(cell, "+-.");
    if (strncmp(cell, "\xEF\xBC", 2) == 0)
        return (unsigned char)cell[2] >= 0x90 && (unsigned char)cell[2] <= 0x99;
    return isdigit((unsigned char)*cell) && strncmp(cell, "1/", 2) != 0;
}

/* Whether a row without numbers gives units, and is not one of missing or faulty values. */
static bool gives_units(const pf_cells *cells)
{
    static const char *const missing[] = {"na", "n/a", "null", "none", "?"};
    for (slong i = 0; i < cells->count; i++)
        for (slong j = 0; j < COUNT_OF(missing); j++)
            if (strcasecmp(pf_cell(cells, i), missing[j]) == 0 || *pf_cell(cells, i) == '#' ||
                starts_as_number(pf_cell(cells, i)))
                return false;
    return true;
}

/* Looks for a header above a row of numbers. Returns the first row under it, or -1. */
static slong start_under_header(pf_csv *csv, const look *looks, slong row, slong width)
{
    slong above = -1; /* the nearest record that is no comment */
    for (slong i = row - 1; i >= csv->ahead_next && looks[i].numbers == 0; i--) {
        if (looks[i].cells == 0)
            continue;
        above = above < 0 ? i : above;
        pf_cells_split(&csv->row, csv->ahead[i].text, csv->delimiter);
        if (looks[i].cells != width || !names_columns(&csv->row))
            continue;
        take_header(csv, csv->ahead + i, width);
        pf_cells_split(&csv->row, csv->ahead[i + 1].text, csv->delimiter);
        return i + 1 + (i + 1 == above && gives_units(&csv->row));
    }
    bool after_comment = row > csv->ahead_next && looks[row - 1].cells == 0;
    if ((after_comment && take_header(csv, csv->ahead + row - 1, width)) ||
        (above >= 0 && take_header(csv, csv->ahead + above, width)))
        return row;
    return -1;
}

/* The first row of data, and the header if there is one. A row with words in it counts as data
   unless a header follows, so that a faulty first row is not passed over as a title. */
static slong find_start(pf_csv *csv, const look *looks)
{
    slong width = usual_width(looks, csv->ahead_count);
    slong first = -1;
    slong above = -1;
    for (slong i = csv->ahead_next; i < csv->ahead_count; i++) {
        bool fits = looks[i].cells == width;
        if (looks[i].numbers > 0 &&
            (fits || looks[i].words == 0 || (above >= 0 && looks[above].cells == width))) {
            slong start = start_under_header(csv, looks, i, width);
            if (start >= 0)
                return start;
            first = first < 0 ? i : first;
            if (fits && looks[i].words == 0)
                break;
        }
        above = looks[i].cells > 0 ? i : above;
    }
    if (first >= 0) {
        csv->width = looks[first].cells;
        return first;
    }
    for (slong i = csv->ahead_next; i < csv->ahead_count; i++) /* there are no numbers at all */
        if (looks[i].cells > 0 && take_header(csv, csv->ahead + i, 0))
            return i + 1;
    return csv->ahead_next;
}

static void note_titles(pf_csv *csv, const look *looks, slong start)
{
    slong count = 0;
    const pf_csv_record *first = NULL;
    for (slong i = csv->ahead_next; i < start; i++)
        if (looks[i].cells > 0 && csv->ahead[i].line != csv->header_line && count++ == 0)
            first = csv->ahead + i;
    if (!first)
        return;
    pf_text_printf(&csv->notes, "%s:%ld: skipped the %s `%s`", csv->name, first->line,
                   csv->header_line && first->line > csv->header_line ? "units" : "title",
                   pf_excerpt(first->text));
    if (count > 1)
        pf_text_printf(&csv->notes, " and %ld more line%s", count - 1, pf_plural(count - 1));
    pf_text_add_char(&csv->notes, '\n');
}

static void find_decimal_mark(pf_csv *csv)
{
    bool points = false;
    bool commas = false;
    for (slong i = csv->ahead_next; i < csv->ahead_count; i++) {
        slong count = look_at(&csv->row, csv->ahead[i].text, csv->delimiter).cells;
        for (slong j = 0; j < count; j++) {
            const char *cell = pf_cell(&csv->row, j);
            pf_mark mark = pf_cell_mark(cell);
            points |= mark == MARK_POINT;
            commas |= mark == MARK_COMMA;
            csv->groups |= (mark == MARK_POINT && strchr(cell, ',')) ||
                           (mark == MARK_COMMA && strchr(cell, '.'));
        }
    }
    csv->mixed = points && commas;
    csv->mark = points == commas ? MARK_NONE : points ? MARK_POINT : MARK_COMMA;
}

void pf_csv_find_dialect(pf_csv *csv, bool single_column)
{
    LOCAL_ARRAY(look, looks, csv->ahead_count);
    if (!take_declared_delimiter(csv)) {
        csv->delimiter = elect_delimiter(csv);
        if (single_column && csv->delimiter == ',' && is_one_column(csv))
            csv->delimiter = '\0';
    }
    for (slong i = csv->ahead_next; i < csv->ahead_count; i++)
        looks[i] = look_at(&csv->row, csv->ahead[i].text, csv->delimiter);
    slong start = find_start(csv, looks);
    note_titles(csv, looks, start);
    csv->ahead_next = start;
    find_decimal_mark(csv);
    if (!csv->delimiter && csv->mark == MARK_COMMA)
        pf_text_printf(&csv->notes, "%s: read one column, with decimal commas\n", csv->name);
}
