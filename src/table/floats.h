/* Shapes and text in a binary floating-point format. */
#ifndef PF_FLOATS_H
#define PF_FLOATS_H

#include "geometry/geometry.h"
#include "number/binary.h"

/* The shape as a floating-point program holds it: knots, vertices, points and weights rounded. */
MUST_CHECK pf_status pf_round_shape(pf_shape_t res, const pf_shape_t f,
                                    const pf_float_format *format);

/* Adds the decimal with the fewest digits that reads back as x (shortest.c). */
void pf_float_print(pf_text *out, double x, const pf_float_format *format);

#endif
