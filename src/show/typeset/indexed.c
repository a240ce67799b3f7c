/* Sums, integrals, binomials, entries and choices at integer symbols, in their usual notation. */
#include "show/typeset/latex.h"

static bool is_call(const pf_node *node, const char *name, int arguments)
{
    return node->kind == NODE_CALL && node->count == arguments + 1 &&
           strcmp(node->first->text, name) == 0;
}

bool pf_latex_is_open(const pf_node *node)
{
    return (is_call(node, "sum", 1) && node->first->next->kind == NODE_COMPREHENSION) ||
           is_call(node, "integrate", 4);
}

/* In the pattern, # stands for the next node in a group, where no line can break; @ for the next
   as a flow, and ? for that in brackets if it is a sum or has a sign. */
static void add_pattern(pf_text *out, const char *pattern, const pf_node *const *nodes)
{
    for (; *pattern; pattern++) {
        LOCAL_TEXT(part);
        if (!strchr("#@?", *pattern)) {
            pf_text_add_char(out, *pattern);
            continue;
        }
        const pf_node *node = *nodes++;
        pf_latex_node(&part, node);
        if (*pattern == '?' && (node->kind == NODE_SUM || node->kind == NODE_NEGATE))
            pf_latex_bracket(&part, 0);
        for (const char *c = part.data; *c; c++)
            if (*pattern != '#' || !strchr(MAY_BREAK NEW_LINE, *c))
                pf_text_add_char(out, *c);
    }
}

#define NODES(...) ((const pf_node *const[]){__VA_ARGS__})

static void add_entry(pf_text *out, const pf_node *node, bool is_last)
{
    if (node->first->kind == NODE_INDEX)
        add_entry(out, node->first, false);
    else
        add_pattern(out, "{#}_{", NODES(node->first));
    add_pattern(out, is_last ? "#}" : "#, ", NODES(node->first->next));
}

static void add_in_brackets(pf_text *out, const char *pattern, const pf_node *const *nodes)
{
    slong start = out->length;
    add_pattern(out, pattern, nodes);
    pf_latex_bracket(out, start);
}

static void add_choice(pf_text *out, const pf_node *node)
{
    const pf_node *test = node->first->next;
    add_in_brackets(out,
                    test->first->next->joint == TOKEN_EQ
                        ? "@" MAY_BREAK " \\text{ if } @ = 0" MAY_BREAK " \\text{ else } @"
                        : "@" MAY_BREAK " \\text{ if } @ \\geq 0" MAY_BREAK " \\text{ else } @",
                    NODES(node->first, test->first, test->next));
}

static bool add_call(pf_text *out, const pf_node *node, const pf_node *a)
{
    if (is_call(node, "binomial", 2)) {
        add_pattern(out, "\\binom{#}{#}", NODES(a, a->next));
    } else if (is_call(node, "factorial", 1)) {
        (a->kind == NODE_NAME ? add_pattern : add_in_brackets)(out, "@", NODES(a));
        pf_text_add_char(out, '!');
    } else if (is_call(node, "bernstein", 3)) {
        add_pattern(out, "B_{#}^{#}", NODES(a->next, a));
        add_in_brackets(out, "@", NODES(a->next->next));
    } else if (is_call(node, "integrate", 4)) {
        const pf_node *from = a->next->next;
        add_pattern(out, "\\int_{#}^{#} ?\\,d@", NODES(from, from->next, a, a->next));
    } else if (pf_latex_is_open(node)) {
        const pf_node *k = a->first->next->first;
        add_pattern(out, "\\sum_{# = #}^{#} ?",
                    NODES(k, k->next->first, k->next->first->next, a->first));
    } else {
        return false;
    }
    return true;
}

bool pf_latex_indexed(pf_text *out, const pf_node *node)
{
    if (node->kind == NODE_INDEX)
        add_entry(out, node, true);
    if (node->kind == NODE_CONDITIONAL)
        add_choice(out, node);
    return node->kind == NODE_INDEX || node->kind == NODE_CONDITIONAL ||
           (node->kind == NODE_CALL && add_call(out, node, node->first->next));
}
