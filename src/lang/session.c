/* Running a worksheet, statement by statement. */
#include "config.h"

#include <sys/stat.h>

#include "lang/integers/integers.h"

pf_session *pf_session_open(void)
{
    pf_session *session = pf_alloc(1, sizeof *session);
    pf_num_pi(pf_value_make_number(&pf_define_global(session, "pi")->value));
    pf_num_pi(pf_value_make_number(&pf_define_global(session, "π")->value));
    for (const pf_builtin *builtin = pf_next_builtin(NULL); builtin;
         builtin = pf_next_builtin(builtin)) {
        pf_value *value = &pf_define_global(session, builtin->name)->value;
        if (value->kind == VALUE_NONE)
            *value = (pf_value){.kind = VALUE_BUILTIN, .builtin = builtin};
    }
    return session;
}

void pf_session_listen(pf_session *session, pf_value_listener *on_value,
                       pf_claim_listener *on_claim, pf_note_listener *on_note, void *context)
{
    session->host.on_value = on_value;
    session->host.on_claim = on_claim;
    session->host.on_note = on_note;
    session->host.context = context;
}

void pf_session_configure(pf_session *session, int flags, const char *encoding)
{
    flint_free(session->host.encoding);
    session->host.encoding = encoding ? pf_strdup(encoding) : NULL;
    session->host.outlasts_claims = flags & PF_SESSION_GO_ON;
    session->host.wants_proofs = flags & PF_SESSION_PROOFS;
    session->host.wants_conditions = flags & PF_SESSION_CONDITIONS;
}

void pf_session_close(pf_session *session)
{
    if (!session)
        return;
    pf_pop_locals(session, 0);
    flint_free(session->locals);
    pf_integers_free(session->integers);
    pf_forget_assumptions(session);
    for (slong i = 0; i < session->global_capacity; i++) {
        flint_free(session->globals[i].name);
        pf_global_clear(session->globals + i);
        pf_value_clear(&session->globals[i].declared);
    }
    flint_free(session->globals);
    while (session->units) {
        pf_unit *unit = session->units;
        session->units = unit->previous;
        pf_tree_clear(&unit->tree);
        pf_source_clear(&unit->source);
        flint_free(unit);
    }
    flint_free(session->host.encoding);
    pf_text_clear(&session->explanation);
    flint_free(session);
}

pf_status pf_blame_at(pf_session *session, slong offset, slong length)
{
    if (!session->failure.unit)
        session->failure = (pf_site){session->unit, offset, length};
    return PF_FAILED;
}

pf_status pf_blame(pf_session *session, const pf_node *node)
{
    return pf_blame_at(session, node->offset, node->length);
}

static void print_site(pf_text *out, pf_site site, const char *kind, const char *words)
{
    const pf_source *source = &site.unit->source;
    pf_position position = pf_source_position(source, site.offset);
    pf_text_printf(out, "%s:%ld:%ld: %s: %s\n", source->name, position.line, position.column, kind,
                   words);
    pf_source_quote(out, source, site.offset, site.length);
}

void pf_session_explain(pf_text *out, const pf_session *session)
{
    if (session->failure.unit)
        print_site(out, session->failure, "error", pf_error_message());
    else
        pf_text_printf(out, "polarform: error: %s\n", pf_error_message());
    if (*pf_error_hint())
        pf_text_printf(out, "hint: %s\n", pf_error_hint());
    if (session->failed_call.unit)
        print_site(out, session->failed_call, "note", "in this call");
}

pf_status pf_session_conclude(pf_session *session, pf_status status)
{
    pf_text_truncate(&session->explanation, 0);
    if (status)
        pf_session_explain(&session->explanation, session);
    return status;
}

const char *pf_session_failure(const pf_session *session)
{
    return pf_text_str(&session->explanation);
}

void pf_copy_source(pf_text *out, const pf_session *session, const pf_node *node,
                    pf_token_kind after)
{
    const char *text = session->unit->source.text.data + node->offset;
    pf_lexer lexer = pf_lexer_start(text);
    slong start = out->length;
    slong end = -1;
    while (pf_lexer_next(&lexer) == PF_OK && lexer.token.offset < node->length) {
        if (lexer.token.kind == TOKEN_NEWLINE)
            continue;
        pf_text_add(out, out->length > start && lexer.token.offset > end ? " " : "");
        if (end >= 0)
            pf_text_add_bytes(out, text + lexer.token.offset, lexer.token.length);
        if (end >= 0 || lexer.token.kind == after)
            end = lexer.token.offset + lexer.token.length;
    }
}

void pf_session_resolve(pf_text *res, const pf_session *session, const char *path)
{
    const char *file = session->unit->source.name;
    const char *slash = session->unit->is_file ? strrchr(file, '/') : NULL;
    if (slash && path[0] != '/')
        pf_text_add_bytes(res, file, slash + 1 - file);
    else if (strcmp(path, "-") == 0)
        pf_text_add(res, "./");
    pf_text_add(res, path);
}

