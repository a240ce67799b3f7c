#include <pthread.h>

#include "base/threads.h"
#include "data/tables/table.h"

void pf_table_clear(pf_table *table)
{
    pf_samples_clear(&table->samples);
    pf_spool_clear(&table->spool);
}

void pf_table_choose_part(pf_table *table, slong part, slong parts)
{
    slong rows = table->samples.count + table->spool.count;
    table->first = rows / parts * part + FLINT_MIN(part, rows % parts);
    table->end = table->first + rows / parts + (part < rows % parts);
    table->continues = part > 0;
}

/* Each thread takes the next block, computes it, and waits for its turn to write. A failure waits
   its turn too, so that the output and the message are the same for any count of threads. */
typedef struct {
    pf_table *table;
    pf_sink *sink;
    slong block_rows;
    atomic_long next;
    pthread_mutex_t lock;
    pthread_cond_t moved;
    slong written; /* the first row that is still to be written, or -1 after a failure */
} pipeline;

typedef struct {
    const pf_table *table;
    pf_worker *worker;
    pf_worker *ruler;
    slong first;
    slong count;
    slong *cells;
    double *floats;
    pf_num_ptr numbers;
    pf_text *text;
} block;

static pf_status take_parameters(const block *b)
{
    const pf_table *table = b->table;
    slong width = table->job->width;
    slong sampled = FLINT_MAX(FLINT_MIN(table->samples.count - b->first, b->count), 0);
    slong listed = b->count - sampled;
    slong first_listed = b->first + sampled - table->samples.count;
    if (b->floats)
        return (sampled > 0 && pf_samples_rounded(b->floats, width, &table->samples, b->ruler,
                                                  b->first, sampled, table->job->format)) ||
               (listed > 0 && pf_spool_rounded(b->floats + sampled * width, width, &table->spool,
                                               first_listed, listed));
    return (sampled > 0 &&
            pf_samples_exact(b->numbers, width, &table->samples, b->ruler, b->first, sampled)) ||
           (listed > 0 && pf_spool_exact(b->numbers + sampled * width, width, &table->spool,
                                         first_listed, listed));
}

static pf_status compute_floats(const block *b)
{
    const pf_job *job = b->table->job;
    const pf_evaluator *e = &job->evaluator;
    pf_rows rows = {b->floats, job->width, b->floats + job->first_result, job->width, job->format};
    if (pf_job_rounded_rows(b->cells, job, b->worker, &rows, b->count))
        return PF_FAILED;
    for (slong column = e->parameters; column < job->first_result; column++)
        for (slong i = 0; i < b->count; i++)
            b->floats[i * job->width + column] =
                (double)pf_cell_span(e, b->cells[i], column - e->parameters);
    return PF_OK;
}

static pf_status compute_numbers(const block *b, slong i)
{
    const pf_job *job = b->table->job;
    const pf_evaluator *e = &job->evaluator;
    pf_num_ptr row = b->numbers + i * job->width;
    for (slong j = 0; b->floats && j < e->parameters; j++)
        if (pf_num_set_d(row + j, b->floats[i * job->width + j]))
            return PF_FAILED;
    if (pf_job_find_cell(b->cells, job, row))
        return PF_FAILED;
    for (slong column = e->parameters; column < job->first_result; column++)
        pf_num_set_si(row + column, pf_cell_span(e, *b->cells, column - e->parameters));
    return pf_job_exact_row(row + job->first_result, job, b->worker, *b->cells, row);
}

/* Such rows are written as they are, or narrowed. */
static bool is_raw(const pf_table *table)
{
    return table->style == PF_TABLE_NPY && !table->model;
}

static void narrow(const block *b)
{
    slong count = b->count * b->table->job->width;
    char *bytes = pf_text_reserve(b->text, count * (slong)sizeof(float));
    for (slong i = 0; i < count; i++)
        memcpy(bytes + i * (slong)sizeof(float), &(float){(float)b->floats[i]}, sizeof(float));
    b->text->length = count * (slong)sizeof(float);
}

