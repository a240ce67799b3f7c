/* The parts of JSON values. */
#include "data/files/json.h"

const pf_json *pf_json_member(const pf_json *object, const char *key)
{
    for (slong i = 0; object->kind == JSON_OBJECT && i < object->count; i++) {
        const pf_json *item = object->items + i;
        if (strcmp(item->key, key) == 0)
            return item->kind == JSON_WORD && strcmp(item->text, "null") == 0 ? NULL : item;
    }
    return NULL;
}

pf_status pf_json_require(const pf_json **res, const pf_json *object, const char *key,
                          pf_reader *reader)
{
    *res = pf_json_member(object, key);
    reader->line = *res ? (*res)->line : object->line;
    return !*res && pf_fail("expected an object with \"%s\" here", key);
}

pf_status pf_json_count(slong *res, const pf_json *value, const char *what, pf_reader *reader)
{
    reader->line = value->line;
    return pf_read_count(res,
                         value->text                 ? value->text
                         : value->kind == JSON_ARRAY ? "["
                                                     : "{",
                         what);
}

pf_status pf_json_flag(bool *res, const pf_json *object, const char *key, pf_reader *reader)
{
    const pf_json *value = pf_json_member(object, key);
    if (!value)
        return PF_OK;
    reader->line = value->line;
    *res = value->kind == JSON_WORD && strcmp(value->text, "true") == 0;
    return !*res && (value->kind != JSON_WORD || strcmp(value->text, "false") != 0) &&
           pf_fail("\"%s\" must be true or false", key);
}

void pf_json_note_others(const pf_json *object, const char *const *keys, pf_reader *reader)
{
    for (slong i = 0; object->kind == JSON_OBJECT && i < object->count; i++) {
        const char *const *key = keys;
        while (*key && strcmp(*key, object->items[i].key) != 0)
            key++;
        if (!*key)
            pf_reader_note(reader, object->items[i].line, "skipped the member \"%s\"",
                           pf_excerpt(object->items[i].key));
    }
}

slong pf_json_rank(const pf_json *value)
{
    if (value->kind != JSON_ARRAY)
        return 0;
    return 1 + (value->count > 0 ? pf_json_rank(value->items) : 0);
}

/* A slip of the pen must not become a symbol. */
static pf_status read_formula(pf_num_t res, const char *text, const pf_vec_t symbols)
{
    LOCAL_VEC(known);
    if (pf_is_decimal(text) || pf_is_non_finite(text))
        return pf_read_decimal(res, text);
    if (pf_num_set_str(res, text))
        return pf_fail_within("in `%s`: ", pf_excerpt(text));
    if (pf_num_is_constant(res))
        return PF_OK;
    pf_vec_set(known, symbols);
    pf_num_collect_symbols(known, res);
    return known->length > symbols->length &&
           pf_fail("`%s` is not among the \"symbols\"", pf_show(known->entries + symbols->length));
}

static pf_status add_number(pf_vec_t res, const pf_json_array *array, const pf_json *value)
{
    if (!value->text)
        return pf_fail("expected a number, not %s",
                       value->kind == JSON_ARRAY ? "an array" : "an object");
    if (pf_check_limit(PF_LIMIT_LENGTH, res->length + 1, "the length of this array"))
        return PF_FAILED;
    pf_vec_append(res, pf_zero);
    pf_num_ptr x = res->entries + res->length - 1;
    return value->kind == JSON_WORD ? pf_read_decimal_as(x, value->text, array->rounding)
           : array->symbols         ? read_formula(x, value->text, array->symbols)
                                    : pf_read_constant(x, value->text);
}

static pf_status add_level(pf_vec_t res, pf_json_array *array, slong level, const pf_json *value,
                           pf_reader *reader)
{
    reader->line = value->line;
    if (level == array->depth)
        return add_number(res, array, value);
    if (value->kind != JSON_ARRAY || value->count == 0)
        return pf_fail("expected an array that is not empty");
    if (res->length == 0)
        array->sizes[level] = value->count;
    if (value->count != array->sizes[level])
        return pf_fail("this array has length %ld, but the first of its kind has %ld", value->count,
                       array->sizes[level]);
    for (slong i = 0; i < value->count; i++)
        if (add_level(res, array, level + 1, value->items + i, reader))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_json_numbers(pf_vec_t res, pf_json_array *array, const pf_json *value,
                          pf_reader *reader)
{
    pf_vec_resize(res, 0);
    return add_level(res, array, 0, value, reader) && pf_fail_within("in \"%s\": ", array->name);
}

/* Lists of splines may be nested, as a worksheet prints them. */
static pf_status read_value(pf_reader *reader, const pf_json *value)
{
    reader->line = value->line;
    if (pf_json_member(value, "format"))
        return pf_read_native(reader, value);
    if (pf_json_member(value, "shape"))
        return pf_read_geomdl(reader, value);
    if (value->kind != JSON_ARRAY)
        return pf_fail("expected a spline: an object with \"format\": \"polarform\", or geomdl's, "
                       "with \"shape\"");
    for (slong i = 0; i < value->count; i++)
        if (read_value(reader, value->items + i))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_read_json(pf_reader *reader)
{
    LOCAL_JSON(values);
    return pf_json_parse(&values, reader) || read_value(reader, &values);
}
