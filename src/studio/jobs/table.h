/* Samples for drawing. The library gives the basis functions exactly at each sample, and a table
   keeps them rounded. A place is then a sum of products, and a drag, which moves no knot, finds its
   table ready. These doubles become pixels and nothing else. */
#ifndef STUDIO_TABLE_H
#define STUDIO_TABLE_H

#include "studio/jobs/print.h"

enum {
    MOST_SPAN_STEPS = 128,
    WIDEST = 4 /* homogeneous coordinates */
};

typedef struct {
    char *key;
    slong degree;
    slong spans;
    slong samples;     /* in each span, with both its ends */
    slong *first;      /* each span's first function */
    double *positions; /* of each sample in the domain */
    double *values;    /* degree + 1 for each sample */
} basis_table;

static inline const double *table_row(const basis_table *table, slong span, slong sample)
{
    return table->values + (span * table->samples + sample) * (table->degree + 1);
}

/* With about so many steps in all. Its arrays last until 32 other tables have been asked for. */
MUST_CHECK pf_status find_table(basis_table *res, const pf_knots *knots, slong steps);

/* The net in doubles, with WIDEST for each point: its weight is the last. */
MUST_CHECK pf_status round_net(double *res, const pf_net_struct *net);

/* The value at a sample, of points that lie `stride` doubles apart. */
void combine(double res[WIDEST], const basis_table *table, slong span, slong sample,
             const double *points, slong stride);

#endif
