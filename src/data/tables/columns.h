/* Which columns of a file of rows are a job's: by name if it has a header, and else by position. */
#ifndef PF_COLUMNS_H
#define PF_COLUMNS_H

#include "data/tables/model.h"
#include "data/tables/records.h"

/* Opens a file at its first row, and finds the job's `count` parameters in it. */
MUST_CHECK pf_status pf_records_open(pf_records *records, const char *path, const char *encoding,
                                     pf_job *job, slong count, slong *columns);

typedef struct {
    slong *columns; /* the file's, for each of the job's; -1 for a result or span that is missing */
    bool all_basis; /* the results are all basis functions, and not only those of the span */
    slong width;
} pf_match;

/* Each job of a model is matched when its first row comes. */
typedef struct {
    pf_records *records;
    const pf_model *model;
    bool only_parameters;
    slong index_column; /* or -1 */
    pf_match *matches;
} pf_matches;

/* With results, a model that has indices needs their column. */
MUST_CHECK pf_status pf_matches_init(pf_matches *res, pf_records *records, const pf_model *model,
                                     bool only_parameters);
void pf_matches_clear(pf_matches *matches);
#define LOCAL_MATCHES(name) pf_matches name SCOPED(pf_matches_clear) = {.matches = NULL}

/* The job that the current row names, or 0. */
MUST_CHECK pf_status pf_matches_job(slong *res, const pf_matches *matches);
MUST_CHECK pf_status pf_matches_get(const pf_match **res, pf_matches *matches, slong job);

/* For the two files that do the matching (columns.c and columns_named.c). */

MUST_CHECK pf_status pf_match_by_name(pf_match *match, const pf_records *records, const pf_job *job,
                                      bool alone);

/* Makes the match one of all basis functions, which stand from that column on. */
void pf_match_all_basis(pf_match *match, const pf_records *records, const pf_job *job, slong first);

/* Adds a note on the file, unless it is there already. */
void pf_records_note(const pf_records *records, const pf_text *note);

#endif
