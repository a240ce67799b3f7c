/* The inside of a number that is not rational. Only this folder and prove/ include it.

   A formula is a fraction of integer polynomials in atoms: symbols, pi, and algebraic generators
   such as sqrt(2), cos(pi/7) or root(x^3 - x - 1, x, 0). The generators of a ring form a tower of
   fields, in which each has a relation: its minimal polynomial over those below it. Numerators are
   reduced by the relations and denominators hold no generator, so within one ring every value has
   exactly one form. Calls of functions are atoms too, and function.h says what they change.

   Atoms, rings and finished formulas never change, and are shared by counting references. */
#ifndef PF_FORMULA_H
#define PF_FORMULA_H

#include <stdatomic.h>

#include "number/field/isolate.h"
#include "number/formula/function.h"

#include <flint/fmpz_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/mpoly.h>
#if PF_FLINT_HAS_ARB
#include <flint/fmpz_mpoly_q.h>
#else
#include <calcium/fmpz_mpoly_q.h>
#endif

typedef enum {
    ATOM_SYMBOL,
    ATOM_CALL,
    ATOM_PI,
    ATOM_RADICAL, /* the real index-th root of a positive radicand */
    ATOM_ROOT,    /* a real root of an irreducible integer polynomial */
    ATOM_COSINE   /* cos(pi * turn / parts), with 0 < turn / parts < 1/2 in lowest terms */
} pf_atom_kind;

typedef struct {
    atomic_long references;
    pf_atom_kind kind;
    char *name;        /* how it prints; atoms with one name are equal */
    slong height;      /* a generator stands above those of less height in a tower */
    pf_num_t radicand; /* in a ring of its own atoms and no others */
    slong index;
    slong turn;
    slong parts;
    fmpz_poly_t polynomial;
    pf_bracket bracket;
    pf_vec_t origin; /* empty, or the equation over other atoms from which the root came */
    const pf_function *function;
    pf_vec_t arguments;
    bool symbolic; /* it is a symbol, or a call that holds one */
    char *family;  /* of a cosine or sine of a formula: its angle, without the rational factor */
} pf_atom;

typedef struct {
    fmpz_mpoly_t polynomial;
    slong degree; /* 1 if the generators below already give this one */
} pf_relation;

/* A ring depends on its set of atoms alone. They are sorted: symbols, calls, pi, then the tower
   from its top down, which makes the relations a Groebner basis in lexicographic order. */
typedef struct {
    atomic_long references;
    slong length;
    slong tower; /* the index of the first generator */
    pf_atom **atoms;
    pf_relation *relations; /* indexed like the atoms */
    fmpz_mpoly_ctx_t ctx;
} pf_ring;

typedef struct pf_formula {
    atomic_long references;
    pf_ring *ring;
    fmpz_mpoly_q_t value;
    bool symbolic;  /* it holds a symbol */
    bool algebraic; /* it holds a generator */
    bool has_calls;
    slong bytes;     /* as counted against the limit */
    bool expanded;   /* it prints term by term */
    slong degrees[]; /* each atom's highest power, above or below the line */
} pf_formula;

/* Atoms. */

pf_atom *pf_atom_new(pf_atom_kind kind, const char *name);
pf_atom *pf_atom_retain(pf_atom *atom);
void pf_atom_release(pf_atom **atom);
#define LOCAL_ATOM(name) pf_atom *name SCOPED(pf_atom_release)

/* The order of atoms in a ring. */
int pf_atom_compare(const pf_atom *a, const pf_atom *b);

void pf_atom_enclose(arb_t res, const pf_atom *atom, slong precision);

static inline bool pf_atom_is_integer_radical(const pf_atom *atom)
{
    return atom->kind == ATOM_RADICAL && pf_num_is_integer(atom->radicand);
}

static inline bool pf_atom_is_integer_sqrt(const pf_atom *atom)
{
    return pf_atom_is_integer_radical(atom) && atom->index == 2;
}