static bool is_running(const pf_unit *unit, const char *path)
{
    struct stat wanted;
    struct stat running;
    for (; unit && stat(path, &wanted) == 0; unit = unit->includer)
        if (unit->is_file && stat(unit->source.name, &running) == 0 &&
            running.st_dev == wanted.st_dev && running.st_ino == wanted.st_ino)
            return true;
    return false;
}

static pf_status include(pf_session *session, const char *name)
{
    LOCAL_TEXT(path);
    const char *citation = session->citation;
    pf_session_resolve(&path, session, name);
    if (is_running(session->unit, path.data))
        return pf_fail("%s includes itself, so the nesting has no limit", path.data);
    slong depth = 0;
    for (const pf_unit *unit = session->unit; unit; unit = unit->includer)
        depth++;
    pf_status status = pf_check_limit(PF_LIMIT_NESTING, depth, "the depth of includes") ||
                       pf_check_stack() || pf_session_run_file(session, path.data);
    if (citation)
        session->citation = citation;
    return status;
}

static pf_status print(pf_session *session, const pf_node *expression)
{
    LOCAL_VALUE(value);
    if (expression->kind == NODE_NAME && strcmp(expression->text, "forget") == 0 &&
        !pf_lookup(session, "forget")) {
        pf_forget_assumptions(session);
        return PF_OK;
    }
    if (pf_eval(&value, session, expression) || pf_apply_assumptions(&value, session) ||
        (session->host.wants_conditions && pf_send_out(&value, session, &value, expression)) ||
        pf_check_stop())
        return PF_FAILED;
    pf_expect_listener();
    return value.kind != VALUE_NONE && session->host.on_value &&
           session->host.on_value(session->host.context, &value);
}

static pf_status execute(pf_session *session, const pf_node *statement)
{
    LOCAL_SESSION_JUDGE(seat, session, PF_SETTLED);
    LOCAL_VALUE(value);
    session->statements++;
    switch (statement->kind) {
    case NODE_SYMBOLS:
    case NODE_INTEGERS:
        for (const pf_node *symbol = statement->first; symbol; symbol = symbol->next)
            if ((statement->kind == NODE_SYMBOLS ? pf_declare : pf_declare_integer)(session,
                                                                                    symbol))
                return pf_blame(session, symbol);
        return PF_OK;
    case NODE_ASSIGN:
        return pf_assign(session, statement);
    case NODE_FUNCTION:
        value = (pf_value){.kind = VALUE_FUNCTION, .function = {statement, session->unit}};
        pf_value_move(&pf_redefine_global(session, statement->text)->value, &value);
        return PF_OK;
    case NODE_CHECK:
    case NODE_SAMPLE:
    case NODE_ASIDE:
    case NODE_ERRATUM:
    case NODE_SLIP:
        return pf_run_claim(session, statement);
    case NODE_ASSUME:
        return statement->count > 1 && pf_lookup(session, "assume")
                   ? print(session, statement->first->next)
                   : pf_assume(session, statement->first);

    case NODE_SOURCE:
        session->citation = statement->text;
        pf_forget_assumptions(session);
        return PF_OK;
    case NODE_INCLUDE:
        return include(session, statement->text);
    default:
        return print(session, statement);
    }
}

pf_status pf_session_run_source(pf_session *session, pf_source *source, bool is_file)
{
    pf_unit *unit = flint_malloc(sizeof *unit);
    *unit = (pf_unit){.source = *source,
                      .is_file = is_file,
                      .includer = session->unit,
                      .previous = session->units};
    *source = (pf_source){NULL, {NULL, 0, 0}};
    session->unit = session->units = unit;
    pf_status status = pf_parse_worksheet(&unit->tree, pf_text_str(&unit->source.text)) &&
                       pf_hint_at_habit(pf_text_str(&unit->source.text), unit->tree.error_offset) &&
                       pf_blame_at(session, unit->tree.error_offset, unit->tree.error_length);
    for (const pf_node *node = unit->tree.first; node && !status; node = node->next)
        status = execute(session, node) && pf_blame(session, node);
    session->unit = unit->includer;
    return status;
}

pf_status pf_session_run_file(pf_session *session, const char *path)
{
    LOCAL_SOURCE(source);
    pf_forget_failure(session);
    return pf_session_conclude(session,
                               pf_source_read(&source, path, session->host.encoding) ||
                                   pf_session_run_source(session, &source, strcmp(path, "-") != 0));
}

pf_status pf_session_run_text(pf_session *session, const char *name, const char *text)
{
    LOCAL_SOURCE(source);
    pf_forget_failure(session);
    return pf_session_conclude(session, pf_source_decode(&source, name, text, (slong)strlen(text),
                                                         session->host.encoding) ||
                                            pf_session_run_source(session, &source, false));
}
