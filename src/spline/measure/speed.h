/* The speed of a curve on each span, and the lengths that it gives. */
#ifndef PF_SPEED_H
#define PF_SPEED_H

#include "spline/measure/quadrature.h"

/* The speed is |plain| sqrt(radicand) / weight^2, where the radicand has no repeated root, and so
   no real one. Between the roots of `plain`, which are the cusps, it is analytic. Most spans have
   no cusp, as balls can show, and then these exact parts are found only if a tie needs them. */
typedef struct {
    const pf_spline_struct *curve;
    slong span;
    bool regular;   /* balls showed it */
    pf_path path;   /* of this one span; empty until the exact parts are found */
    pf_vec_t plain; /* these three are coefficients */
    pf_vec_t radicand;
    pf_vec_t weight;
    pf_vec_t cuts; /* 0, the cusps and 1; none if the curve rests */
} pf_speed;

typedef struct {
    pf_speed *items;
    slong count;
} pf_speeds;

void pf_speeds_clear(pf_speeds *all);
#define LOCAL_SPEEDS(name) pf_speeds name SCOPED(pf_speeds_clear) = {NULL, 0}

/* Fills an empty list, which refers to the curve. Refuses symbols, poles and too many digits. */
MUST_CHECK pf_status pf_speeds_set(pf_speeds *res, const pf_spline_t c, slong digits);

/* Sets a new integrand to the speed, but for its sign. */
MUST_CHECK pf_status pf_speed_enclose(pf_integrand *f, const pf_speed *s);

/* The length from a up to b, which lie in [0, 1], with f as that left it. */
void pf_speed_integrate(arb_t res, const pf_speed *s, const pf_integrand *f, const arb_t a,
                        const arb_t b);

/* Adds a ball around the length of the whole span. */
MUST_CHECK pf_status pf_speed_add_ball(arb_t sum, const pf_speed *s, slong goal);

MUST_CHECK pf_status pf_speed_make_exact(pf_speed *s);

/* Adds the length from 0 to u. Fails unless it is algebraic, or that of a circle's arc whose angle
   is rational or a rational multiple of pi (closed_length.c). */
MUST_CHECK pf_status pf_speed_add_exact(pf_num_t sum, pf_speed *s, const pf_num_t u);

#endif
