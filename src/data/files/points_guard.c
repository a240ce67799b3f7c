/* What must not pass for control points: other programs' lists of numbers, and rows of totals. */
#include <strings.h>

#include "data/files/points.h"

static bool is_among(const char *word, size_t length, const char *const *words)
{
    for (; *words; words++)
        if (strlen(*words) == length && strncasecmp(word, *words, length) == 0)
            return true;
    return false;
}

/* A line that is mostly numbers is a head of counts and flags. */
static bool is_title(const char *line)
{
    LOCAL_CELLS(words);
    slong numbers = 0;
    pf_cells_split(&words, line, ' ');
    for (slong i = 0; i < words.count; i++)
        numbers += pf_cell_is_number(pf_cell(&words, i));
    return 2 * numbers <= words.count;
}

/* The first line that shows the text to be no table, or 0. */
static slong find_odd_line(pf_csv *csv, bool usual_name)
{
    LOCAL_CELLS(cells);
    bool named = pf_csv_column(csv, "x") >= 0;
    for (slong i = 0; i < csv->ahead_count && !named; i++) {
        const pf_csv_record *record = csv->ahead + i;
        if (pf_comment_text(record->text))
            continue;
        pf_cells_split(&cells, record->text, csv->delimiter);
        if (i < csv->ahead_next ? !is_title(record->text) : pf_cells_used(&cells) != csv->width)
            return record->line;
        if (csv->width == 1 &&
            (!usual_name || (i < csv->ahead_next && record->line != csv->header_line)))
            return record->line;
    }
    return 0;
}

pf_status pf_check_plain_table(pf_reader *reader)
{
    static const char *const usual[] = {"", "txt", "text", "dat", "xy", "xyz", NULL};
    const char *extension = pf_path_extension(reader->name);
    bool usual_name = is_among(extension, strlen(extension), usual);
    LOCAL_CSV(csv);
    if (pf_csv_open_bytes(&csv, reader->name, reader->text.data, reader->text.length,
                          (pf_csv_options){NULL, false}))
        return pf_fail_on_format(reader->name);
    slong line = find_odd_line(&csv, usual_name);
    pf_points_head head = pf_judge_points_head(reader);
    if (line == 0 && !usual_name)
        line = head.knots_line;
    if (line == 0 && head.counts && (head.apart || !usual_name))
        line = head.first_line;
    if (line > 0)
        return pf_fail("its name shows no known format, and line %ld is not plainly a row of a "
                       "table of points",
                       line) &&
               pf_hint("if it is such a table, give --from csv, or format=\"csv\" in load");
    if (!usual_name && !csv.header_line && reader->remark_count == 0)
        pf_reader_note(reader, 0, "its name shows no known format; read it as control points");
    return PF_OK;
}

/* Whether the first or the last word of a label is one of these. */
static bool says(const char *label, const char *const *words)
{
    size_t length = strlen(label);
    while (length > 0 && strchr(" :.=", label[length - 1]))
        length--;
    size_t last = length;
    while (last > 0 && label[last - 1] != ' ')
        last--;
    return is_among(label, strcspn(label, " :.=("), words) ||
           is_among(label + last, length - last, words);
}

static bool sums_all_before(const pf_csv *csv, const slong *columns, const pf_draft *before)
{
    LOCAL_NUM(rest);
    bool zero = before->points->length >= 2 * before->dimension;
    for (slong c = 0; zero && c < before->dimension; c++) {
        if (pf_read_constant(rest, pf_csv_cell(csv, columns[c])))
            return false;
        for (slong k = c; k < before->points->length; k += before->dimension)
            if (pf_num_sub(rest, rest, before->points->entries + k))
                return false;
        zero = pf_num_is_zero(rest);
    }
    return zero;
}

/* A word that most rows have, such as `mean` under the title `method`, marks no summary. */
static bool is_common(const pf_csv *csv, const char *label)
{
    slong count = 0;
    for (slong i = 0; i < csv->ahead_count; i++)
        count += strstr(csv->ahead[i].text, label) != NULL;
    return 2 * count > csv->ahead_count;
}

bool pf_is_summary_row(const pf_csv *csv, const slong *columns, const pf_draft *before,
                       bool *after_summary, pf_reader *reader)
{
    static const char *const totals[] = {
        "total",   "totals",   "subtotal",       "sum",        "sums",
        "average", "avg",      "mean",           "median",     "summe",
        "gesamt",  "ergebnis", "gesamtergebnis", "mittelwert", "somme",
        "moyenne", "totale",   "somma",          "suma",       "soma",
        "totaal",  "summa",    "razem",          "celkem",     "toplam",
        "Итого",   "Итог",     "Всего",          "Сумма",      "Σ",
        "∑",       "合計",     "合计",           "总计",       "總計",
        "総計",    "集計",     "小計",           "平均",       "합계",
        NULL};
    static const char *const figures[] = {"min",   "max", "minimum",  "maximum", "count", "std",
                                          "stdev", "sd",  "variance", "range",   NULL};
    enum {
        MOST_SUMMED = 200
    };
    for (slong i = 0; i < csv->width; i++) {
        const char *label = pf_csv_cell(csv, i);
        if (i == columns[POINT_X] || i == columns[POINT_Y] || i == columns[POINT_Z] ||
            i == columns[POINT_W])
            continue;
        bool total = says(label, totals);
        bool figure = says(label, figures);
        if ((total || figure) && is_common(csv, label))
            continue;
        if (total || (figure && *after_summary)) {
            pf_reader_note(reader, csv->line, "skipped the row `%s`, which is no point",
                           pf_excerpt(label));
            return *after_summary = true;
        }
        bool wordy = strlen(label) != 1 && !strpbrk(label, "0123456789") &&
                     before->points->length <= MOST_SUMMED * before->dimension;
        if (figure || (wordy && sums_all_before(csv, columns, before)))
            pf_reader_note(reader, csv->line, "took a row as a point, though it may sum up others");
    }
    return false;
}
