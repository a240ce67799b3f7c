/* From a file or its bytes to shapes. */
#include "data/files/reader.h"

/* Files that users may well offer, and that would otherwise fail as bad text. */
static pf_status check_signature(const pf_lines *lines)
{
    static const struct {
        const char *start;
        const char *kind;
        const char *remedy;
    } kinds[] = {
        {"AutoCAD Binary DXF", "a binary DXF file", "save it as ASCII DXF"},
        {"AC10", "a DWG drawing", "save it as ASCII DXF"},
        {"3D Geometry File Format", "a Rhino 3DM file", "export it as IGES, or as OBJ with NURBS"},
        {"PK\x03\x04", "a zip archive or a spreadsheet", "unpack it, or save the sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "an office document", "save the sheet as CSV"},
        {"\x1F\x8B", "compressed with gzip", "unpack it first"},
        {"version https://git-lfs", "a Git LFS pointer", "`git lfs pull` fetches the file itself"},
    };
    for (slong i = 0; i < COUNT_OF(kinds); i++) {
        size_t size = strlen(kinds[i].start);
        if ((size_t)(lines->end - lines->next) >= size &&
            memcmp(lines->next, kinds[i].start, size) == 0)
            return pf_fail("%s: this is %s, which cannot be read", lines->name, kinds[i].kind) &&
                   pf_hint("%s", kinds[i].remedy);
    }
    return PF_OK;
}

static pf_status take_text(pf_reader *reader, pf_lines *lines)
{
    slong most = pf_most_text();
    reader->name = lines->name;
    if (check_signature(lines))
        return PF_FAILED;
    for (bool found = true; reader->text.length <= most;) {
        if (pf_lines_next(&found, lines))
            return PF_FAILED;
        if (!found)
            return PF_OK;
        reader->unfinished = lines->unfinished;
        pf_text_add_bytes(&reader->text, lines->text.data, lines->text.length);
        pf_text_add_char(&reader->text, '\n');
    }
    return pf_fail_limit(PF_LIMIT_LENGTH, "a file this large") &&
           pf_fail_within("%s: ", reader->name);
}

pf_status pf_reader_open(pf_reader *reader, const char *path, const pf_file_options *options)
{
    LOCAL_LINES(lines);
    if (options)
        reader->options = *options;
    return pf_lines_open(&lines, path, reader->options.encoding) || take_text(reader, &lines);
}

/* Contents that are unmistakable overrule the extension. */
pf_file_format pf_reader_format(const pf_reader *reader)
{
    if (reader->options.format != PF_FILE_AUTO)
        return reader->options.format;
    pf_file_format named = pf_format_of_name(reader->name);
    pf_file_format shown = pf_format_of_text(pf_text_str(&reader->text));
    bool weak = shown == PF_FILE_AUTO || shown == PF_FILE_CSV || shown == PF_FILE_BPT;
    return named != PF_FILE_AUTO && weak ? named : shown;
}

static pf_status read_format(pf_reader *reader)
{
    const char *text = pf_text_str(&reader->text);
    pf_file_format format = pf_reader_format(reader);
    if (!text[strspn(text, " \t\n")])
        return pf_fail("the file is empty");
    if (format != PF_FILE_CSV && format != PF_FILE_AUTO &&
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
        return pf_read_points(reader);
    default:
        return pf_fail("neither its name nor its contents show a known format") &&
               pf_hint("name one with --from, or format= in load: json, obj, iges, step, dxf, svg, "
                       "bpt, csv");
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
