/* Functions of integer symbols, such as binomial(n, k), t^n, P[k] and sums with symbolic bounds.

   Each is a call that means, at any integers, just what the function means at numbers, and it takes
   that value once its arguments allow. Nothing here knows which symbols are integers: the caller
   does. */
#ifndef PF_INDEXED_H
#define PF_INDEXED_H

#include "number/formula/function.h"

/* Each comment lists the arguments. */
extern const pf_function pf_factorial_function;       /* n */
extern const pf_function pf_binomial_function;        /* n, k */
extern const pf_function pf_bernstein_function;       /* n, k, t */
extern const pf_function pf_power_function;           /* base, exponent */
extern const pf_function pf_family_function;          /* family, indices */
extern const pf_function pf_if_zero_function;         /* test, value if it is 0, other value */
extern const pf_function pf_unless_negative_function; /* test, value if it is >= 0, other value */
extern const pf_function pf_sum_function;             /* summand, first, last, variable */
extern const pf_function pf_integral_function;        /* integrand, from, to, variable */

/* Whether a function is one of those, and whether x calls one at any depth. */
bool pf_is_indexed(const pf_function *function);
bool pf_num_has_indexed(const pf_num_t x);

static inline bool pf_is_choice(const pf_function *function)
{
    return function == &pf_if_zero_function || function == &pf_unless_negative_function;
}

/* Terms (indexed.c). */

MUST_CHECK pf_status pf_indexed_factorial(pf_num_t res, const pf_num_t n);
MUST_CHECK pf_status pf_indexed_binomial(pf_num_t res, const pf_num_t n, const pf_num_t k);
MUST_CHECK pf_status pf_indexed_bernstein(pf_num_t res, const pf_num_t n, const pf_num_t k,
                                          const pf_num_t t);
MUST_CHECK pf_status pf_indexed_power(pf_num_t res, const pf_num_t base, const pf_num_t exponent);

/* a (a + 1) ... (a + count - 1), for integers a and count >= 1. */
MUST_CHECK pf_status pf_indexed_rising(pf_num_t res, const pf_num_t a, const pf_num_t count);

/* `function` is one of the two choices. */
MUST_CHECK pf_status pf_indexed_choice(pf_num_t res, const pf_function *function,
                                       const pf_num_t test, const pf_num_t value,
                                       const pf_num_t other);

/* Families (family.c). A family is a symbol with a name such as P[] or P[][], and its entries at
   numbers are symbols with names such as P[3]. */

void pf_num_set_family(pf_num_t res, const char *name, slong rank);

/* A symbol such as k' or k'', which no worksheet can declare. */
void pf_num_set_primed(pf_num_t res, const char *name, slong primes);

/* The count of indices that x takes: 0 unless it is a family. */
slong pf_family_rank(const pf_num_t x);

/* Whether x is a family, or an entry that still lacks an index. */
bool pf_is_family(const pf_num_t x);

/* Whether the symbol is an entry at numbers of the family that `args` starts with. */
bool pf_may_be_entry(const pf_vec_t args, const pf_num_t symbol);

/* `args` has the family, and then its indices. */
MUST_CHECK pf_status pf_indexed_entry(pf_num_t res, const pf_vec_t args);

/* The reverse, for both kinds of entry. False if x is none. */
bool pf_entry_arguments(pf_vec_t res, const pf_num_t x);

/* Calls with a variable of their own (binder.c). */

/* A symbol that no formula holds yet. */
void pf_num_set_fresh(pf_num_t res);

MUST_CHECK pf_status pf_indexed_sum(pf_num_t res, const pf_num_t summand, const pf_num_t k,
                                    const pf_num_t first, const pf_num_t last);
MUST_CHECK pf_status pf_indexed_integral(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                         const pf_num_t from, const pf_num_t to);

/* The summand or the integrand of a call, with `value` for its variable. */
MUST_CHECK pf_status pf_binder_open(pf_num_t res, const pf_num_t call, const pf_num_t value);

/* The derivative of symbolic order r >= 0, of a linear combination of Bernstein polynomials and
   powers of x. */
MUST_CHECK pf_status pf_indexed_diff(pf_num_t res, const pf_num_t e, const pf_num_t x,
                                     const pf_num_t r);

#endif
