/* A curve from control points in delimited text, or a surface from geomdl's net of them. */
#include <strings.h>

#include "data/files/points.h"

/* `point` has the draft's coordinates, and then its weight if there is one. */
static pf_status add_point(pf_draft *draft, pf_vec_t point, bool homogeneous)
{
    pf_num_srcptr weight = point->entries + draft->dimension;
    if (point->length > draft->dimension) {
        if (pf_num_is_zero(weight))
            return pf_fail("a weight must not be zero");
        if (homogeneous && pf_row_divide(point->entries, point->entries, draft->dimension, weight))
            return PF_FAILED;
        pf_vec_append(draft->weights, weight);
    }
    for (slong i = 0; i < draft->dimension; i++)
        pf_vec_append(draft->points, point->entries + i);
    return pf_check_limit(PF_LIMIT_LENGTH, draft->points->length, "the size of this net");
}

static pf_status read_rows(pf_draft *draft, pf_csv *csv, const slong *columns, bool homogeneous,
                           pf_reader *reader)
{
    LOCAL_VEC(point);
    bool after_summary = false;
    draft->dimension = 1 + (columns[POINT_Y] >= 0) + (columns[POINT_Z] >= 0);
    pf_vec_resize(point, draft->dimension + (columns[POINT_W] >= 0));
    for (bool found = true;;) {
        if (pf_csv_next(&found, csv))
            return PF_FAILED;
        if (!found)
            return PF_OK;
        if (pf_is_summary_row(csv, columns, draft, &after_summary, reader))
            continue;
        for (int role = POINT_X, i = 0; role < POINT_ROLES; role++)
            if (columns[role] >= 0 && pf_csv_number(point->entries + i++, csv, columns[role]))
                return PF_FAILED;
        if (add_point(draft, point, homogeneous))
            return pf_fail_at(csv->name, csv->line);
    }
}

static pf_status read_table(pf_draft *draft, bool *homogeneous, pf_reader *reader)
{
    LOCAL_CSV(csv);
    slong columns[POINT_ROLES] = {-1, -1, -1, -1};
    if (pf_csv_open_bytes(&csv, reader->name, reader->text.data, reader->text.length,
                          (pf_csv_options){NULL, false}))
        return pf_reader_blame(reader, PLACED);
    pf_note_points_head(reader);
    pf_status status =
        pf_find_point_columns(columns, homogeneous, &csv, reader) ||
        (read_rows(draft, &csv, columns, *homogeneous, reader) && pf_reader_blame(reader, PLACED));
    pf_text_add(&reader->notes, pf_text_str(&csv.notes));
    draft->count[0] = draft->points->length / draft->dimension;
    return status;
}

/* 0,5;1,25 is a row with decimal commas, unless the file has one of geomdl's extensions. */
bool pf_is_net(const pf_reader *reader)
{
    LOCAL_CELLS(points);
    LOCAL_CELLS(numbers);
    const char *line = pf_text_str(&reader->text);
    while (*line && (line[strspn(line, " \t")] == '\n' || pf_comment_text(line)))
        line = strchr(line, '\n') + 1;
    char *first SCOPED(pf_free_scoped) = pf_strndup(line, strcspn(line, "\n"));
    bool shown = strncasecmp(pf_path_extension(reader->name), "cpt", 3) == 0;
    pf_cells_split(&points, first, ';');
    for (slong i = 0; i < pf_cells_used(&points); i++) {
        pf_cells_split(&numbers, pf_cell(&points, i), ',');
        for (slong j = 0; j < numbers.count; j++)
            if (numbers.count < 2 || !pf_is_decimal(pf_cell(&numbers, j)))
                return false;
        shown |= !pf_cell_is_number(pf_cell(&points, i));
    }
    return shown && pf_cells_used(&points) > 1;
}

static pf_status read_net_row(pf_draft *draft, const pf_cells *points, bool homogeneous)
{
    LOCAL_CELLS(numbers);
    LOCAL_VEC(point);
    slong count = pf_cells_used(points);
    if (draft->count[0]++ == 0)
        draft->count[1] = count;
    if (count != draft->count[1])
        return pf_fail("this row has %ld point%s, but the first has %ld", count, pf_plural(count),
                       draft->count[1]);
    for (slong i = 0; i < count; i++) {
        pf_cells_split(&numbers, pf_cell(points, i), ',');
        if (draft->points->length == 0)
            draft->dimension = numbers.count - homogeneous;
        if (numbers.count != draft->dimension + homogeneous)
            return pf_fail("point %ld has %ld number%s, but the first has %ld", i + 1,
                           numbers.count, pf_plural(numbers.count), draft->dimension + homogeneous);
        if (draft->dimension > 3)
            return pf_fail("these points have %ld coordinates", draft->dimension) &&
                   pf_hint("give --homogeneous if the last is a weight that is multiplied in, as "
                           "geomdl writes it");
        pf_vec_resize(point, numbers.count);
        for (slong j = 0; j < numbers.count; j++)
            if (pf_read_decimal(point->entries + j, pf_cell(&numbers, j)))
                return PF_FAILED;
        if (add_point(draft, point, homogeneous))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status read_net(pf_draft *draft, bool homogeneous, pf_reader *reader)
{
    LOCAL_CELLS(points);
    draft->axes = 2;
    for (const char *line = pf_reader_line(reader); line; line = pf_reader_line(reader)) {
        pf_cells_split(&points, line, ';');
        if (!pf_comment_text(line) && pf_cells_used(&points) > 0 &&
            read_net_row(draft, &points, homogeneous))
            return PF_FAILED;
    }
    return PF_OK;
}

/* What was not given follows from what was, and from the count of points. */
static pf_status choose_knots(pf_draft *draft, slong axis, pf_reader *reader)
{
    const pf_file_options *options = &reader->options;
    slong count = draft->count[axis];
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
        pf_draft_set_clamped(draft, axis, degree, count);
        if (count > degree + 1)
            pf_reader_note(reader, 0,
                           "no knots were given; took clamped_knots(%ld, %ld), on [0, %ld]", count,
                           degree, count - degree);
        return PF_OK;
    }
    if (!options->degree)
        pf_reader_note(reader, 0, "no degree was given; took %ld, which fits the knots", degree);
    draft->degree[axis] = degree;
    pf_vec_set(draft->knots[axis], options->knots);
    return PF_OK;
}

pf_status pf_read_points(pf_reader *reader, bool homogeneous)
{
    LOCAL_DRAFT(draft);
    LOCAL_SHAPE(f);
    bool asked = reader->options.format == PF_FILE_CPTW;
    if (pf_is_net(reader) ? read_net(&draft, homogeneous, reader)
                          : read_table(&draft, &homogeneous, reader))
        return PF_FAILED;
    reader->line = 0;
    if (homogeneous && !asked)
        pf_reader_note(reader, 0,
                       "took the points as multiplied by their weights, as "
                       "--homogeneous does");
    for (slong axis = 0; axis < draft.axes; axis++)
        if (choose_knots(&draft, axis, reader))
            return PF_FAILED;
    if (pf_draft_finish(f, &draft, reader))
        return PF_FAILED;
    pf_shape_net(f)->scalar = draft.dimension == 1;
    return pf_reader_keep(reader, f);
}
