/* Reading a suite, and another program's results. A number stands for the double nearest to it. */
#include <math.h>

#include "cli/suite/suite.h"

void suite_file_clear(suite_file *file)
{
    pf_json_clear(&file->values);
    pf_reader_clear(&file->reader);
}

pf_status suite_file_read(suite_file *res, const char *path)
{
    if (pf_reader_open(&res->reader, path, NULL))
        return PF_FAILED;
    if (pf_json_parse(&res->values, &res->reader))
        return pf_fail_within("%s:%ld: ", path, res->reader.line);
    res->object = res->values.items;
    return (res->values.count != 1 || res->object->kind != JSON_OBJECT) &&
           pf_fail("%s: expected one JSON object", path);
}

static pf_status require(const pf_json **res, const pf_json *object, const char *key,
                         pf_json_kind kind)
{
    static const char *const kinds[] = {[JSON_WORD] = "a number",
                                        [JSON_STRING] = "a string",
                                        [JSON_ARRAY] = "an array",
                                        [JSON_OBJECT] = "an object"};
    *res = pf_json_member(object, key);
    return (!*res || (*res)->kind != kind) && pf_fail("expected %s as \"%s\"", kinds[kind], key);
}

static pf_status read_count(slong *res, const pf_json *object, const char *key)
{
    const pf_json *value = NULL;
    return require(&value, object, key, JSON_WORD) || pf_read_count(res, value->text, key);
}

/* What is not finite is only flagged, so that the rest is still checked for its form. JSON has no
   NaN, and writers put a bare word, a string or null in its place. */
static pf_status read_double(pf_num_t res, bool *not_finite, const pf_json *value)
{
    const char *text = value->text ? value->text : value->kind == JSON_ARRAY ? "[" : "{";
    double x = pf_is_decimal(text) && !strpbrk(text, "dD") ? strtod(text, NULL) : NAN;
    if (isnan(x) && !pf_is_non_finite(text) && strcmp(text, "null") != 0)
        return pf_fail("line %ld: expected a number; got `%s`", value->line, pf_excerpt(text));
    *not_finite |= !isfinite(x);
    return isfinite(x) && pf_num_set_d(res, x);
}

static pf_status read_row(pf_num_ptr res, bool *not_finite, const pf_json *row, slong length)
{
    if (row->kind != JSON_ARRAY || row->count != length)
        return pf_fail("line %ld: expected an array of %ld numbers", row->line, length);
    for (slong i = 0; i < length; i++)
        if (read_double(res + i, not_finite, row->items + i))
            return PF_FAILED;
    return PF_OK;
}

/* A negative length is any. */
static pf_status read_vector(pf_vec_t res, bool *not_finite, const pf_json *object, const char *key,
                             slong length)
{
    const pf_json *row = NULL;
    if (require(&row, object, key, JSON_ARRAY))
        return PF_FAILED;
    pf_vec_resize(res, row->count);
    return read_row(res->entries, not_finite, row, length < 0 ? row->count : length) &&
           pf_fail_within("\"%s\", ", key);
}

static pf_status read_rows(pf_mat_t res, bool *not_finite, const pf_json *object, const char *key,
                           slong width)
{
    const pf_json *rows = NULL;
    if (require(&rows, object, key, JSON_ARRAY) || pf_mat_reset(res, rows->count, width))
        return PF_FAILED;
    for (slong i = 0; i < rows->count; i++)
        if (read_row(pf_mat_row(res, i), not_finite, rows->items + i, width))
            return pf_fail_within("\"%s\", ", key);
    return PF_OK;
}

static pf_status read_curve(suite_curve *res, bool *not_finite, const pf_json *object)
{
    const pf_json *weights = pf_json_member(object, "weights");
    bool has_weights = weights && (weights->kind != JSON_ARRAY || weights->count > 0);
    return read_count(&res->degree, object, "degree") ||
           read_rows(res->points, not_finite, object, "points", 2) ||
           (res->points->rows <= res->degree &&
            pf_fail("%ld points are too few for degree %ld", res->points->rows, res->degree)) ||
           read_vector(res->knots, not_finite, object, "knots",
                       res->points->rows + res->degree + 1) ||
           (has_weights &&
            read_vector(res->weights, not_finite, object, "weights", res->points->rows));
}

