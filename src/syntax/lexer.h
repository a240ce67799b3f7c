/* Cuts the text of a worksheet into tokens. */
#ifndef PF_LEXER_H
#define PF_LEXER_H

#include "base/text.h"

typedef enum {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_NAME,
    TOKEN_LPAREN,
    TOKEN_RPAREN,
    TOKEN_LBRACKET,
    TOKEN_RBRACKET,
    TOKEN_LBRACE,
    TOKEN_RBRACE,
    TOKEN_SEMICOLON,
    TOKEN_TRUE,
    TOKEN_FALSE,
    /* A line that ends in one of the rest goes on. */
    TOKEN_COMMA,
    TOKEN_COLON,
    TOKEN_ASSIGN,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_STAR,
    TOKEN_SLASH,
    TOKEN_CARET,
    TOKEN_RANGE,
    TOKEN_EQ,
    TOKEN_NE,
    TOKEN_LT,
    TOKEN_LE,
    TOKEN_GT,
    TOKEN_GE,
    TOKEN_AND,
    TOKEN_OR,
    TOKEN_NOT,
    TOKEN_IF,
    TOKEN_ELSE,
    TOKEN_FOR,
    TOKEN_IN
} pf_token_kind;

typedef struct {
    pf_token_kind kind;
    slong offset;
    slong length;
} pf_token;

typedef struct {
    const char *text;
    slong brackets; /* how many are open; newlines inside them are blanks */
    pf_token token;
} pf_lexer;

pf_lexer pf_lexer_start(const char *text);

/* Moves to the next token. On failure, the token covers the offending text. */
MUST_CHECK pf_status pf_lexer_next(pf_lexer *lexer);

/* Adds the text that the current TOKEN_STRING stands for. */
void pf_lexer_string(pf_text *out, const pf_lexer *lexer);

/* The end of the TOKEN_NUMBER that starts there, if one does. */
const char *pf_skip_number(const char *at);

/* Whether the whole of `text` is one TOKEN_NAME. */
bool pf_is_name(const char *text);

#endif
