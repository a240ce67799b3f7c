/* NumPy's .npy files of floats, in one or two dimensions. */
#ifndef PF_NPY_H
#define PF_NPY_H

#include "number/rounding/floats.h"

/* The entries follow it row by row, in this machine's byte order. */
void pf_npy_print_head(pf_text *out, slong rows, slong columns, const pf_float_format *format);

typedef struct {
    FILE *file; /* borrowed */
    slong rows;
    slong columns;
    const pf_float_format *format;
    bool swapped;
    bool by_columns;
    slong data_start;
    slong next_row;
    unsigned char *window; /* rows from `window_start` on, laid out as in the file */
    slong window_start;
    slong window_rows;
} pf_npy;

enum {
    PF_NPY_FIRST_BYTE = 0x93 /* no text in Unicode starts with it */
};

/* A failure's message does not name the file. */
MUST_CHECK pf_status pf_npy_open(pf_npy *res, FILE *file);
void pf_npy_clear(pf_npy *npy);
MUST_CHECK pf_status pf_npy_read_row(double *res, pf_npy *npy);

#endif
