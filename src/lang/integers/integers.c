/* Declaring integer symbols, and keeping track of what is supposed of them. */
#include <time.h>

#include "lang/integers/integers.h"

pf_status pf_declare_integer(pf_session *session, const pf_node *symbol)
{
    for (const pf_node *size = symbol->first; size; size = size->next)
        if (size->kind == NODE_LIST && size->count == 0)
            return pf_fail("the entries of a family are real") &&
                   pf_hint("write `symbols %s[]`", symbol->text);
    if (pf_declare(session, symbol))
        return PF_FAILED;
    if (!session->integers)
        session->integers = pf_alloc(1, sizeof(pf_integers));
    pf_value_collect_symbols(session->integers->declared,
                             &pf_find_global(session, symbol->text)->declared);
    return PF_OK;
}

void pf_forget_integer(pf_session *session, const pf_num_t symbol)
{
    pf_vec_struct *declared = session->integers ? session->integers->declared : NULL;
    for (slong i = 0; declared && i < declared->length; i++) {
        if (!pf_num_depends_on(declared->entries + i, symbol))
            continue;
        for (; i + 1 < declared->length; i++)
            pf_num_swap(declared->entries + i, declared->entries + i + 1);
        pf_vec_resize(declared, i);
    }
}

void pf_integers_free(pf_integers *integers)
{
    if (!integers)
        return;
    for (slong i = 0; i < integers->lossy_count; i++)
        pf_vec_clear(integers->lossy[i].integers);
    flint_free(integers->lossy);
    pf_vec_clear(integers->declared);
    pf_vec_clear(integers->running);
    pf_conditions_clear(&integers->conditions);
    flint_free(integers);
}

static bool holds_one_of(const pf_num_t x, const pf_vec_t symbols)
{
    for (slong i = 0; x->formula && i < symbols->length; i++)
        if (pf_num_depends_on(x, symbols->entries + i))
            return true;
    return false;
}

static bool number_holds_integers(const pf_session *session, const pf_num_t x)
{
    return holds_one_of(x, session->integers->declared) ||
           holds_one_of(x, session->integers->running);
}

bool pf_holds_integers(const pf_session *session, const pf_value *value)
{
    LOCAL_VEC(symbols);
    bool holds = value->kind == VALUE_NUMBER && number_holds_integers(session, value->number);
    if (value->kind == VALUE_SHAPE)
        pf_value_collect_symbols(symbols, value);
    for (slong i = 0; i < symbols->length && !holds; i++)
        holds = number_holds_integers(session, symbols->entries + i);
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value) && !holds; i++)
        holds = pf_holds_integers(session, pf_item(value, i));
    return holds;
}

bool pf_has_real_symbols(const pf_session *session, const pf_num_t x)
{
    LOCAL_VEC(symbols);
    pf_num_collect_symbols(symbols, x);
    for (slong i = 0; i < symbols->length; i++)
        if (!holds_one_of(symbols->entries + i, session->integers->declared) &&
            !strchr(pf_num_symbol_name(symbols->entries + i),
                    '\'')) /* of a loop that may have ended */
            return true;
    return false;
}

static pf_status substitute(pf_value *res, const pf_value *entry, const void *context)
{
    const pf_point *point = context;
    if (entry->kind == VALUE_NUMBER)
        return pf_num_subs(pf_value_make_number(res), entry->number, point->symbols, point->values);
    if (entry->kind == VALUE_SHAPE)
        return pf_shape_subs(pf_value_make_shape(res), pf_value_shape(entry), point->symbols,
                             point->values);
    pf_value_set(res, entry);
    return PF_OK;
}

double pf_thread_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

pf_status pf_take_instance(pf_value *value, const pf_session *session, bool late)
{
    pf_integers *z = session->integers;
    if (!z || !z->instance)
        return PF_OK;
    if (++z->reads % 8 == 0 && pf_thread_milliseconds() > z->deadline)
        return pf_fail_as(PF_ERROR_LIMIT, "an instance takes too long");
    if (z->waits != late || !pf_holds_integers(session, value))
        return PF_OK;
    LOCAL_VALUE(result);
    if (pf_value_map(&result, value, substitute, z->instance))
        return PF_FAILED;
    result.trace = value->trace;
    pf_value_move(value, &result);
    return PF_OK;
}

bool pf_instance_bears_on(const pf_session *session, const pf_premises *premises)
{
    for (slong i = 0; session->integers && !pf_meets_integers(session) && i < premises->length; i++)
        if (number_holds_integers(session, premises->items[i].formula))
            return true;
    return false;
}

pf_mark pf_mark_here(const pf_session *session)
{
    pf_integers *z = session->integers;
    return (pf_mark){z, z->running->length, z->conditions.length};
}

void pf_mark_return(pf_mark *mark)
{
    pf_vec_resize(mark->integers->running, mark->running);
    pf_conditions_truncate(&mark->integers->conditions, mark->conditions);
}

pf_status pf_suppose(pf_session *session, const pf_num_t x, pf_signs signs)
{
    enum {
        MOST_CONDITIONS = 100
    };
    if (session->integers->conditions.length >= MOST_CONDITIONS)
        return pf_fail_as(PF_ERROR_UNDECIDED, "the choices on integer symbols do not end");
    pf_conditions_add(&session->integers->conditions, x, signs);
    return PF_OK;
}

pf_status pf_run_over(pf_num_t res, pf_session *session, const char *name, const pf_num_t first,
                      const pf_num_t last)
{
    pf_vec_struct *running = session->integers->running;
    LOCAL_NUM(gap);
    slong primes = 1;
    pf_num_set_primed(res, name, primes);
    for (slong i = 0; i < running->length; i++)
        if (pf_num_depends_on(running->entries + i, res))
            pf_num_set_primed(res, name, ++primes);
    pf_vec_append(running, res);
    return pf_num_sub(gap, res, first) || pf_suppose(session, gap, PF_NOT_NEGATIVE) ||
           pf_num_sub(gap, last, res) || pf_suppose(session, gap, PF_NOT_NEGATIVE);
}

void pf_state(pf_statements *res, const pf_session *session, const pf_num_t x, pf_signs signs)
{
    pf_statements_add(res, x, signs, session->integers->running, &session->integers->conditions);
}
