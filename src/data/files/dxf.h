/* The splines and the blocks of a DXF drawing. */
#ifndef PF_FORMAT_DXF_H
#define PF_FORMAT_DXF_H

#include "data/files/reader.h"

/* Where the numbers of an INSERT are kept. */
enum {
    INSERT_POINT = 0,
    INSERT_SCALE = 3,
    INSERT_NORMAL = 6,
    INSERT_ANGLE = 9,
    INSERT_SPACING = 10, /* of columns, and of rows */
    INSERT_NUMBERS = 12
};

typedef struct {
    const char *block;
    slong line;
    slong position; /* the count of its owner's splines that come before it */
    slong copies[2];
    pf_vec_t numbers;
} pf_dxf_insert;

typedef struct {
    const char *name;
    slong line;
    bool external; /* its entities are in another file */
    pf_vec_t base;
    pf_shapes_t splines;
    pf_dxf_insert *inserts;
    slong insert_count;
    slong insert_capacity;
    enum {
        BLOCK_UNUSED,
        BLOCK_EXPANDING,
        BLOCK_EXPANDED
    } state;
} pf_dxf_block;

/* Block 0 is the drawing itself. */
typedef struct {
    pf_dxf_block *blocks;
    slong count;
    slong capacity;
} pf_dxf_drawing;

/* Gives the reader the drawing's splines, with those of its blocks in their places. */
MUST_CHECK pf_status pf_dxf_expand(pf_reader *reader, pf_dxf_drawing *drawing);

#endif
