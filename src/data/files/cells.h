/* One record of delimited text: its cells, and the numbers that they spell. */
#ifndef PF_FORMAT_CELLS_H
#define PF_FORMAT_CELLS_H

#include "data/files/numeral.h"

typedef struct {
    pf_text text; /* the cells, each with its terminator */
    slong *starts;
    slong count;
    slong capacity;
} pf_cells;

void pf_cells_clear(pf_cells *cells);
#define LOCAL_CELLS(name) pf_cells name SCOPED(pf_cells_clear) = {.starts = NULL}

/* Splits a record, dropping quotes, outer blanks and a comment at the end. The delimiter ' ' is
   any run of blanks, and '\0' gives one cell. */
void pf_cells_split(pf_cells *res, const char *record, char delimiter);

static inline char *pf_cell(const pf_cells *cells, slong i)
{
    return cells->text.data + cells->starts[i];
}

/* The count of cells up to the last that is not empty. */
slong pf_cells_used(const pf_cells *cells);

/* The size in bytes of the blank that the text starts with, which may be Unicode's; or 0. */
int pf_blank_size(const char *text);

/* Whether a record ends inside quotes. */
bool pf_record_is_open(const char *record);

/* The text after the sign of a comment, or NULL if the line is none. */
const char *pf_comment_text(const char *line);

/* What a cell shows of its writer's convention. The first two are also decimal marks. */
typedef enum {
    MARK_POINT = '.',        /* 0.5, 1,234.5 */
    MARK_COMMA = ',',        /* 0,5, 1.234,5 */
    MARK_POINT_OR_GROUP = 1, /* 1.234 */
    MARK_COMMA_OR_GROUP,     /* 1,234 */
    MARK_NONE
} pf_mark;

pf_mark pf_cell_mark(const char *cell);

/* Respells a number with a decimal point, an ASCII sign, `e` for its exponent and no groups of
   digits. `mark` is the decimal mark. The text never grows, and other text stays as it is. */
void pf_cell_normalise(char *cell, char mark);

/* Whether a cell is a number in some convention, NaN and the infinities included. */
bool pf_cell_is_number(const char *cell);

#endif
