/* Finding the relations of a tower of fields. NULL stands for the rationals. */
#ifndef PF_TOWER_H
#define PF_TOWER_H

#include "number/formula/formula.h"

MUST_CHECK static inline pf_status pf_check_field_degree(slong degree)
{
    return pf_check_limit(PF_LIMIT_ALGEBRAIC, degree, "the degree of a number field");
}

/* The tower of these sorted generators (tower.c). `*res` must be NULL on entry. */
MUST_CHECK pf_status pf_tower_get(pf_ring **res, pf_atom **atoms, slong length);

/* A ring whose last atoms are those of `below`, with their relations. Any other generators get
   theirs from pf_ring_set_relation, from the bottom up, before the ring is shared. */
pf_ring *pf_ring_over(pf_atom **atoms, slong length, slong tower, const pf_ring *below);
void pf_ring_set_relation(pf_ring *tower, slong generator, const pf_vec_t monic);

/* The relation generator^degree = value. */
void pf_ring_set_binomial(pf_ring *tower, slong generator, slong degree, const pf_num_t value);

/* Cosines (cyclotomic.c). The order is the n of cos(2 pi a / n), for a cosine or for one of the
   radicals in which the school tables write cosines. It is 0 for any other atom. */
slong pf_cosine_order(const pf_atom *atom);

/* The monic minimal polynomial of a cosine, and the value of a radical with an order, over those
   generators of the tower that have an order. */
MUST_CHECK pf_status pf_cosine_polynomial(pf_vec_t res, const pf_atom *atom, pf_ring *tower);
MUST_CHECK pf_status pf_school_radical(pf_num_t res, bool *found, const pf_atom *atom,
                                       pf_ring *tower);

/* Sets the relations of the top `count` generators, which are radicals that no other generator
   holds (kummer.c). */
MUST_CHECK pf_status pf_relate_radicals(pf_ring *tower, slong count);

/* The monic minimal polynomial of a root atom (relation.c). */
MUST_CHECK pf_status pf_root_polynomial(pf_vec_t res, pf_atom *atom, pf_ring *tower);

/* Looks for one root atom in the field of another. It may miss, but what it finds is proved. */
MUST_CHECK pf_status pf_root_embed(pf_num_t res, bool *found, pf_atom *root, pf_atom *base);

/* A search for embeddings of a tower in the q-adic numbers, for primes q = 1 modulo `step`
   (residue.c). */
typedef struct {
    pf_ring *tower;
    ulong step;
    ulong prime;
} pf_places;

/* At the next place where all of these numbers are units, finds their logarithms modulo the prime
   `step`, which vanish on such powers. False if no place turns up. */
bool pf_next_characters(ulong *res, pf_places *search, const pf_vec_t numbers);

/* False is a proof that a polynomial over the tower is irreducible. */
bool pf_may_factor(const pf_vec_t poly, pf_ring *tower);

#endif
