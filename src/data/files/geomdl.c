/* The JSON of geomdl (NURBS-Python). Its points are Cartesian, and v varies fastest. */
#include "data/files/json.h"
#include "data/files/writer.h"

typedef struct {
    const char *degree;
    const char *knots;
    const char *size;
} axis_keys;

static const axis_keys *keys_of(slong axes, slong axis)
{
    static const axis_keys keys[] = {{"degree", "knotvector", NULL},
                                     {"degree_u", "knotvector_u", "size_u"},
                                     {"degree_v", "knotvector_v", "size_v"}};
    return keys + axes - 1 + axis;
}

static pf_status read_axis(pf_draft *draft, slong axis, const pf_json *object, pf_reader *reader)
{
    const axis_keys *keys = keys_of(draft->axes, axis);
    const pf_json *value = NULL;
    pf_json_array knots = {keys->knots, 1, NULL, {0}, NULL};
    if (pf_json_require(&value, object, keys->degree, reader) ||
        pf_json_count(draft->degree + axis, value, "a degree", reader) ||
        (keys->size && (pf_json_require(&value, object, keys->size, reader) ||
                        pf_json_count(draft->count + axis, value, "a size", reader))) ||
        pf_json_require(&value, object, keys->knots, reader))
        return PF_FAILED;
    draft->knots_line[axis] = value->line;
    return pf_json_numbers(draft->knots[axis], &knots, value, reader);
}

static pf_status read_net(pf_draft *draft, const pf_json *object, pf_reader *reader)
{
    static const char *const keys[] = {"points", "weights", NULL};
    const pf_json *net = NULL;
    const pf_json *value = NULL;
    pf_json_array points = {"points", 2, NULL, {0}, reader->rounding};
    pf_json_array weights = {"weights", 1, NULL, {0}, reader->rounding};
    if (pf_json_require(&net, object, "control_points", reader) ||
        pf_json_require(&value, net, "points", reader) ||
        pf_json_numbers(draft->points, &points, value, reader))
        return PF_FAILED;
    draft->dimension = points.sizes[1];
    pf_json_note_others(net, keys, reader);
    value = pf_json_member(net, "weights");
    if (value && pf_json_numbers(draft->weights, &weights, value, reader))
        return PF_FAILED;

    slong declared = draft->dimension;
    value = pf_json_member(object, "dimension");
    if (value && pf_json_count(&declared, value, "\"dimension\"", reader))
        return PF_FAILED;
    if (declared != draft->dimension)
        return pf_fail("\"dimension\" is %ld, but the points have %ld coordinates", declared,
                       draft->dimension);
    reader->line = net->line;
    return PF_OK;
}

static pf_status read_spline(pf_reader *reader, const pf_json *object, slong axes)
{
    /* Those from "type" on repeat what the rest says, or only guide drawing. */
    static const char *const keys[] = {"degree",         "knotvector",   "degree_u", "degree_v",
                                       "knotvector_u",   "knotvector_v", "size_u",   "size_v",
                                       "control_points", "trims",        "type",     "rational",
                                       "dimension",      "delta",        NULL};
    LOCAL_DRAFT(draft);
    const pf_json *trims = pf_json_member(object, "trims");
    draft.axes = axes;
    if (trims)
        pf_reader_note(reader, trims->line, "skipped the trims of a surface, which is read whole");
    pf_json_note_others(object, keys, reader);
    return read_axis(&draft, 0, object, reader) ||
           (axes == 2 && read_axis(&draft, 1, object, reader)) ||
           read_net(&draft, object, reader) || pf_draft_keep(&draft, reader);
}

