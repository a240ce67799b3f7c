/* Using a session from a program: expressions and calls on values, in place of statements. */
#include "lang/session.h"

static pf_status check_name(const char *name)
{
    LOCAL_TEXT(shown);
    pf_text_add(&shown, name);
    pf_text_abridge(&shown, 60);
    return !pf_is_name(name) && pf_fail("`%s` is not a name", pf_text_str(&shown));
}

/* An expression defines no function, so nothing points into its text afterwards. */
pf_status pf_session_evaluate(pf_value **res, pf_session *session, const char *expression)
{
    LOCAL_SESSION_JUDGE(seat, session, PF_SETTLED);
    LOCAL_VALUE(value);
    pf_unit unit = {.is_file = false};
    pf_forget_failure(session);
    session->statements++;
    session->unit = &unit;
    pf_status status = pf_source_decode(&unit.source, "<expression>", expression,
                                        (slong)strlen(expression), NULL) ||
                       (pf_parse_expression(&unit.tree, pf_text_str(&unit.source.text)) &&
                        pf_blame_at(session, unit.tree.error_offset, unit.tree.error_length)) ||
                       pf_eval(&value, session, unit.tree.first) ||
                       pf_apply_assumptions(&value, session) || pf_check_stop();
    if (pf_session_conclude(session, status) == PF_OK)
        *res = pf_value_copy(&value);
    pf_forget_failure(session);
    session->unit = NULL;
    pf_tree_clear(&unit.tree);
    pf_source_clear(&unit.source);
    return status;
}

/* A value from outside has the trace of the symbols that it holds. */
static void admit(pf_value *res, const pf_session *session, const pf_value *value)
{
    pf_value_set(res, value);
    res->trace = pf_trace_of_symbols(session, value);
}

/* The call is written out, with a local for each argument, so that it runs as a typed one does. */
pf_status pf_session_call(pf_value **res, pf_session *session, const char *name,
                          const pf_value *const *arguments, const char *const *keywords,
                          slong count)
{
    typedef char local_name[32];
    LOCAL_ARRAY(local_name, names, count);
    LOCAL_TEXT(call);
    LOCAL_VALUE(argument);
    pf_forget_failure(session);
    pf_status status = check_name(name);
    pf_text_printf(&call, "%s(", name);
    for (slong i = 0; i < count && !status; i++) {
        const char *keyword = keywords ? keywords[i] : NULL;
        status = (keyword && check_name(keyword)) ||
                 (arguments[i]->kind == VALUE_NONE && pf_fail("argument %ld is nothing", i + 1));
        snprintf(names[i], sizeof names[i], "argument_%ld", i + 1);
        pf_text_printf(&call, "%s%s%s%s", i > 0 ? ", " : "", keyword ? keyword : "",
                       keyword ? " = " : "", names[i]);
        admit(&argument, session, arguments[i]);
        pf_push_local(session, names[i], &argument);
    }
    pf_text_add_char(&call, ')');
    status = pf_session_conclude(session, status) || pf_session_evaluate(res, session, call.data);
    pf_pop_locals(session, 0);
    return status;
}

pf_status pf_session_define(pf_session *session, const char *name, const pf_value *value)
{
    LOCAL_VALUE(copy);
    pf_forget_failure(session);
    if (pf_session_conclude(session, check_name(name) || (value->kind == VALUE_NONE &&
                                                          pf_fail("there is no value to name"))))
        return PF_FAILED;
    session->statements++;
    admit(&copy, session, value);
    pf_value_move(&pf_redefine_global(session, name)->value, &copy);
    return PF_OK;
}
