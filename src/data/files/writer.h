/* What the writers of other programs' formats share: splines whose numbers are decimals. */
#ifndef PF_FORMAT_WRITER_H
#define PF_FORMAT_WRITER_H

#include "data/files/file.h"

typedef struct {
    const char *name;
    const pf_shapes_struct *shapes;
    pf_text out;
    pf_text notes;
    slong rounded;   /* how many numbers were */
    pf_text example; /* the first of them */
    bool padded;     /* some points were given more coordinates */
    bool broken;     /* some spline has degree 0 or a knot of full multiplicity inside */
} pf_writer;

/* A spline whose numbers all have short decimals. Point (i, j) is row i * count[1] + j. */
typedef struct {
    slong axes;
    slong degree[2];
    slong count[2]; /* a curve has count[1] = 1 */
    pf_vec_t knots[2];
    pf_mat_t points;
    pf_vec_t weights; /* ones if there are none */
    bool weighted;
} pf_rounded;

void pf_rounded_clear(pf_rounded *f);
#define LOCAL_ROUNDED(name) pf_rounded name SCOPED(pf_rounded_clear) = {.count = {1, 1}}

/* Rounds one of the writer's shapes, and pads its points with zeros to `least` coordinates. Fails
   on more than `most`, on a simplex, on symbols, and where rounding would join knots. */
MUST_CHECK pf_status pf_writer_round(pf_rounded *res, pf_writer *writer, slong index, slong least,
                                     slong most);

/* The row of the point that comes k-th when u varies fastest. */
static inline slong pf_row_u_first(const pf_rounded *f, slong k)
{
    return k % f->count[0] * f->count[1] + k / f->count[0];
}

/* An end of the domain: 0 for the left, 1 for the right. */
static inline pf_num_srcptr pf_rounded_end(const pf_rounded *f, slong axis, int end)
{
    return f->knots[axis]->entries + (end ? f->count[axis] : f->degree[axis]);
}

/* Adds numbers of a rounded spline, spelt so that C, JSON and Fortran all read them as reals. */
void pf_add_decimals(pf_text *out, pf_num_srcptr row, slong length, const char *separator);

/* Whether a spline ends where it starts, along an axis. */
MUST_CHECK pf_status pf_is_closed_along(bool *res, const pf_spline_t f, slong axis);

/* Adds the present moment as strftime would, unless SOURCE_DATE_EPOCH asks for output that can be
   reproduced. The year has four digits. */
void pf_add_date(pf_text *out, const char *format);

/* Whether a spline of up to 3 coordinates lies in a plane, exactly. `normal` becomes that plane's
   unit normal in short decimals, or zero (plane.c). */
MUST_CHECK pf_status pf_find_plane(bool *res, pf_vec_t normal, const pf_spline_t f);

MUST_CHECK pf_status pf_write_geomdl(pf_writer *writer);
MUST_CHECK pf_status pf_write_obj(pf_writer *writer);
MUST_CHECK pf_status pf_write_iges(pf_writer *writer);
MUST_CHECK pf_status pf_write_step(pf_writer *writer);

#endif
