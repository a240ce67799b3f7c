/* Using a session from a program: expressions and calls on values, in place of statements. */
#include "lang/integers/integers.h"
#include "lang/values/parcel.h"

static pf_status check_name(const char *name)
{
    if (pf_is_name(name))
        return PF_OK;
    LOCAL_TEXT(shown);
    pf_text_add(&shown, name);
    pf_text_abridge(&shown, 60);
    return pf_fail("`%s` is not a name", pf_text_str(&shown));
}

/* An expression defines no function, so nothing points into its text afterwards. */
static pf_status evaluate(pf_value **res, pf_session *session, const char *expression,
                          bool is_made_up)
{
    LOCAL_SESSION_JUDGE(seat, session, PF_SETTLED);
    LOCAL_VALUE(value);
    pf_unit unit = {.is_made_up = is_made_up};
    session->statements++;
    session->unit = &unit;
    pf_status status = pf_source_decode(&unit.source, "<expression>", expression,
                                        (slong)strlen(expression), NULL) ||
                       (pf_parse_expression(&unit.tree, pf_text_str(&unit.source.text)) &&
                        pf_blame_at(session, unit.tree.error_offset, unit.tree.error_length)) ||
                       pf_eval(&value, session, unit.tree.first) ||
                       pf_apply_assumptions(&value, session) ||
                       pf_send_out(&value, session, &value, unit.tree.first) || pf_check_stop();
    if (pf_session_conclude(session, status) == PF_OK)
        *res = pf_value_copy(&value);
    pf_forget_failure(session);
    session->unit = NULL;
    pf_tree_clear(&unit.tree);
    pf_source_clear(&unit.source);
    return status;
}

/* The symbols that were integers where a value came from are so here, unless declared otherwise. */
static void admit_integers(pf_session *session, const pf_premises *premises)
{
    for (slong i = 0; i < premises->length; i++) {
        const pf_premise *p = premises->items + i;
        if (p->reason != PF_INTEGER)
            continue;
        const pf_global *declared = pf_find_declaration(session, p->formula);
        if (declared && declared->order > 0)
            continue;
        if (!session->integers)
            session->integers = pf_alloc(1, sizeof(pf_integers));
        pf_num_collect_symbols(session->integers->declared, p->formula);
    }
}

/* A value from outside has the trace of the symbols that it holds, or that it rests on. */
static pf_status admit(pf_value *res, pf_premises *premises, pf_session *session,
                       const pf_value *value, bool declares)
{
    LOCAL_VEC(symbols);
    if (pf_value_unpack(res, premises, value))
        return PF_FAILED;
    admit_integers(session, premises);
    if (res->kind != VALUE_SHAPE || !res->shared->lacks_symbols)
        pf_value_collect_symbols(symbols, res);
    if (res->kind == VALUE_SHAPE && symbols->length == 0)
        res->shared->lacks_symbols = true; /* or each value of a curve would cost a pass over it */
    for (slong i = 0; i < premises->length; i++)
        pf_num_collect_symbols(symbols, premises->items[i].formula);
    res->trace = 0;
    for (slong i = 0; i < symbols->length; i++) {
        if (declares)
            pf_declare_guest(session, symbols->entries + i);
        res->trace |= pf_trace_of_number(session, symbols->entries + i);
    }
    return PF_OK;
}

static pf_status evaluate_with(pf_value **res, pf_session *session, const char *expression,
                               const char *const *names, const pf_value *const *values, slong count,
                               bool is_made_up)
{
    LOCAL_ARRAY(pf_premises, premises, count);
    LOCAL_VALUE(value);
    slong integers = session->integers ? session->integers->declared->length : -1;
    pf_status status = PF_OK;
    pf_forget_failure(session);
    for (slong i = 0; i < count && !status; i++) {
        status = check_name(names[i]) ||
                 (values[i]->kind == VALUE_NONE && pf_fail("argument %ld is nothing", i + 1)) ||
                 admit(&value, premises + i, session, values[i], false);
        pf_push_local(session, names[i], &value);
        if (premises[i].length > 0)
            session->locals[session->local_count - 1].premises = premises + i;
    }
    status = pf_session_conclude(session, status) || evaluate(res, session, expression, is_made_up);
    pf_pop_locals(session, 0);
    for (slong i = 0; i < count; i++)
        pf_premises_clear(premises + i);
    if (integers >= 0) {
        pf_vec_resize(session->integers->declared, integers);
    } else {
        pf_integers_free(session->integers);
        session->integers = NULL;
    }
    return status;
}

pf_status pf_session_evaluate(pf_value **res, pf_session *session, const char *expression)
{
    return evaluate_with(res, session, expression, NULL, NULL, 0, false);
}

pf_status pf_session_evaluate_with(pf_value **res, pf_session *session, const char *expression,
                                   const char *const *names, const pf_value *const *values,
                                   slong count)
{
    return evaluate_with(res, session, expression, names, values, count, false);
}

/* The call is written out, with a local for each argument, so that it runs as a typed one does. */
pf_status pf_session_call(pf_value **res, pf_session *session, const char *name,
                          const pf_value *const *arguments, const char *const *keywords,
                          slong count)
{
    typedef char local_name[32];
    LOCAL_ARRAY(local_name, room, count);
    LOCAL_ARRAY(const char *, names, count);
    LOCAL_TEXT(call);
    pf_forget_failure(session);
    pf_status status = check_name(name);
    pf_text_printf(&call, "%s(", name);
    for (slong i = 0; i < count && !status; i++) {
        const char *keyword = keywords ? keywords[i] : NULL;
        status = keyword && check_name(keyword);
        snprintf(room[i], sizeof room[i], "argument_%ld", i + 1);
        names[i] = room[i];
        pf_text_printf(&call, "%s%s%s%s", i > 0 ? ", " : "", keyword ? keyword : "",
                       keyword ? " = " : "", names[i]);
    }
    pf_text_add_char(&call, ')');
    return pf_session_conclude(session, status) ||
           evaluate_with(res, session, call.data, names, arguments, count, true);
}

pf_status pf_session_define(pf_session *session, const char *name, const pf_value *value)
{
    LOCAL_VALUE(copy);
    LOCAL_PREMISES(premises);
    pf_forget_failure(session);
    session->statements++;
    if (pf_session_conclude(
            session, check_name(name) ||
                         (value->kind == VALUE_NONE && pf_fail("there is no value to name")) ||
                         admit(&copy, &premises, session, value, true)))
        return PF_FAILED;
    pf_global *global = pf_redefine_global(session, name);
    pf_value_move(&global->value, &copy);
    pf_premises_join(&global->premises, &premises);
    global->definition = NULL;
    return PF_OK;
}
