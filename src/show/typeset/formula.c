/* Numbers, set from the tree of their printed text, so that both forms always say the same. */
#include <ctype.h>

#include "show/typeset/latex.h"

static void add_digits(pf_text *out, const pf_node *number)
{
    enum {
        GROUP = 10
    };
    slong start = out->length;
    slong length = FLINT_MIN((slong)strspn(number->text, "0123456789."), number->length);
    for (slong i = 0; i < length; i += GROUP) {
        pf_text_add(out, i > 0 ? MAY_BREAK : "");
        pf_text_add_bytes(out, number->text + i, FLINT_MIN(GROUP, length - i));
    }
    pf_latex_tighten(out, start);
}

static void add_bracketed_if(pf_text *out, const pf_node *node, bool needed)
{
    slong start = out->length;
    pf_latex_node(out, node);
    if (needed)
        pf_latex_bracket(out, start);
}

static bool is_signed(const pf_node *node)
{
    return node->kind == NODE_SUM || node->kind == NODE_NEGATE;
}

static void add_sum(pf_text *out, const pf_node *sum)
{
    for (const pf_node *term = sum->first; term; term = term->next) {
        if (term != sum->first)
            pf_text_add(out, term->joint == TOKEN_MINUS ? MAY_BREAK " - " : MAY_BREAK " + ");
        slong start = out->length;
        add_bracketed_if(out, term, term != sum->first && is_signed(term));
        pf_latex_tighten(out, start);
    }
}

/* What keeps two factors apart: nothing, unless they could then be read as one. */
static const char *joint_before(const char *factor, const char *earlier)
{
    if (isdigit((unsigned char)*factor))
        return " \\cdot ";
    if (strstr(earlier, "\\mathit") || strstr(earlier, "\\sqrt") ||
        strncmp(factor, "\\mathit", 7) == 0 || strncmp(factor, "\\sqrt[", 6) == 0)
        return "\\,";
    return " ";
}

/* The factors on one side of the line. The first has lost its sign. */
static void add_factors(pf_text *out, const pf_node *product, bool below)
{
    LOCAL_TEXT(earlier);
    slong count = 0;
    for (const pf_node *node = product->first; node; node = node->next)
        count += (node != product->first && node->joint == TOKEN_SLASH) == below;
    for (const pf_node *node = product->first; node; node = node->next) {
        LOCAL_TEXT(factor);
        bool first = node == product->first;
        if ((!first && node->joint == TOKEN_SLASH) != below)
            continue;
        const pf_node *shown = first && node->kind == NODE_NEGATE ? node->first : node;
        add_bracketed_if(&factor, shown,
                         count > 1 && (is_signed(shown) || pf_latex_is_open(shown)));
        if (earlier.length > 0)
            pf_text_printf(out, MAY_BREAK "%s", joint_before(factor.data, earlier.data));
        pf_text_add(out, factor.data);
        pf_text_truncate(&earlier, 0);
        pf_text_add(&earlier, factor.data);
    }
}

static void add_product(pf_text *out, const pf_node *product)
{
    LOCAL_TEXT(top);
    LOCAL_TEXT(bottom);
    pf_text_add(out, product->first->kind == NODE_NEGATE ? "-" : "");
    add_factors(&top, product, false);
    add_factors(&bottom, product, true);
    if (bottom.length > 0)
        pf_latex_fraction(out, &top, &bottom);
    else
        pf_text_add(out, top.data);
}

static bool is_call_of(const pf_node *node, const char *name)
{
    return node->kind == NODE_CALL && strcmp(node->first->text, name) == 0;
}

static bool is_circular(const pf_node *node)
{
    return is_call_of(node, "cos") || is_call_of(node, "sin");
}

static void add_script(pf_text *out, const pf_node *exponent)
{
    LOCAL_TEXT(script);
    pf_latex_node(&script, exponent);
    pf_latex_tighten(&script, 0);
    pf_text_printf(out, "^{%s}", script.data);
}

