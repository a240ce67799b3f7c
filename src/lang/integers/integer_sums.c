/* Sums and products over ranges with symbolic ends. */
#include "lang/integers/integers.h"

pf_status pf_enter_range(bool *entered, pf_value ends[2], pf_session *session,
                         const pf_node *clause)
{
    LOCAL_VALUE(variable);
    *entered = false;
    if (clause->kind != NODE_FOR || clause->first->kind != NODE_NAME ||
        clause->first->next->kind != NODE_RANGE)
        return PF_OK;
    const pf_node *range = clause->first->next;
    if (pf_eval(ends, session, range->first) || pf_eval(ends + 1, session, range->first->next))
        return PF_FAILED;
    for (slong i = 0; i < 2; i++) {
        if (ends[i].kind != VALUE_NUMBER || pf_has_real_symbols(session, ends[i].number) ||
            (pf_num_is_constant(ends[i].number) && !pf_num_is_integer(ends[i].number)))
            return *entered = false;
        *entered |= !pf_num_is_constant(ends[i].number);
    }
    if (*entered && (pf_note_integers(session, ends) || pf_note_integers(session, ends + 1) ||
                     pf_run_over(pf_value_make_number(&variable), session, clause->first->text,
                                 ends[0].number, ends[1].number)))
        return PF_FAILED;
    if (*entered)
        pf_push_local(session, clause->first->text, &variable);
    return PF_OK;
}

static pf_status sum_from(pf_value *res, pf_session *session, const pf_node *body,
                          const pf_node *clause);

static pf_status add_case(pf_loop *loop)
{
    LOCAL_VALUE(term);
    return sum_from(&term, loop->session, loop->body, loop->end) ||
           pf_value_operate(loop->context, loop->context, TOKEN_PLUS, &term);
}

static pf_status sum_entry(pf_value *res, const pf_value *entry, const void *context)
{
    pf_num_srcptr range = context;
    if (entry->kind != VALUE_NUMBER)
        return pf_fail_as(PF_ERROR_UNDECIDED, "a sum with symbolic bounds adds numbers or points");
    return pf_indexed_sum(pf_value_make_number(res), entry->number, range, range + 1, range + 2);
}

/* A premise on the variable would outlive it. */
static pf_status check_premises(const pf_session *session, const pf_num_t k)
{
    const pf_premises *premises = &session->judge->premises;
    for (slong i = 0; i < premises->length; i++)
        if (pf_num_depends_on(premises->items[i].formula, k))
            return pf_fail_as(PF_ERROR_UNDECIDED, "the summand is no one formula in its variable");
    return PF_OK;
}

static pf_status sum_over(pf_value *res, pf_session *session, const pf_node *body,
                          const pf_node *clause, pf_value ends[2])
{
    LOCAL_VALUE(term);
    bool entered = false;
    if (clause->kind == NODE_IF) {
        pf_value_set_si(ends + 1, 0);
        pf_value_set_si(&term, 0);
        pf_status status =
            pf_eval_test(ends, session, clause->first) ||
            (!pf_num_is_zero(ends->number) && (pf_suppose(session, ends->number, PF_POSITIVE) ||
                                               sum_from(&term, session, body, clause->next))) ||
            (pf_num_is_constant(ends->number)
                 ? (pf_value_move(res, &term), PF_OK)
                 : pf_choose_value(res, ends->number, &term, ends + 1));
        res->trace |= ends->trace;
        return status;
    }
    if (pf_enter_range(&entered, ends, session, clause))
        return PF_FAILED;
    if (!entered) {
        pf_loop loop = {.visit = add_case,
                        .session = session,
                        .body = body,
                        .context = res,
                        .end = clause->next};
        pf_value_set_si(res, 0);
        pf_status status = pf_run_loop(&loop, clause);
        res->trace |= loop.trace;
        return status;
    }
    LOCAL_NUM(k);
    pf_num_set(k, pf_lookup(session, clause->first->text)->number);
    pf_status status = sum_from(&term, session, body, clause->next) || check_premises(session, k) ||
                       pf_value_map(res, &term, sum_entry,
                                    (pf_num_struct[]){*k, *ends[0].number, *ends[1].number});
    res->trace = term.trace | ends[0].trace | ends[1].trace;
    return status;
}

