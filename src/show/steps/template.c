/* Filling in the templates of a working. */
#include "show/steps/working.h"

static void add(pf_working *w, const char *text, const char *flow)
{
    pf_text_add(&w->text, text);
    pf_text_add(&w->flow, flow);
}

static void open_group(pf_working *w)
{
    w->open[w->depth].text = w->text.length;
    w->open[w->depth++].flow = w->flow.length;
}

static void open_bracket(pf_working *w)
{
    pf_text_add_char(&w->text, '(');
    open_group(w);
}

static void close_bracket(pf_working *w)
{
    pf_text_add_char(&w->text, ')');
    pf_latex_bracket(&w->flow, w->open[--w->depth].flow);
}

/* Whether one of those characters stands outside all brackets. */
static bool has_outside(const char *text, const char *characters)
{
    for (int depth = 0; *text; text++) {
        depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
        if (depth == 0 && strchr(characters, *text))
            return true;
    }
    return false;
}

/* A fraction that is set with a slash would seem to take in the factor after it. */
static void bracket_if_loose(pf_working *w, slong start)
{
    if (!pf_latex_tighten(&w->flow, start))
        pf_latex_bracket(&w->flow, start);
}

static void put_number(pf_working *w, const pf_num_t x, bool as_operand)
{
    LOCAL_TEXT(printed);
    w->print(&printed, x);
    bool bracketed = as_operand && has_outside(printed.data, "+-");
    slong start = w->flow.length;
    if (bracketed)
        open_bracket(w);
    pf_text_add(&w->text, printed.data);
    pf_latex_formula(&w->flow, printed.data);
    if (bracketed)
        close_bracket(w);
    else if (as_operand)
        bracket_if_loose(w, start);
}

static void put_numbers(pf_working *w, pf_num_srcptr row, slong length, bool bracketed)
{
    if (bracketed)
        open_bracket(w);
    for (slong i = 0; i < length; i++) {
        if (i > 0)
            add(w, ", ", "," MAY_BREAK " ");
        put_number(w, row + i, false);
    }
    if (bracketed)
        close_bracket(w);
}

static void put_integers(pf_working *w, const slong *list, slong length)
{
    for (slong i = 0; i < length; i++) {
        pf_text_printf(&w->text, "%s%ld", i > 0 ? "," : "", list[i]);
        pf_text_printf(&w->flow, "%s%ld", i > 0 ? "," : "", list[i]);
    }
}

/* Moves the latest group out of both forms. */
static void take_side(pf_text *text, pf_text *flow, pf_working *w)
{
    w->depth--;
    const char *side = w->text.data + w->open[w->depth].text;
    pf_text_printf(text, has_outside(side, "+-*/") ? "(%s)" : "%s", side);
    pf_text_add(flow, w->flow.data + w->open[w->depth].flow);
    pf_text_truncate(&w->text, w->open[w->depth].text);
    pf_text_truncate(&w->flow, w->open[w->depth].flow);
}

static void close_fraction(pf_working *w)
{
    LOCAL_TEXT(top);
    LOCAL_TEXT(bottom);
    LOCAL_TEXT(top_flow);
    LOCAL_TEXT(bottom_flow);
    take_side(&bottom, &bottom_flow, w);
    take_side(&top, &top_flow, w);
    pf_text_printf(&w->text, "%s/%s", top.data, bottom.data);
    slong start = w->flow.length;
    pf_latex_fraction(&w->flow, &top_flow, &bottom_flow);
    bracket_if_loose(w, start);
}

static void put_directive(pf_working *w, char directive, va_list *args)
{
    if (strchr("ije", directive)) {
        add(w, "", directive == 'e' ? "{" : "");
        put_integers(w, (slong[]){va_arg(*args, slong) + (directive == 'j') * w->first_index}, 1);
        add(w, "", directive == 'e' ? "}" : "");
    } else if (directive == 'd' || directive == 'g') {
        (directive == 'd' ? pf_put_order : pf_put_generation)(w, va_arg(*args, slong));
    } else if (directive == 'F') {
        const char *name = va_arg(*args, const char *);
        pf_put_call(w, name, va_arg(*args, pf_num_srcptr));
    } else if (directive == 'c') {
        char letter[] = {(char)va_arg(*args, int), '\0'};
        add(w, letter, letter);
    } else if (directive == 'k') {
        const slong *list = va_arg(*args, const slong *);
        put_integers(w, list, va_arg(*args, slong));
    } else if (directive == 'n' || directive == 'f') {
        put_number(w, va_arg(*args, pf_num_srcptr), directive == 'f');
    } else {
        pf_num_srcptr row = va_arg(*args, pf_num_srcptr);
        slong length = va_arg(*args, slong);
        put_numbers(w, row, length, directive == 'p' && length != 1);
    }
}

