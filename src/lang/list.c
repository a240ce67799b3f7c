/* Expressions that make lists, and that pick their entries. */
#include "lang/integers/integers.h"

pf_status pf_eval_list(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(item);
    pf_value_make_list(res, node->count);
    for (const pf_node *entry = node->first; entry; entry = entry->next)
        if (pf_eval(&item, session, entry) || pf_list_take(res, &item))
            return PF_FAILED;
    return PF_OK;
}

/* Whether the shape that lends this list would go with it, as in points(elevate(S))[0]. */
static bool is_last_hold(const pf_list *list)
{
    return list->loan && list->references == 1 && list->loan->lender->references == 1;
}

/* One entry on loan would keep a whole spline alive, and [bezier_pieces(C)[i] for i in ...] one for
   each i. So a piece is copied, and a row too if nothing else needs the rest. */
static pf_status copy_entry(pf_value *res, const pf_value *list, slong i)
{
    LOCAL_VALUE(entry);
    LOCAL_VALUE(item);
    bool is_last = is_last_hold(list->list);
    pf_list_get(&entry, list, i);
    if (entry.kind == VALUE_SHAPE && entry.shared->whole) {
        pf_shape_set(pf_value_make_shape(res), pf_value_shape(&entry));
        res->trace = entry.trace;
    } else if (entry.kind == VALUE_LIST && entry.list->loan && is_last) {
        pf_value_make_list(res, pf_length(&entry));
        for (slong k = 0; k < pf_length(&entry); k++) {
            pf_list_get(&item, &entry, k);
            if (pf_list_take(res, &item))
                return PF_FAILED;
        }
    } else {
        pf_value_move(res, &entry);
    }
    return PF_OK;
}

static pf_status pick(pf_value *res, const pf_value *index, const void *context)
{
    const pf_value *list = context;
    slong i = 0;
    if (pf_value_get_si(&i, index, "an index"))
        return PF_FAILED;
    if (i >= 0 && i < pf_length(list))
        return copy_entry(res, list, i);
    pf_error_set(PF_ERROR_INPUT, "index %ld is outside %s", i, pf_describe(list));
    if (pf_length(list) == 0)
        return PF_FAILED;
    return pf_hint("indices run from 0 to %ld", pf_length(list) - 1);
}

static pf_status pick_in_family(pf_value *res, const pf_value *index, const void *context)
{
    const pf_value *family = context;
    LOCAL_VEC(args);
    if (index->kind != VALUE_NUMBER)
        return pf_fail("an index must be an integer, not %s", pf_describe(index));
    if (!pf_entry_arguments(args, family->number))
        pf_vec_append(args, family->number);
    pf_vec_append(args, index->number);
    return pf_indexed_entry(pf_value_make_number(res), args);
}

static pf_status index_list(pf_value *res, const pf_value *list, const pf_value *index)
{
    uint64_t trace = list->trace | index->trace;
    bool is_family = list->kind == VALUE_NUMBER && pf_is_family(list->number);
    if (list->kind == VALUE_LIST || is_family) {
        LOCAL_VALUE(entries);
        if (pf_value_map(&entries, index, is_family ? pick_in_family : pick, list))
            return PF_FAILED;
        pf_value_move(res, &entries);
        res->trace = trace;
        return PF_OK;
    }
    pf_error_set(PF_ERROR_INPUT, "only a list has entries, and this is %s", pf_describe(list));
    if (list->kind == VALUE_NUMBER)
        return pf_num_is_constant(list->number)
                   ? pf_hint("multiplicities go in braces: {0[3], 1[3]}")
                   : pf_hint("`symbols u[4]` declares a list of symbols");
    if (list->kind == VALUE_SHAPE)
        return pf_hint("a value is F(t), and a control point is points(F)[i]");
    return list->kind >= VALUE_FUNCTION ? pf_hint("a call takes round brackets") : PF_FAILED;
}

pf_status pf_eval_index(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(index);
    return pf_eval(res, session, node->first) || pf_eval(&index, session, node->first->next) ||
           index_list(res, res, &index) || pf_note_integers(session, &index);
}

