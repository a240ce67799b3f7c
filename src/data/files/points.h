/* Control points in delimited text. */
#ifndef PF_FORMAT_POINTS_H
#define PF_FORMAT_POINTS_H

#include "data/files/csv.h"
#include "data/files/reader.h"

/* What a column may be: x, y, z and the weight. */
enum {
    POINT_X,
    POINT_Y,
    POINT_Z,
    POINT_W,
    POINT_ROLES
};

/* The column of each role, or -1 (points_columns.c). Names such as wx,wy,w set *homogeneous. */
MUST_CHECK pf_status pf_find_point_columns(slong *columns, bool *homogeneous, const pf_csv *csv,
                                           pf_reader *reader);

/* Fails unless a file whose name does not say CSV is plainly a table (points_guard.c). */
MUST_CHECK pf_status pf_check_plain_table(pf_reader *reader);

/* What stands above the points, or in the place of the first (points_head.c). */
typedef struct {
    slong knots_line; /* a title or a comment with a degree or knots, if none were given; or 0 */
    slong first_line; /* of the first row, of which the rest speaks if there is no header */
    bool counts;      /* it could be the count of the other rows */
    bool numbers_columns; /* it is 0, 1, ... */
    bool apart;           /* its numbers are written as whole ones, and no others are */
} pf_points_head;

pf_points_head pf_judge_points_head(const pf_reader *reader);
void pf_note_points_head(pf_reader *reader);

/* Whether a row's label shows it to be a total or the like, and no point. This notes it. */
bool pf_is_summary_row(const pf_csv *csv, const slong *columns, const pf_draft *before,
                       bool *after_summary, pf_reader *reader);

/* Whether the text is a net as geomdl writes it: a line for each u, with semicolons between the
   points and commas inside them. */
bool pf_is_net(const pf_reader *reader);

#endif
