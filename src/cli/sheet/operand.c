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

static const char relations[] = " le leq ge geq ne neq lt gt approx equiv sim in notin to mapsto "
                                "Rightarrow iff implies quad qquad mid colon dots ldots ";
static const char operators[] = " cdot times pm mp ";

/* The formula's opener stands before `at`, so this cannot leave the text. */
static const char *before_blanks(const char *at)
{
    while (isspace((unsigned char)at[-1]))
        at--;
    return at;
}

/* The name of the command that ends here, which is empty if none does. */
static sheet_span command_before(const char *at)
{
    const char *start = at;
    while (isalpha((unsigned char)start[-1]))
        start--;
    return (sheet_span){start[-1] == '\\' ? start : at, at};
}

/* The opener of the brackets or the value whose last character is at `at`, or else `at`. */
static const char *find_opener(const char *at, const char *limit)
{
    int opener = *at == '}' ? '{' : *at == ']' ? '[' : '`';
    slong depth = 1;
    for (const char *c = at; c > limit && strchr("}]`", *at);) {
        c--;
        depth += *c == opener ? -1 : *c == *at;
        if (depth == 0)
            return c;
    }
    return at;
}

/* A command, or the sign of a script, of which something may be the first or second argument. */
typedef struct {
    sheet_span name;
    slong position; /* 0 if there is none */
} owner;

static owner find_owner(const char *at, const char *limit)
{
    for (slong position = 1; position <= 2; position++) {
        at = before_blanks(at);
        if (at[-1] == ']' && find_opener(at - 1, limit) > limit &&
            is_among(command_before(find_opener(at - 1, limit)), " sqrt "))
            at = find_opener(at - 1, limit);
        sheet_span name = strchr("^_", at[-1]) ? (sheet_span){at - 1, at} : command_before(at);
        if (sheet_length(name) > 0)
            return (owner){name, position};
        if (!isalnum((unsigned char)at[-1]) && !strchr("}`", at[-1]))
            break;
        at = find_opener(at - 1, limit);
        if (at == limit)
            break;
    }
    return (owner){{at, at}, 0};
}

/* For the commands that set their arguments apart, how many they take. */
static slong count_arguments(sheet_span name)
{
    return is_among(name, " frac tfrac dfrac cfrac binom tbinom dbinom ")
               ? 2
               : is_among(name, " ^ _ sqrt overline bar boxed pmod ");
}

/* Braces are not printed, so "{a}^2" and "\sin{a}" hold nothing together. This gives the start of
   such a group, with its font or colour; and NULL for the argument of any other command. */
static const char *bare_group_start(const char *brace, const char *limit)
{
    if (brace == limit || *brace != '{' || brace[-1] == '\\')
        return NULL;
    owner o = find_owner(brace, limit);
    slong styled = is_among(o.name, " color textcolor ")
                       ? 2
                       : is_among(o.name, " mathbf mathrm mathit mathsf boldsymbol underline ");
    if (styled > 0 && o.position == styled)
        return o.name.start - 1;
    slong arguments = FLINT_MAX(count_arguments(o.name), styled);
    bool is_known = arguments > 0 || is_among(o.name, relations) || is_among(o.name, operators) ||
                    is_among(o.name, " div pi sin cos tan cot ln log exp det ");
    return o.position == 0 || (is_known && o.position > arguments) ? brace : NULL;
}

/* Whether the groups that end here are the arguments of \begin or \text. */
static bool ends_frame(const char *at, const char *limit)
{
    while (at > limit && at[-1] == '}')
        at = find_opener(at - 1, limit);
    return at > limit && is_among(command_before(at), " begin text ");
}

static binding binding_before(const char *at, const char *limit)
{
    at = before_blanks(at);
    sheet_span command = command_before(at);
    if (is_among(command, relations) || is_among(command, " langle ") ||
        (at[-1] == '}' && ends_frame(at, limit)))
        return BINDS_NOT;
    if (is_among(command, operators))
        return BINDS_SUM;
    if (bare_group_start(at - 1, limit))
        return binding_before(bare_group_start(at - 1, limit), limit);
    if (at[-1] == '~' || (at[-1] == '\\' && at[-2] != '\\')) /* a space */
        return binding_before(at - 1, limit);
    if (at[-1] == '/' || is_among(command, " div "))
        return BINDS_PRODUCT;
    if (at[-1] == '+' || at[-1] == '-' || at[-1] == '*')
        return at[-1] == '+' ? BINDS_SIGN : BINDS_SUM;
    if (strchr(",;:!", at[-1]) && at[-2] == '\\') /* a space */
        return binding_before(at - 2, limit);
    return strchr("$=<>([{&,;:\\", at[-1]) ? BINDS_NOT : BINDS_DIGITS;
}

static binding binding_after(const char *at, const char *limit)
{
    at += strspn(at, " \t\n~");
    if (*at == '}' && bare_group_start(find_opener(at, limit), limit))
        return binding_after(at + 1, limit);
    if (at[0] == '\\' && at[1] && strchr(",;:! ", at[1]))
        return binding_after(at + 2, limit);
    sheet_span word = {at + 1, at + 1};
    while (*at == '\\' && isalpha((unsigned char)*word.end))
        word.end++;
    if (*at == '\\')
        return at[1] == '\\' || at[1] == '}' || is_among(word, relations) ||
                       is_among(word, " right rangle end pm mp text ")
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
    const char *limit = s->source.text.data;
    const char *previous = before_blanks(place.start) - 1;
    owner o = find_owner(place.start, limit);
    bool is_argument = o.position > 0 && o.position <= count_arguments(o.name);
    bool is_in_bars = *previous == '|' && *place.end == '|' && /* and not between two pairs */
                      binding_before(previous, limit) != BINDS_DIGITS;
    if (!is_argument && !is_in_bars &&
        needs_brackets(latex, binding_before(place.start, limit), binding_after(place.end, limit)))
        pf_text_printf(out, strchr(latex, '\\') ? "\\left(%s\\right)" : "(%s)", latex);
    else if (is_argument || isalpha((unsigned char)*previous) ||
             (isalpha((unsigned char)*place.end) &&
              !isdigit((unsigned char)latex[strlen(latex) - 1])))
        pf_text_printf(out, "{%s}", latex); /* or it might run into the name of a command */
    else
        pf_text_add(out, latex);
}
