/* Conditions in normal form: signs of products of polynomials, which are irreducible where they
   are cheap to factor. Calls count as letters. */
#ifndef PF_SYSTEM_H
#define PF_SYSTEM_H

#include "prove/signs/condition.h"

typedef struct {
    pf_num_t base; /* primitive, and never a constant */
    ulong hash;
    bool is_linear; /* in the symbols, none of which stands in a call */
    bool is_squared;
} pf_factor;

/* The product of the factors has one of the signs. A clause of one factor is called a fact. It is
   never squared, and no other fact has its base. */
typedef struct {
    pf_factor *factors;
    slong length;
    pf_signs signs;
} pf_clause;

typedef struct {
    pf_clause *items;
    slong length;
    slong capacity;
    bool is_contradictory;
} pf_system;

void pf_system_clear(pf_system *system);
#define LOCAL_SYSTEM(name) pf_system name SCOPED(pf_system_clear) = {NULL, 0, 0, false}

void pf_clause_clear(pf_clause *clause);
#define LOCAL_CLAUSE(name, signs) pf_clause name SCOPED(pf_clause_clear) = {NULL, 0, signs}

/* These multiply the product of a clause that is being made: by a factor, and by a formula or its
   square. That its denominator is not zero goes to the system. */
void pf_clause_append(pf_clause *clause, const pf_factor *factor);
MUST_CHECK pf_status pf_clause_multiply(pf_clause *clause, pf_system *system, const pf_num_t x,
                                        bool is_squared);

/* Adds that the formula has one of the signs, and that its denominator is not zero. */
MUST_CHECK pf_status pf_system_add(pf_system *system, const pf_num_t formula, pf_signs signs);
void pf_system_add_clause(pf_system *system, const pf_clause *clause);
void pf_system_add_fact(pf_system *system, const pf_factor *factor, pf_signs signs);

/* Adds the clauses of `more` but `skipped`, which may be NULL. */
void pf_system_join(pf_system *system, const pf_system *more, const pf_clause *skipped);

/* Adds the clauses of `more`, with values in the place of letters. */
MUST_CHECK pf_status pf_system_join_at(pf_system *system, const pf_system *more,
                                       pf_num_srcptr letters, pf_num_srcptr values, slong count);

/* The same for values over one denominator, with the condition that it is not zero. Unless it is a
   constant, no letter may stand in a call. */
MUST_CHECK pf_status pf_system_join_over(pf_system *system, const pf_system *more,
                                         pf_num_srcptr letters, pf_num_srcptr tops, slong count,
                                         const pf_num_t bottom);

/* Takes out of the products each factor whose sign a fact gives. */
void pf_system_tidy(pf_system *system);

/* The signs that the facts and its own terms leave to a factor's base. */
pf_signs pf_system_signs(const pf_system *system, const pf_factor *factor);

slong pf_system_terms(const pf_system *system);
void pf_system_collect_symbols(pf_vec_t symbols, const pf_system *system);

/* The calls that hold symbols, each after those in its arguments. */
void pf_system_collect_calls(pf_vec_t calls, const pf_system *system);

/* False also where a sign cannot be told. */
MUST_CHECK pf_status pf_system_holds_at(bool *res, const pf_system *system, const pf_point *point);

bool pf_clause_depends_on(const pf_clause *clause, const pf_num_t letter);

static inline bool pf_clause_is_linear(const pf_clause *clause)
{
    return clause->length == 1 && clause->factors->is_linear;
}

/* The signs of x y, given those of x and of y. */
static inline pf_signs pf_signs_times(pf_signs x, pf_signs y)
{
    return (x & PF_POSITIVE ? y : 0) | (x & PF_NEGATIVE ? pf_signs_mirror(y) : 0) |
           (x & PF_ZERO && y ? PF_ZERO : 0);
}

/* 1 for > and >=, -1 for < and <=, and otherwise 0. */
static inline int pf_signs_side(pf_signs signs)
{
    return (signs & PF_POSITIVE ? 1 : 0) - (signs & PF_NEGATIVE ? 1 : 0);
}

#endif
