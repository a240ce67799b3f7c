/* Stand-ins for the characters that pdflatex does not know, from fonts that every TeX has. The
   text itself stays as the user wrote it, and a document that knows a character keeps its own. */
#include "show/typeset/latex.h"

static const char define_standin[] =
    "\\providecommand\\pfglyph[2]{\\expandafter\\gdef\\csname u8:\\detokenize{#1}\\endcsname{#2}}\n"
    "\\providecommand\\pfstandin[2]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else"
    "\\pfglyph{#1}{#2}\\fi}\n";

static const char define_cyrillic[] =
    "\\DeclareFontFamily{U}{pfcyr}{}\\DeclareFontShape{U}{pfcyr}{m}{n}{<->wncyr10}{}\n"
    "\\DeclareFontShape{U}{pfcyr}{bx}{n}{<->wncyb10}{}"
    "\\DeclareFontShape{U}{pfcyr}{m}{it}{<->wncyi10}{}\n"
    "\\providecommand\\pfcyr[1]{{\\fontencoding{U}\\fontfamily{pfcyr}\\selectfont\\symbol{#1}}}\n";

typedef struct {
    const char *character;
    const char *latex;
} spelling;

/* LaTeX knows these, but fails on them in its default encoding. */
static const spelling in_t1[] = {
    {"«", "\\guillemotleft"},
    {"»", "\\guillemotright"},
    {"‹", "\\guilsinglleft"},
    {"›", "\\guilsinglright"},
    {"„", "\\quotedblbase"},
    {"‚", "\\quotesinglbase"},
    {"Ð", "\\DH"},
    {"ð", "\\dh"},
    {"Þ", "\\TH"},
    {"þ", "\\th"},
    {"Đ", "\\DJ"},
    {"đ", "\\dj"},
    {"Ŋ", "\\NG"},
    {"ŋ", "\\ng"},
    {"Ą", "\\k A"},
    {"ą", "\\k a"},
    {"Ę", "\\k E"},
    {"ę", "\\k e"},
    {"Į", "\\k I"},
    {"į", "\\k i"},
    {"Ų", "\\k U"},
    {"ų", "\\k u"},
    {"Ǫ", "\\k O"},
    {"ǫ", "\\k o"},
    {"˛", "\\k{}"},
};

static const spelling in_math[] = {
    {"−", "-"},
    {"≤", "\\le"},
    {"≥", "\\ge"},
    {"⩽", "\\le"},
    {"⩾", "\\ge"},
    {"≠", "\\ne"},
    {"≈", "\\approx"},
    {"≡", "\\equiv"},
    {"∈", "\\in"},
    {"∞", "\\infty"},
    {"√", "\\surd"},
    {"∑", "\\sum"},
    {"∏", "\\prod"},
    {"∫", "\\int"},
    {"∂", "\\partial"},
    {"∘", "\\circ"},
    {"⋅", "\\cdot"},
    {"∙", "\\cdot"},
    {"∗", "*"},
    {"∕", "/"},
    {"′", "{}'"},
    {"″", "{}''"},
    {"↦", "\\mapsto"},
    {"⇒", "\\Rightarrow"},
    {"⁻", "{}^-"},
    {"⁺", "{}^+"},
    {"ⁿ", "{}^n"},
    {"⁰", "{}^0"},
    {"ℝ", "\\mathbb R"},
    {"ℤ", "\\mathbb Z"},
    {"ℕ", "\\mathbb N"},
    {"ℚ", "\\mathbb Q"},
    {"Ї", "\\ddot{\\mathrm I}"},
    {"ї", "\\ddot{\\mbox{\\i}}"},
};

static const char *spelt(const spelling *table, slong count, const char *character)
{
    for (slong i = 0; i < count; i++)
        if (strcmp(table[i].character, character) == 0)
            return table[i].latex;
    return NULL;
}

/* A letter's place in the AMS Cyrillic fonts, or -1. */
static int cyrillic_slot(int code)
{
    static const signed char capitals[] = {
        -1, 19, 6,  -1, 5,  22, 4,  -1, 74, 1,  0,  7,  -1, -1, -1, 2,  /* U+0400 */
        65, 66, 86, 71, 68, 69, 17, 90, 73, 18, 75, 76, 77, 78, 79, 80, /* А */
        82, 83, 84, 85, 70, 72, 67, 81, 88, 87, 95, 89, 94, 3,  16, 23, /* Р */
    };
    if (code < 0x400 || code >= 0x460)
        return -1;
    int capital = code >= 0x450 ? code - 0x50 : code >= 0x430 ? code - 0x20 : code;
    int slot = (int)capitals[capital - 0x400];
    return slot < 0 || capital == code ? slot : slot + (slot < 64 ? 8 : 32);
}

bool pf_latex_has_glyph(int code)
{
    static const int lacking[] = {0x126, 0x127, 0x138, 0x13F, 0x140, 0x149, 0x166, 0x167};
    for (slong i = 0; i < COUNT_OF(lacking); i++)
        if (code == lacking[i])
            return false;
    return code < 0x17F || pf_latex_greek(code) || cyrillic_slot(code) >= 0;
}

static void add_glyph(pf_text *out, int code, const char *character)
{
    const char *math = spelt(in_math, COUNT_OF(in_math), character);
    if (math || pf_latex_greek(code))
        pf_text_printf(out, "\\ensuremath{%s}", math ? math : pf_latex_greek(code));
    else if (cyrillic_slot(code) >= 0)
        pf_text_printf(out, "\\pfcyr{%d}", cyrillic_slot(code));
    else if (code >= 0x2074 && code <= 0x2089 && code % 16 <= 9)
        pf_text_printf(out, "\\ensuremath{{}%c%d}", code < 0x2080 ? '^' : '_', code % 16);
    else
        pf_text_printf(out, "\\mbox{[U+%04X]}", code);
}

/* Whether `key` is new to `known`, which then has it. */
static bool learn(pf_text *known, const char *key)
{
    bool is_new = !strstr(pf_text_str(known), key);
    pf_text_add(known, is_new ? key : "");
    return is_new;
}

static void define(pf_text *out, pf_text *known, int code, const char *character)
{
    const char *t1 = spelt(in_t1, COUNT_OF(in_t1), character);
    bool is_latin_1 = code >= 0xA0 && code <= 0xFF;
    if ((is_latin_1 && !t1) || !learn(known, character))
        return;
    pf_text_add(out, learn(known, "<standin>") ? define_standin : "");
    pf_text_add(out, cyrillic_slot(code) >= 0 && learn(known, "<cyrillic>") ? define_cyrillic : "");
    if (t1) {
        pf_text_printf(out, "\\pfglyph{%s}{{\\fontencoding{T1}\\selectfont%s}}%%\n", character, t1);
        return;
    }
    pf_text_printf(out, "\\pfstandin{%s}{", character);
    add_glyph(out, code, character);
    pf_text_add(out, "}%\n");
}

void pf_latex_add_standins(pf_text *latex, pf_text *known)
{
    LOCAL_TEXT(whole);
    int size = 1;
    for (const char *at = pf_text_str(latex); *at; at += size) {
        char character[5] = {0};
        int code = pf_utf8_decode(at, &size);
        if (code >= 0x80)
            define(&whole, known, code, memcpy(character, at, (size_t)size));
    }
    if (whole.length == 0)
        return;
    pf_text_add(&whole, latex->data);
    pf_text_truncate(latex, 0);
    pf_text_add(latex, whole.data);
}
