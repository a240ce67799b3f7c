/* Numbers from text. This is arithmetic only: it can load, save and define nothing. */
#include "number/internal.h"
#include "syntax/tree.h"

static pf_status evaluate(pf_num_t res, const pf_node *node);

static pf_status evaluate_root(pf_num_t res, const pf_node *arguments)
{
    LOCAL_NUM(x);
    LOCAL_NUM(place);
    slong k = 0;
    if (evaluate(res, arguments) || evaluate(x, arguments->next) ||
        evaluate(place, arguments->next->next))
        return PF_FAILED;
    if (!pf_num_get_si(&k, place))
        return pf_fail("roots are counted by integers, not by %s", pf_show(place));
    return pf_num_real_root(res, res, x, k);
}

static pf_status evaluate_call(pf_num_t res, const pf_node *call)
{
    static const struct {
        const char *name;
        pf_status (*apply)(pf_num_t, const pf_num_t);
    } functions[] = {{"sqrt", pf_num_sqrt},
                     {"cos", pf_num_cos},
                     {"sin", pf_num_sin},
                     {"tan", pf_num_tan},
                     {"abs", pf_num_abs}};
    for (slong i = 0; i < COUNT_OF(functions); i++)
        if (call->first->kind == NODE_NAME && call->count == 2 &&
            strcmp(call->first->text, functions[i].name) == 0)
            return evaluate(res, call->first->next) || functions[i].apply(res, res);
    if (call->first->kind == NODE_NAME && call->count == 4 &&
        strcmp(call->first->text, "root") == 0)
        return evaluate_root(res, call->first->next);
    return pf_fail(
        "a number may call only sqrt, cos, sin, tan and abs, with one argument, and root(e, x, k)");
}

static pf_status evaluate_chain(pf_num_t res, const pf_node *chain)
{
    LOCAL_NUM(operand);
    if (evaluate(res, chain->first))
        return PF_FAILED;
    for (const pf_node *node = chain->first->next; node; node = node->next) {
        pf_status (*apply)(pf_num_t, const pf_num_t, const pf_num_t) =
            chain->kind == NODE_POWER    ? pf_num_pow
            : node->joint == TOKEN_PLUS  ? pf_num_add
            : node->joint == TOKEN_MINUS ? pf_num_sub
            : node->joint == TOKEN_STAR  ? pf_num_mul
                                         : pf_num_div;
        if (evaluate(operand, node) || apply(res, res, operand))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status evaluate(pf_num_t res, const pf_node *node)
{
    switch (node->kind) {
    case NODE_NUMBER:
        return pf_num_set_literal(res, node->text, node->length);
    case NODE_NAME:
        if (strcmp(node->text, "pi") != 0 && strcmp(node->text, "π") != 0)
            return pf_num_set_symbol(res, node->text);
        pf_num_pi(res);
        return PF_OK;
    case NODE_NEGATE:
        return evaluate(res, node->first) || pf_num_mul_si(res, res, -1);
    case NODE_SUM:
    case NODE_PRODUCT:
    case NODE_POWER:
        return pf_check_stack() || evaluate_chain(res, node);
    case NODE_CALL:
        return evaluate_call(res, node);
    case NODE_REPEAT:
        return evaluate(res, node->first);
    default:
        return pf_fail("expected a number at byte %d", node->offset + 1);
    }
}

static pf_status parse(pf_tree *tree, const char *text)
{
    return pf_parse_expression(tree, text) &&
           pf_fail_within("at character %ld: ", pf_utf8_length(text, tree->error_offset) + 1);
}

pf_status pf_num_set_str(pf_num_t res, const char *text)
{
    LOCAL_TREE(tree);
    LOCAL_NUM(value);
    if (parse(&tree, text) || evaluate(value, tree.first))
        return PF_FAILED;
    pf_num_swap(res, value);
    return PF_OK;
}

static pf_status multiplicity(slong *res, const pf_node *entry)
{
    LOCAL_NUM(count);
    const pf_node *repeat = pf_node_tail(entry);
    *res = 1;
    if (repeat->kind != NODE_REPEAT)
        return PF_OK;
    if (evaluate(count, repeat->first->next))
        return PF_FAILED;
    return (!pf_num_get_si(res, count) || *res < 0) &&
           pf_fail("%s is not a multiplicity", pf_show(count));
}

static pf_status evaluate_list(pf_vec_t res, const pf_node *list)
{
    if (list->kind != NODE_LIST && list->kind != NODE_BRACES)
        return pf_fail("expected a list at byte %d", list->offset + 1);
    LOCAL_NUM(value);
    pf_vec_resize(res, 0);
    for (const pf_node *entry = list->first; entry; entry = entry->next) {
        slong count = 0;
        if (evaluate(value, entry) || multiplicity(&count, entry) ||
            pf_check_limit(PF_LIMIT_LENGTH, res->length + count, "the length of this list"))
            return PF_FAILED;
        pf_vec_append_copies(res, value, count);
    }
    return PF_OK;
}

pf_status pf_vec_set_str(pf_vec_t res, const char *text)
{
    LOCAL_TREE(tree);
    LOCAL_VEC(values);
    if (parse(&tree, text) || evaluate_list(values, tree.first))
        return PF_FAILED;
    pf_vec_swap(res, values);
    return PF_OK;
}

pf_status pf_mat_set_str(pf_mat_t res, const char *text)
{
    LOCAL_TREE(tree);
    LOCAL_VEC(values);
    LOCAL_MAT(matrix);
    if (parse(&tree, text))
        return PF_FAILED;
    if (tree.first->kind != NODE_LIST)
        return pf_fail("expected a list of rows");
    slong i = 0;
    for (const pf_node *row = tree.first->first; row; row = row->next, i++) {
        if (evaluate_list(values, row) ||
            (i == 0 && pf_mat_reset(matrix, tree.first->count, values->length)))
            return PF_FAILED;
        if (values->length != matrix->cols)
            return pf_fail("row %ld has %ld entries, but row 0 has %ld", i, values->length,
                           matrix->cols);
        pf_row_set(pf_mat_row(matrix, i), values->entries, values->length);
    }
    pf_mat_swap(res, matrix);
    return PF_OK;
}
