/* Integrals, derivatives, divided differences and solutions of functions that come in pieces. */
#include "lang/binding.h"

static pf_status resolve_abs(pf_value *res, const pf_value *entry, const void *variables)
{
    pf_value_set(res, entry);
    return entry->kind == VALUE_NUMBER && pf_decide_abs(res->number, res->number, variables);
}

static pf_status eval_one_piece(pf_binding *b)
{
    pf_judge *judge = b->call.session->judge;
    pf_value *formula = pf_bound_argument(b, 0);
    if (pf_eval_in_view(b))
        return PF_FAILED;
    uint64_t trace = formula->trace;
    judge->view = &b->view;
    pf_status status = pf_value_map(formula, formula, resolve_abs, b->view.variables);
    judge->view = b->view.outer;
    formula->trace = trace;
    return status;
}

/* Each evaluation draws the far end in, to where its formula stops being the right one. */
pf_status pf_integrate_by_pieces(pf_value *res, pf_binding *b)
{
    LOCAL_NUM(end);
    LOCAL_VALUE(part);
    pf_num_ptr ends = b->view.values->entries;
    pf_num_set(end, ends + 1);
    for (slong pieces = 0;; pieces++) {
        if (pf_check_limit(PF_LIMIT_PATHS, pieces, "the count of pieces in this integral") ||
            eval_one_piece(b))
            return PF_FAILED;
        pf_num_set(pf_bound_argument(b, 2)->number, ends);
        pf_num_set(pf_bound_argument(b, 3)->number, ends + 1);
        if (pf_call_builtin(pieces > 0 ? &part : res, b->builtin, &b->call) ||
            (pieces > 0 && pf_value_operate(res, res, TOKEN_PLUS, &part)))
            return PF_FAILED;
        if (pf_same_form(ends + 1, end))
            return PF_OK;
        pf_num_set(ends, ends + 1);
        pf_num_set(ends + 1, end);
    }
}

static pf_status derive_entry(pf_value *res, const pf_value *entry, const void *x)
{
    return entry->kind != VALUE_NUMBER ||
           pf_num_diff(pf_value_make_number(res), entry->number, x, 1);
}

/* Whether two formulas and their derivatives up to an order agree here. */
static pf_status join_smoothly(bool *res, const pf_value *left, const pf_value *right,
                               const pf_num_t x, slong order)
{
    LOCAL_VALUE(before);
    LOCAL_VALUE(after);
    pf_difference difference = {NULL, NULL};
    pf_value_set(&before, left);
    pf_value_set(&after, right);
    pf_status status = PF_OK;
    pf_current_judge()->joins_pieces = true;
    for (slong k = 0; k <= order && !difference.left && !status; k++)
        status = (k > 0 && (pf_value_map(&before, &before, derive_entry, x) ||
                            pf_value_map(&after, &after, derive_entry, x))) ||
                 pf_value_difference(&difference, NULL, &before, &after);
    pf_current_judge()->joins_pieces = false;
    *res = !difference.left;
    return status;
}

/* Where pieces meet, there is a derivative only if the piece on the left has the same one, and the
   value at the point itself lies on both. */
static pf_status check_smooth(pf_binding *b, slong order)
{
    LOCAL_VALUE(right);
    bool smooth = true;
    if (pf_num_is_zero(b->view.tie))
        return PF_OK;
    pf_value_set(&right, pf_arg(&b->call, 0));
    for (b->view.side = PF_JUST_LEFT; smooth && b->view.side <= PF_ON_THE_SPOT; b->view.side++)
        if (pf_eval_in_view(b) ||
            join_smoothly(&smooth, pf_arg(&b->call, 0), &right, b->view.variables->entries,
                          b->view.side == PF_JUST_LEFT ? order : 0))
            return PF_FAILED;
    return !smooth && (pf_grant(b->view.tie, PF_NOT_ZERO) ||
                       (pf_fail("there is no derivative where %s is zero: the two sides differ",
                                pf_show(b->view.tie)) &&
                        pf_no_value_here()));
}

pf_status pf_differentiate_on_both_sides(pf_value *res, pf_binding *b)
{
    slong order = 1;
    return pf_eval_in_view(b) || pf_call_builtin(res, b->builtin, &b->call) ||
           (!pf_num_is_zero(b->view.tie) &&
            (pf_arg_si(&order, &b->call, 2) || check_smooth(b, order)));
}

static bool are_written_alike(const pf_value *a, const pf_value *b)
{
    if (a->kind != b->kind || (a->kind == VALUE_LIST && pf_length(a) != pf_length(b)))
        return false;
    for (slong i = 0; a->kind == VALUE_LIST && i < pf_length(a); i++)
        if (!are_written_alike(pf_item(a, i), pf_item(b, i)))
            return false;
    return a->kind != VALUE_NUMBER || pf_same_form(a->number, b->number);
}

/* How often node i stands among the first `count`. */
static slong count_copies(const pf_value *nodes, slong i, slong count)
{
    slong copies = 0;
    for (slong j = 0; j < count; j++)
        copies += pf_same_form(pf_item(nodes, i)->number, pf_item(nodes, j)->number);
    return copies;
}

/* The piece at a node. Where that is repeated, its derivatives count too, and so they must exist.
 */
