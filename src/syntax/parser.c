/* The parser's machinery: tokens in, nodes and syntax errors out. */
#include <limits.h>

#include "syntax/parser.h"

void *pf_parser_blame(pf_parser *parser, slong offset, slong length)
{
    parser->tree->error_offset = offset;
    parser->tree->error_length = length;
    return NULL;
}

static pf_status blame_token(pf_parser *parser)
{
    pf_parser_blame(parser, parser->lexer.token.offset, parser->lexer.token.length);
    return PF_FAILED;
}

pf_status pf_parser_start(pf_parser *parser, pf_tree *tree, const char *text)
{
    *parser = (pf_parser){.lexer = pf_lexer_start(text), .tree = tree};
    if (strlen(text) > INT_MAX)
        return pf_fail_as(PF_ERROR_LIMIT, "the text is past the fixed limit of 2 GB");
    return pf_parser_advance(parser);
}

pf_status pf_parser_advance(pf_parser *parser)
{
    parser->previous = parser->lexer.token;
    return pf_lexer_next(&parser->lexer) && blame_token(parser);
}

pf_token_kind pf_parser_peek(const pf_parser *parser)
{
    pf_lexer ahead = parser->lexer;
    return pf_lexer_next(&ahead) ? TOKEN_END : ahead.token.kind;
}

static void hint_at_slip(const pf_parser *parser)
{
    pf_token before = parser->previous;
    pf_token token = parser->lexer.token;
    const char *text = parser->lexer.text;
    bool after_value = before.kind == TOKEN_NUMBER || before.kind == TOKEN_NAME ||
                       before.kind == TOKEN_RPAREN || before.kind == TOKEN_RBRACKET;
    bool starts_value =
        token.kind == TOKEN_NUMBER || token.kind == TOKEN_NAME || token.kind == TOKEN_LPAREN;

    if (before.kind == TOKEN_NUMBER && token.kind == TOKEN_NUMBER)
        pf_error_set_hint("a comma or an operator is missing between two numbers");
    else if (after_value && starts_value && before.length + token.length < 60)
        pf_error_set_hint("a product needs its *, as in %.*s*%.*s", (int)before.length,
                          text + before.offset, (int)token.length, text + token.offset);
    else if (token.kind == TOKEN_ASSIGN && before.kind == TOKEN_COLON)
        pf_error_set_hint("a definition takes a plain =");
    else if (token.kind == TOKEN_ASSIGN && after_value)
        pf_error_set_hint("= defines a name; write == to compare");
    else if (token.kind == TOKEN_FOR && before.kind != TOKEN_NEWLINE)
        pf_error_set_hint("`for` belongs in a claim, or in a list: [e for i in 1..n]");
    else if (token.kind > TOKEN_ASSIGN && before.kind == TOKEN_NEWLINE)
        pf_error_set_hint("to go on in a new line, end the line before with the operator");
    else if (token.kind == TOKEN_SLASH && before.kind == TOKEN_SLASH)
        pf_error_set_hint("a comment starts with #, and an integer quotient is floor(a/b)");
    else if (token.kind == TOKEN_COLON && parser->lexer.brackets > 0)
        pf_error_set_hint("a range is a..b, with both ends included");
}

void *pf_parser_unexpected(pf_parser *parser, const char *wanted)
{
    pf_token token = parser->lexer.token;
    LOCAL_TEXT(found);
    pf_text_add_bytes(&found, parser->lexer.text + token.offset, token.length);
    pf_text_abridge(&found, 40);
    if (token.kind == TOKEN_END || token.kind == TOKEN_NEWLINE) {
        pf_error_set(PF_ERROR_INPUT, "expected %s, but the %s ends", wanted,
                     token.kind == TOKEN_END ? "text" : "line");
        return pf_parser_blame(parser, parser->previous.offset + parser->previous.length, 0);
    }
    pf_error_set(PF_ERROR_INPUT, "expected %s, but found `%s`", wanted, pf_text_str(&found));
    hint_at_slip(parser);
    return pf_parser_blame(parser, token.offset, token.length);
}

pf_status pf_parser_expect(pf_parser *parser, pf_token_kind kind, const char *wanted)
{
    if (pf_parser_at(parser, kind))
        return pf_parser_advance(parser);
    pf_parser_unexpected(parser, wanted);
    return PF_FAILED;
}

pf_status pf_parser_descend(pf_parser *parser)
{
    return (pf_check_limit(PF_LIMIT_NESTING, ++parser->depth, "the depth of this expression") ||
            pf_check_stack()) &&
           blame_token(parser);
}

pf_builder pf_parser_open(pf_parser *parser, pf_node_kind kind, slong offset)
{
    pf_node *node = pf_tree_alloc(parser->tree, sizeof *node);
    node->kind = kind;
    node->offset = (int)offset;
    return (pf_builder){node, NULL};
}

pf_status pf_builder_add(pf_builder *builder, pf_node *child)
{
    if (!child)
        return PF_FAILED;
    *(builder->last ? &builder->last->next : &builder->node->first) = child;
    builder->last = child;
    builder->node->count++;
    return PF_OK;
}

pf_node *pf_parser_close(const pf_parser *parser, pf_builder builder)
{
    builder.node->length =
        (int)(parser->previous.offset + parser->previous.length - builder.node->offset);
    return builder.node;
}

static const char *keep(pf_parser *parser, const char *bytes, slong count)
{
    return memcpy(pf_tree_alloc(parser->tree, (size_t)count + 1), bytes, (size_t)count);
}

pf_node *pf_parser_leaf(pf_parser *parser, pf_node_kind kind)
{
    pf_token token = parser->lexer.token;
    pf_builder leaf = pf_parser_open(parser, kind, token.offset);
    leaf.node->text = parser->lexer.text + token.offset;
    if (token.kind == TOKEN_NAME) {
        leaf.node->text = keep(parser, leaf.node->text, token.length);
    } else if (token.kind == TOKEN_STRING) {
        LOCAL_TEXT(string);
        pf_lexer_string(&string, &parser->lexer);
        leaf.node->text = keep(parser, pf_text_str(&string), string.length);
    }
    return pf_parser_advance(parser) ? NULL : pf_parser_close(parser, leaf);
}

static slong occurrences(const pf_node *pattern, const char *name)
{
    slong count = pattern->kind == NODE_NAME && strcmp(pattern->text, name) == 0;
    for (const pf_node *part = pattern->first; part; part = part->next)
        count += occurrences(part, name);
    return count;
}

static pf_status check_part(pf_parser *parser, const pf_node *part, const pf_node *whole)
{
    if (part->kind == NODE_LIST) {
        for (const pf_node *inner = part->first; inner; inner = inner->next)
            if (check_part(parser, inner, whole))
                return PF_FAILED;
        return PF_OK;
    }
    if (part->kind == NODE_NAME && occurrences(whole, part->text) == 1)
        return PF_OK;
    pf_parser_blame(parser, part->offset, part->length);
    if (part->kind == NODE_NAME)
        return pf_fail("`%s` is named twice", part->text);
    return pf_fail("expected a name to define");
}

pf_status pf_parser_check_pattern(pf_parser *parser, const pf_node *pattern)
{
    return check_part(parser, pattern, pattern);
}
