/* Operations on arrays of doubles, which are read and written in place. */
#include "core.h"

static slong dimension_of(const pf_shape_t f)
{
    return pf_shape_spline(f) ? pf_spline_dimension(pf_shape_spline(f))
                              : pf_simplex_dimension(pf_shape_simplex(f));
}

static pf_status read_shape(const pf_shape_struct **res, py_job *job)
{
    *res = pf_value_as_shape(job->values.items[0]);
    return !*res && py_refuse(job, "this needs a spline");
}

/* The counts of parameters and of coordinates, and whether it is scalar, and a simplex. */
pf_status py_run_layout(py_job *job)
{
    const pf_shape_struct *f = NULL;
    py_values items = {NULL, 0, 0};
    if (read_shape(&f, job))
        return PF_FAILED;
    py_values_add(&items, py_integer(pf_shape_parameters(f)));
    py_values_add(&items, py_integer(dimension_of(f)));
    py_values_add(&items, pf_value_from_truth(pf_shape_is_scalar(f)));
    py_values_add(&items, pf_value_from_truth(pf_shape_simplex(f)));
    return py_give_list(job, &items);
}

static pf_status read_orders(slong *res, py_job *job, const pf_shape_t f)
{
    const pf_value *orders = job->values.items[1];
    bool is_read = pf_value_length(orders) == pf_shape_parameters(f);
    for (slong i = 0; is_read && i < pf_shape_parameters(f); i++)
        is_read = py_read_integer(res + i, pf_value_item(orders, i));
    return !is_read && py_refuse(job, "a derivative needs an integer order for each parameter");
}

static slong doubles_in(const py_job *job, slong array)
{
    return job->arrays[array].len / (slong)sizeof(double);
}

static slong count_rows(const py_job *job, const pf_shape_t f)
{
    return doubles_in(job, 0) / FLINT_MAX(pf_shape_parameters(f), 1);
}

static pf_status check_width(py_job *job, const pf_shape_t f, slong width)
{
    return doubles_in(job, 1) != count_rows(job, f) * width &&
           py_refuse(job, "the arrays differ in length");
}

/* The values are the shape and the orders. */
pf_status py_run_fill(py_job *job)
{
    const pf_shape_struct *f = NULL;
    if (read_shape(&f, job) || check_width(job, f, dimension_of(f)))
        return PF_FAILED;
    const double *at = job->arrays[0].buf;
    double *values = job->arrays[1].buf;
    slong count = count_rows(job, f);
    slong *orders = flint_calloc((size_t)pf_shape_parameters(f) + 1, sizeof(slong));
    pf_status status =
        read_orders(orders, job, f) ||
        (pf_shape_spline(f)
             ? pf_spline_evaluate_d(values, pf_shape_spline(f), at, count, orders)
             : pf_simplex_evaluate_d(values, pf_shape_simplex(f), at, count, orders));
    flint_free(orders);
    return status;
}

static pf_float_type type_of(const pf_value *is_single)
{
    return pf_value_is_true(is_single) ? PF_BINARY32 : PF_BINARY64;
}

/* The values are the shape, and whether the type is binary32. The result is the count of rows, and
   they are written if the array has just that many. */
pf_status py_run_hard_parameters(py_job *job)
{
    const pf_shape_struct *f = NULL;
    double *at = NULL;
    slong count = 0;
    if (read_shape(&f, job) ||
        pf_shape_hard_parameters(&at, &count, f, type_of(job->values.items[1])))
        return PF_FAILED;
    if (count > 0 && doubles_in(job, 0) == count * pf_shape_parameters(f))
        memcpy(job->arrays[0].buf, at, (size_t)doubles_in(job, 0) * sizeof(double));
    flint_free(at);
    job->result = py_integer(count);
    return PF_OK;
}

/* The values of a grade, after the shape and the orders. Each bound is a list of one or of none. */
enum {
    IS_SINGLE = 2,
    MAX_ULPS,
    NEAR_ZERO,
    WORST,
    EXTRAPOLATES,
    STAYS_UNROUNDED
};

static pf_status set_bound(pf_grade *grade, py_job *job, slong place,
                           pf_status (*set)(pf_grade *, const pf_num_t))
{
    const pf_value *bound = pf_value_item(job->values.items[place], 0);
    return bound &&
           (pf_value_as_number(bound) ? set(grade, pf_value_as_number(bound))
                                      : py_refuse(job, "max_ulps and near_zero must be numbers"));
}

static pf_status give_reports(py_job *job, const pf_grade *grade)
{
    py_values items = {NULL, 0, 0};
    char *text = NULL;
    char *json = NULL;
    pf_status status = pf_grade_get_str(&text, grade) || pf_grade_get_json(&json, grade);
    if (!status) {
        py_values_add(&items, pf_value_from_text(text));
        py_values_add(&items, pf_value_from_text(json));
    }
    flint_free(text);
    flint_free(json);
    return status || py_give_list(job, &items);
}

pf_status py_run_grade(py_job *job)
{
    const pf_shape_struct *f = NULL;
    pf_value *const *values = job->values.items;
    slong worst = 0;
    if (read_shape(&f, job) || check_width(job, f, dimension_of(f)) ||
        (!py_read_integer(&worst, values[WORST]) && py_refuse(job, "worst must be an integer")))
        return PF_FAILED;
    slong *orders = flint_calloc((size_t)pf_shape_parameters(f) + 1, sizeof(slong));
    pf_grade *grade = pf_grade_new(type_of(values[IS_SINGLE]));
    pf_status status =
        read_orders(orders, job, f) || set_bound(grade, job, MAX_ULPS, pf_grade_set_max_ulps) ||
        set_bound(grade, job, NEAR_ZERO, pf_grade_set_near_zero) ||
        pf_grade_set_worst(grade, worst) ||
        pf_grade_add(grade, f, job->arrays[0].buf, job->arrays[1].buf, count_rows(job, f), orders,
                     (pf_value_is_true(values[EXTRAPOLATES]) ? PF_GRADE_EXTRAPOLATE : 0) |
                         (pf_value_is_true(values[STAYS_UNROUNDED]) ? PF_GRADE_UNROUNDED : 0)) ||
        give_reports(job, grade);
    pf_grade_free(grade);
    flint_free(orders);
    return status;
}
