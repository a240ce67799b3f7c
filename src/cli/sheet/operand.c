/* A number inside the author's formula. With a = -3, "a^2" must not come out as -3^2, nor "2a" as
   2-3. Needless brackets do no harm, so what is not known here gets them. */
#include <ctype.h>

#include "cli/sheet/sheet.h"

/* How tightly a neighbour binds, and how tightly a number holds together. */
typedef enum {
    BINDS_NOT,
    BINDS_SIGN,    /* after a plus, a negative number needs brackets */
    BINDS_SUM,     /* after a minus or beside a product, a sum does too */
    BINDS_DIGITS,  /* with no sign between, so does whatever starts with a digit or a fraction */
    BINDS_PRODUCT, /* before a power or after a slash, all but an atom does */
    BINDS_ALL
} binding;

static bool is_among(sheet_span command, const char *names)
{
    char padded[32];
    snprintf(padded, sizeof padded, " %.*s ", (int)sheet_length(command), command.start);
    return strstr(names, padded);
}

static const char relations[] =
    " le leq ge geq ne neq lt gt approx equiv sim in notin to mapsto "
    "Rightarrow iff implies quad qquad mid colon dots ldots langle rangle ";

/* Whether the groups that end here are the arguments of \begin or \text. */
static bool ends_frame(const char *at, const char *limit)
{
    for (slong depth = 0; at > limit && (depth > 0 || at[-1] == '}'); at--)
        depth += (at[-1] == '}') - (at[-1] == '{');
    return (at - limit >= 6 && strncmp(at - 6, "\\begin", 6) == 0) ||
           (at - limit >= 5 && strncmp(at - 5, "\\text", 5) == 0);
}

/* The formula's opener stands before `at`, so this cannot leave the text. */
static binding binding_before(const char *at, const char *limit)
{
    while (isspace((unsigned char)at[-1]))
        at--;
    sheet_span word = {at, at};
    while (isalpha((unsigned char)word.start[-1]))
        word.start--;
    bool is_command = word.start < at && word.start[-1] == '\\';
    if (is_command ? is_among(word, relations) : at[-1] == '}' && ends_frame(at, limit))
        return BINDS_NOT;
    if (is_command && is_among(word, " cdot times pm mp "))
        return BINDS_SUM;
    if (at[-1] == '/' || (is_command && is_among(word, " div ")))
        return BINDS_PRODUCT;
    if (at[-1] == '+' || at[-1] == '-' || at[-1] == '*')
        return at[-1] == '+' ? BINDS_SIGN : BINDS_SUM;
    if (strchr(",;:!", at[-1]) && at[-2] == '\\') /* a space */
        return binding_before(at - 2, limit);
    return strchr("$=<>([{&,;:\\", at[-1]) ? BINDS_NOT : BINDS_DIGITS;
}

static binding binding_after(const char *at)
{
    at += strspn(at, " \t\n");
    if (at[0] == '\\' && at[1] && strchr(",;:! ", at[1]))
        return binding_after(at + 2);
    sheet_span word = {at + 1, at + 1};
    while (*at == '\\' && isalpha((unsigned char)*word.end))
        word.end++;
    if (*at == '\\')
        return at[1] == '\\' || at[1] == '}' || is_among(word, relations) ||
                       is_among(word, " right end pm mp text ")
                   ? BINDS_NOT
               : is_among(word, " frac tfrac dfrac ") ? BINDS_ALL
                                                      : BINDS_SUM;
    return isdigit((unsigned char)*at)     ? BINDS_ALL
           : strchr("^!'", *at)            ? BINDS_PRODUCT
           : strchr("$=<>)]}&,;:.+-", *at) ? BINDS_NOT
                                           : BINDS_SUM;
}

static bool is_sum(const char *latex)
{
    slong depth = 0;
    for (const char *c = latex; *c; c++) {
        depth += (*c == '{' || *c == '(') - (*c == '}' || *c == ')');
        if (depth == 0 && c > latex && (*c == '+' || *c == '-'))
            return true;
    }
    return strncmp(latex, "\\begin", 6) == 0;
}

static bool needs_brackets(const char *latex, binding before, binding after)
{
    bool is_atom = !latex[strspn(latex, "0123456789.")] || !latex[1];
    bool starts_with_number = isdigit((unsigned char)*latex) || strncmp(latex, "\\frac", 5) == 0;
    return after == BINDS_ALL || (!is_atom && FLINT_MAX(before, after) == BINDS_PRODUCT) ||
           (*latex == '-' && before >= BINDS_SIGN) ||
           (is_sum(latex) && FLINT_MAX(before, after) >= BINDS_SUM) ||
           (starts_with_number && before == BINDS_DIGITS);
}

void sheet_add_operand(pf_text *out, const char *latex, const sheet *s, sheet_span place)
{
    const char *previous = place.start - 1;
    while (isspace((unsigned char)*previous))
        previous--;
    bool is_script = *previous == '^' || *previous == '_';
    bool is_in_bars = *previous == '|' && *place.end == '|';
    if (!is_script && !is_in_bars &&
        needs_brackets(latex, binding_before(place.start, s->source.text.data),
                       binding_after(place.end)))
        pf_text_printf(out, strchr(latex, '\\') ? "\\left(%s\\right)" : "(%s)", latex);
    else if (is_script || isalpha((unsigned char)*previous) ||
             (isalpha((unsigned char)*place.end) &&
              !isdigit((unsigned char)latex[strlen(latex) - 1])))
        pf_text_printf(out, "{%s}", latex); /* or it might run into the name of a command */
    else
        pf_text_add(out, latex);
}