static pf_status eval_at_node(pf_value *res, pf_binding *b, const pf_num_t node, slong copies)
{
    pf_judge *judge = b->call.session->judge;
    pf_num_set(b->view.values->entries, node);
    if (pf_eval_in_view(b))
        return PF_FAILED;
    pf_value_set(res, pf_arg(&b->call, 0));
    if (copies == 1)
        return PF_OK;
    pf_view at_node = b->view;
    judge->view = &at_node;
    b->view.kind = PF_VARIED;
    b->view.side = PF_JUST_RIGHT;
    pf_num_set(b->view.tie, pf_zero);
    pf_status status = pf_eval_in_view(b);
    pf_value_set(res, pf_arg(&b->call, 0));
    status = status || check_smooth(b, copies - 1);
    b->view.kind = PF_REPLACED;
    judge->view = at_node.outer;
    return status;
}

/* What the copies of node i add: the divided difference on them of their piece, over the product
   of x's distances from the other nodes. */
static pf_status weigh_at_node(pf_value *res, pf_binding *b, const pf_value *piece,
                               const pf_value *nodes, slong i)
{
    LOCAL_VALUE(gap);
    pf_value *formula = pf_bound_argument(b, 0);
    pf_value *copies = pf_bound_argument(b, 2);
    pf_value_set(formula, piece);
    pf_value_make_list(copies, 1);
    for (slong j = 0; j < pf_length(nodes); j++) {
        pf_num_srcptr other = pf_item(nodes, j)->number;
        pf_num_ptr distance = pf_value_make_number(&gap);
        if (pf_same_form(other, pf_item(nodes, i)->number)) {
            if (pf_list_add(copies, pf_item(nodes, j)))
                return PF_FAILED;
            continue;
        }
        if (pf_num_sub(distance, pf_item(nodes, i)->number, other) ||
            pf_grant(distance, PF_NOT_ZERO) ||
            pf_num_sub(distance, b->view.variables->entries, other) ||
            pf_num_div(distance, pf_one, distance) ||
            pf_value_operate(formula, formula, TOKEN_STAR, &gap))
            return PF_FAILED;
    }
    return pf_call_builtin(res, b->builtin, &b->call);
}

static bool is_free_of_variable(const pf_value *nodes, const pf_binding *b)
{
    for (slong i = 0; i < pf_length(nodes); i++)
        if (pf_num_depends_on(pf_item(nodes, i)->number, b->view.variables->entries))
            return false;
    return true;
}

pf_status pf_divide_differences_at_nodes(pf_value *res, pf_binding *b)
{
    LOCAL_VALUE(nodes);
    LOCAL_VALUE(pieces);
    LOCAL_VALUE(term);
    bool one_formula = true;
    pf_value_set(&nodes, pf_arg(&b->call, 2));
    slong count = pf_length(&nodes);
    pf_value_make_list(&pieces, count);
    pf_vec_resize(b->view.values, 1);
    for (slong i = 0; i < count; i++) {
        if (eval_at_node(&term, b, pf_item(&nodes, i)->number, count_copies(&nodes, i, count)) ||
            pf_list_take(&pieces, &term))
            return PF_FAILED;
        one_formula &= are_written_alike(pf_item(&pieces, 0), pf_item(&pieces, i));
    }
    pf_value_set(pf_bound_argument(b, 0), pf_item(&pieces, 0));
    if (one_formula)
        return pf_call_builtin(res, b->builtin, &b->call);
    if (!is_free_of_variable(&nodes, b))
        return pf_fail("the nodes of a function in pieces cannot hold its variable");
    for (slong i = 0; i < count; i++)
        if (count_copies(&nodes, i, i) == 0 &&
            (weigh_at_node(i > 0 ? &term : res, b, pf_item(&pieces, i), &nodes, i) ||
             (i > 0 && pf_value_operate(res, res, TOKEN_PLUS, &term))))
            return PF_FAILED;
    res->trace |= nodes.trace;
    return PF_OK;
}

static pf_status meets_needs(bool *res, const pf_view *view, const pf_vec_t values)
{
    LOCAL_NUM(x);
    *res = true;
    for (slong i = 0; i < view->needs.length && *res; i++) {
        const pf_condition *need = view->needs.items + i;
        if (pf_num_subs(x, need->formula, view->variables, values))
            *res = false;
        else if (pf_prefer(res, x, need->signs))
            return PF_FAILED;
    }
    return pf_check_stop();
}

pf_status pf_keep_true_solutions(pf_value *res, const pf_binding *b)
{
    LOCAL_VEC(all);
    LOCAL_VEC(kept);
    bool met = false;
    uint64_t trace = res->trace;
    if (b->view.needs.length == 0 || pf_value_rank(res) != 1 || pf_length(res) == 0)
        return PF_OK;
    if (pf_value_get_vec(all, res, "the solution"))
        return PF_FAILED;
    if (pf_arg(&b->call, 1)->kind == VALUE_LIST)
        return meets_needs(&met, &b->view, all) ||
               (!met && pf_fail_as(PF_ERROR_DIVISION,
                                   "the equations have no value at their only solution"));
    for (slong i = 0; i < all->length; i++) {
        if (meets_needs(&met, &b->view, &(pf_vec_struct){all->entries + i, 1, 1}))
            return PF_FAILED;
        if (met)
            pf_vec_append(kept, all->entries + i);
    }
    pf_status status = pf_value_take_vec(res, kept);
    res->trace = trace;
    return status;
}
