/* The conditions of values that leave a session, or come from outside.

   A name that a statement defined can be evaluated anew where its premises fail (recall.c). A value
   from outside cannot, so there it is simply not known. */
#include "lang/integers/integers.h"
#include "lang/values/parcel.h"

static bool is_integer_symbol(const pf_session *session, const pf_num_t symbol)
{
    return session->integers &&
           pf_holds_integers(session, &(pf_value){.kind = VALUE_NUMBER, .number = {*symbol}});
}

static pf_status fail_not_known(pf_judge *judge, const pf_premises *needed)
{
    LOCAL_TEXT(words);
    if (pf_check_stop() || pf_print_conditions(&words, needed))
        return PF_FAILED;
    judge->failure = PF_NOT_KNOWN;
    return pf_fail_as(PF_ERROR_UNDECIDED,
                      "a value is needed outside what it took for granted: %.*s",
                      (int)strcspn(pf_text_str(&words), "\n"), pf_text_str(&words)) &&
           pf_hint("write its definition here, so that it can be evaluated anew");
}

static pf_status recall(bool *stands, pf_session *session, const pf_premises *one)
{
    pf_judge *judge = session->judge;
    pf_reason reason = one->items->reason;
    if (reason == PF_INTEGER) {
        *stands = is_integer_symbol(session, one->items->formula);
        return PF_OK;
    }
    if (pf_judge_reads_formulas(judge) &&
        (reason == PF_FORMAL || (judge->reading == PF_SETTLED && !judge->view))) {
        pf_premises_join(&judge->premises, one); /* nothing here could tell against it */
        return PF_OK;
    }
    bool joined = judge->joins_pieces;
    judge->joins_pieces = true; /* or `subs` would take rank([[t]]) to be 1 at t = 0 */
    *stands = !pf_instance_bears_on(session, one);
    pf_status status = *stands && pf_judge_recall(stands, one);
    judge->joins_pieces = joined;
    return status;
}

pf_status pf_recall_guest(pf_session *session, const pf_premises *premises)
{
    for (slong i = 0; session->judge && i < premises->length; i++) {
        const pf_premises one = {premises->items + i, 1, 1};
        bool stands = true;
        if (recall(&stands, session, &one))
            return PF_FAILED;
        if (!stands)
            return fail_not_known(session->judge, &one);
    }
    return PF_OK;
}

/* 0*factorial(n - 1) is stored as 0, which does not show that it needs n >= 1. */
static pf_status add_integers(pf_premises *premises, pf_session *session, const pf_value *value,
                              const pf_node *expression)
{
    LOCAL_VEC(symbols);
    pf_integers *z = session->integers;
    slong known = z->lossy_count;
    if (pf_check_definition(session, expression, value))
        return PF_FAILED;
    if (z->lossy_count > known) {
        pf_premises_add_words(premises, "that each definition has a value");
        pf_vec_clear(z->lossy[--z->lossy_count].integers);
    }
    pf_value_collect_symbols(symbols, value);
    for (slong i = 0; i < premises->length; i++)
        pf_num_collect_symbols(symbols, premises->items[i].formula);
    for (slong i = 0; i < symbols->length; i++)
        if (is_integer_symbol(session, symbols->entries + i))
            pf_premises_add(premises, symbols->entries + i, PF_ANY_SIGN, PF_INTEGER);
    return PF_OK;
}

pf_status pf_send_out(pf_value *res, pf_session *session, const pf_value *value,
                      const pf_node *expression)
{
    pf_premises *premises = &session->judge->premises;
    return (session->integers && add_integers(premises, session, value, expression)) ||
           pf_value_pack(res, value, premises);
}