static pf_status compute(const block *b)
{
    slong width = b->table->job->width;
    pf_text_truncate(b->text, 0);
    if (pf_check_stop() || take_parameters(b) || (!b->numbers && compute_floats(b)))
        return PF_FAILED;
    if (is_raw(b->table) && b->table->job->format == &pf_binary32)
        narrow(b);
    for (slong i = 0; i < b->count && !is_raw(b->table); i++)
        if ((b->numbers && compute_numbers(b, i)) ||
            pf_table_print_row(b->text, b->table, b->first + i,
                               b->floats ? b->floats + i * width : NULL,
                               b->numbers ? b->numbers + i * width : NULL))
            return PF_FAILED;
    return PF_OK;
}

static pf_status write_block(pf_sink *sink, const block *b)
{
    const pf_table *table = b->table;
    if (table->on_progress)
        table->on_progress(b->first + b->count - table->first, table->end - table->first);
    if (is_raw(table) && table->job->format == &pf_binary64)
        return pf_sink_write(sink, (const char *)b->floats,
                             b->count * table->job->width * (slong)sizeof(double));
    return pf_sink_write(sink, b->text->data, b->text->length);
}

static pf_status write_in_turn(pipeline *p, const block *b, pf_status status)
{
    pthread_mutex_lock(&p->lock);
    while (p->written >= 0 && p->written < b->first)
        pthread_cond_wait(&p->moved, &p->lock);
    if (p->written >= 0) {
        status = status || write_block(p->sink, b);
        p->written = status ? -1 : b->first + b->count;
    }
    if (p->written < 0)
        atomic_store(&p->next, p->table->end);
    pthread_cond_broadcast(&p->moved);
    pthread_mutex_unlock(&p->lock);
    return status;
}

static pf_status work(void *context, slong *first)
{
    pipeline *p = context;
    pf_table *table = p->table;
    slong size = p->block_rows * table->job->width;
    LOCAL_WORKER(worker, &table->job->evaluator);
    LOCAL_WORKER(ruler, &table->samples.evaluator);
    LOCAL_ARRAY(slong, cells, p->block_rows);
    LOCAL_ARRAY(double, floats, size);
    LOCAL_VEC(numbers);
    LOCAL_TEXT(text);
    pf_vec_resize(numbers, pf_table_has_floats(table) ? 0 : size);
    block b = {.table = table, .worker = &worker, .ruler = &ruler, .cells = cells, .text = &text};
    b.floats = table->job->format ? floats : NULL;
    b.numbers = pf_table_has_floats(table) ? NULL : numbers->entries;
    while ((*first = b.first = atomic_fetch_add(&p->next, p->block_rows)) < table->end) {
        b.count = FLINT_MIN(p->block_rows, table->end - b.first);
        if (write_in_turn(p, &b, compute(&b)))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_table_write_rows(pf_sink *sink, pf_table *table)
{
    enum {
        FLOATS_IN_BLOCK = 1 << 15,
        NUMBERS_IN_BLOCK = 1 << 10
    };
    slong entries = pf_table_has_floats(table) ? FLOATS_IN_BLOCK : NUMBERS_IN_BLOCK;
    pipeline p = {table,
                  sink,
                  FLINT_MAX(entries / table->job->width, 1),
                  table->first,
                  PTHREAD_MUTEX_INITIALIZER,
                  PTHREAD_COND_INITIALIZER,
                  table->first};
    return pf_spool_finish(&table->spool) ||
           pf_run_threads(work, &p, (table->end - table->first) / p.block_rows);
}

pf_status pf_table_write(pf_sink *sink, pf_table *table)
{
    LOCAL_TEXT(head);
    LOCAL_TEXT(tail);
    pf_table_print_head(&head, table);
    pf_table_print_tail(&tail, table);
    return pf_spool_finish(&table->spool) || pf_sink_write(sink, head.data, head.length) ||
           pf_table_write_rows(sink, table) || pf_sink_write(sink, tail.data, tail.length);
}
