#include <math.h>

#include "data/tables/columns.h"

void pf_records_note(const pf_records *records, const pf_text *note)
{
    if (!strstr(pf_text_str(records->notes), note->data))
        pf_text_printf(records->notes, "%s: %s\n", records->name, note->data);
}

void pf_match_all_basis(pf_match *match, const pf_records *records, const pf_job *job, slong first)
{
    LOCAL_TEXT(note);
    slong count = pf_net_count(pf_shape_net(job->shape));
    match->all_basis = true;
    match->width = job->first_result + count;
    match->columns = flint_realloc(match->columns, (size_t)match->width * sizeof(slong));
    for (slong c = job->evaluator.parameters; c < match->width; c++)
        match->columns[c] = c < job->first_result ? -1 : first + c - job->first_result;
    pf_text_printf(&note, "took %ld columns as all the basis functions, as in a design matrix",
                   count);
    pf_records_note(records, &note);
}

/* Rows of all basis functions may be as wide as our own. But the functions sum to 1, and their
   derivatives to 0, so the first row shows whether spans stand before them. */
static bool starts_with_spans(const pf_records *records, const pf_job *job)
{
    const pf_evaluator *e = &job->evaluator;
    double at[2] = {0, 0};
    double spans = 0;
    double excess = -1;
    double x = 0;
    slong cell = 0;
    for (slong c = 0; c < job->width; c++) {
        if (pf_records_float(&x, records, c, job->format))
            return true;
        if (c < e->parameters) {
            at[c] = x;
            excess = e->orders[c] > 0 ? 0 : excess;
        } else {
            *(c < job->first_result ? &spans : &excess) += x;
        }
    }
    if (spans != 0 || pf_job_find_cell_d(&cell, job, at))
        return spans == floor(spans) && !(fabs(excess + spans) < fabs(excess));
    return pf_cell_span(e, cell, 0) + (e->parameters == 2 ? pf_cell_span(e, cell, 1) : 0) == 0;
}

static pf_status match_by_position(pf_match *match, const pf_records *records, const pf_job *job)
{
    LOCAL_TEXT(names);
    LOCAL_TEXT(note);
    slong width = pf_records_width(records);
    slong n = job->evaluator.parameters;
    slong spans = match->width > n ? job->first_result - n : 0;
    for (slong c = 0; c < match->width; c++)
        match->columns[c] = c < width ? c : -1;
    if (spans > 0 && width == job->width - spans) {
        for (slong c = n; c < job->width; c++)
            match->columns[c] = c < job->first_result ? -1 : c - spans;
        return PF_OK;
    }
    if (spans > 0 && width == n + pf_net_count(pf_shape_net(job->shape)) &&
        (width != job->width || !starts_with_spans(records, job))) {
        pf_match_all_basis(match, records, job, n);
        return PF_OK;
    }
    pf_job_column_names(&names, job, match->width, "", ",");
    pf_text_abridge(&names, 80);
    if (width < n || (width > match->width && match->width > n))
        return pf_fail("%s has %ld column%s and no names for them, but this job has %ld: %s",
                       records->name, width, pf_plural(width), match->width, names.data);
    if (width > match->width) {
        pf_text_printf(&note, "took %s from the first of its %ld columns", names.data, width);
        pf_records_note(records, &note);
    }
    return PF_OK;
}

pf_status pf_records_open(pf_records *records, const char *path, const char *encoding, pf_job *job,
                          slong count, slong *columns)
{
    pf_match match = {.width = count};
    match.columns = columns;
    return pf_records_start(records, path, (pf_csv_options){encoding, count == 1}, &job->notes) ||
           (records->csv.header_line ? pf_match_by_name(&match, records, job, true)
                                     : match_by_position(&match, records, job));
}

pf_status pf_matches_init(pf_matches *res, pf_records *records, const pf_model *model,
                          bool only_parameters)
{
    const pf_csv *csv = &records->csv;
    slong width = pf_records_width(records);
    LOCAL_TEXT(names);
    *res =
        (pf_matches){records, model, only_parameters, -1, pf_alloc(model->count, sizeof(pf_match))};
    if (!model->indexed)
        return PF_OK;
    if (csv->header_line) {
        res->index_column = pf_csv_column(csv, "index");
        if (res->index_column == PF_CSV_MANY_COLUMNS)
            return pf_fail("%s:%ld: two columns are called `index`", csv->name, csv->header_line);
        return res->index_column < 0 && !only_parameters &&
               pf_fail("%s:%ld: the header has no column `index` to tell each row's spline",
                       csv->name, csv->header_line);
    }
    if (only_parameters && width < model->first_span)
        return PF_OK;
    res->index_column = 0;
    pf_model_column_names(&names, model, "", ",");
    pf_text_abridge(&names, 80);
    return width != model->width && !(only_parameters && width == model->first_span) &&
           pf_fail("%s has %ld column%s and no names for them, but these splines have %ld: %s",
                   records->name, width, pf_plural(width), model->width, names.data);
}

void pf_matches_clear(pf_matches *matches)
{
    for (slong i = 0; matches->matches && i < matches->model->count; i++)
        flint_free(matches->matches[i].columns);
    flint_free(matches->matches);
}

pf_status pf_matches_job(slong *res, const pf_matches *matches)
{
    double index = 0;
    *res = 0;
    return matches->index_column >= 0 &&
           (pf_records_float(&index, matches->records, matches->index_column, &pf_binary64) ||
            (pf_model_find(res, matches->model, index) && pf_records_blame(matches->records)));
}

pf_status pf_matches_get(const pf_match **res, pf_matches *matches, slong job)
{
    const pf_model *model = matches->model;
    const pf_job *wanted = model->jobs + job;
    pf_match *match = matches->matches + job;
    *res = match;
    if (match->columns)
        return PF_OK;
    match->width = matches->only_parameters ? wanted->evaluator.parameters : wanted->width;
    match->columns = pf_alloc(match->width, sizeof(slong));
    if (matches->records->csv.header_line)
        return pf_match_by_name(match, matches->records, wanted, !model->indexed) &&
               pf_model_blame(model, job);
    if (matches->index_column < 0)
        return match_by_position(match, matches->records, wanted) && pf_model_blame(model, job);
    memcpy(match->columns, model->members[job].places, (size_t)match->width * sizeof(slong));
    return PF_OK;
}
