#include <float.h>
#include <math.h>

#include "data/tables/grade.h"
#include "data/tables/records.h"

typedef struct {
    pf_grade *grade;
    pf_records *records;
    const slong *columns;
    pf_worker *worker;
    pf_worker *basis;
    double *at;
    double *functions; /* the basis functions there, with the derivative that is graded */
    pf_vec_struct *parameters;
    slong cell;
    double *largest; /* for each column: the size of the cell's largest control coordinate */
    slong largest_cell;
} grader;

void pf_grade_clear(pf_grade *grade)
{
    for (slong i = 0; i < grade->shown_count; i++) {
        flint_free(grade->shown[i].at);
        pf_num_clear(&grade->shown[i].exact);
    }
    flint_free(grade->shown);
    flint_free(grade->histogram);
    pf_text_clear(&grade->missing_columns);
}

bool pf_grade_passes(const pf_grade *grade)
{
    return grade->not_finite + grade->missing + grade->too_large == 0;
}

typedef union {
    double value;
    ulong bits;
} double_bits;

enum {
    BUCKET_SHIFT = 45
};

double pf_grade_quantile(const pf_grade *grade, double share)
{
    slong measured = grade->values - grade->not_finite - grade->missing;
    ulong bucket = 0;
    for (slong below = grade->histogram[0]; (double)below < share * (double)measured;)
        below += grade->histogram[++bucket];
    return (double_bits){.bits = bucket << BUCKET_SHIFT}.value;
}

static pf_status find_largest(grader *g)
{
    const pf_evaluator *e = &g->grade->job->evaluator;
    const pf_net_struct *net = pf_shape_net(e->f);
    LOCAL_VEC(point);
    g->largest_cell = g->cell;
    for (slong c = 0; c < e->columns; c++)
        g->largest[c] = e->basis;
    for (slong i = 0; i < pf_cell_size(e) && !e->basis; i++) {
        if (pf_net_project(point, net, pf_net_point(net, pf_cell_point(e, g->cell, i))))
            return PF_FAILED;
        for (slong c = 0; c < e->columns; c++) /* they are floats, so this is exact */
            g->largest[c] = fmax(g->largest[c], fabs(fmpq_get_d(pf_num_fmpq(point->entries + c))));
    }
    return PF_OK;
}

/* The exact results, and the factor by which the basis may enlarge a control coordinate. */
static pf_status compute_row(double *growth, grader *g)
{
    const pf_evaluator *e = &g->grade->job->evaluator;
    pf_rows rows = {g->at, 0, g->functions, 0, &pf_binary64};
    if (pf_find_cells_d(&g->cell, e, g->at, 0, 1) ||
        (g->cell != g->largest_cell && find_largest(g)) ||
        pf_rounded_rows(g->basis, &rows, &g->cell, 1))
        return PF_FAILED;
    *growth = 0;
    for (slong i = 0; i < pf_cell_size(e); i++)
        *growth += fabs(g->functions[i]);
    for (slong i = 0; i < e->parameters; i++)
        if (pf_num_set_d(g->parameters->entries + i, g->at[i]))
            return PF_FAILED;
    return pf_exact_ratios(g->worker, g->cell, g->parameters->entries);
}

/* A fraction that is not reduced. */
typedef struct {
    fmpz_t top;
    fmpz_t bottom;
} ratio;

static void ratio_clear(ratio *r)
{
    fmpz_clear(r->top);
    fmpz_clear(r->bottom);
}

#define LOCAL_RATIO(name) ratio name SCOPED(ratio_clear) = {{0}, {1}}

static void shift_down(ratio *r, slong bits)
{
    fmpz *side = bits > 0 ? r->bottom : r->top;
    fmpz_mul_2exp(side, side, (ulong)FLINT_ABS(bits));
}

static void set_double(ratio *res, double x)
{
    int exponent = 0;
    fmpz_set_d(res->top, frexp(x, &exponent) * 0x1p53);
    fmpz_one(res->bottom);
    shift_down(res, 53 - exponent);
}

