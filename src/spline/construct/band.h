/* Banded linear systems, solved exactly. */
#ifndef PF_BAND_H
#define PF_BAND_H

#include "number/internal.h"

/* Row i of the square matrix starts at column first[i] and holds its diagonal entry. `first` does
   not fall, and entries past the last column are zero. */
typedef struct {
    pf_mat_t rows;
    slong *first;
    pf_mat_t right;
} pf_band;

void pf_band_clear(pf_band *band);
#define LOCAL_BAND(name) pf_band name SCOPED(pf_band_clear) = {.first = NULL}

/* Fills an empty system with zeros. */
MUST_CHECK pf_status pf_band_start(pf_band *band, slong size, slong width, slong right_sides);

static inline pf_num_ptr pf_band_entry(const pf_band *band, slong row, slong col)
{
    return pf_mat_row(band->rows, row) + col - band->first[row];
}

/* Replaces the right side by the solution, and spoils the matrix. No rows are exchanged, which
   suits totally positive and positive semidefinite matrices: a zero pivot shows that its column
   depends on those before it. `dependent` is that column, or -1 if the system was solved. */
MUST_CHECK pf_status pf_band_solve(slong *dependent, pf_band *band);

#endif
