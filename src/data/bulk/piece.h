/* One cell of a shape with rational data, as integer polynomials in the evaluator's `wanted`
   monomials: a numerator for each column, over one denominator of the same degree. */
#ifndef PF_PIECE_H
#define PF_PIECE_H

#include "data/bulk/evaluator.h"

/* Where a column is a polynomial in the parameters with few digits: it is an integer polynomial,
   times 2^exponent, over an odd number below 2^odd_bits. */
typedef struct {
    slong exponent;
    slong odd_bits;
    slong *degrees; /* in each parameter */
} pf_grid;

/* A variable is a linear form in its group's parameters and 1, whose coefficients are its row of
   `frame`. At first the variables are the barycentric coordinates times their group's unit. */
struct pf_piece {
    bool ready;
    slong cell;
    slong uses;
    slong rival; /* another cell that wants its place among a worker's pieces */
    slong rival_uses;
    fmpz_mat_t frame;
    fmpz units[2];
    fmpz_mat_t coefficients; /* a row for each column, then the denominator's */
    bool in_powers;          /* the variables are the parameters themselves, and 1 */
    pf_grid *grids;          /* for each column, once in powers, if the denominator is constant */
};

MUST_CHECK pf_status pf_piece_init(pf_piece *piece, const pf_evaluator *e, slong cell);
void pf_piece_clear(pf_piece *piece);

/* Powers of the parameters have smaller numbers, and no common factor from the frame. */
void pf_piece_use_powers(pf_piece *piece, const pf_evaluator *e);

/* Whether the next exact row of a cell should come from its piece. A cell earns one by rows that
   have cost about as much without it. */
bool pf_takes_piece(pf_worker *w, slong cell);

/* The worker's copy of a piece. It lasts until the worker is asked for another. */
MUST_CHECK pf_status pf_worker_piece(pf_piece **res, pf_worker *w, slong cell);

#endif
