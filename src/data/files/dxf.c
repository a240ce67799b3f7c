/* Reading ASCII DXF, after Autodesk's DXF Reference. The file is a list of groups: a line with a
   code, then a line with a value. Code 0 starts a record, such as an entity. */
#include "data/files/dxf.h"

typedef struct {
    pf_reader *reader;
    slong code;
    const char *value;
    pf_dxf_drawing drawing;
    slong owner; /* the block that entities now belong to, or -1 where there are none */
} dxf;

static void dxf_clear(dxf *d)
{
    for (slong i = 0; i < d->drawing.count; i++) {
        pf_dxf_block *block = d->drawing.blocks + i;
        for (slong j = 0; j < block->insert_count; j++)
            pf_vec_clear(block->inserts[j].numbers);
        flint_free(block->inserts);
        pf_vec_clear(block->base);
        pf_shapes_clear(block->splines);
    }
    flint_free(d->drawing.blocks);
}

static pf_status next_group(dxf *d)
{
    char *code = pf_reader_line(d->reader);
    while (code && !*(code = pf_trim(code)))
        code = pf_reader_line(d->reader);
    if (code && pf_read_count(&d->code, code + (*code == '-'), "a group code"))
        return PF_FAILED;
    char *value = code ? pf_reader_line(d->reader) : NULL;
    if (!value)
        return pf_fail("the file is cut short: it does not end with EOF");
    d->value = pf_trim(value);
    return PF_OK;
}

static bool is_record(const dxf *d, const char *name)
{
    return d->code == 0 && strcmp(d->value, name) == 0;
}

/* Calls `take` for each group of the record at hand, and stops at the start of the next. */
static pf_status read_record(dxf *d, pf_status (*take)(dxf *d, void *record), void *record)
{
    for (;;) {
        if (next_group(d))
            return PF_FAILED;
        if (d->code == 0)
            return PF_OK;
        if (take && d->owner == 0 && d->code == 67 && strcmp(d->value, "1") == 0)
            pf_reader_note(d->reader, d->reader->line,
                           "read a SPLINE or an INSERT of paper space along with the model");
        if (take && take(d, record))
            return PF_FAILED;
    }
}

