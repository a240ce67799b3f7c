/* Writing a suite: a file for each case, and then their index. */
#include "config.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/sink.h"
#include "cli/suite/suite.h"
#include "number/field/isolate.h"
#include "number/rounding/floats.h"

typedef pf_status printer(pf_text *out, const pf_num_t x);

/* It always has a point or an exponent, so that no parser takes it for an integer. */
static pf_status print_double(pf_text *out, const pf_num_t x)
{
    double nearest = 0;
    slong start = out->length;
    if (pf_num_get_d(&nearest, x))
        return PF_FAILED;
    pf_float_print(out, nearest, &pf_binary64);
    pf_text_add(out, strpbrk(out->data + start, ".e") ? "" : ".0");
    return PF_OK;
}

static pf_status print_exact(pf_text *out, const pf_num_t x)
{
    LOCAL_FMPZ_POLY(minimal);
    LOCAL_NUM(coefficient);
    if (pf_num_is_rational(x)) {
        pf_text_add_char(out, '"');
        pf_num_print(out, x);
        pf_text_add_char(out, '"');
        return PF_OK;
    }
    pf_status status = pf_num_minimal_polynomial(minimal, x);
    pf_text_add(out, "{\"root_of\": [");
    for (slong i = 0; i < fmpz_poly_length(minimal) && !status; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        pf_num_set_fmpz(coefficient, minimal->coeffs + i);
        status = print_exact(out, coefficient);
    }
    pf_text_add(out, "]}");
    return status;
}

static pf_status print_row(pf_text *out, pf_num_srcptr row, slong length, printer *print)
{
    pf_text_add_char(out, '[');
    for (slong i = 0; i < length; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        if (print(out, row + i))
            return PF_FAILED;
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status print_rows(pf_text *out, const pf_mat_t rows, printer *print)
{
    pf_text_add_char(out, '[');
    for (slong i = 0; i < rows->rows; i++) {
        pf_text_add(out, i > 0 ? ",\n   " : "\n   ");
        if (print_row(out, pf_mat_row(rows, i), rows->cols, print))
            return PF_FAILED;
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status print_curve(pf_text *out, const suite_curve *curve, printer *print)
{
    pf_text_printf(out, "{\"degree\": %ld,\n  \"knots\": ", curve->degree);
    pf_status status = print_row(out, curve->knots->entries, curve->knots->length, print);
    pf_text_add(out, ",\n  \"points\": ");
    status = status || print_rows(out, curve->points, print);
    if (curve->weights->length > 0) {
        pf_text_add(out, ",\n  \"weights\": ");
        status = status || print_row(out, curve->weights->entries, curve->weights->length, print);
    }
    pf_text_add_char(out, '}');
    return status;
}

static pf_status print_input(pf_text *out, const char *key, const pf_spline_t f)
{
    LOCAL_CURVE(curve);
    pf_text_printf(out, ",\n \"%s\": ", key);
    return suite_curve_set(&curve, f) || print_curve(out, &curve, print_double);
}

static pf_status print_answer(pf_text *out, const char *key, const suite_answer *answer,
                              const suite_terms *terms, printer *print)
{
    pf_text_printf(out, ",\n \"%s\": {\"%s\": ", key, terms->answer);
    pf_status status = terms->curves == 0 && print_rows(out, answer->rows, print);
    for (slong i = 0; i < terms->curves && !status; i++) {
        pf_text_add(out, i > 0 ? ", " : "[");
        status = print_curve(out, answer->curves + i, print);
    }
    pf_text_add(out, terms->curves > 0 ? "]}" : "}");
    return status;
}

static pf_status print_arguments(pf_text *out, const suite_case *c)
{
    const suite_terms *terms = suite_operations + c->operation;
    if (terms->count)
        pf_text_printf(out, ",\n \"%s\": %ld", terms->count, c->count);
    if (c->operation == SUITE_INTERSECT)
        return print_input(out, "other", c->other);
    if (!terms->at)
        return PF_OK;
    pf_text_printf(out, ",\n \"%s\": ", terms->at);
    return terms->curves > 0 ? print_double(out, c->at->entries)
                             : print_row(out, c->at->entries, c->at->length, print_double);
}

typedef struct {
    const char *folder;
    slong seed;
    slong count;
    pf_text index;
} writer;

static pf_status write_case(const suite_case *c, void *context)
{
    writer *w = context;
    const suite_terms *terms = suite_operations + c->operation;
    LOCAL_ANSWERS(answer);
    LOCAL_TEXT(out);
    LOCAL_TEXT(path);
    pf_text_printf(&out,
                   "{\"format\": \"polarform-suite-case\", \"version\": %d, \"seed\": %ld,\n"
                   " \"name\": \"%s\", \"operation\": \"%s\", \"kind\": \"%s\"",
                   SUITE_VERSION, w->seed, c->name, terms->name, c->kind);
    if (print_input(&out, "curve", c->curve) || print_arguments(&out, c) ||
        suite_solve(&answer, c, false) ||
        print_answer(&out, "rounded", &answer, terms, print_double) ||
        print_answer(&out, "exact", &answer, terms, print_exact))
        return PF_FAILED;
    pf_text_add(&out, "}\n");
    pf_text_printf(&path, "%s/cases/%s.json", w->folder, c->name);
    pf_text_printf(&w->index, "%s\n  \"%s\"", w->count++ > 0 ? "," : "", c->name);
    return pf_write_file(path.data, out.data, out.length);
}

/* With the folders above it. */
static pf_status make_folder(char *path)
{
    for (char *end = path + 1; *end; end++) {
        if (*end != '/')
            continue;
        *end = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return pf_fail_as(PF_ERROR_FILE, "cannot make the folder %s: %s", path,
                              strerror(errno));
        *end = '/';
    }
    return PF_OK;
}

/* Without its index, a suite that was cut short cannot pass for a whole one. */
static pf_status remove_old_index(const char *path, const char *folder)
{
    LOCAL_SUITE_FILE(index);
    const pf_json *names = NULL;
    if (access(path, F_OK) != 0)
        return PF_OK;
    if (suite_read_index(&index, &names, folder))
        return pf_hint("that file would be replaced, so choose another folder");
    return unlink(path) != 0 &&
           pf_fail_as(PF_ERROR_FILE, "cannot replace %s: %s", path, strerror(errno));
}

pf_status suite_write(slong *count, const char *folder, slong seed)
{
    LOCAL_TEXT(cases);
    LOCAL_TEXT(path);
    writer w = {folder, seed, 0, {NULL, 0, 0}};
    pf_text_printf(&cases, "%s/cases/", folder);
    pf_text_printf(&path, "%s/suite.json", folder);
    pf_text_printf(&w.index,
                   "{\"format\": \"polarform-suite\", \"version\": %d, \"seed\": %ld,\n"
                   " \"cases\": [",
                   SUITE_VERSION, seed);
    pf_status status = remove_old_index(path.data, folder) || make_folder(cases.data) ||
                       suite_each_case(seed, write_case, &w);
    pf_text_add(&w.index, "]}\n");
    status = status || pf_write_file(path.data, w.index.data, w.index.length);
    pf_text_clear(&w.index);
    *count = w.count;
    return status;
}
