/* Values as text that reads back, as JSON, and in the words of a message. */
#include "lang/builtin.h"

static void print_string(pf_text *out, const char *text, pf_notation notation)
{
    if (notation == PF_AS_JSON) {
        pf_text_add_json(out, text);
        return;
    }
    pf_text_add_char(out, '"');
    for (; *text; text++) {
        pf_text_add(out, *text == '"' || *text == '\\' ? "\\" : "");
        pf_text_add_char(out, *text);
    }
    pf_text_add_char(out, '"');
}

static void print_display(pf_text *out, const pf_display *display, pf_notation notation)
{
    if (notation != PF_AS_JSON) {
        pf_text_add(out, display->text);
        return;
    }
    pf_text_printf(out, "{\"type\": \"%s\", \"text\": ", display->type);
    pf_text_add_json(out, display->text);
    if (display->latex) {
        pf_text_add(out, ", \"latex\": ");
        pf_text_add_json(out, display->latex);
    }
    pf_text_add_char(out, '}');
}

static const char *function_name(const pf_value *value)
{
    return value->kind == VALUE_BUILTIN ? value->builtin->name : value->function.definition->text;
}

pf_status pf_value_print_item(pf_text *out, const pf_value *list, slong i, pf_notation notation)
{
    return list->list->loan ? pf_loan_print_entry(out, list->list, i, notation)
                            : pf_value_print(out, pf_item(list, i), notation);
}

pf_status pf_value_print(pf_text *out, const pf_value *value, pf_notation notation)
{
    switch (value->kind) {
    case VALUE_NONE:
        return pf_fail("this call gives no value");
    case VALUE_NUMBER:
        pf_number_print(out, value->number, notation);
        return PF_OK;
    case VALUE_TRUTH:
        pf_text_add(out, value->truth.holds ? "true" : "false");
        return PF_OK;
    case VALUE_TEXT:
        print_string(out, value->text->chars, notation);
        return PF_OK;
    case VALUE_DISPLAY:
        print_display(out, value->display, notation);
        return PF_OK;
    case VALUE_SHAPE:
        return pf_shape_print(out, pf_value_shape(value), notation);
    case VALUE_LIST:
        pf_text_add_char(out, '[');
        for (slong i = 0; i < pf_length(value); i++) {
            pf_text_add_bytes(out, ", ", i > 0 ? 2 : 0);
            if (pf_value_print_item(out, value, i, notation))
                return PF_FAILED;
        }
        pf_text_add_char(out, ']');
        return PF_OK;
    default:
        (notation == PF_AS_JSON ? pf_text_add_json : pf_text_add)(out, function_name(value));
        return PF_OK;
    }
}

static void describe(pf_text *out, const pf_value *value)
{
    switch (value->kind) {
    case VALUE_NONE:
        pf_text_add(out, "a call that gives no value");
        break;
    case VALUE_NUMBER:
        pf_text_printf(out, "the %s %s",
                       pf_num_is_constant(value->number) ? "number"
                       : pf_num_is_symbol(value->number) ? "symbol"
                                                         : "formula",
                       pf_show(value->number));
        break;
    case VALUE_TRUTH:
        pf_text_printf(out, "the truth value %s", value->truth.holds ? "true" : "false");
        break;
    case VALUE_TEXT:
        pf_text_printf(out, "the text \"%s\"", value->text->chars);
        break;
    case VALUE_LIST:
        if (pf_length(value) == 0)
            pf_text_add(out, "an empty list");
        else
            pf_text_printf(out, "a list of %ld %s", pf_length(value),
                           pf_length(value) == 1 ? "entry" : "entries");
        break;
    case VALUE_DISPLAY:
        pf_text_printf(out, "a %s", value->display->type);
        break;
    case VALUE_SHAPE:
        pf_text_printf(out, "a %s", pf_shape_type(pf_value_shape(value)));
        break;
    default:
        pf_text_printf(out, "the function `%s`", function_name(value));
    }
}

const char *pf_describe(const pf_value *value)
{
    enum {
        WIDTH = 120
    };
    static _Thread_local char slots[2][WIDTH + 1];
    static _Thread_local unsigned next;
    LOCAL_TEXT(words);
    describe(&words, value);
    pf_text_abridge(&words, WIDTH);
    return memcpy(slots[next++ % 2], words.data, (size_t)words.length + 1);
}
