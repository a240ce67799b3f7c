#include <strings.h>

#include "data/files/csv.h"
#include "data/files/foreign.h"

enum {
    RECORDS_AHEAD = 200,
    LINES_IN_A_CELL = 100
};

void pf_csv_clear(pf_csv *csv)
{
    for (slong i = 0; i < csv->ahead_count; i++)
        flint_free(csv->ahead[i].text);
    flint_free(csv->ahead);
    pf_cells_clear(&csv->header);
    pf_cells_clear(&csv->row);
    pf_text_clear(&csv->notes);
    pf_text_clear(&csv->record);
    pf_lines_clear(&csv->lines);
    *csv = (pf_csv){.ahead = NULL};
}

/* A record is a line, or several if a quoted cell spans them. It is NULL at the end. */
static pf_status read_record(const char **res, pf_csv *csv)
{
    bool found = false;
    if (pf_lines_next(&found, &csv->lines))
        return PF_FAILED;
    csv->line = csv->lines.number;
    *res = found ? csv->lines.text.data : NULL;
    if (!found || !pf_record_is_open(*res) || pf_comment_text(*res))
        return PF_OK;
    pf_text_truncate(&csv->record, 0);
    pf_text_add(&csv->record, *res);
    while (pf_record_is_open(csv->record.data)) {
        if (pf_lines_next(&found, &csv->lines))
            return PF_FAILED;
        if (!found || csv->lines.number - csv->line > LINES_IN_A_CELL)
            return pf_fail("%s:%ld: this quote is never closed", csv->name, csv->line);
        pf_text_printf(&csv->record, "\n%s", csv->lines.text.data);
    }
    *res = csv->record.data;
    return PF_OK;
}

/* Of a run of comments only the last is kept, since it may be the header. */
static pf_status read_ahead(pf_csv *csv, pf_csv_options options)
{
    csv->name = csv->lines.name;
    csv->ahead = pf_alloc(RECORDS_AHEAD, sizeof *csv->ahead);
    while (csv->ahead_count < RECORDS_AHEAD) {
        const char *record = NULL;
        if (read_record(&record, csv))
            return PF_FAILED;
        if (!record)
            break;
        if (!record[strspn(record, " \t,;\"")])
            continue;
        if (pf_comment_text(record) && csv->ahead_count > 0 &&
            pf_comment_text(csv->ahead[csv->ahead_count - 1].text))
            flint_free(csv->ahead[--csv->ahead_count].text);
        csv->ahead[csv->ahead_count++] = (pf_csv_record){pf_strdup(record), csv->line};
    }
    pf_csv_find_dialect(csv, options.single_column);
    return PF_OK;
}

pf_status pf_csv_open(pf_csv *csv, const char *path, pf_csv_options options)
{
    return pf_lines_open(&csv->lines, path, options.encoding) ||
           pf_check_foreign_bytes(&csv->lines) || read_ahead(csv, options);
}

pf_status pf_csv_open_bytes(pf_csv *csv, const char *name, const char *bytes, slong count,
                            pf_csv_options options)
{
    return pf_lines_open_bytes(&csv->lines, name, bytes, count, options.encoding) ||
           read_ahead(csv, options);
}

/* The decimal mark for a cell such as 1,234 or 1.234, where `written` is the mark that it has. */
static pf_status settle_mark(char *res, pf_csv *csv, const char *cell, char written)
{
    const char *word = written == ',' ? "comma" : "point";
    bool known = csv->mark != MARK_NONE;
    bool usual = !csv->mixed && (written == '.' || csv->delimiter == ';' || !csv->delimiter);
    *res = known ? (char)csv->mark : written;
    if (known ? *res != written && !csv->groups : !usual)
        return pf_fail("%s:%ld: the %s in `%s` may mark decimals or thousands", csv->name,
                       csv->line, word, cell) &&
               pf_hint("write all numbers with one decimal mark, and no marks for thousands");
    if (!csv->assumed && (known ? *res != written : written == ',' || csv->delimiter == ';')) {
        pf_text_printf(&csv->notes, "%s:%ld: took the %s in `%s` and its like to mark %s\n",
                       csv->name, csv->line, word, cell, known ? "thousands" : "decimals");
        csv->assumed = true;
    }
    return PF_OK;
}

