/* A spline evaluated straight from its knots and control points, in twofolds. Nothing is made for
   a cell, so a cell with one sample costs no more than that sample. */
#ifndef PF_DIRECT_H
#define PF_DIRECT_H

#include "data/bulk/evaluator.h"
#include "data/bulk/twofold.h"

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
    double *knots;     /* the nearest doubles */
    pf_twofold *tails; /* what those lack, or NULL if the knots are doubles */
} pf_direct_axis;

struct pf_direct {
    pf_direct_axis axes[2];
    bool weighted;
    slong width;     /* numbers for each control point; for a basis, only its weight, if any */
    pf_twofold *net; /* homogeneous */
    double error;    /* a result's bound is this times its size */
    double binomials[PF_MOST_DIRECT_ORDER + 1][PF_MOST_DIRECT_ORDER + 1];
};

/* Leaves *res NULL for a simplex, or where the degree or an order is too high. */
MUST_CHECK pf_status pf_direct_new(pf_direct **res, const pf_evaluator *e);
void pf_direct_free(pf_direct *direct);

/* These give NaN for each result that they cannot round, and tell whether there was none.
   `enclosures` is NULL, or gets those of a single row. */
bool pf_run_direct_portable(pf_worker *w, const pf_rows *rows, const slong *cells, slong count,
                            pf_twofold *enclosures);
bool pf_run_direct_avx2(pf_worker *w, const pf_rows *rows, const slong *cells, slong count,
                        pf_twofold *enclosures);

/* One row by the direct method alone (rounded.c); false unless it rounds every result. Each then
   lies within `size` of high + low, and the size of an exact zero is 0. */
bool pf_enclose_row(pf_twofold *res, pf_worker *w, const pf_rows *row, slong cell);

#endif
