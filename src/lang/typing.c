#include <ctype.h>

#include "lang/typing.h"

bool pf_is_unfinished(const char *text)
{
    pf_lexer lexer = pf_lexer_start(text);
    pf_token last = lexer.token;
    bool in_claim = false;
    do {
        last = lexer.token;
        in_claim = last.kind == TOKEN_COLON ||
                   (in_claim && last.kind != TOKEN_NEWLINE && last.kind != TOKEN_SEMICOLON);
        if (pf_lexer_next(&lexer))
            return false;
    } while (lexer.token.kind != TOKEN_END);
    bool ends_in_where = last.length == 5 && strncmp(text + last.offset, "where", 5) == 0;
    return lexer.brackets > 0 || last.kind >= TOKEN_COMMA || (in_claim && ends_in_where);
}

const char *pf_name_start(const char *text, const char *end)
{
    const char *start = end;
    while (start > text && ((start[-1] & 0x80) || start[-1] == '_' || isalnum(start[-1])))
        start--;
    for (; start < end; start++) { /* that run may start with a digit, or a sign such as · */
        char *name SCOPED(pf_free_scoped) = pf_alloc(end - start + 2, 1);
        memcpy(name, start, (size_t)(end - start));
        name[end - start] = '_'; /* so that a keyword counts as the start of a name */
        if (pf_is_name(name))
            break;
    }
    return start;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void pf_complete(pf_text *res, const pf_session *session, const char *prefix)
{
    static const char *const keywords[] = {"symbols", "integers", "check",  "erratum", "slip",
                                           "where",   "assume",   "forget", "source",  "include",
                                           "true",    "false",    "sample", "aside"};
    slong candidates = session->global_capacity + COUNT_OF(keywords);
    LOCAL_ARRAY(const char *, names, candidates);
    size_t count = 0;
    for (slong i = 0; i < candidates; i++) {
        const char *name =
            i < COUNT_OF(keywords) ? keywords[i] : session->globals[i - COUNT_OF(keywords)].name;
        if (name && strncmp(name, prefix, strlen(prefix)) == 0)
            names[count++] = name;
    }
    qsort(names, count, sizeof *names, compare_names);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || strcmp(names[i], names[i - 1]) != 0)
            pf_text_printf(res, "%s\n", names[i]);
}

bool pf_print_definition(pf_text *out, const pf_session *session, const char *name)
{
    const pf_value *value = pf_lookup(session, name);
    if (!value || value->kind == VALUE_BUILTIN)
        return false;
    if (value->kind == VALUE_FUNCTION) {
        const pf_node *definition = value->function.definition;
        pf_text_printf(out, "%.*s\n", definition->length,
                       value->function.unit->source.text.data + definition->offset);
    } else {
        pf_text_printf(out, "%s is %s\n", name, pf_describe(value));
    }
    return true;
}
