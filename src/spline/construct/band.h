/* Linear systems with a few unknowns in each equation, solved exactly. */
#ifndef PF_BAND_H
#define PF_BAND_H

#include "number/internal.h"

/* The coefficients of one equation, with their columns in rising order. */
typedef struct {
    pf_vec_t values;
    slong *columns;
    slong capacity;
} pf_equation;

/* A square system, with a row of `right` for each equation. It is quick to solve if each equation
   holds a short run of unknowns that starts no earlier than the one before. The first few are free
   to hold any others, as those of a closed curve do. */
typedef struct {
    pf_equation *equations;
    pf_mat_t right;
} pf_band;

void pf_band_clear(pf_band *band);
#define LOCAL_BAND(name) pf_band name SCOPED(pf_band_clear) = {.equations = NULL}

/* Fills an empty system with zeros. It will have about `width` coefficients in each equation. */
MUST_CHECK pf_status pf_band_start(pf_band *band, slong size, slong width, slong right_sides);

/* Adds values, times a factor, to the coefficients of an equation from column `first` on. Column 0
   follows the last. */
MUST_CHECK pf_status pf_band_add(pf_band *band, slong row, slong first, const pf_vec_t values,
                                 const pf_num_t factor);

/* Replaces the right side by the solution, and spoils the matrix. `dependent` is the first column
   that depends on those before it, or -1 if the system was solved. A determinant with symbols is
   granted not to be zero, unless the caller knows the matrix to be `regular`. */
MUST_CHECK pf_status pf_band_solve(slong *dependent, pf_band *band, bool regular);

/* For a system of integers in which equation order[c] starts at column c, and whose right side is
   `scale` times the true one: replaces that by the solution (band_integers.c). */
MUST_CHECK pf_status pf_band_substitute_integers(pf_band *band, const slong *order,
                                                 const fmpz_t scale);

#endif