/* Adds the math that starts there, and returns what follows it. */
static const char *put_math(pf_working *w, const char *at, va_list *args)
{
    static const struct {
        const char *written;
        const char *text;
        const char *flow;
    } signs[] = {
        {" = ", MAY_BREAK " = ", MAY_BREAK " = "},
        {" + ", MAY_BREAK " + ", MAY_BREAK " + "},
        {" - ", " - ", MAY_BREAK " - "},
        {" <= ", " <= ", MAY_BREAK " \\le "},
        {" < ", " < ", MAY_BREAK " < "},
        {",  ", "," MAY_BREAK "  ", ",\\quad " MAY_BREAK},
        {", ", ", ", "," MAY_BREAK " "},
        {"**", "*", MAY_BREAK " \\cdot "},
        {"*", "*", MAY_BREAK "\\,"},
        {"...", "...", "\\ldots"},
        {"[", "[", "_{"},
        {"]", "]", "}"},
        {"^,", ",", "}^{"},
        {"^-1", "^-1", "^{-1}"},
        {"^B", "^B", "^{B}"},
        {"_L", "_L", "_{L}"},
        {"_R", "_R", "_{R}"},
        {"<<", "|", "\\lvert "},
        {">>", "|", "\\rvert "},
        {" >< ", " × ", " \\times "},
        {"κ", "κ", "\\kappa"},
        {"det", "det", "\\operatorname{det}"},
        {"dot", "dot", "\\operatorname{dot}"},
    };
    for (slong i = 0; i < COUNT_OF(signs); i++)
        if (strncmp(at, signs[i].written, strlen(signs[i].written)) == 0) {
            add(w, signs[i].text, signs[i].flow);
            return at + strlen(signs[i].written);
        }
    if (*at == '@') {
        add(w, "", "\\mathbf{");
        at = put_math(w, at + 1, args);
        add(w, "", "}");
        return at;
    }
    if (*at == '%')
        put_directive(w, *++at, args);
    else if (*at == '{' || *at == '|')
        open_group(w);
    else if (*at == '}')
        close_fraction(w);
    else if (*at == '(' || *at == ')')
        (*at == '(' ? open_bracket : close_bracket)(w);
    else
        add(w, (char[]){*at, '\0'}, (char[]){*at, '\0'});
    return at + 1;
}

/* Prose takes the directives %i, %j and %c. */
static const char *put_prose(pf_working *w, const char *at, va_list *args)
{
    LOCAL_TEXT(words);
    for (; !strchr("$\n", *at); at++)
        if (*at != '%')
            pf_text_add_char(&words, *at);
        else if (*++at != 'c')
            pf_text_add_si(&words, va_arg(*args, slong) + (*at == 'j') * w->first_index);
        else
            pf_text_add_char(&words, (char)va_arg(*args, int));
    for (const char *c = words.data; *c; c++)
        pf_text_printf(&w->text, "%s%c", *c == ' ' ? MAY_BREAK : "", *c);
    pf_latex_words(&w->flow, words.data);
    return at;
}

static void fill(pf_working *w, const char *at, bool in_math, va_list *args)
{
    while (*at)
        if (*at == '$') {
            in_math = !in_math;
            at++;
        } else {
            at = (in_math || *at == '\n' ? put_math : put_prose)(w, at, args);
        }
}

void pf_say(pf_working *w, const char *template, ...)
{
    va_list args;
    va_start(args, template);
    fill(w, template, false, &args);
    va_end(args);
}

void pf_put(pf_working *w, const char *template, ...)
{
    va_list args;
    va_start(args, template);
    fill(w, template, true, &args);
    va_end(args);
}
