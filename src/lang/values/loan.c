/* Lists that read their entries from a shape, and keep it alive. Values never change, so the shape
   stays as it was. What is made on demand is set once: of threads that race, the first wins. */
#include "lang/values/value.h"

/* The loan lies behind the list, in the same block. */
static void make_loan(pf_value *res, pf_loan loan, slong length, int depth)
{
    pf_list *list = flint_malloc(sizeof *list + sizeof loan);
    *list = (pf_list){.references = 1, .length = length, .weight = length, .depth = depth};
    list->loan = (pf_loan *)(list + 1);
    for (int level = 1; level < depth; level++)
        list->weight *= loan.inner_sizes[level - 1];
    *list->loan = loan;
    pf_retain(&loan.lender->references);
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_LIST, .list = list};
}

static pf_status lend(pf_value *res, pf_loan loan, const slong *sizes, slong depth)
{
    slong weight = sizes[0];
    for (slong level = 1; level < depth; level++) {
        loan.inner_sizes[level - 1] = (int)sizes[level];
        weight *= sizes[level];
    }
    if (pf_check_weight(weight) ||
        pf_check_limit(PF_LIMIT_NESTING, depth, "the depth of this list"))
        return PF_FAILED;
    make_loan(res, loan, sizes[0], (int)depth);
    return PF_OK;
}

static pf_loan loan_of(const pf_value *shape, pf_num_srcptr numbers, slong step)
{
    pf_shared_shape *owner = shape->shared->whole ? shape->shared->whole : shape->shared;
    return (pf_loan){.lender = owner, .numbers = numbers, .step = step};
}

static void keep_points(pf_shared_shape *shared, pf_mat_t points)
{
    pf_mat_struct *kept = flint_malloc(sizeof *kept);
    *kept = *points;
    if (atomic_compare_exchange_strong(&shared->points, &(pf_mat_struct *){NULL}, kept))
        pf_mat_init(points, 0, 0);
    else
        flint_free(kept);
}

/* Dividing by a symbolic weight grants that it is not zero, so that is done at each call. */
pf_status pf_value_lend_points(pf_value *res, const pf_value *shape)
{
    pf_shared_shape *shared = shape->shared;
    const pf_net_struct *net = pf_shape_net(shared->shape);
    LOCAL_MAT(points);
    slong sizes[3];
    slong depth = pf_shape_layout(sizes, shared->shape) - net->scalar;
    if (!net->weighted)
        return lend(res, loan_of(shape, net->entries->entries, 1), sizes, depth);
    if (!shared->points) {
        if (pf_net_points(points, net))
            return PF_FAILED;
        if (shared->whole || !pf_mat_is_rational(net->entries))
            return pf_value_take_array(res, points->entries, sizes, depth);
        keep_points(shared, points);
    }
    return lend(res, loan_of(shape, shared->points->entries, 1), sizes, depth);
}

pf_status pf_value_lend_weights(pf_value *res, const pf_value *shape)
{
    const pf_net_struct *net = pf_shape_net(pf_value_shape(shape));
    slong sizes[3];
    slong depth = pf_shape_layout(sizes, pf_value_shape(shape)) - 1;
    return lend(res, loan_of(shape, pf_weight_of(net, 0), net->weighted ? pf_net_width(net) : 0),
                sizes, depth);
}

/* The knots of a surface that nothing else holds are copied, so as not to keep its net alive. */
pf_status pf_value_lend_knots(pf_value *res, const pf_value *spline, slong axis)
{
    const pf_vec_struct *knots = pf_value_shape(spline)->as.spline->knots[axis].values;
    if (pf_value_shape(spline)->as.spline->axes == 1 || spline->shared->references > 1)
        return lend(res, loan_of(spline, knots->entries, 1), &knots->length, 1);
    LOCAL_VEC(copy);
    pf_vec_set_row(copy, knots->entries, knots->length);
    return pf_value_take_vec(res, copy);
}

pf_status pf_value_lend_pieces(pf_value *res, const pf_value *broken)
{
    slong count = pf_broken_count(pf_value_shape(broken)->as.spline);
    return lend(res, loan_of(broken, NULL, 0), &count, 1);
}

static void copy_numbers(pf_value *res, pf_loan row, slong length)
{
    pf_value_make_list(res, length);
    res->list->length = res->list->weight = length;
    for (slong i = 0; i < length; i++) {
        pf_value *item = res->list->items + i;
        *item = (pf_value){.kind = VALUE_NONE};
        pf_num_set(pf_value_make_number(item), row.numbers + i * row.step);
    }
}

static pf_num_srcptr start_of_entry(const pf_list *list, slong i)
{
    return list->loan->numbers + i * (list->weight / list->length) * list->loan->step;
}

void pf_loan_entry(pf_value *res, const pf_list *list, slong i)
{
    const pf_loan *loan = list->loan;
    LOCAL_VALUE(entry);
    if (!loan->numbers) {
        *pf_value_make_spline(&entry) = pf_broken_piece(loan->lender->shape->as.spline, i);
        entry.shared->whole = loan->lender;
        pf_retain(&loan->lender->references);
    } else if (list->depth == 1) {
        pf_num_set(pf_value_make_number(&entry), start_of_entry(list, i));
    } else {
        pf_loan inner = {
            loan->lender, start_of_entry(list, i), loan->step, {loan->inner_sizes[1]}, NULL};
        if (list->depth == 2)
            copy_numbers(&entry, inner, loan->inner_sizes[0]);
        else
            make_loan(&entry, inner, loan->inner_sizes[0], 2);
    }
    pf_value_move(res, &entry);
}

const pf_list *pf_loan_entries(const pf_list *list)
{
    if (list->loan->entries)
        return list->loan->entries;
    pf_value all = {.kind = VALUE_NONE};
    pf_value_make_list(&all, list->length);
    for (pf_value *item = all.list->items; all.list->length < list->length; item++) {
        *item = (pf_value){.kind = VALUE_NONE};
        pf_loan_entry(item, list, all.list->length++);
    }
    if (!atomic_compare_exchange_strong(&list->loan->entries, &(pf_list *){NULL}, all.list))
        pf_value_clear(&all);
    return list->loan->entries;
}

static pf_num_srcptr print_array(pf_text *out, pf_num_srcptr next, const pf_loan *loan, int level,
                                 int depth, pf_notation notation)
{
    if (level == depth) {
        pf_number_print(out, next, notation);
        return next + loan->step;
    }
    for (slong i = 0; i < loan->inner_sizes[level]; i++) {
        pf_text_add_bytes(out, i > 0 ? ", " : "[", i > 0 ? 2 : 1);
        next = print_array(out, next, loan, level + 1, depth, notation);
    }
    pf_text_add_char(out, ']');
    return next;
}

pf_status pf_loan_print_entry(pf_text *out, const pf_list *list, slong i, pf_notation notation)
{
    const pf_loan *loan = list->loan;
    if (loan->numbers) {
        print_array(out, start_of_entry(list, i), loan, 0, list->depth - 1, notation);
        return PF_OK;
    }
    pf_shape_t piece = {{.as.spline = {pf_broken_piece(loan->lender->shape->as.spline, i)}}};
    return pf_shape_print(out, piece, notation);
}
