/* The designs in a file: one of all its curves, one of all its surfaces, and one for each triangle.
   What the studio cannot hold is skipped with a note. */
#include <strings.h>

#include "studio/jobs/job.h"
#include "studio/jobs/worksheet.h"

enum {
    MOST_NOTES = 20,
    ROOM_FOR_PARTS = LARGEST_DESIGN / 2 /* bytes, which leaves room to edit */
};

/* The parts of a design that is being filled. */
typedef struct {
    const view *view;
    pf_text parts;
    slong count;
} batch;

typedef struct {
    pf_text designs;
    batch batches[2]; /* by the count of axes */
    pf_text notes;
    pf_text first_note;
    slong note_count;
} importer;

static void importer_clear(importer *im)
{
    pf_text_clear(&im->designs);
    pf_text_clear(&im->batches[0].parts);
    pf_text_clear(&im->batches[1].parts);
    pf_text_clear(&im->notes);
    pf_text_clear(&im->first_note);
}

static void add_note(void *context, const char *note)
{
    importer *im = context;
    if (im->note_count == 0)
        pf_text_add(&im->first_note, note);
    if (++im->note_count <= MOST_NOTES)
        put_string(&im->notes, note);
    else if (im->note_count == MOST_NOTES + 1)
        put_string(&im->notes, "further notes are left out");
}

static void add_design(importer *im, const view *v, const pf_text *parts, const char *members)
{
    put(&im->designs, "");
    pf_text_printf(&im->designs, "{\"version\":%d,\"view\":\"%s\",\"parts\":[%s]%s%s}",
                   DESIGN_VERSION, v->name, parts->data, *members ? "," : "", members);
}

static void close_batch(importer *im, batch *b)
{
    if (b->count > 0)
        add_design(im, b->view, &b->parts, "");
    pf_text_truncate(&b->parts, 0);
    b->count = 0;
}

static pf_status add_spline(importer *im, const pf_spline_t f)
{
    LOCAL_TEXT(part);
    batch *b = im->batches + f->axes - 1;
    if (put_part(&part, f, least_kind(f)))
        return PF_FAILED;
    if (part.length > ROOM_FOR_PARTS)
        return pf_fail_as(PF_ERROR_LIMIT, "its numbers are past the studio's limit of %d KiB",
                          ROOM_FOR_PARTS >> 10);
    if (b->count == MOST_PARTS || b->parts.length + part.length > ROOM_FOR_PARTS)
        close_batch(im, b);
    put(&b->parts, part.data);
    b->count++;
    return PF_OK;
}

/* An arch inside the triangle, for a file that brings no curve. */
static pf_status make_arch(pf_spline_t res, const pf_simplex_t f)
{
    LOCAL_MAT(points);
    return pf_mat_set_str(points, "[(4/5, 1/10, 1/10), (1/10, 4/5, 1/10), (1/10, 1/10, 4/5)]") ||
           pf_mat_mul(points, points, f->vertices) ||
           pf_spline_set_bezier(res, points, NULL, pf_zero, pf_one);
}

static const pf_spline_struct *inner_curve_at(const pf_shapes_t shapes, slong i)
{
    const pf_spline_struct *g = i < shapes->length ? pf_shape_spline(shapes->entries + i) : NULL;
    return g && g->axes == 1 && g->net.dimension == 2 && least_kind(g) == KIND_BEZIER ? g : NULL;
}

/* An exported composition is F, g and F after g. This steps *i over those of them that follow F. */
static pf_status add_triangle(importer *im, const pf_shapes_t shapes, slong *i)
{
    LOCAL_TEXT(triangle);
    LOCAL_TEXT(part);
    LOCAL_SPLINE(arch);
    LOCAL_SHAPE(composed);
    const pf_shape_struct *f = shapes->entries + *i;
    const pf_spline_struct *g = inner_curve_at(shapes, *i + 1);
    bool follows = false;
    if (put_triangle(&triangle, f->as.simplex) || (!g && make_arch(arch, f->as.simplex)) ||
        put_part(&part, g ? g : arch, KIND_BEZIER) ||
        (g && *i + 2 < shapes->length &&
         (pf_shape_compose(composed, f, f + 1) || pf_shape_equal(&follows, composed, f + 2))))
        return PF_FAILED;
    add_design(im, &composition_view, &part, triangle.data);
    *i += (g != NULL) + follows;
    return PF_OK;
}

