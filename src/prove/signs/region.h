/* The inside of the convex set that the linear inequalities of a system cut out. */
#ifndef PF_REGION_H
#define PF_REGION_H

#include "prove/signs/system.h"

typedef struct {
    slong parents[2]; /* the rows that it came from; or -1, and the index of its clause */
    slong bounded;    /* the symbol whose elimination used it up, or a negative state */
    ulong sources;    /* a bit for each given row in it; leaving some out is safe */
} pf_row_history;

/* A row (a, c) says that a x + c > 0. */
typedef struct {
    slong dimension;
    pf_vec_t rows;
    pf_row_history *history;
    slong length;
    slong capacity;
    slong *order;    /* the symbols, as they were eliminated */
    slong absurd;    /* a row 0 x + c > 0 with c <= 0, or -1 */
    bool has_inside; /* false also while that is not known */
} pf_region;

void pf_region_clear(pf_region *region);

/* The coefficients of a linear form, and last its constant term. */
MUST_CHECK pf_status pf_linear_row(pf_num_ptr res, const pf_num_t form, const pf_vec_t symbols);

/* Fails if the work grows too large. */
MUST_CHECK pf_status pf_region_set(pf_region *res, const pf_system *system, const pf_vec_t symbols);

/* For a region with an absurd row: adds the equations, or the contradiction, that this shows. */
void pf_region_add_flatness(pf_system *res, const pf_region *region, const pf_system *system);

/* An open interval, whose ends may be missing. */
typedef struct {
    pf_num_t ends[2];
    bool has[2];
} pf_interval;

void pf_interval_clear(pf_interval *interval);
#define LOCAL_INTERVAL(name)                                                                       \
    pf_interval name SCOPED(pf_interval_clear) = {{{*pf_zero}, {*pf_zero}}, {false, false}}

/* Moves the lower (0) or the upper (1) end inwards to x, unless it is further in already. */
MUST_CHECK pf_status pf_interval_narrow(pf_interval *interval, int end, const pf_num_t x);

/* The room that is left to a symbol by the values of those that were eliminated after it. */
MUST_CHECK pf_status pf_region_room(pf_interval *res, const pf_region *region, slong symbol,
                                    const pf_vec_t values);

/* The index of a symbol, or -1. */
slong pf_symbol_index(const pf_vec_t symbols, const pf_num_t symbol);

#endif
