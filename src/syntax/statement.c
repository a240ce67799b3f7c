/* Statements. Their opening words are not reserved: `source = 1` defines a name. */
#include "syntax/parser.h"

static bool at_name(const pf_parser *parser, const char *word)
{
    pf_token token = parser->lexer.token;
    return token.kind == TOKEN_NAME && (size_t)token.length == strlen(word) &&
           strncmp(parser->lexer.text + token.offset, word, strlen(word)) == 0;
}

/* Whether the word stands here, before something that cannot follow a name. */
static bool at_word(const pf_parser *parser, const char *word)
{
    if (!at_name(parser, word))
        return false;
    pf_token_kind next = pf_parser_peek(parser);
    return next == TOKEN_STRING || next == TOKEN_NAME || next == TOKEN_NUMBER ||
           next == TOKEN_TRUE || next == TOKEN_FALSE || next == TOKEN_NOT;
}

static bool at_separator(const pf_parser *parser)
{
    return pf_parser_at(parser, TOKEN_NEWLINE) || pf_parser_at(parser, TOKEN_SEMICOLON);
}

static bool at_end_of_statement(const pf_parser *parser)
{
    return at_separator(parser) || pf_parser_at(parser, TOKEN_END);
}

static pf_status skip_newlines(pf_parser *parser)
{
    while (pf_parser_at(parser, TOKEN_NEWLINE))
        if (pf_parser_advance(parser))
            return PF_FAILED;
    return PF_OK;
}

/* Of the line that holds `offset`. */
static size_t indentation(const pf_parser *parser, slong offset)
{
    const char *text = parser->lexer.text;
    while (offset > 0 && text[offset - 1] != '\n')
        offset--;
    return strspn(text + offset, " \t");
}

/* size = [expression] */
static pf_node *size(pf_parser *parser)
{
    if (!pf_parser_at(parser, TOKEN_RBRACKET))
        return pf_parser_expression(parser);
    return pf_parser_close(parser, pf_parser_open(parser, NODE_LIST, parser->previous.offset));
}

/* symbol = name {'[' size ']'} */
static pf_node *symbol(pf_parser *parser)
{
    if (!pf_parser_at(parser, TOKEN_NAME))
        return pf_parser_unexpected(parser, "a name");
    pf_builder name = {pf_parser_leaf(parser, NODE_NAME), NULL};
    while (name.node && pf_parser_at(parser, TOKEN_LBRACKET))
        if (pf_parser_advance(parser) || pf_builder_add(&name, size(parser)) ||
            pf_parser_expect(parser, TOKEN_RBRACKET, "`]`"))
            return NULL;
    return name.node ? pf_parser_close(parser, name) : NULL;
}

/* symbols = ('symbols' | 'integers') symbol {',' symbol} */
static pf_node *symbols(pf_parser *parser, pf_node_kind kind)
{
    pf_builder statement = pf_parser_open(parser, kind, parser->lexer.token.offset);
    do {
        if (pf_parser_advance(parser) || pf_builder_add(&statement, symbol(parser)))
            return NULL;
    } while (pf_parser_at(parser, TOKEN_COMMA));
    if (!pf_parser_at(parser, TOKEN_NAME))
        return pf_parser_close(parser, statement);
    pf_parser_unexpected(parser, "`,`");
    pf_error_set_hint("commas separate the names: symbols a, b");
    return NULL;
}

/* labelled = word string */
static pf_node *labelled(pf_parser *parser, pf_node_kind kind, const char *example)
{
    slong start = parser->lexer.token.offset;
    if (pf_parser_advance(parser))
        return NULL;
    if (!pf_parser_at(parser, TOKEN_STRING)) {
        pf_parser_unexpected(parser, "text in double quotes");
        pf_error_set_hint("write it like this: %s", example);
        return NULL;
    }
    pf_node *statement = pf_parser_leaf(parser, kind);
    if (!statement)
        return NULL;
    statement->offset = (int)start;
    return pf_parser_close(parser, (pf_builder){statement, NULL});
}

/* hypotheses = ('where' | 'assume') expression {',' expression} */
static pf_node *hypotheses(pf_parser *parser)
{
    pf_builder list = pf_parser_open(parser, NODE_WHERE, parser->lexer.token.offset);
    do {
        if (pf_parser_advance(parser) || skip_newlines(parser) ||
            pf_builder_add(&list, pf_parser_expression(parser)))
            return NULL;
    } while (pf_parser_at(parser, TOKEN_COMMA));
    if (!pf_parser_at(parser, TOKEN_FOR))
        return pf_parser_close(parser, list);
    pf_parser_unexpected(parser, "`,` or the end of the statement");
    pf_error_set_hint("a claim's `for` comes before its `where`, and one hypothesis can be "
                      "all(x > 0 for x in list)");
    return NULL;
}