static pf_status add_shape(importer *im, const pf_shapes_t shapes, slong *i)
{
    LOCAL_SPLINE(curve);
    const pf_shape_struct *f = shapes->entries + *i;
    slong parameters = pf_shape_parameters(f);
    if (pf_shape_spline(f))
        return add_spline(im, f->as.spline);
    if (parameters == 1)
        return pf_spline_from_simplex(curve, f->as.simplex) || add_spline(im, curve);
    if (parameters == 2)
        return add_triangle(im, shapes, i);
    return pf_fail("it is a simplex of dimension %ld", parameters);
}

static pf_status read_options(pf_file_options *res, const char **name, bool *is_worksheet,
                              field request)
{
    const char *format = "";
    const char *encoding = "";
    const char *opennurbs = "";
    if (field_text(name, field_member(request, "name")) ||
        field_text(&format, field_member(request, "format")) ||
        field_text(&encoding, field_member(request, "encoding")) ||
        field_text(&opennurbs, field_member(request, "opennurbs")))
        return PF_FAILED;
    *name = **name ? *name : "the file";
    res->encoding = *encoding ? encoding : NULL;
    res->opennurbs = strcmp(opennurbs, "true") == 0;
    if (*opennurbs && !res->opennurbs && strcmp(opennurbs, "false") != 0)
        return pf_fail("opennurbs must be true or false");
    *is_worksheet = *format ? strcmp(format, "worksheet") == 0
                            : strcasecmp(pf_path_extension(*name), "pf") == 0;
    return *format && !*is_worksheet && pf_file_format_set_str(&res->format, format);
}

/* The reader's hints name the command's flags, which a browser does not have. */
static pf_status fail_to_read(void)
{
    return pf_error_code() == PF_ERROR_LIMIT || !strstr(pf_error_hint(), "--") ||
           pf_hint("check the import's options: format, encoding, degree and end knots");
}

/* This gives shapes only if the worksheet is not that of one design. */
static pf_status read_worksheet(pf_shapes_t res, importer *im, const char *name, const char *bytes,
                                slong count, const pf_file_options *options)
{
    LOCAL_WORKSHEET(w);
    if (worksheet_read(&w, name, bytes, count, options))
        return PF_FAILED;
    if (rebuild_design(&im->designs, &w))
        return PF_OK;
    worksheet_shapes(res, &w);
    return res->length == 0 &&
           (im->note_count > 0 ? pf_fail("%s", im->first_note.data)
                               : pf_fail("%s: this worksheet gives no shape a name", name)) &&
           pf_hint("the studio runs no worksheet, and reads only lines like C = bezier([(0, 0), "
                   "(1, 2)]). Run it with polarform, and save its shapes as JSON");
}

pf_status import_file(pf_text *out, field request, const char *bytes, slong count)
{
    LOCAL_SHAPES(shapes);
    importer im SCOPED(importer_clear) = {
        .batches = {{.view = &curves_view}, {.view = &surfaces_view}}};
    pf_file_options options = {.on_note = add_note, .context = &im};
    const char *name = "";
    field given_degree = field_member(request, "degree");
    slong degree = 0;
    bool is_worksheet = false;
    if (json_object_get_string_len(given_degree.json) > 0)
        options.degree = &degree;
    if (read_options(&options, &name, &is_worksheet, request))
        return PF_FAILED;
    *given_degree.pointer = '\0'; /* it is from the query, and so is no field of the body */
    if (options.degree && field_integer(&degree, given_degree, 0, HIGHEST_DEGREE))
        return pf_fail_within("the degree: ");
    if (is_worksheet ? read_worksheet(shapes, &im, name, bytes, count, &options)
                     : pf_shapes_read(shapes, name, bytes, count, &options))
        return fail_to_read();
    for (slong i = 0; i < shapes->length; i++)
        if (add_shape(&im, shapes, &i)) {
            pf_error_prefix("%s: shape %ld is skipped: ", name, i);
            add_note(&im, pf_error_message());
        }
    close_batch(&im, im.batches);
    close_batch(&im, im.batches + 1);
    if (im.designs.length == 0)
        return PF_FAILED; /* as the last shape did */
    pf_text_printf(out, "\"designs\":[%s],\"notes\":[%s]", im.designs.data, pf_text_str(&im.notes));
    return PF_OK;
}
