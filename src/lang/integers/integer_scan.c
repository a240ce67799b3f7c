/* Which integer symbols a claim may meet, told from its text and that of the functions it calls. */
#include "lang/integers/integers.h"

/* The names that a function or a loop gives values of its own. */
typedef struct shadow {
    const pf_node *pattern;
    const struct shadow *outer;
} shadow;

typedef struct {
    const pf_session *session;
    pf_vec_struct *symbols;
    const pf_node **functions; /* those seen */
    slong count;
    slong capacity;
    bool substitutes;
} scan;

static bool names(const pf_node *pattern, const char *name)
{
    for (const pf_node *part = pattern->first; part; part = part->next)
        if (names(part, name))
            return true;
    return pattern->kind == NODE_NAME && strcmp(pattern->text, name) == 0;
}

static void scan_node(scan *s, const pf_node *node, const shadow *hidden);

static void scan_value(scan *s, const pf_value *value)
{
    if (value->kind != VALUE_LIST)
        pf_value_collect_symbols(s->symbols, value);
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        scan_value(s, pf_item(value, i));
    if (value->kind != VALUE_FUNCTION)
        return;
    const pf_node *definition = value->function.definition;
    for (slong i = 0; i < s->count; i++)
        if (s->functions[i] == definition)
            return;
    s->functions = pf_grow(s->functions, s->count, &s->capacity, sizeof(const pf_node *));
    s->functions[s->count++] = definition;
    scan_node(s, definition->first->next, &(shadow){definition->first, NULL});
}

/* The body sees the variables of all the clauses, and so do hypotheses, which come last. */
static void scan_clauses(scan *s, const pf_node *body, const pf_node *clause, const shadow *hidden)
{
    if (!clause) {
        scan_node(s, body, hidden);
        return;
    }
    bool is_loop = clause->kind == NODE_FOR;
    scan_node(s, is_loop ? clause->first->next : clause, hidden);
    scan_clauses(s, body, clause->next, is_loop ? &(shadow){clause->first, hidden} : hidden);
}

static void scan_node(scan *s, const pf_node *node, const shadow *hidden)
{
    if (pf_check_stack()) { /* then it may be any of them */
        for (slong i = 0; i < s->session->integers->declared->length; i++)
            pf_num_collect_symbols(s->symbols, s->session->integers->declared->entries + i);
        return;
    }
    if (node->kind == NODE_COMPREHENSION) {
        scan_clauses(s, node->first, node->first->next, hidden);
        return;
    }
    for (const pf_node *child = node->first; child; child = child->next)
        scan_node(s, child, hidden);
    if (node->kind != NODE_NAME && node->kind != NODE_KEYWORD)
        return;
    const pf_global *global = pf_lookup_global(s->session, node->text);
    while (hidden && !names(hidden->pattern, node->text))
        hidden = hidden->outer;
    if (global && node->kind == NODE_KEYWORD)
        s->substitutes |= pf_holds_integers(s->session, &global->declared) ||
                          pf_holds_integers(s->session, &global->value);
    else if (global && !hidden)
        scan_value(s, &global->value);
    for (slong i = 0; global && !hidden && i < global->premises.length; i++)
        pf_num_collect_symbols(s->symbols, global->premises.items[i].formula);
    const pf_lossy *lossy = global && !hidden ? pf_find_lossy(s->session, global) : NULL;
    for (slong i = 0; lossy && i < lossy->integers->length; i++)
        pf_num_collect_symbols(s->symbols, lossy->integers->entries + i);
    s->substitutes |= lossy && lossy->substitutes;
}

static void keep_integers(pf_vec_t res, const pf_session *session, const pf_vec_t symbols)
{
    const pf_vec_struct *declared = session->integers->declared;
    pf_vec_resize(res, 0);
    for (slong i = 0; i < declared->length; i++)
        for (slong j = 0; j < symbols->length; j++)
            if (pf_num_depends_on(symbols->entries + j, declared->entries + i))
                pf_vec_append(res, declared->entries + i);
}

void pf_find_integers(pf_vec_t res, bool *substitutes, const pf_session *session,
                      const pf_node *statement)
{
    LOCAL_VEC(symbols);
    scan s = {.session = session, .symbols = symbols};
    scan_clauses(&s, statement->first, statement->first->next, NULL);
    flint_free(s.functions);
    *substitutes = s.substitutes;
    keep_integers(res, session, symbols);
    for (slong i = 0; i < session->assumed.count && res->length > 0; i++)
        for (slong j = 0; j < session->assumed.parts[i].length; j++)
            pf_num_collect_symbols(symbols, session->assumed.parts[i].items[j].formula);
    keep_integers(res, session, symbols);
}
