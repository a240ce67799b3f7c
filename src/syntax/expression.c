/* Expressions, by recursive descent. */
#include "syntax/data.h"
#include "syntax/parser.h"

/* From the loosest binding to the tightest. */
typedef enum {
    PRIORITY_NONE,
    PRIORITY_OR,
    PRIORITY_AND,
    PRIORITY_NOT,
    PRIORITY_COMPARISON,
    PRIORITY_RANGE,
    PRIORITY_SUM,
    PRIORITY_PRODUCT,
    PRIORITY_SIGN
} priority;

static const struct {
    priority binds;
    pf_node_kind makes;
} infix[TOKEN_IN + 1] = {
    [TOKEN_OR] = {PRIORITY_OR, NODE_OR},
    [TOKEN_AND] = {PRIORITY_AND, NODE_AND},
    [TOKEN_EQ] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_NE] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_LT] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_LE] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_GT] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_GE] = {PRIORITY_COMPARISON, NODE_COMPARISON},
    [TOKEN_RANGE] = {PRIORITY_RANGE, NODE_RANGE},
    [TOKEN_PLUS] = {PRIORITY_SUM, NODE_SUM},
    [TOKEN_MINUS] = {PRIORITY_SUM, NODE_SUM},
    [TOKEN_STAR] = {PRIORITY_PRODUCT, NODE_PRODUCT},
    [TOKEN_SLASH] = {PRIORITY_PRODUCT, NODE_PRODUCT},
};

static pf_node *operation(pf_parser *parser, priority loosest);
static pf_node *primary(pf_parser *parser);

/* Steps over the bracket that closes the one at `opening`. */
static pf_status close_bracket(pf_parser *parser, slong opening)
{
    char bracket = parser->lexer.text[opening];
    if (pf_parser_at(parser, TOKEN_END)) {
        pf_parser_blame(parser, opening, 1);
        return pf_fail("this `%c` is never closed", bracket);
    }
    if (bracket == '(')
        return pf_parser_expect(parser, TOKEN_RPAREN, "`,` or `)`");
    if (bracket == '[')
        return pf_parser_expect(parser, TOKEN_RBRACKET, "`,` or `]`");
    return pf_parser_expect(parser, TOKEN_RBRACE, "`,` or `}`");
}

static bool at_closing(const pf_parser *parser)
{
    return pf_parser_at(parser, TOKEN_RPAREN) || pf_parser_at(parser, TOKEN_RBRACKET) ||
           pf_parser_at(parser, TOKEN_RBRACE) || pf_parser_at(parser, TOKEN_END);
}

/* pattern = primary {',' primary} */
static pf_node *loop_pattern(pf_parser *parser)
{
    pf_node *pattern = primary(parser);
    if (pattern && pf_parser_at(parser, TOKEN_COMMA)) {
        pf_builder list = pf_parser_open(parser, NODE_LIST, pattern->offset);
        pf_status status = pf_builder_add(&list, pattern);
        while (!status && pf_parser_at(parser, TOKEN_COMMA))
            status = pf_parser_advance(parser) || pf_builder_add(&list, primary(parser));
        pattern = status ? NULL : pf_parser_close(parser, list);
    }
    return !pattern || pf_parser_check_pattern(parser, pattern) ? NULL : pattern;
}

/* No statement starts with `for`, so a line that does goes on from the one before. */
static bool at_clause(pf_parser *parser)
{
    pf_lexer ahead = parser->lexer;
    while (ahead.token.kind == TOKEN_NEWLINE && pf_lexer_next(&ahead) == PF_OK)
        continue;
    if (ahead.token.kind == TOKEN_FOR)
        parser->lexer = ahead;
    return pf_parser_at(parser, TOKEN_FOR) || pf_parser_at(parser, TOKEN_IF);
}

