/* A design as a file of splines, or as a worksheet. */
#include "studio/jobs/job.h"
#include "studio/jobs/print.h"

enum {
    LINE_WIDTH = 100
};

void append_spline(pf_shapes_t res, const pf_spline_t f)
{
    LOCAL_SHAPE(shape);
    pf_shape_set_spline(shape, f);
    pf_shapes_append(res, shape);
}

pf_status collect_parts(pf_shapes_t res, const design *d, part_reader read)
{
    LOCAL_SPLINE(f);
    for (slong i = 0; i < d->parts; i++) {
        if (read(f, d, i))
            return PF_FAILED;
        append_spline(res, f);
    }
    return PF_OK;
}

/* The length up to and with the next comma that ends an inner list, or else any comma. */
static slong next_chunk(const char *text)
{
    const char *after_list = strstr(text, "], ");
    if (after_list && after_list - text < LINE_WIDTH / 2)
        return after_list - text + 2;
    const char *comma = strchr(text, ',');
    return comma ? comma - text + 1 : (slong)strlen(text);
}

void write_definition(pf_text *out, const char *name, const char *text)
{
    slong line = out->length;
    pf_text_printf(out, "%s = ", name);
    for (slong length = 0; *text; text += length) {
        length = next_chunk(text);
        if (*text == ' ' && out->length - line + length > LINE_WIDTH) {
            line = out->length + 1;
            pf_text_add(out, "\n   ");
        }
        pf_text_add_bytes(out, text, length);
    }
    pf_text_add_char(out, '\n');
}

pf_status write_shape(pf_text *out, const char *name, const pf_shape_t f)
{
    LOCAL_TEXT(text);
    if (pf_shape_print(&text, f, PF_AS_TEXT))
        return PF_FAILED;
    write_definition(out, name, text.data);
    return PF_OK;
}

pf_status write_spline(pf_text *out, const char *name, const pf_spline_t f)
{
    LOCAL_SHAPE(shape);
    pf_shape_set_spline(shape, f);
    return write_shape(out, name, shape);
}

void write_part_name(pf_text *out, const design *d, char letter, slong index)
{
    pf_text_add_char(out, letter);
    if (d->parts > 1)
        pf_text_add_si(out, index);
}

pf_status write_parts(pf_text *out, const design *d, char letter)
{
    LOCAL_SPLINE(f);
    for (slong i = 0; i < d->parts; i++) {
        LOCAL_TEXT(name);
        write_part_name(&name, d, letter, i);
        if (read_part(f, d, i) || write_spline(out, name.data, f))
            return PF_FAILED;
    }
    return PF_OK;
}

/* At a pole the call would stop the worksheet, so it is left out. */
static pf_status write_value(pf_text *out, const design *d, char letter, const pf_spline_t f)
{
    LOCAL_VEC(at);
    LOCAL_VEC(value);
    pf_vec_resize(at, f->axes);
    for (slong axis = 0; axis < f->axes; axis++)
        if (read_parameter(at->entries + axis, d, f, axis))
            return PF_FAILED;
    if (pf_spline_evaluate(value, f, at->entries, NULL))
        return pf_error_code() != PF_ERROR_DIVISION;
    write_part_name(out, d, letter, d->current);
    for (slong axis = 0; axis < f->axes; axis++) {
        pf_text_add(out, axis == 0 ? "(" : ", ");
        pf_num_print(out, at->entries + axis);
    }
    pf_text_add(out, ")\n");
    return PF_OK;
}

pf_status write_results(pf_text *out, const design *d, char letter, const pf_spline_t f)
{
    pf_text_add_char(out, '\n');
    if (write_value(out, d, letter, f))
        return PF_FAILED;
    write_part_name(out, d, letter, d->current);
    pf_text_add_char(out, '\n');
    return PF_OK;
}

/* The name is one line, so it cannot leave its comment. */
static pf_status export_worksheet(pf_text *file, const design *d, field request)
{
    const char *name = "";
    if (read_design_name(&name, request))
        return PF_FAILED;
    pf_text_printf(file, "# %s\n\n", name);
    return d->view->write_worksheet(file, d);
}

static void put_note(void *out, const char *note)
{
    put_string(out, note);
}

/* STEP has no triangle, so it gets the same surface as a patch with one side shrunk to a corner. */
static pf_status square_triangle(pf_shape_t f)
{
    LOCAL_MAT(corners);
    LOCAL_VEC(knots);
    LOCAL_SHAPE(square);
    return pf_mat_set_str(corners, "[(1, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]") ||
           pf_mat_mul(corners, corners, f->as.simplex->vertices) || pf_clamped_knots(knots, 2, 1) ||
           pf_spline_set_surface(pf_shape_make_spline(square), 1, 1, knots, knots, corners, NULL) ||
           pf_shape_compose(f, f, square);
}

/* Adds the writer's "notes", which say what the format could not hold exactly. */
static pf_status export_shapes(pf_text *file, pf_text *out, const design *d, pf_file_format format)
{
    LOCAL_SHAPES(shapes);
    char *text SCOPED(pf_free_scoped) = NULL;
    pf_file_options options = {.format = format, .on_note = put_note, .context = out};
    put(out, "\"notes\":[");
    if (d->view->collect_shapes(shapes, d))
        return PF_FAILED;
    if (format == PF_FILE_STEP && !pf_shape_spline(shapes->entries)) {
        put_string(out, "the triangle is written as a patch with one side shrunk to a point");
        if (square_triangle(shapes->entries))
            return PF_FAILED;
    }
    if (pf_shapes_write(&text, "design", shapes, &options))
        return PF_FAILED;
    pf_text_add_char(out, ']');
    pf_text_add(file, text);
    return PF_OK;
}

pf_status export_design(pf_text *out, const design *d, field request)
{
    enum {
        JSON,
        WORKSHEET,
        STEP
    };
    static const char *const formats[] = {"json", "worksheet", "step", NULL};
    LOCAL_TEXT(file);
    int format = JSON;
    if (field_choice(&format, field_member(request, "format"), formats) ||
        (format == WORKSHEET
             ? export_worksheet(&file, d, request)
             : export_shapes(&file, out, d, format == STEP ? PF_FILE_STEP : PF_FILE_JSON)))
        return PF_FAILED;
    put_name(out, "text");
    put_string(out, file.data);
    return PF_OK;
}
