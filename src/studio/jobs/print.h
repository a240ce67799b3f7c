/* Writes the JSON of answers. Exact values are strings, and JSON's numbers are only for drawing. */
#ifndef STUDIO_PRINT_H
#define STUDIO_PRINT_H

#include "studio/jobs/design.h"

/* Each value, and each member's name, gets the comma that it needs before it. */
void put(pf_text *out, const char *text);
void put_name(pf_text *out, const char *name);
void put_string(pf_text *out, const char *text);
void put_integer(pf_text *out, slong value);
void put_double(pf_text *out, double value, int digits);

MUST_CHECK pf_status row_get_doubles(double *res, pf_num_srcptr row, slong length);

/* A place to draw at, or null if it is not finite. */
void put_place(pf_text *out, const double *coordinates, slong dimension);
MUST_CHECK pf_status put_rounded(pf_text *out, pf_num_srcptr row, slong dimension);
MUST_CHECK pf_status put_places(pf_text *out, pf_num_srcptr rows, slong count, slong dimension);

void put_exact(pf_text *out, const pf_num_t x);
void put_exact_row(pf_text *out, pf_num_srcptr row, slong length);
void put_exact_rows(pf_text *out, const pf_mat_t a);

/* {"exact": [...], "place": [...]} */
MUST_CHECK pf_status put_point(pf_text *out, pf_num_srcptr row, slong dimension);

/* Text for fields (unparse.c). It is exact, though a long fraction may be spelt as a decimal. */

void put_readable(pf_text *out, const pf_num_t x);

/* As "{0[3], 1/2, 1[3]}". */
void put_knots(pf_text *out, const pf_knots *knots);

/* A member that holds the points without their weights. */
MUST_CHECK pf_status put_net_points(pf_text *out, const char *name, const pf_net_struct *net);

/* A spline as a design's part, and a triangle as its member. These fail on what a design cannot
   hold. A lone coordinate gets 0 for its second. */
MUST_CHECK pf_status put_part(pf_text *out, const pf_spline_t f, part_kind kind);
MUST_CHECK pf_status put_triangle(pf_text *out, const pf_simplex_t f);

/* The least kind that holds f, Bezier aside. */
static inline part_kind spline_kind(const pf_spline_t f)
{
    return f->net.weighted ? KIND_NURBS : KIND_BSPLINE;
}

/* The same, but a Bezier form on [0, 1] without weights is of that kind. */
part_kind least_kind(const pf_spline_t f);

#endif
