/* From a file or its bytes to shapes. */
#include "data/files/dxf.h"
#include "data/files/foreign.h"
#include "data/files/points.h"

static pf_status take_lines(pf_reader *reader, pf_lines *lines)
{
    slong most = pf_most_text();
    int countdown = 0;
    for (bool found = true; reader->text.length <= most;) {
        if (pf_lines_next(&found, lines))
            return PF_FAILED;
        if (!found)
            return PF_OK;
        reader->unfinished = lines->unfinished;
        reader->undecoded = lines->unknown;
        pf_dxf_watch_code_page(&countdown, lines);
        if (reader->text.length == 0) { /* the first line may be the whole file */
            pf_text_clear(&reader->text);
            reader->text = lines->text;
            lines->text = (pf_text){NULL, 0, 0};
        } else {
            pf_text_add_bytes(&reader->text, lines->text.data, lines->text.length);
        }
        pf_text_add_char(&reader->text, '\n');
    }
    return pf_fail_limit(PF_LIMIT_LENGTH, "a file this large") &&
           pf_fail_within("%s: ", reader->name);
}

static pf_status take_text(pf_reader *reader, pf_lines *lines)
{
    LOCAL_TEXT(text);
    LOCAL_LINES(converted);
    reader->name = lines->name;
    if (pf_dxf_is_binary(lines))
        return pf_dxf_to_text(&text, lines) ||
               pf_lines_open_bytes(&converted, lines->name, text.data, text.length,
                                   reader->options.encoding) ||
               take_lines(reader, &converted);
    if (pf_check_foreign_bytes(lines))
        return PF_FAILED;
    if (!take_lines(reader, lines))
        return PF_OK;
    if (pf_error_code() == PF_ERROR_INPUT && pf_check_foreign_name(reader->name))
        return pf_fail_within("%s: ", reader->name);
    return PF_FAILED;
}

pf_status pf_reader_open(pf_reader *reader, const char *path, const pf_file_options *options)
{
    LOCAL_LINES(lines);
    if (options)
        reader->options = *options;
    return pf_lines_open(&lines, path, reader->options.encoding) || take_text(reader, &lines);
}

/* Rows of numbers are in many formats, and in a worksheet too. */
static bool is_weak(pf_file_format shown)
{
    return shown == PF_FILE_AUTO || shown == PF_FILE_CSV || shown == PF_FILE_BPT;
}

/* Contents that are unmistakable overrule the extension. */
pf_status pf_reader_find_format(pf_file_format *res, pf_reader *reader)
{
    const char *text = pf_text_str(&reader->text);
    *res = reader->options.format;
    if (*res == PF_FILE_CPTW && !is_weak(pf_format_of_text(text)))
        return pf_fail("only control points in CSV can be read as homogeneous");
    if (*res != PF_FILE_AUTO)
        return PF_OK;
    pf_file_format named = pf_format_of_name(reader->name);
    pf_file_format shown = pf_format_of_text(text);
    if (is_weak(shown) && pf_check_foreign_text(text))
        return PF_FAILED;
    *res = named != PF_FILE_AUTO && is_weak(shown) ? named : shown;
    if (named != PF_FILE_AUTO || !is_weak(shown))
        return PF_OK;
    bool net = pf_is_net(reader);
    bool plain = net || shown != PF_FILE_CSV || !pf_check_plain_table(reader);
    *res = net ? PF_FILE_CSV : shown;
    /* A known extension says more than the first odd line does. */
    return ((!plain || shown == PF_FILE_BPT) && pf_check_foreign_name(reader->name)) || !plain;
}

pf_status pf_fail_on_format(const char *name)
{
    return pf_check_foreign_name(name) ||
           (pf_fail("neither its name nor its contents show a known format") &&
            pf_hint("name one with --from, or format= in load: json, obj, iges, step, dxf, svg, "
                    "bpt, csv"));
}

static pf_status read_format(pf_reader *reader)
{
    const char *text = pf_text_str(&reader->text);
    pf_file_format format = PF_FILE_AUTO;
    if (!text[strspn(text, " \t\n")])
        return pf_fail("the file is empty");
    if (pf_reader_find_format(&format, reader))
        return PF_FAILED;
    if (format != PF_FILE_CSV && format != PF_FILE_CPTW && format != PF_FILE_AUTO &&
        (reader->options.degree || reader->options.knots))
        return pf_fail("a degree and knots can be given only for control points in CSV; this file "
                       "has its own");
    switch (format) {
    case PF_FILE_JSON:
    case PF_FILE_GEOMDL:
        return pf_read_json(reader);
    case PF_FILE_OBJ:
        return pf_read_obj(reader);
    case PF_FILE_IGES:
        return pf_read_iges(reader);
    case PF_FILE_STEP:
        return pf_read_step(reader);
    case PF_FILE_SVG:
        return pf_read_svg(reader);
    case PF_FILE_DXF:
        return pf_read_dxf(reader);
    case PF_FILE_BPT:
        return pf_read_bpt(reader);
    case PF_FILE_CSV:
    case PF_FILE_CPTW:
        return pf_read_points(reader, format == PF_FILE_CPTW);
    default:
        return pf_fail_on_format(reader->name);
    }
}

void pf_deliver_notes(pf_text *notes, const pf_file_options *options)
{
    if (!options || !options->on_note || notes->length == 0)
        return;
    for (char *note = notes->data, *end = NULL; (end = strchr(note, '\n')); note = end + 1) {
        *end = '\0';
        options->on_note(options->context, note);
    }
}

static void print_remarks(pf_reader *reader)
{
    for (slong i = 0; i < reader->remark_count; i++) {
        const pf_remark *remark = reader->remarks + i;
        pf_text_add(&reader->notes, reader->name);
        if (remark->line > 0)
            pf_text_printf(&reader->notes, ":%ld", remark->line);
        pf_text_printf(&reader->notes, ": %s", remark->what);
        if (remark->count > 1)
            pf_text_printf(&reader->notes, " (%ld times)", remark->count);
        pf_text_add_char(&reader->notes, '\n');
    }
}

pf_status pf_reader_run(pf_shapes_t res, pf_reader *reader)
{
    pf_status status = read_format(reader);
    print_remarks(reader);
    pf_deliver_notes(&reader->notes, &reader->options);
    if (status && reader->undecoded && !*pf_error_hint())
        pf_error_set_hint("line %ld is not UTF-8; if that is the cause, name its code page, as in "
                          "--encoding cp932",
                          reader->undecoded);
    if (status && reader->line == PLACED)
        return PF_FAILED;
    if (status)
        return reader->line > 0 ? pf_fail_at(reader->name, reader->line)
                                : pf_fail_within("%s: ", reader->name);
    if (reader->shapes->length == 0)
        return pf_fail("%s: the file holds no spline that can be read", reader->name);
    pf_shapes_swap(res, reader->shapes);
    return PF_OK;
}

pf_status pf_shapes_load(pf_shapes_t res, const char *path, const pf_file_options *options)
{
    LOCAL_READER(reader);
    return pf_reader_open(&reader, path, options) || pf_reader_run(res, &reader);
}

pf_status pf_shapes_read(pf_shapes_t res, const char *name, const char *bytes, slong count,
                         const pf_file_options *options)
{
    LOCAL_LINES(lines);
    LOCAL_READER(reader);
    if (options)
        reader.options = *options;
    return pf_lines_open_bytes(&lines, name, bytes, count, reader.options.encoding) ||
           take_text(&reader, &lines) || pf_reader_run(res, &reader);
}
