/* The SPLINE operand of a command. */
#include "config.h"

#include <strings.h>
#include <sys/stat.h>

#include "cli/input.h"
#include "data/files/foreign.h"
#include "data/files/reader.h"
#include "data/tables/job.h"
#include "lang/values/shapes.h"

const cli_option cli_input_options[] = {
    {"--index", "K", "which spline of several, from 0; or all, curves or surfaces"},
    {"--from", "NAME",
     "the spline's format: json, geomdl, obj, iges, step, dxf, svg, bpt, csv, pf"},
    {"--degree", "P", "the degree, for control points in CSV"},
    {"--knots", "LIST", "their knots, as in 0,0,0,1/2,1,1,1 or \"{0[3], 1/2, 1[3]}\""},
    {"--homogeneous", NULL, "their last column is a weight, and is multiplied in, as in geomdl"},
    {"--opennurbs", NULL, "knot lists lack their first and last knot, as in Rhino"},
    {"--rescale-knots", NULL, "map each knot vector onto [0, 1], as geomdl does"},
    {0},
};

static pf_status keep_value(void *context, const pf_value *value)
{
    pf_value_set(context, value);
    return PF_OK;
}

static pf_status require_claim(void *context, const pf_claim *claim)
{
    (void)context;
    return !claim->passed && pf_fail("the claim \"%s\" %s", claim->label,
                                     claim->doubt.length > 0 ? "is not decided" : "fails");
}

/* `text` is the worksheet if it came through a pipe, which cannot be read again. */
static cli_exit run_worksheet(pf_shapes_t res, const pf_file_options *options, const char *path,
                              const char *text)
{
    LOCAL_VALUE(last);
    LOCAL_SESSION(session);
    pf_session_listen(session, keep_value, require_claim, cli_note, &last);
    pf_session_configure(session, 0, options->encoding);
    if (options->degree || options->knots || options->opennurbs || options->format) {
        pf_error_set(PF_ERROR_INPUT,
                     "%s: --degree, --knots, --homogeneous and --opennurbs are not for worksheets",
                     path);
        return cli_fail();
    }
    if (text ? pf_session_run_text(session, path, text) : pf_session_run_file(session, path))
        return cli_fail_in(session);
    const pf_value *other = pf_value_gather_shapes(res, &last);
    if (!other)
        return EXIT_PASSED;
    pf_error_set(PF_ERROR_INPUT, "%s: the last value printed must be a spline, not %s", path,
                 other->kind == VALUE_NONE ? "nothing" : pf_describe(other));
    pf_error_set_hint("end the worksheet with a line that holds only the spline");
    return cli_fail();
}

/* A list as the language writes it, or bare numbers between commas or blanks. */
static pf_status read_knots(pf_vec_t res, const char *text)
{
    LOCAL_TEXT(list);
    char *words SCOPED(pf_free_scoped) = pf_strdup(text);
    char *rest = pf_trim(words);
    bool bare = *rest != '{' && *rest != '[' && !(*rest == '(' && rest[strlen(rest) - 1] == ')');
    const char *joint = bare && !strpbrk(text, ",;") ? "," : " ";
    if (bare && strchr(text, ',') && strchr(text, ';'))
        return pf_fail("commas and semicolons both part numbers here; write decimal points");
    pf_text_add(&list, bare ? "{" : "");
    while (*rest) {
        pf_text_add(&list, pf_next_word(&rest));
        pf_text_add(&list, *rest ? joint : "");
    }
    pf_text_add(&list, bare ? "}" : "");
    if (pf_vec_set_str(res, list.data))
        return PF_FAILED;
    for (slong i = 0; i < res->length; i++)
        if (!pf_num_is_constant(res->entries + i))
            return pf_fail("`%s` is not a number", pf_show(res->entries + i));
    return PF_OK;
}

/* Under a name such as part.nrb, text that breaks the grammar is some other program's. */
static pf_status check_could_be_worksheet(const pf_reader *reader)
{
    LOCAL_TREE(tree);
    const char *extension = pf_path_extension(reader->name);
    return pf_check_foreign_name(reader->name) ||
           (*extension && strcasecmp(extension, "txt") != 0 &&
            pf_parse_worksheet(&tree, reader->text.data) && pf_fail_on_format(reader->name));
}

