#include "data/tables/job.h"

pf_status pf_job_init(pf_job *job, pf_shape_t f, const pf_float_format *format, const slong *orders,
                      bool basis)
{
    const pf_evaluator *e = &job->evaluator;
    job->format = format;
    pf_shape_swap(job->shape, f);
    if ((format && pf_round_shape(job->shape, format)) ||
        pf_evaluator_init(&job->evaluator, job->shape, orders, basis))
        return PF_FAILED;
    job->first_result = e->parameters + (basis ? pf_span_axes(e) : 0);
    job->width = job->first_result + e->columns;
    return PF_OK;
}

void pf_job_clear(pf_job *job)
{
    pf_evaluator_clear(&job->evaluator);
    pf_shape_clear(job->shape);
    pf_text_clear(&job->notes);
}

/* One of up to three letters, or the first of them with a number. */
static void print_coordinate(pf_text *out, const char *letters, slong i, slong count)
{
    if (count <= 3)
        pf_text_add_char(out, letters[i]);
    else
        pf_text_printf(out, "%c%ld", letters[0], i);
}

void pf_axis_name(pf_text *out, slong i, slong count)
{
    print_coordinate(out, count == 1 ? "t" : "uvw", i, count);
}

void pf_job_function_name(pf_text *out, const pf_job *job, slong i, bool among_all)
{
    const pf_shape_struct *f = job->shape;
    const char *letter = pf_shape_net(f)->weighted ? "R" : f->is_simplex ? "B" : "N";
    slong across = 0;
    if (pf_span_axes(&job->evaluator) == 2)
        across = among_all ? pf_spline_count(f->as.spline, PF_AXIS_V)
                           : pf_spline_degree(f->as.spline, PF_AXIS_V) + 1;
    if (across > 0)
        pf_text_printf(out, "%s%ld_%ld", letter, i / across, i % across);
    else
        pf_text_printf(out, "%s%ld", letter, i);
}

void pf_job_column_name(pf_text *out, const pf_job *job, slong column)
{
    const pf_evaluator *e = &job->evaluator;
    bool single = e->parameters == 1;
    if (column < e->parameters)
        pf_axis_name(out, column, e->parameters);
    else if (column < job->first_result)
        pf_text_add(out, single ? "span" : column == 2 ? "span_u" : "span_v");
    else if (e->basis)
        pf_job_function_name(out, job, column - job->first_result, false);
    else
        print_coordinate(out, "xyz", column - job->first_result, e->columns);
}

void pf_job_column_names(pf_text *out, const pf_job *job, slong count, const char *quote,
                         const char *comma)
{
    for (slong column = 0; column < count; column++) {
        pf_text_printf(out, "%s%s", column > 0 ? comma : "", quote);
        pf_job_column_name(out, job, column);
        pf_text_add(out, quote);
    }
}
