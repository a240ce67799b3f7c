/* Values as LaTeX. */
#include "show/typeset/latex.h"
#include "lang/values/value.h"

static pf_status add_value(pf_text *out, const pf_value *value);

static bool is_matrix(const pf_value *list)
{
    if (pf_length(list) == 0 || pf_value_rank(list) != 2)
        return false;
    slong cols = pf_length(pf_item(list, 0));
    for (slong i = 0; i < pf_length(list); i++) {
        const pf_value *row = pf_item(list, i);
        if (row->kind != VALUE_LIST || pf_length(row) != cols)
            return false;
        for (slong j = 0; j < cols; j++)
            if (pf_item(row, j)->kind != VALUE_NUMBER)
                return false;
    }
    return cols > 0;
}

static pf_status add_list(pf_text *out, const pf_value *list)
{
    slong start = out->length;
    bool stacked = false;
    for (slong i = 0; i < pf_length(list); i++) {
        LOCAL_TEXT(item);
        if (add_value(&item, pf_item(list, i)))
            return PF_FAILED;
        /* A shape has commas of its own, so it is set apart as an item of several lines is. */
        bool apart = !pf_latex_tighten(&item, 0) || pf_item(list, i)->kind == VALUE_SHAPE;
        if (i > 0)
            pf_text_add(out, apart || stacked ? "," NEW_LINE NEW_LINE : "," MAY_BREAK " ");
        pf_text_add(out, pf_text_str(&item));
        stacked = apart;
    }
    if (pf_length(list) == 1) /* or it would look like a number in brackets */
        pf_text_add_char(out, ',');
    pf_latex_bracket(out, start);
    return PF_OK;
}

/* A display's math is broken already, and its rows become lines again. */
static void add_display(pf_text *out, const pf_display *display)
{
    if (display->latex)
        pf_latex_unfold(out, display->latex);
    else
        pf_text_printf(out, "\\text{[%s]}", display->type);
}

static pf_status add_value(pf_text *out, const pf_value *value)
{
    LOCAL_MAT(matrix);
    LOCAL_TEXT(printed);
    switch (value->kind) {
    case VALUE_NUMBER:
        pf_latex_number(out, value->number, pf_num_print);
        return PF_OK;
    case VALUE_TEXT:
        pf_latex_text(out, value->text->chars);
        return PF_OK;
    case VALUE_DISPLAY:
        add_display(out, value->display);
        return PF_OK;
    case VALUE_SHAPE:
        return pf_latex_shape(out, pf_value_shape(value));
    case VALUE_LIST:
        if (!is_matrix(value))
            return add_list(out, value);
        return pf_value_get_mat(matrix, value, "a matrix") ||
               pf_latex_matrix(out, matrix, "m", 0, pf_num_print);
    default:
        if (pf_value_print(&printed, value, PF_AS_TEXT))
            return PF_FAILED;
        pf_latex_text(out, printed.data);
        return PF_OK;
    }
}

pf_status pf_value_latex(pf_text *out, const pf_value *value)
{
    LOCAL_TEXT(flow);
    if (value->kind == VALUE_DISPLAY && value->display->latex) {
        pf_text_add(out, value->display->latex);
        return PF_OK;
    }
    if (add_value(&flow, value))
        return PF_FAILED;
    pf_latex_lines(out, pf_text_str(&flow));
    return PF_OK;
}
