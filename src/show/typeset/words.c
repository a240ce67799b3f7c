/* Names and users' text. Nothing in them can become a command. */
#include <ctype.h>

#include "show/typeset/latex.h"

static const char *const small_greek[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

static const char *const capital_greek[] = {
    "\\mathrm{A}", "\\mathrm{B}", "\\Gamma",     "\\Delta",     "\\mathrm{E}",
    "\\mathrm{Z}", "\\mathrm{H}", "\\Theta",     "\\mathrm{I}", "\\mathrm{K}",
    "\\Lambda",    "\\mathrm{M}", "\\mathrm{N}", "\\Xi",        "\\mathrm{O}",
    "\\Pi",        "\\mathrm{P}", NULL,          "\\Sigma",     "\\mathrm{T}",
    "\\Upsilon",   "\\Phi",       "\\mathrm{X}", "\\Psi",       "\\Omega"};

static const struct {
    int code;
    const char *math;
} other_greek[] = {{0xB5, "\\mu"},      {0x3D1, "\\vartheta"}, {0x3D5, "\\phi"},
                   {0x3F1, "\\varrho"}, {0x3F5, "\\epsilon"},  {0x2113, "\\ell"},
                   {0x2126, "\\Omega"}};

const char *pf_latex_greek(int code)
{
    if (code >= 0x3B1 && code < 0x3B1 + COUNT_OF(small_greek))
        return small_greek[code - 0x3B1];
    if (code >= 0x391 && code < 0x391 + COUNT_OF(capital_greek))
        return capital_greek[code - 0x391];
    for (slong i = 0; i < COUNT_OF(other_greek); i++)
        if (other_greek[i].code == code)
            return other_greek[i].math;
    return NULL;
}

/* Whether a word spells a Greek letter, as "beta" and "Delta" do. */
static bool spells_greek(const char *word)
{
    for (int code = 0x391; code <= 0x3F5; code++) {
        const char *math = pf_latex_greek(code);
        if (math && math[0] == '\\' && strcmp(math + 1, word) == 0)
            return true;
    }
    return false;
}

/* The math for a character that text cannot hold, in TeX or in MathJax; or NULL. */
static const char *special(int code)
{
    static const char *const math[128] = {
        ['#'] = "\\#",           ['$'] = "\\$", ['%'] = "\\%",     ['&'] = "\\&",
        ['_'] = "\\_",           ['{'] = "\\{", ['}'] = "\\}",     ['<'] = "{<}",
        ['>'] = "{>}",           ['|'] = "{|}", ['~'] = "{\\sim}", ['^'] = "{}^{\\wedge}",
        ['\\'] = "{\\backslash}"};
    return code >= 0 && code < 128 ? math[code] : NULL;
}

static bool is_control(int code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}

/* Whether TeX would make one glyph of two characters, or one space. */
static bool would_join(int before, int code)
{
    return (before == code && code < 0x80 && strchr("-', ", code)) || code == '`';
}

enum {
    LONGEST_WORD = 6, /* before it may break; a stand-in can be as wide as ten letters */
    LONGEST_ASCII_WORD = 24
};

/* Counts a character into a word, and says whether a line may break before it. */
static bool may_break(slong *room, int before, int code)
{
    bool breaks = before == ' ' || *room <= 0;
    if (breaks)
        *room = LONGEST_ASCII_WORD;
    *room -= pf_latex_has_glyph(code) ? 1 : LONGEST_ASCII_WORD / LONGEST_WORD;
    return breaks;
}

/* Ends the \text that is open, if any. */
static void close_text(pf_text *out, bool *open)
{
    pf_text_add(out, *open ? "}" : "");
    *open = false;
}

static void add_text(pf_text *out, const char *text, bool breakable)
{
    bool open = false;
    slong room = LONGEST_ASCII_WORD;
    for (int size = 1, before = 0; *text; text += size) {
        int code = pf_utf8_decode(text, &size);
        code = is_control(code) ? ' ' : code;
        bool breaks = may_break(&room, before, code) && breakable;
        if (breaks || special(code) || would_join(before, code))
            close_text(out, &open);
        pf_text_add(out, breaks ? MAY_BREAK : "");
        if (special(code)) {
            pf_text_add(out, special(code));
        } else {
            pf_text_add(out, open ? "" : "\\text{");
            pf_text_add_bytes(out, code == ' ' ? " " : text, code == ' ' ? 1 : size);
            open = true;
        }
        before = code;
    }
    close_text(out, &open);
}

void pf_latex_words(pf_text *out, const char *text)
{
    add_text(out, text, true);
}

void pf_latex_text(pf_text *out, const char *text)
{
    slong start = out->length;
    add_text(out, text, false);
    if (pf_latex_tighten(out, start))
        return;
    pf_text_truncate(out, start);
    add_text(out, text, true);
}

void pf_latex_prose(pf_text *out, const char *text)
{
    slong room = LONGEST_ASCII_WORD;
    for (int size = 1, before = 0; *text; text += size) {
        int code = pf_utf8_decode(text, &size);
        code = is_control(code) ? ' ' : code;
        if (may_break(&room, before, code) && before != ' ')
            pf_text_add(out, "\\allowbreak{}");
        else if (would_join(before, code))
            pf_text_add(out, "{}");
        if (code == '^')
            pf_text_add(out, "\\textasciicircum{}");
        else if (special(code))
            pf_text_printf(out, "\\(%s\\)", special(code));
        else
            pf_text_add_bytes(out, code == ' ' ? " " : text, code == ' ' ? 1 : size);
        before = code;
    }
}

static bool is_plain(const char *word)
{
    while (isalnum((unsigned char)*word))
        word++;
    return !*word;
}

static const char digits[] = "0123456789";

/* A letter, a number or a word; words are in that font. */
static void add_word(pf_text *out, const char *word, const char *font)
{
    int size = 0;
    const char *greek = pf_latex_greek(pf_utf8_decode(word, &size));
    if (greek && !word[size])
        pf_text_add(out, greek);
    else if (!is_plain(word))
        add_text(out, word, false);
    else if (!word[size] || !word[strspn(word, digits)])
        pf_text_add(out, word);
    else if (spells_greek(word))
        pf_text_printf(out, "\\%s", word);
    else
        pf_text_printf(out, "\\%s{%s}", font, word);
}

/* Writes subscript digits as plain ones, and sets off those that end the first part: u3_1 and
   u₃_1 become u_3_1. */
static void normalise(pf_text *out, const char *name)
{
    LOCAL_TEXT(plain);
    for (int size = 1; *name; name += size) {
        int code = pf_utf8_decode(name, &size);
        if (code >= 0x2080 && code <= 0x2089)
            pf_text_add_char(&plain, digits[code - 0x2080]);
        else
            pf_text_add_bytes(&plain, name, size);
    }
    slong end = (slong)strcspn(pf_text_str(&plain), "_");
    slong stem = end;
    while (stem > 0 && isdigit((unsigned char)plain.data[stem - 1]))
        stem--;
    pf_text_printf(out, "%.*s%s%s", (int)stem, pf_text_str(&plain), stem < end ? "_" : "",
                   pf_text_str(&plain) + stem);
}

void pf_latex_name(pf_text *out, const char *name)
{
    LOCAL_TEXT(parts);
    slong start = out->length;
    normalise(&parts, name);
    if (*name != '_' && parts.data[parts.length - 1] != '_' && !strstr(name, "__")) {
        char *rest = NULL;
        add_word(out, strtok_r(parts.data, "_", &rest), "mathit");
        slong count = 0;
        for (const char *part; (part = strtok_r(NULL, "_", &rest)); count++) {
            pf_text_add(out, count == 0 ? "_{" : ",");
            add_word(out, part, "mathrm");
        }
        pf_text_add(out, count > 0 ? "}" : "");
        if (pf_latex_tighten(out, start))
            return;
    }
    pf_text_truncate(out, start);
    pf_latex_text(out, name);
}
