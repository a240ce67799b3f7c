/* Reading Wavefront OBJ, after appendix B1 of the Advanced Visualizer's manual. */
#include <ctype.h>

#include "data/files/obj.h"

enum {
    VERTEX_SIZE = 4 /* x, y, z and the weight */
};

typedef struct {
    pf_reader *reader;
    pf_text statement;
    char *rest;       /* of the statement */
    slong lines_read; /* the reader's own line is the statement's first */
    pf_vec_t vertices;
    slong unused_line;    /* of the first vertex since the last element, or 0 */
    slong attribute_line; /* likewise, of the first attribute */
    slong call_line;      /* of the latest `call`, or 0 */
    pf_obj_attributes attributes;

    slong element_line; /* 0 outside an element */
    bool skipping;
    pf_draft draft;
    pf_vec_t range;
} obj;

static void obj_clear(obj *o)
{
    pf_text_clear(&o->statement);
    pf_vec_clear(o->vertices);
    pf_vec_clear(o->attributes.matrix[0]);
    pf_vec_clear(o->attributes.matrix[1]);
    pf_draft_clear(&o->draft);
    pf_vec_clear(o->range);
}

/* The position of a word among `words`, which end with NULL; or of that NULL. */
static int find_word(const char *word, const char *const *words)
{
    int i = 0;
    while (words[i] && strcmp(word, words[i]) != 0)
        i++;
    return i;
}

static pf_status read_vertex(obj *o)
{
    LOCAL_VEC(values);
    if (pf_read_decimals(values, &o->rest, WORD_MAX))
        return PF_FAILED;
    if (values->length != 3 && values->length != 4 && values->length != 6)
        return pf_fail("a vertex has 3 coordinates and perhaps a weight; got %ld number%s",
                       values->length, pf_plural(values->length));
    if (values->length == 6)
        pf_reader_note(o->reader, o->reader->line, "skipped the colour of a vertex");
    for (slong i = 0; i < VERTEX_SIZE; i++)
        pf_vec_append(o->vertices, i < 3 || values->length == 4 ? values->entries + i : pf_one);
    o->unused_line = o->unused_line ? o->unused_line : o->reader->line;
    return PF_OK;
}

static pf_status read_type(obj *o)
{
    static const char *const types[] = {"bspline", "bezier", "cardinal", "taylor", "bmatrix", NULL};
    const char *word = pf_next_word(&o->rest);
    o->attributes.rational = strcmp(word, "rat") == 0;
    word = o->attributes.rational ? pf_next_word(&o->rest) : word;
    o->attributes.type = find_word(word, types);
    o->attribute_line = o->reader->line;
    return o->attributes.type == OBJ_NO_TYPE &&
           pf_fail("`cstype` takes bspline, bezier, cardinal, taylor or bmatrix; got `%s`",
                   pf_excerpt(word));
}

static pf_status read_pair(slong *res, obj *o, const char *what)
{
    const char *first = pf_next_word(&o->rest);
    const char *second = pf_next_word(&o->rest);
    res[1] = -1;
    o->attribute_line = o->reader->line;
    return pf_read_count(res, first, what) || (*second && pf_read_count(res + 1, second, what));
}

static pf_status read_degree(obj *o)
{
    slong *degree = o->attributes.degree;
    return read_pair(degree, o, "a degree") || pf_check_degree(FLINT_MAX(degree[0], degree[1]));
}

static pf_status read_step(obj *o)
{
    return read_pair(o->attributes.step, o, "a step");
}

static pf_status read_axis(slong *res, obj *o)
{
    static const char *const axes[] = {"u", "v", NULL};
    const char *word = pf_next_word(&o->rest);
    *res = find_word(word, axes);
    return *res > 1 && pf_fail("expected u or v; got `%s`", pf_excerpt(word));
}

static pf_status read_matrix(obj *o)
{
    slong axis = 0;
    return read_axis(&axis, o) || pf_read_decimals(o->attributes.matrix[axis], &o->rest, WORD_MAX);
}

