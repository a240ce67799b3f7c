/* Tables of reference values, computed in blocks by several threads and written in order. */
#ifndef PF_TABLE_H
#define PF_TABLE_H

#include "base/sink.h"
#include "data/tables/model.h"
#include "data/tables/parameter_spool.h"
#include "data/tables/samples.h"

typedef enum {
    PF_TABLE_CSV,
    PF_TABLE_JSON,
    PF_TABLE_NPY, /* this and the next hold only floats */
    PF_TABLE_C
} pf_table_style;

/* The rows are the samples and then the spool's, of which `first` to `end` - 1 are written. */
typedef struct {
    pf_job *job;
    pf_samples samples;
    pf_spool spool;
    slong first;
    slong end;
    bool continues; /* it is a later part of a table */
    slong digits;   /* or 0 */
    pf_table_style style;
    const char *name; /* in C */
    void (*on_progress)(slong done, slong total);
    const pf_model *model; /* whose columns the rows have, if the job is one of several; or NULL */
    bool follows;          /* rows of another job have been written */
} pf_table;

void pf_table_clear(pf_table *table);

/* Chooses part `part` of `parts`, counted from 0. */
void pf_table_choose_part(pf_table *table, slong part, slong parts);
MUST_CHECK pf_status pf_table_write(pf_sink *sink, pf_table *table);

/* The same, without the head and the tail. */
MUST_CHECK pf_status pf_table_write_rows(pf_sink *sink, pf_table *table);

/* Which parameters each job of a model gets, and which part of all the rows is wanted. */
typedef struct {
    slong samples;    /* or 0 */
    const char *path; /* or NULL */
    const char *encoding;
    bool hard;
    slong part; /* from 0 */
    slong parts;
} pf_table_plan;

/* One table of all the jobs, in the manner of `style`, which has no rows (table_model.c). Every
   parameter is checked before anything is written. */
MUST_CHECK pf_status pf_table_write_model(pf_sink *sink, const pf_table *style, pf_model *model,
                                          const pf_table_plan *plan);

static inline bool pf_table_has_floats(const pf_table *table)
{
    return table->job->format && table->digits == 0;
}

/* The text of a table (table_formats.c). A row is number `index` of the whole table. It has
   `floats`, `numbers`, or floats for its parameters and numbers for the rest. */
void pf_table_print_head(pf_text *out, const pf_table *table);
void pf_table_print_tail(pf_text *out, const pf_table *table);
MUST_CHECK pf_status pf_table_print_row(pf_text *out, const pf_table *table, slong index,
                                        const double *floats, pf_num_srcptr numbers);

#endif