/* Whether |top| / bottom > other_top / other_bottom, where neither bottom is negative. */
static bool exceeds(const fmpz_t top, const fmpz_t bottom, const fmpz_t other_top,
                    const fmpz_t other_bottom)
{
    LOCAL_FMPZ(left);
    LOCAL_FMPZ(right);
    fmpz_mul(left, top, other_bottom);
    fmpz_mul(right, other_top, bottom);
    return fmpz_cmpabs(left, right) > 0;
}

/* For the report: the size of r / 2^unit, to a few ulps. */
static double size_in_units(const ratio *r, slong unit)
{
    slong above = 0;
    slong below = 0;
    double size = fabs(fmpz_get_d_2exp(&above, r->top) / fmpz_get_d_2exp(&below, r->bottom));
    return ldexp(size, (int)FLINT_MAX(FLINT_MIN(above - below - unit, 4000), -4000));
}

static void measure(pf_graded *mark, pf_grade *grade, const fmpz_t top, const fmpz_t bottom,
                    double scale)
{
    const pf_float_format *format = grade->job->format;
    const fmpq *share = pf_num_fmpq(grade->near_zero);
    LOCAL_RATIO(error);
    LOCAL_RATIO(size);
    set_double(&error, mark->got);
    fmpz_mul(error.top, error.top, bottom);
    fmpz_submul(error.top, error.bottom, top);
    fmpz_mul(error.bottom, error.bottom, bottom);
    set_double(&size, scale);
    slong own_unit = pf_ulp_exponent(top, bottom, format);
    slong scale_unit = FLINT_MAX(own_unit, pf_ulp_exponent(size.top, size.bottom, format));
    fmpz_mul(size.top, size.top, &share->num);
    fmpz_mul(size.bottom, size.bottom, &share->den);
    mark->near_zero = exceeds(size.top, size.bottom, top, bottom);
    slong unit = mark->near_zero ? scale_unit : own_unit;
    mark->ulps = size_in_units(&error, unit);

    grade->correctly_rounded += mark->got == pf_round_ratio(top, bottom, format);
    grade->near_zeros += mark->near_zero;
    grade->histogram[(double_bits){mark->ulps}.bits >> BUCKET_SHIFT]++;
    grade->worst = fmax(grade->worst, mark->ulps);
    grade->worst_absolute = fmax(grade->worst_absolute, size_in_units(&error, 0));
    grade->worst_of_scale = fmax(grade->worst_of_scale, size_in_units(&error, scale_unit));
    if (mark->near_zero)
        grade->worst_near_zero_own =
            fmax(grade->worst_near_zero_own, size_in_units(&error, own_unit));
    shift_down(&error, unit);
    if (grade->max_ulps)
        grade->too_large += exceeds(error.top, error.bottom, &pf_num_fmpq(grade->max_ulps)->num,
                                    &pf_num_fmpq(grade->max_ulps)->den);
}

static void keep_if_bad(const grader *g, pf_graded mark)
{
    pf_grade *grade = g->grade;
    const pf_evaluator *e = &grade->job->evaluator;
    const fmpz *ratios = g->worker->ratios;
    slong place = grade->shown_count;
    while (place > 0 && grade->shown[place - 1].ulps < mark.ulps)
        place--;
    if (place == grade->most_shown || mark.ulps == 0)
        return;
    if (grade->shown_count == grade->most_shown) {
        flint_free(grade->shown[--grade->shown_count].at);
        pf_num_clear(&grade->shown[grade->shown_count].exact);
    }
    memmove(grade->shown + place + 1, grade->shown + place,
            (size_t)(grade->shown_count++ - place) * sizeof mark);
    mark.at = memcpy(pf_alloc(e->parameters, sizeof(double)), g->at,
                     (size_t)e->parameters * sizeof(double));
    pf_num_init(&mark.exact);
    pf_num_set_ratio(&mark.exact, ratios + mark.column - grade->job->first_result,
                     ratios + e->columns);
    grade->shown[place] = mark;
}

