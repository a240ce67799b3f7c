/* Bulk evaluation. A shape is cut into cells, one for each span or pair of spans. A spline's
   results are rounded directly from its data, in floating point, whenever an error bound allows.
   Where that fails often, and on a simplex, a cell's rational data become a piece of integer
   polynomials, and the piece a filter with a bound of its own. docs/algorithms.md has the proofs.
 */
#ifndef PF_EVALUATOR_H
#define PF_EVALUATOR_H

#include <fenv.h>
#include <stdatomic.h>

#include "number/rounding/floats.h"
#include "spline/compose/monomials.h"
#include "spline/shape/shape.h"

/* The ways to an answer, each of which falls back on the next. Tests compare them. */
typedef enum {
    PF_PATH_VECTOR,
    PF_PATH_PORTABLE,
    PF_PATH_INTEGER,
    PF_PATH_GENERAL
} pf_path;

#if defined(__x86_64__)
#define PF_HAVE_AVX2
#endif

/* The fastest path that this processor and compiler allow. */
pf_path pf_best_path(void);

typedef struct pf_direct pf_direct;

typedef struct pf_filter pf_filter;
typedef struct pf_piece pf_piece;

/* The spans of one axis, for doubles (locate.c). The domain is cut into as many even buckets. */
typedef struct {
    slong cells;
    slong count;    /* of those up to the last that is not empty */
    double *starts; /* for each, the least double that is not before it */
    double end;     /* the greatest double in the domain */
    double scale;   /* from a distance to a count of buckets */
    slong *buckets; /* for each, the last span that starts in an earlier one */
} pf_span_index;

MUST_CHECK pf_status pf_span_index_init(pf_span_index *res, const pf_knots *knots);
void pf_span_index_clear(pf_span_index *index);

/* What is to be computed. Threads share it, and it borrows the shape. */
typedef struct {
    const pf_shape_struct *f;
    slong parameters;
    slong *orders;
    bool basis;    /* the cell's basis functions stand in place of the coordinates */
    slong columns; /* results at one parameter */
    pf_path path;
    slong cell_count;
    pf_direct *direct;  /* or NULL */
    atomic_char *zeros; /* for each cell and column: what pf_vanishes has found */
    bool has_pieces;
    pf_monomials given;  /* of the shape's own degree */
    pf_monomials wanted; /* of the results */
    pf_span_index spans[2];
    _Atomic(pf_filter *) *filters;
    atomic_long filter_bytes;
} pf_evaluator;

/* `orders` may be NULL. Clear the evaluator after a failure too. */
MUST_CHECK pf_status pf_evaluator_init(pf_evaluator *e, const pf_shape_t f, const slong *orders,
                                       bool basis);
void pf_evaluator_clear(pf_evaluator *e);
#define LOCAL_EVALUATOR(name) pf_evaluator name SCOPED(pf_evaluator_clear) = {.f = NULL}

/* The count of axes that have spans: none for a simplex. */
static inline slong pf_span_axes(const pf_evaluator *e)
{
    return e->f->is_simplex ? 0 : e->parameters;
}

static inline bool pf_uses_pieces(const pf_evaluator *e)
{
    return e->has_pieces && e->path != PF_PATH_GENERAL;
}

slong pf_cell_span(const pf_evaluator *e, slong cell, slong axis);
slong pf_cell_of_spans(const pf_evaluator *e, const slong *spans);

/* The index in the net of the cell's control point i. */
slong pf_cell_point(const pf_evaluator *e, slong cell, slong i);
slong pf_cell_size(const pf_evaluator *e);

/* A shape of one cell, whose coordinates are the columns before any derivative is taken. */
MUST_CHECK pf_status pf_cell_shape(pf_shape_t res, const pf_evaluator *e, slong cell);

/* Whether a column of a spline is plainly 0 all over a cell, with no pole there (zeros.c). */
bool pf_vanishes(const pf_evaluator *e, slong cell, slong column);

/* Teaches it the cell's other zeros, by an exact derivative of its net. The second derivative of a
   straight line is such. This costs about as much as an exact row, once for each cell. */
MUST_CHECK pf_status pf_seek_zeros(const pf_evaluator *e, slong cell);

/* On entry *cell is a guess, or 0. These fail outside the domain. */
MUST_CHECK pf_status pf_find_cell(slong *cell, const pf_evaluator *e, pf_num_srcptr at);
MUST_CHECK pf_status pf_find_cells_d(slong *cells, const pf_evaluator *e, const double *at,
                                     slong stride, slong count);

bool pf_is_in_domain(const pf_evaluator *e, const double *at);
MUST_CHECK pf_status pf_fail_outside(const pf_shape_t f, slong axis, double t);

/* One thread's memory. It starts as {evaluator}. */
typedef struct {
    pf_evaluator *evaluator;
    pf_piece *pieces;
    slong piece_count;
    fmpz *slots;
    fmpz *ratios; /* a numerator for each column, then their denominator */
    pf_filter *spare_filter;
    void *memory[2];   /* of the direct method, twofold and threefold */
    slong slow_values; /* how many the filter had to leave to exact arithmetic */
} pf_worker;

void pf_worker_clear(pf_worker *w);
#define LOCAL_WORKER(name, e) pf_worker name SCOPED(pf_worker_clear) = {.evaluator = (e)}

/* Exact results at a parameter in that cell (exact.c). The second needs rational data and
   parameters, and leaves them unreduced in `ratios`, over a positive denominator. */
MUST_CHECK pf_status pf_exact_row(pf_num_ptr res, pf_worker *w, slong cell, pf_num_srcptr at);
MUST_CHECK pf_status pf_exact_ratios(pf_worker *w, slong cell, pf_num_srcptr at);

/* The same by the spline's own algorithms, which make nothing for the cell. */
MUST_CHECK pf_status pf_general_row(pf_num_ptr res, const pf_evaluator *e, slong cell,
                                    pf_num_srcptr at);

/* The caller may round in another direction, flush subnormals, or trap on overflow. New threads
   inherit the default that is set here. */
static inline fenv_t pf_enter_default_rules(void)
{
    fenv_t callers;
    fegetenv(&callers);
    fesetenv(FE_DFL_ENV);
    return callers;
}

static inline void pf_restore_rules(const fenv_t *callers)
{
    fesetenv(callers);
}

#define BY_DEFAULT_RULES                                                                           \
    __attribute__((unused)) fenv_t callers SCOPED(pf_restore_rules) = pf_enter_default_rules()

/* Rows of doubles, each `stride` after the one before. */
typedef struct {
    const double *at;
    slong at_stride;
    double *values;
    slong stride;
    const pf_float_format *format;
} pf_rows;

/* Correctly rounded results for rows whose cells have been found (rounded.c). */
MUST_CHECK pf_status pf_rounded_rows(pf_worker *w, const pf_rows *rows, const slong *cells,
                                     slong count);

/* The shape as a floating-point program holds it: knots, vertices, points and weights rounded.
   A failure spoils it. */
MUST_CHECK pf_status pf_round_shape(pf_shape_t f, const pf_float_format *format);

#endif