static pf_status sum_from(pf_value *res, pf_session *session, const pf_node *body,
                          const pf_node *clause)
{
    if (!clause)
        return pf_eval(res, session, body);
    LOCAL_MARK(mark, session);
    pf_value ends[2] = {{.kind = VALUE_NONE}, {.kind = VALUE_NONE}};
    slong outer = session->local_count;
    pf_status status = sum_over(res, session, body, clause, ends);
    pf_pop_locals(session, outer);
    pf_value_clear(ends);
    pf_value_clear(ends + 1);
    return status;
}

pf_status pf_eval_sum(pf_value *res, pf_session *session, const pf_node *node)
{
    return sum_from(res, session, node->first, node->first->next);
}

/* Each factor is free of k, or is k or -k plus an integer. */
static pf_status multiply_factors(pf_num_t res, const pf_session *session, const pf_num_t x,
                                  const pf_num_t k, const pf_value ends[2])
{
    LOCAL_FACTORS(factors);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(count);
    LOCAL_NUM(part);

    slong slope = 0;
    pf_num_set(factors.constant, pf_num_is_zero(x) ? pf_zero : pf_one);
    if (pf_num_sub(count, ends[1].number, ends[0].number) || pf_num_add(count, count, pf_one) ||
        (!pf_num_is_zero(x) && pf_num_split(&factors, x)) ||
        pf_indexed_power(res, factors.constant, count))
        return PF_FAILED;
    for (slong i = 0; i < factors.bases->length; i++) {
        pf_num_srcptr f = factors.bases->entries + i;
        bool varies = pf_num_depends_on(f, k);
        if (varies && (pf_has_real_symbols(session, f) || pf_num_coeffs(coeffs, f, k) ||
                       coeffs->length != 2 || !pf_num_get_si(&slope, coeffs->entries + 1) ||
                       FLINT_ABS(slope) != 1))
            return pf_fail_as(PF_ERROR_UNDECIDED, "no product of %s is known", pf_show(f));
        if ((varies ? pf_num_subs_one(part, f, k, ends[slope < 0].number) ||
                          pf_indexed_rising(part, part, count)
                    : pf_indexed_power(part, f, count)) ||
            pf_num_pow_si(part, part, factors.exponents[i]) || pf_num_mul(res, res, part))
            return PF_FAILED;
    }
    return pf_num_sub(count, count, pf_one) ||
           pf_indexed_choice(res, &pf_unless_negative_function, count, res, pf_one);
}

static pf_status multiply_over(bool *entered, pf_value *res, pf_session *session,
                               const pf_node *node, pf_value ends[2])
{
    LOCAL_VALUE(factor);
    LOCAL_NUM(k);
    pf_status status = pf_enter_range(entered, ends, session, node->first->next);
    if (status || !*entered)
        return status;
    pf_num_set(k, session->locals[session->local_count - 1].value.number);
    if (pf_eval(&factor, session, node->first) || check_premises(session, k))
        return PF_FAILED;
    if (factor.kind != VALUE_NUMBER)
        return pf_fail_as(PF_ERROR_UNDECIDED, "a product with symbolic bounds multiplies numbers");
    status = multiply_factors(pf_value_make_number(res), session, factor.number, k, ends);
    res->trace = factor.trace | ends[0].trace | ends[1].trace;
    return status;
}

pf_status pf_eval_product(bool *done, pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_MARK(mark, session);
    pf_value ends[2] = {{.kind = VALUE_NONE}, {.kind = VALUE_NONE}};
    slong outer = session->local_count;
    pf_status status = node->count == 2 && multiply_over(done, res, session, node, ends);
    pf_pop_locals(session, outer);
    pf_value_clear(ends);
    pf_value_clear(ends + 1);
    return status;
}
