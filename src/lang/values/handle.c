/* Values as a program holds them: on the heap, behind an opaque pointer. */
#include "lang/values/parcel.h"

static pf_value *new_value(void)
{
    return pf_alloc(1, sizeof(pf_value));
}

pf_value *pf_value_from_number(const pf_num_t x)
{
    pf_value *value = new_value();
    pf_num_set(pf_value_make_number(value), x);
    return value;
}

pf_value *pf_value_from_truth(bool holds)
{
    pf_value *value = new_value();
    pf_value_set_truth(value, holds);
    return value;
}

pf_value *pf_value_from_text(const char *text)
{
    pf_value *value = new_value();
    pf_value_set_text(value, text);
    return value;
}

pf_value *pf_value_from_shape(const pf_shape_t f)
{
    pf_value *value = new_value();
    pf_shape_set(pf_value_make_shape(value), f);
    return value;
}

pf_status pf_value_from_items(pf_value **res, const pf_value *const *items, slong count)
{
    LOCAL_VALUE(list);
    if (count < 0)
        return pf_fail("a count of items cannot be negative; got %ld", count);
    if (pf_check_weight(count))
        return PF_FAILED;
    pf_value_make_list(&list, count);
    for (slong i = 0; i < count; i++) {
        if (pf_list_add(&list, items[i]))
            return PF_FAILED;
        if (pf_value_has_conditions(items[i]))
            list.list->wrapping = LIST_WITH_PARCELS;
    }
    *res = pf_value_copy(&list);
    return PF_OK;
}

pf_value *pf_value_copy(const pf_value *value)
{
    pf_value *copy = new_value();
    pf_value_set(copy, value);
    return copy;
}

void pf_value_free(pf_value *value)
{
    if (value)
        pf_value_clear(value);
    flint_free(value);
}

pf_type pf_value_type(const pf_value *value)
{
    static const pf_type types[] = {
        [VALUE_NONE] = PF_TYPE_NOTHING,     [VALUE_NUMBER] = PF_TYPE_NUMBER,
        [VALUE_TRUTH] = PF_TYPE_TRUTH,      [VALUE_TEXT] = PF_TYPE_TEXT,
        [VALUE_LIST] = PF_TYPE_LIST,        [VALUE_DISPLAY] = PF_TYPE_PICTURE,
        [VALUE_SHAPE] = PF_TYPE_SHAPE,      [VALUE_FUNCTION] = PF_TYPE_FUNCTION,
        [VALUE_BUILTIN] = PF_TYPE_FUNCTION,
    };
    value = pf_contents(value);
    return value->kind == VALUE_DISPLAY && value->display->latex ? PF_TYPE_WORKING
                                                                 : types[value->kind];
}

pf_num_srcptr pf_value_as_number(const pf_value *value)
{
    value = pf_contents(value);
    return value->kind == VALUE_NUMBER ? value->number : NULL;
}

bool pf_value_is_true(const pf_value *value)
{
    value = pf_contents(value);
    return value->kind == VALUE_TRUTH && value->truth.holds;
}

const char *pf_value_as_text(const pf_value *value)
{
    value = pf_contents(value);
    return value->kind == VALUE_TEXT      ? value->text->chars
           : value->kind == VALUE_DISPLAY ? value->display->text
                                          : NULL;
}

const pf_shape_struct *pf_value_as_shape(const pf_value *value)
{
    return pf_value_shape(pf_contents(value));
}

slong pf_value_length(const pf_value *value)
{
    value = pf_contents(value);
    return value->kind == VALUE_LIST ? pf_length(value) : 0;
}

const pf_value *pf_value_item(const pf_value *value, slong i)
{
    return i >= 0 && i < pf_value_length(value) ? pf_item(value, i) : NULL;
}

static void collect_symbols(pf_vec_t res, const pf_value *value)
{
    if (pf_value_length(value) == 0)
        pf_value_collect_symbols(res, pf_contents(value));
    for (slong i = 0; i < pf_value_length(value); i++)
        collect_symbols(res, pf_value_item(value, i));
}

void pf_value_symbols(pf_vec_t res, const pf_value *value)
{
    pf_vec_resize(res, 0);
    collect_symbols(res, value);
}

pf_status pf_read_format(pf_format *res, const char *name)
{
    static const char *const names[] = {
        [FORMAT_TEXT] = "text", [FORMAT_JSON] = "json", [FORMAT_LATEX] = "latex"};
    for (*res = FORMAT_TEXT; *res <= FORMAT_LATEX; ++*res)
        if (strcmp(name, names[*res]) == 0)
            return PF_OK;
    return pf_fail("a format must be text, json or latex");
}

pf_status pf_value_get_str(char **res, const pf_value *value, const char *format)
{
    LOCAL_TEXT(text);
    LOCAL_VALUE(bare);
    pf_format chosen = FORMAT_TEXT;
    if (pf_read_format(&chosen, format) || pf_value_unpack(&bare, NULL, value) ||
        (value->kind == VALUE_NONE && pf_fail("there is no value to print")) ||
        (chosen == FORMAT_LATEX
             ? pf_value_latex(&text, &bare)
             : pf_value_print(&text, &bare, chosen == FORMAT_JSON ? PF_AS_JSON : PF_AS_TEXT)))
        return PF_FAILED;
    *res = pf_strdup(pf_text_str(&text));
    return PF_OK;
}
