/* Integrals over a span, as balls with a proved radius, and their correctly rounded digits. */
#ifndef PF_QUADRATURE_H
#define PF_QUADRATURE_H

#include "spline/measure/legs.h"

#if PF_FLINT_HAS_ARB
#include <flint/acb_poly.h>
#else
#include <acb_poly.h>
#endif

/* plain sqrt(radicand) / weight^2, for real polynomials in a variable that runs from 0 to 1. */
typedef struct {
    acb_poly_t plain;
    acb_poly_t radicand;
    acb_poly_t weight;
    slong goal; /* the bits wanted of an integral */
    slong precision;
} pf_integrand;

/* A new integrand is 1. Its precision leaves room for what the power basis cancels. */
void pf_integrand_init(pf_integrand *f, slong goal, slong degree);
void pf_integrand_clear(pf_integrand *f);
#define LOCAL_INTEGRAND(name, goal, degree)                                                        \
    pf_integrand name SCOPED(pf_integrand_clear);                                                  \
    pf_integrand_init(&name, goal, degree)

/* For a span whose knots and control points are constants, these set the integrand to the speed,
   and to the rate at which a plane curve sweeps out twice its area. */
MUST_CHECK pf_status pf_integrand_set_speed(pf_integrand *f, const pf_spline_t c, slong span);
MUST_CHECK pf_status pf_integrand_set_sweep(pf_integrand *f, const pf_spline_t c, slong span);

/* Whether the balls are as narrow as the goal needs, and show that neither the radicand nor the
   weight vanishes on [0, 1]. */
bool pf_integrand_is_regular(const pf_integrand *f);

void pf_integrand_value(arb_t res, const pf_integrand *f, const arb_t u);
void pf_integrate(arb_t res, const pf_integrand *f, const arb_t a, const arb_t b);

/* Fails unless an integral can be had to so many digits. */
MUST_CHECK pf_status pf_check_integral_digits(slong digits);

/* Sets *res only if all from `low` to `high` rounds to one text. */
MUST_CHECK pf_status pf_round_range(char **res, const pf_num_t low, const pf_num_t high,
                                    slong digits);

/* One try at rounding, with so many bits. It leaves *res NULL if they are too few. */
typedef pf_status pf_rounding_try(char **res, void *context, slong bits, slong digits);

/* Tries ever more bits, and at last fails as undecided. `name` is as in "how the name rounds". */
MUST_CHECK pf_status pf_round_by_tries(char **res, pf_rounding_try *attempt, void *context,
                                       slong digits, const char *name);

/* A number that balls can enclose, and that may have a closed form. A ball never decides a tie or
   a zero, so the closed form is sought where the first ball holds one. */
typedef struct {
    pf_status (*enclose)(arb_t res, void *context, slong bits);
    pf_status (*find)(pf_num_t res, void *context);
    void *context;
} pf_quantity;

MUST_CHECK pf_status pf_round_quantity(char **res, pf_quantity x, slong digits, const char *name);

/* For a closed curve with two coordinates (weighted_area.c). */
MUST_CHECK pf_status pf_round_weighted_area(char **res, const pf_spline_t c, slong digits);

#endif
