/* What the parsers of expressions and of statements share. A parsing function returns NULL on
   failure, and has then recorded the place. */
#ifndef PF_PARSER_H
#define PF_PARSER_H

#include "syntax/tree.h"

typedef struct {
    pf_lexer lexer;
    pf_token previous;
    pf_tree *tree;
    slong depth;
    bool keeps_data; /* as NODE_DATA */
} pf_parser;

/* A node whose children are being added. */
typedef struct {
    pf_node *node;
    pf_node *last;
} pf_builder;

static inline bool pf_parser_at(const pf_parser *parser, pf_token_kind kind)
{
    return parser->lexer.token.kind == kind;
}

MUST_CHECK pf_status pf_parser_start(pf_parser *parser, pf_tree *tree, const char *text);
MUST_CHECK pf_status pf_parser_advance(pf_parser *parser);
pf_token_kind pf_parser_peek(const pf_parser *parser);

/* Steps over a token of that kind, or fails saying that `wanted` was expected. */
MUST_CHECK pf_status pf_parser_expect(pf_parser *parser, pf_token_kind kind, const char *wanted);

/* Fails on the current token, with a hint if the slip is a common one. */
void *pf_parser_unexpected(pf_parser *parser, const char *wanted);

/* Places the latest failure. */
void *pf_parser_blame(pf_parser *parser, slong offset, slong length);

/* Counts one more level of nesting. The caller restores `depth`. */
MUST_CHECK pf_status pf_parser_descend(pf_parser *parser);

pf_builder pf_parser_open(pf_parser *parser, pf_node_kind kind, slong offset);

/* Adds a child. Fails if it is NULL, that is, if parsing it failed. */
MUST_CHECK pf_status pf_builder_add(pf_builder *builder, pf_node *child);

/* Ends the node at the last token read. */
pf_node *pf_parser_close(const pf_parser *parser, pf_builder builder);

/* The current token as a node without children. */
pf_node *pf_parser_leaf(pf_parser *parser, pf_node_kind kind);

pf_node *pf_parser_expression(pf_parser *parser);

/* Adds any `for` and `if` clauses that follow. */
MUST_CHECK pf_status pf_parser_clauses(pf_parser *parser, pf_builder *builder);

/* Fails unless the node is a pattern whose names all differ. */
MUST_CHECK pf_status pf_parser_check_pattern(pf_parser *parser, const pf_node *pattern);

#endif
