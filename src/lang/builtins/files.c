/* Loading and saving. */
#include <strings.h>

#include "base/sink.h"
#include "lang/builtin.h"
#include "lang/values/shapes.h"

static pf_status arg_path(pf_text *res, const pf_call *call)
{
    const char *path = NULL;
    if (pf_arg_text(&path, call, 0) || (!*path && pf_arg_refuse(call, 0, "the name of a file")))
        return PF_FAILED;
    pf_session_resolve(res, call->session, path);
    return PF_OK;
}

static pf_status arg_options(pf_file_options *res, const pf_call *call)
{
    const pf_host *host = &call->session->host;
    slong i = pf_parameter_index(call->parameters, "format");
    const char *format = NULL;
    *res = (pf_file_options){
        .on_note = host->on_note, .context = host->context, .encoding = host->encoding};
    return pf_arg_text(&format, call, i) ||
           (format && pf_file_format_set_str(&res->format, format) && pf_arg_blame(call, i));
}

static pf_status run_load(pf_value *res, const pf_call *call)
{
    LOCAL_TEXT(path);
    LOCAL_VEC(knots);
    LOCAL_SHAPES(shapes);
    pf_file_options options;
    slong degree = 0;
    const pf_value *opennurbs = pf_arg(call, 3);
    const pf_value *homogeneous = pf_arg(call, 6);
    if (arg_path(&path, call) || arg_options(&options, call) || pf_arg_degree(&degree, call, 1) ||
        pf_arg_vec(knots, call, 2) || pf_arg_text(&options.encoding, call, 5) ||
        (opennurbs && opennurbs->kind != VALUE_TRUTH && pf_arg_refuse(call, 3, "true or false")) ||
        (homogeneous && homogeneous->kind != VALUE_TRUTH &&
         pf_arg_refuse(call, 6, "true or false")) ||
        (homogeneous && homogeneous->truth.holds && pf_format_make_homogeneous(&options.format)))
        return PF_FAILED;
    options.degree = pf_arg(call, 1) ? &degree : NULL;
    options.knots = pf_arg(call, 2) ? knots : NULL;
    options.opennurbs = opennurbs && opennurbs->truth.holds;
    if (pf_shapes_load(shapes, path.data, &options) || pf_value_take_shapes(res, shapes))
        return PF_FAILED;
    res->trace = pf_trace_of_symbols(call->session, res); /* they came by no name of ours */
    return PF_OK;
}

static pf_status save_display(const char *path, const pf_display *display, const pf_call *call)
{
    LOCAL_TEXT(content);
    const char *extension = pf_path_extension(path);
    bool picture = strcmp(display->type, "picture") == 0;
    if (pf_arg(call, 2))
        return pf_fail("format= is for splines, not for a %s", display->type);
    if (picture && *extension && strcasecmp(extension, "svg") != 0)
        return pf_fail("a picture is saved as SVG, so its name must end in .svg");
    bool latex = display->latex && strcasecmp(extension, "tex") == 0;
    pf_text_add(&content, latex ? display->latex : display->text);
    if (content.length == 0 || content.data[content.length - 1] != '\n')
        pf_text_add_char(&content, '\n');
    return pf_write_file(path, content.data, content.length);
}

static pf_status run_save(pf_value *res, const pf_call *call)
{
    LOCAL_TEXT(path);
    LOCAL_SHAPES(shapes);
    pf_file_options options;
    const pf_value *value = pf_arg(call, 1);
    (void)res;
    if (arg_path(&path, call) || arg_options(&options, call))
        return PF_FAILED;
    if (value->kind == VALUE_DISPLAY)
        return save_display(path.data, value->display, call);
    const pf_value *other = pf_value_gather_shapes(shapes, value);
    if (other)
        return pf_fail("save takes a spline, a list of them, or a picture; got %s",
                       pf_describe(other)) &&
               pf_arg_blame(call, 1);
    return pf_shapes_save(path.data, shapes, &options);
}

const pf_builtin pf_file_builtins[] = {
    {"load", "path, degree=, knots=, opennurbs=, format=, encoding=, homogeneous=", run_load,
     "The list of the splines in a file. A degree, knots and homogeneous are for control points in "
     "CSV.",
     "save(\"line.json\", bezier([0, 1/3])); load(\"line.json\")", "[bezier([0, 1/3])]", NULL},
    {"save", "path, value, format=", run_save,
     "Writes a spline or a list of them as .json, .geomdl.json, .obj, .igs or .step, or a picture "
     "as .svg.",
     "save(\"line.obj\", bezier([(0, 0, 0), (2, 4, 6)])); load(\"line.obj\")[0](1/2)", "[1, 2, 3]",
     NULL},
    {0},
};