/* Steps to a `where` that opens the next line. Before a sign or a bracket the word could be a name,
   so there it must be indented. */
static void join_next_line(pf_parser *parser, const pf_node *claim)
{
    pf_parser ahead = *parser;
    if (skip_newlines(&ahead) || !at_name(&ahead, "where"))
        return;
    pf_parser trial = ahead;
    if (at_word(&ahead, "where") ||
        (indentation(parser, ahead.lexer.token.offset) > indentation(parser, claim->offset) &&
         pf_parser_peek(&ahead) != TOKEN_NEWLINE && hypotheses(&trial) &&
         at_end_of_statement(&trial)))
        *parser = ahead;
}

/* claim = ('check' | 'sample' | 'aside' | 'erratum' | 'slip') string ':' expression clauses
           [hypotheses] */
static pf_node *claim(pf_parser *parser, pf_node_kind kind, const char *example)
{
    pf_builder statement = {labelled(parser, kind, example), NULL};
    if (!statement.node || pf_parser_expect(parser, TOKEN_COLON, "`:` after the label") ||
        pf_builder_add(&statement, pf_parser_expression(parser)) ||
        pf_parser_clauses(parser, &statement))
        return NULL;
    join_next_line(parser, statement.node);
    if (at_name(parser, "where") && pf_builder_add(&statement, hypotheses(parser)))
        return NULL;
    return pf_parser_close(parser, statement);
}

static pf_status not_definable(pf_parser *parser, const pf_node *target)
{
    pf_parser_blame(parser, target->offset, target->length);
    if (target->kind == NODE_INDEX)
        return pf_fail("an entry of a list cannot be changed") &&
               pf_hint("build a new list: [x if i == k else P[i] for i in 0..len(P)-1]");
    return pf_fail("the left of = must be a name, or a function with named parameters") &&
           pf_hint("= defines a name; write == to compare");
}

/* Turns the call f(x, y) before an = into the head of a definition. */
static pf_status function_head(pf_parser *parser, pf_builder *definition, pf_node *call)
{
    for (const pf_node *part = call->first; part; part = part->next)
        if (part->kind != NODE_NAME)
            return not_definable(parser, call);
    definition->node->text = call->first->text;
    call->kind = NODE_LIST;
    call->first = call->first->next;
    call->count--;
    return PF_OK;
}

/* definition = (pattern | name '(' names ')') '=' expression */
static pf_node *definition(pf_parser *parser, pf_node *target)
{
    bool function = target->kind == NODE_CALL;
    pf_builder statement =
        pf_parser_open(parser, function ? NODE_FUNCTION : NODE_ASSIGN, target->offset);
    if (function ? function_head(parser, &statement, target)
                 : target->kind != NODE_NAME && target->kind != NODE_LIST &&
                       not_definable(parser, target))
        return NULL;
    if (pf_parser_check_pattern(parser, target) || pf_builder_add(&statement, target) ||
        pf_parser_advance(parser) || pf_builder_add(&statement, pf_parser_expression(parser)))
        return NULL;
    return pf_parser_close(parser, statement);
}

/* names = name ',' name {',' name}, which only an = may follow */
static pf_node *names(pf_parser *parser, pf_node *first)
{
    pf_parser before = *parser;
    pf_builder list = pf_parser_open(parser, NODE_LIST, first->offset);
    pf_status status = pf_builder_add(&list, first);
    while (!status && pf_parser_at(parser, TOKEN_COMMA))
        status = pf_parser_advance(parser) || !pf_parser_at(parser, TOKEN_NAME) ||
                 pf_builder_add(&list, pf_parser_leaf(parser, NODE_NAME));
    if (status || !pf_parser_at(parser, TOKEN_ASSIGN))
        return pf_parser_unexpected(&before, "an operator or the end of the statement");
    return pf_parser_close(parser, list);
}

static pf_node *definition_or_expression(pf_parser *parser)
{
    pf_node *value = pf_parser_expression(parser);
    if (value && value->kind == NODE_NAME && pf_parser_at(parser, TOKEN_COMMA))
        value = names(parser, value);
    return value && pf_parser_at(parser, TOKEN_ASSIGN) ? definition(parser, value) : value;
}

/* `assume -1 < t` is also an expression in the name `assume`. Both readings are kept, since only
   the running worksheet knows whether that name has a value. */
