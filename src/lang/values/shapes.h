/* Between values and the shapes of a file. */
#ifndef PF_LANG_SHAPES_H
#define PF_LANG_SHAPES_H

#include "data/files/file.h"
#include "lang/values/value.h"

/* A list of the shapes. This empties each of them. */
MUST_CHECK pf_status pf_value_take_shapes(pf_value *res, pf_shapes_t shapes);

/* Adds a shape, or those of a list at any depth. Returns the first value that is neither, or
   NULL. */
const pf_value *pf_value_gather_shapes(pf_shapes_t res, const pf_value *value);

#endif
