/* From shapes to a file or its text. */
#include <strings.h>

#include "base/sink.h"
#include "data/files/numeral.h"
#include "data/files/print.h"
#include "data/files/writer.h"

static void writer_clear(pf_writer *writer)
{
    pf_text_clear(&writer->out);
    pf_text_clear(&writer->notes);
    pf_text_clear(&writer->example);
}

static pf_status write_native(pf_writer *writer)
{
    const pf_shapes_struct *shapes = writer->shapes;
    bool several = shapes->length > 1;
    for (slong i = 0; i < shapes->length; i++) {
        pf_text_add(&writer->out, !several ? "" : i == 0 ? "[\n" : ",\n");
        if (pf_shape_print(&writer->out, shapes->entries + i, PF_AS_JSON))
            return PF_FAILED;
    }
    pf_text_add(&writer->out, several ? "\n]\n" : "\n");
    return PF_OK;
}

static pf_file_format choose_format(const char *name, const pf_file_options *options)
{
    static const char geomdl[] = ".geomdl.json";
    size_t length = strlen(name);
    if (options && options->format != PF_FILE_AUTO)
        return options->format;
    if (length >= strlen(geomdl) && strcasecmp(name + length - strlen(geomdl), geomdl) == 0)
        return PF_FILE_GEOMDL;
    return *pf_path_extension(name) ? pf_format_of_name(name) : PF_FILE_JSON;
}

static pf_status write_format(pf_writer *writer, pf_file_format format)
{
    if (writer->shapes->length == 0)
        return pf_fail("there is no spline to write");
    switch (format) {
    case PF_FILE_JSON:
        return write_native(writer);
    case PF_FILE_GEOMDL:
        return pf_write_geomdl(writer);
    case PF_FILE_OBJ:
        return pf_write_obj(writer);
    case PF_FILE_IGES:
        return pf_write_iges(writer);
    case PF_FILE_STEP:
        return pf_write_step(writer);
    case PF_FILE_SVG:
        return pf_fail("SVG is written only as a picture") &&
               pf_hint("use `polarform plot`, or save(path, plot(...))");
    case PF_FILE_AUTO:
        pf_error_set(PF_ERROR_INPUT, "no format has the extension .%s",
                     pf_excerpt(pf_path_extension(writer->name)));
        break;
    default:
        pf_error_set(PF_ERROR_INPUT, "this format can be read, but not written");
    }
    return pf_hint("end the name in .json, .geomdl.json, .obj, .igs or .step, or name one of json, "
                   "geomdl, obj, iges and step with --to, or format= in save");
}

static pf_status compose(pf_writer *writer, const pf_file_options *options)
{
    const char *name = strcmp(writer->name, "-") == 0 ? "<stdout>" : writer->name;
    if (write_format(writer, choose_format(writer->name, options)))
        return pf_fail_within("%s: ", name);
    if (writer->rounded > 0)
        pf_text_printf(&writer->notes, "%s: rounded %ld number%s to binary64, such as %s\n", name,
                       writer->rounded, pf_plural(writer->rounded), writer->example.data);
    if (writer->padded)
        pf_text_printf(&writer->notes, "%s: wrote 0 for the coordinates that points lack\n", name);
    if (writer->broken)
        pf_text_printf(&writer->notes,
                       "%s: many programs refuse degree 0, and an inner knot that repeats more "
                       "often than the degree\n",
                       name);
    return PF_OK;
}

pf_status pf_shapes_write(char **res, const char *name, const pf_shapes_t shapes,
                          const pf_file_options *options)
{
    pf_writer writer SCOPED(writer_clear) = {.name = name, .shapes = shapes};
    if (compose(&writer, options))
        return PF_FAILED;
    pf_deliver_notes(&writer.notes, options);
    *res = pf_text_release(&writer.out);
    return PF_OK;
}

pf_status pf_shapes_save(const char *path, const pf_shapes_t shapes, const pf_file_options *options)
{
    pf_writer writer SCOPED(writer_clear) = {.name = path, .shapes = shapes};
    if (compose(&writer, options) || pf_write_file(path, writer.out.data, writer.out.length))
        return PF_FAILED;
    pf_deliver_notes(&writer.notes, options);
    return PF_OK;
}
