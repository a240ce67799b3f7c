/* Arithmetic on splines and simplices. */
#include "lang/values/operator.h"

#include "prove/judge/judge.h"

/* factor * f + shift, where the shift is a point or a number. As with lists, 0 is any origin. */
static pf_status stretch_shape(pf_value *res, const pf_shape_t f, const pf_num_t factor,
                               const pf_value *shift)
{
    LOCAL_MAT(matrix);
    LOCAL_VEC(point);
    slong dimension = pf_shape_net(f)->dimension;
    if (!shift || pf_value_is_zero(shift))
        pf_vec_resize(point, dimension);
    else if (shift->kind == VALUE_NUMBER)
        pf_vec_append(point, shift->number);
    else if (pf_value_get_vec(point, shift, "the point"))
        return PF_FAILED;
    if (point->length != dimension)
        return pf_fail("the values of this %s have %ld coordinate%s, and cannot be moved by %s",
                       pf_shape_type(f), dimension, pf_plural(dimension), pf_describe(shift));
    return pf_mat_identity(matrix, dimension) ||
           pf_row_scale(matrix->entries, matrix->entries, pf_mat_size(matrix), factor) ||
           pf_shape_transform(pf_value_make_shape(res), f, matrix, point);
}

static pf_status shift_shape(pf_value *res, const pf_value *a, pf_token_kind operation,
                             const pf_value *b)
{
    LOCAL_NUM(sign);
    LOCAL_VALUE(negated);
    pf_num_set_si(sign, operation == TOKEN_PLUS ? 1 : -1);
    if (b->kind == VALUE_SHAPE)
        return stretch_shape(res, pf_value_shape(b), sign, a);
    if (operation == TOKEN_PLUS)
        return stretch_shape(res, pf_value_shape(a), pf_one, b);
    return pf_value_negate(&negated, b) || stretch_shape(res, pf_value_shape(a), pf_one, &negated);
}

/* A matrix maps the values, and a point is scaled by them. */
static pf_status multiply_shape(pf_value *res, const pf_shape_t f, const pf_value *factor,
                                bool factor_on_left)
{
    LOCAL_MAT(matrix);
    LOCAL_VEC(origin);
    if (factor->kind == VALUE_NUMBER)
        return stretch_shape(res, f, factor->number, NULL);
    bool is_point = pf_value_rank(factor) == 1;
    slong dimension = pf_shape_net(f)->dimension;
    if (is_point && dimension > 1)
        return pf_fail("`*` does not multiply a vector by a %s of points", pf_shape_type(f)) &&
               pf_hint("for their dot product, make the vector a row of a matrix: [v] * F");
    if (pf_value_get_factor(matrix, factor, factor_on_left))
        return PF_FAILED;
    if (factor_on_left == is_point)
        pf_mat_transpose(matrix, matrix);
    if (matrix->cols != dimension)
        return pf_fail("values with %ld coordinate%s need a matrix with as many %s; it has %ld",
                       dimension, pf_plural(dimension), factor_on_left ? "columns" : "rows",
                       matrix->cols);
    pf_vec_resize(origin, matrix->rows);
    if (pf_shape_transform(pf_value_make_shape(res), f, matrix, origin))
        return PF_FAILED;
    pf_shape_net(pf_value_shape(res))->scalar = false;
    return PF_OK;
}

static const pf_spline_struct *spline_of(const pf_value *value)
{
    return value->kind == VALUE_SHAPE ? pf_shape_spline(pf_value_shape(value)) : NULL;
}

static pf_status on_splines(pf_spline_t res, const pf_spline_t f, pf_token_kind operation,
                            const pf_spline_t g)
{
    switch (operation) {
    case TOKEN_PLUS:
        return pf_spline_add(res, f, g);
    case TOKEN_MINUS:
        return pf_spline_sub(res, f, g);
    case TOKEN_STAR:
        return pf_spline_mul(res, f, g);
    default:
        return pf_spline_div(res, f, g);
    }
}

static bool holds_numbers(const pf_value *value)
{
    return value->kind == VALUE_NUMBER || value->kind == VALUE_LIST;
}

pf_status pf_operate_on_shapes(pf_value *res, const pf_value *a, pf_token_kind operation,
                               const pf_value *b)
{
    LOCAL_VALUE(inverse);
    slong exponent = 0;
    if (operation == TOKEN_CARET)
        return spline_of(a)
                   ? pf_value_get_si(&exponent, b, "a spline's exponent") ||
                         pf_spline_pow_si(pf_value_make_spline(res), spline_of(a), exponent)
                   : pf_fail_operands(a, operation, b);
    if (spline_of(a) && spline_of(b))
        return on_splines(pf_value_make_spline(res), spline_of(a), operation, spline_of(b));
    if (!holds_numbers(a) && !holds_numbers(b))
        return pf_fail_operands(a, operation, b);
    if (operation == TOKEN_PLUS || operation == TOKEN_MINUS)
        return shift_shape(res, a, operation, b);
    if (operation == TOKEN_STAR)
        return a->kind == VALUE_SHAPE ? multiply_shape(res, pf_value_shape(a), b, false)
                                      : multiply_shape(res, pf_value_shape(b), a, true);
    if (b->kind == VALUE_NUMBER)
        return pf_grant(b->number, PF_NOT_ZERO) ||
               pf_num_div(pf_value_make_number(&inverse), pf_one, b->number) ||
               multiply_shape(res, pf_value_shape(a), &inverse, false);
    if (!spline_of(b) || spline_of(b)->net.dimension > 1 || pf_value_rank(a) > 1)
        return pf_fail_operands(a, operation, b);
    return pf_spline_pow_si(pf_value_make_spline(&inverse), spline_of(b), -1) ||
           multiply_shape(res, pf_value_shape(&inverse), a, true);
}
