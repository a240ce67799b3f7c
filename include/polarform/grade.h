/* Another program's results, measured in ulps against the exact values, as `polarform grade` does.

       pf_grade *grade = pf_grade_new(PF_BINARY64);
       if (pf_grade_add(grade, f, at, values, count, NULL, 0)) ...
       printf("%g\n", pf_grade_get(grade, PF_GRADE_WORST_ULPS));
       pf_grade_free(grade);                                                                      */
#ifndef POLARFORM_GRADE_H
#define POLARFORM_GRADE_H

#include <polarform/shape.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The type that the other program computes in. A binary32 number is passed as a double. */
typedef enum {
    PF_BINARY64,
    PF_BINARY32
} pf_float_type;

/* The parameters at which programs go wrong: both ends, every knot, and the floats on either side
   of each that lie in the domain. A simplex gets its vertices and their neighbours. f is first
   rounded to the type. *res gets *count parameters end to end; release it with flint_free. */
PF_CHECKED pf_status pf_shape_hard_parameters(double **res, slong *count, const pf_shape_t f,
                                              pf_float_type type);

/* A tally of errors, which may come from many shapes. One thread at a time may use it. */
typedef struct pf_grade pf_grade;

/* A new grade is empty, and has no bound on errors. Freeing NULL does nothing. */
PF_API pf_grade *pf_grade_new(pf_float_type type);
PF_API void pf_grade_free(pf_grade *grade);

/* These three fail once a row has been added, and on a number that is negative or not rational.
   An error above `ulps` fails the grade. A value below `share` of its scale, by default 1/1024, is
   measured in ulps of the scale. The report shows the `count` worst rows, by default 5. */
PF_CHECKED pf_status pf_grade_set_max_ulps(pf_grade *grade, const pf_num_t ulps);
PF_CHECKED pf_status pf_grade_set_near_zero(pf_grade *grade, const pf_num_t share);
PF_CHECKED pf_status pf_grade_set_worst(pf_grade *grade, slong count);

/* Flags for pf_grade_add, which may be joined with |. */
enum {
    PF_GRADE_EXTRAPOLATE = 1, /* beyond the domain, the nearest span's piece goes on */
    PF_GRADE_BASIS = 2,       /* a row has the basis functions of its span, not the point */
    PF_GRADE_ALL_BASIS = 4,   /* a row has one basis function for each control point */
    PF_GRADE_UNROUNDED = 8    /* f stays as it is: a spline of rationals, whose knots are doubles */
};

/* Grades `count` rows. `at` holds their parameters end to end, and `values` their results likewise.
   `orders` is NULL, or holds the order of a derivative for each parameter. The numbers of f, and
   those given, are first rounded to the grade's type. A parameter outside the domain, or at a pole,
   is a failure that names its row, counted from 1; the rows before it stay in the tally. */
PF_CHECKED pf_status pf_grade_add(pf_grade *grade, const pf_shape_t f, const double *at,
                                  const double *values, slong count, const slong *orders,
                                  int flags);

/* Whether some value was compared, and all are finite and within the bound. This is exact. */
PF_API bool pf_grade_passes(const pf_grade *grade);

typedef enum {
    PF_GRADE_ROWS, /* the first six are counts */
    PF_GRADE_VALUES,
    PF_GRADE_CORRECTLY_ROUNDED,
    PF_GRADE_NOT_FINITE,
    PF_GRADE_ABOVE_MAX_ULPS,
    PF_GRADE_NEAR_ZERO,
    PF_GRADE_WORST_ULPS,
    PF_GRADE_MEDIAN_ULPS, /* cut to within 1% */
    PF_GRADE_WORST_ABSOLUTE,
    PF_GRADE_WORST_ULPS_OF_SCALE
} pf_grade_figure;

/* One figure of the report. The size of an error is NaN if nothing was compared. */
PF_API double pf_grade_get(const pf_grade *grade, pf_grade_figure figure);

/* The report of `polarform grade`, as text or as JSON. Release it with flint_free. */
PF_CHECKED pf_status pf_grade_get_str(char **res, const pf_grade *grade);
PF_CHECKED pf_status pf_grade_get_json(char **res, const pf_grade *grade);

#ifdef __cplusplus
}
#endif

#endif
