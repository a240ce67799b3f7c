/* json-c checks the syntax and decodes the strings. It forgets where a value was, clamps large
   integers and keeps only the last of two equal keys, so its tree is walked beside the text. */
#include <limits.h>

#include <json-c/json.h>

#include "data/files/json.h"

void pf_json_clear(pf_json *value)
{
    for (slong i = 0; i < value->count; i++)
        pf_json_clear(value->items + i);
    flint_free(value->items);
    flint_free(value->key);
    flint_free(value->text);
}

typedef struct {
    const char *at;
    slong line;
} cursor;

static void advance_to(cursor *c, const char *place)
{
    for (; *c->at && c->at < place; c->at++)
        c->line += *c->at == '\n';
}

/* Passes the characters in `filling`, and comments. */
static void skip(cursor *c, const char *filling)
{
    for (;;) {
        advance_to(c, c->at + strspn(c->at, filling));
        const char *end = strncmp(c->at, "/*", 2) == 0 ? strstr(c->at + 2, "*/") : NULL;
        if (!end && strncmp(c->at, "//", 2) != 0)
            return;
        advance_to(c, end ? end + 2 : c->at + strcspn(c->at, "\n"));
    }
}

/* Passes the next token, and returns its start. */
static const char *take_token(cursor *c)
{
    skip(c, " \t\n,:");
    const char *start = c->at;
    const char *end = start + FLINT_MAX(strcspn(start, " \t\n,:/[]{}"), *start != '\0');
    if (*start == '"' || *start == '\'') {
        for (end = start + 1; *end && *end != *start; end++)
            end += *end == '\\' && end[1];
        end += *end != '\0';
    }
    advance_to(c, end);
    return start;
}

static pf_json_kind kind_of(json_object *value)
{
    return json_object_is_type(value, json_type_array)    ? JSON_ARRAY
           : json_object_is_type(value, json_type_object) ? JSON_OBJECT
           : json_object_is_type(value, json_type_string) ? JSON_STRING
                                                          : JSON_WORD;
}

static bool adopt(pf_json *res, json_object *value, cursor *c);

static bool adopt_items(pf_json *res, json_object *value, cursor *c)
{
    bool is_array = res->kind == JSON_ARRAY;
    slong count =
        is_array ? (slong)json_object_array_length(value) : (slong)json_object_object_length(value);
    struct json_object_iterator member =
        is_array ? json_object_iter_init_default() : json_object_iter_begin(value);
    res->items = pf_alloc(count, sizeof *res->items);
    while (res->count < count) {
        pf_json *item = res->items + res->count++;
        json_object *inner = is_array ? json_object_array_get_idx(value, (size_t)res->count - 1)
                                      : json_object_iter_peek_value(&member);
        if (!is_array) {
            item->key = pf_strdup(json_object_iter_peek_name(&member));
            json_object_iter_next(&member);
            take_token(c);
        }
        if (!adopt(item, inner, c))
            return false;
    }
    return *take_token(c) == (is_array ? ']' : '}');
}

/* False if the tree and the text part ways, which only a repeated key brings about. */
static bool adopt(pf_json *res, json_object *value, cursor *c)
{
    const char *token = take_token(c);
    res->kind = kind_of(value);
    res->line = c->line;
    if (res->kind == JSON_ARRAY || res->kind == JSON_OBJECT)
        return *token == (res->kind == JSON_ARRAY ? '[' : '{') && adopt_items(res, value, c);
    const char *string = res->kind == JSON_STRING ? json_object_get_string(value) : NULL;
    bool whole = string && strlen(string) == (size_t)json_object_get_string_len(value);
    res->text = whole ? pf_strdup(string) : pf_strndup(token, (size_t)(c->at - token));
    return !strchr("[]{}", *token);
}

static pf_status parse_value(pf_json *res, cursor *c, size_t length)
{
    json_tokener *tokener = length < INT_MAX ? json_tokener_new() : NULL;
    if (!tokener)
        return pf_fail_as(PF_ERROR_LIMIT, "JSON of this size is past the limit of json-c");
    json_object *value = json_tokener_parse_ex(tokener, c->at, (int)length);
    enum json_tokener_error error = json_tokener_get_error(tokener);
    const char *stop = c->at + FLINT_MIN(json_tokener_get_parse_end(tokener), length - 1);
    json_tokener_free(tokener);
    if (error != json_tokener_success) {
        advance_to(c, stop);
        if (error == json_tokener_continue)
            return pf_fail("the file is cut short: its JSON does not end");
        return pf_fail("this is not JSON: %s", json_tokener_error_desc(error));
    }
    bool in_step = adopt(res, value, c);
    json_object_put(value);
    return !in_step && pf_fail("an object here has the same key twice");
}

pf_status pf_json_parse(pf_json *res, pf_reader *reader)
{
    cursor c = {pf_text_str(&reader->text), 1};
    const char *end = c.at + reader->text.length;
    slong capacity = 0;
    *res = (pf_json){.kind = JSON_ARRAY, .line = 1};
    for (skip(&c, " \t\n"); *c.at; skip(&c, " \t\n")) {
        if (*c.at != '{' && *c.at != '[')
            return pf_fail("expected a JSON object or array; got `%s`", pf_excerpt(c.at)) &&
                   pf_reader_blame(reader, c.line);
        res->items = pf_grow(res->items, res->count, &capacity, sizeof *res->items);
        res->items[res->count] = (pf_json){.items = NULL};
        if (parse_value(res->items + res->count++, &c, (size_t)(end - c.at)))
            return pf_reader_blame(reader, c.line);
    }
    return PF_OK;
}
