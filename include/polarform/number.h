/* The exact number: a fraction of polynomials in symbols and pi, with real algebraic
   coefficients, and with sqrt, abs, cos and sin of such numbers. Outputs come first, and may be the
   same object as an input. */
#ifndef POLARFORM_NUMBER_H
#define POLARFORM_NUMBER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/fmpz.h>

#include <flint/fmpq.h>

#include <polarform/error.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The fields of every struct in these headers are private. */
typedef struct {
    fmpq rational;
    struct pf_formula *formula;
} pf_num_struct;

typedef pf_num_struct pf_num_t[1];
typedef pf_num_struct *pf_num_ptr;
typedef const pf_num_struct *pf_num_srcptr;

/* A new number is 0. Initialize it before any other use, and clear it to release its memory. */
PF_API void pf_num_init(pf_num_t x);
PF_API void pf_num_clear(pf_num_t x);

/* Exchanges two numbers without copying. */
PF_API void pf_num_swap(pf_num_t x, pf_num_t y);

/* A copy of x. An fmpq must be in canonical form. */
PF_API void pf_num_set(pf_num_t res, const pf_num_t x);
PF_API void pf_num_set_si(pf_num_t res, slong x);
PF_API void pf_num_set_fmpz(pf_num_t res, const fmpz_t x);
PF_API void pf_num_set_fmpq(pf_num_t res, const fmpq_t x);

/* The constant pi, exactly. */
PF_API void pf_num_pi(pf_num_t res);

/* The exact value of a double. Fails on infinities and NaN. */
PF_CHECKED pf_status pf_num_set_d(pf_num_t res, double x);

/* Symbols are known by name. Fails unless the worksheet language could declare the name. */
PF_CHECKED pf_status pf_num_set_symbol(pf_num_t res, const char *name);

/* Reads arithmetic such as "0.1", "sqrt(2)/2", "2*b1^3 - cos(pi/7)" or "root(x^3 - x - 1, x, 0)".
   Names are symbols. */
PF_CHECKED pf_status pf_num_set_str(pf_num_t res, const char *text);

/* Text that reads back as x. Release it with flint_free. */
PF_API char *pf_num_get_str(const pf_num_t x);

/* Fails unless x is rational. */
PF_CHECKED pf_status pf_num_get_fmpq(fmpq_t res, const pf_num_t x);

/* Whether x is stored as 0, or as 1. A formula in roots or angles of symbols may equal either
   without being stored so; pf_num_equal tells. */
PF_API bool pf_num_is_zero(const pf_num_t x);
PF_API bool pf_num_is_one(const pf_num_t x);

/* Whether x is stored as an integer, or as a rational. A symbol is neither. */
PF_API bool pf_num_is_integer(const pf_num_t x);
PF_API bool pf_num_is_rational(const pf_num_t x);

/* Whether x is free of symbols, as pi and sqrt(2) are. */
PF_API bool pf_num_is_constant(const pf_num_t x);

/* Whether x is one symbol and nothing more. */
PF_API bool pf_num_is_symbol(const pf_num_t x);

/* Whether x = y for all values of the symbols at which both are defined. With roots or angles of
   formulas in them, it may fail as undecided. */
PF_CHECKED pf_status pf_num_equal(bool *res, const pf_num_t x, const pf_num_t y);

/* -1, 0 or 1: the sign of x, or of x - y. Fails if that depends on a symbol. */
PF_CHECKED pf_status pf_num_sign(int *res, const pf_num_t x);
PF_CHECKED pf_status pf_num_cmp(int *res, const pf_num_t x, const pf_num_t y);

/* -x and |x|. Where x holds symbols, |x| is a formula, which may hold `abs`. */
PF_API void pf_num_neg(pf_num_t res, const pf_num_t x);
PF_CHECKED pf_status pf_num_abs(pf_num_t res, const pf_num_t x);

/* x + y, x - y and x y. They fail if the result would pass a limit. */
PF_CHECKED pf_status pf_num_add(pf_num_t res, const pf_num_t x, const pf_num_t y);
PF_CHECKED pf_status pf_num_sub(pf_num_t res, const pf_num_t x, const pf_num_t y);
PF_CHECKED pf_status pf_num_mul(pf_num_t res, const pf_num_t x, const pf_num_t y);

/* x / y. Fails if y is 0, or may be 0 for all that can be told. A y that is 0 only at special
   values of its symbols will do. */
PF_CHECKED pf_status pf_num_div(pf_num_t res, const pf_num_t x, const pf_num_t y);

/* x^exponent, with 0^0 = 1. A negative exponent divides, as pf_num_div does. */
PF_CHECKED pf_status pf_num_pow_si(pf_num_t res, const pf_num_t x, slong exponent);

/* The exponent is rational. A fractional one takes the real root of x, which must be algebraic
   unless the denominator is a power of 2. */
PF_CHECKED pf_status pf_num_pow(pf_num_t res, const pf_num_t x, const pf_num_t exponent);

/* The square root that is not negative. Fails if x is known to be negative. */
PF_CHECKED pf_status pf_num_sqrt(pf_num_t res, const pf_num_t x);

/* Cosine, sine and tangent, in radians. The result is algebraic if x is a rational multiple of pi.
   The tangent fails where the cosine is 0. */
PF_CHECKED pf_status pf_num_cos(pf_num_t res, const pf_num_t x);
PF_CHECKED pf_status pf_num_sin(pf_num_t res, const pf_num_t x);
PF_CHECKED pf_status pf_num_tan(pf_num_t res, const pf_num_t x);

/* x = numerator / denominator, in lowest terms. */
PF_CHECKED pf_status pf_num_fraction(pf_num_t numerator, pf_num_t denominator, const pf_num_t x);

/* The greatest integer that is at most x. This and the functions below fail unless x is
   constant. */
PF_CHECKED pf_status pf_num_floor(pf_num_t res, const pf_num_t x);

/* The nearest multiple of 10^-places, with ties to even. `places` may be negative. */
PF_CHECKED pf_status pf_num_round(pf_num_t res, const pf_num_t x, slong places);

/* x rounded once to the precision of res, in the given direction. */
PF_CHECKED pf_status pf_num_get_mpfr(mpfr_t res, const pf_num_t x, mpfr_rnd_t direction);

/* The nearest binary64 number, subnormals included, with ties to even. Fails on overflow. */
PF_CHECKED pf_status pf_num_get_d(double *res, const pf_num_t x);

/* x rounded once to that many significant digits, with ties to even. Release it with flint_free. */
PF_CHECKED pf_status pf_num_get_decimal(char **res, const pf_num_t x, slong digits);

#ifdef __cplusplus
}
#endif

#endif
