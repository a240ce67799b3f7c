/* Equality and order. Values that it makes no sense to compare are an error, not unequal:
   otherwise a slip in an erratum would pass for the misprint. */
#include "lang/session.h"

/* What continuity() gives where there is no break. */
static bool is_infinity(const pf_value *value)
{
    return value->kind == VALUE_TEXT && strcmp(value->text->chars, "inf") == 0;
}

static bool has_order(const pf_value *value)
{
    return value->kind == VALUE_NUMBER || is_infinity(value);
}

static bool are_parallel(const pf_value *a, const pf_value *b)
{
    return a->kind == VALUE_LIST && b->kind == VALUE_LIST && pf_length(a) == pf_length(b);
}

/* This looks at every entry, so that an early difference cannot hide a slip further on. */
static pf_status check_comparable(const pf_value *a, const pf_value *b)
{
    for (slong i = 0; are_parallel(a, b) && i < pf_length(a); i++)
        if (check_comparable(pf_item(a, i), pf_item(b, i)))
            return PF_FAILED;
    bool has_equality =
        a->kind != VALUE_NONE && a->kind != VALUE_DISPLAY && a->kind < VALUE_FUNCTION;
    if (a->kind == b->kind ? has_equality : has_order(a) && has_order(b))
        return PF_OK;
    return pf_fail("cannot compare %s with %s", pf_describe(a), pf_describe(b));
}

static pf_status equal_entries(bool *res, const pf_value *a, const pf_value *b)
{
    *res = false;
    switch (a->kind == b->kind ? a->kind : VALUE_NONE) {
    case VALUE_NUMBER:
        return pf_decide_equal(res, a->number, b->number, 1);
    case VALUE_TRUTH:
        *res = a->truth.holds == b->truth.holds;
        return PF_OK;
    case VALUE_TEXT:
        *res = strcmp(a->text->chars, b->text->chars) == 0;
        return PF_OK;
    case VALUE_SHAPE:
        return pf_shape_equal(res, pf_value_shape(a), pf_value_shape(b));
    default: /* lists of different lengths, or a number and "inf" */
        return check_comparable(a, b);
    }
}

pf_status pf_value_difference(pf_difference *res, pf_text *path, const pf_value *a,
                              const pf_value *b)
{
    *res = (pf_difference){NULL, NULL};
    if (!are_parallel(a, b)) {
        bool equal = false;
        if (equal_entries(&equal, a, b))
            return PF_FAILED;
        if (!equal)
            *res = (pf_difference){a, b};
        return PF_OK;
    }
    slong mark = path ? path->length : 0;
    for (slong i = 0; i < pf_length(a) && !res->left; i++) {
        if (path) {
            pf_text_truncate(path, mark);
            pf_text_printf(path, "[%ld]", i);
        }
        if (pf_check_stack() || pf_value_difference(res, path, pf_item(a, i), pf_item(b, i)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_value_order(int *res, const pf_value *a, const pf_value *b)
{
    if (!has_order(a) || !has_order(b))
        return pf_fail("only numbers have an order, not %s", pf_describe(has_order(a) ? b : a));
    bool below = is_infinity(a) < is_infinity(b);
    bool above = is_infinity(a) > is_infinity(b);
    if (a->kind == VALUE_NUMBER && b->kind == VALUE_NUMBER &&
        (pf_decide_gap(&below, a->number, b->number, PF_NEGATIVE) ||
         (!below && pf_decide_gap(&above, a->number, b->number, PF_POSITIVE))))
        return PF_FAILED;
    *res = above - below;
    return PF_OK;
}

void pf_value_collect_symbols(pf_vec_t symbols, const pf_value *value)
{
    if (value->kind == VALUE_NUMBER)
        pf_num_collect_symbols(symbols, value->number);
    if (value->kind == VALUE_SHAPE)
        pf_shape_collect_symbols(symbols, pf_value_shape(value));
    for (slong i = 0; value->kind == VALUE_LIST && i < pf_length(value); i++)
        pf_value_collect_symbols(symbols, pf_item(value, i));
}

pf_signs pf_signs_of_relation(pf_token_kind relation)
{
    return relation == TOKEN_EQ   ? PF_ZERO
           : relation == TOKEN_NE ? PF_NOT_ZERO
           : relation == TOKEN_LT ? PF_NEGATIVE
           : relation == TOKEN_LE ? PF_NOT_POSITIVE
           : relation == TOKEN_GT ? PF_POSITIVE
                                  : PF_NOT_NEGATIVE;
}

static pf_status decide(bool *holds, const pf_value *a, pf_token_kind relation, const pf_value *b)
{
    pf_difference difference = {NULL, NULL};
    int order = 0;
    if (relation == TOKEN_EQ || relation == TOKEN_NE) {
        if (pf_value_difference(&difference, NULL, a, b))
            return PF_FAILED;
        *holds = (difference.left == NULL) == (relation == TOKEN_EQ);
        return difference.left && check_comparable(a, b);
    }
    if (a->kind == VALUE_NUMBER && b->kind == VALUE_NUMBER)
        return pf_decide_gap(holds, a->number, b->number, pf_signs_of_relation(relation));
    if (pf_value_order(&order, a, b))
        return PF_FAILED;
    *holds = (pf_signs_of(order) & pf_signs_of_relation(relation)) != 0;
    return PF_OK;
}

pf_status pf_value_compare(pf_value *res, const pf_value *a, pf_token_kind relation,
                           const pf_value *b)
{
    LOCAL_VALUE(sides);
    bool holds = false;
    if (decide(&holds, a, relation, b))
        return PF_FAILED;
    pf_value_set_truth(res, holds);
    res->trace = a->trace | b->trace;
    if (holds)
        return PF_OK;

    /* Sides too large to keep leave the answer as it is, with less to report. */
    pf_value_make_list(&sides, 2);
    if (pf_list_add(&sides, a) == PF_OK && pf_list_add(&sides, b) == PF_OK) {
        res->truth.relation = relation;
        res->truth.sides = sides.list;
        pf_retain(&sides.list->references);
    }
    return PF_OK;
}