static pf_status eval_end(pf_value *res, pf_session *session, const pf_node *node)
{
    if (pf_eval(res, session, node) || pf_take_instance(res, session, true))
        return PF_FAILED;
    if (session->integers && res->kind == VALUE_NUMBER && pf_holds_integers(session, res))
        return pf_fail_as(PF_ERROR_UNDECIDED, "a list cannot have a symbolic length") &&
               pf_hint(
                   "such a range stands only in sum, prod and a claim's loops: write a curve as "
                   "sum(P[k]*bernstein(n, k, t) for k in 0..n), and a bound on a max as "
                   "all(P[k] <= a for k in 0..n)") &&
               pf_blame(session, node);
    return ((res->kind != VALUE_NUMBER || !pf_num_is_integer(res->number)) &&
            pf_fail("a range runs between integers, not from or to %s", pf_describe(res)) &&
            pf_blame(session, node));
}

pf_status pf_measure_range(pf_value *first, slong *count, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(last);
    LOCAL_NUM(distance);
    if (eval_end(first, session, node->first) || eval_end(&last, session, node->first->next) ||
        pf_num_sub(distance, last.number, first->number))
        return PF_FAILED;
    first->trace = (first->trace | last.trace) & TRACE_CHOICES;
    *count = 0;
    if (fmpq_sgn(pf_num_fmpq(distance)) >= 0)
        *count = pf_num_get_si(count, distance) ? *count + 1 : WORD_MAX;
    return pf_check_limit(PF_LIMIT_LENGTH, *count, "the length of this range") &&
           pf_blame(session, node);
}

/* Adds `count` entries: copies of `next`, or else the integers that rise from it. */
static pf_status add_run(pf_value *list, pf_value *next, slong count, bool rises)
{
    list->trace |= next->trace & TRACE_CHOICES;
    for (slong i = 0; i < count; i++)
        if (pf_list_add(list, next) || (rises && pf_num_add(next->number, next->number, pf_one)))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_eval_range(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(first);
    slong count = 0;
    if (pf_measure_range(&first, &count, session, node))
        return PF_FAILED;
    pf_value_make_list(res, count);
    return add_run(res, &first, count, true);
}

/* x[n] at the end of an entry in braces: an index if x names a list, or else a multiplicity. */
pf_status pf_eval_repeat(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_VALUE(count);
    if (pf_eval(res, session, node->first) || pf_eval(&count, session, node->first->next))
        return PF_FAILED;
    session->multiplicity = 1;
    if ((res->kind == VALUE_LIST && !pf_node_is_list(node->first) && !node->first->enclosed) ||
        (res->kind == VALUE_NUMBER && pf_is_family(res->number)))
        return index_list(res, res, &count);
    res->trace |= count.trace & TRACE_CHOICES;
    return pf_value_get_si(&session->multiplicity, &count, "a multiplicity") ||
           (session->multiplicity < 0 && pf_fail("a multiplicity cannot be negative"));
}

/* What one entry in braces stands for. */
typedef struct {
    pf_value first;
    slong count;
    bool rises;
} run;

static pf_status eval_run(run *res, pf_session *session, const pf_node *entry)
{
    res->rises = entry->kind == NODE_RANGE && !entry->enclosed;
    if (res->rises)
        return pf_measure_range(&res->first, &res->count, session, entry);
    if (pf_eval(&res->first, session, entry))
        return PF_FAILED;
    res->count = pf_node_tail(entry)->kind == NODE_REPEAT ? session->multiplicity : 1;
    return PF_OK;
}

/* All the runs are weighed before any is written out. */
pf_status pf_eval_braces(pf_value *res, pf_session *session, const pf_node *node)
{
    LOCAL_ARRAY(run, runs, node->count);
    pf_status status = PF_OK;
    slong length = 0;
    slong weight = 0;
    run *next = runs;
    for (const pf_node *entry = node->first; entry && !status; entry = entry->next, next++) {
        status = eval_run(next, session, entry);
        if (status)
            break;
        weight = pf_weight_add(weight, pf_size_mul(next->count, pf_value_weight(&next->first)));
        length += next->count;
        status = pf_check_weight(weight);
    }
    pf_value_make_list(res, status ? 0 : length);
    for (next = runs; next < runs + node->count; next++) {
        status = status || add_run(res, &next->first, next->count, next->rises);
        pf_value_clear(&next->first);
    }
    return status;
}
