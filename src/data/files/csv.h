/* Delimited text as people save it, read row by row in constant memory.

   The first rows decide the dialect: commas, semicolons, tabs, bars or blanks between the cells,
   and a decimal point or comma. Titles, comments, empty rows and repeats of the header are passed
   over. Every failure names the file and the line.

       LOCAL_CSV(csv);
       if (pf_csv_open(&csv, path, (pf_csv_options){encoding})) ...
       slong t = pf_csv_column(&csv, "t");
       while (!(status = pf_csv_next(&found, &csv)) && found)
           ... pf_csv_number(x, &csv, t) ...                                                      */
#ifndef PF_FORMAT_CSV_H
#define PF_FORMAT_CSV_H

#include "data/files/cells.h"
#include "data/files/lines.h"

typedef struct {
    const char *encoding; /* of text that is not Unicode, or NULL */
    bool single_column;   /* one column would do, so "0,25" under the header "t" is one number */
} pf_csv_options;

typedef struct {
    char *text;
    slong line;
} pf_csv_record;

typedef struct {
    const char *name;
    slong width;       /* the count of cells in every row; 0 if there is no header and no row */
    slong header_line; /* 0 if there is no header */
    pf_cells header;
    slong line; /* of the latest row */
    pf_cells row;
    pf_text notes; /* what was skipped or assumed, a line each. Show them after the last row. */

    pf_lines lines;
    char delimiter;
    pf_mark mark;
    bool groups;   /* the first rows part their thousands */
    bool mixed;    /* or show both decimal marks */
    bool repeated; /* a note tells of a repeated header */
    bool assumed;  /* a note tells how 1,234 was read */
    pf_text record;
    pf_csv_record *ahead; /* the first records */
    slong ahead_count;
    slong ahead_next;
} pf_csv;

void pf_csv_clear(pf_csv *csv);
#define LOCAL_CSV(name) pf_csv name SCOPED(pf_csv_clear) = {.ahead = NULL}

/* These read the header. The path "-" is standard input. The arguments must outlast the reader. */
MUST_CHECK pf_status pf_csv_open(pf_csv *csv, const char *path, pf_csv_options options);
MUST_CHECK pf_status pf_csv_open_bytes(pf_csv *csv, const char *name, const char *bytes,
                                       slong count, pf_csv_options options);

/* Reads a row, or sets *found to false. A row of another width is refused. */
MUST_CHECK pf_status pf_csv_next(bool *found, pf_csv *csv);

/* A cell of the latest row. A decimal is spelt as C spells it; other text, such as "nan", "1/3" or
   "", is as it was written, without quotes and outer blanks. */
static inline const char *pf_csv_cell(const pf_csv *csv, slong column)
{
    return pf_cell(&csv->row, column);
}

/* Its exact value. NaN, infinity (see pf_is_non_finite), symbols and empty cells are refused. */
MUST_CHECK pf_status pf_csv_number(pf_num_t res, const pf_csv *csv, slong column);

enum {
    PF_CSV_NO_COLUMN = -1,
    PF_CSV_MANY_COLUMNS = -2
};

/* The column of that name, in any case, with or without a unit in brackets as in "X (mm)". */
slong pf_csv_column(const pf_csv *csv, const char *name);

/* For csv.c: sets the dialect, the header and the first row from the records read ahead. */
void pf_csv_find_dialect(pf_csv *csv, bool single_column);

#endif
