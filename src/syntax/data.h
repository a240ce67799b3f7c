/* Long lists of plain numbers, such as the points of a model. As a tree, one would take thirty
   times the memory of its text. So the parser only checks its form, and the evaluator reads the
   text itself.

       data  = '[' entry {',' entry} [','] ']' | '(' entry ',' [entry {',' entry} [',']] ')'
       entry = data | ['-'] number ['/' number]

   Anything else in a list leaves it to the parser, which finds the same value or tells the fault.
 */
#ifndef PF_SYNTAX_DATA_H
#define PF_SYNTAX_DATA_H

#include "syntax/lexer.h"

/* The length in bytes of the data that `text` starts with, or 0 if it is none or is short. */
slong pf_data_length(const char *text);

/* Blanks, line ends and comments. */
static inline const char *pf_data_skip(const char *at)
{
    for (;; at++) {
        if (*at == '#')
            at += strcspn(at, "\n");
        if (*at != ' ' && *at != '\n' && *at != '\t' && *at != '\r')
            return at;
    }
}

/* The bracket that ends the list which starts there, or 0 if none does. */
static inline int pf_data_closer(const char *at)
{
    return *at == '[' ? ']' : *at == '(' ? ')' : 0;
}

#endif
