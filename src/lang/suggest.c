/* What was meant by a name that is not defined. */
#include <ctype.h>

#include "lang/builtin.h"

/* A name is near another if the cost of its slips is at most the length of the longer. */
enum {
    LONGEST_COMPARED = 64,
    WRONG_CASE = 1,
    EXCHANGE = 3, /* of two neighbours */
    EDIT = 4
};

static slong substitution_cost(char a, char b)
{
    return a == b ? 0 : tolower((unsigned char)a) == tolower((unsigned char)b) ? WRONG_CASE : EDIT;
}

static slong edit_cost(const char *a, const char *b)
{
    slong m = FLINT_MIN((slong)strlen(a), LONGEST_COMPARED);
    slong n = FLINT_MIN((slong)strlen(b), LONGEST_COMPARED);
    slong rows[3][LONGEST_COMPARED + 1] = {{0}};
    for (slong i = 0; i <= m; i++) {
        slong *row = rows[i % 3];
        const slong *above = rows[(i + 2) % 3];
        row[0] = EDIT * i;
        for (slong j = 1; j <= n; j++) {
            row[j] = row[j - 1] + EDIT;
            if (i == 0)
                continue;
            row[j] = FLINT_MIN(row[j], above[j] + EDIT);
            row[j] = FLINT_MIN(row[j], above[j - 1] + substitution_cost(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = FLINT_MIN(row[j], rows[(i + 1) % 3][j - 2] + EXCHANGE);
        }
    }
    return rows[m % 3][n];
}

void pf_suggest(pf_suggestion *suggestion, const char *name)
{
    slong cost = edit_cost(suggestion->wrong, name);
    slong longer = (slong)FLINT_MAX(strlen(suggestion->wrong), strlen(name));
    if (cost <= FLINT_MIN(longer, 3 * EDIT) && (!suggestion->best || cost < suggestion->cost)) {
        suggestion->best = name;
        suggestion->cost = cost;
    }
}

static void suggest_locals(pf_suggestion *nearest, const pf_session *session, bool called)
{
    for (slong i = session->frame; i < session->local_count; i++)
        if (!called || session->locals[i].value.kind >= VALUE_SHAPE)
            pf_suggest(nearest, session->locals[i].name);
}

static void suggest_globals(pf_suggestion *nearest, const pf_session *session, bool called)
{
    for (slong i = 0; i < session->global_capacity; i++) {
        pf_value_kind kind = session->globals[i].value.kind;
        if (kind != VALUE_NONE && kind != VALUE_BUILTIN && (!called || kind >= VALUE_SHAPE))
            pf_suggest(nearest, session->globals[i].name);
    }
}

/* The user's own names come first, so they win a tie. */
static pf_suggestion nearest_name(const pf_session *session, const char *name, bool called)
{
    pf_suggestion nearest = {name, NULL, 0};
    suggest_locals(&nearest, session, called);
    suggest_globals(&nearest, session, called);
    for (const pf_builtin *b = pf_next_builtin(NULL); b && called; b = pf_next_builtin(b))
        pf_suggest(&nearest, b->name);
    return nearest;
}

/* As Mathematica writes its functions, whose square brackets are no call here. */
static bool is_capitalized_builtin(const char *name)
{
    LOCAL_TEXT(small);
    pf_text_printf(&small, "%c%s", tolower((unsigned char)*name), name + 1);
    return isupper((unsigned char)*name) && pf_find_builtin(small.data);
}

pf_status pf_fail_unknown(const pf_session *session, const char *name)
{
    const char *advice = pf_advice_on_value(name);
    const char *nearest = nearest_name(session, name, false).best;
    pf_error_set(PF_ERROR_INPUT, "`%s` is not defined", name);
    if (nearest)
        return pf_hint("did you mean `%s`? A new symbol is declared: symbols %s", nearest, name);
    if (advice)
        return pf_hint("%s", advice);
    if (is_capitalized_builtin(name))
        return pf_hint("the function is written %c%s(...); a new symbol is declared: symbols %s",
                       tolower((unsigned char)*name), name + 1, name);
    if (isupper((unsigned char)*name) && name[1] && pf_advice_on_function(name))
        return pf_hint("for the function, %s; a new symbol is declared: symbols %s",
                       pf_advice_on_function(name), name);
    return pf_hint("if it is a symbol, declare it: symbols %s", name);
}

pf_status pf_fail_unknown_function(const pf_session *session, const char *name)
{
    const char *advice = pf_advice_on_function(name);
    const char *nearest = nearest_name(session, name, true).best;
    pf_error_set(PF_ERROR_INPUT, "`%s` is not defined", name);
    if (nearest && (!advice || !pf_find_builtin(nearest) || is_capitalized_builtin(name)))
        return pf_hint("did you mean `%s`?", nearest);
    if (advice)
        return pf_hint("%s", advice);
    return pf_hint("`polarform help` lists the functions; one of your own is defined as "
                   "%s(x) = ...",
                   name);
}
