#include "studio/field.h"

#include <errno.h>

static _Thread_local field blamed;

static const char *after_digits(const char *at)
{
    return at + strspn(at, "0123456789");
}

/* The end of the longest start of `at` that is a number in RFC 8259. */
static const char *after_number(const char *at)
{
    const char *whole = at + (*at == '-');
    if (after_digits(whole) == whole)
        return at;
    at = *whole == '0' ? whole + 1 : after_digits(whole);
    if (*at == '.' && after_digits(at + 1) > at + 1)
        at = after_digits(at + 1);
    if (*at != 'e' && *at != 'E')
        return at;
    const char *exponent = at + 1 + (at[1] == '+' || at[1] == '-');
    return after_digits(exponent) > exponent ? after_digits(exponent) : at;
}

/* Even when strict, json-c takes NaN, `1.` and some bad UTF-8, and writes them back, so a stored
   design would not open. In text that it has taken, this gives the length up to the first such. */
static size_t standard_length(const char *text)
{
    const char *at = text;
    bool quoted = false;
    for (int size = 0; *at && pf_utf8_decode(at, &size) >= 0; at += size) {
        if (*at == '"')
            quoted = !quoted;
        else if (quoted)
            size += *at == '\\';
        else if (strchr("'INi", *at))
            break;
        else if (strchr("-0123456789", *at)) {
            size = (int)(after_number(at) - at);
            if (!strchr(",]} \t\r\n", at[size]))
                break;
        }
    }
    return (size_t)(at - text);
}

pf_status json_read(json_object **res, const char *text, slong length)
{
    json_tokener *tokener = json_tokener_new();
    if (!tokener)
        return pf_fail_as(PF_ERROR_LIMIT, "the studio is out of memory");
    json_tokener_set_flags(tokener, JSON_TOKENER_STRICT | JSON_TOKENER_VALIDATE_UTF8);
    LOCAL_JSON(json);
    json = json_tokener_parse_ex(tokener, text, (int)length);
    size_t end = json_tokener_get_parse_end(tokener);
    json_tokener_free(tokener);
    if (json && end == (size_t)length)
        end = standard_length(text);
    if (!json_object_is_type(json, json_type_object) || end != (size_t)length)
        return pf_fail("the request is not one JSON object; reading stopped at byte %zu", end);
    *res = json_object_get(json);
    return PF_OK;
}

const char *json_text(json_object *json)
{
    return json_object_to_json_string_ext(json, JSON_C_TO_STRING_NOSLASHESCAPE);
}

field field_member(field object, const char *name)
{
    size_t used = strlen(object.pointer);
    snprintf(object.pointer + used, sizeof object.pointer - used, "/%s", name);
    object.json = json_object_object_get(object.json, name);
    return object;
}

field field_item(field list, slong index)
{
    size_t used = strlen(list.pointer);
    snprintf(list.pointer + used, sizeof list.pointer - used, "/%ld", index);
    list.json = json_object_is_type(list.json, json_type_array)
                    ? json_object_array_get_idx(list.json, (size_t)index)
                    : NULL;
    return list;
}

pf_status field_blame(field culprit)
{
    blamed = culprit;
    return PF_FAILED;
}

void field_forgive(void)
{
    blamed = (field){NULL, ""};
}

static pf_status expect(field f, json_type type, const char *what)
{
    if (json_object_is_type(f.json, type))
        return PF_OK;
    return pf_fail("%s must be %s%s", f.pointer, what, f.json ? "" : ", but is missing") &&
           field_blame(f);
}

pf_status field_text(const char **res, field f)
{
    if (expect(f, json_type_string, "a string"))
        return PF_FAILED;
    const char *text = json_object_get_string(f.json);
    if (strlen(text) != (size_t)json_object_get_string_len(f.json))
        return pf_fail("text cannot hold the character 0x00") && field_blame(f);
    *res = text;
    return PF_OK;
}

pf_status field_optional_text(const char **res, field list, slong index)
{
    field item = field_item(list, index);
    *res = "";
    return (list.json && expect(list, json_type_array, "a list")) ||
           (item.json && field_text(res, item));
}

pf_status field_integer(slong *res, field f, slong least, slong most)
{
    const char *text = "";
    char *end = NULL;
    if (json_object_is_type(f.json, json_type_int))
        text = json_object_get_string(f.json);
    else if (field_text(&text, f))
        return PF_FAILED;
    errno = 0;
    long value = strtol(text, &end, 10);
    if (end == text || *end || errno != 0 || value < least || value > most)
        return pf_fail("this must be a whole number from %ld to %ld", least, most) &&
               field_blame(f);
    *res = value;
    return PF_OK;
}

pf_status field_length(slong *res, field list, slong least, slong most)
{
    if (expect(list, json_type_array, "a list"))
        return PF_FAILED;
    slong length = (slong)json_object_array_length(list.json);
    const char *name = strrchr(list.pointer, '/') + 1;
    const char *items = *name >= 'a' ? name : "entries";
    if (length < least)
        return pf_fail("this needs at least %ld %s; got %ld", least, items, length) &&
               field_blame(list);
    if (length > most)
        return pf_fail("this takes at most %ld %s; got %ld", most, items, length) &&
               field_blame(list);
    *res = length;
    return PF_OK;
}

pf_status field_choice(int *res, field f, const char *const *words)
{
    LOCAL_TEXT(choices);
    const char *text = "";
    if (field_text(&text, f))
        return PF_FAILED;
    for (*res = 0; words[*res]; ++*res) {
        if (strcmp(text, words[*res]) == 0)
            return PF_OK;
        pf_text_printf(&choices, " \"%s\"", words[*res]);
    }
    return pf_fail("%s must be one of%s", f.pointer, pf_text_str(&choices)) && field_blame(f);
}

pf_status field_choices(bool *res, field list, const char *const *words)
{
    slong most = 0;
    slong count = 0;
    while (words[most])
        most++;
    if (list.json && field_length(&count, list, 0, most))
        return PF_FAILED;
    for (slong i = 0; i < count; i++) {
        int chosen = 0;
        if (field_choice(&chosen, field_item(list, i), words))
            return PF_FAILED;
        res[chosen] = true;
    }
    return PF_OK;
}

pf_status check_name(const char *name, slong longest)
{
    int size = 0;
    slong length = 0;
    if (name[strspn(name, " ")] == '\0')
        return pf_fail("a name cannot be empty");
    for (const char *at = name; *at; at += size, length++) {
        int code = pf_utf8_decode(at, &size);
        if (code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029)
            return pf_fail("a name is one line of UTF-8 text, without control characters");
    }
    return length > longest && pf_fail("a name has at most %ld characters", longest);
}

static void print_member(pf_text *out, const char *name, const char *text)
{
    if (!*text)
        return;
    pf_text_printf(out, ",\"%s\":", name);
    pf_text_add_json(out, text);
}

void failure_print(pf_text *out)
{
    pf_text_truncate(out, 0);
    pf_text_add(out, "{\"error\":");
    pf_text_add_json(out, pf_error_message());
    print_member(out, "hint", pf_error_hint());
    print_member(out, "field", blamed.pointer);
    pf_text_add_char(out, '}');
    field_forgive();
}
