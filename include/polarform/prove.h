/* Inequalities and equations in symbols: a point that meets them all, or a proof that none does. */
#ifndef POLARFORM_PROVE_H
#define POLARFORM_PROVE_H

#include <polarform/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A set of signs. */
typedef enum {
    PF_NO_SIGN = 0,
    PF_NEGATIVE = 1,
    PF_ZERO = 2,
    PF_POSITIVE = 4,
    PF_NOT_POSITIVE = PF_NEGATIVE | PF_ZERO,
    PF_NOT_ZERO = PF_NEGATIVE | PF_POSITIVE,
    PF_NOT_NEGATIVE = PF_ZERO | PF_POSITIVE,
    PF_ANY_SIGN = PF_NEGATIVE | PF_ZERO | PF_POSITIVE
} pf_signs;

typedef enum {
    PF_OPEN, /* no method could tell */
    PF_MET,  /* a point was found, and checked against every condition */
    PF_NEVER /* it is proved that there is none */
} pf_outcome;

/* Whether some real values of the symbols give each formula a real value, with a sign in its entry
   of `signs`. So a point does not count where a denominator is 0 or a radicand is negative. To
   prove f >= 0 under hypotheses, give them with f as PF_NEGATIVE, and look for PF_NEVER.

   For PF_MET, `symbols` gets all the symbols in the order of the formulas, and `values` exact
   constants for them. Otherwise both become empty. Unless `methods` is NULL, it gets words for the
   methods that gave the proof, or that were tried before PF_OPEN; release them with flint_free.

   What the library's own methods leave open goes to the program z3, if that is on PATH. It runs as
   a child process, within PF_LIMIT_SOLVER. Fails if an entry of `signs` is no set of signs. */
PF_CHECKED pf_status pf_solve_signs(pf_outcome *res, pf_vec_t symbols, pf_vec_t values,
                                    char **methods, const pf_vec_t formulas, const pf_signs *signs);

#ifdef __cplusplus
}
#endif

#endif
