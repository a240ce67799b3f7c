/* The truth for one job's rows, and the scale of each value. */
#include <float.h>
#include <math.h>

#include "data/tables/grade.h"

pf_status pf_grader_init(pf_grader *g, pf_grade *grade, pf_job *job, bool all_basis)
{
    const pf_evaluator *e = &job->evaluator;
    *g = (pf_grader){.grade = grade, .job = job, .index = -1, .all_basis = all_basis};
    g->worker.evaluator = &job->evaluator;
    g->basis_worker.evaluator = &g->basis;
    g->functions = pf_alloc(pf_cell_size(e), sizeof(double));
    g->continued = _fmpz_vec_init(e->columns + 1);
    g->largest = pf_alloc(e->columns, sizeof(double));
    g->largest_cell = -1;
    g->coordinates = pf_alloc(pf_mat_size(pf_shape_net(e->f)->entries), sizeof(double));
    g->known = pf_alloc(pf_net_count(pf_shape_net(e->f)), sizeof(bool));
    g->nearest = pf_alloc(e->columns, sizeof(double));
    g->enclosures = pf_alloc(e->columns, sizeof(pf_folded));
    g->estimates = pf_alloc(e->columns, sizeof(pf_estimate));
    g->worst.at = pf_alloc(e->parameters, sizeof(double));
    pf_vec_resize(g->parameters, e->parameters);
    return pf_evaluator_init(&g->basis, job->shape, e->orders, true);
}

void pf_grader_clear(pf_grader *g)
{
    if (!g->job)
        return;
    pf_worker_clear(&g->worker);
    pf_worker_clear(&g->basis_worker);
    pf_evaluator_clear(&g->basis);
    pf_vec_clear(g->parameters);
    _fmpz_vec_clear(g->continued, g->job->evaluator.columns + 1);
    flint_free(g->functions);
    flint_free(g->largest);
    flint_free(g->coordinates);
    flint_free(g->known);
    flint_free(g->nearest);
    flint_free(g->enclosures);
    flint_free(g->estimates);
    flint_free(g->worst.at);
}

slong pf_grader_width(const pf_grader *g)
{
    return g->all_basis ? pf_net_count(pf_shape_net(g->job->shape)) : g->job->evaluator.columns;
}

static pf_status find_coordinates(double *res, const pf_net_struct *net, slong i)
{
    LOCAL_VEC(point);
    if (pf_net_project(point, net, pf_net_point(net, i)))
        return PF_FAILED;
    for (slong c = 0; c < point->length; c++)
        if (pf_round_number(res + c, point->entries + c, &pf_binary64))
            return PF_FAILED;
    return PF_OK;
}

static pf_status find_largest(pf_grader *g)
{
    const pf_evaluator *e = &g->job->evaluator;
    g->largest_cell = g->cell;
    for (slong c = 0; c < e->columns; c++)
        g->largest[c] = e->basis;
    for (slong i = 0, count = e->basis ? 0 : pf_cell_size(e); i < count; i++) {
        slong k = pf_cell_point(e, g->cell, i);
        double *point = g->coordinates + k * e->columns;
        if (!g->known[k] && find_coordinates(point, pf_shape_net(e->f), k))
            return PF_FAILED;
        g->known[k] = true;
        for (slong c = 0; c < e->columns; c++)
            g->largest[c] = FLINT_MAX(g->largest[c], fabs(point[c]));
    }
    return PF_OK;
}

static pf_status find_ratios(pf_grader *g, const double *at)
{
    const pf_evaluator *e = &g->job->evaluator;
    LOCAL_VEC(values);
    for (slong i = 0; i < e->parameters; i++)
        if (pf_num_set_d(g->parameters->entries + i, at[i]))
            return PF_FAILED;
    if (!g->job->extrapolate || !pf_job_is_beyond(g->job, at)) {
        pf_status status = pf_exact_ratios(&g->worker, g->cell, g->parameters->entries);
        g->ratios = g->worker.ratios;
        return status;
    }
    pf_vec_resize(values, e->columns);
    if (pf_job_exact_row(values->entries, g->job, &g->worker, g->cell, g->parameters->entries))
        return PF_FAILED;
    g->grade->extrapolated++;
    g->ratios = g->continued;
    pf_row_clear_denominators(g->ratios, g->ratios + e->columns, values->entries, e->columns);
    return PF_OK;
}

/* The cell, and the factor by which the basis may enlarge a control coordinate. */
static pf_status find_growth(double *growth, pf_grader *g, const double *at)
{
    pf_rows rows = {at, 0, g->functions, 0, &pf_binary64};
    if (pf_job_find_cell_d(&g->cell, g->job, at) ||
        (g->cell != g->largest_cell && find_largest(g)) ||
        pf_job_rounded_rows(&g->cell, g->job, &g->basis_worker, &rows, 1))
        return PF_FAILED;
    *growth = 0;
    for (slong i = 0; i < g->basis.columns; i++)
        *growth += fabs(g->functions[i]);
    return PF_OK;
}

