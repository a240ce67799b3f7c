/* Grades and hard parameters for C callers. */
#include "data/tables/grade.h"
#include "data/tables/hard.h"

static void round_to(double *res, const double *x, slong count, const pf_float_format *format)
{
    for (slong i = 0; i < count; i++)
        res[i] = format == &pf_binary32 ? (float)x[i] : x[i];
}

static pf_status add_rows(pf_grade *grade, pf_job *job, bool all_basis, const double *at,
                          const double *values, slong count)
{
    LOCAL_GRADER(g);
    if (pf_grader_init(&g, grade, job, all_basis))
        return PF_FAILED;
    slong n = job->evaluator.parameters;
    slong width = pf_grader_width(&g);
    LOCAL_ARRAY(double, numbers, n + width);
    for (slong i = 0; i < count; i++) {
        round_to(numbers, at + i * n, n, grade->format);
        round_to(numbers + n, values + i * width, width, grade->format);
        if (pf_grader_add(&g, &(pf_result_row){grade->rows + 1, numbers, numbers + n, NULL}))
            return pf_fail_within("row %ld: ", grade->rows + 1);
    }
    pf_grader_diagnose(&g);
    return PF_OK;
}

static pf_status check_gradable(const pf_shape_t f)
{
    double knot = 0;
    bool fit = !f->is_simplex && pf_mat_is_rational(pf_shape_net(f)->entries);
    for (slong axis = 0; fit && axis < f->as.spline->axes; axis++)
        for (slong k = 0; k < f->as.spline->knots[axis].values->length; k++)
            fit &= pf_num_is_double(&knot, pf_knot(f->as.spline->knots + axis, k));
    return !fit &&
           pf_fail("only a spline of rationals, whose knots are doubles, can stay unrounded");
}

pf_status pf_grade_add(pf_grade *grade, const pf_shape_t f, const double *at, const double *values,
                       slong count, const slong *orders, int flags)
{
    BY_DEFAULT_RULES;
    LOCAL_JOB(job);
    LOCAL_SHAPE(copy);
    pf_shape_set(copy, f);
    if (count < 0)
        return pf_fail("the count of rows cannot be negative; got %ld", count);
    if (flags & ~(PF_GRADE_EXTRAPOLATE | PF_GRADE_BASIS | PF_GRADE_ALL_BASIS | PF_GRADE_UNROUNDED))
        return pf_fail("the flags %d hold one that is not known", flags);
    job.extrapolate = flags & PF_GRADE_EXTRAPOLATE;
    if ((flags & PF_GRADE_UNROUNDED && check_gradable(f)) ||
        pf_job_init(&job, copy, flags & PF_GRADE_UNROUNDED ? NULL : grade->format, orders,
                    flags & (PF_GRADE_BASIS | PF_GRADE_ALL_BASIS)))
        return PF_FAILED;
    job.format = grade->format;
    return add_rows(grade, &job, flags & PF_GRADE_ALL_BASIS, at, values, count);
}

static pf_status get_report(char **res, const pf_grade *grade, bool as_json)
{
    BY_DEFAULT_RULES;
    LOCAL_TEXT(report);
    if ((as_json ? pf_grade_print_json : pf_grade_print)(&report, grade))
        return PF_FAILED;
    *res = pf_text_release(&report);
    return PF_OK;
}

pf_status pf_grade_get_str(char **res, const pf_grade *grade)
{
    return get_report(res, grade, false);
}

pf_status pf_grade_get_json(char **res, const pf_grade *grade)
{
    return get_report(res, grade, true);
}

typedef struct {
    const pf_job *job;
    double *numbers;
    slong length;
    slong capacity;
} float_list;

static pf_status append_rounded(void *context, pf_num_srcptr at)
{
    float_list *list = context;
    for (slong i = 0; i < list->job->evaluator.parameters; i++) {
        list->numbers = pf_grow(list->numbers, list->length, &list->capacity, sizeof(double));
        if (pf_round_input(list->numbers + list->length++, at + i, list->job->format))
            return PF_FAILED;
    }
    return pf_check_limit(PF_LIMIT_LENGTH, list->length, "the count of hard parameters");
}

pf_status pf_shape_hard_parameters(double **res, slong *count, const pf_shape_t f,
                                   pf_float_type type)
{
    BY_DEFAULT_RULES;
    LOCAL_JOB(job);
    LOCAL_SHAPE(copy);
    pf_shape_set(copy, f);
    float_list list = {.job = &job};
    if (pf_job_init(&job, copy, pf_format_of_type(type), NULL, false) ||
        pf_visit_hard(append_rounded, &list, job.shape, job.format)) {
        flint_free(list.numbers);
        return PF_FAILED;
    }
    *res = list.numbers;
    *count = list.length / job.evaluator.parameters;
    return PF_OK;
}
