/* The free-form elements of Wavefront OBJ. */
#ifndef PF_FORMAT_OBJ_H
#define PF_FORMAT_OBJ_H

#include "data/files/reader.h"

typedef enum {
    OBJ_BSPLINE,
    OBJ_BEZIER,
    OBJ_CARDINAL,
    OBJ_TAYLOR,
    OBJ_BMATRIX,
    OBJ_NO_TYPE
} pf_obj_type;

/* These hold from their statements on, until they are set again. */
typedef struct {
    pf_obj_type type;
    bool rational;
    slong degree[2]; /* -1 until set */
    slong step[2];
    pf_vec_t matrix[2];
} pf_obj_attributes;

/* The spline of an element. The draft has its vertices, and the values of `parm` as knots; this
   spoils it. `range` has two ends for each axis. */
MUST_CHECK pf_status pf_obj_make_spline(pf_shape_t res, pf_draft *draft, pf_num_srcptr range,
                                        const pf_obj_attributes *attributes, pf_reader *reader);

#endif
