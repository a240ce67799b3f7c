/* One table of several splines, whose rows come spline by spline. */
#include "data/tables/columns.h"
#include "data/tables/table.h"

/* The parameters that a file lists for each job, end to end. They are kept in memory, since a
   model may have more splines than a process may have files. */
typedef struct {
    pf_vec_struct *lists;
    slong count;
    slong numbers;
} listing;

static void listing_clear(listing *listed)
{
    for (slong i = 0; i < listed->count; i++)
        pf_vec_clear(listed->lists + i);
    flint_free(listed->lists);
}

static pf_status list_parameter(listing *listed, pf_matches *matches, slong i)
{
    const pf_records *records = matches->records;
    const pf_job *job = matches->model->jobs + i;
    const pf_match *match = NULL;
    pf_vec_struct *list = listed->lists + i;
    slong first = list->length;
    slong cell = 0;
    if (pf_matches_get(&match, matches, i))
        return PF_FAILED;
    pf_vec_append_copies(list, pf_zero, job->evaluator.parameters);
    for (slong k = 0; k < job->evaluator.parameters; k++) {
        pf_num_ptr t = list->entries + first + k;
        double rounded = 0;
        if (pf_records_exact(t, records, match->columns[k]))
            return PF_FAILED;
        if (job->format && (pf_round_input(&rounded, t, job->format) || pf_num_set_d(t, rounded)))
            return pf_records_blame(records);
    }
    listed->numbers += job->evaluator.parameters;
    if (pf_check_limit(PF_LIMIT_LENGTH, listed->numbers, "the count of listed parameters") ||
        (pf_job_find_cell(&cell, job, list->entries + first) && pf_model_blame(matches->model, i)))
        return pf_records_blame(records);
    return PF_OK;
}

/* A row is for the spline that its index names. Without that column, it is for all of them. */
static pf_status read_listing(listing *listed, pf_model *model, const pf_table_plan *plan)
{
    LOCAL_RECORDS(records);
    LOCAL_MATCHES(matches);
    pf_csv_options options = {plan->encoding, model->first_span == 2};
    if (pf_records_start(&records, plan->path, options, &model->notes) ||
        pf_matches_init(&matches, &records, model, true))
        return PF_FAILED;
    while (!records.ended) {
        slong i = 0;
        if (pf_matches_job(&i, &matches))
            return PF_FAILED;
        for (slong end = matches.index_column >= 0 ? i + 1 : model->count; i < end; i++)
            if (list_parameter(listed, &matches, i))
                return PF_FAILED;
        if (pf_records_next(&records))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status add_rows(pf_table *table, const pf_table_plan *plan, const pf_vec_t list)
{
    table->spool.job = table->job;
    if (plan->samples > 0 && pf_samples_init(&table->samples, table->job->shape, plan->samples))
        return PF_FAILED;
    for (slong k = 0; k < list->length; k += table->job->evaluator.parameters)
        if (pf_spool_add(&table->spool, list->entries + k))
            return PF_FAILED;
    return plan->hard && pf_spool_add_hard(&table->spool);
}

/* The rows of job i are rows starts[i] to starts[i + 1] - 1 of the whole. */
static pf_status count_rows(slong *starts, pf_model *model, const pf_table_plan *plan,
                            const listing *listed)
{
    for (slong i = 0; i < model->count; i++) {
        pf_table table SCOPED(pf_table_clear) = {.job = model->jobs + i};
        if (add_rows(&table, plan, listed->lists + i))
            return pf_model_blame(model, i);
        starts[i + 1] = starts[i] + table.samples.count + table.spool.count;
        if (starts[i + 1] > WORD(1) << 53)
            return pf_fail_as(PF_ERROR_LIMIT, "so many rows are past the fixed limit of 2^53");
    }
    return PF_OK;
}

pf_status pf_table_write_model(pf_sink *sink, const pf_table *style, pf_model *model,
                               const pf_table_plan *plan)
{
    listing listed SCOPED(listing_clear) = {pf_alloc(model->count, sizeof(pf_vec_struct)),
                                            model->count, 0};
    LOCAL_ARRAY(slong, starts, model->count + 1);
    LOCAL_TEXT(head);
    LOCAL_TEXT(tail);
    if ((plan->path && read_listing(&listed, model, plan)) ||
        count_rows(starts, model, plan, &listed))
        return PF_FAILED;
    pf_table whole = *style;
    whole.model = model;
    whole.samples.count = starts[model->count];
    pf_table_choose_part(&whole, plan->part, plan->parts);
    pf_table_print_head(&head, &whole);
    pf_table_print_tail(&tail, &whole);
    if (pf_sink_write(sink, head.data, head.length))
        return PF_FAILED;
    for (slong i = 0; i < model->count; i++) {
        pf_table table SCOPED(pf_table_clear) = *style;
        table.job = model->jobs + i;
        table.model = model;
        table.on_progress = NULL;
        table.first = FLINT_MAX(whole.first, starts[i]) - starts[i];
        table.end = FLINT_MIN(whole.end, starts[i + 1]) - starts[i];
        table.follows = starts[i] > whole.first;
        if (table.first >= table.end)
            continue;
        if (add_rows(&table, plan, listed.lists + i) || pf_table_write_rows(sink, &table))
            return pf_model_blame(model, i);
        if (whole.on_progress)
            whole.on_progress(starts[i] + table.end - whole.first, whole.end - whole.first);
    }
    return pf_sink_write(sink, tail.data, tail.length);
}
