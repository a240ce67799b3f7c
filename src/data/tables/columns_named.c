/* A job's columns under a header. Our own names come first. Other names are taken only where the
   count of columns leaves one reading, and a note tells of it. */
#include <ctype.h>

#include "data/tables/columns.h"

typedef struct {
    pf_match *match;
    const pf_records *records;
    const pf_csv *csv;
    const pf_job *job;
    slong *spare; /* the file's columns that are not yet used, and could hold numbers of the job */
    slong spare_count;
} matcher;

static const char *title_of(const matcher *m, slong column)
{
    return pf_cell(&m->csv->header, column);
}

static slong count_found(const matcher *m, slong first, slong end)
{
    slong count = 0;
    for (slong c = first; c < end; c++)
        count += m->match->columns[c] >= 0;
    return count;
}

/* pandas writes its row numbers under an empty name, or under `index`. */
static void list_spare(matcher *m)
{
    slong index = pf_csv_column(m->csv, "index");
    LOCAL_ARRAY(bool, used, m->csv->width);
    for (slong c = 0; c < m->match->width; c++)
        if (m->match->columns[c] >= 0)
            used[m->match->columns[c]] = true;
    m->spare_count = 0;
    for (slong column = 0; column < m->csv->width; column++)
        if (!used[column] && column != index && *title_of(m, column))
            m->spare[m->spare_count++] = column;
}

static void take(matcher *m, slong first, const slong *columns, slong count)
{
    LOCAL_TEXT(note);
    for (slong i = 0; i < count; i++) {
        m->match->columns[first + i] = columns[i];
        pf_text_printf(&note, "%s`%s` as ", i > 0 ? ", " : "took ",
                       pf_excerpt(title_of(m, columns[i])));
        pf_job_column_name(&note, m->job, first + i);
    }
    pf_text_abridge(&note, 160);
    pf_records_note(m->records, &note);
    list_spare(m);
}

/* The graph of a function is headed x,y or x,y,z, so there x is no result. */
static bool take_graph_parameters(matcher *m)
{
    const pf_evaluator *e = &m->job->evaluator;
    slong columns[2] = {pf_csv_column(m->csv, "x"), pf_csv_column(m->csv, "y")};
    bool is_function = e->basis || e->columns == 1;
    if (!is_function || e->parameters > 2 || columns[0] < 0 || columns[e->parameters - 1] < 0)
        return false;
    for (slong c = e->parameters; c < m->match->width; c++)
        if (m->match->columns[c] == columns[0] && m->spare_count > 0 && m->spare[0] < columns[0] &&
            m->spare[0] != columns[1] && m->spare_count == e->parameters)
            return false; /* as in s,x */
    for (slong c = e->parameters; c < m->match->width; c++)
        m->match->columns[c] = m->match->columns[c] == columns[0] ? -1 : m->match->columns[c];
    take(m, 0, columns, e->parameters);
    return true;
}

/* The first of the other names for t. The choice is told if there is one, as in time,u. */
static void take_alias(matcher *m)
{
    static const char *const aliases[] = {"u", "param", "params", "parameter", "time"};
    slong found[COUNT_OF(aliases)];
    slong count = 0;
    for (slong i = 0; i < COUNT_OF(aliases); i++) {
        found[count] = pf_csv_column(m->csv, aliases[i]);
        count += found[count] >= 0;
    }
    if (count == 1)
        m->match->columns[0] = found[0];
    if (count > 1)
        take(m, 0, found, 1);
}

static void find_parameters(matcher *m)
{
    slong n = m->job->evaluator.parameters;
    slong *columns = m->match->columns;
    if (n == 1 && columns[0] < 0)
        take_alias(m);
    if (m->csv->width == 1 && m->match->width == 1)
        columns[0] = 0;
    list_spare(m);
    if (count_found(m, 0, n) > 0 || take_graph_parameters(m))
        return;
    slong results = m->job->width - m->job->first_result;
    bool unnamed = m->match->width > n && count_found(m, n, m->match->width) == 0;
    if (m->spare_count == n + (unnamed ? results : 0) && m->spare[0] <= 1)
        take(m, 0, m->spare, n);
}

