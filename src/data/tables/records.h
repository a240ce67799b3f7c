/* Rows of numbers in a CSV or .npy file. */
#ifndef PF_RECORDS_H
#define PF_RECORDS_H

#include "data/files/csv.h"
#include "data/tables/npy.h"

typedef struct {
    const char *name;
    const char *unit; /* "line", or in a .npy file "row" */
    slong line;       /* of the current row */
    bool ended;
    pf_text *notes;
    pf_csv csv;
    pf_npy npy;
    double *row; /* NULL for CSV */
} pf_records;

void pf_records_clear(pf_records *records);
#define LOCAL_RECORDS(name) pf_records name SCOPED(pf_records_clear) = {.row = NULL}

/* Opens a file at its first row. What is assumed about it is added to `notes`, a line each. */
MUST_CHECK pf_status pf_records_start(pf_records *records, const char *path, pf_csv_options options,
                                      pf_text *notes);
MUST_CHECK pf_status pf_records_next(pf_records *records);

static inline slong pf_records_width(const pf_records *records)
{
    return records->row ? records->npy.columns : records->csv.width;
}

/* Whether the current row has anything in that column, which may be -1. */
bool pf_records_has(const pf_records *records, slong column);
MUST_CHECK pf_status pf_records_exact(pf_num_t res, const pf_records *records, slong column);

/* The nearest float. NaN and the infinities are read as such. */
MUST_CHECK pf_status pf_records_float(double *res, const pf_records *records, slong column,
                                      const pf_float_format *format);

/* The significant digits of a decimal, and WORD_MAX for any other number. */
slong pf_records_digits(const pf_records *records, slong column);

/* Puts the current row's place before the latest failure. */
MUST_CHECK pf_status pf_records_blame(const pf_records *records);

#endif
