#include "data/tables/job.h"

pf_status pf_job_init(pf_job *job, const pf_shape_t f, const pf_float_format *format,
                      const slong *orders, bool basis)
{
    const pf_evaluator *e = &job->evaluator;
    job->format = format;
    if (!format)
        pf_shape_set(job->shape, f);
    if ((format && pf_round_shape(job->shape, f, format)) ||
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

static void print_function(pf_text *out, const pf_evaluator *e, slong i)
{
    const char *letter = pf_shape_net(e->f)->weighted ? "R" : e->f->is_simplex ? "B" : "N";
    slong across = pf_span_axes(e) == 2 ? pf_spline_degree(e->f->as.spline, PF_AXIS_V) + 1 : 0;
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
        print_coordinate(out, single ? "t" : "uvw", column, e->parameters);
    else if (column < job->first_result)
        pf_text_add(out, single ? "span" : column == 2 ? "span_u" : "span_v");
    else if (e->basis)
        print_function(out, e, column - job->first_result);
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
