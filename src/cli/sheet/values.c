/* Values as Markdown. Those of a block are paragraphs, each with a blank line after it. */
#include "cli/sheet/sheet.h"
#include "data/files/numeral.h"
#include "show/typeset/latex.h"

void sheet_mark_line(pf_text *out, const sheet *s, slong line)
{
    if (s->format == SHEET_HTML || s->format == SHEET_PDF)
        pf_text_printf(out, "\\pfline{%ld}", line);
}

/* Some signs mean something anywhere, and others only as the marker of a list or the like. */
static void add_text(pf_text *out, const char *text)
{
    text += strspn(text, " \t\n");
    for (const char *c = text; *c; c++) {
        bool ends_word = (unsigned char)c[1] <= ' ';
        if (strchr("\\`*_[]{}<>#|!~$^&@\"'", *c) || (c == text && strchr(":=%(", *c)) ||
            (strchr(".)+-", *c) && (ends_word || c[1] == *c)))
            pf_text_add_char(out, '\\');
        pf_text_add_bytes(out, (unsigned char)*c < ' ' ? " " : c, 1);
    }
}

void sheet_show_code(pf_text *out, const char *code)
{
    LOCAL_TEXT(fence);
    pf_text_add(&fence, "```");
    while (strstr(code, fence.data))
        pf_text_add_char(&fence, '`');
    if (*code)
        pf_text_printf(out, "%s\n%s%s\n\n", fence.data, code, fence.data);
}

static void add_picture(pf_text *out, const char *svg)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    pf_text_add(out, "![](data:image/svg+xml;base64,");
    for (slong left = (slong)strlen(svg); left > 0; left -= 3) {
        unsigned group = 0;
        for (slong i = 0; i < 3; i++)
            group = group << 8 | (i < left ? (unsigned char)*svg++ : 0);
        for (slong i = 0; i < 4; i++)
            pf_text_add_bytes(out, i <= left ? digits + (group >> (18 - 6 * i) & 63) : "=", 1);
    }
    pf_text_add_char(out, ')');
}

static bool holds_display(const pf_value *value)
{
    bool holds = value->kind == VALUE_DISPLAY;
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value) && !holds; i++)
        holds = holds_display(pf_item(value, i));
    return holds;
}

static pf_status add_display(pf_text *out, const sheet *s, slong line, const pf_value *value)
{
    LOCAL_TEXT(math);
    if (pf_value_latex(&math, value))
        return PF_FAILED;
    pf_text_add(out, "$$");
    sheet_mark_line(out, s, line);
    pf_text_add_char(out, '\n');
    if (s->format >= SHEET_LATEX && strchr(pf_text_str(&math), '\n'))
        pf_latex_display(out, math.data); /* which a page may break */
    else
        pf_text_printf(out, "%s\n", pf_text_str(&math));
    pf_text_add(out, "$$");
    return PF_OK;
}

static pf_status add_paragraphs(pf_text *out, const sheet *s, slong line, const pf_value *value)
{
    if (value->kind == VALUE_LIST && holds_display(value)) {
        for (slong i = 0; i < pf_length(value); i++)
            if (add_paragraphs(out, s, line, pf_item(value, i)))
                return PF_FAILED;
        return PF_OK;
    }
    if (value->kind == VALUE_TEXT)
        add_text(out, value->text->chars);
    else if (pf_value_type(value) == PF_TYPE_PICTURE)
        add_picture(out, value->display->text);
    else if (add_display(out, s, line, value))
        return PF_FAILED;
    pf_text_add(out, "\n\n");
    return PF_OK;
}

/* The text of `decimal` is a number to the reader. */
static bool is_plain_decimal(const pf_value *value)
{
    return value->kind == VALUE_TEXT && pf_is_decimal(value->text->chars) &&
           !strpbrk(value->text->chars, "eEdD");
}

/* So is one with an exponent, which a formula must not take for letters and a minus. */
static bool add_scientific(pf_text *math, const pf_value *value)
{
    const char *text = value->kind == VALUE_TEXT ? value->text->chars : "";
    const char *mark = pf_is_decimal(text) ? strchr(text, 'e') : NULL;
    if (mark)
        pf_text_printf(math, "%.*s \\cdot 10^{%s}", (int)(mark - text), text,
                       mark + 1 + (mark[1] == '+'));
    return mark;
}

static pf_status add_formula(pf_text *out, const sheet *s, const sheet_piece *piece,
                             const pf_value *value)
{
    LOCAL_TEXT(math);
    bool is_scientific = add_scientific(&math, value);
    if (is_plain_decimal(value))
        pf_text_add(&math, value->text->chars);
    else if (!is_scientific && pf_value_latex(&math, value))
        return PF_FAILED;
    for (slong i = 0; i < math.length; i++)
        if (math.data[i] == '\n')
            math.data[i] = ' ';
    if (piece->in_math &&
        (value->kind == VALUE_NUMBER || is_plain_decimal(value) || is_scientific)) {
        sheet_add_operand(out, math.data, s,
                          (sheet_span){piece->text.start - 3, piece->text.end + 1});
    } else if (piece->in_math) {
        pf_text_printf(out, "{%s}", pf_text_str(&math));
    } else {
        pf_text_add_char(out, '$');
        sheet_mark_line(out, s, piece->line);
        pf_text_printf(out, "%s$", math.data);
    }
    return PF_OK;
}

pf_status sheet_show(pf_text *out, const sheet *s, const sheet_piece *piece, const pf_value *value)
{
    if (piece->kind == PIECE_BLOCK)
        return add_paragraphs(out, s, piece->line, value);
    if (value->kind == VALUE_TEXT && !piece->in_math && !is_plain_decimal(value))
        add_text(out, value->text->chars);
    else if (pf_value_type(value) == PF_TYPE_PICTURE && !piece->in_math)
        add_picture(out, value->display->text);
    else if (holds_display(value))
        return pf_fail("%s cannot stand inside a %s", pf_describe(value),
                       piece->in_math ? "formula" : "sentence") &&
               pf_hint("put it in a ```pf block");
    else
        return add_formula(out, s, piece, value);
    return PF_OK;
}
