/* Reading ASCII DXF, after Autodesk's DXF Reference. The file is a list of groups: a line with a
   code, then a line with a value. Code 0 starts a record, such as an entity. */
#include <strings.h>

#include "data/files/dxf.h"

static void dxf_clear(pf_dxf *d)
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
    flint_free((void *)d->hidden_layers);
}

static pf_status next_group(pf_dxf *d)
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

static bool is_record(const pf_dxf *d, const char *name)
{
    return d->code == 0 && strcmp(d->value, name) == 0;
}

pf_status pf_dxf_read_record(pf_dxf *d, pf_status (*take)(pf_dxf *d, void *record), void *record)
{
    for (;;) {
        if (next_group(d))
            return PF_FAILED;
        if (d->code == 0)
            return PF_OK;
        if (take && take(d, record))
            return PF_FAILED;
    }
}

typedef struct {
    const char *name;
    bool hidden;
} layer;

/* A layer is off if its colour is negative, and frozen by its first flag. */
static pf_status take_layer_group(pf_dxf *d, void *record)
{
    layer *l = record;
    l->name = d->code == 2 ? d->value : l->name;
    l->hidden |= (d->code == 62 && *d->value == '-') ||
                 (d->code == 70 && strtol(d->value, NULL, 10) % 2 == 1);
    return PF_OK;
}

static pf_status read_layer(pf_dxf *d)
{
    layer l = {"", false};
    if (pf_dxf_read_record(d, take_layer_group, &l))
        return PF_FAILED;
    d->hidden_layers =
        pf_grow((void *)d->hidden_layers, d->hidden_count, &d->hidden_capacity, sizeof(char *));
    d->hidden_layers[d->hidden_count] = l.name;
    d->hidden_count += l.hidden;
    return PF_OK;
}

void pf_dxf_note_unseen(const pf_dxf *d)
{
    bool set = strcmp(d->value, "1") == 0;
    const char *why = d->code == 60 && set                    ? "that is invisible (group 60)"
                      : d->code == 67 && set && d->owner == 0 ? "of paper space"
                                                              : NULL;
    for (slong i = 0; d->code == 8 && i < d->hidden_count; i++)
        if (strcasecmp(d->value, d->hidden_layers[i]) == 0)
            why = "on a layer that is off or frozen";
    if (why)
        pf_reader_note(d->reader, d->reader->line,
                       "read a SPLINE or an INSERT %s along with the model", why);
}

static pf_status take_insert_group(pf_dxf *d, void *record)
{
    static const int codes[INSERT_NUMBERS] = {10, 20, 30, 41, 42, 43, 210, 220, 230, 50, 44, 45};
    pf_dxf_insert *insert = record;
    pf_dxf_note_unseen(d);
    if (d->code == 2)
        insert->block = d->value;
    if (d->code == 70 || d->code == 71)
        return pf_read_count(insert->copies + (d->code - 70), d->value, "a count of copies");
    for (slong i = 0; i < INSERT_NUMBERS; i++)
        if (d->code == codes[i])
            return pf_read_decimal(insert->numbers->entries + i, d->value);
    return PF_OK;
}

static pf_status read_insert(pf_dxf *d)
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
    return pf_dxf_read_record(d, take_insert_group, insert);
}

static pf_dxf_block *add_block(pf_dxf *d)
{
    pf_dxf_drawing *drawing = &d->drawing;
    drawing->blocks =
        pf_grow(drawing->blocks, drawing->count, &drawing->capacity, sizeof(pf_dxf_block));
    pf_dxf_block *block = drawing->blocks + drawing->count++;
    *block = (pf_dxf_block){.name = "", .line = d->reader->line};
    pf_vec_resize(block->base, 3);
    return block;
}

static pf_status take_block_group(pf_dxf *d, void *record)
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
static pf_status note_unit(const pf_dxf *d)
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
static pf_status take_section_group(pf_dxf *d, void *record)
{
    const char **variable = record;
    if (d->code == 2 && strcmp(d->value, "ENTITIES") == 0)
        d->owner = 0;
    if (d->code == 9)
        *variable = d->value;
    return d->code == 70 && strcmp(*variable, "$INSUNITS") == 0 && note_unit(d);
}

static pf_status read_any_record(pf_dxf *d)
{
    if (is_record(d, "BLOCK")) {
        d->owner = d->drawing.count;
        return pf_dxf_read_record(d, take_block_group, add_block(d));
    }
    if (is_record(d, "SECTION") || is_record(d, "ENDSEC") || is_record(d, "ENDBLK")) {
        d->owner = -1;
        return pf_dxf_read_record(d, take_section_group, &(const char *){""});
    }
    if (d->owner < 0 && is_record(d, "LAYER"))
        return read_layer(d);
    if (is_record(d, "SPLINE") || is_record(d, "HELIX"))
        return d->owner < 0 ? pf_fail("this %s is outside the entities and the blocks", d->value)
                            : pf_dxf_read_spline(d);
    if (d->owner >= 0 && is_record(d, "INSERT"))
        return read_insert(d);
    if (d->owner >= 0 && !is_record(d, "VERTEX") && !is_record(d, "SEQEND")) /* parts of others */
        pf_reader_note(d->reader, d->reader->line, "skipped an entity %s", pf_excerpt(d->value));
    return pf_dxf_read_record(d, NULL, NULL);
}

pf_status pf_read_dxf(pf_reader *reader)
{
    pf_dxf d SCOPED(dxf_clear) = {.reader = reader, .owner = -1};
    add_block(&d);
    if (pf_dxf_read_record(&d, NULL, NULL))
        return PF_FAILED;
    while (!is_record(&d, "EOF"))
        if (read_any_record(&d))
            return PF_FAILED;
    const char *rest = reader->text.data + reader->offset;
    if (rest[strspn(rest, " \t\n")])
        pf_reader_note(reader, reader->line, "skipped what follows EOF");
    return pf_dxf_expand(reader, &d.drawing);
}
