/* What the readers of all formats share: the text, the notes, and splines in the making. */
#ifndef PF_FORMAT_READER_H
#define PF_FORMAT_READER_H

#include "data/files/file.h"
#include "data/files/lines.h"
#include "data/files/numeral.h"

typedef struct {
    char *what;
    slong count;
    slong line; /* of the first */
} pf_remark;

enum {
    MOST_REMARKS = 40,
    PLACED = -1 /* as a reader's line: the failure names its place already */
};

typedef struct {
    const char *name;
    pf_file_options options;
    const pf_float_format *rounding; /* that the caller will give to points and weights, or NULL */
    pf_text text;                    /* decoded, with '\n' after each line */
    bool unfinished;                 /* the file itself had none after its last */
    slong undecoded;                 /* the first line in an unknown code page, or 0 */
    slong offset;                    /* of the next line */
    slong line;                      /* the place of a failure, or 0 for the file as a whole */
    pf_shapes_t shapes;
    slong entries; /* in all their nets */
    pf_text notes;
    pf_remark *remarks;
    slong remark_count;
    slong remark_capacity;
} pf_reader;

void pf_reader_clear(pf_reader *reader);
#define LOCAL_READER(name) pf_reader name SCOPED(pf_reader_clear) = {.line = 0}

/* Loading in two steps, for a caller that must see the text first (read.c). */
MUST_CHECK pf_status pf_reader_open(pf_reader *reader, const char *path,
                                    const pf_file_options *options);

/* It is PF_FILE_AUTO if nothing shows one. This fails on a format that we only know of, and on
   numbers that are no plain table. The failure does not name the file. */
MUST_CHECK pf_status pf_reader_find_format(pf_file_format *res, pf_reader *reader);
MUST_CHECK pf_status pf_fail_on_format(const char *name);
MUST_CHECK pf_status pf_reader_run(pf_shapes_t res, pf_reader *reader);

/* The next line, which the caller may change, or NULL. */
char *pf_reader_line(pf_reader *reader);

/* Cuts the next run of non-blanks from a line. It is "" at the end. */
char *pf_next_word(char **line);

/* Cuts off the blanks at the end, and returns the place after those at the start. */
char *pf_trim(char *text);

/* Whether a name is one of some words, which are parted by single blanks. */
bool pf_has_word(const char *words, const char *name);

/* Cuts decimals from a line: all that it has, or `most`. */
MUST_CHECK pf_status pf_read_decimals(pf_vec_t res, char **line, slong most);

/* Makes that line the place of the latest failure. */
static inline pf_status pf_reader_blame(pf_reader *reader, slong line)
{
    reader->line = line;
    return PF_FAILED;
}

/* Notes something at a line. Notes with the same words are counted, and told once. */
void pf_reader_note(pf_reader *reader, slong line, const char *format, ...) PRINTF_LIKE(3);

/* Adds a shape to the result, and empties it. */
MUST_CHECK pf_status pf_reader_keep(pf_reader *reader, pf_shape_t f);

/* A curve or a surface as a file gives it. */
typedef struct {
    slong axes;
    slong dimension;
    slong degree[2];
    slong count[2];
    pf_vec_t knots[2];
    slong knots_line[2]; /* or 0 */
    pf_vec_t points;     /* end to end */
    pf_vec_t weights;    /* empty if there are none */
    bool u_first;        /* u varies fastest among the points; otherwise v does */
} pf_draft;

void pf_draft_clear(pf_draft *draft);
#define LOCAL_DRAFT(name) pf_draft name SCOPED(pf_draft_clear) = {.axes = 1, .dimension = 3}

/* Checks the draft, and makes its spline. This spoils the draft. */
MUST_CHECK pf_status pf_draft_finish(pf_shape_t res, pf_draft *draft, pf_reader *reader);

/* Both that and pf_reader_keep. */
MUST_CHECK pf_status pf_draft_keep(pf_draft *draft, pf_reader *reader);

/* Gives an axis of count > degree points the knots 0[degree + 1], 1, 2, ..., clamped again. */
void pf_draft_set_clamped(pf_draft *draft, slong axis, slong degree, slong count);

/* Drops weights that are all 1. */
void pf_draft_drop_unit_weights(pf_draft *draft);

/* Cuts a spline to the parameter range that a file gives: two ends for each axis. */
MUST_CHECK pf_status pf_reader_restrict(pf_spline_t f, pf_num_srcptr range, pf_reader *reader);

/* The formats. A failure is placed at the reader's line. */
MUST_CHECK pf_status pf_read_json(pf_reader *reader);
MUST_CHECK pf_status pf_read_obj(pf_reader *reader);
MUST_CHECK pf_status pf_read_iges(pf_reader *reader);
MUST_CHECK pf_status pf_read_step(pf_reader *reader);
MUST_CHECK pf_status pf_read_svg(pf_reader *reader);
MUST_CHECK pf_status pf_read_dxf(pf_reader *reader);
MUST_CHECK pf_status pf_read_bpt(pf_reader *reader);
MUST_CHECK pf_status pf_read_points(pf_reader *reader, bool homogeneous);

#endif
