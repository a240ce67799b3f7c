/* What the points of de Casteljau's and de Boor's triangles are called, in workings, pictures
   and the studio. */
#ifndef PF_NAMES_H
#define PF_NAMES_H

#include "spline/shape/shape.h"

/* b for de Casteljau and d for de Boor; along v, the letters after those. */
static inline const char *pf_triangle_letter(const pf_knots *knots, slong axis)
{
    static const char *const letters[2][2] = {{"d", "e"}, {"b", "c"}};
    return letters[pf_knots_are_bezier(knots)][axis];
}

/* The index of a level's point j. De Casteljau takes its left parent's, and de Boor its right
   one's. */
static inline slong pf_triangle_index(const pf_knots *knots, slong span, slong level, slong j)
{
    return pf_knots_are_bezier(knots) ? j : span - knots->degree + level + j;
}

#endif
