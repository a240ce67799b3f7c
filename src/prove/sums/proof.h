/* Showing that a list of terms adds up to 0.

   The search for a certificate (telescope.c) and the guess at a product (product.c) may be wrong,
   and lose only a proof by it. All that they find goes through the rules of certificate.c. */
#ifndef PF_PROOF_H
#define PF_PROOF_H

#include "prove/sums/term.h"

typedef struct pf_case {
    pf_cell region;
    pf_cell path; /* the region, with the equations by which variables have left it */

    /* If set, this judges what remains once the sums are closed, which then need not be 0. */
    pf_status (*finish)(const struct pf_case *c, pf_prover *p, const pf_terms *terms);
    const void *context;
} pf_case;

/* Succeeds only with a proof that the terms add up to 0 at each point of the region (cases.c). */
MUST_CHECK pf_status pf_prove_case(pf_prover *p, const pf_terms *terms, const pf_case *c);

/* The same on the part of the region that lies in a cell. */
MUST_CHECK pf_status pf_prove_within(pf_prover *p, const pf_terms *terms, const pf_case *c,
                                     const pf_cell *cell, const char *heading);

/* After a search has failed: forgets it, unless the whole proof must end. */
MUST_CHECK pf_status pf_backtrack(pf_prover *p, slong proof_length);

static inline slong pf_proof_length(const pf_prover *p)
{
    return p->proof ? p->proof->length : 0;
}

/* With H for the factors of a term, this claims that

       weights[0] F_0 + weights[1] F_1 + ...  =  G(k + 1) - G(k),  where G = ratio H.

   In a recurrence, F_i is the term with v moved by i steps. */
typedef struct {
    slong k;
    slong v;
    slong step; /* 1 or -1 */
    pf_vec_t weights;
    pf_num_t ratio;
} pf_certificate;

void pf_certificate_clear(pf_certificate *certificate);
#define LOCAL_CERTIFICATE(name)                                                                    \
    pf_certificate name SCOPED(pf_certificate_clear) = {.ratio = {*pf_zero}}

/* Multipliers, free of k, with which some polynomials add up to 0; or none (dependence.c). The last
   that is not 0 is a 1, at the earliest place from `first` on. The degrees of the polynomials
   before that place should fall. */
MUST_CHECK pf_status pf_find_dependence(pf_vec_t res, pf_prover *p, const pf_vec_t columns,
                                        const pf_num_t k, slong first);

/* Searches (telescope.c). They leave the weights empty if there is nothing to find. */

/* F_0 is the term and F_1 is H; the weights are 1 and a function that is free of k. */
MUST_CHECK pf_status pf_find_reduction(pf_certificate *res, pf_prover *p, const pf_term *term);

/* A recurrence of just that order, whose weights are polynomials. */
MUST_CHECK pf_status pf_find_recurrence(pf_certificate *res, pf_prover *p, const pf_term *term,
                                        slong order);

/* A sum from `low` to low + d has one term where d = 0, and each of d steps from there may multiply
   it by the ratio of a recurrence. This adds terms for that product (product.c). */
MUST_CHECK pf_status pf_guess_product(pf_terms *res, pf_prover *p, const pf_term *sum, pf_form low,
                                      pf_form d, const pf_certificate *recurrence,
                                      const pf_cell *domain);

/* Terms whose value is that of the term with its sum over k carried out (closed.c). */
MUST_CHECK pf_status pf_close_sum(pf_terms *res, pf_prover *p, const pf_term *term, slong k,
                                  const pf_cell *region);

/* Rules (certificate.c). */

/* Fails unless a term without a sum keeps to the rules of term.h. */
MUST_CHECK pf_status pf_check_term(const pf_prover *p, const pf_term *term, const pf_cell *region);

/* Adds terms that are G(k) - G(k + 1), summed over k, and so add up to 0. */
MUST_CHECK pf_status pf_add_telescope(pf_terms *terms, pf_prover *p, const pf_term *term,
                                      const pf_certificate *certificate, const pf_cell *region);

/* Whether no walk backwards along the certificate's steps stays in the region for ever. */
bool pf_is_well_founded(const pf_certificate *certificate, const pf_cell *region);

/* pf_prove_case by induction, with a recurrence for `sum`, which keeps to the rules there. */
MUST_CHECK pf_status pf_prove_by_induction(pf_prover *p, const pf_terms *terms, const pf_case *c,
                                           const pf_term *sum, const pf_certificate *certificate);

#endif
