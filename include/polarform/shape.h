/* A shape is a spline or a simplex: what a file holds, and what a worksheet calls F. */
#ifndef POLARFORM_SHAPE_H
#define POLARFORM_SHAPE_H

#include <polarform/simplex.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    bool is_simplex;
    union {
        pf_spline_t spline;
        pf_simplex_t simplex;
    } as;
} pf_shape_struct;

typedef pf_shape_struct pf_shape_t[1];

/* A new shape is the curve that is 0 on [0, 1]. Clear it to release its memory. */
PF_API void pf_shape_init(pf_shape_t f);
PF_API void pf_shape_clear(pf_shape_t f);

/* Exchanges two shapes without copying. */
PF_API void pf_shape_swap(pf_shape_t f, pf_shape_t g);

/* The shape becomes a copy of f, whichever kind it held. */
PF_API void pf_shape_set(pf_shape_t res, const pf_shape_t f);
PF_API void pf_shape_set_spline(pf_shape_t res, const pf_spline_t f);
PF_API void pf_shape_set_simplex(pf_shape_t res, const pf_simplex_t f);

/* What the shape holds, or NULL if it is of the other kind. */
PF_API const pf_spline_struct *pf_shape_spline(const pf_shape_t f);
PF_API const pf_simplex_struct *pf_shape_simplex(const pf_shape_t f);

/* 1 for a curve, 2 for a surface, and n for a simplex with n + 1 vertices. */
PF_API slong pf_shape_parameters(const pf_shape_t f);

/* Whether its points are bare numbers, as in bezier([0, 1]), and not lists. */
PF_API bool pf_shape_is_scalar(const pf_shape_t f);

/* f after g. The result has the kind and the domain of g, and gets a knot wherever g crosses one
   of f's. An f of one span is continued beyond its domain. With several spans, this fails if g
   leaves that domain, or if the composition is not a spline. */
PF_CHECKED pf_status pf_shape_compose(pf_shape_t res, const pf_shape_t f, const pf_shape_t g);

/* Text in the worksheet language that reads back as f. Release it with flint_free. */
PF_CHECKED pf_status pf_shape_get_str(char **res, const pf_shape_t f);

#ifdef __cplusplus
}
#endif

#endif