/* clauses = ['for' pattern 'in' operation {'for' pattern 'in' operation | 'if' operation}] */
pf_status pf_parser_clauses(pf_parser *parser, pf_builder *builder)
{
    slong depth = parser->depth;
    while (at_clause(parser)) {
        bool loop = pf_parser_at(parser, TOKEN_FOR);
        pf_builder clause =
            pf_parser_open(parser, loop ? NODE_FOR : NODE_IF, parser->lexer.token.offset);
        if (pf_parser_descend(parser) || pf_parser_advance(parser))
            return PF_FAILED;
        if (loop && (pf_builder_add(&clause, loop_pattern(parser)) ||
                     pf_parser_expect(parser, TOKEN_IN, "`in`")))
            return PF_FAILED;
        if (pf_builder_add(&clause, operation(parser, PRIORITY_OR)) ||
            pf_builder_add(builder, pf_parser_close(parser, clause)))
            return PF_FAILED;
    }
    parser->depth = depth;
    return PF_OK;
}

/* Makes `entry` the head of a comprehension if clauses follow. */
static pf_node *with_clauses(pf_parser *parser, pf_node *entry)
{
    if (!entry || !pf_parser_at(parser, TOKEN_FOR))
        return entry;
    pf_builder loop = pf_parser_open(parser, NODE_COMPREHENSION, entry->offset);
    if (pf_builder_add(&loop, entry) || pf_parser_clauses(parser, &loop))
        return NULL;
    return pf_parser_close(parser, loop);
}

/* An index at the very end of an entry, as in 1/3[2], may be the whole entry's multiplicity. */
static void mark_multiplicity(pf_node *entry)
{
    pf_node *tail = pf_node_tail(entry);
    if (tail->kind == NODE_INDEX && !tail->enclosed)
        tail->kind = NODE_REPEAT;
}

/* A numeral has no entries, so (0[3], 1[3]) can only mean what it does in braces. */
static void admit_multiplicities(pf_node *list)
{
    for (const pf_node *entry = list->first; entry; entry = entry->next)
        if (pf_node_tail(entry)->kind == NODE_INDEX &&
            pf_node_tail(entry)->first->kind == NODE_NUMBER)
            list->kind = NODE_BRACES;
    for (pf_node *entry = list->first; entry && list->kind == NODE_BRACES; entry = entry->next)
        mark_multiplicity(entry);
}

/* list = '(' expression ')' | open expression clauses close | open {expression ','} close */
static pf_node *list(pf_parser *parser)
{
    slong opening = parser->lexer.token.offset;
    bool round = pf_parser_at(parser, TOKEN_LPAREN);
    pf_builder list = pf_parser_open(parser, NODE_LIST, opening);
    if (pf_parser_advance(parser))
        return NULL;
    while (!at_closing(parser)) {
        pf_node *entry = pf_parser_expression(parser);
        bool first = list.node->count == 0;
        if (entry && first &&
            (pf_parser_at(parser, TOKEN_FOR) || (round && pf_parser_at(parser, TOKEN_RPAREN)))) {
            entry = with_clauses(parser, entry);
            if (!entry || close_bracket(parser, opening))
                return NULL;
            entry->enclosed = true;
            return entry;
        }
        if (pf_builder_add(&list, entry))
            return NULL;
        if (!pf_parser_at(parser, TOKEN_COMMA))
            break;
        if (pf_parser_advance(parser))
            return NULL;
    }
    if (round)
        admit_multiplicities(list.node);
    return close_bracket(parser, opening) ? NULL : pf_parser_close(parser, list);
}

/* Data is one long token, which ends as a bracket does. */
static pf_node *list_or_data(pf_parser *parser)
{
    pf_lexer *lexer = &parser->lexer;
    slong length = parser->keeps_data ? pf_data_length(lexer->text + lexer->token.offset) : 0;
    if (length == 0)
        return list(parser);
    lexer->token = (pf_token){TOKEN_RBRACKET, lexer->token.offset, length};
    lexer->brackets--;
    return pf_parser_leaf(parser, NODE_DATA);
}

