/* Which columns of a table are the coordinates and the weight. */
#include <ctype.h>
#include <strings.h>

#include "data/files/points.h"

static pf_status find_named_columns(slong *columns, const pf_csv *csv)
{
    static const struct {
        const char *name;
        int role;
    } names[] = {{"x", POINT_X},      {"y", POINT_Y},       {"z", POINT_Z}, {"w", POINT_W},
                 {"weight", POINT_W}, {"weights", POINT_W}, {"wt", POINT_W}};
    for (slong i = 0; i < COUNT_OF(names); i++) {
        slong column = pf_csv_column(csv, names[i].name);
        if (column == PF_CSV_MANY_COLUMNS || (column >= 0 && columns[names[i].role] >= 0))
            return pf_fail("two columns could be %c", "xyzw"[names[i].role]);
        if (column >= 0)
            columns[names[i].role] = column;
    }
    return PF_OK;
}

/* The column whose title is that of `column` with another character at one place, or -1. */
static slong find_sibling(const pf_csv *csv, slong column, size_t place, char other)
{
    const char *title = pf_cell(&csv->header, column);
    for (slong i = 0; i < csv->width; i++) {
        const char *sibling = pf_cell(&csv->header, i);
        if (strncasecmp(sibling, title, place) == 0 &&
            tolower((unsigned char)sibling[place]) == other &&
            strcasecmp(sibling + place + 1, title + place + 1) == 0)
            return i;
    }
    return -1;
}

/* Titles that differ in one character, which runs x, y, z, w or counts up from 0 or 1. */
static bool find_family(slong *res, const pf_csv *csv, slong column, size_t place)
{
    char first = (char)tolower((unsigned char)pf_cell(&csv->header, column)[place]);
    const char *run = first == 'x' ? "xyzw" : first == '0' ? "0123" : "1234";
    if (first != *run || (first == '1' && find_sibling(csv, column, place, '0') >= 0))
        return false;
    for (int role = POINT_X; role < POINT_ROLES; role++)
        res[role] = find_sibling(csv, column, place, run[role]);
    return res[POINT_Y] >= 0;
}

/* ParaView has Normals:0 beside Points:0. */
static int rank_of(const char *title)
{
    static const char *const stems[] = {"point", "pos", "coord", "ctrl", "control", "dim"};
    for (slong i = 0; i < COUNT_OF(stems); i++)
        if (strncasecmp(title, stems[i], strlen(stems[i])) == 0)
            return 2;
    return 1;
}

/* The one family that is most like coordinates, such as "dim 1", "Points:0" or "pos_x". */
static bool take_family(slong *columns, const pf_csv *csv)
{
    enum {
        WIDEST = 256,
        LONGEST_TITLE = 64
    };
    slong best[POINT_ROLES];
    int best_rank = 0;
    bool alone = false;
    for (slong i = 0; i < csv->width && csv->width <= WIDEST; i++) {
        const char *title = pf_cell(&csv->header, i);
        for (size_t place = 0; title[place] && place < LONGEST_TITLE; place++) {
            slong family[POINT_ROLES];
            if (rank_of(title) < best_rank || !find_family(family, csv, i, place))
                continue;
            alone = rank_of(title) > best_rank;
            best_rank = rank_of(title);
            memcpy(best, family, sizeof best);
        }
    }
    for (int role = POINT_X; alone && role < POINT_ROLES; role++)
        columns[role] = role == POINT_W && columns[POINT_W] >= 0 ? columns[POINT_W] : best[role];
    return alone;
}

static bool shows_product(const char *title)
{
    static const char *const products[] = {"wx", "xw", "w*x", "x*w", "w_x", "x_w"};
    for (slong i = 0; i < COUNT_OF(products); i++)
        if (strcasecmp(title, products[i]) == 0)
            return true;
    return false;
}

/* In homogeneous points without a column of weights, the last coordinate is the weight. */
static pf_status take_last_as_weight(slong *columns)
{
    int last = columns[POINT_Z] >= 0 ? POINT_Z : POINT_Y;
    if (columns[POINT_W] >= 0)
        return PF_OK;
    columns[POINT_W] = columns[last];
    columns[last] = -1;
    return columns[POINT_W] < 0 && pf_fail("homogeneous points need a column of weights");
}

