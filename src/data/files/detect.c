/* Which format a file has. */
#include <strings.h>

#include "data/files/cells.h"
#include "data/files/file.h"

static const struct {
    const char *name;
    pf_file_format format;
} names[] = {
    {"json", PF_FILE_JSON},     {"jsonl", PF_FILE_JSON}, {"ndjson", PF_FILE_JSON},
    {"geomdl", PF_FILE_GEOMDL}, {"obj", PF_FILE_OBJ},    {"iges", PF_FILE_IGES},
    {"igs", PF_FILE_IGES},      {"dxf", PF_FILE_DXF},    {"bpt", PF_FILE_BPT},
    {"csv", PF_FILE_CSV},       {"tsv", PF_FILE_CSV},    {"step", PF_FILE_STEP},
    {"stp", PF_FILE_STEP},      {"p21", PF_FILE_STEP},   {"svg", PF_FILE_SVG},
    {"cpt", PF_FILE_CSV},       {"cptw", PF_FILE_CPTW},
};

static pf_file_format format_called(const char *name)
{
    for (slong i = 0; i < COUNT_OF(names); i++)
        if (strcasecmp(name, names[i].name) == 0)
            return names[i].format;
    return PF_FILE_AUTO;
}

pf_status pf_file_format_set_str(pf_file_format *res, const char *name)
{
    if (format_called(name) == PF_FILE_AUTO)
        return pf_fail("there is no file format called `%s`", pf_excerpt(name)) &&
               pf_hint(
                   "the formats are json, geomdl, obj, iges, step, dxf, svg, bpt, csv and cptw");
    *res = format_called(name);
    return PF_OK;
}

pf_status pf_format_make_homogeneous(pf_file_format *format)
{
    if (*format != PF_FILE_AUTO && *format != PF_FILE_CSV && *format != PF_FILE_CPTW)
        return pf_fail("only control points in CSV can be read as homogeneous");
    *format = PF_FILE_CPTW;
    return PF_OK;
}

const char *pf_path_extension(const char *path)
{
    const char *point = strrchr(path, '.');
    return point && !strchr(point, '/') ? point + 1 : "";
}

pf_file_format pf_format_of_name(const char *name)
{
    return format_called(pf_path_extension(name));
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* Whether a line starts with that word, after any blanks. */
static bool starts_with(const char *line, const char *word)
{
    line += strspn(line, " \t");
    return strncmp(line, word, strlen(word)) == 0 && strchr(" \t\n", line[strlen(word)]);
}

/* Whether a line has just that many whole numbers. */
static bool has_integers(const char *line, int count)
{
    for (line += strspn(line, " \t"); count > 0 && *line >= '0' && *line <= '9'; count--) {
        line += strspn(line, "0123456789");
        line += strspn(line, " \t");
    }
    return count == 0 && *line == '\n';
}

static bool is_json(const char *text)
{
    text += strspn(text, " \t\n[");
    return *text == '{' && text[1 + strspn(text + 1, " \t\n")] == '"';
}

/* An IGES file starts with a line that ends in S and its number, 1. */
static bool is_iges(const char *text)
{
    size_t length = strcspn(text, "\n");
    const char *end = text + (length > 160 ? 80 : length);
    while (end > text && end[-1] == ' ')
        end--;
    return end - text >= 72 && end[-8] == 'S' && strspn(end - 7, " 0") == 6 && end[-1] == '1';
}

static bool is_row_of_numbers(const char *line)
{
    LOCAL_CELLS(cells);
    char *row SCOPED(pf_free_scoped) = pf_strndup(line, strcspn(line, "\n"));
    for (const char *delimiter = ",; "; *delimiter && !strpbrk(row, "[]{}"); delimiter++) {
        pf_cells_split(&cells, row, *delimiter);
        slong count = strpbrk(row, "()=") ? 1 : pf_cells_used(&cells);
        slong numbers = 0;
        for (slong i = 0; i < count; i++)
            numbers += pf_cell_is_number(pf_cell(&cells, i));
        if (numbers > 0 && 2 * numbers >= count)
            return true;
    }
    return false;
}

pf_file_format pf_format_of_text(const char *text)
{
    const char *last = "";
    text += strspn(text, "\n");
    if (is_json(text))
        return PF_FILE_JSON;
    if (pf_is_step(text))
        return PF_FILE_STEP;
    if (pf_is_svg(text))
        return PF_FILE_SVG;
    if (is_iges(text))
        return PF_FILE_IGES;
    if (has_integers(text, 1) && has_integers(next_line(text), 2))
        return PF_FILE_BPT;
    for (const char *line = text; *line; line = next_line(line)) {
        if (starts_with(line, "0") && starts_with(next_line(line), "SECTION"))
            return PF_FILE_DXF;
        if (starts_with(line, "cstype") ||
            (starts_with(line, "v") && strchr("-.0123456789", line[strspn(line, "v \t")]) &&
             starts_with(next_line(line), "v")))
            return PF_FILE_OBJ;
        if (line[strspn(line, " \t,;")] != '\n' && !pf_comment_text(line))
            last = line;
    }
    return is_row_of_numbers(last) ? PF_FILE_CSV : PF_FILE_AUTO;
}
