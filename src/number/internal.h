/* The library's own view of numbers, vectors and matrices: the public functions, and more. */
#ifndef PF_NUM_H
#define PF_NUM_H

#include "base/text.h"
#include "number/compat.h"

#include <polarform/calculus.h>

/* Constants and local variables. */

extern const pf_num_t pf_zero;
extern const pf_num_t pf_one;

static inline void pf_num_scoped(pf_num_t *x)
{
    pf_num_clear(*x);
}

static inline void pf_vec_scoped(pf_vec_t *v)
{
    pf_vec_clear(*v);
}

static inline void pf_mat_scoped(pf_mat_t *a)
{
    pf_mat_clear(*a);
}

#define LOCAL_NUM(name) pf_num_t name SCOPED(pf_num_scoped) = {{{0, 1}, NULL}}
#define LOCAL_VEC(name) pf_vec_t name SCOPED(pf_vec_scoped) = {{NULL, 0, 0}}
#define LOCAL_MAT(name) pf_mat_t name SCOPED(pf_mat_scoped) = {{NULL, 0, 0}}

/* Numbers. */

/* The value of a number that is known to be rational. */
static inline const fmpq *pf_num_fmpq(const pf_num_t x)
{
    return &x->rational;
}

/* Such a number owns no memory, so it can be copied and dropped as it is. */
static inline bool pf_num_is_word_sized(const pf_num_t x)
{
    return !x->formula && !COEFF_IS_MPZ(x->rational.num) && !COEFF_IS_MPZ(x->rational.den);
}

/* Sets res to top / bottom, where bottom is not zero. */
void pf_num_set_ratio(pf_num_t res, const fmpz_t top, const fmpz_t bottom);

/* A numeric token of the language, such as 0.1, 1e-3 or 0x1.8p-1. */
MUST_CHECK pf_status pf_num_set_literal(pf_num_t res, const char *text, slong length);

/* A symbol for an algorithm's own use. No user can name it, and it must not reach a result.
   Algorithms that call one another take different families. */
void pf_num_set_scratch(pf_num_t res, char family, slong index);
void pf_vec_set_scratch(pf_vec_t res, char family, slong count);

/* Whether x is an integer below 2^62 in size. */
bool pf_num_get_si(slong *res, const pf_num_t x);

/* A measure of size: the count of terms above and below the line, and 0 for a rational. */
slong pf_num_terms(const pf_num_t x);

/* The name of a symbol, or NULL if x is something else. */
const char *pf_num_symbol_name(const pf_num_t x);

/* Adds the symbols of x to `symbols`, unless they are there already. */
void pf_num_collect_symbols(pf_vec_t symbols, const pf_num_t x);
bool pf_num_depends_on(const pf_num_t e, const pf_num_t symbol);

/* Fails unless the entries are distinct symbols. */
MUST_CHECK pf_status pf_check_symbols(pf_num_srcptr symbols, slong count);

