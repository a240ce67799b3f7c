/* Global and local names. */
#include "lang/session.h"

/* The slot that holds the name, or the free one where it belongs. */
static pf_global *slot_of(const pf_session *session, const char *name)
{
    ulong hash = 0;
    for (const char *c = name; *c; c++)
        hash = (hash ^ (unsigned char)*c) * 16777619;
    for (;; hash++) {
        pf_global *slot = session->globals + (hash & (ulong)(session->global_capacity - 1));
        if (!slot->name || strcmp(slot->name, name) == 0)
            return slot;
    }
}

pf_global *pf_find_global(const pf_session *session, const char *name)
{
    pf_global *slot = slot_of(session, name);
    return slot->name ? slot : NULL;
}

static void grow_globals(pf_session *session)
{
    pf_global *old = session->globals;
    slong capacity = session->global_capacity;
    session->global_capacity = FLINT_MAX(512, 2 * capacity);
    session->globals = pf_alloc(session->global_capacity, sizeof(pf_global));
    for (slong i = 0; i < capacity; i++)
        if (old[i].name)
            *slot_of(session, old[i].name) = old[i];
    flint_free(old);
}

pf_global *pf_define_global(pf_session *session, const char *name)
{
    if (2 * session->global_count >= session->global_capacity)
        grow_globals(session);
    pf_global *slot = slot_of(session, name);
    if (!slot->name) {
        slot->name = pf_strdup(name);
        session->global_count++;
    }
    return slot;
}

const pf_local *pf_lookup_local(const pf_session *session, const char *name)
{
    for (slong i = session->local_count - 1; i >= session->frame; i--)
        if (strcmp(session->locals[i].name, name) == 0)
            return session->locals + i;
    return NULL;
}

const pf_global *pf_lookup_global(const pf_session *session, const char *name)
{
    const pf_global *global = pf_find_global(session, name);
    while (global && session->horizon > 0 && global->statement >= session->horizon)
        global = global->earlier;
    return global && global->value.kind != VALUE_NONE ? global : NULL;
}

const pf_value *pf_lookup(const pf_session *session, const char *name)
{
    const pf_local *local = pf_lookup_local(session, name);
    const pf_global *global = local ? NULL : pf_lookup_global(session, name);
    return local ? &local->value : global ? &global->value : NULL;
}

void pf_push_local(pf_session *session, const char *name, pf_value *value)
{
    session->locals =
        pf_grow(session->locals, session->local_count, &session->local_capacity, sizeof(pf_local));
    session->locals[session->local_count++] = (pf_local){.name = name, .value = *value};
    *value = (pf_value){.kind = VALUE_NONE};
}

void pf_pop_locals(pf_session *session, slong count_to_keep)
{
    while (session->local_count > count_to_keep)
        pf_value_clear(&session->locals[--session->local_count].value);
}

static pf_status check_fit(pf_session *session, const pf_node *pattern, const pf_value *value)
{
    if (pattern->kind == NODE_NAME)
        return value->kind == VALUE_NONE && pf_fail("this call gives no value");
    if (value->kind != VALUE_LIST || pf_length(value) != pattern->count)
        return pf_fail("%d name%s cannot take %s", pattern->count, pf_plural(pattern->count),
                       pf_describe(value)) &&
               pf_blame(session, pattern);
    slong i = 0;
    for (const pf_node *part = pattern->first; part; part = part->next)
        if (check_fit(session, part, pf_item(value, i++)))
            return PF_FAILED;
    return PF_OK;
}

static void bind_parts(pf_session *session, const pf_node *pattern, const pf_value *value,
                       bool globally)
{
    LOCAL_VALUE(copy);
    slong i = 0;
    for (const pf_node *part = pattern->first; part; part = part->next) {
        pf_value_set_item(&copy, value, i++);
        bind_parts(session, part, &copy, globally);
    }
    if (pattern->kind != NODE_NAME)
        return;
    pf_value_set(&copy, value);
    if (globally)
        pf_value_move(&pf_redefine_global(session, pattern->text)->value, &copy);
    else
        pf_push_local(session, pattern->text, &copy);
}

pf_status pf_bind(pf_session *session, const pf_node *pattern, const pf_value *value, bool globally)
{
    if (check_fit(session, pattern, value))
        return PF_FAILED;
    bind_parts(session, pattern, value, globally);
    return PF_OK;
}