/* braces = '{' {expression (',' | ';')} '}' */
static pf_node *braces(pf_parser *parser)
{
    slong opening = parser->lexer.token.offset;
    pf_builder list = pf_parser_open(parser, NODE_BRACES, opening);
    do {
        if (pf_parser_advance(parser))
            return NULL;
        if (at_closing(parser))
            break;
        if (pf_builder_add(&list, pf_parser_expression(parser)))
            return NULL;
        mark_multiplicity(list.last);
    } while (pf_parser_at(parser, TOKEN_COMMA) || pf_parser_at(parser, TOKEN_SEMICOLON));
    return close_bracket(parser, opening) ? NULL : pf_parser_close(parser, list);
}

/* primary = number | string | name | 'true' | 'false' | list | braces */
static pf_node *primary(pf_parser *parser)
{
    switch (parser->lexer.token.kind) {
    case TOKEN_NUMBER:
        return pf_parser_leaf(parser, NODE_NUMBER);
    case TOKEN_STRING:
        return pf_parser_leaf(parser, NODE_STRING);
    case TOKEN_NAME:
        return pf_parser_leaf(parser, NODE_NAME);
    case TOKEN_TRUE:
        return pf_parser_leaf(parser, NODE_TRUE);
    case TOKEN_FALSE:
        return pf_parser_leaf(parser, NODE_FALSE);
    case TOKEN_LPAREN:
    case TOKEN_LBRACKET:
        return list_or_data(parser);
    case TOKEN_LBRACE:
        return braces(parser);
    default:
        return pf_parser_unexpected(parser, "a value");
    }
}

/* argument = name '=' expression | expression clauses */
static pf_node *argument(pf_parser *parser)
{
    if (!pf_parser_at(parser, TOKEN_NAME) || pf_parser_peek(parser) != TOKEN_ASSIGN)
        return with_clauses(parser, pf_parser_expression(parser));
    pf_builder keyword = {pf_parser_leaf(parser, NODE_KEYWORD), NULL};
    if (!keyword.node || pf_parser_advance(parser) ||
        pf_builder_add(&keyword, pf_parser_expression(parser)))
        return NULL;
    return pf_parser_close(parser, keyword);
}

