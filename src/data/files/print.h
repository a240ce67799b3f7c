/* Shapes and arrays of numbers as text: in the worksheet language, or as native JSON. */
#ifndef PF_FORMAT_PRINT_H
#define PF_FORMAT_PRINT_H

#include "spline/shape/shape.h"

typedef enum {
    PF_AS_TEXT,
    PF_AS_JSON
} pf_notation;

enum {
    PF_JSON_VERSION = 1
};

/* In JSON a number is a string, so that no reader rounds it. */
void pf_number_print(pf_text *out, const pf_num_t x, pf_notation notation);

/* Fails on a point at infinity, unless the notation is JSON. */
MUST_CHECK pf_status pf_shape_print(pf_text *out, const pf_shape_t f, pf_notation notation);

#endif
