#include "config.h"

#include <errno.h>
#include <math.h>
#include <unistd.h>

#include "data/tables/parameter_spool.h"
#include "data/tables/records.h"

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
    return pf_find_cells_d(&cell, e, at, 0, 1) ||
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
    return pf_find_cell(&cell, e, at) || append(&spool->data, text.data, (size_t)text.length) ||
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

static pf_status add_point(pf_spool *spool, pf_num_srcptr at)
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

/* x, between the floats that are next to it. One that is infinite gives way to x. */
static pf_status with_neighbours(pf_vec_t res, const pf_num_t x, const pf_job *job)
{
    double around[2];
    pf_vec_resize(res, 0);
    pf_vec_append_copies(res, x, 3);
    return pf_floats_around(around, x, job->format ? job->format : &pf_binary64) ||
           (isfinite(around[0]) && pf_num_set_d(res->entries, around[0])) ||
           (isfinite(around[1]) && pf_num_set_d(res->entries + 2, around[1]));
}

/* The list stays in rising order, without repeats. */
static pf_status add_between(pf_vec_t list, const pf_num_t x, const pf_num_t end)
{
    int after_last = 0;
    int after_end = 0;
    if (pf_num_cmp(&after_last, x, list->entries + list->length - 1) ||
        pf_num_cmp(&after_end, x, end))
        return PF_FAILED;
    if (after_last > 0 && after_end < 0)
        pf_vec_append(list, x);
    return PF_OK;
}

static pf_status hard_along(pf_vec_t res, const pf_knots *knots, const pf_job *job)
{
    LOCAL_VEC(start);
    LOCAL_VEC(end);
    pf_vec_append(res, pf_knot(knots, knots->degree));
    FOR_SPANS (k, knots) {
        if (with_neighbours(start, pf_knot(knots, k), job) ||
            with_neighbours(end, pf_knot(knots, k + 1), job) ||
            add_between(res, start->entries + 2, end->entries + 1) ||
            add_between(res, end->entries, end->entries + 1))
            return PF_FAILED;
        pf_vec_append(res, end->entries + 1);
    }
    return PF_OK;
}

static pf_status add_around_vertices(pf_spool *spool, const pf_mat_t vertices)
{
    LOCAL_VEC(at);
    LOCAL_VEC(near);
    for (slong v = 0; v < vertices->rows; v++) {
        pf_vec_set_row(at, pf_mat_row(vertices, v), vertices->cols);
        if (add_point(spool, at->entries))
            return PF_FAILED;
        for (slong k = 0; k < 2 * at->length; k++) {
            if (with_neighbours(near, pf_mat_row(vertices, v) + k / 2, spool->job))
                return PF_FAILED;
            pf_num_set(at->entries + k / 2, near->entries + 2 * (k % 2));
            if (add_point(spool, at->entries))
                return PF_FAILED;
            pf_num_set(at->entries + k / 2, near->entries + 1);
        }
    }
    return PF_OK;
}

pf_status pf_spool_add_hard(pf_spool *spool)
{
    const pf_shape_struct *f = spool->job->shape;
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    if (f->is_simplex)
        return add_around_vertices(spool, f->as.simplex->vertices);
    if (f->as.spline->axes == 1)
        pf_vec_resize(v, 1);
    else if (hard_along(v, f->as.spline->knots + 1, spool->job))
        return PF_FAILED;
    if (hard_along(u, f->as.spline->knots, spool->job))
        return PF_FAILED;
    for (slong i = 0; i < u->length; i++)
        for (slong j = 0; j < v->length; j++)
            if (add_point(spool, (pf_num_struct[]){u->entries[i], v->entries[j]}))
                return PF_FAILED;
    return PF_OK;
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