static pf_status take_columns_in_order(slong *columns, bool homogeneous, const pf_csv *csv,
                                       pf_reader *reader)
{
    if (csv->width > POINT_ROLES)
        return pf_fail("these rows have %ld cells and no header", csv->width) &&
               pf_hint("add a header that names the columns x, y, z and w");
    for (slong i = 0; i < csv->width; i++)
        columns[i] = i;
    if (!homogeneous && (csv->width > 2 || csv->header_line))
        pf_reader_note(reader, csv->header_line, "took the columns as %.*s; %s%s",
                       3 * (int)csv->width - 2, "x, y, z, w",
                       csv->width == 3 ? "for weights, add the header x,y,w"
                                       : "a header can say otherwise",
                       csv->width > 2 ? ", or give --homogeneous if they are multiplied in" : "");
    return PF_OK;
}

static pf_status take_other_names(slong *columns, bool *homogeneous, const pf_csv *csv,
                                  pf_reader *reader)
{
    LOCAL_TEXT(titles);
    bool weight_is_named = columns[POINT_W] >= 0;
    if (!take_family(columns, csv))
        return PF_OK;
    const char *first = pf_cell(&csv->header, columns[POINT_X]);
    bool numbered = strpbrk(first, "01") != NULL;
    *homogeneous |= weight_is_named && shows_product(first);
    if (numbered && !weight_is_named && columns[POINT_W] >= 0 && !*homogeneous)
        return pf_fail("the header numbers four coordinates") &&
               pf_hint(
                   "give --homogeneous if the last is a weight that is multiplied in, as geomdl "
                   "writes it; or name the columns x, y, z and w");
    if (*homogeneous && take_last_as_weight(columns))
        return PF_FAILED;
    for (int role = POINT_X; role < POINT_ROLES; role++)
        if (columns[role] >= 0)
            pf_text_printf(&titles, "%s`%s` as %c", role > POINT_X ? ", " : "",
                           pf_excerpt(pf_cell(&csv->header, columns[role])), "xyzw"[role]);
    pf_reader_note(reader, csv->header_line, "took %s%s", titles.data,
                   strncasecmp(first, "dim", 3) == 0 && columns[POINT_Z] >= 0 &&
                           columns[POINT_W] < 0
                       ? "; give --homogeneous if the last is a weight"
                       : "");
    return PF_OK;
}

pf_status pf_find_point_columns(slong *columns, bool *homogeneous, const pf_csv *csv,
                                pf_reader *reader)
{
    reader->line = csv->header_line;
    if (find_named_columns(columns, csv) ||
        (csv->header_line && columns[POINT_X] < 0 && columns[POINT_Y] < 0 && columns[POINT_Z] < 0 &&
         take_other_names(columns, homogeneous, csv, reader)))
        return PF_FAILED;
    bool named = columns[POINT_X] >= 0 || columns[POINT_Y] >= 0 || columns[POINT_Z] >= 0 ||
                 columns[POINT_W] >= 0;
    if (!csv->header_line || (!named && csv->width <= 2))
        return take_columns_in_order(columns, *homogeneous, csv, reader) ||
               (*homogeneous && take_last_as_weight(columns));
    if (columns[POINT_X] < 0 || (columns[POINT_Y] < 0 && columns[POINT_Z] >= 0))
        return pf_fail("the header has no column %c", columns[POINT_X] < 0 ? 'x' : 'y') &&
               pf_hint("control points have the columns x, y, z and w; the last two are optional");
    for (slong i = 0; i < csv->width; i++)
        if (i != columns[POINT_X] && i != columns[POINT_Y] && i != columns[POINT_Z] &&
            i != columns[POINT_W])
            pf_reader_note(reader, csv->header_line, "skipped column %ld, `%s`", i + 1,
                           pf_excerpt(pf_cell(&csv->header, i)));
    return *homogeneous && take_last_as_weight(columns);
}