/* Names such as dy,dx or Py,Px go by their last letters. */
static void sort_by_letter(matcher *m)
{
    slong sorted[3] = {-1, -1, -1};
    for (slong i = 0; i < m->spare_count; i++) {
        const char *title = title_of(m, m->spare[i]);
        slong axis = tolower((unsigned char)title[strlen(title) - 1]) - 'x';
        if (axis < 0 || axis >= FLINT_MIN(m->spare_count, 3) || sorted[axis] >= 0)
            return;
        sorted[axis] = m->spare[i];
    }
    memcpy(m->spare, sorted, (size_t)m->spare_count * sizeof(slong));
}

/* The column y of a function's graph, or z over two parameters, whatever stands beside it. */
static slong find_height(const matcher *m)
{
    const pf_evaluator *e = &m->job->evaluator;
    slong column = pf_csv_column(m->csv, e->parameters == 1 ? "y" : "z");
    bool plain = !e->basis && e->columns == 1 && e->parameters <= 2;
    for (slong i = 0; i < e->parameters; i++)
        plain &= e->orders[i] == 0;
    return plain ? column : -1;
}

static void find_results(matcher *m, bool alone)
{
    const pf_job *job = m->job;
    slong results = job->width - job->first_result;
    slong named = count_found(m, job->first_result, job->width);
    slong all = pf_net_count(pf_shape_net(job->shape));
    slong first = m->csv->width - all;
    bool has_spans = count_found(m, job->evaluator.parameters, job->first_result) > 0;
    bool leads = true;
    slong height = find_height(m);
    for (slong c = 0; c < job->evaluator.parameters; c++)
        leads &= m->match->columns[c] < first;
    if (alone && job->evaluator.basis && !has_spans && leads && all > results &&
        named + m->spare_count == all) {
        pf_match_all_basis(m->match, m->records, job, first);
    } else if (m->spare_count == results && named == 0) {
        sort_by_letter(m);
        take(m, job->first_result, m->spare, results);
    } else if (named == 0 && height >= 0) {
        take(m, job->first_result, &height, 1);
    }
}

/* A grade that passes says nothing of these, though one may be a coordinate or a derivative. */
static void note_ungraded(matcher *m)
{
    LOCAL_TEXT(note);
    list_spare(m);
    for (slong i = 0; i < m->spare_count; i++)
        pf_text_printf(&note, "%s`%s`", i > 0 ? ", " : "did not grade ",
                       pf_excerpt(title_of(m, m->spare[i])));
    if (m->spare_count == 0)
        return;
    pf_text_abridge(&note, 160);
    pf_records_note(m->records, &note);
}

pf_status pf_match_by_name(pf_match *match, const pf_records *records, const pf_job *job,
                           bool alone)
{
    const pf_csv *csv = &records->csv;
    LOCAL_ARRAY(slong, spare, csv->width);
    matcher m = {match, records, csv, job, spare, 0};
    for (slong c = 0; c < match->width; c++) {
        LOCAL_TEXT(name);
        pf_job_column_name(&name, job, c);
        match->columns[c] = pf_csv_column(csv, name.data);
        if (match->columns[c] == PF_CSV_MANY_COLUMNS)
            return pf_fail("%s:%ld: two columns are called `%s`", csv->name, csv->header_line,
                           name.data);
    }
    find_parameters(&m);
    for (slong c = 0; c < job->evaluator.parameters; c++) {
        LOCAL_TEXT(name);
        pf_job_column_name(&name, job, c);
        if (match->columns[c] < 0)
            return pf_fail("%s:%ld: the header has no column `%s` for the parameter", csv->name,
                           csv->header_line, name.data);
    }
    if (match->width == job->evaluator.parameters)
        return PF_OK;
    find_results(&m, alone);
    if (alone)
        note_ungraded(&m);
    return PF_OK;
}
