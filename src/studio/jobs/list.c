/* A list of numbers as people write one, or paste one from a book or another program. */
#include "studio/jobs/design.h"

#define BLANKS " \t"

static bool is_among(char c, const char *set)
{
    return c && strchr(set, c);
}

static int nesting_of(char c)
{
    return is_among(c, "([{") - is_among(c, ")]}");
}

/* The bracket that closes the one at the start, or NULL. */
static char *closing_bracket(char *text)
{
    for (int depth = 0; *text; text++)
        if ((depth += nesting_of(*text)) <= 0)
            return nesting_of(*text) < 0 ? text : NULL;
    return NULL;
}

/* A blank parts two numbers unless an operator spans it: "1 -1" has two, and "1 - 1" has one. */
static bool parts_numbers(const char *blank)
{
    const char *next = blank + strspn(blank, BLANKS);
    return !is_among(blank[-1], "{+-*/^," BLANKS) && !is_among(*next, "}*/^[") &&
           !(is_among(*next, "+-") && is_among(next[1], BLANKS));
}

static void add_commas(char *list)
{
    int depth = 0;
    for (const char *at = list; *at; at++)
        if ((depth += nesting_of(*at)) == 1 && is_among(*at, ",;"))
            return;
    depth = 0;
    for (char *at = list; *at; at++)
        if ((depth += nesting_of(*at)) == 1 && is_among(*at, BLANKS) && parts_numbers(at))
            *at = ',';
}

pf_status parse_list(pf_vec_t res, const char *text)
{
    LOCAL_TEXT(list);
    size_t name = strcspn(text, "=#,([{"); /* as in U = {...} */
    text += text[name] == '=' ? name + 1 : 0;
    pf_text_printf(&list, "{%s}", text + strspn(text, BLANKS));
    char *start = list.data + 1;
    char *end = closing_bracket(start);
    const char *after = end ? end + 1 + strspn(end + 1, BLANKS) : "";
    if (*after == '#' || strcmp(after, "}") == 0) {
        *start = '{';
        end[0] = '}';
        end[1] = '\0';
    } else {
        start = list.data;
    }
    add_commas(start);
    return pf_vec_set_str(res, start);
}
