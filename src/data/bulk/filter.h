/* A piece in double-double arithmetic, with a bound on its error. */
#ifndef PF_FILTER_H
#define PF_FILTER_H

#include "data/bulk/evaluator.h"
#include "data/bulk/folds.h"

/* A coordinate's size is its own, and this share of the sizes of the terms that made it. */
#define PF_SIZE_SHARE 0x1p-6

/* A variable is the sum of slope * (parameter - origin) over its group, plus an offset. The
   arrays lie in the same block of memory as the struct. */
struct pf_filter {
    bool divides;
    double error; /* a result's bound is this times its size */
    double *origins;
    pf_folded *forms;        /* for each variable: slopes, then the offset */
    pf_folded *coefficients; /* as in the piece */
    bool *vanishes;          /* for each column: whether it is 0 throughout */
};

/* The filter of a cell. It lasts until the worker is asked for another. */
MUST_CHECK pf_status pf_worker_filter(const pf_filter **res, pf_worker *w, slong cell);

/* A result that the filter could not round. It lies within `bound` of high + low. */
typedef struct {
    slong row;
    slong column;
    double high;
    double low;
    double bound;
} pf_doubt;

/* Rows of one cell, by their indices. `doubts` has room for all of their results, and `scratch`
   has PF_SLOT_BYTES for each vector and each slot of the monomials, and one more. */
typedef struct {
    const pf_evaluator *evaluator;
    const pf_filter *filter;
    const pf_rows *rows;
    const int *indices;
    slong count;
    slong tile_size; /* vectors that are computed together */
    void *scratch;
    pf_doubt *doubts;
} pf_filter_run;

enum {
    PF_LARGEST_TILE = 8,
    PF_SLOT_BYTES = 3 * 4 * sizeof(double)
};

/* These return the count of doubts. */
slong pf_run_filter_portable(const pf_filter_run *run);
slong pf_run_filter_avx2(const pf_filter_run *run);

#endif
