/* The instances of a STEP file (ISO 10303-21), and their values.

   A statement is kept as compact text: in capitals, without blanks or comments, with balanced
   brackets, and with only letters, digits and `_` inside its strings. A value is a pointer into
   that text, so nothing is built for the many instances that no spline needs. */
#ifndef PF_FORMAT_STEP_H
#define PF_FORMAT_STEP_H

#include "data/files/reader.h"

typedef struct pf_step_instance {
    slong number;
    slong line;
    const char *text;               /* NAME(...), or (NAME(...)NAME(...)) if it is complex */
    struct pf_step_instance *owner; /* the first representation that holds it, or NULL */
    bool parametric;                /* it lies in the parameters of a surface */
    slong shape;                    /* one more than the index of its spline, or 0 */
} pf_step_instance;

typedef struct {
    pf_reader *reader;
    pf_step_instance *instances; /* in the order of the file */
    slong count;
    slong capacity;
    pf_step_instance **sorted; /* by number */
    pf_text token;
} pf_step;

/* step_parse.c */

void pf_step_clear(pf_step *step);

/* Finds the instances. This spoils the reader's text. */
MUST_CHECK pf_status pf_step_open(pf_step *step);

/* step_values.c */

/* The instance that a value refers to, or NULL. */
pf_step_instance *pf_step_find(const pf_step *step, const char *value);

/* The first value in a list, and the one after a value; NULL if there is none. */
const char *pf_step_first(const char *list);
const char *pf_step_next(const char *value);

/* The entities of an instance, each as NAME(...), and then NULL. A simple instance has one. */
const char *pf_step_first_part(const pf_step_instance *instance);
const char *pf_step_next_part(const char *part);

/* The list of attributes of the entity with that name, or NULL. The instance may be NULL. */
const char *pf_step_part(const pf_step_instance *instance, const char *name);

/* Value number i of a list, or NULL. The list may be NULL. */
const char *pf_step_item(const char *list, slong i);

/* A value alone, for a message. It lasts until the next call of this or of those below. */
const char *pf_step_token(pf_step *step, const char *value);

MUST_CHECK pf_status pf_step_count(slong *res, pf_step *step, const char *value, const char *what);
MUST_CHECK pf_status pf_step_check_list(pf_step *step, const char *value);

/* These add to `res`: a number, or the numbers of a list. */
MUST_CHECK pf_status pf_step_add_real(pf_vec_t res, pf_step *step, const char *value);
MUST_CHECK pf_status pf_step_add_reals(pf_vec_t res, pf_step *step, const char *list);

/* step_model.c */

void pf_step_find_owners(pf_step *step);

/* Tells of the units of the splines that were read. */
void pf_step_note_units(pf_step *step);

/* step_notes.c */

/* Tells of an instance that is no spline, if it is geometry or moves some. */
void pf_step_note_skipped(pf_step *step, const pf_step_instance *instance);

#endif