static inline const fmpz *pf_integer_radicand(const pf_atom *atom)
{
    return &atom->radicand->rational.num;
}

/* Rings. NULL stands for the rationals. */

typedef struct {
    pf_atom **items; /* sorted, and borrowed */
    slong length;
    slong capacity;
} pf_atom_set;

void pf_atom_set_clear(pf_atom_set *set);
#define LOCAL_ATOM_SET(name) pf_atom_set name SCOPED(pf_atom_set_clear) = {NULL, 0, 0}

/* Adding an atom adds those of its radicand or its origin too. */
void pf_atom_set_add(pf_atom_set *set, pf_atom *atom);
void pf_atom_set_add_used(pf_atom_set *set, const pf_num_t x);

/* `*res` must be NULL on entry. */
MUST_CHECK pf_status pf_ring_get(pf_ring **res, const pf_atom_set *set);
pf_ring *pf_ring_retain(pf_ring *ring);
void pf_ring_release(pf_ring **handle);
#define LOCAL_RING(name) pf_ring *name SCOPED(pf_ring_release) = NULL

/* The atom's index, or -1. */
slong pf_ring_find(const pf_ring *ring, const pf_atom *atom);
bool pf_ring_contains(const pf_ring *ring, const pf_ring *other);

/* The degree over the rationals of the field that the generators make. */
slong pf_ring_degree(const pf_ring *ring);

/* Rewrites a polynomial in the variables of a ring that has every atom that it uses. */
void pf_ring_rename(fmpz_mpoly_t res, const pf_ring *to, const fmpz_mpoly_t poly,
                    const pf_ring *from);

/* Looks for the positive root of prime index of a positive number in a tower (square_test.c). */
MUST_CHECK pf_status pf_tower_root(pf_num_t res, bool *found, const pf_num_t x, slong index,
                                   pf_ring *tower);

/* x / y, for numbers of a ring that has generators alone (quotient.c). */
MUST_CHECK pf_status pf_tower_divide(pf_num_t res, const pf_num_t x, const pf_num_t y,
                                     pf_ring *tower);

/* The minimal polynomial over the rationals of a number of such a ring, to some power. */
MUST_CHECK pf_status pf_tower_charpoly(fmpz_poly_t res, const pf_num_t x, pf_ring *tower);

/* The sum of a tower's generators, weighted by 1, base, base^2, ... */
MUST_CHECK pf_status pf_mix_generators(pf_num_t res, pf_ring *tower, slong base);

/* Formulas. */

static inline fmpz_mpoly_struct *pf_top(const pf_formula *f)
{
    return (fmpz_mpoly_struct *)fmpz_mpoly_q_numref(f->value);
}

static inline fmpz_mpoly_struct *pf_bottom(const pf_formula *f)
{
    return (fmpz_mpoly_struct *)fmpz_mpoly_q_denref(f->value);
}

/* A zero, to be filled in and then given to pf_num_adopt. */
pf_formula *pf_formula_new(pf_ring *ring);
pf_formula *pf_formula_retain(pf_formula *f);
void pf_formula_release(pf_formula **handle);
#define LOCAL_FORMULA(name) pf_formula *name SCOPED(pf_formula_release)

/* x in a ring that has every atom that it uses. Only `ring` and `value` may be read. */
pf_formula *pf_formula_in(const pf_num_t x, pf_ring *ring);

/* Finishes a new formula in reduced form, and makes it the value of res. */
void pf_num_adopt(pf_num_t res, pf_formula *f);
MUST_CHECK pf_status pf_num_adopt_within_limits(pf_num_t res, pf_formula *f);

/* Brings the numerator of a new formula below the relations. */
void pf_formula_reduce(pf_formula *f);

