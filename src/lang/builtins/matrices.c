/* Linear algebra. */
#include "lang/builtin.h"

#include <polarform/algebra.h>

static pf_status two_vectors(pf_vec_t a, pf_vec_t b, const pf_call *call)
{
    return pf_arg_point(a, -1, call, 0) || pf_arg_point(b, a->length, call, 1);
}

static pf_status run_dot(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(a);
    LOCAL_VEC(b);
    return two_vectors(a, b, call) ||
           pf_row_dot(pf_value_make_number(res), a->entries, b->entries, a->length);
}

static pf_status run_norm(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(v);
    return pf_arg_point(v, -1, call, 0) || pf_vec_norm(pf_value_make_number(res), v);
}

static pf_status run_cross(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(a);
    LOCAL_VEC(b);
    LOCAL_VEC(product);
    if (two_vectors(a, b, call))
        return PF_FAILED;
    if (a->length != 2 && a->length != 3)
        return pf_arg_refuse(call, 0, "a vector of 2 or 3 entries");
    bool plane = a->length == 2;
    pf_vec_resize(a, 3);
    pf_vec_resize(b, 3);
    pf_vec_resize(product, 3);
    for (slong i = 0; i < 3; i++)
        if (pf_num_mul(product->entries + i, a->entries + (i + 1) % 3, b->entries + (i + 2) % 3) ||
            pf_num_submul(product->entries + i, a->entries + (i + 2) % 3, b->entries + (i + 1) % 3))
            return PF_FAILED;
    return plane ? pf_value_take_array(res, product->entries + 2, NULL, 0)
                 : pf_value_take_vec(res, product);
}

/* The entries may be anything, so that a net of points turns too. */
static pf_status run_transpose(pf_value *res, const pf_call *call)
{
    const pf_value *rows = pf_arg(call, 0);
    LOCAL_VALUE(column);
    if (pf_value_rank(rows) < 2)
        return pf_arg_refuse(call, 0, "a list of rows");
    slong width = pf_length(pf_item(rows, 0));
    for (slong i = 0; i < pf_length(rows); i++)
        if (pf_item(rows, i)->kind != VALUE_LIST || pf_length(pf_item(rows, i)) != width)
            return pf_fail("row %ld is %s, but row 0 has %ld", i, pf_describe(pf_item(rows, i)),
                           width);
    pf_value_make_list(res, width);
    for (slong j = 0; j < width; j++) {
        pf_value_make_list(&column, pf_length(rows));
        for (slong i = 0; i < pf_length(rows); i++)
            if (pf_list_add(&column, pf_item(pf_item(rows, i), j)))
                return PF_FAILED;
        if (pf_list_take(res, &column))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status run_det(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(a);
    return pf_arg_mat(a, call, 0) || pf_mat_det(pf_value_make_number(res), a);
}

static pf_status run_rank(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(a);
    slong rank = 0;
    if (pf_arg_mat(a, call, 0) || pf_decide_rank(&rank, a))
        return PF_FAILED;
    pf_value_set_si(res, rank);
    return PF_OK;
}

static pf_status run_identity(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(a);
    slong size = 0;
    return pf_arg_si(&size, call, 0) || pf_mat_identity(a, size) || pf_value_take_mat(res, a);
}

static pf_status run_solve(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(a);
    LOCAL_MAT(x);
    return pf_arg_mat(a, call, 0) || pf_arg_points(x, call, 1) || pf_mat_solve(x, a, x) ||
           pf_grant_independent(a) ||
           pf_value_take_array(res, x->entries, (slong[]){x->rows, x->cols},
                               2 - pf_arg_is_bare(call, 1));
}

static pf_status solve_equations(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(formulas);
    LOCAL_VEC(unknowns);
    LOCAL_VEC(values);
    return (pf_value_add_equations(formulas, pf_arg(call, 0)) && pf_arg_blame(call, 0)) ||
           pf_arg_symbols(unknowns, call, 1) ||
           (unknowns->length == 1 ? pf_solve_for(values, formulas, unknowns->entries)
                                  : pf_solve_linear(values, formulas, unknowns)) ||
           pf_value_take_vec(res, values);
}

const pf_builtin pf_matrix_builtins[] = {
    {"dot", "a, b", run_dot, "The scalar product.", "dot((1, 2), (3, 4))", "11", NULL},
    {"norm", "v", run_norm, "The Euclidean length of a vector.", "norm((3, 4))", "5", NULL},
    {"cross", "a, b", run_cross, "The vector product; in the plane, its one component.",
     "cross((1, 0, 0), (0, 1, 0))", "[0, 0, 1]", NULL},
    {"transpose", "A", run_transpose, "Rows for columns, in a matrix or a net of points.",
     "transpose([[1, 2], [3, 4]])", "[[1, 3], [2, 4]]", NULL},
    {"det", "A", run_det, "The determinant.", "det([[1, 2], [3, 4]])", "-2", NULL},
    {"rank", "A", run_rank, "The rank; with symbols, for all but special values of them.",
     "rank([[1, 2], [2, 4]])", "1", NULL},
    {"identity", "n", run_identity, "The identity matrix.", "identity(2)", "[[1, 0], [0, 1]]",
     NULL},
    {"solve", "A, b", run_solve, "The one x with A*x == b, for a vector or a matrix b.",
     "solve([[1, 1], [1, -1]], (3, 1))", "[2, 1]", NULL},
    {"solve", "equations, unknowns", solve_equations,
     "The real solutions for one symbol; for several, their values in a linear system.",
     "symbols x, y, a; solve([x + y == 2*a, x - y == 2], [x, y])", "[a + 1, a - 1]", "unknowns"},
    {0},
};