static pf_status normalise_row(pf_csv *csv)
{
    for (slong i = 0; i < csv->width; i++) {
        char *cell = pf_cell(&csv->row, i);
        if (csv->mark == MARK_POINT && !cell[strspn(cell, "0123456789.-e")])
            continue; /* the common case, at speed */
        pf_mark shown = pf_cell_mark(cell);
        char mark = shown == MARK_COMMA ? ',' : '.';
        if ((shown == MARK_POINT_OR_GROUP || shown == MARK_COMMA_OR_GROUP) &&
            settle_mark(&mark, csv, cell, shown == MARK_POINT_OR_GROUP ? '.' : ','))
            return PF_FAILED;
        pf_cell_normalise(cell, mark);
    }
    return PF_OK;
}

static bool repeats_header(pf_csv *csv)
{
    bool same = csv->header_line && pf_cells_used(&csv->row) == csv->width;
    for (slong i = 0; same && i < csv->width; i++)
        same = strcmp(pf_cell(&csv->row, i), pf_cell(&csv->header, i)) == 0;
    if (same && !csv->repeated)
        pf_text_printf(&csv->notes, "%s:%ld: the header comes again; read on as one table\n",
                       csv->name, csv->line);
    csv->repeated |= same;
    return same;
}

static pf_status check_width(const pf_csv *csv)
{
    slong count = csv->row.count < csv->width ? csv->row.count : pf_cells_used(&csv->row);
    if (csv->row.count >= csv->width && count <= csv->width)
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "%s:%ld: this row has %ld cell%s, but the %s has %ld", csv->name,
                 csv->line, count, pf_plural(count), csv->header_line ? "header" : "first row",
                 csv->width);
    if (count > csv->width && csv->delimiter == ',')
        return pf_hint("decimal commas need semicolons or tabs between the cells");
    return count < csv->width ? pf_hint("the file may be cut short") : PF_FAILED;
}

pf_status pf_csv_next(bool *found, pf_csv *csv)
{
    for (;;) {
        const char *record = NULL;
        if (csv->ahead_next < csv->ahead_count) {
            csv->line = csv->ahead[csv->ahead_next].line;
            record = csv->ahead[csv->ahead_next++].text;
        } else if (read_record(&record, csv)) {
            return PF_FAILED;
        }
        *found = record != NULL;
        if (!record)
            return PF_OK;
        if (pf_comment_text(record))
            continue;
        pf_cells_split(&csv->row, record, csv->delimiter);
        if (pf_cells_used(&csv->row) == 0 || repeats_header(csv))
            continue;
        if (csv->width == 0)
            return pf_fail("%s:%ld: no row of numbers has come so far", csv->name, csv->line);
        return check_width(csv) || normalise_row(csv);
    }
}

pf_status pf_csv_number(pf_num_t res, const pf_csv *csv, slong column)
{
    if (!pf_read_constant(res, pf_csv_cell(csv, column)))
        return PF_OK;
    if (csv->header_line && *pf_cell(&csv->header, column))
        return pf_fail_within("%s:%ld: column %s: ", csv->name, csv->line,
                              pf_excerpt(pf_cell(&csv->header, column)));
    return pf_fail_within("%s:%ld: column %ld: ", csv->name, csv->line, column + 1);
}

slong pf_csv_column(const pf_csv *csv, const char *name)
{
    slong found = PF_CSV_NO_COLUMN;
    size_t length = strlen(name);
    for (slong i = 0; csv->header_line && i < csv->width; i++) {
        const char *title = pf_cell(&csv->header, i);
        if (strncasecmp(title, name, length) != 0)
            continue;
        const char *rest = title + length + strspn(title + length, " ");
        const char *close = strpbrk(rest, ")]");
        if (!*rest || ((*rest == '(' || *rest == '[') && close && !close[1]))
            found = found == PF_CSV_NO_COLUMN ? i : PF_CSV_MANY_COLUMNS;
    }
    return found;
}
