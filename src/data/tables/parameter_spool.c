#include "config.h"

#include <errno.h>
#include <unistd.h>

#include "data/tables/columns.h"
#include "data/tables/hard.h"
#include "data/tables/parameter_spool.h"

static pf_status fail_on_file(void)
{
    return pf_fail_as(PF_ERROR_FILE, "cannot keep the parameters in a temporary file: %s",
                      strerror(errno)) &&
           pf_hint("TMPDIR names the folder for it");
}

void pf_spool_clear(pf_spool *spool)
{
    if (spool->data)
        fclose(spool->data);
    if (spool->ends)
        fclose(spool->ends);
}

/* tmpfile would ignore TMPDIR. */
static pf_status append(FILE **file, const void *bytes, size_t size)
{
    if (!*file) {
        LOCAL_TEXT(path);
        const char *folder = getenv("TMPDIR");
        pf_text_printf(&path, "%s/polarform-XXXXXX", folder && *folder ? folder : "/tmp");
        int descriptor = mkstemp(path.data);
        if (descriptor < 0)
            return fail_on_file();
        unlink(path.data);
        *file = fdopen(descriptor, "w+b");
    }
    return (!*file || fwrite(bytes, 1, size, *file) != size) && fail_on_file();
}

static pf_status add_rounded(pf_spool *spool, const double *at)
{
    const pf_evaluator *e = &spool->job->evaluator;
    slong cell = 0;
    spool->count++;
    return (!pf_is_in_domain(e, at) && pf_job_find_cell_d(&cell, spool->job, at)) ||
           append(&spool->data, at, (size_t)e->parameters * sizeof *at);
}

static pf_status add_exact(pf_spool *spool, pf_num_srcptr at)
{
    const pf_evaluator *e = &spool->job->evaluator;
    LOCAL_TEXT(text);
    slong cell = 0;
    for (slong i = 0; i < e->parameters; i++) {
        pf_num_print(&text, at + i);
        pf_text_add_char(&text, '\0');
    }
    spool->count++;
    spool->size += text.length;
    return pf_job_find_cell(&cell, spool->job, at) ||
           append(&spool->data, text.data, (size_t)text.length) ||
           append(&spool->ends, &spool->size, sizeof spool->size);
}

static pf_status add_record(pf_spool *spool, const pf_records *records, const slong *columns,
                            pf_num_ptr exact, double *rounded)
{
    const pf_float_format *format = spool->job->format;
    for (slong i = 0; i < spool->job->evaluator.parameters; i++)
        if (format ? pf_records_float(rounded + i, records, columns[i], format)
                   : pf_records_exact(exact + i, records, columns[i]))
            return PF_FAILED;
    return (format ? add_rounded(spool, rounded) : add_exact(spool, exact)) &&
           pf_records_blame(records);
}

pf_status pf_spool_add_file(pf_spool *spool, const char *path, const char *encoding)
{
    slong n = spool->job->evaluator.parameters;
    LOCAL_RECORDS(records);
    LOCAL_ARRAY(slong, columns, n);
    LOCAL_ARRAY(double, rounded, n);
    LOCAL_VEC(exact);
    pf_vec_resize(exact, n);
    if (pf_records_open(&records, path, encoding, spool->job, n, columns))
        return PF_FAILED;
    while (!records.ended)
        if (add_record(spool, &records, columns, exact->entries, rounded) ||
            pf_records_next(&records))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spool_add(pf_spool *spool, pf_num_srcptr at)
{
    slong n = spool->job->evaluator.parameters;
    if (!spool->job->format)
        return add_exact(spool, at);
    LOCAL_ARRAY(double, rounded, n);
    for (slong i = 0; i < n; i++)
        if (pf_round_input(rounded + i, at + i, spool->job->format))
            return PF_FAILED;
    return add_rounded(spool, rounded);
}

static pf_status add_hard_point(void *spool, pf_num_srcptr at)
{
    return pf_spool_add(spool, at);
}

pf_status pf_spool_add_hard(pf_spool *spool)
{
    const pf_job *job = spool->job;
    return pf_visit_hard(add_hard_point, spool, job->shape,
                         job->format ? job->format : &pf_binary64);
}

pf_status pf_spool_finish(pf_spool *spool)
{
    return ((spool->data && fflush(spool->data) != 0) ||
            (spool->ends && fflush(spool->ends) != 0)) &&
           fail_on_file();
}

static pf_status read_back(void *res, FILE *file, slong offset, slong size)
{
    return pread(fileno(file), res, (size_t)size, offset) != size && fail_on_file();
}

pf_status pf_spool_exact(pf_num_ptr res, slong stride, const pf_spool *spool, slong first,
                         slong count)
{
    const slong size = sizeof(slong);
    slong n = spool->job->evaluator.parameters;
    slong start = 0;
    slong end = 0;
    if ((first > 0 && read_back(&start, spool->ends, (first - 1) * size, size)) ||
        read_back(&end, spool->ends, (first + count - 1) * size, size))
        return PF_FAILED;
    LOCAL_ARRAY(char, text, end - start);
    if (read_back(text, spool->data, start, end - start))
        return PF_FAILED;
    const char *next = text;
    for (slong k = 0; k < count * n; k++, next += strlen(next) + 1)
        if (pf_num_set_str(res + k / n * stride + k % n, next))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_spool_rounded(double *res, slong stride, const pf_spool *spool, slong first,
                           slong count)
{
    slong n = spool->job->evaluator.parameters;
    slong row_size = n * (slong)sizeof(double);
    LOCAL_ARRAY(double, rows, count *n);
    if (read_back(rows, spool->data, first * row_size, count * row_size))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < n; j++)
            res[i * stride + j] = rows[i * n + j];
    return PF_OK;
}