/* A reference such as 5, -2 or 5/1/3. A negative one counts back from the latest vertex. */
static pf_status add_control_point(obj *o, char *word)
{
    slong count = o->vertices->length / VERTEX_SIZE;
    slong number = 0;
    word[strcspn(word, "/")] = '\0';
    if (pf_read_count(&number, word + (*word == '-'), "") || number < 1 || number > count)
        return pf_fail("there is no vertex `%s` among the %ld so far", pf_excerpt(word), count);
    pf_num_srcptr vertex =
        o->vertices->entries + VERTEX_SIZE * (*word == '-' ? count - number : number - 1);
    for (slong i = 0; i < 3; i++)
        pf_vec_append(o->draft.points, vertex + i);
    pf_vec_append(o->draft.weights, vertex + 3);
    return pf_check_limit(PF_LIMIT_LENGTH, o->draft.points->length, "the size of this net");
}

/* `axes` is 0 for a curve in a surface's parameters. */
static pf_status start_element(obj *o, slong axes)
{
    const pf_obj_attributes *a = &o->attributes;
    if (o->element_line)
        return pf_fail("the element on line %ld has no `end`", o->element_line);
    o->element_line = o->reader->line;
    o->unused_line = o->attribute_line = 0;
    o->skipping = axes == 0 || (a->rational && a->type > OBJ_BEZIER);
    if (o->skipping) {
        pf_reader_note(o->reader, o->element_line, "skipped %s",
                       axes == 0 ? "a curve in a surface's parameters (curv2)"
                                 : "a rational element that is neither Bézier nor B-spline");
        return PF_OK;
    }
    if (o->call_line)
        return pf_fail("the `call` on line %ld is not followed, and may change which vertices this "
                       "element has",
                       o->call_line) &&
               pf_hint("put the contents of the other file in its place");
    if (a->type == OBJ_NO_TYPE)
        return pf_fail("a `cstype` must come before this element");
    if (a->type != OBJ_CARDINAL && a->degree[axes - 1] < 0)
        return pf_fail("a `deg` with %s must come before this element",
                       axes == 1 ? "its degree" : "two degrees");
    pf_draft_clear(&o->draft);
    o->draft = (pf_draft){.axes = axes, .dimension = 3, .u_first = true};
    if (pf_read_decimals(o->range, &o->rest, 2 * axes))
        return PF_FAILED;
    for (char *word = pf_next_word(&o->rest); *word; word = pf_next_word(&o->rest))
        if (add_control_point(o, word))
            return PF_FAILED;
    return o->draft.points->length == 0 && pf_fail("this element has no control points");
}

static pf_status start_curve(obj *o)
{
    return start_element(o, 1);
}

static pf_status start_surface(obj *o)
{
    return start_element(o, 2);
}

static pf_status start_trimming_curve(obj *o)
{
    return start_element(o, 0);
}

static pf_status read_parameters(obj *o)
{
    slong axis = 0;
    if (!o->element_line)
        return pf_fail("`parm` must follow a `curv` or a `surf`");
    if (o->skipping)
        return PF_OK;
    if (read_axis(&axis, o))
        return PF_FAILED;
    if (axis >= o->draft.axes)
        return pf_fail("a curve has no `parm v`");
    if (o->draft.knots_line[axis])
        pf_reader_note(o->reader, o->reader->line, "`parm %c` comes again; the last one counts",
                       "uv"[axis]);
    o->draft.knots_line[axis] = o->reader->line;
    return pf_read_decimals(o->draft.knots[axis], &o->rest, WORD_MAX);
}

static pf_status end_element(obj *o)
{
    LOCAL_SHAPE(f);
    if (!o->element_line)
        return pf_fail("this `end` has no element");
    o->reader->line = o->element_line;
    o->element_line = o->attribute_line = 0;
    return !o->skipping &&
           (pf_obj_make_spline(f, &o->draft, o->range->entries, &o->attributes, o->reader) ||
            pf_reader_keep(o->reader, f));
}

