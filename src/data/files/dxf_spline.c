/* The SPLINE entity of DXF, and the HELIX, which starts as one. */
#include "data/files/dxf.h"

typedef struct {
    const char *kind; /* SPLINE or HELIX */
    bool ended;       /* the groups that follow have the same codes, but are not the spline's */
    slong flags;
    slong degree;
    slong declared[2]; /* the counts of knots and of control points, or 0 */
    slong fit_points;
    pf_vec_t coordinates[3];
    pf_draft draft;
} spline;

static void spline_clear(spline *s)
{
    for (slong i = 0; i < 3; i++)
        pf_vec_clear(s->coordinates[i]);
    pf_draft_clear(&s->draft);
}

static pf_status take_spline_group(pf_dxf *d, void *record)
{
    LOCAL_NUM(x);
    spline *s = record;
    pf_vec_struct *list = d->code == 40   ? s->draft.knots[0]
                          : d->code == 41 ? s->draft.weights
                          : d->code == 10 || d->code == 20 || d->code == 30
                              ? s->coordinates[d->code / 10 - 1]
                              : NULL;
    s->ended |= d->code == 101 || (d->code == 100 && strcmp(d->value, "AcDbHelix") == 0);
    if (s->ended)
        return PF_OK;
    pf_dxf_note_unseen(d);
    s->fit_points += d->code == 11;
    if (d->code == 70)
        return pf_read_count(&s->flags, d->value, "the flags");
    if (d->code == 71)
        return pf_read_count(&s->degree, d->value, "the degree") || pf_check_degree(s->degree);
    if (d->code == 72 || d->code == 73)
        return pf_read_count(s->declared + (d->code - 72), d->value, "a count");
    if (!list)
        return PF_OK;
    if (pf_read_decimal(x, d->value))
        return PF_FAILED;
    if (d->code == 30 && list->length < s->coordinates[0]->length) /* earlier points may lack z */
        pf_vec_resize(list, s->coordinates[0]->length - 1);
    pf_vec_append(list, x);
    return PF_OK;
}

static pf_status gather_points(spline *s)
{
    slong count = s->coordinates[0]->length;
    slong found[2] = {s->draft.knots[0]->length, count};
    for (slong i = 0; i < 2; i++)
        if (s->declared[i] > 0 && s->declared[i] != found[i])
            return pf_fail("this SPLINE announces %ld %s, but has %ld", s->declared[i],
                           i == 0 ? "knots" : "control points", found[i]);
    if (s->coordinates[1]->length != count || s->coordinates[2]->length > count)
        return pf_fail("the control points of this SPLINE have %ld x, %ld y and %ld z coordinates",
                       count, s->coordinates[1]->length, s->coordinates[2]->length);
    pf_vec_resize(s->coordinates[2], count);
    for (slong i = 0; i < 3 * count; i++)
        pf_vec_append(s->draft.points, s->coordinates[i % 3]->entries + i / 3);
    return PF_OK;
}

/* The knots and the points alone define the curve, whatever the flags say. A closed one ends on
   its first point, or repeats the first `degree` of them. */
static pf_status check_closure(const spline *s, pf_reader *reader)
{
    enum {
        CLOSED_OR_PERIODIC = 3
    };
    pf_num_srcptr points = s->draft.points->entries;
    pf_num_srcptr end = points + s->draft.points->length;
    bool meets = false;
    bool wraps = false;
    if (pf_row_equal(&meets, points, end - 3, 3) ||
        pf_row_equal(&wraps, points, end - 3 * s->degree, 3 * s->degree))
        return PF_FAILED;
    if ((s->flags & CLOSED_OR_PERIODIC) && !meets && !wraps)
        pf_reader_note(reader, reader->line,
                       "a SPLINE is flagged as closed, but its points do not close exactly; they "
                       "were kept as they are");
    return PF_OK;
}

static pf_status keep_spline(pf_dxf *d, spline *s)
{
    LOCAL_SHAPE(f);
    pf_reader *reader = d->reader;
    slong count = s->coordinates[0]->length;
    if (gather_points(s))
        return PF_FAILED;
    if (count == 0) {
        pf_reader_note(reader, reader->line, "skipped a %s that has %s", s->kind,
                       s->fit_points ? "only fit points" : "no points");
        return PF_OK;
    }
    if (s->degree < 0)
        return pf_fail("this SPLINE has no degree (group 71)");
    if (pf_check_knot_count(count, s->degree, count + s->degree + 1) || check_closure(s, reader))
        return PF_FAILED;
    s->draft.degree[0] = s->degree;
    if (s->draft.knots[0]->length == 0) {
        pf_reader_note(reader, reader->line, "a SPLINE has no knots; took clamped ones, 0, 1, ...");
        pf_draft_set_clamped(&s->draft, 0, s->degree, count);
    }
    if (s->draft.weights->length == count)
        pf_draft_drop_unit_weights(&s->draft);
    if (pf_draft_finish(f, &s->draft, reader))
        return PF_FAILED;
    pf_shapes_take(d->drawing.blocks[d->owner].splines, f);
    return PF_OK;
}

pf_status pf_dxf_read_spline(pf_dxf *d)
{
    spline s SCOPED(spline_clear) = {
        .kind = d->value, .degree = -1, .draft = {.axes = 1, .dimension = 3}};
    slong first = d->reader->line;
    if (strcmp(s.kind, "HELIX") == 0)
        pf_reader_note(d->reader, first, "read a HELIX as the spline that stands for it");
    if (pf_dxf_read_record(d, take_spline_group, &s))
        return PF_FAILED;
    slong last = d->reader->line;
    d->reader->line = first;
    if (keep_spline(d, &s))
        return PF_FAILED;
    d->reader->line = last;
    return PF_OK;
}
