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

/* A drawing as it is being read, and the group at hand. */
typedef struct {
    pf_reader *reader;
    slong code;
    const char *value;
    pf_dxf_drawing drawing;
    slong owner; /* the block that entities now belong to, or -1 where there are none */
    const char **hidden_layers;
    slong hidden_count;
    slong hidden_capacity;
} pf_dxf;

/* Calls `take` for each group of the record at hand, and stops at the start of the next. */
MUST_CHECK pf_status pf_dxf_read_record(pf_dxf *d, pf_status (*take)(pf_dxf *d, void *record),
                                        void *record);

/* What a drawing does not show is read with the rest, and a note tells of it. */
void pf_dxf_note_unseen(const pf_dxf *d);
MUST_CHECK pf_status pf_dxf_read_spline(pf_dxf *d);

/* Whether a file starts as binary DXF does, and the same drawing as ASCII DXF (dxf_text.c). */
bool pf_dxf_is_binary(const pf_lines *lines);
MUST_CHECK pf_status pf_dxf_to_text(pf_text *res, pf_lines *lines);

/* Declares the code page if the latest line is the value of $DWGCODEPAGE. `countdown` starts as 0.
 */
void pf_dxf_watch_code_page(int *countdown, pf_lines *lines);

/* Gives the reader the drawing's splines, with those of its blocks in their places. */
MUST_CHECK pf_status pf_dxf_expand(pf_reader *reader, pf_dxf_drawing *drawing);

#endif
