/* Styles are not applied. This finds those that would hide, move or reshape an outline. */
#include "data/files/svg.h"

static const struct {
    const char *properties;
    const char *value; /* with the effect, or NULL for any but `none` */
    bool is_attribute; /* it may be one too, which is not otherwise read */
    int effect;
} rules[] = {
    {"display", "none", true, SVG_UNDISPLAYED},
    {"opacity", "0 0. .0 0.0 0.00 0%", true, SVG_UNDISPLAYED},
    {"visibility", "hidden collapse", true, SVG_INVISIBLE},
    {"clip-path mask", NULL, true, SVG_CLIPPED},
    {"transform -webkit-transform translate rotate scale offset-path", NULL, false, SVG_MOVED},
    {"d x y cx cy r rx ry", NULL, false, SVG_RESHAPED},
    {"width height", NULL, false, SVG_RESIZED},
    {"transform-origin transform-box", NULL, true, SVG_OFF_ORIGIN},
};

/* The word at the start of a text, in small letters. */
static void copy_word(char *res, size_t size, const char *text)
{
    size_t length = FLINT_MIN(strcspn(text, SVG_BLANKS ":;!}"), size - 1);
    for (size_t i = 0; i < length; i++)
        res[i] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] | 0x20 : text[i]);
    res[length] = '\0';
}

/* Given the effects so far, and where a property and its value start. */
static int declare(int effects, const char *name, const char *text, bool as_attribute)
{
    char property[32];
    char value[32];
    copy_word(property, sizeof property, name);
    copy_word(value, sizeof value, text + strspn(text, SVG_BLANKS));
    for (slong i = 0; i < COUNT_OF(rules); i++)
        if ((rules[i].is_attribute || !as_attribute) &&
            pf_has_word(rules[i].properties, property) &&
            (*value == SVG_ENTITY ||
             (rules[i].value ? pf_has_word(rules[i].value, value) : strcmp(value, "none") != 0)))
            effects |= rules[i].effect;
    if (strcmp(property, "transform") == 0 && !as_attribute)
        effects |= SVG_MOVED; /* even `none` overrules the attribute */
    if (strcmp(property, "visibility") == 0 && strcmp(value, "visible") == 0)
        effects |= SVG_VISIBLE;
    return effects;
}

static const char *after_blanks(const char *at)
{
    for (at += strspn(at, SVG_BLANKS); strncmp(at, "/*", 2) == 0; at += strspn(at, SVG_BLANKS))
        at = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : "";
    return at;
}

/* A declaration starts the text, or follows `{` or `;`. */
int pf_svg_css_effects(const char *css)
{
    int effects = strchr(css, SVG_ENTITY) || strstr(css, "@import") ? SVG_UNREAD_STYLE : 0;
    for (const char *at = after_blanks(css); *at; at = after_blanks(at + (*at != '\0'))) {
        const char *colon = after_blanks(at + strcspn(at, SVG_BLANKS ":;{/"));
        if (*colon == ':')
            effects = declare(effects, at, after_blanks(colon + 1), false);
        at = colon + strcspn(colon, "{;");
    }
    return effects;
}

int pf_svg_effects(const pf_svg_element *element, int inherited)
{
    const char *style = pf_svg_attribute(element, "style");
    int own = style ? pf_svg_css_effects(style) : 0;
    for (const char *name = pf_svg_next_string(element->strings); *name;) {
        const char *value = pf_svg_next_string(name);
        own = declare(own, name, value, true);
        name = pf_svg_next_string(value);
    }
    if (own & SVG_OFF_ORIGIN && pf_svg_attribute(element, "transform"))
        own |= SVG_MOVED;
    if (own & SVG_RESIZED && strcmp(element->strings, "rect") == 0)
        own |= SVG_RESHAPED;
    return (inherited & ~(SVG_RESHAPED | (own & SVG_VISIBLE ? SVG_INVISIBLE : 0))) | own;
}