static pf_status skip_statement(obj *o, const char *keyword)
{
    static const char *const meshes[] = {"f", "l", "p", "fo", "bsp", "bzp", "cdc", "cdp", NULL};
    static const char *const trims[] = {"trim", "hole", "scrv", "sp", "vp", NULL};
    static const char *const looks[] = {"vt",       "vn",         "g",         "o",      "s",
                                        "mg",       "usemtl",     "mtllib",    "usemap", "maplib",
                                        "ctech",    "stech",      "lod",       "bevel",  "c_interp",
                                        "d_interp", "shadow_obj", "trace_obj", NULL};
    pf_reader *reader = o->reader;
    if (meshes[find_word(keyword, meshes)]) {
        o->unused_line = 0;
        pf_reader_note(reader, reader->line, "skipped an element `%s`", keyword);
    } else if (trims[find_word(keyword, trims)]) {
        pf_reader_note(reader, reader->line, "skipped trimming data; surfaces are read whole");
    } else if (looks[find_word(keyword, looks)]) {
        pf_reader_note(reader, reader->line, "skipped a name, a normal or a display setting");
    } else if (o->element_line || !isalpha((unsigned char)*keyword) ||
               (reader->unfinished && reader->offset == reader->text.length)) {
        return pf_fail("`%s` is no statement of OBJ; a line may be cut short or broken",
                       pf_excerpt(keyword));
    } else {
        o->call_line = strcmp(keyword, "call") == 0 ? reader->line : o->call_line;
        pf_reader_note(reader, reader->line, "skipped a statement `%s`", pf_excerpt(keyword));
    }
    return PF_OK;
}

static pf_status run_statement(obj *o)
{
    static const struct {
        const char *keyword;
        pf_status (*read)(obj *o);
    } statements[] = {
        {"v", read_vertex},      {"cstype", read_type},           {"deg", read_degree},
        {"step", read_step},     {"bmat", read_matrix},           {"curv", start_curve},
        {"surf", start_surface}, {"curv2", start_trimming_curve}, {"parm", read_parameters},
        {"end", end_element},
    };
    const char *keyword = pf_next_word(&o->rest);
    for (slong i = 0; i < COUNT_OF(statements); i++)
        if (strcmp(keyword, statements[i].keyword) == 0)
            return statements[i].read(o);
    return *keyword && skip_statement(o, keyword);
}

/* Joins the lines that end in a backslash to the next, and drops comments. */
static pf_status next_statement(obj *o)
{
    slong first = o->lines_read + 1;
    pf_text_truncate(&o->statement, 0);
    o->reader->line = o->lines_read;
    o->rest = NULL;
    for (bool more = true; more;) {
        const char *line = pf_reader_line(o->reader);
        if (!line)
            return o->lines_read >= first && pf_fail("the file is cut short after a backslash");
        size_t length = strcspn(line, "#");
        while (length > 0 && strchr(" \t", line[length - 1]))
            length--;
        /* In an East Asian code page, that byte may be the second half of a name's last letter. */
        more = length > 0 && line[length - 1] == '\\' &&
               (length < 2 || (signed char)line[length - 2] > 0);
        pf_text_add_bytes(&o->statement, line, (slong)length - more);
        pf_text_add_char(&o->statement, ' ');
        o->lines_read++;
    }
    o->reader->line = first;
    o->rest = o->statement.data;
    return PF_OK;
}

pf_status pf_read_obj(pf_reader *reader)
{
    obj o SCOPED(obj_clear) = {.reader = reader,
                               .attributes = {.type = OBJ_NO_TYPE, .degree = {-1, -1}}};
    do {
        if (next_statement(&o) || (o.rest && run_statement(&o)))
            return PF_FAILED;
    } while (o.rest);
    if (o.element_line)
        return pf_fail("the file is cut short: the element on line %ld has no `end`",
                       o.element_line);
    if (o.attribute_line || (o.unused_line && reader->unfinished))
        return pf_fail("the file is cut short: no element follows line %ld",
                       FLINT_MAX(o.attribute_line, o.unused_line));
    if (o.unused_line)
        pf_reader_note(reader, o.unused_line,
                       "no element follows these vertices; the file may be cut short");
    return PF_OK;
}