/* `column` is the job's own for that result, or -1 for a basis function that is 0 on the cell. */
static void keep_if_bad(pf_grader *g, pf_graded mark, const double *at, slong result, slong column)
{
    const pf_evaluator *e = &g->job->evaluator;
    size_t size = (size_t)e->parameters * sizeof(double);
    pf_graded *kept = pf_grade_make_room(g->grade, mark.ulps);
    LOCAL_TEXT(name);
    if (mark.ulps > g->worst.ulps && isfinite(mark.got) && !mark.missing) {
        mark.at = memcpy(g->worst.at, at, size);
        g->worst = mark;
        g->worst_column = result;
    }
    if (!kept)
        return;
    if (g->all_basis)
        pf_job_function_name(&name, g->job, result, true);
    else
        pf_job_column_name(&name, g->job, g->job->first_result + result);
    *kept = mark;
    kept->column = pf_text_release(&name);
    kept->at = memcpy(pf_alloc(1, size), at, size);
    kept->parameters = e->parameters;
    pf_num_init(&kept->exact);
    if (column >= 0)
        pf_num_set_ratio(&kept->exact, g->ratios + column, g->ratios + e->columns);
}

/* The growth may have overflowed, and infinity times 0 must not excuse an error. */
static double scale_of(const pf_grader *g, slong column, double growth)
{
    return fmin(fmin(growth, DBL_MAX) * g->largest[FLINT_MAX(column, 0)], 0x1p1023);
}

/* Tallies the whole row without exact arithmetic, or does nothing. */
static bool tally_by_estimates(pf_grader *g, const pf_result_row *row, double growth)
{
    pf_grade *grade = g->grade;
    slong columns = g->job->evaluator.columns;
    pf_rows nearest = {row->at, 0, g->nearest, 0, grade->format};
    if (g->all_basis || !pf_is_in_domain(&g->job->evaluator, row->at) ||
        !pf_enclose_row(g->enclosures, &g->worker, &nearest, g->cell))
        return false;
    for (slong c = 0; c < columns; c++)
        if ((row->missing && row->missing[c]) ||
            !pf_grade_estimate(g->estimates + c, grade, row->values[c], g->enclosures[c],
                               scale_of(g, c, growth)) ||
            g->estimates[c].ulps > g->worst.ulps)
            return false;
    for (slong c = 0; c < columns; c++)
        pf_grade_count(grade, g->estimates[c], row->values[c], g->nearest[c]);
    grade->values += columns;
    grade->rows++;
    return true;
}

static void tally(pf_graded *mark, const pf_grader *g, slong column, double growth)
{
    const fmpz zero = 0;
    pf_grade *grade = g->grade;
    grade->values++;
    if (mark->missing || !isfinite(mark->got)) {
        mark->ulps = INFINITY;
        *(mark->missing ? &grade->missing : &grade->not_finite) += 1;
    } else if (column < 0 && mark->got == 0) {
        grade->correctly_rounded++; /* but the zeros of a sparse row stay out of the median */
    } else {
        pf_grade_measure(mark, grade, column < 0 ? &zero : g->ratios + column,
                         g->ratios + g->job->evaluator.columns, scale_of(g, column, growth));
    }
}

pf_status pf_grader_add(pf_grader *g, const pf_result_row *row)
{
    const pf_evaluator *e = &g->job->evaluator;
    pf_graded worst = {.ulps = 0};
    slong worst_result = 0;
    slong worst_column = 0;
    double growth = 0;
    if (pf_check_stop() || find_growth(&growth, g, row->at))
        return PF_FAILED;
    if (tally_by_estimates(g, row, growth))
        return PF_OK;
    if (find_ratios(g, row->at))
        return PF_FAILED;
    for (slong i = 0, next = 0, width = pf_grader_width(g); i < width; i++) {
        bool own = !g->all_basis || (next < e->columns && pf_cell_point(e, g->cell, next) == i);
        slong column = own ? next++ : -1;
        pf_graded mark = {.line = row->line, .index = g->index, .got = row->values[i]};
        mark.missing = row->missing && row->missing[i];
        tally(&mark, g, column, growth);
        if (mark.ulps > worst.ulps && !(mark.missing && g->grade->missing_columns.length > 0)) {
            worst = mark;
            worst_result = i;
            worst_column = column;
        }
    }
    g->grade->rows++;
    keep_if_bad(g, worst, row->at, worst_result, worst_column);
    return PF_OK;
}

/* The error of the worst result, in ulps, if the knots are first rescaled. */
static pf_status regrade_rescaled(double *res, const pf_grader *g)
{
    const pf_evaluator *e = &g->job->evaluator;
    LOCAL_SHAPE(f);
    LOCAL_JOB(job);
    LOCAL_GRADE(grade, g->job->format == &pf_binary32 ? PF_BINARY32 : PF_BINARY64);
    LOCAL_GRADER(other);
    LOCAL_ARRAY(double, values, pf_grader_width(g));
    LOCAL_ARRAY(bool, missing, pf_grader_width(g));
    for (slong i = 0; i < pf_grader_width(g); i++)
        missing[i] = i != g->worst_column;
    values[g->worst_column] = g->worst.got;
    pf_shape_set(f, g->job->shape);
    if (pf_rescale_knots(f) || pf_job_init(&job, f, g->job->format, e->orders, e->basis) ||
        pf_grader_init(&other, grade, &job, g->all_basis) ||
        pf_grader_add(&other, &(pf_result_row){0, g->worst.at, values, missing}))
        return PF_FAILED;
    *res = grade->worst_of_scale;
    return PF_OK;
}

void pf_grader_diagnose(const pf_grader *g)
{
    double gross = ldexp(1, g->job->format->digits - 10);
    double ulps = 0;
    if (g->worst.ulps > gross && g->worst.ulps == g->grade->worst && !g->job->shape->is_simplex)
        g->grade->rescaled = !regrade_rescaled(&ulps, g) && ulps < gross / 100;
}