static pf_status read_parts(suite_answer *res, bool *not_finite, const pf_json *object,
                            const suite_case *c)
{
    const suite_terms *terms = suite_operations + c->operation;
    const pf_json *list = NULL;
    slong count = terms->curves > 0 ? terms->curves : c->at->length;
    if (require(&list, object, terms->answer, JSON_ARRAY))
        return PF_FAILED;
    if (c->operation != SUITE_INTERSECT && list->count != count)
        return pf_fail("the length of \"%s\" must be %ld; got %ld", terms->answer, count,
                       list->count);
    for (slong i = 0; i < terms->curves; i++)
        if (read_curve(res->curves + i, not_finite, list->items + i))
            return PF_FAILED;
    return terms->curves == 0 &&
           read_rows(res->rows, not_finite, object, terms->answer,
                     c->operation == SUITE_BASIS ? pf_spline_count(c->curve, PF_AXIS_U) : 2);
}

pf_status suite_read_answer(suite_answer *res, bool *not_finite, const pf_json *object,
                            const suite_case *c)
{
    bool seen = false;
    if (read_parts(res, &seen, object, c))
        return PF_FAILED;
    *not_finite = seen;
    return seen && pf_fail("a number is NaN or infinite");
}

static pf_status check_format(const pf_json *object, const char *format)
{
    const pf_json *value = pf_json_member(object, "format");
    slong version = 0;
    if (!value || !pf_json_is(value, format))
        return pf_fail("\"format\" must be \"%s\"", format);
    return read_count(&version, object, "version") ||
           (version != SUITE_VERSION &&
            pf_fail("this file has version %ld, and only version %d can be read", version,
                    SUITE_VERSION));
}

static pf_status check_name(const pf_json *value)
{
    size_t length = value->kind == JSON_STRING ? strlen(value->text) : 0;
    return (length == 0 || length >= LONGEST_NAME ||
            strspn(value->text, "abcdefghijklmnopqrstuvwxyz0123456789-") != length) &&
           pf_fail("line %ld: a name is up to %d small letters, digits and hyphens", value->line,
                   LONGEST_NAME - 1);
}

pf_status suite_read_index(suite_file *index, const pf_json **names, const char *folder)
{
    LOCAL_TEXT(path);
    pf_text_printf(&path, "%s/suite.json", folder);
    if (suite_file_read(index, path.data))
        return PF_FAILED;
    pf_status status = check_format(index->object, "polarform-suite") ||
                       require(names, index->object, "cases", JSON_ARRAY) ||
                       ((*names)->count == 0 && pf_fail("there are no cases"));
    for (slong i = 0; !status && i < (*names)->count; i++)
        status = check_name((*names)->items + i);
    return status && pf_fail_within("%s: ", path.data);
}

static pf_status read_spline(pf_spline_t res, bool *not_finite, const pf_json *object,
                             const char *key)
{
    LOCAL_CURVE(curve);
    const pf_json *value = NULL;
    return require(&value, object, key, JSON_OBJECT) || read_curve(&curve, not_finite, value) ||
           suite_curve_get(res, &curve);
}

static pf_status read_arguments(suite_case *res, const pf_json *object)
{
    const suite_terms *terms = suite_operations + res->operation;
    const pf_json *t = NULL;
    bool not_finite = false;
    pf_vec_resize(res->at, 1);
    return read_spline(res->curve, &not_finite, object, "curve") ||
           (res->operation == SUITE_INTERSECT &&
            read_spline(res->other, &not_finite, object, "other")) ||
           (terms->count && read_count(&res->count, object, terms->count)) ||
           (terms->at &&
            (terms->curves > 0 ? require(&t, object, terms->at, JSON_WORD) ||
                                     read_double(res->at->entries, &not_finite, t)
                               : read_vector(res->at, &not_finite, object, terms->at, -1))) ||
           (res->at->length == 0 && pf_fail("there are no parameters")) ||
           (not_finite && pf_fail("a number is NaN or infinite"));
}

static pf_status read_labels(suite_case *res, const pf_json *object)
{
    const pf_json *operation = NULL;
    const pf_json *kind = NULL;
    if (require(&operation, object, "operation", JSON_STRING) ||
        require(&kind, object, "kind", JSON_STRING) || check_name(kind))
        return PF_FAILED;
    snprintf(res->kind, sizeof res->kind, "%s", kind->text);
    for (res->operation = 0; res->operation < SUITE_OPERATIONS; res->operation++)
        if (pf_json_is(operation, suite_operations[res->operation].name))
            return PF_OK;
    return pf_fail("there is no operation `%s`", pf_excerpt(operation->text));
}

pf_status suite_read_case(suite_case *res, const char *folder, const char *name)
{
    LOCAL_TEXT(path);
    LOCAL_SUITE_FILE(file);
    snprintf(res->name, sizeof res->name, "%s", name);
    pf_text_printf(&path, "%s/cases/%s.json", folder, name);
    return suite_file_read(&file, path.data) ||
           ((check_format(file.object, "polarform-suite-case") || read_labels(res, file.object) ||
             read_arguments(res, file.object)) &&
            pf_fail_within("%s: ", path.data));
}