/* What neither its name nor its contents show to be a spline file may be a worksheet. */
static cli_exit read_operand(pf_shapes_t res, const pf_file_options *options, const char *path,
                             const pf_float_format *rounding)
{
    LOCAL_READER(reader);
    pf_file_format format = PF_FILE_AUTO;
    struct stat file;
    reader.rounding = rounding;
    if (pf_reader_open(&reader, path, options))
        return cli_fail();
    if (reader.text.length == 0 || pf_reader_find_format(&format, &reader) ||
        format != PF_FILE_AUTO)
        return pf_reader_run(res, &reader) ? cli_fail() : EXIT_PASSED;
    if (check_could_be_worksheet(&reader) && pf_fail_within("%s: ", reader.name))
        return cli_fail();
    bool regular = strcmp(path, "-") != 0 && stat(path, &file) == 0 && S_ISREG(file.st_mode);
    cli_exit status =
        run_worksheet(res, options, reader.name, regular ? NULL : pf_text_str(&reader.text));
    if (status != EXIT_PASSED)
        cli_note(NULL,
                 "it was read as a worksheet; for a spline file, name its format with --from");
    return status;
}

static const pf_float_format *coming_rounding(const cli_arguments *arguments)
{
    const char *name = cli_value(arguments, "--as");
    return !name                                 ? NULL
           : strcmp(name, pf_binary64.name) == 0 ? &pf_binary64
           : strcmp(name, pf_binary32.name) == 0 ? &pf_binary32
                                                 : NULL;
}

static cli_exit read_shapes(pf_shapes_t res, const cli_arguments *arguments, const char *path)
{
    LOCAL_VEC(knots);
    slong degree = 0;
    const char *format = cli_value(arguments, "--from");
    const char *knot_list = cli_value(arguments, "--knots");
    bool worksheet = strcasecmp(format ? format : pf_path_extension(path), "pf") == 0;
    pf_file_options options = {.on_note = cli_note,
                               .encoding = cli_value(arguments, "--encoding"),
                               .opennurbs = cli_value(arguments, "--opennurbs") != NULL,
                               .degree = cli_value(arguments, "--degree") ? &degree : NULL,
                               .knots = knot_list ? knots : NULL};
    if (cli_integer(&degree, arguments, "--degree", 0, WORD_MAX / 2) ||
        (knot_list && read_knots(knots, knot_list) && pf_fail_within("--knots: ")) ||
        (format && !worksheet && pf_file_format_set_str(&options.format, format)) ||
        (cli_value(arguments, "--homogeneous") && pf_format_make_homogeneous(&options.format)))
        return cli_fail();
    return worksheet ? run_worksheet(res, &options, path, NULL)
                     : read_operand(res, &options, path, coming_rounding(arguments));
}

static const char *const groups[] = {"all", "curves", "surfaces"};

/* The position of --index among the groups, which is also their count of parameters; or -1. */
static slong chosen_group(const cli_arguments *arguments)
{
    const char *word = cli_value(arguments, "--index");
    for (slong i = 0; word && i < COUNT_OF(groups); i++)
        if (strcasecmp(word, groups[i]) == 0)
            return i;
    return -1;
}

static pf_status choose_shapes(cli_splines *res, pf_shapes_t all, const cli_arguments *arguments)
{
    slong group = chosen_group(arguments);
    slong index = -1;
    if (group < 0 && cli_integer(&index, arguments, "--index", 0, WORD_MAX))
        return pf_hint("it also takes all, curves or surfaces");
    if (index >= all->length && all->length > 0)
        return pf_fail("there is no spline %ld; --index runs from 0 to %ld", index,
                       all->length - 1);
    res->indexed = group >= 0;
    res->indices = pf_alloc(all->length, sizeof(slong));
    for (slong i = 0; i < all->length; i++) {
        pf_shape_struct *f = all->entries + i;
        if ((index >= 0 && i != index) || (group > 0 && pf_shape_parameters(f) != group))
            continue;
        if (cli_value(arguments, "--rescale-knots") && pf_rescale_knots(f))
            return PF_FAILED;
        res->indices[res->shapes->length] = i;
        pf_shapes_take(res->shapes, f);
    }
    return res->shapes->length == 0 &&
           pf_fail("it holds no %s", group > 0 ? groups[group] : "spline");
}

void cli_splines_clear(cli_splines *splines)
{
    pf_shapes_clear(splines->shapes);
    flint_free(splines->indices);
}

cli_exit cli_load_splines(cli_splines *res, const cli_arguments *arguments, const char *path)
{
    LOCAL_SHAPES(all);
    if (read_shapes(all, arguments, path) != EXIT_PASSED)
        return EXIT_ERROR;
    if (choose_shapes(res, all, arguments) && pf_fail_within("%s: ", path))
        return cli_fail();
    return EXIT_PASSED;
}

cli_exit cli_load_shapes(pf_value *res, const cli_arguments *arguments, const char *path)
{
    LOCAL_SPLINES(splines);
    if (cli_load_splines(&splines, arguments, path) != EXIT_PASSED)
        return EXIT_ERROR;
    if (pf_value_take_shapes(res, splines.shapes) && pf_fail_within("%s: ", path))
        return cli_fail();
    return EXIT_PASSED;
}
