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
} pf_finding;

enum {
    MOST_FINDINGS = 10
};

struct pf_claim {
    const char *file;
    slong line;
    const char *source; /* NULL before any `source` statement */
    const char *label;
    pf_text statement; /* as written, on one line */
    bool is_erratum;
    bool passed;
    slong cases;
    slong false_cases;
    pf_text symbols;                    /* those that the claim was decided for */
    pf_text generic;                    /* those whose special values might turn it */
    pf_text arbitrary;                  /* the others */
    pf_text error;                      /* why it could not be evaluated */
    pf_finding findings[MOST_FINDINGS]; /* on the first false case */
    slong finding_count;
};

MUST_CHECK pf_status pf_run_claim(pf_session *session, const pf_node *statement);

/* Words on how far the claim was tried, such as "identity in t; 7 cases". */
void pf_claim_print_scope(pf_text *out, const pf_claim *claim);

/* Adds the findings on a false case (counterexample.c). The loop's variables are the locals. */
MUST_CHECK pf_status pf_claim_explain(pf_claim *claim, const pf_session *session,
                                      const pf_value *falsehood);

#endif
