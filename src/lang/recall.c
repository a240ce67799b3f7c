/* Reading a name whose value took something for granted.

   N = basis([0, 1], 0, 0, t) is stored as 1, with the premise 0 <= t <= 1. Each use puts that
   before the judge again, and where it fails, the definition is evaluated anew. */
#include "lang/integers/integers.h"

void pf_global_clear(pf_global *global)
{
    pf_value_clear(&global->value);
    pf_premises_clear(&global->premises);
    while (global->earlier) {
        pf_global *earlier = global->earlier;
        global->earlier = earlier->earlier;
        earlier->earlier = NULL;
        pf_global_clear(earlier);
        flint_free(earlier);
    }
}

pf_global *pf_redefine_global(pf_session *session, const char *name)
{
    pf_global *global = pf_define_global(session, name);
    if (global->value.kind != VALUE_NONE && global->statement < session->last_to_recall) {
        pf_global *earlier = flint_malloc(sizeof *earlier);
        *earlier = *global;
        global->earlier = earlier;
        global->value = (pf_value){.kind = VALUE_NONE};
        global->premises = (pf_premises){NULL, 0, 0};
    }
    pf_premises_clear(&global->premises);
    global->statement = session->statements;
    return global;
}

static void keep_premises(pf_session *session, const pf_node *pattern, const pf_node *definition)
{
    for (const pf_node *part = pattern->first; part; part = part->next)
        keep_premises(session, part, definition);
    if (pattern->kind != NODE_NAME)
        return;
    pf_global *global = pf_find_global(session, pattern->text);
    pf_premises_join(&global->premises, &session->judge->premises);
    global->definition = definition;
    global->unit = session->unit;
}

pf_status pf_assign(pf_session *session, const pf_node *definition)
{
    LOCAL_VALUE(value);
    if (pf_eval(&value, session, definition->first->next) ||
        pf_check_definition(session, definition->first->next, &value))
        return PF_FAILED;
    value.trace = (value.trace | value.trace >> TRACE_HALF) & TRACE_SYMBOLS;
    if (session->judge->premises.length > 0)
        session->last_to_recall = session->statements;
    if (pf_bind(session, definition->first, &value, true))
        return PF_FAILED;
    keep_premises(session, definition->first, definition);
    return PF_OK;
}

/* With the names as they were when it was first evaluated. */
static pf_status evaluate_anew(pf_value *res, pf_session *session, const pf_global *global)
{
    LOCAL_VALUE(whole);
    const pf_unit *unit = session->unit;
    slong frame = session->frame;
    slong horizon = session->horizon;
    session->unit = global->unit;
    session->frame = session->local_count;
    session->horizon = global->statement;
    pf_status status = pf_check_stack() ||
                       pf_eval(&whole, session, global->definition->first->next) ||
                       pf_bind(session, global->definition->first, &whole, false);
    if (!status)
        pf_value_set(res, pf_lookup(session, global->name));
    pf_pop_locals(session, session->frame);
    session->unit = unit;
    session->frame = frame;
    session->horizon = horizon;
    return status;
}

pf_status pf_recall(pf_value *res, pf_session *session, const pf_global *global)
{
    const pf_integers *z = session->integers;
    if (global->premises.length > 0 && !global->definition) {
        pf_value_set(res, &global->value);
        return pf_recall_guest(session, &global->premises);
    }
    bool stands = !pf_instance_bears_on(session, &global->premises) &&
                  !(z && (z->duties || z->instance) && pf_find_lossy(session, global));
    if (stands && global->premises.length > 0 && session->judge &&
        pf_judge_recall(&stands, &global->premises))
        return PF_FAILED;
    if (!stands)
        return evaluate_anew(res, session, global);
    pf_value_set(res, &global->value);
    return PF_OK;
}