/* Basis functions of another span cannot be compared with ours. */
static pf_status check_spans(const grader *g)
{
    const pf_job *job = g->grade->job;
    for (slong c = job->evaluator.parameters; c < job->first_result; c++) {
        slong span = pf_cell_span(&job->evaluator, g->cell, c - job->evaluator.parameters);
        double given = (double)span;
        if (g->columns[c] >= 0 && pf_records_float(&given, g->records, g->columns[c], &pf_binary64))
            return PF_FAILED;
        if (given != (double)span)
            return pf_fail("this parameter is in span %ld, not %g", span, given) &&
                   pf_records_blame(g->records);
    }
    return PF_OK;
}

static pf_status grade_row(grader *g)
{
    pf_grade *grade = g->grade;
    const pf_job *job = grade->job;
    const pf_evaluator *e = &job->evaluator;
    double growth = 0;
    for (slong i = 0; i < e->parameters; i++)
        if (pf_records_float(g->at + i, g->records, g->columns[i], job->format))
            return PF_FAILED;
    if (compute_row(&growth, g))
        return pf_records_blame(g->records);
    if (check_spans(g))
        return PF_FAILED;

    pf_graded worst = {.ulps = 0};
    for (slong c = 0; c < e->columns; c++) {
        slong source = g->columns[job->first_result + c];
        pf_graded mark = {
            .line = g->records->line, .column = job->first_result + c, .ulps = INFINITY};
        mark.missing = !pf_records_has(g->records, source);
        if (!mark.missing && pf_records_float(&mark.got, g->records, source, job->format))
            return PF_FAILED;
        grade->missing += mark.missing;
        grade->not_finite += !isfinite(mark.got);
        if (!mark.missing && isfinite(mark.got)) {
            grade->most_digits =
                FLINT_MAX(grade->most_digits, pf_records_digits(g->records, source));
            /* The growth may have overflowed, and infinity times 0 must not excuse an error. */
            double scale = fmin(fmin(growth, DBL_MAX) * g->largest[c], 0x1p1023);
            measure(&mark, grade, g->worker->ratios + c, g->worker->ratios + e->columns, scale);
        }
        if (source >= 0 && mark.ulps > worst.ulps)
            worst = mark;
    }
    grade->rows++;
    grade->values += e->columns;
    keep_if_bad(g, worst);
    return PF_OK;
}

pf_status pf_grade_file(pf_grade *grade, const char *path, const char *encoding)
{
    pf_job *job = grade->job;
    pf_evaluator *e = &job->evaluator;
    LOCAL_EVALUATOR(basis);
    LOCAL_RECORDS(records);
    LOCAL_ARRAY(slong, columns, job->width);
    if (pf_evaluator_init(&basis, job->shape, e->orders, true) ||
        pf_records_open(&records, path, encoding, job, job->width, columns))
        return PF_FAILED;
    for (slong c = job->first_result; c < job->width; c++)
        if (columns[c] < 0) {
            pf_text_add(&grade->missing_columns, grade->missing_columns.length > 0 ? ", " : "");
            pf_job_column_name(&grade->missing_columns, job, c);
        }
    grade->unit = records.unit;
    grade->histogram = pf_alloc(PF_ULP_BUCKETS, sizeof(slong));
    grade->shown = pf_alloc(grade->most_shown, sizeof(pf_graded));

    LOCAL_WORKER(worker, e);
    LOCAL_WORKER(basis_worker, &basis);
    LOCAL_ARRAY(double, at, e->parameters);
    LOCAL_ARRAY(double, functions, basis.columns);
    LOCAL_ARRAY(double, largest, e->columns);
    LOCAL_VEC(exact);
    pf_vec_resize(exact, e->parameters);
    grader g = {grade, &records, columns, &worker, &basis_worker, at, functions,
                exact, 0,        largest, -1};
    while (!records.ended)
        if (grade_row(&g) || pf_records_next(&records))
            return PF_FAILED;
    return PF_OK;
}
