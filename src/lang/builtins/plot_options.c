/* Reading the options of a picture, and those of one thing in it. */
#include "lang/builtins/plot.h"

const char *const pf_look_options[LOOK_COUNT] = {"legend", "labels",  "color",
                                                 "style",  "polygon", "knots"};

static pf_status get_switch(pf_switch *res, const char **text, const pf_value *value,
                            const char *name)
{
    if (text && value->kind == VALUE_TEXT)
        *text = value->text->chars;
    else if (value->kind != VALUE_TRUTH)
        return pf_fail("%s must be %s, not %s", name,
                       text ? "true, false or text" : "true or false", pf_describe(value));
    *res = value->kind == VALUE_TEXT || value->truth.holds ? PF_ON : PF_OFF;
    return PF_OK;
}

pf_status pf_option_switch(pf_switch *res, const char **text, const pf_call *call, const char *name)
{
    slong i = pf_given(call, name);
    return i >= 0 && get_switch(res, text, pf_arg(call, i), name) && pf_arg_blame(call, i);
}

pf_status pf_option_numbers(pf_vec_t res, slong count, const pf_call *call, const char *name)
{
    slong i = pf_given(call, name);
    return i >= 0 && (pf_arg_point(res, count, call, i) ||
                      ((pf_check_drawable(res->entries, res->length) && pf_arg_blame(call, i))));
}

pf_status pf_option_text(const char **res, const pf_call *call, const char *name)
{
    return pf_given(call, name) >= 0 && pf_arg_text(res, call, pf_given(call, name));
}

static pf_status read_axes(pf_settings *res, const pf_call *call)
{
    slong i = pf_given(call, "axes");
    const pf_value *names = i >= 0 ? pf_arg(call, i) : NULL;
    if (!names || names->kind == VALUE_TRUTH)
        return pf_option_switch(&res->axes, NULL, call, "axes");
    bool fits = names->kind == VALUE_LIST && pf_length(names) <= 3;
    for (slong k = 0; fits && k < pf_length(names); k++) {
        fits = pf_item(names, k)->kind == VALUE_TEXT;
        res->axis_names[k] = fits ? pf_item(names, k)->text->chars : NULL;
    }
    return !fits && pf_arg_refuse(call, i, "true, false, or a list of up to three names");
}

/* True, false, a number or a list of them. */
static pf_status read_request(pf_request *res, const pf_call *call, const char *name)
{
    slong i = pf_given(call, name);
    if (i < 0)
        return PF_OK;
    const pf_value *value = pf_arg(call, i);
    if (value->kind == VALUE_TRUTH) {
        res->wanted = value->truth.holds;
        return PF_OK;
    }
    if (value->kind != VALUE_NUMBER && value->kind != VALUE_LIST)
        return pf_arg_refuse(call, i, "true, false or numbers");
    res->wanted = value->kind == VALUE_NUMBER || pf_length(value) > 0;
    return pf_option_numbers(res->numbers, -1, call, name);
}

pf_status pf_read_settings(pf_settings *res, const pf_call *call)
{
    pf_switch blossom = PF_OFF;
    pf_switch hodograph = PF_OFF;
    if (pf_option_text(&res->title, call, "title") || read_axes(res, call) ||
        pf_option_numbers(res->ranges[0], 2, call, "x") ||
        pf_option_numbers(res->ranges[1], 2, call, "y") ||
        pf_option_numbers(res->ranges[2], 2, call, "z") ||
        pf_option_numbers(res->view, 2, call, "view") ||
        pf_option_numbers(res->size, 2, call, "size") ||
        pf_option_numbers(res->at, -1, call, "at") ||
        pf_option_switch(&res->equal, NULL, call, "equal") ||
        pf_option_switch(&blossom, NULL, call, "blossom") ||
        read_request(&res->tangents, call, "tangents") ||
        read_request(&res->normals, call, "normals") || read_request(&res->comb, call, "comb") ||
        pf_option_switch(&hodograph, NULL, call, "hodograph") ||
        pf_arg_si(&res->first_index, call, pf_parameter_index(call->parameters, "first_index")))
        return PF_FAILED;
    res->blossom = blossom == PF_ON;
    res->hodograph = hodograph == PF_ON;
    return PF_OK;
}

static pf_status read_names(pf_look *look, const char **names, const pf_value *list)
{
    for (slong i = 0; i < pf_length(list); i++) {
        if (pf_item(list, i)->kind != VALUE_TEXT)
            return pf_fail("a label must be text, not %s", pf_describe(pf_item(list, i)));
        names[i] = pf_item(list, i)->text->chars;
    }
    look->labels = PF_ON;
    look->names = names;
    look->name_count = pf_length(list);
    return PF_OK;
}

pf_status pf_read_look(pf_look *look, const char **names, const pf_value *value, int option)
{
    static const char *const styles[] = {"solid", "dashed", "dotted", "points", NULL};
    const char *name = pf_look_options[option];
    pf_switch listed = PF_AUTO;
    slong style = 0;
    if (option == LOOK_LABELS && value->kind == VALUE_LIST)
        return read_names(look, names, value);
    if (value->kind == VALUE_LIST && pf_length(value) == 1)
        value = pf_item(value, 0);
    switch (option) {
    case LOOK_LEGEND:
        if (get_switch(&listed, &look->legend, value, name))
            return PF_FAILED;
        look->legend = listed == PF_OFF ? NULL : look->legend;
        return PF_OK;
    case LOOK_LABELS:
        return get_switch(&look->labels, &look->letter, value, name);
    case LOOK_COLOR:
        return value->kind == VALUE_TEXT
                   ? pf_read_color(&look->color, value->text->chars)
                   : pf_fail("color must be text in double quotes, not %s", pf_describe(value));
    case LOOK_STYLE:
        if (pf_value_get_choice(&style, value, name, styles))
            return PF_FAILED;
        look->style = (pf_style)style;
        return PF_OK;
    case LOOK_POLYGON:
        return get_switch(&look->polygon, NULL, value, name);
    default:
        return get_switch(&look->knots, &look->knot_letter, value, name);
    }
}