static pf_node *assumption(pf_parser *parser)
{
    pf_builder statement = pf_parser_open(parser, NODE_ASSUME, parser->lexer.token.offset);
    pf_parser plain = *parser;
    pf_parser trial = *parser;
    pf_token_kind next = pf_parser_peek(parser);
    bool may_be_either =
        next == TOKEN_MINUS || next == TOKEN_PLUS || next == TOKEN_LPAREN || next == TOKEN_LBRACKET;
    if (!at_word(parser, "assume") &&
        !(may_be_either && hypotheses(&trial) && at_end_of_statement(&trial)))
        return definition_or_expression(parser);
    pf_node *expression = may_be_either ? pf_parser_expression(&plain) : NULL;
    if (pf_builder_add(&statement, hypotheses(parser)) ||
        (expression && at_end_of_statement(&plain) && pf_builder_add(&statement, expression)))
        return NULL;
    return pf_parser_close(parser, statement);
}

/* statement = symbols | claim | hypotheses | ('source' | 'include') string | definition
             | expression */
static pf_node *statement(pf_parser *parser)
{
    if (at_word(parser, "symbols"))
        return symbols(parser, NODE_SYMBOLS);
    if (at_word(parser, "integers"))
        return symbols(parser, NODE_INTEGERS);
    if (at_word(parser, "check"))
        return claim(parser, NODE_CHECK, "check \"label\": a == b");
    if (at_word(parser, "sample"))
        return claim(parser, NODE_SAMPLE, "sample \"label\": a == b for n in 1..5");
    if (at_word(parser, "aside"))
        return claim(parser, NODE_ASIDE, "aside \"label\": a == b");
    if (at_word(parser, "erratum"))
        return claim(parser, NODE_ERRATUM, "erratum \"label\": a == b");
    if (at_word(parser, "slip"))
        return claim(parser, NODE_SLIP, "slip \"label\": a == b");
    if (at_word(parser, "source"))
        return labelled(parser, NODE_SOURCE, "source \"Author, Title\"");
    if (at_word(parser, "include"))
        return labelled(parser, NODE_INCLUDE, "include \"file.pf\"");
    return at_name(parser, "assume") ? assumption(parser) : definition_or_expression(parser);
}

static pf_status fail_after_statement(pf_parser *parser)
{
    bool after_number = parser->previous.kind == TOKEN_NUMBER;
    pf_parser_unexpected(parser, "an operator or the end of the statement");
    if (at_name(parser, "where"))
        return pf_hint("`where` ends a claim; for other statements, write `assume` before them");
    if (!pf_parser_at(parser, TOKEN_COMMA))
        return PF_FAILED;
    if (after_number && pf_parser_peek(parser) == TOKEN_NUMBER)
        return pf_hint("a decimal takes a point, as in 0.8, and a list takes brackets");
    return pf_hint("a list takes brackets: [a, b]");
}

/* An indented `- b` below `check "": x == a` was meant as a term of it. Taken as a statement, it
   would leave another claim or definition than the one on the page. */
static pf_status check_stray_term(pf_parser *parser, const pf_node *last)
{
    pf_token sign = parser->lexer.token;
    if (!last || last->kind < NODE_ASSIGN || last->kind > NODE_ASSUME ||
        parser->previous.kind != TOKEN_NEWLINE ||
        (sign.kind != TOKEN_PLUS && sign.kind != TOKEN_MINUS) ||
        indentation(parser, sign.offset) <= indentation(parser, last->offset))
        return PF_OK;
    pf_parser_blame(parser, sign.offset, sign.length);
    return pf_fail("this line is indented, but the statement above has ended") &&
           pf_hint("to go on in a new line, end the line before with the operator");
}

/* worksheet = {[statement] (newline | ';')} */
pf_status pf_parse_worksheet(pf_tree *tree, const char *text)
{
    pf_parser parser;
    if (pf_parser_start(&parser, tree, text))
        return PF_FAILED;
    parser.keeps_data = true;
    for (pf_node *last = NULL; !pf_parser_at(&parser, TOKEN_END);) {
        if (at_separator(&parser)) {
            if (pf_parser_advance(&parser))
                return PF_FAILED;
            continue;
        }
        pf_node *next = check_stray_term(&parser, last) ? NULL : statement(&parser);
        if (!next)
            return PF_FAILED;
        *(last ? &last->next : &tree->first) = next;
        last = next;
        if (!at_end_of_statement(&parser))
            return fail_after_statement(&parser);
    }
    return PF_OK;
}
