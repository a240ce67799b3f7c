/* A spline evaluated straight from its knots and control points. Nothing is made for
   a cell, so a cell with one sample costs no more than that sample. */
#ifndef PF_DIRECT_H
#define PF_DIRECT_H

#include "data/bulk/evaluator.h"
#include "data/bulk/folds.h"

enum {
    PF_MOST_DIRECT_DEGREE = 128,
    PF_MOST_DIRECT_ORDER = 15
};

/* A curve's second axis has degree 0 and no knots. */
typedef struct {
    slong degree;
    slong least;  /* the derivatives that are needed have the orders from this... */
    slong count;  /* ...and are so many */
    slong stride; /* in the net, from a point to the next along this axis */
    slong cells;
    double *knots;    /* the nearest doubles */
    pf_folded *tails; /* what those lack, or NULL if the knots are doubles */
} pf_direct_axis;

struct pf_direct {
    pf_direct_axis axes[2];
    bool weighted;
    slong width;      /* numbers for each control point; for a basis, only its weight, if any */
    pf_folded *net;   /* homogeneous */
    double errors[2]; /* a result's bound is this times its size: twofold, and threefold */
    double binomials[PF_MOST_DIRECT_ORDER + 1][PF_MOST_DIRECT_ORDER + 1];
};

/* Leaves *res NULL for a simplex, or where the degree or an order is too high. */
MUST_CHECK pf_status pf_direct_new(pf_direct **res, const pf_evaluator *e);
void pf_direct_free(pf_direct *direct);

/* These give NaN for each result that they cannot round, and tell whether there was none.
   `enclosures` is NULL, or gets those of a single row. */
typedef bool pf_direct_kernel(pf_worker *w, const pf_rows *rows, const slong *cells, slong count,
                              pf_folded *enclosures);
pf_direct_kernel pf_run_twofold_portable, pf_run_threefold_portable;
pf_direct_kernel pf_run_twofold_avx2, pf_run_threefold_avx2;

/* One row by the direct method alone (rounded.c); false unless it rounds every result. Each then
   lies within `size` of high + low, and the size of an exact zero is 0. */
bool pf_enclose_row(pf_folded *res, pf_worker *w, const pf_rows *row, slong cell);

#endif
