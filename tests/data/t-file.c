/* Reading and writing through the public API. */
#include "data/files/file.h"
#include "support/harness.h"

static const pf_file_format writable[] = {PF_FILE_JSON, PF_FILE_GEOMDL, PF_FILE_OBJ, PF_FILE_IGES,
                                          PF_FILE_STEP};

static void keep_note(void *context, const char *note)
{
    pf_text_printf(context, "%s\n", note);
}

/* Some decimal with up to 24 digits, of any size from 1e-40 to 1e40. */
static void random_decimal(pf_num_t res)
{
    LOCAL_TEXT(text);
    pf_text_printf(&text, "%ld%lde%ld", random_between(1, 99999999),
                   random_between(0, 1) ? 0 : random_between(0, WORD(1) << 50),
                   random_between(0, 3) ? random_between(-12, 2) : random_between(-40, 20));
    OK(pf_num_set_str(res, text.data));
}

static void random_knots(pf_vec_t res, slong count, slong degree)
{
    LOCAL_NUM(knot);
    for (slong i = 0, eighths = random_between(-20, 20); i <= count + degree; i++) {
        eighths += i > degree || random_between(0, 1) ? random_between(1, 9) : 0;
        pf_num_set_si(knot, eighths);
        OK(pf_num_div_si(knot, knot, 8));
        pf_vec_append(res, knot);
    }
}

static void random_shape(pf_shape_t res, slong axes)
{
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    LOCAL_VEC(weights);
    LOCAL_MAT(points);
    slong p = random_between(1, 3);
    slong q = random_between(1, 2);
    slong rows = p + random_between(1, 3);
    slong cols = q + random_between(1, 2);
    random_knots(u, rows, p);
    random_knots(v, cols, q);
    OK(pf_mat_reset(points, axes == 1 ? rows : rows * cols, 3));
    pf_vec_resize(weights, points->rows);
    for (slong i = 0; i < pf_mat_size(points); i++) {
        random_decimal(points->entries + i);
        OK(pf_num_mul_si(points->entries + i, points->entries + i, random_between(-1, 1)));
        random_decimal(weights->entries + i / 3);
    }
    const pf_vec_struct *chosen = random_between(0, 1) ? weights : NULL;
    OK(axes == 1 ? pf_spline_set_curve(res->as.spline, p, u, points, chosen)
                 : pf_spline_set_surface(res->as.spline, p, q, u, v, points, chosen));
}

static void expect_identical(const pf_shapes_t a, const pf_shapes_t b)
{
    EXPECT(pf_shapes_length(a) == pf_shapes_length(b));
    for (slong i = 0; i < pf_shapes_length(a); i++) {
        const pf_spline_struct *f = pf_shape_spline(pf_shapes_entry(a, i));
        const pf_spline_struct *g = pf_shape_spline(pf_shapes_entry(b, i));
        bool same = false;
        OK(pf_net_identical(&same, &f->net, &g->net));
        EXPECT(same && f->axes == g->axes);
        for (slong axis = 0; axis < f->axes; axis++)
            SAME_VEC(f->knots[axis].values, g->knots[axis].values);
    }
}

/* The text is read back under a name that tells nothing, so its contents must. */
static void decimals_survive_every_format(void)
{
    LOCAL_SHAPES(shapes);
    LOCAL_SHAPES(again);
    LOCAL_SHAPE(f);
    LOCAL_TEXT(notes);
    slong axes = random_between(1, 2);
    for (slong count = random_between(1, 3); count > 0; count--) {
        random_shape(f, axes);
        pf_shapes_append(shapes, f);
    }
    for (slong i = 0; i < COUNT_OF(writable); i++) {
        char *text SCOPED(pf_free_scoped) = NULL;
        pf_file_options options = {.format = writable[i], .on_note = keep_note, .context = &notes};
        OK(pf_shapes_write(&text, "upload", shapes, &options));
        options.format = PF_FILE_AUTO;
        OK(pf_shapes_read(again, "upload", text, (slong)strlen(text), &options));
        expect_identical(shapes, again);
    }
    EXPECT(notes.length == 0);
}

/* Wherever the text of one spline is cut, it is refused with its line, and the output stays. */
static void truncations_are_refused(void)
{
    LOCAL_SHAPES(shapes);
    LOCAL_SHAPES(again);
    LOCAL_SHAPE(f);
    random_shape(f, random_between(1, 2));
    pf_shapes_append(shapes, f);
    pf_shapes_append(again, f);
    for (slong i = 0; i < COUNT_OF(writable); i++) {
        char *text SCOPED(pf_free_scoped) = NULL;
        pf_file_options options = {.format = writable[i]};
        OK(pf_shapes_write(&text, "cut", shapes, &options));
        for (slong length = (slong)strlen(text) - 2; length >= 0; length -= random_between(1, 5))
            FAILS(pf_shapes_read(again, "cut", text, length, &options), "cut:");
    }
    expect_identical(shapes, again);
}

static void options_and_notes(void)
{
    static const char text[] = "x,y\n0,0\n1/3,1\n2,0\n";
    LOCAL_SHAPES(shapes);
    LOCAL_VEC(knots);
    LOCAL_TEXT(notes);
    char *written SCOPED(pf_free_scoped) = NULL;
    slong degree = 1;
    pf_file_options options = {
        .on_note = keep_note, .context = &notes, .degree = &degree, .knots = knots};
    OK(pf_shapes_read(shapes, "a.csv", text, sizeof text - 1, NULL));
    EXPECT(pf_spline_degree(pf_shape_spline(pf_shapes_entry(shapes, 0)), PF_AXIS_U) == 2);

    OK(pf_vec_set_str(knots, "[0, 1, 4]"));
    FAILS(pf_shapes_read(shapes, "a.csv", text, sizeof text - 1, &options), "need 5 knots; got 3");
    options.opennurbs = true;
    OK(pf_shapes_read(shapes, "a.csv", text, sizeof text - 1, &options));
    OK(pf_vec_set_str(knots, "[0, 0, 1, 4, 4]"));
    SAME_VEC(pf_shape_spline(pf_shapes_entry(shapes, 0))->knots->values, knots);

    EXPECT(notes.length == 0);
    OK(pf_shapes_write(&written, "b.obj", shapes, &options));
    EXPECT(strstr(notes.data, "b.obj: rounded 1 number") && strstr(written, "0.3333333333333333 "));
    FAILS(pf_shapes_read(shapes, "none", NULL, 0, NULL), "none: the file is empty");
}

int main(void)
{
    static const test tests[] = {
        {"decimals survive every format", decimals_survive_every_format, 40},
        {"truncations are refused", truncations_are_refused, 4},
        {"options and notes", options_and_notes, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