typedef struct {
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

static pf_status take_spline_group(dxf *d, void *record)
{
    LOCAL_NUM(x);
    spline *s = record;
    pf_vec_struct *list = d->code == 40   ? s->draft.knots[0]
                          : d->code == 41 ? s->draft.weights
                          : d->code == 10 || d->code == 20 || d->code == 30
                              ? s->coordinates[d->code / 10 - 1]
                              : NULL;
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

static pf_status keep_spline(dxf *d, spline *s)
{
    LOCAL_SHAPE(f);
    pf_reader *reader = d->reader;
    slong count = s->coordinates[0]->length;
    if (gather_points(s))
        return PF_FAILED;
    if (count == 0) {
        pf_reader_note(reader, reader->line, "skipped a SPLINE that has %s",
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

static pf_status read_spline(dxf *d)
{
    spline s SCOPED(spline_clear) = {.degree = -1, .draft = {.axes = 1, .dimension = 3}};
    slong first = d->reader->line;
    if (read_record(d, take_spline_group, &s))
        return PF_FAILED;
    slong last = d->reader->line;
    d->reader->line = first;
    if (keep_spline(d, &s))
        return PF_FAILED;
    d->reader->line = last;
    return PF_OK;
}

static pf_status take_insert_group(dxf *d, void *record)
{
    static const int codes[INSERT_NUMBERS] = {10, 20, 30, 41, 42, 43, 210, 220, 230, 50, 44, 45};
    pf_dxf_insert *insert = record;
    if (d->code == 2)
        insert->block = d->value;
    if (d->code == 70 || d->code == 71)
        return pf_read_count(insert->copies + (d->code - 70), d->value, "a count of copies");
    for (slong i = 0; i < INSERT_NUMBERS; i++)
        if (d->code == codes[i])
            return pf_read_decimal(insert->numbers->entries + i, d->value);
    return PF_OK;
}

static pf_status read_insert(dxf *d)
{
    pf_dxf_block *owner = d->drawing.blocks + d->owner;
    owner->inserts = pf_grow(owner->inserts, owner->insert_count, &owner->insert_capacity,
                             sizeof(pf_dxf_insert));
    pf_dxf_insert *insert = owner->inserts + owner->insert_count++;
    *insert =
        (pf_dxf_insert){.block = "", .line = d->reader->line, .position = owner->splines->length};
    pf_vec_resize(insert->numbers, INSERT_NUMBERS);
    for (slong i = 0; i < 3; i++)
        pf_num_set_si(insert->numbers->entries + INSERT_SCALE + i, 1);
    pf_num_set_si(insert->numbers->entries + INSERT_NORMAL + 2, 1);
    return read_record(d, take_insert_group, insert);
}

static pf_dxf_block *add_block(dxf *d)
{
    pf_dxf_drawing *drawing = &d->drawing;
    drawing->blocks =
        pf_grow(drawing->blocks, drawing->count, &drawing->capacity, sizeof(pf_dxf_block));
    pf_dxf_block *block = drawing->blocks + drawing->count++;
    *block = (pf_dxf_block){.name = "", .line = d->reader->line};
    pf_vec_resize(block->base, 3);
    return block;
}

static pf_status take_block_group(dxf *d, void *record)
{
    enum {
        EXTERNAL_OR_OVERLAY = 4 | 8
    };
    pf_dxf_block *block = record;
    slong flags = 0;
    if (d->code == 2)
        block->name = d->value;
    if (d->code == 70 && pf_read_count(&flags, d->value, "the flags"))
        return PF_FAILED;
    block->external |= (flags & EXTERNAL_OR_OVERLAY) != 0;
    return (d->code == 10 || d->code == 20 || d->code == 30) &&
           pf_read_decimal(block->base->entries + d->code / 10 - 1, d->value);
}

/* IGES is written in millimetres, so any other unit needs a word. */
static pf_status note_unit(const dxf *d)
{
    enum {
        NONE = 0,
        MILLIMETRES = 4
    };
    static const char *const units[] = {"", "inches",      "feet",   "miles",
                                        "", "centimetres", "metres", "kilometres"};
    slong unit = 0;
    if (pf_read_count(&unit, d->value, "$INSUNITS"))
        return PF_FAILED;
    if (unit != NONE && unit != MILLIMETRES)
        pf_reader_note(d->reader, d->reader->line, "lengths are in %s, and were not converted",
                       unit < COUNT_OF(units) ? units[unit] : "a unit other than the millimetre");
    return PF_OK;
}

/* The header's variables are groups of its SECTION. `record` holds the name of the latest. */
static pf_status take_section_group(dxf *d, void *record)
{
    const char **variable = record;
    if (d->code == 2 && strcmp(d->value, "ENTITIES") == 0)
        d->owner = 0;
    if (d->code == 9)
        *variable = d->value;
    return d->code == 70 && strcmp(*variable, "$INSUNITS") == 0 && note_unit(d);
}

static pf_status read_any_record(dxf *d)
{
    if (is_record(d, "BLOCK")) {
        d->owner = d->drawing.count;
        return read_record(d, take_block_group, add_block(d));
    }
    if (is_record(d, "SECTION") || is_record(d, "ENDSEC") || is_record(d, "ENDBLK")) {
        d->owner = -1;
        return read_record(d, take_section_group, &(const char *){""});
    }
    if (is_record(d, "SPLINE"))
        return d->owner < 0 ? pf_fail("this SPLINE is outside the entities and the blocks")
                            : read_spline(d);
    if (d->owner >= 0 && is_record(d, "INSERT"))
        return read_insert(d);
    if (d->owner >= 0 && !is_record(d, "VERTEX") && !is_record(d, "SEQEND")) /* parts of others */
        pf_reader_note(d->reader, d->reader->line, "skipped an entity %s", pf_excerpt(d->value));
    return read_record(d, NULL, NULL);
}

pf_status pf_read_dxf(pf_reader *reader)
{
    dxf d SCOPED(dxf_clear) = {.reader = reader, .owner = -1};
    add_block(&d);
    if (read_record(&d, NULL, NULL))
        return PF_FAILED;
    while (!is_record(&d, "EOF"))
        if (read_any_record(&d))
            return PF_FAILED;
    const char *rest = reader->text.data + reader->offset;
    if (rest[strspn(rest, " \t\n")])
        pf_reader_note(reader, reader->line, "skipped what follows EOF");
    return pf_dxf_expand(reader, &d.drawing);
}
