/* The width of the math that this folder writes, from the metrics of Computer Modern. Inside,
   widths are in tenths of a point. */
#include <ctype.h>

#include "show/typeset/latex.h"

typedef enum {
    STYLE_DISPLAY,
    STYLE_TEXT,
    STYLE_SCRIPT,
    STYLE_WORDS
} style;

static slong run_width(const char **at, style s);

static bool skip(const char **at, const char *prefix)
{
    size_t length = strlen(prefix);
    bool found = strncmp(*at, prefix, length) == 0;
    *at += found ? length : 0;
    return found;
}

static slong group_width(const char **at, style s)
{
    slong width = skip(at, "{") ? run_width(at, s) : 0;
    skip(at, "}");
    return width;
}

static slong character_width(int code, style s)
{
    if (code >= 0x80)
        return !pf_latex_has_glyph(code) ? 480 : code < 0x180 ? 75 : 90; /* as [U+4E2D] */
    if (code == ' ')
        return s == STYLE_WORDS ? 34 : 0;
    if (strchr("+-=<>", code))
        return s == STYLE_SCRIPT || s == STYLE_WORDS ? 78 : strchr("+-", code) ? 123 : 134;
    if (isdigit(code))
        return 50;
    if (strchr("mwMW@", code))
        return isupper(code) ? 108 : 86;
    if (strchr("ijlt.,;:()[]", code) || (s == STYLE_WORDS && strchr("frs", code)))
        return s == STYLE_WORDS ? 38 : 44;
    return isupper(code) ? 84 : s == STYLE_WORDS ? 53 : 58;
}

static slong scaled(slong width, style s)
{
    return s == STYLE_SCRIPT ? width * 82 / 100 : width;
}

/* From after \begin to after the matching \end. */
static slong grid_width(const char **at)
{
    enum {
        COLUMNS = 40, /* more cannot fit */
        GAP = 100
    };
    slong widths[COLUMNS] = {0};
    bool is_array = skip(at, "{array}");
    slong total = is_array ? 0 : 80;
    group_width(at, STYLE_WORDS);
    for (slong column = 0; **at && !skip(at, "\\end");) {
        slong width = run_width(at, STYLE_TEXT) + GAP;
        widths[column] = FLINT_MAX(widths[column], width);
        if (skip(at, "&")) {
            column = FLINT_MIN(column + 1, COLUMNS - 1);
        } else if (skip(at, "\\\\")) {
            column = 0;
            *at += **at == '[' ? strcspn(*at, "]") + 1 : 0;
        } else if (strncmp(*at, "\\end", 4) != 0) {
            break;
        }
    }
    group_width(at, STYLE_WORDS);
    for (slong column = 0; column < COLUMNS; column++)
        total += widths[column];
    return total;
}

static slong command_width(const char **at, style s)
{
    static const struct {
        const char *name;
        slong width;
    } known[] = {{"left", 30},    {"right", 30},  {"bigl", 5},   {"bigr", 5},   {"le", 134},
                 {"ge", 134},     {"ne", 134},    {"in", 125},   {"cdot", 73},  {"times", 123},
                 {"mapsto", 156}, {"quad", 100},  {"sum", 165},  {"sqrt", 100}, {"cos", 155},
                 {"sin", 145},    {"ldots", 135}, {"lvert", 28}, {"rvert", 28}, {",", 17},
                 {" ", 34}};
    if (skip(at, "frac")) {
        style inner = s == STYLE_DISPLAY ? STYLE_TEXT : STYLE_SCRIPT;
        slong top = group_width(at, inner);
        slong bottom = group_width(at, inner);
        return FLINT_MAX(top, bottom) + 24;
    }
    if (skip(at, "mathbf"))
        return group_width(at, s) * 115 / 100;
    if (skip(at, "begin"))
        return grid_width(at);
    if (skip(at, "text") || skip(at, "operatorname") || skip(at, "mathrm") || skip(at, "mathit"))
        return scaled(group_width(at, STYLE_WORDS), s);
    const char *name = *at;
    while (isalpha((unsigned char)**at))
        ++*at;
    *at += *at == name && **at;
    for (slong i = 0; i < COUNT_OF(known); i++)
        if (strncmp(known[i].name, name, (size_t)(*at - name)) == 0 && !known[i].name[*at - name])
            return scaled(known[i].width, s);
    return scaled(*at == name + 1 || isupper((unsigned char)*name) ? 84 : 64, s);
}

static bool ends_run(const char *at)
{
    return strchr("}&" MAY_BREAK NEW_LINE, *at) || strncmp(at, "\\\\", 2) == 0 ||
           strncmp(at, "\\end", 4) == 0;
}

static slong run_width(const char **at, style s)
{
    slong width = 0;
    while (!ends_run(*at)) {
        int size = 1;
        if (**at == '{') {
            width += group_width(at, s);
        } else if (skip(at, "^") || skip(at, "_")) {
            width += group_width(at, STYLE_SCRIPT) + 5;
        } else if (skip(at, "\\")) {
            width += command_width(at, s);
        } else {
            int code = pf_utf8_decode(*at, &size);
            width += scaled(character_width(code < 0 ? 0xFFFD : code, s), s);
            *at += size;
        }
    }
    return width;
}

slong pf_latex_width(const char *math)
{
    return (run_width(&math, STYLE_DISPLAY) + 9) / 10;
}
