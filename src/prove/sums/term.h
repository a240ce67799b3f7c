/* The prover's own view of a formula in integer symbols: a list of terms, which are added.

   A term is a rational function, times factorials and powers of linear forms. It has a guard, a
   cell outside which it is 0, and it is summed over all integer values of its bound variables. So

       sum(binomial(n, k) for k in 1..m)  is  n! / (k! (n - k)!),  with k bound,
                                              where k >= 1, m - k >= 0 and n - k >= 0.

   A list belongs to a region, a cell of the free variables. In that region every term keeps to
   three rules, so no limit or convention is ever needed:

       its guard holds at finitely many values of its bound variables;
       where it holds, each factorial's argument is >= 0,
       and the denominator is not zero as a polynomial in the real symbols.

   Real symbols are indeterminates. A function that fails as undecided has given up. */
#ifndef PF_TERM_H
#define PF_TERM_H

#include "number/integer/indexed.h"
#include "prove/sums/cell.h"

typedef struct {
    pf_vec_t integers; /* the variables' symbols: the claim's own, and then spare ones */
    slong given;       /* the count of the former */
    pf_vec_t names;    /* the bases of powers, and the families */
    slong steps;       /* how many more may be taken */
    pf_text *proof;    /* or NULL */
    slong depth;       /* of its next line */
    bool refuted;      /* a case has come down to a term that is not zero */
    pf_cell suspect;   /* the latest case that could not be proved */
} pf_prover;

#define pf_give_up(...) pf_fail_as(PF_ERROR_UNDECIDED, __VA_ARGS__)

/* `symbols` has the integers and all other symbols, whose names the spare variables avoid. */
MUST_CHECK pf_status pf_prover_start(pf_prover *p, const pf_vec_t integers, const pf_vec_t symbols);
void pf_prover_clear(pf_prover *p);
#define LOCAL_PROVER(name) pf_prover name SCOPED(pf_prover_clear) = {.given = 0}

MUST_CHECK pf_status pf_prover_step(pf_prover *p);

/* A spare variable that is not in `used`. */
MUST_CHECK pf_status pf_spare_variable(slong *res, const pf_prover *p, pf_variables used);

/* Between numbers and forms (prover.c). */

void pf_form_number(pf_num_t res, const pf_prover *p, pf_form f);

/* Whether x is a form; and whether it is one after scaling by a positive integer. */
bool pf_form_read(pf_form *res, const pf_prover *p, const pf_num_t x);
bool pf_form_read_scaled(pf_form *res, const pf_prover *p, const pf_num_t x);

pf_variables pf_number_variables(const pf_prover *p, const pf_num_t x);

/* pf_num_split, without the spare variables that would slow FLINT down. */
MUST_CHECK pf_status pf_split_tightly(pf_factors *res, const pf_num_t x);

/* Planes, as the forms that are 0 on them. */
typedef struct {
    slong length;
    pf_form forms[PF_MOST_FACETS];
} pf_planes;

/* Adds planes that hold every point of the cell at which a polynomial is zero, or at which the
   denominator of x is (zeros.c). */
MUST_CHECK pf_status pf_cover_zeros(pf_planes *res, const pf_prover *p, const pf_num_t poly,
                                    const pf_cell *cell);
MUST_CHECK pf_status pf_cover_poles(pf_planes *res, const pf_prover *p, const pf_num_t x,
                                    const pf_cell *cell);

/* Terms (term.c, settle.c). */

typedef enum {
    FACTOR_FACTORIAL, /* form! to the power `tag` */
    FACTOR_POWER,     /* name number `tag`, which is not zero, to the power `form` */
    FACTOR_INDEX      /* an index of family number `tag`; those of one entry stand together */
} pf_factor_kind;

typedef struct {
    pf_factor_kind kind;
    int tag;
    pf_form form;
} pf_term_factor;

enum {
    PF_MOST_FACTORS = 40
};

typedef struct {
    pf_num_t coefficient;
    pf_variables bound;
    pf_cell guard;
    slong length;
    pf_term_factor factors[PF_MOST_FACTORS];
} pf_term;

void pf_term_clear(pf_term *term);
#define LOCAL_TERM(name) pf_term name SCOPED(pf_term_clear) = {.coefficient = {*pf_one}}

void pf_term_set(pf_term *res, const pf_term *term);
pf_variables pf_term_variables(const pf_prover *p, const pf_term *term);

/* The region, within the term's guard. */
pf_cell pf_term_support(const pf_term *term, const pf_cell *region);

/* The place of x among the prover's names, to which it is added if need be. */
MUST_CHECK pf_status pf_name_tag(int *res, pf_prover *p, const pf_num_t x);

MUST_CHECK pf_status pf_term_append(pf_term *term, pf_term_factor factor);

