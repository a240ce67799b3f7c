/* The head of a list of points, where other programs put counts, a degree or knots. */
#include <math.h>
#include <strings.h>

#include "data/files/file.h"
#include "data/files/points.h"

/* As in "degree: 3" or "knots = 0 0 1 1". */
static bool gives_knots(const char *line, const char *end)
{
    for (; line < end; line++)
        if (strncasecmp(line, "knot", 4) == 0 || strncasecmp(line, "degree", 6) == 0)
            return strcspn(line, "0123456789") < (size_t)(end - line);
    return false;
}

static slong find_knots_line(const pf_csv *csv, const char *text)
{
    slong first_row = csv->ahead_next < csv->ahead_count ? csv->ahead[csv->ahead_next].line : 0;
    for (slong line = 1; line < first_row && strchr(text, '\n'); line++) {
        const char *end = strchr(text, '\n');
        if (line != csv->header_line && gives_knots(text, end))
            return line;
        text = end + 1;
    }
    return 0;
}

static bool is_bare(const char *cell)
{
    cell += strspn(cell, "+-0123456789");
    return !cell[*cell == '.'];
}

/* A count is one of the numbers, or that of two lists or of a grid. */
static void judge_first_row(pf_points_head *res, pf_csv *csv)
{
    double first[POINT_ROLES] = {0};
    double rest = 0;
    bool found = false;
    bool numbers_columns = true;
    if (csv->header_line || csv->width < 2 || csv->width > POINT_ROLES ||
        pf_csv_next(&found, csv) || !found)
        return;
    res->first_line = csv->line;
    res->apart = true;
    for (slong i = 0; i < csv->width; i++) {
        char *end = NULL;
        first[i] = strtod(pf_csv_cell(csv, i), &end);
        if (*end || first[i] < 0 || first[i] != floor(first[i]))
            return;
        res->apart &= is_bare(pf_csv_cell(csv, i));
        numbers_columns &= first[i] == (double)i;
    }
    while (!pf_csv_next(&found, csv) && found) {
        for (slong i = 0; i < csv->width; i++)
            res->apart &= !is_bare(pf_csv_cell(csv, i));
        rest++;
    }
    res->numbers_columns = numbers_columns && rest > 0;
    if (rest < 3)
        return;
    res->counts = FLINT_MIN(first[0], first[1]) > 1 &&
                  (first[0] + first[1] == rest || first[0] * first[1] == rest);
    for (slong i = 0; i < csv->width; i++)
        res->counts |= first[i] == rest;
}

pf_points_head pf_judge_points_head(const pf_reader *reader)
{
    LOCAL_CSV(csv);
    pf_points_head res = {.counts = false};
    if (pf_csv_open_bytes(&csv, reader->name, reader->text.data, reader->text.length,
                          (pf_csv_options){NULL, false}))
        return res;
    if (!reader->options.degree && !reader->options.knots)
        res.knots_line = find_knots_line(&csv, reader->text.data);
    judge_first_row(&res, &csv);
    return res;
}

void pf_note_points_head(pf_reader *reader)
{
    pf_points_head head = pf_judge_points_head(reader);
    bool declared =
        reader->options.format != PF_FILE_AUTO || pf_format_of_name(reader->name) != PF_FILE_AUTO;
    if (head.knots_line > 0)
        pf_reader_note(reader, head.knots_line,
                       "a degree or knots are not read from this line; give --degree or --knots");
    if (head.counts && (head.apart || !declared))
        pf_reader_note(reader, head.first_line,
                       "took this row as a point, though it may count the others");
    else if (head.numbers_columns && head.apart)
        pf_reader_note(
            reader, head.first_line,
            "took this row as a point, though it may number the columns, as pandas does");
}