pf_status pf_read_geomdl(pf_reader *reader, const pf_json *object)
{
    static const char *const outer_keys[] = {"shape", NULL};
    static const char *const keys[] = {"type", "count", "data", NULL};
    const pf_json *shape = pf_json_member(object, "shape");
    const pf_json *count = pf_json_member(shape, "count");
    const pf_json *type = NULL;
    const pf_json *data = NULL;
    if (pf_json_require(&data, shape, "data", reader))
        return PF_FAILED;
    if (data->kind != JSON_ARRAY)
        return pf_fail("\"data\" must be an array");
    slong declared = data->count;
    if (count && pf_json_count(&declared, count, "\"count\"", reader))
        return PF_FAILED;
    if (declared != data->count)
        return pf_fail("\"count\" is %ld, but \"data\" holds %ld", declared, data->count);
    if (pf_json_require(&type, shape, "type", reader))
        return PF_FAILED;
    slong axes = pf_json_is(type, "curve") ? 1 : pf_json_is(type, "surface") ? 2 : 3;
    if (axes == 3 && !pf_json_is(type, "volume"))
        return pf_fail("\"type\" must be \"curve\", \"surface\" or \"volume\"");

    pf_json_note_others(object, outer_keys, reader);
    pf_json_note_others(shape, keys, reader);
    for (const pf_json *item = data->items; item < data->items + data->count; item++)
        if (axes == 3)
            pf_reader_note(reader, item->line,
                           "skipped a volume; only curves and surfaces are read");
        else if (read_spline(reader, item, axes))
            return PF_FAILED;
    return PF_OK;
}

static void write_array(pf_text *out, pf_num_srcptr row, slong length)
{
    pf_text_add_char(out, '[');
    pf_add_decimals(out, row, length, ", ");
    pf_text_add_char(out, ']');
}

static void write_spline(pf_text *out, const pf_rounded *f)
{
    pf_text_printf(out, "      {\n        \"type\": \"spline\",\n        \"rational\": %s,\n",
                   f->weighted ? "true" : "false");
    pf_text_printf(out, "        \"dimension\": %ld,\n", f->points->cols);
    for (slong axis = 0; axis < f->axes; axis++) {
        const axis_keys *keys = keys_of(f->axes, axis);
        pf_text_printf(out, "        \"%s\": %ld,\n", keys->degree, f->degree[axis]);
        if (keys->size)
            pf_text_printf(out, "        \"%s\": %ld,\n", keys->size, f->count[axis]);
        pf_text_printf(out, "        \"%s\": ", keys->knots);
        write_array(out, f->knots[axis]->entries, f->knots[axis]->length);
        pf_text_add(out, ",\n");
    }
    pf_text_add(out, "        \"control_points\": {\n          \"points\": [");
    for (slong i = 0; i < f->points->rows; i++) {
        pf_text_printf(out, "%s\n            ", i > 0 ? "," : "");
        write_array(out, pf_mat_row(f->points, i), f->points->cols);
    }
    pf_text_add(out, "\n          ]");
    if (f->weighted) {
        pf_text_add(out, ",\n          \"weights\": ");
        write_array(out, f->weights->entries, f->weights->length);
    }
    pf_text_add(out, "\n        }\n      }");
}

pf_status pf_write_geomdl(pf_writer *writer)
{
    const pf_shapes_struct *shapes = writer->shapes;
    const char *type = pf_shape_type(shapes->entries);
    pf_text_printf(&writer->out,
                   "{\n  \"shape\": {\n    \"type\": \"%s\",\n    \"count\": %ld,\n    \"data\": [",
                   type, shapes->length);
    for (slong i = 0; i < shapes->length; i++) {
        LOCAL_ROUNDED(f);
        if (pf_writer_round(&f, writer, i, pf_shape_parameters(shapes->entries + i) + 1, WORD_MAX))
            return PF_FAILED;
        if (strcmp(type, pf_shape_type(shapes->entries + i)) != 0)
            return pf_fail("a geomdl file holds curves or surfaces, not both") &&
                   pf_hint("choose one spline with --index K, or write OBJ, IGES or our own JSON");
        pf_text_add(&writer->out, i > 0 ? ",\n" : "\n");
        write_spline(&writer->out, &f);
    }
    pf_text_add(&writer->out, "\n    ]\n  }\n}\n");
    return PF_OK;
}
