/* polarform plot. */
#include "cli/input.h"
#include "show/draw/scene.h"

/* Numbers with commas between; `count` of them, unless that is negative. */
static pf_status read_numbers(pf_vec_t res, slong count, const cli_arguments *arguments,
                              const char *option)
{
    LOCAL_TEXT(list);
    const char *text = cli_value(arguments, option);
    if (!text)
        return PF_OK;
    pf_text_printf(&list, "[%s]", text);
    if (pf_vec_set_str(res, list.data) || pf_check_drawable(res->entries, res->length))
        return pf_fail("%s takes numbers with commas between; got `%s`", option, text);
    return (count < 0 ? res->length == 0 : res->length != count) &&
           pf_fail("%s takes %s; got `%s`", option,
                   count < 0 ? "a number or two" : "two numbers with a comma between", text);
}

static pf_status read_switch(pf_switch *res, const cli_arguments *arguments, const char *option)
{
    static const char *const words[] = {
        [PF_AUTO] = "auto", [PF_ON] = "always", [PF_OFF] = "never", NULL};
    int choice = PF_AUTO;
    if (cli_choice(&choice, arguments, option, words))
        return PF_FAILED;
    *res = (pf_switch)choice;
    return PF_OK;
}

/* "auto", or numbers. */
static pf_status read_request(pf_request *res, const cli_arguments *arguments, const char *option)
{
    const char *text = cli_value(arguments, option);
    res->wanted = text != NULL;
    return text && strcmp(text, "auto") != 0 && read_numbers(res->numbers, -1, arguments, option) &&
           pf_hint("or write %s auto", option);
}

static pf_status read_options(pf_settings *settings, pf_look *look, const cli_arguments *arguments)
{
    if (arguments->count != 1)
        return pf_fail("plot takes one file; got %ld", arguments->count) &&
               pf_hint("write polarform plot SPLINE -o OUT.svg");
    settings->title = cli_value(arguments, "--title");
    settings->hodograph = cli_value(arguments, "--hodograph") != NULL;
    return read_numbers(settings->at, -1, arguments, "--at") ||
           read_request(&settings->tangents, arguments, "--tangents") ||
           read_request(&settings->normals, arguments, "--normals") ||
           read_request(&settings->comb, arguments, "--comb") ||
           read_numbers(settings->view, 2, arguments, "--view") ||
           read_numbers(settings->size, 2, arguments, "--size") ||
           read_switch(&settings->axes, arguments, "--axes") ||
           read_switch(&look->polygon, arguments, "--polygon") ||
           read_switch(&look->labels, arguments, "--labels") ||
           read_switch(&look->knots, arguments, "--knot-marks");
}

/* Each curve has its colour, and a few have a legend by their --index. Surfaces are one model. */
static pf_status add_shapes(pf_scene *scene, const pf_value *shapes, pf_look look)
{
    slong count = pf_length(shapes);
    for (slong i = 0; i < count; i++)
        pf_scene_expect(scene, pf_value_shape(pf_item(shapes, i)));
    for (slong i = 0; i < count; i++) {
        const pf_shape_struct *f = pf_value_shape(pf_item(shapes, i));
        bool is_curve = pf_shape_parameters(f) == 1;
        char name[32];
        snprintf(name, sizeof name, "curve %ld", i);
        look.color = pf_palette(is_curve ? i : 0);
        look.legend = is_curve && count <= PF_PALETTE_SIZE ? (count > 1 ? name : "curve") : NULL;
        if (pf_scene_add_shape(scene, f, look))
            return count == 1 || pf_fail_within("spline %ld: ", i);
    }
    return PF_OK;
}

static cli_exit run(const cli_arguments *arguments)
{
    LOCAL_SCENE(scene);
    LOCAL_VALUE(shapes);
    LOCAL_TEXT(svg);
    pf_look look = {.style = PF_SOLID};
    const char *out = cli_value(arguments, "-o");
    if (read_options(&scene.settings, &look, arguments))
        return cli_fail();
    if (cli_load_shapes(&shapes, arguments, arguments->operands[0]) != EXIT_PASSED)
        return EXIT_ERROR;
    if (((add_shapes(&scene, &shapes, look) || pf_scene_finish(&svg, &scene)) &&
         pf_fail_within("%s: ", arguments->operands[0])) ||
        pf_write_picture(out ? out : "-", &svg))
        return cli_fail();
    return EXIT_PASSED;
}

static const cli_option options[] = {
    {"-o", "FILE", "write the SVG there, not to standard output"},
    {"--title", "TEXT", "a title above the picture"},
    {"--at", "T", "show the construction at T, or at U,V on a surface"},
    {"--tangents", "T,...", "show the tangents at these parameters, or auto"},
    {"--normals", "T,...", "the same, for normals"},
    {"--comb", "SCALE", "show a curvature comb at this scale, or auto"},
    {"--hodograph", NULL, "show the hodograph beside the picture"},
    {"--view", "A,E", "look from this azimuth and elevation, in degrees"},
    {"--size", "W,H", "the drawing's width and height in pixels"},
    {"--axes", "WHEN", "auto, always or never"},
    {"--polygon", "WHEN", "the same, for control polygons and nets"},
    {"--labels", "WHEN", "the same, for their points' labels"},
    {"--knot-marks", "WHEN", "the same, for knots"},
    {0},
};

const cli_command cli_plot_command = {
    "plot", "SPLINE [-o OUT.svg]", "draw the splines of a file", run, {options, cli_input_options}};
