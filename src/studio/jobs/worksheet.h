/* A worksheet as something to import. It is never run: each plain definition is evaluated by
   itself, and only if it calls nothing but arithmetic and functions that make shapes. */
#ifndef STUDIO_WORKSHEET_H
#define STUDIO_WORKSHEET_H

#include "lang/session.h"
#include "studio/jobs/print.h"

typedef struct {
    pf_session *session;
    json_object *names;   /* its members are the names that were defined, in their order */
    json_object *skipped; /* and these the names whose latest definition is not read */
    pf_text probed;       /* the name in the last statement like C(1/2), and the parameters there */
    pf_vec_t at;
    pf_text printed; /* the last name that is a statement by itself */
    slong steps;     /* as given to subdivide, or -1 */
} worksheet;

void worksheet_clear(worksheet *w);
#define LOCAL_WORKSHEET(name) worksheet name SCOPED(worksheet_clear) = {.steps = -1}

/* A definition that cannot be used is skipped, with a note. */
MUST_CHECK pf_status worksheet_read(worksheet *res, const char *name, const char *bytes,
                                    slong count, const pf_file_options *options);

/* NULL unless the latest definition of the name was read. */
const pf_value *worksheet_value(const worksheet *w, const char *name);

/* Each shape that has a name, or is in a list that has one. */
void worksheet_shapes(pf_shapes_t res, const worksheet *w);

/* If the names and shapes are those that some design would export, adds that design (rebuild.c). */
bool rebuild_design(pf_text *out, const worksheet *w);

#endif