static pf_status arguments(pf_parser *parser, pf_builder *call)
{
    while (!at_closing(parser)) {
        if (pf_builder_add(call, argument(parser)))
            return PF_FAILED;
        if (!pf_parser_at(parser, TOKEN_COMMA))
            break;
        if (pf_parser_advance(parser))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status subscript(pf_parser *parser, pf_builder *index)
{
    if (pf_builder_add(index, pf_parser_expression(parser)))
        return PF_FAILED;
    if (pf_parser_at(parser, TOKEN_RBRACKET) || pf_parser_at(parser, TOKEN_END))
        return PF_OK;
    pf_parser_unexpected(parser, "`]`");
    return pf_parser_at(parser, TOKEN_COMMA) ? pf_hint("an entry of a matrix is M[i][j]")
                                             : PF_FAILED;
}

/* postfix = primary {'(' {argument ','} ')' | '[' expression ']'} */
static pf_node *postfix(pf_parser *parser)
{
    slong depth = parser->depth;
    slong start = parser->lexer.token.offset;
    pf_node *value = primary(parser);
    while (value && (pf_parser_at(parser, TOKEN_LPAREN) || pf_parser_at(parser, TOKEN_LBRACKET))) {
        bool call = pf_parser_at(parser, TOKEN_LPAREN);
        slong opening = parser->lexer.token.offset;
        pf_builder outer = pf_parser_open(parser, call ? NODE_CALL : NODE_INDEX, start);
        /* A chain such as x[0][0]... deepens the tree without any recursion here. */
        if (value->first && pf_parser_descend(parser))
            return NULL;
        if (pf_builder_add(&outer, value) || pf_parser_advance(parser) ||
            (call ? arguments : subscript)(parser, &outer) || close_bracket(parser, opening))
            return NULL;
        value = pf_parser_close(parser, outer);
    }
    parser->depth = depth;
    return value;
}

/* An operand one level down, after the operator that is the current token. */
static pf_node *inner_operand(pf_parser *parser, priority loosest)
{
    if (pf_parser_descend(parser) || pf_parser_advance(parser))
        return NULL;
    pf_node *operand = operation(parser, loosest);
    parser->depth--;
    return operand;
}

/* operand = 'not' operation | ('-' | '+') operand | postfix ['^' operand] */
static pf_node *operand(pf_parser *parser, priority loosest)
{
    slong start = parser->lexer.token.offset;
    if (pf_parser_at(parser, TOKEN_PLUS))
        return inner_operand(parser, PRIORITY_SIGN);
    bool negation = pf_parser_at(parser, TOKEN_NOT) && loosest <= PRIORITY_NOT;
    if (negation || pf_parser_at(parser, TOKEN_MINUS)) {
        pf_builder prefix = pf_parser_open(parser, negation ? NODE_NOT : NODE_NEGATE, start);
        if (pf_builder_add(&prefix, inner_operand(parser, negation ? PRIORITY_NOT : PRIORITY_SIGN)))
            return NULL;
        return pf_parser_close(parser, prefix);
    }

    pf_node *base = postfix(parser);
    if (!base || !pf_parser_at(parser, TOKEN_CARET))
        return base;
    pf_builder power = pf_parser_open(parser, NODE_POWER, start);
    if (pf_builder_add(&power, base) ||
        pf_builder_add(&power, inner_operand(parser, PRIORITY_SIGN)))
        return NULL;
    return pf_parser_close(parser, power);
}

/* operation = operand {infix operand}
   Operators of one priority share a node, so a long sum makes no deep tree. */
static pf_node *operation(pf_parser *parser, priority loosest)
{
    slong start = parser->lexer.token.offset;
    pf_node *left = operand(parser, loosest);
    while (left && infix[parser->lexer.token.kind].binds >= loosest) {
        priority binds = infix[parser->lexer.token.kind].binds;
        pf_builder chain = pf_parser_open(parser, infix[parser->lexer.token.kind].makes, start);
        if (pf_builder_add(&chain, left))
            return NULL;
        while (infix[parser->lexer.token.kind].binds == binds) {
            pf_token joint = parser->lexer.token;
            if (binds == PRIORITY_RANGE && chain.node->count == 2) {
                pf_error_set(PF_ERROR_INPUT, "a range has two ends and no step");
                pf_error_set_hint("for a step h, write [a + h*i for i in 0..n]");
                return pf_parser_blame(parser, joint.offset, joint.length);
            }
            if (pf_parser_advance(parser) || pf_builder_add(&chain, operation(parser, binds + 1)))
                return NULL;
            chain.last->joint = joint.kind;
            chain.last->joint_offset = (int)joint.offset;
        }
        left = pf_parser_close(parser, chain);
    }
    return left;
}

/* expression = operation ['if' operation 'else' expression] */
pf_node *pf_parser_expression(pf_parser *parser)
{
    slong start = parser->lexer.token.offset;
    pf_node *value = pf_parser_descend(parser) ? NULL : operation(parser, PRIORITY_OR);
    if (value && pf_parser_at(parser, TOKEN_IF)) {
        pf_builder choice = pf_parser_open(parser, NODE_CONDITIONAL, start);
        if (pf_builder_add(&choice, value) || pf_parser_advance(parser) ||
            pf_builder_add(&choice, operation(parser, PRIORITY_OR)) ||
            pf_parser_expect(parser, TOKEN_ELSE, "`else`") ||
            pf_builder_add(&choice, pf_parser_expression(parser)))
            return NULL;
        value = pf_parser_close(parser, choice);
    }
    parser->depth--;
    return value;
}

pf_status pf_parse_expression(pf_tree *tree, const char *text)
{
    pf_parser parser;
    if (pf_parser_start(&parser, tree, text))
        return PF_FAILED;
    tree->first = pf_parser_expression(&parser);
    return !tree->first || pf_parser_expect(&parser, TOKEN_END, "an operator");
}
