/* From XML to its elements, through expat. */
#include "config.h"

#include "data/files/svg.h"

void pf_svg_tree_clear(pf_svg_tree *tree)
{
    for (slong i = 0; i < tree->count; i++) {
        flint_free(tree->elements[i].strings);
        pf_text_clear(&tree->elements[i].content);
    }
    flint_free(tree->elements);
}

const char *pf_svg_attribute(const pf_svg_element *element, const char *name)
{
    for (const char *at = pf_svg_next_string(element->strings); *at;
         at = pf_svg_next_string(pf_svg_next_string(at)))
        if (strcmp(at, name) == 0)
            return pf_svg_next_string(at) + strspn(pf_svg_next_string(at), SVG_BLANKS);
    return NULL;
}

/* Whether the first element is svg, with or without a prefix. */
bool pf_is_svg(const char *text)
{
    if (text[strspn(text, SVG_BLANKS)] != '<')
        return false;
    for (text = strchr(text, '<'); text && (text[1] == '?' || text[1] == '!');) {
        text = strncmp(text, "<!--", 4) == 0 ? strstr(text, "-->") : text;
        text = text ? strchr(text + 1, '<') : NULL;
    }
    size_t length = text ? strcspn(text, SVG_BLANKS "/>") : 0;
    return length >= 4 && strchr("<:", text[length - 4]) &&
           strncmp(text + length - 3, "svg", 3) == 0;
}

#ifdef HAVE_EXPAT

#include <expat.h>
#include <limits.h>

typedef struct {
    XML_Parser parser;
    pf_svg_tree *tree;
    pf_reader *reader;
    slong lines_before;
    slong open; /* the innermost open element, or -1. Until it closes, its `end` is its parent. */
    slong depth;
    char *prefix; /* of the root's name, with the colon */
    pf_status status;
} builder;

static void builder_clear(builder *b)
{
    XML_ParserFree(b->parser);
    flint_free(b->prefix);
}

static slong current_line(const builder *b)
{
    return b->lines_before + (slong)XML_GetCurrentLineNumber(b->parser);
}

static void open_element(void *context, const char *name, const char **attributes)
{
    LOCAL_TEXT(strings);
    builder *b = context;
    pf_svg_tree *tree = b->tree;
    if (!b->prefix)
        b->prefix = pf_strndup(name, strchr(name, ':') ? strcspn(name, ":") + 1 : 0);
    const char *prefix = strncmp(name, "svg:", 4) == 0 ? "svg:" : b->prefix;
    name += strncmp(name, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0;
    pf_text_add_bytes(&strings, name, (slong)strlen(name) + 1);
    int given = XML_GetSpecifiedAttributeCount(b->parser);
    for (int i = 0; i < given; i++)
        pf_text_add_bytes(&strings, attributes[i], (slong)strlen(attributes[i]) + 1);
    if (attributes[given])
        pf_reader_note(b->reader, current_line(b), "skipped attributes that the DOCTYPE supplies");
    tree->elements = pf_grow(tree->elements, tree->count, &tree->capacity, sizeof *tree->elements);
    tree->elements[tree->count] = (pf_svg_element){
        .strings = pf_text_release(&strings), .line = current_line(b), .end = b->open};
    b->open = tree->count++;
    b->status = pf_check_limit(PF_LIMIT_NESTING, ++b->depth, "the depth of these elements") ||
                pf_check_limit(PF_LIMIT_LENGTH, tree->count, "the count of elements");
    if (b->status)
        XML_StopParser(b->parser, XML_FALSE);
}

static void close_element(void *context, const char *name)
{
    builder *b = context;
    pf_svg_element *element = b->tree->elements + b->open;
    (void)name;
    b->open = element->end;
    element->end = b->tree->count;
    b->depth--;
}

static void add_content(void *context, const char *text, int length)
{
    builder *b = context;
    pf_svg_element *element = b->tree->elements + b->open;
    if (strcmp(element->strings, "style") == 0 || memchr(text, SVG_ENTITY, (size_t)length))
        pf_text_add_bytes(&element->content, text, length);
}

static void note_instruction(void *context, const char *target, const char *data)
{
    builder *b = context;
    (void)data;
    if (strcmp(target, "xml-stylesheet") == 0)
        pf_reader_note(b->reader, current_line(b), "skipped a style sheet in another file");
}

/* Drawing programs declare entities for what we never read, so a file is not refused for them. */
static void disarm_entities(char *text)
{
    static const char *const harmless[] = {"&#", "&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    for (text = strchr(text, '&'); text; text = strchr(text + 1, '&')) {
        bool keep = false;
        for (slong i = 0; i < COUNT_OF(harmless); i++)
            keep |= strncmp(text, harmless[i], strlen(harmless[i])) == 0;
        *text = keep ? '&' : SVG_ENTITY;
    }
}

/* Expat reads no DTD and no parameter entity unless it is asked to. */
pf_status pf_svg_parse(pf_svg_tree *res, pf_reader *reader)
{
    builder b SCOPED(builder_clear) = {XML_ParserCreate("UTF-8"), res, reader, .open = -1};
    char *text = reader->text.data;
    if (!b.parser || reader->text.length > INT_MAX / 2)
        return pf_fail_as(PF_ERROR_LIMIT, "a file this large is past the limit of the XML parser");
    for (; *text && strchr(SVG_BLANKS, *text); text++)
        b.lines_before += *text == '\n';
    disarm_entities(text);
    XML_SetUserData(b.parser, &b);
    XML_SetElementHandler(b.parser, open_element, close_element);
    XML_SetCharacterDataHandler(b.parser, add_content);
    XML_SetProcessingInstructionHandler(b.parser, note_instruction);
    int length = (int)strlen(text) - 1; /* without the last line end, which starts no line */
    if (XML_Parse(b.parser, text, length, XML_TRUE) == XML_STATUS_OK)
        return PF_OK;
    enum XML_Error error = XML_GetErrorCode(b.parser);
    reader->line = current_line(&b);
    if (b.status)
        return PF_FAILED;
    if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN)
        return pf_fail("the file is cut short: it does not end with </svg>");
    return pf_fail("this is not sound XML: %s, in column %lu", XML_ErrorString(error),
                   XML_GetCurrentColumnNumber(b.parser) + 1);
}

#else

pf_status pf_svg_parse(pf_svg_tree *res, pf_reader *reader)
{
    (void)res;
    (void)reader;
    return pf_fail("this polarform was built without expat, so it cannot read SVG") &&
           pf_hint("install expat (Debian: libexpat1-dev), and configure and build it again");
}

#endif
