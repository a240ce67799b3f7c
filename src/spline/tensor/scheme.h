/* The steps of the triangle in blossom.c, on rows of numbers. When all is rational they run on
   integers, a denominator to each row, and the results are reduced once at the end. */
#ifndef PF_SCHEME_H
#define PF_SCHEME_H

#include "spline/tensor/knots.h"

/* Steps name knots and arguments by their index in `values`. */
typedef struct {
    pf_mat_struct *window;
    pf_num_ptr values; /* borrowed: these copies own nothing */
    slong count;
    slong order;    /* of the derivative that is wanted */
    slong cols;     /* how many of the window's are under way */
    fmpz *integers; /* the values times `unit`, then the rows, then their denominators; or NULL */
    fmpz *rows;
    fmpz *denominators;
    fmpz unit[1];
    fmpz scratch[5];
} pf_scheme;

pf_scheme pf_scheme_of(pf_mat_t window);
void pf_scheme_clear(pf_scheme *s);
#define LOCAL_SCHEME(name, window) pf_scheme name SCOPED(pf_scheme_clear) = pf_scheme_of(window)

/* There is room for two sets of knots. A `step` of 0 adds copies of one value. */
void pf_scheme_add(pf_scheme *s, pf_num_srcptr values, slong count, slong step);

/* Takes the steps, and leaves the results in the first `rows` of the window. The second leaves
   the window as it is, and the first row of res gets the result times some positive rational. */
typedef pf_status pf_scheme_steps(pf_scheme *s);
MUST_CHECK pf_status pf_scheme_run(pf_scheme *s, pf_scheme_steps *steps, slong rows);
MUST_CHECK pf_status pf_scheme_run_times(pf_mat_t res, pf_scheme *s, pf_scheme_steps *steps);

/* Rows i and j differ in one argument of the blossom, `own` against `other`. Row i gets x there. */
MUST_CHECK pf_status pf_move_argument(pf_scheme *s, slong i, slong j, slong own, slong other,
                                      slong x);

/* Row i becomes degree (f(..., other) - f(..., own)) / (other - own), from row i + 1. That is a
   value of the blossom of F', so each round of these steps differentiates once. */
MUST_CHECK pf_status pf_take_slope(pf_scheme *s, slong i, slong own, slong other, slong degree);

#endif
