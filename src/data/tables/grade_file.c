/* Grading the rows of a CSV or .npy file. */
#include "data/tables/grade.h"

typedef struct {
    pf_grade *grade;
    pf_model *model;
    pf_records *records;
    pf_matches *matches;
    pf_grader *graders; /* one for each job, set up when its first row comes */
    double *numbers;    /* of the current row */
    bool *missing;
} sitting;

static void sitting_clear(sitting *s)
{
    for (slong i = 0; i < s->model->count; i++)
        pf_grader_clear(s->graders + i);
    flint_free(s->graders);
    flint_free(s->numbers);
    flint_free(s->missing);
}

static void add_to_list(pf_text *list, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = pf_text_str(list); *at; at += strspn(at, ", ")) {
        if (strncmp(at, name, length) == 0 && (!at[length] || at[length] == ','))
            return;
        at += strcspn(at, ",");
    }
    pf_text_printf(list, "%s%s", list->length > 0 ? ", " : "", name);
}

static pf_status start_grader(sitting *s, slong i, const pf_match *match)
{
    pf_job *job = s->model->jobs + i;
    for (slong c = job->first_result; c < match->width; c++)
        if (match->columns[c] < 0)
            add_to_list(&s->grade->missing_columns,
                        s->model->names[s->model->members[i].places[c]]);
    if (pf_grader_init(s->graders + i, s->grade, job, match->all_basis))
        return pf_model_blame(s->model, i);
    s->graders[i].index = s->model->indexed ? s->model->members[i].index : -1;
    return PF_OK;
}

static pf_status read_numbers(sitting *s, const pf_job *job, const pf_match *match)
{
    for (slong c = 0; c < match->width; c++) {
        slong source = match->columns[c];
        bool is_span = c >= job->evaluator.parameters && c < job->first_result;
        s->numbers[c] = 0;
        s->missing[c] = c >= job->evaluator.parameters && !pf_records_has(s->records, source);
        if (s->missing[c])
            continue;
        if (pf_records_float(s->numbers + c, s->records, source,
                             is_span ? &pf_binary64 : job->format))
            return PF_FAILED;
        if (c >= job->first_result)
            s->grade->most_digits =
                FLINT_MAX(s->grade->most_digits, pf_records_digits(s->records, source));
    }
    return PF_OK;
}

/* Basis functions of another span cannot be compared with ours. */
static pf_status check_spans(const sitting *s, const pf_grader *g)
{
    const pf_evaluator *e = &g->job->evaluator;
    for (slong c = e->parameters; c < g->job->first_result; c++) {
        slong span = pf_cell_span(e, g->cell, c - e->parameters);
        if (!s->missing[c] && s->numbers[c] != (double)span)
            return pf_fail("this parameter is in span %ld, not %g", span, s->numbers[c]);
    }
    return PF_OK;
}

static pf_status offer_to_rescale(const pf_job *job, const double *at)
{
    for (slong i = 0; i < job->evaluator.parameters; i++)
        if (!(at[i] >= 0 && at[i] <= 1))
            return PF_FAILED;
    if (job->extrapolate || !pf_job_is_beyond(job, at))
        return PF_FAILED;
    return pf_hint("if the other program rescaled the knots to [0, 1], give --rescale-knots; "
                   "--extrapolate continues the end spans");
}

static pf_status grade_row(sitting *s)
{
    const pf_match *match = NULL;
    slong i = 0;
    if (pf_matches_job(&i, s->matches) || pf_matches_get(&match, s->matches, i) ||
        (!s->graders[i].job && start_grader(s, i, match)) ||
        read_numbers(s, s->model->jobs + i, match))
        return PF_FAILED;
    const pf_job *job = s->model->jobs + i;
    pf_result_row row = {s->records->line, s->numbers, s->numbers + job->first_result,
                         s->missing + job->first_result};
    return ((pf_grader_add(s->graders + i, &row) && offer_to_rescale(job, row.at)) ||
            check_spans(s, s->graders + i)) &&
           pf_model_blame(s->model, i) && pf_records_blame(s->records);
}

pf_status pf_grade_records(pf_grade *grade, pf_model *model, pf_records *records)
{
    slong widest = model->width + pf_records_width(records);
    LOCAL_MATCHES(matches);
    sitting s SCOPED(sitting_clear) = {grade,
                                       model,
                                       records,
                                       &matches,
                                       pf_alloc(model->count, sizeof(pf_grader)),
                                       pf_alloc(widest, sizeof(double)),
                                       pf_alloc(widest, sizeof(bool))};
    grade->unit = records->unit;
    if (pf_matches_init(&matches, records, model, false))
        return PF_FAILED;
    while (!records->ended)
        if (grade_row(&s) || pf_records_next(records))
            return PF_FAILED;
    for (slong i = 0; i < model->count; i++) {
        pf_text *lacking = &grade->missing_splines;
        if (s.graders[i].job)
            pf_grader_diagnose(s.graders + i);
        else
            pf_text_printf(lacking, "%s%ld", lacking->length > 0 ? ", " : "",
                           model->members[i].index);
        grade->splines += model->indexed && s.graders[i].job;
    }
    return PF_OK;
}
