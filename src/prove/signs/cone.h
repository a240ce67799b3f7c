/* A system on one simplicial cone, in coordinates that run over the positive orthant. */
#ifndef PF_CONE_H
#define PF_CONE_H

#include "number/formula/formula.h"
#include "prove/signs/search.h"

enum {
    PF_MOST_COORDINATES = FLINT_BITS /* so that a set of them is one word */
};

/* What all the cones of a system share. The coordinates are the first variables of the ring. Each
   group of them has one more than it has symbols, which are quotients by a homogenising form. */
typedef struct {
    pf_ring *ring;
    slong count;
    pf_vec_t coordinates;
    slong groups[PF_MOST_COORDINATES];
    arb_ptr atoms; /* balls for those that are constants */

    /* The forms are the symbols' numerators, then the homogenising form of each group, then the
       linear inequalities, then the other facts. */
    slong first_divisor;
    slong first_wall;
    slong first_other;
    pf_signs *signs;
    slong divisors[PF_MOST_COORDINATES]; /* the form that divides each symbol */
} pf_atlas;

void pf_atlas_clear(pf_atlas *atlas);

typedef struct {
    pf_vec_t forms;
    ulong unsigned_ones; /* the coordinates that still run over the whole line */
} pf_cone;

/* Sets up a cone that holds the task's region. Products are left out. */
MUST_CHECK pf_status pf_first_cone(pf_cone *res, pf_atlas *atlas, const pf_task *task);

/* Puts a value in the place of a coordinate, in the forms from `first` to before `end`. */
MUST_CHECK pf_status pf_cone_change(pf_cone *cone, slong first, slong end, pf_num_srcptr coordinate,
                                    const pf_num_t value, pf_search *search);

/* The coordinates that a monomial holds, and the signs that its term may have where they are
   not zero. */
typedef struct {
    ulong support;
    pf_signs signs;
} pf_term;

typedef struct {
    pf_term *items;
    slong length;
    pf_signs signs; /* of all its terms together */
    ulong support;
    ulong odd; /* the coordinates with an odd power somewhere */
} pf_terms;

void pf_terms_set(pf_terms *res, const pf_num_t form, const pf_cone *cone, const pf_atlas *atlas);

/* Looks for a face, given by the coordinates that are 0 on it, on which the signs of the terms let
   each form have a sign that it must. If there is none, the cone holds no solution. */
MUST_CHECK pf_status pf_find_face(bool *found, ulong *zeros, const pf_terms *forms,
                                  const pf_signs *signs, slong count, pf_search *search);

static inline ulong pf_bit(slong index)
{
    return UWORD(1) << index;
}

#endif
