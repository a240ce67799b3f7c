/* Arithmetic on numbers and lists. */
#include "lang/values/operator.h"

#include "number/integer/indexed.h"
#include "prove/judge/judge.h"

static pf_status grant_power(const pf_num_t base, const pf_num_t exponent)
{
    if (pf_num_is_constant(base) || !pf_num_is_rational(exponent))
        return PF_OK;
    const fmpq *power = pf_num_fmpq(exponent);
    pf_signs signs = fmpz_is_even(&power->den) ? PF_NOT_NEGATIVE : PF_ANY_SIGN;
    signs &= fmpq_sgn(power) < 0 ? PF_NOT_ZERO : PF_ANY_SIGN;
    return signs != PF_ANY_SIGN && pf_grant(base, signs);
}

static pf_status on_numbers(pf_num_t res, const pf_num_t a, pf_token_kind operation,
                            const pf_num_t b)
{
    if (pf_is_family(a) || pf_is_family(b))
        return pf_fail("%s is a family, and no number", pf_show(pf_is_family(a) ? a : b)) &&
               pf_hint("its entries take an index, as in P[k]");
    switch (operation) {
    case TOKEN_PLUS:
        return pf_num_add(res, a, b);
    case TOKEN_MINUS:
        return pf_num_sub(res, a, b);
    case TOKEN_STAR:
        return pf_num_mul(res, a, b);
    case TOKEN_SLASH:
        return pf_grant(b, PF_NOT_ZERO) || pf_num_div(res, a, b);
    default:
        return grant_power(a, b) || pf_num_pow(res, a, b);
    }
}

pf_status pf_fail_operands(const pf_value *a, pf_token_kind operation, const pf_value *b)
{
    return pf_fail("`%c` does not work on %s and %s", "+-*/^"[operation - TOKEN_PLUS],
                   pf_describe(a), pf_describe(b));
}

typedef struct {
    pf_token_kind operation;
    const pf_value *number;
} scaling;

static pf_status scale_entry(pf_value *res, const pf_value *entry, const void *context)
{
    const scaling *by = context;
    return pf_value_operate(res, entry, by->operation, by->number);
}

static pf_status scale(pf_value *res, const pf_value *list, pf_token_kind operation,
                       const pf_value *number)
{
    if (operation == TOKEN_SLASH && pf_num_is_zero(number->number))
        return pf_fail_as(PF_ERROR_DIVISION, "division by zero");
    return pf_value_map(res, list, scale_entry, &(scaling){operation, number});
}

pf_status pf_value_negate(pf_value *res, const pf_value *a)
{
    LOCAL_VALUE(minus_one);
    pf_value_set_si(&minus_one, -1);
    if (a->kind != VALUE_NUMBER && a->kind != VALUE_LIST && a->kind != VALUE_SHAPE)
        return pf_fail("%s has no negative", pf_describe(a));
    return pf_value_operate(res, a, TOKEN_STAR, &minus_one);
}

static pf_status add_lists(pf_value *res, const pf_value *a, pf_token_kind operation,
                           const pf_value *b)
{
    /* An empty sum of points is the number 0. */
    if (pf_value_is_zero(a) && operation == TOKEN_MINUS)
        return pf_value_negate(res, b);
    if (pf_value_is_zero(a) || pf_value_is_zero(b)) {
        pf_value_set(res, pf_value_is_zero(a) ? b : a);
        return PF_OK;
    }
    if (a->kind != b->kind)
        return pf_fail_operands(a, operation, b);
    if (pf_length(a) != pf_length(b))
        return pf_fail_operands(a, operation, b) &&
               pf_hint("lists add entry by entry; concat(a, b) joins them");
    LOCAL_VALUE(item);
    pf_value_make_list(res, pf_length(a));
    for (slong i = 0; i < pf_length(a); i++)
        if (pf_check_stack() || pf_value_operate(&item, pf_item(a, i), operation, pf_item(b, i)) ||
            pf_list_take(res, &item))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_value_get_factor(pf_mat_t res, const pf_value *value, bool on_left)
{
    const char *name = on_left ? "the left factor" : "the right factor";
    LOCAL_VEC(entries);
    if (pf_value_rank(value) > 1)
        return pf_value_get_mat(res, value, name);
    if (pf_value_get_vec(entries, value, name))
        return PF_FAILED;
    pf_mat_take_vec(res, entries, on_left ? 1 : entries->length, on_left ? entries->length : 1);
    return PF_OK;
}

static pf_status multiply_lists(pf_value *res, const pf_value *a, const pf_value *b)
{
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    bool vectors[2] = {pf_value_rank(a) == 1, pf_value_rank(b) == 1};
    if (vectors[0] && vectors[1])
        return pf_fail("`*` does not multiply two vectors") &&
               pf_hint("write dot(a, b) or cross(a, b)");
    if (pf_value_get_factor(left, a, true) || pf_value_get_factor(right, b, false) ||
        pf_mat_mul(left, left, right))
        return PF_FAILED;
    if (vectors[0] || vectors[1])
        return pf_value_take_array(res, left->entries, (slong[]){pf_mat_size(left)}, 1);
    return pf_value_take_mat(res, left);
}

static pf_status matrix_power(pf_value *res, const pf_value *a, const pf_value *b)
{
    LOCAL_MAT(matrix);
    slong exponent = 0;
    if (pf_value_rank(a) < 2)
        return pf_fail("only a number or a square matrix has powers") &&
               pf_hint("for each entry's power, write [x^n for x in v]");
    return pf_value_get_mat(matrix, a, "the base") ||
           pf_value_get_si(&exponent, b, "a matrix's exponent") ||
           (exponent < 0 && (pf_mat_check_square(matrix) || pf_grant_independent(matrix))) ||
           pf_mat_pow_si(matrix, matrix, exponent) || pf_value_take_mat(res, matrix);
}

static pf_status operate(pf_value *res, const pf_value *a, pf_token_kind operation,
                         const pf_value *b)
{
    if (a->kind == VALUE_NUMBER && b->kind == VALUE_NUMBER)
        return on_numbers(pf_value_make_number(res), a->number, operation, b->number);
    if (a->kind == VALUE_SHAPE || b->kind == VALUE_SHAPE)
        return pf_operate_on_shapes(res, a, operation, b);
    if (a->kind != VALUE_LIST && b->kind != VALUE_LIST)
        return pf_fail_operands(a, operation, b);
    if (operation == TOKEN_PLUS || operation == TOKEN_MINUS)
        return add_lists(res, a, operation, b);
    if (b->kind == VALUE_NUMBER)
        return operation == TOKEN_CARET ? matrix_power(res, a, b) : scale(res, a, operation, b);
    if (operation == TOKEN_STAR && a->kind == VALUE_NUMBER)
        return scale(res, b, operation, a);
    if (operation == TOKEN_STAR && a->kind == b->kind)
        return multiply_lists(res, a, b);
    return pf_fail_operands(a, operation, b) && operation == TOKEN_SLASH && pf_value_rank(b) == 2
               ? pf_hint("the inverse of a matrix is M^-1")
               : PF_FAILED;
}

pf_status pf_value_operate(pf_value *res, const pf_value *a, pf_token_kind operation,
                           const pf_value *b)
{
    LOCAL_VALUE(result);
    if (operate(&result, a, operation, b))
        return PF_FAILED;
    result.trace = a->trace | b->trace;
    pf_value_move(res, &result);
    return PF_OK;
}