/* Multiplies by base^exponent, for a base that is free of integer symbols and is not zero. */
MUST_CHECK pf_status pf_term_mul_power(pf_term *term, pf_prover *p, const pf_num_t base,
                                       pf_form exponent);

/* Multiplies by all of another term but its bound variables. */
MUST_CHECK pf_status pf_term_mul(pf_term *term, const pf_term *other);

/* Puts a form in the place of a variable. */
MUST_CHECK pf_status pf_term_subs(pf_term *term, const pf_prover *p, slong v, pf_form value);

/* Multiplies x by ((f + to)! / (f + from)!)^power, where f is the form without its constant. */
MUST_CHECK pf_status pf_mul_factorial_ratio(pf_num_t x, const pf_prover *p, pf_form form,
                                            slong from, slong to, slong power);

/* Joins like factors, moves what is rational into the coefficient, and sorts the rest. */
MUST_CHECK pf_status pf_term_settle(pf_term *term, const pf_prover *p);

/* Whether two settled terms differ by a rational function; and if so, their sum on both guards. */
bool pf_terms_are_similar(const pf_term *a, const pf_term *b);
MUST_CHECK pf_status pf_term_add(pf_term *a, const pf_prover *p, const pf_term *b);

/* The reverse of settling, for powers: each takes its base out of the coefficient. */
MUST_CHECK pf_status pf_term_absorb(pf_term *term, const pf_prover *p);

/* Lists of terms (tidy.c). */

typedef struct {
    pf_term *items;
    slong length;
    slong capacity;
} pf_terms;

void pf_terms_clear(pf_terms *terms);
#define LOCAL_TERMS(name) pf_terms name SCOPED(pf_terms_clear) = {NULL, 0, 0}

/* Adds a copy, and returns it. */
pf_term *pf_terms_add(pf_terms *terms, const pf_term *term);
void pf_terms_join(pf_terms *terms, const pf_terms *more);
void pf_terms_swap(pf_terms *a, pf_terms *b);
pf_variables pf_terms_variables(const pf_prover *p, const pf_terms *terms);

/* Adds the parts of a term that lie outside a cell, and those that lie on none of some planes. */
void pf_terms_add_outside(pf_terms *res, const pf_term *term, const pf_cell *cell);
void pf_terms_add_avoiding(pf_terms *res, const pf_term *term, const pf_planes *planes,
                           const pf_cell *region);

enum {
    PF_SHORT_SUM = 10
};

/* Settles the terms, drops those that are 0, and writes out sums of at most `longest` terms. */
MUST_CHECK pf_status pf_terms_tidy(pf_terms *terms, pf_prover *p, const pf_cell *region,
                                   slong longest);

/* That, and adds similar terms where their guards meet. */
MUST_CHECK pf_status pf_terms_merge(pf_terms *terms, pf_prover *p, const pf_cell *region);

/* The one lower and one upper bound of a bound variable. False if the guard has other bounds. */
bool pf_term_range(pf_form *low, pf_form *high, const pf_term *term, slong k);

/* From formulas to terms (expand.c, integral.c). These fail unless x is defined in all of the
   scope, whose variables are `open`. They add to `res`. */

typedef struct {
    pf_cell cell;
    pf_variables open;
} pf_scope;

MUST_CHECK pf_status pf_expand(pf_terms *res, pf_prover *p, const pf_num_t x,
                               const pf_scope *scope);
MUST_CHECK pf_status pf_expand_integral(pf_terms *res, pf_prover *p, const pf_num_t call,
                                        const pf_scope *scope);

/* If x makes a choice on a linear test, outside its sums, sets that and three sides that cover the
   cell, of which some may be empty. The second gives what x is on one of them. */
bool pf_split_choice(pf_cell sides[3], pf_num_t choice, const pf_prover *p, const pf_num_t x,
                     const pf_cell *cell);
MUST_CHECK pf_status pf_choose(pf_num_t res, const pf_num_t x, const pf_num_t choice, slong side);

/* Multiplies by binomial(n, k), guard and all. */
MUST_CHECK pf_status pf_term_mul_binomial(pf_term *term, pf_form n, pf_form k);

/* And back, and to text (show.c). */

/* The value of a term within its guard. It may have one bound variable, which has a range. */
MUST_CHECK pf_status pf_term_number(pf_num_t res, const pf_prover *p, const pf_term *term);
void pf_cell_print(pf_text *out, const pf_prover *p, const pf_cell *cell);

/* In a pattern, %N stands for a number, %F for a form, %T for a term, %L for a list of them, %C for
   a cell and %S for a string, all by address. The second adds a line to the proof, if one is kept.
 */
void pf_phrase(pf_text *out, const pf_prover *p, const char *pattern, ...);
void pf_tell(pf_prover *p, const char *pattern, ...);

#endif
