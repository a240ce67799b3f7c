/* A curve from control points in delimited text: x, y, z and the weight w. */
#include "data/files/csv.h"
#include "data/files/reader.h"

enum {
    X,
    Y,
    Z,
    W,
    ROLES
};

static pf_status find_named_columns(slong *columns, const pf_csv *csv)
{
    static const struct {
        const char *name;
        int role;
    } names[] = {{"x", X}, {"y", Y}, {"z", Z}, {"w", W}, {"weight", W}, {"weights", W}, {"wt", W}};
    for (slong i = 0; i < COUNT_OF(names); i++) {
        slong column = pf_csv_column(csv, names[i].name);
        if (column == PF_CSV_MANY_COLUMNS || (column >= 0 && columns[names[i].role] >= 0))
            return pf_fail("two columns could be %c", "xyzw"[names[i].role]);
        if (column >= 0)
            columns[names[i].role] = column;
    }
    return PF_OK;
}

static pf_status take_columns_in_order(slong *columns, const pf_csv *csv, pf_reader *reader)
{
    if (csv->width > ROLES)
        return pf_fail("these rows have %ld cells and no header", csv->width) &&
               pf_hint("add a header that names the columns x, y, z and w");
    for (slong i = 0; i < csv->width; i++)
        columns[i] = i;
    if (csv->width > 2 || csv->header_line)
        pf_reader_note(reader, csv->header_line, "took the columns as %.*s; %s",
                       3 * (int)csv->width - 2, "x, y, z, w",
                       csv->width == 3 ? "for weights, add the header x,y,w"
                                       : "a header can say otherwise");
    return PF_OK;
}

static pf_status find_columns(slong *columns, const pf_csv *csv, pf_reader *reader)
{
    reader->line = csv->header_line;
    if (find_named_columns(columns, csv))
        return PF_FAILED;
    bool named = columns[X] >= 0 || columns[Y] >= 0 || columns[Z] >= 0 || columns[W] >= 0;
    if (!csv->header_line || (!named && csv->width <= 2))
        return take_columns_in_order(columns, csv, reader);
    if (columns[X] < 0 || (columns[Y] < 0 && columns[Z] >= 0))
        return pf_fail("the header has no column %c", columns[X] < 0 ? 'x' : 'y') &&
               pf_hint("control points have the columns x, y, z and w; the last two are optional");
    for (slong i = 0; i < csv->width; i++)
        if (i != columns[X] && i != columns[Y] && i != columns[Z] && i != columns[W])
            pf_reader_note(reader, csv->header_line, "skipped column %ld, `%s`", i + 1,
                           pf_excerpt(pf_cell(&csv->header, i)));
    return PF_OK;
}

static pf_status read_rows(pf_draft *draft, pf_csv *csv, const slong *columns)
{
    LOCAL_NUM(x);
    draft->dimension = 1 + (columns[Y] >= 0) + (columns[Z] >= 0);
    for (bool found = true;;) {
        if (pf_csv_next(&found, csv))
            return PF_FAILED;
        if (!found)
            return PF_OK;
        for (int role = X; role < ROLES; role++) {
            if (columns[role] < 0)
                continue;
            if (pf_csv_number(x, csv, columns[role]))
                return PF_FAILED;
            if (role == W && pf_num_is_zero(x))
                return pf_fail("%s:%ld: a weight must not be zero", csv->name, csv->line);
            pf_vec_append(role == W ? draft->weights : draft->points, x);
        }
        if (pf_check_limit(PF_LIMIT_LENGTH, draft->points->length, "the size of this net"))
            return pf_fail_at(csv->name, csv->line);
    }
}

/* What was not given follows from what was, and from the count of points. */
static pf_status choose_knots(pf_draft *draft, pf_reader *reader)
{
    const pf_file_options *options = &reader->options;
    slong count = draft->points->length / draft->dimension;
    if (count == 0)
        return pf_fail("the file holds no control points");
    slong degree = options->degree  ? *options->degree
                   : options->knots ? options->knots->length - count - 1 + 2 * options->opennurbs
                                    : count - 1;
    if (options->knots && !options->degree && degree < 0)
        return pf_fail("%ld points need more than %ld knots", count, options->knots->length);
    if (!options->knots && !options->degree && pf_check_degree(degree))
        return pf_fail_within("as a Bézier curve of %ld points: ", count) &&
               pf_hint("for a B-spline give --degree, or raise it with --limit degree=N");
    if (pf_check_degree(degree) || pf_check_knot_count(count, degree, count + degree + 1))
        return PF_FAILED;
    if (!options->knots) {
        pf_draft_set_clamped(draft, 0, degree, count);
        if (count > degree + 1)
            pf_reader_note(reader, 0,
                           "no knots were given; took clamped_knots(%ld, %ld), on [0, %ld]", count,
                           degree, count - degree);
        return PF_OK;
    }
    if (!options->degree)
        pf_reader_note(reader, 0, "no degree was given; took %ld, which fits the knots", degree);
    draft->degree[0] = degree;
    pf_vec_set(draft->knots[0], options->knots);
    return PF_OK;
}

static pf_status read_table(pf_draft *draft, pf_csv *csv, pf_reader *reader)
{
    slong columns[ROLES] = {-1, -1, -1, -1};
    if (pf_csv_open_bytes(csv, reader->name, reader->text.data, reader->text.length,
                          (pf_csv_options){NULL, false}))
        return pf_reader_blame(reader, PLACED);
    return find_columns(columns, csv, reader) ||
           (read_rows(draft, csv, columns) && pf_reader_blame(reader, PLACED));
}

pf_status pf_read_points(pf_reader *reader)
{
    LOCAL_CSV(csv);
    LOCAL_DRAFT(draft);
    LOCAL_SHAPE(f);
    pf_status status = read_table(&draft, &csv, reader);
    pf_text_add(&reader->notes, pf_text_str(&csv.notes));
    if (status)
        return PF_FAILED;
    reader->line = 0;
    if (choose_knots(&draft, reader) || pf_draft_finish(f, &draft, reader))
        return PF_FAILED;
    pf_shape_net(f)->scalar = draft.dimension == 1;
    return pf_reader_keep(reader, f);
}