/* res += x * y, and res -= x * y. */
MUST_CHECK pf_status pf_num_addmul(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_num_submul(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_num_mul_si(pf_num_t res, const pf_num_t x, slong factor);
MUST_CHECK pf_status pf_num_div_si(pf_num_t res, const pf_num_t x, slong divisor);

/* (1 - s) a + s b, and the s at which that is x. */
MUST_CHECK pf_status pf_num_lerp(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                 const pf_num_t s);
MUST_CHECK pf_status pf_num_unlerp(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                   const pf_num_t x);

MUST_CHECK pf_status pf_num_factorial(pf_num_t res, slong n);

/* n (n - 1) ... (n - k + 1) / k!, and 0 for k < 0. For an integer n it is 0 unless 0 <= k <= n. */
MUST_CHECK pf_status pf_num_binomial(pf_num_t res, const pf_num_t n, slong k);
void pf_num_binomial_si(pf_num_t res, slong n, slong k);

/* The real n-th root of an algebraic number, for n >= 1. */
MUST_CHECK pf_status pf_num_root(pf_num_t res, const pf_num_t x, slong n);

/* The order of two numbers where it may be unknown. Signs are their own values. */
typedef enum {
    PF_BELOW = -1,
    PF_SAME = 0,
    PF_ABOVE = 1,
    PF_UNKNOWN = 2
} pf_order;

MUST_CHECK pf_status pf_num_order(pf_order *res, const pf_num_t x, const pf_num_t y);

/* A simple rational strictly between the constants low < high. */
MUST_CHECK pf_status pf_num_between(pf_num_t res, const pf_num_t low, const pf_num_t high);

/* Roots are kept to so many bits, which makes balls up to this precision cheap. */
enum {
    PF_ROOT_ACCURACY = 128
};

/* A ball that holds the constant x. It may be infinite if `precision` is too low. */
void pf_num_enclose(arb_t res, const pf_num_t x, slong precision);

/* The same for a polynomial with constant coefficients, lowest power first, on a ball. */
void pf_poly_enclose(arb_t res, const pf_vec_t coeffs, const arb_t x, slong precision);

/* The lower or the upper end of a finite ball. */
void pf_num_set_ball_end(pf_num_t res, const arb_t ball, bool upper);

/* Doubles a working precision, within the limit on bits. */
MUST_CHECK pf_status pf_raise_precision(slong *precision);

/* A finite ball that misses 0, around a constant other than 0. Raises the precision as needed. */
MUST_CHECK pf_status pf_num_enclose_nonzero(arb_t res, const pf_num_t x, slong *precision);

/* Fails if x holds a symbol. */
MUST_CHECK pf_status pf_check_roundable(const pf_num_t x);

/* The polynomial in x with these coefficients, lowest power first. */
MUST_CHECK pf_status pf_num_horner(pf_num_t res, const pf_vec_t coeffs, const pf_num_t x);
MUST_CHECK pf_status pf_num_evaluate_poly(pf_num_t res, const fmpq_poly_t poly, const pf_num_t x);

/* The monic greatest common divisor of two polynomials in x, or 0 if both are. */
MUST_CHECK pf_status pf_num_gcd_in(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                   const pf_num_t x);

/* The quotient of polynomials in x, without the remainder. */
MUST_CHECK pf_status pf_num_quotient_in(pf_num_t res, const pf_num_t a, const pf_num_t b,
                                        const pf_num_t x);

/* The distinct real roots from `low` to `high`, both included; or all, if both are NULL. */
MUST_CHECK pf_status pf_num_roots_between(pf_vec_t res, const pf_num_t e, const pf_num_t x,
                                          pf_num_srcptr low, pf_num_srcptr high);

/* The total degree in `symbols`. Fails unless e is a polynomial in them. */
MUST_CHECK pf_status pf_num_total_degree(slong *res, const pf_num_t e, const pf_vec_t symbols);

MUST_CHECK pf_status pf_num_subs_one(pf_num_t res, const pf_num_t e, const pf_num_t symbol,
                                     const pf_num_t value);

/* Printing. */

void pf_num_print(pf_text *out, const pf_num_t x);
void pf_row_print(pf_text *out, pf_num_srcptr row, slong length);

/* Adds the digits of |x| = d.ddd × 10^exponent, without zeros at their end. False if they never
   end. */
bool pf_decimal_ends(pf_text *digits, slong *exponent, const fmpq_t x);

/* Fails unless a decimal can have so many. */
MUST_CHECK pf_status pf_check_digits(slong digits);

/* Abridged text for a message. It lasts for this thread's next five calls. */
const char *pf_show(const pf_num_t x);

/* Rows: plain arrays of numbers. */

void pf_row_set(pf_num_ptr res, pf_num_srcptr row, slong length);
bool pf_row_is_rational(pf_num_srcptr row, slong length);
bool pf_row_is_constant(pf_num_srcptr row, slong length);
bool pf_row_is_algebraic(pf_num_srcptr row, slong length); /* free of symbols and of pi */
MUST_CHECK pf_status pf_row_equal(bool *res, pf_num_srcptr a, pf_num_srcptr b, slong length);
MUST_CHECK pf_status pf_row_dot(pf_num_t res, pf_num_srcptr a, pf_num_srcptr b, slong length);

/* The size of the largest numerator or denominator among the rational entries. */
slong pf_row_height_bits(pf_num_srcptr row, slong length);

/* These work entry by entry, and a failure leaves `res` partly written. */
MUST_CHECK pf_status pf_row_scale(pf_num_ptr res, pf_num_srcptr row, slong length,
                                  const pf_num_t factor);
MUST_CHECK pf_status pf_row_divide(pf_num_ptr res, pf_num_srcptr row, slong length,
                                   const pf_num_t divisor);
MUST_CHECK pf_status pf_row_addmul(pf_num_ptr res, pf_num_srcptr row, slong length,
                                   const pf_num_t factor);
MUST_CHECK pf_status pf_row_lerp(pf_num_ptr res, pf_num_srcptr a, pf_num_srcptr b, slong length,
                                 const pf_num_t s);
MUST_CHECK pf_status pf_row_subs(pf_num_ptr row, slong length, const pf_vec_t symbols,
                                 const pf_vec_t values);

/* Writes rationals as integers over their least common denominator. */
void pf_row_clear_denominators(fmpz *integers, fmpz_t denominator, pf_num_srcptr row, slong length);

/* The reverse: integers over one denominator, which is not zero. */
void pf_row_set_ratios(pf_num_ptr res, const fmpz *tops, slong count, const fmpz_t bottom);

/* Multiplies any numbers by the integer `factor` that frees their coefficients of fractions.
   Arithmetic on what results needs no gcd of integers. */
MUST_CHECK pf_status pf_row_make_integral(pf_num_t factor, pf_num_ptr row, slong length);

/* The positive rational that leaves x with coprime integer coefficients when divided out. */
void pf_num_content(fmpq_t res, const pf_num_t x);

/* Vectors and matrices. */

/* Makes room for that many entries. */
void pf_vec_reserve(pf_vec_t v, slong length);

/* Cuts a vector, or pads it with zeros. */
void pf_vec_resize(pf_vec_t v, slong length);
void pf_vec_set_row(pf_vec_t res, pf_num_srcptr row, slong length);
void pf_vec_append_copies(pf_vec_t v, const pf_num_t x, slong count);

/* A vector as a set of rows of `width` constants, in lexicographic order. The first finds the
   place of the first row that does not start below the key. */
MUST_CHECK pf_status pf_sorted_find(slong *place, bool *found, const pf_vec_t rows, slong width,
                                    pf_num_srcptr key, slong length);
MUST_CHECK pf_status pf_sorted_insert(pf_vec_t rows, pf_num_srcptr row, slong width);

static inline pf_num_ptr pf_mat_row(const pf_mat_t a, slong row)
{
    return a->entries + row * a->cols;
}

static inline slong pf_mat_size(const pf_mat_t a)
{
    return a->rows * a->cols;
}

/* Makes `a` a matrix of zeros, within the limit on length. */
MUST_CHECK pf_status pf_mat_reset(pf_mat_t a, slong rows, slong cols);

/* Copies `count` rows, from row `first` on. */
void pf_mat_set_rows(pf_mat_t res, const pf_mat_t a, slong first, slong count);
void pf_mat_swap_rows(pf_mat_t a, slong i, slong j);
void pf_mat_reverse_rows(pf_mat_t a);
bool pf_mat_is_rational(const pf_mat_t a);
MUST_CHECK pf_status pf_mat_check_square(const pf_mat_t a);

/* The first initialises res from a rational matrix. The second fills a matrix of the same shape,
   and clears `a`. */
void pf_mat_get_fmpq_mat(fmpq_mat_t res, const pf_mat_t a);
void pf_mat_take_fmpq_mat(pf_mat_t res, fmpq_mat_t a);

#endif