/* `exponent` may be NULL. */
static void add_call(pf_text *out, const pf_node *call, const pf_node *exponent)
{
    pf_text_printf(out, is_circular(call) ? "\\%s" : "\\operatorname{%s}", call->first->text);
    if (exponent)
        add_script(out, exponent);
    slong start = out->length;
    for (const pf_node *argument = call->first->next; argument; argument = argument->next) {
        pf_latex_node(out, argument);
        pf_text_add(out, argument->next ? "," MAY_BREAK " " : "");
    }
    pf_latex_bracket(out, start);
}

/* `index` is NULL for a square root. */
static void add_radical(pf_text *out, const pf_node *radicand, const pf_node *index)
{
    LOCAL_TEXT(inside);
    LOCAL_TEXT(degree);
    pf_latex_node(&inside, radicand);
    if (index)
        pf_latex_node(&degree, index);
    if (!pf_latex_tighten(&inside, 0)) {
        pf_latex_bracket(&inside, 0);
        pf_text_printf(out, "%s^{1/%s}", inside.data, index ? degree.data : "2");
    } else if (index) {
        pf_text_printf(out, "\\sqrt[%s]{%s}", degree.data, inside.data);
    } else {
        pf_text_printf(out, "\\sqrt{%s}", inside.data);
    }
}

/* The n of an exponent 1/n, or NULL. */
static const pf_node *root_index(const pf_node *exponent)
{
    const pf_node *top = exponent->first;
    bool is_root = exponent->kind == NODE_PRODUCT && exponent->count == 2 &&
                   top->kind == NODE_NUMBER && strncmp(top->text, "1/", 2) == 0;
    return is_root ? top->next : NULL;
}

static void add_absolute(pf_text *out, const pf_node *argument)
{
    LOCAL_TEXT(inside);
    pf_latex_node(&inside, argument);
    bool fits = pf_latex_tighten(&inside, 0);
    pf_text_printf(out, fits ? "\\left|%s\\right|" : "\\bigl|%s\\bigr|", inside.data);
}

static void add_power(pf_text *out, const pf_node *base, const pf_node *exponent)
{
    if (root_index(exponent)) {
        add_radical(out, base, root_index(exponent));
    } else if (is_circular(base) && exponent->kind == NODE_NUMBER) {
        add_call(out, base, exponent);
    } else {
        add_bracketed_if(out, base,
                         base->kind != NODE_NAME && base->kind != NODE_NUMBER &&
                             base->kind != NODE_INDEX);
        add_script(out, exponent);
    }
}

void pf_latex_node(pf_text *out, const pf_node *node)
{
    if (pf_latex_indexed(out, node))
        return;
    switch (node->kind) {
    case NODE_NUMBER:
        add_digits(out, node);
        break;
    case NODE_SUM:
        add_sum(out, node);
        break;
    case NODE_PRODUCT:
        add_product(out, node);
        break;
    case NODE_NEGATE:
        pf_text_add_char(out, '-');
        add_bracketed_if(out, node->first, is_signed(node->first));
        break;
    case NODE_POWER:
        add_power(out, node->first, node->first->next);
        break;
    case NODE_CALL:
        if (is_call_of(node, "sqrt"))
            add_radical(out, node->first->next, NULL);
        else if (is_call_of(node, "abs"))
            add_absolute(out, node->first->next);
        else
            add_call(out, node, NULL);
        break;
    default:
        pf_latex_name(out, node->text);
    }
}

void pf_latex_formula(pf_text *out, const char *printed)
{
    LOCAL_TREE(tree);
    slong start = out->length;
    if (pf_parse_expression(&tree, printed))
        pf_latex_text(out, printed); /* it is nested past the limit */
    else
        pf_latex_node(out, tree.first);
    pf_latex_tighten(out, start);
}

void pf_latex_number(pf_text *out, const pf_num_t x, pf_number_printer *print)
{
    LOCAL_TEXT(printed);
    print(&printed, x);
    pf_latex_formula(out, printed.data);
}