void pf_num_set_mpoly(pf_num_t res, const fmpz_mpoly_t poly, pf_ring *ring);
void pf_num_set_term(pf_num_t res, const pf_formula *f, slong i); /* over the whole denominator */
void pf_num_set_variable(pf_num_t res, pf_ring *ring, slong variable);
MUST_CHECK pf_status pf_num_set_atom(pf_num_t res, pf_atom *atom);

/* Prints x in its usual form, even if it was expanded. */
void pf_num_print_plainly(pf_text *out, const pf_num_t x);

/* Letters are the atoms that are no generators. The second is NULL unless x is just one. */
void pf_num_set_letter(pf_num_t res, pf_atom *atom);
pf_atom *pf_letter_atom(const pf_num_t x);

/* pf_num_replace for the letters that stand in no call. */
MUST_CHECK pf_status pf_num_replace_outer(pf_num_t res, const pf_num_t e, pf_num_srcptr letters,
                                          pf_num_srcptr values, slong count);

/* Brings a new formula, whose ring has calls, to its reduced form. */
MUST_CHECK pf_status pf_num_reduce_calls(pf_num_t x);

/* Real root number k of a primitive irreducible polynomial, which is a root of `origin` too. */
MUST_CHECK pf_status pf_num_set_root_atom(pf_num_t res, const fmpz_poly_t poly, slong k,
                                          const pf_bracket *bracket, const pf_vec_t origin);

/* Moves x to the ring of the atoms that it uses. In a larger ring, its powers may use others. */
MUST_CHECK pf_status pf_num_tighten(pf_num_t x);

/* The index of a letter in the ring of e, or -1 if it stands in e only inside calls, if at all. */
slong pf_variable_in(const pf_num_t e, const pf_num_t letter);

bool pf_atom_depends_on(const pf_atom *atom, const pf_num_t symbol);

/* The coefficients of x by powers of an atom of `ring` that its denominator lacks. */
void pf_formula_coeffs(pf_vec_t res, const pf_num_t x, pf_ring *ring, slong variable);

/* A scoped polynomial, which its ring must outlive. */
typedef struct {
    fmpz_mpoly_t poly;
    const pf_ring *ring;
} pf_local_mpoly;

static inline void pf_local_mpoly_clear(pf_local_mpoly *local)
{
    fmpz_mpoly_clear(local->poly, local->ring->ctx);
}

#define LOCAL_MPOLY(name, in)                                                                      \
    pf_local_mpoly name##_local SCOPED(pf_local_mpoly_clear) = {.ring = (in)};                     \
    fmpz_mpoly_struct *const name = name##_local.poly;                                             \
    fmpz_mpoly_init(name, (in)->ctx)

static inline slong pf_mpoly_bits(const fmpz_mpoly_t poly)
{
    slong bits = fmpz_mpoly_max_bits(poly);
    return FLINT_ABS(bits);
}

/* Where a variable's power lies in exponents that are packed in at most a word each. */
typedef struct {
    slong word;
    slong shift;
    ulong mask;
} pf_field;

static inline pf_field pf_field_of(slong variable, flint_bitcnt_t bits, const pf_ring *ring)
{
    pf_field field = {.mask = UWORD_MAX >> (FLINT_BITS - bits)};
    mpoly_gen_offset_shift_sp(&field.word, &field.shift, variable, bits, ring->ctx->minfo);
    return field;
}

/* All finished formulas count against one budget of memory (size.c). */
void pf_formula_count_memory(pf_formula *f);
void pf_formula_uncount_memory(const pf_formula *f);
MUST_CHECK pf_status pf_check_memory(slong bytes);

/* Arithmetic on polynomials within the limits. A power may not be written over its base. */
MUST_CHECK pf_status pf_mpoly_add(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                                  bool subtract, pf_ring *ring);
MUST_CHECK pf_status pf_mpoly_mul(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                                  pf_ring *ring);
MUST_CHECK pf_status pf_mpoly_check_power(const fmpz_mpoly_t poly, slong exponent, pf_ring *ring);
MUST_CHECK pf_status pf_mpoly_pow(fmpz_mpoly_t res, const fmpz_mpoly_t poly, slong exponent,
                                  pf_ring *ring);

