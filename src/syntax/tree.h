/* The syntax tree of a worksheet, and the parser that builds it. Neither knows any mathematics. */
#ifndef PF_SYNTAX_H
#define PF_SYNTAX_H

#include "syntax/lexer.h"

/* Each comment lists the node's children. */
typedef enum {
    NODE_NUMBER,
    NODE_STRING,
    NODE_NAME,
    NODE_TRUE,
    NODE_FALSE,
    NODE_LIST,          /* entries */
    NODE_DATA,          /* none: a long list that stays text, from `text` on (data.h) */
    NODE_BRACES,        /* entries, where one may end in a NODE_REPEAT */
    NODE_COMPREHENSION, /* entry, clauses */
    NODE_FOR,           /* pattern, list */
    NODE_IF,            /* condition */
    NODE_CONDITIONAL,   /* value, condition, other value */
    NODE_OR,            /* operands; each after the first holds its operator in `joint` */
    NODE_AND,           /* likewise */
    NODE_COMPARISON,    /* likewise */
    NODE_RANGE,         /* first, last */
    NODE_SUM,           /* as NODE_OR */
    NODE_PRODUCT,       /* as NODE_OR */
    NODE_NOT,           /* operand */
    NODE_NEGATE,        /* operand */
    NODE_POWER,         /* base, exponent */
    NODE_CALL,          /* function, arguments */
    NODE_KEYWORD,       /* value of the argument called `text` */
    NODE_INDEX,         /* list, index */
    NODE_REPEAT,        /* value, count: a multiplicity, or an index if the value is a list */
    NODE_WHERE,         /* hypotheses */
    /* Statements. Any other node in their place is printed. */
    NODE_SYMBOLS,  /* names, each with its sizes as children */
    NODE_INTEGERS, /* likewise. In both, the size of a family P[] is an empty NODE_LIST */
    NODE_ASSIGN,   /* pattern, value */
    NODE_FUNCTION, /* list of parameters, body; the name is `text` */
    NODE_CHECK,    /* claim, clauses, perhaps a NODE_WHERE; the label is `text` */
    NODE_SAMPLE,   /* likewise */
    NODE_ASIDE,    /* likewise */
    NODE_ERRATUM,  /* likewise */
    NODE_SLIP,     /* likewise */
    NODE_ASSUME,   /* a NODE_WHERE; then the line as an expression, if it can be read as one */
    NODE_SOURCE,
    NODE_INCLUDE
} pf_node_kind;

/* A pattern is a NODE_NAME, or a NODE_LIST of patterns. */
typedef struct pf_node {
    pf_node_kind kind : 8;
    pf_token_kind joint : 8;
    bool enclosed; /* it stood alone in brackets */
    int offset;    /* the node's bytes in the source */
    int length;
    int joint_offset;
    int count;        /* of children */
    const char *text; /* a name or string; for a number, its start in the source */
    struct pf_node *first;
    struct pf_node *next;
} pf_node;

static inline bool pf_node_is_list(const pf_node *node)
{
    return node->kind == NODE_LIST || node->kind == NODE_DATA;
}

/* The operand with which an arithmetic expression ends. */
pf_node *pf_node_tail(const pf_node *node);

typedef struct {
    pf_node *first;
    struct pf_node_block *blocks;
    slong error_offset; /* where parsing failed */
    slong error_length;
} pf_tree;

void pf_tree_clear(pf_tree *tree);
#define LOCAL_TREE(name) pf_tree name SCOPED(pf_tree_clear) = {NULL, NULL, 0, 0}

/* Zeroed memory that lives as long as the tree. */
void *pf_tree_alloc(pf_tree *tree, size_t size);

/* These fill an empty tree, which points into `text` afterwards. */
MUST_CHECK pf_status pf_parse_worksheet(pf_tree *tree, const char *text);
MUST_CHECK pf_status pf_parse_expression(pf_tree *tree, const char *text);

#endif
