/* Values for the property tests: read from text, or drawn at random. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "harness.h"

void read_num(pf_num_t res, const char *format, ...) PRINTF_LIKE(2);

/* The weights may be NULL. */
void read_curve(pf_spline_t res, slong degree, const char *knots, const char *points,
                const char *weights);

void expect_text(const char *file, int line, pf_num_srcptr entries, slong length, const char *list);
#define VEC_IS(v, list) expect_text(__FILE__, __LINE__, (v)->entries, (v)->length, list)
#define MAT_IS(a, list) expect_text(__FILE__, __LINE__, (a)->entries, pf_mat_size(a), list)

bool one_in(slong count);
void random_rational(pf_num_t res);

/* Sums, products and quotients of rationals, nested radicals, cosines and pi; the second also of
   the symbols a and b. */
void random_constant(pf_num_t res);
void random_number(pf_num_t res);

/* The samples below are rational, but for a few entries that hold one irrational or the symbol a.
   This chooses which, or none, and a test calls it first. */
void choose_flavour(void);
void random_entry(pf_num_t res);
void random_vec(pf_vec_t res, slong length);
void random_mat(pf_mat_t res, slong rows, slong cols);

/* Of total degree at most `degree`. */
void random_polynomial(pf_num_t res, const pf_vec_t symbols, slong degree);

/* Clamped or not, with up to degree + 1 copies of a knot anywhere, and a domain of at most `spans`
   spans. Symbolic knots are multiples of a, so that the place of a parameter can be told. */
void random_knots(pf_vec_t res, slong degree, slong spans);

/* Some have weights, and some of those are negative. */
void random_spline(pf_spline_t res, slong axes, slong dimension, slong spans);
void random_simplex(pf_simplex_t res, slong parameters, slong dimension, slong degree);

slong random_span(const pf_spline_t f, slong axis);

/* For each axis, a parameter in the domain, which is often a knot. */
void random_parameters(pf_vec_t res, const pf_spline_t f);

/* Whether a value was found. Negative weights can make a pole, and no other failure passes. */
bool is_finite(pf_status status);

/* The same knots and the same net, not only the same function. */
void expect_identical(const pf_spline_t f, const pf_spline_t g);
void expect_same_net(const pf_net_struct *a, const pf_net_struct *b);

#endif