/* Splits off the gcd, where neither is zero and b leads with a positive term, as b_rest then does.
   No output may be an input (gcd.c). */
MUST_CHECK pf_status pf_mpoly_cancel(fmpz_mpoly_t common, fmpz_mpoly_t a_rest, fmpz_mpoly_t b_rest,
                                     const fmpz_mpoly_t a, const fmpz_mpoly_t b, pf_ring *ring);

/* These fill a new formula of the operands' ring, and take generators as letters (fraction.c). */
MUST_CHECK pf_status pf_fraction_add(pf_formula *res, const pf_formula *x, const pf_formula *y,
                                     bool subtract);
MUST_CHECK pf_status pf_fraction_mul(pf_formula *res, const pf_formula *x, const pf_formula *y);

/* Arithmetic where an operand is a formula. */
MUST_CHECK pf_status pf_common_ring(pf_ring **res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_formula_add(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_formula_sub(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_formula_mul(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_formula_div(pf_num_t res, const pf_num_t x, const pf_num_t y);
MUST_CHECK pf_status pf_formula_pow(pf_num_t res, const pf_num_t x, slong exponent);

/* Refuses a power of any number that would be past a limit, where that can be foreseen. */
MUST_CHECK pf_status pf_check_power(const pf_num_t x, slong exponent);

/* Multiplies a polynomial by its conjugates until no generator of `ring` is left:
   norm = x * cofactor. If the cofactor is NULL, the sign of the norm is left open. */
MUST_CHECK pf_status pf_formula_norm(pf_num_t norm, pf_num_t cofactor, const pf_num_t x,
                                     pf_ring *ring, slong most_conjugates);

/* One step of that: up to sign, the product of the other conjugates of x over the field below its
   highest generator. */
MUST_CHECK pf_status pf_conjugates_product(pf_num_t res, const pf_num_t x, pf_ring *ring,
                                           slong generator);
void pf_squarefree_part(fmpz_poly_t res, const fmpz_poly_t poly);

/* Whether two roots of a squarefree polynomial are the same one. */
MUST_CHECK pf_status pf_same_root(bool *res, const fmpz_poly_t poly, const pf_num_t x,
                                  const pf_num_t y);

/* The primes of an integer other than 0, in rising order. `res` must be empty. */
MUST_CHECK pf_status pf_factor_integer(fmpz_factor_t res, const fmpz_t n);

/* Factors over the integers, taking generators as letters. False if FLINT cannot. */
bool pf_mpoly_factor(fmpz_mpoly_factor_t res, const fmpz_mpoly_t poly, const pf_ring *ring);

/* Polynomials in one variable, as vectors of coefficients with no zero at the top. */

void pf_poly_set_fmpz_poly(pf_vec_t res, const fmpz_poly_t poly);

/* A polynomial with rational coefficients, cleared of their denominators. */
void pf_poly_get_fmpz_poly(fmpz_poly_t res, const pf_vec_t poly);

/* A rational multiple of poly * conjugates, for a polynomial with algebraic coefficients that is
   not constant. `conjugates` may be NULL. */
MUST_CHECK pf_status pf_poly_norm(fmpz_poly_t res, pf_vec_t conjugates, const pf_vec_t poly);

/* Divides `poly`, leaving the remainder in it. The quotient may be NULL. */
MUST_CHECK pf_status pf_poly_divide(pf_vec_t quotient, pf_vec_t poly, const pf_vec_t divisor);
MUST_CHECK pf_status pf_poly_make_monic(pf_vec_t poly);
MUST_CHECK pf_status pf_poly_monic_gcd(pf_vec_t res, const pf_vec_t a, const pf_vec_t b);

#endif
