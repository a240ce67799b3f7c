/* Reading SVG: a curve for each subpath that is drawn, and a note on everything else. */
#include "data/files/svg.h"

typedef struct {
    pf_reader *reader;
    pf_svg_tree tree;
    bool library; /* nothing is drawn in place, so what is only defined is read */
} drawing;

/* What an element takes from those around it. */
typedef struct {
    pf_mat_t matrix;
    bool rounded;
    int effects;
    const char *holder; /* the outermost element that does not draw its contents in place */
} setting;

static void drawing_clear(drawing *d)
{
    pf_svg_tree_clear(&d->tree);
}

static void setting_clear(setting *s)
{
    pf_mat_clear(s->matrix);
}

static bool has_any(const pf_svg_element *element, const char *const *names)
{
    while (*names && !pf_svg_attribute(element, *names))
        names++;
    return *names != NULL;
}

/* An inner svg is a group too, unless it has a place or a scale of its own. */
static bool is_group(const pf_svg_element *element)
{
    return pf_has_word("g a switch", element->strings) ||
           (strcmp(element->strings, "svg") == 0 &&
            !has_any(element, (const char *[]){"x", "y", "viewBox", NULL}));
}

/* Whether a shape comes before the index `end`, with only groups around it. */
static bool draws_shapes(const pf_svg_tree *tree, slong i, slong end)
{
    for (; i < end; i = is_group(tree->elements + i) ? i + 1 : tree->elements[i].end)
        if (pf_svg_is_shape(tree->elements + i))
            return true;
    return false;
}

static void note_effects(pf_reader *reader, slong line, int effects)
{
    static const struct {
        int effects;
        const char *words;
    } notes[] = {
        {SVG_UNDISPLAYED | SVG_INVISIBLE, "read a shape that is hidden"},
        {SVG_CLIPPED, "read all of a shape that is clipped or masked"},
        {SVG_MOVED, "did not apply a CSS transform or origin, so a shape is not where it is drawn"},
        {SVG_RESHAPED, "read a shape from its attributes, though its style gives it others"},
        {SVG_UNREAD_STYLE, "skipped a style that is in an entity"},
    };
    for (slong i = 0; i < COUNT_OF(notes); i++)
        if (effects & notes[i].effects)
            pf_reader_note(reader, line, "%s", notes[i].words);
}

static pf_status read_shape(const drawing *d, const pf_svg_element *element, const setting *s)
{
    pf_reader *reader = d->reader;
    pf_svg_pen pen SCOPED(pf_svg_pen_clear) = {.reader = reader, .matrix = s->matrix};
    if (s->holder && !d->library) {
        pf_reader_note(reader, element->line, "skipped a shape inside %s<%s>",
                       strcmp(s->holder, "svg") == 0 ? "a nested " : "", pf_excerpt(s->holder));
        return PF_OK;
    }
    if (s->holder)
        pf_reader_note(reader, element->line, "read, in its own coordinates, a shape inside <%s>",
                       pf_excerpt(s->holder));
    if (s->rounded)
        pf_reader_note(reader, element->line,
                       "rounded a rotation or a skew to binary64, so a shape is not exact");
    note_effects(reader, element->line, s->effects);
    return pf_svg_draw_shape(&pen, element);
}

/* Tells of an element that is no shape, if it adds to the drawing or changes it. */
static void note_element(const drawing *d, const pf_svg_element *element, const setting *s)
{
    const char *name = element->strings;
    const char *content = pf_text_str(&element->content);
    int effects = strcmp(name, "style") == 0 ? pf_svg_css_effects(content) : 0;
    if (effects & ~SVG_VISIBLE)
        pf_reader_note(d->reader, element->line,
                       "skipped a style sheet that may hide, move or change shapes");
    if (*content && (is_group(element) || element == d->tree.elements))
        pf_reader_note(d->reader, element->line, "skipped an entity, which is not followed");
    if (pf_has_word("animate animateMotion animateTransform set script", name) ||
        (!s->holder && pf_has_word("use text image foreignObject flowRoot", name)))
        pf_reader_note(d->reader, element->line, "skipped <%s>", name);
    slong first = element - d->tree.elements + 1;
    if (strcmp(name, "switch") == 0 && first < element->end) {
        slong branches = 0;
        for (slong i = first; i < element->end; i = d->tree.elements[i].end)
            branches += draws_shapes(&d->tree, i, d->tree.elements[i].end);
        if (branches > 1)
            pf_reader_note(d->reader, element->line, "read every branch of a <switch>");
    }
}

static pf_status read_element(const drawing *d, slong index, const setting *outer)
{
    const pf_svg_element *element = d->tree.elements + index;
    const char *transform = index > 0 ? pf_svg_attribute(element, "transform") : NULL;
    bool is_shape = pf_svg_is_shape(element);
    bool holds = index > 0 && !is_shape && !is_group(element);
    setting s SCOPED(setting_clear) = {.rounded = outer->rounded && !holds,
                                       .effects = pf_svg_effects(element, outer->effects),
                                       .holder = outer->holder};
    d->reader->line = element->line;
    pf_mat_set(s.matrix, outer->matrix);
    if (pf_check_stack() || (holds && pf_mat_identity(s.matrix, 3)))
        return PF_FAILED;
    if (transform && !holds && (!s.holder || d->library) &&
        pf_svg_transform(s.matrix, &s.rounded, transform))
        return pf_fail_within("<%s>: in transform: ", element->strings);
    if (is_shape && read_shape(d, element, &s))
        return pf_fail_within("<%s>: ", element->strings);
    note_element(d, element, &s);
    if (!s.holder && (holds || is_shape))
        s.holder = element->strings;
    for (slong i = index + 1; i < element->end; i = d->tree.elements[i].end)
        if (read_element(d, i, &s))
            return PF_FAILED;
    return PF_OK;
}

/* Whether the viewBox is shown at another size than its own, as when its units are millimetres. */
static bool is_scaled(const pf_svg_element *root)
{
    LOCAL_NUM(x);
    LOCAL_NUM(size);
    const char *at = pf_svg_attribute(root, "viewBox");
    for (slong i = 0; at && i < 4 && !pf_svg_take_number(x, &at); i++) {
        const char *given = i < 2 ? NULL : pf_svg_attribute(root, i == 2 ? "width" : "height");
        bool absolute = true;
        if (given && !pf_svg_length(size, &absolute, given) && absolute && !pf_same_knot(x, size))
            return true;
        pf_svg_skip_separator(&at);
    }
    return false;
}

pf_status pf_read_svg(pf_reader *reader)
{
    drawing d SCOPED(drawing_clear) = {.reader = reader};
    setting s SCOPED(setting_clear) = {.holder = NULL};
    if (pf_svg_parse(&d.tree, reader))
        return PF_FAILED;
    const pf_svg_element *root = d.tree.elements;
    reader->line = root->line;
    if (strcmp(root->strings, "svg") != 0)
        return pf_fail("the outermost element must be <svg>; got <%s>", pf_excerpt(root->strings));
    if (is_scaled(root))
        pf_reader_note(reader, root->line,
                       "lengths are in the units of the viewBox, and were not scaled to the width "
                       "and height");
    if (pf_svg_attribute(root, "transform"))
        pf_reader_note(reader, root->line, "skipped the transform of the outermost <svg>");
    d.library = !draws_shapes(&d.tree, 1, d.tree.count);
    return pf_mat_identity(s.matrix, 3) || read_element(&d, 0, &s);
}
