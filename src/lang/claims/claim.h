/* Claims, and what running one finds out. */
#ifndef PF_CLAIM_H
#define PF_CLAIM_H

#include "lang/session.h"

/* One line of a counterexample: words, or else a value. */
typedef struct {
    const char *key; /* in JSON */
    const char *caption;
    char *words;
    pf_value value;
    char *decimal; /* of what is too long to take in, or NULL */
} pf_finding;

enum {
    MOST_FINDINGS = 14
};

struct pf_claim {
    const char *file;
    slong line;
    const char *source; /* NULL before any `source` statement */
    const char *label;
    pf_text statement; /* as written, on one line */
    bool is_sample;    /* a check of some instances of what is stated in general */
    bool is_aside;     /* a check that is no claim of the source's */
    bool is_erratum;   /* or a slip */
    bool is_slip;
    bool is_pointwise; /* it was read at every value of its symbols, and not as formulas */
    bool passed;
    slong cases;
    slong false_cases;
    pf_text symbols;    /* those that the claim was decided for */
    pf_text generic;    /* those whose special values might turn it */
    pf_text arbitrary;  /* the others */
    pf_text exceptions; /* those special values, if they can be named: "at t = 1/2" */
    pf_text hypotheses; /* as written, with those assumed */
    pf_text given;      /* what else it took for granted, a line each */
    pf_text integers;   /* the integer symbols, if it has any; `arbitrary` then has the real ones */
    pf_text proof;      /* for all of those, if the host wants it */
    pf_text methods;    /* that gave the proof */
    pf_text doubt;      /* why it is not decided */
    pf_text error;      /* why it could not be evaluated */
    pf_finding findings[MOST_FINDINGS]; /* on the first false case */
    slong finding_count;
};

MUST_CHECK pf_status pf_run_claim(pf_session *session, const pf_node *statement);

/* Words on how far the claim was tried, such as "identity in t; 7 cases" (scope.c). */
void pf_claim_print_scope(pf_text *out, const pf_claim *claim);

/* A run through all the cases of a claim, and all their paths, in one reading (trial.c). */
typedef struct {
    pf_session *session;
    const pf_node *statement;
    pf_claim *claim;   /* which takes the findings */
    bool may_be_empty; /* it is no error if no case meets the hypotheses */
    slong cases;
    slong false_cases;
    uint64_t trace;
    pf_premises premises;
    unsigned methods;
    pf_text doubt;
    pf_text exceptions; /* under PF_AT_ZEROS, the false paths, a line each */
} pf_trial;

void pf_trial_clear(pf_trial *trial);
MUST_CHECK pf_status pf_trial_run(pf_trial *trial, pf_reading reading);

/* A claim's NODE_WHERE, or NULL. */
const pf_node *pf_claim_hypotheses(const pf_node *statement);

/* Adds the findings on a false case (counterexample.c). The loop's variables are the locals. The
   values shown are the judge's point, if it has one, and otherwise any that meet the premises. */
MUST_CHECK pf_status pf_claim_explain(pf_claim *claim, const pf_session *session,
                                      const pf_value *falsehood, const pf_premises *premises);
void pf_claim_drop_findings(pf_claim *claim);

#endif
