/* Functions of formulas, such as sqrt(1 + t^2), abs(a) and cos(th/2).

   A call that has no simpler form is a letter, as a symbol is. Letters may depend on each other in
   ways that arithmetic does not know, as sqrt(a*b) does on sqrt(a) and sqrt(b). So a formula with
   calls is zero if its form is, but a form that is not zero shows nothing without a witness. */
#ifndef PF_FUNCTION_H
#define PF_FUNCTION_H

#include "number/internal.h"

typedef struct pf_function {
    const char *name;

    /* The value at new arguments, in its simplest form. */
    pf_status (*apply)(pf_num_t res, pf_num_srcptr args);

    /* The derivative of a call in the symbol x, on which it depends. */
    pf_status (*derive)(pf_num_t res, const pf_num_t call, const pf_num_t x);

    /* What arithmetic puts in the place of a call's square; or NULL. */
    pf_status (*square)(pf_num_t res, const pf_num_t call);

    /* The function on a ball, not finite unless it has a value throughout; or NULL. */
    void (*enclose)(arb_t res, const arb_t x, slong precision);

    /* How a call prints, if not as name(arguments). */
    void (*print)(pf_text *out, const pf_vec_t args);

    /* pf_num_replace on a call, for a function that does not take all of its arguments as they
       come. It stands in for `apply`. */
    pf_status (*replace)(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                         pf_num_srcptr values, slong count);

    bool binds;    /* the last argument is a variable of the call's own */
    bool is_infix; /* a call needs brackets under an exponent */
} pf_function;

extern const pf_function pf_sqrt_function;
extern const pf_function pf_abs_function;
extern const pf_function pf_cos_function;
extern const pf_function pf_sin_function;

/* The letter for a call, as it stands. */
MUST_CHECK pf_status pf_num_set_call(pf_num_t res, const pf_function *function, pf_num_srcptr args,
                                     slong count);

/* The function that a letter calls, or NULL if x is something else; and a call's arguments. */
const pf_function *pf_call_function(const pf_num_t x);
const pf_vec_struct *pf_call_arguments(const pf_num_t call);

static inline pf_num_srcptr pf_call_argument(const pf_num_t call)
{
    return pf_call_arguments(call)->entries;
}

static inline bool pf_is_circular(const pf_function *function)
{
    return function == &pf_cos_function || function == &pf_sin_function;
}

bool pf_num_has_calls(const pf_num_t x);

/* Adds the calls of x at all depths, unless they are there already. A call comes after those in
   its arguments. */
void pf_num_collect_calls(pf_vec_t calls, const pf_num_t x);

/* The calls of x that stand in no other. */
void pf_num_outer_calls(pf_vec_t res, const pf_num_t x);

/* Like pf_num_subs, but calls may be replaced too. */
MUST_CHECK pf_status pf_num_replace(pf_num_t res, const pf_num_t e, pf_num_srcptr letters,
                                    pf_num_srcptr values, slong count);

/* The coefficients of e by powers of a letter that its denominator lacks, lowest first. Other
   letters are taken as they stand, even where their arguments hold this one. */
MUST_CHECK pf_status pf_num_coeffs_in(pf_vec_t res, const pf_num_t e, const pf_num_t letter);

/* Fails if the symbol x stands in a denominator or a call. */
MUST_CHECK pf_status pf_check_polynomial(const pf_num_t e, const pf_num_t x);

/* 1 if the terms of x show that it is at least 0, as in a^2 + 1 - cos(b); -1 if at most; else 0. */
int pf_num_evident_sign(const pf_num_t x);

/* A formula as a constant times powers of primitive polynomials that hold symbols. Those that are
   cheap to factor are irreducible, with calls and generators taken as letters. */
typedef struct {
    pf_num_t constant;
    pf_vec_t bases;
    slong *exponents;    /* negative below the line */
    bool past_constants; /* set it to have what holds pi or calls among the bases too */
} pf_factors;

void pf_factors_clear(pf_factors *factors);
#define LOCAL_FACTORS(name) pf_factors name SCOPED(pf_factors_clear) = {.constant = {*pf_one}}

MUST_CHECK pf_status pf_num_split(pf_factors *res, const pf_num_t x);

/* The functions on what has no algebraic value (surd.c, angle.c). */
MUST_CHECK pf_status pf_formula_sqrt(pf_num_t res, const pf_num_t x);
MUST_CHECK pf_status pf_formula_abs(pf_num_t res, const pf_num_t x);
MUST_CHECK pf_status pf_formula_cos_sin(pf_num_t cosine, pf_num_t sine, const pf_num_t x);

/* If two of these calls have angles in a rational ratio other than 1, sets `values` to all of the
   calls in terms of their finest angles. Otherwise it leaves `values` empty. */
MUST_CHECK pf_status pf_align_angles(pf_vec_t values, const pf_vec_t calls);

/* Writes the angles of x in their common measures; the very fine ones only `at_any_cost`. */
MUST_CHECK pf_status pf_num_align(pf_num_t x, bool *changed, bool at_any_cost);

/* pf_raise_precision, in a search for so many bits of the constant x. One with calls may be
   rational after all, and so this gives up on it in the end. */
MUST_CHECK pf_status pf_raise_precision_for(slong *precision, const pf_num_t x, slong wanted_bits);

/* A ball that holds x wherever its symbols lie in their balls. It is not finite unless x has a
   value at all those points. */
void pf_num_enclose_at(arb_t res, const pf_num_t x, const pf_vec_t symbols, arb_srcptr values,
                       slong precision);

/* Zeros that the form does not show (witness.c). */

/* Whether x = y wherever both have a value. Fails as undecided if nothing tells. */
MUST_CHECK pf_status pf_equal_with_calls(bool *res, const pf_num_t x, const pf_num_t y);

/* Gives a constant with calls the form 0 if it is zero. Arithmetic does this to each result, so
   that pf_num_is_zero is right about all constants. */
MUST_CHECK pf_status pf_num_reveal_zero(pf_num_t x);

/* Refuses a divisor with calls that is zero, or seems to be, wherever it has a value. */
MUST_CHECK pf_status pf_check_divisor(const pf_num_t x);

/* True is a proof that x vanishes on no interval or region, as abs(a) - a does. */
MUST_CHECK pf_status pf_num_is_seldom_zero(bool *res, const pf_num_t x);

/* A numerator that is zero wherever e is, with no sqrt or abs that holds `symbol`; or with none at
   all, if that is NULL. It may have more zeros than e, or be 0. */
MUST_CHECK pf_status pf_num_without_roots(pf_num_t res, const pf_num_t e, pf_num_srcptr symbol);

/* The rank, where `test` tells which formulas are zero. */
typedef pf_status pf_zero_test(bool *res, const pf_num_t x);
MUST_CHECK pf_status pf_mat_rank_by(slong *res, const pf_mat_t a, pf_zero_test *test);

#endif
