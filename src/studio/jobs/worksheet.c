#include "studio/jobs/worksheet.h"

#include "lang/builtin.h"

/* None of these reads or writes a file. A new built-in is refused until it is listed here. */
static const char harmless[] =
    " abs cos floor root sin sqrt tan binomial concat len max min reverse sum zip"
    " arc beta_spline bezier bezier_surface bspline clamped_knots from_pieces nurbs simplex surface"
    " bezier_pieces compose derivative elevate extrude fit insert_knot interpolate isocurve knots"
    " points refine remove_knot revolve segment split to_bezier transform weights ";

/* The view of a Beta-spline works these out for itself. None gives a shape. */
static const char derived[] = " beta_basis subdivide subdivision_matrices ";

static bool is_listed(const char *name, const char *list)
{
    LOCAL_TEXT(word);
    pf_text_printf(&word, " %s ", name);
    return strstr(list, word.data);
}

static bool is_in(json_object *set, const char *name)
{
    return json_object_object_get_ex(set, name, NULL);
}

const pf_value *worksheet_value(const worksheet *w, const char *name)
{
    return is_in(w->names, name) ? pf_lookup(w->session, name) : NULL;
}

/* A defined name hides a built-in, such as `degree`, except where it is called. */
static pf_status check_names(const worksheet *w, const pf_node *node, bool is_called)
{
    if (node->kind == NODE_NAME && is_in(w->skipped, node->text))
        return pf_fail("it needs %s, whose definition is not read", node->text);
    if (node->kind == NODE_NAME && pf_find_builtin(node->text) &&
        !is_listed(node->text, harmless) && (is_called || !is_in(w->names, node->text)))
        return pf_fail("the studio does not call %s", node->text);
    for (const pf_node *child = node->first; child; child = child->next)
        if (check_names(w, child, node->kind == NODE_CALL && child == node->first))
            return PF_FAILED;
    return PF_OK;
}

/* What a name meant before must not stand in for a definition that is not read. */
static void skip_name(worksheet *w, const char *name)
{
    json_object_object_del(w->names, name);
    json_object_object_add(w->skipped, name, NULL);
}

static void skip_pattern(worksheet *w, const pf_node *pattern)
{
    if (pattern->kind == NODE_NAME)
        skip_name(w, pattern->text);
    for (const pf_node *part = pattern->first; part; part = part->next)
        skip_pattern(w, part);
}

static bool is_derived(const pf_node *node)
{
    return node->kind == NODE_CALL && node->first->kind == NODE_NAME &&
           is_listed(node->first->text, derived);
}

static void note_steps(worksheet *w, const pf_node *expression)
{
    for (const pf_node *given = expression->first; given; given = given->next)
        if (given->kind == NODE_KEYWORD && strcmp(given->text, "steps") == 0 &&
            given->first->kind == NODE_NUMBER)
            w->steps = strtol(given->first->text, NULL, 10);
}

/* The very text that is evaluated is the one that is parsed and checked. */
static pf_status define(worksheet *w, const pf_node *pattern, const char *statement)
{
    LOCAL_TREE(tree);
    pf_value *value = NULL;
    const char *equals = strchr(statement, '=');
    if (pattern->kind != NODE_NAME || !equals)
        return pf_fail("the studio reads only definitions of one name");
    pf_status status = pf_parse_expression(&tree, equals + 1) ||
                       check_names(w, tree.first, false) ||
                       pf_session_evaluate(&value, w->session, equals + 1) ||
                       pf_session_define(w->session, pattern->text, value);
    pf_value_free(value);
    if (status)
        return PF_FAILED;
    json_object_object_del(w->skipped, pattern->text);
    json_object_object_add(w->names, pattern->text, NULL);
    return PF_OK;
}

static void note_print(worksheet *w, const pf_node *node, const char *statement)
{
    if (node->kind == NODE_NAME) {
        pf_text_truncate(&w->printed, 0);
        pf_text_add(&w->printed, node->text);
    } else if (node->kind == NODE_CALL && node->first->kind == NODE_NAME &&
               strchr(statement, '(') && !parse_list(w->at, strchr(statement, '('))) {
        pf_text_truncate(&w->probed, 0);
        pf_text_add(&w->probed, node->first->text);
    }
}

static pf_status take_statement(worksheet *w, const pf_node *node, const char *text)
{
    char *statement SCOPED(pf_free_scoped) = pf_strndup(text + node->offset, (size_t)node->length);
    switch (node->kind) {
    case NODE_ASSIGN:
        if (is_derived(node->first->next)) {
            note_steps(w, node->first->next);
            skip_pattern(w, node->first);
        } else if (define(w, node->first, statement)) {
            skip_pattern(w, node->first);
            return PF_FAILED;
        }
        return PF_OK;
    case NODE_SYMBOLS:
    case NODE_INTEGERS:
        for (const pf_node *symbol = node->first; symbol; symbol = symbol->next)
            if (is_in(w->names, symbol->text))
                skip_name(w, symbol->text);
        return PF_OK;
    case NODE_FUNCTION:
        skip_name(w, node->text);
        return pf_fail("the studio reads no functions");
    case NODE_INCLUDE:
        return pf_fail("the studio reads no other files");
    default:
        note_print(w, node, statement);
        return PF_OK;
    }
}

pf_status worksheet_read(worksheet *res, const char *name, const char *bytes, slong count,
                         const pf_file_options *options)
{
    LOCAL_SOURCE(source);
    LOCAL_TREE(tree);
    if (pf_source_decode(&source, name, bytes, count, options->encoding))
        return PF_FAILED;
    const char *text = pf_text_str(&source.text);
    if (pf_parse_worksheet(&tree, text))
        return pf_fail_within("%s:%ld: ", name,
                              pf_source_position(&source, tree.error_offset).line);
    res->session = pf_session_open();
    res->names = json_object_new_object();
    res->skipped = json_object_new_object();
    for (const pf_node *node = tree.first; node; node = node->next)
        if (take_statement(res, node, text)) {
            pf_error_prefix("%s:%ld: this is skipped: ", name,
                            pf_source_position(&source, node->offset).line);
            options->on_note(options->context, pf_error_message());
        }
    return PF_OK;
}

static void add_shapes(pf_shapes_t res, const pf_value *value)
{
    if (pf_value_as_shape(value))
        pf_shapes_append(res, pf_value_as_shape(value));
    for (slong i = 0; i < pf_value_length(value); i++)
        add_shapes(res, pf_value_item(value, i));
}

void worksheet_shapes(pf_shapes_t res, const worksheet *w)
{
    json_object_iter each;
    json_object_object_foreachC(w->names, each) add_shapes(res, pf_lookup(w->session, each.key));
}

void worksheet_clear(worksheet *w)
{
    pf_session_close(w->session);
    json_object_put(w->names);
    json_object_put(w->skipped);
    pf_text_clear(&w->probed);
    pf_vec_clear(w->at);
    pf_text_clear(&w->printed);
}
